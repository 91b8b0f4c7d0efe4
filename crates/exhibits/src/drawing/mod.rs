//! Somewhere to draw, in CSS pixels from the top left. Every chart and map is drawn on one of these.

mod svg;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub use self::svg::{HATCHING, SvgSurface};

pub type Pixel = (f64, f64);

pub const FONT_SIZE: f64 = 12.0;
/// plotters places points on whole units, which would make a curve ragged if they were pixels.
pub const UNITS_PER_PIXEL: f64 = 8.0;
const FONT: &str = "system-ui, Arial, sans-serif";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Line {
        through: &'a [Pixel],
        colour: RGBAColor,
        width: f64,
        dash: &'a [f64],
    },
    Polygon {
        outline: &'a [Pixel],
        colour: RGBAColor,
    },
    /// A place on a map, with an edge. A ring inside another is a hole.
    Area {
        rings: &'a [Vec<Pixel>],
        colour: RGBColor,
        is_hatched: bool,
        /// The number that a click on it gives, and what its tip says. Only SVG has these, and the hatching.
        link: Option<(usize, &'a str)>,
    },
    /// Centred vertically on `at`.
    Text {
        text: &'a str,
        at: Pixel,
        align: HPos,
        colour: RGBColor,
        size: f64,
    },
}

/// plotters has no dashes, so each surface sets those itself and then calls [`Shape::draw_on`].
pub trait Surface {
    fn draw(&mut self, shape: Shape);
}

impl dyn Surface + '_ {
    pub fn thin_line(&mut self, from: Pixel, to: Pixel, colour: RGBColor) {
        self.draw(Shape::Line { through: &[from, to], colour: colour.into(), width: 1.0, dash: &[] });
    }

    pub fn polygon(&mut self, outline: &[Pixel], colour: RGBAColor) {
        self.draw(Shape::Polygon { outline, colour });
    }

    pub fn rectangle(&mut self, (left, top): Pixel, (right, bottom): Pixel, colour: RGBAColor) {
        self.polygon(&[(left, top), (right, top), (right, bottom), (left, bottom)], colour);
    }

    pub fn label(&mut self, text: &str, at: Pixel, align: HPos, colour: RGBColor) {
        self.draw(Shape::Text { text, at, align, colour, size: FONT_SIZE });
    }
}

/// An estimate. Measuring goes through the DOM, which is too slow to follow a drag.
pub fn text_width(text: &str) -> f64 {
    0.56 * FONT_SIZE * text.chars().count() as f64
}

/// Cuts text into lines of at most this width, between words where it can.
pub fn wrapped(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| text_width(line) + text_width(word) + text_width(" ") <= width) {
            Some(line) => *line += &format!(" {word}"),
            None => {
                let letters: Vec<char> = word.chars().collect();
                lines.extend(letters.chunks((width / text_width(" ")) as usize).map(String::from_iter));
            }
        }
    }
    lines
}

impl Shape<'_> {
    /// `font_scale` undoes the backend's own scaling of text. Neither of our backends can fail.
    pub fn draw_on(self, backend: &mut impl DrawingBackend, font_scale: f64) {
        let unit =
            |&(x, y): &Pixel| ((x * UNITS_PER_PIXEL).round() as i32, (y * UNITS_PER_PIXEL).round() as i32);
        _ = match self {
            Self::Line { through, colour, width, .. } => backend
                .draw_path(through.iter().map(unit), &colour.stroke_width((width * UNITS_PER_PIXEL) as u32)),
            Self::Polygon { outline, colour } => backend.fill_polygon(outline.iter().map(unit), &colour),
            Self::Area { rings, colour, .. } => {
                rings.iter().try_for_each(|ring| backend.fill_polygon(ring.iter().map(unit), &colour))
            }
            Self::Text { text, at, align, colour, size } => {
                // Parsing the font's name would add Unicode's case tables to the download.
                let font = FontDesc::new(
                    FontFamily::Name(FONT),
                    size * UNITS_PER_PIXEL * font_scale,
                    FontStyle::Normal,
                );
                backend.draw_text(text, &font.color(&colour).pos(Pos::new(align, VPos::Center)), unit(&at))
            }
        };
    }
}

/// Its lengths are multiplied by `scale`.
pub fn css_dash(dash: &[f64], scale: f64) -> String {
    if dash.is_empty() {
        "none".into()
    } else {
        dash.iter().map(|length| format!("{} ", scale * length)).collect()
    }
}
