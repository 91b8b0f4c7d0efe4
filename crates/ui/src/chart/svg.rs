//! Figures as an SVG picture that stands alone, with their titles, their legends and any notes.

use lf_exhibits::{Block, Chart, Mark, Series};
use lf_wording::markup_text;
use plotters::style::text_anchor::HPos;
use plotters::style::{Color, RGBColor, WHITE};

use super::draw::{AREA_OPACITY, draw_chart, draw_marker};
use super::figure::without_repeated_title;
use super::line_labels::is_named_in_full;
use super::palette::{INK, MUTED, look};
use super::plan_map::draw_plan_map;
use super::shaded_map::draw_map;
use crate::{say, words};
use lf_exhibits::drawing::{
    Bounds, FONT_SIZE, Shape, Surface, SvgSurface, UNITS_PER_PIXEL, text_width, wrapped,
};

const FINDING_SIZE: f64 = 19.0;
const TITLE_SIZE: f64 = 14.0;
const WIDTH: f64 = 900.0;
const MARGIN: f64 = 14.0;
const LINE: f64 = 20.0;
const SAMPLE: f64 = 34.0;
/// A picture that grows downwards as things are added to it.
struct Picture {
    drawn: SvgSurface,
    bottom: f64,
    /// The edges of the column that is being filled.
    left: f64,
    right: f64,
}

impl Picture {
    fn text(&mut self, text: &str, size: f64, colour: RGBColor) {
        // SVG does not wrap text itself.
        for line in wrapped(text, (self.right - self.left) * FONT_SIZE / size) {
            self.bottom += size + 6.0;
            self.drawn.draw(Shape::Text {
                text: &line,
                at: (self.left, self.bottom - size / 2.0),
                align: HPos::Left,
                colour,
                size,
            });
        }
    }

    fn figure(&mut self, title: &str, height: f64) -> (&mut dyn Surface, Bounds) {
        self.bottom += MARGIN / 2.0;
        self.text(title, TITLE_SIZE, INK);
        let top = self.bottom + MARGIN;
        self.bottom = top + height;
        (&mut self.drawn, Bounds { left: self.left, top, right: self.right, bottom: self.bottom })
    }

    /// For the series that the chart does not name in full.
    fn legend(&mut self, chart: &Chart) {
        let is_listed =
            |series: &&Series| !(series.name.is_empty() || series.is_labelled || is_named_in_full(series));
        let listed: Vec<&Series> = chart.series.iter().filter(is_listed).collect();
        let widest = listed.iter().map(|series| text_width(&series.name)).fold(0.0, f64::max);
        let columns = ((self.right - self.left) / (2.0 * SAMPLE + widest)).clamp(1.0, 4.0) as usize;
        for row in listed.chunks(columns) {
            self.bottom += LINE;
            for (column, series) in row.iter().enumerate() {
                let (x, y) = (
                    self.left + (self.right - self.left) * column as f64 / columns as f64,
                    self.bottom - 6.0,
                );
                let (surface, look): (&mut dyn Surface, _) = (&mut self.drawn, look(series.look));
                match series.mark {
                    Mark::Line => {
                        let through = &[(x, y), (x + SAMPLE, y)];
                        surface.draw(Shape::Line {
                            through,
                            colour: look.colour.into(),
                            width: 2.5,
                            dash: look.dash,
                        });
                    }
                    Mark::Area => {
                        let opacity = if chart.has_bars(series) { 1.0 } else { AREA_OPACITY };
                        surface.rectangle((x, y - 5.0), (x + SAMPLE, y + 5.0), look.colour.mix(opacity));
                    }
                    Mark::Dots => draw_marker(surface, series, (x + SAMPLE / 2.0, y)),
                }
                let name = series
                    .letter
                    .as_ref()
                    .map_or(series.name.clone(), |letter| format!("{letter}: {}", series.name));
                surface.label(&name, (x + SAMPLE + 8.0, y), HPos::Left, INK);
            }
        }
    }

