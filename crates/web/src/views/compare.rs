//! The Compare view: controls beside the finding, the chart and the table.

use leptos::html::Div;
use leptos::prelude::*;

use lf_core::scenario::Model;
use lf_course::parts::{OF_SETTING, OF_STRATEGY};
use lf_ui::{button, disclosure, paragraph, say, when, words};

use super::ranking_check::ranking_check;
use super::warnings::Warnings;
use super::{decision, main_chart, on_demand, setting, strategies};
use crate::embedded::is_embedded;
use crate::examples;
use crate::parts::part;
use crate::state::{App, View};

pub fn compare(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.results.read().summaries());
    let finding = Memo::new(move |_| app.read(|scenario| words().finding(scenario, &summaries.read())));
    let warnings = Warnings::new(app, Memo::new(move |_| app.results.read().notes.clone()));
    let is_stale = Memo::new(move |_| app.results.read().is_stale);
    let is_working = Memo::new(move |_| app.results.read().is_working());
    // The introduction explains the terms of a place that has no records.
    let terms = Memo::new(move |_| {
        let is_fitted = app.read(|scenario| scenario.setting.is_fitted());
        if is_fitted {
            words().terms_in(&format!("{} {}", warnings.serious_text(), finding.get()))
        } else {
            String::new()
        }
    });
    let sentence = move || {
        let text = move || {
            Some(finding.get()).filter(|text| !text.is_empty()).unwrap_or_else(|| say!("no-results-yet"))
        };
        view! { <p class="finding result" aria-live="polite" aria-busy=move || is_working.get().to_string()>{text}</p> {paragraph("terms", move || terms.get())} {ranking_check(app)} }.into_any()
    };
    let tables = move || {
        let outcomes =
            disclosure(say!("all-outcomes"), move || on_demand::detail(app, |details| details.outcomes));
        let has_surveys = move || summaries.read().iter().any(|summary| !summary.passing.is_empty());
        let passing = when(has_surveys, move || on_demand::detail(app, |details| details.passing));
        vec![outcomes, passing].into_any()
    };
    let further = move || {
        vec![
            disclosure(say!("more-results"), move || on_demand::detail(app, |details| details.results)),
            when(
                move || app.read(|scenario| scenario.model == Model::Transfil),
                move || disclosure(say!("section-disease"), move || on_demand::disease_table(app)),
            ),
            disclosure(say!("section-assumptions"), move || {
                on_demand::detail(app, |details| details.assumptions)
            }),
        ]
        .into_any()
    };
    let lesson = move |view| when(move || app.is_in_lesson(), move || on_demand::extra(app, view, ""));
    let controls = vec![
        lesson(|extras| extras.lesson_task),
        when(move || app.parts.read().shows_any(&OF_STRATEGY), move || strategies::strategies(app)),
        when(move || app.parts.read().shows_any(&OF_SETTING), move || setting::setting(app)),
        lesson(|extras| extras.lesson_explanation),
    ];
    let details = vec![
        part(app, "table", move || decision::decision(app, summaries)),
        warnings.below(),
        part(app, "table", tables),
        part(app, "further", further),
        paragraph("caveat", || say!("caveat")),
    ];
    let is_introduced =
        move || !(is_embedded() || app.is_in_lesson() || app.read(|scenario| scenario.setting.is_fitted()));
    let has_no_controls = move || {
        !(app.is_in_lesson()
            || [&OF_SETTING[..], &OF_STRATEGY].into_iter().any(|names| app.parts.read().shows_any(names)))
    };
    // The headline keeps its height during a drag, or on a phone it would move the slider under the finger.
    let headline = NodeRef::<Div>::new();
    let held_height = move || {
        let held = app.is_dragging.get().then(|| headline.get_untracked()).flatten();
        held.map(|headline| format!("{}px", headline.get_bounding_client_rect().height())).unwrap_or_default()
    };
    view! {
        <main class="compare" class:stale=is_stale class:introduced=is_introduced class:without-controls=has_no_controls>
            {when(is_introduced, move || introduction(app))}
            <div class="headline" node_ref=headline style:height=held_height>
                {vec![warnings.above(), part(app, "finding", sentence)]}
            </div>
            {part(app, "chart", move || main_chart::main_chart(app, finding.into()))}
            <div class="controls">{controls}</div>
            <section class="details" aria-label=say!("results")>{details}</section>
        </main>
    }
    .into_any()
}

fn introduction(app: App) -> AnyView {
    let situation = Memo::new(move |_| app.read(examples::situation_of));
    let text = move || {
        situation.get().map_or_else(|| say!("introduction"), |name| say!(format!("situation-{name}.story")))
    };
    let own_district = button(say!("introduction.own-district"), "link", move || app.go_to(View::District));
    view! { <p class="introduction">{text} " " {own_district}</p> }.into_any()
}
