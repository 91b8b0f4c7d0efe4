//! What a manager wants to reach, and the two levers to try.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields, is_one};
use super::{Lever, Scenario};
use crate::parameter::{GOAL_CHANCE, GOAL_YEARS, HIGHEST_COVERAGE, STOP_YEARS};
use crate::{Cause, Month};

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

impl Scenario {
    /// The start of the goal's year, which is always a simulated year after the present. A goal in the past
    /// gives way to the usual number of years from the present, and one after the run to the run's end.
    pub fn goal_month(&self) -> Month {
        let (stated, present) = (12 * self.goal.within_years as Month, self.present_month());
        let usual = present + 12 * GOAL_YEARS.default as Month;
        (if stated > present { stated } else { usual }).min(self.end_month())
    }

    pub fn goal_year(&self) -> u32 {
        self.year_of(self.goal_month())
    }

    /// The year that the scenario asks for, if [`Self::goal_year`] has had to differ from it.
    pub fn goal_year_outside_run(&self) -> Option<u32> {
        let stated = self.start_year + self.goal.within_years;
        (stated != self.goal_year() && self.goal.within_years != Goal::default().within_years)
            .then_some(stated)
    }
}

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
