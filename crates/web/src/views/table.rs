//! A table of results, one row for each strategy.

use leptos::prelude::*;
use lf_ui::{RowStrategy, TableView, paragraph};
use lf_wording::Table;

use crate::state::App;

pub fn table(app: App, table: Signal<Table>, caption: Signal<String>) -> AnyView {
    let strategy_named = move |name: &str| {
        let index =
            app.read(|scenario| scenario.strategies.iter().position(|strategy| strategy.name == name))?;
        Some(RowStrategy { index, is_selected: index == app.selected() })
    };
    view! {
        <div class="result">
            {TableView::new(table, caption).of_strategies(strategy_named).view()}
            {paragraph("caption-text", move || caption.get())}
        </div>
    }
    .into_any()
}
