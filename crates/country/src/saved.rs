//! The files and the choices, as a browser keeps them between visits. `docs/scenario-format.md` describes the format.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use lf_core::country::Prices;
use lf_core::records::Options;
use lf_core::scenario::{MAX_FILE_BYTES, Named};
use lf_import::Layout;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};

use crate::Choices;

const VERSION: u32 = 1;
/// Larger files would not fit in a browser's storage, and would hold up the page while they were compressed.
const MOST_BYTES_STORED: usize = 8_000_000;

/// A file as the user gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GivenFile {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// The place of a table in the file, and the layout that the user gave it.
    pub layouts: Vec<(usize, Layout)>,
}

#[derive(Serialize, Deserialize)]
struct StoredFiles {
    version: u32,
    files: Vec<StoredFile>,
}

#[derive(Serialize, Deserialize)]
struct StoredFile {
    name: String,
    /// Compressed, and in base 64.
    content: String,
    layouts: Vec<(usize, Layout)>,
}

impl GivenFile {
    /// `None` if they are too large.
    pub fn to_stored(files: &[Self]) -> Option<String> {
        (files.iter().map(|file| file.bytes.len()).sum::<usize>() <= MOST_BYTES_STORED).then_some(())?;
        let files = files.iter().map(|file| StoredFile {
            name: file.name.clone(),
            content: STANDARD.encode(compress_to_vec_zlib(&file.bytes, 3)),
            layouts: file.layouts.clone(),
        });
        serde_json::to_string(&StoredFiles { version: VERSION, files: files.collect() }).ok()
    }

    pub fn from_stored(text: &str) -> Option<Vec<Self>> {
        let stored =
            serde_json::from_str(text).ok().filter(|stored: &StoredFiles| stored.version == VERSION)?;
        let file = |StoredFile { name, content, layouts }| {
            Some(Self {
                name,
                layouts,
                bytes: decompress_to_vec_zlib_with_limit(&STANDARD.decode(content).ok()?, MAX_FILE_BYTES)
                    .ok()?,
            })
        };
        stored.files.into_iter().map(file).collect()
    }
}

#[derive(Serialize, Deserialize)]
struct StoredChoices {
    version: u32,
    options: Options,
    prices: Prices,
    high_risk: f64,
    aim: String,
    budget: Option<f64>,
    co_endemic: BTreeMap<String, String>,
    exceptions: BTreeMap<String, String>,
}

fn names<T: Named>(chosen: &BTreeMap<String, T>) -> BTreeMap<String, String> {
    chosen.iter().map(|(key, choice)| (key.clone(), choice.name().into())).collect()
}

fn from_names<T: Named>(names: BTreeMap<String, String>) -> Option<BTreeMap<String, T>> {
    names.into_iter().map(|(key, name)| Some((key, T::with_name(&name)?))).collect()
}

impl Choices {
    pub fn to_stored(&self) -> String {
        let Self { options, this_year: _, prices, high_risk, aim, budget, ref co_endemic, ref exceptions } =
            *self;
        let (aim, co_endemic, exceptions) = (aim.name().into(), names(co_endemic), names(exceptions));
        serde_json::to_string(&StoredChoices {
            version: VERSION,
            options,
            prices,
            high_risk,
            aim,
            budget,
            co_endemic,
            exceptions,
        })
        .unwrap_or_default()
    }

    pub fn from_stored(text: &str, this_year: i32) -> Option<Self> {
        let StoredChoices {
            version: VERSION,
            options,
            prices,
            high_risk,
            aim,
            budget,
            co_endemic,
            exceptions,
        } = serde_json::from_str(text).and_then(serde_json::from_value).ok()?
        else {
            return None;
        };
        let (aim, co_endemic, exceptions) =
            (Named::with_name(&aim)?, from_names(co_endemic)?, from_names(exceptions)?);
        Some(Self { options, this_year, prices, high_risk, aim, budget, co_endemic, exceptions })
    }
}
