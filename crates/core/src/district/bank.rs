//! A bank of villages of every plausible kind, which all districts share.

use std::ops::Range;
use std::sync::Arc;

use super::histories::Histories;
use super::{Constants, DistrictModel, Grid, SurveyConstants};
use crate::executor::{Executor, parallel_map};
use crate::records::Options;
use crate::scenario::Setting;
use crate::villages::burnt_in::{BurntInVillages, VillageCache};
use crate::villages::numbered::NumberedVillages;

/// The first so many of the numbered villages.
pub struct Bank {
    pub(super) villages: Arc<BurntInVillages>,
    size: usize,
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
        let numbered = NumberedVillages::new(constants, options.vector, options.never_treated, options.seed);
        let villages = BurntInVillages::new(numbered, Setting::of_village(options.vector), 0);
        Self { villages: villages.into(), size: size.next_multiple_of(4) }
    }

    /// The same with the calibrated constants, for villages that `cache` keeps.
    pub(crate) fn cached(cache: &VillageCache, options: Options, size: usize) -> Self {
        let villages =
            cache.0.villages(Setting::of_village(options.vector), options.never_treated, options.seed);
        Self { villages, size: size.next_multiple_of(4) }
    }

    /// The kinds of district that its answers are weighed for.
    pub fn grid(&self) -> Grid {
        Grid::new(self, &self.villages.numbered.constants)
    }

    /// The same, if surveys scattered otherwise.
    pub fn grid_with(&self, surveys: SurveyConstants) -> Grid {
        Grid::new(self, &Constants { surveys, ..self.villages.numbered.constants })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// One village's answers for each district. It is burnt in once, and then lives through each history.
    /// A village is the same in a bank of any size.
    pub fn answers(&self, index: usize, districts: &[&DistrictModel]) -> Vec<Vec<f32>> {
        Histories::of(districts).answers_of(self.villages.get(index))
    }

    /// The whole bank's answers for each district.
    pub fn simulate(&self, districts: &[&DistrictModel], executor: &dyn Executor) -> Vec<Prevalences> {
        let answers = self.answers_in(0..self.size, districts, executor);
        answers.iter().map(|answers| Prevalences::from_answers(answers, self.size)).collect()
    }

    /// For each district, the answers of the first of these villages, then those of the second, and so on.
    pub(crate) fn answers_in(
        &self,
        villages: Range<usize>,
        districts: &[&DistrictModel],
        executor: &dyn Executor,
    ) -> Vec<Vec<f32>> {
        if districts.is_empty() {
            return Vec::new();
        }
        let histories = Histories::of(districts);
        let by_village = parallel_map(executor, villages.len(), |place| {
            histories.answers_of(self.villages.get(villages.start + place))
        });
        let of_district =
            |district: usize| by_village.iter().flat_map(|answers| &answers[district]).copied().collect();
        (0..districts.len()).map(of_district).collect()
    }
}
