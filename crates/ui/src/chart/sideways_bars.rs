//! Draws shares as bars that lie on their sides, each under its name and with its value at its end.

use lf_exhibits::{Chart, Series};
use plotters::style::Color;
use plotters::style::text_anchor::HPos;

use super::palette::{GRID, INK, look};
use crate::words;
use lf_exhibits::drawing::{Bounds, FONT_SIZE, Shape, Surface};

const TALLEST_ROW: f64 = 52.0;
const ROOM_FOR_VALUE: f64 = 44.0;

/// A threshold is the level that the other bars are set against, and the bar of that name is grey.
pub fn draw(surface: &mut dyn Surface, chart: &Chart, bounds: Bounds) {
    let (series, left) = (&chart.series[0], bounds.left + 2.0);
    let row = ((bounds.bottom - bounds.top - 4.0) / series.points.len() as f64).min(TALLEST_ROW);
    let pixel = |share: f64| left + share * (bounds.right - ROOM_FOR_VALUE - left);
    for point in &series.points {
        let (name, top) =
            (chart.across.category(point.across).unwrap_or_default(), bounds.top + 4.0 + row * point.across);
        let (upper, lower) = (top + FONT_SIZE + 4.0, top + 0.85 * row);
        let is_reference = chart.threshold.as_ref().is_some_and(|(_, reference)| reference == name);
        surface.label(name, (left, top + FONT_SIZE / 2.0 + 1.0), HPos::Left, INK);
        surface.rectangle((left, upper), (pixel(1.0), lower), GRID.mix(0.7));
        let colour = look(if is_reference { Series::GREY } else { series.look }).colour;
        surface.rectangle((left, upper), (pixel(point.up), lower), colour.into());
        if let Some(&(level, _)) = chart.threshold.as_ref() {
            let through = &[(pixel(level), upper - 1.0), (pixel(level), lower + 1.0)];
            surface.draw(Shape::Line { through, colour: INK.into(), width: 1.0, dash: &[] });
        }
        surface.label(
            &words().numbers.chance(point.up),
            (pixel(1.0) + 6.0, (upper + lower) / 2.0),
            HPos::Left,
            INK,
        );
    }
}
