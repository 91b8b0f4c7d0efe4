//! What the user says of how records are to be fitted.

use serde::{Deserialize, Serialize};

use super::DistrictRecords;
use crate::named::{by_name, by_name_if_any};
use crate::scenario::{CoverageOf, Parasite, SurveySet, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    #[serde(deserialize_with = "by_name")]
    pub vector: Vector,
    #[serde(deserialize_with = "by_name", skip_serializing_if = "is_usual")]
    pub parasite: Parasite,
    /// Without it, adults are surveyed after IDA, and after two drugs too where an EMS is on record.
    #[serde(deserialize_with = "by_name_if_any", skip_serializing_if = "Option::is_none")]
    pub survey_set: Option<SurveySet>,
    /// What the history's coverages are shares of.
    #[serde(deserialize_with = "by_name")]
    pub coverage_of: CoverageOf,
    /// Keep the later surveys out of the fit, to test its predictions.
    pub first_survey_only: bool,
    pub seed: u64,
    /// Plans start in this year, unless the records reach further.
    pub present_year: Option<i32>,
    /// For a district of many villages: the year of the next survey, if it is not the present one.
    pub survey_year: Option<i32>,
    /// For a district of many villages: the share of adults who report that they have never been treated.
    pub never_treated: Option<f64>,
    /// Where treatment was under way when the history ends, it went on as before up to this year.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub treated_until: Option<i32>,
}

fn is_usual(parasite: &Parasite) -> bool {
    *parasite == Parasite::default()
}

impl Default for Options {
    fn default() -> Self {
        Self {
            vector: Vector::default(),
            parasite: Parasite::default(),
            survey_set: None,
            coverage_of: CoverageOf::Total,
            first_survey_only: false,
            seed: 1,
            present_year: None,
            survey_year: None,
            never_treated: None,
            treated_until: None,
        }
    }
}

impl Options {
    /// A history that says what its coverages are shares of is believed.
    pub fn for_records(self, records: &DistrictRecords) -> Self {
        Self { coverage_of: records.coverage_of.unwrap_or(self.coverage_of), ..self }
    }
}
