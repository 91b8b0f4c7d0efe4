//! What a programme does to a community, whichever model simulates it:
//! schedules, stopping surveys, outcomes and costs.

mod attempt;
mod cost;
mod course;
mod outcome;
mod plan;
mod run;
mod start;
mod stopping;
mod tas_design;
mod treatment;

pub use attempt::Attempt;
pub(crate) use attempt::attempt;
pub use cost::{Bill, bill};
pub(crate) use course::Course;
pub use course::{Diary, RoundGiven};
pub use outcome::{Outcome, THRESHOLD};
pub use plan::Plan;
pub(crate) use run::run;
pub use run::{AGE_BANDS, MEASURES_PER_MODEL, Measure, Moment, Run};
pub(crate) use start::Start;
pub use stopping::{Stage, Survey};
pub use tas_design::TasSample;
pub use treatment::{Reach, Treatment};
