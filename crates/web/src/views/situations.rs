//! Examples that a manager recognises. Each opens in the view that answers its question.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::Scenario;
use lf_ui::say;

use super::on_demand;
use crate::examples;
use crate::state::{App, View};

/// The catalogue has `situation-{name}` as each one's title, and its `.story`.
pub const ALL: [&str; 6] =
    ["field", "failed-twice", "switching-to-ida", "year-missed", "after-last-tas", "pacific-island"];

/// In place of the current one, and in a view that shows it.
pub fn show_scenario(app: App, source: &str, scenario: Result<Scenario, String>) {
    if scenario.is_ok() && !matches!(app.view.get_untracked(), View::Goal | View::Models) {
        app.go_to(View::Compare);
    }
    app.replace(source, scenario);
}

pub fn open(app: App, name: &str) {
    let Some(name) = ALL.into_iter().find(|known| *known == name) else { return };
    match examples::situations().iter().find(|example| example.name == name) {
        Some(example) => show_scenario(
            app,
            &say!("quoted", text = say!(format!("situation-{name}"))),
            Ok(example.scenario()),
        ),
        None => spawn_local(async move {
            let opened =
                on_demand::districts_code(app).await.map(|analysis| (analysis.open_situation)(app, name));
            app.report_refusal(opened.map_err(String::from));
        }),
    }
}

pub fn cards(app: App) -> AnyView {
    let card = move |name: &'static str| {
        let id = format!("situation-{name}");
        view! { <li><button type="button" on:click=move |_| open(app, name)><b>{say!(id.as_str())}</b> " " <span>{say!(format!("{id}.story"))}</span></button></li> }
    };
    view! { <ul class="cards">{ALL.map(card)}</ul> }.into_any()
}
