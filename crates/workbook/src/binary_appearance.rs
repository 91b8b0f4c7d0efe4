//! Finds the hidden rows and the percentages of an xls file, from the records of Microsoft's [MS-XLS] specification.

use std::collections::BTreeMap;

use crate::appearance::Appearance;
use crate::binary::{FORMULA, NUMBERS, number, record};
use crate::cells::shows_percentage;

const CELL_FORMAT: u16 = 0xe0;
const COLUMNS: u16 = 0x7d;
const NUMBER: u16 = 0x203;
const NUMBER_FORMAT: u16 = 0x41e;
const PACKED_NUMBER: u16 = 0x27e;
const ROW: u16 = 0x208;
const BUILT_IN_PERCENTAGES: [usize; 2] = [9, 10];
/// Of a cell's format and its packed number, in a run of numbers.
const BYTES_IN_RUN: usize = 6;

/// One for each of `beginnings`, which are places in the stream.
pub fn of_sheets(stream: &[u8], beginnings: &[usize]) -> Vec<Appearance> {
    let sheet_at: BTreeMap<usize, usize> = beginnings.iter().copied().zip(0..).collect();
    let mut sheets: Vec<Appearance> = beginnings.iter().map(|_| Appearance::default()).collect();
    let mut is_percentage = BTreeMap::from(BUILT_IN_PERCENTAGES.map(|format| (format, true)));
    let (mut cell_formats, mut sheet, mut start) = (Vec::new(), None, 0);
    while let Some((kind, place)) = record(stream, start) {
        sheet = sheet_at.get(&start).copied().or(sheet);
        start = place.end;
        let contents = &stream[place];
        let word = |at: usize| number::<2>(contents, at).unwrap_or(0);
        let (first, second) = (word(0) as u32, word(2) as u32);
        let shows = |at: usize| {
            cell_formats.get(word(at)).and_then(|format| is_percentage.get(format)) == Some(&true)
        };
        match (kind, sheet.map(|sheet| &mut sheets[sheet])) {
            (NUMBER_FORMAT, None) => {
                // Dropping the zeros serves for characters of one byte or two.
                let code =
                    contents.iter().skip(3).filter(|&&byte| byte >= b' ').map(|&byte| char::from(byte));
                is_percentage.insert(word(0), shows_percentage(&code.collect::<String>()));
            }
            (CELL_FORMAT, None) => cell_formats.push(word(2)),
            (ROW, Some(sheet)) if word(12) & 0x20 != 0 => sheet.hidden_rows.push(first..first + 1),
            (COLUMNS, Some(sheet)) if word(8) & 1 != 0 => sheet.hidden_columns.push(first..second + 1),
            (NUMBER | PACKED_NUMBER | FORMULA, Some(sheet)) if shows(4) => {
                sheet.percentages.push((first, second))
            }
            (NUMBERS, Some(sheet)) => {
                let run = (second..).zip((4..contents.len().saturating_sub(2)).step_by(BYTES_IN_RUN));
                sheet.percentages.extend(run.filter(|&(_, at)| shows(at)).map(|(column, _)| (first, column)));
            }
            _ => {}
        }
    }
    sheets
}
