//! A bank of villages of every plausible kind, which all districts share.

use super::{Constants, DistrictModel, Grid};
use crate::executor::{Executor, parallel_map};
use crate::random::Origin;
use crate::records::Options;
use crate::scenario::{Biology, Setting, TypicalVillage, Vector};
use crate::statistics::{Moments, normal_quantile};
use crate::transfil::{FastKernel, MeanField, Transfil};
use crate::villages::village::{VILLAGE_POPULATION, endemic_village};

pub const BANK_SIZE: usize = 2000;
/// The bank is a little wider than the villages of all districts together, so that unusual districts find enough.
const WIDENING: f64 = 1.1;
/// The assumed standard error, in log odds, of a reported share of people who are never treated.
const NEVER_TREATED_ERROR: f64 = 0.4;
/// Far from the replicates of any scenario, whose villages are then independent of the bank's.
const FIRST_REPLICATE: u32 = 1 << 26;

pub(super) struct Entry {
    /// With the V:H that it would have with Anopheles.
    pub village: TypicalVillage,
    /// How common such villages are in the bank, up to a constant.
    pub density: f64,
    scores: [f64; 2],
}

pub struct Bank {
    pub(super) entries: Vec<Entry>,
    /// Culex keeps up infection with fewer mosquitoes, so its V:H are lower by this factor.
    pub(super) ratio_factor: f64,
    constants: Constants,
    setting: Setting,
    seed: u64,
}

/// The answer of every village in a bank to each of one district's statistics.
pub struct Prevalences(pub(super) Vec<Vec<f32>>);

impl Prevalences {
    /// `answers` are those of the first village, then those of the second, and so on.
    pub fn from_answers(answers: &[f32], villages: usize) -> Self {
        let statistics = answers.len() / villages;
        Self(
            (0..statistics)
                .map(|first| answers[first..].iter().step_by(statistics).copied().collect())
                .collect(),
        )
    }
}

/// Halton's sequence, which fills the unit interval more evenly than random numbers do.
pub(super) fn halton(mut index: usize, base: usize) -> f64 {
    let (mut value, mut digit) = (0.0, 1.0);
    while index > 0 {
        digit /= base as f64;
        value += digit * (index % base) as f64;
        index /= base;
    }
    value
}

impl Bank {
    /// It only chooses the villages. Nothing is simulated yet.
    pub fn new(constants: &Constants, options: Options, size: usize) -> Self {
        let mut constants = *constants;
        if let Some(share) = options.never_treated {
            // What a district reports of itself replaces what is expected of any district.
            let never_treated = &mut constants.villages.never_treated;
            (never_treated.median, never_treated.between_districts) =
                (share.clamp(0.005, 0.9), NEVER_TREATED_ERROR);
        }
        let villages = &constants.villages;
        let shifts = Moments::of(
            [1.0, villages.sentinel_k_share, villages.mapping_k_share].map(libm::log).into_iter(),
        );
        let (mut centre, between, within) =
            (villages.median_traits(), villages.between_districts(), villages.within_district());
        let mut spread = [0, 1, 2].map(|axis| WIDENING * libm::hypot(between[axis], within[axis]));
        (centre[0], spread[0]) = (centre[0] + shifts.mean, libm::hypot(spread[0], shifts.standard_deviation));
        let entry = |index: usize| {
            let scores = [2, 3, 5, 7, 11].map(|base| normal_quantile(halton(index, base)));
            Entry {
                village: villages
                    .village_with([0, 1, 2].map(|axis| centre[axis] + spread[axis] * scores[axis])),
                density: libm::exp(-0.5 * scores[..3].iter().map(|score| score * score).sum::<f64>()),
                scores: [scores[3], scores[4]],
            }
        };
        let setting = |vector| Setting {
            biology: Biology::Field,
            vector,
            population: VILLAGE_POPULATION,
            k: villages.k.median,
            ..Setting::default()
        };
        let threshold = |vector| MeanField::new(&setting(vector)).threshold().vector_host_ratio;
        Self {
            entries: (1..=size.next_multiple_of(4)).map(entry).collect(),
            ratio_factor: match options.vector {
                Vector::Anopheles => 1.0,
                other => threshold(other) / threshold(Vector::Anopheles),
            },
            constants,
            setting: setting(options.vector),
            seed: options.seed,
        }
    }

    /// The kinds of district that its answers are weighed for.
    pub fn grid(&self) -> Grid {
        Grid::new(self, &self.constants)
    }

    pub fn size(&self) -> usize {
        self.entries.len()
    }

    /// Burns one village in. A village is the same in a bank of any size.
    pub(crate) fn endemic_village(&self, index: usize) -> Transfil<FastKernel> {
        let Entry { mut village, scores, .. } = self.entries[index];
        village.vector_host_ratio *= self.ratio_factor;
        let origin = Origin { seed: self.seed, replicate: FIRST_REPLICATE + index as u32, attempt: 0 };
        endemic_village(&self.constants, &self.setting, village, scores, origin)
    }

    /// One village's answers for each district. It is burnt in once, and then lives through each history.
    pub fn answers(&self, index: usize, districts: &[&DistrictModel]) -> Vec<Vec<f32>> {
        let endemic = self.endemic_village(index);
        districts.iter().map(|district| district.answers_of(&endemic)).collect()
    }

    /// The whole bank's answers for each district.
    pub fn simulate(&self, districts: &[&DistrictModel], executor: &dyn Executor) -> Vec<Prevalences> {
        let by_village = parallel_map(executor, self.size(), |index| self.answers(index, districts));
        let of_district = |district: usize| {
            let answers: Vec<f32> =
                by_village.iter().flat_map(|answers| &answers[district]).copied().collect();
            Prevalences::from_answers(&answers, self.size())
        };
        (0..districts.len()).map(of_district).collect()
    }
}
