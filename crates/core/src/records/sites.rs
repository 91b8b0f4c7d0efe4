//! Records that also say where each survey was made, and for what purpose.

use serde::{Deserialize, Serialize};

use super::repeats::merge_surveys;
use super::{MfCount, PastYear, PopulationDetails, Records, StatedStage, SurveyResult};
use crate::named::{by_name, by_name_if_any, named};
use crate::programme::TasTable;
use crate::scenario::{CoEndemic, CoverageOf, Named, StoppingRules};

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
        /// An epidemiological monitoring survey, which tests adults at a site in place of a pre-TAS.
        Ems = "ems",
        /// An IDA impact survey, which pools adults from the whole district in place of a TAS.
        Iis = "iis",
        Iis1 = "iis1",
        Iis2 = "iis2",
        Iis3 = "iis3",
        /// Any other survey that pools people from many villages.
        Pooled = "pooled",
    }
}

impl SurveyKind {
    pub fn is_tas(self) -> bool {
        matches!(self, Self::Tas | Self::Tas1 | Self::Tas2 | Self::Tas3)
    }

    pub fn is_impact_survey(self) -> bool {
        matches!(self, Self::Iis | Self::Iis1 | Self::Iis2 | Self::Iis3)
    }

    /// Whether it is a survey of a whole evaluation unit, which decides if treatment stops or stays stopped.
    pub fn decides_stopping(self) -> bool {
        self.is_tas() || self.is_impact_survey()
    }
}

named! {
    /// What the programme itself concluded from a TAS.
    pub enum Decision { Passed = "passed", Failed = "failed" }
}

named! {
    pub enum ReportedStatus {
        Endemic = "endemic",
        AwaitingSurvey = "pending-assessment",
        Stopped = "under-surveillance",
        NotEndemic = "non-endemic",
        Unknown = "unknown",
    }
}

/// What the programme last said of a district.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    #[serde(deserialize_with = "by_name")]
    pub status: ReportedStatus,
    pub year: i32,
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
    #[serde(default, deserialize_with = "by_name_if_any", skip_serializing_if = "Option::is_none")]
    pub decision: Option<Decision>,
    /// The number of children that a TAS was designed to test.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub target_sample: Option<u32>,
    /// Its rapid test was for antibodies to Brugia. The result's own test is then [`super::Test::Antigen`], the other rapid test.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_antibody: bool,
    /// Its blood was taken by day, when mf are found only where Aedes carries them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_by_day: bool,
    /// These two follow from the district's mosquito and parasite.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) tas_table: TasTable,
    /// Its test cannot find the district's parasite, so it is left out.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) is_unsuited: bool,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl From<SurveyResult> for SiteSurvey {
    fn from(result: SurveyResult) -> Self {
        Self {
            result,
            site: None,
            kind: SurveyKind::Unspecified,
            is_size_assumed: false,
            decision: None,
            target_sample: None,
            is_antibody: false,
            is_by_day: false,
            tas_table: TasTable::Usual,
            is_unsuited: false,
        }
    }
}

