//! The page and its workers. They are compiled as one WebAssembly module, from which the build cuts the
//! functions marked `#[wasm_split]`, with all that only they use, into parts that are downloaded on demand.
//!
//! Controls change the scenario in [`state::App`]. [`work`] follows that state, has the scenario simulated
//! by [`workers`], and writes the results back for the [`views`] to show.

mod address;
mod browser;
mod controls;
mod embedded;
mod examples;
mod files;
mod host;
mod language;
mod limits;
mod naming;
mod navigation;
mod parts;
mod state;
mod storage;
mod views;
mod work;
mod workers;

use leptos::prelude::*;
use lf_ui::say;
use wasm_bindgen::prelude::*;

/// The workers are set going first, and simulate while the views are built.
#[wasm_bindgen]
pub async fn start_page(script: host::Host) -> embedded::Page {
    host::connect(script.clone());
    language::begin(script.language(), script.messages());
    let app = state::App::new(script.language());
    address::open(app).await;
    work::start(app, script.workers());
    if script.ignored_worker_count() {
        app.tell(say!("bad-worker-count"));
    }
    embedded::restrict_as_asked(app);
    mount_to_body(move || {
        provide_context(app);
        navigation::follow(app);
        views::page(app)
    });
    app.into()
}
