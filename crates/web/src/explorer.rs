//! What the page's scripts may ask of it, for embedding, export, lessons and the views that load on demand.
//! Structured answers are JSON; `www/scripts/extras/outcome.ts` has their types.

use js_sys::{Array, Object};
use leptos::prelude::*;
use lf_core::parameter::{self, Parameter};
use lf_core::programme::Measure;
use lf_core::scenario::{Drug, DrugEffect, MAX_STRATEGIES, Mda};
use lf_core::{Results, Scenario};
use lf_wording::{Argument, Table};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::chart::{Axes, Surface, css_colour, css_dash, draw_trajectories, highest_value, look};
use crate::parts::Parts;
use crate::state::{App, View};
use crate::words::{self, say, words};
use crate::work::{self, Status};
use crate::{address, files, naming};

#[wasm_bindgen]
pub struct Explorer(App);

#[derive(Serialize)]
struct Outcome {
    finding: String,
    comparison: Table,
    caption: String,
    stopping: Table,
    /// For the pre-TAS and the TAS: a table, and its caption.
    passing: Vec<(Table, String)>,
    /// The fit's, which the notes also begin with.
    warnings: Vec<String>,
    rules: String,
    notes: Vec<String>,
    assumptions: Vec<String>,
    drugs: Vec<DrugUsed>,
    /// The text of its file.
    scenario: String,
    results: Results,
}

#[derive(Serialize)]
struct DrugUsed {
    drug: Drug,
    min_age: u32,
    effect: DrugEffect,
}

fn drugs_used(scenario: &Scenario) -> Vec<DrugUsed> {
    let strategies = scenario.strategies.iter().map(|strategy| &strategy.interventions);
    let parts = [&scenario.earlier.interventions, &scenario.history].into_iter().chain(strategies);
    let used = |mda: &Mda| DrugUsed {
        drug: mda.drug,
        min_age: mda.eligible_from_age(),
        effect: scenario.effect_of(mda.drug),
    };
    parts.flat_map(|part| &part.mda).filter(|_| scenario.model.has_drugs()).map(used).collect()
}

#[derive(Serialize)]
struct Chart {
    measure: Measure,
    key: String,
    markup: String,
    looks: Vec<(String, String)>,
}

/// Each strategy's colour and dashes, as CSS.
fn looks(strategies: usize) -> Vec<(String, String)> {
    (0..strategies).map(look).map(|look| (css_colour(look.colour.into()), css_dash(look.dash))).collect()
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

impl From<App> for Explorer {
    fn from(app: App) -> Self {
        Self(app)
    }
}

#[wasm_bindgen]
impl Explorer {
    pub fn say(&self, id: &str, values: &Object) -> String {
        let entries: Vec<(String, JsValue)> = Object::entries(values)
            .iter()
            .map(<Array>::unchecked_from_js)
            .map(|entry| (entry.get(0).as_string().unwrap_or_default(), entry.get(1)))
            .collect();
        let argument = |value: &JsValue| value.as_f64().map_or_else(|| value.as_string().into(), Into::into);
        let arguments: Vec<Argument> =
            entries.iter().map(|(name, value)| (name.as_str(), argument(value))).collect();
        words().format(id, &arguments)
    }

    /// Names that described their strategies go on doing so in the new language.
    pub fn set_messages(&self, language: &str, messages: String) {
        let (app, before) = (self.0, words());
        words::set(language, messages);
        if app.language.get_untracked() != language {
            app.report_refusal(app.edit(|scenario| {
                naming::translate(&mut scenario.strategies, |strategy| before.describe(strategy))
            }));
            app.language.set(language.into());
        }
    }

    pub fn report(&self, error: String) {
        self.0.report(error);
    }

    /// The error on show, if there is one.
    pub fn error(&self) -> Option<String> {
        let message = self.0.message.get_untracked().filter(|message| message.is_error);
        message.map(|message| message.text).or_else(|| match &self.0.shown.read_untracked().status {
            Status::Failed(failure) => Some(work::describe(failure)),
            _ => None,
        })
    }

    pub fn scenario(&self) -> String {
        self.0.scenario().to_compact_json()
    }

    /// The part of an address, after the `#`, that opens what the Compare view holds.
    pub fn fragment(&self) -> String {
        untrack(|| address::fragment(self.0))
    }

    pub fn open_from_host(&self, json: &str) {
        self.0.end_lesson();
        self.0.try_out(&say!("source-host"), files::parse(json.as_bytes()));
    }

    /// Shows a scenario in the Compare view. The one that it replaces can be had back.
    pub fn compare(&self, source: &str, json: &str) {
        if self.0.replace(source, files::parse(json.as_bytes())) {
            self.0.view.set(View::Compare);
            work::update();
        }
    }

    pub fn select(&self, strategy: usize) {
        self.0.select(strategy);
    }

    /// Both are lists of parts, with commas between. Without `shown`, the usual parts show.
    pub fn restrict(&self, shown: Option<String>, locked: &str) {
        let parts = Parts::new(shown.as_deref(), locked);
        if let Some(name) = parts.unknown() {
            self.0.tell(say!("unknown-part", name = name), None);
        }
        self.0.parts.set(parts);
    }

    pub fn begin_lesson(&self, json: &str) -> Result<(), String> {
        self.0.begin_lesson(files::parse(json.as_bytes())?)
    }

    pub fn end_lesson(&self) {
        self.0.end_lesson();
    }

    pub fn is_in_lesson(&self) -> bool {
        untrack(|| self.0.is_in_lesson())
    }

    /// The results, with yearly trajectories, once every replicate is in.
    pub fn outcome(&self) -> Option<String> {
        let (scenario, results, words) = (self.0.scenario(), work::results()?, words());
        Some(json(&Outcome {
            finding: words.finding(&scenario, &results.strategies),
            comparison: words.comparison(&scenario, &results.strategies),
            caption: words.comparison_caption(&scenario, scenario.replicates as usize),
            stopping: words.stopping_table(&scenario, &results.strategies),
            passing: [true, false]
                .map(|is_pre_tas| {
                    (
                        words.passing_table(&scenario, &results.strategies, is_pre_tas),
                        words.passing_caption(&scenario, is_pre_tas),
                    )
                })
                .into(),
            warnings: scenario.warnings.iter().map(|&warning| words.warning(warning)).collect(),
            rules: words.rules(&scenario.stopping_rules),
            notes: results.notes.iter().map(|note| words.note(note)).collect(),
            assumptions: words.assumptions_of(&scenario),
            drugs: drugs_used(&scenario),
            scenario: scenario.to_compact_json(),
            results,
        }))
    }

    /// The main chart as SVG.
    pub fn chart(&self, width: f64, height: f64) -> String {
        let curves = self.0.shown.read_untracked().curves.clone();
        let surface = Surface::svg(width, height);
        draw_trajectories(
            &surface,
            &curves,
            untrack(|| self.0.selected()),
            Axes::of(&self.0.scenario(), highest_value(&curves)),
        );
        json(&Chart {
            measure: self.0.measure.get_untracked(),
            key: words().chart_key(&self.0.scenario(), self.0.measure.get_untracked()),
            markup: surface.into_markup(),
            looks: looks(curves.len()),
        })
    }

    pub fn looks(&self) -> String {
        json(&looks(MAX_STRATEGIES))
    }

    pub fn parameters(&self) -> String {
        json(&parameter::ALL)
    }

    /// A parameter's value, with its unit.
    pub fn quantity(&self, id: &str, value: f64) -> Option<String> {
        Parameter::with_id(id).map(|parameter| words().quantity(parameter.unit, value))
    }
}
