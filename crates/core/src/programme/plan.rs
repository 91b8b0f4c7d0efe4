//! The history and one strategy, laid out month by month.

use std::sync::Arc;

use super::{Stage, Treatment};
use crate::scenario::{Adherence, DistrictStage, Mda, Model, StoppingRules, Strategy};
use crate::{Ages, Month, Scenario};

#[derive(Debug)]
pub(super) enum Action {
    Round(Arc<Treatment>),
    /// The strategy takes over from a shared past.
    Adherence(Adherence),
    NetUse(f64),
    VectorReduction(f64),
}

/// Rounds that go on until the surveys say stop.
#[derive(Debug)]
pub(super) struct OpenEnd {
    pub mda: Mda,
    pub treatment: Arc<Treatment>,
    /// The month from which there is outreach, and the rounds from then on.
    pub with_outreach: Option<(Month, Arc<Treatment>)>,
    pub rules: StoppingRules,
    pub rounds_owed: u32,
    /// A survey that the records already call for, before any more rounds.
    pub survey_due: Option<(Stage, Month)>,
    /// The month of the strategy's first round. No survey is simulated before it.
    pub plan_start: Month,
}

#[derive(Debug)]
pub struct Plan {
    /// In order of month. It may reach past the end of the run.
    pub(super) actions: Vec<(Month, Action)>,
    pub(super) open_end: Option<OpenEnd>,
    /// At the baseline.
    pub(super) adherence: Adherence,
    /// For a district: the first month, and the rules, of the surveys whose chances are recorded yearly.
    pub(super) yearly_surveys: Option<(Month, StoppingRules)>,
    pub(super) surveyed_ages: Ages,
    /// Before month 0 if the scenario has earlier years.
    pub(super) start: Month,
    pub(super) end: Month,
}

impl Plan {
    pub fn new(scenario: &Scenario, strategy: &Strategy) -> Self {
        let treatment = |mda: Mda, adherence: &Adherence, share_reached: f64| {
            Arc::new(Treatment::with_outreach(mda, adherence, scenario.model, share_reached))
        };
        let with_outreach = |mda: Mda| {
            let outreach = strategy.outreach?;
            Some((outreach.start_month, treatment(mda, &strategy.adherence, outreach.share_reached)))
        };
        let (fixed, open) = split_open_end(strategy, scenario.model);
        let parts = scenario.parts(strategy);
        let shared = scenario.shared_adherence();
        let past = shared.unwrap_or(strategy.adherence);
        let fixed_rounds = [(&parts[0].1.mda[..], false), (&parts[1].1.mda, false), (fixed, true)];
        let mut actions = Vec::new();
        actions.extend(shared.map(|_| (scenario.first_free_month(), Action::Adherence(strategy.adherence))));
        for ((start, part), (rounds, is_own)) in parts.into_iter().zip(fixed_rounds) {
            for &mda in rounds.iter().filter(|_| scenario.model.has_drugs()) {
                let usual = treatment(mda, if is_own { &strategy.adherence } else { &past }, 0.0);
                let later = if is_own { with_outreach(mda) } else { None };
                for month in mda.months() {
                    actions.push((start + month, Action::Round(in_month(month, &usual, &later).clone())));
                }
            }
            for nets in &part.nets {
                actions.push((start + nets.start_month, Action::NetUse(nets.coverage)));
            }
            for change in &part.vector_reduction {
                actions.push((start + change.start_month, Action::VectorReduction(change.reduction)));
            }
        }
        actions.sort_by_key(|&(month, _)| month);
        let plan_start =
            |open: Mda| fixed.iter().flat_map(|mda| mda.months()).fold(open.start_month, Month::min);
        Self {
            actions,
            open_end: open.map(|mda| OpenEnd {
                mda,
                treatment: treatment(mda, &strategy.adherence, 0.0),
                with_outreach: with_outreach(mda),
                rules: scenario.rules_under(strategy),
                // To start again is to give what a failed survey would call for.
                rounds_owed: match scenario.standing {
                    Some(standing) if standing.stage.has_stopped() => {
                        scenario.stopping_rules.rounds_after_failure
                    }
                    _ => scenario.rounds_owed,
                },
                survey_due: scenario
                    .standing
                    .filter(|standing| standing.stage == DistrictStage::AwaitingSurvey)
                    .map(|standing| {
                        (if standing.is_tas_next() { Stage::Tas1 } else { Stage::PreTas }, plan_start(mda))
                    }),
                plan_start: plan_start(mda),
            }),
            adherence: past,
            yearly_surveys: scenario
                .end_of_shared_past()
                .map(|_| (scenario.present_month(), scenario.rules_under(strategy))),
            surveyed_ages: Ages::at_least(scenario.setting.survey_min_age),
            start: scenario.first_month(),
            end: scenario.end_month(),
        }
    }

    /// It runs sooner, and gives no yearly chances of passing.
    pub(crate) fn without_yearly_surveys(self) -> Self {
        Self { yearly_surveys: None, ..self }
    }

    /// No round is given unless this survey, or one after it, fails.
    pub(crate) fn awaiting(mut self, survey: Stage, month: Month) -> Self {
        self.open_end.iter_mut().for_each(|open| open.survey_due = Some((survey, month)));
        self
    }

    pub(crate) fn has_fixed_ida(&self) -> bool {
        self.actions.iter().any(|(_, action)| matches!(action, Action::Round(round) if round.is_ida))
    }

    pub(super) fn fixed_rounds(&self) -> impl DoubleEndedIterator<Item = Month> {
        self.actions.iter().filter(|(_, action)| matches!(action, Action::Round(_))).map(|&(month, _)| month)
    }

    /// The months at which a run is measured: a regular grid and, when that is
    /// finer than yearly, the months just before and after each possible round.
    pub fn recorded_months(&self, every_months: Month) -> Vec<Month> {
        let mut months: Vec<Month> = (0..self.end).step_by(every_months as usize).chain([self.end]).collect();
        if every_months < 12 {
            let open = self
                .open_end
                .iter()
                .flat_map(|open| (open.mda.start_month..self.end).step_by(open.mda.every_months as usize));
            let rounds = self.fixed_rounds().filter(|month| (0..self.end).contains(month)).chain(open);
            months.extend(rounds.flat_map(|month| [month, month + 1]));
            months.sort_unstable();
            months.dedup();
        }
        months
    }
}

pub(super) fn in_month<'a>(
    month: Month,
    usual: &'a Arc<Treatment>,
    with_outreach: &'a Option<(Month, Arc<Treatment>)>,
) -> &'a Arc<Treatment> {
    with_outreach.as_ref().filter(|(from, _)| *from <= month).map_or(usual, |(_, treatment)| treatment)
}

fn split_open_end(strategy: &Strategy, model: Model) -> (&[Mda], Option<Mda>) {
    match strategy.interventions.mda.split_last() {
        Some((last, earlier)) if strategy.stop_by_surveys && model.has_surveys() => (earlier, Some(*last)),
        _ => (&strategy.interventions.mda, None),
    }
}
