//! Which districts the ranking shows, and in what order.

use lf_core::country::Status;
use lf_import::squash;

use crate::{National, Row};

type IsShown = fn(Row) -> bool;
/// The lowest comes first, and a district without a value comes last.
type Key = fn(Row) -> Option<f64>;

/// Each has a message `country-filter.NAME`.
pub const FILTERS: &[(&str, IsShown)] = &[
    ("all", |_| true),
    ("in-need", |row| row.district.status.needs_treatment()),
    ("stopped", |row| row.district.status == Status::Stopped),
    ("failed", |row| row.district.has_failed()),
    ("no-survey", |row| !row.district.has_surveys()),
];

/// Each has a message `country-sort.NAME`.
pub const ORDERS: &[(&str, Key)] = &[
    // The rows come in order of rank, and the sort keeps the order of those that are equal.
    ("risk", |_| None),
    ("name", |row| Some(row.index as f64)),
    ("population", |row| Some(-f64::from(row.district.known_population()?))),
    ("passing", |row| row.chance_of_passing()),
    ("stop", |row| Some(-f64::from(row.stop_years()?[1].unwrap_or(i32::MAX)))),
    ("resurgence", |row| Some(-row.resurgence()?)),
    ("survey", |row| Some(-row.assessment?.pre_tas.expected_change())),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    /// Part of the name of a district or a region.
    pub text: String,
    /// Places in [`FILTERS`] and [`ORDERS`].
    pub filter: usize,
    pub order: usize,
}

impl Selection {
    pub fn rows<'a>(&self, national: &'a National) -> Vec<Row<'a>> {
        let (wanted, key) = (squash(&self.text), |row: &Row| ORDERS[self.order].1(*row).unwrap_or(f64::MAX));
        let mut rows = national.ranked_rows();
        rows.retain(|&row| FILTERS[self.filter].1(row) && squash(&row.entry.place.label).contains(&wanted));
        rows.sort_by(|first, second| key(first).total_cmp(&key(second)));
        rows
    }
}
