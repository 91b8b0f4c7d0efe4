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
mod planned;
mod preview;
mod problem;
mod profile;
mod remark;
mod rows;
mod sheet;
mod sites;
mod spelling;
mod surveys;
mod tests_used;
mod vocabulary;
mod writing;

use lf_core::records::{DistrictRecords, Records};
use serde::{Deserialize, Serialize};

pub use districts::{District, districts};
pub use layout::{Column, Kind, Layout};
pub use planned::{Planned, PlannedRow, read_planned};
pub use preview::{district_tables, tables};
pub use problem::{Cause, Problem};
pub use profile::{Profile, profiles};
pub use remark::Remark;
pub use sheet::{Sheet, is_workbook};
pub use sites::tally_for_prevalence;
pub use spelling::{is_same_name, squash};
pub use writing::{history_csv, site_surveys_csv, surveys_csv};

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
    /// The same records with each survey's site and kind, and with the district's name and population.
    pub district: DistrictRecords,
    pub remarks: Vec<Remark>,
    /// How many rounds the file counts before its first report, whatever was chosen.
    pub earlier_rounds: Option<u32>,
}

pub fn read(sheet: &Sheet, layout: &Layout, choices: &Choices) -> Result<Reading, Problem> {
    let (grid, mut remarks) = (rows::Grid::new(sheet, layout)?, Vec::new());
    let all = grid.rows(&mut remarks)?;
    let (district, rows) = districts::choose(&all, choices.district.as_deref())?;
    read_district(&district, &rows, &all, choices, remarks)
}

/// One district of a sheet, and what was read for it.
pub type DistrictReading = (District, Result<Reading, Problem>);

/// Every district of a sheet. A problem with one does not stop the others.
pub fn read_each(sheet: &Sheet, layout: &Layout, choices: &Choices) -> Result<Vec<DistrictReading>, Problem> {
    let (grid, mut remarks) = (rows::Grid::new(sheet, layout)?, Vec::new());
    let all = grid.rows(&mut remarks)?;
    let read = |(district, rows): (District, Vec<rows::Row>)| {
        let reading = read_district(&district, &rows, &all, choices, remarks.clone());
        (district, reading)
    };
    Ok(districts::split(&all)?.into_iter().map(read).collect())
}

fn read_district(
    district: &District,
    rows: &[rows::Row],
    all: &[rows::Row],
    choices: &Choices,
    remarks: Vec<Remark>,
) -> Result<Reading, Problem> {
    let (mut reading, label) = (Reading { remarks, ..Reading::default() }, district.label.clone());
    match all[0].grid.kind {
        Kind::Surveys => surveys::read(rows, &mut reading)?,
        Kind::History => history::read(rows, choices, &mut reading)?,
        Kind::Counts => counts::read(rows, &mut reading)?,
        Kind::EspenUnits => espen_units::read(label, rows, all, choices, &mut reading)?,
        Kind::EspenSites => espen_sites::read(label, rows, all, &mut reading)?,
    }
    let Reading { records, district: placed, .. } = &mut reading;
    (placed.history, placed.counts) = (records.history.clone(), records.counts.clone());
    placed.name = Some(district.name.clone()).filter(|name| !name.is_empty());
    *records = placed.without_sites();
    if *records == Records::default() {
        return Err(Cause::NoRows.into());
    }
    Ok(reading)
}
