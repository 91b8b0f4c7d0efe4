//! The results as they stand, and how far the work has got.

use std::sync::Arc;

use lf_core::endemic::EndemicPoint;
use lf_core::results::Summary;
use lf_core::search::Map;
use lf_core::{Cause, Note, Scenario};
use lf_exhibits::Curve;
use lf_ui::{say, words};

#[derive(Clone, Default, PartialEq)]
pub enum Status {
    #[default]
    Starting,
    /// The page opened on a district or a country, and nobody has asked for a comparison yet.
    Unasked,
    /// Solving for V:H. Any curves are from its first guess.
    Calibrating,
    Running,
    /// By the user, part of the way.
    Stopped,
    Done,
    Failed(Failure),
}

#[derive(Clone, PartialEq)]
pub enum Failure {
    Scenario(Cause),
    TooBig(String),
    Workers(String),
}

impl Failure {
    pub fn in_words(&self) -> String {
        match self {
            Self::Scenario(cause) => words().cause(cause),
            Self::TooBig(text) => text.clone(),
            Self::Workers(reason) => say!("workers-failed", reason = reason.as_str()),
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct ViewState {
    pub status: Status,
    /// From 0 to 1, through the current stage.
    pub progress: f64,
    /// Whether the work has gone on long enough to offer a way of stopping it.
    pub is_slow: bool,
    /// One for each strategy, in order, as far as there are any yet.
    pub curves: Vec<Arc<Curve>>,
    /// Whether the curves are for inputs that have since changed.
    pub is_stale: bool,
    /// How many are drawn for the current inputs.
    pub replicates: usize,
    /// Of the two, one is the user's and the other follows from it.
    pub baseline: Option<f64>,
    pub vector_host_ratio: Option<f64>,
    pub notes: Vec<Note>,
    pub search: Option<Arc<SearchState>>,
    pub is_search_stale: bool,
    pub endemic: Vec<EndemicPoint>,
    /// The latest scenario that ran, to go back to after a failure.
    pub last_working: Option<Arc<Scenario>>,
}

/// The state of "What would it take?".
#[derive(PartialEq)]
pub struct SearchState {
    pub scenario: Scenario,
    pub map: Result<Map, Cause>,
    pub is_mapped: bool,
    pub is_over: bool,
}

impl ViewState {
    pub fn summaries(&self) -> Vec<Summary> {
        self.curves.iter().map(|curve| curve.summary.clone()).collect()
    }

    pub fn is_working(&self) -> bool {
        matches!(self.status, Status::Starting | Status::Calibrating | Status::Running)
    }
}
