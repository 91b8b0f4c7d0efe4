//! The best use of one budget for fifteen years.

use lf_core::country::{DistrictStrategy, Frontier, Offer};
use lf_core::executor::finish_now;

use crate::{National, Row};

/// Every way of spending, of which one suits a given budget.
#[derive(Clone, Debug, PartialEq)]
pub struct Budgeting {
    /// No district that needs treatment goes without it, unless the user says so.
    treating_all: Search,
    /// For a budget that cannot pay for that.
    leaving_some: Search,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Search {
    /// For each district, the strategy behind each offer.
    strategies: Vec<Vec<DistrictStrategy>>,
    frontier: Frontier,
}

impl Search {
    fn best_within(&self, budget: f64) -> Option<Vec<DistrictStrategy>> {
        Some(
            self.frontier
                .best_within(budget)?
                .into_iter()
                .zip(&self.strategies)
                .map(|(place, offered)| offered[place])
                .collect(),
        )
    }
}

impl Budgeting {
    pub(crate) fn best_within(&self, budget: f64) -> Option<Vec<DistrictStrategy>> {
        self.treating_all.best_within(budget).or_else(|| self.leaving_some.best_within(budget))
    }
    /// The best that each sum buys while every district in need is treated, from the least that this costs.
    pub fn curve(&self) -> &[Offer] {
        self.treating_all.frontier.combinations()
    }

    /// The same for smaller sums.
    pub fn curve_below(&self) -> &[Offer] {
        let all = self.leaving_some.frontier.combinations();
        &all[..all.partition_point(|offer| offer.cost < self.curve()[0].cost)]
    }
}

impl National {
    /// The strategies among which a budget may choose for a district. One in need goes without only when money is too short for all.
    fn offered(&self, row: Row, is_short: bool) -> Vec<DistrictStrategy> {
        let is_offered = |&strategy: &DistrictStrategy| {
            is_short || strategy != DistrictStrategy::NoRounds || !row.district.status.needs_treatment()
        };
        match (self.exception(row), row.assessment) {
            (Some(chosen), _) => vec![chosen],
            (None, None) => vec![row.district.carrying_on()],
            (None, Some(_)) => row.district.usual_strategies().into_iter().filter(is_offered).collect(),
        }
    }

    /// `None` until every district has been assessed, or if none can be.
    pub fn budgeting(&self) -> Option<Budgeting> {
        finish_now(self.budgeting_with_pauses(async || {}))
    }

    /// The same, but it awaits `pause` after each district, so that a page can stay responsive.
    pub async fn budgeting_with_pauses(&self, pause: impl AsyncFn()) -> Option<Budgeting> {
        if !(self.has_surveys() && self.is_complete()) {
            return None;
        }
        let mut budgeting = Budgeting { treating_all: Search::default(), leaving_some: Search::default() };
        for row in self.rows() {
            let offer = |&strategy: &DistrictStrategy| {
                let totals = self.totals(row, strategy).unwrap_or_default();
                Offer { cost: totals.cost().mean, benefit: self.choices.aim.of(&totals) }
            };
            for (search, is_short) in
                [(&mut budgeting.treating_all, false), (&mut budgeting.leaving_some, true)]
            {
                let offered = self.offered(row, is_short);
                search.frontier.add(&offered.iter().map(offer).collect::<Vec<_>>());
                search.strategies.push(offered);
            }
            pause().await;
        }
        Some(budgeting)
    }
}
