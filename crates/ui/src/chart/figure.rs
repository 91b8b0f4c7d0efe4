//! A chart or a shaded map with its caption, its legend and its values as a table.

use leptos::prelude::*;
use lf_exhibits::{Chart, Map, Mark, Series};
use lf_wording::Table;

use super::canvas::{canvas, chart_canvas};
use super::draw::{AREA_OPACITY, is_diamond};
use super::palette::{Look, css_colour, line_swatch, look, swatch};
use super::shaded_map::{draw_map, shade};
use crate::{TableView, disclosure, say, words};

fn figure(title: Signal<String>, drawing: AnyView, key: AnyView, values: Signal<Table>) -> AnyView {
    view! {
        <figure>
            <figcaption>{move || title.get()}</figcaption>
            <div class="plot">{drawing}</div>
            {key}
            {disclosure(say!("as-table"), move || TableView::new(values, say!("as-table").into()).view())}
        </figure>
    }
    .into_any()
}

/// An axis need not repeat the caption that stands just above it.
pub(super) fn without_repeated_title(mut chart: Chart) -> Chart {
    if chart.up.title == chart.title {
        chart.up.title.clear();
    }
    chart
}

pub fn chart_figure(chart: Signal<Chart>, has_legend: bool) -> AnyView {
    let drawn = Signal::derive(move || without_repeated_title(chart.get()));
    figure(
        Signal::derive(move || chart.read().title.clone()),
        chart_canvas(drawn, Signal::derive(move || chart.read().in_words(words()))),
        (move || has_legend.then(|| legend(&chart.read()))).into_any(),
        Signal::derive(move || chart.read().as_table(words())),
    )
}

pub fn map_figure(map: Map) -> AnyView {
    let ends = [0.0, map.highest()].map(|value| map.shade.format(value, words().numbers));
    let ramp = format!("linear-gradient(to right, {}, {})", css_colour(shade(0.0)), css_colour(shade(1.0)));
    let key = view! {
        <div class="legend">
            <ul>
                <li>{map.shade.title.clone()}</li>
                <li>{ends[0].clone()} <span class="ramp" style:background=ramp></span> {ends[1].clone()}</li>
            </ul>
        </div>
    };
    let (title, values) = (map.title.clone(), map.as_table(words()));
    let description = format!("{title}. {}. {}", map.up.title, map.across.title);
    let drawing =
        canvas(description.into(), Box::new(move |surface, bounds| draw_map(surface, &map, bounds)));
    figure(title.into(), drawing, key.into_any(), values.into())
}

/// For one chart, or for several that have the same series.
pub fn legend(chart: &Chart) -> AnyView {
    let key = |swatch: AnyView, name: &str| view! { <li>{swatch} <span>{name.to_owned()}</span></li> };
    let sample = |series: &Series| {
        let solid = Look { dash: &[], ..look(series.look) };
        match series.mark {
            Mark::Line => line_swatch(series.look),
            Mark::Area => {
                swatch(solid, "M0 5H26", "10", if chart.has_bars(series) { 1.0 } else { AREA_OPACITY })
            }
            Mark::Dots if is_diamond(series) => swatch(solid, "M10.5 2.5l5 5", "7", 1.0),
            Mark::Dots => swatch(solid, "M11.25 5a1.75 1.75 0 1 1 0 .01z", "3.5", 1.0),
        }
    };
    let named = chart.series.iter().filter(|series| !series.name.is_empty() && !series.is_labelled);
    let keys: Vec<_> = named.map(|series| key(sample(series), &series.name)).collect();
    view! { <div class="legend"><ul>{keys}</ul></div> }.into_any()
}
