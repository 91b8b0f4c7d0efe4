//! A fitted district: its past, its present, its next surveys, and the scenario that carries it.

use super::draws::{NEW_VILLAGE, REPLICATES};
use super::model::Purpose;
use super::observations::{Collector, Observation, Quantity, SurveyLocation};
use super::posterior::Posterior;
use super::{
    District, DistrictModel, Forecast, Grid, Prevalences, Surveillance, SurveillanceDesign, SurveyCheck,
    USUAL_BLOOD_VOLUME,
};

use crate::records::{
    Assumption, DistrictRecords, OLDEST_AGE, Options, SiteSurvey, SurveyKind, SurveyResult, Test, Timeline,
};
use crate::scenario::{DrawnVillages, Intensity, Setting, Strategy, TypicalVillage, Warning};
use crate::statistics::Spread;
use crate::villages::observation_model::prevalence_at;
use crate::{Ages, Scenario};

const MOST_REVISITED: usize = 8;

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
    /// That every site of a pre-TAS passes: by mf, and then by antigen. It returns to the worst site that was surveyed last.
    pub pre_tas: [f64; 2],
    /// A new site by mf, one by antigen, a TAS or an impact survey, and then the sites that were surveyed last.
    /// Those that the district would not make, or that cannot be forecast, are left out.
    pub forecasts: Vec<(SiteSurvey, Forecast)>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DistrictFit {
    /// With its stage, and its records as they were given.
    pub district: District,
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
    pub drawn_villages: DrawnVillages,
    pub uses_counts: bool,
    pub warnings: Vec<Warning>,
    pub assumptions: Vec<Assumption>,
    /// For a district that has stopped.
    pub surveillance: Option<Surveillance>,
}

/// What a fit asks of the bank besides the records.
pub(super) struct Wanted {
    /// Each year, with its statistics about mf and antigen.
    years: Vec<(i32, [usize; 2])>,
    pub next: Vec<Observation>,
    /// If the district has stopped: a survey of adults by each test.
    of_adults: Vec<Observation>,
}

impl Wanted {
    /// The statistic of mf prevalence at the present.
    pub fn present_mf(&self) -> usize {
        self.years[self.years.len() - 1].1[0]
    }

