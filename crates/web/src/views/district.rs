//! What a fitted district adds to the results: its chances of passing surveys.

use leptos::prelude::*;
use lf_ui::{when, words};

use super::table::table;
use crate::state::App;

pub fn passing(app: App) -> AnyView {
    let summaries = Memo::new(move |_| app.results.read().summaries());
    let survey = move |is_pre_tas: bool| {
        let rows = Signal::derive(move || {
            app.read(|scenario| words().passing_table(scenario, &summaries.read(), is_pre_tas))
        });
        let caption =
            Signal::derive(move || app.read(|scenario| words().passing_caption(scenario, is_pre_tas)));
        let title = move || app.read(|scenario| words().passing_title(scenario, is_pre_tas));
        when(
            move || !rows.read().rows.is_empty(),
            move || {
                view! { <div class="passing"><h2>{title}</h2> {table(app, rows, caption)}</div> }.into_any()
            },
        )
    };
    vec![survey(true), survey(false)].into_any()
}
