//! The tab Work plan.

use leptos::prelude::*;
use lf_core::country::{Currency, WorkOptions};
use lf_core::district::SurveyGaps;
use lf_core::parameter::{COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, Parameter};
use lf_core::scenario::Named;
use lf_country::{Choices, Layer, plan_report, questions, work_report};
use lf_exhibits::Block;
use lf_ui::{button, disclosure, each, labelled, paragraph, rebuilt, say, when, words};

use super::inputs::NumberBox;
use super::state::{CountryState, Planned};
use super::{exhibit, from_plans, from_results, listings, plans, risk};

/// In each table, until the user asks for all.
const ROWS_SHOWN: usize = 60;

fn map(state: CountryState) -> AnyView {
    let layer = move |&layer: &Layer| {
        let is_shown = move || (state.layer.get() == layer).then_some("true");
        view! { <button type="button" aria-current=is_shown on:click=move |_| state.layer.set(layer)>{say!(format!("country-layer.{}", layer.name()))}</button> }
    };
    view! {
        <div>
            <div class="country-layers" role="group" aria-label=say!("country-layer")>{Layer::ALL.iter().map(layer).collect_view()}</div>
            {risk::map(state, move |map, planned| map.of_layer(state.layer.get(), &planned.national, planned.plan(), words()))}
        </div>
    }
    .into_any()
}

fn open_questions(state: CountryState) -> AnyView {
    let of_districts = from_results(state, |national| {
        let named = |(index, text)| (index, national.row(index).name(), text);
        questions::by_district(national, words()).into_iter().map(named).collect::<Vec<_>>()
    });
    let of_country = from_results(state, |national| questions::of_country(national, words()));
    let count = Memo::new(move |_| of_districts.read().len() + of_country.read().len());
    let item = move |(index, name, text): (usize, String, String)| view! { <li>{button(name, "link", move || state.open_district(index))} " " {text}</li> };
    let list = move || {
        let whole = of_country.get().into_iter().map(|text| view! { <li>{text}</li> });
        view! { <ul class="country-questions">{of_districts.get().into_iter().map(item).collect_view()} {whole.collect_view()}</ul> }.into_any()
    };
    let section = move || {
        let content = move || rebuilt(move || (of_districts.track(), of_country.track()).0, list);
        (count.get() > 0).then(|| view! { <div class="warning">{disclosure(say!("work-questions", count = count.get()), content)}</div> }).into_any()
    };
    rebuilt(move || count.track(), section)
}

fn currency(state: CountryState) -> AnyView {
    let name = move || state.choices.read().work.currency.as_ref().map(|currency| currency.name.clone());
    let rename = move |event| {
        let name = event_target_value(&event).trim().to_owned();
        state.choose(|choices| {
            choices
                .work
                .currency
                .iter_mut()
                .filter(|_| !name.is_empty())
                .for_each(|currency| currency.name.clone_from(&name))
        });
    };
    let rate = NumberBox::new(
        say!("work-options.rate"),
        WorkOptions::PER_DOLLAR,
        |choices| choices.work.currency.as_ref().map(|currency| currency.per_dollar),
        |choices, rate| {
            let name = choices
                .work
                .currency
                .take()
                .map_or_else(|| say!("work-options.local"), |currency| currency.name);
            choices.work.currency = rate.map(|per_dollar| Currency { name, per_dollar });
        },
    );
    let name_box = move || {
        labelled(say!("work-options.currency"), |id| {
            view! { <input type="text" id=id maxlength="20" prop:value=name on:change=rename /> }.into_any()
        })
    };
    vec![rate.view(state), when(move || name().is_some(), name_box)].into_any()
}

