//! The page inside someone else's. `docs/embedding.md` describes the address and the messages, and
//! `www/scripts/embedded.ts` passes the messages to and fro.

use leptos::prelude::*;
use lf_core::{Results, Scenario};
use lf_course::parts::Parts;
use lf_ui::{say, words};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::browser::{mark_page, query};
use crate::state::App;
use crate::{files, work};

pub fn is_embedded() -> bool {
    query("embed").is_some()
}

/// Shows only the parts that the address asks for.
pub fn restrict_as_asked(app: App) {
    if is_embedded() {
        mark_page("data-embedded", "");
        let parts = Parts::new(query("show").as_deref(), &query("lock").unwrap_or_default());
        if let Some(name) = parts.unknown() {
            app.tell(say!("unknown-part", name = name));
        }
        app.parts.set(parts);
    }
}

#[derive(Serialize)]
#[serde(tag = "type")]
enum ToHost<'a> {
    #[serde(rename = "lf-explorer:results")]
    Results { scenario: &'a Scenario, results: &'a Results, finding: String },
    #[serde(rename = "lf-explorer:error")]
    Error { message: String },
}

/// What the script may ask of the page on behalf of its host.
#[wasm_bindgen]
pub struct Page(App);

impl From<App> for Page {
    fn from(app: App) -> Self {
        Self(app)
    }
}

#[wasm_bindgen]
impl Page {
    pub fn open_from_host(&self, json: &str) {
        self.0.end_lesson();
        self.0.try_out(&say!("source-host"), files::parse(json.as_bytes()));
    }

    /// The message, as JSON, that gives the error on show or else the results. There is none during a run.
    pub fn message_for_host(&self) -> Option<String> {
        let json = |message: ToHost| serde_json::to_string(&message).ok();
        if let Some(message) = self.0.error() {
            return json(ToHost::Error { message });
        }
        let (scenario, results) = (&self.0.scenario(), &work::results()?);
        json(ToHost::Results { scenario, results, finding: words().finding(scenario, &results.strategies) })
    }
}
