//! The tests that surveys use. All that differs between them is in their descriptions.

use serde::{Deserialize, Serialize};

use super::{Measure, Named, StoppingRules};
use crate::field::{Scatter, SurveyConstants};
use crate::parameter::{PRE_TAS_ANTIGEN_THRESHOLD, PRE_TAS_THRESHOLD, Parameter};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Test {
    #[default]
    Mf,
    Antigen,
}

#[non_exhaustive]
pub struct TestDescription {
    pub name: &'static str,
    /// It finds microfilariae in a measured volume of night blood. Otherwise it is a rapid test.
    pub finds_mf: bool,
    /// What a model calls the share who would be positive.
    pub measure: Measure,
    /// The rule that every site of a pre-TAS must be under.
    pub site_threshold: &'static Parameter,
    pub(crate) threshold_in: fn(&StoppingRules) -> f64,
    /// How far real site surveys scatter about the model.
    pub(crate) scatter_in: fn(&SurveyConstants) -> Scatter,
}

static MF: TestDescription = TestDescription {
    name: "mf",
    finds_mf: true,
    measure: Measure::MfPrevalence,
    site_threshold: &PRE_TAS_THRESHOLD,
    threshold_in: |rules| rules.pre_tas_threshold,
    scatter_in: |constants| constants.mf,
};

static ANTIGEN: TestDescription = TestDescription {
    name: "antigen",
    finds_mf: false,
    measure: Measure::AntigenPrevalence,
    site_threshold: &PRE_TAS_ANTIGEN_THRESHOLD,
    threshold_in: |rules| rules.pre_tas_antigen_threshold,
    scatter_in: |constants| constants.antigen,
};

impl Test {
    pub fn description(self) -> &'static TestDescription {
        match self {
            Self::Mf => &MF,
            Self::Antigen => &ANTIGEN,
        }
    }

    /// See [`TestDescription::finds_mf`].
    pub fn finds_mf(self) -> bool {
        self.description().finds_mf
    }
}

impl Named for Test {
    const ALL: &'static [Self] = &[Self::Mf, Self::Antigen];

    fn name(self) -> &'static str {
        self.description().name
    }
}
