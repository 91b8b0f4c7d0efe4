//! The results of the user's own surveys, which are drawn beside the model's. They change no simulation.

use serde::Serialize;

use super::fields::{Fields, FromFields, is_default};
use super::{Measure, Test};
use crate::parameter::{SURVEY_PREVALENCE, SURVEY_SIZE, SURVEY_YEAR};

pub const MOST_OBSERVED_SURVEYS: usize = 200;

/// It has no site's name, because a scenario is shared in links.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ObservedSurvey {
    pub year: u32,
    pub test: Test,
    pub prevalence: f64,
    /// 0 if it is not known.
    #[serde(skip_serializing_if = "is_default")]
    pub examined: u32,
}

impl ObservedSurvey {
    pub fn measure(&self) -> Measure {
        self.test.description().measure
    }
}

impl FromFields for ObservedSurvey {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            year: fields.require("year").whole(&SURVEY_YEAR),
            test: fields.name("test"),
            prevalence: fields.require("prevalence").number(&SURVEY_PREVALENCE),
            examined: fields.whole(&SURVEY_SIZE),
        }
    }
}
