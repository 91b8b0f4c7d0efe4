//! Answers the page's calls about a user's tables, inside a worker.

use lf_import::{Cause, Sheet, Table};
use lf_wording::Catalogue;

use crate::calls::*;

/// No file that is read starts so. Each workbook follows, after its length in four bytes.
const SEVERAL: &[u8] = b"\0lf-explorer:workbooks\0";

/// Several workbooks as one file for [`Open::File`], which takes it only if each of them is one of WHO's forms.
pub fn workbooks_together(workbooks: &[&[u8]]) -> Vec<u8> {
    workbooks
        .iter()
        .fold(SEVERAL.into(), |all, bytes| [&all, &(bytes.len() as u32).to_le_bytes()[..], bytes].concat())
}

/// A file's tables. An error is a sentence. The reader of workbooks is passed in because the page downloads it only when needed.
pub async fn tables_in(
    bytes: &[u8],
    read_workbook: &impl AsyncFn(&[u8]) -> Result<Vec<Sheet>, String>,
    words: &Catalogue,
) -> Result<Vec<Table>, String> {
    let in_words = |problem: lf_import::Problem| problem.in_words(words);
    let Some(mut rest) = bytes.strip_prefix(SEVERAL) else {
        let sheets = match lf_import::is_workbook(bytes) {
            true => read_workbook(bytes).await?,
            false => vec![Sheet::from_text(bytes).map_err(in_words)?],
        };
        return Table::all_in(sheets).map_err(in_words);
    };
    let (mut forms, damaged) = (Vec::<Table>::new(), || in_words(Cause::WorkbookDamaged.into()));
    while let Some((length, more)) = rest.split_first_chunk() {
        let workbook;
        (workbook, rest) = more.split_at_checked(u32::from_le_bytes(*length) as usize).ok_or_else(damaged)?;
        let mut tables = Table::all_in(read_workbook(workbook).await?).map_err(in_words)?;
        let form = tables.pop().filter(|table| table.sheet.form.is_some()).ok_or_else(damaged)?;
        if !forms.iter_mut().any(|earlier| earlier.join(&form)) {
            forms.push(form);
        }
    }
    if forms.is_empty() { Err(damaged()) } else { Ok(forms) }
}

pub fn summary(Table { sheet, layout, .. }: &Table, words: &Catalogue) -> SheetSummary {
    let name = match (sheet.name.as_str(), layout.is_replaced) {
        ("", true) => words.text("data-sheet-as-written"),
        ("", false) => words.text("data-sheet-rearranged"),
        (name, true) => format!("{name} ({})", words.text("data-sheet-as-written")),
        (name, false) => name.into(),
    };
    SheetSummary { name, layout: layout.clone() }
}

pub fn read_sheet(
    sheet: &mut Sheet,
    ReadSheet { edits, layout, choices, mut rows, .. }: ReadSheet,
    words: &Catalogue,
) -> SheetReading {
    for (row, column, text) in edits {
        sheet.rows.resize(sheet.rows.len().max(row + 1), Vec::new());
        let cells = &mut sheet.rows[row];
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
    }
    let outcome = match lf_import::read(sheet, &layout, &choices) {
        Ok(reading) => Ok(Preview {
            remarks: reading.remarks_in_words(words),
            earlier_rounds: reading.earlier_rounds,
            records: reading.district,
        }),
        Err(problem) => {
            rows.extend(problem.row());
            Err(Fault {
                text: problem.in_words(words),
                row: problem.row(),
                column: problem.column(),
                is_unfinished: matches!(problem.cause, Cause::DistrictNeeded { .. } | Cause::NoRows),
            })
        }
    };
    rows.sort_unstable();
    rows.dedup();
    SheetReading {
        row_count: sheet.rows.len(),
        rows: rows.into_iter().map(|row| (row, sheet.rows.get(row).cloned().unwrap_or_default())).collect(),
        districts: lf_import::districts(sheet, &layout).unwrap_or_default(),
        outcome,
    }
}
