//! The tab Risk: the headline, the map and the ranking.

use leptos::prelude::*;
use lf_country::selection::{FILTERS, ORDERS};
use lf_country::{Map, National, risk_report};
use lf_exhibits::Block;
use lf_ui::{Select, TableView, button, paragraph, say, when, words};
use web_sys::{Element, MouseEvent};

use super::state::CountryState;
use super::{exhibit, from_results};

/// Until the user asks for all.
const ROWS_SHOWN: usize = 20;

/// A click on a district opens it.
pub fn map(
    state: CountryState,
    draw: impl Fn(&Map, &National) -> Option<Block> + Send + Sync + 'static,
) -> AnyView {
    let content = from_results(state, move |national| {
        let drawn = state.map.get().and_then(|map| Some((draw(&map, national)?, map)));
        drawn
            .iter()
            .flat_map(|(block, map)| {
                [block.clone()].into_iter().chain(map.remarks.iter().cloned().map(Block::Text))
            })
            .collect()
    });
    let open = move |event: MouseEvent| {
        if let Some(index) = event_target::<Element>(&event).get_attribute("data-district") {
            state.open_district.set(index.parse().ok());
        }
    };
    view! { <div class="country-map" on:click=open>{exhibit(content)}</div> }.into_any()
}

pub fn risk(state: CountryState) -> AnyView {
    let finding = from_results(state, |national| risk_report::finding(national, words()));
    let beside_map = from_results(state, move |national| {
        let mut blocks = vec![Block::Text(risk_report::explanation(national, words()))];
        blocks.extend(risk_report::survey_advice(national, words()));
        blocks.extend(risk_report::cautions(national, words()).into_iter().map(Block::Warning));
        blocks.extend(state.map.read().is_none().then(|| Block::Text(say!("country-map.none"))));
        blocks
    });
    view! {
        {paragraph("finding", move || finding.get())}
        <div class="country-pair">
            {when(move || state.map.read().is_some(), move || map(state, |map, national| Some(map.of_risk(national, words()))))}
            {exhibit(beside_map)}
        </div>
        {ranking(state)}
    }
    .into_any()
}

fn ranking(state: CountryState) -> AnyView {
    let shows_all = RwSignal::new(false);
    // The table, the district in each of its rows, and how many districts match.
    let listed = from_results(state, move |national| {
        let rows = state.selection.read().rows(national);
        let shown = &rows[..if shows_all.get() { rows.len() } else { rows.len().min(ROWS_SHOWN) }];
        (
            risk_report::ranking(national, shown, words()),
            shown.iter().map(|row| row.index).collect::<Vec<_>>(),
            rows.len(),
        )
    });
    let list = |message: &'static str, names: Vec<&str>, chosen: usize, choose: Box<dyn Fn(usize)>| {
        let options = names.iter().map(|&name| (name.into(), say!(format!("{message}.{name}")))).collect();
        Select::new(message, options, names[chosen], choose).with_label(say!(message))
    };
    let selection = state.selection.get_untracked();
    let table =
        TableView::new(Signal::derive(move || listed.read().0.clone()), say!("country-ranking").into());
    let help = from_results(state, |national| {
        national.has_surveys().then(|| say!("country-ranking.help", last = risk_report::last_year(national)))
    });
    let show_all = move || {
        let (shown, matching) = listed.with(|(_, shown, matching)| (shown.len(), *matching));
        (shown < matching).then(|| {
            button(say!("country-ranking.show-all", count = matching), "", move || shows_all.set(true))
        })
    };
    view! {
        <section class="country-ranking">
            <div class="country-bar">
                <h2>{say!("country-ranking")}</h2>
                <input
                    type="text"
                    aria-label=say!("country-ranking.search")
                    placeholder=say!("country-ranking.search")
                    prop:value=selection.text
                    on:input=move |event| state.selection.write().text = event_target_value(&event)
                />
                {list("country-filter", FILTERS.iter().map(|(name, _)| *name).collect(), selection.filter, Box::new(move |place| state.selection.write().filter = place))}
                {list("country-sort", ORDERS.iter().map(|(name, _)| *name).collect(), selection.order, Box::new(move |place| state.selection.write().order = place))}
            </div>
            {table.with_buttons(move |place| state.open_district.set(listed.read_untracked().1.get(place).copied())).view()}
            {when(move || listed.read().2 == 0, || paragraph("help", || say!("country-ranking.none")))}
            {show_all}
            {paragraph("help", move || help.get().unwrap_or_default())}
        </section>
    }
    .into_any()
}
