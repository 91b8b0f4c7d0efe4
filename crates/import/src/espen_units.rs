//! A district's history, from ESPEN's implementation-unit file.

use std::iter::repeat_n;

use lf_core::records::PastYear;
use lf_core::sorting::StableSort;

use crate::percentages::Scale;
use crate::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::spelling::squash;
use crate::vocabulary::{self, Treatment};
use crate::{Cause, Choices, Column, Problem, Reading, Remark, earlier, history};

struct Report {
    year: i32,
    /// `None` if the year was not reported, whatever zeros its row carries.
    treatment: Option<Treatment>,
    coverage: Option<f64>,
    rounds_so_far: Option<u32>,
    is_non_endemic: bool,
}

impl Report {
    fn read(row: Row) -> Result<Self, Problem> {
        let year = row.year(Column::Year)?.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let coverage = Scale::Percent.share(row, Column::Coverage)?;
        let treatment = row.treatment(coverage)?;
        let status = squash(row.text(Column::Endemicity));
        let is_reported = treatment != Treatment::None || status.contains("endemic");
        Ok(Self {
            year,
            treatment: is_reported.then_some(treatment),
            // A round that reached nobody is one whose figures were not sent.
            coverage: if treatment == Treatment::None {
                Some(0.0)
            } else {
                coverage.filter(|&share| share > 0.0)
            },
            rounds_so_far: row.count(Column::RoundsSoFar)?,
            is_non_endemic: status == "nonendemic",
        })
    }

    fn has_round(&self) -> bool {
        self.treatment.and_then(Treatment::regimen).is_some()
    }

    fn rounds_before(&self) -> Option<u32> {
        Some(self.rounds_so_far?.saturating_sub(self.has_round().into()))
    }
}

pub fn read(
    district: String,
    rows: &[Row],
    all: &[Row],
    choices: &Choices,
    reading: &mut Reading,
) -> Result<(), Problem> {
    let reports = reports(rows)?;
    let reported: Vec<&Report> = reports.iter().filter(|report| report.treatment.is_some()).collect();
    let (first, last) = (&reports[0], &reports[reports.len() - 1]);
    let first_report = reported.first().map_or(last.year + 1, |report| report.year);
    reading.earlier_rounds = reported.first().copied().unwrap_or(last).rounds_before();

    let own_drugs = || reported.iter().filter_map(|report| report.treatment?.regimen());
    let neighbours = all.iter().filter(|row| row.text(Column::Country) == rows[0].text(Column::Country));
    let neighbours_drugs =
        neighbours.filter_map(|row| vocabulary::treatment(row.text(Column::Drug))?.regimen());
    let usual_drug = earlier::likely_drug(own_drugs().chain(neighbours_drugs));
    let mut earlier_remarks = Vec::new();
    let counted = reading.earlier_rounds.unwrap_or(0);
    let mut history = earlier::rounds(counted, first_report, usual_drug, choices, &mut earlier_remarks)?;

    let (mut known, mut assumed, mut untreated) = (Vec::new(), Vec::new(), Vec::new());
    for year in first.year..=last.year {
        let before = reported.iter().rfind(|report| report.year <= year);
        if let Some(&&Report { treatment: Some(treatment), coverage, .. }) =
            before.filter(|report| report.year == year)
        {
            known.extend(repeat_n(
                PastYear { year, drug: treatment.regimen(), coverage, net_use: None },
                treatment.rows(),
            ));
        } else if !history.iter().any(|past| past.year == year) {
            let after = reported.iter().copied().find(|report| report.year > year).unwrap_or(last);
            let drug = before
                .filter(|before| is_likely_treated(year, before, after))
                .map(|before| before.treatment.and_then(Treatment::regimen).unwrap_or(usual_drug));
            if drug.is_some() { &mut assumed } else { &mut untreated }.push(year);
            history.push(PastYear { year, drug, coverage: None, net_use: None });
        }
    }
    history.extend(&known);
    history.stable_sort_by_key(|past| past.year);
    if history.iter().all(|past| past.drug.is_none()) {
        return Err(match reported.last() {
            None => Cause::NothingReported { district },
            Some(report) if report.is_non_endemic => Cause::NonEndemic { district },
            Some(_) => Cause::NeverTreated { district },
        }
        .into());
    }

    let remarks = &mut reading.remarks;
    remarks.push(Remark::EspenCoverage);
    remarks.extend(earlier_remarks);
    remarks.extend(
        reading.earlier_rounds.or(choices.earlier_rounds).is_none().then_some(Remark::EarlierRoundsUnknown),
    );
    remarks.extend(Remark::in_years(assumed, |years| Remark::UnreportedWithRound { years }));
    remarks.extend(Remark::in_years(untreated, |years| Remark::UnreportedWithoutRound { years }));
    remarks.extend(history::remarks_on(&known));
    reading.records.history = history;
    reading.district.omits_nets = true;
    // The population only sizes the costs and the TAS, so one that cannot be read is passed over.
    let population = |row: &Row| {
        Some((
            row.year(Column::Year).ok()??,
            row.count(Column::Population).ok()?.filter(|&people| people > 0)?,
        ))
    };
    reading.district.population = rows.iter().filter_map(population).max().map(|(_, people)| people);
    Ok(())
}

/// In order of year.
fn reports(rows: &[Row]) -> Result<Vec<Report>, Problem> {
    refuse_more_than(history::MOST_ROWS, rows)?;
    let mut reports: Vec<Report> = Vec::new();
    for &row in rows {
        let report = Report::read(row)?;
        if reports.iter().any(|other| other.year == report.year) {
            return Err(row.problem(Column::Year, Cause::RepeatedYear));
        }
        reports.push(report);
    }
    refuse_mixed_years(reports.iter().map(|report| report.year).zip(rows.iter().copied()))?;
    reports.stable_sort_by_key(|report| report.year);
    Ok(reports)
}

/// For an unreported year. ESPEN's running count adds up the rounds that were reported, so a rise
/// shows a round but the lack of one shows nothing.
fn is_likely_treated(year: i32, before: &Report, after: &Report) -> bool {
    let uncounted = after
        .rounds_before()
        .zip(before.rounds_so_far)
        .map_or(0, |(after, before)| after.saturating_sub(before));
    (before.has_round() && after.has_round()) || year.abs_diff(before.year) <= uncounted
}
