//! Who is missed, in the place or by one strategy: a plain slider, then the schemes behind it and some simple examples.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::attendance::{Demonstration, SURVEYED_CORRELATIONS, Turnout};
use lf_core::parameter::*;
use lf_core::scenario::{Adherence, Scheme};
use lf_exhibits::{Axis, Chart, Point, Series, Style};
use lf_ui::{Scale, button, disclosure, paragraph, say, when};

use super::answers;
use super::small_chart::{round_counts, share_chart, small_chart};
use crate::controls::{Choice, Field};
use crate::state::App;

const MOST_ROUNDS_CHARTED: u32 = 12;

/// For the past and every strategy. In a fitted district, the fit has settled it.
pub fn in_place(app: App) -> AnyView {
    let controls = move || {
        let place = Missed { app, is_of_place: true };
        let share_past = move || {
            app.report_refusal(
                app.edit(|scenario| scenario.set_adherence_of_place(scenario.adherence_of_place())),
            )
        };
        let own_past = move || {
            vec![paragraph("help", || say!("own-past")), button(say!("own-past.share"), "wide", share_past)]
                .into_any()
        };
        vec![
            place.controls(),
            when(move || app.read(Scenario::past_has_own_adherence), own_past),
            disclosure(say!("section-answers"), move || answers::estimator(app)),
            disclosure(say!("section-toys"), move || place.demonstration()),
        ]
        .into_any()
    };
    when(move || app.read(|scenario| scenario.setting.fitted_never_treated().is_none()), controls)
}

/// The choice to depart from the place, and then the strategy's own controls.
pub fn in_strategy(app: App) -> AnyView {
    const SHARED: &str = "shared";
    const OWN: &str = "own";
    let is_own =
        move || app.read(|scenario| scenario.has_own_adherence(&scenario.strategies[app.selected()]));
    let choose = move |way: &str| app.edit_strategy(|strategy, _| strategy.own_adherence = way == OWN);
    vec![
        Choice::new(
            "whose-adherence",
            vec![SHARED, OWN],
            move || if is_own() { OWN } else { SHARED },
            choose,
        )
        .list(),
        when(is_own, move || Missed { app, is_of_place: false }.controls()),
    ]
    .into_any()
}

/// For an embed or a lesson.
pub fn slider_of_strategy(app: App) -> AnyView {
    let strategy = Missed { app, is_of_place: false };
    vec![strategy.slider(), small_chart(move || strategy.rounds_attended())].into_any()
}

#[derive(Clone, Copy)]
struct Missed {
    app: App,
    /// Otherwise it is of the selected strategy.
    is_of_place: bool,
}

impl Missed {
    fn adherence(self) -> Adherence {
        if self.is_of_place {
            self.app.read(Scenario::adherence_of_place)
        } else {
            self.app.read_strategy(|strategy| strategy.adherence)
        }
    }

    /// Of the eligible. The place's is WHO's usual figure, so that no strategy bears on it.
    fn coverage(self) -> f64 {
        if self.is_of_place {
            COVERAGE.default
        } else {
            self.app.read_strategy(|strategy| strategy.coverage_of_eligible())
        }
    }

    /// `change` is given the coverage too.
    fn edit(self, change: &dyn Fn(&mut Adherence, f64)) -> Result<(), String> {
        let mut adherence = untrack(|| self.adherence());
        change(&mut adherence, untrack(|| self.coverage()));
        if self.is_of_place {
            self.app.edit(|scenario| scenario.set_adherence_of_place(adherence))
        } else {
            self.app.edit_strategy(|strategy, _| strategy.adherence = adherence)
        }
    }

    fn field(self, parameter: &Parameter, place: fn(&mut Adherence) -> &mut f64) -> Field {
        let set = move |value| self.edit(&|adherence, _| *place(adherence) = value);
        Field::new(parameter, move || Some(*place(&mut self.adherence())), set)
    }

    fn controls(self) -> AnyView {
        let never_treated = self.field(&NEVER_TREATED, |adherence| &mut adherence.never_treated);
        vec![
            self.slider(),
            never_treated.slider(Scale::Linear { min: 0.0, max: 50.0, step: 1.0 }).view(),
            disclosure(say!("section-missed"), move || self.details()),
        ]
        .into_any()
    }

