//! What a programme does to a community, whichever model simulates it:
//! schedules, stopping surveys, outcomes and costs.

mod community;
mod cost;
mod goal;
mod outcome;
mod participation;
mod plan;
mod programme_run;
mod qualifying;
mod rules_in_force;
mod run;
mod start;
mod stopping;
mod tas_design;
mod treatment;
mod unit_cost;

pub(crate) use community::EndemicCommunity;
pub use community::{Baseline, Community, Tally, mean_prevalence};
pub use cost::{CostBreakdown, cost_breakdown};
pub use goal::GoalOutcome;
pub(crate) use goal::goal_outcome;
pub use outcome::{Outcome, THRESHOLD};
pub(crate) use participation::{LocalAttendance, Participation, bite_rank, uses_net};
pub use plan::Plan;
pub(crate) use programme_run::ProgrammeRun;
pub use programme_run::{EventLog, RoundGiven};
pub(crate) use qualifying::{Course, QualifyingRounds};
pub use run::{AGE_BANDS, Moment, Run};
pub(crate) use run::{Record, run, run_observed};
pub(crate) use start::{SharedPast, StartingState};
pub use stopping::{Stage, Survey};
pub(crate) use tas_design::PEOPLE_PER_EVALUATION_UNIT;
pub use tas_design::{TasSample, TasTable};
pub use treatment::Treatment;

#[doc(hidden)]
pub use crate::deprecated::programme::*;
pub use crate::scenario::{MEASURES_PER_MODEL, Measure, PlannedCoverage};
