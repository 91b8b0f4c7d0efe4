//! What the user has chosen. It changes only through the methods here and in `editing.rs`.

mod destination;
mod editing;
mod history;
mod view_state;

use std::sync::Arc;

use leptos::prelude::*;
use lf_core::programme::Measure;
use lf_core::scenario::Strategy;
use lf_core::{Problem, Scenario};
use lf_course::parts::Parts;
use lf_exhibits::{Block, ChartChoices, Handout, RankingCheck};

pub use self::destination::{Destination, LessonLink, View};
use self::history::History;
pub use self::view_state::{Failure, SearchState, Status, ViewState};
use crate::host::host;
use crate::{browser, examples, limits};
use lf_ui::{say, words};

/// Something to tell the user about an action of theirs.
#[derive(Clone, PartialEq)]
pub struct Message {
    pub text: String,
    pub is_error: bool,
    /// It is about a change that the user may want to take back.
    pub offers_undo: bool,
}

/// What a view other than Compare shows, once it is complete.
pub struct Exhibit {
    pub finding: String,
    /// Gives the blocks that are on show, and what is handed over. That takes longer.
    pub contents: Box<dyn FnOnce() -> (Vec<Block>, Handout)>,
}

type OfferedExhibit = (View, Arc<dyn Fn() -> Option<Exhibit> + Send + Sync>);

#[derive(Clone, Copy)]
pub struct App {
    pub view: RwSignal<View>,
    /// The lesson that is open, or on its way.
    pub lesson: RwSignal<Option<LessonLink>>,
    /// A page of the manual, and perhaps a heading in it, as `guide/compare`.
    pub manual_page: RwSignal<String>,
    /// Always valid.
    scenario: RwSignal<Scenario>,
    /// The user's own scenario, while a lesson's is open.
    set_aside: RwSignal<Option<Scenario>>,
    history: RwSignal<History>,
    selected: RwSignal<usize>,
    pub language: RwSignal<String>,
    pub parts: RwSignal<Parts>,
    pub measure: RwSignal<Measure>,
    /// The chart shows the chance of success, in place of the measure.
    pub shows_chance: RwSignal<bool>,
    pub is_whole_range: RwSignal<bool>,
    /// The chart shows the fall and rise between rounds, and not only the start of each year.
    pub is_within_years: RwSignal<bool>,
    /// The strategy from which the table gives differences.
    pub reference: RwSignal<usize>,
    /// What other models make of the scenario on screen, as far as that is known.
    pub ranking_check: RwSignal<Option<RankingCheck>>,
    exhibit: StoredValue<OfferedExhibit>,
    pub is_dragging: RwSignal<bool>,
    pub message: RwSignal<Option<Message>>,
    pub is_exporting: RwSignal<bool>,
    /// Export is to open at its brief, this once.
    pub opens_brief: StoredValue<bool>,
    pub results: RwSignal<ViewState>,
    /// The name of what was just opened, and the scenario to return to if it cannot run.
    fallback: StoredValue<Option<(String, Scenario)>>,
    /// Called at once after every change that could call for new simulations.
    listener: StoredValue<fn()>,
}

impl App {
    pub fn new(language: String) -> Self {
        Self {
            scenario: RwSignal::new(examples::opening()),
            set_aside: RwSignal::new(None),
            history: RwSignal::default(),
            language: RwSignal::new(language),
            parts: RwSignal::new(Parts::default()),
            selected: RwSignal::new(0),
            view: RwSignal::new(View::Compare),
            measure: RwSignal::new(Measure::MfPrevalence),
            shows_chance: RwSignal::new(false),
            is_whole_range: RwSignal::new(false),
            is_within_years: RwSignal::new(false),
            reference: RwSignal::new(0),
            ranking_check: RwSignal::new(None),
            exhibit: StoredValue::new((View::Compare, Arc::new(|| None))),
            lesson: RwSignal::new(None),
            manual_page: RwSignal::default(),
            is_dragging: RwSignal::new(false),
            message: RwSignal::new(None),
            results: RwSignal::new(ViewState::default()),
            is_exporting: RwSignal::new(false),
            opens_brief: StoredValue::new(false),
            fallback: StoredValue::new(None),
            listener: StoredValue::new(|| {}),
        }
    }

