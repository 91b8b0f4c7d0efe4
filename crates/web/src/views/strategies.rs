//! "Strategies": the list of them, and the sliders of the selected one.

use leptos::prelude::*;
use lf_core::parameter::*;
use lf_core::scenario::{
    CoverageOf, Drug, Lever, MAX_STRATEGIES, Mda, Named, Regimen, StateAfterHistory, Strategy,
};
use lf_core::statistics::round_to_figures;
use lf_ui::chart::badge;
use lf_ui::{Scale, button, disclosure, each, paragraph, say, when, words};
use lf_wording::strategy_letter;

use super::on_demand;
use crate::controls::{Choice, Field, text_box};
use crate::naming;
use crate::parts::part;
use crate::state::App;

pub fn strategies(app: App) -> AnyView {
    let has_several_entries = move || app.read_strategy(|strategy| strategy.interventions.mda.len() > 1);
    let stops_by_surveys = move || app.read_strategy(|strategy| strategy.stop_by_surveys);
    let years = move || {
        let until_surveys = || paragraph("until-surveys", || say!("until-surveys"));
        vec![
            when(move || !stops_by_surveys(), move || years_of_mda(app)),
            when(stops_by_surveys, until_surveys),
        ]
        .into_any()
    };
    let selected_name = move || {
        paragraph("selected-name", move || {
            format!(
                "{}: {}",
                strategy_letter(app.selected()),
                app.read_strategy(|strategy| strategy.name.clone())
            )
        })
    };
    let choosers =
        vec![part(app, "strategies", move || tabs(app)), part(app, "editing", move || add_list(app))];
    let parts = vec![
        part(app, "editing", move || name_row(app)),
        when(move || !app.parts.read().shows("editing"), selected_name),
        when(has_several_entries, || paragraph("help", || say!("sliders-change-last"))),
        sliders(app),
        part(app, "years", years),
        part(app, "drug", move || drug(app).list()),
        part(app, "missed", move || on_demand::detail(app, |details| details.missed)),
        part(app, "outreach", move || on_demand::detail(app, |details| details.outreach)),
        part(app, "stopping", move || on_demand::detail(app, |details| details.stopping)),
        part(app, "more", move || {
            disclosure(say!("more-strategy"), move || on_demand::detail(app, |details| details.strategy))
        }),
    ];
    view! {
        <section class="panel">
            <div class="panel-head"><h2>{say!("strategies")}</h2> <div class="tabs">{choosers}</div></div>
            {parts}
        </section>
    }
    .into_any()
}

/// Returns its place in the list, unless it was refused.
pub fn add(app: App, strategy: Strategy) -> Option<usize> {
    let place = app.scenario().strategies.len();
    let added = match place {
        MAX_STRATEGIES => Err(say!("too-many-strategies", most = MAX_STRATEGIES)),
        _ => app.edit(|scenario| naming::add(&mut scenario.strategies, strategy)),
    };
    added.map(|()| place).map_err(|reason| app.report(reason)).ok()
}

fn add_and_select(app: App, strategy: Strategy) {
    if let Some(place) = add(app, strategy) {
        app.select(place);
    }
}

fn add_described(app: App, build: impl FnOnce(&mut Strategy, StateAfterHistory)) {
    let mut strategy = Strategy::named("");
    build(&mut strategy, app.scenario().state_after_history());
    strategy.name = words().describe(&strategy);
    add_and_select(app, strategy);
}

pub fn tabs(app: App) -> AnyView {
    let tab = move |index: usize| {
        let name =
            move || app.read(|scenario| scenario.strategies.get(index).map(|strategy| strategy.name.clone()));
        let label =
            move || say!("strategy-tab", letter = strategy_letter(index), name = name().unwrap_or_default());
        view! {
            <button type="button" class="tab" title=name aria-label=label aria-pressed=move || (app.selected() == index).to_string() on:click=move |_| app.select(index)>
                {badge(index)}
            </button>
        }
        .into_any()
    };
    each(move || app.read(|scenario| scenario.strategies.len()), tab)
}

fn add_list(app: App) -> AnyView {
    let choose = move |event| {
        let list = event_target::<web_sys::HtmlSelectElement>(&event);
        match list.value().as_str() {
            "mda" => add_described(app, |strategy, after_history| {
                let drug = untrack(|| app.read_strategy(Strategy::main_mda))
                    .unwrap_or(after_history.usual_mda())
                    .drug;
                strategy.main_mda_mut(after_history).drug = drug;
            }),
            _ => add_described(app, |_, _| ()),
        }
        list.set_value("");
    };
    view! {
            <select class="add" aria-label=say!("add-strategy") hidden=move || app.read(|scenario| scenario.strategies.len()) == MAX_STRATEGIES on:change=choose>
                <option value="" hidden>{say!("add-strategy.short")}</option>
                <option value="mda">{say!("add-strategy.mda")}</option>
                <option value="none">{say!("name-no-treatment")}</option>
            </select>
    }
    .into_any()
}

