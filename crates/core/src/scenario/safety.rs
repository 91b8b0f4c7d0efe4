//! Which drugs are safe where other worms share the district.

use super::{Drug, Named, Regimen, Scenario, Strategy};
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
        strategy.interventions.mda.iter().all(|mda| mda.rounds == 0 || co_endemic.allows(mda.drug))
    }

    /// What must be read before the results: any unsafe drug, and then the warnings of a fit.
    pub fn warning_notes(&self) -> Vec<Note> {
        let unsafe_drug = |strategy: &Strategy| Note::UnsafeDrug {
            strategy: strategy.name.clone(),
            disease: self.co_endemic_in_force().name().into(),
        };
        let unsafe_drugs = self.strategies.iter().filter(|strategy| !self.is_safe(strategy)).map(unsafe_drug);
        unsafe_drugs.chain(self.warnings.iter().map(|&warning| warning.into())).collect()
    }
}
