//! What a programme does to a community, whichever model simulates it:
//! schedules, stopping surveys, outcomes and costs.

mod cost;
mod course;
mod outcome;
mod plan;
mod run;
mod stopping;
mod treatment;

pub use cost::{Bill, bill};
pub(crate) use course::Course;
pub use course::{Diary, RoundGiven};
pub use outcome::{Outcome, THRESHOLD};
pub use plan::Plan;
pub use run::{AGE_BANDS, Measure, Moment, Run, run};
pub use stopping::{Stage, Survey};
pub use treatment::{Reach, Treatment};
