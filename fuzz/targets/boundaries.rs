//! GeoJSON, a whole archive, or a shapefile's shapes and attributes with "|||" between them.

#![no_main]

use lf_country::Boundaries;
use lf_fuzz::{WORDS, zipped};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = match bytes.windows(3).position(|window| window == b"|||") {
        Some(end) => zipped(&[("a.shp", &bytes[..end]), ("a.dbf", &bytes[end + 3..])]),
        None => bytes.into(),
    };
    _ = WORDS.with(|words| Boundaries::read(&file, words));
});
