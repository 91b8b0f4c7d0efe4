//! The main chart, with its choice of measure, legend and read-out.

use leptos::html::Div;
use leptos::prelude::*;
use lf_core::Month;
use lf_core::programme::Measure;
use lf_core::results::Point;
use lf_core::scenario::{Model, Named};
use lf_core::statistics::Spread;
use web_sys::{KeyboardEvent, PointerEvent};

use crate::chart::{Axes, badge, canvas, draw_trajectories, highest_value, line_sample, look};
use crate::controls::{Choice, data_table, paragraph};
use crate::parts::part;
use crate::state::App;
use crate::words::{say, words};
use crate::work::{self, Curve};

pub fn main_chart(app: App, description: Signal<String>) -> AnyView {
    let curves = Memo::new(move |_| app.shown.read().curves.clone());
    let top = vertical_axis(app);
    let axes = Memo::new(move |_| app.read(|scenario| Axes::of(scenario, top.get())));
    let selected = Memo::new(move |_| app.selected());
    let chart = canvas(
        description,
        Box::new(move |surface| draw_trajectories(&surface, &curves.read(), selected.get(), axes.get())),
    );

    let area = NodeRef::<Div>::new();
    let width = move || area.get_untracked().map_or(0.0, |area| area.client_width().into());
    let cursor = RwSignal::new(None::<Month>);
    let point_at = move |event: PointerEvent| {
        let left = area.get_untracked().map_or(0.0, |area| area.get_bounding_client_rect().left());
        let month = axes.get_untracked().month_at(f64::from(event.client_x()) - left, width());
        cursor.set(Some(6 * (month / 6.0).round() as Month));
    };
    let step = move |event: KeyboardEvent| {
        let (end, month) = (axes.get_untracked().end, cursor.get_untracked());
        cursor.set(match event.key().as_str() {
            "ArrowRight" => Some(month.map_or(0, |month| (month / 12 * 12 + 12).min(end))),
            "ArrowLeft" => Some(month.map_or(end, |month| ((month + 11) / 12 * 12 - 12).max(0))),
            "Home" => Some(0),
            "End" => Some(end),
            "Escape" => None,
            _ => return,
        });
        event.prevent_default();
    };
    let readout = move || {
        cursor
            .get()
            .filter(|&month| month <= axes.get().end)
            .map(|month| readout(&curves.read(), month, axes.get(), width()))
    };
    view! {
        <section class="chart" aria-label=say!("chart")>
            <div class="chart-head">
                <p class="chart-title">{move || title(app)}</p>
                {part(app, "measures", move || measure_choice(app))}
            </div>
            <div
                class="plot result"
                node_ref=area
                tabindex="0"
                role="group"
                aria-label=say!("chart-keys")
                on:pointermove=point_at
                on:pointerdown=point_at
                on:pointerleave=move |event| if event.pointer_type() == "mouse" { cursor.set(None) }
                on:blur=move |_| { cursor.try_set(None); }
                on:keydown=step
            >
                {chart}
                <div aria-live="polite">{readout}</div>
            </div>
            {legend(app)}
        </section>
    }
    .into_any()
}

fn title(app: App) -> String {
    let title = say!(format!("measure-title.{}", app.measure.get().name()));
    match app.read(|scenario| scenario.model) {
        Model::Transfil => title,
        model => say!("in-place", place = model.title(), message = title),
    }
}

/// The axis holds still during a drag, only grows while replicates arrive, and fits them once all are in.
fn vertical_axis(app: App) -> Memo<f64> {
    let axis = Memo::new(move |held: Option<&(f64, Option<Measure>)>| {
        let shown = app.shown.read();
        let (fitted, measure) =
            (highest_value(&shown.curves), shown.curves.first().map(|curve| curve.measure));
        match (held.filter(|(_, held)| *held == measure), app.is_dragging.get()) {
            (Some(&held), true) => held,
            (Some(&(held, _)), false) if shown.is_working() => (fitted.max(held), measure),
            _ => (fitted, measure),
        }
    });
    Memo::new(move |_| axis.get().0)
}

fn measure_choice(app: App) -> AnyView {
    let choose = move |name| {
        app.measure.set(Measure::with_name(name).unwrap_or_default());
        work::update();
        Ok(())
    };
    let model = Memo::new(move |_| app.read(|scenario| scenario.model));
    let buttons = move || {
        let options = model.get().measures().iter().map(|measure| measure.name()).collect();
        Choice::new("measure", options, move || app.measure.get().name(), choose).bare_buttons()
    };
    buttons.into_any()
}

fn legend(app: App) -> AnyView {
    let names = Memo::new(move |_| {
        app.read(|scenario| {
            scenario.strategies.iter().map(|strategy| strategy.name.clone()).collect::<Vec<_>>()
        })
    });
    let entry = |(index, name): (usize, String)| view! { <li>{badge(index)} {line_sample(look(index), false)} <bdi>{name}</bdi></li> };
    view! {
        <div class="legend">
            <ul>{move || names.get().into_iter().enumerate().map(entry).collect_view()}</ul>
            <p>{move || app.read(|scenario| words().chart_key(scenario, app.measure.get()))}</p>
        </div>
    }
    .into_any()
}

fn readout(curves: &[std::sync::Arc<Curve>], month: Month, axes: Axes, width: f64) -> AnyView {
    let line = |(index, curve): (usize, &std::sync::Arc<Curve>)| {
        let Point { spread, .. } = curve.points.iter().find(|point| point.month == month)?;
        let (median, range) = in_words(curve, spread);
        Some(view! { <li>{badge(index)} <b>{median}</b> " " <small>{range}</small></li> })
    };
    let year = (axes.start_year + month as u32 / 12).to_string();
    let x = axes.x(month, width);
    view! {
        <div class="cursor" class:flipped={x > width / 2.0} style:left=format!("{x}px")>
            <div class="readout">
                <p>{say!(if month % 12 == 0 { "start-of-year" } else { "middle-of-year" }, year = year)}</p>
                <ul>{curves.iter().enumerate().filter_map(line).collect_view()}</ul>
            </div>
        </div>
    }
    .into_any()
}

/// The median, and the band.
fn in_words(curve: &Curve, spread: &Spread) -> (String, String) {
    let numbers = words().numbers;
    let show =
        |value: f64| if curve.measure.is_share() { numbers.percent(value) } else { numbers.figure(value) };
    (show(spread.median), say!("interval", lower = show(spread.lower), upper = show(spread.upper)))
}

pub fn as_table(app: App) -> AnyView {
    let rows = move || {
        let curves = app.shown.read().curves.clone();
        let (start_year, years) = app.read(|scenario| (scenario.start_year, scenario.years));
        let mut rows = vec![
            [say!("calendar.year")]
                .into_iter()
                .chain(curves.iter().map(|curve| curve.summary.name.clone()))
                .collect(),
        ];
        for year in 0..=years {
            let mut row = vec![(start_year + year).to_string()];
            for curve in &curves {
                let point = curve.points.iter().find(|point| point.month == 12 * year as Month);
                row.push(
                    point
                        .map(|point| in_words(curve, &point.spread))
                        .map(|(median, range)| format!("{median} ({range})"))
                        .unwrap_or_default(),
                );
            }
            rows.push(row);
        }
        rows
    };
    vec![
        paragraph("help", move || format!("{}. {}", title(app), say!("chart-as-table.help"))),
        data_table(say!("chart-as-table"), Box::new(rows)),
    ]
    .into_any()
}
