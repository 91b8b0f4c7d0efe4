//! Infections brought in from neighbours, who are taken to be treated too.

use std::collections::VecDeque;

use crate::Month;

const MONTHS_TO_ADJUST: Month = 6;

#[derive(Clone)]
pub struct Importation {
    /// Per person per month.
    pub rate: f64,
    /// When to adjust the rate for each recent round, and the mf prevalence before that round.
    pending: VecDeque<(Month, f64)>,
}

impl Importation {
    pub fn new(rate: f64) -> Self {
        Self { rate, pending: VecDeque::new() }
    }

    pub fn before_round(&mut self, now: Month, mf_prevalence: impl FnOnce() -> f64) {
        if self.rate > 0.0 {
            self.pending.push_back((now + MONTHS_TO_ADJUST, mf_prevalence()));
        }
    }

    /// Lowers the rate as much as a round six months ago has lowered prevalence here.
    pub fn adjust(&mut self, now: Month, mf_prevalence: impl FnOnce() -> f64) {
        if let Some((_, before)) = self.pending.pop_front_if(|(due, _)| *due == now) {
            let after = mf_prevalence();
            if after < before {
                self.rate *= after / before;
            }
        }
    }
}
