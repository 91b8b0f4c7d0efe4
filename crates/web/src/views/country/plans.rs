//! The tabs Plans and Budget.

use leptos::prelude::*;
use lf_core::country::{Aim, Prices};
use lf_core::parameter::{COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, Parameter};
use lf_core::scenario::Named;
use lf_core::statistics::round_to_figures;
use lf_country::{Choices, PlanKind, plan_report, risk_report};
use lf_exhibits::Block;
use lf_ui::{Select, button, disclosure, paragraph, rebuilt, say, when, words};

use super::inputs::{NumberBox, choice};
use super::state::{CountryState, Planned};
use super::{exhibit, from_results, risk};

fn from_plans(state: CountryState, of: fn(&Planned) -> Vec<Block>) -> AnyView {
    exhibit(Memo::new(move |_| state.plans().as_ref().map(of).unwrap_or_default()))
}

fn waiting(state: CountryState) -> AnyView {
    when(move || !state.is_finished(), || paragraph("help", || say!("country-progress.wait")))
}

fn assumptions(state: CountryState) -> AnyView {
    let lines = from_results(state, |national| {
        plan_report::assumptions(national, words()).into_iter().map(Block::Text).collect()
    });
    disclosure(say!("country-assumed"), move || exhibit(lines))
}

/// The chosen plan's map and order, and what to expect of it each year.
fn details(state: CountryState) -> AnyView {
    let map = move || {
        risk::map(state, move |map, national| {
            state.plans().map(|planned| map.of_plan(national, &planned.plans[planned.chosen], words()))
        })
    };
    let tables = from_plans(state, |planned| {
        plan_report::details(&planned.national, &planned.plans[planned.chosen], words())
    });
    view! { <div class="country-pair country-order">{tables} {when(move || state.map.read().is_some(), map)}</div> }.into_any()
}

pub fn plans(state: CountryState) -> AnyView {
    let offered = Memo::new(move |_| {
        state
            .plans()
            .map(|planned| (planned.plans.iter().map(|plan| plan.kind).collect::<Vec<_>>(), planned.chosen))
    });
    let kinds = Memo::new(move |_| offered.get().map(|(kinds, _)| kinds));
    let list = move || {
        let Some((kinds, chosen)) = offered.get().filter(|(kinds, _)| kinds.len() > 1) else {
            return ().into_any();
        };
        let options =
            kinds.iter().map(|&kind| (kind.name().into(), plan_report::plan_name(kind, words()))).collect();
        Select::new("plan", options, kinds[chosen].name(), move |place| {
            state.chosen_plan.set(Some(kinds[place]))
        })
        .with_label(say!("country-plan"))
    };
    view! {
        {waiting(state)}
        {from_plans(state, |planned| plan_report::comparison(&planned.national, &planned.plans, words()))}
        {disclosure(say!("country-settings"), move || settings(state))}
        <div class="country-bar country-plan">{rebuilt(move || kinds.track(), list)}</div>
        {details(state)}
        {assumptions(state)}
    }
    .into_any()
}

fn settings(state: CountryState) -> AnyView {
    let Choices { prices, high_risk, .. } = state.choices.get_untracked();
    let price = |parameter: &Parameter, value: f64, set| NumberBox {
        label: format!("{} ({})", words().label(parameter), words().unit(parameter.unit)),
        text: words().numbers.plain(value),
        range: (parameter.min, parameter.max),
        set,
    };
    let boxes = [
        NumberBox {
            label: say!("country-settings.high-risk"),
            text: words().numbers.plain(round_to_figures(100.0 * high_risk, 10)),
            range: (1.0, 100.0),
            set: |choices, percent| {
                choices.high_risk = percent.map_or(Choices::USUAL_HIGH_RISK, |percent| percent / 100.0)
            },
        },
        price(&COST_PER_TREATMENT, prices.per_treatment, |choices, price| {
            choices.prices.per_treatment = price.unwrap_or(Prices::default().per_treatment)
        }),
        price(&COST_PER_PRE_TAS, prices.per_pre_tas, |choices, price| {
            choices.prices.per_pre_tas = price.unwrap_or(Prices::default().per_pre_tas)
        }),
        price(&COST_PER_TAS, prices.per_tas, |choices, price| {
            choices.prices.per_tas = price.unwrap_or(Prices::default().per_tas)
        }),
    ];
    let exceptions = from_results(state, |national| {
        let described = |row| {
            let strategy = say!(format!("country-strategy.{}", national.exception(row)?.name()));
            Some((row.index, say!("in-place", place = row.name(), message = strategy)))
        };
        national.rows().into_iter().filter_map(described).collect::<Vec<_>>()
    });
    let exception = move |(index, text): (usize, String)| view! { <li>{button(text, "link", move || state.open_district.set(Some(index)))}</li> };
    let districts = move || {
        let labels: Vec<String> = state
            .shown
            .read()
            .iter()
            .flat_map(|national| &national.country.districts)
            .map(|entry| entry.place.label.clone())
            .collect();
        let options = [say!("country-settings.choose")]
            .into_iter()
            .chain(labels)
            .enumerate()
            .map(|(place, label)| (place.to_string(), label));
        Select::new("exception", options.collect(), "0", move |place| {
            state.open_district.set(place.checked_sub(1))
        })
        .with_label(say!("country-settings.exception"))
    };
    view! {
        <div class="country-boxes">{boxes.map(|number| number.view(state))} {rebuilt(move || exceptions.track(), districts)}</div>
        <ul class="country-files">{move || exceptions.get().into_iter().map(exception).collect_view()}</ul>
    }
    .into_any()
}

pub fn budget(state: CountryState) -> AnyView {
    let years = from_results(state, |national| {
        national.has_surveys().then(|| (national.year().to_string(), risk_report::last_year(national)))
    });
    let content = move || {
        let Some((year, last)) = years.get() else {
            return paragraph("finding", || say!("country-budget.no-surveys"));
        };
        let budget = NumberBox {
            label: say!("country-settings.budget", year = year, last = last),
            text: state
                .choices
                .read()
                .budget
                .map(|dollars| words().numbers.grouped(dollars))
                .unwrap_or_default(),
            range: (0.0, 1e12),
            set: |choices, dollars| choices.budget = dollars,
        };
        state.chosen_plan.set(None);
        let has_plan = move || {
            state.plans().is_some_and(|planned| planned.plans[planned.chosen].kind == PlanKind::Budget)
        };
        let bought = |Planned { national, budgeting, plans, .. }: &Planned| {
            budgeting
                .iter()
                .flat_map(|budgeting| plan_report::budget(national, budgeting, plans, words()))
                .collect()
        };
        view! {
            <div class="country-boxes">{budget.view(state)} {choice::<Aim>(state, "country-aim", |choices| choices.aim, |choices, aim| choices.aim = aim)}</div>
            {waiting(state)}
            <div class="country-budget">{from_plans(state, bought)}</div>
            {when(has_plan, move || details(state))}
            {assumptions(state)}
        }
        .into_any()
    };
    rebuilt(move || years.track(), content)
}
