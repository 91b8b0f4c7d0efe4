//! A paper's own experiment, ready to run.

use std::pin::Pin;

use lf_core::Problem;
use lf_core::executor::{Executor, finish_now};
use lf_core::scenario::Model;
use lf_core::statistics::round_to_figures;
use lf_wording::Catalogue;
use serde::Serialize;

use crate::{Block, Style, epifil, lymfasim, malaria};

/// The catalogue has `experiment-{name}` as its title, and that message's `.help` as a sentence about it.
#[derive(Serialize)]
pub struct Experiment {
    pub name: &'static str,
    pub model: Model,
    pub dials: &'static [ExperimentParameter],
    #[serde(skip)]
    pub(crate) run: Calculation,
}

type Exhibit = Result<Vec<Block>, Problem>;

pub(crate) enum Calculation {
    Quick(fn(&ExperimentContext) -> Exhibit),
    /// It is made of many simulations, which a group of workers can share.
    Distributed(for<'a> fn(&'a ExperimentContext) -> Pin<Box<dyn Future<Output = Exhibit> + 'a>>),
}

/// An input that the user may move. The catalogue has `dial-{name}` as its label, with a `.help`.
#[derive(Serialize)]
pub struct ExperimentParameter {
    pub name: &'static str,
    pub style: Style,
    pub min: f64,
    pub max: f64,
    pub step: f64,
    pub default: f64,
    /// If there are any, the values 0, 1, 2 … stand for these attributes of its message.
    pub options: &'static [&'static str],
}

impl ExperimentParameter {
    pub(crate) const fn new(
        name: &'static str,
        style: Style,
        range: [f64; 2],
        step: f64,
        default: f64,
    ) -> Self {
        Self { name, style, min: range[0], max: range[1], step, default, options: &[] }
    }

    /// The first option is the default.
    pub(crate) const fn choice(name: &'static str, options: &'static [&'static str]) -> Self {
        Self { options, ..Self::new(name, Style::Number, [0.0, options.len() as f64 - 1.0], 1.0, 0.0) }
    }

    /// The nearest value that a slider for it can take.
    pub fn nearest_step(&self, value: f64) -> f64 {
        let steps = ((value.clamp(self.min, self.max) - self.min) / self.step).round();
        round_to_figures(self.min + steps * self.step, 10).min(self.max)
    }

    pub fn allows(&self, value: f64) -> bool {
        (self.min..=self.max).contains(&value) && (self.step < 1.0 || value.fract() == 0.0)
    }
}

/// What an experiment has to work with.
pub struct ExperimentContext<'a> {
    pub words: &'a Catalogue,
    pub crew: &'a dyn Executor,
    pub seed: u64,
    /// The parameters that have been set, by name.
    pub settings: &'a [(String, f64)],
}

impl ExperimentContext<'_> {
    /// A value that the parameter does not allow counts as its default.
    pub(crate) fn read(&self, parameter: &ExperimentParameter) -> f64 {
        let set =
            self.settings.iter().rfind(|(name, value)| name == parameter.name && parameter.allows(*value));
        set.map_or(parameter.default, |&(_, value)| value)
    }
}

impl Experiment {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        [epifil::EXPERIMENTS, lymfasim::EXPERIMENTS, malaria::EXPERIMENTS].into_iter().flatten()
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|experiment| experiment.name == name)
    }

    pub fn run(&self, context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
        finish_now(self.run_distributed(context))
    }

    /// The same as [`Self::run`], for an executor that may have a worker group.
    pub async fn run_distributed(&self, context: &ExperimentContext<'_>) -> Result<Vec<Block>, Problem> {
        match self.run {
            Calculation::Quick(run) => run(context),
            Calculation::Distributed(run) => run(context).await,
        }
    }

    /// Whether more than one worker would make it quicker.
    pub fn is_distributed(&self) -> bool {
        matches!(self.run, Calculation::Distributed(_))
    }
}
