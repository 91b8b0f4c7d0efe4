//! What a manager wants to reach, and the two levers to try.

use serde::Serialize;

use super::Lever;
use super::fields::{Fields, FromFields, default_from_fields, is_one};
use crate::Cause;
use crate::parameter::{GOAL_CHANCE, GOAL_YEARS, HIGHEST_COVERAGE, STOP_YEARS};

/// A `chance` of mf prevalence being under 1% `within_years` of the baseline,
/// and at every yearly check from then to the end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Goal {
    pub chance: f64,
    pub within_years: u32,
    pub across: Lever,
    pub up: Lever,
    /// The search tries no plan with a higher coverage.
    #[serde(skip_serializing_if = "is_one")]
    pub highest_coverage: f64,
    /// For strategies that stop by surveys, the chance of stopping within this many years is reported.
    pub stop_within_years: u32,
}

default_from_fields!(Goal);

impl FromFields for Goal {
    fn from_fields(fields: &mut Fields) -> Self {
        let goal = Self {
            chance: fields.number(&GOAL_CHANCE),
            within_years: fields.whole(&GOAL_YEARS),
            across: fields.optional_name("across").unwrap_or(Lever::Rounds),
            up: fields.optional_name("up").unwrap_or(Lever::Coverage),
            highest_coverage: fields.number(&HIGHEST_COVERAGE),
            stop_within_years: fields.whole(&STOP_YEARS),
        };
        if goal.across == goal.up {
            fields.refuse("up", Cause::SameLeverTwice);
        }
        goal
    }
}
