//! Draws a chart: bands and bars first, then any threshold, then lines and dots.

use lf_exhibits::{Axis, Chart, Emphasis, EventRow, Mark, Point, Series};
use plotters::style::text_anchor::HPos;
use plotters::style::{Color, WHITE};

use super::frame::{Frame, RIGHT, TICK_LABELS, plot_within};
use super::palette::{GRID, INK, MUTED, TARGET, look};
use super::{AxisScale, line_labels, sideways_bars};
use crate::words;
use lf_exhibits::drawing::{Bounds, FONT_SIZE, Pixel, Shape, Surface, text_width};

const ROW_OF_EVENTS: f64 = 11.0;
/// Keeps dots clear of the ends of the axis across.
const INSET: f64 = 10.0;
/// On a narrower chart, the curves would run through the threshold's name.
const NARROW: f64 = 440.0;
pub const GOAL_LABEL_HEIGHT: f64 = 17.0;
pub const AREA_OPACITY: f64 = 0.4;

fn frame(chart: &Chart, mut bounds: Bounds) -> Frame {
    bounds.bottom -= ROW_OF_EVENTS * chart.events.len() as f64 + 2.0;
    bounds.right -= (line_labels::margin(chart, bounds.right - bounds.left) - RIGHT).max(0.0);
    let plot = plot_within(bounds, &chart.across, &chart.up);
    let (mut places, mut heights) =
        (Vec::new(), Vec::from_iter(chart.threshold.iter().map(|&(level, _)| level)));
    for point in chart.series.iter().flat_map(|series| &series.points) {
        let (lower, upper) = point.range.unwrap_or((point.up, point.up));
        places.push(point.across);
        heights.extend([point.up, lower, upper]);
    }
    let has_dots = chart.series.iter().any(|series| series.mark == Mark::Dots);
    let inset = if has_dots && chart.across.fixed.is_none() { INSET } else { 0.0 };
    Frame {
        plot,
        across: AxisScale::around(&chart.across, &places, (plot.left + inset, plot.right - inset)),
        up: AxisScale::around(&chart.up, &heights, (plot.bottom, plot.top)),
    }
}

/// Where values lie across a chart of this width, for a read-out that follows the pointer.
pub fn scale_across(chart: &Chart, width: f64) -> AxisScale {
    frame(chart, Bounds { left: 0.0, top: 0.0, right: width, bottom: width }).across
}

pub fn draw_chart(surface: &mut dyn Surface, chart: &Chart, bounds: Bounds) {
    if chart.series.is_empty() {
        return;
    }
    if chart.is_sideways {
        return sideways_bars::draw(surface, chart, bounds);
    }
    let frame = frame(chart, bounds);
    let plot = frame.plot;
    if let Some((end, label)) = &chart.past {
        let edge = frame.across.pixel(*end);
        surface.rectangle((plot.left, plot.top), (edge, plot.bottom), GRID.mix(0.55));
        if edge - plot.left > text_width(label) {
            surface.label(label, ((plot.left + edge) / 2.0, plot.top + 9.0), HPos::Center, MUTED);
        }
    }
    if let (Some((from, _)), Some((level, _))) = (&chart.goal, &chart.threshold) {
        let top = frame.up.pixel(*level);
        surface.rectangle((plot.left, top), (plot.right, plot.bottom), TARGET.mix(0.07));
        surface.rectangle((frame.across.pixel(*from), top), (plot.right, plot.bottom), TARGET.mix(0.11));
    }
    frame.draw_axes(surface, &chart.across, &chart.up, true);

    let (strong, others): (Vec<&Series>, Vec<&Series>) =
        chart.series.iter().partition(|series| series.emphasis == Emphasis::Strong);
    let (bars, rest): (Vec<&Series>, Vec<&Series>) =
        others.into_iter().chain(strong).partition(|series| chart.has_bars(series));
    draw_bars(surface, &frame, &bars);
    rest.iter().for_each(|series| draw_band(surface, &frame, series));
    if let Some((level, _)) = chart.threshold {
        surface.thin_line((plot.left, frame.up.pixel(level)), (plot.right, frame.up.pixel(level)), INK);
    }
    for series in rest {
        match series.mark {
            Mark::Line => draw_line(surface, &frame, series),
            Mark::Dots => series.points.iter().for_each(|point| draw_dot(surface, &frame, series, point)),
            Mark::Area => {}
        }
    }
    if let Some((level, name)) = &chart.threshold {
        name_threshold(surface, &frame, &chart.up, *level, name);
    }
    if let Some((from, label)) = &chart.goal {
        draw_goal(surface, &frame, chart, *from, label);
    }
    line_labels::draw(surface, &frame, chart, bounds.right - bounds.left);
    for (place, row) in chart.events.iter().enumerate() {
        draw_events(surface, &frame, row, plot.bottom + TICK_LABELS + ROW_OF_EVENTS * (place as f64 + 0.5));
    }
}

