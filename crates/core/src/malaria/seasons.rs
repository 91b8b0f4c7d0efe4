//! Emergence that follows the seasons and falls with crowding.

use core::f64::consts::TAU;

use super::parameters::MOSQUITO_DEATH_RATE;
use super::{DAYS_PER_YEAR, POPULATION, Parameters, Simulation, State};

/// bv, a placeholder.
const CROWDING_EXPONENT: f64 = 0.3;
/// As a share of the balance. These few always breed, so that mosquitoes return after total larval control.
const FEWEST_BREEDERS: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seasons {
    /// ε
    amplitude: f64,
    /// The mosquitoes that would just replace themselves without seasons or control.
    balance: f64,
    /// Rv: new adults a day from each uncrowded mosquito.
    offspring: f64,
    crowding: f64,
}

impl Seasons {
    /// Our placeholders for ε and Rv. The paper prints neither.
    pub const AMPLITUDE: f64 = 0.2;
    pub const OFFSPRING: f64 = 20.0;

    /// Balanced at `density` mosquitoes per person, which is above zero.
    pub fn new(amplitude: f64, density: f64) -> Self {
        Self::with_offspring(amplitude, density, Self::OFFSPRING)
    }

    pub fn with_offspring(amplitude: f64, density: f64, offspring: f64) -> Self {
        let crowding = libm::log(offspring / MOSQUITO_DEATH_RATE);
        Self { amplitude, balance: density * POPULATION, offspring, crowding }
    }

    pub(super) fn thinned(self, larval_control: f64) -> Self {
        Self { offspring: self.offspring * (1.0 - larval_control), ..self }
    }

    /// New adults a day: in all, and for each breeding mosquito.
    pub(super) fn emergence_and_rate(&self, mosquitoes: f64, day: f64) -> (f64, f64) {
        let fullness = (mosquitoes / self.balance).max(FEWEST_BREEDERS);
        let harshness = 1.0 + self.amplitude * libm::sin(TAU * day / DAYS_PER_YEAR);
        let pressure = libm::exp(CROWDING_EXPONENT * libm::log(fullness));
        let rate = self.offspring * libm::exp(-self.crowding * harshness * pressure);
        (rate * fullness * self.balance, rate)
    }
}

impl Parameters {
    /// With the constant emergence that gives as many mosquitoes over a year as the seasons do.
    pub fn averaged_over_seasons(self) -> Self {
        const SAMPLES: usize = 24;
        let Some(seasons) = self.seasons else { return self };
        let mut uninfected = State { humans: [POPULATION, 0.0, 0.0, 0.0], ..State::default() };
        uninfected.mosquitoes[0][0] = seasons.balance;
        let year =
            Simulation::new(self, uninfected).after(DAYS_PER_YEAR).every(DAYS_PER_YEAR / SAMPLES as f64);
        let total: f64 = year.take(SAMPLES).map(|moment| moment.state.mosquito_count()).sum();
        self.with_density(total / SAMPLES as f64 / POPULATION)
    }
}
