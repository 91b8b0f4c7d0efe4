//! The ways in which a result can lie outside what the model was calibrated on.

use super::{Drug, Named, Parasite, Regimen, Scenario, Vector};
use crate::Note;
use crate::warning::Extrapolation;

impl Extrapolation {
    pub fn all_for(vector: Vector, parasite: Parasite, drugs: &[Drug]) -> Vec<Self> {
        use Regimen::{Dec, DecIvermectin, DecSalt, Moxidectin};
        let is_assumed =
            |drug: &Drug| matches!(drug, Drug::Named(Dec | DecIvermectin | DecSalt | Moxidectin));
        let applies = |part: &Self| match part {
            Self::Brugia => parasite.has_brugia(),
            Self::Aedes => vector == Vector::Aedes,
            Self::Ida => drugs.iter().any(|drug| drug.is_ida()),
            Self::AssumedDrug => drugs.iter().any(is_assumed),
        };
        Self::ALL.iter().copied().filter(applies).collect()
    }

    /// One note for them all, which stands before any result.
    pub fn note(parts: Vec<Self>) -> Option<Note> {
        (!parts.is_empty()).then_some(Note::OutsideCalibration { parts })
    }
}

impl Scenario {
    /// The published biology has no calibration of its drugs to depart from.
    pub fn extrapolations(&self) -> Vec<Extrapolation> {
        let past = self.earlier.interventions.mda.iter().chain(&self.history.mda);
        let rounds = past.chain(self.strategies.iter().flat_map(|strategy| strategy.treating_mda()));
        let drugs: Vec<Drug> = rounds.map(|mda| mda.drug).filter(|_| self.uses_field_biology()).collect();
        Extrapolation::all_for(self.setting.vector, self.setting.parasite, &drugs)
    }
}
