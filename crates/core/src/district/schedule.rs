//! What a district must do in each coming year, by its stage and WHO's rules. Nothing is simulated.
//!
//! The years are those that the engine gives when every survey passes. As in the records, a year's pre-TAS comes
//! before its round.

use serde::{Deserialize, Serialize};

use super::{District, DistrictStrategy, Status};
use crate::named::named;
use crate::parameter::MONTHS_BETWEEN_TAS;
use crate::programme::Stage;
use crate::records::SurveyKind;
use crate::scenario::{Basis, DistrictStage, Drug, Standing, SurveysInForce};

/// A country cannot be validated sooner after a district's TAS1.
const YEARS_AFTER_TAS1: i32 = 4;

named! {
    pub enum WorkAction {
        Treat = "treat",
        PreTas = "pre-tas",
        Tas1 = "tas1",
        Tas2 = "tas2",
        Tas3 = "tas3",
        Surveillance = "surveillance",
        /// These four take the places of the pre-TAS and of each TAS, under the rules for adults.
        Ems = "ems",
        Iis1 = "iis1",
        Iis2 = "iis2",
        Iis3 = "iis3",
    }
}

impl WorkAction {
    pub fn of_survey(stage: Stage, surveys: SurveysInForce) -> Self {
        let (usual, of_adults, is_of_adults) = match stage {
            Stage::PreTas => (Self::PreTas, Self::Ems, surveys.is_ems),
            Stage::Tas1 => (Self::Tas1, Self::Iis1, surveys.is_impact_survey),
            Stage::Tas2 => (Self::Tas2, Self::Iis2, surveys.is_impact_survey),
            Stage::Tas3 => (Self::Tas3, Self::Iis3, surveys.is_impact_survey),
        };
        if is_of_adults { of_adults } else { usual }
    }

    /// Its place among the surveys that end treatment, if it is one of them.
    pub fn stage(self) -> Option<Stage> {
        match self {
            Self::Treat | Self::Surveillance => None,
            Self::PreTas | Self::Ems => Some(Stage::PreTas),
            Self::Tas1 | Self::Iis1 => Some(Stage::Tas1),
            Self::Tas2 | Self::Iis2 => Some(Stage::Tas2),
            Self::Tas3 | Self::Iis3 => Some(Stage::Tas3),
        }
    }
}

/// In years, each from the TAS before.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SurveyGaps {
    pub before_tas2: u8,
    pub before_tas3: u8,
}

impl SurveyGaps {
    pub const LEAST: u8 = 2;
    pub const MOST: u8 = 4;
}

impl Default for SurveyGaps {
    fn default() -> Self {
        let years = (MONTHS_BETWEEN_TAS.default / 12.0) as u8;
        Self { before_tas2: years, before_tas3: years }
    }
}

/// Why the rules cannot say what a district must do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// Infection was found after it had stopped.
    NeedsExpertAdvice,
    /// Its records conflict, are lacking or cannot be read.
    NeedsAnswer,
}

/// What must happen for a step to be needed. `surveys` counts from the district's next one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    AllPass { surveys: usize },
    AnyFails { surveys: usize },
    Doubt(Doubt),
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    pub year: i32,
    pub action: WorkAction,
    /// Without one, the step is firm.
    pub condition: Option<Condition>,
}

impl Step {
    pub fn is_firm(self) -> bool {
        self.condition.is_none()
    }

    /// Whether it is among a year's firm steps, or among its contingent ones.
    pub fn belongs_to(self, year: i32, is_firm: bool) -> bool {
        self.year == year && self.is_firm() == is_firm
    }
}

impl District {
    pub fn doubt(&self) -> Option<Doubt> {
        let Standing { stage, basis, .. } = self.progress.standing;
        match (stage, basis) {
            (DistrictStage::Failed, Basis::Tas2 | Basis::Tas3) | (_, Basis::InfectedAfterTas) => {
                Some(Doubt::NeedsExpertAdvice)
            }
            (DistrictStage::Unclear, _) => Some(Doubt::NeedsAnswer),
            _ => None,
        }
    }

    /// The years of treatment that must come before its pre-TAS, if every round is effective.
    fn years_before_pre_tas(&self, strategy: DistrictStrategy) -> i32 {
        let has_ida = self.regimen(strategy).is_some_and(|regimen| Drug::Named(regimen).is_ida());
        let lacking = if has_ida { self.progress.ida_years_lacking } else { self.progress.years_lacking };
        let owed = match self.stage().has_stopped() {
            true => self.rules().rounds_after_failure,
            false => self.progress.rounds_owed,
        };
        lacking.max(owed) as i32
    }

