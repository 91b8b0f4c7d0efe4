//! What the page asks of the script that started it. `www/scripts/page.ts` is the other half.

use std::cell::OnceCell;

use js_sys::{Promise, Uint8Array};
use lf_single_file::Preset;
use lf_ui::say;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Worker;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method, getter)]
    pub fn workers(this: &Host) -> usize;

    #[wasm_bindgen(method, getter = ignoredWorkerCount)]
    pub fn ignored_worker_count(this: &Host) -> bool;

    #[wasm_bindgen(method, getter)]
    pub fn language(this: &Host) -> String;

    /// The catalogue, in that language.
    #[wasm_bindgen(method, getter)]
    pub fn messages(this: &Host) -> String;

    /// The JSON of a [`Preset`], which only a downloaded copy of the page has.
    #[wasm_bindgen(method, getter = preset)]
    fn preset_json(this: &Host) -> Option<String>;

    /// The page's own address, without anything that says what it shows. It is empty for a file on disk that knows of no site.
    #[wasm_bindgen(method, getter)]
    pub fn home(this: &Host) -> String;

    /// It differs between any two releases.
    #[wasm_bindgen(method, getter)]
    pub fn release(this: &Host) -> String;

    /// Promises the bytes of a file in the release.
    #[wasm_bindgen(method)]
    fn bytes(this: &Host, name: &str) -> Promise;

    #[wasm_bindgen(method, catch, js_name = spawnWorker)]
    pub fn spawn_worker(this: &Host) -> Result<Worker, JsValue>;

    /// Whether a part of the WebAssembly module is on its way.
    #[wasm_bindgen(method, js_name = isDownloading)]
    pub fn is_downloading(this: &Host) -> bool;

    /// Tells the user that the page has stopped.
    #[wasm_bindgen(method)]
    pub fn crashed(this: &Host);

    /// The user's scenario, which the script offers back if the page stops.
    #[wasm_bindgen(method)]
    pub fn keep(this: &Host, json: &str);

    /// Whether the page is in a frame that may forbid downloads. A browser gives no sign when it blocks one.
    #[wasm_bindgen(method, getter = mayBlockDownloads)]
    pub fn may_block_downloads(this: &Host) -> bool;

    /// The scenario, the view or the state of the results has changed.
    #[wasm_bindgen(method)]
    pub fn changed(this: &Host);

    /// Whom a course player says that the learner is. It is empty outside a course.
    #[wasm_bindgen(method, getter)]
    pub fn learner(this: &Host) -> String;

    /// The score is out of 100. A lesson with no answers has none.
    #[wasm_bindgen(method, js_name = lessonCompleted)]
    pub fn lesson_completed(this: &Host, score: Option<f64>);
}

/// A file of the release could not be had.
pub struct DownloadFailed;

impl From<wasm_split_helpers::SplitLoaderError> for DownloadFailed {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        Self
    }
}

impl From<DownloadFailed> for String {
    fn from(_: DownloadFailed) -> Self {
        say!("download-failed")
    }
}

/// A file of the release. The download starts at once, and not only when this is awaited.
pub fn asset(name: &str) -> impl Future<Output = Result<Vec<u8>, DownloadFailed>> + use<> {
    let arriving = JsFuture::from(host().bytes(name));
    async { Ok(arriving.await.map_err(|_| DownloadFailed)?.unchecked_into::<Uint8Array>().to_vec()) }
}

pub fn text_asset(name: &str) -> impl Future<Output = Result<String, DownloadFailed>> + use<> {
    let arriving = asset(name);
    async { String::from_utf8(arriving.await?).map_err(|_| DownloadFailed) }
}

/// What a downloaded copy of the page opens with.
pub fn preset() -> Preset {
    host().preset_json().and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
}

thread_local! {
    static HOST: OnceCell<Host> = const { OnceCell::new() };
}

pub fn connect(script: Host) {
    let _ = HOST.with(|cell| cell.set(script));
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        host().crashed();
    }));
}

pub fn host() -> Host {
    HOST.with(|cell| cell.get().cloned()).expect("the page connects before it does anything else")
}
