//! The Compare view: controls beside the finding, the chart and the table.

use leptos::prelude::*;
use lf_core::Note;
use lf_course::parts::{OF_SETTING, OF_STRATEGY};
use lf_ui::{disclosure, paragraph, say, when, words};

use super::{about, district, main_chart, on_demand, setting, stopping, strategies, table};
use crate::parts::part;
use crate::state::App;

pub fn compare(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.results.read().summaries());
    let finding = Memo::new(move |_| app.read(|scenario| words().finding(scenario, &summaries.read())));
    let comparison =
        Signal::derive(move || app.read(|scenario| words().comparison(scenario, &summaries.read())));
    let caption = Signal::derive(move || {
        let replicates = summaries.read().iter().map(|summary| summary.replicates).min();
        replicates
            .map(|replicates| app.read(|scenario| words().comparison_caption(scenario, replicates)))
            .unwrap_or_default()
    });
    // The fit's warnings have places of their own.
    let remarks = Memo::new(move |_| {
        let mut notes = app.results.read().notes.clone();
        notes.retain(|note| !matches!(note, Note::Warning { .. }));
        notes
    });
    let is_stale = Memo::new(move |_| app.results.read().is_stale);
    let is_working = Memo::new(move |_| app.results.read().is_working());
    let sentence = move || {
        let text = move || {
            Some(finding.get()).filter(|text| !text.is_empty()).unwrap_or_else(|| say!("no-results-yet"))
        };
        view! { <p class="finding result" aria-live="polite" aria-busy=move || is_working.get().to_string()>{text}</p> }.into_any()
    };
    let tables = move || {
        vec![
            table::table(app, comparison, caption),
            notes(remarks),
            district::passing(app, summaries),
            stopping::results(app),
        ]
        .into_any()
    };
    let further = move || {
        vec![
            disclosure(say!("more-results"), move || on_demand::detail(app, |details| details.results)),
            about::assumptions(app),
        ]
        .into_any()
    };
    let lesson = move |view| when(move || app.is_in_lesson(), move || on_demand::extra(app, view, ""));
    let controls = vec![
        lesson(|extras| extras.lesson_task),
        when(move || app.parts.read().shows_any(&OF_SETTING), move || setting::setting(app)),
        when(move || app.parts.read().shows_any(&OF_STRATEGY), move || strategies::strategies(app)),
        lesson(|extras| extras.lesson_explanation),
    ];
    view! {
        <main class="compare" class:stale=is_stale>
            <div class="headline">{vec![district::warnings(app, true), part(app, "finding", sentence)]}</div>
            {part(app, "chart", move || main_chart::main_chart(app, finding.into()))}
            <div class="controls">{controls}</div>
            <section class="details" aria-label=say!("results")>
                {vec![district::warnings(app, false), part(app, "table", tables), part(app, "further", further), paragraph("caveat", || say!("caveat"))]}
            </section>
        </main>
    }
    .into_any()
}

pub fn notes(notes: Memo<Vec<Note>>) -> AnyView {
    view! { <ul class="notes result">{move || notes.get().into_iter().map(note).collect_view()}</ul> }
        .into_any()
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
