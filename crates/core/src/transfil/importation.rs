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

/// Infection that a village's people pick up elsewhere. It acts as extra larvae in the village's own
/// mosquitoes, and falls steadily once treatment has begun, as the neighbours are treated too.
#[derive(Clone, Copy, Default)]
pub struct OutsideTransmission {
    /// Per mosquito.
    pub larvae: f64,
    monthly_fall: f64,
    is_falling: bool,
}

impl OutsideTransmission {
    pub fn new(larvae: f64, half_life_years: f64) -> Self {
        Self { larvae, monthly_fall: libm::exp2(-1.0 / (12.0 * half_life_years)), is_falling: false }
    }

    pub fn begin_to_fall(&mut self) {
        self.is_falling = true;
    }

    pub fn advance_month(&mut self) {
        if self.is_falling {
            self.larvae *= self.monthly_fall;
        }
    }
}
