//! What is believed of a district, as its observations are taken in one by one.

use std::collections::BTreeMap;

use super::Prevalences;
use super::grid::{Grid, Selection};
use super::observations::{Observation, SurveyLocation};
use crate::villages::sampling::{Counts, LEVELS, interpolate, level_of, prevalence_at};

struct Site {
    /// The likelihood of the site's surveys if it is each village of the bank, up to a constant.
    by_village: Vec<f32>,
    /// The mean of that at each point of the grid.
    by_point: Vec<f64>,
}

pub struct Posterior<'a> {
    grid: &'a Grid,
    prevalences: &'a Prevalences,
    /// The chance of each point of the grid.
    pub weights: Vec<f64>,
    sites: BTreeMap<usize, Site>,
}

fn normalise(weights: &mut [f64]) -> f64 {
    let total: f64 = weights.iter().sum();
    weights.iter_mut().for_each(|weight| *weight /= total);
    total
}

/// Multiplies the weights by a power of their likelihoods. Returns the mean likelihood beforehand.
fn reweigh(weights: &mut [f64], likelihoods: impl Iterator<Item = f64>, power: f64) -> f64 {
    let mut mean = 0.0;
    for (weight, likelihood) in weights.iter_mut().zip(likelihoods) {
        mean += *weight * likelihood;
        *weight *= libm::pow(likelihood, power);
    }
    normalise(weights);
    mean
}

impl<'a> Posterior<'a> {
    pub fn new(grid: &'a Grid, prevalences: &'a Prevalences) -> Self {
        let mut weights: Vec<f64> = Grid::prior().collect();
        normalise(&mut weights);
        Self { grid, prevalences, weights, sites: BTreeMap::new() }
    }

    /// At each point of the grid, the mean of a statistic's answers over the district's villages.
    pub fn district_means(&self, statistic: usize) -> Vec<f32> {
        self.grid
            .means(Selection::FollowUp, &self.prevalences.0[statistic])
            .iter()
            .map(|&mean| mean as f32)
            .collect()
    }

    fn likelihoods(&self, Observation { survey, instrument, .. }: &Observation) -> Vec<f64> {
        instrument.likelihoods(&self.grid.constants.surveys, survey.result.positive, survey.result.examined)
    }

    /// Returns the chance that its result had, given those taken in before. See [`Observation::in_round`].
    pub fn take_in(&mut self, observation: &Observation, in_round: usize) -> f64 {
        let power = 1.0 / (1.0 + (in_round - 1) as f64 * self.grid.constants.surveys.round_correlation);
        let by_level = self.likelihoods(observation);
        let SurveyLocation::Village(number, selection) = observation.place else {
            let means = self.district_means(observation.statistic);
            return reweigh(&mut self.weights, means.iter().map(|&mean| interpolate(&by_level, mean)), power);
        };
        let site = self.sites.entry(number).or_insert_with(|| Site {
            by_village: vec![1.0; self.grid.villages()],
            by_point: vec![1.0; self.weights.len()],
        });
        let answers = site.by_village.iter().zip(&self.prevalences.0[observation.statistic]);
        let updated: Vec<f64> =
            answers.map(|(&before, &answer)| f64::from(before) * interpolate(&by_level, answer)).collect();
        let largest = updated.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        site.by_village = updated.iter().map(|likelihood| (likelihood / largest).max(1e-14) as f32).collect();
        let by_point = self.grid.means(selection, &site.by_village);
        let likelihoods = by_point.iter().zip(&site.by_point).map(|(after, before)| after / before);
        let chance = largest * reweigh(&mut self.weights, likelihoods, power);
        site.by_point = by_point;
        chance
    }

    /// The chance that the true prevalence in a place is at each level.
    pub fn levels(&self, place: SurveyLocation, statistic: usize) -> Vec<f64> {
        let mut levels = vec![0.0; LEVELS];
        let add = |(prevalence, weight): (f32, f64)| {
            let (level, part) = level_of(prevalence);
            levels[level] += weight * (1.0 - part);
            levels[level + 1] += weight * part;
        };
        match place {
            SurveyLocation::District => {
                self.district_means(statistic).into_iter().zip(self.weights.iter().copied()).for_each(add)
            }
            SurveyLocation::Village(number, selection) => {
                let weights = self.village_weights(number, selection).into_iter().map(f64::from);
                self.prevalences.0[statistic].iter().copied().zip(weights).for_each(add);
            }
        }
        normalise(&mut levels);
        levels
    }

