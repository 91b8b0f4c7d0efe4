//! One district of the country: its warnings, its strategies, and what the user may correct.

use leptos::prelude::*;
use lf_analysis::record_tables;
use lf_core::country::DistrictStrategy;
use lf_core::scenario::{CoEndemic, Named};
use lf_country::{National, Row, plan_report, risk_report};
use lf_exhibits::Block;
use lf_ui::{Select, dialog, rebuilt, say, words};

use super::state::CountryState;
use super::{exhibit, from_results};
use crate::state::{App, View};

pub fn district_dialog(app: App, state: CountryState, index: usize) -> AnyView {
    fn about<T: Default + PartialEq + Send + Sync + 'static>(
        state: CountryState,
        index: usize,
        of: fn(&National, Row) -> T,
    ) -> Memo<T> {
        from_results(state, move |national| {
            national.rows().get(index).map(|&row| of(national, row)).unwrap_or_default()
        })
    }
    let place = about(state, index, |_, row| row.entry.place.clone());
    let findings = about(state, index, |national, row| {
        let mut blocks: Vec<Block> =
            risk_report::district_warnings(national, row, words()).into_iter().map(Block::Warning).collect();
        blocks.insert(0, Block::Text(risk_report::district_finding(national, row, words())));
        blocks.extend(plan_report::strategies_of(national, row, words()));
        blocks
    });
    let notes = about(state, index, |national, row| {
        let notes = risk_report::district_notes(national, row, words()).into_iter();
        vec![
            Block::More {
                title: say!("country-district.records"),
                blocks: record_tables(&row.district.records, words()),
            },
            Block::More { title: say!("country-district.notes"), blocks: notes.map(Block::Text).collect() },
        ]
    });
    let co_endemic = about(state, index, |_, row| row.district.co_endemic);
    let scenario = about(state, index, |national, row| national.scenario(row, words()));
    let options = about(state, index, |national, row| {
        (row.district.strategies().collect::<Vec<_>>(), national.exception(row))
    });

    let disease_list = {
        let options = CoEndemic::ALL
            .iter()
            .map(|disease| (disease.name().into(), say!(format!("co-endemic.{}", disease.name()))))
            .collect();
        let choose = move |chosen: usize| {
            state.choose(|choices| {
                _ = choices.co_endemic.insert(place.get_untracked().key, CoEndemic::ALL[chosen])
            })
        };
        Select::new("co-endemic", options, co_endemic.get_untracked().name(), choose)
            .with_label(say!("co-endemic"))
    };
    let exception_list = move || {
        let (strategies, chosen) = options.get();
        let named = strategies
            .iter()
            .map(|strategy| (strategy.name().into(), say!(format!("country-strategy.{}", strategy.name()))));
        let options =
            [(String::new(), say!("country-district.no-exception"))].into_iter().chain(named).collect();
        let choose = move |chosen: usize| {
            state.choose(|choices| {
                let key = place.get_untracked().key;
                choices.exceptions.remove(&key);
                choices.exceptions.extend(chosen.checked_sub(1).map(|chosen| (key, strategies[chosen])));
            })
        };
        Select::new("exception", options, chosen.map_or("", DistrictStrategy::name), choose)
            .with_label(say!("country-district.exception"))
    };
    let compare = move |_| {
        let Some(scenario) = scenario.get_untracked() else { return };
        let source = say!("quoted", text = place.get_untracked().name);
        state.open_district.set(None);
        if app.replace(&source, Ok(scenario)) {
            app.go_to(View::Compare);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    let content = view! {
        {exhibit(findings)}
        <div class="country-boxes">{disease_list} {rebuilt(move || co_endemic.track(), exception_list)}</div>
        <button type="button" class="primary" disabled=move || scenario.read().is_none() on:click=compare>{say!("country-district.compare")}</button>
        {exhibit(notes)}
    };
    dialog("country-district", place.get_untracked().label, content.into_any(), move || {
        state.open_district.set(None)
    })
}
