//! The table that a manager decides on, and the two choices that shape it.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::results::Summary;
use lf_core::scenario::MAX_STRATEGIES;
use lf_ui::{button, rebuilt, say, tick_box, when, words};

use super::table::table;
use crate::controls::Choice;
use crate::embedded::is_embedded;
use crate::parts::part;
use crate::state::{App, View};

pub fn decision(app: App, summaries: Memo<Vec<Summary>>) -> AnyView {
    let rows = Signal::derive(move || {
        app.read(|scenario| words().decision(scenario, &summaries.read(), Some(app.reference())))
    });
    let caption =
        Signal::derive(move || app.read(|scenario| words().decision_caption(scenario, &summaries.read())));
    let count = Memo::new(move |_| app.read(|scenario| scenario.strategies.len()));
    let has_surveys = move || app.read(|scenario| scenario.model.has_surveys());
    let choices = vec![
        when(
            move || count.get() > 1,
            move || rebuilt(move || _ = count.get(), move || reference_list(app, count.get())),
        ),
        when(has_surveys, move || part(app, "more", move || stop_all_by_surveys(app))),
        when(
            move || !is_embedded() && !app.is_in_lesson(),
            move || button(say!("find-cheapest"), "link to-goal", move || app.go_to(View::Goal)),
        ),
    ];
    view! { <div class="decision"><div class="choices">{choices}</div> {table(app, rows, caption)}</div> }
        .into_any()
}

fn reference_list(app: App, count: usize) -> AnyView {
    const LETTERS: [&str; MAX_STRATEGIES] = ["A", "B", "C", "D", "E", "F", "G", "H"];
    let choose = move |chosen: &str| {
        app.reference.set(LETTERS.iter().position(|letter| *letter == chosen).unwrap_or(0));
        Ok(())
    };
    Choice::new("reference", LETTERS[..count].into(), move || LETTERS[app.reference()], choose).list()
}

fn stop_all_by_surveys(app: App) -> AnyView {
    let is_ticked = Signal::derive(move || app.read(Scenario::place_stops_by_surveys));
    let set = move |is_ticked: bool| {
        app.report_refusal(app.edit(|scenario| scenario.set_stopping_of_place(is_ticked)))
    };
    tick_box(say!("stop-all-by-surveys"), is_ticked, Box::new(set))
}
