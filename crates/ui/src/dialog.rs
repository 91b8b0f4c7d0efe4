//! A modal dialog.

use leptos::html::Dialog;
use leptos::prelude::*;

use crate::{button, say};

/// It is open for as long as it is on the page. `closed` is called when the user closes it, and should remove it.
pub fn dialog(class: &'static str, title: String, content: AnyView, closed: impl Fn() + 'static) -> AnyView {
    let node = NodeRef::<Dialog>::new();
    node.on_load(|dialog| _ = dialog.show_modal());
    let close = move || node.try_get_untracked().flatten().iter().for_each(|dialog| dialog.close());
    // Closing it before it is removed gives the focus back to where it was.
    on_cleanup(close);
    let close_unless_removed = move |_| {
        if node.try_get_untracked().is_some() {
            closed();
        }
    };
    view! {
        <dialog node_ref=node class=class aria-label=title.clone() on:close=close_unless_removed>
            <div class="dialog-head"><h2>{title.clone()}</h2> {button(say!("dismiss"), "", close)}</div>
            {content}
        </dialog>
    }
    .into_any()
}
