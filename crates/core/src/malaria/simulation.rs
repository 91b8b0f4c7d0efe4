//! Follows the equations through time.

use super::state::VARIABLES;
use super::{Control, DAYS_PER_YEAR, Disease, Parameters, State};

/// How far ahead [`Simulation::days_to_reach`] looks.
pub const HORIZON_DAYS: f64 = 1000.0 * DAYS_PER_YEAR;
/// The most that a step's length times the fastest rate may be. RK4 is stable up to 2.78.
const STEP_LIMIT: f64 = 2.0;
/// Smaller values count as zero, which keeps arithmetic clear of slow denormal numbers.
const NEGLIGIBLE: f64 = 1e-100;

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Simulation {
    pub state: State,
    day: f64,
    natural: Parameters,
    control: Control,
    controlled: Parameters,
}

impl Simulation {
    /// At the start of a year, with no control.
    pub fn new(parameters: Parameters, state: State) -> Self {
        Self { state, day: 0.0, natural: parameters, control: Control::NONE, controlled: parameters }
    }

    pub fn at_equilibrium(parameters: Parameters) -> Self {
        Self::new(parameters, parameters.equilibrium())
    }

    /// As they are without control.
    pub fn parameters(&self) -> &Parameters {
        &self.natural
    }

    pub fn control(&self) -> Control {
        self.control
    }

    pub fn set_control(&mut self, control: Control) {
        (self.control, self.controlled) = (control, self.natural.under(control));
    }

    pub fn under(mut self, control: Control) -> Self {
        self.set_control(control);
        self
    }

    pub fn prevalence(&self, disease: Disease) -> f64 {
        self.state.prevalence(disease, &self.natural)
    }

    pub fn advance(&mut self, days: f64) {
        let mut left = days;
        while left > 0.0 {
            left -= self.step(left);
        }
    }

    pub fn after(mut self, days: f64) -> Self {
        self.advance(days);
        self
    }

    /// The simulation as it is now, and then every so many days without end.
    pub fn every(self, days: f64) -> impl Iterator<Item = Self> {
        core::iter::successors(Some(self), move |simulation| Some(simulation.after(days)))
    }

    /// When the prevalence first crosses `level`, from either side; `None` if not within [`HORIZON_DAYS`].
    pub fn days_to_reach(mut self, disease: Disease, level: f64) -> Option<f64> {
        let (mut elapsed, mut gap) = (0.0, self.prevalence(disease) - level);
        if gap == 0.0 {
            return Some(0.0);
        }
        while elapsed < HORIZON_DAYS {
            let span = (elapsed / 100.0).clamp(1.0, 30.0);
            self.advance(span);
            let next_gap = self.prevalence(disease) - level;
            if (next_gap > 0.0) != (gap > 0.0) {
                return Some(elapsed + span * gap / (gap - next_gap));
            }
            (elapsed, gap) = (elapsed + span, next_gap);
        }
        None
    }

    /// One step of RK4, whose length it returns: the longest stable one that divides `days` evenly.
    fn step(&mut self, days: f64) -> f64 {
        let start = self.state.to_array();
        let change = self.controlled.change(&self.state, self.day);
        let length = days / libm::ceil(days * change.fastest_rate / STEP_LIMIT).max(1.0);
        let slope_after = |span: f64, slope: &[f64; VARIABLES]| {
            let state = State::from_array(core::array::from_fn(|index| start[index] + span * slope[index]));
            self.controlled.change(&state, self.day + span).per_day.to_array()
        };
        let first = change.per_day.to_array();
        let second = slope_after(0.5 * length, &first);
        let third = slope_after(0.5 * length, &second);
        let fourth = slope_after(length, &third);
        self.state = State::from_array(core::array::from_fn(|index| {
            let slopes = first[index] + 2.0 * (second[index] + third[index]) + fourth[index];
            let value = start[index] + length / 6.0 * slopes;
            if value < NEGLIGIBLE { 0.0 } else { value }
        }));
        self.day += length;
        length
    }
}
