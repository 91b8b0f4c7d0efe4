//! Fits the published TRANSFIL's V:H and k to a district's records as if they were of one village, by maximum
//! likelihood. `docs/fitting.md` gives the method.

mod check;
mod count_check;
mod likelihood;
mod observations;
mod region;
mod space;
mod spline;
mod summary_statistic;

pub use check::{AgeCurve, Check, SurveyCheck};
pub use count_check::CountCheck;
pub use region::{Goodness, Interval, Region, Slice};

use crate::executor::{Executor, finish_now};
pub use crate::records::{Assumption, Options, Timeline as District, YEARS_AHEAD};
use crate::records::{DistrictRecords, Records, Test, completed};
use crate::scenario::{FittedPair, Intensity, Strategy, Warning, WarningKind};
use crate::{Problem, Scenario, district};
use observations::Observations;

/// How many times a fit calls [`Executor::each`], for a progress bar.
pub const STAGES: usize = likelihood::STAGES + 1;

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
    /// With its records as they were given.
    given: district::District,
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
    let given = district::District::of(given.clone(), options);
    let records = completed(&given.records.without_sites(), &mut assumptions)?;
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
        given,
    };
    fit.warnings = fit.find_warnings();
    Ok(fit)
}

impl Fit {
    /// A scenario for comparing `strategies` from the present on, after the shared history.
    /// Their months count from the start of [`District::start_year`].
    pub fn projection(&self, strategies: Vec<Strategy>) -> Scenario {
        let mut scenario =
            self.district.scenario(strategies, &self.given.records, self.given.progress, &self.warnings);
        scenario.setting.k = self.best.k;
        scenario.setting.intensity = Intensity::VectorHostRatio(self.best.vector_host_ratio);
        scenario.setting.fitted = self.pairs.clone();
        scenario
    }

    /// The same, with the district's usual plans, each under its fixed name.
    pub fn plans(&self) -> Scenario {
        self.given.with_usual_plans(self.projection(Vec::new()), &self.district)
    }

    /// A scenario whose month 0 is the first survey, and whose one strategy is the history.
    pub fn retrospective(&self, name: &str) -> Scenario {
        self.district.start_at_first_survey(self.projection(vec![Strategy::named(name)]))
    }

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
