//! What is on the page.

mod about;
mod answers;
mod by_age;
mod calendar;
mod compare;
mod costs;
mod country;
mod data;
mod decision;
mod disease;
mod district;
mod export;
pub mod given_records;
mod goal;
mod goal_year;
mod header;
mod heat_map;
mod lessons;
mod main_chart;
mod manual;
mod messages;
mod missed;
mod models;
mod on_demand;
mod outreach;
mod printing;
mod ranking_check;
mod result_details;
mod results_panel;
mod setting;
mod setting_details;
mod situations;
mod small_chart;
mod stopping;
mod strategies;
mod strategy_details;
mod table;
mod undo;
mod warnings;

use leptos::prelude::*;
use lf_ui::{button, paragraph, rebuilt, say, when};
use web_sys::HtmlInputElement;

use crate::address;
use crate::embedded::is_embedded;
use crate::files::DOWNLOAD_EVENT;
use crate::host::host;
use crate::state::{App, Destination, View};

pub fn page(app: App) -> AnyView {
    window_event_listener_untyped("pointerdown", move |event| {
        app.set_dragging(event_target::<HtmlInputElement>(&event).matches("[type=range]") == Ok(true));
    });
    for event in ["pointerup", "pointercancel"] {
        window_event_listener_untyped(event, move |_| app.set_dragging(false));
    }
    undo::follow_keyboard(app);
    window_event_listener_untyped(DOWNLOAD_EVENT, move |_| {
        if host().may_block_downloads() {
            app.tell(say!("download-may-be-blocked", link = untrack(|| address::link_to_comparison(app))));
        }
    });
    let state = Memo::new(move |_| {
        (app.view.get(), app.is_in_lesson(), app.message.get(), app.results.read().status.clone())
    });
    Effect::new(move || {
        state.with(|_| app.read(|_| host().changed()));
    });
    on_demand::follow_lessons(app);
    given_records::open_any_named(app);
    rebuilt(move || app.language.track(), move || views(app))
}

fn views(app: App) -> AnyView {
    let is_shown = move |view: View| app.view.get() == view && !app.is_in_lesson();
    let is_translated = app.language.get() != "en";
    vec![
        header::header(app),
        header::way_back(app),
        when(move || is_shown(View::Compare) || app.is_in_lesson(), move || compare::compare(app)),
        when(move || is_shown(View::Goal), move || on_demand::goal_view(app)),
        when(move || is_shown(View::District), move || on_demand::analysis(app, View::District)),
        when(move || is_shown(View::Country), move || on_demand::country_view(app)),
        when(move || is_shown(View::Models), move || on_demand::analysis(app, View::Models)),
        when(move || is_shown(View::Learn), move || on_demand::extra(app, |extras| extras.learn, "lessons")),
        when(
            move || is_shown(View::Manual),
            move || on_demand::extra(app, |extras| extras.manual, "lessons"),
        ),
        when(move || is_translated, || paragraph("translated", || say!("machine-translated"))),
        messages::messages(app),
        when(|| !is_embedded(), move || link_to_manual(app)),
        when(move || app.is_exporting.get(), move || on_demand::extra(app, |extras| extras.export, "")),
        when(is_embedded, move || link_to_full_page(app)),
    ]
    .into_any()
}

/// It opens at the page about the view that the user is in.
fn link_to_manual(app: App) -> AnyView {
    let open = move || {
        let page = match app.view.get_untracked() {
            View::District => "guide/district",
            View::Country => "country",
            View::Learn => "trainers",
            View::Models => "models",
            _ => "guide",
        };
        app.go_to(Destination { manual_page: page.into(), ..View::Manual.into() });
    };
    when(
        move || app.view.get() != View::Manual,
        move || view! { <footer>{button(say!("view.manual"), "link", open)}</footer> }.into_any(),
    )
}

fn link_to_full_page(app: App) -> AnyView {
    // A link takes time to write, so it waits until a drag is over.
    let link = Memo::new(move |held: Option<&String>| {
        let is_dragging = app.is_dragging.get();
        held.filter(|_| is_dragging).cloned().unwrap_or_else(|| address::link_to_view(app))
    });
    view! { <footer><a target="_blank" href=move || link.get()>{say!("open-in-full")}</a></footer> }
        .into_any()
}
