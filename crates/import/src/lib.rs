//! Reads surveys, treatment histories, ESPEN's downloads and WHO's forms as people have them.
//!
//! Bytes become [`Sheet`]s, and those become [`Table`]s, whose [`Layout`] is guessed and may be corrected. [`read`] then gives
//! the records. Nothing is passed over in silence: what is ambiguous is a [`Problem`], and what was assumed or left out is a [`Remark`].

mod columns;
mod espen;
mod file;
mod forms;
mod places;
mod preview;
mod problem;
mod reading;
mod remark;
mod spelling;
mod tables;
mod writing;

use lf_core::records::{DistrictRecords, Records};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

pub use columns::column::{Column, Kind};
pub use columns::subject::Subject;
pub use columns::vocabulary::{DRUG_NAMES, yearly_rounds};
pub use espen::care::Care;
pub use file::encoding::decode;
pub use file::file_type::FileType;
pub use file::sheet::{Sheet, is_workbook};
pub use forms::Form;
pub use places::{Member, PlaceMatch, PlaceName, Places, bare_name};
pub use preview::{district_tables, tables};
pub use problem::{Cause, Problem};
pub use reading::districts::{District, districts};
pub use reading::planned::{Planned, PlannedRow, read_planned};
pub use reading::profile::{Profile, profiles};
pub use reading::sites::tally_for_prevalence;
pub use remark::Remark;
pub use spelling::{is_same_name, squash};
pub use tables::layout::{Given, Layout};
pub use tables::table::Table;
pub use writing::{history_csv, site_surveys_csv, surveys_csv};

use reading::grid::Grid;
use reading::{counts, districts, history, profile, rows, surveys};
use tables::repeat_groups;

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
    /// A row of a later year than this is refused.
    pub latest_year: Option<i32>,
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
    /// The headings of the columns that were not read.
    #[serde(default)]
    pub unused_columns: Vec<String>,
}

impl Reading {
    /// The remarks, and then the columns that were not read.
    pub fn remarks_in_words(&self, words: &Catalogue) -> Vec<String> {
        let remarks = self.remarks.iter().map(|remark| remark.in_words(words));
        remarks.chain(unused_in_words(&self.unused_columns, words)).collect()
    }
}

/// `None` if every column was read.
pub fn unused_in_words(headings: &[String], words: &Catalogue) -> Option<String> {
    (!headings.is_empty()).then(|| say!(words, "import-unused-columns", headings = headings.join("; ")))
}

pub fn read(sheet: &Sheet, layout: &Layout, choices: &Choices) -> Result<Reading, Problem> {
    let read = || {
        let grid = Grid::new(sheet, layout)?;
        let (all, mut start) = begin(&grid)?;
        let (district, rows) = districts::choose(&all, choices.district.as_deref())?;
        let unnamed =
            choices.district.as_deref().filter(|name| district.key.is_empty() && !name.trim().is_empty());
        start.remarks.extend(unnamed.map(|name| Remark::NoDistrictColumn { name: rows::excerpt(name) }));
        read_district(&district, &rows, &all, choices, start)
    };
    read().map_err(|problem| problem.in_sheet(sheet))
}

/// The rows to read, and what there is to say of them all.
fn begin<'a>(grid: &'a Grid) -> Result<(Vec<rows::Row<'a>>, Reading), Problem> {
    let mut start = Reading { unused_columns: grid.unused_columns(), ..Reading::default() };
    repeat_groups::refuse_unjoined(grid)?;
    let rows = grid.rows(&mut start.remarks)?;
    let heading = grid.place(Column::District).and_then(|place| grid.headings.get(place));
    start
        .remarks
        .extend(heading.filter(|heading| heading.is_named(Column::Country)).map(|_| Remark::NationalFigures));
    Ok((rows, start))
}

/// One district of a sheet, and what was read for it.
pub type DistrictReading = (District, Result<Reading, Problem>);

