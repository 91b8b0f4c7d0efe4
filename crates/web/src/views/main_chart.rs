//! The main chart, with its choice of measure, legend and read-out.

use leptos::html::Div;
use leptos::prelude::*;
use lf_core::Month;
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use lf_exhibits::{Chart, ChartChoices, MainChart};
use lf_ui::chart::{badge, chart_canvas, line_swatch, scale_across};
use lf_ui::{TableView, paragraph, say, tick_box, when, words};
use lf_wording::Cell;
use web_sys::{KeyboardEvent, PointerEvent};

use super::goal_year::goal_year;
use crate::controls::Choice;
use crate::parts::part;
use crate::state::App;

const CHANCE: &str = "chance";

/// Looks at the chart as it is on screen.
pub fn with_main_chart<T>(app: App, look: impl FnOnce(MainChart) -> T) -> T {
    let (view_state, choices) = (app.results.read(), app.chart_choices());
    app.read(|scenario| look(MainChart { scenario, curves: &view_state.curves, choices, words: words() }))
}

/// The upright axis ends at `top`.
fn chart_up_to(app: App, top: f64) -> Chart {
    with_main_chart(app, |main| {
        if app.is_within_years.get() { main.chart_within_years(top) } else { main.chart(top) }
    })
}

pub fn main_chart(app: App, description: Signal<String>) -> AnyView {
    let top = vertical_axis(app);
    let chart = Memo::new(move |_| {
        let top = top.get();
        chart_up_to(app, top)
    });
    let months = move || with_main_chart(app, |main| main.months()).into_inner();

    let area = NodeRef::<Div>::new();
    let width = move || area.get_untracked().map_or(0.0, |area| area.client_width().into());
    let cursor = RwSignal::new(None::<Month>);
    let point_at = move |event: PointerEvent| {
        let left = area.get_untracked().map_or(0.0, |area| area.get_bounding_client_rect().left());
        let share =
            scale_across(&chart.read_untracked(), width()).share_at(f64::from(event.client_x()) - left);
        let is_yearly = app.shows_chance.get_untracked() || !app.is_within_years.get_untracked();
        let ((first, end), step) = (untrack(months), if is_yearly { 12 } else { 6 });
        let month = f64::from(first) + share * f64::from(end - first);
        cursor.set(Some(step * (month / f64::from(step)).round() as Month).filter(|&month| month >= 0));
    };
    let step = move |event: KeyboardEvent| {
        let ((first, end), month) = (untrack(months), cursor.get_untracked());
        let first = first.max(0);
        cursor.set(match event.key().as_str() {
            "ArrowRight" => Some(month.map_or(first, |month| (month / 12 * 12 + 12).min(end))),
            "ArrowLeft" => Some(month.map_or(end, |month| ((month + 11) / 12 * 12 - 12).max(first))),
            "Home" => Some(first),
            "End" => Some(end),
            "Escape" => None,
            _ => return,
        });
        event.prevent_default();
    };
    let readout = move || {
        cursor
            .get()
            .filter(|month| (months().0..=months().1).contains(month))
            .map(|month| readout(app, &chart.read(), month, width()))
    };
    view! {
        <section class="chart" aria-label=say!("chart")>
            <div class="chart-head">
                <p class="chart-title">{move || title(app)}</p>
                {part(app, "goal", move || goal_year(app))}
                {part(app, "measures", move || measure_choice(app))}
            </div>
            <div
                class="plot result"
                node_ref=area
                style=("--rows", move || app.read(|scenario| scenario.strategies.len()).to_string())
                tabindex="0"
                role="group"
                aria-label=say!("chart-keys")
                on:pointermove=point_at
                on:pointerdown=point_at
                on:pointerleave=move |event| if event.pointer_type() == "mouse" { cursor.set(None) }
                on:blur=move |_| { cursor.try_set(None); }
                on:keydown=step
            >
                {chart_canvas(chart.into(), description)}
                <div aria-live="polite">{readout}</div>
            </div>
            {legend(app)}
        </section>
    }
    .into_any()
}

fn title(app: App) -> String {
    with_main_chart(app, |main| main.title())
}

