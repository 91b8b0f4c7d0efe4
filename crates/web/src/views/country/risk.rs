//! The tab Districts, with the ranking, and the map that any tab may show.

use leptos::prelude::*;
use lf_country::selection::{FILTERS, ORDERS};
use lf_country::{Map, risk_report};
use lf_exhibits::Block;
use lf_ui::{Select, button, paragraph, say, when, words};
use web_sys::{Element, MouseEvent};

use super::state::{CountryState, Planned};
use super::{exhibit, from_plans, from_results, listings};

/// Until the user asks for all.
const ROWS_SHOWN: usize = 20;

/// A click on a district opens it.
pub fn map(state: CountryState, draw: impl Fn(&Map, &Planned) -> Block + Send + Sync + 'static) -> AnyView {
    map_with_choice(state, Box::new(draw), Box::new(move |index| state.open_district(index)))
}

type Draw = Box<dyn Fn(&Map, &Planned) -> Block + Send + Sync>;

/// `choose` is given the place in the country of a district that is clicked.
pub fn map_with_choice(state: CountryState, draw: Draw, choose: Box<dyn Fn(usize)>) -> AnyView {
    let content = from_plans(state, move |planned| {
        let blocks = |map: &Map| {
            [draw(map, planned)].into_iter().chain(map.remarks.iter().cloned().map(Block::Text)).collect()
        };
        state.map.get().as_deref().map(blocks).unwrap_or_default()
    });
    let open = move |event: MouseEvent| {
        if let Some(index) = event_target::<Element>(&event).get_attribute("data-district") {
            index.parse().into_iter().for_each(&choose);
        }
    };
    view! { <div class="country-map" on:click=open>{exhibit(content)}</div> }.into_any()
}

pub fn districts(state: CountryState) -> AnyView {
    let finding = from_results(state, |national| risk_report::finding(national, words()));
    let beside_map = from_results(state, move |national| {
        let mut blocks = vec![Block::Text(risk_report::explanation(national, words()))];
        blocks.extend(risk_report::survey_advice(national, words()));
        blocks.extend(risk_report::cautions(national, words()).into_iter().map(Block::Warning));
        blocks.extend(state.map.read().is_none().then(|| Block::Text(say!("country-map.none"))));
        blocks
    });
    view! {
        {paragraph("country-summary", move || finding.get())}
        <div class="country-pair">
            {exhibit(beside_map)}
            {when(move || state.map.read().is_some(), move || map(state, |map, planned| map.of_risk(&planned.national, words())))}
        </div>
        {ranking(state)}
    }
    .into_any()
}

fn ranking(state: CountryState) -> AnyView {
    let shows_all = RwSignal::new(false);
    // The tables, how many districts they show, and how many match.
    let listed = from_results(state, move |national| {
        let rows = state.selection.read().rows(national);
        let shown = &rows[..if shows_all.get() { rows.len() } else { rows.len().min(ROWS_SHOWN) }];
        (risk_report::rankings(national, shown, words()), shown.len(), rows.len())
    });
    let list = |message: &'static str, names: Vec<&str>, chosen: usize, choose: Box<dyn Fn(usize)>| {
        let options = names.iter().map(|&name| (name.into(), say!(format!("{message}.{name}")))).collect();
        Select::new(message, options, names[chosen], choose).with_label(say!(message))
    };
    let selection = state.selection.get_untracked();
    let help = from_results(state, |national| {
        national.has_surveys().then(|| say!("country-ranking.help", last = risk_report::last_year(national)))
    });
    let show_all = move || {
        let (shown, matching) = listed.with(|(_, shown, matching)| (*shown, *matching));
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
            {listings(state, Memo::new(move |_| listed.read().0.clone()))}
            {when(move || listed.read().2 == 0, || paragraph("help", || say!("country-ranking.none")))}
            {show_all}
            {paragraph("help", move || help.get().unwrap_or_default())}
        </section>
    }
    .into_any()
}
