//! What is on the page.

mod about;
mod answers;
mod by_age;
mod calendar;
mod compare;
mod costs;
mod district;
mod goal;
mod header;
mod heat_map;
mod main_chart;
mod messages;
mod missed;
mod setting;
mod slot;
mod stopping;
mod strategies;
mod strategy_details;
mod table;

use leptos::prelude::*;

use crate::controls::{paragraph, when};
use crate::host::host;
use crate::state::{App, View};
use crate::words::say;

pub fn page(app: App) -> AnyView {
    for event in ["pointerup", "pointercancel"] {
        window_event_listener_untyped(event, move |_| {
            if app.is_dragging.get_untracked() {
                app.is_dragging.set(false);
            }
        });
    }
    let state = Memo::new(move |_| {
        (app.view.get(), app.is_in_lesson(), app.message.get(), app.shown.read().status.clone())
    });
    Effect::new(move || {
        state.with(|_| app.read(|_| host().changed()));
    });
    // Each language builds the views afresh.
    (move || {
        app.language.track();
        untrack(|| views(app))
    })
    .into_any()
}

fn views(app: App) -> AnyView {
    let is_shown = move |view: View| app.view.get() == view && !app.is_in_lesson();
    let is_translated = app.language.get() != "en";
    vec![
        header::header(app),
        when(move || is_shown(View::Compare) || app.is_in_lesson(), move || compare::compare(app)),
        when(move || is_shown(View::Goal), move || goal::goal(app)),
        when(move || is_shown(View::Data), || slot::slot("data", "analysis")),
        when(move || is_shown(View::Models), || slot::slot("models", "analysis")),
        when(move || is_shown(View::Lessons), || slot::slot("list", "lessons")),
        when(move || is_translated, || paragraph("translated", || say!("machine-translated"))),
        messages::messages(app),
    ]
    .into_any()
}
