//! The brief: a first page that stands alone, and what it rests on overleaf.

use leptos::prelude::*;
use lf_exhibits::{Handout, Section};
use lf_ui::say;

use crate::address;
use crate::host::host;
use crate::state::{App, View};
use crate::views::printing::{printable, printed_blocks, printed_section};

pub fn brief(app: App, Handout { title, front, back, mut assumptions, .. }: Handout) -> AnyView {
    let view = app.view.get();
    if view != View::Models {
        assumptions.push(Section { heading: say!("brief-sources"), lines: vec![say!("brief-sources.text")] });
    }
    // No link holds a district's records.
    let to_reproduce = (!view.shows_records()).then(|| {
        let link = (!host().home().is_empty())
            .then(|| view! { <a href=address::link_to_comparison(app)>{say!("brief-link.open")}</a> });
        view! { <p>{say!("brief-link.text", seed = app.scenario().seed.to_string())} " " {link}</p> }
    });
    let translated = (app.language.get() != "en").then(|| view! { <p>{say!("machine-translated")}</p> });
    let content = view! {
        <div class="front"><h3>{title}</h3> {printed_blocks(&front)} {translated}</div>
        <div class="overleaf">
            <h3>{say!("brief-overleaf")}</h3>
            {printed_blocks(&back)}
            <div class="assumptions">{assumptions.into_iter().map(printed_section).collect_view()}</div>
            {to_reproduce}
        </div>
    };
    printable(if view == View::Country { "national" } else { "" }, content.into_any())
}
