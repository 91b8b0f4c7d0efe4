//! One district under a national plan, with whatever the model has so far found for it.

use super::{Assessment, District, DistrictStrategy, SurveyChances};

#[derive(Clone, Copy)]
pub struct PlannedDistrict<'a> {
    pub district: &'a District,
    pub strategy: DistrictStrategy,
    pub assessment: Option<&'a Assessment>,
    /// Districts of one evaluation unit share each TAS that they need in the same year.
    pub evaluation_unit: Option<&'a str>,
    /// The villages in which the plan has it test adults.
    pub surveillance_villages: u32,
}

impl<'a> PlannedDistrict<'a> {
    pub(super) fn survey_chances(self) -> Option<&'a SurveyChances> {
        Some(&self.assessment?.projection(self.strategy)?.surveys)
    }

    /// That so many of its coming surveys pass, one after another. Where no round comes before the first
    /// (`is_due`), the fit gives that one's chance exactly, and the replicates add only what follows.
    pub(super) fn chance_of_passing(self, surveys: usize, is_due: bool) -> Option<f64> {
        let Some(last) = surveys.checked_sub(1) else { return Some(1.0) };
        let exact = self.assessment?.chance_of_passing(self.district).filter(|_| is_due);
        if last == 0 && exact.is_some() {
            return exact;
        }
        let simulated = self.survey_chances()?.passing_in_turn;
        let scale = exact.filter(|_| simulated[0] > 0.0).map_or(1.0, |exact| exact / simulated[0]);
        Some(scale * simulated.get(last)?)
    }
}
