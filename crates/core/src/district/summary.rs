//! A fitted district: its past, its present, its next surveys, and the scenario that carries it.

use super::grid::Selection;
use super::model::Purpose;
use super::observations::{Collector, Observation, Quantity, SurveyLocation, USUAL_BLOOD_VOLUME};
use super::posterior::Posterior;
use super::{DistrictModel, Forecast, Grid, Prevalences, SurveyCheck};
use crate::parameter::DISTRICT_POPULATION;
use crate::programme::TasSample;
use crate::records::{Assumption, Options, Timeline};
use crate::records::{DistrictRecords, OLDEST_AGE, SiteSurvey, SurveyKind, SurveyResult, Test};
use crate::scenario::{Biology, Intensity, StoppingRules, Strategy, TasDesign, TypicalVillage, Warning};
use crate::statistics::Spread;
use crate::villages::sampling::prevalence_at;
use crate::villages::village::VILLAGE_POPULATION;
use crate::{Ages, Scenario};

const DRAWS: usize = 100;
/// Steps of this size visit every draw, so that any run of them is a fair sample.
const DRAW_STRIDE: usize = 37;
const MOST_REVISITED: usize = 8;
/// Stands for a village that has never been surveyed.
pub(super) const NEW_VILLAGE: SurveyLocation = SurveyLocation::Village(usize::MAX, Selection::FollowUp);

