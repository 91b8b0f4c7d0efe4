//! Reads the parts of a lesson file, and names the field at fault.

use lf_wording::{Catalogue, say};
use serde_json::Value;

use crate::Prompt;

/// Before a value's name, it means the value when the step began.
pub(crate) const BEFORE: &str = "before.";

/// Replaces each name in braces.
pub(crate) fn replace_placeholders<Error>(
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

pub(crate) fn parse(json: &str, words: &Catalogue) -> Result<Value, String> {
    serde_json::from_str(json).map_err(|error| say!(words, "lesson-not-json", reason = error.to_string()))
}

/// A part of the file, and the way to it.
pub(crate) struct Field<'a> {
    pub value: &'a Value,
    pub path: String,
    pub words: &'a Catalogue,
}

impl Field<'_> {
    pub fn get(&self, key: &str) -> Self {
        Self { value: &self.value[key], path: format!("{}.{key}", self.path), words: self.words }
    }

    pub fn is_not(&self, expected: &str) -> String {
        let expected = self.words.text(&format!("lesson-bad-field.{expected}"));
        say!(self.words, "lesson-bad-field", field = &self.path, expected = expected)
    }

    pub fn place_among(&self, name: &str, allowed: &[&str]) -> Result<usize, String> {
        allowed.iter().position(|known| *known == name).ok_or_else(|| {
            let name: String = name.chars().take(40).collect();
            say!(self.words, "lesson-bad-name", field = &self.path, name = name, allowed = allowed.join(", "))
        })
    }

    pub fn has_only(&self, keys: &[&str]) -> Result<(), String> {
        let object = self.value.as_object().ok_or_else(|| self.is_not("object"))?;
        object.keys().try_for_each(|key| self.place_among(key, keys).map(drop))
    }

    pub fn list(&self) -> Result<Vec<Self>, String> {
        let entries =
            self.value.as_array().filter(|entries| !entries.is_empty()).ok_or_else(|| self.is_not("list"))?;
        let entry =
            |(place, value)| Self { value, path: format!("{}[{place}]", self.path), words: self.words };
        Ok(entries.iter().enumerate().map(entry).collect())
    }

    /// `names` are the values that may stand in braces.
    pub fn text(&self, names: &[&str]) -> Result<String, String> {
        let text =
            self.value.as_str().filter(|text| !text.trim().is_empty()).ok_or_else(|| self.is_not("text"))?;
        replace_placeholders(text, |name| {
            self.place_among(name.strip_prefix(BEFORE).unwrap_or(name), names).map(|_| String::new())
        })?;
        Ok(text.into())
    }

    pub fn one_of(&self, names: &[&str]) -> Result<usize, String> {
        self.place_among(&self.text(&[])?, names)
    }

    /// The field under this key, unless it is left out.
    pub fn given(&self, key: &str) -> Option<Self> {
        Some(self.get(key)).filter(|field| !field.value.is_null())
    }

    /// The words of a step. `names` are the values that may stand in braces.
    pub fn prompt(&self, names: &[&str]) -> Result<Prompt, String> {
        let choices = self.get("choices").list()?;
        let answer = |field: Field| {
            let number = field.value.as_u64().filter(|number| (1..=choices.len() as u64).contains(number));
            number.map(|number| number as usize - 1).ok_or_else(|| field.is_not("choice"))
        };
        Ok(Prompt {
            answer: self.given("answer").map(answer).transpose()?,
            question: self.get("question").text(names)?,
            choices: choices.iter().map(|choice| choice.text(names)).collect::<Result<_, _>>()?,
            task: self.get("task").text(names)?,
            explanation: self.get("explanation").text(names)?,
        })
    }
}

/// Checks a lesson's keys and version, and gives a way to each of its fields. `subject` is the key of what it is about.
pub(crate) fn top_fields<'a>(
    root: &'a Value,
    subject: &str,
    words: &'a Catalogue,
) -> Result<impl Fn(&str) -> Field<'a> + use<'a>, String> {
    Field { value: root, path: say!(words, "source-lesson"), words }.has_only(&[
        "version",
        "title",
        "introduction",
        subject,
        "steps",
    ])?;
    let field = move |key: &str| Field { value: &root[key], path: key.into(), words };
    if field("version").value.as_f64() != Some(1.0) {
        return Err(field("version").is_not("version"));
    }
    Ok(field)
}
