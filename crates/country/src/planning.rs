//! National plans: by rule, and by what a budget buys.

use lf_core::country::{DistrictStrategy, Frontier, Offer, Rule, Tablets, Totals};
use lf_core::executor::finish_now;
use lf_core::scenario::Named;

use crate::{National, Row};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PlanKind {
    Rule(Rule),
    Budget,
}

impl PlanKind {
    pub fn name(self) -> &'static str {
        if let Self::Rule(rule) = self { rule.name() } else { "budget" }
    }
}

/// Its lists are in the country's own order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    pub kind: PlanKind,
    pub strategies: Vec<DistrictStrategy>,
    /// `None` for a district that was not assessed.
    pub by_district: Vec<Option<Totals>>,
    pub totals: Totals,
    /// For the first year. It needs no model, so it includes the districts that were not assessed.
    pub order: Tablets,
}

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
    fn totals(&self, row: Row, strategy: DistrictStrategy) -> Option<Totals> {
        Totals::of(row.district, row.assessment?, strategy, self.choices.prices)
    }

    fn plan(&self, kind: PlanKind, strategies: Vec<DistrictStrategy>) -> Plan {
        let mut plan = Plan {
            kind,
            strategies,
            by_district: Vec::new(),
            totals: Totals::default(),
            order: Tablets::default(),
        };
        for (row, &strategy) in self.rows().into_iter().zip(&plan.strategies) {
            let own = self.totals(row, strategy);
            own.iter().for_each(|own| plan.totals.add(own));
            plan.by_district.push(own);
            plan.order.add(row.district.tablet_order(strategy), 1.0);
        }
        plan
    }

    fn by_rule(&self, rule: Rule) -> Vec<DistrictStrategy> {
        let is_high =
            |row: Row| row.assessment.is_some_and(|assessment| assessment.risk >= self.choices.high_risk);
        self.rows()
            .into_iter()
            .map(|row| self.exception(row).unwrap_or_else(|| rule.strategy(row.district, is_high(row))))
            .collect()
    }

    /// Carrying on comes first. IDA is left out where it would change nothing, and so is every other rule where there are no surveys.
    pub fn plans(&self, budgeting: Option<&Budgeting>) -> Vec<Plan> {
        let carrying_on = self.by_rule(Rule::CarryOn);
        let mut plans = Vec::new();
        for &rule in Rule::ALL.iter().filter(|&&rule| rule == Rule::CarryOn || self.has_surveys()) {
            let strategies = self.by_rule(rule);
            if rule != Rule::IdaWhereSafe || strategies != carrying_on {
                plans.push(self.plan(PlanKind::Rule(rule), strategies));
            }
        }
        let within = |(budgeting, budget): (&Budgeting, f64)| {
            budgeting.treating_all.best_within(budget).or_else(|| budgeting.leaving_some.best_within(budget))
        };
        plans.extend(
            budgeting
                .zip(self.choices.budget)
                .and_then(within)
                .map(|strategies| self.plan(PlanKind::Budget, strategies)),
        );
        plans
    }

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
