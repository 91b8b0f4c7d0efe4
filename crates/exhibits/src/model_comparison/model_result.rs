//! What one model makes of a scenario. It is small enough to pass between workers.

use lf_core::job::{Job, JobRunner, Task};
use lf_core::programme::{Measure, Plan, Run};
use lf_core::results::{Point, Summary, mean_prevalence, notes};
use lf_core::scenario::{Intensity, Model};
use lf_core::solver::solve;
use lf_core::{Month, Note, Problem, Scenario};
use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use super::ranking::End;

const EVERY_MONTHS: Month = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelResult {
    pub(super) title: String,
    /// Or why there is none.
    pub(super) projection: Result<Projection, String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Projection {
    pub baseline: f64,
    #[serde(alias = "has_luck")]
    pub is_stochastic: bool,
    pub strategies: Vec<StrategyResult>,
    /// What the model cannot express.
    pub omissions: Vec<String>,
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct StrategyResult {
    pub curve: Vec<Band>,
    pub end: End,
    pub chance_under: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Band {
    pub month: Month,
    pub median: f64,
    pub lower: f64,
    pub upper: f64,
}

impl ModelResult {
    /// `model` is set to the baseline prevalence that the scenario has in its own model.
    pub fn of(scenario: &Scenario, model: Model, runner: &impl JobRunner, words: &Catalogue) -> Self {
        let projection =
            in_model(scenario, model, runner).and_then(|scenario| Projection::of(&scenario, runner, words));
        Self {
            title: model.title().into(),
            projection: projection.map_err(|problem| words.cause(&problem.cause)),
        }
    }

    pub fn has_results(&self) -> bool {
        self.projection.is_ok()
    }
}

fn in_model(own: &Scenario, model: Model, runner: &impl JobRunner) -> Result<Scenario, Problem> {
    let mut scenario = own.clone();
    scenario.model = model;
    scenario.replicates = scenario.replicates.min(model.description().most_replicates_compared);
    if model != own.model {
        scenario.forget_own_biting();
        if own.has_own_biting() {
            let (own, transmission) = solve(own, runner)?;
            let found = runner.execute(Job::for_all_replicates(own, transmission, Task::Baselines))?;
            let baselines: Vec<_> = found.iter().map(|replicate| replicate.baseline).collect();
            scenario.setting.intensity = Intensity::BaselineMfPrevalence(mean_prevalence(&baselines));
            scenario.setting.forget_fit();
        }
    }
    scenario.validate().map(|()| scenario)
}

impl Projection {
    fn of(scenario: &Scenario, runner: &impl JobRunner, words: &Catalogue) -> Result<Self, Problem> {
        let (scenario, transmission) = solve(scenario, runner)?;
        let task = Task::Runs { every_months: EVERY_MONTHS };
        let found = runner.execute(Job::for_all_replicates(scenario.clone(), transmission, task))?;
        let (mut strategies, mut summaries) = (Vec::new(), Vec::new());
        for (index, strategy) in scenario.strategies.iter().enumerate() {
            let runs: Vec<&Run> = found.iter().map(|replicate| &replicate.runs[index]).collect();
            let months = Plan::new(&scenario, strategy).recorded_months(EVERY_MONTHS);
            let band = |point: usize| {
                let Point { month, spread } = Point::of(&runs, &months, point, Measure::MfPrevalence);
                Band { month, median: spread.median, lower: spread.lower, upper: spread.upper }
            };
            let summary = Summary::of(&scenario, strategy, &runs);
            strategies.push(StrategyResult {
                curve: (0..months.len()).map(band).collect(),
                end: End::of(&runs.iter().map(|run| run.mf_at_end).collect::<Vec<_>>()),
                chance_under: summary.under_at_end.estimate,
            });
            summaries.push(summary);
        }
        let baselines: Vec<_> = found.iter().map(|replicate| replicate.baseline).collect();
        let notes = notes(&scenario, transmission, &baselines, &summaries);
        let worded = |is_omission: bool| {
            let chosen = notes.iter().filter(|note| matches!(note, Note::NotExpressed { .. }) == is_omission);
            chosen
                .filter(|note| !(note.is_warning() || **note == Note::LarvalControlNotCosted))
                .map(|note| words.note(note))
                .collect()
        };
        Ok(Self {
            baseline: mean_prevalence(&baselines),
            is_stochastic: !scenario.model.is_deterministic(),
            strategies,
            omissions: worded(true),
            notes: worded(false),
        })
    }

    pub fn ends(&self) -> Vec<End> {
        self.strategies.iter().map(|result| result.end).collect()
    }
}