    pub fn on_change(self, listener: fn()) {
        self.listener.set_value(listener);
    }

    /// The methods here call this themselves. Call it after setting the view or the measure.
    pub fn announce(self) {
        self.listener.get_value()();
    }

    pub fn scenario(self) -> Scenario {
        self.scenario.get_untracked()
    }

    pub fn read<T>(self, look: impl FnOnce(&Scenario) -> T) -> T {
        look(&self.scenario.read())
    }

    pub fn selected(self) -> usize {
        self.selected.get().min(self.read(|scenario| scenario.strategies.len() - 1))
    }

    pub fn reference(self) -> usize {
        self.reference.get().min(self.read(|scenario| scenario.strategies.len() - 1))
    }

    pub fn chart_choices(self) -> ChartChoices {
        ChartChoices {
            measure: self.measure.get(),
            shows_chance: self.shows_chance.get(),
            is_whole_range: self.is_whole_range.get(),
            selected: self.selected(),
        }
    }

    pub fn show_measure(self, measure: Measure) {
        self.shows_chance.set(false);
        self.measure.set(measure);
        self.announce();
    }

    pub fn select(self, index: usize) {
        self.selected.set(index);
        self.announce();
    }

    pub fn read_strategy<T>(self, look: impl FnOnce(&Strategy) -> T) -> T {
        let selected = self.selected();
        self.read(|scenario| look(&scenario.strategies[selected]))
    }

    fn adopt(self, scenario: Scenario) -> Result<(), Refusal> {
        scenario.validate().map_err(Refusal::Invalid)?;
        limits::refuse_if_too_big(&scenario).map_err(Refusal::TooBig)?;
        self.message.set(None);
        if !scenario.measures().contains(&self.measure.get_untracked()) {
            self.measure.set(Measure::MfPrevalence);
        }
        if *self.scenario.read_untracked() != scenario {
            self.fallback.set_value(None);
        }
        self.scenario.set(scenario);
        self.announce();
        Ok(())
    }

    /// Takes a scenario just as it is, and leaves no step to undo.
    fn restore(self, scenario: Scenario) -> Result<(), String> {
        self.adopt(scenario).map_err(|refusal| refusal.into_text(|problem| words().cause(&problem.cause)))
    }

    /// Opens a scenario in place of the current one, which can be had back.
    pub fn replace(self, source: &str, scenario: Result<Scenario, String>) -> bool {
        let previous = self.scenario();
        let is_worth_keeping = examples::ALL.iter().all(|example| example.scenario() != previous);
        let expected = scenario.clone().ok();
        let is_opened = self.try_out(source, scenario) && Some(self.scenario()) == expected;
        if is_opened && is_worth_keeping {
            self.tell_with_undo(say!("opened", source = source));
        }
        is_opened
    }

    /// As [`Self::replace`], and then shows it in Compare, where its message belongs.
    pub fn try_in_compare(self, source: &str, scenario: Scenario) -> bool {
        let is_opened = self.replace(source, Ok(scenario));
        if is_opened {
            let message = self.message.get_untracked();
            self.go_to(View::Compare);
            self.show(message);
        }
        is_opened
    }

    /// Like [`Self::open`], but it can be undone, and the current scenario comes back if the new one turns out not to run.
    pub fn try_out(self, source: &str, scenario: Result<Scenario, String>) -> bool {
        let before = self.step();
        let is_opened = self.load(source, scenario);
        if is_opened {
            self.fallback.set_value(Some((source.into(), before.scenario.clone())));
            self.history.write().record(before, false);
            self.fall_back_if_failed();
        }
        is_opened
    }

    /// Returns to the earlier scenario, if the one that [`Self::try_out`] opened has failed.
    pub fn fall_back_if_failed(self) {
        let Status::Failed(failure) = self.results.read_untracked().status.clone() else { return };
        let fallback = self.fallback.write_value().take_if(|_| !matches!(failure, Failure::Workers(_)));
        if let Some((source, previous)) = fallback {
            self.history.write().forget_last();
            self.report_refusal(self.restore(previous));
            self.load(&source, Err(failure.in_words()));
        }
    }

    pub fn publish(self, results: ViewState) {
        if results.status == Status::Done {
            self.fallback.set_value(None);
        }
        self.results.set(results);
        self.mark_state();
    }

