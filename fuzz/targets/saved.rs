//! Everything that the page keeps on a device, or saves with a district.

#![no_main]

use lf_analysis::{KeptFile, SavedDistrict, record_tables};
use lf_fuzz::WORDS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    WORDS.with(|words| {
        _ = lf_country::SavedCountry::from_file(bytes, 2026, words);
        for saved in [SavedDistrict::from_file(bytes, words), SavedDistrict::from_storage(&text, words)]
            .into_iter()
            .flatten()
        {
            record_tables(&saved.inputs.records, words);
            assert!(SavedDistrict::from_storage(&saved.to_json(), words).is_ok());
        }
    });
    _ = (
        KeptFile::from_stored(&text),
        lf_country::GivenFile::from_stored(&text),
        lf_country::Choices::from_stored(&text, 2026),
    );
});
