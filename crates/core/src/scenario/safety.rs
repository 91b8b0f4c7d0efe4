//! Which drugs are safe where other worms share the district.

use super::{Drug, Extrapolation, Mda, Named, Regimen, Scenario, Strategy, WarningKind};
use crate::Note;
use crate::named::named;

named! {
    pub enum CoEndemic {
        Neither = "neither",
        Onchocerciasis = "onchocerciasis",
        Loiasis = "loiasis",
        /// WHO gives IA there, with precautions.
        Both = "both",
        /// Neither is here, but onchocerciasis is in another district of the country. Every drug is safe, but WHO supplies no DEC.
        OnchocerciasisElsewhere = "onchocerciasis-elsewhere",
    }
}

impl CoEndemic {
    /// WHO's choice of regimen follows from these diseases, so the regimen in use points back to them.
    pub fn implied_by(regimen: Regimen) -> Self {
        match regimen {
            Regimen::Albendazole => Self::Loiasis,
            Regimen::Ia | Regimen::Moxidectin => Self::Onchocerciasis,
            Regimen::Da | Regimen::Da2015 | Regimen::Ida | Regimen::IdaCautious => Self::Neither,
            Regimen::Dec | Regimen::DecIvermectin | Regimen::DecSalt => Self::Neither,
        }
    }

    /// A drug that is given by its effects alone might be anything, and is not known to be safe.
    pub fn allows(self, drug: Drug) -> bool {
        match self {
            Self::Neither | Self::OnchocerciasisElsewhere => true,
            Self::Both => matches!(drug, Drug::Named(Regimen::Ia | Regimen::Albendazole)),
            Self::Onchocerciasis => {
                matches!(drug, Drug::Named(Regimen::Ia | Regimen::Moxidectin | Regimen::Albendazole))
            }
            Self::Loiasis => drug == Drug::Named(Regimen::Albendazole),
        }
    }

    /// Whether it is in the district itself.
    pub fn has_onchocerciasis(self) -> bool {
        matches!(self, Self::Onchocerciasis | Self::Both)
    }

    /// What must be said of a drug that is allowed.
    pub fn caution(self, drug: Drug) -> Option<WarningKind> {
        match self {
            Self::Both if drug == Drug::Named(Regimen::Ia) => Some(WarningKind::IvermectinWithLoiasis),
            Self::OnchocerciasisElsewhere if drug.has_dec() => Some(WarningKind::DecNotSupplied),
            _ => None,
        }
    }

    /// WHO's usual choice.
    pub fn usual_regimen(self) -> Regimen {
        match self {
            Self::Neither => Regimen::Da,
            Self::Onchocerciasis | Self::Both | Self::OnchocerciasisElsewhere => Regimen::Ia,
            Self::Loiasis => Regimen::Albendazole,
        }
    }
}

impl Scenario {
    /// That of the latest round before the strategies begin.
    pub fn latest_drug(&self) -> Option<Drug> {
        let mut parts = [&self.history, &self.earlier.interventions].into_iter();
        Some(parts.find_map(|part| part.mda.iter().max_by_key(|mda| mda.months().next_back()))?.drug)
    }

    /// As it is stated, or else as the latest round so far implies.
    pub fn co_endemic_in_force(&self) -> CoEndemic {
        self.co_endemic.unwrap_or(match self.latest_drug() {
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
    /// their drug is now ruled out, as they would have been had the disease been chosen first. Says whether they were.
    pub fn set_co_endemic(&mut self, co_endemic: CoEndemic) -> bool {
        let usual_past = |co_endemic: CoEndemic| {
            let drug = Drug::Named(co_endemic.usual_regimen());
            vec![Mda { rounds: self.history_years, drug, ..Mda::usual(0) }]
        };
        let (before, after) = (usual_past(self.co_endemic_in_force()), usual_past(co_endemic));
        let is_ruled_out = !co_endemic.allows(before[0].drug)
            || co_endemic.caution(before[0].drug) == Some(WarningKind::DecNotSupplied);
        let is_refilled = self.history.mda == before && is_ruled_out && !self.setting.is_fitted();
        if is_refilled {
            self.history.mda = after;
        }
        self.co_endemic = Some(co_endemic);
        is_refilled
    }

    /// What must be read before the results: any extrapolation, any unsafe drug, and then the warnings of a fit.
    pub fn warning_notes(&self) -> Vec<Note> {
        let unsafe_drug = |strategy: &Strategy| Note::UnsafeDrug {
            strategy: strategy.name.clone(),
            disease: self.co_endemic_in_force().name().into(),
        };
        let unsafe_drugs = self.strategies.iter().filter(|strategy| !self.is_safe(strategy)).map(unsafe_drug);
        let is_outdated = self.villages_per_replicate() > 1 && self.drawn_villages().is_none();
        let outdated = is_outdated.then(|| WarningKind::EarlierCalibration.warning().into());
        let mut rounds = self.strategies.iter().flat_map(Strategy::treating_mda);
        let caution = rounds
            .find_map(|mda| self.co_endemic_in_force().caution(mda.drug))
            .map(|kind| kind.warning().into());
        let own = self.warnings.iter().map(|&warning| warning.into());
        Extrapolation::note(self.extrapolations())
            .into_iter()
            .chain(unsafe_drugs)
            .chain(caution)
            .chain(outdated)
            .chain(own)
            .collect()
    }
}
