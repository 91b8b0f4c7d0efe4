//! Which drugs are safe where other worms share the district.

use super::{Drug, Mda, Named, Regimen, Scenario, Strategy, WarningKind};
use crate::Note;
use crate::named::named;

named! {
    /// Loiasis rules out more drugs than onchocerciasis does, so it also stands for the two together.
    pub enum CoEndemic { Neither = "neither", Onchocerciasis = "onchocerciasis", Loiasis = "loiasis" }
}

impl CoEndemic {
    /// WHO's choice of regimen follows from these diseases, so the regimen in use points back to them.
    pub fn implied_by(regimen: Regimen) -> Self {
        match regimen {
            Regimen::Albendazole => Self::Loiasis,
            Regimen::Ia | Regimen::Moxidectin => Self::Onchocerciasis,
            Regimen::Da | Regimen::Da2015 | Regimen::Ida | Regimen::IdaCautious => Self::Neither,
        }
    }

    /// A drug that is given by its effects alone might be anything, and is not known to be safe.
    pub fn allows(self, drug: Drug) -> bool {
        match self {
            Self::Neither => true,
            Self::Onchocerciasis => {
                matches!(drug, Drug::Named(Regimen::Ia | Regimen::Moxidectin | Regimen::Albendazole))
            }
            Self::Loiasis => drug == Drug::Named(Regimen::Albendazole),
        }
    }

    /// WHO's usual choice.
    pub fn usual_regimen(self) -> Regimen {
        match self {
            Self::Neither => Regimen::Da,
            Self::Onchocerciasis => Regimen::Ia,
            Self::Loiasis => Regimen::Albendazole,
        }
    }
}

impl Scenario {
    /// As it is stated, or else as the latest round so far implies.
    pub fn co_endemic_in_force(&self) -> CoEndemic {
        let mut parts = [&self.history, &self.earlier.interventions].into_iter();
        let latest = parts.find_map(|part| part.mda.iter().max_by_key(|mda| mda.months().next_back()));
        self.co_endemic.unwrap_or(match latest.map(|mda| mda.drug) {
            Some(Drug::Named(regimen)) => CoEndemic::implied_by(regimen),
            _ => CoEndemic::Neither,
        })
    }

    pub fn is_safe(&self, strategy: &Strategy) -> bool {
        let co_endemic = self.co_endemic_in_force();
        strategy.treating_mda().all(|mda| co_endemic.allows(mda.drug))
    }

    /// The same strategy, with the place's usual drug in every round that has an unsafe one.
    pub fn with_safe_drugs(&self, strategy: &Strategy) -> Strategy {
        let (co_endemic, mut safe) = (self.co_endemic_in_force(), strategy.clone());
        for mda in safe.interventions.mda.iter_mut().filter(|mda| !co_endemic.allows(mda.drug)) {
            (mda.drug, mda.min_age) = (Drug::Named(co_endemic.usual_regimen()), None);
        }
        safe
    }

    /// Past years that were filled in with the usual rounds, and not edited since, are filled in again if
    /// their drug is now unsafe, as they would have been had the disease been chosen first. Says whether they were.
    pub fn set_co_endemic(&mut self, co_endemic: CoEndemic) -> bool {
        let usual_past = |co_endemic: CoEndemic| {
            let drug = Drug::Named(co_endemic.usual_regimen());
            vec![Mda { rounds: self.history_years, drug, ..Mda::usual(0) }]
        };
        let (before, after) = (usual_past(self.co_endemic_in_force()), usual_past(co_endemic));
        let is_refilled =
            self.history.mda == before && !co_endemic.allows(before[0].drug) && !self.setting.is_fitted();
        if is_refilled {
            self.history.mda = after;
        }
        self.co_endemic = Some(co_endemic);
        is_refilled
    }

    /// What must be read before the results: any unsafe drug, and then the warnings of a fit.
    pub fn warning_notes(&self) -> Vec<Note> {
        let unsafe_drug = |strategy: &Strategy| Note::UnsafeDrug {
            strategy: strategy.name.clone(),
            disease: self.co_endemic_in_force().name().into(),
        };
        let unsafe_drugs = self.strategies.iter().filter(|strategy| !self.is_safe(strategy)).map(unsafe_drug);
        let is_outdated = self.villages_per_replicate() > 1 && self.drawn_villages().is_none();
        let outdated = is_outdated.then(|| WarningKind::EarlierCalibration.warning().into());
        unsafe_drugs.chain(outdated).chain(self.warnings.iter().map(|&warning| warning.into())).collect()
    }
}
