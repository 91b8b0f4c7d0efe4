//! The country's side of a district that is open in District.

use leptos::prelude::*;
use lf_core::country::DistrictStrategy;
use lf_core::scenario::Named;
use lf_country::{Choices, Row, plan_report, questions, risk_report, work_report};
use lf_exhibits::Block;
use lf_ui::{Select, button, disclosure, paragraph, rebuilt, say, when, words};

use super::state::{CountryState, Planned};
use super::{STATE, exhibit, from_plans};
use crate::state::View;
use crate::views::data::link::CountryLink;

pub static LINK: CountryLink = CountryLink {
    districts: || {
        let shown = state().shown.read();
        shown
            .iter()
            .flat_map(|planned| &planned.national.country.districts)
            .map(|entry| (entry.place.key.clone(), entry.place.label.clone()))
            .collect()
    },
    inputs: |key| {
        state()
            .latest
            .read_value()
            .as_ref()
            .and_then(|national| Some(national.inputs(national.country.place_of(key)?)))
    },
    edit: |key, records, options| {
        let edited = state().latest.read_value().as_ref().and_then(|national| {
            Some(national.choices_after_edit(national.country.place_of(key)?, records, options))
        });
        edited.into_iter().for_each(|edited| state().choose(|choices| *choices = edited));
    },
    panel,
    findings,
    forget: || state().forget(),
};

fn state() -> CountryState {
    STATE.with(|cell| cell.get().expect("the link is made with the state").0)
}

fn about<T: Default + PartialEq + Send + Sync + 'static>(key: &str, of: fn(&Planned, Row) -> T) -> Memo<T> {
    let key = key.to_owned();
    from_plans(state(), move |planned| {
        planned
            .national
            .country
            .place_of(&key)
            .map(|index| of(planned, planned.national.rows()[index]))
            .unwrap_or_default()
    })
}

fn account(key: &str) -> Memo<Vec<Block>> {
    about(key, |Planned { national, .. }, row| {
        let mut blocks = vec![Block::Finding(risk_report::district_finding(national, row, words()))];
        blocks.extend(risk_report::district_warnings(national, row, words()).into_iter().map(Block::Warning));
        blocks.extend(plan_report::strategies_of(national, row, words()));
        let notes: Vec<Block> =
            risk_report::district_notes(national, row, words()).into_iter().map(Block::Text).collect();
        blocks.extend(
            (!notes.is_empty()).then(|| Block::More { title: say!("country-district.notes"), blocks: notes }),
        );
        blocks
    })
}

fn findings(key: String) -> AnyView {
    let app = state().app;
    let scenario = about(&key, |planned, row| {
        planned.national.scenario(row, words()).map(|scenario| (row.name(), scenario))
    });
    let compare = move || {
        let Some((name, scenario)) = scenario.get_untracked() else { return };
        app.try_in_compare(&say!("quoted", text = name), scenario);
    };
    vec![
        exhibit(account(&key)),
        when(
            move || scenario.read().is_some(),
            move || button(say!("country-district.compare"), "primary onward", compare),
        ),
    ]
    .into_any()
}

fn exception(key: String) -> AnyView {
    let offered = about(&key, |planned, row| {
        (row.district.strategies().collect::<Vec<_>>(), planned.national.exception(row))
    });
    let strategies = Memo::new(move |_| offered.get().0);
    let list = move || {
        let ((strategies, chosen), key) = (offered.get(), key.clone());
        let named = strategies
            .iter()
            .map(|strategy| (strategy.name().into(), say!(format!("country-strategy.{}", strategy.name()))));
        let options =
            [(String::new(), say!("country-district.no-exception"))].into_iter().chain(named).collect();
        let choose = move |chosen: usize| {
            state().choose(|choices| {
                choices.exceptions.remove(&key);
                choices
                    .exceptions
                    .extend(chosen.checked_sub(1).map(|chosen| (key.clone(), strategies[chosen])));
            })
        };
        Select::new("exception", options, chosen.map_or("", DistrictStrategy::name), choose)
            .with_label(say!("country-district.exception"))
    };
    rebuilt(move || strategies.with(|_| ()), list)
}

/// It may join a unit that is on record, or form one with a district that has none.
fn evaluation_unit(key: String) -> AnyView {
    let offered = about(&key, |Planned { national, .. }, row| {
        let units = national.evaluation_units().into_iter().map(|unit| (unit.to_owned(), None));
        let is_free = |other: &Row| {
            other.index != row.index
                && other.entry.region == row.entry.region
                && national.evaluation_unit(*other).is_none()
        };
        let partners = national
            .rows()
            .into_iter()
            .filter(is_free)
            .map(|other| (other.name(), Some(other.entry.place.key.clone())));
        (
            units.chain(partners).collect::<Vec<_>>(),
            national.evaluation_unit(row).unwrap_or_default().to_owned(),
        )
    });
    let list = move || {
        let ((units, chosen), key) = (offered.get(), key.clone());
        let option = |(name, partner): &(String, Option<String>)| match partner {
            Some(partner) => (format!("with {partner}"), say!("country-district.shared-unit", name = name)),
            None => (name.clone(), name.clone()),
        };
        let options = [(String::new(), say!("country-district.own-unit"))]
            .into_iter()
            .chain(units.iter().map(option))
            .collect();
        let choose = move |place: usize| {
            let (name, partner) = place.checked_sub(1).map(|place| units[place].clone()).unwrap_or_default();
            state().choose(|choices| {
                choices
                    .evaluation_units
                    .extend(partner.into_iter().chain([key.clone()]).map(|key| (key, name.clone())))
            });
        };
        Select::new("evaluation-unit", options, &chosen, choose).with_label(say!("country-choice.unit"))
    };
    rebuilt(move || offered.track(), list)
}

fn uncorrect(choices: &mut Choices, key: &str) {
    choices.corrections.remove(key);
    choices.co_endemic.remove(key);
    choices.evaluation_units.remove(key);
    choices.vectors.remove(key);
    choices.parasites.remove(key);
}

fn panel(key: String) -> AnyView {
    let state = state();
    state.need_results();
    let work = about(&key, |planned, row| {
        work_report::of_district(&planned.national, planned.plan(), row.index, words())
    });
    let open_questions = about(&key, |planned, row| questions::of_district(&planned.national, row, words()));
    let has_surveys = about(&key, |_, row| row.district.has_surveys());
    let key = StoredValue::new(key);
    let is_corrected = move || {
        let mut plain = state.choices.get();
        uncorrect(&mut plain, &key.read_value());
        plain != *state.choices.read()
    };
    let go_back = move || state.choose(|choices| uncorrect(choices, &key.read_value()));
    view! {
        <section class="panel country-district">
            {button(say!("country-district.back"), "link back", move || state.app.go_to(View::Country))}
            <h2>{say!("country-district.work")}</h2>
            <ul>{move || work.get().into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
            {when(move || work.read().is_empty(), || paragraph("help", || say!("country-district.no-work")))}
            {move || open_questions.get().into_iter().map(|text| view! { <p class="warning">{text}</p> }).collect_view()}
            {when(move || state.kept.is_lacking.get(), || paragraph("warning serious", || say!("country-files.not-kept")))}
            {evaluation_unit(key.get_value())}
            {exception(key.get_value())}
            {when(is_corrected, move || button(say!("country-district.uncorrect"), "", go_back))}
            {when(move || has_surveys.get(), move || disclosure(say!("country-district.more"), move || findings(key.get_value())))}
        </section>
    }
    .into_any()
}
