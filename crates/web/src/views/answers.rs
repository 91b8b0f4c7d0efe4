//! Estimates coverage and correlation from a survey's "how many rounds did you take?".

use leptos::prelude::*;
use lf_core::attendance::{Estimate, MOST_ROUNDS_ASKED};
use lf_core::parameter::{ANSWERS, ROUNDS};
use lf_core::scenario::{Adherence, CoverageOf, Lever};

use super::missed::round_counts;
use crate::chart::{NEUTRAL, Series, SmallChart, look, small_chart};
use crate::controls::{Field, button, each, paragraph, when};
use crate::state::App;
use crate::words::{say, words};

pub fn estimator(app: App) -> AnyView {
    let answers = move || {
        Some(app.read(|scenario| scenario.attendance_answers.clone()))
            .filter(|given| !given.is_empty())
            .unwrap_or(vec![0.0; ROUNDS.default as usize + 1])
    };
    let change = move |change: &dyn Fn(&mut Vec<f64>)| {
        let mut answers = untrack(answers);
        change(&mut answers);
        app.edit(|scenario| scenario.attendance_answers = answers)
    };
    let rounds = Field::new(
        app,
        &ROUNDS,
        move || Some(answers().len() as f64 - 1.0),
        move |rounds| change(&|answers| answers.resize(rounds as usize + 1, 0.0)),
    );
    let count = move |taken: usize| {
        let field = Field::new(
            app,
            &ANSWERS,
            move || answers().get(taken).copied(),
            move |people| change(&|answers| answers[taken] = people),
        );
        field.labelled(say!("took-rounds", rounds = taken)).unit(say!("unit-people")).view()
    };
    let estimate = Memo::new(move |_| Estimate::from_answers(&answers()));
    let chart = move || {
        let (observed, fitted) =
            estimate.get().map(|estimate| (estimate.observed, estimate.fitted)).unwrap_or_default();
        SmallChart {
            title: say!("answers-title"),
            across_title: say!("rounds-taken"),
            across: round_counts(observed.len().saturating_sub(1)),
            series: vec![
                Series::of_bars(say!("answers-observed"), NEUTRAL, observed),
                Series::of_bars(say!("answers-fitted"), look(0), fitted),
            ],
            markers: Vec::new(),
        }
    };
    let apply = move || {
        let Ok(estimate) = estimate.get_untracked() else { return };
        let rounded = |value: f64| (value * 1000.0).round() / 1000.0;
        app.report_refusal(app.edit_strategy(|strategy, outset| {
            strategy.set_lever(Lever::Coverage, rounded(estimate.coverage), outset);
            // Those who are asked were old enough, and their answers already hold every reason for missing a round.
            strategy.main_mda_mut(outset).coverage_of = CoverageOf::Eligible;
            let (before, adherence) = (strategy.adherence, &mut strategy.adherence);
            *adherence = Adherence::default();
            (adherence.bite_risk_correlation, adherence.net_use_correlation) =
                (before.bite_risk_correlation, before.net_use_correlation);
            adherence.set_attendance_correlation(rounded(estimate.usable_correlation()), estimate.coverage);
        }));
    };
    view! {
        {rounds.worded("rounds-asked").allowing(2.0, MOST_ROUNDS_ASKED as f64, true).view()}
        {each(move || answers().len(), count)}
        {paragraph("estimate", move || estimate.with(|estimate| estimate.as_ref().map_or_else(|problem| words().cause(&problem.cause), |found| words().estimate(found))))}
        {when(move || estimate.read().is_ok(), move || vec![small_chart(chart), button(say!("apply-estimate"), "wide", apply)].into_any())}
    }
    .into_any()
}
