//! Edits of the scenario, and taking them back.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::scenario::{Setting, StateAfterHistory, Strategy, WarningKind};
use lf_ui::say;
use lf_wording::Catalogue;

use super::history::Step;
use super::{App, View};
use crate::embedded::is_embedded;
use crate::naming;

/// A file that left its conditions unstated stays that way, for as long as its strategies imply the right ones.
fn stating_no_more_than(original: &Scenario, edited: Scenario) -> Scenario {
    let mut unstated = edited.clone();
    unstated.conditions = original.conditions;
    for (strategy, original) in unstated.strategies.iter_mut().zip(&original.strategies) {
        strategy.own_adherence &= original.own_adherence;
    }
    let mut implied = unstated.clone();
    implied.state_conditions();
    if implied == edited { unstated } else { edited }
}

impl App {
    /// Changes the scenario, unless the result would be invalid or too big for a browser. Names that
    /// described their strategies go on describing them.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) -> Result<(), String> {
        let mut before = self.scenario();
        before.state_conditions();
        let mut scenario = before.clone();
        change(&mut scenario);
        if scenario == before {
            return self.take_step(self.scenario());
        }
        naming::keep_true(&before, &mut scenario);
        self.take_step(stating_no_more_than(&self.scenario(), scenario))
    }

    /// Changes the selected strategy, given where the history leaves off.
    pub fn edit_strategy(self, change: impl FnOnce(&mut Strategy, StateAfterHistory)) -> Result<(), String> {
        let selected = untrack(|| self.selected());
        self.edit(|scenario| scenario.edit_strategy(selected, change))
    }

    pub fn rename_strategy(self, name: &str) -> Result<(), String> {
        let mut scenario = self.scenario();
        scenario.strategies[untrack(|| self.selected())].name = name.into();
        self.take_step(scenario)
    }

    /// Changes what a fit, or a model's own biting rate, would overrule. Those are dropped.
    pub fn edit_transmission(self, change: impl FnOnce(&mut Setting)) -> Result<(), String> {
        let was_fitted = self.scenario().setting.is_fitted();
        let has_just_left_fit =
            self.message.get_untracked().is_some_and(|shown| shown.text == say!("fit-dropped"));
        let steps = self.history.read_untracked().steps();
        self.edit(|scenario| {
            if was_fitted {
                scenario.warnings.insert(0, WarningKind::SettingChanged.warning());
            }
            scenario.setting.forget_fit();
            scenario.forget_own_biting();
            change(&mut scenario.setting);
        })?;
        if has_just_left_fit {
            // The message's Undo promises the fit, however many more keys have been pressed.
            self.history.write().keep_first(steps);
        }
        if was_fitted || has_just_left_fit {
            self.tell_with_undo(say!("fit-dropped"));
        }
        Ok(())
    }

    /// Gives the strategies that had automatic names in the language of `before` their names in the present one.
    pub fn translate_names(self, before: &Catalogue) {
        self.history.write().scenarios().for_each(|scenario| naming::translate(scenario, before));
        let mut scenario = self.scenario();
        naming::translate(&mut scenario, before);
        self.report_refusal(self.restore(scenario));
    }

    pub fn set_dragging(self, is_dragging: bool) {
        self.history.write_untracked().end_drag();
        if self.is_dragging.get_untracked() != is_dragging {
            self.is_dragging.set(is_dragging);
        }
    }

    pub(super) fn step(self) -> Step {
        untrack(|| Step {
            scenario: self.scenario(),
            selected: self.selected(),
            reference: self.reference(),
            view: self.view.get(),
        })
    }

    /// A lesson's steps are not the user's own, and are not recorded.
    fn take_step(self, scenario: Scenario) -> Result<(), String> {
        let before = self.step();
        let is_step = scenario != before.scenario && !untrack(|| self.is_in_lesson());
        self.restore(scenario)?;
        if is_step {
            self.history.write().record(before, self.is_dragging.get_untracked());
        }
        Ok(())
    }

    /// Whether the view is one in which the scenario is edited, so that the user can see what Undo does.
    pub fn has_undo(self) -> bool {
        matches!(self.view.get(), View::Compare | View::Goal) && !self.is_in_lesson()
    }

    pub fn can_undo(self) -> bool {
        self.history.read().can_undo() && !self.is_in_lesson()
    }

    pub fn undo(self) {
        let step = self.history.write().undo(self.step());
        self.return_to(step);
        // A frame has no header, so only a message can offer the next step back.
        if is_embedded() && untrack(|| self.can_undo()) {
            self.tell_with_undo(say!("undone"));
        }
    }

    pub fn redo(self) {
        let step = self.history.write().redo(self.step());
        self.return_to(step);
    }

    fn return_to(self, step: Option<Step>) {
        if let Some(Step { scenario, selected, reference, view }) = step {
            // Only the goal view has the controls of the search, so a change to those is undone there.
            let shown = self.scenario();
            if view == View::Goal
                && (&shown.strategies, &shown.setting) == (&scenario.strategies, &scenario.setting)
            {
                self.go_to(view);
            }
            self.selected.set(selected);
            self.reference.set(reference);
            self.report_refusal(self.restore(scenario));
        }
    }
}
