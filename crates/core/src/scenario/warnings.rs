//! What a fit had to warn of. The scenario carries it, so that it stays with every result.

use serde::Serialize;

use super::fields::{Fields, FromFields, is_default, named};
use crate::Note;
use crate::parameter::{WARNING_COUNT, WARNING_YEAR};

named! {
    /// The catalogue explains each in `note-warning`. They are listed from the most serious.
    pub enum WarningKind {
        /// `count` is the number of rounds on record since.
        SiteFailed = "site-failed",
        /// `count` is the number of rounds on record since.
        FirstTasFailed = "first-tas-failed",
        LaterTasFailed = "later-tas-failed",
        /// `count` surveys, the last in `year`, found more than the model can explain.
        HigherThanModel = "higher-than-model",
        LowerThanModel = "lower-than-model",
        BadFit = "bad-fit",
        SurveysHeldBack = "surveys-held-back",
        SurveysLeftOut = "surveys-left-out",
        DifferentPlaces = "different-places",
        SettingChanged = "setting-changed",
        NoHistory = "no-history",
        /// The history has no rows from `year` on.
        HistoryEndsEarly = "history-ends-early",
        /// `count` percent of people are taken to use nets from `year` on.
        NetsAssumed = "nets-assumed",
        NoSurveySinceTreatment = "no-survey-since-treatment",
        OldSurveys = "old-surveys",
        NoBaseline = "no-baseline",
        AntigenOnly = "antigen-only",
        SampleSizeAssumed = "sample-size-assumed",
        FewCulexRecords = "few-culex-records",
        OneVillage = "one-village",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Warning {
    pub kind: WarningKind,
    #[serde(skip_serializing_if = "is_default")]
    pub year: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub count: u32,
}

impl WarningKind {
    pub fn warning(self) -> Warning {
        self.about(0, 0)
    }

    pub fn about(self, year: i32, count: usize) -> Warning {
        Warning { kind: self, year: year.clamp(0, WARNING_YEAR.max as i32) as u32, count: count as u32 }
    }

    /// Whether it must be read before the result, and not only beside it.
    pub fn is_serious(self) -> bool {
        self as u8 <= Self::SettingChanged as u8
    }
}

impl FromFields for Warning {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            kind: fields.require("kind").name("kind"),
            year: fields.whole(&WARNING_YEAR),
            count: fields.whole(&WARNING_COUNT),
        }
    }
}

impl From<Warning> for Note {
    fn from(Warning { kind, year, count }: Warning) -> Self {
        Self::Warning { warning: kind, year, count }
    }
}
