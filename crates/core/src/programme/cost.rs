//! What a strategy uses in the real district, and its present cost.
//!
//! Only the future is counted: the history is already paid for.

use serde::{Deserialize, Serialize};

use super::unit_cost::cost_multiple;
use super::{EventLog, Stage};
use crate::scenario::Strategy;
use crate::{Month, Scenario};

/// Quantities, and costs in US dollars, which are discounted unless the scenario asks for cash.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CostBreakdown {
    pub rounds: f64,
    pub treatments: f64,
    pub surveys: f64,
    pub nets: f64,
    pub treatment_cost: f64,
    pub survey_cost: f64,
    pub net_cost: f64,
    pub larval_control_cost: f64,
}

impl CostBreakdown {
    pub fn total_cost(&self) -> f64 {
        self.treatment_cost + self.survey_cost + self.net_cost + self.larval_control_cost
    }
}

/// The mean bill over replicates.
pub fn cost_breakdown<'a>(
    scenario: &Scenario,
    strategy: &Strategy,
    event_logs: impl ExactSizeIterator<Item = &'a EventLog>,
) -> CostBreakdown {
    let costs = &scenario.costs;
    let (present, end) = (scenario.present_month(), scenario.end_month());
    let first_own_month = scenario.first_free_month();
    let monthly_discount =
        if costs.in_cash { 1.0 } else { libm::pow(1.0 + costs.discount_rate, -1.0 / 12.0) };
    let mut worth = vec![1.0; end as usize + 1];
    for month in present as usize + 1..worth.len() {
        worth[month] = worth[month - 1] * monthly_discount;
    }
    let people = f64::from(costs.district_population);
    let rules = scenario.rules_under(strategy);
    let units = f64::from(rules.evaluation_units(costs.district_population));

    // Each month's is worked out when a round first falls in it.
    let mut unit_costs = vec![None; worth.len()];

    let mut bill = CostBreakdown::default();
    let replicates = event_logs.len().max(1) as f64;
    for event_log in event_logs {
        for round in event_log
            .rounds
            .iter()
            .filter(|round| round.month >= first_own_month && round.share_treated > 0.0)
        {
            let treated = people * f64::from(round.share_treated);
            bill.rounds += 1.0;
            bill.treatments += treated;
            let unit_cost = *unit_costs[round.month as usize]
                .get_or_insert_with(|| costs.per_treatment * cost_multiple(scenario, strategy, round.month));
            bill.treatment_cost += treated * unit_cost * worth[round.month as usize];
        }
        for survey in &event_log.surveys {
            let price = if survey.stage == Stage::PreTas { costs.per_pre_tas } else { costs.per_tas };
            bill.surveys += units;
            bill.survey_cost +=
                units * price * rules.price_multiple(survey.stage) * worth[survey.month as usize];
        }
    }
    for sum in [
        &mut bill.rounds,
        &mut bill.treatments,
        &mut bill.treatment_cost,
        &mut bill.surveys,
        &mut bill.survey_cost,
    ] {
        *sum /= replicates;
    }

    let parts = scenario.parts(strategy);
    let nets = parts.iter().flat_map(|(start, part)| {
        part.nets.iter().map(move |nets| (start + nets.start_month, nets.coverage))
    });
    // The nets that a real district already has, or is assumed to have, are no cost of an LF plan.
    let in_use = scenario.history.nets.last().filter(|_| scenario.setting.is_district());
    let in_use = in_use.map_or(0.0, |nets| nets.coverage);
    for (from, until, coverage) in spans(nets.collect(), end) {
        for campaign in
            (from..until).step_by(costs.net_life_months as usize).filter(|&month| month >= first_own_month)
        {
            let bought = people * (coverage - in_use).max(0.0) / costs.people_per_net;
            bill.nets += bought;
            bill.net_cost += bought * costs.per_net * worth[campaign as usize];
        }
    }
    let larval = parts.iter().flat_map(|(start, part)| {
        part.vector_reduction.iter().map(move |change| (start + change.start_month, change.reduction))
    });
    for (from, until, _) in
        spans(larval.collect(), end).into_iter().filter(|&(.., reduction)| reduction > 0.0)
    {
        let months: f64 = (from.max(present)..until).map(|month| worth[month as usize]).sum();
        bill.larval_control_cost += people * costs.larval_control_per_person_year * months / 12.0;
    }
    bill
}

/// Turns changes of level into (from, until, level), cut at `end`.
fn spans(mut changes: Vec<(Month, f64)>, end: Month) -> Vec<(Month, Month, f64)> {
    changes.retain(|&(month, _)| month < end);
    changes.sort_by_key(|&(month, _)| month);
    changes.dedup_by_key(|&mut (_, level)| level);
    let ends = changes.iter().skip(1).map(|&(month, _)| month).chain([end]);
    changes.iter().zip(ends).map(|(&(from, level), until)| (from, until, level)).collect()
}