    /// The surveys that are left before validation, if each passes. They begin no sooner than `first_year`.
    pub fn surveys_to_come(
        &self,
        strategy: DistrictStrategy,
        first_year: i32,
        gaps: SurveyGaps,
    ) -> Vec<Step> {
        use Stage::*;
        let (to_tas2, to_tas3) = (i32::from(gaps.before_tas2), i32::from(gaps.before_tas3));
        let (settled, treats) = (self.progress.standing.year as i32, strategy != DistrictStrategy::NoRounds);
        let (next, year) = match self.stage() {
            DistrictStage::AwaitingSurvey if self.progress.standing.is_tas_next() => (Tas1, first_year),
            DistrictStage::AwaitingSurvey => (PreTas, first_year),
            _ if treats => (PreTas, first_year + self.years_before_pre_tas(strategy)),
            DistrictStage::PassedTas1 => (Tas2, settled + to_tas2),
            DistrictStage::PassedTas2 => {
                let first_tas = self
                    .records
                    .surveys
                    .iter()
                    .filter(|survey| matches!(survey.kind, SurveyKind::Tas1 | SurveyKind::Iis1));
                let stopped = first_tas.map(|survey| survey.result.year).filter(|&year| year < settled).max();
                (Tas3, (settled + to_tas3).max(stopped.map_or(0, |year| year + YEARS_AFTER_TAS1)))
            }
            _ => return Vec::new(),
        };
        let (mut year, mut steps) = (year.max(first_year), Vec::new());
        let all = [(PreTas, 0), (Tas1, to_tas2), (Tas2, to_tas3), (Tas3, 0)];
        let surveys = self.rules_under(strategy).surveys;
        for (stage, gap) in all.into_iter().skip_while(|&(stage, _)| stage != next) {
            let condition = (!steps.is_empty()).then_some(Condition::AllPass { surveys: steps.len() });
            steps.push(Step { year, action: WorkAction::of_survey(stage, surveys), condition });
            year += gap;
        }
        steps
    }

    /// The soonest that it can have passed TAS3, as validation requires. `None` if its plan never gets it there.
    pub fn earliest_finish(
        &self,
        strategy: DistrictStrategy,
        first_year: i32,
        gaps: SurveyGaps,
    ) -> Option<i32> {
        // A district of which nothing is known may not be endemic at all.
        if self.status == Status::Unknown {
            return Some(first_year);
        } else if let Some(last) = self.surveys_to_come(strategy, first_year, gaps).last() {
            return Some(last.year);
        }
        // With no TAS on record, its first may have come in the year of its last round.
        let after_rounds = self.last_round().map_or(0, |round| round.year + YEARS_AFTER_TAS1);
        match self.stage() {
            DistrictStage::PassedTas3 | DistrictStage::NotEndemic => Some(first_year),
            _ if self.carrying_on() == DistrictStrategy::NoRounds => Some(after_rounds.max(first_year)),
            _ => None,
        }
    }

    /// Everything that it must or may have to do, in so many years from `first_year`, in order of year.
    pub fn schedule(
        &self,
        strategy: DistrictStrategy,
        first_year: i32,
        years: u32,
        gaps: SurveyGaps,
    ) -> Vec<Step> {
        let treats = strategy != DistrictStrategy::NoRounds;
        let period = first_year..first_year + years as i32;
        let round =
            |year: i32, condition: Option<Condition>| Step { year, action: WorkAction::Treat, condition };
        if let Some(doubt) = self.doubt() {
            // A district that seems to be treating stays in the next order until the question is answered.
            let stays = doubt == Doubt::NeedsAnswer && self.status == Status::Treating;
            let condition = |year: i32| (!stays || year > first_year).then_some(Condition::Doubt(doubt));
            return period.filter(|_| treats).map(|year| round(year, condition(year))).collect();
        }
        let mut steps = self.surveys_to_come(strategy, first_year, gaps);
        if let Some(&Step { year: next_survey, .. }) = steps.first().filter(|_| treats) {
            let deciding = steps.iter().filter(|step| step.year == next_survey).count();
            let is_awaiting = self.stage() == DistrictStage::AwaitingSurvey;
            let either_fails = Condition::AnyFails { surveys: deciding };
            let first_fails = if is_awaiting { either_fails } else { Condition::AnyFails { surveys: 1 } };
            let repeat = next_survey + self.rules().rounds_after_failure as i32;
            let action = WorkAction::of_survey(Stage::PreTas, self.rules_under(strategy).surveys);
            steps.push(Step { year: repeat, action, condition: Some(first_fails) });
            steps.extend(period.clone().map(|year| match year {
                _ if year < next_survey || (year == first_year && !is_awaiting) => round(year, None),
                _ if year == next_survey => round(year, Some(first_fails)),
                _ => round(year, Some(either_fails)),
            }));
        } else if self.stage() == DistrictStage::PassedTas3 {
            steps.push(Step { year: first_year, action: WorkAction::Surveillance, condition: None });
        }
        steps.retain(|step| period.contains(&step.year));
        steps.sort_by_key(|step| (step.year, !step.is_firm()));
        steps
    }
}
