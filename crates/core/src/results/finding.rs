//! Which strategy does best, and how sure that is.

use serde::Serialize;

use super::Summary;
use crate::Scenario;
use crate::statistics::{Chance, PairedDifference};

/// Under this chance, a criterion says too little to rank strategies by.
const WORTH_RANKING: f64 = 0.05;
/// Two chances tie only if their difference is surely smaller than this.
const WIDEST_TIE: f64 = 0.05;

/// Smaller gaps in prevalence would matter to nobody, even where they are certain.
pub fn is_clearly_less_infection(prevalence: f64, other: f64) -> bool {
    other - prevalence > 0.0005 && other > 1.1 * prevalence
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RankingCriterion {
    /// Under 1% a year after the last round, with no resurgence.
    Eliminated,
    /// Used when hardly any community is eliminated, when the run is too short to tell, or when a strategy succeeds with no rounds.
    UnderAtEnd,
}

impl RankingCriterion {
    /// The criterion that suits these strategies.
    pub fn of(summaries: &[Summary]) -> Self {
        let eliminates = summaries.iter().any(|summary| summary.eliminated.estimate >= WORTH_RANKING);
        // Such a strategy has had many more years to succeed than the others, so all are then judged at the end.
        let has_longer =
            |summary: &Summary| summary.is_judged_at_end && summary.eliminated.estimate >= WORTH_RANKING;
        if eliminates && !summaries.iter().any(has_longer) && summaries.iter().all(Summary::can_tell) {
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

/// Sets one scenario's strategies against each other. They are named by their place in it.
#[derive(Clone, Copy)]
pub struct Ranking<'a> {
    summaries: &'a [Summary],
    pub criterion: RankingCriterion,
}

impl<'a> Ranking<'a> {
    pub fn of(summaries: &'a [Summary]) -> Self {
        Self { summaries, criterion: RankingCriterion::of(summaries) }
    }

    pub fn chance(self, strategy: usize) -> Chance {
        self.criterion.chance(&self.summaries[strategy])
    }

    /// Only a deterministic model leaves no interval.
    fn is_deterministic(self) -> bool {
        self.summaries.iter().all(|summary| summary.under_at_end.lower == summary.under_at_end.upper)
    }

    fn none_succeeds(self) -> bool {
        (0..self.summaries.len()).all(|strategy| self.chance(strategy).estimate < WORTH_RANKING)
    }

    /// Whether chances say too little, so that the infection left at the end decides.
    pub fn is_by_infection_left(self) -> bool {
        self.is_deterministic() || self.none_succeeds()
    }

    /// Strategies run on the same communities, so they are compared community by community.
    pub fn difference(self, strategy: usize, other: usize) -> PairedDifference {
        let successes = |strategy: usize| {
            self.summaries[strategy].successes.iter().map(move |success| success[self.criterion as usize])
        };
        PairedDifference::of(successes(strategy).zip(successes(other)))
    }

    pub fn clearly_prefers(self, strategy: usize, other: usize) -> bool {
        if self.is_by_infection_left() {
            return is_clearly_less_infection(self.infection_left(strategy), self.infection_left(other));
        }
        self.difference(strategy, other).lower > 0.0
    }

    /// Whether they are known to be alike, and not merely hard to tell apart with so few communities.
    pub fn is_true_tie(self, strategy: usize, other: usize) -> bool {
        let difference = self.difference(strategy, other);
        -WIDEST_TIE < difference.lower && difference.upper < WIDEST_TIE
    }

    fn infection_left(self, strategy: usize) -> f64 {
        self.summaries[strategy].mf_prevalence_at_end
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
    /// A strategy with an unsafe drug is never named the best while there is another.
    pub fn among_safe(scenario: &Scenario, summaries: &[Summary]) -> Self {
        let safe = Summary::safe_ones(scenario, summaries);
        let place = |among_safe: usize| {
            summaries.iter().position(|summary| summary.name == safe[among_safe].name).unwrap_or(0)
        };
        match Self::of(&safe) {
            Self::Best { yardstick, best, next } => {
                Self::Best { yardstick, best: place(best), next: place(next) }
            }
            Self::Tie { yardstick, leaders } => {
                Self::Tie { yardstick, leaders: leaders.into_iter().map(place).collect() }
            }
            Self::NoneSucceeds { lowest } => Self::NoneSucceeds { lowest: place(lowest) },
            alone => alone,
        }
    }

    pub fn of(summaries: &[Summary]) -> Self {
        let ranking = Ranking::of(summaries);
        let yardstick = ranking.criterion;
        if summaries.len() < 2 {
            return Self::Alone { yardstick };
        }
        let mut order: Vec<usize> = (0..summaries.len()).collect();
        let key = |index: usize| {
            if ranking.is_by_infection_left() {
                ranking.infection_left(index)
            } else {
                -ranking.chance(index).estimate
            }
        };
        order.sort_by(|&first, &second| key(first).total_cmp(&key(second)));
        let (best, next) = (order[0], order[1]);
        if ranking.none_succeeds() {
            return Self::NoneSucceeds { lowest: best };
        }
        if ranking.is_deterministic() {
            order.retain(|&index| ranking.infection_left(index) == ranking.infection_left(best));
        } else {
            order.retain(|&index| !ranking.clearly_prefers(best, index));
        }
        if order.len() == 1 {
            Self::Best { yardstick, best, next }
        } else {
            Self::Tie { yardstick, leaders: order }
        }
    }
}
