//! What a history says of a district's people. None of it is needed for a fit, so what cannot be read is passed over.

use lf_core::records::{AgeShares, PopulationDetails, Target};

use crate::Column;
use crate::reading::rows::Row;

/// ESPEN's headings, as [`crate::squash`] leaves them.
const PRE_SCHOOL: &str = "poppresac";
const SCHOOL_AGE: &str = "popsac";
const ADULTS: &str = "popadult";
const TARGETED: &str = "poptrg";
pub const HEADINGS: [&str; 4] = [PRE_SCHOOL, SCHOOL_AGE, ADULTS, TARGETED];

/// In no real district are fewer people than this five or older.
const LEAST_OF_SCHOOL_AGE_AND_OLDER: f64 = 0.5;

fn people(row: Row, column: Column) -> Option<f64> {
    row.people(column).ok()?.filter(|&people| people >= 1.0)
}

fn latest<T>(dated: &[(i32, Row)], read: impl Fn(Row) -> Option<T>) -> Option<(i32, T)> {
    dated.iter().filter_map(|&(year, row)| Some((year, read(row)?))).max_by_key(|&(year, _)| year)
}

fn ages(row: Row) -> Option<AgeShares> {
    let everyone = people(row, Column::Population)?;
    let share = |heading: &str| Some(row.further_number(heading)? / everyone);
    let school_age_and_older = share(SCHOOL_AGE)? + share(ADULTS)?;
    (LEAST_OF_SCHOOL_AGE_AND_OLDER..=1.0)
        .contains(&school_age_and_older)
        .then_some(AgeShares { pre_school: share(PRE_SCHOOL), school_age_and_older })
}

/// The latest population, and what else is known of it. A district that has stopped reports that nobody requires
/// treatment, so it keeps the share that last did.
pub fn read(dated: &[(i32, Row)]) -> (Option<u32>, PopulationDetails) {
    let population = latest(dated, |row| people(row, Column::Population)).map(|(_, people)| people.round());
    let requiring = latest(dated, |row| {
        let (then, requiring) = (people(row, Column::Population), people(row, Column::Requiring)?);
        Some(match then.zip(population) {
            // The two are rounded apart, and can differ by one.
            Some((then, _)) if requiring + 1.0 >= then => None,
            Some((then, now)) => Some(requiring * now / then),
            None => Some(requiring),
        })
    });
    let targeted = |row: Row| {
        people(row, Column::Targeted).or(row.further_number(TARGETED).filter(|&people| people >= 1.0))
    };
    let mut details = PopulationDetails::default();
    details.requiring = requiring.and_then(|(_, people)| Some(people?.round() as u32));
    details.ages = latest(dated, ages).map(|(_, ages)| ages);
    details.last_target =
        latest(dated, targeted).map(|(year, people)| Target { year, people: people.round() as u32 });
    (population.map(|people| people as u32), details)
}
