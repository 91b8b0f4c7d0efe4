//! The Compare view: controls beside the finding, the chart and the table.

use leptos::prelude::*;
use lf_core::Note;

use super::{about, main_chart, setting, strategies, table};
use crate::state::App;
use crate::words::{say, words};

pub fn compare(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.shown.read().summaries());
    let finding = Memo::new(move |_| app.read(|scenario| words().finding(scenario, &summaries.read())));
    let comparison =
        Signal::derive(move || app.read(|scenario| words().comparison(scenario, &summaries.read())));
    let caption = Signal::derive(move || {
        let replicates = summaries.read().iter().map(|summary| summary.replicates).min();
        replicates
            .map(|replicates| app.read(|scenario| words().comparison_caption(scenario, replicates)))
            .unwrap_or_default()
    });
    let notes =
        Memo::new(move |_| app.shown.read().notes.clone());
    let is_stale = Memo::new(move |_| app.shown.read().is_stale);
    let is_working = Memo::new(move |_| app.shown.read().is_working());
    view! {
        <main class="compare" class:stale=is_stale>
            <p class="finding result" aria-live="polite" aria-busy=move || is_working.get().to_string()>
                {move || Some(finding.get()).filter(|text| !text.is_empty()).unwrap_or_else(|| say!("no-results-yet"))}
            </p>
            {main_chart::main_chart(app, finding.into())}
            <div class="controls">{setting::setting(app)} {strategies::strategies(app)}</div>
            <section class="details" aria-label=say!("results")>
                {table::table(app, comparison, caption)}
                <ul class="notes result">{move || notes.get().into_iter().map(note).collect_view()}</ul>
                {about::about()}
            </section>
        </main>
    }
    .into_any()
}

fn note(note: Note) -> impl IntoView {
    let is_routine = matches!(note, Note::CommunitiesReplaced { .. });
    view! { <li class:warning=!is_routine>{words().note(&note)}</li> }
}
