//! A bank of villages of every plausible kind, which all districts share.

use super::{Constants, DistrictModel, Grid, SurveyConstants};
use crate::executor::{Executor, parallel_map};
use crate::records::Options;
use crate::scenario::Setting;
use crate::transfil::{FastKernel, Transfil};
use crate::villages::numbered::NumberedVillages;

pub const BANK_SIZE: usize = 2000;

/// The first so many of the numbered villages.
pub struct Bank {
    pub(super) villages: NumberedVillages,
    size: usize,
    setting: Setting,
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

impl Bank {
    /// It only chooses the villages. Nothing is simulated yet.
    pub fn new(constants: &Constants, options: Options, size: usize) -> Self {
        Self {
            villages: NumberedVillages::new(constants, options.vector, options.never_treated, options.seed),
            size: size.next_multiple_of(4),
            setting: Setting::of_village(options.vector),
        }
    }

    /// The kinds of district that its answers are weighed for.
    pub fn grid(&self) -> Grid {
        Grid::new(self, &self.villages.constants)
    }

    /// The same, if surveys scattered otherwise.
    pub fn grid_with(&self, surveys: SurveyConstants) -> Grid {
        Grid::new(self, &Constants { surveys, ..self.villages.constants })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Burns one village in. A village is the same in a bank of any size.
    pub(crate) fn endemic_village(&self, index: usize) -> Transfil<FastKernel> {
        self.villages.endemic(index, &self.setting)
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
