//! The places that the lessons' script fills.

use leptos::html::Div;
use leptos::prelude::*;

use crate::host::host;

pub fn slot(name: &'static str, class: &'static str) -> AnyView {
    let node = NodeRef::<Div>::new();
    node.on_load(|slot| host().fill(&slot));
    view! { <div node_ref=node class=class data-slot=name role=(name == "list").then_some("main")></div> }
        .into_any()
}
