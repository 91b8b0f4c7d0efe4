//! What a programme last said of a district, in the column of endemicity.

use lf_core::records::{Report, ReportedStatus};

use crate::Column;
use crate::reading::rows::Row;
use crate::spelling::squash;

/// `None` for a year that was not reported.
fn status(endemicity: &str) -> Option<ReportedStatus> {
    match squash(endemicity) {
        text if text.contains("surveillance") => Some(ReportedStatus::Stopped),
        text if text.contains("pending") => Some(ReportedStatus::AwaitingSurvey),
        text if text.contains("unknown") => Some(ReportedStatus::Unknown),
        text if text == "nonendemic" => Some(ReportedStatus::NotEndemic),
        text => text.starts_with("endemic").then_some(ReportedStatus::Endemic),
    }
}

pub fn latest<'a>(dated: impl Iterator<Item = (i32, Row<'a>)>) -> Option<Report> {
    let reports =
        dated.filter_map(|(year, row)| Some(Report { status: status(row.text(Column::Endemicity))?, year }));
    reports.max_by_key(|report| report.year)
}
