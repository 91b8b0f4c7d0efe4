//! How a district's coming surveys turn out, over the replicates of one plan.

use serde::{Deserialize, Serialize};

use crate::Month;
use crate::programme::{Stage, Survey};

/// Each district is followed for so long to see when it passes TAS3.
pub const YEARS_FOLLOWED: usize = 30;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SurveyChances {
    /// That the next survey passes, that the next two do, and so on.
    pub passing_in_turn: [f64; 4],
    /// That it has passed TAS3 by the end of each year from the present.
    pub finished_by: Vec<f64>,
}

impl SurveyChances {
    pub(super) fn of(replicates: &[Vec<Survey>], present: Month) -> Self {
        let share = |is_so: &dyn Fn(&[Survey]) -> bool| {
            replicates.iter().filter(|surveys| is_so(surveys)).count() as f64 / replicates.len().max(1) as f64
        };
        let all_pass = |last: usize| {
            share(&|surveys| {
                surveys.get(..=last).is_some_and(|first| first.iter().all(|survey| survey.passed))
            })
        };
        let finished_by = |year: usize| {
            let end = present + 12 * (year as Month + 1);
            share(&|surveys| {
                surveys
                    .last()
                    .is_some_and(|last| last.stage == Stage::Tas3 && last.passed && last.month < end)
            })
        };
        Self {
            passing_in_turn: core::array::from_fn(all_pass),
            finished_by: (0..YEARS_FOLLOWED).map(finished_by).collect(),
        }
    }
}
