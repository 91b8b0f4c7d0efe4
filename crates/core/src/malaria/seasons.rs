//! Emergence that follows the seasons and falls with crowding, and the yearly cycle that it leads to.

use core::f64::consts::TAU;

use super::parameters::MOSQUITO_DEATH_RATE;
use super::state::VARIABLES;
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

impl Simulation {
    /// At the equilibrium or, with seasons, in the cycle that repeats each year.
    /// `None` unless both diseases persist.
    pub fn endemic(parameters: Parameters) -> Option<Self> {
        let average = parameters.averaged_over_seasons().equilibrium();
        if !average.to_array().iter().all(|&value| value > 0.0) {
            return None;
        }
        let state = if parameters.seasons.is_some() { yearly_cycle(parameters, average)? } else { average };
        Some(Self::new(parameters, state))
    }
}

type Vector = [f64; VARIABLES];

/// The state that a year brings back to itself, by Newton's method: a burn-in would take centuries.
/// Working in logarithms keeps it from the states without infection, which also repeat.
/// `None` if it heads for one of those all the same.
fn yearly_cycle(parameters: Parameters, near: State) -> Option<State> {
    const MOST_ROUNDS: u32 = 8;
    const SETTLED: f64 = 1e-7;
    const NUDGE: f64 = 1e-6;
    const LONGEST_STEP: f64 = 1.0;
    let state_of = |logs: Vector| State::from_array(logs.map(libm::exp));
    let a_year_on = |state: State| {
        Simulation::new(parameters, state).after(DAYS_PER_YEAR).state.to_array().map(libm::log)
    };
    let drift_of = |logs: Vector| -> Vector {
        let later = a_year_on(state_of(logs));
        core::array::from_fn(|index| later[index] - logs[index])
    };
    let largest = |vector: &Vector| vector.iter().fold(0.0, |most, value| value.abs().max(most));

    let mut logs = a_year_on(near);
    let mut drift = drift_of(logs);
    let mut shortening = 1.0;
    for _ in 0..MOST_ROUNDS {
        if largest(&drift) < SETTLED {
            break;
        }
        let columns: [Vector; VARIABLES] = core::array::from_fn(|column| {
            let mut nudged = logs;
            nudged[column] += NUDGE;
            let changed = drift_of(nudged);
            core::array::from_fn(|row| (changed[row] - drift[row]) / NUDGE)
        });
        let step = solve(core::array::from_fn(|row| columns.map(|column| column[row])), drift);
        shortening = (largest(&step) / LONGEST_STEP).max(1.0);
        logs = core::array::from_fn(|index| logs[index] - step[index] / shortening);
        drift = drift_of(logs);
    }
    (shortening == 1.0 && logs.iter().all(|log| log.is_finite())).then(|| state_of(logs))
}

/// Gauss-Jordan elimination with partial pivoting.
fn solve(mut rows: [Vector; VARIABLES], mut right: Vector) -> Vector {
    for column in 0..VARIABLES {
        let size = |row: &usize| rows[*row][column].abs();
        let best =
            (column..VARIABLES).max_by(|one, other| size(one).total_cmp(&size(other))).unwrap_or(column);
        rows.swap(column, best);
        right.swap(column, best);
        let pivot = rows[column];
        for row in (0..VARIABLES).filter(|&row| row != column) {
            let factor = rows[row][column] / pivot[column];
            rows[row] = core::array::from_fn(|index| rows[row][index] - factor * pivot[index]);
            right[row] -= factor * right[column];
        }
    }
    core::array::from_fn(|row| right[row] / rows[row][row])
}
