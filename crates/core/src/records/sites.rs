//! Records that also say where each survey was made, and for what purpose.

use serde::{Deserialize, Serialize};

use super::{MfCount, PastYear, Records, SurveyResult, Test};
use crate::named::{by_name, by_name_if_any, named};
use crate::parameter::{PRE_TAS_ANTIGEN_THRESHOLD, PRE_TAS_THRESHOLD};
use crate::programme::TasSample;
use crate::scenario::CoverageOf;

named! {
    pub enum SurveyKind {
        Unspecified = "",
        /// Made before treatment, to find out whether the district is endemic.
        Mapping = "mapping",
        Sentinel = "sentinel",
        SpotCheck = "spot-check",
        /// A sentinel or a spot-check site.
        Site = "site",
        /// A transmission assessment survey, which pools children from the whole district.
        Tas = "tas",
        Tas1 = "tas1",
        Tas2 = "tas2",
        Tas3 = "tas3",
    }
}

impl SurveyKind {
    pub fn is_tas(self) -> bool {
        matches!(self, Self::Tas | Self::Tas1 | Self::Tas2 | Self::Tas3)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SiteSurvey {
    pub result: SurveyResult,
    /// The name of the village.
    pub site: Option<String>,
    #[serde(deserialize_with = "by_name")]
    pub kind: SurveyKind,
    /// Only a prevalence was recorded, and the counts stand in for it.
    pub is_size_assumed: bool,
}

impl From<SurveyResult> for SiteSurvey {
    fn from(result: SurveyResult) -> Self {
        Self { result, site: None, kind: SurveyKind::Unspecified, is_size_assumed: false }
    }
}

impl SiteSurvey {
    pub fn share_positive(&self) -> f64 {
        f64::from(self.result.positive) / f64::from(self.result.examined.max(1))
    }

    /// The most positives with which it passes: WHO's cut-off for a TAS, and otherwise under 1% mf or 2% antigen.
    pub fn cut_off(&self) -> u32 {
        if self.kind.is_tas() {
            return TasSample::cut_off_for(self.result.examined);
        }
        let threshold =
            if self.result.test == Test::Mf { &PRE_TAS_THRESHOLD } else { &PRE_TAS_ANTIGEN_THRESHOLD };
        Self::most_under(threshold.default, self.result.examined)
    }

    /// The most positives that are under this share of those examined.
    pub(crate) fn most_under(threshold: f64, examined: u32) -> u32 {
        (threshold * f64::from(examined) - 1e-9) as u32
    }

    pub fn passed(&self) -> bool {
        self.result.positive <= self.cut_off()
    }
}

/// All that is known of one district.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct DistrictRecords {
    pub name: Option<String>,
    pub population: Option<u32>,
    pub surveys: Vec<SiteSurvey>,
    pub counts: Vec<MfCount>,
    pub history: Vec<PastYear>,
    /// How many surveys were in the files but could not be read.
    pub surveys_left_out: u32,
    /// The files that the records came from name different districts.
    pub names_several_places: bool,
    /// The history is of an African district, from a source that never records bed nets.
    pub omits_nets: bool,
    /// What the history itself says that its coverages are shares of. It overrules a fit's option.
    #[serde(deserialize_with = "by_name_if_any", skip_serializing_if = "Option::is_none")]
    pub coverage_of: Option<CoverageOf>,
}

impl From<Records> for DistrictRecords {
    fn from(Records { surveys, counts, history }: Records) -> Self {
        Self { surveys: surveys.into_iter().map(Into::into).collect(), counts, history, ..Self::default() }
    }
}

impl DistrictRecords {
    pub fn without_sites(&self) -> Records {
        let surveys = self.surveys.iter().map(|survey| survey.result).collect();
        Records { surveys, counts: self.counts.clone(), history: self.history.clone() }
    }

    /// Adds more surveys and counts. A district has one history, so another replaces it.
    pub fn take_in(&mut self, more: Self) {
        self.name = self.name.take().or(more.name);
        self.population = more.population.or(self.population);
        self.surveys.extend(more.surveys);
        self.counts.extend(more.counts);
        self.surveys_left_out += more.surveys_left_out;
        if !more.history.is_empty() {
            (self.history, self.omits_nets, self.coverage_of) =
                (more.history, more.omits_nets, more.coverage_of);
        }
    }

    /// Adds the rounds of further years. If only one of the two histories is of the eligible, it is made one of everyone.
    pub fn extend_history(&mut self, mut more: Vec<PastYear>, coverage_of: Option<CoverageOf>) {
        let [is_own, is_other] =
            [self.coverage_of, coverage_of].map(|base| base == Some(CoverageOf::Eligible));
        if self.history.is_empty() || is_own == is_other {
            self.coverage_of = coverage_of.or(self.coverage_of.filter(|_| !self.history.is_empty()));
        } else {
            if is_own { &mut self.history } else { &mut more }
                .iter_mut()
                .for_each(|past| *past = past.of_everyone());
            self.coverage_of = Some(CoverageOf::Total);
        }
        self.history.extend(more);
        self.history.sort_by_key(|past| past.year);
    }
}
