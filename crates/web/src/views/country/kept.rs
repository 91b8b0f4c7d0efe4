//! What this device keeps of the country. Each file, choice and assessment has a key of its own, so that two tabs
//! do not undo each other's changes, and one that does not fit takes no other with it.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use leptos::prelude::*;
use lf_core::country::Assessment;
use lf_country::{Choices, GivenFile, Job};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use crate::host::host;
use crate::{browser, storage};

pub const FILE: &str = "country:file:";
pub const CHOICE: &str = "country:choice:";
const EVIDENCE: &str = "country:evidence:";
const FILES_OF_RELEASE_2: &str = "country-files";
const CHOICES_OF_RELEASE_2: &str = "country-choices";

/// In the order in which they were given, each with its key.
pub type Files = Vec<(String, Arc<GivenFile>)>;

#[derive(Clone, Copy, Default)]
pub struct Kept {
    /// Changes that are on their way to storage, or that it refused. Those of files are without their contents.
    unstored: StoredValue<BTreeMap<String, Option<String>>>,
    pub is_lacking: RwSignal<bool>,
    pub is_damaged: RwSignal<bool>,
}

pub fn usual_choices() -> Choices {
    Choices::new(browser::today().year).on(browser::today())
}

fn stored(value: &impl Serialize) -> Option<JsValue> {
    serde_wasm_bindgen::to_value(value).ok()
}

fn from_stored<T: DeserializeOwned>(value: JsValue) -> Option<T> {
    serde_wasm_bindgen::from_value(value).ok()
}

impl Kept {
    /// Gives the files and choices of release 2, if they are still there. They stay until they have been kept anew.
    pub async fn of_release_2(self) -> Option<(Files, Choices)> {
        let (entries, _) = storage::read_all("country-").await;
        let text = |key: &str| entries.get(key).and_then(JsValue::as_string);
        let files = text(FILES_OF_RELEASE_2).map_or(Some(Vec::new()), |text| GivenFile::from_stored(&text));
        let choices = text(CHOICES_OF_RELEASE_2)
            .map_or(Some(usual_choices()), |text| Choices::from_stored(&text, browser::today().year));
        self.is_damaged.set(files.is_none() || choices.is_none());
        // Two tabs that both do this give the files the same keys.
        let keyed = files
            .unwrap_or_default()
            .into_iter()
            .enumerate()
            .map(|(place, file)| (format!("{FILE}{place:015}"), file.into()));
        (!entries.is_empty())
            .then(|| (keyed.collect(), choices.unwrap_or_else(usual_choices).on(browser::today())))
    }

    pub fn replace_release_2(self, files: &Files, choices: &Choices) {
        let mut changes: Vec<storage::Change> =
            files.iter().map(|(key, file)| (key.clone(), stored(&**file))).collect();
        changes.extend(
            choices
                .to_entries()
                .into_iter()
                .map(|(name, text)| (format!("{CHOICE}{name}"), Some(text.into()))),
        );
        if !self.is_damaged.get_untracked() {
            changes.extend([FILES_OF_RELEASE_2, CHOICES_OF_RELEASE_2].map(|key| (key.to_owned(), None)));
        }
        let noted = changes.iter().filter_map(|(key, value)| {
            Some((key.clone(), Some(value.as_ref()?.as_string().unwrap_or_default())))
        });
        self.write(changes.clone(), noted.collect());
    }

    /// `open` are the files that this tab has.
    pub async fn files(self, open: &Files) -> Files {
        let mut keys = storage::keys(FILE).await;
        let unstored = self.unstored.get_value();
        keys.extend(unstored.keys().filter(|key| key.starts_with(FILE)).cloned());
        keys.retain(|key| unstored.get(key).is_none_or(Option::is_some));
        keys.sort_unstable();
        keys.dedup();
        let mut files = Vec::new();
        for key in keys {
            let file = match open.iter().find(|(known, _)| *known == key) {
                Some((_, file)) => Some(file.clone()),
                None => storage::read_all(&key).await.0.remove(&key).and_then(from_stored).map(Arc::new),
            };
            match file {
                Some(file) => files.push((key, file)),
                None => self.is_damaged.set(true),
            }
        }
        files
    }

