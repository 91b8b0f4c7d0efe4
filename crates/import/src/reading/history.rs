//! Reads a treatment history.

use std::iter::repeat_n;

use lf_core::records::PastYear;
use lf_core::scenario::{CoverageOf, Regimen};

use crate::columns::vocabulary::{Treatment, is_unreported};
use crate::reading::coverage::Coverage;
use crate::reading::percentages::Scale;
use crate::reading::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::reading::{earlier, population, report, rounds};
use crate::{Cause, Choices, Column, Problem, Reading, Remark};

pub const MOST_ROWS: usize = 200;

pub fn read<'a>(rows: &[Row<'a>], choices: &Choices, reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(MOST_ROWS, rows)?;
    // A remark in a spare column may well start with such a word.
    let sums_up = |row: &Row| {
        row.grid.kind.columns().iter().any(|&column| row.says_total(column))
            || (row.is_total() && !matches!(row.year(Column::Year), Ok(Some(_))))
    };
    let (totals, rows): (Vec<Row>, Vec<Row>) = rows.iter().copied().partition(sums_up);
    let dated = |row: Row<'a>| {
        Ok((row.year(Column::Year)?.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?, row))
    };
    let mut dated = rows.iter().copied().map(dated).collect::<Result<Vec<(i32, Row)>, Problem>>()?;
    refuse_mixed_years(dated.iter().copied())?;
    dated.sort_by_key(|&(year, _)| year);
    let (Some(&(first_year, first)), Some(&(last_year, _))) = (dated.first(), dated.last()) else {
        return Err(Cause::NoRows.into());
    };
    rounds::refuse_rows_of_several_places(&dated)?;
    let remarks = &mut reading.remarks;
    remarks.extend(Remark::about(&totals, |rows| Remark::Totals { rows }));
    let coverage = Coverage::of(&rows, remarks)?;
    let net_scale = Scale::of(&rows, Column::NetUse, coverage.scale == Scale::Fraction)?;
    let running_count = rounds::running_count(&dated.iter().map(|&(_, row)| row).collect::<Vec<_>>());

    let (mut history, mut bases, mut unreported) = (Vec::new(), Vec::new(), Vec::new());
    let campaigns = rounds::campaigns(&dated, &coverage)?;
    let count_in = |year: i32| campaigns.iter().filter(|campaign| campaign.year == year).count();
    for &rounds::Campaign { year, row, share } in &campaigns {
        let net_use = net_scale.share(row, Column::NetUse)?;
        let treatment = row.treatment(share)?;
        let is_said_unknown =
            [Column::Drug, Column::Coverage].into_iter().any(|column| is_unreported(row.text(column)));
        if treatment == Treatment::None
            && (is_said_unknown || (share.is_none() && row.grid.place(Column::Drug).is_none()))
        {
            unreported.push(year);
        }
        // A year with a row for each round may give their number in every one.
        let is_alone = count_in(year) == 1;
        let said =
            if running_count == Some(Column::Rounds) || !is_alone { None } else { rounds::in_row(row)? };
        let (drug, count) = match said {
            Some(0) if share > Some(0.0) => return Err(row.problem(Column::Rounds, Cause::FiguresDisagree)),
            Some(0) => (None, 1),
            Some(count) if treatment != Treatment::None => (treatment.regimen(), count.max(treatment.rows())),
            _ => (treatment.regimen(), treatment.rows()),
        };
        history.extend(repeat_n(PastYear { year, drug, coverage: share, net_use }, count));
        bases.extend(repeat_n(coverage.base(row)?.or(bases.last().copied().flatten()), count));
        if rounds_in(year, &history) > rounds::MOST_IN_A_YEAR {
            return Err(row.problem(Column::Year, Cause::TooManyRounds { most: rounds::MOST_IN_A_YEAR }));
        }
    }
    let base = one_base(&mut history, &bases, remarks);
    let unlisted = (first_year..last_year).filter(|year| dated.iter().all(|(listed, _)| listed != year));
    remarks.extend((coverage.scale == Scale::Fraction).then_some(Remark::Fractions));
    remarks.extend(Remark::in_years(unreported, |years| Remark::UnreportedWithoutRound { years }));
    remarks.extend(Remark::in_years(unlisted.collect(), |years| Remark::UnlistedYears { years }));
    let added_up =
        dated.chunk_by(|first, second| first.0 == second.0).filter(|rows| rows.len() > count_in(rows[0].0));
    remarks.extend(Remark::in_years(added_up.map(|rows| rows[0].0).collect(), |years| {
        Remark::PeriodsAdded { years }
    }));
    remarks.extend(remarks_on(&history));
    remarks.extend(running_count.map(|column| Remark::RunningCount { heading: first.grid.heading(column) }));

    let so_far = running_count.and_then(|column| rounds::so_far(first, column));
    reading.earlier_rounds = so_far.map(|so_far| so_far.saturating_sub(history[0].drug.is_some().into()));
    let drug = earlier::likely_drug(history.iter().filter_map(|past| past.drug));
    history.splice(
        ..0,
        earlier::rounds(reading.earlier_rounds.unwrap_or(0), first_year, drug, choices, remarks)?,
    );
    reading.district.omits_nets = lacks_african_nets(&history);
    reading.district.report = report::latest(dated.iter().copied());
    reading.records.history = history;
    reading.district.coverage_of = base;
    (reading.district.population, reading.district.population_details) = population::read(&dated);
    Ok(())
}