/// Where there is no threshold to compare with, the lines are chances, and it is their values at the goal that matter.
fn draw_goal(surface: &mut dyn Surface, frame: &Frame, chart: &Chart, from: f64, label: &str) {
    let (plot, x) = (frame.plot, frame.across.pixel(from));
    let through = &[(x, plot.top), (x, plot.bottom)];
    surface.draw(Shape::Line { through, colour: INK.into(), width: 1.0, dash: &[2.0, 3.0] });
    let width = text_width(label) + 8.0;
    let left = if x + width <= plot.right { x + 1.0 } else { (x - width - 1.0).max(plot.left) };
    surface.rectangle((left, plot.top + 1.0), (left + width, plot.top + GOAL_LABEL_HEIGHT), WHITE.mix(0.8));
    surface.label(label, (left + 4.0, plot.top + 9.0), HPos::Left, INK);
    if chart.threshold.is_none() {
        line_labels::draw_chances_at(surface, frame, chart, from);
    }
}

fn name_threshold(surface: &mut dyn Surface, frame: &Frame, up: &Axis, level: f64, name: &str) {
    let (plot, y) = (frame.plot, frame.up.pixel(level));
    let (short, above_line) = (up.format(level, words().numbers), (plot.left + 4.0, y - 8.0));
    let to_nearest_tick =
        frame.up.ticks.iter().map(|&tick| (frame.up.pixel(tick) - y).abs()).fold(f64::MAX, f64::min);
    match to_nearest_tick {
        _ if plot.right - plot.left >= NARROW => {
            // Lines may pass behind it.
            surface.rectangle(
                (plot.left + 1.0, y - 15.0),
                (plot.left + 7.0 + text_width(name), y - 1.5),
                WHITE.mix(0.7),
            );
            surface.label(name, above_line, HPos::Left, INK);
        }
        ..1.0 => {}
        ..FONT_SIZE => surface.label(&short, above_line, HPos::Left, INK),
        _ => surface.label(&short, (plot.left - 6.0, y), HPos::Right, INK),
    }
}

fn draw_bars(surface: &mut dyn Surface, frame: &Frame, bars: &[&Series]) {
    let width = 0.8 / bars.len() as f64;
    for (place, series) in bars.iter().enumerate() {
        for point in &series.points {
            let left = point.across - 0.4 + width * place as f64;
            let colour = look(series.look).colour.into();
            surface.rectangle(frame.pixel(left, point.up), frame.pixel(left + 0.92 * width, 0.0), colour);
        }
    }
}

fn draw_band(surface: &mut dyn Surface, frame: &Frame, series: &Series) {
    let opacity = match (series.mark, series.emphasis) {
        (Mark::Dots, _) | (Mark::Line, Emphasis::Faint) => return,
        (Mark::Area, _) => AREA_OPACITY,
        (Mark::Line, _) => 0.17,
    };
    let ranges = || series.points.iter().filter_map(|point| Some((point.across, point.range?)));
    let mut outline: Vec<Pixel> = ranges().map(|(across, (_, upper))| frame.pixel(across, upper)).collect();
    outline.extend(ranges().rev().map(|(across, (lower, _))| frame.pixel(across, lower)));
    if !outline.is_empty() {
        surface.polygon(&outline, look(series.look).colour.mix(opacity));
    }
}

