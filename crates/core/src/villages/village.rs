//! What makes one village differ from another.

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::field::{Constants, VillageConstants};
use crate::parameter::K;
use crate::programme::LocalAttendance;
use crate::random::{Origin, Stream};
use crate::scenario::{Biology, Setting, StoppingRules, TypicalVillage, Vector};
use crate::statistics::{log_odds, logistic};
use crate::transfil::{self, Kernel, OutsideTransmission, Parameters, Transfil, Transmission};

pub const VILLAGE_POPULATION: u32 = 500;
/// Microlitres: the three lines of 20 that WHO's manual asks for.
pub const USUAL_BLOOD_VOLUME: f64 = 60.0;
/// More mosquitoes than this change little, and are slow to simulate.
const HIGHEST_RATIO: f64 = 300.0;
/// The share never treated at which [`VillageConstants::attending`] holds.
const REFERENCE_NEVER_TREATED: f64 = 0.1;
/// These three are assumed. Where more people are never treated, the others attend less too: in log odds,
/// by this much for each unit, with this standard deviation besides.
const ATTENDING_SLOPE: f64 = 0.6;
const ATTENDING_SPREAD: f64 = 0.5;
/// The assumed range of the share of people who take no round, in a village that rounds mostly miss.
const MISSED_WHERE_UNREACHED: (f64, f64) = (0.3, 0.95);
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

impl Setting {
    /// That of a district's village, whose mf are measured as a pre-TAS does.
    pub(crate) fn of_village(vector: Vector) -> Self {
        Self {
            biology: Biology::Field,
            vector,
            population: VILLAGE_POPULATION,
            blood_volume: USUAL_BLOOD_VOLUME,
            survey_min_age: StoppingRules::default().pre_tas_min_age,
            ..Self::default()
        }
    }
}

/// All that sets one village apart, besides chance.
#[derive(Clone, Copy)]
pub struct Village {
    pub typical: TypicalVillage,
    /// These two are standard normal.
    pub attendance_score: f64,
    pub outside_score: f64,
    /// If rounds are reported here but mostly not taken: how badly, from 0 to 1.
    pub unreached: Option<f64>,
}

impl VillageConstants {
    /// That rounds mostly miss a village whose other traits go with this share never treated.
    pub(crate) fn chance_unreached(&self, never_treated: f64) -> f64 {
        logistic(log_odds(self.unreached) + log_odds(never_treated) - log_odds(REFERENCE_NEVER_TREATED))
    }
}

impl Village {
    pub fn free_of_infection(constants: &VillageConstants) -> Self {
        let typical =
            TypicalVillage { vector_host_ratio: 0.0, ..constants.village_with(constants.median_traits()) };
        Self { typical, attendance_score: 0.0, outside_score: f64::NEG_INFINITY, unreached: None }
    }

    /// Any village of the district whose median village is `median`.
    pub fn random(constants: &VillageConstants, median: TypicalVillage, stream: &mut Stream) -> Self {
        if median.vector_host_ratio == 0.0 {
            return Self::free_of_infection(constants);
        }
        let (centre, within) = (constants.traits_of(median), constants.within_district());
        let scores: [f64; 5] = core::array::from_fn(|_| stream.sample(StandardNormal));
        let typical =
            constants.village_with([0, 1, 2].map(|axis| centre[axis] + within[axis] * scores[axis]));
        let rank = stream.random::<f64>() / constants.chance_unreached(typical.never_treated);
        Self {
            typical,
            attendance_score: scores[3],
            outside_score: scores[4],
            unreached: (rank < 1.0).then_some(rank),
        }
    }
}

/// A village at its baseline.
pub fn endemic_village<People: Kernel>(
    constants: &Constants,
    setting: &Setting,
    Village { typical: village, attendance_score, outside_score, unreached }: Village,
    origin: Origin,
) -> Transfil<People> {
    let villages = &constants.villages;
    let shortfall = ATTENDING_SLOPE * (log_odds(village.never_treated) - log_odds(REFERENCE_NEVER_TREATED));
    let (least, most) = MISSED_WHERE_UNREACHED;
    let missed = unreached.map_or(0.0, |rank| least + (most - least) * rank);
    let attendance = LocalAttendance {
        never_treated: village.never_treated.max(missed).min(0.99) as f32,
        attending: logistic(log_odds(villages.attending) - shortfall + ATTENDING_SPREAD * attendance_score)
            as f32,
    };
    let larvae = villages.outside_larvae * libm::exp(OUTSIDE_SPREAD * outside_score);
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
