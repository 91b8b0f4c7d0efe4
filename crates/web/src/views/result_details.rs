//! The further results, behind "More".

use leptos::prelude::*;
use lf_ui::{disclosure, say, when};

use super::{by_age, costs, main_chart};
use crate::state::App;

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
