//! Reads a lesson file, and names the field at fault. `docs/lessons.md` describes the format.

use lf_core::Scenario;
use lf_core::scenario::{MAX_STRATEGIES, Measure, Named};
use lf_wording::{Catalogue, say};
use serde_json::Value;

use crate::parts::CONTROLS;
use crate::{LiveValue, Snapshot};

/// Each is a file in every language's folder under `www/lessons/`.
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

/// Before a value's name, it means the value when the step began.
const BEFORE: &str = "before.";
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
        /// Absorbs rounding in a slider's value.
        const SLACK: f64 = 1e-9;
        self.value.of(run).is_some_and(|value| {
            self.at_least.is_none_or(|least| value >= least - SLACK)
                && self.at_most.is_none_or(|most| value <= most + SLACK)
        })
    }
}

/// Replaces each name in braces.
fn replace_placeholders<Error>(
    mut text: &str,
    mut replacement: impl FnMut(&str) -> Result<String, Error>,
) -> Result<String, Error> {
    let mut filled = String::new();
    while let Some((before, after)) = text.split_once('}') {
        filled += &match before.rsplit_once('{') {
            Some((plain, name)) => plain.to_owned() + &replacement(name)?,
            None => format!("{before}}}"),
        };
        text = after;
    }
    Ok(filled + text)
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
        let (values, until) = (LiveValue::all(MAX_STRATEGIES), self.until);
        let filled = replace_placeholders(text, |name| -> Result<String, ()> {
            let (name, run) = name.strip_prefix(BEFORE).map_or((name, now), |name| (name, at_start));
            let value = values.iter().find(|(known, _)| known == name);
            Ok(match (name, value.zip(run)) {
                ("at_least", _) => until.value.format(until.at_least, words),
                ("at_most", _) => until.value.format(until.at_most, words),
                (_, Some(((_, value), run))) => value.format(value.of(run), words),
                (_, None) => "…".into(),
            })
        });
        filled.unwrap_or_default()
    }
}

impl Lesson {
    /// An error is a sentence that names the field at fault.
    pub fn read(json: &str, words: &Catalogue) -> Result<Self, String> {
        let root: Value = serde_json::from_str(json)
            .map_err(|error| say!(words, "lesson-not-json", reason = error.to_string()))?;
        let root = Field { value: &root, path: say!(words, "source-lesson"), words };
        root.has_only(&["version", "title", "introduction", "scenario", "steps"])?;
        let field = |key: &str| Field { path: key.into(), ..root.get(key) };
        if field("version").value.as_f64() != Some(1.0) {
            return Err(field("version").is_not("version"));
        }
        let scenario = field("scenario");
        scenario.value.as_object().ok_or_else(|| scenario.is_not("object"))?;
        let values = LiveValue::all(scenario.get("strategies").list()?.len().min(MAX_STRATEGIES));
        let names: Vec<&str> = values.iter().map(|(name, _)| name.as_str()).collect();
        Ok(Self {
            title: field("title").text(&[])?,
            introduction: field("introduction").text(&names)?,
            steps: field("steps")
                .list()?
                .iter()
                .map(|step| step.step(&names, &values))
                .collect::<Result<_, _>>()?,
            scenario: Scenario::from_value(scenario.value).map_err(|problem| words.problem(&problem))?,
        })
    }
}

/// A part of the file, and the way to it.
struct Field<'a> {
    value: &'a Value,
    path: String,
    words: &'a Catalogue,
}

impl Field<'_> {
    fn get(&self, key: &str) -> Self {
        Self { value: &self.value[key], path: format!("{}.{key}", self.path), words: self.words }
    }

    fn is_not(&self, expected: &str) -> String {
        let expected = self.words.text(&format!("lesson-bad-field.{expected}"));
        say!(self.words, "lesson-bad-field", field = &self.path, expected = expected)
    }

    fn place_among(&self, name: &str, allowed: &[&str]) -> Result<usize, String> {
        allowed.iter().position(|known| *known == name).ok_or_else(|| {
            let name: String = name.chars().take(40).collect();
            say!(self.words, "lesson-bad-name", field = &self.path, name = name, allowed = allowed.join(", "))
        })
    }

    fn has_only(&self, keys: &[&str]) -> Result<(), String> {
        let object = self.value.as_object().ok_or_else(|| self.is_not("object"))?;
        object.keys().try_for_each(|key| self.place_among(key, keys).map(drop))
    }

    fn list(&self) -> Result<Vec<Self>, String> {
        let entries =
            self.value.as_array().filter(|entries| !entries.is_empty()).ok_or_else(|| self.is_not("list"))?;
        let entry =
            |(place, value)| Self { value, path: format!("{}[{place}]", self.path), words: self.words };
        Ok(entries.iter().enumerate().map(entry).collect())
    }

    /// `names` are the values that may stand in braces.
    fn text(&self, names: &[&str]) -> Result<String, String> {
        let text =
            self.value.as_str().filter(|text| !text.trim().is_empty()).ok_or_else(|| self.is_not("text"))?;
        replace_placeholders(text, |name| {
            self.place_among(name.strip_prefix(BEFORE).unwrap_or(name), names).map(|_| String::new())
        })?;
        Ok(text.into())
    }

    fn one_of(&self, names: &[&str]) -> Result<usize, String> {
        self.place_among(&self.text(&[])?, names)
    }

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
        let given = |key: &str| Some(self.get(key)).filter(|field| !field.value.is_null());
        let choice_count = self.get("choices").list()?.len();
        let answer = |field: Field| {
            let number = field.value.as_u64().filter(|number| (1..=choice_count as u64).contains(number));
            number.map(|number| number as usize - 1).ok_or_else(|| field.is_not("choice"))
        };
        let measures: Vec<&str> = Measure::ALL.iter().map(|measure| measure.name()).collect();
        Ok(Step {
            answer: given("answer").map(answer).transpose()?,
            measure: given("measure")
                .map(|field| field.one_of(&measures).map(|place| Measure::ALL[place]))
                .transpose()?,
            question: self.get("question").text(&known)?,
            choices: self
                .get("choices")
                .list()?
                .iter()
                .map(|choice| choice.text(&known))
                .collect::<Result<_, _>>()?,
            task: self.get("task").text(&known)?,
            control: CONTROLS[self.get("control").one_of(&CONTROLS)?].into(),
            until: Condition { value: values[until.get("value").one_of(names)?].1, at_least, at_most },
            explanation: self.get("explanation").text(&known)?,
        })
    }
}
