//! What is true of LYMFASIM, and the inputs that only it has.

use serde::Serialize;

use super::{Description, OwnBiting};
use crate::parameter::*;
use crate::scenario::Measure::*;
use crate::scenario::fields::{Fields, FromFields, default_from_fields};
use crate::scenario::omissions::Omission::*;
use crate::{Note, Scenario, demography};

/// The shape of exposure in Madagascar, and its three smears of 20 µl (Rajaonarifara et al. 2024).
pub(crate) const LYMFASIM_K: f64 = 0.26;
pub(crate) const LYMFASIM_BLOOD_VOLUME: f64 = 60.0;

pub static DESCRIPTION: Description = Description {
    title: "LYMFASIM",
    is_stochastic: true,
    has_drugs: true,
    has_ages: true,
    has_aedes: false,
    share_aged_at_least: demography::lymfasim::share_aged_at_least,
    measures: [MfPrevalence, AntigenPrevalence, WormBurden, InfectiveLarvae],
    omits: &[
        NetsWithTreatment,
        NetsKilling,
        Culex,
        Importation,
        RoundingDown,
        FittedPairs,
        Villages,
        FieldBiology,
        Rates,
        MfOutput,
    ],
    assumptions: &["lymfasim", "nets", "uncertainty"],
    bytes_per_person: |scenario, ratio| bytes_per_person(scenario, ratio * BITES_PER_MOSQUITO.default),
    // It is the slowest of the models.
    most_replicates_compared: 100,
    biting: &LYMFASIM_BITING_RATE,
    own_biting: Some(OwnBiting {
        get: |scenario| scenario.lymfasim.monthly_biting_rate,
        get_mut: |scenario| &mut scenario.lymfasim.monthly_biting_rate,
        is_monthly_rate: true,
        // Uneven bites bring mates together, so fewer are needed.
        first_guess: |k| 2.0 * k.min(1.0).sqrt(),
        highest: None,
        adjust_to_biting: |_, _| {},
        // It has no importation to keep a low prevalence up.
        may_change_k: true,
    }),
    take_papers_setting: |setting, is_given| {
        if !is_given(K.key()) {
            setting.k = LYMFASIM_K;
        }
        if !is_given(BLOOD_VOLUME.key()) {
            setting.blood_volume = LYMFASIM_BLOOD_VOLUME;
        }
    },
    note: |Scenario { lymfasim, setting, .. }| {
        Some(Note::LymfasimInputs { bites: lymfasim.monthly_biting_rate?, k: setting.k })
    },
};

/// In round figures, on the high side. A test in `lymfasim/burn_in.rs` compares it with real communities.
fn bytes_per_person(scenario: &Scenario, monthly_biting_rate: f64) -> f64 {
    const BYTES_WITHOUT_WORMS: f64 = 70.0;
    const BYTES_PER_LARVA_A_MONTH: f64 = 0.043;
    const MOST_LARVAE_FROM_A_RESIDENT: f64 = 1.7;
    let per_visitor = scenario.lymfasim.larvae_per_visitor.unwrap_or(MOST_LARVAE_FROM_A_RESIDENT);
    let infected_visitors =
        scenario.setting.migration.map_or(0.0, |visits| visits.visitors * visits.mf_prevalence);
    let larvae = MOST_LARVAE_FROM_A_RESIDENT + 0.7 * infected_visitors * per_visitor;
    BYTES_WITHOUT_WORMS + BYTES_PER_LARVA_A_MONTH * monthly_biting_rate * larvae
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LymfasimInputs {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monthly_biting_rate: Option<f64>,
    /// As a share of an adult's.
    pub exposure_at_birth: f64,
    /// In place of the uptake at the visitors' mf density.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub larvae_per_visitor: Option<f64>,
}

default_from_fields!(LymfasimInputs);

impl FromFields for LymfasimInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            monthly_biting_rate: fields.optional_number(&LYMFASIM_BITING_RATE),
            exposure_at_birth: fields.number(&EXPOSURE_AT_BIRTH),
            larvae_per_visitor: fields.optional_number(&LARVAE_PER_VISITOR),
        }
    }
}
