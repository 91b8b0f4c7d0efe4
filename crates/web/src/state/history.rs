//! The steps that Undo goes back through, and that Redo takes again.

use lf_core::Scenario;

use super::View;

/// Older steps are forgotten.
const MOST_STEPS: usize = 1000;

/// A scenario, with the strategies that were selected and taken as the reference.
#[derive(Clone)]
pub struct Step {
    pub scenario: Scenario,
    pub selected: usize,
    pub reference: usize,
    /// Where the user was.
    pub view: View,
}

#[derive(Default)]
pub struct History {
    earlier: Vec<Step>,
    later: Vec<Step>,
    /// The latest step was taken by a drag that is still going on.
    is_in_drag: bool,
}

impl History {
    /// Takes the state before a change. A whole drag is one step.
    pub fn record(&mut self, before: Step, is_dragging: bool) {
        if !(std::mem::replace(&mut self.is_in_drag, is_dragging) && is_dragging) {
            self.earlier.drain(..(self.earlier.len() + 1).saturating_sub(MOST_STEPS));
            self.earlier.push(before);
        }
        self.later.clear();
    }

    pub fn end_drag(&mut self) {
        self.is_in_drag = false;
    }

    pub fn steps(&self) -> usize {
        self.earlier.len()
    }

    /// The changes since then become part of the last step that is kept.
    pub fn keep_first(&mut self, steps: usize) {
        self.earlier.truncate(steps);
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn undo(&mut self, current: Step) -> Option<Step> {
        self.end_drag();
        self.earlier.pop().inspect(|_| self.later.push(current))
    }

    pub fn redo(&mut self, current: Step) -> Option<Step> {
        self.later.pop().inspect(|_| self.earlier.push(current))
    }

    /// For a step that turned out not to run, which is not worth taking again.
    pub fn forget_last(&mut self) {
        self.earlier.pop();
    }

    pub fn scenarios(&mut self) -> impl Iterator<Item = &mut Scenario> {
        self.earlier.iter_mut().chain(&mut self.later).map(|step| &mut step.scenario)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn step(selected: usize) -> Step {
        Step { scenario: Scenario::doing_nothing(), selected, reference: 0, view: View::Compare }
    }

    #[test]
    fn each_change_and_each_whole_drag_is_undone_in_turn() {
        let mut history = History::default();
        for (before, is_dragging) in [(0, false), (1, true), (2, true)] {
            history.record(step(before), is_dragging);
        }
        history.end_drag();
        history.record(step(3), true);
        let undone = [4, 3, 1, 0].map(|current| history.undo(step(current)).map(|step| step.selected));
        assert_eq!(undone, [Some(3), Some(1), Some(0), None]);
        assert_eq!(history.redo(step(0)).map(|step| step.selected), Some(1));
        history.record(step(1), false);
        assert!(history.redo(step(5)).is_none());
    }
}
