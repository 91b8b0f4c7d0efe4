//! What is believed of a district, as each year's observations update it.

use std::collections::{BTreeMap, BTreeSet};

use super::Prevalences;
use super::grid::{Grid, Selection};
use super::observations::{Observation, SurveyLocation};
use crate::records::SurveyResult;
use crate::villages::observation_model::{Counts, LEVELS, interpolate, level_of, prevalence_at};

/// A survey from more than this many years before anything was done says less of the baseline,
/// and half as much with every so many years more. Both are assumed.
const BASELINE_HOLDS_YEARS: i32 = 5;
const OLD_BASELINE_HALF_LIFE_YEARS: f64 = 10.0;

/// What a site's own surveys say of it.
#[derive(Clone)]
struct Site {
    /// For each village of the bank, their logarithmic likelihood is the sum of these two: what counts against the
    /// village for having too little infection, and what counts against it for having too much.
    too_little: Vec<f32>,
    too_much: Vec<f32>,
    /// The likelihood itself, up to a constant.
    by_village: Vec<f32>,
    /// The mean of that at each point of the grid.
    by_point: Vec<f64>,
    /// When it was last surveyed.
    year: i32,
}

impl Site {
    fn new(too_little: Vec<f32>, too_much: Vec<f32>, year: i32, grid: &Grid, selection: Selection) -> Self {
        let sums = || too_little.iter().zip(&too_much).map(|(little, much)| little + much);
        let largest = sums().fold(f32::MIN, f32::max);
        let by_village: Vec<f32> = sums().map(|sum| libm::expf(sum - largest).max(1e-14)).collect();
        Self { by_point: grid.means(selection, &by_village), by_village, too_little, too_much, year }
    }
}

/// One place as it is known in one year.
pub struct Place<'a> {
    posterior: &'a Posterior<'a>,
    /// `None` for the whole district.
    selection: Option<Selection>,
    site: Option<Site>,
}

pub struct Posterior<'a> {
    pub grid: &'a Grid,
    pub prevalences: &'a Prevalences,
    /// The chance of each point of the grid.
    pub weights: Vec<f64>,
    prior: Vec<f64>,
    sites: BTreeMap<usize, Site>,
    /// Until this year the district was at its baseline.
    start_year: i32,
    years_treated: BTreeSet<i32>,
    /// That of the latest surveys, or else the start.
    year: i32,
}

fn normalise(weights: &mut [f64]) {
    let total: f64 = weights.iter().sum();
    weights.iter_mut().for_each(|weight| *weight /= total);
}

/// Multiplies the weights by a power of their likelihoods.
fn reweigh(weights: &mut [f64], likelihoods: impl Iterator<Item = f64>, power: f64) {
    for (weight, likelihood) in weights.iter_mut().zip(likelihoods) {
        *weight *= libm::pow(likelihood, power);
    }
    normalise(weights);
}

/// The power to which a likelihood is raised after so many years.
fn fading(years: i32, half_life: f64) -> f64 {
    libm::exp2(-f64::from(years.max(0)) / half_life)
}

impl<'a> Posterior<'a> {
    pub fn new(
        grid: &'a Grid,
        prevalences: &'a Prevalences,
        prior: Vec<f64>,
        start_year: i32,
        years_treated: BTreeSet<i32>,
    ) -> Self {
        Self {
            grid,
            prevalences,
            weights: prior.clone(),
            prior,
            sites: BTreeMap::new(),
            start_year,
            years_treated,
            year: start_year,
        }
    }

    /// At each point of the grid, the mean of a statistic's answers over the district's villages.
    pub fn district_means(&self, statistic: usize) -> Vec<f32> {
        self.grid
            .means(Selection::FollowUp, &self.prevalences.0[statistic])
            .iter()
            .map(|&mean| mean as f32)
            .collect()
    }

    fn site_in(&self, number: usize, selection: Selection, year: i32) -> Option<Site> {
        let site = self.sites.get(&number)?;
        if year <= site.year {
            return Some(site.clone());
        }
        let constants = &self.grid.constants.surveys;
        let faded = |logarithms: &[f32], years: i32, half_life: f64| {
            let power = fading(years, half_life) as f32;
            logarithms.iter().map(|logarithm| power * logarithm).collect()
        };
        let treated = self.years_treated.range(site.year..year).count() as i32;
        let too_little = faded(&site.too_little, treated, constants.high_site_half_life_years);
        let too_much = faded(&site.too_much, year - site.year, constants.low_site_half_life_years);
        Some(Site::new(too_little, too_much, year, self.grid, selection))
    }

