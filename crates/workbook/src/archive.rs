//! Measures a zipped workbook before it is opened, since a small file can unfold into gigabytes.

use std::collections::BTreeMap;
use std::io::{self, BufReader, Cursor, Read};

use zip::ZipArchive;

use crate::Error;
use crate::appearance::Appearance;
use crate::open_document::measure_tables;

const MAX_UNPACKED_BYTES: u64 = 200_000_000;

pub enum Contents {
    Excel,
    /// With the appearance of each table, by its name.
    OpenDocument(BTreeMap<String, Appearance>),
}

pub fn inspect(bytes: &[u8]) -> Result<Contents, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Error::Damaged)?;
    let mut left = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Error::Damaged)?;
        let stated = part.size();
        left = left.checked_sub(stated).ok_or(Error::TooLarge)?;
        // The stated size may be false.
        if io::copy(&mut part.take(stated + 1), &mut io::sink()).ok() != Some(stated) {
            return Err(Error::Damaged);
        }
    }
    if archive.index_for_name("encrypted-package").is_some() {
        return Err(Error::Protected);
    }
    let Ok(content) = archive.by_name("content.xml") else { return Ok(Contents::Excel) };
    measure_tables(BufReader::new(content)).map(Contents::OpenDocument)
}
