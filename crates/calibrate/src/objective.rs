//! What is maximised: the sum of the logarithmic scores of every survey and every drug trial.

use lf_core::district::{Bank, Constants, Grid, Prevalences, SurveyConstants};
use lf_core::executor::Executor;
use lf_core::scenario::{Named, Regimen, Vector};
use lf_core::transfil::trials::{TRIALS, Trial, Volunteers};
use rayon::prelude::*;

use crate::data::{District, options};
use crate::scores::Scored;

/// Trials differ by more than their sampling errors, and the model has one community for all of
/// them. This is the assumed standard deviation of that difference, in log odds of clearance.
const BETWEEN_TRIALS: f64 = 0.5;

/// Programmes act on whether a survey passes, so that is scored besides its count, with this weight.
const VERDICT_WEIGHT: f64 = 2.0;

pub struct Threads;

impl Executor for Threads {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(work);
    }
}

/// The answers of one bank for each vector, for some districts.
pub struct Simulation<'a>(Vec<(Bank, Vec<(&'a District, Prevalences)>)>);

impl<'a> Simulation<'a> {
    pub fn new(districts: &[&'a District], constants: &Constants, size: usize, seed: u64) -> Self {
        let of_vector = |&vector: &Vector| {
            let own: Vec<&District> =
                districts.iter().copied().filter(|district| district.vector == vector).collect();
            let bank = Bank::new(constants, options(vector, seed), size);
            let models: Vec<_> = own.iter().map(|district| &district.model).collect();
            let prevalences = (!own.is_empty()).then(|| bank.simulate(&models, &Threads))?;
            Some((bank, own.into_iter().zip(prevalences).collect()))
        };
        Self(Vector::ALL.iter().filter_map(of_vector).collect())
    }

    fn each<T: Send>(
        &self,
        grid_of: &dyn Fn(&Bank) -> Grid,
        of: impl Fn(&'a District, &Grid, &Prevalences) -> Vec<T> + Sync,
    ) -> Vec<T> {
        let of_bank = |(bank, districts): &(Bank, Vec<(&'a District, Prevalences)>)| -> Vec<T> {
            let grid = grid_of(bank);
            districts
                .par_iter()
                .flat_map_iter(|(district, prevalences)| of(district, &grid, prevalences))
                .collect()
        };
        self.0.iter().flat_map(of_bank).collect()
    }

    /// Each survey's, with its country.
    pub fn log_scores(&self, constants: &Constants) -> Vec<(&'a str, f64)> {
        self.scores(&|bank| Grid::new(bank, constants))
    }

    /// The same, with the bank's own villages and another scatter of surveys.
    pub fn log_scores_if(&self, surveys: SurveyConstants) -> Vec<(&'a str, f64)> {
        self.scores(&|bank| bank.grid_with(surveys))
    }

    fn scores(&self, grid_of: &dyn Fn(&Bank) -> Grid) -> Vec<(&'a str, f64)> {
        self.each(grid_of, |district, grid, prevalences| {
            let scores = district.model.log_scores(grid, prevalences, VERDICT_WEIGHT);
            scores.into_iter().map(|score| (district.country.as_str(), score)).collect()
        })
    }

    /// The surveys after treatment, in the districts that are scored.
    pub fn checks(&self) -> Vec<Scored> {
        self.each(&Bank::grid, |district, grid, prevalences| {
            if district.is_example {
                Vec::new()
            } else {
                Scored::of_district(&district.model.checks(grid, prevalences))
            }
        })
    }
}

/// The trials of IA and DA, and those of IDA in Papua New Guinea, which set the top of its range.
fn is_fitted(trial: &Trial) -> bool {
    match trial.regimen {
        Regimen::Ida => trial.study.ends_with("Papua New Guinea"),
        regimen => regimen != Regimen::Albendazole,
    }
}

/// For each fitted trial, how far the model is from it, in standard errors.
pub fn trial_residuals(constants: &Constants) -> Vec<f64> {
    let volunteers = Volunteers::new(Some(constants.biology));
    let log_odds = |share: f64| (share / (1.0 - share)).ln();
    let residual = |trial: &Trial| {
        let sampling = 1.0 / (f64::from(trial.carriers) * trial.cleared * (1.0 - trial.cleared));
        let modelled = volunteers.cleared(trial, 1.0).clamp(0.001, 0.999);
        (log_odds(modelled) - log_odds(trial.cleared)) / (sampling + BETWEEN_TRIALS * BETWEEN_TRIALS).sqrt()
    };
    TRIALS.par_iter().filter(|trial| is_fitted(trial)).map(residual).collect()
}
