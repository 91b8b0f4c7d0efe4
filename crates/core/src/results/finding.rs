//! What a ranking comes to, for programs to read.

use serde::{Serialize, Serializer};

use super::{Ranking, Summary};
use crate::deprecated::results::RankingCriterion;

/// Strategies are named by their place in the scenario. Each `yardstick` is left from when there were several
/// measures of success. In JSON it is always `success`, which is the field that strategies are ranked by.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Finding {
    /// Only one strategy is safe and allowed.
    Alone {
        #[serde(serialize_with = "as_success")]
        yardstick: RankingCriterion,
    },
    Best {
        #[serde(serialize_with = "as_success")]
        yardstick: RankingCriterion,
        best: usize,
        next: usize,
    },
    /// The leaders are within sampling noise of each other. The first has the highest chance.
    Tie {
        #[serde(serialize_with = "as_success")]
        yardstick: RankingCriterion,
        leaders: Vec<usize>,
    },
    /// No strategy that is safe and allowed is likely to succeed. `lowest` is [`Ranking::nearest`], or 0
    /// if every strategy is excluded.
    NoneSucceeds { lowest: usize },
}

fn as_success<S: Serializer>(_: &RankingCriterion, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str("success")
}

impl Finding {
    pub fn of(summaries: &[Summary]) -> Self {
        let ranking = Ranking::of(summaries);
        let yardstick = ranking.criterion;
        match (&ranking.order()[..], ranking.leaders()) {
            ([_], _) => Self::Alone { yardstick },
            _ if ranking.none_is_likely() => Self::NoneSucceeds { lowest: ranking.nearest().unwrap_or(0) },
            (&[best, next, ..], leaders) if leaders.len() == 1 => Self::Best { yardstick, best, next },
            (_, leaders) => Self::Tie { yardstick, leaders },
        }
    }
}
