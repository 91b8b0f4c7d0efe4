//! Tablets, counted as WHO's Joint Request for Selected Medicines counts them.

use serde::Serialize;

use super::{District, DistrictStrategy};
use crate::named::named;
use crate::scenario::{Drug, Mda, Named, PlannedCoverage, Regimen};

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
        }
    }
}

/// By [`Medicine`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Tablets(pub [f64; Medicine::ALL.len()]);

impl Tablets {
    pub fn of(self, medicine: Medicine) -> f64 {
        self.0[medicine as usize]
    }

    /// Adds a multiple of others.
    pub fn add(&mut self, others: Self, times: f64) {
        self.0.iter_mut().zip(others.0).for_each(|(sum, other)| *sum += times * other);
    }
}

impl District {
    /// A round targets everyone who is old enough for its drug.
    pub fn people_targeted(&self, strategy: DistrictStrategy) -> f64 {
        let eligible =
            |regimen| PlannedCoverage::of(Mda { drug: Drug::Named(regimen), ..Mda::default() }).eligible;
        (self.population() * self.regimen(strategy).map_or(0.0, eligible)).round()
    }

    pub fn tablets_per_round(&self, strategy: DistrictStrategy) -> Tablets {
        let mut tablets = Tablets::default();
        for &medicine in self.regimen(strategy).map_or(&[][..], Medicine::in_regimen) {
            tablets.0[medicine as usize] =
                (self.people_targeted(strategy) * medicine.tablets_per_person()).round();
        }
        tablets
    }

    /// For all of the first year's rounds. Drugs are ordered before that year's surveys, so none is expected to be spared.
    pub fn tablet_order(&self, strategy: DistrictStrategy) -> Tablets {
        let mut order = Tablets::default();
        order.add(self.tablets_per_round(strategy), self.rounds_per_year(strategy).into());
        order
    }
}
