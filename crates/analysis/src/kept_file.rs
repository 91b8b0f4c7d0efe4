//! A file of many districts, kept so that another district can be taken from it without choosing it again.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use lf_core::scenario::MAX_FILE_BYTES;
use lf_import::{District, Kind, Layout};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};

use crate::SheetCheck;

const VERSION: u32 = 1;
/// A larger file would not fit in a browser's storage, and would hold up the page while it was compressed.
const MOST_BYTES_STORED: usize = 8_000_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct KeptFile {
    version: u32,
    pub name: String,
    /// The kind of records that it gives.
    pub kind: Kind,
    pub sheet: usize,
    /// As the user confirmed it.
    pub layout: Layout,
    pub districts: Vec<District>,
    /// The row, the column and the text of each cell that the user corrected.
    #[serde(default)]
    pub corrected_cells: Vec<(usize, usize, String)>,
    #[serde(skip)]
    pub bytes: Vec<u8>,
}

impl KeptFile {
    /// `None` unless the sheet that was checked has several districts.
    pub fn of(name: &str, bytes: &[u8], check: &SheetCheck) -> Option<Self> {
        let districts = check
            .reading
            .as_ref()
            .map(|reading| reading.districts.clone())
            .filter(|districts| districts.len() > 1)?;
        let (name, kind, layout) = (name.into(), check.kind_read()?, check.layout.clone());
        Some(Self {
            version: VERSION,
            name,
            kind,
            sheet: check.sheet,
            layout,
            districts,
            corrected_cells: check.corrected_cells.clone(),
            bytes: bytes.into(),
        })
    }

    /// What to ask this file for, given a district that another file lists. Files may number districts differently.
    pub fn key_for(&self, wanted: &District) -> String {
        let place = wanted.place_among(self.districts.iter());
        place.map_or(&wanted.name, |place| &self.districts[place].key).clone()
    }

    /// A line of JSON, and then the compressed file. `None` if it is too large.
    pub fn to_stored(&self) -> Option<String> {
        let about = serde_json::to_string(self).ok().filter(|_| self.bytes.len() <= MOST_BYTES_STORED)?;
        Some(about + "\n" + &STANDARD.encode(compress_to_vec_zlib(&self.bytes, 3)))
    }

    pub fn from_stored(text: &str) -> Option<Self> {
        let (about, content) = text.split_once('\n')?;
        let about: Self = serde_json::from_value(serde_json::from_str(about).ok()?).ok()?;
        let bytes =
            decompress_to_vec_zlib_with_limit(&STANDARD.decode(content).ok()?, MAX_FILE_BYTES).ok()?;
        (about.version == VERSION).then_some(Self { bytes, ..about })
    }
}
