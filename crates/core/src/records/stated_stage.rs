//! A stage that the user has given a district, in place of the one that its records imply.

use serde::{Deserialize, Serialize};

use super::DistrictRecords;
use crate::named::by_name;
use crate::scenario::{Basis, DistrictStage, Standing};

/// It outranks the records that there were when it was stated. Later ones move the district on from it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StatedStage {
    #[serde(deserialize_with = "by_name")]
    pub stage: DistrictStage,
    /// That of the survey which settled it, if one did.
    pub year: i32,
    pub(super) surveys_until: i32,
    pub(super) history_until: i32,
}

impl DistrictStage {
    /// The survey whose result a stated stage stands for.
    pub fn settled_by(self) -> Option<Basis> {
        match self {
            Self::Failed | Self::AwaitingSurvey => Some(Basis::PreTas),
            Self::PassedTas1 => Some(Basis::Tas1),
            Self::PassedTas2 => Some(Basis::Tas2),
            Self::PassedTas3 => Some(Basis::Tas3),
            _ => None,
        }
    }
}

impl StatedStage {
    pub(super) fn standing(self) -> Standing {
        Standing::new(self.stage, self.stage.settled_by().unwrap_or(Basis::Report), self.year)
    }
}

impl DistrictRecords {
    pub fn state_stage(&mut self, stage: DistrictStage, year: i32) {
        let surveys = self.surveys.iter().map(|survey| survey.result.year);
        self.stated_stage = Some(StatedStage {
            stage,
            year,
            surveys_until: surveys.chain(stage.settled_by().map(|_| year)).max().unwrap_or(i32::MIN),
            history_until: self.last_history_year().unwrap_or(i32::MIN),
        });
    }
}
