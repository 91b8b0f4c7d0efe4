//! Every district that the user has given, and the files that hold more. Each is written to the device's
//! storage as it changes. Where storage fails, they last as long as the page, and the user is told.

use std::sync::Arc;

use leptos::prelude::*;
use lf_analysis::{KeptFile, SavedDistrict};
use lf_ui::{say, words};

use crate::storage::{self, StorageFailure};

const DISTRICT: &str = "district:";
const FILE: &str = "file:";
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
    /// How many stored entries could not be read. They are left as they are.
    unreadable: RwSignal<usize>,
}

/// Keys sort by age, and two tabs never make the same one.
fn new_key() -> String {
    format!("{DISTRICT}{:015}-{:08x}", js_sys::Date::now() as u64, getrandom::u32().unwrap_or(0))
}

impl Kept {
    pub fn from_storage() -> Self {
        let kept = Self {
            districts: RwSignal::default(),
            open: RwSignal::new(new_key()),
            files: RwSignal::default(),
            is_blocked: RwSignal::new(false),
            unstored: RwSignal::default(),
            unreadable: RwSignal::new(0),
        };
        let last_open = kept.reread();
        let keys: Vec<String> = kept.districts.read().iter().map(|(key, _)| key.clone()).collect();
        if let Some(key) = last_open.filter(|key| keys.contains(key)).or(keys.last().cloned()) {
            kept.open.set(key);
        }
        kept
    }

    /// Takes up what is stored, which another tab may have changed. Returns the key of the district that was last open.
    pub fn reread(self) -> Option<String> {
        let entries = storage::read_all().inspect_err(|_| self.is_blocked.set(true)).ok()?;
        let unstored = self.unstored.get_untracked();
        let (mut districts, mut files) = (self.districts.get_untracked(), self.files.get_untracked());
        districts.retain(|(key, _)| unstored.contains(key));
        files.retain(|file| unstored.contains(&file_key(file)));
        let (mut last_open, mut unreadable) = (None, 0);
        for (key, text) in entries.into_iter().filter(|(key, _)| !unstored.contains(key)) {
            if key == OPEN {
                last_open = Some(text);
            } else if key.starts_with(FILE) {
                files.extend(KeptFile::from_stored(&text).map(Arc::new));
            } else if key.starts_with(DISTRICT) {
                match SavedDistrict::from_storage(&text, words()) {
                    Ok(district) => districts.push((key, district)),
                    Err(_) => unreadable += 1,
                }
            }
        }
        self.districts.set(districts);
        self.files.set(files);
        self.unreadable.set(unreadable);
        last_open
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
        let key = key.unwrap_or_else(new_key);
        _ = storage::write(OPEN, &key);
        self.open.set(key);
    }

    pub fn put(self, key: String, district: SavedDistrict) {
        if district.is_empty() {
            return self.forget(&key);
        }
        self.store(&key, Some(district.to_json()));
        let mut districts = self.districts.write();
        match districts.iter_mut().find(|(known, _)| *known == key) {
            Some((_, known)) => *known = district,
            None => districts.push((key, district)),
        }
    }

    pub fn put_file(self, file: KeptFile) {
        let key = file_key(&file);
        // An older file must not come back in its place after a reload.
        storage::remove(&key);
        self.store(&key, file.to_stored());
        let mut files = self.files.write();
        files.retain(|known| known.kind != file.kind);
        files.push(file.into());
    }

    fn store(self, key: &str, text: Option<String>) {
        let write = || text.as_ref().map_or(Err(StorageFailure::Full), |text| storage::write(key, text));
        let mut written = write();
        if written == Err(StorageFailure::Full) && key.starts_with(DISTRICT) {
            // The user still has the files, but may have no other copy of what they typed.
            for file in self.files.get_untracked() {
                storage::remove(&file_key(&file));
                self.note(&file_key(&file), false);
            }
            written = write();
        }
        self.is_blocked.set(written == Err(StorageFailure::Blocked));
        self.note(key, written.is_ok());
    }

    fn note(self, key: &str, is_stored: bool) {
        let mut unstored = self.unstored.write();
        unstored.retain(|known| known != key);
        unstored.extend((!is_stored).then(|| key.into()));
    }

    pub fn forget(self, key: &str) {
        storage::remove(key);
        self.note(key, true);
        self.districts.write().retain(|(known, _)| known != key);
    }

    pub fn forget_all(self) {
        storage::read_all().unwrap_or_default().iter().for_each(|(key, _)| storage::remove(key));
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
