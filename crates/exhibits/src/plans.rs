//! The strategies with which a fitted district opens in Compare.

use lf_core::Scenario;
use lf_core::district::DistrictFit;
use lf_core::fit::Fit;
use lf_core::scenario::{Drug, Lever, Outreach, StateAfterHistory, Strategy};
use lf_wording::Catalogue;

fn rounds(after_history: StateAfterHistory, drug: Drug, coverage: f64, frequency: f64) -> Strategy {
    let mut strategy = Strategy::named("");
    strategy.main_mda_mut(after_history).drug = drug;
    strategy.set_lever(Lever::Coverage, coverage, after_history);
    strategy.set_lever(Lever::Frequency, frequency, after_history);
    strategy
}

/// Adds a strategy of no more rounds, and names them all.
fn with_plans(mut scenario: Scenario, plans: [Strategy; 3], words: &Catalogue) -> Scenario {
    scenario.strategies = plans.into_iter().chain([Strategy::named("")]).collect();
    scenario.strategies.iter_mut().for_each(|strategy| strategy.name = words.describe(strategy));
    scenario.prepare_for_comparison();
    scenario
}

/// One village from the present on: three usual plans with its latest drug, and no more rounds.
pub fn usual_plans(fit: &Fit, words: &Catalogue) -> Scenario {
    let scenario = fit.projection(Vec::new());
    let plan = |(coverage, frequency)| {
        rounds(scenario.state_after_history(), fit.district.drug(), coverage, frequency)
    };
    let plans = [(0.65, 1.0), (0.8, 1.0), (0.65, 2.0)].map(plan);
    with_plans(scenario, plans, words)
}

/// A district from the present on: carrying on at its recent coverage, treating twice a year,
/// reaching half of the never-treated from next year, and no more rounds.
pub fn district_plans(fit: &DistrictFit, words: &Catalogue) -> Scenario {
    let scenario = fit.projection(Vec::new());
    let (after_history, drug) = (scenario.state_after_history(), fit.timeline.drug());
    let mut plans = [1.0, 2.0, 1.0]
        .map(|frequency| rounds(after_history, drug, fit.timeline.coverage_ahead(drug), frequency));
    let mut outreach = Outreach::default();
    outreach.start_month = after_history.month + 12;
    plans[2].outreach = Some(outreach);
    with_plans(scenario, plans, words)
}
