//! One district's records, made ready for the bank, and the forecasts that follow from its answers.

use super::observations::{Collector, Observation, SummaryStatistic};
use super::posterior::{Expectation, Posterior};
use super::rounds::move_rounds_after_mapping;
use super::summary::Wanted;
use super::{Borrowed, District, Forecast, Grid, Prevalences};
use crate::parameter::{NEVER_TREATED, YEARS};
use crate::programme::Plan;
use crate::records::{Assumption, MOST_SURVEYS, Options, Timeline, completed};
use crate::records::{DistrictRecords, SiteSurvey};
use crate::scenario::Warning;
use crate::{Cause, Problem};

/// A result contradicts the model when one as extreme, on its side, had less than this chance.
const CONTRADICTION: f64 = 0.005;

/// The assumed chance, before its surveys are seen, that a district which has never been treated has no infection.
const CHANCE_FREE_OF_INFECTION: f64 = 0.3;

pub struct DistrictModel {
    /// With its records as they were given.
    pub(super) district: District,
    /// With every date and blood volume filled in.
    pub(super) records: DistrictRecords,
    pub(super) options: Options,
    pub(super) timeline: Timeline,
    pub(super) assumptions: Vec<Assumption>,
    /// In order of year.
    pub(super) observations: Vec<Observation>,
    pub(super) planned: Vec<Observation>,
    pub(super) wanted: Option<Wanted>,
    pub(super) plan: Plan,
    pub(super) statistics: Vec<SummaryStatistic>,
    /// For a district with no survey of its own.
    pub(super) borrowed: Option<Borrowed>,
}

/// What the model will be asked.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Forecast,
    Fit,
    /// A fit that describes the present and not each past year, and that needs no survey.
    Outlook,
}

/// A past survey, beside what the surveys before it would have forecast.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurveyCheck {
    /// With its age bands pooled.
    pub survey: SiteSurvey,
    pub forecast: Forecast,
    /// It came before any round, and so is not forecast from earlier years alone.
    pub is_baseline: bool,
    pub was_fitted: bool,
    pub is_too_high: bool,
    pub is_too_low: bool,
}

impl SurveyCheck {
    pub fn is_inside_range(&self) -> bool {
        (self.forecast.lower - 1e-9..=self.forecast.upper + 1e-9).contains(&self.survey.share_positive())
    }
}

impl DistrictModel {
    /// For [`Self::forecast`]. The planned surveys' numbers of positives are not read.
    pub fn for_forecast(
        records: &DistrictRecords,
        planned: &[SiteSurvey],
        options: Options,
    ) -> Result<Self, Problem> {
        Self::new(District::of(records.clone(), options), planned, options, Purpose::Forecast)
    }

    /// For [`Self::fit`].
    pub fn for_fit(records: &DistrictRecords, options: Options) -> Result<Self, Problem> {
        Self::new(District::of(records.clone(), options), &[], options, Purpose::Fit)
    }

    pub(super) fn new(
        district: District,
        planned: &[SiteSurvey],
        options: Options,
        purpose: Purpose,
    ) -> Result<Self, Problem> {
        let records = &district.records;
        if records.surveys.len().max(planned.len()) > MOST_SURVEYS {
            return Err(Cause::TooManyEntries { most: MOST_SURVEYS }.into());
        }
        if let Some(share) = options.never_treated.filter(|&share| !NEVER_TREATED.allows(share)) {
            return Err(
                Cause::OutOfRange { parameter: NEVER_TREATED.id.into(), found: share.to_string() }.into()
            );
        }
        let (mut assumptions, options) = (Vec::new(), options.for_records(records));
        let records = complete(records, &mut assumptions)?;
        let needs_survey = purpose != Purpose::Outlook;
        let timeline = Timeline::with_or_without_surveys(
            &records.without_sites(),
            options,
            needs_survey,
            &mut assumptions,
        )?;
        let first = timeline.start_year.min(timeline.first_survey_year);
        let counted = records.counts.iter().filter_map(|count| count.year);
        for year in planned.iter().map(|survey| survey.result.year).chain(counted).chain(options.survey_year)
        {
            if f64::from(year.abs_diff(first)) > YEARS.max {
                return Err(Cause::RecordsTooLong {
                    first: first.min(year),
                    last: first.max(year),
                    most: YEARS.max,
                }
                .into());
            }
        }
        if let Some(empty) = planned
            .iter()
            .find(|survey| survey.result.examined == 0 || survey.result.age_from > survey.result.age_to)
        {
            return Err(Cause::ImpossibleSurvey { year: empty.result.year }.into());
        }

        let mut planned = planned.to_vec();
        planned.iter_mut().for_each(|survey| survey.interpret(options, records.first_ida_year()));
        if let Some(survey) = planned.iter().find(|survey| !survey.can_be_modelled()) {
            return Err(Cause::NoForecastOfTest { year: survey.result.year }.into());
        }
        let mut collector = Collector::new(&timeline, records.round_years().min());
        let mut observations = collector.observe(&records.surveys);
        observations.extend(collector.observe_counts(&records.counts));
        observations.sort_by_key(|observation| observation.survey.result.year);
        let planned = planned.iter().map(|survey| collector.plan(survey)).collect();
        let wanted = (purpose != Purpose::Forecast)
            .then(|| Wanted::new(&mut collector, &timeline, &district, &observations, options, purpose));
        let Collector { statistics, assumptions: more, .. } = collector;
        assumptions.extend(more);
        let plan = timeline.plan();
        Ok(Self {
            district,
            records,
            options,
            timeline,
            assumptions,
            observations,
            planned,
            wanted,
            plan,
            statistics,
            borrowed: None,
        })
    }

    pub fn district(&self) -> &District {
        &self.district
    }

