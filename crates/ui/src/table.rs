//! The table.

use leptos::prelude::*;
use lf_wording::{Cell, Table};

use crate::chart::badge;

/// The strategy that a row is about.
#[derive(Clone, Copy)]
pub struct RowStrategy {
    pub index: usize,
    pub is_selected: bool,
}

type FindStrategy = dyn Fn(&str) -> Option<RowStrategy> + Send + Sync;

/// It scrolls sideways where it must. Its cells are updated in place, so a drag changes only text.
pub struct TableView {
    table: Signal<Table>,
    label: Signal<String>,
    shows_label: bool,
    strategy_named: Box<FindStrategy>,
}

impl TableView {
    /// `label` is for screen readers.
    pub fn new(table: Signal<Table>, label: Signal<String>) -> Self {
        Self { table, label, shows_label: false, strategy_named: Box::new(|_| None) }
    }

    pub fn with_caption(self) -> Self {
        Self { shows_label: true, ..self }
    }

    /// Gives each row its strategy's badge.
    pub fn of_strategies(self, named: impl Fn(&str) -> Option<RowStrategy> + Send + Sync + 'static) -> Self {
        Self { strategy_named: Box::new(named), ..self }
    }

    pub fn view(self) -> AnyView {
        let Self { table, label, shows_label, strategy_named } = self;
        let content = move || {
            let Table { headings, rows } = table.get();
            let heading = |cell: Cell| view! { <th scope="col" title=cell.detail>{cell.text}</th> };
            let row = |cells: Vec<Cell>| {
                let mut cells = cells.into_iter();
                let first = cells.next().unwrap_or_default();
                let strategy = strategy_named(&first.text);
                view! {
                    <tr class:selected=strategy.is_some_and(|strategy| strategy.is_selected)>
                        <th scope="row">
                            {strategy.map(|strategy| badge(strategy.index))} <bdi>{first.text}</bdi> {detail(first.detail)}
                        </th>
                        {cells.map(|cell| view! { <td>{cell.text} {detail(cell.detail)}</td> }).collect_view()}
                    </tr>
                }
            };
            view! {
                <thead><tr>{headings.into_iter().map(heading).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            }
        };
        let caption = shows_label.then(|| view! { <caption>{label.get_untracked()}</caption> });
        view! { <div class="table" tabindex="0" role="group" aria-label=move || label.get()><table>{caption} {content}</table></div> }
            .into_any()
    }
}

fn detail(text: String) -> Option<AnyView> {
    (!text.is_empty()).then(|| view! { " " <small>{text}</small> }.into_any())
}
