//! The browser's storage on this device. `docs/scenario-format.md` lists what is kept there.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use idb::{Database, DatabaseEvent, Factory, KeyRange, ObjectStoreParams, Query, TransactionMode};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{BroadcastChannel, MessageEvent, Storage};

/// Of the database, and of the channel on which tabs tell each other of changes.
const NAME: &str = "lf-explorer";
const STORE: &str = "kept";
/// Releases 1 and 2 kept their entries in `localStorage`, with this before each key.
const EARLIER_PREFIX: &str = "lf-explorer:";

/// The keys of a learner's progress start with this. Every other key is about records.
pub const LESSON: &str = "lesson:";

#[derive(Clone, Copy, PartialEq)]
pub enum StorageFailure {
    Blocked,
    Full,
}

/// A key, and what it is to hold. Without a value, it is removed.
pub type Change = (String, Option<JsValue>);

thread_local! {
    static DATABASE: RefCell<Option<Rc<Database>>> = const { RefCell::new(None) };
    static SET_APART: RefCell<Option<BTreeMap<String, JsValue>>> = const { RefCell::new(None) };
static CHANNEL: OnceCell<Option<BroadcastChannel>> = const { OnceCell::new() };
}

/// From now on, records last only as long as the page, and those that the device keeps are neither read nor changed.
pub fn set_records_apart() {
    SET_APART.with_borrow_mut(|entries| _ = entries.get_or_insert_default());
}

pub fn are_records_apart() -> bool {
    SET_APART.with_borrow(Option::is_some)
}

/// `None` if such keys are in the device's storage.
fn entries_apart(prefix: &str) -> Option<BTreeMap<String, JsValue>> {
    let mut entries = SET_APART.with_borrow(Clone::clone).filter(|_| !prefix.starts_with(LESSON))?;
    entries.retain(|key, _| key.starts_with(prefix));
    Some(entries)
}

fn channel() -> Option<BroadcastChannel> {
    CHANNEL.with(|cell| cell.get_or_init(|| BroadcastChannel::new(NAME).ok()).clone())
}

fn earlier_storage() -> Option<Storage> {
    window().local_storage().ok()?.filter(|_| !are_records_apart())
}

fn earlier_entries() -> Vec<(String, JsValue)> {
    let Some(storage) = earlier_storage() else { return Vec::new() };
    let entry = |place: u32| {
        let key = storage.key(place).ok()??;
        Some((key.strip_prefix(EARLIER_PREFIX)?.to_owned(), storage.get_item(&key).ok()??.into()))
    };
    (0..storage.length().unwrap_or(0)).filter_map(entry).collect()
}

/// Once it is open, nothing here waits for it, so changes are made in the order in which they were asked for.
async fn database() -> Result<Rc<Database>, StorageFailure> {
    if let Some(open) = DATABASE.with_borrow(Clone::clone) {
        return Ok(open);
    }
    let open = async {
        let mut request = Factory::new()?.open(NAME, Some(1))?;
        request.on_upgrade_needed(|event| {
            _ = event.database().and_then(|new| new.create_object_store(STORE, ObjectStoreParams::new()))
        });
        request.await
    };
    let database = Rc::new(open.await.map_err(|_| StorageFailure::Blocked)?);
    Ok(DATABASE.with_borrow_mut(|kept| kept.get_or_insert(database).clone()))
}

fn starting_with(prefix: &str) -> Result<Query, idb::Error> {
    Ok(KeyRange::bound(&prefix.into(), &format!("{prefix}\u{ffff}").into(), None, None)?.into())
}

/// Every key that starts so, in order.
pub async fn keys(prefix: &str) -> Vec<String> {
    if let Some(entries) = entries_apart(prefix) {
        return entries.into_keys().collect();
    }
    let read = async {
        let transaction = database().await.ok()?.transaction(&[STORE], TransactionMode::ReadOnly).ok()?;
        transaction.object_store(STORE).ok()?.get_all_keys(starting_with(prefix).ok(), None).ok()?.await.ok()
    };
    let stored = read.await.unwrap_or_default().into_iter().filter_map(|key| key.as_string());
    stored
        .chain(earlier_entries().into_iter().map(|(key, _)| key).filter(|key| key.starts_with(prefix)))
        .collect()
}

