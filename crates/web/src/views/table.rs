//! A table of results, one row for each strategy.

use leptos::prelude::*;
use lf_wording::{Cell, Table};

use crate::chart::badge;
use crate::state::App;

/// Cells are updated in place, so a drag changes only text.
pub fn table(app: App, table: Signal<Table>, caption: Signal<String>) -> AnyView {
    let table = Memo::new(move |_| table.get());
    let headings = Memo::new(move |_| table.read().headings.clone());
    let row_count = Memo::new(move |_| table.read().rows.len());
    let cell = move |row: usize, column: usize| {
        Memo::new(move |_| {
            table.read().rows.get(row).and_then(|row| row.get(column)).cloned().unwrap_or_default()
        })
    };
    let row = move |row: usize| {
        let name = cell(row, 0);
        let strategy = Memo::new(move |_| {
            app.read(|scenario| {
                scenario.strategies.iter().position(|strategy| strategy.name == name.read().text)
            })
        });
        let values = (1..headings.read().len()).map(|column| {
            let cell = cell(row, column);
            view! { <td>{move || cell.get().text} " " <small>{move || cell.get().detail}</small></td> }
        });
        view! {
            <tr class:selected=move || strategy.get() == Some(app.selected())>
                <th scope="row">{move || badge(strategy.get().unwrap_or(row))} <bdi>{move || name.get().text}</bdi></th>
                {values.collect_view()}
            </tr>
        }
    };
    let heading = |heading: Cell| view! { <th scope="col" title=heading.detail>{heading.text}</th> };
    view! {
        <div class="table result" tabindex="0" role="group" aria-label=caption>
            <table>
                <thead><tr>{move || headings.get().into_iter().map(heading).collect_view()}</tr></thead>
                <tbody>{move || (0..row_count.get()).map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="caption-text result">{caption}</p>
    }
    .into_any()
}
