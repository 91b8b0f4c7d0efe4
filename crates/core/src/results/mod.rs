//! From replicates to what a reader is told.

mod finding;
mod notes;
mod success;
mod summary;

use serde::Serialize;

pub use finding::Finding;
pub use notes::notes;
pub use success::{Exclusion, LIKELY, Ranking, is_clearly_less_infection};
pub use summary::{AgePrevalence, Passing, Point, Stopping, Summary, YearlyChance};

#[doc(hidden)]
pub use crate::deprecated::results::*;
use crate::job::{Baseline, JobRunner, Task};
pub use crate::programme::mean_prevalence;
use crate::programme::{Measure, Plan, Run};
use crate::scenario::Transmission;
use crate::solver::{run_all, solve};
use crate::transfil::Calibration;
use crate::{Cause, Month, Note, Problem, Scenario};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    pub transmission: Transmission,
    pub baseline_mf_prevalence: f64,
    /// Success is judged from the start of this calendar year.
    pub goal_year: u32,
    pub finding: Finding,
    pub notes: Vec<Note>,
    pub strategies: Vec<Summary>,
    pub trajectories: Vec<Trajectory>,
    /// For a district, each strategy's mf prevalence in the worst village. The trajectories are of all villages together.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub worst_village: Vec<Trajectory>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Trajectory {
    pub strategy: String,
    pub measure: Measure,
    pub points: Vec<Point>,
}

/// Runs a whole scenario, measuring at least `every_months`.
pub fn simulate(
    scenario: &Scenario,
    every_months: Month,
    runner: &impl JobRunner,
) -> Result<Results, Problem> {
    scenario.validate()?;
    let every_months = every_months.max(1);
    let (mut solved, transmission) = solve(scenario, runner)?;
    let found = run_all(&mut solved, transmission, Task::Runs { every_months }, runner)?;
    let scenario = &solved;
    let baselines: Vec<Baseline> = found.iter().map(|replicate| replicate.baseline).collect();
    let runs: Vec<Vec<&Run>> = (0..scenario.strategies.len())
        .map(|index| found.iter().map(|replicate| &replicate.runs[index]).collect())
        .collect();
    Ok(Results::of(scenario, transmission, &baselines, &runs, every_months, &|_| true))
}

impl Results {
    /// From each strategy's runs, which were measured `every_months`. The trajectories keep the months that are `wanted`.
    pub fn of(
        scenario: &Scenario,
        transmission: Transmission,
        baselines: &[Baseline],
        runs: &[Vec<&Run>],
        every_months: Month,
        wanted: &dyn Fn(Month) -> bool,
    ) -> Self {
        let (mut strategies, mut trajectories, mut worst_village) = (Vec::new(), Vec::new(), Vec::new());
        for (strategy, runs) in scenario.strategies.iter().zip(runs) {
            let months = Plan::new(scenario, strategy).recorded_months(every_months);
            strategies.push(Summary::of(scenario, strategy, runs));
            let trajectory = |measure: Measure, point: fn(&[&Run], &[Month], usize, Measure) -> Point| {
                let kept = (0..months.len()).filter(|&index| wanted(months[index]));
                let points = kept.map(|index| point(runs, &months, index, measure)).collect();
                Trajectory { strategy: strategy.name.clone(), measure, points }
            };
            trajectories
                .extend(scenario.measures().into_iter().map(|measure| trajectory(measure, Point::of)));
            if runs.iter().any(|run| run.has_worst_village()) {
                worst_village.push(trajectory(Measure::MfPrevalence, Point::as_judged));
            }
        }
        Self {
            transmission,
            baseline_mf_prevalence: mean_prevalence(baselines),
            goal_year: scenario.goal_year(),
            finding: Finding::of(&strategies),
            notes: notes(scenario, transmission, baselines, &strategies),
            strategies,
            trajectories,
            worst_village,
        }
    }
}

/// The setting's transmission, solved for if it gives a baseline prevalence. Jobs for another
/// model than TRANSFIL need all that [`solve`] gives.
pub fn calibrate(scenario: &Scenario, runner: &impl JobRunner) -> Result<Transmission, Problem> {
    let (solved, transmission) = solve(scenario, runner)?;
    match solved.setting.asked_k {
        // This transmission would give another baseline with the scenario's own k.
        Some(_) => Err(Calibration::new(&scenario.setting).err().unwrap_or(Cause::AboveEveryCeiling.into())),
        None => Ok(transmission),
    }
}