fn options(state: CountryState) -> AnyView {
    let used = from_plans(state, |planned| work_report::medicines(planned.plan()));
    let stock = move || {
        let stock = |medicine: lf_core::country::Medicine| {
            let label =
                say!("work-options.stock", medicine = say!(format!("country-medicine.{}", medicine.name())));
            let set = move |choices: &mut Choices, tablets: Option<f64>| {
                choices.work.stock.0[medicine as usize] = tablets.unwrap_or(0.0)
            };
            NumberBox::new(
                label,
                WorkOptions::STOCK,
                move |choices| Some(choices.work.stock.of(medicine)),
                set,
            )
            .whole()
            .view(state)
        };
        used.get().into_iter().map(stock).collect::<Vec<_>>().into_any()
    };
    type Field<T> = fn(&mut Choices) -> &mut T;
    let number = |name: &str, range, field: Field<f64>| {
        let usual = *field(&mut Choices::new(0));
        let get = move |choices: &Choices| Some(*field(&mut choices.clone()));
        NumberBox::new(say!(format!("country-choice.{name}")), range, get, move |choices, number| {
            *field(choices) = number.unwrap_or(usual)
        })
    };
    let price = |name: &str, parameter: &Parameter, field: Field<f64>| {
        number(name, parameter.min..=parameter.max, field)
    };
    let gap = |name: &str, field: Field<u8>| {
        let (usual, range) =
            (*field(&mut Choices::new(0)), SurveyGaps::LEAST.into()..=SurveyGaps::MOST.into());
        let get = move |choices: &Choices| Some((*field(&mut choices.clone())).into());
        NumberBox::new(say!(format!("country-choice.{name}")), range, get, move |choices, years| {
            *field(choices) = years.map_or(usual, |years| years as u8)
        })
        .whole()
    };
    let boxes = [
        number("buffer", WorkOptions::BUFFER, |choices| &mut choices.work.buffer).in_percent(),
        number("growth", WorkOptions::GROWTH, |choices| &mut choices.work.growth).in_percent(),
        gap("before-tas2", |choices| &mut choices.work.gaps.before_tas2),
        gap("before-tas3", |choices| &mut choices.work.gaps.before_tas3),
        price("per-treatment", &COST_PER_TREATMENT, |choices| &mut choices.prices.per_treatment),
        price("per-pre-tas", &COST_PER_PRE_TAS, |choices| &mut choices.prices.per_pre_tas),
        price("per-tas", &COST_PER_TAS, |choices| &mut choices.prices.per_tas),
        number("per-test", WorkOptions::PER_TEST, |choices| &mut choices.work.per_test),
    ];
    view! { <div class="country-boxes">{rebuilt(move || used.track(), stock)} {boxes.map(|number| number.view(state))} {currency(state)}</div> }.into_any()
}

fn year_tables(state: CountryState) -> AnyView {
    let (place, shows_all) = (RwSignal::new(0), RwSignal::new(false));
    let years = from_results(state, |national| work_report::years(national).collect::<Vec<_>>());
    let tables = from_plans(state, move |planned| {
        let most = if shows_all.get() { usize::MAX } else { ROWS_SHOWN };
        work_report::listings(
            &planned.national,
            planned.plan(),
            planned.national.year() + place.get() as i32,
            most,
            words(),
        )
    });
    let year = move |own: usize| {
        let (is_shown, text) = (
            move || (place.get() == own).then_some("true"),
            move || years.read().get(own).map(i32::to_string),
        );
        view! { <button type="button" aria-current=is_shown on:click=move |_| place.set(own)>{text}</button> }
            .into_any()
    };
    let is_cut_short =
        move || !shows_all.get() && tables.read().iter().any(|listing| listing.districts.len() > ROWS_SHOWN);
    let surveillance =
        from_plans(state, |planned| work_report::unsized_surveillance(planned.plan(), words()));
    view! {
        <div class="country-bar">
            <div class="country-tabs" role="group" aria-label=say!("work-year")>{each(move || years.read().len(), year)}</div>
            {paragraph("help", || say!("work-year.help"))}
        </div>
        {listings(state, tables)}
        {when(move || tables.read().is_empty(), || paragraph("text", || say!("work-year.none")))}
        {when(is_cut_short, move || button(say!("work-year.show-all"), "", move || shows_all.set(true)))}
        {paragraph("help", move || surveillance.get().unwrap_or_default())}
    }
    .into_any()
}

pub fn work(state: CountryState) -> AnyView {
    let summary =
        from_plans(state, |planned| work_report::summary(&planned.national, planned.plan(), words()));
    let sums = from_plans(state, |planned| {
        let (Planned { national, .. }, plan) = (planned, planned.plan());
        let warnings = plan_report::plan_warnings(national, plan, words()).into_iter().map(Block::Warning);
        warnings
            .chain(work_report::order(national, plan, words()))
            .chain(work_report::costs(national, plan, words()))
            .collect()
    });
    view! {
        <div class="country-pair">
            <div class="country-sums">
                {paragraph("country-summary", move || summary.get())}
                {open_questions(state)}
                {exhibit(sums)}
                {plans::plan_list(state)}
                {disclosure(say!("work-options"), move || options(state))}
            </div>
            {when(move || state.map.read().is_some(), move || map(state))}
        </div>
        {year_tables(state)}
        {plans::assumptions(state)}
    }
    .into_any()
}
