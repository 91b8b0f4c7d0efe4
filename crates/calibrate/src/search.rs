//! Climbs the objective by the method of Berndt, Hall, Hall and Hausman (1974), in which the slopes of
//! the single surveys' scores also give the curvature.

use lf_core::district::BANK_SIZE;
use nalgebra::{DMatrix, DVector};

use crate::data::District;
use crate::objective::{Simulation, trial_residuals};
use crate::unknowns::{SIMULATED, UNKNOWNS, constants_at};

/// A simulated constant's slope is measured this many prior standard deviations to either side.
const WIDTH: f64 = 0.3;
/// The other constants' scores have no noise, so a narrow difference will do.
const NARROW_WIDTH: f64 = 0.02;
/// All simulated constants are moved at once, in this many patterns and their opposites.
const PATTERNS: usize = 16;
/// Each pattern has a smaller bank with a seed of its own, so that the banks' errors average out.
const SMALL_BANK: usize = 400;
/// No constant moves by more than this many prior standard deviations in one step.
const LONGEST_STEP: f64 = 1.25;
const STEPS_AVERAGED: usize = 3;

/// The slopes at one point, with a row for each survey or trial and a column for each constant.
pub struct Slopes<'a> {
    point: DVector<f64>,
    countries: Vec<&'a str>,
    surveys: DMatrix<f64>,
    residuals: DVector<f64>,
    trials: DMatrix<f64>,
    log_score: f64,
    /// This many of the first constants stay as they are.
    held: usize,
}

/// An entry of Sylvester's Hadamard matrix, whose columns are orthogonal.
fn sign(pattern: usize, unknown: usize) -> f64 {
    if (pattern & (unknown + 1)).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 }
}

fn values(scores: Vec<(&str, f64)>) -> DVector<f64> {
    DVector::from_iterator(scores.len(), scores.into_iter().map(|(_, score)| score))
}

impl<'a> Slopes<'a> {
    fn at(point: &DVector<f64>, districts: &[&'a District], step: u64, held: usize) -> Self {
        let constants = constants_at(point);
        let simulation = Simulation::new(districts, &constants, BANK_SIZE, 1000 * (step + 1));
        let (countries, scores): (Vec<&str>, Vec<f64>) =
            simulation.log_scores(&constants).into_iter().unzip();
        let residuals = DVector::from(trial_residuals(&constants));
        let mut surveys = DMatrix::zeros(scores.len(), UNKNOWNS.len());
        let mut trials = DMatrix::zeros(residuals.len(), UNKNOWNS.len());

        for unknown in SIMULATED..UNKNOWNS.len() {
            let mut moved = point.clone();
            moved[unknown] += NARROW_WIDTH;
            let after = values(simulation.log_scores(&constants_at(&moved)));
            surveys.set_column(unknown, &((after - DVector::from_column_slice(&scores)) / NARROW_WIDTH));
        }
        for pattern in (0..PATTERNS).filter(|_| held < SIMULATED) {
            let signs = DVector::from_fn(UNKNOWNS.len(), |unknown, _| {
                if unknown < SIMULATED { sign(pattern, unknown) } else { 0.0 }
            });
            for side in [-1.0, 1.0] {
                let constants = constants_at(&(point + side * WIDTH * &signs));
                let simulation = Simulation::new(
                    districts,
                    &constants,
                    SMALL_BANK,
                    1000 * (step + 1) + 1 + pattern as u64,
                );
                let share = side * signs.transpose() / (2.0 * WIDTH * PATTERNS as f64);
                surveys += values(simulation.log_scores(&constants)) * &share;
                trials += DVector::from(trial_residuals(&constants)) * &share;
            }
        }
        let log_score = scores.iter().sum::<f64>() - (residuals.norm_squared() + point.norm_squared()) / 2.0;
        Self { point: point.clone(), countries, surveys, residuals, trials, log_score, held }
    }

    /// Where the top would be if the objective were quadratic, without one country's surveys if it is named.
    pub fn top(&self, left_out: Option<&str>) -> DVector<f64> {
        let kept: Vec<usize> =
            (0..self.countries.len()).filter(|&row| Some(self.countries[row]) != left_out).collect();
        let surveys = self.surveys.select_rows(&kept);
        let mut slope = surveys.row_sum_tr() - self.trials.tr_mul(&self.residuals) - &self.point;
        slope.rows_mut(0, self.held).fill(0.0);
        let curvature = surveys.tr_mul(&surveys)
            + self.trials.tr_mul(&self.trials)
            + DMatrix::identity(slope.len(), slope.len());
        &self.point + curvature.cholesky().expect("the prior makes the curvature positive").solve(&slope)
    }

    /// The slopes at several points near the top, with less noise than each has alone.
    fn mean(all: &[Self]) -> Self {
        let count = all.len() as f64;
        let vector = |of: fn(&Self) -> DVector<f64>| all.iter().map(of).sum::<DVector<f64>>() / count;
        let matrix = |of: fn(&Self) -> DMatrix<f64>| all.iter().map(of).sum::<DMatrix<f64>>() / count;
        Self {
            point: vector(|slopes| slopes.point.clone()),
            countries: all[0].countries.clone(),
            surveys: matrix(|slopes| slopes.surveys.clone()),
            residuals: vector(|slopes| slopes.residuals.clone()),
            trials: matrix(|slopes| slopes.trials.clone()),
            log_score: all.iter().map(|slopes| slopes.log_score).sum::<f64>() / count,
            held: all[0].held,
        }
    }

    pub fn share_of_surveys(&self, country: &str) -> f64 {
        self.countries.iter().filter(|&&own| own == country).count() as f64 / self.countries.len() as f64
    }
}

/// Takes at least one step from `point`, and gives the mean of the last steps' slopes.
pub fn climb<'a>(
    mut point: DVector<f64>,
    districts: &[&'a District],
    steps: u64,
    keeps_biology: bool,
) -> Slopes<'a> {
    let mut taken = Vec::new();
    for step in 0..steps.max(1) {
        let slopes = Slopes::at(&point, districts, step, if keeps_biology { SIMULATED } else { 0 });
        eprintln!("Step {} of {steps}: the objective is {:.1}", step + 1, slopes.log_score);
        let change = slopes.top(None) - &point;
        point += &change * (LONGEST_STEP / change.amax()).min(1.0);
        taken.push(slopes);
    }
    Slopes::mean(&taken[taken.len().saturating_sub(STEPS_AVERAGED)..])
}
