//! Infection by age when nothing changes from month to month.

use super::biology::{COHORTS, Cohort, Parameters, age_shares, larvae_at_density};
use super::curve::Curve;
use crate::statistics::bisect;

/// Larvae per mosquito: too few to cause any immunity, and more than a mosquito can hold.
const FEWEST_LARVAE: f64 = 1e-9;
const MOST_LARVAE: f64 = 3.0;

/// What is the same for every population, and slow enough to work out only once.
pub(super) struct Tables {
    pub age_shares: Vec<f64>,
    larvae: Curve,
}

/// The cohorts from youngest to oldest, under a force of infection that has never changed.
pub(super) fn lifetime(force: f64, immunity: f64) -> impl Iterator<Item = Cohort> {
    (0..COHORTS).scan(Cohort::NEWBORN, move |next, age| {
        let cohort = *next;
        *next = cohort.a_month_on(age, force, immunity, 1.0);
        Some(cohort)
    })
}

impl Tables {
    pub fn new() -> Self {
        Self { age_shares: age_shares(), larvae: Curve::of(larvae_at_density) }
    }

    /// L, when mosquitoes feed on these cohorts.
    pub fn larvae(&self, cohorts: impl Iterator<Item = Cohort>) -> f64 {
        cohorts.zip(&self.age_shares).map(|(cohort, share)| share * self.larvae.at(cohort.mf)).sum()
    }

    /// The larvae that a lifetime's exposure to `larvae` gives back, as a multiple of them.
    fn gain(&self, parameters: Parameters, larvae: f64) -> f64 {
        self.larvae(lifetime(parameters.force_of_infection(larvae), parameters.immunity)) / larvae
    }

    /// The force of infection that sustains itself, if any does.
    pub fn steady_force(&self, parameters: Parameters) -> Option<f64> {
        (self.gain(parameters, FEWEST_LARVAE) > 1.0).then(|| {
            let shortfall = |log_larvae| 1.0 - self.gain(parameters, libm::exp(log_larvae));
            let log_larvae = bisect(libm::log(FEWEST_LARVAE), libm::log(MOST_LARVAE), 36, shortfall);
            parameters.force_of_infection(libm::exp(log_larvae))
        })
    }
}

impl Parameters {
    /// How many times over a rare infection replaces itself. It persists when this is above 1.
    pub fn reproduction_ratio(self) -> f64 {
        Tables::new().gain(self, FEWEST_LARVAE)
    }

    /// The monthly biting rate below which infection dies out.
    pub fn threshold_biting_rate(self) -> f64 {
        1.0 / Self { monthly_biting_rate: 1.0, ..self }.reproduction_ratio()
    }
}
