//! What the two kinds of lesson share, and how far a learner has got in one.

use lf_core::scenario::decode_text;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::fields::parse;
use crate::{CountryLesson, Lesson, MOST_LESSON_BYTES, Score, Step, Values};

/// The words of one step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Prompt {
    pub question: String,
    pub choices: Vec<String>,
    /// The place of the right choice, if the lesson marks one.
    pub answer: Option<usize>,
    pub task: String,
    pub explanation: String,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AnyLesson {
    Comparison(Box<Lesson>),
    Country(CountryLesson),
}

/// It holds no words, so it serves in every language.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Progress {
    pub step: usize,
    /// The learner's choice in each step so far.
    pub predictions: Vec<usize>,
    pub is_complete: bool,
    /// The scenario's JSON as the learner has left it, or the name of the district that they chose.
    pub work: Option<String>,
    /// The results when the lesson began, and when this step did. Each is `None` until its run has finished.
    pub at_start: Option<Values>,
    pub at_step: Option<Values>,
}

impl Progress {
    pub fn prediction(&self) -> Option<usize> {
        self.predictions.get(self.step).copied()
    }
}

impl AnyLesson {
    /// A lesson file's text. An error is a sentence.
    pub fn text_of(bytes: &[u8], words: &Catalogue) -> Result<String, String> {
        if bytes.len() > MOST_LESSON_BYTES {
            return Err(say!(words, "problem-too-large", megabytes = MOST_LESSON_BYTES / 1_000_000));
        }
        Ok(decode_text(bytes).ok_or_else(|| say!(words, "problem-not-text"))?.into_owned())
    }

    /// An error is a sentence that names the field at fault.
    pub fn read(json: &str, words: &Catalogue) -> Result<Self, String> {
        match parse(json, words)? {
            root if root.get("country").is_some() => {
                CountryLesson::from_value(&root, words).map(Self::Country)
            }
            _ => Lesson::read(json, words).map(|lesson| Self::Comparison(lesson.into())),
        }
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Comparison(lesson) => &lesson.title,
            Self::Country(lesson) => &lesson.title,
        }
    }

    pub fn introduction(&self) -> &str {
        match self {
            Self::Comparison(lesson) => &lesson.introduction,
            Self::Country(lesson) => &lesson.introduction,
        }
    }

    pub fn prompts(&self) -> Vec<Prompt> {
        let prompt = |Step { question, choices, answer, task, explanation, .. }| Prompt {
            question,
            choices,
            answer,
            task,
            explanation,
        };
        match self {
            Self::Comparison(lesson) => lesson.steps.iter().cloned().map(prompt).collect(),
            Self::Country(lesson) => lesson.steps.iter().map(|step| step.prompt.clone()).collect(),
        }
    }

    pub fn score(&self, predictions: &[usize]) -> Option<Score> {
        Score::of_answers(&self.prompts().iter().map(|prompt| prompt.answer).collect::<Vec<_>>(), predictions)
    }

    /// A checksum of everything but its words, so that a translation is the same lesson.
    pub fn identity(&self) -> String {
        let mut outline = match self {
            Self::Comparison(lesson) => {
                let mut scenario = lesson.scenario.clone();
                scenario.strategies.iter_mut().for_each(|strategy| strategy.name.clear());
                let limit = |limit: Option<f64>| limit.map(|limit| limit.to_string()).unwrap_or_default();
                let step = |step: &Step| {
                    [step.control.clone(), limit(step.until.at_least), limit(step.until.at_most)].join(" ")
                };
                lesson
                    .steps
                    .iter()
                    .map(step)
                    .chain([scenario.to_compact_json()])
                    .collect::<Vec<_>>()
                    .join("\n")
            }
            Self::Country(lesson) => {
                lesson.steps.iter().flat_map(|step| [step.layer, step.until.0, step.until.1]).collect()
            }
        };
        for Prompt { choices, answer, .. } in self.prompts() {
            outline += &format!("\n{} {}", choices.len(), answer.map_or(0, |answer| answer + 1));
        }
        format!("{:08x}", crc32fast::hash(outline.as_bytes()))
    }
}
