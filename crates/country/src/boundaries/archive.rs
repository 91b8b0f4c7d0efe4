//! Finds every layer in a zip archive: shapefiles, GeoJSON and TopoJSON.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::{Fault, Layer, MOST_BOUNDARY_BYTES, Refusal, json, shapefiles};

/// Of all its layers together. A small archive can unfold into gigabytes.
const MOST_UNPACKED_BYTES: u64 = 3 * MOST_BOUNDARY_BYTES as u64;
const MOST_LAYERS: usize = 50;
const JSON: [&str; 3] = ["geojson", "json", "topojson"];
/// What an archive without a layer of ours may hold instead.
const OTHERS: [(&str, Fault); 5] =
    [("kml", "kml"), ("gpkg", "geopackage"), ("gdbtable", "geodatabase"), ("gml", "gml"), ("zip", "nested")];

struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// In lower case: each part's path without its ending, and that ending.
    names: Vec<(String, String)>,
    bytes_left: u64,
}

impl Archive<'_> {
    fn unpack(&mut self, stem: &str, ending: &str) -> Result<Option<Vec<u8>>, Fault> {
        let Some(place) = self.names.iter().position(|name| (&*name.0, &*name.1) == (stem, ending)) else {
            return Ok(None);
        };
        let (part, mut content) = (self.zip.by_index(place).map_err(|_| "damaged")?, Vec::new());
        let stated = part.size();
        self.bytes_left = self
            .bytes_left
            .checked_sub(stated)
            .filter(|_| stated <= MOST_BOUNDARY_BYTES as u64)
            .ok_or("unpacks-too-large")?;
        // The stated size may be false.
        part.take(stated).read_to_end(&mut content).map_err(|_| "damaged")?;
        Ok(Some(content))
    }

    fn layers(&mut self, stem: &str, ending: &str) -> Result<Vec<Layer>, Refusal> {
        let content = self.unpack(stem, ending)?.unwrap_or_default();
        if ending != "shp" {
            return json::layers(&content);
        }
        let table = self.unpack(stem, "dbf")?.ok_or("no-table")?;
        let (index, code_page) = (self.unpack(stem, "shx")?, self.unpack(stem, "cpg")?);
        Ok(vec![shapefiles::layer(&content, index.as_deref(), &table, code_page.as_deref())?])
    }
}

/// A layer that cannot be read is passed over, unless no other has any areas.
pub(super) fn layers(bytes: &[u8]) -> Result<Vec<Layer>, Refusal> {
    let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| "damaged")?;
    let split = |name: String| {
        name.rsplit_once('.').map(|(stem, ending)| (stem.to_owned(), ending.to_owned())).unwrap_or_default()
    };
    let names: Vec<_> = zip
        .file_names()
        .map(|name| split(name.map(|name| name.to_lowercase()).unwrap_or_default()))
        .collect();
    let is_layer = |(stem, ending): &&(String, String)| {
        !stem.contains("__macosx") && (ending == "shp" || JSON.contains(&ending.as_str()))
    };
    let mut wanted: Vec<_> = names.iter().filter(is_layer).cloned().collect();
    // A download often has each layer in several formats.
    wanted.sort_by_key(|(stem, ending)| (stem.clone(), ending != "shp"));
    wanted.dedup_by(|later, earlier| later.0 == earlier.0);
    if wanted.is_empty() {
        let other = OTHERS.into_iter().find(|(ending, _)| names.iter().any(|name| name.1 == *ending));
        return Err(other.map_or("no-shapefile", |(_, fault)| fault).into());
    }
    let (mut archive, mut layers, mut refusal) =
        (Archive { zip, names, bytes_left: MOST_UNPACKED_BYTES }, Vec::new(), None);
    for (stem, ending) in wanted.iter().take(MOST_LAYERS) {
        match archive.layers(stem, ending) {
            Ok(found) => layers.extend(found.into_iter().filter(|layer| !layer.is_empty())),
            // Any other layer might be mistaken for the one that is wanted.
            Err(found) if found.fault == "unpacks-too-large" => return Err(found),
            Err(found) => refusal = refusal.or(Some(found)),
        }
    }
    refusal.filter(|_| layers.is_empty()).map_or(Ok(layers), Err)
}
