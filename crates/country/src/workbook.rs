//! Writes the country's tables as an Excel workbook.

use lf_wording::{Catalogue, say};
use rust_xlsxwriter::utility::column_number_to_name;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};

use crate::data_tables::{DataTable, Value};

/// The most that Excel holds in one cell.
const LONGEST_TEXT: usize = 32_000;

/// The notes come first, so that the workbook opens at its warnings. An error is a sentence.
pub fn workbook(notes: &[String], tables: &[DataTable], words: &Catalogue) -> Result<Vec<u8>, String> {
    let write = || {
        let mut workbook = Workbook::new();
        let sheet = workbook
            .add_worksheet()
            .set_name(say!(words, "country-sheet.notes"))?
            .set_column_width(0, 130)?;
        for (row, note) in (0..).zip(notes) {
            sheet.write_string_with_format(row, 0, note, &Format::new().set_text_wrap())?;
        }
        for table in tables.iter().filter(|table| !table.rows.is_empty()) {
            write_table(workbook.add_worksheet(), table, tables, words)?;
        }
        workbook.save_to_buffer()
    };
    write().map_err(|error: XlsxError| say!(words, "cannot-save", reason = error.to_string()))
}

/// Turns the names in a [`Value::Formula`] into references. `row` counts from 1, as spreadsheets do.
fn with_references(
    formula: &str,
    own: &DataTable,
    row: u32,
    tables: &[DataTable],
    words: &Catalogue,
) -> String {
    let letters = |table: &DataTable, name: &str| {
        column_number_to_name(table.columns.iter().position(|column| *column == name).unwrap_or(0) as u16)
    };
    let reference = |name: &str| match name.split_once('.') {
        None => format!("{}{row}", letters(own, name)),
        Some((other, name)) => {
            let table = tables.iter().find(|table| table.name == other).unwrap_or(own);
            let (sheet, column) =
                (words.text(&format!("country-sheet.{other}")).replace('\'', "''"), letters(table, name));
            format!("'{sheet}'!${column}:${column}")
        }
    };
    let pieces = formula.split(['{', '}']).enumerate();
    pieces.map(|(place, piece)| if place % 2 == 0 { piece.to_owned() } else { reference(piece) }).collect()
}

/// Text is written as text, so no name can become a formula.
fn write_table(
    sheet: &mut Worksheet,
    table: &DataTable,
    tables: &[DataTable],
    words: &Catalogue,
) -> Result<(), XlsxError> {
    let heading = Format::new().set_bold().set_text_wrap().set_background_color(0xe6_ea_ee);
    let [whole, amount, mean, price, share] =
        ["0", "#,##0", "#,##0.0", "#,##0.00", "0.0%"].map(|format| Format::new().set_num_format(format));
    sheet
        .set_name(words.text(&format!("country-sheet.{}", table.name)))?
        .set_freeze_panes(1, 1)?
        .set_row_height(0, 48)?;
    for ((column, title), first) in (0..).zip(table.headings(words)).zip(&table.rows[0]) {
        sheet
            .write_string_with_format(0, column, title, &heading)?
            .set_column_width(column, if first.number().is_some() { 15 } else { 22 })?;
    }
    for (row, values) in (1..).zip(&table.rows) {
        for (column, value) in (0..).zip(values) {
            match *value {
                Value::Whole(number) => sheet.write_number_with_format(row, column, number, &whole),
                Value::Amount(number) => sheet.write_number_with_format(row, column, number, &amount),
                Value::Mean(number) => sheet.write_number_with_format(row, column, number, &mean),
                Value::Share(number) => sheet.write_number_with_format(row, column, number, &share),
                Value::Price(number) => sheet.write_number_with_format(row, column, number, &price),
                Value::Formula(ref text, ref result) => {
                    let formula = Formula::new(with_references(text, table, row + 1, tables, words));
                    sheet.write_formula_with_format(
                        row,
                        column,
                        formula.set_result(result.number().unwrap_or(0.0).to_string()),
                        &amount,
                    )
                }
                _ => sheet.write_string(
                    row,
                    column,
                    value.in_words(words).unwrap_or_default().chars().take(LONGEST_TEXT).collect::<String>(),
                ),
            }?;
        }
    }
    sheet.autofilter(0, 0, table.rows.len() as u32, table.columns.len() as u16 - 1).map(drop)
}
