//! The one measure of success, and the choice of the leading strategies by it.
//!
//! A replicate *succeeds* if its mf prevalence is under the threshold at the start of the goal's year, and of
//! every later year of the run. Nothing else ranks strategies. These are all the chances that results report:
//!
//! | Name | The chance of |
//! |---|---|
//! | `success` | Success, as above |
//! | `success_by_year` | The same, for each year that the goal could have |
//! | `under_by_year`, `under_at_end` | Being under the threshold in one year, whatever follows |
//! | `under_after_last_round`, `eliminated`, `resurgence`, `late_decline`, `not_reached` | The outcomes of Irvine et al. (2015), which count from a strategy's own last round |
//! | `stopped_by_year`, `stopped_then_resurged`, `restarted` | What happens where surveys end treatment |

use serde::Serialize;

use super::Summary;
use crate::deprecated::results::RankingCriterion;
use crate::scenario::Strategy;
use crate::statistics::{Chance, PairedDifference};
use crate::{Month, Scenario};

/// From this chance, success is called likely.
pub const LIKELY: f64 = 0.5;
/// Two chances tie only if their difference is surely smaller than this.
const WIDEST_TIE: f64 = 0.05;
/// A strategy is called the cheapest only if the others cost this many times as much.
const CLEARLY_DEARER: f64 = 1.02;

/// Smaller gaps in prevalence would matter to nobody, even where they are certain.
pub fn is_clearly_less_infection(prevalence: f64, other: f64) -> bool {
    other - prevalence > 0.0005 && other > 1.1 * prevalence
}

/// Why a strategy is never recommended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Exclusion {
    UnsafeDrug,
    /// It gives fewer rounds than a failed survey calls for, or none where the surveys have not yet allowed a stop.
    RoundsOwed,
}

impl Exclusion {
    pub fn of(scenario: &Scenario, strategy: &Strategy) -> Option<Self> {
        let rounds: u32 = strategy.treating_mda().map(|mda| mda.rounds).sum();
        let is_open_ended = strategy.stop_by_surveys && strategy.treating_mda().next().is_some();
        if !scenario.is_safe(strategy) {
            return Some(Self::UnsafeDrug);
        }
        let must_treat = scenario.standing.is_some_and(|standing| standing.stage.needs_treatment());
        (!is_open_ended && rounds < scenario.rounds_owed.max(must_treat.into())).then_some(Self::RoundsOwed)
    }
}

/// For each replicate, the month from which it stays under the threshold, if there is one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Successes {
    pub under_from: Vec<Option<Month>>,
    pub goal: Month,
}

impl Successes {
    /// Whether each replicate succeeds, if the goal's year starts in `month`.
    fn with_goal(&self, month: Month) -> impl Iterator<Item = bool> {
        self.under_from.iter().map(move |from| from.is_some_and(|from| from <= month))
    }

    pub fn chance(&self, month: Month) -> Chance {
        Chance::of(self.with_goal(month).filter(|&succeeds| succeeds).count(), self.under_from.len())
    }
}

/// Sets one scenario's strategies against each other. They are named by their place in it.
#[derive(Clone, Copy)]
pub struct Ranking<'a> {
    summaries: &'a [Summary],
    /// It no longer decides anything.
    #[doc(hidden)]
    pub criterion: RankingCriterion,
}

impl<'a> Ranking<'a> {
    pub fn of(summaries: &'a [Summary]) -> Self {
        Self { summaries, criterion: RankingCriterion::of(summaries) }
    }

    pub fn chance(self, strategy: usize) -> Chance {
        self.summaries[strategy].success
    }

    /// The strategies that are safe and allowed.
    pub fn candidates(self) -> impl Iterator<Item = usize> {
        (0..self.summaries.len()).filter(move |&strategy| self.summaries[strategy].excluded.is_none())
    }

    /// The earliest goal with which a strategy would be likely to succeed.
    pub fn likely_from(self, strategy: usize) -> Option<Month> {
        let mut years = self.summaries[strategy].success_by_year.iter();
        years.find(|year| year.chance.estimate >= LIKELY).map(|year| year.month)
    }

    pub fn none_is_likely(self) -> bool {
        self.candidates().all(|strategy| self.chance(strategy).estimate < LIKELY)
    }

    /// Whether no candidate gets there in any year, so that only the infection left tells them apart.
    pub fn is_by_infection_left(self) -> bool {
        self.candidates().all(|strategy| self.likely_from(strategy).is_none())
    }

