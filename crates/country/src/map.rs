//! The country as a picture: its districts' areas or, failing those, its survey sites.

use std::collections::BTreeSet;
use std::fmt::Write;

use lf_core::country::{DistrictStrategy, Status};
use lf_core::scenario::Named;
use lf_core::statistics::Spread;
use lf_exhibits::Block;
use lf_wording::{Catalogue, markup_text, say};
use serde::{Deserialize, Serialize};

use crate::reading::listed;
use crate::{Boundaries, Country, National, Plan, Row};

const WIDTH: f64 = 1000.0;
const MOST_HEIGHT: f64 = 800.0;
const MARGIN: f64 = 14.0;
const LEGEND_ROW: f64 = 46.0;
const LEGEND_COLUMNS: usize = 2;
/// So many of the highest risks have their rank written on the map.
const RANKS_WRITTEN: usize = 10;
/// The lowest risk of each class, and its colour. These are ColorBrewer's OrRd, which colour-blind readers can tell apart.
const RISK_CLASSES: [(f64, &str); 5] =
    [(0.0, "#fef0d9"), (0.1, "#fdcc8a"), (0.25, "#fc8d59"), (0.5, "#e34a33"), (0.75, "#990000")];
/// ColorBrewer's PuBu, with a green for IDA.
const STRATEGY_COLOURS: [&str; 5] = ["#f1eef6", "#a6bddb", "#045a8d", "#3690c0", "#007f5c"];
const STOPPED: &str = "#fef0d9";
const TREATING: &str = "#fc8d59";
const NO_FIGURE: &str = "#d9dee3";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Shape {
    district: Option<usize>,
    /// In SVG's notation.
    path: String,
    middle: [i32; 2],
}

/// Its shapes are already projected, and no finer than can be seen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    shapes: Vec<Shape>,
    height: f64,
    is_of_sites: bool,
    /// What could not be matched or placed.
    pub remarks: Vec<String>,
}

/// An equirectangular projection that fits some points into the picture.
struct Projection {
    /// For a country across the 180th meridian, such as Fiji.
    is_wrapped: bool,
    corner: [f64; 2],
    scale: [f64; 2],
    indent: f64,
    height: f64,
}

fn bounds(points: impl Iterator<Item = [f64; 2]>) -> [f64; 4] {
    points.fold([f64::MAX, f64::MAX, f64::MIN, f64::MIN], |[west, south, east, north], [x, y]| {
        [west.min(x), south.min(y), east.max(x), north.max(y)]
    })
}

fn wrapped([x, y]: [f64; 2], is_wrapped: bool) -> [f64; 2] {
    [if is_wrapped && x < 0.0 { x + 360.0 } else { x }, y]
}

impl Projection {
    fn fitting(points: impl Iterator<Item = [f64; 2]> + Clone) -> Self {
        let [west, south, east, north] = bounds(points.clone());
        // A shapefile may be projected already, in metres.
        let is_in_degrees = west >= -181.0 && east <= 361.0 && south >= -90.0 && north <= 90.0;
        let is_wrapped = is_in_degrees && east - west > 300.0;
        let [west, _, east, _] = bounds(points.map(|point| wrapped(point, is_wrapped)));
        let narrowing = if is_in_degrees { ((south + north) / 2.0).to_radians().cos().max(0.1) } else { 1.0 };
        let (across, up) = ((east - west) * narrowing, north - south);
        let scale = ((WIDTH - 2.0 * MARGIN) / across.max(1e-3)).min(MOST_HEIGHT / up.max(1e-3));
        Self {
            is_wrapped,
            corner: [west, north],
            scale: [scale * narrowing, scale],
            indent: (WIDTH - across * scale) / 2.0,
            height: (up * scale + 2.0 * MARGIN).round(),
        }
    }

    fn place(&self, point: [f64; 2]) -> [i32; 2] {
        let [x, y] = wrapped(point, self.is_wrapped);
        [self.indent + (x - self.corner[0]) * self.scale[0], MARGIN + (self.corner[1] - y) * self.scale[1]]
            .map(|value| value.round().clamp(-1e6, 1e6) as i32)
    }

    fn shows(&self, [x, y]: [i32; 2]) -> bool {
        (0..=WIDTH as i32).contains(&x) && (0..=self.height as i32).contains(&y)
    }

    fn area(&self, district: Option<usize>, rings: &[Vec<[f64; 2]>]) -> Shape {
        let (mut path, mut largest) = (String::new(), (-1.0, [0; 2]));
        for ring in rings {
            let mut points: Vec<[i32; 2]> = ring.iter().map(|&point| self.place(point)).collect();
            let [left, top, right, bottom] = bounds(points.iter().map(|point| point.map(f64::from)));
            if right - left + bottom - top > largest.0 {
                largest = (
                    right - left + bottom - top,
                    [(left + right) / 2.0, (top + bottom) / 2.0].map(|value| value as i32),
                );
            }
            points.dedup();
            for (place, [x, y]) in points.iter().enumerate() {
                _ = write!(path, "{}{x} {y}", if place == 0 { 'M' } else { ' ' });
            }
            path.push('Z');
        }
        Shape { district, path, middle: largest.1 }
    }
}

