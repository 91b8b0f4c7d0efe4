//! The numbered villages from which a district's bank is made. A scenario names them by number.

use super::village::{Traits, Village, endemic_village};
use crate::field::Constants;
use crate::random::Origin;
use crate::scenario::{Setting, Vector};
use crate::statistics::{Moments, halton, normal_quantile};
use crate::transfil::{Kernel, MeanField, Transfil};

pub const BANK_SIZE: usize = 2000;
/// The number of the one village that has never had infection.
pub const FREE_OF_INFECTION: usize = 0;
/// A district's IDA acts at one of this many places in the range of its trials.
pub const IDA_STRENGTHS: usize = 3;
/// Villages that rounds mostly miss are this common among the numbered ones, so that a very bad survey finds enough.
pub const SHARE_UNREACHED: f64 = 0.15;
/// They vary a little more than the villages of all districts together, so that unusual districts find enough.
const WIDENING: f64 = 1.1;
/// The assumed standard error, in log odds, of a reported share of people who are never treated.
const NEVER_TREATED_ERROR: f64 = 0.4;
/// Far from the replicates of any scenario.
const FIRST_REPLICATE: u32 = 1 << 26;

pub struct NumberedVillages {
    pub constants: Constants,
    /// Some mosquitoes keep up infection with fewer bites than Anopheles does, so their V:H are lower by this factor.
    pub ratio_factor: f64,
    centre: Traits,
    spread: Traits,
    seed: u64,
}

pub struct NumberedVillage {
    /// With the V:H that it would have with Anopheles.
    pub village: Village,
    /// How common its three traits are among the numbered villages, up to a constant.
    pub density: f64,
}

/// Under [`IDA_STRENGTHS`].
pub fn ida_strength(number: usize) -> usize {
    (IDA_STRENGTHS as f64 * halton(number, 13)) as usize
}

/// Where in the range of its trials IDA acts in a village, from 0 to 1.
pub fn ida_rank(number: usize) -> f64 {
    (ida_strength(number) as f64 + 0.5) / IDA_STRENGTHS as f64
}

impl NumberedVillages {
    /// What a district reports of its `never_treated` replaces what is expected of any district.
    pub fn new(constants: &Constants, vector: Vector, never_treated: Option<f64>, seed: u64) -> Self {
        let mut constants = *constants;
        if let Some(share) = never_treated {
            let expected = &mut constants.villages.never_treated;
            (expected.median, expected.between_districts) = (share.clamp(0.005, 0.9), NEVER_TREATED_ERROR);
        }
        let (usual_k, is_aedes) = (constants.villages.k.median, vector == Vector::Aedes);
        if is_aedes {
            constants.villages.k.median *= constants.aedes.evenness;
        }
        let villages = &constants.villages;
        let shifts = Moments::of(
            [1.0, villages.sentinel_k_share, villages.mapping_k_share].map(libm::log).into_iter(),
        );
        let (mut centre, between, within) =
            (villages.median_traits(), villages.between_districts(), villages.within_district());
        let mut spread = [0, 1, 2].map(|axis| WIDENING * libm::hypot(between[axis], within[axis]));
        (centre[0], spread[0]) = (centre[0] + shifts.mean, libm::hypot(spread[0], shifts.standard_deviation));
        let threshold = |vector| {
            MeanField::new(&Setting { k: usual_k, ..Setting::of_village(vector) })
                .threshold()
                .vector_host_ratio
        };
        let ratio_factor = if vector.description().is_calibrated {
            1.0
        } else {
            threshold(vector) / threshold(Vector::Anopheles)
        };
        let ratio_factor = ratio_factor * if is_aedes { constants.aedes.biting } else { 1.0 };
        Self { constants, ratio_factor, centre, spread, seed }
    }

    pub fn get(&self, number: usize) -> NumberedVillage {
        let constants = &self.constants.villages;
        if number == FREE_OF_INFECTION {
            return NumberedVillage { village: Village::free_of_infection(constants), density: 1.0 };
        }
        let scores = [2, 3, 5, 7, 11].map(|base| normal_quantile(halton(number, base)));
        let rank = halton(number, 17) / SHARE_UNREACHED;
        NumberedVillage {
            village: Village {
                typical: constants
                    .village_with([0, 1, 2].map(|axis| self.centre[axis] + self.spread[axis] * scores[axis])),
                attendance_score: scores[3],
                outside_score: scores[4],
                unreached: (rank < 1.0).then_some(rank),
            },
            density: libm::exp(-0.5 * scores[..3].iter().map(|score| score * score).sum::<f64>()),
        }
    }

    /// Burns one in. In one setting, it is the same down to each person every time.
    pub fn endemic<People: Kernel>(&self, number: usize, setting: &Setting) -> Transfil<People> {
        let mut village = self.get(number).village;
        village.typical.vector_host_ratio *= self.ratio_factor;
        let origin = Origin { seed: self.seed, replicate: FIRST_REPLICATE + number as u32, attempt: 0 };
        let mut endemic = endemic_village(&self.constants, setting, village, origin);
        endemic.ida_rank = ida_rank(number);
        endemic
    }
}
