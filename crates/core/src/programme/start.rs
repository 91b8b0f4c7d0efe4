//! The state from which all of a replicate's strategies set out.

use super::run::Record;
use super::{EndemicCommunity, EventLog, Plan, ProgrammeRun};
use crate::random::Origin;
use crate::scenario::Strategy;
use crate::{Ages, Month, Scenario};

pub(crate) struct StartingState<C> {
    pub community: C,
    pub origin: Origin,
    pub baseline_mf_prevalence: f64,
    /// Without it, the community is at its baseline.
    pub(super) past: Option<SharedPast>,
}

/// A district's history, which is simulated once for all of its strategies.
pub(super) struct SharedPast {
    /// The first month in which a strategy may act.
    pub until: Month,
    event_log: EventLog,
    /// Measured in every month from 0.
    pub record: Record,
}

impl<C: EndemicCommunity> StartingState<C> {
    pub fn new(community: C, origin: Origin, scenario: &Scenario) -> Self {
        Self::after_past(community, origin, scenario, true)
    }

    /// It is ready sooner, for runs that record no month.
    pub fn unmeasured(community: C, origin: Origin, scenario: &Scenario) -> Self {
        Self::after_past(community, origin, scenario, false)
    }

    fn after_past(community: C, origin: Origin, scenario: &Scenario, is_measured: bool) -> Self {
        let ages = Ages::at_least(scenario.setting.survey_min_age);
        let baseline_mf_prevalence = community.tally(ages).mf_prevalence();
        let Some(until) = scenario.end_of_shared_past() else {
            return Self { community, origin, baseline_mf_prevalence, past: None };
        };
        let plan = Plan::new(scenario, &Strategy::named(""));
        let mut record = Record::at_baseline(&community);
        let mut programme_run = ProgrammeRun::new(community, &plan, origin);
        while programme_run.month < until {
            if is_measured {
                record.take_point(&programme_run.community, ages);
            }
            programme_run.advance();
        }
        let past = Some(SharedPast { until, event_log: programme_run.event_log, record });
        Self { community: programme_run.community, origin, baseline_mf_prevalence, past }
    }

    pub fn bytes(&self) -> usize {
        self.community.bytes()
    }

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
