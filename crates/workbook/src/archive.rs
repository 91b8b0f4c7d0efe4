//! Measures a zipped workbook before it is opened, since a small file can unfold into gigabytes.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::Error;
use crate::grid::Allowance;

const MAX_UNPACKED_BYTES: u64 = 200_000_000;

pub enum Contents {
    Excel,
    OpenDocument,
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
    measure_tables(BufReader::new(content))?;
    Ok(Contents::OpenDocument)
}

/// How far one OpenDocument table reaches, counting up to its last filled cell.
#[derive(Default)]
struct Extent {
    rows: usize,
    filled_rows: usize,
    columns: usize,
    filled_columns: usize,
    row_repeats: usize,
    cell_repeats: usize,
}

/// OpenDocument writes a run of like cells once with a count, which calamine expands in full.
fn measure_tables(content: impl BufRead) -> Result<(), Error> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let (mut buffer, mut allowance, mut table) = (Vec::new(), Allowance::default(), Extent::default());
    loop {
        buffer.clear();
        let text_bytes = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => table.enter(&tag, &mut allowance)?,
            Ok(Event::Text(text)) => text.len(),
            Ok(Event::GeneralRef(_)) => 1,
            Ok(Event::End(tag)) if tag.name().as_ref() == "table:table" => {
                table = Extent::default();
                0
            }
            // Calamine stops at the same fault, and can tell a password from damage.
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => 0,
        };
        allowance
            .spend(0, text_bytes.saturating_mul(table.row_repeats).saturating_mul(table.cell_repeats))?;
    }
}

impl Extent {
    /// Gives the length of the text that the tag itself adds to a cell.
    fn enter(&mut self, tag: &BytesStart, allowance: &mut Allowance) -> Result<usize, Error> {
        match tag.name().as_ref() {
            "table:table-row" => {
                self.row_repeats = count(tag, "table:number-rows-repeated")?;
                self.rows = self.rows.saturating_add(self.row_repeats);
                (self.columns, self.cell_repeats) = (0, 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.cell_repeats = count(tag, "table:number-columns-repeated")?;
                self.columns = self.columns.saturating_add(self.cell_repeats);
                let text_bytes = value_bytes(tag)?;
                if text_bytes == 0 {
                    self.cell_repeats = 0;
                    return Ok(0);
                }
                let before = self.filled_rows.saturating_mul(self.filled_columns);
                (self.filled_rows, self.filled_columns) = (self.rows, self.filled_columns.max(self.columns));
                allowance.spend(self.filled_rows.saturating_mul(self.filled_columns) - before, 0)?;
                return Ok(text_bytes);
            }
            "text:s" => return count(tag, "text:c"),
            "text:p" | "text:tab" | "text:line-break" => return Ok(1),
            _ => {}
        }
        Ok(0)
    }
}

fn value_bytes(tag: &BytesStart) -> Result<usize, Error> {
    tag.attributes().try_fold(0, |bytes, attribute| {
        let attribute = attribute.map_err(|_| Error::Damaged)?;
        let key = attribute.key.as_ref();
        let holds_value = key.contains("value") || key == "table:formula";
        Ok(bytes + if holds_value { attribute.value.len().max(1) } else { 0 })
    })
}

fn count(tag: &BytesStart, name: &str) -> Result<usize, Error> {
    match tag.try_get_attribute(name).map_err(|_| Error::Damaged)? {
        Some(attribute) => attribute.value.parse().ok().filter(|&count| count > 0).ok_or(Error::Damaged),
        None => Ok(1),
    }
}