/// The axis holds still during a drag, only grows while replicates arrive, and fits them once all are in.
fn vertical_axis(app: App) -> Memo<f64> {
    let axis = Memo::new(move |held: Option<&(f64, ChartChoices)>| {
        let fitted = with_main_chart(app, |main| {
            (main.top(), ChartChoices { measure: main.drawn_measure(), selected: 0, ..main.choices })
        });
        match (held.filter(|(_, held)| *held == fitted.1), app.is_dragging.get()) {
            (Some(&held), true) => held,
            (Some(&(held, _)), false) if app.results.read().is_working() => (fitted.0.max(held), fitted.1),
            _ => fitted,
        }
    });
    Memo::new(move |_| axis.get().0)
}

fn measure_choice(app: App) -> AnyView {
    let choose = move |name| {
        match Measure::with_name(name) {
            Some(measure) => app.show_measure(measure),
            None => app.shows_chance.set(true),
        }
        Ok(())
    };
    let measures = Memo::new(move |_| app.read(|scenario| scenario.measures()));
    let buttons = move || {
        let mut options: Vec<_> = measures.read().iter().map(|measure| measure.name()).collect();
        options.insert(1, CHANCE);
        let chosen = move || if app.shows_chance.get() { CHANCE } else { app.measure.get().name() };
        Choice::new("measure", options, chosen, choose).bare_buttons()
    };
    buttons.into_any()
}

fn ticks(app: App) -> AnyView {
    let tick = |id: &str, choice: RwSignal<bool>| {
        tick_box(say!(id), choice.into(), Box::new(move |is_ticked| choice.set(is_ticked)))
    };
    let has_past = move || app.read(|scenario| scenario.present_month() > 0 || !scenario.surveys.is_empty());
    vec![
        tick("within-years", app.is_within_years),
        when(has_past, move || tick("whole-range", app.is_whole_range)),
    ]
    .into_any()
}

fn legend(app: App) -> AnyView {
    let names = Memo::new(move |_| {
        app.read(|scenario| {
            scenario.strategies.iter().map(|strategy| strategy.name.clone()).collect::<Vec<_>>()
        })
    });
    let entry = |(index, name): (usize, String)| view! { <li>{badge(index)} {line_swatch(index)} <bdi>{name}</bdi></li> };
    view! {
        <div class="legend">
            <ul>{move || names.get().into_iter().enumerate().map(entry).collect_view()}</ul>
            <div class="key">
                <p>{move || with_main_chart(app, |main| main.key())}</p>
                {when(move || !app.shows_chance.get(), move || ticks(app))}
            </div>
        </div>
    }
    .into_any()
}

fn readout(app: App, chart: &Chart, month: Month, width: f64) -> AnyView {
    let values: Vec<_> =
        with_main_chart(app, |main| main.curves.iter().map(|curve| main.value(curve, month)).collect());
    let line = |(index, value): (usize, Option<Cell>)| {
        let Cell { text, detail } = value?;
        Some(view! { <li>{badge(index)} <b>{text}</b> " " <small>{detail}</small></li> })
    };
    let start_year = app.read(|scenario| scenario.start_year);
    let year = (start_year + month as u32 / 12).to_string();
    let x = scale_across(chart, width).pixel(f64::from(start_year) + f64::from(month) / 12.0);
    view! {
        <div class="cursor" class:flipped={x > width / 2.0} style:left=format!("{x}px")>
            <div class="readout">
                <p>{say!(if month % 12 == 0 { "start-of-year" } else { "middle-of-year" }, year = year)}</p>
                <ul>{values.into_iter().enumerate().filter_map(line).collect_view()}</ul>
            </div>
        </div>
    }
    .into_any()
}

pub fn as_table(app: App) -> AnyView {
    let table = Signal::derive(move || with_main_chart(app, |main| main.by_year()));
    vec![
        paragraph("help", move || {
            format!(
                "{}. {}",
                title(app),
                say!(if app.shows_chance.get() { "chart-as-table.chance" } else { "chart-as-table.help" })
            )
        }),
        TableView::new(table, say!("chart-as-table").into()).view(),
    ]
    .into_any()
}
