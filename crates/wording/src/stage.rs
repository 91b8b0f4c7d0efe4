//! Where a district's programme stands, and what comes next, in a sentence or two.

use lf_core::district::District;
use lf_core::records::FIRST_CALENDAR_YEAR;
use lf_core::scenario::{Basis, DistrictStage, Named, Sampled, Standing, StoppingRules};

use crate::{Catalogue, say};

impl Catalogue {
    /// Some records count their years from 0.
    pub fn year(&self, year: i32) -> String {
        if year < FIRST_CALENDAR_YEAR { say!(self, "year-counted", year = year) } else { year.to_string() }
    }

    /// "2004, 2008–2011 and 2020", for years that are in order.
    pub fn years(&self, years: &[i32]) -> String {
        let spell = |run: &[i32]| match run {
            [first, _, .., last] => {
                vec![say!(self, "interval", lower = self.year(*first), upper = self.year(*last))]
            }
            _ => run.iter().map(|&year| self.year(year)).collect(),
        };
        self.list(years.chunk_by(|first, second| first + 1 == *second).flat_map(spell).collect())
    }

    /// In two or three words.
    pub fn stage_name(&self, standing: Standing) -> String {
        let of_adults = || self.find(&format!("stage.adults-{}", standing.stage.name()), &[]);
        let own = (standing.sampled == Sampled::Adults).then(of_adults).flatten();
        own.unwrap_or_else(|| self.text(&format!("stage.{}", standing.stage.name())))
    }

    /// `present` is the year in which plans begin.
    pub fn stage_of(&self, district: &District, present: i32) -> String {
        let sentence = self.standing(
            district.progress.standing,
            district.progress.rounds_owed,
            &district.rules_in_force(),
            present,
        );
        if district.progress.is_stated { say!(self, "stage-stated", sentence = sentence) } else { sentence }
    }

    /// The rules are those in force.
    pub fn standing(
        &self,
        standing: Standing,
        rounds_owed: u32,
        rules: &StoppingRules,
        present: i32,
    ) -> String {
        use DistrictStage::*;
        let Standing { stage, basis, year, sampled, .. } = standing;
        let due = year as i32 + rules.months_between_tas / 12;
        let id = match (stage, basis) {
            (NotEndemic | AwaitingSurvey, Basis::Report) => format!("{}-reported", stage.name()),
            (Failed, Basis::Tas2 | Basis::Tas3) if sampled == Sampled::Adults => {
                "failed-impact-survey".into()
            }
            (Failed, Basis::Tas2 | Basis::Tas3) => "failed-after-stopping".into(),
            (PassedTas1 | PassedTas2, _) if present > due + 1 => "tas-overdue".into(),
            (PassedTas1 | PassedTas2, _) => "tas-due".into(),
            (Unclear, _) if basis as u8 >= Basis::TreatedAfterTas as u8 => basis.name().into(),
            _ => stage.name().into(),
        };
        let surveys = rules.surveys;
        let survey = |basis: Basis, sampled: Sampled| {
            let id = |prefix: &str| format!("standing-survey.{prefix}{}", basis.name());
            self.find(&id(&format!("{}-", sampled.name())), &[])
                .or_else(|| self.find(&id(""), &[]))
                .unwrap_or_default()
        };
        let coming = |basis: Basis, is_of_adults: bool| {
            survey(basis, if is_of_adults { Sampled::Adults } else { Sampled::AsUsual })
        };
        let next = match stage {
            PassedTas1 => Basis::Tas2,
            PassedTas2 => Basis::Tas3,
            _ => Basis::Tas1,
        };
        say!(
            self,
            format!("standing.{id}"),
            survey = survey(basis, sampled),
            sites = coming(Basis::PreTas, surveys.is_ems),
            next = coming(next, surveys.is_impact_survey),
            year = self.year(year as i32),
            due = self.year(due),
            owed = rounds_owed,
        )
    }
}
