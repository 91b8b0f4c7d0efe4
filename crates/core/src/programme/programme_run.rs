//! Takes one community through a plan, a month at a time.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::plan::Action;
use super::stopping::Stopping;
use super::{Plan, Stage, Survey, Treatment};
use crate::random::{Origin, Process};
use crate::{Community, Month};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoundGiven {
    pub month: Month,
    pub share_treated: f32,
}

/// What was done in one replicate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EventLog {
    pub rounds: Vec<RoundGiven>,
    pub surveys: Vec<Survey>,
}

impl EventLog {
    /// The month of the TAS1 that has stopped MDA, going by the surveys before the month `until`.
    pub(crate) fn stop_month(&self, until: Month) -> Option<Month> {
        let latest_first = self.surveys.iter().rev().skip_while(|survey| survey.month >= until);
        latest_first
            .take_while(|survey| survey.passed)
            .find(|survey| survey.stage == Stage::Tas1)
            .map(|survey| survey.month)
    }
}

pub(crate) struct ProgrammeRun<'a, C> {
    pub community: C,
    pub month: Month,
    pub event_log: EventLog,
    plan: &'a Plan,
    actions_done: usize,
    last_fixed_round: Option<Month>,
    stopping: Option<Stopping<'a>>,
}

impl<'a, C: Community> ProgrammeRun<'a, C> {
    /// Takes the community from its baseline to month 0.
    pub fn new(community: C, plan: &'a Plan, origin: Origin) -> Self {
        let mut programme_run = Self::at_baseline(community, plan, origin);
        programme_run.advance_to(0);
        programme_run
    }

    pub fn at_baseline(mut community: C, plan: &'a Plan, origin: Origin) -> Self {
        community.begin_programme(&plan.adherence);
        let last_fixed_round = plan.fixed_rounds().next_back();
        let stopping =
            plan.open_end.as_ref().map(|open| Stopping::new(open, origin.stream(Process::Surveys)));
        Self {
            community,
            month: plan.start,
            event_log: EventLog::default(),
            plan,
            actions_done: 0,
            last_fixed_round,
            stopping,
        }
    }

    /// Takes up a community that has already lived through all of the plan before `month`, as `event_log` records.
    pub fn resume(community: C, plan: &'a Plan, origin: Origin, month: Month, event_log: EventLog) -> Self {
        let mut programme_run = Self::at_baseline(community, plan, origin);
        for (due, action) in plan.actions.iter().take_while(|(due, _)| *due < month) {
            (programme_run.month, programme_run.actions_done) = (*due, programme_run.actions_done + 1);
            if let Action::Round(treatment) = action {
                programme_run.count_round(treatment);
            }
        }
        Self { month, event_log, ..programme_run }
    }

    pub fn is_over(&self) -> bool {
        self.month == self.plan.end
    }

    /// As outcomes are judged.
    pub fn mf_prevalence(&self) -> f64 {
        self.community.highest_mf_prevalence(self.plan.surveyed_ages)
    }

    /// Whether more rounds are planned, or may be once a survey has been done.
    pub fn is_treating(&self) -> bool {
        self.has_rounds_due() || self.stopping.as_ref().is_some_and(Stopping::awaits_decision)
    }

    /// Whether more rounds are certain.
    pub fn has_rounds_due(&self) -> bool {
        self.last_fixed_round.is_some_and(|last| last >= self.month)
            || self.stopping.as_ref().is_some_and(Stopping::has_rounds_due)
    }

    /// Whether nothing more can be added to the event_log.
    pub fn event_log_is_complete(&self) -> bool {
        !self.is_treating() && self.stopping.as_ref().is_none_or(Stopping::is_finished)
    }

    /// Goes on, past the end of the run if need be, until TAS3 has passed or the month `until` has come.
    pub fn surveys_until_finished(mut self, until: Month) -> Vec<Survey> {
        while self.month < until && self.stopping.as_ref().is_some_and(|stopping| !stopping.is_finished()) {
            self.advance();
        }
        self.event_log.surveys
    }

    /// Does any survey still due this month.
    pub fn survey(&mut self) {
        if let Some(stopping) = &mut self.stopping {
            stopping.survey_if_due(self.month, &self.community, &mut self.event_log.surveys);
        }
    }

    /// Does what is due this month, surveys first, and moves on to the next.
    pub fn advance(&mut self) {
        let plan = self.plan;
        self.survey();
        while let Some((_, action)) =
            plan.actions.get(self.actions_done).filter(|(month, _)| *month == self.month)
        {
            self.actions_done += 1;
            match action {
                Action::Round(treatment) => self.give_round(treatment),
                Action::Adherence(adherence) => self.community.begin_programme(adherence),
                Action::NetUse(coverage) => self.community.set_net_use(*coverage),
                Action::VectorReduction(reduction) => self.community.set_vector_reduction(*reduction),
            }
        }
        if let Some(treatment) = self.stopping.as_ref().and_then(|stopping| stopping.round_due(self.month)) {
            self.give_round(treatment);
        }
        self.community.advance_month();
        self.month += 1;
    }

    pub fn advance_to(&mut self, month: Month) {
        while self.month < month {
            self.advance();
        }
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) {
        let share_treated = self.community.give_round(treatment) as f32;
        self.event_log.rounds.push(RoundGiven { month: self.month, share_treated });
        self.count_round(treatment);
    }

    fn count_round(&mut self, treatment: &Treatment) {
        if let Some(stopping) = &mut self.stopping {
            // No survey falls before month 0.
            let fixed_rounds_remain =
                self.month < 0 || self.last_fixed_round.is_some_and(|last| last > self.month);
            stopping.count_round(self.month, treatment, fixed_rounds_remain);
        }
    }
}
