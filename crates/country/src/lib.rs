//! A whole country, the same on the page and the command line. Nothing here knows about the browser.
//!
//! Files become a [`Country`]. A [`National`] joins it with the user's [`Choices`], says which district to assess
//! next, and holds the assessments. The other modules turn that into sentences, tables, a map and a workbook.

mod boundaries;
pub mod data_tables;
mod map;
mod national;
pub mod plan_report;
mod planning;
mod reading;
pub mod risk_report;
mod saved;
pub mod selection;
mod workbook;

pub use boundaries::{Boundaries, is_boundary_file};
pub use map::Map;
pub use national::{Choices, Job, National, Outcome, Row};
pub use planning::{Budgeting, Plan, PlanKind};
pub use reading::{Country, DistrictEntry, RecordFile, Refusal};
pub use saved::GivenFile;
pub use workbook::workbook;
