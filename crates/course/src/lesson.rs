//! A lesson in which the learner moves one of Compare's controls. `docs/lessons.md` describes the format.

use lf_core::Scenario;
use lf_core::scenario::{MAX_STRATEGIES, Measure, Named};
use lf_wording::{Catalogue, say};
use serde_json::Value;

use crate::fields::{BEFORE, Field, parse, replace_placeholders, top_fields};
use crate::parts::CONTROLS;
use crate::{LiveValue, Prompt, Snapshot, Values};

/// Those that are about a comparison. Each is a file in every language's folder under `www/lessons/`.
pub const BUILT_IN_LESSONS: [&str; 7] = [
    "coverage-or-frequency",
    "nets",
    "uneven-bites",
    "always-missed",
    "stopping-too-soon",
    "failed-pre-tas",
    "antigen-outlasts-mf",
];
pub const MOST_LESSON_BYTES: usize = 1_000_000;

const LIMITS: [&str; 2] = ["at_least", "at_most"];

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub introduction: String,
    pub scenario: Scenario,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub question: String,
    pub choices: Vec<String>,
    /// The place of the right choice, if the lesson marks one.
    pub answer: Option<usize>,
    /// If the step names one, the chart shows its whole range, and the learner may choose others.
    pub measure: Option<Measure>,
    pub task: String,
    /// The name of the one control that is shown.
    pub control: String,
    pub until: Condition,
    pub explanation: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub value: LiveValue,
    pub at_least: Option<f64>,
    pub at_most: Option<f64>,
}

impl Condition {
    pub fn holds(&self, run: &Snapshot) -> bool {
        self.value.of(run).is_some_and(|value| self.allows_any(value, value))
    }

    fn allows_any(&self, lowest: f64, highest: f64) -> bool {
        /// Absorbs rounding in a slider's value.
        const SLACK: f64 = 1e-9;
        self.at_least.map_or(lowest, |least| lowest.max(least - SLACK))
            <= self.at_most.map_or(highest, |most| highest.min(most + SLACK))
    }

    /// The message that says why it can never hold, if the learner has only these controls.
    fn obstacle(&self, scenario: &Scenario, controls: &[&str]) -> Option<&'static str> {
        let (lowest, highest) = self.value.limits();
        let may_hold_already =
            self.value.before_run(scenario).is_none_or(|value| self.allows_any(value, value));
        if !self.allows_any(lowest, highest) {
            Some("lesson-impossible.limits")
        } else {
            (!may_hold_already && !controls.iter().any(|control| self.value.follows(control)))
                .then_some("lesson-impossible.control")
        }
    }
}

impl Step {
    /// Fills the live values into any of the lesson's texts. An ellipsis stands for one that no run has given yet.
    pub fn fill(
        &self,
        text: &str,
        at_start: Option<&Snapshot>,
        now: Option<&Snapshot>,
        words: &Catalogue,
    ) -> String {
        let [at_start, now] = [at_start, now].map(|run| run.map(Snapshot::values));
        self.fill_values(text, at_start.as_ref(), now.as_ref(), words)
    }

    /// The same, from values that may have been kept since an earlier visit.
    pub fn fill_values(
        &self,
        text: &str,
        at_start: Option<&Values>,
        now: Option<&Values>,
        words: &Catalogue,
    ) -> String {
        let (values, until) = (LiveValue::all(MAX_STRATEGIES), self.until);
        let filled = replace_placeholders(text, |name| -> Result<String, ()> {
            let (name, run) = name.strip_prefix(BEFORE).map_or((name, now), |name| (name, at_start));
            let value = values.iter().find(|(known, _)| known == name);
            Ok(match (name, value.zip(run)) {
                ("at_least", _) => until.value.format(until.at_least, words),
                ("at_most", _) => until.value.format(until.at_most, words),
                (_, Some(((_, value), run))) => value.format(run.get(name).copied(), words),
                (_, None) => "…".into(),
            })
        });
        filled.unwrap_or_default()
    }
}

impl Lesson {
    /// An error is a sentence that names the field at fault.
    pub fn read(json: &str, words: &Catalogue) -> Result<Self, String> {
        let root = parse(json, words)?;
        let field = top_fields(&root, "scenario", words)?;
        let scenario = field("scenario");
        scenario.value.as_object().ok_or_else(|| scenario.is_not("object"))?;
        let values = LiveValue::all(scenario.get("strategies").list()?.len().min(MAX_STRATEGIES));
        let names: Vec<&str> = values.iter().map(|(name, _)| name.as_str()).collect();
        let lesson = Self {
            title: field("title").text(&[])?,
            introduction: field("introduction").text(&names)?,
            steps: field("steps")
                .list()?
                .iter()
                .map(|step| step.step(&names, &values))
                .collect::<Result<_, _>>()?,
            scenario: Scenario::from_value(scenario.value).map_err(|problem| words.problem(&problem))?,
        };
        let controls: Vec<&str> = lesson.steps.iter().map(|step| step.control.as_str()).collect();
        for (place, step) in lesson.steps.iter().enumerate() {
            if let Some(id) = step.until.obstacle(&lesson.scenario, &controls[..=place]) {
                return Err(say!(
                    words,
                    id,
                    field = format!("steps[{place}].until"),
                    control = &step.control
                ));
            }
        }
        Ok(lesson)
    }
}

impl Field<'_> {
    /// `names` are those of `values`.
    fn step(&self, names: &[&str], values: &[(String, LiveValue)]) -> Result<Step, String> {
        self.has_only(&[
            "question",
            "choices",
            "answer",
            "measure",
            "task",
            "control",
            "until",
            "explanation",
        ])?;
        let until = self.get("until");
        until.has_only(&["value", LIMITS[0], LIMITS[1]])?;
        let limit = |key: &str| {
            let number = |given: &Value| given.as_f64().ok_or_else(|| until.get(key).is_not("number"));
            until.value.get(key).map(number).transpose()
        };
        let (at_least, at_most) = (limit(LIMITS[0])?, limit(LIMITS[1])?);
        if at_least.or(at_most).is_none() {
            return Err(until.get(LIMITS[0]).is_not("number"));
        }
        let limits = LIMITS.into_iter().filter(|key| until.value.get(key).is_some());
        let known: Vec<&str> = names.iter().copied().chain(limits).collect();
        let Prompt { question, choices, answer, task, explanation } = self.prompt(&known)?;
        let measures: Vec<&str> = Measure::ALL.iter().map(|measure| measure.name()).collect();
        Ok(Step {
            measure: self
                .given("measure")
                .map(|field| field.one_of(&measures).map(|place| Measure::ALL[place]))
                .transpose()?,
            control: CONTROLS[self.get("control").one_of(&CONTROLS)?].into(),
            until: Condition { value: values[until.get("value").one_of(names)?].1, at_least, at_most },
            question,
            choices,
            answer,
            task,
            explanation,
        })
    }
}