fn draw_line(surface: &mut dyn Surface, frame: &Frame, series: &Series) {
    let width = match series.emphasis {
        Emphasis::Faint => 1.75,
        Emphasis::Strong => 2.5,
        _ => 2.0,
    };
    let look = look(series.look);
    for through in visible_stretches(frame, &series.points) {
        surface.draw(Shape::Line { through: &through, colour: look.colour.into(), width, dash: look.dash });
    }
}

/// A line leaves the chart where it crosses the top, and does not run along it.
fn visible_stretches(frame: &Frame, points: &[Point]) -> Vec<Vec<Pixel>> {
    let is_above = |point: &Point| frame.up.is_beyond_end(point.up);
    let mut stretches: Vec<Vec<Pixel>> = vec![Vec::new()];
    for (place, point) in points.iter().enumerate() {
        let before = &points[place.saturating_sub(1)];
        if is_above(before) && !is_above(point) {
            stretches.push(Vec::new());
        }
        let last = stretches.len() - 1;
        if is_above(before) != is_above(point) {
            let share = (frame.up.end() - before.up) / (point.up - before.up);
            stretches[last]
                .push(frame.pixel(before.across + share * (point.across - before.across), frame.up.end()));
        }
        stretches[last].extend((!is_above(point)).then(|| frame.pixel(point.across, point.up)));
    }
    stretches.retain(|stretch| stretch.len() > 1);
    stretches
}

/// Dots of odd and even looks differ in shape as well as in colour.
pub fn is_diamond(series: &Series) -> bool {
    series.look % 2 == 1
}

fn draw_dot(surface: &mut dyn Surface, frame: &Frame, series: &Series, point: &Point) {
    let (colour, (x, y)) = (look(series.look).colour.mix(1.0), frame.pixel(point.across, point.up));
    if let Some((lower, upper)) = point.range {
        let through = &[(x, frame.up.pixel(lower)), (x, frame.up.pixel(upper))];
        surface.draw(Shape::Line { through, colour, width: 1.5, dash: &[] });
    }
    if frame.up.is_beyond_end(point.up) {
        return surface.label("↑", (x, y + 2.0), HPos::Center, look(series.look).colour);
    }
    if series.is_labelled && series.name.chars().count() == 1 {
        surface.rectangle((x - 8.0, y - 8.0), (x + 8.0, y + 8.0), colour);
        return surface.label(&series.name, (x, y + 1.0), HPos::Center, WHITE);
    }
    draw_marker(surface, series, (x, y));
    if series.is_labelled {
        let is_on_left = x < (frame.plot.left + frame.plot.right) / 3.0;
        let (offset, align) = if is_on_left { (10.0, HPos::Left) } else { (-10.0, HPos::Right) };
        surface.label(&series.name, (x + offset, y - 8.0), align, INK);
    }
}

pub fn draw_marker(surface: &mut dyn Surface, series: &Series, (x, y): Pixel) {
    let colour = look(series.look).colour.mix(1.0);
    if is_diamond(series) {
        surface.polygon(&[(x - 5.5, y), (x, y - 5.5), (x + 5.5, y), (x, y + 5.5)], colour);
    } else {
        let (far, near) = if series.points.len() > 30 { (2.0, 0.8) } else { (3.5, 1.5) };
        let corners = [
            (far, near),
            (near, far),
            (-near, far),
            (-far, near),
            (-far, -near),
            (-near, -far),
            (near, -far),
            (far, -near),
        ];
        surface.polygon(&corners.map(|(right, down)| (x + right, y + down)), colour);
    }
}

/// An unlikely event is fainter.
fn draw_events(surface: &mut dyn Surface, frame: &Frame, row: &EventRow, y: f64) {
    let colour = look(row.look).colour;
    surface.thin_line((frame.plot.left, y), (frame.plot.right, y), GRID);
    surface.label(&row.label, (frame.plot.left - 14.0, y + 0.5), HPos::Center, colour);
    for &(across, chance) in &row.events {
        let x = frame.across.pixel(across);
        surface.polygon(
            &[(x, y - 4.0), (x + 4.0, y + 3.5), (x - 4.0, y + 3.5)],
            colour.mix(0.12 + 0.88 * chance),
        );
    }
}