/// Every entry whose key starts so, and whether the database could be read. What an earlier release kept is moved
/// there first, and is given even if it could not be.
pub async fn read_all(prefix: &str) -> (BTreeMap<String, JsValue>, Result<(), StorageFailure>) {
    if let Some(entries) = entries_apart(prefix) {
        return (entries, Ok(()));
    }
    let moves: Vec<Change> = earlier_entries().into_iter().map(|(key, text)| (key, Some(text))).collect();
    _ = write(moves).await;
    let read = async |database: Rc<Database>| {
        let store = database.transaction(&[STORE], TransactionMode::ReadOnly)?.object_store(STORE)?;
        let (keys, values) = (
            store.get_all_keys(Some(starting_with(prefix)?), None)?,
            store.get_all(Some(starting_with(prefix)?), None)?,
        );
        let (keys, values) = futures::future::try_join(keys.into_future(), values.into_future()).await?;
        Ok::<_, idb::Error>(
            keys.iter().map(|key| key.as_string().unwrap_or_default()).zip(values).collect::<Vec<_>>(),
        )
    };
    let stored = async { read(database().await?).await.map_err(|_| StorageFailure::Blocked) }.await;
    let outcome = stored.as_ref().map(drop).map_err(|failure| *failure);
    let unmoved = earlier_entries().into_iter().filter(|(key, _)| key.starts_with(prefix));
    (stored.unwrap_or_default().into_iter().chain(unmoved).collect(), outcome)
}

/// Makes all of the changes or none, and tells other tabs.
pub async fn write(changes: Vec<Change>) -> Result<(), StorageFailure> {
    let forget_earlier = |key: &String| {
        _ = earlier_storage().map(|storage| storage.remove_item(&format!("{EARLIER_PREFIX}{key}")))
    };
    if changes.is_empty() {
        return Ok(());
    } else if are_records_apart() && !changes[0].0.starts_with(LESSON) {
        SET_APART.with_borrow_mut(|entries| {
            let entries = entries.get_or_insert_default();
            for (key, value) in changes {
                entries.remove(&key);
                entries.extend(value.map(|value| (key, value)));
            }
        });
        return Ok(());
    } else if changes.iter().all(|(_, value)| value.is_none()) {
        changes.iter().for_each(|(key, _)| forget_earlier(key));
    }
    let transaction = database()
        .await?
        .transaction(&[STORE], TransactionMode::ReadWrite)
        .map_err(|_| StorageFailure::Blocked)?;
    let change = |(key, value): &Change| {
        let (store, key) = (transaction.object_store(STORE)?, JsValue::from(key));
        match value {
            Some(value) => store.put(value, Some(&key)).map(drop),
            None => store.delete(Query::Key(key)).map(drop),
        }
    };
    let is_asked = changes.iter().try_for_each(change).is_ok();
    // Committing at once lets a change outlast a page that is closed straight afterwards.
    let Ok(ending) = (if is_asked { transaction.commit() } else { transaction.abort() }) else {
        return Err(StorageFailure::Full);
    };
    if !ending.await.is_ok_and(|result| result.is_committed()) {
        return Err(StorageFailure::Full);
    }
    changes.iter().for_each(|(key, _)| forget_earlier(key));
    let keys: Vec<&str> = changes.iter().map(|(key, _)| key.as_str()).collect();
    _ = channel().map(|channel| channel.post_message(&keys.join("\n").into()));
    Ok(())
}

pub async fn remove_all(prefix: &str) -> Result<(), StorageFailure> {
    write(keys(prefix).await.into_iter().map(|key| (key, None)).collect()).await
}

/// For as long as the page lasts, calls `listener` when another tab has changed a key that starts with one of these.
pub fn on_change(prefixes: &'static [&str], listener: impl Fn() + 'static) {
    let hear = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let keys = event.data().as_string().unwrap_or_default();
        if keys.lines().any(|key| prefixes.iter().any(|prefix| key.starts_with(prefix))) {
            listener();
        }
    });
    _ = channel().map(|channel| {
        channel.add_event_listener_with_callback("message", hear.into_js_value().unchecked_ref())
    });
}

/// Keys sort by age, and two tabs never make the same one.
pub fn new_key(prefix: &str) -> String {
    thread_local! {
        static LATEST: RefCell<u64> = const { RefCell::new(0) };
    }
    let time = LATEST.with_borrow_mut(|latest| {
        *latest = (*latest + 1).max(js_sys::Date::now() as u64);
        *latest
    });
    format!("{prefix}{time:015}-{:08x}", getrandom::u32().unwrap_or(0))
}
