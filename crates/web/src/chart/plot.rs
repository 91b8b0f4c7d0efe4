//! Light axes. plotters' own mesh is not used: it measures every label through
//! the DOM, which is too slow to follow a drag.

use std::ops::Range;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::Ranged;
use plotters::style::text_anchor::HPos;

use super::palette::{GRID, MUTED};
use super::surface::{Pixel, Surface};

/// Where a chart's values lie on a surface.
#[derive(Clone, PartialEq)]
pub struct Frame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub across: Range<f64>,
    pub up: Range<f64>,
}

impl Frame {
    pub fn x(&self, value: f64) -> f64 {
        self.left
            + (self.right - self.left) * (value - self.across.start) / (self.across.end - self.across.start)
    }

    /// A value above the frame is held at its top edge.
    pub fn y(&self, value: f64) -> f64 {
        self.bottom
            - (self.bottom - self.top) * ((value - self.up.start) / (self.up.end - self.up.start)).min(1.0)
    }

    pub fn pixel(&self, across: f64, up: f64) -> Pixel {
        (self.x(across), self.y(up))
    }

    /// Grid lines, and labels down the left.
    pub fn draw_levels(&self, surface: &Surface, label: &dyn Fn(f64) -> String) {
        for level in round_values(&self.up, (self.bottom - self.top) / 26.0) {
            let y = self.y(level).round() + 0.5;
            surface.line(&[(self.left, y), (self.right, y)], GRID.into(), 1.0, &[]);
            surface.text(&label(level), (self.left - 6.0, y), HPos::Right, MUTED);
        }
    }

    /// The bottom edge, with labelled ticks.
    pub fn draw_ticks(&self, surface: &Surface, ticks: &[f64], label: &dyn Fn(f64) -> String) {
        let y = self.bottom.round() + 0.5;
        surface.line(&[(self.left, y), (self.right, y)], MUTED.into(), 1.0, &[]);
        for &tick in ticks {
            let x = self.x(tick);
            surface.line(&[(x, y), (x, y + 4.0)], MUTED.into(), 1.0, &[]);
            surface.text(&label(tick), (x, y + 14.0), HPos::Center, MUTED);
        }
    }
}

/// At most `most` round numbers within `range`.
pub fn round_values(range: &Range<f64>, most: f64) -> Vec<f64> {
    RangedCoordf64::from(range.clone()).key_points(most.max(3.0) as usize)
}

/// A round number a little above `value`, to end an axis.
pub fn axis_end(value: f64) -> f64 {
    let value = value.max(1e-6);
    let power = 10_f64.powi(value.log10().floor() as i32);
    let ends = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];
    ends.into_iter().map(|end| end * power).find(|&end| end >= value).unwrap_or(value) * 1.000_001
}
