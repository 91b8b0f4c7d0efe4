//! The table.

use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use lf_wording::{Cell, Table};

use crate::chart::badge;
use crate::resize::ResizeWatcher;

/// The strategy that a row is about.
#[derive(Clone, Copy)]
pub struct RowStrategy {
    pub index: usize,
    pub is_selected: bool,
}

type FindStrategy = dyn Fn(&str) -> Option<RowStrategy> + Send + Sync;

/// Takes a row's place, and the text of its first cell.
type RowHeading = dyn Fn(usize, String) -> AnyView + Send + Sync;

/// Where it is too wide, each row becomes a block of labelled values. Its cells are updated in place, so a drag changes only text.
pub struct TableView {
    table: Signal<Table>,
    label: Signal<String>,
    shows_label: bool,
    strategy_named: Box<FindStrategy>,
    row_heading: Box<RowHeading>,
}

impl TableView {
    /// `label` is for screen readers.
    pub fn new(table: Signal<Table>, label: Signal<String>) -> Self {
        let row_heading = Box::new(|_, text| view! { <bdi>{text}</bdi> }.into_any());
        Self { table, label, shows_label: false, strategy_named: Box::new(|_| None), row_heading }
    }

    /// Makes a row's heading a button, if `target` finds something for the row's place. `choose` is given that.
    pub fn with_buttons(
        self,
        target: impl Fn(usize) -> Option<usize> + Send + Sync + 'static,
        choose: impl Fn(usize) + Copy + Send + Sync + 'static,
    ) -> Self {
        let button = move |place, text| {
            match target(place) {
            Some(found) => view! { <button type="button" class="link" on:click=move |_| choose(found)><bdi>{text}</bdi></button> }.into_any(),
            None => view! { <bdi>{text}</bdi> }.into_any(),
        }
        };
        Self { row_heading: Box::new(button), ..self }
    }

    pub fn with_caption(self) -> Self {
        Self { shows_label: true, ..self }
    }

    /// Gives each row its strategy's badge.
    pub fn of_strategies(self, named: impl Fn(&str) -> Option<RowStrategy> + Send + Sync + 'static) -> Self {
        Self { strategy_named: Box::new(named), ..self }
    }

    pub fn view(self) -> AnyView {
        let Self { table, label, shows_label, strategy_named, row_heading } = self;
        let content = move || {
            let Table { headings, rows } = table.get();
            let heading =
                |cell: &Cell| view! { <th scope="col" title=cell.detail.clone()>{cell.text.clone()}</th> };
            let value = |(cell, heading): (Cell, &Cell)| {
                view! { <td data-label=heading.text.clone()>{cell.text} {detail(&cell.detail)}</td> }
            };
            let row = |(place, cells): (usize, Vec<Cell>)| {
                let mut cells = cells.into_iter();
                let first = cells.next().unwrap_or_default();
                let strategy = strategy_named(&first.text);
                view! {
                    <tr class:selected=strategy.is_some_and(|strategy| strategy.is_selected)>
                        <th scope="row">
                            {strategy.map(|strategy| badge(strategy.index))} {row_heading(place, first.text)} {detail(&first.detail)}
                        </th>
                        {cells.zip(headings.iter().skip(1)).map(value).collect_view()}
                    </tr>
                }
            };
            view! {
                <thead><tr>{headings.iter().map(heading).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().enumerate().map(row).collect_view()}</tbody>
            }
        };
        let caption = shows_label.then(|| view! { <caption>{label.get_untracked()}</caption> });
        let node = NodeRef::<Div>::new();
        let is_stacked = is_too_wide(node);
        view! {
            <div class="table" class:stacked=is_stacked node_ref=node role="group" aria-label=move || label.get()>
                <table>{caption} {content}</table>
            </div>
        }
        .into_any()
    }
}

/// Whether the table inside `holder` would overflow it.
fn is_too_wide(holder: NodeRef<Div>) -> RwSignal<bool> {
    let (is_stacked, needed) = (RwSignal::new(false), StoredValue::new(0));
    let measure = move || {
        let Some(holder) = holder.try_get_untracked().flatten() else { return };
        if !is_stacked.get_untracked() {
            needed.set_value(holder.scroll_width());
        }
        let is_too_wide = needed.get_value() > holder.client_width() + 1;
        if is_too_wide != is_stacked.get_untracked() {
            is_stacked.set(is_too_wide);
        }
    };
    // A size must not change again while the browser is reporting it.
    let watcher = ResizeWatcher::new(Box::new(move || set_timeout(measure, Duration::ZERO)));
    holder.on_load(move |holder| {
        watcher.watch(&holder);
        holder.first_element_child().iter().for_each(|table| watcher.watch(table));
    });
    is_stacked
}

/// Each of its lines is set apart.
fn detail(text: &str) -> AnyView {
    text.lines().map(|line| view! { " " <small>{line.to_owned()}</small> }).collect_view().into_any()
}
