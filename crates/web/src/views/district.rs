//! What a fitted district adds to the results: its warnings, and its chances of passing surveys.

use leptos::prelude::*;
use lf_core::results::Summary;
use lf_ui::{each, paragraph, say, when, words};

use super::table::table;
use crate::state::App;

/// The serious warnings go above the finding and the others under the results. An embed cannot hide either.
pub fn warnings(app: App, is_serious: bool) -> AnyView {
    let texts = move || {
        app.read(|scenario| {
            let chosen = scenario.warning_notes().into_iter().filter(|note| note.is_serious() == is_serious);
            chosen.map(|note| words().note(&note)).collect::<Vec<_>>()
        })
    };
    let class = if is_serious { "warning serious" } else { "warning" };
    each(
        move || texts().len(),
        move |place| paragraph(class, move || texts().get(place).cloned().unwrap_or_default()),
    )
}

pub fn passing(app: App, summaries: Memo<Vec<Summary>>) -> AnyView {
    let survey = move |is_pre_tas: bool| {
        let rows = Signal::derive(move || {
            app.read(|scenario| words().passing_table(scenario, &summaries.read(), is_pre_tas))
        });
        let caption =
            Signal::derive(move || app.read(|scenario| words().passing_caption(scenario, is_pre_tas)));
        let title = say!(if is_pre_tas { "passing-pre-tas" } else { "passing-tas" });
        view! { <div class="passing"><h2>{title}</h2> {table(app, rows, caption)}</div> }.into_any()
    };
    let has_any = move || summaries.read().iter().any(|summary| !summary.passing.is_empty());
    when(has_any, move || vec![survey(true), survey(false)].into_any())
}
