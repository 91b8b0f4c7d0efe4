//! Draws values on a grid, darker where they are higher.

use lf_exhibits::{Map, Style};
use plotters::style::text_anchor::HPos;
use plotters::style::{BLACK, RGBColor, WHITE};

use super::AxisScale;
use super::frame::{Frame, plot_within};
use crate::words;
use lf_exhibits::drawing::{Bounds, Surface};

/// A grid no larger than this has its values written in.
const MOST_WRITTEN: usize = 9;

/// From the page's lightest grey, at 0, to its accent colour, at 1.
pub fn shade(share: f64) -> RGBColor {
    let mixed = |light: f64, dark: f64| (light + share * (dark - light)) as u8;
    RGBColor(mixed(243.0, 18.0), mixed(246.0, 78.0), mixed(248.0, 102.0))
}

pub fn draw_map(surface: &mut dyn Surface, map: &Map, bounds: Bounds) {
    let (plot, numbers, highest) =
        (plot_within(bounds, &map.across, &map.up), words().numbers, map.highest());
    let is_small = map.columns.len().max(map.rows.len()) <= MOST_WRITTEN;
    let width = (plot.right - plot.left) / map.columns.len() as f64;
    let height = (plot.bottom - plot.top) / map.rows.len() as f64;
    // The cells of a large grid overlap a little, or seams would show between them.
    let gap = if is_small { 1.0 } else { -0.6 };
    for (row, values) in map.values.iter().enumerate() {
        for (column, &value) in values.iter().enumerate() {
            let (x, y) = (plot.left + width * column as f64, plot.bottom - height * (row + 1) as f64);
            surface.rectangle((x, y), (x + width - gap, y + height - gap), shade(value / highest).into());
            if is_small {
                let text = match map.shade.style {
                    Style::Share => numbers.plain((100.0 * value).round()),
                    Style::Number | Style::CalendarYear => map.shade.format(value, numbers),
                };
                let colour = if value / highest > 0.65 { WHITE } else { BLACK };
                surface.label(&text, (x + width / 2.0, y + height / 2.0), HPos::Center, colour);
            }
        }
    }
    let across = AxisScale::through(
        &map.across,
        &map.columns,
        (plot.left + width / 2.0, plot.right - width / 2.0),
        is_small,
    );
    let up = AxisScale::through(
        &map.up,
        &map.rows,
        (plot.bottom - height / 2.0, plot.top + height / 2.0),
        is_small,
    );
    Frame { plot, across, up }.draw_axes(surface, &map.across, &map.up, false);
}
