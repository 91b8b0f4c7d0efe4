//! A district's surveys, from ESPEN's site-level file.

use lf_core::records::{SurveyResult, Test};

use crate::columns::vocabulary::{self, is_missing};
use crate::reading::rows::{Row, refuse_more_than};
use crate::reading::{districts, follow_up, sites, surveys};
use crate::spelling::{is_among, is_same_name, squash};
use crate::{Cause, Column, District, Problem, Reading, Remark};

/// Prevalences closer than this are one figure, rounded twice.
const SAME_PREVALENCE: f64 = 0.0005;

/// The rows of each sort that is worth a remark.
#[derive(Default)]
struct Sorted<'a> {
    morbidity: Vec<Row<'a>>,
    other_tests: Vec<Row<'a>>,
    incomplete: Vec<Row<'a>>,
    impossible: Vec<Row<'a>>,
    repeated: Vec<Row<'a>>,
    shared: Vec<Row<'a>>,
    from_prevalence: Vec<Row<'a>>,
    size_assumed: Vec<Row<'a>>,
    by_method: Vec<Row<'a>>,
}

pub fn read(district: &District, rows: &[Row], all: &[Row], reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(surveys::MOST_ROWS, rows)?;
    let (mut sorted, mut used) = (Sorted::default(), Vec::<(Row, SurveyResult)>::new());
    for &own in rows {
        if is_morbidity(own) {
            sorted.morbidity.push(own);
            continue;
        }
        let Some(test) = test_of(own) else {
            sorted.other_tests.push(own);
            continue;
        };
        sorted.by_method.extend(vocabulary::test_in_column(own.text(Column::Test)).is_none().then_some(own));
        let row = if own.count(Column::Examined)?.is_some() {
            own
        } else {
            whole_unit(own, test, all).unwrap_or(own)
        };
        if used.iter().any(|(other, _)| other.index == row.index) {
            continue;
        }
        match result(row, test) {
            Ok(None) => sorted.incomplete.push(row),
            Ok(Some(result))
                if used.iter().any(|&(other, same)| {
                    is_same_result(same, result)
                        && is_same_place(row, other)
                        && is_antibody(row) == is_antibody(other)
                }) =>
            {
                sorted.repeated.push(row);
            }
            Ok(Some(result)) => {
                let is_own = districts::id(row).map_or_else(
                    || is_same_name(row.text(Column::District), &district.name),
                    |id| id == district.key,
                );
                let is_shared = row.index != own.index || !is_own;
                sorted.shared.extend(is_shared.then_some(row));
                if is_missing(row.text(Column::Examined)) {
                    sorted.size_assumed.push(row);
                } else if is_missing(row.text(Column::Positive)) {
                    sorted.from_prevalence.push(row);
                }
                used.push((row, result));
            }
            // The download is not the user's to mend, so one wrong figure does not bar the rest.
            Err(Problem {
                cause: Cause::OutOfRange { .. } | Cause::MorePositiveThanExamined { .. } | Cause::AgesReversed,
                ..
            }) => {
                sorted.impossible.push(row);
            }
            Err(problem) => return Err(problem),
        }
    }
    if used.is_empty() {
        let morbidity = sorted.morbidity.len();
        return Err(Cause::NoSurveys {
            district: district.label.clone(),
            morbidity,
            others: rows.len() - morbidity,
        }
        .into());
    }
    let found = [
        Remark::about(&sorted.morbidity, |rows| Remark::Morbidity { rows }),
        Remark::about(&sorted.other_tests, |rows| Remark::OtherTests { rows }),
        Remark::about(&sorted.by_method, |rows| Remark::TestFromMethod { rows }),
        Remark::about(&sorted.incomplete, |rows| Remark::Incomplete { rows }),
        Remark::about(&sorted.impossible, |rows| Remark::Impossible { rows }),
        Remark::about(&sorted.repeated, |rows| Remark::Repeated { rows }),
        Remark::about(&sorted.shared, |rows| Remark::SharedSurvey { rows }),
        Remark::about(&sorted.from_prevalence, |rows| Remark::FromPrevalence { rows }),
        Remark::about(&sorted.size_assumed, |rows| Remark::SizeAssumed { rows }),
    ];
    reading.remarks.extend(found.into_iter().flatten());
    used.sort_by_key(|(row, result)| (result.year, result.test as u8, row.index));
    reading.district.surveys = used.into_iter().map(|(row, result)| sites::placed(row, result)).collect();
    reading.remarks.extend(follow_up::widen(&mut reading.district.surveys, |_, _| false));
    reading.district.surveys_left_out =
        (sorted.other_tests.len() + sorted.incomplete.len() + sorted.impossible.len()) as u32;
    Ok(())
}

