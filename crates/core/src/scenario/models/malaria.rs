//! What is true of the model of malaria with LF, and the inputs that only it has.

use serde::Serialize;

use super::{Description, OwnBiting};
use crate::parameter::*;
use crate::scenario::Measure::*;
use crate::scenario::fields::{Fields, FromFields, default_from_fields};
use crate::scenario::omissions::Omission::*;
use crate::{Note, demography};

pub static DESCRIPTION: Description = Description {
    title: "Malaria-LF",
    is_stochastic: false,
    has_drugs: false,
    has_ages: false,
    has_aedes: false,
    // With no ages of its own, it is given TRANSFIL's.
    share_aged_at_least: demography::transfil::share_aged_at_least,
    measures: [MfPrevalence, MalariaPrevalence, WormBurden, InfectiveLarvae],
    omits: &[Rounds, Culex, Importation, Visitors, FittedPairs, Villages, SurveyAges, Rates, MfOutput],
    assumptions: &["malaria-lf", "nets"],
    bytes_per_person: |_, _| 1.0,
    most_replicates_compared: u32::MAX,
    biting: &MOSQUITO_DENSITY,
    own_biting: Some(OwnBiting {
        get: |scenario| scenario.malaria.mosquitoes_per_person,
        get_mut: |scenario| &mut scenario.malaria.mosquitoes_per_person,
        is_monthly_rate: false,
        first_guess: |_| 1.0,
        highest: None,
        adjust_to_biting: |_, _| {},
        may_change_k: false,
    }),
    take_papers_setting: |_, _| {},
    note: |scenario| Some(Note::MalariaInputs { mosquitoes: scenario.malaria.mosquitoes_per_person? }),
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MalariaInputs {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mosquitoes_per_person: Option<f64>,
    /// ε. Above zero, emergence follows the seasons and depends on density.
    pub seasonality: f64,
}

default_from_fields!(MalariaInputs);

impl FromFields for MalariaInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            mosquitoes_per_person: fields.optional_number(&MOSQUITO_DENSITY),
            seasonality: fields.number(&SEASONALITY),
        }
    }
}