    fn slider(self) -> AnyView {
        let correlation = move || {
            Some((self.adherence().attendance_correlation(self.coverage()) * 1000.0).round() / 1000.0)
        };
        let set = move |correlation| {
            self.edit(&|adherence, coverage| adherence.set_attendance_correlation(correlation, coverage))
        };
        Field::new(&CORRELATION, correlation, set)
            .slider(Scale::Linear { min: 0.0, max: 1.0, step: 0.01 })
            .marking(say!("surveyed-range"), Some(SURVEYED_CORRELATIONS).into())
            .view()
    }

    fn rounds_attended(self) -> Chart {
        let own_rounds = || {
            self.app.read_strategy(|strategy| strategy.interventions.mda.iter().map(|mda| mda.rounds).sum())
        };
        let rounds = (!self.is_of_place).then(own_rounds).filter(|&rounds: &u32| rounds > 1);
        let rounds = rounds.map_or(ROUNDS.default as u32, |rounds| rounds.min(MOST_ROUNDS_CHARTED));
        let shares = |adherence: &Adherence| Turnout::new(adherence, self.coverage()).rounds_attended(rounds);
        let own = shares(&self.adherence());
        let title = say!("rounds-attended", never = own[0], rounds = rounds, coverage = self.coverage());
        let series = vec![
            Series::bars(
                say!("toy-series.strategy"),
                if self.is_of_place { 0 } else { self.app.selected() },
                own,
            ),
            Series::bars(say!("toy-series.random"), Series::GREY, shares(&Adherence::default())),
        ];
        share_chart(title, round_counts(rounds as usize), series)
    }

    fn details(self) -> AnyView {
        let scheme = move || self.adherence().scheme;
        let set_scheme =
            move |scheme| self.edit(&|adherence, coverage| adherence.set_scheme(scheme, coverage));
        let hidden_correlation = move || {
            self.field(&CORRELATION, |adherence| &mut adherence.correlation)
                .worded("hidden-correlation")
                .view()
        };
        let alternating =
            move || self.field(&ALTERNATING_SHARE, |adherence| &mut adherence.alternating_share).view();
        let link = Scale::Linear { min: -1.0, max: 1.0, step: 0.05 };
        vec![
            small_chart(move || self.rounds_attended()),
            Choice::named("scheme", scheme, set_scheme).list(),
            when(move || scheme() == Scheme::Probit, hidden_correlation),
            when(move || scheme() == Scheme::FourGroups, alternating),
            Field::views(vec![
                self.field(&CHILD_COMPLIANCE, |adherence| &mut adherence.child_compliance)
                    .slider(Scale::PERCENT),
                self.field(&ADULT_COMPLIANCE, |adherence| &mut adherence.adult_compliance)
                    .slider(Scale::PERCENT),
                self.field(&BITE_RISK_CORRELATION, |adherence| &mut adherence.bite_risk_correlation)
                    .slider(link),
                self.field(&NET_USE_CORRELATION, |adherence| &mut adherence.net_use_correlation).slider(link),
            ]),
        ]
        .into_any()
    }

    fn demonstration(self) -> AnyView {
        let toy = RwSignal::new(Demonstration::default());
        let inputs = Memo::new(move |_| (self.adherence(), self.coverage()));
        let chart = move || {
            let (adherence, coverage) = inputs.get();
            let series =
                toy.get().run(&adherence, coverage).into_iter().zip([2, 1, 0]).map(|(series, look)| {
                    let points = series.points.into_iter().map(|(years, share)| Point::at(years, share));
                    Series::line(say!(format!("toy-series.{}", series.name)), look, points)
                });
            share_chart(say!("toy-title"), Axis::new(say!("toy-years"), Style::Number), series.collect())
        };
        let choose = move |chosen| {
            toy.set(chosen);
            Ok(())
        };
        view! {
            <p class="help">{say!("toy-introduction")}</p>
            {Choice::named("toy", move || toy.get(), choose).list()}
            {small_chart(chart)}
        }
        .into_any()
    }
}