/// Whether it says nothing of nets, and has only the regimens that are used in Africa, where most districts have had them.
pub fn lacks_african_nets(history: &[PastYear]) -> bool {
    let mut drugs = history.iter().filter_map(|past| past.drug).peekable();
    history.iter().all(|past| past.net_use.is_none())
        && drugs.peek().is_some()
        && drugs.all(|drug| matches!(drug, Regimen::Ia | Regimen::Albendazole | Regimen::Moxidectin))
}

/// A history has one denominator. Where its rows have both, all are made shares of everyone.
pub fn one_base(
    history: &mut [PastYear],
    bases: &[Option<CoverageOf>],
    remarks: &mut Vec<Remark>,
) -> Option<CoverageOf> {
    let is_of_eligible = |base: &Option<CoverageOf>| *base == Some(CoverageOf::Eligible);
    let rounds =
        || history.iter().zip(bases).filter(|(past, _)| past.coverage > Some(0.0)).map(|(_, base)| base);
    if !rounds().any(is_of_eligible) {
        return rounds().find_map(|base| *base);
    }
    if rounds().all(is_of_eligible) {
        remarks.push(Remark::CoverageOfEligible);
        return Some(CoverageOf::Eligible);
    }
    history
        .iter_mut()
        .zip(bases)
        .filter(|(_, base)| is_of_eligible(base))
        .for_each(|(past, _)| *past = past.of_everyone());
    remarks.push(Remark::MixedDenominators);
    Some(CoverageOf::Total)
}

fn rounds_in(year: i32, history: &[PastYear]) -> usize {
    history.iter().filter(|past| past.year == year && past.drug.is_some()).count()
}

/// What is worth knowing about any history, wherever it came from.
pub fn remarks_on(history: &[PastYear]) -> impl Iterator<Item = Remark> + use<> {
    let years = |is_meant: &dyn Fn(&PastYear) -> bool| {
        history.iter().filter(|past| past.drug.is_some() && is_meant(past)).map(|past| past.year).collect()
    };
    let found = [
        Remark::in_years(years(&|past| rounds_in(past.year, history) > 1), |years| Remark::SeveralRounds {
            years,
        }),
        Remark::in_years(years(&|past| past.coverage.is_none()), |years| Remark::UnknownCoverage { years }),
        Remark::in_years(years(&|past| past.coverage > Some(1.0)), |years| Remark::OverFullCoverage {
            years,
        }),
    ];
    found.into_iter().flatten()
}
