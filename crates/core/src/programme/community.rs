//! The one interface between a programme and a transmission model.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Stage, Treatment};
use crate::random::{Origin, Stream};
use crate::scenario::{Adherence, StoppingRules, Test, Transmission};
use crate::{Ages, Scenario};

/// Sums over the people of some ages.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub people: f64,
    /// The expected number whose blood sample would hold mf.
    pub mf_positive: f64,
    pub antigen_positive: f64,
    pub worms: f64,
}

impl Tally {
    pub fn per_person(&self, sum: f64) -> f64 {
        if sum == 0.0 { 0.0 } else { sum / self.people }
    }

    pub fn share_positive(&self, test: Test) -> f64 {
        self.per_person(match test {
            Test::Mf => self.mf_positive,
            Test::Antigen => self.antigen_positive,
        })
    }

    pub fn mf_prevalence(&self) -> f64 {
        self.per_person(self.mf_positive)
    }
}

/// One simulated community, from its baseline onwards.
pub trait Community {
    /// Says how people respond to rounds and nets. Called at the baseline, and again
    /// when a strategy takes over from a shared past.
    fn begin_programme(&mut self, adherence: &Adherence);

    fn advance_month(&mut self);

    /// Returns the share of all people who were treated.
    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64;

    fn set_net_use(&mut self, coverage: f64);

    fn set_vector_reduction(&mut self, reduction: f64);

    fn tally(&self, ages: Ages) -> Tally;

    /// With the mf prevalence of the worst village, if this is a district.
    fn tally_with_worst_village(&self, ages: Ages) -> (Tally, Option<f64>) {
        (self.tally(ages), None)
    }

    /// The mf prevalence that outcomes are judged by. In a district it is that of the worst village.
    fn highest_mf_prevalence(&self, ages: Ages) -> f64 {
        let (tally, worst_village) = self.tally_with_worst_village(ages);
        worst_village.unwrap_or(tally.mf_prevalence())
    }

    /// Mean infective larvae per mosquito.
    fn larvae(&self) -> f64;

    /// For a model that has no antigen, its own second measure.
    fn in_place_of_antigen(&self) -> Option<f64> {
        None
    }

    /// How many of `sample` children carry antigen, when they are drawn from a
    /// wider area with this community's history.
    fn children_with_antigen(&self, ages: Ages, sample: u32, stream: &mut Stream) -> u32;

    /// For a district, which knows how its own surveys scatter. Otherwise the survey is simulated.
    fn chance_of_passing(&self, _stage: Stage, _rules: &StoppingRules) -> Option<f64> {
        None
    }

    /// Whether mf prevalence is zero and can never rise again.
    fn is_clear_for_good(&self) -> bool;
}

/// A community that a model can bring to its baseline, to be copied for each strategy.
pub(crate) trait EndemicCommunity: Community + Clone {
    /// `None` if infection does not persist. The origin's `attempt` counts the communities discarded.
    /// Its own clock starts at 0, so visitors arrive as [`Scenario::migration_since_baseline`] says.
    fn at_baseline(scenario: &Scenario, transmission: Transmission, replicate: u32)
    -> Option<(Self, Origin)>;

    /// Roughly, the memory that keeping it takes.
    fn bytes(&self) -> usize;
}

/// One replicate before anything is done.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    pub mf_prevalence: f64,
    /// How many communities were discarded as not endemic before this one.
    pub replaced: u32,
}

pub fn mean_prevalence(baselines: &[Baseline]) -> f64 {
    baselines.iter().map(|baseline| baseline.mf_prevalence).sum::<f64>() / baselines.len().max(1) as f64
}
