//! Where a district's programme stands, by its records and WHO's rules.

use serde::{Deserialize, Serialize};

use super::fields::{Fields, FromFields, is_default};
use crate::named::{by_name, named};
use crate::parameter::SURVEY_YEAR;

named! {
    pub enum DistrictStage {
        /// It needs treatment, and no survey that could end it has failed.
        Treating = "treating",
        NotEndemic = "not-endemic",
        NotStarted = "not-started",
        Failed = "failed",
        AwaitingSurvey = "awaiting-survey",
        PassedTas1 = "passed-tas1",
        PassedTas2 = "passed-tas2",
        PassedTas3 = "passed-tas3",
        /// The programme says that it has stopped, but the TAS that allowed this is not on record.
        Stopped = "stopped",
        Unclear = "unclear",
    }
}

impl DistrictStage {
    /// An unclear district is treated until its records are put right.
    pub fn needs_treatment(self) -> bool {
        !self.has_stopped() && self != Self::NotEndemic
    }

    pub fn has_stopped(self) -> bool {
        matches!(self, Self::PassedTas1 | Self::PassedTas2 | Self::PassedTas3 | Self::Stopped)
    }

    /// Whether it has stopped, and has another TAS to come.
    pub fn awaits_later_tas(self) -> bool {
        matches!(self, Self::PassedTas1 | Self::PassedTas2)
    }
}

named! {
    /// What settled a stage. The last five leave it unclear.
    pub enum Basis {
        Rounds = "rounds",
        /// The status that the programme reported.
        Report = "report",
        Mapping = "mapping",
        PreTas = "pre-tas",
        Tas1 = "tas1",
        Tas2 = "tas2",
        Tas3 = "tas3",
        TreatedAfterTas = "treated-after-tas",
        InfectedAfterTas = "infected-after-tas",
        /// The programme says that it needs no treatment, though a survey failed.
        StoppedAfterFailure = "stopped-after-failure",
        TooFewRecords = "too-few-records",
        Unreadable = "unreadable",
    }
}

named! {
    /// Whom the survey that settled a stage tested, which gives it its name.
    pub enum Sampled {
        /// As in a pre-TAS or a TAS.
        AsUsual = "usual",
        /// In an EMS or an IDA impact survey.
        Adults = "adults",
        /// In place of a pre-TAS, people from many villages.
        Pooled = "pooled",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Standing {
    #[serde(deserialize_with = "by_name")]
    pub stage: DistrictStage,
    #[serde(deserialize_with = "by_name")]
    pub basis: Basis,
    /// That of the survey or the report that settled it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub year: u32,
    #[serde(default, deserialize_with = "by_name", skip_serializing_if = "is_default")]
    pub sampled: Sampled,
}

impl Standing {
    pub fn new(stage: DistrictStage, basis: Basis, year: i32) -> Self {
        Self { stage, basis, year: year.clamp(0, SURVEY_YEAR.max as i32) as u32, sampled: Sampled::AsUsual }
    }

    /// Whether the next survey is a TAS, and not a pre-TAS.
    pub fn is_tas_next(self) -> bool {
        self.stage.has_stopped() || (self.stage, self.basis) == (DistrictStage::AwaitingSurvey, Basis::PreTas)
    }
}

impl FromFields for Standing {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            stage: fields.require("stage").name("stage"),
            basis: fields.name("basis"),
            year: fields.whole(&SURVEY_YEAR),
            sampled: fields.name("sampled"),
        }
    }
}
