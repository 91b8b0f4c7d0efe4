//! The further results, behind "More".

use leptos::prelude::*;
use lf_ui::{disclosure, say, when, words};

use super::table::table;
use super::{by_age, costs, main_chart, stopping};
use crate::state::App;

/// The outcomes behind the decision.
pub fn outcomes(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.results.read().summaries());
    let comparison =
        Signal::derive(move || app.read(|scenario| words().comparison(scenario, &summaries.read())));
    let caption = Signal::derive(move || {
        let replicates = summaries.read().iter().map(|summary| summary.replicates).min();
        replicates
            .map(|replicates| app.read(|scenario| words().comparison_caption(scenario, replicates)))
            .unwrap_or_default()
    });
    view! { <div class="outcomes">{vec![table(app, comparison, caption), stopping::results(app)]}</div> }
        .into_any()
}

pub fn more(app: App) -> AnyView {
    let by_age = move || view! { <h2>{say!("section-by-age")}</h2> {by_age::by_age(app)} }.into_any();
    view! {
        <div class="more-results result">
            {when(move || app.read(|scenario| scenario.model.has_ages()), by_age)}
            <h2>{say!("section-cost-chance")}</h2>
            {costs::against_chance(app)}
            {disclosure(say!("chart-as-table"), move || main_chart::as_table(app))}
        </div>
    }
    .into_any()
}
