//! The state from which all of a replicate's strategies set out.

use super::run::Record;
use super::{Community, EndemicCommunity, EventLog, Plan, ProgrammeRun};
use crate::random::Origin;
use crate::scenario::Transmission;
use crate::{Ages, Month, Scenario};

pub(crate) struct StartingState<C> {
    pub community: C,
    pub origin: Origin,
    pub baseline_mf_prevalence: f64,
    /// Roughly, the memory that keeping it takes.
    pub bytes: usize,
    /// Without it, the community is at its baseline.
    pub past: Option<SharedPast>,
}

/// A district's history, which is simulated once for all of its strategies.
pub(crate) struct SharedPast {
    /// The first month in which a strategy may act.
    pub until: Month,
    pub event_log: EventLog,
    /// Measured in every month from 0, if the strategies' runs record any.
    pub record: Record,
}

impl<C: EndemicCommunity> StartingState<C> {
    /// `None` if infection does not persist.
    pub fn at_baseline(scenario: &Scenario, transmission: Transmission, replicate: u32) -> Option<Self> {
        let (community, origin) = C::at_baseline(scenario, transmission, replicate)?;
        let baseline_mf_prevalence =
            community.tally(Ages::at_least(scenario.setting.survey_min_age)).mf_prevalence();
        Some(Self { bytes: community.bytes(), community, origin, baseline_mf_prevalence, past: None })
    }
}

impl<C: Community + Clone> StartingState<C> {
    pub fn programme_run<'a>(&self, plan: &'a Plan) -> ProgrammeRun<'a, C> {
        match &self.past {
            Some(past) => ProgrammeRun::resume(
                self.community.clone(),
                plan,
                self.origin,
                past.until,
                past.event_log.clone(),
            ),
            None => ProgrammeRun::at_baseline(self.community.clone(), plan, self.origin),
        }
    }
}
