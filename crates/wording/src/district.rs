//! A district's surveys, warnings and chances of passing, in words.

use lf_core::Scenario;
use lf_core::records::{SiteSurvey, SurveyKind};
use lf_core::results::Summary;
use lf_core::scenario::{Named, StoppingRules, TasDesign, Warning};

use crate::{Catalogue, Cell, Table};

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

    pub fn warning(&self, warning: Warning) -> String {
        self.note(&warning.into())
    }

    /// All that must go with a scenario's results. The most serious come first.
    pub fn warnings(&self, scenario: &Scenario) -> Vec<String> {
        scenario.warning_notes().iter().map(|note| self.note(note)).collect()
    }

    /// Each strategy's chance of passing the pre-TAS, or else the TAS, in each coming year.
    /// It has no rows unless the scenario is of a district.
    pub fn passing_table(&self, scenario: &Scenario, summaries: &[Summary], is_pre_tas: bool) -> Table {
        let mut table = Table { headings: vec![self.text("column-strategy").into()], rows: Vec::new() };
        for summary in summaries.iter().filter(|summary| !summary.passing.is_empty()) {
            let mut row = vec![Cell::from(summary.name.clone())];
            for passing in &summary.passing {
                if table.rows.is_empty() {
                    table.headings.push(scenario.year_of(passing.month).to_string().into());
                }
                row.push(
                    self.numbers
                        .chance(if is_pre_tas { passing.pre_tas.mean } else { passing.tas.mean })
                        .into(),
                );
            }
            table.rows.push(row);
        }
        table
    }

    /// Says what survey [`Self::passing_table`] is of.
    pub fn passing_caption(&self, scenario: &Scenario, is_pre_tas: bool) -> String {
        let rules = scenario.rules_in_force();
        let arguments = [
            ("test", rules.pre_tas_test.name().into()),
            ("sites", rules.pre_tas_sites.into()),
            ("people", rules.pre_tas_people.into()),
            ("threshold", rules.site_threshold().into()),
            ("children", rules.tas_children.into()),
            ("most", rules.tas_cut_off.into()),
        ];
        self.format(if is_pre_tas { "passing-pre-tas.help" } else { "passing-tas.help" }, &arguments)
    }
}
