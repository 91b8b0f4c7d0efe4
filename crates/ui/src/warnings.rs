//! Warnings, of which only the first few stand in the reader's way.

use leptos::prelude::*;

use crate::{each, paragraph, say, when};

/// The first `room` of them are shown, and the others are folded away.
pub fn warnings(mut texts: Vec<String>, room: usize, is_serious: bool) -> AnyView {
    let others = texts.split_off(room.min(texts.len()));
    let class = if is_serious { "warning serious" } else { "warning" };
    let shown = texts.into_iter().map(|text| view! { <p class=class>{text}</p> }).collect_view();
    (shown, folded_notes(Signal::stored(others))).into_any()
}

/// It stays open while its notes change.
pub fn folded_notes(texts: Signal<Vec<String>>) -> AnyView {
    let count = move || texts.read().len();
    let note =
        move |place: usize| paragraph("note", move || texts.read().get(place).cloned().unwrap_or_default());
    when(
        move || count() > 0,
        move || {
            view! { <details class="notes result"><summary>{move || say!("more-notes", count = count())}</summary> {each(count, note)}</details> }.into_any()
        },
    )
}
