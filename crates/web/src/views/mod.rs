//! What is on the page.

mod about;
mod compare;
mod header;
mod main_chart;
mod messages;
mod setting;
mod strategies;
mod strategy_details;
mod table;

use leptos::prelude::*;

use crate::state::App;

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
        {compare::compare(app)}
        {messages::messages(app)}
    }
    .into_any()
}
