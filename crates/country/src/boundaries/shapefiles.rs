//! Reads the polygons of a shapefile.

use std::io::Cursor;

use shapefile::{Shape, ShapeReader};

use super::{Area, Fault, Layer, MOST_AREAS, Ring, attributes};

const HEADER_BYTES: usize = 100;

/// Lengths and offsets are counted in pairs of bytes.
fn in_bytes(count: &[u8]) -> Option<usize> {
    (u32::from_be_bytes(*count.first_chunk()?) as usize).checked_mul(2)
}

/// With its number and its length.
fn record_at(shapes: &[u8], offset: usize) -> Option<&[u8]> {
    let rest = shapes.get(offset..)?;
    rest.get(..in_bytes(rest.get(4..)?)?.checked_add(8)?)
}

/// The index says which records are in use, since an edited file may still hold the shapes that were replaced.
fn records<'a>(shapes: &'a [u8], index: Option<&[u8]>) -> Option<Vec<&'a [u8]>> {
    if let Some(entries) = index.and_then(|index| index.get(HEADER_BYTES..)) {
        let entries = entries.as_chunks::<8>().0.iter().take(MOST_AREAS + 1);
        let records: Vec<&[u8]> =
            entries.map(|entry| record_at(shapes, in_bytes(entry)?)).collect::<Option<_>>()?;
        // An index that names one shape many times would take for ever.
        return (records.iter().map(|record| record.len() as u64).sum::<u64>() <= shapes.len() as u64)
            .then_some(records);
    }
    let (mut records, mut offset) = (Vec::new(), HEADER_BYTES);
    while offset + 8 <= shapes.len() && records.len() <= MOST_AREAS {
        records.push(record_at(shapes, offset)?);
        offset += records[records.len() - 1].len();
    }
    Some(records)
}

/// The reader sets memory aside for whatever a record claims, so its parts are first held against its length.
fn is_sound_polygon(content: &[u8]) -> bool {
    let count = |place: usize| Some(u32::from_le_bytes(*content.get(place..)?.first_chunk()?) as usize);
    let Some((parts, points)) = count(36)
        .zip(count(40))
        .filter(|&(parts, points)| parts <= content.len() / 4 && points <= content.len() / 16)
    else {
        return false;
    };
    let starts: Option<Vec<usize>> =
        (0..parts).map(|part| count(44 + 4 * part)).chain([Some(points)]).collect();
    starts.is_some_and(|starts| starts.is_sorted())
}

fn rings(header: &[u8], record: &[u8]) -> Option<Vec<Ring>> {
    // A null shape has no outline.
    if record.get(8)? % 10 != 5 {
        return Some(Vec::new());
    }
    is_sound_polygon(&record[8..]).then_some(())?;
    // The reader cannot skip a record, so each is given to it as a file of its own.
    let mut file = [header, record].concat();
    let length = (file.len() / 2) as u32;
    file[24..28].copy_from_slice(&length.to_be_bytes());
    macro_rules! rings {
        ($polygon:expr) => {
            $polygon
                .rings()
                .iter()
                .map(|ring| ring.points().iter().map(|point| [point.x, point.y]).collect())
                .collect()
        };
    }
    Some(match ShapeReader::new(Cursor::new(file)).ok()?.iter_shapes().next()?.ok()? {
        Shape::Polygon(polygon) => rings!(polygon),
        Shape::PolygonM(polygon) => rings!(polygon),
        Shape::PolygonZ(polygon) => rings!(polygon),
        _ => Vec::new(),
    })
}

pub(super) fn layer(
    shapes: &[u8],
    index: Option<&[u8]>,
    table: &[u8],
    code_page: Option<&[u8]>,
) -> Result<Layer, Fault> {
    let header = shapes.get(..HEADER_BYTES).ok_or("damaged")?;
    // Points and lines are no boundaries.
    if header[32] % 10 != 5 {
        return Ok(Vec::new());
    }
    let records = records(shapes, index).ok_or("damaged")?;
    let properties = attributes::records(table, code_page, MOST_AREAS + 1).ok_or("damaged")?;
    if records.len() > MOST_AREAS {
        return Err("too-many");
    } else if records.len() != properties.len() {
        return Err("unequal");
    }
    let kept =
        records.into_iter().zip(properties).filter_map(|(record, properties)| Some((record, properties?)));
    kept.map(|(record, properties)| Ok(Area::new(properties, rings(header, record).ok_or("damaged")?)))
        .collect()
}
