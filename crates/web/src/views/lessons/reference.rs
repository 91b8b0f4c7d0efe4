//! The picture of the life cycle, and the glossary.

use js_sys::{Array, JsString, Object};
use leptos::prelude::*;
use lf_ui::say;

/// Each name in braces is a message.
const PICTURE: &str = include_str!("../../../../../www/life-cycle.svg");
const STAGES: [&str; 5] = ["worms", "mf", "uptake", "larvae", "bite"];
const MEASURES: [&str; 3] = ["drugs", "nets", "larval"];
const TERMS: [&str; 15] = [
    "antigen",
    "baseline",
    "coverage",
    "drugs",
    "importation",
    "k",
    "lf",
    "llin",
    "mda",
    "mf",
    "prevalence",
    "resurgence",
    "community",
    "tas",
    "ratio",
];

pub fn life_cycle() -> AnyView {
    let label = |picture: String, id: &str| picture.replace(&format!("{{{id}}}"), &say!(id));
    let picture = ["cycle-person", "cycle-mosquito"].into_iter().fold(PICTURE.into(), label);
    let list = |message: &'static str, names: &[&str], numbering: &'static str| {
        let items = names.iter().map(|name| view! { <li>{say!(format!("{message}.{name}"))}</li> });
        view! { <h3>{say!(message)}</h3> <ol type=numbering class=message>{items.collect_view()}</ol> }
    };
    view! {
        <section>
            <h2>{say!("cycle-title")}</h2>
            <div class="cycle">
                <div role="img" aria-label=say!("cycle-title") inner_html=picture></div>
                <div>{list("cycle-stage", &STAGES, "1")} {list("cycle-measure", &MEASURES, "a")}</div>
            </div>
        </section>
    }
    .into_any()
}

pub fn glossary(language: &str) -> AnyView {
    let mut terms = TERMS.map(|name| (say!(format!("term-{name}")), say!(format!("term-{name}.meaning"))));
    let locales = Array::of1(&language.into());
    terms.sort_by(|(first, _), (second, _)| {
        JsString::from(first.as_str()).locale_compare(second, &locales, &Object::new()).cmp(&0)
    });
    let entry = |(term, meaning): (String, String)| view! { <div><dt>{term}</dt> <dd>{meaning}</dd></div> };
    view! { <section><h2>{say!("glossary-title")}</h2> <dl>{terms.into_iter().map(entry).collect_view()}</dl></section> }.into_any()
}
