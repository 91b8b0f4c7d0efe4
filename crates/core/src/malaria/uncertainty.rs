//! The paper's uncertainty analysis: control in many settings drawn from the parameters' ranges.

use rand::RngExt;

use super::{Control, DAYS_PER_YEAR, Disease, INPUTS, Parameters, Simulation, State};
use crate::executor::{Executor, distributed_map, finish_now};
use crate::random::{Origin, Process};
use crate::statistics::sort_non_negative;

const YEARS_BEFORE_CONTROL: f64 = 20.0;
pub const CONTROL_YEARS: usize = 40;

/// Copies of `base` in which each input with a range falls once in each of `count` equal parts of it.
pub fn latin_hypercube(base: Parameters, count: u32, seed: u64) -> Vec<Parameters> {
    let mut stream = Origin { seed, replicate: 0, attempt: 0 }.stream(Process::Transmission);
    let mut draws = vec![base; count as usize];
    for input in INPUTS {
        let Some((low, high)) = input.range else { continue };
        let mut parts: Vec<u32> = (0..count).collect();
        for (draw, left) in draws.iter_mut().zip((1..=count).rev()) {
            let part = parts.swap_remove(stream.random_range(0..left) as usize);
            let place = (f64::from(part) + stream.random::<f64>()) / f64::from(count);
            *(input.field)(draw) = low + place * (high - low);
        }
    }
    draws
}

/// The median and the central 95%.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Band {
    pub median: f64,
    pub lower: f64,
    pub upper: f64,
}

/// Each disease's prevalence when control starts, and yearly from then.
type Trajectory = Vec<[f32; 2]>;

/// Many draws under one control.
#[derive(Clone, Debug, PartialEq)]
pub struct Ensemble(Vec<Trajectory>);

impl Ensemble {
    /// One for each control. They share the years before it.
    pub fn under_each<const N: usize>(
        controls: [Control; N],
        draws: &[Parameters],
        executor: &dyn Executor,
    ) -> [Self; N] {
        finish_now(Self::under_each_distributed(controls, draws, executor))
    }

    /// The same as [`Self::under_each`], for an executor that may have a worker group.
    pub async fn under_each_distributed<const N: usize>(
        controls: [Control; N],
        draws: &[Parameters],
        executor: &dyn Executor,
    ) -> [Self; N] {
        let mut trajectories = distributed_map(executor, draws.len(), |draw| {
            let before = introduced(draws[draw]).after(YEARS_BEFORE_CONTROL * DAYS_PER_YEAR);
            Vec::from(controls.map(|control| -> Trajectory {
                let years = before.under(control).every(DAYS_PER_YEAR).take(CONTROL_YEARS + 1);
                years.map(|moment| Disease::BOTH.map(|disease| moment.prevalence(disease) as f32)).collect()
            }))
        })
        .await;
        core::array::from_fn(|control| {
            Self(trajectories.iter_mut().map(|draw| core::mem::take(&mut draw[control])).collect())
        })
    }

    /// One for each draw. `year` is at most [`CONTROL_YEARS`].
    pub fn prevalences(&self, disease: Disease, year: usize) -> impl Iterator<Item = f32> {
        self.0.iter().map(move |trajectory| trajectory[year][disease as usize])
    }

    pub fn band(&self, disease: Disease, year: usize) -> Band {
        let mut values: Vec<f32> = self.prevalences(disease, year).collect();
        let Some(last) = values.len().checked_sub(1) else { return Band::default() };
        sort_non_negative(&mut values);
        let [lower, median, upper] = [0.025, 0.5, 0.975].map(|share| {
            let place = share * last as f64;
            let below = f64::from(values[place as usize]);
            below + place.fract() * (f64::from(values[place.ceil() as usize]) - below)
        });
        Band { median, lower, upper }
    }

    pub fn share_ending_under(&self, disease: Disease, level: f64) -> f64 {
        let under = self.prevalences(disease, CONTROL_YEARS).filter(|&value| f64::from(value) < level);
        under.count() as f64 / self.0.len().max(1) as f64
    }
}

/// Both diseases in people, and neither in mosquitoes. The paper does not say how its runs start.
fn introduced(parameters: Parameters) -> Simulation {
    let mut state = State { humans: [900.0, 0.0, 100.0, 0.0], worms: 0.2, mf: 4.0, ..State::default() };
    state.mosquitoes[0][0] = parameters.emergence / parameters.mosquito_death_rate;
    Simulation::new(parameters, state)
}