fn name_row(app: App) -> AnyView {
    let name = Signal::derive(move || app.read_strategy(|strategy| strategy.name.clone()));
    let rename = Callback::new(move |name: String| {
        app.edit_strategy(|strategy, _| strategy.name = name.trim().into())
    });
    let remove = move || {
        let (before, selected) = (app.scenario(), untrack(|| app.selected()));
        match app.edit(|scenario| drop(scenario.strategies.remove(selected))) {
            Ok(()) => {
                app.reference.update(|reference| *reference -= usize::from(*reference > selected));
                app.tell(say!("removed", name = before.strategies[selected].name.clone()), Some(before))
            }
            Err(reason) => app.report(reason),
        }
    };
    view! {
        <div class="name-row">
            {text_box(say!("strategy-name"), name, rename)}
            {button(say!("copy"), "", move || add_and_select(app, untrack(|| app.read_strategy(Clone::clone))))}
            {button(say!("remove"), "", remove)}
        </div>
    }
    .into_any()
}

pub fn main_mda(app: App) -> Mda {
    app.read_strategy(Strategy::main_mda)
        .unwrap_or_else(|| app.read(|scenario| scenario.state_after_history().usual_mda()))
}

fn sliders(app: App) -> AnyView {
    let lever = move |parameter, lever: Lever| {
        Field::new(
            parameter,
            move || {
                Some(round_to_figures(
                    app.read_strategy(|strategy| {
                        strategy.lever(lever, app.read(|scenario| scenario.state_after_history()))
                    }),
                    if lever == Lever::Frequency { 3 } else { 12 },
                ))
            },
            move |value| {
                app.edit_strategy(|strategy, after_history| strategy.set_lever(lever, value, after_history))
            },
        )
    };
    let coverage_unit = Signal::derive(move || {
        say!(if main_mda(app).coverage_of == CoverageOf::Total {
            "unit-of-total"
        } else {
            "unit-of-eligible"
        })
    });
    let frequency = move || {
        lever(&EVERY_MONTHS, Lever::Frequency)
            .worded("frequency")
            .unit(say!("unit-a-year"))
            .allowing(12.0 / EVERY_MONTHS.max, 12.0 / EVERY_MONTHS.min, false)
            .slider(Scale::Linear { min: 1.0, max: 4.0, step: 1.0 })
            .view()
    };
    vec![
        part(app, "coverage", move || {
            lever(&COVERAGE, Lever::Coverage).unit(coverage_unit).slider(Scale::PERCENT).view()
        }),
        part(app, "frequency", frequency),
        part(app, "nets", move || lever(&NET_USE, Lever::Nets).slider(Scale::PERCENT).view()),
    ]
    .into_any()
}

fn years_of_mda(app: App) -> AnyView {
    let years = Field::new(
        &YEARS,
        move || Some(round_to_figures(app.read_strategy(Strategy::main_mda).map_or(0.0, Mda::years), 3)),
        move |years| {
            app.edit_strategy(|strategy, after_history| strategy.main_mda_mut(after_history).set_years(years))
        },
    );
    years
        .worded("years-of-mda")
        .allowing(0.0, YEARS.max, false)
        .slider(Scale::Linear { min: 0.0, max: 20.0, step: 1.0 })
        .view()
}

fn drug(app: App) -> Choice {
    Choice::drug(
        app,
        move || main_mda(app).drug,
        move |choose| {
            app.edit_strategy(|strategy, after_history| choose(strategy.main_mda_mut(after_history)))
        },
    )
}

impl Choice {
    /// A named regimen, or "custom", which starts from the present drug's effects.
    pub fn drug(
        app: App,
        current: impl Fn() -> Drug + Send + Sync + 'static,
        edit: impl Fn(&dyn Fn(&mut Mda)) -> Result<(), String> + Send + Sync + 'static,
    ) -> Self {
        const CUSTOM: &str = "custom";
        let name = move || if let Drug::Named(regimen) = current() { regimen.name() } else { CUSTOM };
        let choose = move |name: &str| {
            let scenario = app.scenario();
            edit(&|mda| {
                (mda.drug, mda.min_age) = match Regimen::with_name(name) {
                    Some(regimen) => (Drug::Named(regimen), None),
                    None => (Drug::Custom(scenario.effect_of(mda.drug)), Some(mda.eligible_from_age())),
                };
            })
        };
        Self::new(
            "drug",
            Regimen::ALL.iter().map(|regimen| regimen.name()).chain([CUSTOM]).collect(),
            name,
            choose,
        )
    }
}
