//! Excel and OpenDocument workbooks as rows of text.
//!
//! This is apart from the other readers so that the page fetches it only for a workbook.

mod archive;
mod binary;
mod cells;
mod grid;

use std::io::Cursor;

use calamine::{
    Data, Dimensions, Ods, OdsError, Range, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx,
    XlsxError,
};

use archive::Contents;
use grid::{Allowance, Grid, MAX_CELLS};

/// A sheet's name and its rows. Cell A1 is `[0][0]`, and a row ends at its last filled cell.
pub type Sheet = (String, Vec<Vec<String>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Or not a workbook of a kind that is read.
    Damaged,
    Protected,
    TooLarge,
}

impl Error {
    /// The `kind` of the matching cause in `lf-import`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Damaged => "workbook-damaged",
            Self::Protected => "workbook-protected",
            Self::TooLarge => "workbook-too-large",
        }
    }
}

/// The visible sheets of an xlsx, xlsm, xls or ods file.
///
/// Numbers have a decimal point, dates read `2024-05-09` and failed formulas `#DIV/0!`.
/// In xlsx and xlsm, a number shown as a percentage reads `64.9%`.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    if !bytes.starts_with(b"PK") {
        return read_xls(&binary::checked_copy(bytes)?);
    }
    match archive::inspect(bytes)? {
        Contents::Excel => read_xlsx(bytes),
        Contents::OpenDocument => read_ods(bytes),
    }
}

fn visible_sheets<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets = workbook.sheets_metadata().iter();
    sheets
        .filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet)
        .map(|sheet| sheet.name.clone())
        .collect()
}

/// Cell by cell, since a whole range would be allocated before its size could be refused.
fn read_xlsx(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let damaged = |_: XlsxError| Error::Damaged;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::default());
    for name in visible_sheets(&workbook) {
        let mut grid = Grid::new(&mut allowance);
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            let is_percentage = format.is_some_and(|format| cells::shows_percentage(&format.format_code));
            let (row, column) = cell.get_position();
            grid.put(row, column, cells::text(&cell.get_value().clone().into(), is_percentage))?;
        }
        drop(reader);
        grid.fill_merged(&workbook.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        sheets.push((name, grid.into_rows()));
    }
    Ok(sheets)
}

fn read_xls(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Error::TooLarge,
        _ => Error::Damaged,
    })?;
    let (names, mut allowance) = (visible_sheets(&workbook), Allowance::default());
    let sheet = |name: String| {
        let range = workbook.worksheet_range(&name).map_err(|_| Error::Damaged)?;
        let merged = workbook.merge_cells_by_sheet_name(&name).map_err(|_| Error::Damaged)?;
        Ok((name, rows(&range, &merged, &mut allowance)?))
    };
    names.into_iter().map(sheet).collect()
}

fn read_ods(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
        OdsError::Password => Error::Protected,
        _ => Error::Damaged,
    })?;
    let (names, mut allowance) = (visible_sheets(&workbook), Allowance::default());
    let sheet = |name: String| {
        let range = workbook.worksheet_range(&name).map_err(|_| Error::Damaged)?;
        Ok((name, rows(&range, &[], &mut allowance)?))
    };
    names.into_iter().map(sheet).collect()
}

fn rows(
    range: &Range<Data>,
    merged: &[Dimensions],
    allowance: &mut Allowance,
) -> Result<Vec<Vec<String>>, Error> {
    let mut grid = Grid::new(allowance);
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        grid.put(top + row as u32, left + column as u32, cells::text(value, false))?;
    }
    grid.fill_merged(merged)?;
    Ok(grid.into_rows())
}
