//! What there is to look up: the manual, the other models, the papers' examples, the life cycle and the glossary.

use js_sys::{Array, JsString, Object};
use leptos::prelude::*;
use lf_ui::{Select, button, say};

use crate::examples;
use crate::state::{App, View};
use crate::views::situations;

/// Each name in braces is a message.
const PICTURE: &str = include_str!("../../../../../www/life-cycle.svg");
const STAGES: [&str; 5] = ["worms", "mf", "uptake", "larvae", "bite"];
const MEASURES: [&str; 3] = ["drugs", "nets", "larval"];
const TERMS: [&str; 21] = [
    "pre-tas",
    "adult-surveys",
    "validation",
    "risk",
    "firm",
    "surveillance",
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

pub fn reference(app: App) -> AnyView {
    let title = |name: &str| say!(format!("examples.{name}"));
    let named = examples::of_papers().iter().map(|example| (example.name.into(), title(example.name)));
    let open = move |place: usize| {
        if let Some(example) = place.checked_sub(1).map(|place| &examples::of_papers()[place]) {
            situations::show_scenario(
                app,
                &say!("quoted", text = title(example.name)),
                Ok(example.scenario()),
            );
        }
    };
    let papers = Select::new(
        "paper",
        [(String::new(), say!("learn-papers"))].into_iter().chain(named).collect(),
        "",
        open,
    );
    let entry = |control: AnyView, help: &str| view! { <li>{control} <small>{say!(help)}</small></li> };
    let link = |view: View| button(say!(format!("view.{}", view.name())), "", move || app.go_to(view));
    view! {
        <section>
            <h2>{say!("learn-further")}</h2>
            <ul class="further">
                {entry(link(View::Manual), "learn-further.manual")}
                {entry(link(View::Models), "learn-further.models")}
                {entry(papers.with_hidden_label(say!("learn-papers")), "learn-further.papers")}
            </ul>
        </section>
        {life_cycle()}
        {glossary(&app.language.get())}
    }
    .into_any()
}

fn life_cycle() -> AnyView {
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

fn glossary(language: &str) -> AnyView {
    let mut terms = TERMS.map(|name| (say!(format!("term-{name}")), say!(format!("term-{name}.meaning"))));
    let locales = Array::of1(&language.into());
    terms.sort_by(|(first, _), (second, _)| {
        JsString::from(first.as_str()).locale_compare(second, &locales, &Object::new()).cmp(&0)
    });
    let entry = |(term, meaning): (String, String)| view! { <div><dt>{term}</dt> <dd>{meaning}</dd></div> };
    view! { <section><h2>{say!("glossary-title")}</h2> <dl>{terms.into_iter().map(entry).collect_view()}</dl></section> }.into_any()
}
