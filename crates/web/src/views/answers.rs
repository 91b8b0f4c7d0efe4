//! Estimates coverage and correlation from a survey's "how many rounds did you take?".

use leptos::prelude::*;
use lf_core::attendance::{Estimate, MOST_ROUNDS_ASKED};
use lf_core::parameter::{ANSWERS, ROUNDS};
use lf_core::scenario::{Adherence, CoverageOf};
use lf_exhibits::Series;
use lf_ui::{button, each, paragraph, say, when, words};

use super::small_chart::{round_counts, share_chart, small_chart};
use crate::controls::Field;
use crate::state::App;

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
        &ROUNDS,
        move || Some(answers().len() as f64 - 1.0),
        move |rounds| change(&|answers| answers.resize(rounds as usize + 1, 0.0)),
    );
    let count = move |taken: usize| {
        let field = Field::new(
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
        let rounds = round_counts(observed.len().saturating_sub(1));
        let series = vec![
            Series::bars(say!("answers-observed"), Series::GREY, observed),
            Series::bars(say!("answers-fitted"), 0, fitted),
        ];
        share_chart(say!("answers-title"), rounds, series)
    };
    let apply = move || {
        let Ok(estimate) = estimate.get_untracked() else { return };
        let rounded = |value: f64| (value * 1000.0).round() / 1000.0;
        let selected = untrack(|| app.selected());
        app.report_refusal(app.edit(|scenario| {
            // Those who are asked were old enough, and their answers already hold every reason for missing a round.
            let (before, mut adherence) = (scenario.adherence_of_place(), Adherence::default());
            (adherence.bite_risk_correlation, adherence.net_use_correlation) =
                (before.bite_risk_correlation, before.net_use_correlation);
            adherence.set_attendance_correlation(rounded(estimate.usable_correlation()), estimate.coverage);
            scenario.set_adherence_of_place(adherence);
            scenario.edit_strategy(selected, |strategy, after_history| {
                let mda = strategy.main_mda_mut(after_history);
                (mda.coverage, mda.coverage_of) = (rounded(estimate.coverage), CoverageOf::Eligible);
            });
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
