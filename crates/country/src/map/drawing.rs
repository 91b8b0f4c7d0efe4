//! Writes a map as SVG, with its names and its legend.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use lf_exhibits::Block;
use lf_wording::{Catalogue, markup_text, say};

use super::{MARGIN, Map, Shape, WIDTH};
use crate::{National, Row};

pub const NO_FIGURE: &str = "#d9dee3";
const HATCHING: &str = "url(#hatching)";
const LEGEND_ROW: f64 = 42.0;
const LEGEND_COLUMNS: usize = 2;
const NAME_SIZE: i32 = 19;
/// That of an average small letter of a name, and of a capital.
const LETTER_WIDTHS: [i32; 2] = [11, 14];

/// How one district is drawn.
pub struct Look {
    /// The legend is in this order.
    pub place: usize,
    pub colour: &'static str,
    pub class: String,
    /// What its tip says.
    pub meaning: String,
    pub is_hatched: bool,
    pub rank: Option<usize>,
}

impl Look {
    pub fn new(place: usize, colour: &'static str, class: String) -> Self {
        Self { place, colour, meaning: class.clone(), class, is_hatched: false, rank: None }
    }
}

impl Map {
    /// A name is left out if it would cover one before it. Those of districts that need treatment come first.
    fn names(&self, rows: &[Row], looks: &[Look]) -> String {
        let mut shapes: Vec<(usize, [i32; 2])> =
            self.shapes.iter().filter_map(|shape| Some((shape.district?, shape.middle))).collect();
        shapes.retain(|&(index, _)| index < rows.len());
        shapes.sort_by_key(|&(index, _)| {
            (looks[index].rank.unwrap_or(usize::MAX), rows[index].group() as u8, looks[index].place)
        });
        let (mut names, mut taken, mut is_named) = (String::new(), Vec::<[i32; 3]>::new(), BTreeSet::new());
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
                (y + if self.is_of_sites { -14 } else { 6 }).max(NAME_SIZE),
            );
            let covers = |&[other_x, other_y, other_half]: &[i32; 3]| {
                (x - other_x).abs() < half + other_half + 4 && (y - other_y).abs() < NAME_SIZE
            };
            if !taken.iter().any(covers) && is_named.insert(index) {
                taken.push([x, y, half]);
                _ = write!(names, r#"<text x="{x}" y="{y}">{}</text>"#, markup_text(&name));
            }
        }
        names
    }

    /// Each class that is used, with the number of its districts. Also gives the number of rows.
    fn legend(&self, looks: &[Look], words: &Catalogue) -> (String, usize) {
        let mut classes: BTreeMap<usize, (&Look, usize)> = BTreeMap::new();
        looks.iter().for_each(|look| classes.entry(look.place).or_insert((look, 0)).1 += 1);
        let mut legend: Vec<(&str, String)> = classes
            .values()
            .map(|(look, count)| (look.colour, format!("{} ({count})", look.class)))
            .collect();
        let has_strangers = self.shapes.iter().any(|shape| shape.district.is_none());
        if has_strangers && legend.iter().all(|&(colour, _)| colour != NO_FIGURE) {
            legend.push((NO_FIGURE, say!(words, "country-map.blank")));
        }
        legend.extend(
            looks.iter().any(|look| look.is_hatched).then(|| (HATCHING, say!(words, "country-map.borrowed"))),
        );
        let (mut key, rows) = (String::new(), legend.len().div_ceil(LEGEND_COLUMNS));
        for (place, (colour, label)) in legend.iter().enumerate() {
            let (x, y) = (
                MARGIN + (place / rows) as f64 * WIDTH / 2.0,
                self.height + 16.0 + (place % rows) as f64 * LEGEND_ROW,
            );
            _ = write!(
                key,
                r##"<rect x="{x}" y="{y}" width="30" height="30" fill="{colour}" stroke="#556572"/><text x="{}" y="{}">{}</text>"##,
                x + 40.0,
                y + 24.0,
                markup_text(label)
            );
        }
        (key, rows)
    }

    pub(super) fn draw(
        &self,
        title: String,
        national: &National,
        look: &dyn Fn(Row) -> Look,
        words: &Catalogue,
    ) -> Block {
        let rows = national.rows();
        let (looks, mut shapes): (Vec<Look>, _) =
            (rows.iter().map(|&row| look(row)).collect(), String::new());
        for Shape { district, path, .. } in &self.shapes {
            let Some(index) = district.filter(|&index| index < rows.len()) else {
                _ = write!(shapes, r#"<path d="{path}" fill="{NO_FIGURE}"/>"#);
                continue;
            };
            let Look { colour, meaning, is_hatched, .. } = &looks[index];
            let tip = markup_text(&say!(words, "in-place", place = rows[index].name(), message = meaning));
            _ = write!(
                shapes,
                r#"<path d="{path}" fill="{colour}" data-district="{index}"><title>{tip}</title></path>"#
            );
            if *is_hatched {
                _ = write!(shapes, r#"<path d="{path}" fill="{HATCHING}" pointer-events="none"/>"#);
            }
        }
        let (names, (key, legend_rows)) = (self.names(&rows, &looks), self.legend(&looks, words));
        let (map_height, height, label) =
            (self.height, self.height + 20.0 + legend_rows as f64 * LEGEND_ROW, markup_text(&title));
        let svg = format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{label}" font-family="sans-serif" font-size="26" fill="#1d2b36">
<defs><pattern id="hatching" width="11" height="11" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M5 0V11" stroke="#1d2b36" stroke-opacity="0.5" stroke-width="1.6"/></pattern></defs>
<svg width="{WIDTH}" height="{map_height}"><g stroke="#556572" stroke-linejoin="round" fill-rule="evenodd">{shapes}</g></svg>
<g text-anchor="middle" font-size="{NAME_SIZE}" stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke" pointer-events="none">{names}</g>
{key}</svg>"##
        );
        Block::Geography { title, svg }
    }
}
