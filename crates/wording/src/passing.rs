//! A fitted district's chances of passing its surveys, under each strategy.

use lf_core::Scenario;
use lf_core::results::Summary;
use lf_core::scenario::{Named, StoppingRules, SurveysInForce};

use crate::{Catalogue, Cell, Table, say};

/// Names the pre-TAS, or else the TAS, or the survey that takes its place. The catalogue has `passing-{name}`, and
/// `passing-survey.{name}` for the survey alone.
pub fn survey_in_force(surveys: SurveysInForce, is_pre_tas: bool) -> &'static str {
    match is_pre_tas {
        true if surveys.is_ems => "ems",
        true => "pre-tas",
        false if surveys.is_impact_survey => "iis",
        false => "tas",
    }
}

/// One for each kind of survey that can be forecast, in the order of the strategies.
fn distinct_rules(scenario: &Scenario, is_pre_tas: bool) -> Vec<StoppingRules> {
    let mut distinct: Vec<StoppingRules> = Vec::new();
    for rules in scenario.strategies.iter().map(|strategy| scenario.rules_under(strategy)) {
        if (is_pre_tas || !rules.surveys.needs_antibodies()) && !distinct.contains(&rules) {
            distinct.push(rules);
        }
    }
    distinct
}

impl Catalogue {
    /// Each strategy's chance of passing the pre-TAS, or else the TAS, in each coming year.
    /// It has no rows unless the scenario is of a district.
    pub fn passing_table(&self, scenario: &Scenario, summaries: &[Summary], is_pre_tas: bool) -> Table {
        let mut table = Table { headings: vec![self.text("column-strategy").into()], rows: Vec::new() };
        let is_mixed = distinct_rules(scenario, is_pre_tas).len() > 1;
        for summary in summaries {
            let chances =
                summary.passing.iter().filter_map(|year| Some((year.month, year.forecast(is_pre_tas)?.mean)));
            let survey =
                || self.text(&format!("passing-survey.{}", survey_in_force(summary.surveys, is_pre_tas)));
            let mut row =
                vec![Cell { text: summary.name.clone(), detail: is_mixed.then(survey).unwrap_or_default() }];
            for (month, chance) in chances {
                if table.rows.is_empty() {
                    table.headings.push(scenario.year_of(month).to_string().into());
                }
                row.push(self.numbers.chance(chance).into());
            }
            table.rows.extend((row.len() > 1).then_some(row));
        }
        table
    }

    pub fn passing_title(&self, scenario: &Scenario, is_pre_tas: bool) -> String {
        let mut names: Vec<&str> = distinct_rules(scenario, is_pre_tas)
            .iter()
            .map(|rules| survey_in_force(rules.surveys, is_pre_tas))
            .collect();
        names.dedup();
        match names[..] {
            [only] => self.text(&format!("passing-{only}")),
            _ => self.text(if is_pre_tas { "passing-pre-tas.either" } else { "passing-tas.either" }),
        }
    }

    /// Says what surveys [`Self::passing_table`] is of.
    pub fn passing_caption(&self, scenario: &Scenario, is_pre_tas: bool) -> String {
        let caption = |rules: &StoppingRules| {
            say!(
                self,
                format!("passing-{}.help", survey_in_force(rules.surveys, is_pre_tas)),
                test = rules.pre_tas_test.name(),
                sites = rules.pre_tas_sites,
                people = rules.pre_tas_people,
                threshold = rules.site_threshold(),
                children = rules.tas_children,
                most = rules.tas_cut_off,
            )
        };
        distinct_rules(scenario, is_pre_tas).iter().map(caption).collect::<Vec<_>>().join(" ")
    }
}
