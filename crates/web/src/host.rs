//! What the page asks of the script that started it. `www/scripts/page.ts` is the other half.

use std::cell::OnceCell;

use wasm_bindgen::prelude::*;
use web_sys::{Element, Worker};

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

    /// The scenario that a downloaded copy of the page opens with.
    #[wasm_bindgen(method, getter)]
    pub fn opening(this: &Host) -> Option<String>;

    #[wasm_bindgen(method, catch, js_name = spawnWorker)]
    pub fn spawn_worker(this: &Host, cache_bytes: usize, for_any_model: bool) -> Result<Worker, JsValue>;

    /// Whether workers are waiting for their module.
    #[wasm_bindgen(method, js_name = isDownloading)]
    pub fn is_downloading(this: &Host) -> bool;

    /// Tells the user that the page has stopped.
    #[wasm_bindgen(method)]
    pub fn crashed(this: &Host);

    #[wasm_bindgen(method)]
    pub fn changed(this: &Host);

    #[wasm_bindgen(method, js_name = chooseLanguage)]
    pub fn choose_language(this: &Host, language: &str);

    #[wasm_bindgen(method, js_name = openExport)]
    pub fn open_export(this: &Host);

    /// Fills a place left for lessons, or for a view that loads on demand.
    #[wasm_bindgen(method)]
    pub fn fill(this: &Host, slot: &Element);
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
