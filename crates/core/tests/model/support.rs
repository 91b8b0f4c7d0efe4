use lf_core::executor::Executor;
use lf_core::job::{self, Answer, Job, JobRunner, Replicate, Task};
use lf_core::parameter::Parameter;
use lf_core::programme::Measure;
use lf_core::results::Point;
use lf_core::scenario::Named;
use lf_core::solver::solve;
use lf_core::{Month, Results, Scenario, simulate};
use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rayon::prelude::*;
use serde_json::{Value, json};

pub use crate::documented::assert_documented;

/// Correct code strays this many standard errors about once in 16,000 checks.
pub const MAX_Z: f64 = 4.0;

#[derive(Clone, Copy)]
pub enum Kernel {
    Fast,
    Plain,
}

impl JobRunner for Kernel {
    fn execute(&self, job: Job) -> Answer {
        let pieces = job.replicates.par_chunks(10).map(|replicates| {
            let piece = Job { replicates: replicates.to_vec(), ..job.clone() };
            match self {
                Self::Fast => job::engine(0).answer(&piece),
                Self::Plain => job::plain_engine().answer(&piece),
            }
        });
        Ok(pieces.collect::<Result<Vec<_>, _>>()?.concat())
    }
}

/// All cores.
pub struct Threads;

impl Executor for Threads {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(work);
    }
}

pub fn value_within(parameter: &Parameter, random: &mut Xoshiro256PlusPlus) -> f64 {
    let between = random.random_range(parameter.min..=parameter.max);
    if parameter.unit.is_whole() { between.round() } else { between }
}

/// An end of the parameter's range, or anything between.
pub fn any_value(parameter: &Parameter, random: &mut Xoshiro256PlusPlus) -> f64 {
    *[parameter.min, parameter.max, value_within(parameter, random)].choose(random).unwrap()
}

/// Every mean is finite and not negative, and a share is at most 1.
pub fn assert_sound(results: &Results, document: &Value) {
    for trajectory in &results.trajectories {
        let most = if trajectory.measure.is_share() { 1.0 } else { f64::MAX };
        for point in &trajectory.points {
            assert!(
                (0.0..=most).contains(&point.spread.mean),
                "{:?}, {point:?} in {document}",
                trajectory.measure
            );
        }
    }
}

/// Fills in the required fields.
pub fn document(mut value: Value) -> Value {
    for (key, default) in [("version", json!(1)), ("setting", json!({})), ("strategies", json!([{}]))] {
        value.as_object_mut().unwrap().entry(key).or_insert(default);
    }
    value
}

pub fn scenario(value: Value) -> Scenario {
    Scenario::from_value(&document(value)).unwrap()
}

pub fn results(value: Value) -> Results {
    simulate(&scenario(value), 12, &Kernel::Fast).unwrap()
}

/// A job for all of a scenario's replicates, measured yearly.
pub fn whole_job(scenario: &Scenario) -> Job {
    let (scenario, transmission) = solve(scenario, &Kernel::Fast).unwrap();
    Job::for_all_replicates(scenario, transmission, Task::Runs { every_months: 12 })
}

pub fn replicates(value: Value) -> Vec<Replicate> {
    Kernel::Fast.execute(whole_job(&scenario(value))).unwrap()
}

pub fn point(results: &Results, strategy: &str, measure: &str, month: Month) -> Point {
    let mut trajectories = results.trajectories.iter();
    let trajectory =
        trajectories.find(|found| found.strategy == strategy && found.measure.name() == measure).unwrap();
    *trajectory.points.iter().find(|point| point.month == month).unwrap()
}

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub mean: f64,
    pub standard_error: f64,
}

impl Estimate {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let values: Vec<f64> = values.into_iter().collect();
        let count = values.len() as f64;
        let mean = values.iter().sum::<f64>() / count;
        let variance = values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0);
        Self { mean, standard_error: (variance / count).sqrt() }
    }

    pub fn yearly(replicates: &[Replicate], strategy: usize, measure: Measure, year: usize) -> Self {
        Self::of(replicates.iter().map(|replicate| replicate.runs[strategy].value(year, measure).into()))
    }

    /// How many standard errors this lies above `other`.
    pub fn z_above(self, other: Self) -> f64 {
        if self.mean == other.mean {
            0.0
        } else {
            (self.mean - other.mean) / self.standard_error.hypot(other.standard_error)
        }
    }
}
