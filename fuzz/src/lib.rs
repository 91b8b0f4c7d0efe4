//! What the targets share.

use std::io::{Cursor, Write};

use lf_import::{Choices, Sheet, Table};
use lf_wording::Catalogue;

thread_local! {
    pub static WORDS: Catalogue = Catalogue::english();
}

/// Random bytes would never get past an archive's checksums, so they go inside a sound one.
pub fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        let options =
            zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        writer.start_file(*name, options).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Whatever is read must be possible, and whatever is said must have its words.
pub fn read_every_table(sheets: Vec<Sheet>, words: &Catalogue) {
    let assert_worded = |text: String| assert!(!text.starts_with("{import"), "{text}");
    for table in Table::all_in(sheets).unwrap_or_default() {
        _ = lf_import::profiles(&table.sheet, &table.layout);
        let each = lf_import::read_each(&table.sheet, &table.layout, &Choices::default());
        let readings = each.map_or_else(
            |problem| vec![Err(problem)],
            |each| each.into_iter().map(|(_, reading)| reading).collect(),
        );
        for reading in readings {
            let Ok(reading) = reading.map_err(|problem| assert_worded(problem.in_words(words))) else {
                continue;
            };
            reading.remarks_in_words(words).into_iter().for_each(assert_worded);
            for survey in &reading.records.surveys {
                assert!(
                    survey.examined > 0
                        && survey.positive <= survey.examined
                        && survey.age_from <= survey.age_to,
                    "{survey:?}"
                );
            }
            assert!(
                reading
                    .records
                    .history
                    .iter()
                    .all(|past| past.coverage.is_none_or(|share| (0.0..=10.0).contains(&share)))
            );
        }
    }
}
