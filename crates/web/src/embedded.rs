//! The page inside someone else's. `docs/embedding.md` describes the address and the messages, and
//! `www/scripts/embedded.ts` passes the messages to and fro.

use leptos::prelude::*;
use lf_core::{Results, Scenario};
use lf_course::parts::Parts;
use lf_ui::{say, words};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::browser::{mark_page, query};
use crate::state::{App, View};
use crate::views::given_records::{self, Source};
use crate::{files, work};

pub fn is_embedded() -> bool {
    query("embed").is_some()
}

/// Those that the address asks for.
pub fn parts_as_asked() -> Parts {
    if is_embedded() {
        Parts::new(query("show").as_deref(), &query("lock").unwrap_or_default())
    } else {
        Parts::default()
    }
}

pub fn restrict_as_asked(app: App) {
    if is_embedded() {
        mark_page("data-embedded", "");
        let parts = parts_as_asked();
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
    #[serde(rename = "lf-explorer:finding")]
    Finding { finding: String },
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
        let (app, scenario) = (self.0, files::parse(json.as_bytes()));
        if scenario.is_ok() && !matches!(app.view.get_untracked(), View::Goal | View::Models) {
            app.arrive_at(View::Compare.into());
        }
        app.try_out(&say!("source-host"), scenario);
    }

    /// Takes the text of a saved district or country.
    pub fn open_records_from_host(&self, json: &str) {
        given_records::open(self.0, Source::Host(json.into()));
    }

    /// The message, as JSON, that gives the error on show or else the results. There is none during a run.
    pub fn message_for_host(&self) -> Option<String> {
        let json = |message: ToHost| serde_json::to_string(&message).ok();
        if let Some(message) = self.0.error() {
            return json(ToHost::Error { message });
        }
        let (app, view) = (self.0, self.0.view.get_untracked());
        if view.shows_records() {
            return json(ToHost::Finding { finding: app.exhibit()?.finding });
        }
        let (scenario, results) = (&app.scenario(), &work::results()?);
        let finding = match view {
            View::Goal | View::Models => app.exhibit()?.finding,
            _ => words().finding(scenario, &results.strategies),
        };
        json(ToHost::Results { scenario, results, finding })
    }
}
