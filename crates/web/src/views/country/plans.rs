//! The tab Validation, which compares the plans.

use leptos::prelude::*;
use lf_core::scenario::Named;
use lf_country::{Choices, plan_report, validation_report};
use lf_exhibits::Block;
use lf_ui::{Select, button, disclosure, paragraph, rebuilt, say, when, words};

use super::inputs::{NumberBox, years};
use super::state::{CountryState, Planned};
use super::{exhibit, from_plans, from_results, listings, risk};

pub fn waiting(state: CountryState) -> AnyView {
    when(move || !state.is_finished(), || paragraph("help", || say!("country-progress.wait")))
}

pub fn assumptions(state: CountryState) -> AnyView {
    let lines = move || {
        from_results(state, |national| {
            plan_report::assumptions(national, words()).into_iter().map(Block::Text).collect()
        })
    };
    disclosure(say!("country-assumed"), move || exhibit(lines()))
}

/// Chooses the plan that the work plan follows.
pub fn plan_list(state: CountryState) -> AnyView {
    let offered = from_plans(state, |planned| {
        (planned.plans.iter().map(|plan| plan.kind).collect::<Vec<_>>(), planned.chosen)
    });
    let list = move || {
        let (kinds, chosen) = offered.get();
        let options =
            kinds.iter().map(|&kind| (kind.name().into(), plan_report::plan_name(kind, words()))).collect();
        let list = (kinds.len() > 1).then(|| {
            Select::new("plan", options, kinds[chosen].name(), move |place| {
                state.choose(|choices| choices.plan = Some(kinds[place]))
            })
        });
        list.map(|list| list.with_label(say!("country-plan"))).into_any()
    };
    // The list keeps the focus while only the choice changes.
    let kinds = Memo::new(move |_| offered.get().0);
    view! { <div class="country-bar country-plan">{rebuilt(move || kinds.with(|_| ()), list)}</div> }
        .into_any()
}

fn settings(state: CountryState) -> AnyView {
    let goal = NumberBox::new(
        say!("country-choice.goal"),
        years(),
        |choices| Some(choices.validation_goal.into()),
        |choices, year| {
            choices.validation_goal = year.map_or(Choices::USUAL_VALIDATION_GOAL, |year| year as i32)
        },
    );
    let high_risk = NumberBox::new(
        say!("country-choice.high-risk"),
        0.01..=1.0,
        |choices| Some(choices.high_risk),
        |choices, risk| choices.high_risk = risk.unwrap_or(Choices::USUAL_HIGH_RISK),
    );
    let exceptions = from_results(state, |national| {
        let described = |row| {
            let strategy = say!(format!("country-strategy.{}", national.exception(row)?.name()));
            Some((row.index, say!("in-place", place = row.name(), message = strategy)))
        };
        national.rows().into_iter().filter_map(described).collect::<Vec<_>>()
    });
    let exception = move |(index, text): (usize, String)| view! { <li>{button(text, "link", move || state.open_district(index))}</li> };
    view! {
        <div class="country-boxes">{goal.whole().view(state)} {high_risk.in_percent().view(state)}</div>
        {paragraph("help", || say!("country-settings.exceptions"))}
        <ul class="country-files">{rebuilt(move || exceptions.track(), move || exceptions.get().into_iter().map(exception).collect_view().into_any())}</ul>
    }
    .into_any()
}

fn fifteen_years(state: CountryState) -> AnyView {
    let tables = from_plans(state, |planned| {
        let Planned { national, plans, .. } = planned;
        let all = plan_report::comparison(national, plans, words())
            .into_iter()
            .chain(plan_report::expected_years(national, planned.plan(), words()));
        all.filter(|_| national.is_complete()).collect()
    });
    let map =
        move || risk::map(state, |map, planned| map.of_plan(&planned.national, planned.plan(), words()));
    view! { {waiting(state)} {exhibit(tables)} {when(move || state.map.read().is_some(), map)} }.into_any()
}

pub fn validation(state: CountryState) -> AnyView {
    let comparison = from_plans(state, |planned| {
        validation_report::comparison(&planned.national, &planned.plans, words())
    });
    let deciding = from_plans(state, |planned| {
        vec![validation_report::deciding(&planned.national, planned.plan(), words())]
    });
    let rest = from_plans(state, |planned| {
        let assumed = validation_report::assumptions(&planned.national, planned.plan(), words());
        assumed
            .into_iter()
            .map(Block::Text)
            .chain(validation_report::care(&planned.national, words()))
            .collect()
    });
    view! {
        <div class="country-halves">
            {exhibit(comparison)}
            <div class="country-sums">{plan_list(state)} {listings(state, deciding)} {disclosure(say!("country-settings"), move || settings(state))}</div>
        </div>
        {exhibit(rest)}
        {disclosure(say!("validation-plans.long"), move || fifteen_years(state))}
        {assumptions(state)}
    }
    .into_any()
}
