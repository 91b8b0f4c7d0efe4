//! One file's sheets, held while the user checks and corrects how they are read.

use lf_core::records::DistrictRecords;
use lf_import::{Cause, Choices, Kind, Layout, Problem, Sheet};
use lf_wording::Catalogue;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::desk::tables;
use crate::{from_json, to_json};

#[wasm_bindgen]
pub struct Reader {
    words: Catalogue,
    sheets: Vec<Sheet>,
}

#[wasm_bindgen]
pub fn is_workbook(first_bytes: &[u8]) -> bool {
    lf_import::is_workbook(first_bytes)
}

/// Each way of opening answers with every sheet's name and guessed layout.
#[wasm_bindgen]
impl Reader {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &str, messages: String) -> Self {
        Self { words: Catalogue::new(language, messages), sheets: Vec::new() }
    }

    pub fn open_text(&mut self, bytes: &[u8]) -> Result<String, String> {
        self.open(Sheet::from_text(bytes).map(|sheet| vec![sheet]))
    }

    /// Takes what the workbook module read.
    pub fn open_workbook(&mut self, sheets: &str) -> Result<String, String> {
        self.open(Sheet::all_filled(from_json(sheets)?))
    }

    /// The records of one kind as a table to edit. With none, it has only its headings.
    pub fn open_records(&mut self, kind: &str, records: &str) -> Result<String, String> {
        let (kind, records): (Kind, DistrictRecords) = (from_json(kind)?, from_json(records)?);
        self.open(kind.sheet_of_district(&records, &self.words).map(|sheet| vec![sheet]))
    }

    pub fn guess_as(&self, sheet: usize, kind: &str) -> Result<String, String> {
        Ok(to_json(&Layout::guess_as(&self.sheets[sheet], from_json(kind)?)))
    }

    pub fn rows(&self, sheet: usize, first: usize, count: usize) -> String {
        to_json(&self.sheets[sheet].rows.iter().skip(first).take(count).collect::<Vec<_>>())
    }

    pub fn set_cell(&mut self, sheet: usize, row: usize, column: usize, text: String) {
        let rows = &mut self.sheets[sheet].rows;
        rows.resize(rows.len().max(row + 1), Vec::new());
        let cells = &mut rows[row];
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
    }

    pub fn read(&self, sheet: usize, layout: &str, choices: &str) -> Result<String, String> {
        let (sheet, words) = (&self.sheets[sheet], &self.words);
        let (layout, choices): (Layout, Choices) = (from_json(layout)?, from_json(choices)?);
        let mut answer = match lf_import::read(sheet, &layout, &choices) {
            Ok(reading) => json!({ "reading": {
                "tables": tables(&reading.district, words),
                "remarks": reading.remarks.iter().map(|remark| remark.in_words(words)).collect::<Vec<_>>(),
                "earlier_rounds": reading.earlier_rounds,
                "records": reading.district,
            } }),
            Err(problem) => json!({ "problem": {
                "text": problem.in_words(words),
                "row": problem.row(),
                "column": problem.column(),
                "is_unfinished": matches!(problem.cause, Cause::DistrictNeeded { .. } | Cause::NoRows),
            } }),
        };
        answer["districts"] = json!(lf_import::districts(sheet, &layout).unwrap_or_default());
        answer["rows"] = sheet.rows.len().into();
        Ok(to_json(&answer))
    }
}

impl Reader {
    fn open(&mut self, sheets: Result<Vec<Sheet>, Problem>) -> Result<String, String> {
        self.sheets = sheets.map_err(|problem| problem.in_words(&self.words))?;
        let summary = |sheet: &Sheet| {
            let layout = Layout::guess(sheet);
            json!({ "name": sheet.name, "is_complete": layout.is_complete(), "layout": layout })
        };
        Ok(to_json(&self.sheets.iter().map(summary).collect::<Vec<_>>()))
    }
}
