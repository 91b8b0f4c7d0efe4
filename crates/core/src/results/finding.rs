//! Which strategy does best, and how sure that is.

use serde::Serialize;

use super::Summary;
use crate::statistics::{Chance, sort_short};

/// Under this chance, a criterion says too little to rank strategies by.
const WORTH_RANKING: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RankingCriterion {
    /// Under 1% a year after the last round, with no resurgence.
    Eliminated,
    /// Used when hardly any community is eliminated, or the run is too short to tell.
    UnderAtEnd,
}

impl RankingCriterion {
    /// The criterion that suits these strategies.
    pub fn of(summaries: &[Summary]) -> Self {
        let eliminates = summaries.iter().any(|summary| summary.eliminated.estimate >= WORTH_RANKING);
        if eliminates && summaries.iter().all(Summary::can_tell) {
            Self::Eliminated
        } else {
            Self::UnderAtEnd
        }
    }

    pub fn chance(self, summary: &Summary) -> Chance {
        match self {
            Self::Eliminated => summary.eliminated,
            Self::UnderAtEnd => summary.under_at_end,
        }
    }
}

/// Strategies are named by their place in the scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Finding {
    Alone {
        yardstick: RankingCriterion,
    },
    Best {
        yardstick: RankingCriterion,
        best: usize,
        next: usize,
    },
    /// The leaders are within sampling noise of each other. The first has the highest chance.
    Tie {
        yardstick: RankingCriterion,
        leaders: Vec<usize>,
    },
    /// Nothing gets under 1%. This one leaves the least infection.
    NoneSucceeds {
        lowest: usize,
    },
}

impl Finding {
    pub fn of(summaries: &[Summary]) -> Self {
        let yardstick = RankingCriterion::of(summaries);
        if summaries.len() < 2 {
            return Self::Alone { yardstick };
        }
        let chance = |index: usize| yardstick.chance(&summaries[index]);
        let mut order: Vec<usize> = (0..summaries.len()).collect();
        sort_short(&mut order, |&index| -chance(index).estimate);
        let (best, next) = (order[0], order[1]);
        if chance(best).estimate < WORTH_RANKING {
            let left = |index: &usize| summaries[*index].mf_prevalence_at_end;
            return Self::NoneSucceeds {
                lowest: order.into_iter().min_by(|a, b| left(a).total_cmp(&left(b))).unwrap_or(best),
            };
        }
        order.retain(|&index| !chance(best).clearly_exceeds(chance(index)));
        if order.len() == 1 {
            Self::Best { yardstick, best, next }
        } else {
            Self::Tie { yardstick, leaders: order }
        }
    }
}
