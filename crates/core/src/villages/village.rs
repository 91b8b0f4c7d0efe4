//! What makes one village differ from another.

use crate::field::{Constants, VillageConstants};
use crate::parameter::K;
use crate::programme::LocalAttendance;
use crate::random::Origin;
use crate::scenario::{Setting, TypicalVillage};
use crate::statistics::{log_odds, logistic};
use crate::transfil::{self, Kernel, OutsideTransmission, Parameters, Transfil, Transmission};

pub const VILLAGE_POPULATION: u32 = 500;
/// More mosquitoes than this change little, and are slow to simulate.
const HIGHEST_RATIO: f64 = 300.0;
/// The share never treated at which [`VillageConstants::attending`] holds.
const REFERENCE_NEVER_TREATED: f64 = 0.1;
/// These three are assumed. Where more people are never treated, the others attend less too: in log odds,
/// by this much for each unit, with this standard deviation besides.
const ATTENDING_SLOPE: f64 = 0.6;
const ATTENDING_SPREAD: f64 = 0.5;
/// The standard deviation between villages of the logarithm of transmission from outside.
const OUTSIDE_SPREAD: f64 = 1.0;

/// The three ways in which districts differ, on the scales on which they are normal: the logarithm of k,
/// the logarithm of V:H beyond what goes with that k, and the log odds of never being treated.
pub type Traits = [f64; 3];

impl VillageConstants {
    pub(crate) fn traits_of(&self, village: TypicalVillage) -> Traits {
        let ratio = libm::log(village.vector_host_ratio.max(1e-6))
            - self.ratio_power_of_k * libm::log(village.k / self.k.median);
        [libm::log(village.k), ratio, log_odds(village.never_treated.max(1e-6))]
    }

    pub(crate) fn village_with(&self, [k, ratio, never_treated]: Traits) -> TypicalVillage {
        TypicalVillage {
            k: libm::exp(k),
            vector_host_ratio: libm::exp(ratio + self.ratio_power_of_k * (k - libm::log(self.k.median))),
            never_treated: logistic(never_treated),
        }
    }

    pub(crate) fn median_traits(&self) -> Traits {
        [
            libm::log(self.k.median),
            libm::log(self.vector_host_ratio.median),
            log_odds(self.never_treated.median),
        ]
    }

    pub(crate) fn between_districts(&self) -> Traits {
        [self.k, self.vector_host_ratio, self.never_treated].map(|variation| variation.between_districts)
    }

    pub(crate) fn within_district(&self) -> Traits {
        [self.k, self.vector_host_ratio, self.never_treated].map(|variation| variation.within_district)
    }
}

/// A village at its baseline. `scores` are standard normal: for its attendance, and for its transmission from outside.
pub fn endemic_village<People: Kernel>(
    constants: &Constants,
    setting: &Setting,
    village: TypicalVillage,
    scores: [f64; 2],
    origin: Origin,
) -> Transfil<People> {
    let villages = &constants.villages;
    let shortfall = ATTENDING_SLOPE * (log_odds(village.never_treated) - log_odds(REFERENCE_NEVER_TREATED));
    let attendance = LocalAttendance {
        never_treated: village.never_treated.min(0.99) as f32,
        attending: logistic(log_odds(villages.attending) - shortfall + ATTENDING_SPREAD * scores[0]) as f32,
    };
    let larvae = villages.outside_larvae * libm::exp(OUTSIDE_SPREAD * scores[1]);
    let setting = Setting { k: village.k.clamp(K.min / 4.0, K.max), ..setting.clone() };
    transfil::village(
        &setting,
        Parameters::new(&setting, Some(constants.biology)),
        Transmission {
            vector_host_ratio: village.vector_host_ratio.min(HIGHEST_RATIO),
            importation_rate: setting.importation_rate,
        },
        (OutsideTransmission::new(larvae, villages.outside_half_life_years), attendance),
        origin,
    )
}
