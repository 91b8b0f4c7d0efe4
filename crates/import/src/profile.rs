//! What a sheet says of each district besides its surveys and rounds. None of it is needed for a fit, so what cannot be read is passed over.

use lf_core::country::Status;
use lf_core::records::{Report, ReportedStatus};

use crate::districts::{self, named};
use crate::grid::Grid;
use crate::rows::{Row, excerpt};
use crate::spelling::{is_among, squash};
use crate::{Column, Layout, Problem, Sheet, numbers, report};

const LONGITUDE: &str = "longitude lon long lng";
const LATITUDE: &str = "latitude lat";

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Profile {
    pub region: String,
    pub country: String,
    /// The latest that is given.
    pub population: Option<u32>,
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

/// One for each district that [`crate::read_each`] gives, in the same order.
pub fn profiles(sheet: &Sheet, layout: &Layout) -> Result<Vec<Profile>, Problem> {
    let headings = layout.heading_row.and_then(|row| sheet.rows.get(row)).map_or(&[][..], Vec::as_slice);
    let place_of = |names: &str| headings.iter().position(|heading| is_among(&squash(heading), names));
    let coordinates = [LONGITUDE, LATITUDE].map(place_of);
    let grid = Grid::new(sheet, layout)?;
    let all = grid.rows(&mut Vec::new())?;
    let profile = |rows: Vec<Row>| {
        let dated = || {
            rows.iter().map(|&row| {
                ([Column::Year, Column::StartYear].into_iter().find_map(|column| row.year(column).ok()?), row)
            })
        };
        let people = |row: Row| {
            Some(row.people(Column::Population).ok()??.round() as u32).filter(|&people| people > 0)
        };
        let site = |row: &Row| {
            let [longitude, latitude] =
                coordinates.map(|place| numbers::small(row.cells().get(place?)?.trim()).ok());
            Some([longitude?, latitude?]).filter(|&[east, north]| {
                east.abs() <= 180.0 && north.abs() <= 90.0 && (east, north) != (0.0, 0.0)
            })
        };
        let mut sites: Vec<[f64; 2]> = rows.iter().filter_map(site).collect();
        sites.dedup();
        let report = report::latest(dated().map(|(year, row)| (year.unwrap_or(0), row)));
        Profile {
            region: excerpt(named(rows[0], Column::Region)),
            country: excerpt(named(rows[0], Column::Country)),
            population: dated()
                .filter_map(|(year, row)| Some((year, people(row)?)))
                .max()
                .map(|(_, people)| people),
            status: report.map(status),
            report,
            sites,
        }
    };
    Ok(districts::split(&all)?.into_iter().map(|(_, rows)| profile(rows)).collect())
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
