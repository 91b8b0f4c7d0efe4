//! Every district that the user has given, and the files that hold more. Each is written to the device's
//! storage as it changes. Where storage fails, they last as long as the page, and the user is told.

use std::sync::Arc;

use leptos::prelude::*;
use lf_analysis::{KeptFile, SavedDistrict};
use lf_ui::{say, words};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::link;
use crate::storage::{self, StorageFailure};

pub const DISTRICT: &str = "district:";
pub const FILE: &str = "file:";
const OPEN: &str = "open-district";

#[derive(Clone, Copy)]
pub struct Kept {
    /// Oldest first, each with its key. An empty district is not kept.
    pub districts: RwSignal<Vec<(String, SavedDistrict)>>,
    pub open: RwSignal<String>,
    /// At most one for each kind of record.
    pub files: RwSignal<Vec<Arc<KeptFile>>>,
    is_blocked: RwSignal<bool>,
    /// The keys whose latest contents did not fit.
    unstored: RwSignal<Vec<String>>,
    /// A key for each write that is under way.
    writing: StoredValue<Vec<String>>,
    /// How many stored entries could not be read. They are left as they are.
    unreadable: RwSignal<usize>,
}

impl Kept {
    pub fn new() -> Self {
        Self {
            districts: RwSignal::default(),
            open: RwSignal::new(storage::new_key(DISTRICT)),
            files: RwSignal::default(),
            is_blocked: RwSignal::new(false),
            unstored: RwSignal::default(),
            writing: StoredValue::default(),
            unreadable: RwSignal::new(0),
        }
    }

    /// Opens the district that was last open on this device.
    pub async fn load(self) {
        self.reread().await;
        let last_open = storage::read_all(OPEN).await.0.get(OPEN).and_then(JsValue::as_string);
        let keys: Vec<String> = self.districts.read_untracked().iter().map(|(key, _)| key.clone()).collect();
        if let Some(key) = last_open.filter(|key| keys.contains(key)).or(keys.last().cloned()) {
            self.open.set(key);
        }
    }

    /// Takes up what is stored, which another tab may have changed. What this one has yet to store stays.
    pub async fn reread(self) {
        let ((stored_files, _), (entries, outcome)) =
            (storage::read_all(FILE).await, storage::read_all(DISTRICT).await);
        self.is_blocked.set(outcome.is_err());
        let own = [self.unstored.get_untracked(), self.writing.get_value()].concat();
        let (mut districts, mut files, mut unreadable) =
            (self.districts.get_untracked(), self.files.get_untracked(), 0);
        districts.retain(|(key, _)| own.contains(key));
        files.retain(|file| own.contains(&file_key(file)));
        for (key, text) in stored_files.into_iter().chain(entries).filter(|(key, _)| !own.contains(key)) {
            let text = text.as_string().unwrap_or_default();
            if key.starts_with(FILE) {
                files.extend(KeptFile::from_stored(&text).map(Arc::new));
                continue;
            }
            match SavedDistrict::from_storage(&text, words()) {
                Ok(district) => districts.push((key, district)),
                Err(_) => unreadable += 1,
            }
        }
        self.districts.set(districts);
        self.files.set(files);
        self.unreadable.set(unreadable);
    }

    pub fn has_district_of_country(self) -> bool {
        self.districts.read_untracked().iter().any(|(key, _)| link::key_in_country(key).is_some())
    }

    pub fn get(self, wanted: &str) -> Option<SavedDistrict> {
        self.districts
            .read_untracked()
            .iter()
            .find(|(key, _)| key == wanted)
            .map(|(_, district)| district.clone())
    }

    /// Without a key, an empty district is opened.
    pub fn set_open(self, key: Option<String>) {
        let key = key.unwrap_or_else(|| storage::new_key(DISTRICT));
        let change = (OPEN.into(), Some(key.as_str().into()));
        spawn_local(async { _ = storage::write(vec![change]).await });
        self.open.set(key);
    }

    pub fn put(self, key: String, district: SavedDistrict) {
        if district.is_empty() {
            return self.forget(&key);
        }
        self.store(&key, Some(district.to_json()));
        self.remember(key, district);
    }

    /// For this tab alone.
    pub fn remember(self, key: String, district: SavedDistrict) {
        let mut districts = self.districts.write();
        match districts.iter_mut().find(|(known, _)| *known == key) {
            Some((_, known)) => *known = district,
            None => districts.push((key, district)),
        }
    }

    pub fn put_file(self, file: KeptFile) {
        let key = file_key(&file);
        // An older file must not come back in its place after a reload.
        self.store(&key, None);
        match file.to_stored() {
            Some(text) => self.store(&key, Some(text)),
            None => self.note(&key, false),
        }
        let mut files = self.files.write();
        files.retain(|known| known.kind != file.kind);
        files.push(file.into());
    }

    /// Without a text, the key is removed.
    fn store(self, key: &str, text: Option<String>) {
        let key = key.to_owned();
        self.writing.write_value().push(key.clone());
        spawn_local(async move {
            let write = || storage::write(vec![(key.clone(), text.as_ref().map(JsValue::from))]);
            let mut written = write().await;
            let is_latest = || self.writing.read_value().iter().filter(|other| **other == key).count() == 1;
            if written == Err(StorageFailure::Full) && key.starts_with(DISTRICT) && is_latest() {
                // The user still has the files, but may have no other copy of what they typed.
                self.files.get_untracked().iter().for_each(|file| self.note(&file_key(file), false));
                _ = storage::remove_all(FILE).await;
                if is_latest() {
                    written = write().await;
                }
            }
            if text.is_some() {
                self.is_blocked.set(written == Err(StorageFailure::Blocked));
                self.note(&key, written.is_ok());
            }
            let mut writing = self.writing.write_value();
            writing.iter().position(|other| *other == key).map(|place| writing.remove(place));
        });
    }

    fn note(self, key: &str, is_stored: bool) {
        let mut unstored = self.unstored.write();
        unstored.retain(|known| known != key);
        unstored.extend((!is_stored).then(|| key.into()));
    }

    pub fn forget(self, key: &str) {
        self.store(key, None);
        self.note(key, true);
        self.districts.write().retain(|(known, _)| known != key);
    }

    pub fn forget_all(self) {
        link::country().inspect(|country| (country.forget)());
        spawn_local(async { _ = storage::remove_all("").await });
        self.districts.set(Vec::new());
        self.files.set(Vec::new());
        self.unstored.set(Vec::new());
        self.unreadable.set(0);
    }

    /// A sentence, if a district would not survive a reload.
    pub fn risk_of_loss(self) -> Option<String> {
        let is_full = self.unstored.read().iter().any(|key| key.starts_with(DISTRICT));
        (self.is_blocked.get() || is_full)
            .then(|| say!(if self.is_blocked.get() { "storage.blocked" } else { "storage.full" }))
    }

    /// A sentence for each thing that is amiss.
    pub fn problems(self) -> Vec<String> {
        let lacks_file =
            !self.is_blocked.get() && self.unstored.read().iter().any(|key| key.starts_with(FILE));
        let unreadable = Some(self.unreadable.get()).filter(|&count| count > 0);
        let problems = [
            self.risk_of_loss(),
            lacks_file.then(|| say!("storage.file")),
            unreadable.map(|count| say!("storage.unreadable", count = count)),
        ];
        problems.into_iter().flatten().collect()
    }
}

fn file_key(file: &KeptFile) -> String {
    format!("{FILE}{}", file.kind.name())
}
