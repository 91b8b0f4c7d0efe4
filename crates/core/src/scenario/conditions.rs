//! What is true of the place whichever strategy is chosen: who is missed, and whether surveys end treatment.
//!
//! Each strategy holds a copy of both, and that copy is what is simulated. The functions here keep the copies in
//! step, so that a scenario does not depend on the order in which it was edited.

use serde::{Serialize, Serializer};

use super::fields::{Fields, FromFields};
use super::{Adherence, Interventions, Scenario, StateAfterHistory, Strategy};

/// Where a file leaves one out, it is taken from the strategies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Conditions {
    /// In the past too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub adherence: Option<Adherence>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_by_surveys: Option<bool>,
}

impl FromFields for Conditions {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            adherence: fields.optional_object("adherence"),
            stop_by_surveys: fields.get("stop_by_surveys").is_some().then(|| fields.flag("stop_by_surveys")),
        }
    }
}

/// A strategy's file leaves out its defaults. Where the place has other conditions it would then inherit those,
/// so the defaults are spelt out here. It is filled in only while a scenario is written.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Departures {
    #[serde(skip_serializing_if = "Option::is_none")]
    adherence: Option<Adherence>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stop_by_surveys: Option<bool>,
}

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut written, Conditions { adherence, stop_by_surveys }) = (self.clone(), self.conditions);
        let misses_people = adherence.is_some_and(|adherence| adherence != Adherence::default());
        for strategy in &mut written.strategies {
            let would_stop = stop_by_surveys == Some(true) && strategy.has_schedule();
            strategy.departures = Departures {
                adherence: Some(strategy.adherence)
                    .filter(|own| misses_people && *own == Adherence::default()),
                stop_by_surveys: (would_stop && !strategy.stop_by_surveys).then_some(false),
            };
        }
        Self::serialize(&written, serializer)
    }
}

impl Scenario {
    /// Whether anything was done before the strategies begin.
    pub fn has_past(&self) -> bool {
        [&self.history, &self.earlier.interventions].into_iter().any(|part| *part != Interventions::default())
    }

    /// Who was missed before the strategies begin, if all of them share one past.
    pub fn shared_adherence(&self) -> Option<Adherence> {
        let of_district = self.setting.fitted_never_treated().map(|_| Adherence::default());
        self.history_adherence.or(self.conditions.adherence).or(of_district)
    }

    /// Who is missed here. A file that does not say is taken at the word of most of its strategies.
    pub fn adherence_of_place(&self) -> Adherence {
        let sharing = || self.strategies.iter().filter(|strategy| !strategy.own_adherence);
        let commonest = || {
            let count = |strategy: &&Strategy| {
                sharing().filter(|other| other.adherence == strategy.adherence).count()
            };
            sharing().rev().max_by_key(count).map(|strategy| strategy.adherence)
        };
        self.conditions.adherence.or(self.shared_adherence()).or_else(commonest).unwrap_or_default()
    }

    /// The share of people whom a strategy never treats, before any outreach.
    pub(crate) fn never_treated_under(&self, strategy: &Strategy) -> f64 {
        let fitted = self.setting.fitted_never_treated().filter(|_| self.uses_field_biology());
        fitted.unwrap_or(0.0).max(strategy.adherence.never_treated)
    }

    pub fn place_stops_by_surveys(&self) -> bool {
        let treating = || self.strategies.iter().filter(|strategy| strategy.has_schedule());
        let all_stop = || treating().next().is_some() && treating().all(|strategy| strategy.stop_by_surveys);
        self.conditions.stop_by_surveys.unwrap_or_else(all_stop)
    }

    /// Whether a strategy departs from who is missed in the place.
    pub fn has_own_adherence(&self, strategy: &Strategy) -> bool {
        strategy.own_adherence || strategy.adherence != self.adherence_of_place()
    }

    /// Whether the past, under any strategy, misses other people than the place does. Only a file can say so.
    pub fn past_has_own_adherence(&self) -> bool {
        let in_past = |strategy: &Strategy| self.shared_adherence().unwrap_or(strategy.adherence);
        self.has_past()
            && self.strategies.iter().any(|strategy| in_past(strategy) != self.adherence_of_place())
    }

    /// Writes down the conditions that the strategies imply, so that an edit of one strategy cannot move them.
    /// No result changes, so who is missed is left unstated where each strategy has a past of its own.
    pub fn state_conditions(&mut self) {
        let adherence = self.adherence_of_place();
        if !self.past_has_own_adherence() {
            self.conditions.adherence = Some(adherence);
        }
        self.conditions.stop_by_surveys = Some(self.place_stops_by_surveys());
        for strategy in &mut self.strategies {
            strategy.own_adherence |= strategy.adherence != adherence;
        }
    }

    /// For the past, and for every strategy that does not depart from it.
    pub fn set_adherence_of_place(&mut self, adherence: Adherence) {
        self.state_conditions();
        (self.conditions.adherence, self.history_adherence) = (Some(adherence), None);
        for strategy in self.strategies.iter_mut().filter(|strategy| !strategy.own_adherence) {
            strategy.adherence = adherence;
        }
    }

    /// For every strategy that has rounds, or later gains them.
    pub fn set_stopping_of_place(&mut self, stop_by_surveys: bool) {
        self.conditions.stop_by_surveys = Some(stop_by_surveys);
        for strategy in &mut self.strategies {
            strategy.stop_by_surveys = stop_by_surveys && strategy.has_schedule();
        }
    }

    /// A strategy with the place's conditions, and with whatever `build` gives it.
    pub fn new_strategy(&self, build: impl FnOnce(&mut Strategy, StateAfterHistory)) -> Strategy {
        let mut strategy = Strategy { adherence: self.adherence_of_place(), ..Strategy::named("") };
        build(&mut strategy, self.state_after_history());
        strategy.stop_by_surveys = self.place_stops_by_surveys() && strategy.has_schedule();
        strategy
    }

    /// Changes one strategy, and neither the past nor any other. If `change` alters who is missed, the strategy
    /// departs from the place, and if it clears `own_adherence`, the strategy follows the place again.
    pub fn edit_strategy(&mut self, index: usize, change: impl FnOnce(&mut Strategy, StateAfterHistory)) {
        self.state_conditions();
        let (adherence, stop_by_surveys) = (self.adherence_of_place(), self.place_stops_by_surveys());
        let (after_history, before) = (self.state_after_history(), self.strategies[index].clone());
        let strategy = &mut self.strategies[index];
        change(strategy, after_history);
        strategy.own_adherence |= strategy.adherence != before.adherence;
        if !strategy.own_adherence {
            strategy.adherence = adherence;
        }
        if strategy.has_schedule() != before.has_schedule() {
            strategy.stop_by_surveys = stop_by_surveys && strategy.has_schedule();
        }
    }

    /// Gives the place's conditions to each strategy of a file that does not state its own.
    pub(super) fn inherit_conditions(&mut self, states: &dyn Fn(usize, &str) -> bool) {
        let Conditions { adherence, stop_by_surveys } = self.conditions;
        for (index, strategy) in self.strategies.iter_mut().enumerate() {
            if let Some(adherence) = adherence.filter(|_| !states(index, "adherence")) {
                strategy.adherence = adherence;
            }
            if stop_by_surveys == Some(true) && !states(index, "stop_by_surveys") {
                strategy.stop_by_surveys = strategy.has_schedule();
            }
        }
    }
}
