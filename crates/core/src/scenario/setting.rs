//! The place, before anything is done.

use serde::{Deserialize, Serialize};

use super::fields::{Fields, FromFields, default_from_fields, is_default};
use super::{DrawnVillages, Parasite, Rates, Vector};
use crate::named::named;
use crate::parameter::*;
use crate::{Cause, Month};

named! {
    /// How a drug's share of worms killed becomes a whole number of worms.
    pub enum WormKilling {
        /// The survivors are rounded down, so a lone worm always dies.
        RoundDown = "round_down",
        Independent = "independent",
    }
}

named! {
    /// Which of TRANSFIL's two sets of biological constants is in use.
    pub enum Biology {
        /// As in the papers and the published programs.
        Published = "published",
        /// Calibrated to programmes' surveys and to drug trials.
        Field = "field",
    }
}

/// Two ways of saying how strong transmission is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Intensity {
    VectorHostRatio(f64),
    BaselineMfPrevalence(f64),
}

/// The two strengths of transmission that may be solved from a baseline prevalence.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transmission {
    pub vector_host_ratio: f64,
    pub importation_rate: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Setting {
    #[serde(skip_serializing_if = "is_default")]
    pub biology: Biology,
    pub vector: Vector,
    #[serde(skip_serializing_if = "is_default")]
    pub parasite: Parasite,
    pub population: u32,
    /// The shape of the gamma distribution of bite risk: small when a few people get most bites.
    pub k: f64,
    #[serde(flatten)]
    pub intensity: Intensity,
    pub survey_min_age: u32,
    /// Microlitres of blood examined for mf.
    pub blood_volume: f64,
    pub importation_rate: f64,
    pub mf_per_female_worm: f64,
    pub worm_killing: WormKilling,
    #[serde(skip_serializing_if = "is_default")]
    pub rates: Rates,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub migration: Option<Migration>,
    /// A community in which infection has died out before the baseline is kept, and not replaced by another.
    #[serde(skip_serializing_if = "is_default")]
    pub keep_died_out: bool,
    /// The k that was asked for, if the solver has had to raise it to reach the baseline.
    #[serde(skip)]
    pub(crate) asked_k: Option<f64>,
    /// The parameter uncertainty that a fit leaves. TRANSFIL's replicates take these in turn, in place of `k` and V:H.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fitted: Vec<FittedPair>,
    /// What a district's fit leaves possible. With any of these, each of TRANSFIL's replicates is a
    /// district of several villages, which vary about the next entry.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub typical_villages: Vec<TypicalVillage>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawn_villages: Option<DrawnVillages>,
}

impl Setting {
    /// Whether it describes a district of many villages, and not one community.
    pub fn is_district(&self) -> bool {
        !self.typical_villages.is_empty()
    }

    /// For a district, the mean share of people whom its fit takes to be never treated.
    pub fn fitted_never_treated(&self) -> Option<f64> {
        let shares = self.typical_villages.iter().map(|village| village.never_treated);
        shares.reduce(|sum, share| sum + share).map(|sum| sum / self.typical_villages.len() as f64)
    }

    /// Whether a fit's values stand in place of `k` and V:H.
    pub fn is_fitted(&self) -> bool {
        self.is_district() || !self.fitted.is_empty()
    }

    pub fn forget_fit(&mut self) {
        (self.fitted, self.typical_villages, self.drawn_villages) = (Vec::new(), Vec::new(), None);
    }
}

/// The median village of a district.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TypicalVillage {
    pub k: f64,
    pub vector_host_ratio: f64,
    pub never_treated: f64,
}

impl FromFields for TypicalVillage {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            k: fields.require("k").number(&FITTED_K),
            vector_host_ratio: fields.require("vector_host_ratio").number(&FITTED_RATIO),
            never_treated: fields.require("never_treated").number(&NEVER_TREATED),
        }
    }
}

pub const VILLAGES_PER_DISTRICT: u32 = 4;
const MOST_FITTED_PAIRS: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct FittedPair {
    pub k: f64,
    pub vector_host_ratio: f64,
}

impl FromFields for FittedPair {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            k: fields.require("k").number(&FITTED_K),
            vector_host_ratio: fields.require("vector_host_ratio").number(&FITTED_RATIO),
        }
    }
}

/// Visitors from a neighbouring district that is not under control.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Migration {
    pub start_month: Month,
    /// Visitors present in any month, as a share of the residents.
    pub visitors: f64,
    pub mf_prevalence: f64,
    /// An infected visitor's mf per 20 µl.
    pub mf_density: f64,
}

default_from_fields!(Setting, Migration);

impl FromFields for Setting {
    fn from_fields(fields: &mut Fields) -> Self {
        let ratio = fields.optional_number(&VECTOR_HOST_RATIO);
        let baseline = fields.optional_number(&BASELINE);
        if ratio.is_some() && baseline.is_some() {
            fields.refuse(BASELINE.key(), Cause::RatioAndBaseline);
        }
        let fitted: Vec<FittedPair> = fields.list("fitted", MOST_FITTED_PAIRS);
        let typical_villages: Vec<TypicalVillage> = fields.list("typical_villages", MOST_FITTED_PAIRS);
        if baseline.is_some() && !(fitted.is_empty() && typical_villages.is_empty()) {
            fields.refuse(BASELINE.key(), Cause::FittedAndBaseline);
        }
        let biology = fields.name("biology");
        if !typical_villages.is_empty() && (biology != Biology::Field || !fitted.is_empty()) {
            fields.refuse("typical_villages", Cause::VillagesNeedFieldBiology);
        }
        Self {
            biology,
            fitted,
            typical_villages,
            drawn_villages: fields.optional_object("drawn_villages"),
            vector: fields.name("vector"),
            parasite: fields.name("parasite"),
            population: fields.whole(&POPULATION),
            k: fields.number(&K),
            intensity: match baseline {
                Some(prevalence) => Intensity::BaselineMfPrevalence(prevalence),
                None => Intensity::VectorHostRatio(ratio.unwrap_or(VECTOR_HOST_RATIO.default)),
            },
            survey_min_age: fields.whole(&SURVEY_MIN_AGE),
            blood_volume: fields.number(&BLOOD_VOLUME),
            importation_rate: fields.number(&IMPORTATION_RATE),
            mf_per_female_worm: fields.number(&MF_PER_FEMALE_WORM),
            worm_killing: fields.name("worm_killing"),
            rates: fields.object("rates"),
            migration: fields.optional_object("migration"),
            keep_died_out: fields.flag("keep_died_out"),
            asked_k: None,
        }
    }
}

impl FromFields for Migration {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            start_month: fields.months(&MIGRATION_START),
            visitors: fields.number(&VISITORS),
            mf_prevalence: fields.number(&NEIGHBOUR_PREVALENCE),
            mf_density: fields.number(&VISITOR_MF_DENSITY),
        }
    }
}
