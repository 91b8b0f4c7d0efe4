//! The patients and the facilities that ESPEN's site-level file reports for a district.

use serde::{Deserialize, Serialize};

use crate::Column;
use crate::reading::rows::Row;
use crate::spelling::{is_among, squash};

/// ESPEN's headings, as [`squash`] leaves them.
const CASES: &str = "ncasesiu";
const YEAR: &str = "datemorbidity";
const UNDER_CARE: &str = "ncasesundercare";
const FACILITIES: &str = "nhfmcm";
pub const HEADINGS: [&str; 4] = [CASES, YEAR, UNDER_CARE, FACILITIES];

/// For one condition.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Care {
    pub year: Option<i32>,
    pub cases: u32,
    pub under_care: Option<u32>,
    pub facilities: Option<u32>,
}

/// The latest report of hydrocele, and that of lymphoedema. A row that gives a number examined is of one village.
pub fn latest(rows: &[Row]) -> [Option<Care>; 2] {
    ["hydroc*", "lymph*"].map(|condition| {
        let report = |&row: &Row| {
            let count = |heading: &str| row.further_number(heading).map(|number| number as u32);
            let cases = count(CASES).filter(|_| is_among(&squash(row.text(Column::Test)), condition))?;
            let year = count(YEAR).map(|year| year as i32).or(row.year(Column::Year).ok().flatten());
            let care = Care { year, cases, under_care: count(UNDER_CARE), facilities: count(FACILITIES) };
            matches!(row.count(Column::Examined), Ok(None)).then_some(care)
        };
        rows.iter().filter_map(report).max_by_key(|care| (care.year, care.facilities.is_some(), care.cases))
    })
}
