//! The map of plans: a table whose cells are coloured by chance, with the goal's contour on their edges.

use std::sync::Arc;

use leptos::prelude::*;
use lf_core::search::{Cell, Map};
use lf_ui::{each, paragraph, say, when, words};

use super::strategies;
use crate::state::{App, SearchState};

type Search = Memo<Option<Arc<SearchState>>>;

#[derive(Clone, Default, PartialEq)]
struct Tile {
    text: String,
    label: String,
    class: String,
    style: String,
}

pub fn add_plan(app: App, cell: Option<Cell>) {
    let Some(mut strategy) = cell.and_then(|cell| cell.strategy) else { return };
    let before = app.scenario();
    strategy.name = words().describe(&strategy);
    if let Some(added) = strategies::add(app, strategy) {
        app.tell(say!("plan-added", name = app.scenario().strategies[added].name.clone()), Some(before));
    }
}

fn look<T: Default>(search: Search, at: impl FnOnce(&SearchState, &Map) -> Option<T>) -> T {
    search.read().as_ref().and_then(|search| at(search, search.map.as_ref().ok()?)).unwrap_or_default()
}

pub fn heat_map(app: App, search: Search) -> AnyView {
    let columns = move || look(search, |_, map| Some(map.columns));
    let rows = move || look(search, |_, map| Some(map.cells.len() / map.columns));
    let row = move |from_top: usize| {
        let first = move || rows().saturating_sub(from_top + 1) * columns();
        let level = move || {
            look(search, |search, map| {
                Some(words().lever_level(search.scenario.goal.up, map.cells.get(first())?.up))
            })
        };
        let cell = move |column: usize| {
            let tile = Memo::new(move |_| look(search, |search, map| tile(search, map, first() + column)));
            let add = move |_| {
                add_plan(
                    app,
                    untrack(|| look(search, |_, map| Some(map.cells.get(first() + column).cloned()))),
                )
            };
            view! {
                <td class=move || tile.get().class style=move || tile.get().style>
                    <button type="button" title=move || tile.get().label aria-label=move || tile.get().label on:click=add>{move || tile.get().text}</button>
                </td>
            }
            .into_any()
        };
        view! { <tr><th scope="row">{level}</th> {each(columns, cell)}</tr> }.into_any()
    };
    let level_across = move |column: usize| {
        let level = move || {
            look(search, |search, map| {
                Some(words().lever_level(search.scenario.goal.across, map.cells.get(column)?.across))
            })
        };
        view! { <th scope="col">{level}</th> }.into_any()
    };
    let lever = move |is_across: bool| {
        look(search, |search, _| {
            Some(words().lever_name(if is_across {
                search.scenario.goal.across
            } else {
                search.scenario.goal.up
            }))
        })
    };
    let table = move || {
        view! {
            <table class="heat-map" aria-label=say!("map")>
                <thead><tr><th scope="col">{move || lever(false)}</th> {each(columns, level_across)}</tr></thead>
                <tbody>{each(rows, row)}</tbody>
            </table>
        }
        .into_any()
    };
    let heading = move || {
        vec![paragraph("map-across", move || lever(true)), table(), paragraph("help", || say!("map.help"))]
            .into_any()
    };
    when(move || rows() > 0, heading)
}

fn tile(search: &SearchState, map: &Map, index: usize) -> Option<Tile> {
    let (cell, words) = (map.cells.get(index)?, words());
    let plan = words.levers_of(&search.scenario, cell);
    let Some(trial) = cell.trial else {
        let (text, message) =
            if cell.strategy.is_none() { ("–", "tile-impossible") } else { ("", "tile-waiting") };
        return Some(Tile { text: text.into(), label: say!(message, plan = plan), ..Tile::default() });
    };
    let chance = trial.chance.estimate;
    let mut class = String::from(if chance > 0.6 { "dark" } else { "light" });
    if map.meets_goal(cell.trial) {
        let column = index % map.columns;
        let neighbours = [
            (" edge-left", (column > 0).then(|| index - 1)),
            (" edge-right", (column + 1 < map.columns).then_some(index + 1)),
            (" edge-below", index.checked_sub(map.columns)),
            (" edge-above", Some(index + map.columns)),
        ];
        for (edge, neighbour) in neighbours {
            if neighbour
                .and_then(|neighbour| map.cells.get(neighbour))
                .is_some_and(|neighbour| !map.meets_goal(neighbour.trial))
            {
                class += edge;
            }
        }
    }
    let star = if search.recommended.contains(&index) { "★" } else { "" };
    // The shade jumps where the text turns white, so that every number keeps its contrast.
    let lightness = if chance > 0.6 { 34.0 - 30.0 * (chance - 0.6) } else { 97.0 - 60.0 * chance };
    Some(Tile {
        text: format!("{star}{}", words.numbers.points(chance)),
        label: say!(
            "tile",
            plan = plan,
            chance = words.numbers.chance(chance),
            cost = words.money(trial.cost)
        ),
        class,
        style: format!("background:hsl(197 55% {}%)", lightness.round()),
    })
}
