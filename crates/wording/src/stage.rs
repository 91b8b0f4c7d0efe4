//! Where a district's programme stands, and what comes next, in a sentence or two.

use lf_core::district::District;
use lf_core::records::FIRST_CALENDAR_YEAR;
use lf_core::scenario::{Basis, DistrictStage, Named, Standing, StoppingRules};

use crate::{Catalogue, say};

impl Catalogue {
    /// Some records count their years from 0.
    pub fn year(&self, year: i32) -> String {
        if year < FIRST_CALENDAR_YEAR { say!(self, "year-counted", year = year) } else { year.to_string() }
    }

    /// `present` is the year in which plans begin.
    pub fn stage_of(&self, district: &District, present: i32) -> String {
        let sentence = self.standing(
            district.progress.standing,
            district.progress.rounds_owed,
            &district.rules(),
            present,
        );
        if district.progress.is_stated { say!(self, "stage-stated", sentence = sentence) } else { sentence }
    }

    pub fn standing(
        &self,
        standing: Standing,
        rounds_owed: u32,
        rules: &StoppingRules,
        present: i32,
    ) -> String {
        use DistrictStage::*;
        let Standing { stage, basis, year, .. } = standing;
        let due = year as i32 + rules.months_between_tas / 12;
        let id = match (stage, basis) {
            (NotEndemic | AwaitingSurvey, Basis::Report) => format!("{}-reported", stage.name()),
            (Failed, Basis::Tas2 | Basis::Tas3) => "failed-after-stopping".into(),
            (PassedTas1 | PassedTas2, _) if present > due + 1 => "tas-overdue".into(),
            (PassedTas1 | PassedTas2, _) => "tas-due".into(),
            (Unclear, _) if basis as u8 >= Basis::TreatedAfterTas as u8 => basis.name().into(),
            _ => stage.name().into(),
        };
        let survey =
            |basis: Basis| self.find(&format!("standing-survey.{}", basis.name()), &[]).unwrap_or_default();
        say!(
            self,
            format!("standing.{id}"),
            survey = survey(basis),
            next = survey(if stage == PassedTas1 { Basis::Tas2 } else { Basis::Tas3 }),
            year = self.year(year as i32),
            due = self.year(due),
            owed = rounds_owed,
        )
    }
}
