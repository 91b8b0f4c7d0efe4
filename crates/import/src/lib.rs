//! Reads surveys, treatment histories and ESPEN downloads as people have them.
//!
//! Bytes become a [`Sheet`], whose [`Layout`] is guessed and may be corrected, and [`read`] gives
//! the records. What is ambiguous is a [`Problem`], and what had to be assumed is a [`Remark`].

mod ages;
mod counts;
mod districts;
mod earlier;
mod encoding;
mod espen_sites;
mod espen_units;
mod headings;
mod history;
mod layout;
mod numbers;
mod percentages;
mod preview;
mod problem;
mod remark;
mod rows;
mod sheet;
mod spelling;
mod surveys;
mod tests_used;
mod vocabulary;
mod writing;

use lf_core::records::Records;
use serde::{Deserialize, Serialize};

pub use districts::{District, districts};
pub use layout::{Column, Kind, Layout};
pub use preview::tables;
pub use problem::{Cause, Problem};
pub use remark::Remark;
pub use sheet::{Sheet, is_workbook};
pub use writing::{history_csv, surveys_csv};

/// The answers to what a file leaves open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Choices {
    /// A [`District`]'s key, label or name. A file of one district needs none.
    pub district: Option<String>,
    /// How many rounds predate the file, in place of the file's own count.
    pub earlier_rounds: Option<u32>,
    /// Their coverage, as a fraction.
    pub earlier_coverage: Option<f64>,
    /// The year of the last of them, if not the year before the file's first report.
    pub earlier_until: Option<i32>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    pub records: Records,
    pub remarks: Vec<Remark>,
    /// How many rounds the file counts before its first report, whatever was chosen.
    pub earlier_rounds: Option<u32>,
}

pub fn read(sheet: &Sheet, layout: &Layout, choices: &Choices) -> Result<Reading, Problem> {
    let grid = rows::Grid::new(sheet, layout)?;
    let mut reading = Reading::default();
    let all = grid.rows(&mut reading.remarks)?;
    let (name, rows) = districts::choose(&all, choices.district.as_deref())?;
    match layout.kind {
        Kind::Surveys => surveys::read(&rows, &mut reading)?,
        Kind::History => history::read(&rows, choices, &mut reading)?,
        Kind::Counts => counts::read(&rows, &mut reading)?,
        Kind::EspenUnits => espen_units::read(name, &rows, &all, choices, &mut reading)?,
        Kind::EspenSites => espen_sites::read(name, &rows, &all, &mut reading)?,
    }
    if reading.records == Records::default() {
        return Err(Cause::NoRows.into());
    }
    Ok(reading)
}