impl Map {
    /// `None` if there are neither boundaries nor coordinates.
    pub fn of(country: &Country, boundaries: Option<&Boundaries>, words: &Catalogue) -> Option<Self> {
        boundaries
            .map(|boundaries| Self::of_areas(country, boundaries, words))
            .or_else(|| Self::of_sites(country, words))
    }

    fn of_areas(country: &Country, boundaries: &Boundaries, words: &Catalogue) -> Self {
        let matched = boundaries.matched(&country.districts);
        let has_area: BTreeSet<usize> = matched.iter().filter_map(|(district, _)| *district).collect();
        // The file may cover a continent, so the picture is fitted to the areas that match.
        let framed = boundaries
            .0
            .iter()
            .zip(&matched)
            .filter(|(_, (district, _))| district.is_some() || has_area.is_empty());
        let projection =
            Projection::fitting(framed.flat_map(|(area, _)| area.rings.iter().flatten().copied()));
        let (mut shapes, mut strangers) = (Vec::new(), Vec::new());
        for (area, (district, name)) in boundaries.0.iter().zip(matched) {
            let shape = projection.area(district, &area.rings);
            strangers.extend(
                district
                    .is_none()
                    .then_some(name)
                    .map(|name| if name.is_empty() { "?".into() } else { name }),
            );
            shapes.extend((district.is_some() || projection.shows(shape.middle)).then_some(shape));
        }
        let lacking = country.districts.iter().enumerate().filter(|(place, _)| !has_area.contains(place));
        let lists = [
            ("no-area", lacking.map(|(_, entry)| entry.place.name.clone()).collect()),
            ("no-district", strangers),
        ];
        let remark = |(id, names): (&str, Vec<String>)| {
            (!names.is_empty()).then(|| {
                say!(words, format!("country-map.{id}"), count = names.len(), names = listed(names, words))
            })
        };
        Self {
            shapes,
            height: projection.height,
            is_of_sites: false,
            remarks: lists.into_iter().filter_map(remark).collect(),
        }
    }

    fn of_sites(country: &Country, words: &Catalogue) -> Option<Self> {
        let sites = country
            .districts
            .iter()
            .enumerate()
            .flat_map(|(district, entry)| entry.sites.iter().map(move |&site| (district, site)));
        // One mistyped coordinate would shrink all the others to a speck.
        let spreads = [0, 1].map(|axis| {
            Spread::of(&mut sites.clone().map(|(_, site)| (site[axis] + 180.0) as f32).collect::<Vec<_>>())
        });
        let is_near = |site: &[f64; 2]| {
            site.iter().zip(spreads).all(|(value, spread)| {
                (value + 180.0 - spread.median).abs() <= 2.0 * (spread.upper - spread.lower) + 2.0
            })
        };
        let near = sites.clone().filter(|(_, site)| is_near(site));
        near.clone().next()?;
        let projection = Projection::fitting(near.clone().map(|(_, site)| site));
        let dots: BTreeSet<(usize, [i32; 2])> =
            near.map(|(district, site)| (district, projection.place(site))).collect();
        let dot = |(district, [x, y]): (usize, [i32; 2])| Shape {
            district: Some(district),
            path: format!("M{} {y}a10 10 0 1 0 20 0a10 10 0 1 0-20 0Z", x - 10),
            middle: [x, y],
        };
        let (far, unplaced) = (
            sites.filter(|(_, site)| !is_near(site)).count(),
            country.districts.iter().filter(|entry| entry.sites.is_empty()).count(),
        );
        let mut remarks = vec![say!(words, "country-map.sites", count = unplaced)];
        remarks.extend((far > 0).then(|| say!(words, "country-map.far", count = far)));
        Some(Self {
            shapes: dots.into_iter().map(dot).collect(),
            height: projection.height,
            is_of_sites: true,
            remarks,
        })
    }

