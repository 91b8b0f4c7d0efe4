//! Delimited text. A form feed parts it into the sheets of a workbook, each of which is named by its first line.

#![no_main]

use lf_fuzz::{WORDS, read_every_table};
use lf_import::Sheet;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let sheet = |part: &[u8]| {
        let mut sheet = Sheet::from_text(part).ok()?;
        if bytes.contains(&0x0c) {
            sheet.name = sheet.rows.remove(0).concat();
        }
        Some(sheet)
    };
    WORDS
        .with(|words| read_every_table(bytes.split(|&byte| byte == 0x0c).filter_map(sheet).collect(), words));
});
