//! The state before control: an equilibrium or, with seasons, a yearly cycle.

use super::state::VARIABLES;
use super::{DAYS_PER_YEAR, Parameters, Simulation, State};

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
