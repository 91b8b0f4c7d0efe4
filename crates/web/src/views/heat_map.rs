//! The map of plans: a table whose cells are coloured by chance, with the goal's contour on their edges.

use leptos::prelude::*;
use lf_core::search::{Cell, Map};
use lf_exhibits::{PlanMap, Tile};
use lf_ui::{each, paragraph, say, when, words};

use super::strategies;
use crate::state::App;

pub fn add_plan(app: App, cell: Option<Cell>) {
    let Some(mut strategy) = cell.and_then(|cell| cell.strategy) else { return };
    strategy.name = words().describe(&strategy);
    if let Some(added) = strategies::add(app, strategy) {
        app.tell_with_undo(say!("plan-added", name = app.scenario().strategies[added].name.clone()));
    }
}

fn class(tile: &Tile) -> String {
    let edges = [" edge-left", " edge-right", " edge-below", " edge-above"].into_iter().zip(tile.edges);
    let edges = edges.filter(|&(_, is_edge)| is_edge).map(|(name, _)| name);
    [if tile.is_dark() { "dark" } else { "light" }].into_iter().chain(edges).collect()
}

fn style(tile: &Tile) -> String {
    let [hue, saturation, lightness] = tile.shade();
    format!("background:hsl({hue} {saturation}% {lightness}%)")
}

pub fn heat_map(app: App, map: Memo<Option<Map>>, plans: Memo<PlanMap>) -> AnyView {
    let (columns, rows) = (move || plans.read().columns.len(), move || plans.read().rows.len());
    let row = move |from_top: usize| {
        let row = move || rows().saturating_sub(from_top + 1);
        let cell = move |column: usize| {
            let place = move || row() * columns() + column;
            let tile = Memo::new(move |_| plans.read().tiles.get(place()).cloned().unwrap_or_default());
            let add =
                move |_| add_plan(app, untrack(|| map.read().as_ref()?.cells.get(tile.read().cell).cloned()));
            view! {
                <td class=move || class(&tile.read()) style=move || style(&tile.read())>
                    <button type="button" title=move || tile.get().label aria-label=move || tile.get().label on:click=add>{move || tile.get().text}</button>
                </td>
            }
            .into_any()
        };
        view! { <tr><th scope="row">{move || plans.read().rows.get(row()).cloned()}</th> {each(columns, cell)}</tr> }.into_any()
    };
    let level_across = move |column: usize| {
        view! { <th scope="col">{move || plans.read().columns.get(column).cloned()}</th> }.into_any()
    };
    let table = move || {
        view! {
            {paragraph("map-across", move || plans.read().across.clone())}
            <table class="heat-map" aria-label=say!("map")>
                <thead><tr><th scope="col">{move || plans.read().up.clone()}</th> {each(columns, level_across)}</tr></thead>
                <tbody>{each(rows, row)}</tbody>
            </table>
            {paragraph("help", || format!("{} {}", say!("map.help"), say!("map.click")))}
        }
        .into_any()
    };
    when(move || rows() > 0, table)
}
