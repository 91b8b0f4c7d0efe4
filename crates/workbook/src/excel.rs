//! Finds the hidden rows and the uncalculated formulas of an xlsx file.

use std::collections::BTreeMap;
use std::io::{BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::appearance::Appearance;
use crate::grid::MAX_CELLS;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The part that holds each sheet, by the sheet's name.
    parts: BTreeMap<String, String>,
    /// Programs that cannot calculate write 0 for every formula, and ask the spreadsheet to do it.
    awaits_calculation: bool,
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}

/// Counted from 0, where the file counts from 1.
fn index(tag: &BytesStart, name: &str) -> Option<u32> {
    attribute(tag, name)?.parse::<u32>().ok()?.checked_sub(1)
}

/// The column of a cell such as `AB12`.
fn column_of(cell: &str) -> Option<u32> {
    let mut letters = cell.bytes().take_while(u8::is_ascii_uppercase);
    letters
        .try_fold(0_u32, |column, letter| column.checked_mul(26)?.checked_add(u32::from(letter - b'A') + 1))?
        .checked_sub(1)
}

/// The cell that is being passed.
#[derive(Default)]
struct Cell {
    is_formula: bool,
    is_text: bool,
    /// `None` if it has no element for one.
    value: Option<String>,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
        let mut package = Self { archive, parts: BTreeMap::new(), awaits_calculation: false };
        let (mut targets, mut parts, mut awaits_calculation) = (BTreeMap::new(), BTreeMap::new(), false);
        package.visit("xl/_rels/workbook.xml.rels", |event| {
            if let Event::Start(tag) = event {
                targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
            }
        });
        package.visit("xl/workbook.xml", |event| {
            let Event::Start(tag) = event else { return };
            awaits_calculation |= is_set(tag, "fullCalcOnLoad");
            let target = attribute(tag, "id").and_then(|id| targets.remove(&id));
            let part =
                target.map(|target| target.strip_prefix('/').map_or(format!("xl/{target}"), Into::into));
            parts.extend(attribute(tag, "name").zip(part));
        });
        Some(Self { parts, awaits_calculation, ..package })
    }

    /// A fault in the XML ends the visit, and calamine reports it.
    fn visit(&mut self, part: &str, mut take: impl FnMut(&Event)) {
        let Ok(content) = self.archive.by_name(part) else { return };
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
        reader.config_mut().expand_empty_elements = true;
        while let Ok(event) = reader.read_event_into(&mut buffer) {
            if event == Event::Eof {
                break;
            }
            take(&event);
            buffer.clear();
        }
    }

    pub fn appearance(&mut self, sheet: &str) -> Appearance {
        let (mut found, awaits_calculation) = (Appearance::default(), self.awaits_calculation);
        // A row or a cell that does not give its place follows the one before.
        let (mut row, mut column, mut cell) = (u32::MAX, u32::MAX, Cell::default());
        let part = self.parts.get(sheet).cloned().unwrap_or_default();
        self.visit(&part, |event| match event {
            _ if found.hidden_rows.len() + found.hidden_columns.len() + found.uncalculated.len()
                > MAX_CELLS => {}
            Event::Start(tag) => match tag.local_name().as_ref() {
                "col" if is_set(tag, "hidden") => {
                    found.hidden_columns.extend(
                        index(tag, "min").zip(index(tag, "max")).map(|(first, last)| first..last + 1),
                    );
                }
                "row" => {
                    (row, column) = (index(tag, "r").unwrap_or(row.wrapping_add(1)), u32::MAX);
                    found.hidden_rows.extend(is_set(tag, "hidden").then_some(row..row.saturating_add(1)));
                }
                "c" => {
                    column = attribute(tag, "r")
                        .and_then(|name| column_of(&name))
                        .unwrap_or(column.wrapping_add(1));
                    cell = Cell {
                        is_text: attribute(tag, "t").is_some_and(|kind| kind == "str"),
                        ..Cell::default()
                    };
                }
                "f" => cell.is_formula = true,
                "v" | "is" => cell.value = Some(String::new()),
                _ => {}
            },
            Event::Text(text) if cell.is_formula => {
                cell.value.iter_mut().for_each(|value| value.push_str(text.trim()));
            }
            Event::End(tag) if tag.local_name().as_ref() == "c" && cell.is_formula => {
                let is_uncalculated = match cell.value.as_deref() {
                    None | Some("") => !cell.is_text,
                    Some(value) => awaits_calculation && value == "0",
                };
                found.uncalculated.extend(is_uncalculated.then_some((row, column)));
                cell = Cell::default();
            }
            _ => {}
        });
        found
    }
}
