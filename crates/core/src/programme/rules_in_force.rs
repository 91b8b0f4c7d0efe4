//! The survey rules as they apply in one place, after one drug.

use super::{PEOPLE_PER_EVALUATION_UNIT, Stage, TasSample, TasTable};
use crate::Scenario;
use crate::demography::transfil::{OLDEST, share_aged_at_least};
use crate::parameter::{PRE_TAS_PEOPLE, PRE_TAS_SITES, TAS_CHILDREN, TAS_CUT_OFF};
use crate::scenario::{
    Drug, Parasite, StoppingRules, Strategy, SurveySet, SurveysInForce, TasDesign, Test, Vector,
};

impl StoppingRules {
    /// The fields of the pre-TAS and of the TAS then hold the numbers of whichever surveys take their places.
    pub fn in_force(&self, (vector, parasite): (Vector, Parasite), people: u32, drug: Option<Drug>) -> Self {
        let (mut rules, adults, table) = (self.clone(), self.adults, TasTable::of(vector, parasite));
        let is_impact_survey = self.survey_set != SurveySet::Children && drug.is_some_and(Drug::is_ida);
        let is_ems = is_impact_survey || self.survey_set == SurveySet::Adults;
        rules.surveys = SurveysInForce {
            is_ems,
            is_impact_survey,
            is_screened: is_ems && !adults.bleeds_everyone && !parasite.has_brugia(),
            parasite,
            is_for_aedes: table == TasTable::Aedes && !is_impact_survey,
        };
        if is_ems || parasite.has_brugia() {
            rules.pre_tas_test = Test::Mf;
        }
        if is_ems {
            rules.pre_tas_min_age = adults.min_age;
        }
        let is_untouched = [self.tas_children, self.tas_cut_off].map(f64::from)
            == [TAS_CHILDREN.default, TAS_CUT_OFF.default];
        if is_impact_survey {
            (rules.pre_tas_sites, rules.pre_tas_people, rules.pre_tas_threshold) =
                (adults.ems_sites, adults.ems_people, adults.ems_threshold);
            let in_unit =
                f64::from(people / rules.evaluation_units(people)) * share_aged_at_least(adults.min_age);
            rules.tas_children = (adults.iis_clusters * adults.iis_people).min(in_unit as u32).max(1);
            rules.tas_cut_off = Self::most_under(adults.iis_threshold, rules.tas_children);
            (rules.tas_min_age, rules.tas_max_age) = (adults.min_age, OLDEST as u32 / 12);
        } else if self.tas_design == TasDesign::ByPopulation {
            let TasSample { children, cut_off, design_effect } = table.for_population(people);
            (rules.tas_children, rules.tas_cut_off, rules.tas_design_effect) =
                (children, cut_off, design_effect);
        } else if is_untouched {
            // The defaults stand for the largest design of whichever table applies.
            let TasSample { children, cut_off, .. } = table.for_children(u32::MAX);
            (rules.tas_children, rules.tas_cut_off) = (children, cut_off);
        }
        rules
    }

    /// For rules that are in force. Each unit has its own TAS.
    pub fn evaluation_units(&self, people: u32) -> u32 {
        let most = if self.surveys.is_impact_survey {
            self.adults.iis_unit_population
        } else {
            PEOPLE_PER_EVALUATION_UNIT
        };
        people.div_ceil(most).max(1)
    }

    /// For rules that are in force: a survey's price, as a multiple of that of a pre-TAS or a TAS. We found no prices for
    /// the larger surveys, so they are taken to cost more in proportion to the people tested.
    pub fn price_multiple(&self, stage: Stage) -> f64 {
        let SurveysInForce { is_impact_survey, is_for_aedes, .. } = self.surveys;
        let multiple = match stage {
            Stage::PreTas if is_impact_survey => {
                f64::from(self.pre_tas_sites * self.pre_tas_people)
                    / (PRE_TAS_SITES.default * PRE_TAS_PEOPLE.default)
            }
            Stage::PreTas => 1.0,
            _ if is_impact_survey || is_for_aedes => f64::from(self.tas_children) / TAS_CHILDREN.default,
            _ => 1.0,
        };
        multiple.max(1.0)
    }
}

impl Scenario {
    fn rules_after(&self, drug: Option<Drug>) -> StoppingRules {
        let place = (self.setting.vector, self.setting.parasite);
        self.stopping_rules.in_force(
            place,
            self.costs.district_population,
            drug.or_else(|| self.latest_drug()),
        )
    }

    /// The stopping rules as they apply at the end of the history.
    pub fn rules_in_force(&self) -> StoppingRules {
        self.rules_after(None)
    }

    /// The same, after a strategy's last rounds.
    pub fn rules_under(&self, strategy: &Strategy) -> StoppingRules {
        self.rules_after(strategy.treating_mda().last().map(|mda| mda.drug))
    }

    /// Whether any strategy is judged by surveys of adults.
    pub fn surveys_adults(&self) -> bool {
        self.strategies.iter().any(|strategy| self.rules_under(strategy).surveys.is_ems)
    }
}
