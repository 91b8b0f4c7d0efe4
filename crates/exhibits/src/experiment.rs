//! A paper's own experiment, ready to run.

use lf_core::Problem;
use lf_core::crew::Crew;
use lf_core::scenario::Model;
use lf_wording::Catalogue;
use serde::Serialize;

use crate::{Block, Style, epifil, lymfasim, malaria};

/// The catalogue has `experiment-{name}` as its title, and that message's `.help` as a sentence about it.
#[derive(Serialize)]
pub struct Experiment {
    pub name: &'static str,
    pub model: Model,
    pub dials: &'static [Dial],
    #[serde(skip)]
    pub(crate) run: fn(&Bench) -> Result<Vec<Block>, Problem>,
}

/// An input that the user may move. The catalogue has `dial-{name}` as its label, with a `.help`.
#[derive(Serialize)]
pub struct Dial {
    pub name: &'static str,
    pub style: Style,
    pub min: f64,
    pub max: f64,
    pub step: f64,
    pub default: f64,
    /// If there are any, the values 0, 1, 2 … stand for these attributes of its message.
    pub options: &'static [&'static str],
}

impl Dial {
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

    pub fn allows(&self, value: f64) -> bool {
        (self.min..=self.max).contains(&value) && (self.step < 1.0 || value.fract() == 0.0)
    }
}

/// What an experiment has to work with.
pub struct Bench<'a> {
    pub words: &'a Catalogue,
    pub crew: &'a dyn Crew,
    pub seed: u64,
    /// The dials that have been moved, by name.
    pub settings: &'a [(String, f64)],
}

impl Bench<'_> {
    /// A value that the dial does not allow counts as its default.
    pub(crate) fn read(&self, dial: &Dial) -> f64 {
        let set = self.settings.iter().rfind(|(name, value)| name == dial.name && dial.allows(*value));
        set.map_or(dial.default, |&(_, value)| value)
    }
}

impl Experiment {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        [epifil::EXPERIMENTS, lymfasim::EXPERIMENTS, malaria::EXPERIMENTS].into_iter().flatten()
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|experiment| experiment.name == name)
    }

    pub fn run(&self, bench: &Bench) -> Result<Vec<Block>, Problem> {
        (self.run)(bench)
    }
}
