//! A table of text, and how delimited text becomes one.

use lf_core::scenario::{MAX_FILE_BYTES, refuse_oversize};
use lf_workbook::Worksheet;
use serde::{Deserialize, Serialize};

use crate::columns::matching::{self, SEARCHED_ROWS};
use crate::file::encoding;
use crate::{Cause, FileType, Form, Kind, Problem, Remark};

pub const MAX_CELLS: usize = 5_000_000;
const SAMPLE_BYTES: usize = 30_000;
/// Of two that fit equally well the later is taken, since a comma may be part of a number.
const SEPARATORS: [u8; 4] = *b",|;\t";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Sheet {
    pub name: String,
    /// With the empty ones, so that row 1 of the spreadsheet is `rows[0]`. Lengths may differ.
    pub rows: Vec<Vec<String>>,
    /// What parted the cells, if they came from text. It is a clue to how numbers are written.
    pub separator: Option<char>,
    pub is_hidden: bool,
    /// Indexes into `rows`, in order.
    pub hidden_rows: Vec<usize>,
    pub hidden_columns: Vec<usize>,
    /// The form that this table was made from.
    pub form: Option<Form>,
    /// For a table that was made from another: the number that each row had there.
    pub(crate) row_numbers: Vec<usize>,
    /// Likewise: the headings that were left behind.
    pub(crate) unused_columns: Vec<String>,
    /// On the file that it came from.
    pub(crate) remarks: Vec<Remark>,
}

impl From<Worksheet> for Sheet {
    fn from(Worksheet { name, rows, is_hidden, hidden_rows, hidden_columns, .. }: Worksheet) -> Self {
        Self { is_hidden, hidden_rows, hidden_columns, ..Self::new(name, rows) }
    }
}

/// Whether the bytes start as a zip archive (xlsx, xlsm, ods) or a compound file (xls) does.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The text at this place in a row, which may be too short to reach it.
pub(crate) fn cell(cells: &[String], place: usize) -> &str {
    cells.get(place).map_or("", |cell| cell.trim())
}

impl Sheet {
    pub fn new(name: String, rows: Vec<Vec<String>>) -> Self {
        Self { name, rows, ..Self::default() }
    }

    /// Every sheet of a workbook, the hidden ones too.
    pub fn from_workbook(bytes: &[u8]) -> Result<Vec<Self>, Problem> {
        let other = |error| {
            FileType::of(bytes).map_or(Problem::from(error), |found| Cause::OtherFileType { found }.into())
        };
        Ok(lf_workbook::open(bytes).map_err(other)?.into_iter().map(Self::from).collect())
    }

    pub(crate) fn row_number(&self, index: usize) -> usize {
        self.row_numbers.get(index).copied().unwrap_or(index + 1)
    }

    /// Those of a workbook's sheets that are not empty, of which there must be one.
    pub fn all_filled(sheets: Vec<(String, Vec<Vec<String>>)>) -> Result<Vec<Self>, Problem> {
        let sheets = sheets.into_iter().map(|(name, rows)| Self::new(name, rows));
        let filled: Vec<Self> = sheets.filter(|sheet| !sheet.is_empty()).collect();
        if filled.is_empty() { Err(Cause::Empty.into()) } else { Ok(filled) }
    }

    /// Reads a CSV file, or cells copied from a spreadsheet.
    pub fn from_text(bytes: &[u8]) -> Result<Self, Problem> {
        refuse_oversize(bytes.len() as u64)
            .map_err(|_| Cause::TooLarge { megabytes: MAX_FILE_BYTES / 1_000_000 })?;
        let text = encoding::decode(bytes).filter(|_| !is_workbook(bytes));
        if let Some(found) = FileType::of(bytes).or_else(|| FileType::of_text(text.as_deref()?)) {
            return Err(Cause::OtherFileType { found }.into());
        }
        let text = text.ok_or(Cause::NotText)?;
        let (separator, text) =
            declared_separator(&text).unwrap_or_else(|| (likeliest_separator(&text), &text));
        let mut sheet = Self { separator: Some(separator.into()), ..Self::default() };
        split(text, separator, usize::MAX, &mut sheet.rows)?;
        if sheet.is_empty() { Err(Cause::Empty.into()) } else { Ok(sheet) }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.iter().flatten().all(|cell| cell.trim().is_empty())
    }

    pub(crate) fn hides(&self, row: usize) -> bool {
        self.hidden_rows.binary_search(&row).is_ok()
    }
}

/// Excel obeys a first line such as `sep=;`, and does not show it as a row.
fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_once('\n')?;
    let (word, mark) = first.trim_matches(['"', ' ']).split_once('=')?;
    let separator = mark.bytes().next().filter(|byte| SEPARATORS.contains(byte))?;
    word.eq_ignore_ascii_case("sep").then_some((separator, rest))
}

/// The one that reveals the most headings or, with none, divides the most rows.
fn likeliest_separator(text: &str) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let merit = |separator: &u8| {
        let mut rows = Vec::new();
        // The sample may end inside quotes, and the rows before that still count.
        _ = split(sample, *separator, SEARCHED_ROWS, &mut rows);
        match matching::find(&rows, Kind::ALL) {
            // With the wrong separator, a whole line may pass for the one heading that a table needs.
            Some(found) if rows[found.row].len() == 1 => (1, rows.iter().filter(|row| row.len() > 2).count()),
            Some(found) => (found.merit, rows[found.row].len()),
            None => {
                rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
                let is_even =
                    rows.len() > 1 && rows.iter().all(|row| row.len() > 2 && row.len() == rows[0].len());
                (is_even.into(), rows.iter().filter(|row| row.len() > 1).count())
            }
        }
    };
    match SEPARATORS.into_iter().filter(|separator| sample.as_bytes().contains(separator)).collect::<Vec<_>>()
        [..]
    {
        // A single column may have commas in its numbers.
        [] => b'\t',
        [only] if only != b',' => only,
        ref found => found.iter().copied().chain(*b"\t").max_by_key(merit).unwrap_or(b','),
    }
}

fn split(text: &str, separator: u8, most_rows: usize, rows: &mut Vec<Vec<String>>) -> Result<(), Problem> {
    // A quote opens a cell only if it comes first.
    let text = text.replace(&format!("{} \"", separator as char), &format!("{}\"", separator as char));
    let bytes = text.as_bytes();
    if bytes.iter().filter(|&&byte| byte == separator || byte == b'\n').count() > MAX_CELLS {
        return Err(Cause::TooManyCells { most: MAX_CELLS }.into());
    }
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(bytes);
    let (mut record, mut start) = (csv::StringRecord::new(), 0);
    while rows.len() < most_rows && reader.read_record(&mut record).map_err(|_| Cause::NotText)? {
        let end = reader.position().byte() as usize;
        let written = &bytes[start..end];
        // The parser passes over empty lines, which have row numbers all the same.
        rows.extend(written.iter().take_while(|&&byte| byte == b'\n').map(|_| Vec::new()));
        let quotes = written.iter().filter(|&&byte| byte == b'"').count();
        if quotes % 2 == 1 && record.iter().any(|cell| cell.contains('\n')) {
            return Err(Cause::UnclosedQuote.in_row(rows.len()));
        }
        rows.push(record.iter().map(|cell| cell.trim().into()).collect());
        start = end;
    }
    Ok(())
}
