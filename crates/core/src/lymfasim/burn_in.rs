//! Brings a community to its baseline, and says how much memory that takes.

use super::{Lymfasim, Parameters, Visitors};
use crate::parameter::BITES_PER_MOSQUITO;
use crate::programme::{EndemicCommunity, THRESHOLD};
use crate::random::Origin;
use crate::scenario::{Model, Transmission};
use crate::{Ages, Community, Month, Scenario};

const BURN_IN_YEARS: Month = 150;

impl Lymfasim {
    /// The community at its baseline, whether or not infection has lasted.
    pub(super) fn burnt_in(parameters: &Parameters, origin: Origin) -> Self {
        let mut community = Self::new(parameters, -12 * BURN_IN_YEARS, origin);
        (0..BURN_IN_YEARS).for_each(|_| community.advance_year());
        community
    }

    fn burnt_in_unless_it_dies_out(parameters: &Parameters, origin: Origin) -> Option<Self> {
        let mut community = Self::new(parameters, -12 * BURN_IN_YEARS, origin);
        for _ in 0..BURN_IN_YEARS {
            community.advance_year();
            if community.has_died_out() {
                return None;
            }
        }
        Some(community)
    }
}

impl EndemicCommunity for Lymfasim {
    fn at_baseline(scenario: &Scenario, _: Transmission, replicate: u32) -> Option<(Self, Origin)> {
        let (parameters, surveyed) =
            (Parameters::of(scenario), Ages::at_least(scenario.setting.survey_min_age));
        if scenario.setting.keep_died_out {
            let origin = Origin { seed: scenario.seed, replicate, attempt: 0 };
            let mut community = Self::burnt_in(&parameters, origin);
            community.visitors = Visitors::of(scenario);
            return Some((community, origin));
        }
        // Large communities are slow to try, and differ little from one another.
        let attempts = (200_000 / scenario.setting.population).clamp(10, 40);
        (0..attempts).find_map(|attempt| {
            let origin = Origin { seed: scenario.seed, replicate, attempt };
            let mut community = Self::burnt_in_unless_it_dies_out(&parameters, origin)?;
            community.visitors = Visitors::of(scenario);
            (community.tally(surveyed).mf_prevalence() >= THRESHOLD).then_some((community, origin))
        })
    }

    fn bytes(&self) -> usize {
        self.bytes_held()
    }
}

/// Roughly, and on the high side, the memory that one community of the scenario takes for each person at
/// this biting rate. It allows for the scenario's visitors, but not for lists that have room to spare.
pub fn bytes_per_person(scenario: &Scenario, monthly_biting_rate: f64) -> f64 {
    (Model::Lymfasim.description().bytes_per_person)(
        scenario,
        monthly_biting_rate / BITES_PER_MOSQUITO.default,
    )
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_estimate_of_memory_is_within_a_factor_of_two() {
        let migration = json!({ "visitors": 0.5, "mf_prevalence": 1 });
        for (biting_rate, larvae) in [(550.0, 0), (10_000.0, 0), (10_000.0, 100)] {
            let scenario = Scenario::from_value(&json!({
                "version": 1, "strategies": [{}],
                "setting": { "population": 1000, "k": 1, "migration": migration },
                "lymfasim": { "larvae_per_visitor": larvae },
            }))
            .unwrap();
            let parameters = Parameters { monthly_biting_rate: biting_rate, ..Parameters::madagascar(1000) };
            let mut community = Lymfasim::burnt_in(&parameters, Origin { seed: 1, replicate: 0, attempt: 0 });
            community.visitors = Visitors::of(&scenario).filter(|visitors| visitors.larvae > 0.0);
            (0..20).for_each(|_| community.advance_year());
            let ratio = community.bytes() as f64 / (1000.0 * bytes_per_person(&scenario, biting_rate));
            assert!((0.5..2.0).contains(&ratio), "{biting_rate}, {larvae}: {ratio}");
        }
    }
}
