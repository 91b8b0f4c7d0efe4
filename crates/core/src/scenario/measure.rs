//! What can be measured in a community.

use serde::Serialize;

use super::{Model, Named};

/// Each model has four of these: see [`Model::measures`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Measure {
    #[default]
    MfPrevalence,
    AntigenPrevalence,
    /// Adult worms per person.
    WormBurden,
    /// Per mosquito.
    InfectiveLarvae,
    /// The mean per 20 µl of blood.
    MfDensity,
    MalariaPrevalence,
}

impl Named for Measure {
    /// Those of the default model.
    const ALL: &'static [Self] =
        &[Self::MfPrevalence, Self::AntigenPrevalence, Self::WormBurden, Self::InfectiveLarvae];

    fn name(self) -> &'static str {
        match self {
            Self::MfPrevalence => "mf_prevalence",
            Self::AntigenPrevalence => "antigen_prevalence",
            Self::WormBurden => "worm_burden",
            Self::InfectiveLarvae => "infective_larvae",
            Self::MfDensity => "mf_density",
            Self::MalariaPrevalence => "malaria_prevalence",
        }
    }

    fn with_name(name: &str) -> Option<Self> {
        let mut measures = Model::ALL.iter().flat_map(|model| model.measures());
        measures.find(|measure| measure.name().eq_ignore_ascii_case(name)).copied()
    }
}

impl Measure {
    pub fn is_share(self) -> bool {
        matches!(self, Self::MfPrevalence | Self::AntigenPrevalence | Self::MalariaPrevalence)
    }

    /// Its place in [`Model::measures`]. Models without antigen have another measure there.
    pub(crate) fn slot(self) -> usize {
        match self {
            Self::MfDensity | Self::MalariaPrevalence => Self::AntigenPrevalence as usize,
            _ => self as usize,
        }
    }
}

pub const MEASURES_PER_MODEL: usize = 4;
