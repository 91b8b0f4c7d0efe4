//! A pair of axes, with room for their labels. plotters' own mesh is not used, because it is heavy to
//! look at and too slow to follow a drag.

use lf_exhibits::Axis;
use plotters::style::text_anchor::HPos;

use super::AxisScale;
use super::palette::{GRID, MUTED};
use crate::words;
use lf_exhibits::drawing::{Bounds, Pixel, Surface, text_width};

const LEFT: f64 = 46.0;
pub const RIGHT: f64 = 18.0;
const TOP: f64 = 8.0;
const TITLE: f64 = 18.0;
pub const TICK_LABELS: f64 = 26.0;

pub struct Frame {
    /// The part that the values are drawn in.
    pub plot: Bounds,
    pub across: AxisScale,
    pub up: AxisScale,
}

/// What is left of `bounds` once the axes have their labels and titles.
pub fn plot_within(bounds: Bounds, across: &Axis, up: &Axis) -> Bounds {
    let title = |axis: &Axis| if axis.title.is_empty() { 0.0 } else { TITLE };
    Bounds {
        left: bounds.left + LEFT,
        top: bounds.top + TOP + title(up),
        right: bounds.right - RIGHT,
        bottom: bounds.bottom - TICK_LABELS - title(across),
    }
}

impl Frame {
    pub fn pixel(&self, across: f64, up: f64) -> Pixel {
        (self.across.pixel(across), self.up.pixel(up))
    }

    pub fn draw_axes(&self, surface: &mut dyn Surface, across: &Axis, up: &Axis, has_grid: bool) {
        let (Bounds { left, top, right, bottom }, numbers) = (self.plot, words().numbers);
        for &tick in &self.up.ticks {
            let y = self.up.pixel(tick).round() + 0.5;
            if has_grid {
                surface.thin_line((left, y), (right, y), GRID);
            }
            let label = up.format(tick, numbers);
            // A long label leans into the plot, so that it is not cut off.
            surface.label(
                &label,
                ((left - 6.0).max(left - LEFT + text_width(&label)), y),
                HPos::Right,
                MUTED,
            );
        }
        let y = bottom.round() + 0.5;
        surface.thin_line((left, y), (right, y), MUTED);
        for &tick in &self.across.ticks {
            let (x, label) = (self.across.pixel(tick), across.format(tick, numbers));
            surface.thin_line((x, y), (x, y + 4.0), MUTED);
            surface.label(
                &label,
                (x.min(right + RIGHT - text_width(&label) / 2.0), y + 14.0),
                HPos::Center,
                MUTED,
            );
        }
        if !up.title.is_empty() {
            surface.label(&up.title, (left - LEFT, top - TITLE), HPos::Left, MUTED);
        }
        if !across.title.is_empty() {
            let middle = (left + right) / 2.0;
            let x = middle
                .min(right + RIGHT - text_width(&across.title) / 2.0)
                .max(middle - (LEFT - RIGHT) / 2.0);
            surface.label(&across.title, (x, bottom + TICK_LABELS + TITLE / 2.0 - 1.0), HPos::Center, MUTED);
        }
    }
}
