//! Reads typed values out of JSON objects, and names the field at fault.
//!
//! A faulty field gives its default and records a problem, so that readers need
//! no error handling and every key gets asked for. That makes the list of known
//! keys, from which a misspelt one gets its suggestion.

use serde_json::{Map, Value};

use super::{MAX_NAME_LENGTH, VERSION};
use crate::named::Named;
use crate::parameter::Parameter;
use crate::{Cause, Month, Problem};

pub(super) trait FromFields: Sized {
    fn from_fields(fields: &mut Fields) -> Self;
}

/// Makes a type's `Default` what reading an empty object gives.
macro_rules! default_from_fields {
    ($($kind:ty),+) => {$(
        impl Default for $kind {
            fn default() -> Self {
                $crate::scenario::fields::Fields::defaults()
            }
        }
    )+};
}
pub(super) use default_from_fields;

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// For a multiple or a share whose default changes nothing. Leaving it out lets earlier releases read the file.
pub(super) fn is_one(value: &f64) -> bool {
    *value == 1.0
}

#[derive(Default)]
pub(super) struct Fields<'a> {
    object: Option<&'a Map<String, Value>>,
    path: String,
    known_keys: Vec<&'static str>,
    problem: Option<Problem>,
}

impl<'a> Fields<'a> {
    pub fn defaults<T: FromFields>() -> T {
        T::from_fields(&mut Fields::default())
    }

    pub fn read_root<T: FromFields>(value: &Value) -> Result<T, Problem> {
        let mut root = Fields::default();
        let read = root.read(value, String::new());
        root.problem.map_or(Ok(read), Err)
    }

    fn read<T: FromFields>(&mut self, value: &Value, path: String) -> T {
        let mut inner = Fields { object: value.as_object(), path, ..Fields::default() };
        if inner.object.is_none() {
            inner.problem = Some(Cause::ExpectedObject { found: excerpt(value) }.at(&inner.path));
        }
        let read = T::from_fields(&mut inner);
        if self.problem.is_none() {
            self.problem = inner.into_problem();
        }
        read
    }

    /// A misspelt key comes first, as it often explains a missing one. A newer
    /// version comes before that, as it explains unknown keys.
    fn into_problem(self) -> Option<Problem> {
        let unknown =
            self.object.and_then(|object| object.keys().find(|key| !self.known_keys.contains(&key.as_str())));
        let is_newer = matches!(self.problem, Some(Problem { cause: Cause::NewerVersion { .. }, .. }));
        let Some(unknown) = unknown.filter(|_| !is_newer) else { return self.problem };
        let unknown = shortened(unknown);
        let likeness =
            |known: &&&str| (strsim::jaro_winkler(&unknown.to_ascii_lowercase(), known) * 1e6) as u32;
        let nearest = self.known_keys.iter().max_by_key(likeness).copied().unwrap_or_default();
        Some(Cause::UnknownKey { nearest: nearest.into() }.at(self.path_to(&unknown)))
    }

    fn path_to(&self, key: &str) -> String {
        if self.path.is_empty() { key.into() } else { format!("{}.{key}", self.path) }
    }

    pub fn refuse(&mut self, key: &str, cause: Cause) {
        if self.problem.is_none() {
            self.problem = Some(cause.at(self.path_to(key)));
        }
    }

