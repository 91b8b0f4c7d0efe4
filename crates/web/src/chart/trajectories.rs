//! The main chart: each strategy's median and 90% band over the years, with its rounds marked below.

use std::sync::Arc;

use lf_core::programme::{Measure, THRESHOLD};
use lf_core::statistics::Spread;
use lf_core::{Month, Scenario};
use plotters::style::Color;
use plotters::style::text_anchor::HPos;

use super::palette::{GRID, INK, MUTED, letter, look};
use super::plot::{Frame, axis_end, round_values};
use super::surface::{Pixel, Surface};
use crate::words::{say, words};
use crate::work::Curve;

const LEFT: f64 = 44.0;
const RIGHT: f64 = 18.0;
const YEAR_LABELS: f64 = 26.0;
const ROW_OF_ROUNDS: f64 = 11.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Axes {
    pub start_year: u32,
    pub end: Month,
    /// Where the history ends.
    pub present: Month,
    pub top: f64,
}

impl Axes {
    pub fn of(scenario: &Scenario, top: f64) -> Self {
        Self {
            start_year: scenario.start_year,
            end: scenario.end_month(),
            present: scenario.present_month(),
            top,
        }
    }

    /// How far across a chart of this width a month lies, in pixels.
    pub fn x(&self, month: Month, width: f64) -> f64 {
        LEFT + (width - LEFT - RIGHT) * f64::from(month) / f64::from(self.end)
    }

    pub fn month_at(&self, x: f64, width: f64) -> f64 {
        ((x - LEFT) / (width - LEFT - RIGHT)).clamp(0.0, 1.0) * f64::from(self.end)
    }
}

/// Where the vertical axis should end.
pub fn highest_value(curves: &[Arc<Curve>]) -> f64 {
    let points = curves.iter().flat_map(|curve| &curve.points);
    let end = axis_end(points.map(|point| point.spread.upper).fold(0.0, f64::max));
    if curves.iter().all(|curve| curve.measure.is_share()) { end.min(1.000_001) } else { end }
}

pub fn draw_trajectories(surface: &Surface, curves: &[Arc<Curve>], selected: usize, axes: Axes) {
    let Some(measure) = curves.first().map(|curve| curve.measure) else { return };
    let frame = Frame {
        left: LEFT,
        right: surface.width - RIGHT,
        top: 8.0,
        bottom: surface.height - YEAR_LABELS - ROW_OF_ROUNDS * curves.len() as f64 - 2.0,
        across: 0.0..axes.end.into(),
        up: 0.0..axes.top,
    };
    draw_background(surface, &frame, measure, axes);

    // The selected strategy is drawn last, on top.
    let others = (0..curves.len()).filter(|&index| index != selected);
    let order: Vec<usize> = others
        .chain([selected])
        .filter(|&index| curves.get(index).is_some_and(|curve| curve.measure == measure))
        .collect();
    let trace = |index: usize, value: fn(&Spread) -> f64| -> Vec<Pixel> {
        let points = curves[index].points.iter().filter(|point| point.month <= axes.end);
        points.map(|point| frame.pixel(point.month.into(), value(&point.spread))).collect()
    };
    for &index in &order {
        let mut outline = trace(index, |spread| spread.upper);
        outline.extend(trace(index, |spread| spread.lower).into_iter().rev());
        surface.fill(&outline, look(index).colour.mix(if index == selected { 0.17 } else { 0.09 }));
    }
    if measure == Measure::MfPrevalence {
        let y = frame.y(THRESHOLD);
        surface.line(&[(frame.left, y), (frame.right, y)], INK.mix(0.8), 1.0, &[]);
        // On a narrow chart the curves would run through the words.
        let label =
            if surface.width < 500.0 { words().numbers.percent(THRESHOLD) } else { say!("chart-threshold") };
        surface.text(&label, (frame.left + 4.0, y - 8.0), HPos::Left, INK);
    }
    for &index in &order {
        let width = if index == selected { 2.5 } else { 1.75 };
        surface.line(
            &trace(index, |spread| spread.median),
            look(index).colour.into(),
            width,
            look(index).dash,
        );
    }
    draw_rounds(surface, &frame, curves);
}

fn draw_background(surface: &Surface, frame: &Frame, measure: Measure, axes: Axes) {
    if axes.present > 0 {
        let edge = frame.x(axes.present.min(axes.end).into());
        surface.rectangle((frame.left, frame.top), (edge, frame.bottom), GRID.mix(0.55));
        surface.text(
            &say!("chart-history"),
            ((frame.left + edge) / 2.0, frame.top + 9.0),
            HPos::Center,
            MUTED,
        );
    }
    let numbers = words().numbers;
    frame.draw_levels(surface, &|level| {
        if measure.is_share() { numbers.percent(level) } else { numbers.figure(level) }
    });
    let mut years = round_values(&(0.0..f64::from(axes.end / 12) + 1e-6), (frame.right - frame.left) / 52.0);
    years.retain(|year| (year - year.round()).abs() < 1e-6);
    let months: Vec<f64> = years.iter().map(|year| 12.0 * year.round()).collect();
    frame.draw_ticks(surface, &months, &|month| (axes.start_year + month as u32 / 12).to_string());
}

/// One row for each strategy. A round that only some communities need is fainter.
fn draw_rounds(surface: &Surface, frame: &Frame, curves: &[Arc<Curve>]) {
    for (index, curve) in curves.iter().enumerate() {
        let y = frame.bottom + YEAR_LABELS + ROW_OF_ROUNDS * (index as f64 + 0.5);
        let colour = look(index).colour;
        surface.line(&[(frame.left, y), (frame.right, y)], GRID.into(), 1.0, &[]);
        surface.text(&letter(index), (frame.left - 14.0, y + 0.5), HPos::Center, colour);
        for &(month, share) in curve.rounds.iter().filter(|(month, _)| f64::from(*month) < frame.across.end) {
            let x = frame.x(month.into());
            surface.fill(
                &[(x, y - 4.0), (x + 4.0, y + 3.5), (x - 4.0, y + 3.5)],
                colour.mix(0.12 + 0.88 * share),
            );
        }
    }
}
