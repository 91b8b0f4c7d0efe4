//! What may differ from one LYMFASIM community to another.

use super::biology::{SMEAR_VOLUME, VISITOR_EXPOSURE, uptake};
use crate::parameter::{EXPOSURE_AT_BIRTH, LYMFASIM_BITING_RATE};
use crate::scenario::{LYMFASIM_BLOOD_VOLUME, LYMFASIM_K};
use crate::{Month, Scenario};

/// Those that a scenario also has must be within its ranges.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameters {
    /// The cap. The population stays a few percent under it.
    pub population: u32,
    /// The shape of the gamma distribution of exposure.
    pub exposure_shape: f64,
    /// Bites on an adult of average exposure.
    pub monthly_biting_rate: f64,
    /// As a share of an adult's.
    pub exposure_at_birth: f64,
    /// Smears of 20 µl examined for each person.
    pub smears: f64,
    /// New worms a year in an adult of average exposure, while infection is being established.
    pub seeding_rate: f64,
    pub seeding_years: u32,
    pub mating_needs_male: bool,
    pub drugs_reach_immature_worms: bool,
}

impl Parameters {
    /// The paper's, which has a cap of 200,000.
    pub fn madagascar(population: u32) -> Self {
        Self {
            population,
            exposure_shape: LYMFASIM_K,
            monthly_biting_rate: LYMFASIM_BITING_RATE.default,
            exposure_at_birth: EXPOSURE_AT_BIRTH.default,
            smears: LYMFASIM_BLOOD_VOLUME / SMEAR_VOLUME,
            seeding_rate: 0.5,
            seeding_years: 10,
            mating_needs_male: true,
            drugs_reach_immature_worms: true,
        }
    }

    pub(super) fn of(scenario: &Scenario) -> Self {
        let published = Self::madagascar(scenario.setting.population);
        Self {
            exposure_shape: scenario.setting.k,
            monthly_biting_rate: scenario
                .lymfasim
                .monthly_biting_rate
                .unwrap_or(published.monthly_biting_rate),
            exposure_at_birth: scenario.lymfasim.exposure_at_birth,
            smears: scenario.setting.blood_volume / SMEAR_VOLUME,
            ..published
        }
    }
}

/// People from an untreated district, who are bitten here but never treated or surveyed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Visitors {
    /// From the baseline.
    pub start_month: Month,
    /// Those present in any month, as a share of the residents.
    pub share: f64,
    pub mf_prevalence: f64,
    /// Infective larvae that a mosquito gets from an infected visitor.
    pub larvae: f64,
}

impl Visitors {
    pub(super) fn of(scenario: &Scenario) -> Option<Self> {
        scenario.migration_since_baseline().map(|migration| Self {
            start_month: migration.start_month,
            share: migration.visitors,
            mf_prevalence: migration.mf_prevalence,
            larvae: scenario.lymfasim.larvae_per_visitor.unwrap_or_else(|| uptake(migration.mf_density)),
        })
    }

    pub(super) fn exposure_per_resident(self) -> f64 {
        self.share * VISITOR_EXPOSURE
    }

    /// Weighted by their exposure.
    pub(super) fn uptake_per_resident(self) -> f64 {
        self.exposure_per_resident() * self.mf_prevalence * self.larvae
    }
}
