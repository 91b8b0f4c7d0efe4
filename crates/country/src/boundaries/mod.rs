//! The outlines of districts, from GeoJSON or from a zipped shapefile.

mod matching;
mod shapefiles;

use geojson::{Geometry, GeometryValue};
use lf_core::scenario::decode_text;
use lf_wording::{Catalogue, say};
use serde::Deserialize;
use serde_json::Value;

pub(crate) type Ring = Vec<[f64; 2]>;

#[derive(Deserialize)]
#[serde(try_from = "Value")]
pub(crate) struct Area {
    /// Each property's name, and its value as text.
    pub properties: Vec<(String, String)>,
    /// Outlines and holes alike.
    pub rings: Vec<Ring>,
}

pub struct Boundaries(pub(crate) Vec<Area>);

/// Each has a message `country-boundaries.NAME`.
type Fault = &'static str;

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Whether a file is meant as boundaries, and not as a table. A workbook is a zip archive too, but has another ending.
pub fn is_boundary_file(name: &str) -> bool {
    let ending = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    ["geojson", "json", "topojson", "zip", "shp", "shx", "dbf", "prj"].contains(&&*ending)
}

impl Boundaries {
    /// An error is a sentence.
    pub fn read(bytes: &[u8], words: &Catalogue) -> Result<Self, String> {
        let areas = if is_zip(bytes) { shapefiles::read(bytes) } else { geojson_areas(bytes) };
        let usable = areas.and_then(|mut areas| {
            for area in &mut areas {
                area.rings
                    .retain(|ring| ring.len() >= 3 && ring.iter().flatten().all(|value| value.abs() < 1e9));
            }
            areas.retain(|area| !area.rings.is_empty());
            if areas.is_empty() { Err("no-areas") } else { Ok(Self(areas)) }
        });
        usable.map_err(|fault| say!(words, format!("country-boundaries.{fault}")))
    }
}

/// A feature is read, and its text let go, before the next.
#[derive(Deserialize)]
struct FeatureCollection {
    features: Vec<Area>,
}

fn geojson_areas(bytes: &[u8]) -> Result<Vec<Area>, Fault> {
    let text = decode_text(bytes).ok_or("unknown")?;
    let collection = serde_json::from_str(&text).map(|FeatureCollection { features }| features);
    collection
        .map_err(|error| if error.is_eof() && !text.trim().is_empty() { "cut-short" } else { "unknown" })
}

impl TryFrom<Value> for Area {
    type Error = serde_json::Error;

    fn try_from(feature: Value) -> Result<Self, Self::Error> {
        let feature: geojson::Feature = serde_json::from_value(feature)?;
        let text = |(name, value): (String, Value)| match value {
            Value::String(text) => Some((name, text)),
            Value::Number(number) => Some((name, number.as_f64()?.to_string())),
            _ => None,
        };
        Ok(Self {
            properties: feature.properties.into_iter().flatten().filter_map(text).collect(),
            rings: feature.geometry.map(rings).unwrap_or_default(),
        })
    }
}

fn rings(geometry: Geometry) -> Vec<Ring> {
    let ring = |points: Vec<geojson::Position>| {
        points.iter().filter_map(|point| point.as_slice().first_chunk().copied()).collect()
    };
    match geometry.value {
        GeometryValue::Polygon { coordinates } => coordinates.into_iter().map(ring).collect(),
        GeometryValue::MultiPolygon { coordinates } => coordinates.into_iter().flatten().map(ring).collect(),
        GeometryValue::GeometryCollection { geometries } => geometries.into_iter().flat_map(rings).collect(),
        _ => Vec::new(),
    }
}
