//! A district's surveys, rules and warnings, in words.

use lf_core::Scenario;
use lf_core::records::{SiteSurvey, SurveyKind};

use lf_core::scenario::{StoppingRules, SurveysInForce, TasDesign, Warning};

use crate::{Catalogue, Cell};

impl Catalogue {
    /// A survey's village, with its kind beside it.
    pub fn site(&self, survey: &SiteSurvey) -> Cell {
        let kind = self.text(&format!("survey-kind.{:?}", survey.kind));
        match &survey.site {
            Some(name) if survey.kind == SurveyKind::Unspecified => name.clone().into(),
            Some(name) => Cell { text: name.clone(), detail: kind },
            None => kind.into(),
        }
    }

    /// Rules are called WHO's only while they are unchanged.
    pub fn rules(&self, rules: &StoppingRules) -> String {
        match &rules.edition {
            _ if rules.follow_who() && rules.tas_design == TasDesign::Given => self.text("rules-who"),
            _ if rules.follow_who() => self.text("rules-who-table"),
            Some(edition) => self.format("rules-named", &[("edition", edition.into())]),
            None => self.text("rules-own"),
        }
    }

    /// The rules that the scenario's strategies come under.
    pub fn rules_of(&self, scenario: &Scenario) -> String {
        let in_force = scenario.strategies.iter().map(|strategy| scenario.rules_under(strategy).surveys);
        let any = |applies: fn(SurveysInForce) -> bool| in_force.clone().any(applies);
        let others = [
            (any(|surveys| surveys.is_for_aedes), "rules-in-force.aedes"),
            (any(SurveysInForce::needs_antibodies), "rules-in-force.antibody"),
            (any(|surveys| surveys.is_ems && !surveys.is_impact_survey), "rules-in-force.ems"),
            (any(|surveys| surveys.is_impact_survey), "rules-in-force.impact-survey"),
            (any(|surveys| surveys.is_ems), "rules-in-force"),
        ];
        let usual = any(|surveys| !surveys.is_impact_survey).then(|| self.rules(&scenario.stopping_rules));
        let others = others.into_iter().filter(|(applies, _)| *applies).map(|(_, id)| self.text(id));
        usual.into_iter().chain(others).collect::<Vec<_>>().join(" ")
    }

    pub fn warning(&self, warning: Warning) -> String {
        self.note(&warning.into())
    }

    /// All that must go with a scenario's results. The most serious come first.
    pub fn warnings(&self, scenario: &Scenario) -> Vec<String> {
        scenario.warning_notes().iter().map(|note| self.note(note)).collect()
    }
}
