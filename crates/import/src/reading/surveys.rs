//! Reads survey results, by age band or overall.

use lf_core::records::{SiteSurvey, SurveyResult, Test};

use crate::columns::vocabulary;
use crate::reading::percentages::Scale;
use crate::reading::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::reading::tally::{self, Source, Tally};
use crate::reading::tests_used::TestsUsed;
use crate::reading::{ages, follow_up, people, sites};
use crate::{Cause, Column, Problem, Reading, Remark};

pub const MOST_ROWS: usize = 2000;

struct Entry<'a> {
    row: Row<'a>,
    result: SurveyResult,
    survey: SiteSurvey,
    /// Its year or its test came from the row above.
    is_continued: bool,
    tally: Tally,
}

pub fn read(rows: &[Row], reading: &mut Reading) -> Result<(), Problem> {
    if rows[0].grid.has(Column::Result) {
        return people::read(rows, reading);
    }
    refuse_more_than(MOST_ROWS, rows)?;
    let (grid, remarks) = (rows[0].grid, &mut reading.remarks);
    let mut year = (!grid.has(Column::Year)).then(|| {
        remarks.push(Remark::NoYearColumn);
        0
    });
    let mut tests = TestsUsed::new(grid)?;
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
    let uncounted: Vec<Row> = rows.iter().copied().filter(|&row| tally::is_uncounted(row)).collect();
    let scale = Scale::of(&uncounted, Column::Prevalence, false)?;

    let (mut entries, mut empty) = (Vec::<Entry>::new(), Vec::new());
    for row in rows {
        let is_blank = |column| grid.has(column) && row.text(column).is_empty();
        if grid.has(Column::Year) && !is_blank(Column::Year) {
            year = row.year(Column::Year)?;
        }
        tests.pass(row)?;
        let Some(tally) = tally::of(row, scale)? else {
            empty.push(row);
            continue;
        };
        let year = year.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let test = tests.of(row, tally.column)?;
        let result = result(row, year, test, tally.examined, tally.positive)?;
        let mut survey = sites::placed(row, result);
        (survey.is_size_assumed, survey.is_antibody) =
            (tally.source == Source::AssumedSize, tests.is_antibody);
        // A site's name may be written once, beside the first of its age bands.
        if let Some(Entry { survey: above, .. }) = entries.last().filter(|_| !row.is_total()) {
            let is_next_band = above.result.year == year && above.result.age_to <= result.age_from;
            if is_blank(Column::Site)
                && !survey.kind.decides_stopping()
                && (is_blank(Column::Year) || is_next_band)
            {
                survey.site.clone_from(&above.site);
                survey.kind = if is_blank(Column::SurveyKind) { above.kind } else { survey.kind };
            }
        }
        entries.push(Entry {
            row,
            result,
            survey,
            tally,
            is_continued: is_blank(Column::Year) || is_blank(Column::Test),
        });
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
    let from_prevalence = those(&|entry| entry.tally.source == Source::Prevalence);
    let is_same_test =
        |entry: &Entry| grid.qualifiers(Column::Prevalence).test.is_none_or(|test| test == entry.result.test);
    let disagreeing = those(&|entry| is_same_test(entry) && entry.tally.disagrees_with(entry.row));
    let found = [
        Remark::about(&disagreeing, |rows| Remark::PrevalenceDisagrees { rows }),
        Remark::about(&totals, |rows| Remark::Totals { rows }),
        Remark::about(&empty, |rows| Remark::NobodyExamined { rows }),
        Remark::about(&those(&|entry| entry.is_continued), |rows| Remark::Continued { rows }),
        Remark::about(&from_prevalence, |rows| Remark::FromPrevalence { rows }),
        Remark::about(&overlapping, |rows| Remark::Overlapping { rows }),
        Remark::about(&those(&|entry| entry.survey.is_size_assumed), |rows| Remark::SizeAssumed { rows }),
        Remark::about(&those(&|entry| sites::has_unknown_kind(entry.row)), |rows| {
            Remark::UnknownSurveyKind { rows }
        }),
    ];
    remarks.extend(tests.remarks().chain(found.into_iter().flatten()));
    let mut surveys: Vec<SiteSurvey> = kept.iter().map(|entry| entry.survey.clone()).collect();
    let is_one_row = |first: usize, second: usize| kept[first].row.number() == kept[second].row.number();
    remarks.extend(follow_up::widen(&mut surveys, is_one_row));
    reading.district.surveys = surveys;
    Ok(())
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
    let blood_volume = if test.finds_mf() {
        row.blood_volume(if row.grid.has(Column::Result) { Column::Result } else { Column::Positive })?
    } else {
        None
    };
    Ok(SurveyResult { year, test, age_from, age_to, examined, positive, blood_volume })
}

impl Entry<'_> {
    fn is_same_survey(&self, other: &Self) -> bool {
        let (own, theirs) = (&self.survey, &other.survey);
        (self.result.year, self.result.test) == (other.result.year, other.result.test)
            && (own.kind.decides_stopping(), own.test_name())
                == (theirs.kind.decides_stopping(), theirs.test_name())
            && (own.site.is_none() || own.site == theirs.site)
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
        if self.survey.is_size_assumed && !says_all {
            return false;
        }
        let has_bands = parts.iter().any(is_banded);
        // Sites of 50, 50 and 100 people with no positives add up by chance.
        (is_sum_of(&parts) && (has_bands || own.positive > 0))
            || (says_all && has_bands)
            || (self.is_continued && own.positive > 0 && is_sum_of(&above()))
    }
}