    pub fn place(&self, location: SurveyLocation, year: i32) -> Place<'_> {
        match location {
            SurveyLocation::District => Place { posterior: self, selection: None, site: None },
            SurveyLocation::Village(number, selection) => Place {
                posterior: self,
                selection: Some(selection),
                site: self.site_in(number, selection, year),
            },
        }
    }

    /// The forecast of a survey from what is known so far.
    pub fn expectation<'b>(&self, observation: &'b Observation) -> Expectation<'b>
    where
        'a: 'b,
    {
        let levels =
            self.place(observation.place, observation.survey.result.year).levels(observation.statistic);
        Expectation { observation, levels, grid: self.grid }
    }

    /// The Bayesian update for one year's surveys. All must have been forecast before any is taken in,
    /// so that how far one is believed does not depend on what another found.
    pub fn update(&mut self, of_year: &[Expectation]) {
        self.update_watched(of_year, |_, _| {});
    }

    /// `watch` sees what is believed just before each survey is taken in.
    pub fn update_watched(&mut self, of_year: &[Expectation], mut watch: impl FnMut(&Self, &Observation)) {
        let Some(year) = of_year.first().map(|first| first.observation.survey.result.year) else { return };
        let constants = &self.grid.constants.surveys;
        let kept = fading(year - self.year, constants.district_half_life_years);
        for (weight, prior) in self.weights.iter_mut().zip(&self.prior) {
            *weight = libm::pow(*weight, kept) * libm::pow(*prior, 1.0 - kept);
        }
        normalise(&mut self.weights);
        self.year = self.year.max(year);
        let of_baseline = fading(self.start_year - year - BASELINE_HOLDS_YEARS, OLD_BASELINE_HALF_LIFE_YEARS);
        for expectation @ Expectation { observation, levels, .. } in of_year {
            watch(self, observation);
            let (model, SurveyResult { positive, examined, .. }) =
                (observation.model, observation.survey.result);
            let believed = model.nearest_explicable(constants, levels, positive, examined);
            let likelihoods = |positive: u32| -> Vec<f64> {
                let by_level = model.likelihoods(constants, positive, examined).into_iter();
                by_level.map(|likelihood| libm::pow(likelihood, of_baseline)).collect()
            };
            let alike = of_year.iter().filter(|other| other.observation.errs_with(observation)).count();
            let power = 1.0 / (1.0 + (alike - 1) as f64 * constants.round_correlation);
            let SurveyLocation::Village(number, selection) = observation.place else {
                let (means, by_level) = (self.district_means(observation.statistic), likelihoods(believed));
                reweigh(&mut self.weights, means.iter().map(|&mean| interpolate(&by_level, mean)), power);
                continue;
            };
            let before = self.site_in(number, selection, self.year);
            let after = |positive: u32| {
                self.with_site(
                    before.as_ref(),
                    (observation.statistic, selection),
                    &likelihoods(positive),
                    power,
                )
            };
            let (site, weights) = after(believed);
            // A very high result may be put down to its own village, whose rounds were not taken, and so say less of
            // the district than a lower one would. The district is given the worst that any result up to it would give.
            let lower = expectation
                .surprising_results()
                .take_while(|&positive| positive < believed && year > self.start_year);
            let mut candidates: Vec<Vec<f64>> = lower.map(|positive| after(positive).1).collect();
            candidates.push(weights);
            self.weights = self.worst_of(candidates, observation);
            self.sites.insert(number, site);
        }
    }

    /// A site once a survey has these likelihoods, and the weights that follow. `power` is how much the survey
    /// counts for the district. For its own site it counts in full.
    fn with_site(
        &self,
        before: Option<&Site>,
        (statistic, selection): (usize, Selection),
        by_level: &[f64],
        power: f64,
    ) -> (Site, Vec<f64>) {
        let unknown = || vec![0.0; self.grid.villages()];
        let (mut too_little, mut too_much) = before
            .map_or_else(|| (unknown(), unknown()), |site| (site.too_little.clone(), site.too_much.clone()));
        let likeliest =
            (0..LEVELS).max_by(|&first, &second| by_level[first].total_cmp(&by_level[second])).unwrap_or(0);
        for (village, &answer) in self.prevalences.0[statistic].iter().enumerate() {
            let against = if level_of(answer).0 < likeliest { &mut too_little } else { &mut too_much };
            against[village] += libm::log(interpolate(by_level, answer) / by_level[likeliest]) as f32;
        }
        let (site, mut weights) =
            (Site::new(too_little, too_much, self.year, self.grid, selection), self.weights.clone());
        let gain = |(point, after): (usize, &f64)| after / before.map_or(1.0, |site| site.by_point[point]);
        reweigh(&mut weights, site.by_point.iter().enumerate().map(gain), power);
        (site, weights)
    }

    /// The weights with which a new village would be least likely to pass this survey.
    fn worst_of(&self, mut candidates: Vec<Vec<f64>>, observation: &Observation) -> Vec<f64> {
        if candidates.len() > 1 {
            let by_point = self.grid.means(Selection::FollowUp, &self.passing_by_village(observation));
            let passing = |weights: &[f64]| {
                weights.iter().zip(&by_point).map(|(weight, chance)| weight * chance).sum::<f64>()
            };
            candidates.sort_by(|first, second| passing(first).total_cmp(&passing(second)));
        }
        candidates.swap_remove(0)
    }

    /// For each village of the bank, its chance of passing this survey.
    pub fn passing_by_village(&self, planned: &Observation) -> Vec<f32> {
        let by_level = planned.passing_by_level(&self.grid.constants.surveys);
        self.prevalences.0[planned.statistic]
            .iter()
            .map(|&answer| interpolate(&by_level, answer) as f32)
            .collect()
    }

    /// At each point of the grid, the chance that a site passes this survey.
    pub fn passing_by_point(&self, planned: &Observation) -> Vec<f64> {
        self.place(planned.place, planned.survey.result.year).means(&self.passing_by_village(planned))
    }

    /// The mean of a value that each point of the grid has.
    pub fn mean(&self, at_point: impl Fn(usize) -> f64) -> f64 {
        self.weights.iter().enumerate().map(|(point, weight)| weight * at_point(point)).sum()
    }
}

