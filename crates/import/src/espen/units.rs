//! A district's history, from ESPEN's implementation-unit file.

use std::iter::repeat_n;

use lf_core::records::{FIRST_CALENDAR_YEAR, PastYear};
use lf_core::scenario::{CoverageOf, Regimen};

use crate::columns::vocabulary::Treatment;
use crate::reading::coverage::Coverage;
use crate::reading::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::reading::{earlier, history, population, report};
use crate::spelling::squash;
use crate::{Cause, Choices, Column, Problem, Reading, Remark};

struct Report {
    year: i32,
    /// `None` if the year was not reported, whatever zeros its row carries.
    treatment: Option<Treatment>,
    coverage: Option<f64>,
    rounds_so_far: Option<u32>,
    is_non_endemic: bool,
}

impl Report {
    fn read(row: Row, coverage: &Coverage) -> Result<Self, Problem> {
        let column = if row.grid.has(Column::Year) { Column::Year } else { Column::StartYear };
        let year = row.year(column)?.ok_or_else(|| row.problem(column, Cause::NotYear))?;
        // One figure for several years cannot be shared out among them.
        if column == Column::StartYear && row.year(Column::EndYear)?.is_some_and(|end| end != year) {
            return Err(row.problem(Column::EndYear, Cause::NotYear));
        }
        let coverage = coverage.share(row)?;
        let treatment = row.treatment(coverage)?;
        let status = squash(row.text(Column::Endemicity));
        let is_reported =
            treatment != Treatment::None || status.contains("endemic") || !row.grid.has(Column::Endemicity);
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
    let mut remarks = Vec::new();
    let coverage = Coverage::of(rows, &mut remarks)?;
    let (reports, dated) = reports(rows, &coverage)?;
    let reported: Vec<&Report> = reports.iter().filter(|report| report.treatment.is_some()).collect();
    let (first, last) = (&reports[0], &reports[reports.len() - 1]);
    let first_report = reported.first().map_or(last.year + 1, |report| report.year);
    reading.earlier_rounds = reported.first().copied().unwrap_or(last).rounds_before();

    let own_drugs = || reported.iter().filter_map(|report| report.treatment?.regimen());
    let neighbours_drugs = rows[0].grid.drug_of_country(rows[0].text(Column::Country), all);
    let usual_drug = earlier::likely_drug(own_drugs().chain(neighbours_drugs));
    let mut earlier_remarks = Vec::new();
    let counted = reading.earlier_rounds.unwrap_or(0);
    let began =
        rows[0].year(Column::FirstRoundYear).ok().flatten().filter(|&year| year >= FIRST_CALENDAR_YEAR);
    let mut choices = choices.clone();
    let until = began
        .map(|year| year + choices.earlier_rounds.unwrap_or(counted).min(100) as i32 - 1)
        .filter(|&last| last < first_report);
    if let (None, Some(year), true) = (choices.earlier_until, began, until.is_some() && counted > 0) {
        choices.earlier_until = until;
        earlier_remarks.push(Remark::Began { year });
    }
    let mut history = earlier::rounds(counted, first_report, usual_drug, &choices, &mut earlier_remarks)?;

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
    history.sort_by_key(|past| past.year);
    if history.iter().all(|past| past.drug.is_none()) {
        return Err(match reported.last() {
            None => Cause::NothingReported { district },
            Some(report) if report.is_non_endemic => Cause::NonEndemic { district },
            Some(_) => Cause::NeverTreated { district },
        }
        .into());
    }

    let base = coverage.base(rows[0])?.filter(|&base| base == CoverageOf::Eligible);
    remarks.extend(base.map(|_| Remark::CoverageOfEligible));
    remarks.extend(earlier_remarks);
    remarks.extend(
        reading.earlier_rounds.or(choices.earlier_rounds).is_none().then_some(Remark::EarlierRoundsUnknown),
    );
    remarks.extend(Remark::in_years(assumed, |years| Remark::UnreportedWithRound { years }));
    remarks.extend(Remark::in_years(untreated, |years| Remark::UnreportedWithoutRound { years }));
    remarks.extend(history::remarks_on(&known));
    reading.remarks.extend(remarks);
    // ESPEN covers Africa. WHO's form serves every country, but only African ones do without DEC.
    let has_dec = history.iter().any(|past| matches!(past.drug, Some(Regimen::Da | Regimen::Ida)));
    reading.district.omits_nets = rows[0].grid.sheet.form.is_none() || !has_dec;
    reading.records.history = history;
    reading.district.report = report::latest(dated.iter().copied());
    reading.district.coverage_of = base;
    (reading.district.population, reading.district.population_details) = population::read(&dated);
    Ok(())
}

type Dated<'a> = Vec<(i32, Row<'a>)>;

/// The reports in order of year, and each row with its year.
fn reports<'a>(rows: &[Row<'a>], coverage: &Coverage) -> Result<(Vec<Report>, Dated<'a>), Problem> {
    refuse_more_than(history::MOST_ROWS, rows)?;
    let mut reports: Vec<Report> = Vec::new();
    for &row in rows {
        let report = Report::read(row, coverage)?;
        if reports.iter().any(|other| other.year == report.year) {
            return Err(row.problem(Column::Year, Cause::RepeatedYear));
        }
        reports.push(report);
    }
    let dated: Dated = reports.iter().map(|report| report.year).zip(rows.iter().copied()).collect();
    refuse_mixed_years(dated.iter().copied())?;
    reports.sort_by_key(|report| report.year);
    Ok((reports, dated))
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
