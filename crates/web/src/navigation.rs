//! Keeps the address and the page in step, in both directions.
//!
//! Each change of view is an entry in the browser's history. The entries that grew from one opened address share a
//! number, and Back and Forward among them change only the view, so that no work is lost.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::Scenario;

use crate::address::{self, RECORDS};
use crate::browser::{self, query, set_query};
use crate::host::host;
use crate::state::{App, Destination};

/// What the address stands for. It is left as it came until the page differs.
#[derive(PartialEq)]
struct Written {
    destination: Destination,
    /// The scenario and the view's choices, unless the address may be out of date.
    contents: Option<(Scenario, String)>,
}

fn shown(app: App) -> Written {
    Written {
        destination: app.destination(),
        contents: Some((app.own_scenario(), address::view_choices(app))),
    }
}

fn number_of_entry() -> Option<f64> {
    window().history().ok()?.state().ok()?.as_f64()
}

/// Gives the present entry a number, unless it has one.
fn number_entry() -> f64 {
    let number = number_of_entry().unwrap_or_else(|| js_sys::Date::now() + browser::now().fract());
    _ = window().history().and_then(|history| history.replace_state(&number.into(), ""));
    number
}

/// Says whether it was allowed. A frame adds nothing to its host's history.
fn add_entry(address: &str, number: f64) -> bool {
    let is_framed = window().parent().is_ok_and(|parent| parent != Some(window()));
    !is_framed
        && window()
            .history()
            .and_then(|history| history.push_state_with_url(&number.into(), "", Some(address)))
            .is_ok()
}

pub fn follow(app: App) {
    // It is `None` while an address is being opened.
    let written = StoredValue::new(Some(untrack(|| shown(app))));
    let number = StoredValue::new(number_entry());
    let records = StoredValue::new(browser::fragment(RECORDS));
    let is_own_entry = move || number_of_entry() == Some(number.get_value());

    let write = move || {
        let current = untrack(|| shown(app));
        let Some(has_moved) = written.with_value(|written| {
            written
                .as_ref()
                .filter(|written| **written != current)
                .map(|written| written.destination != current.destination)
        }) else {
            return;
        };
        let Some(mut address) = untrack(|| address::of_view(app)) else { return };
        address.extend(records.read_value().iter().map(|records| format!("&{RECORDS}={records}")));
        // Back must not lead to what has just failed to open, as that would lead here again.
        let is_added = has_moved && app.error().is_none() && add_entry(&address, number.get_value());
        if is_added || browser::replace_address(&address) {
            written.set_value(Some(current));
        }
    };
    window_event_listener_untyped("popstate", move |_| {
        if is_own_entry() {
            let (destination, language) = (address::named_destination(), app.language.get_untracked());
            if query("lang").unwrap_or_else(|| host().language()) != language {
                set_query("lang", Some(&language));
            }
            written.set_value(Some(Written { destination: destination.clone(), contents: None }));
            app.is_exporting.set(false);
            app.arrive_at(destination);
            write();
        }
    });
    window_event_listener_untyped("hashchange", move |_| {
        if is_own_entry() {
            return;
        } else if browser::fragment(RECORDS) != records.get_value() {
            // Records that come with an address are never mixed with those of the device.
            return drop(window().location().reload());
        }
        number.set_value(number_entry());
        written.set_value(None);
        spawn_local(async move {
            address::open(app).await;
            written.set_value(Some(untrack(|| shown(app))));
        });
    });
    // Browsers ration changes of address, so a drag writes only when it ends, and a refused write is tried again.
    Effect::new(move || {
        let _ = shown(app);
        if !app.is_dragging.get() {
            host().keep(&untrack(|| app.own_scenario()).to_compact_json());
            write();
            browser::after(10_000.0, move || {
                if !app.is_dragging.get_untracked() {
                    write();
                }
            });
        }
    });
}