impl SiteSurvey {
    /// As files spell it.
    pub fn test_name(&self) -> &'static str {
        match (self.is_antibody, self.is_by_day) {
            (true, _) => "antibody",
            (_, true) => "mf-by-day",
            _ => self.result.test.name(),
        }
    }

    /// Whether the model has what its test finds.
    pub fn can_be_modelled(&self) -> bool {
        !(self.is_antibody || self.is_unsuited)
    }

    pub fn share_positive(&self) -> f64 {
        f64::from(self.result.positive) / f64::from(self.result.examined.max(1))
    }

    /// The most positives with which it passes, by the usual rules.
    pub fn cut_off(&self) -> u32 {
        self.cut_off_under(&StoppingRules::default())
    }

    /// A TAS has the cut-off of its target sample, unless it fell far short of that or held several units.
    pub fn cut_off_under(&self, rules: &StoppingRules) -> u32 {
        let SurveyResult { test, examined, .. } = self.result;
        if self.kind.is_impact_survey() {
            return StoppingRules::most_under(rules.adults.iis_threshold, examined);
        } else if !self.kind.is_tas() {
            return rules.site_cut_off(test, examined);
        }
        let is_near = |&target: &u32| (0.7..1.9).contains(&(f64::from(examined) / f64::from(target)));
        self.tas_table.cut_off_for(self.target_sample.filter(is_near).unwrap_or(examined))
    }

    pub fn passed(&self) -> bool {
        self.passed_under(&StoppingRules::default())
    }

    /// The programme's own decision on a TAS outranks our cut-off.
    pub fn passed_under(&self, rules: &StoppingRules) -> bool {
        match self.decision.filter(|_| self.kind.decides_stopping()) {
            Some(decision) => decision == Decision::Passed,
            None => self.result.positive <= self.cut_off_under(rules),
        }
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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub report: Option<Report>,
    /// As the user states it. Without it, the latest drug says which drugs are safe.
    #[serde(deserialize_with = "by_name_if_any", skip_serializing_if = "Option::is_none")]
    pub co_endemic: Option<CoEndemic>,
    #[serde(skip_serializing_if = "PopulationDetails::is_empty")]
    pub population_details: PopulationDetails,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stated_stage: Option<StatedStage>,
}

impl From<Records> for DistrictRecords {
    fn from(Records { surveys, counts, history }: Records) -> Self {
        Self { surveys: surveys.into_iter().map(Into::into).collect(), counts, history, ..Self::default() }
    }
}

impl DistrictRecords {
    /// Without the surveys that the model cannot follow, too.
    pub fn without_sites(&self) -> Records {
        let surveys = self
            .surveys
            .iter()
            .filter(|survey| survey.can_be_modelled())
            .map(|survey| survey.result)
            .collect();
        Records { surveys, counts: self.counts.clone(), history: self.history.clone() }
    }

    /// Adds more surveys and counts. A district has one history, so another replaces it.
    pub fn take_in(&mut self, more: Self) {
        self.name = self.name.take().or(more.name);
        if more.population.is_some() || !more.population_details.is_empty() {
            (self.population, self.population_details) =
                (more.population.or(self.population), more.population_details);
        }
        self.stated_stage = more.stated_stage.or(self.stated_stage);
        self.report = more.report.or(self.report.filter(|_| more.history.is_empty()));
        self.co_endemic = more.co_endemic.or(self.co_endemic);
        self.surveys.extend(more.surveys);
        self.counts.extend(more.counts);
        self.surveys_left_out += more.surveys_left_out;
        if !more.history.is_empty() {
            (self.history, self.omits_nets, self.coverage_of) =
                (more.history, more.omits_nets, more.coverage_of);
        }
    }

    pub fn last_history_year(&self) -> Option<i32> {
        self.history.iter().map(|past| past.year).max()
    }

    /// As [`Self::take_in`], but the further years of a history are added to those that it has, and whatever `more`
    /// repeats is counted once, as `more` gives it.
    pub fn add(&mut self, mut more: Self) {
        self.omits_nets = more.omits_nets || (self.omits_nets && !self.history.is_empty());
        self.report = self.report.into_iter().chain(more.report).max_by_key(|report| report.year);
        let is_older = more.last_history_year().is_some_and(|year| Some(year) < self.last_history_year());
        if is_older && self.population.is_some() {
            (more.population, more.population_details) = Default::default();
        }
        if !more.history.is_empty() {
            self.history.retain(|past| more.history.iter().all(|new| new.year != past.year));
            self.extend_history(core::mem::take(&mut more.history), more.coverage_of);
        }
        merge_surveys(&mut self.surveys, core::mem::take(&mut more.surveys));
        if self.counts.starts_with(&more.counts) || self.counts.ends_with(&more.counts) {
            more.counts.clear();
        }
        self.take_in(Self { report: None, ..more });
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