/// Prevalence at the start of a year, measured as a pre-TAS does.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Year {
    pub year: i32,
    /// The mean over the district's villages, for mf and then for antigen.
    pub district: [Spread; 2],
    /// In one village, likewise.
    pub village: [Spread; 2],
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NextSurveys {
    pub year: i32,
    /// That every site of a pre-TAS passes, when they are all new: by mf, and then by antigen.
    pub pre_tas: [f64; 2],
    /// A new site by mf, one by antigen, a TAS, and then the sites that were surveyed last.
    pub forecasts: Vec<(SiteSurvey, Forecast)>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DistrictFit {
    /// With every date and blood volume filled in.
    pub records: DistrictRecords,
    pub timeline: Timeline,
    pub years: Vec<Year>,
    pub checks: Vec<SurveyCheck>,
    pub next: NextSurveys,
    /// The test of the latest site survey, which a pre-TAS is taken to use.
    pub test: Test,
    /// Equally likely districts.
    pub typical_villages: Vec<TypicalVillage>,
    pub uses_counts: bool,
    pub warnings: Vec<Warning>,
    pub assumptions: Vec<Assumption>,
}

/// What a fit asks of the bank besides the records.
pub(super) struct Wanted {
    /// Each year, with its statistics about mf and antigen.
    years: Vec<(i32, [usize; 2])>,
    pub next: Vec<Observation>,
}

impl Wanted {
    pub fn new(
        collector: &mut Collector,
        timeline: &Timeline,
        records: &DistrictRecords,
        observations: &[Observation],
        options: Options,
        purpose: Purpose,
    ) -> Self {
        let rules = StoppingRules::default();
        let first = timeline.start_year.min(timeline.first_survey_year.max(timeline.start_year - 5));
        let ages = Ages::at_least(rules.pre_tas_min_age);
        let mut ask = |year| {
            [Quantity::Mf(USUAL_BLOOD_VOLUME), Quantity::Antigen]
                .map(|quantity| collector.ask(year, quantity, vec![(ages, 1.0)]))
        };
        let first = if purpose == Purpose::Fit {
            first.min(timeline.present_year - 1)
        } else {
            timeline.present_year
        };
        let years = (first..=timeline.present_year).map(|year| (year, ask(year))).collect();

        let site = |test: Test, site: Option<String>| SiteSurvey {
            result: SurveyResult {
                year: options.survey_year.unwrap_or(timeline.present_year),
                test,
                age_from: rules.pre_tas_min_age,
                age_to: OLDEST_AGE,
                examined: rules.pre_tas_people,
                positive: 0,
                blood_volume: test.finds_mf().then_some(USUAL_BLOOD_VOLUME),
            },
            site,
            kind: SurveyKind::Site,
            is_size_assumed: false,
        };
        let mut tas = SiteSurvey { kind: SurveyKind::Tas, ..site(Test::Antigen, None) };
        (tas.result.age_from, tas.result.age_to) = (rules.tas_min_age, rules.tas_max_age);
        tas.result.examined =
            TasSample::for_population(records.population.unwrap_or(DISTRICT_POPULATION.default as u32))
                .children;
        let mut next = vec![site(Test::Mf, None), site(Test::Antigen, None), tas];
        next.extend(
            sites_surveyed_last(observations)
                .into_iter()
                .map(|last| site(last.result.test, last.site.clone())),
        );
        Self { years, next: next.iter().map(|survey| collector.plan(survey)).collect() }
    }
}

/// The highest first, as those are the ones that a programme returns to.
fn sites_surveyed_last(observations: &[Observation]) -> Vec<&SiteSurvey> {
    let named = || {
        observations
            .iter()
            .filter(|seen| seen.place != SurveyLocation::District && seen.survey.site.is_some())
    };
    let latest = named().map(|seen| seen.survey.result.year).max();
    let mut last: Vec<&SiteSurvey> =
        named().map(|seen| &seen.survey).filter(|survey| Some(survey.result.year) == latest).collect();
    last.sort_by(|first, second| second.share_positive().total_cmp(&first.share_positive()));
    let mut distinct: Vec<&SiteSurvey> = Vec::new();
    for survey in last {
        if distinct.len() < MOST_REVISITED
            && !distinct
                .iter()
                .any(|other| (&other.site, other.result.test) == (&survey.site, survey.result.test))
        {
            distinct.push(survey);
        }
    }
    distinct
}

/// Of values with these weights, which add up to 1.
fn spread_of(weighted: impl Iterator<Item = (f64, f64)>) -> Spread {
    let mut weighted: Vec<(f64, f64)> = weighted.collect();
    weighted.sort_by(|first, second| first.0.total_cmp(&second.0));
    let percentile = |share: f64| {
        let mut sum = 0.0;
        let reaches = |(_, weight): &&(f64, f64)| {
            sum += weight;
            sum >= share
        };
        weighted.iter().find(reaches).map_or(1.0, |&(value, _)| value)
    };
    let mean = weighted.iter().map(|(value, weight)| value * weight).sum();
    Spread { mean, median: percentile(0.5), lower: percentile(0.05), upper: percentile(0.95) }
}

/// Equally likely points of the grid, by systematic resampling.
pub(super) fn likely_points(weights: &[f64], draws: usize) -> Vec<usize> {
    let cumulative = running_sums(weights.iter().copied());
    let point =
        |draw: usize| place_of_share(&cumulative, ((draw * DRAW_STRIDE % draws) as f64 + 0.5) / draws as f64);
    (0..draws).map(point).collect()
}

pub(super) fn running_sums(weights: impl Iterator<Item = f64>) -> Vec<f64> {
    let running = |sum: &mut f64, weight: f64| {
        *sum += weight;
        Some(*sum)
    };
    weights.scan(0.0, running).collect()
}

pub(super) fn place_of_share(cumulative: &[f64], share: f64) -> usize {
    cumulative.partition_point(|&sum| sum < share).min(cumulative.len() - 1)
}

fn typical_villages(grid: &Grid, posterior: &Posterior) -> Vec<TypicalVillage> {
    let points = likely_points(&posterior.weights, DRAWS).into_iter().enumerate();
    points.map(|(draw, point)| grid.typical_village(point, draw)).collect()
}

impl DistrictModel {
    /// # Panics
    /// Unless the model was made by [`Self::for_fit`].
    pub fn fit(&self, grid: &Grid, prevalences: &Prevalences) -> DistrictFit {
        let (posterior, checks) = self.replay(grid, prevalences);
        self.summarise(grid, &posterior, checks)
    }

    pub(super) fn wanted(&self) -> &Wanted {
        self.wanted.as_ref().expect("the model was made for a fit")
    }

    pub(super) fn summarise(
        &self,
        grid: &Grid,
        posterior: &Posterior,
        checks: Vec<SurveyCheck>,
    ) -> DistrictFit {
        let wanted = self.wanted();
        let district = |statistic| {
            spread_of(
                posterior
                    .district_means(statistic)
                    .into_iter()
                    .map(f64::from)
                    .zip(posterior.weights.iter().copied()),
            )
        };
        let village =
            |statistic| spread_of((0..).map(prevalence_at).zip(posterior.levels(NEW_VILLAGE, statistic)));
        let year = |&(year, statistics): &(i32, [usize; 2])| Year {
            year,
            district: statistics.map(district),
            village: statistics.map(village),
        };
        let forecast = |planned: &Observation| {
            (planned.survey.clone(), posterior.counts(planned).forecast(planned.survey.cut_off()))
        };
        let sites = StoppingRules::default().pre_tas_sites;
        let later_sites = checks.iter().filter(|check| !check.is_baseline && !check.survey.kind.is_tas());
        let latest =
            later_sites.map(|check| (check.survey.result.year, !check.survey.result.test.finds_mf())).max();
        let next_year = wanted.next[0].survey.result.year;
        DistrictFit {
            records: self.records.clone(),
            timeline: self.timeline.clone(),
            years: wanted.years.iter().map(year).collect(),
            next: NextSurveys {
                year: next_year,
                pre_tas: [0, 1].map(|test| posterior.chance_that_all_pass(&wanted.next[test], sites)),
                forecasts: wanted.next.iter().map(forecast).collect(),
            },
            test: if latest.is_some_and(|(_, is_antigen)| is_antigen) { Test::Antigen } else { Test::Mf },
            typical_villages: typical_villages(grid, posterior),
            uses_counts: self.observations.iter().any(|observation| observation.is_of_counts),
            warnings: self.warnings(&checks, next_year.max(self.timeline.present_year)),
            assumptions: self.assumptions.clone(),
            checks,
        }
    }
}

impl DistrictFit {
    /// Over the equally likely districts.
    pub fn spread(&self, of: fn(&TypicalVillage) -> f64) -> Spread {
        Spread::of(&mut self.typical_villages.iter().map(|village| of(village) as f32).collect::<Vec<_>>())
    }

    /// It measures mf as the first survey did.
    fn scenario(&self, strategies: Vec<Strategy>) -> Scenario {
        let mut scenario = self.timeline.scenario(strategies, &self.records, &self.warnings);
        let median = |of| crate::statistics::round_to_figures(self.spread(of).median, 2);
        let setting = &mut scenario.setting;
        (setting.biology, setting.population) = (Biology::Field, VILLAGE_POPULATION);
        setting.k = median(|village| village.k);
        setting.intensity = Intensity::VectorHostRatio(median(|village| village.vector_host_ratio));
        setting.typical_villages = self.typical_villages.clone();
        if self.records.surveys.iter().all(|survey| !survey.result.test.finds_mf()) {
            setting.blood_volume = USUAL_BLOOD_VOLUME;
        }
        let rules = &mut scenario.stopping_rules;
        rules.pre_tas_test = self.test;
        (rules.tas_design, rules.rounds_before_tas) = (TasDesign::ByPopulation, 1);
        scenario
    }

    /// A scenario for comparing `strategies` from the present on, after the shared history. Their months
    /// count from the start of [`Timeline::start_year`]. It measures mf as a pre-TAS does.
    pub fn projection(&self, strategies: Vec<Strategy>) -> Scenario {
        let mut scenario = self.scenario(strategies);
        scenario.setting.blood_volume = USUAL_BLOOD_VOLUME;
        scenario.setting.survey_min_age = scenario.stopping_rules.pre_tas_min_age;
        scenario
    }

    /// A scenario whose month 0 is the first survey, and whose one strategy is the history.
    pub fn retrospective(&self, name: &str) -> Scenario {
        self.timeline.start_at_first_survey(self.scenario(vec![Strategy::named(name)]))
    }
}
