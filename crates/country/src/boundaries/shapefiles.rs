//! Reads the polygons of a zipped shapefile.

use std::io::{Cursor, Read};

use shapefile::dbase::{self, FieldValue};
use shapefile::{Shape, ShapeReader};
use zip::ZipArchive;

use super::{Area, Fault};

/// A small archive can unfold into gigabytes.
const MOST_UNPACKED_BYTES: u64 = 200_000_000;
const HEADER_BYTES: usize = 100;

/// Where an archive holds several layers, such as regions and districts, the one with the most areas is taken.
pub fn read(bytes: &[u8]) -> Result<Vec<Area>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| "damaged")?;
    let names: Vec<String> =
        archive.file_names().filter_map(|name| Some(name.ok()?.to_lowercase())).collect();
    let mut left = MOST_UNPACKED_BYTES;
    let mut unpack = |place: usize| {
        let (part, mut content) = (archive.by_index(place).map_err(|_| "damaged")?, Vec::new());
        let stated = part.size();
        left = left.checked_sub(stated).ok_or("too-large")?;
        // The stated size may be false.
        part.take(stated).read_to_end(&mut content).map_err(|_| "damaged").map(|_| content)
    };
    let mut most: Option<Vec<Area>> = None;
    for (place, name) in names.iter().enumerate().filter(|(_, name)| !name.starts_with("__macosx")) {
        let Some(stem) = name.strip_suffix(".shp") else { continue };
        let table =
            names.iter().position(|other| other.strip_suffix(".dbf") == Some(stem)).ok_or("no-table")?;
        let areas = layer(&unpack(place)?, &unpack(table)?).ok_or("damaged")?;
        if most.as_ref().is_none_or(|most| areas.len() > most.len()) {
            most = Some(areas);
        }
    }
    most.ok_or("no-shapefile")
}

/// The reader sets memory aside for as many points as a record claims, so the claims are first held against the file's length.
fn has_whole_records(shapes: &[u8]) -> bool {
    let mut rest = shapes.get(HEADER_BYTES..);
    while let Some((&[.., a, b, c, d], content)) = rest.and_then(<[u8]>::split_first_chunk::<8>) {
        let length = (u32::from_be_bytes([a, b, c, d]) as usize).saturating_mul(2);
        // A polygon's numbers of parts and points follow its type and its bounds.
        let counts = content.get(36..44).filter(|_| length >= 44 && content[0] % 10 == 5).unwrap_or_default();
        let is_possible =
            counts.as_chunks().0.iter().all(|&count| u32::from_le_bytes(count) as usize <= length / 4);
        rest = content.get(length..).filter(|_| is_possible);
    }
    rest.is_some()
}

fn layer(shapes: &[u8], table: &[u8]) -> Option<Vec<Area>> {
    // Points and lines are no boundaries.
    if shapes.get(32)? % 10 != 5 {
        return Some(Vec::new());
    }
    let shapes = ShapeReader::new(Cursor::new(shapes)).ok().filter(|_| has_whole_records(shapes))?;
    let mut reader = shapefile::Reader::new(shapes, dbase::Reader::new(Cursor::new(table)).ok()?);
    macro_rules! rings {
        ($polygon:expr) => {
            $polygon
                .rings()
                .iter()
                .map(|ring| ring.points().iter().map(|point| [point.x, point.y]).collect())
                .collect()
        };
    }
    let text = |(name, value): (String, FieldValue)| match value {
        FieldValue::Character(text) => Some((name, text?)),
        FieldValue::Numeric(number) => Some((name, number?.to_string())),
        FieldValue::Float(number) => Some((name, number?.to_string())),
        FieldValue::Double(number) => Some((name, number.to_string())),
        FieldValue::Integer(number) => Some((name, number.to_string())),
        _ => None,
    };
    let area = |(shape, record): (Shape, dbase::Record)| {
        let mut properties: Vec<_> = record.into_iter().filter_map(text).collect();
        properties.sort_unstable();
        let rings = match shape {
            Shape::Polygon(polygon) => rings!(polygon),
            Shape::PolygonM(polygon) => rings!(polygon),
            Shape::PolygonZ(polygon) => rings!(polygon),
            _ => Vec::new(),
        };
        Area { properties, rings }
    };
    reader.iter_shapes_and_records().map(|found| found.ok().map(area)).collect()
}
