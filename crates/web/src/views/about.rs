//! What the model is for, and what it assumes.

use leptos::prelude::*;

use crate::controls::disclosure;
use crate::words::say;

const ASSUMPTIONS: [&str; 7] = ["model", "community", "bites", "drugs", "nets", "uncertainty", "privacy"];

pub fn about() -> AnyView {
    let assumptions = || {
        let items = ASSUMPTIONS.map(|name| view! { <li>{say!(format!("assumptions.{name}"))}</li> });
        view! { <ul class="prose">{items}</ul> }.into_any()
    };
    view! {
        {disclosure(say!("assumptions"), assumptions)}
        <p class="caveat">{say!("caveat")}</p>
    }
    .into_any()
}
