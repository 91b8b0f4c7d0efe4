//! Drugs, by name or by effect. `docs/transfil.md` gives each regimen's source.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields};
use crate::Month;
use crate::field::FieldBiology;
use crate::named::named;
use crate::parameter::*;

named! {
    pub enum Regimen {
        Da = "DA",
        Ia = "IA",
        Ida = "IDA",
        IdaCautious = "IDA-cautious",
        Albendazole = "ALB",
        /// DEC and albendazole as Irvine et al. (2015) modelled them.
        Da2015 = "DA-2015",
        /// Moxidectin and albendazole. Its effects are assumptions, not the results of trials.
        Moxidectin = "MoxA",
        /// These three have EPIFIL's assumed effects.
        Dec = "DEC",
        DecIvermectin = "DEC+IVM",
        /// One round stands for a year of salt with DEC in it.
        DecSalt = "DEC-salt",
    }
}

/// What one dose does to the person who takes it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DrugEffect {
    pub mf_killed: f64,
    pub worms_killed: f64,
    pub survivors_sterilised: f64,
    pub suppression_months: Month,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Drug {
    Named(Regimen),
    Custom(DrugEffect),
}

default_from_fields!(DrugEffect);

pub const IVERMECTIN_FROM_YEARS: u32 = 5;

impl Drug {
    /// In the published biology, and in the other models.
    pub fn effect(self) -> DrugEffect {
        let (mf_killed, worms_killed, survivors_sterilised, suppression_months) = match self {
            Self::Custom(effect) => return effect,
            Self::Named(Regimen::Da2015) => (0.95, 0.55, 0.0, 0),
            Self::Named(Regimen::Da) => (0.95, 0.55, 0.0, 6),
            Self::Named(Regimen::Ia) => (0.99, 0.35, 0.0, 9),
            Self::Named(Regimen::Albendazole) => (0.0, 0.35, 0.0, 0),
            Self::Named(Regimen::Ida) => (1.0, 0.55, 1.0, 0),
            Self::Named(Regimen::IdaCautious) => (0.99, 0.55, 0.0, 9),
            Self::Named(Regimen::Moxidectin) => (1.0, 0.82, 0.0, 18),
            Self::Named(Regimen::Dec) => (0.9, 0.35, 0.0, 3),
            Self::Named(Regimen::DecIvermectin) => (0.99, 0.45, 0.0, 9),
            Self::Named(Regimen::DecSalt) => (0.86, 0.59, 0.0, 10),
        };
        DrugEffect { mf_killed, worms_killed, survivors_sterilised, suppression_months }
    }

    /// In years.
    pub fn min_age(self) -> u32 {
        match self {
            Self::Custom(_) | Self::Named(Regimen::Da2015 | Regimen::DecSalt) => 0,
            Self::Named(
                Regimen::Da | Regimen::Albendazole | Regimen::Dec | Regimen::Ida | Regimen::IdaCautious,
            ) => 2,
            Self::Named(Regimen::Moxidectin) => 4,
            Self::Named(Regimen::Ia | Regimen::DecIvermectin) => IVERMECTIN_FROM_YEARS,
        }
    }

    pub fn is_ida(self) -> bool {
        matches!(self, Self::Named(Regimen::Ida | Regimen::IdaCautious))
    }

    /// What those who are too young for ivermectin take in its place.
    pub fn for_small_children(self) -> Option<Self> {
        self.is_ida().then_some(Self::Named(Regimen::Da))
    }

    /// A drug that is given by its effects alone is not known to have any.
    pub fn has_dec(self) -> bool {
        use Regimen::*;
        matches!(self, Self::Named(Da | Da2015 | Ida | IdaCautious | Dec | DecIvermectin | DecSalt))
    }

    pub(super) fn read(fields: &mut Fields, key: &'static str) -> Self {
        if fields.get(key).is_some_and(|value| value.is_object()) {
            Self::Custom(fields.object(key))
        } else {
            Self::Named(fields.name(key))
        }
    }
}

/// In the field biology, by a dose of IA, DA or IDA. It is assumed: the records only say that it is nearly all.
const MF_KILLED_IN_FIELD: f64 = 0.996;

impl FieldBiology {
    /// The least and the most that IDA's trials support.
    pub fn worms_stopped_by_ida_range(&self) -> (f64, f64) {
        let least = self.worms_stopped_by_da.min(self.worms_stopped_by_ia);
        (least, self.worms_stopped_by_ida.max(least))
    }

    /// `ida_rank` runs from 0, for IDA's worst trials, to 1 for its best. Drugs that have not
    /// been calibrated keep their published effects.
    pub fn effect(&self, drug: Drug, ida_rank: f64) -> DrugEffect {
        let (least, most) = self.worms_stopped_by_ida_range();
        let (stopped, killed, suppression_months) = match drug {
            Drug::Named(Regimen::Ia) => (self.worms_stopped_by_ia, self.killed_by_ia, 9),
            Drug::Named(Regimen::Da) => (self.worms_stopped_by_da, self.killed_by_dec, 6),
            Drug::Named(Regimen::Ida) => (least + ida_rank * (most - least), self.killed_by_dec, 9),
            Drug::Named(Regimen::IdaCautious) => (self.worms_stopped_by_da, self.killed_by_dec, 9),
            _ => return drug.effect(),
        };
        let worms_killed = stopped * killed;
        DrugEffect {
            mf_killed: MF_KILLED_IN_FIELD,
            worms_killed,
            survivors_sterilised: (stopped - worms_killed) / (1.0 - worms_killed),
            suppression_months,
        }
    }
}

impl FromFields for DrugEffect {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            mf_killed: fields.number(&MF_KILLED),
            worms_killed: fields.number(&WORMS_KILLED),
            survivors_sterilised: fields.number(&SURVIVORS_STERILISED),
            suppression_months: fields.months(&SUPPRESSION_MONTHS),
        }
    }
}
