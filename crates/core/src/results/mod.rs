//! From replicates to what a reader is told.

mod finding;
mod notes;
mod summary;

use serde::Serialize;

pub use finding::{Finding, Ranking, RankingCriterion, is_clearly_less_infection};
pub use notes::notes;
pub use summary::{AgePrevalence, Passing, Point, Stopping, Summary, YearlyChance};

#[doc(hidden)]
pub use crate::deprecated::results::*;
use crate::job::{Baseline, Job, JobRunner, Task};
pub use crate::programme::mean_prevalence;
use crate::programme::{Measure, Plan, Run};
use crate::scenario::Transmission;
use crate::solver::solve;
use crate::{Month, Note, Problem, Scenario};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    pub transmission: Transmission,
    pub baseline_mf_prevalence: f64,
    pub finding: Finding,
    pub notes: Vec<Note>,
    pub strategies: Vec<Summary>,
    pub trajectories: Vec<Trajectory>,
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
    let (solved, transmission) = solve(scenario, runner)?;
    let scenario = &solved;
    let found = runner.execute(Job::for_all_replicates(
        scenario.clone(),
        transmission,
        Task::Runs { every_months },
    ))?;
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
        let (mut strategies, mut trajectories) = (Vec::new(), Vec::new());
        for (strategy, runs) in scenario.strategies.iter().zip(runs) {
            let months = Plan::new(scenario, strategy).recorded_months(every_months);
            strategies.push(Summary::of(scenario, strategy, runs));
            for &measure in scenario.model.measures() {
                let points = (0..months.len())
                    .filter(|&index| wanted(months[index]))
                    .map(|index| Point::of(runs, &months, index, measure));
                trajectories.push(Trajectory {
                    strategy: strategy.name.clone(),
                    measure,
                    points: points.collect(),
                });
            }
        }
        Self {
            transmission,
            baseline_mf_prevalence: mean_prevalence(baselines),
            finding: Finding::among_safe(scenario, &strategies),
            notes: notes(scenario, transmission, baselines, &strategies),
            strategies,
            trajectories,
        }
    }
}

/// The setting's transmission, solved for if it gives a baseline prevalence. Jobs for another
/// model than TRANSFIL need all that [`solve`] gives.
pub fn calibrate(scenario: &Scenario, runner: &impl JobRunner) -> Result<Transmission, Problem> {
    Ok(solve(scenario, runner)?.1)
}
