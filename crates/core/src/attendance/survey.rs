//! From answers to "how many rounds did you take?" to coverage and correlation.

use serde::Serialize;

use crate::scenario::MOST_ROUNDS_ASKED;
use crate::{Cause, Problem};

/// The lowest and highest correlations that Dyson et al. (2017) found in surveys.
pub const SURVEYED_CORRELATIONS: (f64, f64) = (0.2806, 0.5351);

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    pub coverage: f64,
    /// It can be negative, when answers are more alike than chance would make them.
    pub correlation: f64,
    /// The shares who gave each answer.
    pub observed: Vec<f64>,
    /// The shares that the beta scheme gives with these estimates.
    pub fitted: Vec<f64>,
}

impl Estimate {
    /// `answers[n]` is how many people, or what share, took exactly `n` rounds.
    ///
    /// The paper prints its estimator with M + 1 where M - 1 belongs; this is the corrected form.
    pub fn from_answers(answers: &[f64]) -> Result<Self, Problem> {
        if !(3..=MOST_ROUNDS_ASKED + 1).contains(&answers.len()) {
            return Err(Cause::RoundsAsked { most: MOST_ROUNDS_ASKED }.into());
        }
        let people: f64 = answers.iter().sum();
        if !(people.is_finite() && people > 0.0 && answers.iter().all(|&count| count >= 0.0)) {
            return Err(Cause::NoAnswers.into());
        }
        let observed: Vec<f64> = answers.iter().map(|count| count / people).collect();
        let mean_of = |of: &dyn Fn(f64) -> f64| {
            (0_u32..).zip(&observed).map(|(taken, share)| of(taken.into()) * share).sum::<f64>()
        };
        let rounds = (answers.len() - 1) as f64;
        let mean = mean_of(&|taken| taken);
        let coverage = mean / rounds;
        if !(1e-9..1.0 - 1e-9).contains(&coverage) {
            return Err(Cause::AllAnsweredAlike.into());
        }
        let variance = mean_of(&|taken| (taken - mean) * (taken - mean));
        let correlation = (variance / (rounds * coverage * (1.0 - coverage)) - 1.0) / (rounds - 1.0);
        let mut estimate = Self { coverage, correlation, observed, fitted: Vec::new() };
        estimate.fitted = beta_rounds_attended(coverage, estimate.usable_correlation(), rounds as u32);
        Ok(estimate)
    }

    /// The correlation to simulate with.
    pub fn usable_correlation(&self) -> f64 {
        self.correlation.clamp(0.0, 1.0)
    }
}

/// The beta scheme, a round at a time: the chance of attending, having attended `attended` of `rounds_before`.
pub fn beta_chance_after(coverage: f64, correlation: f64, attended: u32, rounds_before: u32) -> f64 {
    if rounds_before == 0 {
        return coverage;
    }
    (coverage * (1.0 - correlation) + correlation * f64::from(attended))
        / (1.0 + f64::from(rounds_before - 1) * correlation)
}

/// The exact shares of people who attend 0, 1, … `rounds` rounds under the beta scheme.
pub fn beta_rounds_attended(coverage: f64, correlation: f64, rounds: u32) -> Vec<f64> {
    super::count_attendances(rounds, |attended, before| {
        beta_chance_after(coverage, correlation, attended, before)
    })
}
