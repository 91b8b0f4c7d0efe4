//! One replicate of one strategy, asked only whether it succeeds. It is the quick way to what
//! [`super::Run::under_from`] tells of a whole run.

use serde::{Deserialize, Serialize};

use super::{Community, Plan, StartingState, THRESHOLD, cost_breakdown};
use crate::Scenario;
use crate::scenario::Strategy;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct GoalOutcome {
    pub met_goal: bool,
    pub cost: f64,
}

/// The simulation ends as soon as neither the answer nor the cost can change.
pub(crate) fn goal_outcome(
    start: &StartingState<impl Community + Clone>,
    plan: &Plan,
    scenario: &Scenario,
    strategy: &Strategy,
) -> GoalOutcome {
    let deadline = scenario.goal_month();
    let mut programme_run = start.programme_run(plan);
    let mut met_goal = true;
    loop {
        if programme_run.month >= 0 && programme_run.month % 12 == 0 {
            met_goal =
                met_goal && (programme_run.month < deadline || programme_run.mf_prevalence() < THRESHOLD);
            let is_settled = !met_goal || programme_run.community.is_clear_for_good();
            if programme_run.is_over() || (is_settled && programme_run.event_log_is_complete()) {
                return GoalOutcome {
                    met_goal,
                    cost: cost_breakdown(scenario, strategy, [&programme_run.event_log].into_iter())
                        .total_cost(),
                };
            }
        }
        programme_run.advance();
    }
}
