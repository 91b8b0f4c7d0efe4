//! The choice of model, and the inputs that only one model has.
//!
//! The setting describes the place in TRANSFIL's terms. Another model is set to the same
//! baseline prevalence, unless its own section says how many mosquitoes there are.

use serde::Serialize;

use super::Vector;
use super::fields::{Fields, FromFields, default_from_fields, named};
use crate::parameter::*;
use crate::programme::Measure;
use crate::statistics::Chance;
use crate::transfil::BITES_PER_MOSQUITO;
use crate::{Cause, Problem, Scenario, demography, epifil, lymfasim};

/// The shape of exposure in Madagascar, and its three smears of 20 µl (Rajaonarifara et al. 2024).
pub(crate) const LYMFASIM_K: f64 = 0.26;
pub(crate) const LYMFASIM_BLOOD_VOLUME: f64 = 60.0;

named! {
    pub enum Model {
        Transfil = "transfil",
        Epifil = "epifil",
        Lymfasim = "lymfasim",
        MalariaLf = "malaria-lf",
    }
}

impl Model {
    /// As it is written in every language.
    pub fn title(self) -> &'static str {
        match self {
            Self::Transfil => "TRANSFIL",
            Self::Epifil => "EPIFIL",
            Self::Lymfasim => "LYMFASIM",
            Self::MalariaLf => "Malaria-LF",
        }
    }

    /// The input that says how many mosquitoes there are.
    pub fn biting(self) -> &'static Parameter {
        match self {
            Self::Transfil => &VECTOR_HOST_RATIO,
            Self::Epifil => &EPIFIL_BITING_RATE,
            Self::Lymfasim => &LYMFASIM_BITING_RATE,
            Self::MalariaLf => &MOSQUITO_DENSITY,
        }
    }

    /// The problem when infection dies out at this V:H, or at the model's own biting.
    pub(crate) fn does_not_persist(self, ratio: f64) -> Problem {
        let cause = match self {
            Self::Transfil => Cause::DoesNotPersist { ratio },
            _ => Cause::TooFewBites { model: self.title().into() },
        };
        cause.at(self.biting().path)
    }

    /// Whether every replicate is the same.
    pub fn is_deterministic(self) -> bool {
        matches!(self, Self::Epifil | Self::MalariaLf)
    }

    pub fn has_drugs(self) -> bool {
        self != Self::MalariaLf
    }

    pub fn has_ages(self) -> bool {
        self != Self::MalariaLf
    }

    /// Each model has a population of its own. One without ages is given TRANSFIL's.
    pub(crate) fn share_aged_at_least(self, years: u32) -> f64 {
        match self {
            Self::Transfil | Self::MalariaLf => demography::share_aged_at_least(years),
            Self::Epifil => epifil::share_aged_at_least(years),
            Self::Lymfasim => lymfasim::share_aged_at_least(years),
        }
    }

    /// A chance as this model can give it: without luck there is no sampling interval.
    pub(crate) fn chance(self, sampled: Chance) -> Chance {
        let Chance { estimate, .. } = sampled;
        if self.is_deterministic() { Chance { estimate, lower: estimate, upper: estimate } } else { sampled }
    }

    /// A transmission assessment survey needs antigen, and luck.
    pub fn has_surveys(self) -> bool {
        !self.is_deterministic()
    }

    pub fn measures(self) -> &'static [Measure] {
        use Measure::*;
        match self {
            Self::Transfil | Self::Lymfasim => {
                &[MfPrevalence, AntigenPrevalence, WormBurden, InfectiveLarvae]
            }
            Self::Epifil => &[MfPrevalence, MfDensity, WormBurden, InfectiveLarvae],
            Self::MalariaLf => &[MfPrevalence, MalariaPrevalence, WormBurden, InfectiveLarvae],
        }
    }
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MalariaInputs {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mosquitoes_per_person: Option<f64>,
    /// ε. Above zero, emergence follows the seasons and depends on density.
    pub seasonality: f64,
}

default_from_fields!(EpifilInputs, LymfasimInputs, MalariaInputs);

impl FromFields for EpifilInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            monthly_biting_rate: fields.optional_number(&EPIFIL_BITING_RATE),
            immunity: fields.number(&EPIFIL_IMMUNITY),
            establishment: fields.number(&EPIFIL_ESTABLISHMENT),
        }
    }
}

impl FromFields for LymfasimInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            monthly_biting_rate: fields.optional_number(&LYMFASIM_BITING_RATE),
            exposure_at_birth: fields.number(&EXPOSURE_AT_BIRTH),
            larvae_per_visitor: fields.optional_number(&LARVAE_PER_VISITOR),
        }
    }
}

impl FromFields for MalariaInputs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            mosquitoes_per_person: fields.optional_number(&MOSQUITO_DENSITY),
            seasonality: fields.number(&SEASONALITY),
        }
    }
}

impl Scenario {
    /// A setting with neither V:H nor a baseline describes no place. Another model than TRANSFIL then
    /// takes its own paper's value for each key that is not given.
    pub(super) fn take_papers_defaults(&mut self, is_given: &dyn Fn(&str) -> bool) {
        if is_given(VECTOR_HOST_RATIO.key()) || is_given(BASELINE.key()) || self.setting.is_fitted() {
            return;
        }
        let biting = match self.model {
            Model::Transfil => return,
            Model::Epifil => &mut self.epifil.monthly_biting_rate,
            Model::Lymfasim => &mut self.lymfasim.monthly_biting_rate,
            Model::MalariaLf => &mut self.malaria.mosquitoes_per_person,
        };
        biting.get_or_insert(self.model.biting().default);
        let takes = |model: Model, key: &str| self.model == model && !is_given(key);
        if takes(Model::Epifil, "vector") {
            self.setting.vector = Vector::Culex;
        }
        if takes(Model::Lymfasim, K.key()) {
            self.setting.k = LYMFASIM_K;
        }
        if takes(Model::Lymfasim, BLOOD_VOLUME.key()) {
            self.setting.blood_volume = LYMFASIM_BLOOD_VOLUME;
        }
    }

    /// V:H as the model's own section gives it, if it does.
    pub(crate) fn own_ratio(&self) -> Option<f64> {
        match self.model {
            Model::Transfil => None,
            Model::Epifil => Some(self.epifil.monthly_biting_rate? / BITES_PER_MOSQUITO),
            Model::Lymfasim => Some(self.lymfasim.monthly_biting_rate? / BITES_PER_MOSQUITO),
            Model::MalariaLf => self.malaria.mosquitoes_per_person,
        }
    }

    /// Whether the model's own section overrules the setting's baseline and V:H.
    pub fn has_own_biting(&self) -> bool {
        self.own_ratio().is_some()
    }

    /// Lets every model follow the setting again.
    pub fn forget_own_biting(&mut self) {
        self.epifil.monthly_biting_rate = None;
        self.lymfasim.monthly_biting_rate = None;
        self.malaria.mosquitoes_per_person = None;
    }
}