    pub async fn choices(self) -> Choices {
        let stored = storage::read_all(CHOICE).await.0.into_iter();
        let mut entries: BTreeMap<String, Option<String>> =
            stored.map(|(key, text)| (key, text.as_string())).collect();
        entries.extend(self.unstored.get_value());
        let entry =
            |(key, text): (String, Option<String>)| Some((key.strip_prefix(CHOICE)?.to_owned(), text?));
        let (choices, unreadable) = Choices::from_entries(
            &entries.into_iter().filter_map(entry).collect::<Vec<_>>(),
            browser::today().year,
        );
        if unreadable > 0 {
            self.is_damaged.set(true);
        }
        choices.on(browser::today())
    }

    /// `noted` is what [`Self::unstored`] holds for each of the changes until they are made.
    fn write(self, changes: Vec<storage::Change>, noted: BTreeMap<String, Option<String>>) {
        self.unstored.write_value().extend(noted.clone());
        spawn_local(async move {
            let mut written = storage::write(changes.clone()).await;
            // Assessments can be made again, so they give way.
            if written.is_err() && storage::remove_all(EVIDENCE).await.is_ok() {
                let is_latest =
                    noted.iter().all(|(key, text)| self.unstored.read_value().get(key) == Some(text));
                written = if is_latest { storage::write(changes).await } else { written };
            }
            self.unstored.write_value().retain(|key, text| written.is_err() || noted.get(key) != Some(text));
            if written.is_err() || self.unstored.read_value().is_empty() {
                self.is_lacking.set(written.is_err());
            }
        });
    }

    /// Only what differs is written, with any choice that could not be written before.
    pub fn put_choices(self, before: &Choices, after: &Choices) {
        let (before, after, mut noted) = (before.to_entries(), after.to_entries(), self.unstored.get_value());
        noted.retain(|key, _| key.starts_with(CHOICE));
        let changed = before.keys().chain(after.keys()).filter(|&name| before.get(name) != after.get(name));
        noted.extend(changed.map(|name| (format!("{CHOICE}{name}"), after.get(name).cloned())));
        self.write(
            noted.iter().map(|(key, text)| (key.clone(), text.as_ref().map(JsValue::from))).collect(),
            noted,
        );
    }

    pub fn put_files(self, before: &Files, after: &Files) {
        let lacks = |files: &Files, key: &String| files.iter().all(|(other, _)| other != key);
        for (key, _) in before.iter().filter(|(key, _)| lacks(after, key)) {
            self.write(vec![(key.clone(), None)], [(key.clone(), None)].into());
        }
        for (key, file) in after.iter().filter(|(key, _)| lacks(before, key)) {
            self.write(vec![(key.clone(), stored(&**file))], [(key.clone(), Some(String::new()))].into());
        }
    }

    /// Storage itself is emptied by whoever asks for this.
    pub fn forget(self) {
        self.unstored.set_value(BTreeMap::new());
        self.is_lacking.set(false);
        self.is_damaged.set(false);
    }
}

/// It ends with a hash of all that the assessment depends on, so one from other records or another release is
/// never taken for it.
pub fn evidence_key(district: &str, job: &Job) -> String {
    let mut hasher = DefaultHasher::new();
    (host().release(), serde_json::to_string(job).unwrap_or_default()).hash(&mut hasher);
    format!("{EVIDENCE}{district}\t{:016x}", hasher.finish())
}

pub async fn evidence_keys() -> Vec<String> {
    storage::keys(EVIDENCE).await
}

pub async fn evidence(key: &str) -> Option<Assessment> {
    storage::read_all(key).await.0.remove(key).and_then(from_stored)
}

/// It takes the place of the district's earlier one. If it does not fit, it is only worked out again next time.
pub async fn put_evidence(key: String, assessment: &Assessment) {
    let earlier = storage::keys(&key[..key.rfind('\t').map_or(key.len(), |tab| tab + 1)]).await;
    let changes = earlier.into_iter().map(|key| (key, None)).chain([(key, stored(assessment))]);
    _ = storage::write(changes.collect()).await;
}

pub fn forget_evidence() {
    spawn_local(async { _ = storage::remove_all(EVIDENCE).await });
}
