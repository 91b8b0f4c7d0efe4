//! The strategies with which a fitted district opens in Compare.

use lf_core::Scenario;
use lf_core::district::DistrictFit;
use lf_core::fit::Fit;
use lf_wording::Catalogue;

/// Gives each of a district's usual plans a name that says what it does.
pub fn name_plans(scenario: &mut Scenario, words: &Catalogue) {
    let names = words.describe_all(scenario);
    scenario.strategies.iter_mut().zip(names).for_each(|(strategy, name)| strategy.name = name);
}

fn named(mut scenario: Scenario, words: &Catalogue) -> Scenario {
    name_plans(&mut scenario, words);
    scenario
}

/// As [`district_plans`], for records that were fitted as one village.
pub fn usual_plans(fit: &Fit, words: &Catalogue) -> Scenario {
    named(fit.plans(), words)
}

/// A district from the present on, with the plans that its stage calls for.
pub fn district_plans(fit: &DistrictFit, words: &Catalogue) -> Scenario {
    named(fit.plans(), words)
}