/// Where no test is named, the kind of examination tells mf from antigen.
fn test_of(row: Row) -> Option<Test> {
    let (named, method) = (row.text(Column::Test), row.text(Column::Method));
    let by_method = || vocabulary::test(method).or(vocabulary::is_serology(method).then_some(Test::Antigen));
    if is_missing(named) { by_method() } else { vocabulary::test_in_column(named) }
}

fn is_antibody(row: Row) -> bool {
    vocabulary::is_brugia_test(row.text(Column::Test))
}

fn is_morbidity(row: Row) -> bool {
    [Column::Method, Column::SurveyKind]
        .into_iter()
        .any(|column| squash(row.text(column)).starts_with("clinical"))
        || is_among(&squash(row.text(Column::Test)), "lymph* hydroc*")
}

fn year(row: Row) -> Result<Option<i32>, Problem> {
    row.year(Column::Year)?.map_or_else(|| row.year(Column::StartYear), |year| Ok(Some(year)))
}

/// ESPEN gives it as a fraction in some files, and as a percentage in others.
fn prevalence(row: Row) -> Result<Option<f64>, Problem> {
    let Some((number, sign)) = row.quantity(Column::Prevalence, "%")? else { return Ok(None) };
    row.within(
        Column::Prevalence,
        if sign.is_empty() && !row.grid.has_percentages() { number } else { number / 100.0 },
        0.0,
        1.0,
    )
    .map(Some)
}

/// A repeated row does not always give the same ages.
fn is_same_result(first: SurveyResult, second: SurveyResult) -> bool {
    let overlaps = first.age_from.max(second.age_from) < first.age_to.min(second.age_to);
    first == second
        || (overlaps && first == SurveyResult { age_from: first.age_from, age_to: first.age_to, ..second })
}

/// `None` if the row lacks its year, or both its counts and its prevalence.
fn result(row: Row, test: Test) -> Result<Option<SurveyResult>, Problem> {
    let Some(year) = year(row)? else { return Ok(None) };
    let examined = match row.count(Column::Examined)? {
        Some(0) => return Ok(None),
        Some(examined) => examined,
        None => {
            let tally = prevalence(row)?.map(|share| sites::assumed_tally(row, share));
            return tally
                .map(|(examined, positive)| surveys::result(row, year, test, examined, positive))
                .transpose();
        }
    };
    let positive = match row.count(Column::Positive)? {
        None => prevalence(row)?.map(|share| (share * f64::from(examined)).round() as u32),
        counted => counted,
    };
    positive.map(|positive| surveys::result(row, year, test, examined, positive)).transpose()
}

fn place(row: Row, column: Column) -> Option<String> {
    Some(row.text(column)).filter(|text| !is_missing(text)).map(squash)
}

/// Two sites without names may have the same result by chance.
fn is_same_place(row: Row, other: Row) -> bool {
    let [own, theirs] =
        [row, other].map(|row| place(row, Column::Site).or_else(|| place(row, Column::EvaluationUnit)));
    own.is_some() && own == theirs
}

/// A TAS of several districts has its counts on one row, and only its prevalence on each district's.
fn whole_unit<'a>(own: Row<'a>, test: Test, all: &[Row<'a>]) -> Option<Row<'a>> {
    let unit = place(own, Column::EvaluationUnit)?;
    let (own_year, own_prevalence) = (year(own).ok()??, prevalence(own).ok()?);
    own.grid.rows_of_unit(&unit, all).iter().map(|&index| Row { index, ..own }).find(|&row| {
        let agrees = || match (own_prevalence, result(row, test)) {
            (_, Ok(Some(result))) if result.year != own_year => false,
            (Some(share), Ok(Some(result))) => {
                (share - f64::from(result.positive) / f64::from(result.examined)).abs() < SAME_PREVALENCE
            }
            (None, Ok(Some(_))) => districts::id(row).is_none(),
            _ => false,
        };
        row.text(Column::Country).eq_ignore_ascii_case(own.text(Column::Country))
            && (test_of(row), is_antibody(row)) == (Some(test), is_antibody(own))
            && is_same_place(row, own)
            && !is_missing(row.text(Column::Examined))
            && agrees()
    })
}
