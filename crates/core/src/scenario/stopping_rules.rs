//! The survey rules by which MDA stops. The defaults follow WHO's 2011 guidance
//! where a source confirms it; [`crate::parameter`] says which.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields, is_default};
use super::{AdultSurveys, Parasite, Scenario, SurveySet, Test};
use crate::named::named;
use crate::parameter::*;
use crate::{Cause, Month};

named! {
    /// Where the size and the cut-off of a TAS come from.
    pub enum TasDesign {
        /// From `tas_children`, `tas_cut_off` and `tas_design_effect`.
        Given = "given",
        /// From WHO's table, by the district's population.
        ByPopulation = "by_population",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StoppingRules {
    /// The user's own name and date for rules that they have changed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edition: Option<String>,
    /// The share of the whole population that a round must reach to count.
    pub effective_coverage: f64,
    pub effective_rounds: u32,
    pub effective_ida_rounds: u32,
    /// Without it, at most one round counts in a year, and albendazole alone must be given twice in that year.
    #[serde(skip_serializing_if = "is_default")]
    pub counts_every_round: bool,
    pub months_to_survey: Month,
    pub pre_tas_sites: u32,
    pub pre_tas_people: u32,
    pub pre_tas_min_age: u32,
    /// Every site's mf prevalence must be under this.
    pub pre_tas_threshold: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub pre_tas_test: Test,
    /// In place of `pre_tas_threshold`, when the test is for antigen.
    #[serde(skip_serializing_if = "is_usual_antigen_threshold")]
    pub pre_tas_antigen_threshold: f64,
    /// Given after a passed pre-TAS, because the drugs were ordered ahead.
    #[serde(skip_serializing_if = "is_default")]
    pub rounds_before_tas: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub tas_design: TasDesign,
    pub tas_children: u32,
    /// The most antigen-positive children with which a TAS passes.
    pub tas_cut_off: u32,
    pub tas_design_effect: f64,
    pub tas_min_age: u32,
    pub tas_max_age: u32,
    pub test_sensitivity: f64,
    pub test_specificity: f64,
    pub months_between_tas: Month,
    pub rounds_after_failure: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub survey_set: SurveySet,
    #[serde(skip_serializing_if = "is_default")]
    pub adults: AdultSurveys,
    /// It is filled in by [`Self::in_force`], and is no part of a file.
    #[serde(skip)]
    pub surveys: SurveysInForce,
}

/// What stands in the place of the pre-TAS and of the TAS, in one place and after one drug.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SurveysInForce {
    pub is_ems: bool,
    pub is_impact_survey: bool,
    /// Adults are tested for antigen, and only the positive for mf.
    pub is_screened: bool,
    pub parasite: Parasite,
    /// The TAS is the larger one, with a threshold of 1%.
    pub is_for_aedes: bool,
}

impl SurveysInForce {
    /// Whether the TAS tests for antibodies. That test cannot be forecast, and a simulation takes it to pass.
    pub fn needs_antibodies(self) -> bool {
        !self.is_impact_survey && self.parasite.has_brugia()
    }
}

default_from_fields!(StoppingRules);

fn is_usual_antigen_threshold(threshold: &f64) -> bool {
    *threshold == PRE_TAS_ANTIGEN_THRESHOLD.default
}

impl StoppingRules {
    /// Whether they differ from the defaults only by choices that WHO's 2011 manual leaves open. The surveys
    /// of adults are not WHO's, and are not looked at.
    pub fn follow_who(&self) -> bool {
        let Self { pre_tas_test, tas_design, rounds_before_tas, survey_set, adults, .. } = *self;
        rounds_before_tas <= 1
            && *self
                == Self { pre_tas_test, tas_design, rounds_before_tas, survey_set, adults, ..Self::default() }
    }

    /// The share positive that every site of a pre-TAS must be under.
    pub fn site_threshold(&self) -> f64 {
        (self.pre_tas_test.description().threshold_in)(self)
    }

    /// The most positives with which a site passes.
    pub fn site_cut_off(&self, test: Test, examined: u32) -> u32 {
        Self::most_under((test.description().threshold_in)(self), examined)
    }

    /// The most positives that leave a sample under a threshold.
    pub(crate) fn most_under(threshold: f64, examined: u32) -> u32 {
        (threshold * f64::from(examined) - 1e-9) as u32
    }

    /// Whether a round that treats this share of all people is effective.
    pub fn counts(&self, share_treated: f64) -> bool {
        share_treated + 1e-9 >= self.effective_coverage
    }
}

impl Scenario {
    /// Whether a rule has any effect. In a district, the scatter of real surveys stands in for these three.
    pub fn uses_rule(&self, rule: &Parameter) -> bool {
        self.villages_per_replicate() == 1
            || ![&TEST_SENSITIVITY, &TEST_SPECIFICITY, &TAS_DESIGN_EFFECT].contains(&rule)
    }
}

impl FromFields for StoppingRules {
    fn from_fields(fields: &mut Fields) -> Self {
        let rules = Self {
            edition: fields.label("edition"),
            effective_coverage: fields.number(&EFFECTIVE_COVERAGE),
            effective_rounds: fields.whole(&EFFECTIVE_ROUNDS),
            effective_ida_rounds: fields.whole(&EFFECTIVE_IDA_ROUNDS),
            counts_every_round: fields.flag("counts_every_round"),
            months_to_survey: fields.months(&MONTHS_TO_SURVEY),
            pre_tas_sites: fields.whole(&PRE_TAS_SITES),
            pre_tas_people: fields.whole(&PRE_TAS_PEOPLE),
            pre_tas_min_age: fields.whole(&PRE_TAS_MIN_AGE),
            pre_tas_threshold: fields.number(&PRE_TAS_THRESHOLD),
            pre_tas_test: fields.name("pre_tas_test"),
            pre_tas_antigen_threshold: fields.number(&PRE_TAS_ANTIGEN_THRESHOLD),
            rounds_before_tas: fields.whole(&ROUNDS_BEFORE_TAS),
            tas_design: fields.name("tas_design"),
            tas_children: fields.whole(&TAS_CHILDREN),
            tas_cut_off: fields.whole(&TAS_CUT_OFF),
            tas_design_effect: fields.number(&TAS_DESIGN_EFFECT),
            tas_min_age: fields.whole(&TAS_MIN_AGE),
            tas_max_age: fields.whole(&TAS_MAX_AGE),
            test_sensitivity: fields.number(&TEST_SENSITIVITY),
            test_specificity: fields.number(&TEST_SPECIFICITY),
            months_between_tas: fields.months(&MONTHS_BETWEEN_TAS),
            rounds_after_failure: fields.whole(&ROUNDS_AFTER_FAILURE),
            survey_set: fields.name("survey_set"),
            adults: fields.object("adults"),
            surveys: SurveysInForce::default(),
        };
        if rules.tas_min_age > rules.tas_max_age {
            fields.refuse(TAS_MIN_AGE.key(), Cause::TasAgesReversed);
        }
        if rules.tas_cut_off >= rules.tas_children {
            fields.refuse(TAS_CUT_OFF.key(), Cause::CutOffTooHigh);
        }
        rules
    }
}
