//! A sheet's cells, which can be corrected, under lists that say what each column holds.

use leptos::prelude::*;
use lf_analysis::{Change, SheetCheck, column_letters};
use lf_import::Column;
use lf_ui::{Select, say, show_text, words};
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;

pub fn grid(check: &SheetCheck, change: Callback<Change>, is_editable: bool) -> AnyView {
    let (layout, columns) = (&check.layout, check.shown_columns());
    let heading = |&place: &usize| {
        let kinds = layout.kind.columns();
        let named = kinds.iter().map(|&column| (column.name(), column.label(words())));
        let select = Select::new(
            &format!("column-{place}"),
            [(String::new(), say!("data-ignore"))].into_iter().chain(named).collect(),
            &layout.columns[place].map(Column::name).unwrap_or_default(),
            move |chosen| {
                change.run(Change::Column(place, chosen.checked_sub(1).map(|chosen| kinds[chosen])))
            },
        );
        view! { <th scope="col">{select.with_hidden_label(say!("data-column-holds", column = column_letters(place)))}</th> }
    };
    let line = |(row, cells): &(usize, Vec<String>)| {
        let cell = |&column: &usize| {
            let is_faulty = check.fault().is_some_and(|fault| {
                fault.row.or(fault.column.and(layout.heading_row)) == Some(*row)
                    && fault.column.is_none_or(|faulty| faulty == column)
            });
            cell(
                *row,
                column,
                cells.get(column).cloned().unwrap_or_default(),
                is_faulty,
                is_editable.then_some(change),
            )
        };
        view! {
            <tr class:above-figures=layout.heading_row.is_some_and(|headings| *row <= headings)>
                <th scope="row">{(row + 1).to_string()}</th>
                {columns.iter().map(cell).collect_view()}
            </tr>
        }
    };
    view! {
        <table>
            <thead><tr><td></td> {columns.iter().map(heading).collect_view()}</tr></thead>
            <tbody>{check.reading.iter().flat_map(|reading| &reading.rows).map(line).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

fn cell(
    row: usize,
    column: usize,
    text: String,
    is_faulty: bool,
    change: Option<Callback<Change>>,
) -> AnyView {
    let set = move |text: String| {
        change.into_iter().for_each(|change| change.run(Change::Cell { row, column, text: text.clone() }))
    };
    let pasted = move |event: ClipboardEvent| {
        let text = event
            .clipboard_data()
            .and_then(|clipboard| clipboard.get_data("text/plain").ok())
            .unwrap_or_default();
        if text.trim_end().contains(['\t', '\n']) {
            event.prevent_default();
            set(text.trim_end().into());
        }
    };
    view! {
        <td>
            <input
                type="text"
                autocomplete="off"
                readonly=change.is_none()
                aria-label=say!("data-cell", row = row + 1, column = column_letters(column))
                aria-invalid=is_faulty.then_some("true")
                use:show_text=text
                on:input=move |event| set(event_target_value(&event))
                on:paste=move |event| pasted(event.unchecked_into())
            />
        </td>
    }
    .into_any()
}
