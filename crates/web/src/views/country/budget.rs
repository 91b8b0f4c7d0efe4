//! The tab Budget: the next few years first, and then fifteen.

use leptos::prelude::*;
use lf_core::country::Aim;
use lf_country::{Choices, PlanKind, plan_report, risk_report, short_budget, work_report};
use lf_ui::{Select, disclosure_with_state, paragraph, rebuilt, say, words};

use super::inputs::{NumberBox, choice};
use super::state::{CountryState, Planned};
use super::{exhibit, from_plans, from_results, listings, plans};

fn fifteen_years(state: CountryState) -> AnyView {
    let years = from_results(state, |national| {
        national.has_surveys().then(|| (national.year().to_string(), risk_report::last_year(national)))
    });
    let content = move || {
        let Some((year, last)) = years.get() else {
            return paragraph("text", || say!("country-budget.no-surveys"));
        };
        let label = say!("country-settings.budget", year = year, last = last);
        let budget = NumberBox::new(
            label,
            Choices::BUDGET,
            |choices| choices.budget,
            |choices, dollars| choices.budget = dollars,
        );
        let bought = from_plans(state, |Planned { national, budgeting, plans, .. }| {
            budgeting
                .iter()
                .flat_map(|budgeting| plan_report::budget(national, budgeting, plans, words()))
                .collect()
        });
        let details = from_plans(state, |Planned { national, plans, .. }| {
            plans
                .iter()
                .filter(|plan| plan.kind == PlanKind::Budget)
                .flat_map(|plan| plan_report::details(national, plan, words()))
                .collect()
        });
        view! {
            <div class="country-boxes">{budget.view(state)} {choice::<Aim>(state, "country-aim", |choices| choices.aim, |choices, aim| choices.aim = aim)}</div>
            {plans::waiting(state)}
            <div class="country-budget">{exhibit(bought)}</div>
            {exhibit(details)}
        }
        .into_any()
    };
    rebuilt(move || years.track(), content)
}

pub fn budget(state: CountryState) -> AnyView {
    let found = from_plans(state, |Planned { national, plans, .. }| {
        let budget = national.short_budget(&plans[0]);
        let listing = short_budget::listing(national, &budget, words());
        (
            short_budget::finding(national, &budget, words()),
            vec![listing],
            vec![short_budget::explanation(national, &budget, words())],
        )
    });
    let period = from_results(state, |national| {
        work_report::period(national.year(), national.choices.budget_years, words())
    });
    let amount = move || {
        // The work plan then follows what the budget pays for.
        let set = |choices: &mut Choices, dollars| (choices.short_budget, choices.plan) = (dollars, None);
        NumberBox::new(
            say!("short-budget.amount", years = period.get()),
            Choices::BUDGET,
            |choices| choices.short_budget,
            set,
        )
        .view(state)
    };
    let options = Choices::BUDGET_YEARS.map(|years| (years.to_string(), years.to_string())).collect();
    let (chosen, is_long_open) =
        state.choices.with_untracked(|choices| (choices.budget_years.to_string(), choices.budget.is_some()));
    let years = Select::new("budget-years", options, &chosen, move |place| {
        state.choose(|choices| choices.budget_years = Choices::BUDGET_YEARS.start() + place as u32)
    });
    view! {
        <div class="country-boxes">{years.with_label(say!("country-choice.budget-years"))} {rebuilt(move || period.track(), amount)}</div>
        {paragraph("country-summary", move || found.read().0.clone())}
        {listings(state, Memo::new(move |_| found.read().1.clone()))}
        {exhibit(Memo::new(move |_| found.read().2.clone()))}
        {disclosure_with_state(say!("short-budget.long"), RwSignal::new(is_long_open), Box::new(move || fifteen_years(state)))}
        {plans::assumptions(state)}
    }
    .into_any()
}
