//! Excel and OpenDocument workbooks as rows of text.
//!
//! This is apart from the other readers so that the page fetches it only for a workbook.

mod appearance;
mod archive;
mod binary;
mod binary_appearance;
mod cells;
mod excel;
mod grid;
mod open_document;

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{
    Data, Ods, OdsError, Range, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx, XlsxError,
};

use appearance::Appearance;
use archive::Contents;
use grid::{Allowance, Grid, MAX_CELLS};

const MAX_SHEETS: usize = 2000;

/// A sheet's name and its rows. Cell A1 is `[0][0]`, and a row ends at its last filled cell.
pub type Sheet = (String, Vec<Vec<String>>);

/// The text of a formula that has no result yet, because the program that wrote it cannot calculate.
pub const UNCALCULATED: &str = "#UNCALCULATED";

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Worksheet {
    pub name: String,
    /// Cell A1 is `[0][0]`, and a row ends at its last filled cell.
    pub rows: Vec<Vec<String>>,
    pub is_hidden: bool,
    /// Indexes into `rows`, in order. They may be hidden by hand or by a filter.
    pub hidden_rows: Vec<usize>,
    pub hidden_columns: Vec<usize>,
}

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

/// The visible sheets of a workbook, as [`open`] reads them.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    Ok(open(bytes)?
        .into_iter()
        .filter(|sheet| !sheet.is_hidden)
        .map(|sheet| (sheet.name, sheet.rows))
        .collect())
}

/// Every sheet of an xlsx, xlsm, xls or ods file, the visible ones first.
///
/// Numbers have a decimal point, percentages read `64.9%`, dates `2024-05-09` and failed formulas `#DIV/0!`.
pub fn open(bytes: &[u8]) -> Result<Vec<Worksheet>, Error> {
    if !bytes.starts_with(b"PK") {
        let (copy, appearances) = binary::checked_copy(bytes)?;
        return read_xls(&copy, appearances);
    }
    match archive::inspect(bytes)? {
        Contents::Excel => read_xlsx(bytes),
        Contents::OpenDocument(appearances) => read_ods(bytes, appearances),
    }
}

/// `read` is given each sheet's place and name. A hidden sheet that cannot be read does not bar the others.
fn each_sheet<'a, Workbook: Reader<Cursor<&'a [u8]>>>(
    mut workbook: Workbook,
    mut read: impl FnMut(&mut Workbook, usize, &str, Grid) -> Result<Worksheet, Error>,
) -> Result<Vec<Worksheet>, Error> {
    let listed = workbook.sheets_metadata().iter().cloned().enumerate();
    let (visible, hidden): (Vec<_>, Vec<_>) = listed
        .filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet)
        .partition(|(_, sheet)| sheet.visible == SheetVisible::Visible);
    if visible.len() + hidden.len() > MAX_SHEETS {
        return Err(Error::TooLarge);
    }
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::default());
    for (place, sheet) in visible {
        sheets.push(read(&mut workbook, place, &sheet.name, Grid::new(&mut allowance))?);
    }
    for (place, sheet) in hidden {
        let found = read(&mut workbook, place, &sheet.name, Grid::new(&mut allowance)).unwrap_or_default();
        sheets.push(Worksheet { name: sheet.name, is_hidden: true, ..found });
    }
    Ok(sheets)
}

/// Cell by cell, since a whole range would be allocated before its size could be refused.
fn read_xlsx(bytes: &[u8]) -> Result<Vec<Worksheet>, Error> {
    let damaged = |_: XlsxError| Error::Damaged;
    let mut package = excel::Package::open(bytes).ok_or(Error::Damaged)?;
    each_sheet(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, |workbook, _, name, mut grid| {
        let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            let is_percentage = format.is_some_and(|format| cells::shows_percentage(&format.format_code));
            let (row, column) = cell.get_position();
            grid.put(row, column, cells::text(&cell.get_value().clone().into(), is_percentage))?;
        }
        drop(reader);
        let merged = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
        grid.into_worksheet(name.into(), Appearance { merged, ..package.appearance(name) })
    })
}

fn read_xls(bytes: &[u8], mut appearances: Vec<Appearance>) -> Result<Vec<Worksheet>, Error> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    let workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Error::TooLarge,
        _ => Error::Damaged,
    })?;
    each_sheet(workbook, |workbook, place, name, grid| {
        let range = workbook.worksheet_range(name).map_err(|_| Error::Damaged)?;
        let merged = workbook.merge_cells_by_sheet_name(name).map_err(|_| Error::Damaged)?;
        let appearance = appearances.get_mut(place).map(std::mem::take).unwrap_or_default();
        filled(grid, &range)?.into_worksheet(name.into(), Appearance { merged, ..appearance })
    })
}

fn read_ods(bytes: &[u8], mut appearances: BTreeMap<String, Appearance>) -> Result<Vec<Worksheet>, Error> {
    let workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
        OdsError::Password => Error::Protected,
        _ => Error::Damaged,
    })?;
    each_sheet(workbook, |workbook, _, name, grid| {
        let range = workbook.worksheet_range(name).map_err(|_| Error::Damaged)?;
        filled(grid, &range)?.into_worksheet(name.into(), appearances.remove(name).unwrap_or_default())
    })
}

fn filled<'a>(mut grid: Grid<'a>, range: &Range<Data>) -> Result<Grid<'a>, Error> {
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        grid.put(top + row as u32, left + column as u32, cells::text(value, false))?;
    }
    Ok(grid)
}