    /// A known site is one of the villages that fit its own surveys, in a district that fits all the others.
    fn village_weights(&self, number: usize, selection: Selection) -> Vec<f32> {
        let Some(site) = self.sites.get(&number) else { return self.grid.mixture(selection, &self.weights) };
        let others: Vec<f64> =
            self.weights.iter().zip(&site.by_point).map(|(weight, own)| weight / own).collect();
        self.grid
            .mixture(selection, &others)
            .iter()
            .zip(&site.by_village)
            .map(|(common, fit)| common * fit)
            .collect()
    }

    pub fn counts(&self, observation: &Observation) -> Counts {
        let levels = self.levels(observation.place, observation.statistic);
        observation.instrument.counts(
            &self.grid.constants.surveys,
            &levels,
            observation.survey.result.examined,
        )
    }

    /// Without taking it in: the chance of its very result, and that of its passing or failing as it did.
    pub fn chances_of(&self, observation: &Observation) -> (f64, f64) {
        let (levels, survey) = (self.levels(observation.place, observation.statistic), &observation.survey);
        let constants = &self.grid.constants.surveys;
        let passes = |level| {
            observation.instrument.chance_of_at_most(
                constants,
                prevalence_at(level),
                survey.cut_off(),
                survey.result.examined,
            )
        };
        let passing: f64 = levels.iter().enumerate().map(|(level, weight)| weight * passes(level)).sum();
        let result = levels
            .iter()
            .zip(self.likelihoods(observation))
            .map(|(weight, likelihood)| weight * likelihood)
            .sum();
        (result, if survey.passed() { passing } else { 1.0 - passing })
    }

    /// For each village of the bank, its chance of passing this survey.
    pub fn passing_by_village(&self, planned: &Observation) -> Vec<f32> {
        let (survey, constants) = (&planned.survey, &self.grid.constants.surveys);
        let passes = |&answer: &f32| {
            planned.instrument.chance_of_at_most(
                constants,
                answer.into(),
                survey.cut_off(),
                survey.result.examined,
            ) as f32
        };
        self.prevalences.0[planned.statistic].iter().map(passes).collect()
    }

    /// At each point of the grid, the mean of a value over the villages that a place could be.
    pub fn means_at(&self, place: SurveyLocation, values: &[f32]) -> Vec<f64> {
        let Some((site, selection)) = self.known_site(place) else {
            return self.grid.means(Selection::FollowUp, values);
        };
        let fitting: Vec<f32> = values.iter().zip(&site.by_village).map(|(value, fit)| value * fit).collect();
        self.grid
            .means(selection, &fitting)
            .iter()
            .zip(&site.by_point)
            .map(|(sum, total)| (sum / total).min(1.0))
            .collect()
    }

    /// How likely a place is to be each village of the bank, up to a constant, if the district is at this point.
    pub fn villages_at(&self, place: SurveyLocation, point: usize) -> Vec<f32> {
        let mut only = vec![0.0; self.weights.len()];
        only[point] = 1.0;
        let Some((site, selection)) = self.known_site(place) else {
            return self.grid.mixture(Selection::FollowUp, &only);
        };
        self.grid
            .mixture(selection, &only)
            .iter()
            .zip(&site.by_village)
            .map(|(common, fit)| common * fit)
            .collect()
    }

    fn known_site(&self, place: SurveyLocation) -> Option<(&Site, Selection)> {
        let SurveyLocation::Village(number, selection) = place else { return None };
        Some((self.sites.get(&number)?, selection))
    }

    /// That this many new villages, each surveyed as planned, all pass.
    pub fn chance_that_all_pass(&self, planned: &Observation, sites: u32) -> f64 {
        let by_point = self.grid.means(Selection::FollowUp, &self.passing_by_village(planned));
        self.weights
            .iter()
            .zip(by_point)
            .map(|(weight, chance)| weight * libm::pow(chance, sites.into()))
            .sum()
    }
}
