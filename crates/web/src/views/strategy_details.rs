//! The selected strategy's less usual settings, behind "More".

use leptos::prelude::*;
use lf_core::parameter::*;
use lf_core::scenario::{Drug, DrugEffect, VectorReduction};
use lf_ui::{Scale, disclosure, say};

use super::strategies::main_mda;
use super::{calendar, missed, outreach, stopping};
use crate::controls::{Choice, Field};
use crate::state::App;

pub fn more(app: App) -> AnyView {
    view! {
        {missed::in_strategy(app)}
        {disclosure(say!("section-outreach"), move || outreach::with_year(app))}
        {disclosure(say!("section-calendar"), move || calendar::strategy(app))}
        {disclosure(say!("section-stopping"), move || stopping::choice(app))}
        {disclosure(say!("section-larval"), move || larval_control(app).view())}
        {disclosure(say!("section-drug"), move || drug_details(app))}
    }
    .into_any()
}

fn larval_control(app: App) -> Field {
    let level = move || {
        Some(app.read_strategy(|strategy| {
            strategy
                .interventions
                .vector_reduction
                .first()
                .map_or(app.read(|scenario| scenario.state_after_history().vector_reduction), |first| {
                    first.reduction
                })
        }))
    };
    let set = move |reduction| {
        app.edit_strategy(|strategy, after_history| match &mut strategy.interventions.vector_reduction[..] {
            [] => strategy
                .interventions
                .vector_reduction
                .push(VectorReduction { start_month: after_history.month, reduction }),
            [first, ..] => first.reduction = reduction,
        })
    };
    Field::new(&VECTOR_REDUCTION, level, set).slider(Scale::PERCENT)
}

fn drug_details(app: App) -> AnyView {
    let coverage_of = Choice::named(
        "coverage-of",
        move || main_mda(app).coverage_of,
        move |base| {
            app.edit_strategy(|strategy, after_history| {
                strategy.main_mda_or_empty(after_history).coverage_of = base
            })
        },
    );
    let min_age = Field::new(
        &MIN_AGE,
        move || Some(main_mda(app).eligible_from_age().into()),
        move |age| {
            app.edit_strategy(|strategy, after_history| {
                strategy.main_mda_or_empty(after_history).min_age = Some(age as u32)
            })
        },
    );
    let present = move || app.read(|scenario| scenario.effect_of(main_mda(app).drug));
    // Changing an effect turns a named drug into a custom one.
    let effect = |parameter, get: fn(DrugEffect) -> f64, set: fn(&mut DrugEffect, f64)| {
        let change = move |value| {
            let mut effect = untrack(present);
            app.edit_strategy(|strategy, after_history| {
                let mda = strategy.main_mda_or_empty(after_history);
                set(&mut effect, value);
                (mda.drug, mda.min_age) = (Drug::Custom(effect), Some(mda.eligible_from_age()));
            })
        };
        Field::new(parameter, move || Some(get(present())), change)
    };
    let fields = vec![
        min_age,
        effect(&MF_KILLED, |effect| effect.mf_killed, |effect, value| effect.mf_killed = value),
        effect(&WORMS_KILLED, |effect| effect.worms_killed, |effect, value| effect.worms_killed = value),
        effect(
            &SURVIVORS_STERILISED,
            |effect| effect.survivors_sterilised,
            |effect, value| effect.survivors_sterilised = value,
        ),
        effect(
            &SUPPRESSION_MONTHS,
            |effect| effect.suppression_months.into(),
            |effect, value| effect.suppression_months = value as _,
        ),
    ];
    view! { {coverage_of.list()} {Field::views(fields)} }.into_any()
}
