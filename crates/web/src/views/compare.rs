//! The Compare view: controls beside the finding, the chart and the table.

use leptos::html::Div;
use leptos::prelude::*;
use lf_core::Note;
use lf_core::scenario::Model;
use lf_course::parts::{OF_SETTING, OF_STRATEGY};
use lf_ui::{button, disclosure, paragraph, say, when, words};

use super::ranking_check::ranking_check;
use super::{about, decision, district, main_chart, on_demand, setting, strategies, warnings};
use crate::embedded::is_embedded;
use crate::parts::part;
use crate::state::{App, View};

pub fn compare(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.results.read().summaries());
    let finding = Memo::new(move |_| app.read(|scenario| words().finding(scenario, &summaries.read())));
    // Warnings have places of their own.
    let notes_where = move |is_wanted: fn(&Note) -> bool| {
        Memo::new(move |_| app.results.read().notes.iter().filter(|note| is_wanted(note)).cloned().collect())
    };
    let remarks =
        notes_where(|note| !(note.is_warning() || qualifies_sliders(note) || *note == Note::DiesOut));
    let about_sliders = notes_where(qualifies_sliders);
    let is_stale = Memo::new(move |_| app.results.read().is_stale);
    let is_working = Memo::new(move |_| app.results.read().is_working());
    let sentence = move || {
        let text = move || {
            Some(finding.get()).filter(|text| !text.is_empty()).unwrap_or_else(|| say!("no-results-yet"))
        };
        view! { <p class="finding result" aria-live="polite" aria-busy=move || is_working.get().to_string()>{text}</p> {ranking_check(app)} }.into_any()
    };
    let tables = move || {
        let outcomes =
            disclosure(say!("all-outcomes"), move || on_demand::detail(app, |details| details.outcomes));
        vec![notes(remarks), outcomes, district::passing(app, summaries)].into_any()
    };
    let further = move || {
        vec![
            disclosure(say!("more-results"), move || on_demand::detail(app, |details| details.results)),
            when(
                move || app.read(|scenario| scenario.model == Model::Transfil),
                move || disclosure(say!("section-disease"), move || on_demand::disease_table(app)),
            ),
            about::assumptions(app),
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
        warnings::warnings(app, false),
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
                {vec![warnings::warnings(app, true), list_of_notes("slider-notes result", about_sliders), part(app, "finding", sentence)]}
            </div>
            {part(app, "chart", move || main_chart::main_chart(app, finding.into()))}
            <div class="controls">{controls}</div>
            <section class="details" aria-label=say!("results")>{details}</section>
        </main>
    }
    .into_any()
}

/// Whether the results are not quite those of the setting as its sliders show it, which must be read first.
fn qualifies_sliders(note: &Note) -> bool {
    matches!(note, Note::KRaised { .. } | Note::SeldomPersists { .. })
}

fn introduction(app: App) -> AnyView {
    let own_district = button(say!("introduction.own-district"), "link", move || app.go_to(View::Data));
    view! { <p class="introduction">{say!("introduction")} " " {own_district}</p> }.into_any()
}

pub fn notes(notes: Memo<Vec<Note>>) -> AnyView {
    list_of_notes("notes result", notes)
}

fn list_of_notes(class: &'static str, notes: Memo<Vec<Note>>) -> AnyView {
    view! { <ul class=class>{move || notes.get().into_iter().map(note).collect_view()}</ul> }.into_any()
}

fn note(note: Note) -> impl IntoView {
    let is_routine = matches!(
        note,
        Note::CommunitiesReplaced { .. }
            | Note::FittedPairs { .. }
            | Note::FittedVillages { .. }
            | Note::EpifilInputs { .. }
            | Note::LymfasimInputs { .. }
            | Note::MalariaInputs { .. }
    );
    view! { <li class:warning=!is_routine>{words().note(&note)}</li> }
}
