//! The country as a picture: its districts' areas or, failing those, its survey sites.

mod drawing;
mod layers;

use std::collections::BTreeSet;

use lf_core::statistics::Spread;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

pub use self::layers::Layer;
use crate::boundaries::bounds;
use crate::cells::listed;
use crate::{Boundaries, Country, Matches, NameSource, OpenName};

const WIDTH: f64 = 1000.0;
const MOST_HEIGHT: f64 = 800.0;
const MARGIN: f64 = 14.0;
/// The outline that marks a site.
#[rustfmt::skip]
const DOT: [[i32; 2]; 12] = [[-10, 0], [-9, -5], [-5, -9], [0, -10], [5, -9], [9, -5], [10, 0], [9, 5], [5, 9], [0, 10], [-5, 9], [-9, 5]];
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Shape {
    district: Option<usize>,
    /// Outlines and holes alike.
    rings: Vec<Vec<[i32; 2]>>,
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
    /// The areas that the user could match by hand.
    pub open_names: Vec<OpenName>,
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

    fn area<'a>(&self, district: Option<usize>, rings: impl Iterator<Item = &'a Vec<[f64; 2]>>) -> Shape {
        let (mut placed, mut largest) = (Vec::new(), (-1.0, [0; 2]));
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
            placed.push(points);
        }
        Shape { district, rings: placed, middle: largest.1 }
    }
}

impl Map {
    /// `None` if there are neither boundaries nor coordinates.
    pub fn of(country: &Country, boundaries: Option<&Boundaries>, words: &Catalogue) -> Option<Self> {
        Self::with_matches(country, boundaries, &Matches::default(), words)
    }

    /// The same, with the areas that the user has matched by hand.
    pub fn with_matches(
        country: &Country,
        boundaries: Option<&Boundaries>,
        answers: &Matches,
        words: &Catalogue,
    ) -> Option<Self> {
        boundaries
            .map(|boundaries| Self::of_areas(country, boundaries, answers, words))
            .or_else(|| Self::of_sites(country, words))
    }

    fn of_areas(country: &Country, boundaries: &Boundaries, answers: &Matches, words: &Catalogue) -> Self {
        let matched = boundaries.matched(&country.districts, answers);
        let has_area: BTreeSet<usize> = matched.iter().filter_map(|area| area.found.sure()).collect();
        // The file may cover a continent, so the picture is fitted to the areas that match.
        let framed = matched
            .iter()
            .filter(|area| area.found.sure().is_some() || has_area.is_empty())
            .flat_map(|area| &area.parts);
        let projection = Projection::fitting(framed.flat_map(|part| part.rings.iter().flatten().copied()));
        let (mut shapes, mut open_names) = (Vec::new(), Vec::new());
        for area in &matched {
            let district = area.found.sure();
            let drawn = area.parts.iter().map(|part| projection.area(district, part.rings.iter()));
            shapes.extend(drawn.filter(|shape| district.is_some() || projection.shows(shape.middle)));
            let candidates = area.found.candidates().iter().filter(|index| !has_area.contains(index));
            let candidates = candidates.map(|&index| country.districts[index].place.key.clone()).collect();
            open_names.extend(district.is_none().then(|| OpenName {
                source: NameSource::Area,
                label: area.label.clone(),
                candidates,
            }));
        }
        let lacking = country.districts.iter().enumerate().filter(|(place, _)| !has_area.contains(place));
        let lists = [
            (
                "no-area",
                lacking
                    .map(|(_, entry)| {
                        if entry.has_namesake { &entry.place.label } else { &entry.place.name }.clone()
                    })
                    .collect(),
            ),
            ("no-district", open_names.iter().map(|open| open.label.clone()).collect()),
        ];
        let remark = |(id, names): (&str, Vec<String>)| {
            (!names.is_empty()).then(|| {
                say!(words, format!("country-map.{id}"), count = names.len(), names = listed(names, words))
            })
        };
        let mut remarks: Vec<String> = lists.into_iter().filter_map(remark).collect();
        remarks.extend((remarks.len() > 1).then(|| words.text("country-match.how-for-areas")));
        Self { shapes, height: projection.height, is_of_sites: false, remarks, open_names }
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
            rings: vec![DOT.map(|[across, down]| [x + across, y + down]).into()],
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
            open_names: Vec::new(),
        })
    }
}
