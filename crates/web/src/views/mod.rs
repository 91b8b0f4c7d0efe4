//! What is on the page.

mod about;
mod answers;
mod by_age;
mod calendar;
mod compare;
mod costs;
mod goal;
mod header;
mod heat_map;
mod main_chart;
mod messages;
mod missed;
mod setting;
mod stopping;
mod strategies;
mod strategy_details;
mod table;

use leptos::prelude::*;

use crate::controls::when;
use crate::state::{App, View};

pub fn page(app: App) -> AnyView {
    for event in ["pointerup", "pointercancel"] {
        window_event_listener_untyped(event, move |_| {
            if app.is_dragging.get_untracked() {
                app.is_dragging.set(false);
            }
        });
    }
    view! {
        {header::header(app)}
        {when(move || app.view.get() == View::Compare, move || compare::compare(app))}
        {when(move || app.view.get() == View::Goal, move || goal::goal(app))}
        {messages::messages(app)}
    }
    .into_any()
}