impl Place<'_> {
    /// The chance that its true prevalence is at each level.
    pub fn levels(&self, statistic: usize) -> Vec<f64> {
        let (posterior, mut levels) = (self.posterior, vec![0.0; LEVELS]);
        let add = |(prevalence, weight): (f32, f64)| {
            let (level, part) = level_of(prevalence);
            levels[level] += weight * (1.0 - part);
            levels[level + 1] += weight * part;
        };
        if self.selection.is_none() {
            posterior
                .district_means(statistic)
                .into_iter()
                .zip(posterior.weights.iter().copied())
                .for_each(add);
        } else {
            let weights = self.villages(&posterior.weights).into_iter().map(f64::from);
            posterior.prevalences.0[statistic].iter().copied().zip(weights).for_each(add);
        }
        normalise(&mut levels);
        levels
    }

    /// How likely it is to be each village of the bank, up to a constant, when the grid's points have these weights.
    /// A known site is one of the villages that fit its own surveys.
    pub fn villages(&self, weights: &[f64]) -> Vec<f32> {
        let (grid, selection) = (self.posterior.grid, self.selection.unwrap_or(Selection::FollowUp));
        let Some(site) = &self.site else { return grid.mixture(selection, weights) };
        let scaled: Vec<f64> = weights.iter().zip(&site.by_point).map(|(weight, own)| weight / own).collect();
        grid.mixture(selection, &scaled)
            .iter()
            .zip(&site.by_village)
            .map(|(common, fit)| common * fit)
            .collect()
    }

    /// At each point of the grid, the mean of a chance over the villages that it could be.
    pub fn means(&self, chances: &[f32]) -> Vec<f64> {
        let (grid, selection) = (self.posterior.grid, self.selection.unwrap_or(Selection::FollowUp));
        let Some(site) = &self.site else { return grid.means(selection, chances) };
        let fitting: Vec<f32> =
            chances.iter().zip(&site.by_village).map(|(value, fit)| value * fit).collect();
        grid.means(selection, &fitting)
            .iter()
            .zip(&site.by_point)
            .map(|(sum, total)| (sum / total).min(1.0))
            .collect()
    }
}

/// What was expected of a survey before it was made.
pub struct Expectation<'a> {
    pub observation: &'a Observation,
    /// The chance that the true prevalence was at each level.
    levels: Vec<f64>,
    grid: &'a Grid,
}

impl Expectation<'_> {
    pub fn counts(&self) -> Counts {
        let Observation { model, survey, .. } = self.observation;
        model.counts(&self.grid.constants.surveys, &self.levels, survey.result.examined)
    }

    fn mean(&self, by_level: Vec<f64>) -> f64 {
        self.levels.iter().zip(by_level).map(|(weight, value)| weight * value).sum()
    }

    /// Numbers positive that rise by a quarter at a time, from twice the expected number.
    fn surprising_results(&self) -> impl Iterator<Item = u32> {
        let expected = self.mean((0..LEVELS).map(prevalence_at).collect())
            * f64::from(self.observation.survey.result.examined);
        core::iter::successors(Some((2.0 * expected) as u32 + 1), |positive| {
            positive.checked_add(positive.div_ceil(4))
        })
    }

    /// Of the very number that were positive.
    pub fn chance_of_result(&self) -> f64 {
        let (model, constants) = (self.observation.model, &self.grid.constants.surveys);
        let SurveyResult { positive, examined, .. } = self.observation.survey.result;
        model.with_outliers(
            constants,
            self.mean(model.likelihoods(constants, positive, examined)),
            positive,
            examined,
        )
    }

    /// Of its passing or failing as it did.
    pub fn chance_of_verdict(&self) -> f64 {
        let passing = self.mean(self.observation.passing_by_level(&self.grid.constants.surveys));
        if self.observation.survey.passed() { passing } else { 1.0 - passing }
    }
}
