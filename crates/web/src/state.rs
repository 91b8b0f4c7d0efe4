//! What the user has chosen, and the only ways to change it.

use leptos::prelude::*;
use lf_core::programme::Measure;
use lf_core::scenario::{Outset, Strategy};
use lf_core::{Problem, Scenario};

use crate::words::{say, words};
use crate::work::{self, Shown};
use crate::{examples, naming};

/// Something to tell the user about an action of theirs.
#[derive(Clone, PartialEq)]
pub struct Message {
    pub text: String,
    pub is_error: bool,
    /// A scenario that the user may want back.
    pub undo: Option<Box<Scenario>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Compare,
    Goal,
}

impl View {
    pub const ALL: [Self; 2] = [Self::Compare, Self::Goal];

    /// In addresses, and in the catalogue.
    pub fn name(self) -> &'static str {
        match self {
            Self::Compare => "compare",
            Self::Goal => "goal",
        }
    }
}

#[derive(Clone, Copy)]
pub struct App {
    pub view: RwSignal<View>,
    /// Always valid.
    scenario: RwSignal<Scenario>,
    selected: RwSignal<usize>,
    pub measure: RwSignal<Measure>,
    pub is_dragging: RwSignal<bool>,
    pub message: RwSignal<Option<Message>>,
    pub shown: RwSignal<Shown>,
}

impl App {
    pub fn new() -> Self {
        Self {
            scenario: RwSignal::new(examples::opening()),
            selected: RwSignal::new(0),
            view: RwSignal::new(View::Compare),
            measure: RwSignal::new(Measure::MfPrevalence),
            is_dragging: RwSignal::new(false),
            message: RwSignal::new(None),
            shown: RwSignal::new(Shown::default()),
        }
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

    pub fn select(self, index: usize) {
        self.selected.set(index);
        work::update();
    }

    pub fn read_strategy<T>(self, look: impl FnOnce(&Strategy) -> T) -> T {
        let selected = self.selected();
        self.read(|scenario| look(&scenario.strategies[selected]))
    }

    /// Changes the scenario, unless the result would be invalid or too big for a browser.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) -> Result<(), String> {
        let mut scenario = self.scenario();
        change(&mut scenario);
        self.adopt(scenario).map_err(|refusal| refusal.into_text(|problem| words().cause(&problem.cause)))
    }

    /// Changes the selected strategy, given where the history leaves off.
    /// A name that described the strategy goes on describing it.
    pub fn edit_strategy(self, change: impl FnOnce(&mut Strategy, Outset)) -> Result<(), String> {
        let selected = untrack(|| self.selected());
        self.edit(|scenario| {
            let outset = scenario.outset();
            naming::keeping_name_true(&mut scenario.strategies, selected, |strategy| {
                change(strategy, outset)
            });
        })
    }

    fn adopt(self, scenario: Scenario) -> Result<(), Refusal> {
        scenario.validate().map_err(Refusal::Invalid)?;
        work::refuse_if_too_big(&scenario).map_err(Refusal::TooBig)?;
        self.message.set(None);
        self.scenario.set(scenario);
        work::update();
        Ok(())
    }

    /// Replaces the scenario by one from a file, a link or the examples. If that
    /// cannot be read or run, the current one stays and a message names `source`.
    pub fn open(self, source: &str, scenario: Result<Scenario, String>) -> bool {
        let previous = self.scenario();
        let opened = scenario.and_then(|scenario| {
            self.adopt(scenario).map_err(|refusal| refusal.into_text(|problem| words().problem(problem)))
        });
        match opened {
            Ok(()) => {
                self.select(0);
                work::fall_back_on_failure(source.into(), previous);
                true
            }
            Err(reason) => {
                self.report(say!("cannot-open", source = source, reason = reason));
                false
            }
        }
    }

    pub fn report(self, text: String) {
        self.show(Some(Message { text, is_error: true, undo: None }));
    }

    /// For an action that has no control of its own to show a refusal beside.
    pub fn report_refusal(self, result: Result<(), String>) {
        if let Err(text) = result {
            self.report(text);
        }
    }

    pub fn tell(self, text: String, undo: Option<Scenario>) {
        self.show(Some(Message { text, is_error: false, undo: undo.map(Box::new) }));
    }

    pub fn show(self, message: Option<Message>) {
        self.message.set(message);
        work::mark_state(self);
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
