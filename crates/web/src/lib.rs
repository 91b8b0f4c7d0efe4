//! The page and, in [`worker`], its workers: one module, downloaded once.
//!
//! Data flows one way: controls change the [`state::App`]'s scenario,
//! [`work`] has it simulated, and [`views`] show what comes back.

mod address;
mod browser;
mod chart;
mod controls;
mod examples;
mod explorer;
mod files;
mod host;
mod link;
mod naming;
mod parts;
mod state;
mod views;
mod words;
mod work;
mod worker;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use explorer::Explorer;

/// The workers are set going first, and simulate while the views are built.
#[wasm_bindgen]
pub async fn start(script: host::Host) -> Explorer {
    host::connect(script.clone());
    words::set(&script.language(), script.messages());
    let app = state::App::new(script.language());
    work::start(app, script.workers());
    address::open(app).await;
    if script.ignored_worker_count() {
        app.tell(words::say!("bad-worker-count"), None);
    }
    mount_to_body(move || {
        provide_context(app);
        address::follow(app);
        views::page(app)
    });
    app.into()
}