    /// Coloured by risk or, where nothing is known of that, by status.
    pub fn of_risk(&self, national: &National, words: &Catalogue) -> Block {
        let status = |status: Status| say!(words, format!("country-status.{}", status.name()));
        if !national.has_surveys() {
            let colour = |row: Row| match row.district.status {
                Status::Stopped => STOPPED,
                other if other.needs_treatment() => TREATING,
                _ => NO_FIGURE,
            };
            let legend =
                vec![(TREATING, say!(words, "country-map.in-need")), (STOPPED, status(Status::Stopped))];
            return self.draw(
                say!(words, "country-map.status"),
                &national.rows(),
                &|row| (colour(row), status(row.district.status)),
                legend,
                words,
            );
        }
        let look = |row: Row| match row.assessment {
            Some(found) => (
                RISK_CLASSES[RISK_CLASSES.partition_point(|&(lowest, _)| lowest <= found.risk) - 1].1,
                words.numbers.chance(found.risk),
            ),
            None => (NO_FIGURE, status(row.district.status)),
        };
        let class = |(place, &(lowest, colour)): (usize, &(f64, &'static str))| {
            let highest = RISK_CLASSES.get(place + 1).map_or(1.0, |&(next, _)| next);
            (
                colour,
                say!(
                    words,
                    "year-range",
                    lower = words.numbers.points(lowest),
                    upper = words.numbers.chance(highest)
                ),
            )
        };
        let title = say!(words, "country-map.risk", year = national.year().to_string());
        self.draw(title, &national.rows(), &look, RISK_CLASSES.iter().enumerate().map(class).collect(), words)
    }

    pub fn of_plan(&self, national: &National, plan: &Plan, words: &Catalogue) -> Block {
        let look = |strategy: DistrictStrategy| {
            (
                STRATEGY_COLOURS[strategy as usize],
                say!(words, format!("country-strategy.{}", strategy.name())),
            )
        };
        let legend = DistrictStrategy::ALL
            .iter()
            .filter(|strategy| plan.strategies.contains(strategy))
            .map(|&strategy| look(strategy));
        let rows: Vec<Row> =
            national.rows().into_iter().map(|row| Row { rank: None, assessment: None, ..row }).collect();
        self.draw(
            say!(words, "country-map.plan"),
            &rows,
            &|row| look(plan.strategies[row.index]),
            legend.collect(),
            words,
        )
    }

    /// `look` gives a district's colour, and what that says in words.
    fn draw(
        &self,
        title: String,
        rows: &[Row],
        look: &dyn Fn(Row) -> (&'static str, String),
        mut legend: Vec<(&str, String)>,
        words: &Catalogue,
    ) -> Block {
        let (mut shapes, mut ranks, mut is_written) = (String::new(), String::new(), BTreeSet::new());
        let (mut has_borrowed, mut has_blank) = (false, false);
        for Shape { district, path, middle: [x, y] } in &self.shapes {
            let Some(row) = district.and_then(|district| rows.get(district).copied()) else {
                _ = write!(shapes, r#"<path d="{path}" fill="{NO_FIGURE}"/>"#);
                has_blank = true;
                continue;
            };
            let ((colour, meaning), index) = (look(row), row.index);
            let tip = markup_text(&say!(words, "in-place", place = row.name(), message = meaning));
            _ = write!(
                shapes,
                r#"<path d="{path}" fill="{colour}" data-district="{index}"><title>{tip}</title></path>"#
            );
            if row.is_borrowed() {
                _ = write!(shapes, r#"<path d="{path}" fill="url(#hatching)" pointer-events="none"/>"#);
            }
            (has_borrowed, has_blank) = (has_borrowed || row.is_borrowed(), has_blank || colour == NO_FIGURE);
            if let Some(rank) = row.rank.filter(|&rank| rank <= RANKS_WRITTEN && is_written.insert(rank)) {
                _ = write!(
                    ranks,
                    r#"<text x="{x}" y="{}">{rank}</text>"#,
                    y + if self.is_of_sites { -14 } else { 9 }
                );
            }
        }
        legend.extend(has_blank.then(|| (NO_FIGURE, say!(words, "country-map.blank"))));
        legend.extend(has_borrowed.then(|| ("url(#hatching)", say!(words, "country-map.borrowed"))));
        let legend_rows = legend.len().div_ceil(LEGEND_COLUMNS);
        let mut key = String::new();
        for (place, (colour, label)) in legend.iter().enumerate() {
            let (x, y) = (
                MARGIN + (place / legend_rows) as f64 * 440.0,
                self.height + 16.0 + (place % legend_rows) as f64 * LEGEND_ROW,
            );
            _ = write!(
                key,
                r##"<rect x="{x}" y="{y}" width="44" height="30" fill="{colour}" stroke="#556572"/><text x="{}" y="{}">{}</text>"##,
                x + 56.0,
                y + 25.0,
                markup_text(label)
            );
        }
        let (map_height, height, label) =
            (self.height, self.height + 20.0 + legend_rows as f64 * LEGEND_ROW, markup_text(&title));
        let svg = format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{label}" font-family="sans-serif" font-size="29" fill="#1d2b36">
<defs><pattern id="hatching" width="11" height="11" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M5 0V11" stroke="#1d2b36" stroke-opacity="0.5" stroke-width="1.6"/></pattern></defs>
<svg width="{WIDTH}" height="{map_height}"><g stroke="#556572" stroke-linejoin="round" fill-rule="evenodd">{shapes}</g></svg>
<g text-anchor="middle" font-weight="bold" font-size="26" stroke="#fff" stroke-width="5" paint-order="stroke" pointer-events="none">{ranks}</g>
{key}</svg>"##
        );
        Block::Geography { title, svg }
    }
}
