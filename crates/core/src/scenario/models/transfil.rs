//! What is true of TRANSFIL. Its inputs are the setting itself.

use super::Description;
use crate::parameter::VECTOR_HOST_RATIO;
use crate::scenario::Measure::*;
use crate::scenario::VILLAGES_PER_DISTRICT;
use crate::{Note, Scenario, demography};

pub static DESCRIPTION: Description = Description {
    title: "TRANSFIL",
    is_stochastic: true,
    has_drugs: true,
    has_ages: true,
    has_aedes: true,
    share_aged_at_least: demography::transfil::share_aged_at_least,
    measures: [MfPrevalence, AntigenPrevalence, WormBurden, InfectiveLarvae],
    omits: &[],
    assumptions: &["model", "community", "bites", "drugs", "nets", "uncertainty"],
    bytes_per_person: |scenario, ratio| {
        64.0 + 5.0 * scenario.setting.rates.with_vector(scenario.setting.vector).most_worms_per_person(ratio)
    },
    most_replicates_compared: u32::MAX,
    biting: &VECTOR_HOST_RATIO,
    own_biting: None,
    take_papers_setting: |_, _| {},
    note,
};

fn note(Scenario { setting, .. }: &Scenario) -> Option<Note> {
    if setting.is_district() {
        let districts = setting.typical_villages.len();
        return Some(Note::FittedVillages { districts, villages: VILLAGES_PER_DISTRICT });
    }
    setting.is_fitted().then_some(Note::FittedPairs { pairs: setting.fitted.len() })
}