    pub fn get(&mut self, key: &'static str) -> Option<&'a Value> {
        self.known_keys.push(key);
        self.object?.get(key)
    }

    pub fn require(&mut self, key: &'static str) -> &mut Self {
        if self.get(key).is_none() {
            self.refuse(key, Cause::Missing);
        }
        self
    }

    pub fn version(&mut self) -> u32 {
        match self.require("version").get("version").map(|value| (value, value.as_f64())) {
            Some((_, Some(found))) if found > VERSION.into() => {
                self.refuse("version", Cause::NewerVersion { found })
            }
            Some((value, _)) if value == "1" => self.refuse("version", Cause::VersionInQuotes),
            Some((value, found)) if found != Some(VERSION.into()) => {
                self.refuse(
                    "version",
                    Cause::UnknownName { found: excerpt(value), allowed: VERSION.to_string() },
                );
            }
            _ => {}
        }
        VERSION
    }

    pub fn optional_number(&mut self, parameter: &Parameter) -> Option<f64> {
        let value = self.get(parameter.key())?;
        self.checked(value, parameter)
    }

    pub fn numbers(&mut self, parameter: &Parameter, most: usize) -> Vec<f64> {
        self.entries(parameter.key(), most)
            .iter()
            .filter_map(|value| self.checked(value, parameter))
            .collect()
    }

    fn checked(&mut self, value: &Value, parameter: &Parameter) -> Option<f64> {
        let number = value.as_f64().filter(|&number| parameter.allows(number));
        if number.is_none() {
            self.refuse(
                parameter.key(),
                Cause::OutOfRange { parameter: parameter.id.into(), found: excerpt(value) },
            );
        }
        number
    }

    pub fn number(&mut self, parameter: &Parameter) -> f64 {
        self.optional_number(parameter).unwrap_or(parameter.default)
    }

    pub fn whole(&mut self, parameter: &Parameter) -> u32 {
        self.number(parameter) as u32
    }

    pub fn months(&mut self, parameter: &Parameter) -> Month {
        self.number(parameter) as Month
    }

    pub fn flag(&mut self, key: &'static str) -> bool {
        let Some(value) = self.get(key) else { return false };
        value.as_bool().unwrap_or_else(|| {
            self.refuse(key, Cause::ExpectedYesOrNo { found: excerpt(value) });
            false
        })
    }

    /// A short line of the user's own text.
    pub fn label(&mut self, key: &'static str) -> Option<String> {
        let cause = match self.get(key)? {
            Value::String(text) if is_label(text) => return Some(text.clone()),
            Value::String(_) => Cause::BadName { longest: MAX_NAME_LENGTH },
            other => Cause::ExpectedText { found: excerpt(other) },
        };
        self.refuse(key, cause);
        None
    }

    pub fn optional_name<T: Named>(&mut self, key: &'static str) -> Option<T> {
        let value = self.get(key)?;
        let choice = value.as_str().and_then(T::with_name);
        if choice.is_none() {
            let allowed = T::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>().join(", ");
            self.refuse(key, Cause::UnknownName { found: excerpt(value), allowed });
        }
        choice
    }

    pub fn name<T: Named + Default>(&mut self, key: &'static str) -> T {
        self.optional_name(key).unwrap_or_default()
    }

    pub fn optional_object<T: FromFields>(&mut self, key: &'static str) -> Option<T> {
        let value = self.get(key)?;
        Some(self.read(value, self.path_to(key)))
    }

    pub fn object<T: FromFields>(&mut self, key: &'static str) -> T {
        self.optional_object(key).unwrap_or_else(Self::defaults)
    }

    pub fn list<T: FromFields>(&mut self, key: &'static str, most: usize) -> Vec<T> {
        let path = self.path_to(key);
        let entries = self.entries(key, most).iter().enumerate();
        entries.map(|(index, entry)| self.read(entry, format!("{path}[{index}]"))).collect()
    }

    fn entries(&mut self, key: &'static str, most: usize) -> &'a [Value] {
        match self.get(key) {
            Some(Value::Array(entries)) if entries.len() <= most => return entries,
            Some(Value::Array(_)) => self.refuse(key, Cause::TooManyEntries { most }),
            Some(other) => self.refuse(key, Cause::ExpectedList { found: excerpt(other) }),
            None => {}
        }
        &[]
    }
}

fn is_label(text: &str) -> bool {
    !text.trim().is_empty() && text.chars().count() <= MAX_NAME_LENGTH && !text.contains(char::is_control)
}

/// A value as a message quotes it.
fn excerpt(value: &Value) -> String {
    let text = value.to_string();
    shortened(text.strip_suffix(".0").unwrap_or(&text))
}

pub(super) fn shortened(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut short: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { '�' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}
