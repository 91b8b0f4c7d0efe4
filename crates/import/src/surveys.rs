//! Reads survey results, by age band or overall.

use lf_core::records::{SurveyResult, Test};

use crate::percentages::Scale;
use crate::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::tests_used::TestsUsed;
use crate::{Cause, Column, Problem, Reading, Remark, ages, vocabulary};

pub const MOST_ROWS: usize = 2000;

struct Entry<'a> {
    row: Row<'a>,
    result: SurveyResult,
    /// Its year or its test came from the row above.
    is_continued: bool,
}

pub fn read(rows: &[Row], reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(MOST_ROWS, rows)?;
    let (grid, remarks) = (rows[0].grid, &mut reading.remarks);
    let mut year = (!grid.has(Column::Year)).then(|| {
        remarks.push(Remark::NoYearColumn);
        0
    });
    let mut tests = TestsUsed::new(grid);
    // Such a total spans several surveys, and any of its cells may be a meaningless sum.
    let is_grand_total = |row: &Row| {
        let is_blank = |column| grid.has(column) && row.text(column).is_empty();
        row.is_total()
            && (row.says_total(Column::Year)
                || row.says_total(Column::Test)
                || row.year(Column::Year).is_err()
                || (is_blank(Column::Year) && is_blank(Column::Test))
                || row.says_total(Column::BloodVolume))
    };
    let (mut totals, rows): (Vec<Row>, Vec<Row>) = rows.iter().copied().partition(is_grand_total);
    let is_uncounted = |row: &Row| vocabulary::is_missing(row.text(Column::Positive));
    let uncounted: Vec<Row> = rows.iter().copied().filter(is_uncounted).collect();
    let scale = Scale::of(&uncounted, Column::Prevalence, false)?;

    let (mut entries, mut empty) = (Vec::new(), Vec::new());
    for row in rows {
        let is_blank = |column| grid.has(column) && row.text(column).is_empty();
        if grid.has(Column::Year) && !is_blank(Column::Year) {
            year = row.year(Column::Year)?;
        }
        tests.pass(row)?;
        let Some((examined, positive)) = tally(row, scale)? else {
            empty.push(row);
            continue;
        };
        let year = year.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let test = tests.of(row, if is_uncounted(&row) { Column::Prevalence } else { Column::Positive })?;
        let result = result(row, year, test, examined, positive)?;
        entries.push(Entry { row, result, is_continued: is_blank(Column::Year) || is_blank(Column::Test) });
    }
    refuse_mixed_years(entries.iter().map(|entry| (entry.result.year, entry.row)))?;

    let (repeats, kept): (Vec<&Entry>, Vec<&Entry>) =
        entries.iter().partition(|entry| entry.sums_up(&entries));
    totals.extend(repeats.iter().map(|entry| entry.row));
    let those = |is_meant: &dyn Fn(&Entry) -> bool| -> Vec<Row> {
        kept.iter().filter(|entry| is_meant(entry)).map(|entry| entry.row).collect()
    };
    let overlapping =
        those(&|entry| kept.iter().any(|other| other.row.index < entry.row.index && entry.overlaps(other)));
    let from_prevalence = those(&|entry| is_uncounted(&entry.row));
    let found = [
        tests.was_assumed.then_some(Remark::NoTestColumn),
        Remark::about(&totals, |rows| Remark::Totals { rows }),
        Remark::about(&empty, |rows| Remark::NobodyExamined { rows }),
        Remark::about(&those(&|entry| entry.is_continued), |rows| Remark::Continued { rows }),
        Remark::about(&from_prevalence, |rows| Remark::FromPrevalence { rows }),
        Remark::about(&overlapping, |rows| Remark::Overlapping { rows }),
    ];
    remarks.extend(found.into_iter().flatten());
    reading.records.surveys = kept.iter().map(|entry| entry.result).collect();
    Ok(())
}

/// The numbers examined and positive. `None` if nobody was examined.
fn tally(row: Row, scale: Scale) -> Result<Option<(u32, u32)>, Problem> {
    let (examined, positive) = (row.count(Column::Examined)?, row.count(Column::Positive)?);
    let prevalence = if positive.is_none() { scale.share(row, Column::Prevalence)? } else { None };
    match (examined, positive, prevalence) {
        (None, None, None) | (Some(0), None | Some(0), _) => Ok(None),
        (None, ..) => Err(row.problem(Column::Examined, Cause::Needed)),
        (Some(examined), Some(positive), _) => Ok(Some((examined, positive))),
        (Some(examined), None, Some(share)) => {
            Ok(Some((examined, (share * f64::from(examined)).round() as u32)))
        }
        _ if row.grid.has(Column::Positive) => Err(row.problem(Column::Positive, Cause::Needed)),
        _ => Err(row.problem(Column::Prevalence, Cause::Needed)),
    }
}

pub fn result(
    row: Row,
    year: i32,
    test: Test,
    examined: u32,
    positive: u32,
) -> Result<SurveyResult, Problem> {
    if positive > examined {
        return Err(row.problem(Column::Positive, Cause::MorePositiveThanExamined { examined }));
    }
    let (age_from, age_to) = ages::of(row)?;
    let blood_volume = if test == Test::Mf { row.blood_volume()? } else { None };
    Ok(SurveyResult { year, test, age_from, age_to, examined, positive, blood_volume })
}

impl Entry<'_> {
    fn is_same_survey(&self, other: &Self) -> bool {
        (self.result.year, self.result.test) == (other.result.year, other.result.test)
    }

    /// Bands such as 0-10 and 10-20 are meant to adjoin.
    fn overlaps(&self, other: &Self) -> bool {
        let (own, theirs) = (self.result, other.result);
        self.is_same_survey(other)
            && (own.age_from.max(theirs.age_from) < own.age_to.min(theirs.age_to)
                || (own.age_from, own.age_to) == (theirs.age_from, theirs.age_to))
    }

    /// Whether its people are those of other rows over again, by its label or by its sums.
    fn sums_up(&self, entries: &[Self]) -> bool {
        let own = self.result;
        let is_sum_of = |parts: &[&Self]| {
            let sum = |count: fn(&SurveyResult) -> u32| {
                parts.iter().map(|part| u64::from(count(&part.result))).sum::<u64>()
            };
            parts.len() > 1
                && sum(|part| part.examined) == u64::from(own.examined)
                && sum(|part| part.positive) == u64::from(own.positive)
        };
        let is_within = |other: &&Self| {
            other.row.index != self.row.index
                && self.is_same_survey(other)
                && own.age_from <= other.result.age_from
                && other.result.age_to <= own.age_to
        };
        let parts: Vec<_> = entries.iter().filter(is_within).collect();
        if self.row.is_total() {
            return parts.iter().any(|part| !part.row.is_total()) || is_sum_of(&parts);
        }
        let is_banded =
            |part: &&Self| (part.result.age_from, part.result.age_to) != (own.age_from, own.age_to);
        let says_all = [Column::AgeBand, Column::AgeFrom]
            .into_iter()
            .any(|column| vocabulary::is_all_ages(self.row.text(column)));
        let above =
            || entries.iter().take_while(|other| other.row.index < self.row.index).collect::<Vec<_>>();
        let has_bands = parts.iter().any(is_banded);
        // Sites of 50, 50 and 100 people with no positives add up by chance.
        (is_sum_of(&parts) && (has_bands || own.positive > 0))
            || (says_all && has_bands)
            || (self.is_continued && own.positive > 0 && is_sum_of(&above()))
    }
}