    pub fn new(
        collector: &mut Collector,
        timeline: &Timeline,
        district: &District,
        observations: &[Observation],
        options: Options,
        purpose: Purpose,
    ) -> Self {
        let rules = district.rules_in_force();
        let first = timeline.start_year.min(timeline.first_survey_year.max(timeline.start_year - 5));
        let ages = Ages::at_least(district.rules().pre_tas_min_age);
        let mut statistics = |year| {
            [Quantity::Mf(USUAL_BLOOD_VOLUME), Quantity::Antigen]
                .map(|quantity| collector.statistic(year, quantity, vec![(ages, 1.0)]))
        };
        let first = if purpose == Purpose::Fit {
            first.min(timeline.present_year - 1)
        } else {
            timeline.present_year
        };
        let years = (first..=timeline.present_year).map(|year| (year, statistics(year))).collect();

        let site = |test: Test, site: Option<String>| {
            let mut survey = SiteSurvey::from(SurveyResult {
                year: options.survey_year.unwrap_or(timeline.present_year),
                test,
                age_from: rules.pre_tas_min_age,
                age_to: OLDEST_AGE,
                examined: rules.pre_tas_people,
                positive: 0,
                blood_volume: test.finds_mf().then_some(USUAL_BLOOD_VOLUME),
            });
            (survey.site, survey.kind) =
                (site, if rules.surveys.is_ems { SurveyKind::Ems } else { SurveyKind::Site });
            survey
        };
        let (kind, test) = if rules.surveys.is_impact_survey {
            (SurveyKind::Iis, Test::Mf)
        } else {
            (SurveyKind::Tas, Test::Antigen)
        };
        let mut tas = site(test, None);
        (tas.kind, tas.result.examined) = (kind, rules.tas_children);
        (tas.result.age_from, tas.result.age_to) = (rules.tas_min_age, rules.tas_max_age);
        tas.interpret(options, None);
        let mut next = vec![site(Test::Mf, None), site(Test::Antigen, None), tas];
        next.extend(
            sites_surveyed_last(observations)
                .into_iter()
                .map(|last| site(last.result.test, last.site.clone())),
        );
        let next = next.iter().map(|survey| collector.plan(survey)).collect();
        let of_adults = |test: Test| {
            let mut survey = site(test, None);
            (survey.result.year, survey.result.age_from) =
                (timeline.present_year, SurveillanceDesign::YOUNGEST_AGE);
            collector.plan(&survey)
        };
        let is_wanted = |test: &Test| {
            district.stage().has_stopped() && (test.finds_mf() || !district.parasite.has_brugia())
        };
        let tests = [Test::Mf, Test::Antigen].into_iter().filter(is_wanted);
        Self { years, next, of_adults: tests.map(of_adults).collect() }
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

impl DistrictModel {
    /// # Panics
    /// Unless the model was made by [`Self::for_fit`].
    pub fn fit(&self, grid: &Grid, prevalences: &Prevalences) -> DistrictFit {
        let (posterior, checks) = self.replay(grid, prevalences);
        self.summarise(&posterior, checks, REPLICATES)
    }

    pub(super) fn wanted(&self) -> &Wanted {
        self.wanted.as_ref().expect("the model was made for a fit")
    }

    pub(super) fn summarise(
        &self,
        posterior: &Posterior,
        checks: Vec<SurveyCheck>,
        replicates: usize,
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
        let village = |statistic| {
            spread_of((0..).map(prevalence_at).zip(posterior.place(NEW_VILLAGE, 0).levels(statistic)))
        };
        let year = |&(year, statistics): &(i32, [usize; 2])| Year {
            year,
            district: statistics.map(district),
            village: statistics.map(village),
        };
        let forecast = |planned: &Observation| {
            (
                planned.survey.clone(),
                posterior.expectation(planned).counts().forecast(planned.survey.cut_off()),
            )
        };
        let (rules, next_year) = (self.district.rules_in_force(), wanted.next[0].survey.result.year);
        let known_site = self.known_site(posterior);
        let pre_tas = |planned: &Observation| {
            let [first, others] =
                [known_site, None].map(|site| posterior.passing_by_point(&planned.returning_to(site)));
            posterior
                .mean(|point| first[point] * libm::pow(others[point], f64::from(rules.pre_tas_sites - 1)))
        };
        let is_made = |Observation { survey, .. }: &&Observation| match survey.kind.decides_stopping() {
            true => !rules.surveys.needs_antibodies(),
            false => {
                survey.result.test.finds_mf()
                    || !(rules.surveys.is_ems || rules.surveys.parasite.has_brugia())
            }
        };
        let (typical_villages, drawn_villages) = self.draw(posterior, known_site, replicates);
        DistrictFit {
            records: self.records.clone(),
            timeline: self.timeline.clone(),
            years: wanted.years.iter().map(year).collect(),
            next: NextSurveys {
                year: next_year,
                pre_tas: [0, 1].map(|test| pre_tas(&wanted.next[test])),
                forecasts: wanted.next.iter().filter(is_made).map(forecast).collect(),
            },
            test: rules.pre_tas_test,
            district: self.district.clone(),
            typical_villages,
            drawn_villages,
            uses_counts: self.observations.iter().any(|observation| observation.is_of_counts),
            warnings: self.warnings(&checks, next_year.max(self.timeline.present_year)),
            assumptions: self.assumptions.clone(),
            surveillance: (!wanted.of_adults.is_empty() && replicates > 0)
                .then(|| Surveillance::of(posterior, &wanted.of_adults, wanted.present_mf())),
            checks,
        }
    }
}

impl DistrictFit {
    /// Over the equally likely districts.
    pub fn spread(&self, of: fn(&TypicalVillage) -> f64) -> Spread {
        Spread::of(&mut self.typical_villages.iter().map(|village| of(village) as f32).collect::<Vec<_>>())
    }

    pub fn chance_of_passing_pre_tas(&self) -> f64 {
        self.next.pre_tas[self.test as usize]
    }

    /// Or the impact survey. A TAS of antibodies is taken to pass, and that is no forecast.
    pub fn chance_of_passing_tas(&self) -> f64 {
        let tas = self.next.forecasts.iter().find(|(survey, _)| survey.kind.decides_stopping());
        tas.map_or(1.0, |(_, forecast)| forecast.chance_of_passing)
    }

    /// A scenario for comparing `strategies` from the present on, after the shared history. Their months
    /// count from the start of [`Timeline::start_year`]. It measures mf as a pre-TAS does.
    pub fn projection(&self, strategies: Vec<Strategy>) -> Scenario {
        let mut scenario =
            self.timeline.scenario(strategies, &self.records, self.district.progress, &self.warnings);
        let median = |of| crate::statistics::round_to_figures(self.spread(of).median, 2);
        scenario.setting = Setting {
            k: median(|village| village.k),
            intensity: Intensity::VectorHostRatio(median(|village| village.vector_host_ratio)),
            typical_villages: self.typical_villages.clone(),
            drawn_villages: Some(self.drawn_villages.clone()),
            parasite: scenario.setting.parasite,
            ..Setting::of_village(scenario.setting.vector)
        };
        scenario.stopping_rules = self.district.rules();
        scenario
    }

    /// The same, with the district's usual plans, each under its fixed name.
    pub fn plans(&self) -> Scenario {
        self.district.with_usual_plans(self.projection(Vec::new()), &self.timeline)
    }

    /// A scenario whose month 0 is the first survey, and whose one strategy is the history. It measures mf as that survey did.
    pub fn retrospective(&self, name: &str) -> Scenario {
        let (mut scenario, first) = (self.projection(vec![Strategy::named(name)]), self.timeline.setting());
        scenario.setting.survey_min_age = first.survey_min_age;
        if self.records.surveys.iter().any(|survey| survey.result.test.finds_mf()) {
            scenario.setting.blood_volume = first.blood_volume;
        }
        self.timeline.start_at_first_survey(scenario)
    }
}
