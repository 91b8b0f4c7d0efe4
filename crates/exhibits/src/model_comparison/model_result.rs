//! What one model makes of a scenario. It is small enough to pass between workers.

use lf_core::job::{JobRunner, Task};
use lf_core::programme::{Measure, Plan, Run};
use lf_core::results::{Point, Ranking, Summary, mean_prevalence, notes};
use lf_core::scenario::Model;
use lf_core::solver::{run_all, solve};
use lf_core::{Month, Note, Problem, Scenario};
use lf_wording::{Catalogue, Cell};
use serde::{Deserialize, Serialize};

use super::Alternative;

const EVERY_MONTHS: Month = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelResult {
    pub(super) title: String,
    /// It is of the scenario just as Compare runs it.
    pub(super) is_own: bool,
    /// Or why there is none.
    pub(super) projection: Result<Projection, String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Projection {
    pub baseline: f64,
    pub dies_out: bool,
    #[serde(alias = "has_luck")]
    pub is_stochastic: bool,
    /// The headline that Compare would give it.
    pub finding: String,
    /// As [`Ranking::preferences`] gives them.
    preferences: Vec<[usize; 2]>,
    pub strategies: Vec<StrategyResult>,
    /// What the model cannot express.
    pub omissions: Vec<String>,
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct StrategyResult {
    pub curve: Vec<Band>,
    pub success: Cell,
    pub mf_prevalence_at_end: f64,
    pub exclusion: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Band {
    pub month: Month,
    pub median: f64,
    pub lower: f64,
    pub upper: f64,
}

impl ModelResult {
    /// `model` is set to the baseline prevalence that the scenario has in its own model. If that is already
    /// known, [`Alternative::run`] is quicker.
    pub fn of(scenario: &Scenario, model: Model, runner: &impl JobRunner, words: &Catalogue) -> Self {
        if model == scenario.model {
            return Self::run(model.title().into(), scenario, scenario, runner, words);
        }
        let baseline = solve(scenario, runner).and_then(|(mut solved, transmission)| {
            let found = run_all(&mut solved, transmission, Task::Baselines, runner)?;
            Ok(mean_prevalence(&found.iter().map(|replicate| replicate.baseline).collect::<Vec<_>>()))
        });
        match baseline {
            Ok(baseline) => Alternative { model, biology: scenario.setting.biology }
                .run(scenario, baseline, runner, words),
            Err(problem) => Self {
                title: model.title().into(),
                is_own: false,
                projection: Err(words.cause(&problem.cause)),
            },
        }
    }

    /// `scenario` is `own`, or stands in for it.
    pub(super) fn run(
        title: String,
        scenario: &Scenario,
        own: &Scenario,
        runner: &impl JobRunner,
        words: &Catalogue,
    ) -> Self {
        let projection =
            Projection::of(scenario, own, runner, words).map_err(|problem| words.cause(&problem.cause));
        Self { title, is_own: scenario == own, projection }
    }

    pub fn has_results(&self) -> bool {
        self.projection.is_ok()
    }

    /// The mf prevalence to start other models from. There is none if this one failed, or has no infection.
    pub fn baseline(&self) -> Option<f64> {
        self.projection.as_ref().ok().filter(|found| !found.dies_out).map(|found| found.baseline)
    }

    pub(super) fn preferences(&self) -> &[[usize; 2]] {
        self.projection.as_ref().map_or(&[], |projection| &projection.preferences)
    }
}

impl Projection {
    fn of(
        scenario: &Scenario,
        own: &Scenario,
        runner: &impl JobRunner,
        words: &Catalogue,
    ) -> Result<Self, Problem> {
        scenario.validate()?;
        let (mut scenario, transmission) = solve(scenario, runner)?;
        let found = run_all(&mut scenario, transmission, Task::Runs { every_months: EVERY_MONTHS }, runner)?;
        let (mut strategies, mut summaries) = (Vec::new(), Vec::new());
        for (index, strategy) in scenario.strategies.iter().enumerate() {
            let runs: Vec<&Run> = found.iter().map(|replicate| &replicate.runs[index]).collect();
            let months = Plan::new(&scenario, strategy).recorded_months(EVERY_MONTHS);
            let band = |point: usize| {
                let Point { month, spread } = Point::as_judged(&runs, &months, point, Measure::MfPrevalence);
                Band { month, median: spread.median, lower: spread.lower, upper: spread.upper }
            };
            let summary = Summary::of(&scenario, strategy, &runs);
            strategies.push(StrategyResult {
                curve: (0..months.len()).map(band).collect(),
                success: words.chance_cell(summary.success),
                mf_prevalence_at_end: summary.mf_prevalence_at_end,
                exclusion: words.exclusion(&summary),
            });
            summaries.push(summary);
        }
        let finding = words.finding(&scenario, &summaries);
        if scenario.model != Model::Transfil {
            // The notes must say that the fit was left out.
            scenario.setting.fitted.clone_from(&own.setting.fitted);
            scenario.setting.typical_villages.clone_from(&own.setting.typical_villages);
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
            dies_out: notes.contains(&Note::DiesOut),
            is_stochastic: !scenario.model.is_deterministic(),
            finding,
            preferences: Ranking::of(&summaries).preferences(),
            strategies,
            omissions: worded(true),
            notes: worded(false),
        })
    }
}
