//! What the model assumes.

use leptos::prelude::*;

use crate::controls::disclosure;
use crate::words::say;

const ASSUMPTIONS: [&str; 7] = ["model", "community", "bites", "drugs", "nets", "uncertainty", "privacy"];

pub fn assumptions() -> AnyView {
    let assumptions = || {
        let items = ASSUMPTIONS.map(|name| view! { <li>{say!(format!("assumptions.{name}"))}</li> });
        view! { <ul class="prose">{items}</ul> }.into_any()
    };
    disclosure(say!("assumptions"), assumptions)
}
