//! Reads a treatment history.

use std::iter::repeat_n;

use lf_core::records::PastYear;
use lf_core::sorting::StableSort;

use crate::percentages::Scale;
use crate::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::vocabulary::{Treatment, is_unreported};
use crate::{Cause, Choices, Column, Problem, Reading, Remark, earlier};

pub const MOST_ROWS: usize = 200;
/// More are surely the rows of several places.
const MOST_ROUNDS_IN_A_YEAR: usize = 4;

pub fn read(rows: &[Row], choices: &Choices, reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(MOST_ROWS, rows)?;
    // A remark in a spare column may well start with such a word.
    let sums_up = |row: &Row| {
        row.grid.kind.columns().iter().any(|&column| row.says_total(column))
            || (row.is_total() && !matches!(row.year(Column::Year), Ok(Some(_))))
    };
    let (totals, rows): (Vec<Row>, Vec<Row>) = rows.iter().copied().partition(sums_up);
    let coverage_scale = Scale::of(&rows, Column::Coverage, true)?;
    let net_scale = Scale::of(&rows, Column::NetUse, coverage_scale == Scale::Fraction)?;

    let (mut history, mut years, mut unreported) = (Vec::new(), Vec::new(), Vec::new());
    for &row in &rows {
        let year = row.year(Column::Year)?.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let coverage = coverage_scale.share(row, Column::Coverage)?;
        let net_use = net_scale.share(row, Column::NetUse)?;
        let treatment = row.treatment(coverage)?;
        if treatment == Treatment::None
            && [Column::Drug, Column::Coverage].into_iter().any(|column| is_unreported(row.text(column)))
        {
            unreported.push(year);
        }
        history.extend(repeat_n(
            PastYear { year, drug: treatment.regimen(), coverage, net_use },
            treatment.rows(),
        ));
        if rounds_in(year, &history) > MOST_ROUNDS_IN_A_YEAR {
            return Err(row.problem(Column::Year, Cause::TooManyRounds { most: MOST_ROUNDS_IN_A_YEAR }));
        }
        years.push((year, row));
    }
    refuse_mixed_years(years)?;
    history.stable_sort_by_key(|past| past.year);

    let remarks = &mut reading.remarks;
    remarks.extend(Remark::about(&totals, |rows| Remark::Totals { rows }));
    remarks.extend((coverage_scale == Scale::Fraction).then_some(Remark::Fractions));
    remarks.extend(Remark::in_years(unreported, |years| Remark::UnreportedWithoutRound { years }));
    remarks.extend(remarks_on(&history));
    if let Some(first) = history.first() {
        let drug = earlier::likely_drug(history.iter().filter_map(|past| past.drug));
        let rounds = earlier::rounds(0, first.year, drug, choices, remarks)?;
        history.splice(..0, rounds);
    }
    reading.records.history = history;
    Ok(())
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
