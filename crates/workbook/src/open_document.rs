//! Measures the tables of an ods file, and notes how each one looks.

use std::collections::BTreeMap;
use std::io::BufRead;

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use crate::Error;
use crate::appearance::Appearance;
use crate::grid::Allowance;

/// How far one table reaches, counting up to its last filled cell.
#[derive(Default)]
struct Table {
    name: String,
    rows: usize,
    filled_rows: usize,
    columns: usize,
    filled_columns: usize,
    row_repeats: usize,
    cell_repeats: usize,
    /// How many columns have been described, above the first row.
    described_columns: usize,
    appearance: Appearance,
}

/// Each table's appearance, by its name. OpenDocument writes a run of like cells once with a count, which calamine expands in full.
pub fn measure_tables(content: impl BufRead) -> Result<BTreeMap<String, Appearance>, Error> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let (mut buffer, mut allowance, mut table) = (Vec::new(), Allowance::default(), Table::default());
    let mut appearances = BTreeMap::new();
    loop {
        buffer.clear();
        let text_bytes = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => table.enter(&tag, &mut allowance)?,
            Ok(Event::Text(text)) => text.len(),
            Ok(Event::GeneralRef(_)) => 1,
            Ok(Event::End(tag)) if tag.name().as_ref() == "table:table" => {
                let Table { name, appearance, .. } = std::mem::take(&mut table);
                appearances.insert(name, appearance);
                0
            }
            // Calamine stops at the same fault, and can tell a password from damage.
            Ok(Event::Eof) | Err(_) => return Ok(appearances),
            Ok(_) => 0,
        };
        allowance
            .spend(0, text_bytes.saturating_mul(table.row_repeats).saturating_mul(table.cell_repeats))?;
    }
}

/// The places of the last `repeats` of `count` rows or columns.
fn last(repeats: usize, count: usize) -> std::ops::Range<u32> {
    let place = |count: usize| u32::try_from(count).unwrap_or(u32::MAX);
    place(count - repeats)..place(count)
}

impl Table {
    /// Gives the length of the text that the tag itself adds to a cell.
    fn enter(&mut self, tag: &BytesStart, allowance: &mut Allowance) -> Result<usize, Error> {
        let is_hidden = || text(tag, "table:visibility").is_some_and(|visibility| visibility != "visible");
        match tag.name().as_ref() {
            "table:table" => self.name = text(tag, "table:name").unwrap_or_default(),
            "table:table-column" => {
                let repeats = count(tag, "table:number-columns-repeated")?;
                self.described_columns = self.described_columns.saturating_add(repeats);
                self.appearance
                    .hidden_columns
                    .extend(is_hidden().then(|| last(repeats, self.described_columns)));
            }
            "table:table-row" => {
                self.row_repeats = count(tag, "table:number-rows-repeated")?;
                self.rows = self.rows.saturating_add(self.row_repeats);
                self.appearance.hidden_rows.extend(is_hidden().then(|| last(self.row_repeats, self.rows)));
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
                self.note_cell(tag)?;
                return Ok(text_bytes);
            }
            "text:s" => return count(tag, "text:c"),
            "text:p" | "text:tab" | "text:line-break" => return Ok(1),
            _ => {}
        }
        Ok(0)
    }

    fn note_cell(&mut self, tag: &BytesStart) -> Result<(), Error> {
        let (rows, columns) = (last(self.row_repeats, self.rows), last(self.cell_repeats, self.columns));
        let places = rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)));
        let found = &mut self.appearance;
        match text(tag, "office:value-type").as_deref() {
            Some("percentage") => found.percentages.extend(places),
            // A formula that can give empty text has no type when it does.
            None if text(tag, "table:formula").is_some_and(|formula| !formula.contains("\"\"")) => {
                found.uncalculated.extend(places);
            }
            _ => {}
        }
        let below = u32::try_from(count(tag, "table:number-rows-spanned")? - 1).unwrap_or(u32::MAX);
        let (start, end) = ((rows.start, columns.start), (rows.start.saturating_add(below), columns.start));
        found.merged.extend((below > 0).then_some(Dimensions { start, end }));
        Ok(())
    }
}

fn text(tag: &BytesStart, name: &str) -> Option<String> {
    Some(quick_xml::escape::unescape(&tag.try_get_attribute(name).ok()??.value).ok()?.into_owned())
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
