//! The smaller charts: bars, lines and labelled points.

use leptos::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters::style::{Color, RGBColor, WHITE};

use super::canvas::canvas;
use super::palette::{INK, Look, MUTED, line_sample};
use super::plot::{Frame, axis_end, round_values};
use super::surface::Surface;
use crate::controls::{data_table, disclosure};
use crate::words::{say, words};

/// Every value up the chart is a share.
#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: String,
    pub look: Look,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, PartialEq)]
pub struct Marker {
    pub label: String,
    pub colour: RGBColor,
    pub at: (f64, f64),
    /// An interval to draw up the chart.
    pub range: (f64, f64),
}

#[derive(Clone, PartialEq)]
pub enum Across {
    /// Bars, with a series' points in this order.
    Categories(Vec<String>),
    /// From zero.
    Linear,
    Logarithmic,
}

#[derive(Clone, PartialEq)]
pub struct SmallChart {
    pub title: String,
    pub across_title: String,
    pub across: Across,
    pub series: Vec<Series>,
    pub markers: Vec<Marker>,
}

impl Series {
    pub fn of_bars(name: String, look: Look, shares: impl IntoIterator<Item = f64>) -> Self {
        Self { name, look, points: shares.into_iter().map(|share| (0.0, share)).collect() }
    }
}

pub fn small_chart(chart: impl Fn() -> SmallChart + Send + Sync + 'static) -> AnyView {
    figure(Box::new(chart))
}

fn figure(chart: Box<dyn Fn() -> SmallChart + Send + Sync>) -> AnyView {
    let chart = Memo::new(move |_| chart());
    let keys = move || {
        let chart = chart.read();
        let is_bar = matches!(chart.across, Across::Categories(_));
        let key =
            |series: &Series| view! { <li>{line_sample(series.look, is_bar)} {series.name.clone()}</li> };
        chart.series.iter().filter(|series| !series.name.is_empty()).map(key).collect_view()
    };
    view! {
        <figure>
            <figcaption>{move || chart.read().title.clone()}</figcaption>
            <div class="plot">{canvas(Signal::derive(move || chart.read().in_words()), Box::new(move |surface| chart.read().draw(&surface)))}</div>
            <div class="legend"><ul>{keys}</ul></div>
            {disclosure(say!("as-table"), move || data_table(say!("as-table"), Box::new(move || chart.read().rows())))}
        </figure>
    }
    .into_any()
}

impl SmallChart {
    /// Each series' or marker's name, with its values in words. A long series is thinned.
    fn values(&self) -> Vec<(&str, Vec<[String; 2]>)> {
        let numbers = words().numbers;
        let point = |(index, &(across, up)): (usize, &(f64, f64))| match &self.across {
            Across::Categories(names) => [names[index].clone(), numbers.percent(up)],
            _ => [numbers.figure(across), numbers.percent(up)],
        };
        let series = self.series.iter().map(|Series { name, points, .. }| {
            (name.as_str(), points.iter().enumerate().step_by(points.len() / 22 + 1).map(point).collect())
        });
        series
            .chain(self.markers.iter().map(|marker| (marker.label.as_str(), vec![point((0, &marker.at))])))
            .collect()
    }

    fn in_words(&self) -> String {
        let mut text = format!("{}. {}", self.title, self.across_title);
        for (name, points) in self.values() {
            text += &format!(
                ". {name} ({})",
                points.iter().map(|point| point.join(": ")).collect::<Vec<_>>().join("; ")
            );
        }
        text
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let mut rows = vec![vec![say!("chart"), self.across_title.clone(), self.title.clone()]];
        for (name, points) in self.values() {
            rows.extend(points.into_iter().map(|[across, up]| vec![name.into(), across, up]));
        }
        rows
    }

    fn draw(&self, surface: &Surface) {
        let numbers = words().numbers;
        let place =
            |value: f64| if self.across == Across::Logarithmic { value.max(0.1).log10() } else { value };
        let marked = self.markers.iter().map(|marker| (marker.at.0, marker.range.1));
        let all: Vec<(f64, f64)> =
            self.series.iter().flat_map(|series| series.points.iter().copied()).chain(marked).collect();
        if all.is_empty() {
            return;
        }
        let places = || all.iter().map(|point| place(point.0));
        let across = match &self.across {
            Across::Categories(names) => -0.5..names.len() as f64 - 0.5,
            Across::Linear => 0.0..axis_end(places().fold(1.0, f64::max)),
            Across::Logarithmic => places().fold(0.0, f64::min)..places().fold(2.0, f64::max),
        };
        let up = 0.0..axis_end(all.iter().map(|point| point.1).fold(0.01, f64::max)).min(1.000_001);
        let frame = Frame {
            left: 46.0,
            right: surface.width - 34.0 * f64::from(self.across == Across::Linear) - 12.0,
            top: 12.0,
            bottom: surface.height - 42.0,
            across,
            up,
        };
        frame.draw_levels(surface, &|level| numbers.percent(level));
        surface.text(
            &self.across_title,
            ((frame.left + frame.right) / 2.0, surface.height - 8.0),
            HPos::Center,
            MUTED,
        );
        match &self.across {
            Across::Categories(names) => {
                let ticks: Vec<f64> =
                    (0..names.len()).step_by(names.len() / 14 + 1).map(|index| index as f64).collect();
                frame.draw_ticks(surface, &ticks, &|index| names[index as usize].clone());
                return self.draw_bars(surface, &frame);
            }
            Across::Linear => {
                frame.draw_ticks(surface, &round_values(&frame.across, surface.width / 90.0), &|value| {
                    numbers.figure(value)
                })
            }
            Across::Logarithmic => {
                let ticks = [0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0].map(f64::log10);
                let ticks: Vec<f64> = ticks
                    .into_iter()
                    .filter(|tick| (frame.across.start..=frame.across.end).contains(tick))
                    .collect();
                frame.draw_ticks(surface, &ticks, &|power| {
                    numbers.figure((power * std::f64::consts::LN_10).exp())
                });
            }
        }
        for Series { look, points, .. } in &self.series {
            let pixels: Vec<_> = points.iter().map(|&(across, up)| frame.pixel(place(across), up)).collect();
            surface.line(&pixels, look.colour.into(), 2.0, look.dash);
        }
        for Marker { label, colour, at, range } in &self.markers {
            let (x, y) = frame.pixel(place(at.0), at.1);
            surface.line(&[(x, frame.y(range.0)), (x, frame.y(range.1))], colour.mix(0.7), 2.0, &[]);
            if label.chars().count() == 1 {
                surface.rectangle((x - 8.0, y - 8.0), (x + 8.0, y + 8.0), colour.mix(1.0));
                surface.text(label, (x, y + 1.0), HPos::Center, WHITE);
            } else {
                surface.fill(&[(x - 7.0, y), (x, y - 7.0), (x + 7.0, y), (x, y + 7.0)], colour.mix(1.0));
                surface.text(label, (x - 10.0, y - 8.0), HPos::Right, INK);
            }
        }
    }

    fn draw_bars(&self, surface: &Surface, frame: &Frame) {
        let width = 0.8 / self.series.len() as f64;
        for (place, series) in self.series.iter().enumerate() {
            for (category, &(_, share)) in series.points.iter().enumerate() {
                let left = category as f64 - 0.4 + width * place as f64;
                surface.rectangle(
                    frame.pixel(left, share),
                    frame.pixel(left + 0.92 * width, 0.0),
                    series.look.colour.into(),
                );
            }
        }
    }
}
