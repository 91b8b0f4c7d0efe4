//! A lesson in which the learner finds districts on the invented country's map. `docs/lessons.md` describes the format.

use std::collections::BTreeMap;

use lf_wording::Catalogue;
use serde_json::Value;

use crate::Prompt;
use crate::fields::{Field, replace_placeholders, top_fields};

/// What is known of the country and of the chosen district, by name.
pub type Facts = BTreeMap<&'static str, String>;

const LAYERS: [&str; 3] = ["stage", "action", "risk"];
const OF_COUNTRY: [&str; 5] = ["status", "year", "needs", "validation", "earliest_validation"];
const OF_DISTRICT: [&str; 8] = [
    "district",
    "stage_name",
    "standing",
    "background",
    "action_name",
    "question",
    "earliest_finish",
    "risk",
];
/// Each fact that can end a step, with the values that some district of the invented country has.
const CONDITIONS: [(&str, &[&str]); 4] = [
    (
        "stage",
        &[
            "not-endemic",
            "not-started",
            "treating",
            "failed",
            "awaiting-survey",
            "passed-tas1",
            "passed-tas2",
            "passed-tas3",
            "stopped",
            "unclear",
        ],
    ),
    (
        "action",
        &["treat", "treat-and-survey", "survey", "later-survey", "surveillance", "question", "nothing"],
    ),
    ("finishes", &["last"]),
    ("risk_known", &["treating", "stopped"]),
];

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CountryLesson {
    pub title: String,
    pub introduction: String,
    pub steps: Vec<CountryStep>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CountryStep {
    pub prompt: Prompt,
    /// What the map shows.
    pub layer: &'static str,
    /// A fact, and the value that the chosen district must have.
    pub until: (&'static str, &'static str),
}

impl CountryStep {
    pub fn is_met(&self, facts: &Facts) -> bool {
        facts.get(self.until.0).is_some_and(|value| value == self.until.1)
    }

    fn read(field: &Field) -> Result<Self, String> {
        field.has_only(&["question", "choices", "answer", "task", "layer", "until", "explanation"])?;
        let until = field.get("until");
        until.has_only(&["value", "is"])?;
        let (fact, values) = CONDITIONS[until.get("value").one_of(&CONDITIONS.map(|(fact, _)| fact))?];
        Ok(Self {
            prompt: field.prompt(&[&OF_COUNTRY[..], &OF_DISTRICT].concat())?,
            layer: LAYERS[field.get("layer").one_of(&LAYERS)?],
            until: (fact, values[until.get("is").one_of(values)?]),
        })
    }
}

impl CountryLesson {
    /// Every condition that a step may have.
    pub fn conditions() -> impl Iterator<Item = (&'static str, &'static str)> {
        CONDITIONS.into_iter().flat_map(|(fact, values)| values.iter().map(move |&value| (fact, value)))
    }

    pub(crate) fn from_value(root: &Value, words: &Catalogue) -> Result<Self, String> {
        let field = top_fields(root, "country", words)?;
        field("country").one_of(&["invented"])?;
        Ok(Self {
            title: field("title").text(&[])?,
            introduction: field("introduction").text(&OF_COUNTRY)?,
            steps: field("steps").list()?.iter().map(CountryStep::read).collect::<Result<_, _>>()?,
        })
    }

    /// The other steps follow from the records and the rules alone, and need no waiting.
    pub fn needs_model(&self) -> bool {
        self.steps.iter().any(|step| {
            step.layer == "risk" || step.until.0 == "risk_known" || step.prompt.explanation.contains("{risk}")
        })
    }

    /// An ellipsis stands for a fact that is not known yet.
    pub fn fill(text: &str, facts: &Facts) -> String {
        replace_placeholders(text, |name| Ok::<_, ()>(facts.get(name).cloned().unwrap_or_else(|| "…".into())))
            .unwrap_or_default()
    }
}