    pub fn assumptions(&self) -> &[Assumption] {
        &self.assumptions
    }

    pub(super) fn is_baseline(&self, year: i32) -> bool {
        let rounds = self.records.history.iter().filter(|past| past.is_round());
        rounds.map(|past| past.year).min().is_none_or(|first| year <= first)
    }

    /// Whether this year's surveys are used, and not held back to test the fit.
    pub(super) fn is_fitted(&self, year: i32) -> bool {
        !self.options.first_survey_only || self.is_baseline(year) || year == self.timeline.first_survey_year
    }

    fn by_year(&self) -> impl Iterator<Item = (i32, &[Observation])> {
        let years =
            self.observations.chunk_by(|first, second| first.survey.result.year == second.survey.result.year);
        years.map(|observations| (observations[0].survey.result.year, observations))
    }

    /// What is believed before any survey is seen.
    fn prior<'a>(&self, grid: &'a Grid, prevalences: &'a Prevalences) -> Posterior<'a> {
        let grid = if self.records.first_ida_year().is_some() { grid.by_ida_strength() } else { grid };
        let by_traits = self
            .borrowed
            .as_ref()
            .map_or_else(|| Grid::prior().collect(), |borrowed| borrowed.weights.clone());
        let is_known_endemic = self.district.last_round().is_some() || self.borrowed.is_some();
        let weights = grid.weights(&by_traits, if is_known_endemic { 0.0 } else { CHANCE_FREE_OF_INFECTION });
        Posterior::new(
            grid,
            prevalences,
            weights,
            self.timeline.start_year,
            self.records.round_years().collect(),
        )
    }

    /// Takes in the records a year at a time, and forecasts each year's surveys first.
    pub(super) fn replay<'a>(
        &self,
        grid: &'a Grid,
        prevalences: &'a Prevalences,
    ) -> (Posterior<'a>, Vec<SurveyCheck>) {
        let mut posterior = self.prior(grid, prevalences);
        let mut checks = Vec::new();
        for (year, observations) in self.by_year() {
            let is_baseline = self.is_baseline(year);
            let was_fitted = self.is_fitted(year);
            let expected: Vec<Expectation> =
                observations.iter().map(|seen| posterior.expectation(seen)).collect();
            for expectation in expected.iter().filter(|expectation| !expectation.observation.is_of_counts) {
                let (survey, counts) = (expectation.observation.survey.clone(), expectation.counts());
                let (at_most, at_least) = counts.tails(survey.result.positive);
                checks.push(SurveyCheck {
                    forecast: counts.forecast(survey.cut_off()),
                    survey,
                    is_baseline,
                    was_fitted,
                    is_too_high: at_least < CONTRADICTION,
                    is_too_low: at_most < CONTRADICTION,
                });
            }
            if was_fitted {
                posterior.update(&expected);
            }
        }
        (posterior, checks)
    }

    pub fn checks(&self, grid: &Grid, prevalences: &Prevalences) -> Vec<SurveyCheck> {
        self.replay(grid, prevalences).1
    }

    /// A forecast for each planned survey, in order, and the warnings that go with them.
    pub fn forecast(&self, grid: &Grid, prevalences: &Prevalences) -> (Vec<Forecast>, Vec<Warning>) {
        let (posterior, checks) = self.replay(grid, prevalences);
        let forecast = |planned: &Observation| {
            posterior.expectation(planned).counts().forecast(planned.survey.cut_off())
        };
        let until = self.planned.iter().map(|planned| planned.survey.result.year).max();
        (
            self.planned.iter().map(forecast).collect(),
            self.warnings(&checks, until.unwrap_or(self.timeline.present_year)),
        )
    }

    /// For calibration: the logarithm of the chance that each survey's result had. A survey after
    /// treatment is forecast from earlier years alone, and a baseline survey from all those before it.
    /// A forecast also scores `verdict_weight` times the logarithm of the chance of passing or failing as it did.
    pub fn log_scores(&self, grid: &Grid, prevalences: &Prevalences, verdict_weight: f64) -> Vec<f64> {
        let (mut posterior, mut scores) = (self.prior(grid, prevalences), Vec::new());
        for (year, observations) in self.by_year() {
            if self.is_baseline(year) {
                let expected: Vec<Expectation> =
                    observations.iter().map(|seen| posterior.expectation(seen)).collect();
                posterior.update_watched(&expected, |so_far, next| {
                    scores.push(libm::log(so_far.expectation(next).chance_of_result()))
                });
                continue;
            }
            let expected: Vec<Expectation> =
                observations.iter().map(|seen| posterior.expectation(seen)).collect();
            scores.extend(expected.iter().map(|expectation| {
                libm::log(expectation.chance_of_result())
                    + verdict_weight * libm::log(expectation.chance_of_verdict())
            }));
            posterior.update(&expected);
        }
        scores
    }
}

/// Fills in dates and blood volumes as the fit of one village does, and keeps each survey's site.
fn complete(
    records: &DistrictRecords,
    assumptions: &mut Vec<Assumption>,
) -> Result<DistrictRecords, Problem> {
    let mut records = records.clone();
    records.surveys.retain(|survey| {
        survey.can_be_modelled() && (survey.result.examined > 0 || survey.result.positive > 0)
    });
    let filled = completed(&records.without_sites(), assumptions)?;
    // Surveys that were made up from individual counts come last.
    let known = records.surveys.len();
    records.surveys.iter_mut().zip(&filled.surveys).for_each(|(survey, &result)| survey.result = result);
    records.surveys.extend(filled.surveys[known..].iter().copied().map(SiteSurvey::from));
    records.surveys.sort_by_key(|survey| survey.result.year);
    records.counts = filled.counts;
    assumptions.extend(move_rounds_after_mapping(&mut records));
    records.assume_usual_nets();
    Ok(records)
}
