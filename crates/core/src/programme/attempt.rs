//! One replicate of one strategy, asked only whether it meets a goal.

use serde::{Deserialize, Serialize};

use super::{Plan, Start, THRESHOLD, bill};
use crate::community::Endemic;
use crate::scenario::Strategy;
use crate::{Month, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub met_goal: bool,
    pub cost: f64,
}

/// The simulation ends as soon as neither the answer nor the cost can change.
pub(crate) fn attempt(
    start: &Start<impl Endemic>,
    plan: &Plan,
    scenario: &Scenario,
    strategy: &Strategy,
) -> Attempt {
    let deadline = 12 * scenario.goal.within_years as Month;
    let mut course = start.course(plan);
    let mut met_goal = true;
    loop {
        if course.month >= 0 && course.month % 12 == 0 {
            met_goal = met_goal && (course.month < deadline || course.mf_prevalence() < THRESHOLD);
            let is_settled = !met_goal || course.community.is_clear_for_good();
            if course.is_over() || (is_settled && course.diary_is_complete()) {
                return Attempt {
                    met_goal,
                    cost: bill(scenario, strategy, [&course.diary].into_iter()).total_cost(),
                };
            }
        }
        course.advance();
    }
}