    /// Side by side.
    fn add_row(&mut self, blocks: &[Block], figure_height: f64) {
        let (top, width) = (self.bottom, (WIDTH - MARGIN) / blocks.len() as f64);
        let mut lowest = top;
        for (column, block) in blocks.iter().enumerate() {
            self.left = MARGIN + column as f64 * width;
            (self.right, self.bottom) = (self.left + width - MARGIN, top);
            self.add(block, figure_height);
            lowest = lowest.max(self.bottom);
        }
        self.bottom = lowest + if blocks[0].is_figure() { 6.0 } else { 0.0 };
    }

    fn add(&mut self, block: &Block, figure_height: f64) {
        match block {
            Block::Finding(text) => {
                self.text(text, FINDING_SIZE, INK);
                self.bottom += 4.0;
            }
            Block::Warning(text) => self.text(text, FONT_SIZE, INK),
            Block::Text(text) => self.text(text, FONT_SIZE, MUTED),
            Block::Chart(chart) => {
                let (surface, bounds) = self.figure(&chart.title, figure_height);
                draw_chart(surface, &without_repeated_title(chart.clone()), bounds);
                self.legend(chart);
            }
            Block::Map(map) => {
                let (surface, bounds) = self.figure(&map.title, figure_height);
                draw_map(surface, map, bounds);
                let highest = map.shade.format(map.highest(), words().numbers);
                self.text(
                    &say!("picture-shade", measure = &map.shade.title, highest = highest),
                    FONT_SIZE,
                    MUTED,
                );
            }
            Block::Geography { title, svg } => {
                let (_, Bounds { left, top, right, bottom }) = self.figure(title, 1.4 * figure_height);
                let [x, y, width, height] =
                    [left, top, right - left, bottom - top].map(|pixels| pixels * UNITS_PER_PIXEL);
                self.drawn.elements +=
                    &format!(r#"<svg x="{x}" y="{y}" width="{width}" height="{height}">{svg}</svg>"#);
            }
            Block::PlanMap(map) => {
                let (surface, bounds) = self.figure(&map.title, figure_height);
                draw_plan_map(surface, map, bounds);
            }
            _ => {}
        }
    }
}

/// The sentences and figures among `blocks`, one under another. Charts that follow one another go in pairs.
pub fn standalone_svg(title: &str, blocks: &[Block], figure_height: f64) -> String {
    let mut picture =
        Picture { drawn: SvgSurface::default(), bottom: 4.0, left: MARGIN, right: WIDTH - MARGIN };
    let is_chart = |block: &Block| matches!(block, Block::Chart(_) | Block::Map(_));
    let rows =
        blocks.chunk_by(|first, second| is_chart(first) && is_chart(second)).flat_map(|run| run.chunks(2));
    rows.for_each(|row| picture.add_row(row, figure_height));
    let height = picture.bottom + MARGIN;
    let mut background = SvgSurface::default();
    (&mut background as &mut dyn Surface).rectangle((0.0, 0.0), (WIDTH, height), WHITE.into());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" viewBox=\"0 0 {} {}\" role=\"img\" \
         stroke-linejoin=\"round\"><title>{}</title>{}{}</svg>",
        WIDTH * UNITS_PER_PIXEL,
        height * UNITS_PER_PIXEL,
        markup_text(title),
        background.elements,
        picture.drawn.elements,
    )
}

#[cfg(test)]
mod tests {
    use lf_exhibits::{Axis, Point, Style};

    use super::*;

    #[test]
    fn a_picture_has_its_curves_dashes_and_warnings_and_keeps_names_as_text() {
        let line =
            |name: &str, look| Series::line(name.into(), look, (0..5).map(|x| Point::at(x.into(), 0.1)));
        let axis = |style| Axis::new(String::new(), style);
        let series = vec![line("</svg>", 0), line("<script>", 1)];
        let chart = Chart::new("A & B".into(), axis(Style::Number), axis(Style::Share), series);
        let svg = standalone_svg("<b>", &[Block::Chart(chart), Block::Warning("word ".repeat(60))], 300.0);
        assert_eq!(
            [svg.matches("<svg").count(), svg.matches("</svg>").count(), svg.matches("<script").count()],
            [1, 1, 0]
        );
        assert!(svg.contains(">&lt;script&gt;</text>") && svg.contains(">A &amp; B</text>"));
        assert_eq!(svg.matches("stroke-dasharray=\"56 24 \"").count(), 2);
        assert_eq!([svg.matches("word").count(), svg.matches(">word").count()], [60, 3]);
    }
}
