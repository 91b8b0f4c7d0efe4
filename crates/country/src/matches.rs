//! The names that could not be matched for certain, and what the user has said of them.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use lf_core::scenario::Named;
use lf_import::{District, squash};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::Country;

/// The kind of file that a name is from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum NameSource {
    #[default]
    Surveys,
    History,
    Area,
}

impl Named for NameSource {
    const ALL: &'static [Self] = &[Self::Surveys, Self::History, Self::Area];

    fn name(self) -> &'static str {
        ["surveys", "history", "area"][self as usize]
    }
}

impl NameSource {
    /// That of a name's answer in [`crate::Choices::matches`].
    pub fn key(self, label: &str) -> String {
        format!("{}/{label}", self.name())
    }

    pub fn of_key(key: &str) -> Option<(Self, &str)> {
        let (source, label) = key.split_once('/')?;
        Some((Self::with_name(source)?, label))
    }

    /// Such as "the surveys of Morabe (South)".
    pub fn in_words(self, label: &str, words: &Catalogue) -> String {
        say!(words, format!("country-match-source.{}", self.name()), name = label)
    }
}

/// A name that is matched to no district.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OpenName {
    pub source: NameSource,
    pub label: String,
    /// The keys of the districts that it may be, about which the user is asked.
    pub candidates: Vec<String>,
}

impl OpenName {
    /// `None` if there is nothing to ask.
    pub fn question(&self, country: &Country, words: &Catalogue) -> Option<String> {
        let label = |key: &String| Some(country.districts[country.place_of(key)?].place.label.clone());
        let names: Vec<String> = self.candidates.iter().filter_map(label).collect();
        (!names.is_empty()).then(|| {
            say!(
                words,
                format!("country-match-question.{}", self.source.name()),
                name = &self.label,
                districts = names.join(" / ")
            )
        })
    }
}

/// The user's answers, as they are looked up while files are read.
#[derive(Default)]
pub struct Matches {
    /// By source and squashed name: the key of the answer, and the district that it gives.
    answers: BTreeMap<(u8, String), (String, String)>,
    used: RefCell<BTreeSet<String>>,
}

impl Matches {
    pub fn new(answers: &BTreeMap<String, String>) -> Self {
        let entry = |(key, district): (&String, &String)| {
            let (source, label) = NameSource::of_key(key)?;
            Some(((source as u8, squash(label)), (key.clone(), district.clone())))
        };
        Self { answers: answers.iter().filter_map(entry).collect(), used: RefCell::default() }
    }

    /// For the first of `names` that has one: its place among `districts`, or `None` if the user says that it is none of them.
    pub(crate) fn answer<'a>(
        &self,
        source: NameSource,
        names: [&str; 2],
        districts: impl Iterator<Item = &'a District> + Clone,
    ) -> Option<Option<usize>> {
        let (key, district) =
            names.into_iter().find_map(|name| self.answers.get(&(source as u8, squash(name))))?;
        let place = if district.is_empty() {
            None
        } else {
            Some(District::named(district).place_among(districts).ok()?)
        };
        self.used.borrow_mut().insert(key.clone());
        Some(place)
    }

    /// Whether the files had both the name and the district of the answer with this key.
    pub fn was_used(&self, key: &str) -> bool {
        self.used.borrow().contains(key)
    }
}
