//! The outlines of districts, from GeoJSON, TopoJSON or shapefiles. Only as much of each is kept as a map can show.

mod archive;
mod attributes;
mod json;
mod matching;
mod outline;
mod shapefiles;

use lf_wording::{Catalogue, say};

pub(crate) use self::outline::bounds;
use self::outline::simplify;

pub const MOST_BOUNDARY_BYTES: usize = 200_000_000;
/// India has some 7,000 blocks.
const MOST_AREAS: usize = 100_000;

pub(crate) type Ring = Vec<[f64; 2]>;

pub(crate) struct Area {
    /// Each property's name, and its value as text.
    pub properties: Vec<(String, String)>,
    /// Outlines and holes alike.
    pub rings: Vec<Ring>,
}

/// One level of a country's divisions.
type Layer = Vec<Area>;

pub struct Boundaries {
    layers: Vec<Layer>,
}

/// Each has a message `country-boundaries.NAME`.
type Fault = &'static str;

/// Whether a file is meant as boundaries, and not as a table. A workbook is a zip archive too, but has another ending.
pub fn is_boundary_file(name: &str) -> bool {
    let ending = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    ["geojson", "json", "topojson", "zip", "shp", "shx", "dbf", "prj", "cpg", "kml", "kmz", "gml", "gpkg"]
        .contains(&&*ending)
}

/// The formats that are mistaken for ours, by their first bytes.
fn other_format(bytes: &[u8]) -> Option<Fault> {
    let starts: [(&[u8], Fault); 6] = [
        (b"SQLite format 3", "geopackage"),
        (b"\0\0\x27\x0a", "loose-shapefile"),
        (b"Rar!", "other-archive"),
        (b"7z\xbc\xaf", "other-archive"),
        (b"\x1f\x8b", "other-archive"),
        (b"fgb\x03", "flatgeobuf"),
    ];
    let head = &bytes[..bytes.len().min(2000)];
    let has = |tag: &[u8]| {
        head.iter().find(|byte| byte.is_ascii_graphic()) == Some(&b'<')
            && head.windows(tag.len()).any(|window| window == tag)
    };
    let by_start = starts.into_iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, fault)| fault);
    by_start.or(has(b"<kml").then_some("kml")).or(has(b"opengis.net/gml").then_some("gml"))
}

impl Area {
    fn new(properties: Vec<(String, String)>, mut rings: Vec<Ring>) -> Self {
        rings.retain(|ring| ring.len() >= 3 && ring.iter().flatten().all(|value| value.abs() < 1e9));
        simplify(&mut rings, outline::FINEST);
        Self { properties, rings }
    }
}

impl Boundaries {
    /// For a file's length, so that one over the limit is refused unread. An error is a sentence.
    pub fn refuse_oversize(bytes: u64, words: &Catalogue) -> Result<(), String> {
        if bytes > MOST_BOUNDARY_BYTES as u64 {
            Err(say!(words, "country-boundaries.too-large"))
        } else {
            Ok(())
        }
    }

    /// An error is a sentence.
    pub fn read(bytes: &[u8], words: &Catalogue) -> Result<Self, String> {
        Self::refuse_oversize(bytes.len() as u64, words)?;
        let layers = match other_format(bytes) {
            Some(fault) => Err(fault.into()),
            None if bytes.starts_with(b"PK\x03\x04") => archive::layers(bytes),
            None => json::layers(bytes),
        };
        layers.and_then(Self::of).map_err(|Refusal { fault, line }| {
            say!(words, format!("country-boundaries.{fault}"), line = line.to_string())
        })
    }

    fn of(mut layers: Vec<Layer>) -> Result<Self, Refusal> {
        layers.iter_mut().for_each(|layer| layer.retain(|area| !area.rings.is_empty()));
        layers.retain(|layer| !layer.is_empty());
        for layer in &mut layers {
            let steps = outline::steps_among(layer.len());
            layer.iter_mut().for_each(|area| simplify(&mut area.rings, steps));
        }
        if layers.is_empty() { Err("no-areas".into()) } else { Ok(Self { layers }) }
    }

    /// A small file that reads back as these very boundaries.
    pub fn to_geojson(&self) -> Vec<u8> {
        json::written(&self.layers)
    }
}

struct Refusal {
    fault: Fault,
    /// Of a fault in JSON.
    line: usize,
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { fault, line: 0 }
    }
}