    /// The error on show, if there is one.
    pub fn error(self) -> Option<String> {
        match (self.message.get_untracked(), &self.results.read_untracked().status) {
            (Some(message), _) if message.is_error => Some(message.text),
            (_, Status::Failed(failure)) => Some(failure.in_words()),
            _ => None,
        }
    }

    /// Sets the hooks on `<html>` that scripts and tests wait on.
    fn mark_state(self) {
        let results = self.results.read_untracked();
        let state = match results.status {
            _ if self.message.read_untracked().as_ref().is_some_and(|message| message.is_error) => "error",
            Status::Starting => "starting",
            Status::Calibrating | Status::Running => "running",
            Status::Done | Status::Stopped | Status::Unasked => "done",
            Status::Failed(_) => "error",
        };
        browser::mark_page("data-replicates", &results.replicates.to_string());
        browser::mark_page("data-state", state);
    }

    /// Starts afresh with a scenario, so that nothing earlier can be had back.
    pub fn open(self, source: &str, scenario: Result<Scenario, String>) -> bool {
        let is_opened = self.load(source, scenario);
        if is_opened {
            self.forget_steps();
        }
        is_opened
    }

    /// If the new scenario could not be read, the current one stays and a message names `source`.
    fn load(self, source: &str, scenario: Result<Scenario, String>) -> bool {
        let opened = scenario.and_then(|scenario| {
            self.adopt(scenario).map_err(|refusal| refusal.into_text(|problem| words().problem(problem)))
        });
        match opened {
            Ok(()) => {
                self.reference.set(0);
                self.select(0);
                true
            }
            Err(reason) => {
                self.report(say!("cannot-open", source = source, reason = reason));
                false
            }
        }
    }

    pub fn own_scenario(self) -> Scenario {
        self.set_aside.get().unwrap_or_else(|| self.scenario.get())
    }

    pub fn is_in_lesson(self) -> bool {
        self.set_aside.read().is_some()
    }

    pub fn begin_lesson(self, scenario: Scenario) -> Result<(), String> {
        let own = untrack(|| self.own_scenario());
        self.restore(scenario)?;
        self.set_aside.set(Some(own));

        self.reference.set(0);
        self.show_measure(Measure::MfPrevalence);
        Ok(())
    }

    /// Brings the user's own scenario back.
    pub fn leave_lesson_scenario(self) {
        if let Some(own) = self.set_aside.get_untracked() {
            self.set_aside.set(None);
            self.parts.set(crate::embedded::parts_as_asked());
            self.is_whole_range.set(false);
            self.measure.set(Measure::MfPrevalence);
            self.report_refusal(self.restore(own));
        }
    }

    /// Nothing earlier can then be had back.
    pub fn forget_steps(self) {
        self.history.set(History::default());
    }

    /// A view calls this as it opens, and [`crate::host::Host::changed`] whenever its exhibit is complete.
    pub fn offer_exhibit(self, view: View, exhibit: impl Fn() -> Option<Exhibit> + Send + Sync + 'static) {
        self.exhibit.set_value((view, Arc::new(exhibit)));
        host().changed();
    }

    pub fn exhibit(self) -> Option<Exhibit> {
        let (view, exhibit) = self.exhibit.get_value();
        untrack(|| (view == self.view.get()).then(|| exhibit()).flatten())
    }

    pub fn report(self, text: String) {
        self.show(Some(Message { text, is_error: true, offers_undo: false }));
    }

    /// For an action that has no control of its own to show a refusal beside.
    pub fn report_refusal(self, result: Result<(), String>) {
        if let Err(text) = result {
            self.report(text);
        }
    }

    pub fn tell(self, text: String) {
        self.show(Some(Message { text, is_error: false, offers_undo: false }));
    }

    pub fn tell_with_undo(self, text: String) {
        self.show(Some(Message { text, is_error: false, offers_undo: true }));
    }

    pub fn show(self, message: Option<Message>) {
        self.message.set(message);
        self.mark_state();
    }
}

enum Refusal {
    Invalid(Problem),
    TooBig(String),
}

impl Refusal {
    fn into_text(self, describe: impl FnOnce(&Problem) -> String) -> String {
        match self {
            Self::Invalid(problem) => describe(&problem),
            Self::TooBig(text) => text,
        }
    }
}
