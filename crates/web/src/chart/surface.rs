//! Drawing in CSS pixels: on a canvas, sharp at any screen density, or as SVG for export.

use std::cell::RefCell;

use js_sys::Array;
use leptos::prelude::window;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::palette::{css_colour, css_dash};

/// From the top left.
pub type Pixel = (f64, f64);

const FONT: &str = "system-ui, sans-serif";
const FONT_SIZE: f64 = 12.0;
/// plotters places points on whole units, which would make a curve ragged if they were pixels.
const UNITS_PER_PIXEL: f64 = 8.0;

enum Target {
    /// A canvas cannot fail to draw, so the backend's results are dropped.
    Canvas(CanvasBackend, CanvasRenderingContext2d),
    Svg(String),
}

pub struct Surface {
    target: RefCell<Target>,
    pub width: f64,
    pub height: f64,
}

fn unit((x, y): Pixel) -> (i32, i32) {
    ((x * UNITS_PER_PIXEL).round() as i32, (y * UNITS_PER_PIXEL).round() as i32)
}

fn svg_points(pixels: &[Pixel]) -> String {
    pixels.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")).collect()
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
        Some(Self {
            target: Target::Canvas(CanvasBackend::with_canvas_object(canvas)?, context).into(),
            width,
            height,
        })
    }

    pub fn svg(width: f64, height: f64) -> Self {
        Self { target: Target::Svg(String::new()).into(), width, height }
    }

    /// The elements drawn on an SVG surface.
    pub fn into_markup(self) -> String {
        match self.target.into_inner() {
            Target::Svg(markup) => markup,
            Target::Canvas(..) => String::new(),
        }
    }

    pub fn line(&self, pixels: &[Pixel], colour: RGBAColor, width: f64, dash: &[f64]) {
        match &mut *self.target.borrow_mut() {
            Target::Canvas(backend, context) => {
                let _ = context.set_line_dash(
                    &dash.iter().map(|length| JsValue::from(length * UNITS_PER_PIXEL)).collect::<Array>(),
                );
                let _ = backend.draw_path(
                    pixels.iter().copied().map(unit),
                    &colour.stroke_width((width * UNITS_PER_PIXEL) as u32),
                );
            }
            Target::Svg(markup) => {
                let (points, stroke, opacity, dash) =
                    (svg_points(pixels), css_colour(colour), colour.3, css_dash(dash));
                *markup += &format!(
                    r#"<polyline points="{points}" fill="none" stroke="{stroke}" opacity="{opacity}" stroke-width="{width}" stroke-dasharray="{dash}"/>"#
                );
            }
        }
    }

    pub fn fill(&self, outline: &[Pixel], colour: RGBAColor) {
        match &mut *self.target.borrow_mut() {
            Target::Canvas(backend, _) => {
                _ = backend.fill_polygon(outline.iter().copied().map(unit), &colour)
            }
            Target::Svg(markup) => {
                *markup += &format!(
                    r#"<polygon points="{}" fill="{}" opacity="{}"/>"#,
                    svg_points(outline),
                    css_colour(colour),
                    colour.3
                );
            }
        }
    }

    pub fn rectangle(&self, (left, top): Pixel, (right, bottom): Pixel, colour: RGBAColor) {
        self.fill(&[(left, top), (right, top), (right, bottom), (left, bottom)], colour);
    }

    /// Centred vertically on `at`.
    pub fn text(&self, text: &str, at: Pixel, align: HPos, colour: RGBColor) {
        match &mut *self.target.borrow_mut() {
            Target::Canvas(backend, _) => {
                // Parsing the font's name would add Unicode's case tables to the download.
                let style =
                    FontDesc::new(FontFamily::Name(FONT), FONT_SIZE * UNITS_PER_PIXEL, FontStyle::Normal)
                        .color(&colour)
                        .pos(Pos::new(align, VPos::Center));
                let _ = backend.draw_text(text, &style, unit(at));
            }
            Target::Svg(markup) => {
                let anchor = match align {
                    HPos::Left => "start",
                    HPos::Center => "middle",
                    HPos::Right => "end",
                };
                let (x, y, fill) = (at.0, at.1 + FONT_SIZE / 3.0, css_colour(colour.into()));
                let text = text.replace('&', "&amp;").replace('<', "&lt;");
                *markup += &format!(
                    r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" font-size="{FONT_SIZE}" fill="{fill}">{text}</text>"#
                );
            }
        }
    }
}
