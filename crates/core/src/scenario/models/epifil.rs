//! What is true of EPIFIL, and the inputs that only it has.

use serde::Serialize;

use super::{Description, OwnBiting};
use crate::parameter::*;
use crate::scenario::Measure::*;
use crate::scenario::Vector;
use crate::scenario::fields::{Fields, FromFields, default_from_fields};
use crate::scenario::omissions::Omission::*;
use crate::statistics::round_to_figures;
use crate::{Note, Scenario, demography};

/// Immunity lets prevalence rise only with the logarithm of the biting. Beyond
/// this many bites a month, immunity is weakened in proportion instead.
const MOST_BITES: f64 = 10_000.0;

pub static DESCRIPTION: Description = Description {
    title: "EPIFIL",
    is_stochastic: false,
    has_drugs: true,
    has_ages: true,
    has_aedes: false,
    share_aged_at_least: demography::epifil::share_aged_at_least,
    measures: [MfPrevalence, MfDensity, WormBurden, InfectiveLarvae],
    omits: &[
        WhoIsMissed,
        StoppingSurveys,
        NetsKilling,
        Anopheles,
        Importation,
        Visitors,
        FittedPairs,
        Villages,
        FieldBiology,
        Rates,
        MfOutput,
    ],
    assumptions: &["epifil", "nets"],
    bytes_per_person: |_, _| 1.0,
    most_replicates_compared: u32::MAX,
    biting: &EPIFIL_BITING_RATE,
    own_biting: Some(OwnBiting {
        get: |scenario| scenario.epifil.monthly_biting_rate,
        get_mut: |scenario| &mut scenario.epifil.monthly_biting_rate,
        is_monthly_rate: true,
        first_guess: |_| 1.0,
        highest: Some(1e4 * MOST_BITES),
        adjust_to_biting: weaken_immunity,
        may_change_k: false,
    }),
    take_papers_setting: |setting, is_given| {
        if !is_given("vector") {
            setting.vector = Vector::Culex;
        }
    },
    note: |Scenario { epifil, .. }| {
        Some(Note::EpifilInputs { bites: epifil.monthly_biting_rate?, immunity: epifil.immunity })
    },
};

fn weaken_immunity(Scenario { epifil, .. }: &mut Scenario, biting: f64) {
    epifil.monthly_biting_rate = Some(biting.min(MOST_BITES));
    epifil.immunity = round_to_figures(epifil.immunity * (MOST_BITES / biting).min(1.0), 5);
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct EpifilInputs {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monthly_biting_rate: Option<f64>,
    /// β, per worm-year.
    pub immunity: f64,
    /// s2: the share of entering larvae that become adults.
    pub establishment: f64,
}

default_from_fields!(EpifilInputs);

impl FromFields for EpifilInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            monthly_biting_rate: fields.optional_number(&EPIFIL_BITING_RATE),
            immunity: fields.number(&EPIFIL_IMMUNITY),
            establishment: fields.number(&EPIFIL_ESTABLISHMENT),
        }
    }
}
