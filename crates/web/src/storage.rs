//! The browser's storage on this device. `docs/scenario-format.md` lists what is kept there.

use leptos::prelude::window;
use web_sys::Storage;

const PREFIX: &str = "lf-explorer:";

#[derive(Clone, Copy, PartialEq)]
pub enum StorageFailure {
    Blocked,
    Full,
}

fn storage() -> Result<Storage, StorageFailure> {
    window().local_storage().ok().flatten().ok_or(StorageFailure::Blocked)
}

/// Each of our keys with its text, in the order of the keys.
pub fn read_all() -> Result<Vec<(String, String)>, StorageFailure> {
    let storage = storage()?;
    let entry = |place: u32| {
        let key = storage.key(place).ok()??;
        Some((key.strip_prefix(PREFIX)?.to_owned(), storage.get_item(&key).ok()??))
    };
    let mut entries: Vec<_> =
        (0..storage.length().map_err(|_| StorageFailure::Blocked)?).filter_map(entry).collect();
    entries.sort_by(Ord::cmp);
    Ok(entries)
}

/// If it fails, what the key held before is still there.
pub fn write(key: &str, text: &str) -> Result<(), StorageFailure> {
    storage()?.set_item(&format!("{PREFIX}{key}"), text).map_err(|_| StorageFailure::Full)
}

pub fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(&format!("{PREFIX}{key}")));
}

pub fn read(key: &str) -> Option<String> {
    storage().ok()?.get_item(&format!("{PREFIX}{key}")).ok()?
}
