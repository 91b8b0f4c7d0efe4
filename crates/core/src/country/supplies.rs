//! Tablets, counted as WHO's Joint Request for Selected Medicines counts them.

use serde::{Deserialize, Serialize};

use super::{District, DistrictStrategy};
use crate::named::named;
use crate::scenario::{Drug, Named, Regimen};

named! {
    pub enum Medicine { Albendazole = "albendazole", Ivermectin = "ivermectin", Dec = "dec", Moxidectin = "moxidectin" }
}

impl Medicine {
    /// For each person targeted in a round. The request form has no figure for moxidectin, which is counted in doses.
    pub fn tablets_per_person(self) -> f64 {
        match self {
            Self::Albendazole | Self::Moxidectin => 1.0,
            Self::Ivermectin => 2.8,
            Self::Dec => 2.5,
        }
    }

    fn in_regimen(regimen: Regimen) -> &'static [Self] {
        match regimen {
            Regimen::Albendazole => &[Self::Albendazole],
            Regimen::Ia => &[Self::Albendazole, Self::Ivermectin],
            Regimen::Da | Regimen::Da2015 => &[Self::Albendazole, Self::Dec],
            Regimen::Ida | Regimen::IdaCautious => &[Self::Albendazole, Self::Ivermectin, Self::Dec],
            Regimen::Moxidectin => &[Self::Albendazole, Self::Moxidectin],
            Regimen::Dec => &[Self::Dec],
            Regimen::DecIvermectin => &[Self::Ivermectin, Self::Dec],
            Regimen::DecSalt => &[],
        }
    }
}

/// By [`Medicine`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tablets(pub [f64; Medicine::ALL.len()]);

impl Tablets {
    /// For one round, which targets so many people, of whom so many are old enough for ivermectin.
    pub(super) fn for_people(regimen: Regimen, people: f64, old_enough_for_ivermectin: f64) -> Self {
        let mut tablets = Self::default();
        for &medicine in Medicine::in_regimen(regimen) {
            let takers = if medicine == Medicine::Ivermectin { old_enough_for_ivermectin } else { people };
            tablets.0[medicine as usize] = (takers * medicine.tablets_per_person()).round();
        }
        tablets
    }

    pub fn of(self, medicine: Medicine) -> f64 {
        self.0[medicine as usize]
    }

    /// Adds a multiple of others.
    pub fn add(&mut self, others: Self, times: f64) {
        self.0.iter_mut().zip(others.0).for_each(|(sum, other)| *sum += times * other);
    }
}

impl District {
    /// A round targets those who require treatment and are old enough for its drug.
    pub fn people_targeted(&self, strategy: DistrictStrategy) -> f64 {
        let share = |regimen| self.records.population_details.share_old_enough(Drug::Named(regimen));
        (self.population() * self.regimen(strategy).map_or(0.0, share)).round()
    }

    pub fn tablets_per_round(&self, strategy: DistrictStrategy) -> Tablets {
        let (people, older) =
            (self.people_targeted(strategy), (self.population() * self.share_for_ivermectin()).round());
        self.regimen(strategy).map(|regimen| Tablets::for_people(regimen, people, older)).unwrap_or_default()
    }

    /// Under IDA, younger children take DA.
    pub(super) fn share_for_ivermectin(&self) -> f64 {
        self.records.population_details.share_old_enough(Drug::Named(Regimen::Ia))
    }

    /// For a whole year's rounds, in the population on record. The work plan says in which years they are needed.
    pub fn tablet_order(&self, strategy: DistrictStrategy) -> Tablets {
        let mut order = Tablets::default();
        order.add(self.tablets_per_round(strategy), self.rounds_per_year(strategy).into());
        order
    }
}
