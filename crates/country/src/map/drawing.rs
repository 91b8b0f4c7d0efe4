//! Draws a map, with its names and its legend.

use std::collections::{BTreeMap, BTreeSet};

use lf_exhibits::Block;
use lf_exhibits::drawing::{HATCHING, Pixel, Shape, Surface, SvgSurface, UNITS_PER_PIXEL};
use lf_wording::{Catalogue, markup_text, say};
use plotters::style::text_anchor::HPos;
use plotters::style::{RGBColor, WHITE};

use super::{MARGIN, Map, WIDTH};
use crate::{National, Row};

pub const NO_FIGURE: RGBColor = rgb(0xd9dee3);
const INK: RGBColor = rgb(0x1d2b36);
const LEGEND_SIZE: f64 = 26.0;
const SWATCH: f64 = 30.0;
const LEGEND_ROW: f64 = 42.0;
const LEGEND_LETTER_WIDTH: f64 = 15.0;
const NAME_SIZE: i32 = 19;
/// That of an average small letter of a name, and of a capital.
const LETTER_WIDTHS: [i32; 2] = [11, 14];

pub const fn rgb(colour: u32) -> RGBColor {
    let [_, red, green, blue] = colour.to_be_bytes();
    RGBColor(red, green, blue)
}

/// How one district is drawn.
pub struct Look {
    /// The legend is in this order.
    pub place: usize,
    pub colour: RGBColor,
    pub class: String,
    /// What its tip says.
    pub meaning: String,
    pub is_hatched: bool,
    pub rank: Option<usize>,
}

impl Look {
    pub fn new(place: usize, colour: RGBColor, class: String) -> Self {
        Self { place, colour, meaning: class.clone(), class, is_hatched: false, rank: None }
    }
}

impl Map {
    /// A name is left out if it would cover one before it. Those of districts that need treatment come first.
    fn draw_names(&self, surface: &mut dyn Surface, rows: &[Row], looks: &[Look]) {
        let mut shapes: Vec<(usize, [i32; 2])> =
            self.shapes.iter().filter_map(|shape| Some((shape.district?, shape.middle))).collect();
        shapes.retain(|&(index, _)| index < rows.len());
        shapes.sort_by_key(|&(index, _)| {
            (looks[index].rank.unwrap_or(usize::MAX), rows[index].group() as u8, looks[index].place)
        });
        let (mut taken, mut is_named) = (Vec::<[i32; 3]>::new(), BTreeSet::new());
        for (index, [x, y]) in shapes {
            let name = looks[index]
                .rank
                .map_or_else(|| rows[index].name(), |rank| format!("{rank}. {}", rows[index].name()));
            let half =
                (name.chars().map(|letter| LETTER_WIDTHS[usize::from(letter.is_uppercase())]).sum::<i32>()
                    / 2)
                .min(WIDTH as i32 / 2);
            let (x, y) = (
                x.clamp(half, WIDTH as i32 - half),
                (y - if self.is_of_sites { 20 } else { 0 }).max(NAME_SIZE / 2),
            );
            let covers = |&[other_x, other_y, other_half]: &[i32; 3]| {
                (x - other_x).abs() < half + other_half + 8 && (y - other_y).abs() < NAME_SIZE * 3 / 2
            };
            if !taken.iter().any(covers) && is_named.insert(index) {
                taken.push([x, y, half]);
                surface.draw(Shape::Text {
                    text: &name,
                    at: (x.into(), y.into()),
                    align: HPos::Center,
                    colour: INK,
                    size: NAME_SIZE.into(),
                });
            }
        }
    }

