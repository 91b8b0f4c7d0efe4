//! GeoJSON, TopoJSON, a whole archive, or the parts of a shapefile with "|||" between them.

#![no_main]

use lf_country::{Boundaries, Country, Map, RecordFile};
use lf_fuzz::{WORDS, zipped};
use lf_import::{Sheet, Table};

const PARTS: [&str; 4] = ["a.shp", "a.dbf", "a.shx", "a.cpg"];

thread_local! {
    static COUNTRY: Country = WORDS.with(|words| {
        let history = b"district,region,year,drug,coverage\nMorabe,North,2020,IA,70\nMorabe,South,2020,IA,70\nVelor,North,2020,IA,70";
        let tables = Table::all_in(vec![Sheet::from_text(history).unwrap()]).unwrap();
        Country::read(&[RecordFile { name: "history.csv".into(), tables }], &Default::default(), words).unwrap()
    });
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut parts, mut rest) = (Vec::new(), bytes);
    while let Some(end) = rest.windows(3).position(|window| window == b"|||") {
        parts.push(&rest[..end]);
        rest = &rest[end + 3..];
    }
    let named = || PARTS.into_iter().zip(parts.iter().copied().chain([rest])).collect::<Vec<_>>();
    let file = if parts.is_empty() { bytes.into() } else { zipped(&named()) };
    WORDS.with(|words| {
        if let Ok(boundaries) = Boundaries::read(&file, words) {
            assert!(Boundaries::read(&boundaries.to_geojson(), words).is_ok());
            COUNTRY.with(|country| Map::of(country, Some(&boundaries), words));
        }
    });
});
