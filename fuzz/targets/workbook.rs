//! A whole workbook, or the part that holds the cells of an xlsx, ods or xls file.

#![no_main]

use std::io::{Cursor, Write};

use lf_fuzz::zipped;

const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let related = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r" Type="{OFFICE}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let file = match bytes {
        [b'<', b'w', ..] => zipped(&[
            ("_rels/.rels", related("officeDocument", "xl/workbook.xml").as_bytes()),
            ("xl/workbook.xml", br#"<workbook xmlns:r="r"><sheets><sheet name="A" sheetId="1" r:id="r"/></sheets></workbook>"#),
            ("xl/_rels/workbook.xml.rels", related("worksheet", "sheet.xml").as_bytes()),
            ("xl/sheet.xml", bytes),
        ]),
        [b'<', ..] => zipped(&[
            ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
            ("META-INF/manifest.xml", b"<manifest:manifest/>"),
            ("content.xml", bytes),
        ]),
        [9, ..] => {
            let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
            file.create_stream("Workbook").unwrap().write_all(bytes).unwrap();
            file.into_inner().into_inner()
        }
        _ => bytes.into(),
    };
    _ = lf_import::Sheet::from_workbook(&file);
});
