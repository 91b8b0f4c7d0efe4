//! The page and, in [`worker`], its workers: one module, downloaded once.
//!
//! Data flows one way: controls change the [`state::App`]'s scenario,
//! [`work`] has it simulated, and [`views`] show what comes back.

mod address;
mod browser;
mod chart;
mod controls;
mod examples;
mod files;
mod link;
mod naming;
mod state;
mod views;
mod words;
mod work;
mod worker;

use js_sys::Function;
use wasm_bindgen::prelude::*;

/// `spawn_worker` takes a cache size in bytes and returns a new worker.
/// `on_crash` tells the user that the page has stopped.
///
/// The workers are set going first, and simulate while the views are built.
#[wasm_bindgen]
pub async fn start(spawn_worker: Function, workers: usize, ignored_worker_count: bool, on_crash: Function) {
    browser::on_panic(on_crash);
    let app = state::App::new();
    work::start(app, spawn_worker, workers);
    address::open(app).await;
    if ignored_worker_count {
        app.tell(words::say!("bad-worker-count"), None);
    }
    leptos::mount::mount_to_body(move || {
        leptos::context::provide_context(app);
        address::follow(app);
        views::page(app)
    });
}
