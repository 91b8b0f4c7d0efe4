//! Drawing in CSS pixels, sharp at any screen density, with light axes.
//!
//! plotters' own mesh is not used: it measures every label through the DOM,
//! which is too slow to follow a drag.

use std::cell::RefCell;
use std::ops::Range;

use js_sys::Array;
use leptos::prelude::window;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::palette::{GRID, MUTED};

/// From the top left.
pub type Pixel = (f64, f64);

const FONT: &str = "system-ui, sans-serif";
const FONT_SIZE: f64 = 12.0;
/// plotters places points on whole units, which would make a curve ragged if they were pixels.
const UNITS_PER_PIXEL: f64 = 8.0;

/// A canvas cannot fail to draw, so the backend's results are dropped.
pub struct Surface {
    backend: RefCell<CanvasBackend>,
    context: CanvasRenderingContext2d,
    pub width: f64,
    pub height: f64,
}

impl Surface {
    pub fn cleared(canvas: HtmlCanvasElement, width: f64, height: f64) -> Option<Self> {
        if width < 100.0 || height < 50.0 {
            return None;
        }
        let density = window().device_pixel_ratio();
        let (columns, rows) = ((width * density).round() as u32, (height * density).round() as u32);
        if (canvas.width(), canvas.height()) != (columns, rows) {
            canvas.set_width(columns);
            canvas.set_height(rows);
        }
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context
            .set_transform(density / UNITS_PER_PIXEL, 0.0, 0.0, density / UNITS_PER_PIXEL, 0.0, 0.0)
            .ok()?;
        context.clear_rect(0.0, 0.0, width * UNITS_PER_PIXEL, height * UNITS_PER_PIXEL);
        context.set_line_join("round");
        Some(Self { backend: CanvasBackend::with_canvas_object(canvas)?.into(), context, width, height })
    }

    fn unit(&self, (x, y): Pixel) -> (i32, i32) {
        ((x * UNITS_PER_PIXEL).round() as i32, (y * UNITS_PER_PIXEL).round() as i32)
    }

    fn units(&self, pixels: &[Pixel]) -> Vec<(i32, i32)> {
        pixels.iter().map(|&pixel| self.unit(pixel)).collect()
    }

    pub fn line(&self, pixels: &[Pixel], colour: RGBAColor, width: f64, dash: &[f64]) {
        let _ = self.context.set_line_dash(
            &dash.iter().map(|length| JsValue::from(length * UNITS_PER_PIXEL)).collect::<Array>(),
        );
        let _ = self
            .backend
            .borrow_mut()
            .draw_path(self.units(pixels), &colour.stroke_width((width * UNITS_PER_PIXEL) as u32));
    }

    pub fn fill(&self, outline: &[Pixel], colour: RGBAColor) {
        let _ = self.backend.borrow_mut().fill_polygon(self.units(outline), &colour);
    }

    pub fn rectangle(&self, (left, top): Pixel, (right, bottom): Pixel, colour: RGBAColor) {
        self.fill(&[(left, top), (right, top), (right, bottom), (left, bottom)], colour);
    }

    /// Centred vertically on `at`.
    pub fn text(&self, text: &str, at: Pixel, align: HPos, colour: RGBColor) {
        let style =
            (FONT, FONT_SIZE * UNITS_PER_PIXEL).into_font().color(&colour).pos(Pos::new(align, VPos::Center));
        let _ = self.backend.borrow_mut().draw_text(text, &style, self.unit(at));
    }
}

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
    let power = 10_f64.powf(value.log10().floor());
    let ends = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];
    ends.into_iter().map(|end| end * power).find(|&end| end >= value).unwrap_or(value) * 1.000_001
}
