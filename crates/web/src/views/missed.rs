//! Who is missed: one plain slider, then the schemes behind it and some simple examples.

use leptos::prelude::*;
use lf_core::attendance::{Demonstration, SURVEYED_CORRELATIONS, Turnout};
use lf_core::parameter::*;
use lf_core::scenario::{Adherence, Outreach, Scheme};
use lf_exhibits::{Axis, Chart, Point, Series, Style};
use lf_ui::{Scale, button, say, when};

use super::small_chart::{share_chart, small_chart};
use crate::controls::{Choice, Field, strategy_field};
use crate::state::App;

const MOST_ROUNDS_CHARTED: u32 = 12;

pub fn plain_slider(app: App) -> AnyView {
    let correlation = move || {
        app.read_strategy(|strategy| {
            strategy.adherence.attendance_correlation(strategy.coverage_of_eligible())
        })
    };
    let set = move |correlation| {
        app.edit_strategy(|strategy, _| {
            strategy.adherence.set_attendance_correlation(correlation, strategy.coverage_of_eligible())
        })
    };
    let slider = Field::new(&CORRELATION, move || Some((correlation() * 1000.0).round() / 1000.0), set);
    let (lowest, highest) = SURVEYED_CORRELATIONS;
    let for_all = move || {
        let adherence = untrack(|| app.read_strategy(|strategy| strategy.adherence));
        app.report_refusal(app.edit(|scenario| {
            scenario.strategies.iter_mut().for_each(|strategy| strategy.adherence = adherence)
        }));
    };
    let differs = move || {
        app.read(|scenario| {
            scenario.strategies.iter().any(|other| other.adherence != scenario.strategies[0].adherence)
        })
    };
    view! {
        {slider.slider(Scale::Linear { min: 0.0, max: 1.0, step: 0.01 }).view()}
        <div class="surveyed">
            <span style=format!("margin-left:{}%;width:{}%", 100.0 * lowest, 100.0 * (highest - lowest))>{say!("surveyed-range")}</span>
        </div>
        {small_chart(move || rounds_attended(app))}
        {when(move || differs() && app.parts.read().shows("more"), move || button(say!("same-for-all"), "wide", for_all))}
    }
    .into_any()
}

pub fn round_counts(most: usize) -> Axis {
    Axis::of_categories(say!("rounds-taken"), (0..=most).map(|count| count.to_string()).collect())
}

fn rounds_attended(app: App) -> Chart {
    let (adherence, coverage, rounds) = app.read_strategy(|strategy| {
        let rounds: u32 = strategy.interventions.mda.iter().map(|mda| mda.rounds).sum();
        (
            strategy.adherence,
            strategy.coverage_of_eligible(),
            if rounds < 2 { ROUNDS.default as u32 } else { rounds.min(MOST_ROUNDS_CHARTED) },
        )
    });
    let shares = |adherence: &Adherence| Turnout::new(adherence, coverage).rounds_attended(rounds);
    let own = shares(&adherence);
    let title = say!("rounds-attended", never = own[0], rounds = rounds);
    let series = vec![
        Series::bars(say!("toy-series.strategy"), app.selected(), own),
        Series::bars(say!("toy-series.random"), Series::GREY, shares(&Adherence::default())),
    ];
    share_chart(title, round_counts(rounds as usize), series)
}

pub fn details(app: App) -> AnyView {
    let scheme = move || app.read_strategy(|strategy| strategy.adherence.scheme);
    let set_scheme = move |scheme| {
        app.edit_strategy(|strategy, _| {
            strategy.adherence.set_scheme(scheme, strategy.coverage_of_eligible())
        })
    };
    let link = Scale::Linear { min: -1.0, max: 1.0, step: 0.05 };
    view! {
        {Choice::named("scheme", scheme, set_scheme).list()}
        {when(move || scheme() == Scheme::Probit, move || strategy_field!(app, CORRELATION, adherence.correlation).worded("hidden-correlation").view())}
        {when(move || scheme() == Scheme::FourGroups, move || strategy_field!(app, ALTERNATING_SHARE, adherence.alternating_share).view())}
        {Field::views(vec![
            strategy_field!(app, NEVER_TREATED, adherence.never_treated).slider(Scale::Linear { min: 0.0, max: 50.0, step: 1.0 }),
            strategy_field!(app, CHILD_COMPLIANCE, adherence.child_compliance).slider(Scale::PERCENT),
            strategy_field!(app, ADULT_COMPLIANCE, adherence.adult_compliance).slider(Scale::PERCENT),
            strategy_field!(app, BITE_RISK_CORRELATION, adherence.bite_risk_correlation).slider(link),
            strategy_field!(app, NET_USE_CORRELATION, adherence.net_use_correlation).slider(link),
        ])}
    }
    .into_any()
}

pub fn outreach(app: App) -> AnyView {
    outreach_controls(app, true)
}

/// For an embed or a lesson, where it starts at once.
pub fn outreach_slider(app: App) -> AnyView {
    outreach_controls(app, false)
}

fn outreach_controls(app: App, has_year: bool) -> AnyView {
    let start_year = move || f64::from(app.read(|scenario| scenario.start_year));
    let current = move || {
        app.read_strategy(|strategy| strategy.outreach).unwrap_or_else(|| {
            let mut none = Outreach::default();
            (none.start_month, none.share_reached) = (app.read(|scenario| scenario.present_month()), 0.0);
            none
        })
    };
    let change = move |change: &dyn Fn(&mut Outreach)| {
        let mut outreach = untrack(current);
        change(&mut outreach);
        app.edit_strategy(|strategy, _| {
            strategy.outreach = Some(outreach).filter(|outreach| outreach.share_reached > 0.0)
        })
    };
    let share = Field::new(
        &SHARE_REACHED,
        move || Some(current().share_reached),
        move |share| change(&|outreach| outreach.share_reached = share),
    );
    let year = move || {
        let set = move |year: f64| {
            change(&|outreach| outreach.start_month = 12 * (year - untrack(start_year)).max(0.0) as i32)
        };
        Field::new(&START_YEAR, move || Some(start_year() + f64::from(current().start_month / 12)), set)
            .worded("outreach-year")
            .view()
    };
    vec![share.slider(Scale::PERCENT).view(), when(move || has_year && current().share_reached > 0.0, year)]
        .into_any()
}

/// Who was missed in the history, which all strategies share. A district's fit has settled that.
pub fn in_history(app: App) -> AnyView {
    let current = move || {
        app.read(|scenario| {
            scenario.shared_adherence().unwrap_or(scenario.strategies[app.selected()].adherence)
        })
    };
    let set = move |never_treated| {
        let mut adherence = untrack(current);
        adherence.never_treated = never_treated;
        app.edit(|scenario| scenario.history_adherence = Some(adherence))
    };
    when(
        move || !app.read(|scenario| scenario.setting.is_district()),
        move || {
            Field::new(&NEVER_TREATED, move || Some(current().never_treated), set)
                .worded("never-treated-in-history")
                .view()
        },
    )
}

pub fn demonstration(app: App) -> AnyView {
    let toy = RwSignal::new(Demonstration::default());
    let inputs = Memo::new(move |_| {
        app.read_strategy(|strategy| (strategy.adherence, strategy.coverage_of_eligible()))
    });
    let chart = move || {
        let (adherence, coverage) = inputs.get();
        let series = toy.get().run(&adherence, coverage).into_iter().zip([2, 1, 0]).map(|(series, look)| {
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
