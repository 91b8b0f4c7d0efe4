//! What a sheet says of each district besides its surveys and rounds. None of it is needed for a fit, so what cannot be read is passed over.

use lf_core::country::Status;
use lf_core::records::{PopulationDetails, Report, ReportedStatus};

use crate::espen::{care, evaluation_units};
use crate::reading::districts::{self, named};
use crate::reading::grid::Grid;
use crate::reading::rows::{Row, excerpt};
use crate::reading::{numbers, population, report};
use crate::spelling::{is_among, squash};
use crate::{Care, Column, District, Layout, Problem, Sheet};

const LONGITUDE: &str = "longitude lon long lng";
const LATITUDE: &str = "latitude lat";

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Profile {
    pub region: String,
    /// Any others that its rows give.
    pub former_regions: Vec<String>,
    pub country: String,
    /// The latest that is given.
    pub population: Option<u32>,
    pub population_details: PopulationDetails,
    /// The first and the last that it has a row for.
    pub years: Option<(i32, i32)>,
    /// The name and the region of the unit of its latest TAS.
    pub evaluation_unit: Option<(String, String)>,
    /// For hydrocele, and for lymphoedema.
    pub care: [Option<Care>; 2],
    /// As ESPEN last reported it.
    pub status: Option<Status>,
    pub report: Option<Report>,
    /// The longitude and latitude of each place that was surveyed.
    pub sites: Vec<[f64; 2]>,
}

impl Profile {
    /// Whether a column with this heading gives the places of the sites.
    pub fn reads(heading: &str) -> bool {
        [LONGITUDE, LATITUDE].iter().any(|names| is_among(&squash(heading), names))
    }
}

/// The places of the columns of longitude and latitude.
pub(crate) fn coordinates(sheet: &Sheet, layout: &Layout) -> [Option<usize>; 2] {
    let headings = layout.heading_row.and_then(|row| sheet.rows.get(row)).map_or(&[][..], Vec::as_slice);
    [LONGITUDE, LATITUDE].map(|names| headings.iter().position(|heading| is_among(&squash(heading), names)))
}

/// One for each district that [`crate::read_each`] gives, in the same order.
pub fn profiles(sheet: &Sheet, layout: &Layout) -> Result<Vec<Profile>, Problem> {
    let (grid, coordinates) = (Grid::new(sheet, layout)?, coordinates(sheet, layout));
    let all = grid.rows(&mut Vec::new())?;
    Ok(districts::split(&all)?
        .into_iter()
        .map(|(district, rows)| profile(&district, &rows, coordinates))
        .collect())
}

pub(crate) fn profile(district: &District, rows: &[Row], coordinates: [Option<usize>; 2]) -> Profile {
    let year =
        |row: Row| [Column::Year, Column::StartYear].into_iter().find_map(|column| row.year(column).ok()?);
    let dated: Vec<(i32, Row)> = rows.iter().map(|&row| (year(row).unwrap_or(0), row)).collect();
    let site = |row: &Row| {
        let [longitude, latitude] =
            coordinates.map(|place| numbers::small(row.cells().get(place?)?.trim()).ok());
        Some([longitude?, latitude?]).filter(|&[east, north]| {
            east.abs() <= 180.0 && north.abs() <= 90.0 && (east, north) != (0.0, 0.0)
        })
    };
    let mut sites: Vec<[f64; 2]> = rows.iter().filter_map(site).collect();
    sites.dedup();
    let unit = |(_, row): &(i32, Row)| {
        [Column::EvaluationUnit, Column::Region].map(|column| excerpt(named(*row, column)))
    };
    let latest_tas = dated
        .iter()
        .filter(|(_, row)| evaluation_units::is_tas(*row))
        .max_by_key(|dated| (dated.0, unit(dated)));
    let (report, years) = (report::latest(dated.iter().copied()), || {
        dated.iter().map(|&(year, _)| year).filter(|&year| year != 0)
    });
    let (population, population_details) = population::read(&dated);
    Profile {
        region: district.region.clone(),
        former_regions: districts::former_regions(district, rows),
        country: excerpt(named(rows[0], Column::Country)),
        population,
        population_details,
        years: years().min().zip(years().max()),
        evaluation_unit: latest_tas.map(unit).filter(|[name, _]| !name.is_empty()).map(Into::into),
        care: care::latest(rows),
        status: report.map(status),
        report,
        sites,
    }
}

/// A district that awaits its assessment has not yet been allowed to stop.
fn status(report: Report) -> Status {
    match report.status {
        ReportedStatus::Stopped => Status::Stopped,
        ReportedStatus::NotEndemic => Status::NotEndemic,
        ReportedStatus::Endemic | ReportedStatus::AwaitingSurvey => Status::Treating,
        _ => Status::Unknown,
    }
}
