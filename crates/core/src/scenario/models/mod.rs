//! The choice of model, and one description of each that all other code reads.
//!
//! The setting describes the place in TRANSFIL's terms. Another model is set to the same
//! baseline prevalence, unless its own section says how many mosquitoes there are.

mod epifil;
mod lymfasim;
mod malaria;
mod transfil;

pub use self::epifil::EpifilInputs;
pub use self::lymfasim::LymfasimInputs;
pub(crate) use self::lymfasim::{LYMFASIM_BLOOD_VOLUME, LYMFASIM_K};
pub use self::malaria::MalariaInputs;
use super::omissions::Omission;
use super::{MEASURES_PER_MODEL, Measure, Named, Setting};
use crate::named::named;
use crate::parameter::{BASELINE, BITES_PER_MOSQUITO, Parameter, VECTOR_HOST_RATIO};
use crate::statistics::Chance;
use crate::{Cause, Note, Problem, Scenario};

named! {
    pub enum Model {
        Transfil = "transfil",
        Epifil = "epifil",
        Lymfasim = "lymfasim",
        MalariaLf = "malaria-lf",
    }
}

/// Says whether a file gives this key of the setting.
type IsGiven<'a> = &'a dyn Fn(&str) -> bool;

/// All that the rest of the program needs to know about a model, apart from how to run it.
#[non_exhaustive]
pub struct Description {
    /// As it is written in every language.
    pub title: &'static str,
    /// Whether replicates differ by chance.
    pub is_stochastic: bool,
    pub has_drugs: bool,
    pub has_ages: bool,
    /// A model without it refuses such a scenario, as its own mosquito would be stopped by nets.
    pub has_aedes: bool,
    pub(crate) share_aged_at_least: fn(years: u32) -> f64,
    pub measures: [Measure; MEASURES_PER_MODEL],
    /// The parts of a scenario that it cannot express, or only roughly.
    pub(crate) omits: &'static [Omission],
    /// Attributes of the catalogue's message `assumptions`.
    pub assumptions: &'static [&'static str],
    /// Roughly, the memory that a community takes for each person.
    pub bytes_per_person: fn(&Scenario, vector_host_ratio: f64) -> f64,
    /// When the models are run side by side.
    pub most_replicates_compared: u32,
    /// The input that says how many mosquitoes there are.
    pub biting: &'static Parameter,
    /// `None` if that input is the setting's V:H.
    pub(crate) own_biting: Option<OwnBiting>,
    /// For a setting that describes no place: fills in its paper's values for the keys that are not given.
    take_papers_setting: fn(&mut Setting, IsGiven),
    /// Says with what inputs it was run.
    pub(crate) note: fn(&Scenario) -> Option<Note>,
}

/// A model's own biting input, and how to search for the value that gives a wanted prevalence.
pub(crate) struct OwnBiting {
    get: fn(&Scenario) -> Option<f64>,
    pub get_mut: fn(&mut Scenario) -> &mut Option<f64>,
    /// Otherwise it counts mosquitoes for each person.
    is_monthly_rate: bool,
    /// As a multiple of the input's default.
    pub first_guess: fn(k: f64) -> f64,
    /// The most that the search may try, if that is not the input's maximum.
    pub highest: Option<f64>,
    /// Called with each value that the search sets.
    pub adjust_to_biting: fn(&mut Scenario, biting: f64),
    /// Whether the search may change k when no biting gives the prevalence.
    pub may_change_k: bool,
}

impl Model {
    pub fn description(self) -> &'static Description {
        match self {
            Self::Transfil => &transfil::DESCRIPTION,
            Self::Epifil => &epifil::DESCRIPTION,
            Self::Lymfasim => &lymfasim::DESCRIPTION,
            Self::MalariaLf => &malaria::DESCRIPTION,
        }
    }

    pub fn title(self) -> &'static str {
        self.description().title
    }

    pub fn biting(self) -> &'static Parameter {
        self.description().biting
    }

    /// Whether every replicate is the same.
    pub fn is_deterministic(self) -> bool {
        !self.description().is_stochastic
    }

    pub fn has_drugs(self) -> bool {
        self.description().has_drugs
    }

    pub fn has_ages(self) -> bool {
        self.description().has_ages
    }

    /// A transmission assessment survey draws children at random and tests them for antigen.
    pub fn has_surveys(self) -> bool {
        self.description().is_stochastic && self.measures().contains(&Measure::AntigenPrevalence)
    }

    pub fn measures(self) -> &'static [Measure] {
        &self.description().measures
    }

    pub(crate) fn share_aged_at_least(self, years: u32) -> f64 {
        (self.description().share_aged_at_least)(years)
    }

    /// The problem when infection dies out at this V:H, or at the model's own biting.
    pub(crate) fn does_not_persist(self, ratio: f64) -> Problem {
        let cause = match self.description().own_biting {
            None => Cause::DoesNotPersist { ratio },
            Some(_) => Cause::TooFewBites { model: self.title().into() },
        };
        cause.at(self.biting().path)
    }

    /// A chance as this model can give it: a deterministic model has no sampling interval.
    pub(crate) fn chance(self, sampled: Chance) -> Chance {
        let Chance { estimate, .. } = sampled;
        if self.is_deterministic() { Chance { estimate, lower: estimate, upper: estimate } } else { sampled }
    }
}

impl Scenario {
    /// A setting with neither V:H nor a baseline describes no place. Another model than TRANSFIL then
    /// takes its own paper's value for each key that is not given.
    pub(super) fn take_papers_defaults(&mut self, is_given: IsGiven) {
        if is_given(VECTOR_HOST_RATIO.key()) || is_given(BASELINE.key()) || self.setting.is_fitted() {
            return;
        }
        let description = self.model.description();
        if let Some(own) = &description.own_biting {
            (own.get_mut)(self).get_or_insert(description.biting.default);
        }
        (description.take_papers_setting)(&mut self.setting, is_given);
    }

    /// V:H as the model's own section gives it, if it does.
    pub(crate) fn own_ratio(&self) -> Option<f64> {
        let own = self.model.description().own_biting.as_ref()?;
        Some((own.get)(self)? / if own.is_monthly_rate { BITES_PER_MOSQUITO.default } else { 1.0 })
    }

    /// Whether the model's own section overrules the setting's baseline and V:H.
    pub fn has_own_biting(&self) -> bool {
        self.own_ratio().is_some()
    }

    /// Lets every model follow the setting again.
    pub fn forget_own_biting(&mut self) {
        for own in Model::ALL.iter().filter_map(|model| model.description().own_biting.as_ref()) {
            *(own.get_mut)(self) = None;
        }
    }
}
