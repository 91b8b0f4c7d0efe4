//! Undo, as a button in the header and from the keyboard.

use leptos::ev::keydown;
use leptos::prelude::*;
use lf_ui::say;
use web_sys::Element;

use crate::state::App;

/// It steps aside while a message has an Undo of its own, so that there is only ever one.
pub fn button(app: App) -> AnyView {
    let is_hidden =
        move || !app.has_undo() || app.message.read().as_ref().is_some_and(|message| message.offers_undo);
    view! {
        <button type="button" class="undo" class:unseen=is_hidden title=say!("undo.help") disabled=move || !app.can_undo() on:click=move |_| app.undo()>
            {say!("undo")}
        </button>
    }
    .into_any()
}

pub fn follow_keyboard(app: App) {
    window_event_listener(keydown, move |event| {
        // A text box has an undo of its own.
        let is_typing =
            event_target::<Element>(&event).matches("input[type=text], textarea, dialog *") == Ok(true);
        if is_typing || !(event.ctrl_key() || event.meta_key()) || !untrack(|| app.has_undo()) {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => app.undo(),
            ("z", true) | ("y", false) => app.redo(),
            _ => return,
        }
        event.prevent_default();
    });
}
