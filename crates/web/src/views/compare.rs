//! The Compare view: controls beside the finding, the chart and the table.

use leptos::prelude::*;
use lf_core::Note;

use super::{about, by_age, costs, main_chart, setting, stopping, strategies, table};
use crate::controls::disclosure;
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
    let notes = Memo::new(move |_| app.shown.read().notes.clone());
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
                {stopping::results(app)}
                {disclosure(say!("more-results"), move || more_results(app))}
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

fn more_results(app: App) -> AnyView {
    view! {
        <div class="more-results result">
            <h2>{say!("section-by-age")}</h2>
            {by_age::by_age(app)}
            <h2>{say!("section-cost-chance")}</h2>
            {costs::against_chance(app)}
        </div>
    }
    .into_any()
}
