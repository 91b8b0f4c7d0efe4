//! A whole country, the same on the page and the command line. Nothing here knows about the browser.
//!
//! Files become a [`Country`]. A [`National`] joins it with the user's [`Choices`], says which district to assess
//! next, and holds the assessments. The other modules turn that into sentences, tables, a map and a workbook.

mod batches;
mod boundaries;
mod cells;
mod choice_table;
mod choices;
mod corrections;
pub mod data_tables;
mod example;
mod handout;
mod lesson_facts;
mod long_budget;
mod map;
mod matches;
mod national;
pub mod plan_report;
mod planning;
pub mod questions;
mod reading;
pub mod risk_report;
mod saved;
pub mod selection;
pub mod short_budget;
pub mod surveillance;
pub mod validation_report;
pub mod work_report;
pub mod work_tables;
mod workbook;

pub use boundaries::{Boundaries, MOST_BOUNDARY_BYTES, is_boundary_file};
pub use cells::Listing;
pub use choices::Choices;
pub use example::{invented_country, is_invented};
pub use handout::national_handout;
pub use lesson_facts::lesson_facts;
pub use long_budget::Budgeting;
pub use map::{Layer, Map};
pub use matches::{Matches, NameSource, OpenName};
pub use national::{Group, Job, National, Outcome, Row};
pub use planning::{Plan, PlanKind};
pub use reading::{Country, DistrictEntry, RecordFile, Refusal, UnassignedSurveys};
pub use saved::{GivenFile, SavedCountry};
pub use workbook::workbook;