    /// Each class that is used, with the number of its districts. Gives the number of rows.
    fn draw_legend(&self, surface: &mut dyn Surface, looks: &[Look], words: &Catalogue) -> usize {
        let mut classes: BTreeMap<usize, (&Look, usize)> = BTreeMap::new();
        looks.iter().for_each(|look| classes.entry(look.place).or_insert((look, 0)).1 += 1);
        let mut legend: Vec<(RGBColor, bool, String)> = classes
            .values()
            .map(|(look, count)| (look.colour, false, format!("{} ({count})", look.class)))
            .collect();
        let has_strangers = self.shapes.iter().any(|shape| shape.district.is_none());
        if has_strangers && legend.iter().all(|&(colour, ..)| colour != NO_FIGURE) {
            legend.push((NO_FIGURE, false, say!(words, "country-map.blank")));
        }
        legend.extend(
            looks
                .iter()
                .any(|look| look.is_hatched)
                .then(|| (WHITE, true, say!(words, "country-map.borrowed"))),
        );
        let width_of = |column: &[(RGBColor, bool, String)]| {
            let letters = column.iter().map(|(.., text)| text.chars().count()).max().unwrap_or(0);
            2.0 * SWATCH + letters as f64 * LEGEND_LETTER_WIDTH
        };
        let (left, right) = legend.split_at(legend.len().div_ceil(2));
        let has_two_columns = MARGIN + width_of(left) + width_of(right) <= WIDTH;
        let (rows, column_width) = (if has_two_columns { left.len() } else { legend.len() }, width_of(left));
        for (place, &(colour, is_hatched, ref text)) in legend.iter().enumerate() {
            let (x, y) = (
                MARGIN + (place / rows) as f64 * column_width,
                self.height + 16.0 + (place % rows) as f64 * LEGEND_ROW,
            );
            let rings = &[vec![(x, y), (x + SWATCH, y), (x + SWATCH, y + SWATCH), (x, y + SWATCH)]];
            surface.draw(Shape::Area { rings, colour, is_hatched, link: None });
            surface.draw(Shape::Text {
                text,
                at: (x + SWATCH + 10.0, y + SWATCH / 2.0),
                align: HPos::Left,
                colour: INK,
                size: LEGEND_SIZE,
            });
        }
        rows
    }

    fn draw_areas(&self, surface: &mut dyn Surface, rows: &[Row], looks: &[Look], words: &Catalogue) {
        for shape in &self.shapes {
            let rings: Vec<Vec<Pixel>> = shape
                .rings
                .iter()
                .map(|ring| ring.iter().map(|&[x, y]| (x.into(), y.into())).collect())
                .collect();
            let known =
                shape.district.filter(|&index| index < rows.len()).map(|index| (index, &looks[index]));
            let tip = known.map(|(index, look)| {
                (index, say!(words, "in-place", place = rows[index].name(), message = &look.meaning))
            });
            let (colour, is_hatched) =
                known.map_or((NO_FIGURE, false), |(_, look)| (look.colour, look.is_hatched));
            surface.draw(Shape::Area {
                rings: &rings,
                colour,
                is_hatched,
                link: tip.as_ref().map(|(index, tip)| (*index, tip.as_str())),
            });
        }
    }

    pub(super) fn draw(
        &self,
        title: String,
        national: &National,
        look: &dyn Fn(Row) -> Look,
        words: &Catalogue,
    ) -> Block {
        let rows = national.rows();
        let looks: Vec<Look> = rows.iter().map(|&row| look(row)).collect();
        let (mut map, mut legend) = (SvgSurface::default(), SvgSurface::default());
        self.draw_areas(&mut map, &rows, &looks, words);
        self.draw_names(&mut map, &rows, &looks);
        let height = self.height + 20.0 + self.draw_legend(&mut legend, &looks, words) as f64 * LEGEND_ROW;
        let (SvgSurface { areas, elements: names }, SvgSurface { areas: swatches, elements: classes }) =
            (map, legend);
        let (map_height, label, scale, halo) =
            (self.height, markup_text(&title), 1.0 / UNITS_PER_PIXEL, 4.0 * UNITS_PER_PIXEL);
        let svg = format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{label}" stroke-linejoin="round">{HATCHING}
<g stroke="#556572" fill-rule="evenodd"><svg width="{WIDTH}" height="{map_height}">{areas}</svg>{swatches}</g>
<g transform="scale({scale})" pointer-events="none"><g stroke="#fff" stroke-width="{halo}" paint-order="stroke">{names}</g>{classes}</g></svg>"##
        );
        Block::Geography { title, svg }
    }
}