    /// The candidates, from the highest chance of success.
    pub fn order(self) -> Vec<usize> {
        let mut order: Vec<usize> = self.candidates().collect();
        order.sort_by(|&first, &second| self.chance(second).estimate.total_cmp(&self.chance(first).estimate));
        order
    }

    /// The candidate with the highest chance, and those within sampling noise of it.
    pub fn leaders(self) -> Vec<usize> {
        let order = self.order();
        order.iter().copied().filter(|&other| self.difference(order[0], other).lower <= 0.0).collect()
    }

    /// The candidate that gets there first or, if none does, that leaves the least infection.
    pub fn nearest(self) -> Option<usize> {
        let year = |strategy: usize| self.likely_from(strategy).unwrap_or(Month::MAX);
        self.candidates().min_by(|&first, &second| {
            year(first)
                .cmp(&year(second))
                .then(self.infection_left(first).total_cmp(&self.infection_left(second)))
        })
    }

    /// Strategies run on the same communities, so they are compared community by community.
    pub fn difference(self, strategy: usize, other: usize) -> PairedDifference {
        self.difference_with_goal(self.summaries[strategy].successes.goal, strategy, other)
    }

    fn difference_with_goal(self, month: Month, strategy: usize, other: usize) -> PairedDifference {
        let successes = |strategy: usize| self.summaries[strategy].successes.with_goal(month);
        let Chance { lower, upper, .. } = self.chance(strategy);
        // Only a deterministic model leaves no interval.
        if lower == upper {
            let gap =
                f64::from(successes(strategy).all(|met| met)) - f64::from(successes(other).all(|met| met));
            return PairedDifference { lower: gap, upper: gap };
        }
        PairedDifference::of(successes(strategy).zip(successes(other)))
    }

    /// By the chance of success. Where no candidate is likely to succeed and the chances do not separate
    /// these two, it goes by which gets there first, and failing that by the infection left.
    pub fn clearly_prefers(self, strategy: usize, other: usize) -> bool {
        let PairedDifference { lower, upper } = self.difference(strategy, other);
        if lower > 0.0 || upper < 0.0 || !self.none_is_likely() {
            return lower > 0.0;
        }
        match (self.likely_from(strategy), self.likely_from(other)) {
            (Some(month), later) if later.is_none_or(|later| later > month) => {
                self.difference_with_goal(month, strategy, other).lower > 0.0
            }
            (None, None) => {
                is_clearly_less_infection(self.infection_left(strategy), self.infection_left(other))
            }
            _ => false,
        }
    }

    /// Each candidate that is clearly preferred to another, with that other.
    pub fn preferences(self) -> Vec<[usize; 2]> {
        let pairs = self.candidates().flat_map(|better| self.candidates().map(move |worse| [better, worse]));
        pairs.filter(|&[better, worse]| self.clearly_prefers(better, worse)).collect()
    }

    /// Whether they are known to be alike, and not merely hard to tell apart with so few communities.
    pub fn is_true_tie(self, strategy: usize, other: usize) -> bool {
        let difference = self.difference(strategy, other);
        -WIDEST_TIE < difference.lower && difference.upper < WIDEST_TIE
    }

    /// The one of these that plainly costs least, if there is one.
    pub fn cheapest(self, strategies: &[usize]) -> Option<usize> {
        let undercuts =
            |one: usize, other: usize| other == one || self.cost(other) > CLEARLY_DEARER * self.cost(one);
        strategies.iter().copied().find(|&one| strategies.iter().all(|&other| undercuts(one, other)))
    }

    /// Of the candidates that stop by surveys, the cheapest of those that stop soonest, and its middle year.
    pub fn soonest_to_stop(self) -> Option<(usize, u32)> {
        let year =
            |strategy: usize| Some((strategy, self.summaries[strategy].stopping.as_ref()?.median_year?));
        self.candidates().filter_map(year).min_by(|first, second| {
            first.1.cmp(&second.1).then(self.cost(first.0).total_cmp(&self.cost(second.0)))
        })
    }

    fn cost(self, strategy: usize) -> f64 {
        self.summaries[strategy].bill.total_cost()
    }

    fn infection_left(self, strategy: usize) -> f64 {
        self.summaries[strategy].mf_prevalence_at_end
    }
}
