//! Gathers cells into rows, within a limit on memory.

use calamine::Dimensions;

use crate::appearance::{Appearance, places_in};
use crate::{Error, UNCALCULATED, Worksheet, cells};

pub const MAX_CELLS: usize = 5_000_000;
const MAX_TEXT_BYTES: usize = 100_000_000;

/// What a whole workbook may still take up. Empty rows and cells before a filled one count.
pub struct Allowance {
    cells: usize,
    text_bytes: usize,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { cells: MAX_CELLS, text_bytes: MAX_TEXT_BYTES }
    }
}

impl Allowance {
    pub fn spend(&mut self, cells: usize, text_bytes: usize) -> Result<(), Error> {
        self.cells = self.cells.checked_sub(cells).ok_or(Error::TooLarge)?;
        self.text_bytes = self.text_bytes.checked_sub(text_bytes).ok_or(Error::TooLarge)?;
        Ok(())
    }
}

pub struct Grid<'a> {
    rows: Vec<Vec<String>>,
    allowance: &'a mut Allowance,
}

impl<'a> Grid<'a> {
    pub fn new(allowance: &'a mut Allowance) -> Self {
        Self { rows: Vec::new(), allowance }
    }

    pub fn put(&mut self, row: u32, column: u32, text: String) -> Result<(), Error> {
        if text.is_empty() {
            return Ok(());
        }
        self.allowance.spend(0, text.len())?;
        let row = reach(&mut self.rows, row as usize, self.allowance)?;
        *reach(row, column as usize, self.allowance)? = text;
        Ok(())
    }

    /// A cell merged downwards, such as a year beside its age bands, belongs to each of its rows.
    /// One merged across is a title, and is not repeated.
    fn fill_merged(&mut self, merged: &[Dimensions]) -> Result<(), Error> {
        for &Dimensions { start: (top, column), end: (bottom, _) } in merged {
            let first = self.rows.get(top as usize).and_then(|row| row.get(column as usize));
            let Some(text) = first.filter(|text| !text.is_empty()).cloned() else { continue };
            for row in top + 1..=bottom.min(self.rows.len() as u32 - 1) {
                self.put(row, column, text.clone())?;
            }
        }
        Ok(())
    }

    pub fn into_worksheet(mut self, name: String, appearance: Appearance) -> Result<Worksheet, Error> {
        for (row, column) in appearance.percentages {
            let cell = self.rows.get_mut(row as usize).and_then(|row| row.get_mut(column as usize));
            if let Some((Ok(share), cell)) = cell.map(|cell| (cell.parse(), cell)) {
                *cell = cells::number(share, true);
            }
        }
        for (row, column) in appearance.uncalculated {
            self.put(row, column, UNCALCULATED.into())?;
        }
        self.fill_merged(&appearance.merged)?;
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        Ok(Worksheet {
            name,
            is_hidden: false,
            hidden_rows: places_in(appearance.hidden_rows, self.rows.len()),
            hidden_columns: places_in(appearance.hidden_columns, width),
            rows: self.rows,
        })
    }
}

fn reach<'a, T: Default>(
    items: &'a mut Vec<T>,
    index: usize,
    allowance: &mut Allowance,
) -> Result<&'a mut T, Error> {
    if index >= items.len() {
        allowance.spend((index - items.len()).saturating_add(1), 0)?;
        items.resize_with(index + 1, T::default);
    }
    Ok(&mut items[index])
}
