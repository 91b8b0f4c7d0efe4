//! Makes an xls file safe to hand to calamine, which trusts the lengths in some of its records.
//!
//! The records are those of Microsoft's [MS-XLS] specification.

use std::collections::BTreeSet;
use std::io::{self, Cursor, Read, Write};
use std::ops::Range;

use cfb::CompoundFile;

use crate::appearance::Appearance;
use crate::grid::Allowance;
use crate::{Error, binary_appearance};

const BEGINNING: u16 = 0x809;
const CONTINUATION: u16 = 0x3c;
pub const FORMULA: u16 = 0x06;
const MERGED_CELLS: u16 = 0xe5;
pub const NUMBERS: u16 = 0xbd;
const PASSWORD: u16 = 0x2f;
const SHARED_STRING_CELL: u16 = 0xfd;
const SHARED_STRINGS: u16 = 0xfc;
const SHEET: u16 = 0x85;
/// Links, names, stated dimensions, and array and shared formulas: no cell's value is in them.
const UNNEEDED: [u16; 5] = [0x17, 0x18, 0x200, 0x221, 0x4bc];
const UNKNOWN: u16 = 0xffff;

const HEADER_BYTES: usize = 4;
const LONGEST_RECORD: usize = 8224;
/// A formula's place and last result come before its expression.
const FORMULA_RESULT_BYTES: usize = 20;

/// The same cells in a new file, without what is not needed, and the appearance of each sheet in turn.
pub fn checked_copy(bytes: &[u8]) -> Result<(Vec<u8>, Vec<Appearance>), Error> {
    let damaged = |_: io::Error| Error::Damaged;
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    // An xlsx file with a password is wrapped in this older container.
    if file.exists("EncryptedPackage") {
        return Err(Error::Protected);
    }
    let mut stream = Vec::new();
    let source = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(damaged)?;
    source.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    let beginnings = check(&mut stream)?;
    let appearances = binary_appearance::of_sheets(&stream, &beginnings);

    let mut copy = CompoundFile::create(Cursor::new(Vec::new())).map_err(damaged)?;
    let mut target = copy.create_stream("Workbook").map_err(damaged)?;
    target.write_all(&stream).and_then(|()| target.flush()).map_err(damaged)?;
    drop(target);
    Ok((copy.into_inner().into_inner(), appearances))
}

pub fn number<const BYTES: usize>(bytes: &[u8], at: usize) -> Option<usize> {
    let bytes = bytes.get(at..)?.first_chunk::<BYTES>()?;
    Some(bytes.iter().rfold(0, |number, &byte| number << 8 | usize::from(byte)))
}

/// The kind of the record that starts here, and where its contents lie.
pub fn record(stream: &[u8], start: usize) -> Option<(u16, Range<usize>)> {
    let contents = start + HEADER_BYTES..start + HEADER_BYTES + number::<2>(stream, start + 2)?;
    (contents.end <= stream.len()).then_some((number::<2>(stream, start)? as u16, contents))
}

/// Gives the place at which each sheet begins.
fn check(stream: &mut [u8]) -> Result<Vec<usize>, Error> {
    let (mut beginnings, mut sheets, mut lengths) = (BTreeSet::new(), Vec::new(), Vec::new());
    let (mut allowance, mut start) = (Allowance::default(), 0);
    while let Some((kind, place)) = record(stream, start) {
        let contents = &stream[place.clone()];
        let word = |at| number::<2>(contents, at).ok_or(Error::Damaged);
        match kind {
            PASSWORD => return Err(Error::Protected),
            BEGINNING => _ = beginnings.insert(start),
            SHEET => sheets.push(number::<4>(contents, 0).ok_or(Error::Damaged)?),
            SHARED_STRINGS => lengths = string_lengths(stream, place.clone()).ok_or(Error::Damaged)?,
            SHARED_STRING_CELL => {
                let length = number::<4>(contents, 6).and_then(|index| lengths.get(index));
                allowance.spend(0, *length.ok_or(Error::Damaged)?)?;
            }
            MERGED_CELLS if 2 + 8 * word(0)? > contents.len().min(LONGEST_RECORD) => {
                return Err(Error::Damaged);
            }
            NUMBERS if !(word(2)?..=255).contains(&word(contents.len() - 2)?) => return Err(Error::Damaged),
            FORMULA if contents.len() < FORMULA_RESULT_BYTES + 2 => return Err(Error::Damaged),
            FORMULA => stream[place.start + FORMULA_RESULT_BYTES..place.end].fill(0),
            _ if UNNEEDED.contains(&kind) => stream[start..start + 2].copy_from_slice(&UNKNOWN.to_le_bytes()),
            _ => {}
        }
        start = place.end;
    }
    // A sheet that began inside a record would escape these checks.
    if sheets.iter().all(|sheet| beginnings.remove(sheet)) { Ok(sheets) } else { Err(Error::Damaged) }
}

/// `None` if a string overruns the table, which goes on through any continuation records.
fn string_lengths(stream: &[u8], mut place: Range<usize>) -> Option<Vec<usize>> {
    let mut rest = stream[place.clone()].get(8..)?;
    let mut next_part = || {
        place = record(stream, place.end).filter(|(kind, _)| *kind == CONTINUATION)?.1;
        Some(&stream[place.clone()])
    };
    let mut lengths = Vec::new();
    loop {
        while rest.is_empty() {
            let Some(part) = next_part() else { return Some(lengths) };
            rest = part;
        }
        let (mut characters, mut flags) = (number::<2>(rest, 0)?, *rest.get(2)?);
        lengths.push(characters);
        rest = &rest[3..];
        let mut formatting_bytes = 0;
        if flags & 8 != 0 {
            formatting_bytes = 4 * number::<2>(rest, 0)?;
            rest = &rest[2..];
        }
        if flags & 4 != 0 {
            formatting_bytes = formatting_bytes.checked_add(number::<4>(rest, 0)?)?;
            rest = &rest[4..];
        }
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = characters.min(rest.len() / width);
            (characters, rest) = (characters - here, &rest[here * width..]);
            if characters == 0 {
                break;
            }
            (flags, rest) = next_part()?.split_first().map(|(&flags, rest)| (flags, rest))?;
        }
        while formatting_bytes > rest.len() {
            formatting_bytes -= rest.len();
            rest = next_part()?;
        }
        rest = &rest[formatting_bytes..];
    }
}
