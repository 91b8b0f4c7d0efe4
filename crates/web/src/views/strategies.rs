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

/// Of a frequency or a number of years, which need not be round.
const SHOWN_FIGURES: i32 = 3;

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
pub fn add(app: App, mut strategy: Strategy) -> Option<usize> {
    let place = app.scenario().strategies.len();
    let added = match place {
        MAX_STRATEGIES => Err(say!("too-many-strategies", most = MAX_STRATEGIES)),
        _ => app.edit(|scenario| {
            strategy.own_adherence = scenario.has_own_adherence(&strategy);
            naming::add(&mut scenario.strategies, strategy)
        }),
    };
    added.map(|()| place).map_err(|reason| app.report(reason)).ok()
}

fn add_and_select(app: App, strategy: Strategy) {
    if let Some(place) = add(app, strategy) {
        app.select(place);
    }
}

fn add_described(app: App, build: impl FnOnce(&mut Strategy, StateAfterHistory)) {
    let mut strategy = app.scenario().new_strategy(build);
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
                // It starts with the years of the strategy that is on show, and with its drug if that is safe.
                let like = untrack(|| app.read_strategy(|strategy| strategy.treating_mda().last().copied()));
                let mda = strategy.main_mda_mut(after_history);
                if let Some(like) = like.filter(|like| after_history.co_endemic.allows(like.drug)) {
                    mda.drug = like.drug;
                }
                if let Some(like) = like.filter(|like| like.rounds > 1) {
                    mda.set_years(like.years());
                }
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
    let rename = Callback::new(move |name: String| app.rename_strategy(name.trim()));
    let remove = move || {
        let (before, selected) = (app.scenario(), untrack(|| app.selected()));
        match app.edit(|scenario| drop(scenario.strategies.remove(selected))) {
            Ok(()) => {
                app.reference.update(|reference| *reference -= usize::from(*reference > selected));
                app.tell_with_undo(say!("removed", name = before.strategies[selected].name.clone()))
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

/// Sets the coverage or the years. A strategy with neither gains the usual value of the other, and the user is told.
fn set_amount(app: App, amount: f64, set: impl FnOnce(&mut Mda)) -> Result<(), String> {
    let had_schedule = untrack(|| app.read_strategy(Strategy::has_schedule));
    if !had_schedule && amount == 0.0 {
        return Ok(());
    }
    app.edit_strategy(|strategy, after_history| set(strategy.main_mda_mut(after_history)))?;
    if !had_schedule {
        let mda = untrack(|| main_mda(app));
        app.tell_with_undo(say!("rounds-added", years = mda.years(), coverage = mda.coverage));
    }
    Ok(())
}

/// Refuses a typed value that would have to be rounded. `steps` is the number of months or rounds that it comes to,
/// and `value_of` goes back from those.
fn refuse_unless_whole(
    id: &str,
    typed: f64,
    steps: f64,
    value_of: impl Fn(f64) -> f64,
) -> Result<(), String> {
    let [lower, upper] =
        [steps.floor(), steps.ceil()].map(|steps| round_to_figures(value_of(steps), SHOWN_FIGURES));
    if [lower, upper].contains(&round_to_figures(typed, SHOWN_FIGURES)) {
        return Ok(());
    }
    Err(say!(id, lower = lower.min(upper), upper = lower.max(upper)))
}

fn sliders(app: App) -> AnyView {
    let level = move |lever: Lever, figures: i32| {
        let after_history = app.read(|scenario| scenario.state_after_history());
        Some(round_to_figures(app.read_strategy(|strategy| strategy.lever(lever, after_history)), figures))
    };
    let coverage_unit = Signal::derive(move || {
        say!(if main_mda(app).coverage_of == CoverageOf::Total {
            "unit-of-total"
        } else {
            "unit-of-eligible"
        })
    });
    let coverage = move || {
        let set = move |coverage| set_amount(app, coverage, |mda| mda.coverage = coverage);
        Field::new(&COVERAGE, move || level(Lever::Coverage, 12), set)
            .glossed(say!("control-gloss.coverage"))
            .unit(coverage_unit)
            .slider(Scale::PERCENT)
            .view()
    };
    let frequency = move || {
        let set = move |frequency: f64| {
            refuse_unless_whole("frequency.not-whole", frequency, 12.0 / frequency, |months| 12.0 / months)?;
            app.edit_strategy(|strategy, after_history| {
                strategy.main_mda_or_empty(after_history).set_frequency(frequency)
            })
        };
        Field::new(&EVERY_MONTHS, move || level(Lever::Frequency, SHOWN_FIGURES), set)
            .worded("frequency")
            .glossed(say!("control-gloss.frequency"))
            .unit(say!("unit-a-year"))
            .allowing(12.0 / EVERY_MONTHS.max, 12.0 / EVERY_MONTHS.min, false)
            .slider(Scale::Linear { min: 1.0, max: 4.0, step: 1.0 })
            .view()
    };
    let nets = move || {
        let set = move |level| {
            app.edit_strategy(|strategy, after_history| strategy.set_lever(Lever::Nets, level, after_history))
        };
        Field::new(&NET_USE, move || level(Lever::Nets, 12), set).slider(Scale::PERCENT).view()
    };
    vec![part(app, "coverage", coverage), part(app, "frequency", frequency), part(app, "nets", nets)]
        .into_any()
}

fn years_of_mda(app: App) -> AnyView {
    let years = move || {
        Some(round_to_figures(app.read_strategy(Strategy::main_mda).map_or(0.0, Mda::years), SHOWN_FIGURES))
    };
    let set = move |years: f64| {
        let each = f64::from(untrack(|| main_mda(app)).every_months) / 12.0;
        // Every whole year is a position of the slider, which must be able to pass through it.
        if years.fract() != 0.0 {
            refuse_unless_whole("years-of-mda.not-whole", years, years / each, |rounds| rounds * each)?;
            return set_amount(app, years, |mda| mda.rounds = (years / each).round() as u32);
        }
        set_amount(app, years, |mda| mda.set_years(years))
    };
    Field::new(&YEARS, years, set)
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
            app.edit_strategy(|strategy, after_history| choose(strategy.main_mda_or_empty(after_history)))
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
