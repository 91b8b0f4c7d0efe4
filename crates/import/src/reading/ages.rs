//! Reads age bands.

use lf_core::records::OLDEST_AGE;

use crate::columns::qualifiers::MONTHS;
use crate::columns::vocabulary::{is_all_ages, is_total};
use crate::reading::numbers::{is_month, small, year_of_date};
use crate::reading::rows::Row;
use crate::spelling::{fold, is_among, words};
use crate::{Cause, Column, Problem};

/// Ages above the model's oldest are real up to here, and count as the oldest.
pub const OLDEST_RECORDED: u32 = 125;
pub const EVERYONE: (u32, u32) = (0, OLDEST_AGE);
pub const YEARS: &str = "y yr yrs year years an ans ano anos";

/// Both ends included, from a row's two age columns or its one.
pub fn of(row: Row) -> Result<(u32, u32), Problem> {
    let cell = |column| match row.filled(column)? {
        Some(text) if !is_total(text) && !is_all_ages(text) => {
            band(text, row.grid.unit(column).is_months).map(Some).map_err(|cause| row.problem(column, cause))
        }
        _ => Ok(None),
    };
    let to = if row.text(Column::AgeTo) == "+" { Some(EVERYONE) } else { cell(Column::AgeTo)? };
    let (from, to) = match (cell(Column::AgeFrom)?, to) {
        (None, None) => cell(Column::AgeBand)?.unwrap_or(EVERYONE),
        (Some((from, to)), None) if from != to => (from, to),
        (from, to) => (from.unwrap_or(EVERYONE).0, to.unwrap_or(EVERYONE).1),
    };
    if from > to { Err(row.problem(Column::AgeTo, Cause::AgesReversed)) } else { Ok((from, to)) }
}

pub fn is_band(text: &str) -> bool {
    band(text, false).is_ok()
}

/// One person's, in completed years.
pub fn of_person(row: Row, column: Column) -> Result<Option<u32>, Problem> {
    let Some((age, unit)) = row.quantity(column, &format!("{YEARS} {MONTHS}"))? else { return Ok(None) };
    let is_months = if unit.is_empty() { row.grid.unit(column).is_months } else { is_among(&unit, MONTHS) };
    let years = if is_months { age / 12.0 } else { age };
    Ok(Some((row.within(column, years, 0.0, OLDEST_RECORDED.into())? as u32).min(OLDEST_AGE)))
}

/// A unit in the cell overrules the heading's.
fn band(text: &str, is_headed_months: bool) -> Result<(u32, u32), Cause> {
    if let Some(ages) = crate::columns::vocabulary::age_group(text) {
        return Ok(ages);
    }
    let folded = fold(text);
    let has_unit =
        |units| folded.split(|mark: char| !mark.is_ascii_alphabetic()).any(|word| is_among(word, units));
    let per_year = match (has_unit(MONTHS), has_unit(YEARS)) {
        (true, true) => return Err(Cause::NotAges),
        (is_months, is_years) if is_months || (is_headed_months && !is_years) => 12,
        _ => 1,
    };
    let oldest = OLDEST_RECORDED * per_year;
    // A date that has lost its format is a count of days since 1900.
    let is_day_count = folded.parse::<u32>().is_ok_and(|days| (20_000..80_000).contains(&days));
    if is_day_count
        || year_of_date(text).is_some()
        || words(&folded).any(is_month)
        || folded.matches('/').count() == 2
    {
        return Err(Cause::AgesBecameDate);
    }
    let (ages, shape) = match small(&folded) {
        Ok(age) if age >= 0.0 && age.fract() == 0.0 => (vec![age as u32], "#".into()),
        Ok(_) => return Err(Cause::NotAges),
        Err(_) => outline(&folded),
    };
    let (from, to) = match (shape.as_str(), ages.as_slice()) {
        (_, ages) if ages.iter().any(|&age| age > oldest) => return Err(Cause::NotAges),
        ("#", &[age]) => (age, age),
        ("#-#" | "#to#" | "#a#" | "#ate#" | "#aos#", &[from, to]) => (from, to),
        ("#-<#", &[from, to @ (1..)]) => (from, to - 1),
        (shape, &[age])
            if is_among(
                shape,
                "#+ +# >=# ≥# #andover #andabove #andolder #ormore #orolder #plus #etplus #ouplus #et+ #oumais #emais #e+",
            ) =>
        {
            (age, oldest)
        }
        (shape, &[age]) if is_among(shape, "># over# above# plus# mais# maior#") => (age + 1, oldest + 1),
        (shape, &[age @ (1..)])
            if is_among(shape, "<# under# below# lessthan# moins# menos# menor# menores#") =>
        {
            (0, age - 1)
        }
        (shape, &[age]) if is_among(shape, "<=# ≤# upto# ate#") => (0, age),
        _ => return Err(Cause::NotAges),
    };
    if from > to {
        Err(Cause::AgesReversed)
    } else {
        Ok(((from / per_year).min(OLDEST_AGE), (to / per_year).min(OLDEST_AGE)))
    }
}

/// The numbers in a band, and its shape with `#` for each: `de 5 à 9 ans` has the shape `#a#`.
fn outline(folded: &str) -> (Vec<u32>, String) {
    let (mut ages, mut shape) = (Vec::new(), String::new());
    let class = |byte: &u8| (byte.is_ascii_digit(), byte.is_ascii_alphabetic());
    for run in folded.as_bytes().chunk_by(|first, second| class(first) == class(second)) {
        let run = str::from_utf8(run).unwrap_or_default();
        if let Ok(age) = run.parse() {
            ages.push(age);
            shape.push('#');
        } else if !is_among(run, YEARS) && !is_among(run, MONTHS) && !is_among(run, "de dos from aged old") {
            shape.extend(run.split([' ', '\'']));
        }
    }
    (ages, shape)
}
