//! Names each strategy's line where it ends, and gives its chance at the goal.

use lf_exhibits::{Chart, Series};
use plotters::style::text_anchor::HPos;
use plotters::style::{Color, WHITE};

use super::draw::{GOAL_LABEL_HEIGHT, draw_marker};
use super::frame::Frame;
use super::palette::{GRID, look};
use crate::words;
use lf_exhibits::drawing::{Surface, text_width, wrapped};

/// A narrower chart has room for letters alone. `results.css` shows its legend below the same width.
const WIDTH_FOR_NAMES: f64 = 600.0;
const WIDEST_NAME: f64 = 150.0;
const MOST_LINES: usize = 3;
const LINE: f64 = 13.0;
/// From the end of the lines to the middle of their letters, and to the start of their names.
const TO_LETTER: f64 = 16.0;
const TO_NAME: f64 = 28.0;
const HALF_BADGE: f64 = 7.5;

fn labelled(chart: &Chart) -> impl Iterator<Item = (&Series, &String)> {
    chart.series.iter().filter_map(|series| Some((series, series.letter.as_ref()?)))
}

/// How much of a chart of this width the labels take. It does not depend on the names, which change during a drag.
pub fn margin(chart: &Chart, width: f64) -> f64 {
    match labelled(chart).next() {
        None => 0.0,
        Some(_) if width < WIDTH_FOR_NAMES => TO_NAME + 10.0,
        Some(_) => TO_NAME + WIDEST_NAME,
    }
}

pub fn is_named_in_full(series: &Series) -> bool {
    series.letter.is_some() && wrapped(&series.name, WIDEST_NAME).len() < MOST_LINES
}

/// Moves labels apart as little as will keep them between `top` and `bottom`. Each is its middle and its height,
/// and they are in order from the top.
fn spread(labels: &mut [(f64, f64)], top: f64, bottom: f64) {
    let mut edge = top;
    for (middle, height) in labels.iter_mut() {
        *middle = middle.max(edge + *height / 2.0);
        edge = *middle + *height / 2.0;
    }
    edge = bottom;
    for (middle, height) in labels.iter_mut().rev() {
        *middle = middle.min(edge - *height / 2.0);
        edge = *middle - *height / 2.0;
    }
}

pub fn draw(surface: &mut dyn Surface, frame: &Frame, chart: &Chart, width: f64) {
    let plot = frame.plot;
    let (top, bottom) = (plot.top - HALF_BADGE, plot.bottom + HALF_BADGE);
    let mut ends: Vec<(&Series, &String, f64)> = Vec::new();
    for (series, letter) in labelled(chart) {
        if let Some(last) = series.points.last() {
            ends.insert(ends.partition_point(|&(.., higher)| higher >= last.up), (series, letter, last.up));
        }
    }
    let most_lines =
        (((bottom - top) / ends.len() as f64 - 4.0) / LINE).clamp(1.0, MOST_LINES as f64) as usize;
    let text = |&(series, _, value): &(&Series, &String, f64)| {
        let is_above = frame.up.is_beyond_end(value);
        if width < WIDTH_FOR_NAMES {
            return vec![String::from(if is_above { "↑" } else { "" })];
        }
        let above =
            if is_above { format!("↑{} ", chart.up.format(value, words().numbers)) } else { String::new() };
        let mut lines = wrapped(&(above + &series.name), WIDEST_NAME);
        if lines.len() > most_lines {
            lines.truncate(most_lines);
            lines[most_lines - 1].push('…');
        }
        lines
    };
    let texts: Vec<Vec<String>> = ends.iter().map(text).collect();
    let heights = texts.iter().map(|lines| LINE * lines.len() as f64 + 4.0);
    let mut places: Vec<(f64, f64)> =
        ends.iter().map(|&(.., value)| frame.up.pixel(value)).zip(heights).collect();
    spread(&mut places, top, bottom);
    for ((&(series, letter, value), lines), (y, _)) in ends.iter().zip(texts).zip(places) {
        let (colour, x) = (look(series.look).colour, plot.right + TO_LETTER);
        let leader = if frame.up.is_beyond_end(value) { GRID } else { colour };
        surface.thin_line((plot.right, frame.up.pixel(value)), (x - HALF_BADGE, y), leader);
        surface.rectangle((x - HALF_BADGE, y - HALF_BADGE), (x + HALF_BADGE, y + HALF_BADGE), colour.into());
        surface.label(letter, (x, y + 1.0), HPos::Center, WHITE);
        let first = y + 1.0 - LINE * (lines.len() as f64 - 1.0) / 2.0;
        for (place, line) in lines.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
            surface.label(
                line,
                (plot.right + TO_NAME - 1.0, first + LINE * place as f64),
                HPos::Left,
                colour,
            );
        }
    }
}

/// A dot on each line, with the figure that the table gives. The lines rise, so there is most room to their left.
pub fn draw_chances_at(surface: &mut dyn Surface, frame: &Frame, chart: &Chart, across: f64) {
    let mut chances: Vec<(&Series, String, f64)> = labelled(chart)
        .filter_map(|(series, letter)| {
            let chance = series.points.iter().find(|point| point.across == across)?.up;
            Some((series, format!("{letter} {}", words().numbers.chance(chance)), chance))
        })
        .collect();
    chances.sort_by(|first, second| second.2.total_cmp(&first.2));
    let mut places: Vec<(f64, f64)> =
        chances.iter().map(|&(.., chance)| (frame.up.pixel(chance) - HALF_BADGE, LINE + 2.0)).collect();
    let x = frame.across.pixel(across);
    let width = chances.iter().map(|(_, text, _)| text_width(text)).fold(0.0, f64::max) + 4.0;
    let left = Some(x - width - HALF_BADGE).filter(|&left| left > frame.plot.left).unwrap_or(x + HALF_BADGE);
    spread(&mut places, frame.plot.top + GOAL_LABEL_HEIGHT, frame.plot.bottom);
    for ((series, text, chance), (y, _)) in chances.into_iter().zip(places) {
        surface.rectangle((left, y - HALF_BADGE), (left + width, y + HALF_BADGE), WHITE.mix(0.9));
        surface.label(&text, (left + 2.0, y + 1.0), HPos::Left, look(series.look).colour);
        draw_marker(surface, series, frame.pixel(across, chance));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_never_overlap_and_stay_on_the_chart() {
        for seed in 0..200_u32 {
            let mut labels: Vec<(f64, f64)> = (0..1 + seed % 8)
                .map(|place| {
                    (f64::from((seed * 37 + place * place * seed) % 301), 17.0 + f64::from(place % 2 * 13))
                })
                .collect();
            labels.sort_by(|first, second| first.0.total_cmp(&second.0));
            spread(&mut labels, 0.0, 300.0);
            let edges =
                labels.iter().flat_map(|(middle, height)| [middle - height / 2.0, middle + height / 2.0]);
            assert!([0.0].into_iter().chain(edges).chain([300.0]).is_sorted(), "{labels:?}");
        }
    }
}
