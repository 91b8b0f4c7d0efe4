//! A chart as an SVG picture that stands alone, with its title, its legend and any notes.

use lf_exhibits::Chart;
use plotters::prelude::SVGBackend;
use plotters::style::WHITE;
use plotters::style::text_anchor::HPos;

use super::draw::draw_chart;
use super::palette::{INK, MUTED, css_dash, look};
use super::surface::{Bounds, Shape, Surface, UNITS_PER_PIXEL, text_width};

const WIDTH: f64 = 900.0;
const MARGIN: f64 = 14.0;
const LINE: f64 = 20.0;
const SAMPLE: f64 = 34.0;
/// plotters divides the size of SVG text by this.
const FONT_SCALE: f64 = 1.24;

/// The elements drawn so far.
#[derive(Default)]
struct SvgSurface(String);

impl Surface for SvgSurface {
    fn draw(&mut self, shape: Shape) {
        let mut document = String::new();
        shape.draw_on(&mut SVGBackend::with_string(&mut document, (0, 0)), FONT_SCALE);
        // plotters writes a whole document, whose first and last lines are its own `svg` element.
        let element: String = document.lines().skip(1).filter(|line| *line != "</svg>").collect();
        self.0 += &match shape {
            Shape::Line { dash: dash @ [_, ..], .. } => {
                format!("<g stroke-dasharray=\"{}\">{element}</g>", css_dash(dash, UNITS_PER_PIXEL))
            }
            _ => element,
        };
    }
}

/// SVG does not wrap text, so it is cut into lines that fit the picture.
fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| text_width(line) + text_width(word) < WIDTH - 2.0 * MARGIN) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// `key` says what the lines and bands mean, and the `warnings` follow it.
pub fn standalone_svg(chart: &Chart, key: &str, warnings: &[String], chart_height: f64) -> String {
    let mut drawn = SvgSurface::default();
    let surface: &mut dyn Surface = &mut drawn;
    surface.draw(Shape::Text {
        text: &chart.title,
        at: (MARGIN, MARGIN + 6.0),
        align: HPos::Left,
        colour: INK,
        size: 16.0,
    });
    let bounds =
        Bounds { left: MARGIN, top: 2.0 * LINE, right: WIDTH - MARGIN, bottom: 2.0 * LINE + chart_height };
    draw_chart(surface, chart, bounds);

    let widest = chart.series.iter().map(|series| text_width(&series.name)).fold(0.0, f64::max);
    let columns = ((WIDTH - 2.0 * MARGIN) / (2.0 * SAMPLE + widest)).clamp(1.0, 4.0) as usize;
    let mut y = bounds.bottom - 4.0;
    for row in chart.series.chunks(columns) {
        y += LINE;
        for (column, series) in row.iter().enumerate() {
            let (x, look) =
                (MARGIN + (WIDTH - 2.0 * MARGIN) * column as f64 / columns as f64, look(series.look));
            surface.draw(Shape::Line {
                through: &[(x, y), (x + SAMPLE, y)],
                colour: look.colour.into(),
                width: 2.5,
                dash: look.dash,
            });
            surface.label(&series.name, (x + SAMPLE + 8.0, y), HPos::Left, INK);
        }
    }
    for (note, colour) in
        [(key, MUTED)].into_iter().chain(warnings.iter().map(|warning| (warning.as_str(), INK)))
    {
        for line in wrapped(note) {
            y += LINE;
            surface.label(&line, (MARGIN, y), HPos::Left, colour);
        }
    }

    let height = y + MARGIN + 4.0;
    let mut background = SvgSurface::default();
    (&mut background as &mut dyn Surface).rectangle((0.0, 0.0), (WIDTH, height), WHITE.into());
    let title = chart.title.replace('&', "&amp;").replace('<', "&lt;");
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" viewBox=\"0 0 {} {}\" role=\"img\" \
         stroke-linejoin=\"round\"><title>{title}</title>{}{}</svg>",
        WIDTH * UNITS_PER_PIXEL,
        height * UNITS_PER_PIXEL,
        background.0,
        drawn.0,
    )
}

#[cfg(test)]
mod tests {
    use lf_exhibits::{Axis, Point, Series, Style};

    use super::*;

    #[test]
    fn a_picture_has_its_curves_dashes_and_warnings_and_keeps_names_as_text() {
        let line =
            |name: &str, look| Series::line(name.into(), look, (0..5).map(|x| Point::at(x.into(), 0.1)));
        let axis = |style| Axis::new(String::new(), style);
        let series = vec![line("</svg>", 0), line("<script>", 1)];
        let chart = Chart::new("A & B".into(), axis(Style::Number), axis(Style::Share), series);
        let svg = standalone_svg(&chart, "Key", &["word ".repeat(60)], 300.0);
        assert_eq!(
            [svg.matches("<svg").count(), svg.matches("</svg>").count(), svg.matches("<script").count()],
            [1, 1, 0]
        );
        assert!(svg.contains(">&lt;script&gt;</text>") && svg.contains(">A &amp; B</text>"));
        assert_eq!(svg.matches("stroke-dasharray=\"56 24 \"").count(), 2);
        assert_eq!([svg.matches("word").count(), svg.matches(">word").count()], [60, 3]);
    }
}
