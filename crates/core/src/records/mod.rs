//! What a district has on record: its surveys, and what was done in each year.
//!
//! File readers produce these, and the fit uses them. A year's surveys come before its rounds.

mod age_bands;
mod completion;
mod correction;
mod examples;
mod interpretation;
mod options;
mod population;
mod repeats;
mod sites;
mod stage;
mod stated_stage;
mod timeline;
mod today;
mod warnings;

use serde::{Deserialize, Serialize};

pub(crate) use age_bands::{bands_by_survey, is_same_round, pooled};
pub use completion::Assumption;
pub(crate) use completion::{MOST_SURVEYS, completed};
pub use correction::Correction;
pub use examples::Site;
pub use options::Options;
pub use population::{AgeShares, PopulationDetails, Target};
pub use sites::{Decision, DistrictRecords, Report, ReportedStatus, SiteSurvey, SurveyKind};
pub use stage::Progress;
pub(crate) use stage::{deciding_sites, deciding_units};
pub use stated_stage::StatedStage;
pub use timeline::{Timeline, YEARS_AHEAD, assumed_coverage};
pub use today::Today;

use crate::named::by_name_if_any;
pub use crate::scenario::Test;
use crate::scenario::{CoverageOf, Drug, Mda, PlannedCoverage, Regimen};

/// The oldest age in the model, which also closes an open band such as `60+`.
pub const OLDEST_AGE: u32 = 100;
/// Years under this count from a programme's start.
pub const FIRST_CALENDAR_YEAR: i32 = 1000;

/// The result for one age band, or for everyone.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SurveyResult {
    /// A calendar year, or a count of years from the programme's start.
    pub year: i32,
    pub test: Test,
    /// In whole years, both ends included.
    pub age_from: u32,
    pub age_to: u32,
    pub examined: u32,
    pub positive: u32,
    /// Microlitres; `None` for antigen, or where it was not recorded.
    pub blood_volume: Option<f64>,
}

/// The mf counted in one person's blood.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct MfCount {
    pub year: Option<i32>,
    pub age: Option<u32>,
    pub count: u32,
    pub blood_volume: Option<f64>,
}

/// One row of a history. A year with several rounds has a row for each.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PastYear {
    pub year: i32,
    /// `None` if no round was given.
    #[serde(deserialize_with = "by_name_if_any")]
    pub drug: Option<Regimen>,
    /// A fraction, as reported, so it may exceed 1. `None` is unknown, which is not zero.
    pub coverage: Option<f64>,
    /// A fraction. `None` leaves it as in the year before.
    pub net_use: Option<f64>,
}

impl PastYear {
    /// Turns a share of those old enough for the drug into a share of everyone.
    pub fn of_everyone(self) -> Self {
        let mda = Mda {
            coverage_of: CoverageOf::Eligible,
            drug: Drug::Named(self.drug.unwrap_or_default()),
            ..Mda::default()
        };
        let eligible = PlannedCoverage::of(mda).eligible;
        Self { coverage: self.coverage.map(|share| (1e3 * share * eligible).round() / 1e3), ..self }
    }

    pub fn is_round(&self) -> bool {
        self.drug.is_some() && self.coverage != Some(0.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Records {
    pub surveys: Vec<SurveyResult>,
    pub counts: Vec<MfCount>,
    pub history: Vec<PastYear>,
}

impl Records {
    /// The mf results of the first year that has any.
    pub fn first_mf_survey(&self) -> Vec<SurveyResult> {
        let mf = || self.surveys.iter().copied().filter(|survey| survey.test.finds_mf());
        let first = mf().map(|survey| survey.year).min();
        mf().filter(|survey| Some(survey.year) == first).collect()
    }

    /// Adds more surveys and counts. A district has one history, so another replaces it.
    pub fn take_in(&mut self, more: Self) {
        self.surveys.extend(more.surveys);
        self.counts.extend(more.counts);
        if !more.history.is_empty() {
            self.history = more.history;
        }
    }
}
