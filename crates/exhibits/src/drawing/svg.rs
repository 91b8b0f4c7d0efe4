//! A surface that writes SVG.

use std::fmt::Write;

use lf_wording::markup_text;
use plotters::prelude::SVGBackend;
use plotters::style::RGBColor;

use super::{Pixel, Shape, Surface, UNITS_PER_PIXEL, css_dash};

/// plotters divides the size of SVG text by this.
const FONT_SCALE: f64 = 1.24;
/// A picture with hatched areas must hold this.
pub const HATCHING: &str = r##"<defs><pattern id="hatching" width="11" height="11" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M5 0V11" stroke="#1d2b36" stroke-opacity="0.5" stroke-width="1.6"/></pattern></defs>"##;

#[derive(Default)]
pub struct SvgSurface {
    /// All but the areas, in [`UNITS_PER_PIXEL`].
    pub elements: String,
    /// In whole pixels, as a map has many points.
    pub areas: String,
}

impl SvgSurface {
    fn draw_area(
        &mut self,
        rings: &[Vec<Pixel>],
        RGBColor(red, green, blue): RGBColor,
        is_hatched: bool,
        link: Option<(usize, &str)>,
    ) {
        let mut path = String::new();
        for ring in rings {
            for (place, &(x, y)) in ring.iter().enumerate() {
                _ = write!(path, "{}{} {}", if place == 0 { 'M' } else { ' ' }, x as i32, y as i32);
            }
            path.push('Z');
        }
        let end = link.map_or("/>".into(), |(number, tip)| {
            format!(r#" data-district="{number}"><title>{}</title></path>"#, markup_text(tip))
        });
        _ = write!(self.areas, r##"<path d="{path}" fill="#{red:02x}{green:02x}{blue:02x}"{end}"##);
        if is_hatched {
            _ = write!(self.areas, r#"<path d="{path}" fill="url(#hatching)" pointer-events="none"/>"#);
        }
    }
}

impl Surface for SvgSurface {
    fn draw(&mut self, shape: Shape) {
        if let Shape::Area { rings, colour, is_hatched, link } = shape {
            return self.draw_area(rings, colour, is_hatched, link);
        }
        let mut document = String::new();
        shape.draw_on(&mut SVGBackend::with_string(&mut document, (0, 0)), FONT_SCALE);
        // plotters writes a whole document, whose first and last lines are its own `svg` element.
        let element: String = document.lines().skip(1).filter(|line| *line != "</svg>").collect();
        self.elements += &match shape {
            Shape::Line { dash: dash @ [_, ..], .. } => {
                format!("<g stroke-dasharray=\"{}\">{element}</g>", css_dash(dash, UNITS_PER_PIXEL))
            }
            _ => element,
        };
    }
}
