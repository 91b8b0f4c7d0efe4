//! A canvas that is redrawn when its size, or anything that it shows, changes.

use js_sys::Array;
use leptos::html::Canvas;
use leptos::prelude::*;
use lf_exhibits::Chart;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::draw::draw_chart;
use crate::resize::ResizeWatcher;
use lf_exhibits::drawing::{Bounds, Shape, Surface, UNITS_PER_PIXEL};

struct CanvasSurface {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
}

impl CanvasSurface {
    /// It is sharp at any screen density.
    fn cleared(canvas: HtmlCanvasElement, width: f64, height: f64) -> Option<Self> {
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
        Some(Self { backend: CanvasBackend::with_canvas_object(canvas)?, context })
    }
}

impl Surface for CanvasSurface {
    fn draw(&mut self, shape: Shape) {
        if let Shape::Line { dash, .. } = shape {
            let lengths: Array = dash.iter().map(|length| JsValue::from(length * UNITS_PER_PIXEL)).collect();
            _ = self.context.set_line_dash(&lengths);
        }
        shape.draw_on(&mut self.backend, 1.0);
    }
}

/// `description` is the chart's text alternative.
pub fn chart_canvas(chart: Signal<Chart>, description: Signal<String>) -> AnyView {
    canvas(description, Box::new(move |surface, bounds| draw_chart(surface, &chart.read(), bounds)))
}

type Draw = Box<dyn Fn(&mut dyn Surface, Bounds)>;

pub fn canvas(description: Signal<String>, draw: Draw) -> AnyView {
    let node = NodeRef::<Canvas>::new();
    let size = RwSignal::new((0.0, 0.0));
    let watcher = ResizeWatcher::new(Box::new(move || {
        if let Some(canvas) = node.get_untracked() {
            size.set((canvas.client_width().into(), canvas.client_height().into()));
        }
    }));
    node.on_load(move |canvas| watcher.watch(&canvas));
    Effect::new(move || {
        let (width, height) = size.get();
        if let Some(mut surface) = node.get().and_then(|canvas| CanvasSurface::cleared(canvas, width, height))
        {
            draw(&mut surface, Bounds { left: 0.0, top: 0.0, right: width, bottom: height });
        }
    });
    view! { <canvas node_ref=node role="img" aria-label=description></canvas> }.into_any()
}
