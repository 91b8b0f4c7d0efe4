//! How many of a lesson's predictions were right.

use crate::Lesson;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    pub right: usize,
    /// The steps that have an answer.
    pub marked: usize,
}

impl Score {
    /// `predictions` are the learner's choices, step by step. A lesson with no answers has no score.
    pub fn of(lesson: &Lesson, predictions: &[usize]) -> Option<Self> {
        Self::of_answers(&lesson.steps.iter().map(|step| step.answer).collect::<Vec<_>>(), predictions)
    }

    pub(crate) fn of_answers(answers: &[Option<usize>], predictions: &[usize]) -> Option<Self> {
        let answers = || answers.iter().copied();
        let right = answers().zip(predictions).filter(|&(answer, &chosen)| answer == Some(chosen)).count();
        let marked = answers().flatten().count();
        (marked > 0).then_some(Self { right, marked })
    }

    pub fn percent(self) -> f64 {
        (100.0 * self.right as f64 / self.marked as f64).round()
    }
}
