//! The places that scripts fill on demand: lessons, and the views Your data and Models.

use leptos::html::Div;
use leptos::prelude::*;

use crate::host::host;

pub fn slot(name: &'static str, class: &'static str) -> AnyView {
    let node = NodeRef::<Div>::new();
    node.on_load(|slot| host().fill(&slot));
    view! { <div node_ref=node class=class data-slot=name role=(!name.starts_with("lesson")).then_some("main")></div> }
        .into_any()
}