/// Every district of a sheet. A problem with one does not stop the others.
pub fn read_each(sheet: &Sheet, layout: &Layout, choices: &Choices) -> Result<Vec<DistrictReading>, Problem> {
    let read_all = || {
        let grid = Grid::new(sheet, layout)?;
        let (all, start) = begin(&grid)?;
        let read = |(district, rows): (District, Vec<rows::Row>)| {
            let reading = read_district(&district, &rows, &all, choices, start.clone());
            (district, reading.map_err(|problem| problem.in_sheet(sheet)))
        };
        Ok(districts::split(&all)?.into_iter().map(read).collect())
    };
    read_all().map_err(|problem: Problem| problem.in_sheet(sheet))
}

/// All that a sheet holds for one district.
#[non_exhaustive]
pub struct DistrictPart {
    pub district: District,
    pub reading: Result<Reading, Problem>,
    /// If a row is at fault: what the other rows give.
    pub readable_rest: Option<Reading>,
    pub profile: Profile,
}

/// As [`read_each`] and [`profiles`] together, in one pass. A sheet of more than `most` districts gives `None`, unread.
pub fn read_districts(
    sheet: &Sheet,
    layout: &Layout,
    choices: &Choices,
    most: usize,
) -> Result<Option<Vec<DistrictPart>>, Problem> {
    const MOST_ROWS_LEFT_OUT: usize = 5;
    let read_all = || {
        let (grid, coordinates) = (Grid::new(sheet, layout)?, profile::coordinates(sheet, layout));
        let (all, start) = begin(&grid)?;
        let part = |(district, mut rows): (District, Vec<rows::Row>)| {
            let read = |rows: &[rows::Row]| read_district(&district, rows, &all, choices, start.clone());
            let (profile, reading) = (profile::profile(&district, &rows, coordinates), read(&rows));
            let (mut at_fault, mut readable_rest) = (reading.as_ref().err().and_then(Problem::row), None);
            for _ in 0..MOST_ROWS_LEFT_OUT {
                let Some(index) = at_fault.take().filter(|_| rows.len() > 1) else { break };
                rows.retain(|row| row.index != index);
                readable_rest = read(&rows).inspect_err(|problem| at_fault = problem.row()).ok();
            }
            DistrictPart {
                reading: reading.map_err(|problem| problem.in_sheet(sheet)),
                district,
                readable_rest,
                profile,
            }
        };
        let districts = districts::split(&all)?;
        Ok((districts.len() <= most).then(|| districts.into_iter().map(part).collect()))
    };
    read_all().map_err(|problem: Problem| problem.in_sheet(sheet))
}

/// Otherwise one mistyped year would become the present.
fn refuse_years_after(latest: i32, rows: &[rows::Row]) -> Result<(), Problem> {
    let future = rows.iter().find(|row| row.year(Column::Year).is_ok_and(|year| year > Some(latest)));
    future.map_or(Ok(()), |row| Err(row.problem(Column::Year, Cause::FutureYear { latest })))
}

fn read_district(
    district: &District,
    rows: &[rows::Row],
    all: &[rows::Row],
    choices: &Choices,
    mut reading: Reading,
) -> Result<Reading, Problem> {
    choices.latest_year.map_or(Ok(()), |latest| refuse_years_after(latest, rows))?;
    let label = district.label.clone();
    if all[0].grid.kind.of_records() == Kind::History && district.id().is_empty() {
        let moved = |from: String| Remark::Moved {
            district: district.name.clone(),
            from,
            to: district.region.clone(),
        };
        reading.remarks.extend(districts::former_regions(district, rows).into_iter().map(moved));
    }
    match all[0].grid.kind {
        Kind::Surveys => surveys::read(rows, &mut reading)?,
        Kind::History => history::read(rows, choices, &mut reading)?,
        Kind::Counts => counts::read(rows, &mut reading)?,
        Kind::EspenUnits => espen::units::read(label, rows, all, choices, &mut reading)?,
        Kind::EspenSites => espen::sites::read(district, rows, all, &mut reading)?,
    }
    let Reading { records, district: placed, .. } = &mut reading;
    (placed.history, placed.counts) = (records.history.clone(), records.counts.clone());
    placed.name = Some(district.name.clone()).filter(|name| !name.is_empty());
    *records = placed.without_sites();
    if *records == Records::default() && placed.surveys.is_empty() {
        return Err(Cause::NoRows.into());
    }
    Ok(reading)
}
