//! Fits the published TRANSFIL's V:H and k to a district's records as if they were of one village, by maximum
//! likelihood. `docs/fitting.md` gives the method.

mod check;
mod count_check;
mod district;
mod likelihood;
mod observations;
mod region;
mod space;
mod spline;
mod summary_statistic;

use serde::{Deserialize, Serialize};

pub use check::{AgeCurve, Check, SurveyCheck};
pub use count_check::CountCheck;
pub use district::{District, YEARS_AHEAD};
pub use region::{Goodness, Interval, Region, Slice};

use crate::Problem;
use crate::executor::{Executor, finish_now};
use crate::named::by_name;
use crate::records::{DistrictRecords, Records, Test};
use crate::scenario::{CoverageOf, FittedPair, Vector, Warning, WarningKind};
use observations::Observations;
pub(crate) use observations::completed;

/// How many times a fit calls [`Executor::each`], for a progress bar.
pub const STAGES: usize = likelihood::STAGES + 1;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    #[serde(deserialize_with = "by_name")]
    pub vector: Vector,
    /// What the history's coverages are shares of.
    #[serde(deserialize_with = "by_name")]
    pub coverage_of: CoverageOf,
    /// Keep the later surveys out of the fit, to test its predictions.
    pub first_survey_only: bool,
    pub seed: u64,
    /// Plans start in this year, unless the records reach further.
    pub present_year: Option<i32>,
    /// For a district of many villages: the year of the next survey, if it is not the present one.
    pub survey_year: Option<i32>,
    /// Likewise: the share of adults who report that they have never been treated.
    pub never_treated: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            vector: Vector::default(),
            coverage_of: CoverageOf::Total,
            first_survey_only: false,
            seed: 1,
            present_year: None,
            survey_year: None,
            never_treated: None,
        }
    }
}

impl Options {
    /// A history that says what its coverages are shares of is believed.
    pub fn for_records(self, records: &DistrictRecords) -> Self {
        Self { coverage_of: records.coverage_of.unwrap_or(self.coverage_of), ..self }
    }
}

/// What the fit had to take for granted. Each has a message `assumed-{kind}` in the catalogue.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Assumption {
    BloodVolume { volume: f64 },
    NoHistory,
    UndatedSurveys { year: i32 },
    UnknownCoverage { rounds: usize, coverage: f64 },
    CoverageCapped { rounds: usize },
    MissingYears { years: usize },
    CoverageOfTotal,
    CoverageOfEligible,
    EarlierRounds { rounds: usize },
    PrevalenceFromCounts,
    RoundsMoved { rounds: usize, year: i32 },
    SameSite { first: String, second: String },
    TooFewCounts { carriers: usize, fewest: usize },
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// With every date and blood volume filled in.
    pub records: Records,
    pub district: District,
    /// Antigen only when there are no mf results.
    pub test: Test,
    pub uses_counts: bool,
    pub best: FittedPair,
    pub region: Region,
    pub goodness: Goodness,
    /// Equally likely pairs, which carry the parameter uncertainty into projections.
    pub pairs: Vec<FittedPair>,
    pub check: Check,
    pub assumptions: Vec<Assumption>,
    /// They go into the fit's scenarios.
    pub warnings: Vec<Warning>,
    /// As they were given, for the district's name and population.
    given: DistrictRecords,
}

pub fn fit(records: &Records, options: Options, executor: &dyn Executor) -> Result<Fit, Problem> {
    finish_now(fit_as_one_village(&records.clone().into(), options, executor))
}

/// The same as [`fit`], for an executor that may have a worker group. The surveys' sites and kinds serve only for the warnings.
pub async fn fit_as_one_village(
    given: &DistrictRecords,
    options: Options,
    executor: &dyn Executor,
) -> Result<Fit, Problem> {
    let (mut assumptions, options) = (Vec::new(), options.for_records(given));
    let records = observations::completed(&given.without_sites(), &mut assumptions)?;
    let district = District::new(&records, options, &mut assumptions)?;
    let data = Observations::new(&records, &district, options)?;
    let likelihood = likelihood::explore(&data, &district, executor).await;
    let estimate = region::estimate(&likelihood, &data, &district)?;
    let mut fit = Fit {
        check: Check::new(&records, &data, &district, &estimate.pairs, executor).await?,
        test: data.test,
        uses_counts: !data.count_groups.is_empty(),
        best: estimate.best,
        region: estimate.region,
        goodness: estimate.goodness,
        pairs: estimate.pairs,
        records,
        district,
        assumptions,
        warnings: Vec::new(),
        given: given.clone(),
    };
    fit.warnings = fit.find_warnings();
    Ok(fit)
}

impl Fit {
    /// Whether it rests on a baseline that no survey saw, and that few places have ever had.
    pub fn is_far_fetched(&self) -> bool {
        self.district.first_survey_year > self.district.start_year
            && self.check.baseline_mf_prevalence.mean > 0.5
    }

    fn find_warnings(&self) -> Vec<Warning> {
        let mut warnings = self.given.warnings(self.district.present_year);
        let unused = self.check.surveys.iter().filter(|survey| !survey.was_fitted);
        let latest_unused = unused.clone().map(|survey| survey.year).max();
        warnings.extend(latest_unused.map(|year| WarningKind::SurveysHeldBack.about(year, unused.count())));
        warnings
            .extend((self.goodness.is_bad() || self.is_far_fetched()).then(|| WarningKind::BadFit.warning()));
        warnings.push(WarningKind::OneVillage.warning());
        warnings.sort_by_key(|warning| warning.kind as u8);
        warnings
    }
}
