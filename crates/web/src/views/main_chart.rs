//! The main chart, with its choice of measure, legend and read-out.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;
use lf_core::Month;
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use lf_exhibits::{Chart, Curve, comparison_by_year, comparison_chart, comparison_title, comparison_top};
use lf_ui::chart::{badge, chart_canvas, line_swatch, scale_across};
use lf_ui::{TableView, paragraph, say, words};
use lf_wording::Cell;
use web_sys::{KeyboardEvent, PointerEvent};

use crate::controls::Choice;
use crate::parts::part;
use crate::state::App;

pub fn main_chart(app: App, description: Signal<String>) -> AnyView {
    let curves = Memo::new(move |_| app.results.read().curves.clone());
    let top = vertical_axis(app);
    let chart = Memo::new(move |_| {
        app.read(|scenario| comparison_chart(scenario, &curves.read(), app.selected(), top.get(), words()))
    });
    let end = move || app.read(|scenario| scenario.end_month());

    let area = NodeRef::<Div>::new();
    let width = move || area.get_untracked().map_or(0.0, |area| area.client_width().into());
    let cursor = RwSignal::new(None::<Month>);
    let point_at = move |event: PointerEvent| {
        let left = area.get_untracked().map_or(0.0, |area| area.get_bounding_client_rect().left());
        let share =
            scale_across(&chart.read_untracked(), width()).share_at(f64::from(event.client_x()) - left);
        let month = share * f64::from(untrack(end));
        cursor.set(Some(6 * (month / 6.0).round() as Month));
    };
    let step = move |event: KeyboardEvent| {
        let (end, month) = (untrack(end), cursor.get_untracked());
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
            .filter(|&month| month <= end())
            .map(|month| readout(app, &curves.read(), &chart.read(), month, width()))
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
                {chart_canvas(chart.into(), description)}
                <div aria-live="polite">{readout}</div>
            </div>
            {legend(app)}
        </section>
    }
    .into_any()
}

fn title(app: App) -> String {
    app.read(|scenario| comparison_title(scenario, app.measure.get(), words()))
}

/// The axis holds still during a drag, only grows while replicates arrive, and fits them once all are in.
fn vertical_axis(app: App) -> Memo<f64> {
    let axis = Memo::new(move |held: Option<&(f64, Option<Measure>)>| {
        let view_state = app.results.read();
        let (fitted, measure) =
            (comparison_top(&view_state.curves), view_state.curves.first().map(|curve| curve.measure));
        match (held.filter(|(_, held)| *held == measure), app.is_dragging.get()) {
            (Some(&held), true) => held,
            (Some(&(held, _)), false) if view_state.is_working() => (fitted.max(held), measure),
            _ => (fitted, measure),
        }
    });
    Memo::new(move |_| axis.get().0)
}

fn measure_choice(app: App) -> AnyView {
    let choose = move |name| {
        app.measure.set(Measure::with_name(name).unwrap_or_default());
        app.announce();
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
    let entry = |(index, name): (usize, String)| view! { <li>{badge(index)} {line_swatch(index)} <bdi>{name}</bdi></li> };
    view! {
        <div class="legend">
            <ul>{move || names.get().into_iter().enumerate().map(entry).collect_view()}</ul>
            <p>{move || app.read(|scenario| words().chart_key(scenario, app.measure.get()))}</p>
        </div>
    }
    .into_any()
}

fn readout(app: App, curves: &[Arc<Curve>], chart: &Chart, month: Month, width: f64) -> AnyView {
    let line = |(index, curve): (usize, &Arc<Curve>)| {
        let Cell { text, detail } = curve.in_words(month, words())?;
        Some(view! { <li>{badge(index)} <b>{text}</b> " " <small>{detail}</small></li> })
    };
    let start_year = app.read(|scenario| scenario.start_year);
    let year = (start_year + month as u32 / 12).to_string();
    let x = scale_across(chart, width).pixel(f64::from(start_year) + f64::from(month) / 12.0);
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

pub fn as_table(app: App) -> AnyView {
    let table = Signal::derive(move || {
        app.read(|scenario| comparison_by_year(scenario, &app.results.read().curves, words()))
    });
    vec![
        paragraph("help", move || format!("{}. {}", title(app), say!("chart-as-table.help"))),
        TableView::new(table, say!("chart-as-table").into()).view(),
    ]
    .into_any()
}
