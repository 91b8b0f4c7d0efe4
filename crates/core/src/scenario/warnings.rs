//! What a fit had to warn of. The scenario carries it, so that it stays with every result.

use serde::{Deserialize, Serialize};

use super::fields::{Fields, FromFields, is_default};
use crate::Note;
use crate::named::by_name;
use crate::parameter::{WARNING_COUNT, WARNING_YEAR};
use crate::warning::WarningKind;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Warning {
    #[serde(deserialize_with = "by_name")]
    pub kind: WarningKind,
    #[serde(default, skip_serializing_if = "is_default")]
    pub year: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub count: u32,
}

impl WarningKind {
    pub fn warning(self) -> Warning {
        self.about(0, 0)
    }

    pub fn about(self, year: i32, count: usize) -> Warning {
        Warning { kind: self, year: year.clamp(0, WARNING_YEAR.max as i32) as u32, count: count as u32 }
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
