//! Adds up a survey that has one row for each person.

use std::collections::BTreeMap;

use lf_core::parameter::TAS_MAX_AGE;
use lf_core::records::{SiteSurvey, SurveyKind, SurveyResult, Test};
use lf_core::scenario::Named;

use crate::columns::vocabulary::{self, Outcome};
use crate::reading::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::reading::tests_used::TestsUsed;
use crate::reading::{ages, counts, follow_up, sites, surveys};
use crate::spelling::squash;
use crate::{Cause, Column, Problem, Reading, Remark};

/// A TAS takes in some children who are a little older than it aims for.
const YEARS_OVER_TAS_AGE: u32 = 3;

pub fn read(rows: &[Row], reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(counts::MOST_ROWS, rows)?;
    let (grid, remarks) = (rows[0].grid, &mut reading.remarks);
    let mut tests = TestsUsed::new(grid)?;
    let (mut found, mut places) = (Vec::<(SiteSurvey, Option<(u32, u32)>)>::new(), BTreeMap::new());
    let has_zeros = rows.iter().any(|row| row.text(Column::Result) == "0");
    let (mut invalid, mut years, mut has_absent) = (Vec::new(), Vec::new(), false);
    for &row in rows.iter().filter(|row| !row.is_total()) {
        tests.pass(row)?;
        let test = tests.of(row, Column::Result)?;
        let is_clear = vocabulary::is_absent(row.text(Column::Result)) && grid.says_absent_for_negative();
        has_absent |= is_clear;
        let is_positive = match if is_clear { Outcome::Negative } else { outcome(row, test, has_zeros)? } {
            Outcome::Invalid => {
                invalid.push(row);
                continue;
            }
            outcome => outcome == Outcome::Positive,
        };
        let year = if grid.has(Column::Year) { row.year(Column::Year)? } else { Some(0) };
        let year = year.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let blood_volume = if test.finds_mf() { row.blood_volume(Column::Result)? } else { None };
        let (age_from, age_to) = ages::EVERYONE;
        let mut own = sites::placed(
            row,
            SurveyResult { year, test, age_from, age_to, examined: 0, positive: 0, blood_volume },
        );
        // A TAS is one sample, however many schools it visits.
        (own.site, own.is_size_assumed) = (own.site.filter(|_| !own.kind.decides_stopping()), false);
        own.is_antibody = tests.is_antibody;
        let key = (
            year,
            own.test_name(),
            own.site.as_deref().map(squash),
            own.kind.name(),
            blood_volume.map(f64::to_bits),
        );
        let place = *places.entry(key).or_insert(found.len());
        if place == found.len() {
            found.push((own, None));
            years.push((year, row));
        }
        if place >= surveys::MOST_ROWS {
            return Err(Cause::TooManyRows { most: surveys::MOST_ROWS }.in_row(row.index));
        }
        let (SiteSurvey { result, .. }, span) = &mut found[place];
        (result.examined, result.positive) = (result.examined + 1, result.positive + u32::from(is_positive));
        if let Some((from, to)) = age(row)? {
            *span = Some(span.map_or((from, to), |(youngest, oldest)| (youngest.min(from), oldest.max(to))));
        }
    }
    // Most such exports are of antigen tests, so mf cannot be taken for granted.
    if tests.assumed_mf {
        return Err(Problem::lacking(&[Column::Test], grid.kind, grid.unused_columns()));
    }
    refuse_mixed_years(years)?;
    let with_ages = |(mut survey, span): (SiteSurvey, Option<(u32, u32)>)| {
        (survey.result.age_from, survey.result.age_to) =
            span.unwrap_or((survey.result.age_from, survey.result.age_to));
        survey
    };
    let mut surveys: Vec<SiteSurvey> = found.into_iter().map(with_ages).collect();
    let people: u32 = surveys.iter().map(|survey| survey.result.examined).sum();
    let is_of_children = |survey: &SiteSurvey| {
        survey.kind == SurveyKind::Unspecified
            && survey.result.age_to <= TAS_MAX_AGE.default as u32 + YEARS_OVER_TAS_AGE
    };
    remarks.push(Remark::People { results: people, surveys: surveys.len() });
    remarks.extend((!grid.has(Column::Year)).then_some(Remark::NoYearColumn));
    remarks.extend(tests.remarks());
    remarks.extend(has_absent.then_some(Remark::AbsentIsNegative));
    remarks.extend(Remark::about(&invalid, |rows| Remark::NoResult { rows }));
    remarks.extend((!surveys.is_empty() && surveys.iter().all(is_of_children)).then_some(Remark::MayBeTas));
    remarks.extend(follow_up::widen(&mut surveys, |_, _| true));
    reading.district.surveys = surveys;
    Ok(())
}

/// Any mf at all make a slide positive. Numbers among which there is no zero are codes, and not counts.
fn outcome(row: Row, test: Test, has_zeros: bool) -> Result<Outcome, Problem> {
    let text = row.text(Column::Result);
    let is_count = test.finds_mf() && text.parse::<u32>().is_ok_and(|count| count > 1) && has_zeros;
    match vocabulary::outcome(text) {
        Some(outcome) => Ok(outcome),
        None if is_count => Ok(Outcome::Positive),
        None if row.filled(Column::Result)?.is_none() => Ok(Outcome::Invalid),
        None => Err(row.problem(Column::Result, Cause::UnknownResult)),
    }
}

/// A person's age, or their age group.
fn age(row: Row) -> Result<Option<(u32, u32)>, Problem> {
    match ages::of_person(row, Column::AgeBand) {
        Ok(age) => Ok(age.map(|age| (age, age))),
        Err(_) => ages::of(row).map(Some),
    }
}
