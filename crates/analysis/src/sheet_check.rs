//! The user's check of what was read from a file, one sheet at a time, before any of it is used.

use lf_core::scenario::CoverageOf;
use lf_import::{Choices, Column, Kind, Layout, is_same_name};
use lf_wording::{Catalogue, say};

use crate::calls::{Fault, Preview, ReadSheet, SheetReading, SheetSummary};
use crate::{Delivery, Merge, RECORD_KINDS, row_count};

const ROWS_AT_FIRST: usize = 30;
const MOST_ROWS_ADDED: usize = 100;
/// Under a table that is being edited.
const BLANK_ROWS: usize = 4;
/// A wider sheet shows the columns in use first.
const MOST_COLUMNS_IN_ORDER: usize = 12;
const MOST_COLUMNS: usize = 64;

/// Something that the user does. After it, the sheet must be read again.
pub enum Change {
    Sheet(usize),
    Layout(Layout),
    HeadingRow(Option<usize>),
    /// A column of the sheet, and what it holds.
    Column(usize, Option<Column>),
    /// Text typed or pasted into a cell. Tabs and line breaks carry it on to the right and downwards.
    Cell {
        row: usize,
        column: usize,
        text: String,
    },
    /// Rows, columns and texts, as [`SheetCheck::corrected_cells`] once had them.
    Cells(Vec<(usize, usize, String)>),
    MoreRows,
    District(Option<String>),
    EarlierRounds(Option<f64>),
    /// As a percentage.
    EarlierCoverage(Option<f64>),
    EarlierUntil(Option<f64>),
}

#[derive(Clone, PartialEq)]
pub struct SheetCheck {
    pub sheets: Vec<SheetSummary>,
    /// The sheet is the records themselves, so it replaces them.
    pub is_edit: bool,
    pub sheet: usize,
    pub layout: Layout,
    pub choices: Choices,
    /// The latest, once there is one.
    pub reading: Option<SheetReading>,
    /// If the user is asked about rounds before an ESPEN file begins: how many the file counts, if it does.
    pub earlier_rounds: Option<Option<u32>>,
    /// The district last chosen. A district's surveys and its history come in separate files.
    pub usual_district: Option<String>,
    /// Records of later years are refused.
    pub latest_year: Option<i32>,
    /// Every cell of this sheet that has been typed over.
    pub corrected_cells: Vec<(usize, usize, String)>,
    used: Vec<usize>,
    edits: Vec<(usize, usize, String)>,
    /// How many rows are shown from the top, once the sheet's length is known.
    top_rows: Option<usize>,
    /// Rows further down, which are shown because they were at fault.
    faulty_rows: Vec<usize>,
}

/// A column's name in a spreadsheet.
pub fn column_letters(column: usize) -> String {
    let first = if column >= 26 { column_letters(column / 26 - 1) } else { String::new() };
    format!("{first}{}", char::from(b'A' + (column % 26) as u8))
}

impl SheetCheck {
    /// There is at least one sheet.
    pub fn new(sheets: Vec<SheetSummary>, is_edit: bool, usual_district: Option<String>) -> Self {
        let mut check = Self {
            layout: sheets[0].layout.clone(),
            sheets,
            is_edit,
            sheet: 0,
            choices: Choices::default(),
            reading: None,
            earlier_rounds: None,
            usual_district,
            latest_year: None,
            corrected_cells: Vec::new(),
            used: Vec::new(),
            edits: Vec::new(),
            top_rows: None,
            faulty_rows: Vec::new(),
        };
        // If no sheet is complete, the nearest is shown, so that the user can say what its columns hold.
        let nearest = (0..check.sheets.len()).rev().max_by_key(|&sheet| check.sheets[sheet].layout.promise());
        check.change(Change::Sheet(check.next_sheet().or(nearest).unwrap_or(0)));
        check
    }

    /// The first that can be read as it stands and has not been used.
    pub fn next_sheet(&self) -> Option<usize> {
        (0..self.sheets.len()).find(|&sheet| {
            self.sheets[sheet].layout.is_complete()
                && !self.used.contains(&sheet)
                && !self.is_of_other_district(sheet)
        })
    }

    /// Whether the sheet is named for one district, and the open one for another.
    fn is_of_other_district(&self, sheet: usize) -> bool {
        let [own, other] =
            [&self.layout, &self.sheets[sheet].layout].map(|layout| layout.given_for(Column::District));
        sheet != self.sheet
            && own
                .zip(other)
                .is_some_and(|(own, other)| own.source.is_some() && !is_same_name(&own.text, &other.text))
    }

    /// The columns whose value the user is asked to give, or to check, for the whole table.
    pub fn questions(&self) -> Vec<Column> {
        let layout = &self.layout;
        let is_of_eligible =
            self.preview().is_some_and(|preview| preview.records.coverage_of == Some(CoverageOf::Eligible));
        let is_asked = |&column: &Column| match column {
            Column::CoverageOf => is_of_eligible || layout.given_for(column).is_some(),
            _ if layout.columns.contains(&Some(column)) || !layout.kind.columns().contains(&column) => false,
            _ if layout.given_for(column).is_some() => true,
            Column::Test | Column::Year if layout.kind == Kind::Surveys => true,
            Column::SurveyKind => layout.has(Column::Result),
            _ => layout.missing().contains(&column) && column != Column::District,
        };
        let all = [
            Column::Disease,
            Column::District,
            Column::Year,
            Column::Drug,
            Column::Test,
            Column::SurveyKind,
            Column::CoverageOf,
        ];
        all.into_iter().filter(|column| !self.is_edit && is_asked(column)).collect()
    }

    pub fn is_any_used(&self) -> bool {
        !self.used.is_empty()
    }

    pub fn change(&mut self, change: Change) {
        let whole = |typed: Option<f64>| typed.map(|number| number.abs().min(9999.0).round() as u32);
        let top_rows = self.top_rows.unwrap_or(0);
        match change {
            Change::Sheet(sheet) => {
                (self.sheet, self.layout) = (sheet, self.sheets[sheet].layout.clone());
                (self.choices, self.earlier_rounds) = (Choices::default(), None);
                (self.top_rows, self.faulty_rows, self.corrected_cells) = (None, Vec::new(), Vec::new());
            }
            Change::Cells(cells) => self.edits.extend(cells),
            Change::Layout(layout) => self.layout = layout,
            Change::HeadingRow(row) => self.layout.heading_row = row,
            Change::Column(place, column) => self.layout.assign(place, column),
            Change::Cell { row, column, text } => {
                let (shown, width) = (self.shown_columns(), self.layout.columns.len());
                let first = shown.iter().position(|&each| each == column).unwrap_or(0);
                for (down, line) in text.split('\n').enumerate() {
                    let columns = shown[first..].iter().copied().chain(width..);
                    let cells = columns.zip(line.trim_end_matches('\r').split('\t'));
                    self.edits.extend(cells.map(|(column, text)| (row + down, column, text.into())));
                    if row < top_rows && down < ROWS_AT_FIRST {
                        self.top_rows = Some(top_rows.max(row + down + 1));
                    }
                }
            }
            Change::MoreRows => {
                let hidden =
                    self.reading.as_ref().map_or(0, |reading| reading.row_count.saturating_sub(top_rows));
                self.top_rows = Some(top_rows + hidden.clamp(BLANK_ROWS, MOST_ROWS_ADDED));
            }
            Change::District(key) => {
                (self.choices, self.earlier_rounds) = (Choices::default(), None);
                (self.choices.district, self.usual_district) = (key.clone(), key);
            }
            Change::EarlierRounds(typed) => self.choices.earlier_rounds = whole(typed),
            Change::EarlierCoverage(typed) => {
                self.choices.earlier_coverage = typed.map(|percent| percent.abs() / 100.0)
            }
            Change::EarlierUntil(typed) => self.choices.earlier_until = whole(typed).map(|year| year as i32),
        }
    }

    fn rows_at_first(&self) -> usize {
        self.layout.heading_row.unwrap_or(0) + ROWS_AT_FIRST
    }

    /// The call that reads the sheet as it now stands.
    pub fn request(&mut self) -> ReadSheet {
        self.corrected_cells.retain(|old| !self.edits.iter().any(|new| (new.0, new.1) == (old.0, old.1)));
        self.corrected_cells.extend(self.edits.iter().cloned());
        self.choices.latest_year = self.latest_year;
        ReadSheet {
            sheet: self.sheet,
            edits: std::mem::take(&mut self.edits),
            layout: self.layout.clone(),
            choices: self.choices.clone(),
            rows: (0..self.top_rows.unwrap_or(self.rows_at_first()))
                .chain(self.faulty_rows.clone())
                .collect(),
        }
    }

    /// Takes the answer to [`Self::request`]. Returns false if the sheet must be read again.
    pub fn receive(&mut self, mut reading: SheetReading) -> bool {
        let is_usual = |key: &String| reading.districts.iter().any(|district| district.key == *key);
        if self.choices.district.is_none() && self.usual_district.as_ref().is_some_and(is_usual) {
            self.choices.district = self.usual_district.clone();
            return false;
        }
        let with_blanks = reading.row_count + if self.is_edit { BLANK_ROWS } else { 0 };
        let top_rows = *self
            .top_rows
            .get_or_insert(with_blanks.min(self.layout.heading_row.unwrap_or(0) + ROWS_AT_FIRST));
        match &reading.outcome {
            Err(fault) => self.faulty_rows.extend(fault.row.filter(|row| !self.faulty_rows.contains(row))),
            Ok(preview)
                if preview
                    .earlier_rounds
                    .map_or(self.layout.kind == Kind::EspenUnits, |rounds| rounds > 0) =>
            {
                self.earlier_rounds.get_or_insert(preview.earlier_rounds);
            }
            Ok(_) => {}
        }
        reading.rows.retain(|(row, _)| *row < top_rows || self.faulty_rows.contains(row));
        self.reading = Some(reading);
        true
    }

    pub fn preview(&self) -> Option<&Preview> {
        self.reading.as_ref()?.outcome.as_ref().ok()
    }

    pub fn fault(&self) -> Option<&Fault> {
        self.reading.as_ref()?.outcome.as_ref().err()
    }

    /// ESPEN's files have some fifty columns, of which the few that matter come first.
    pub fn shown_columns(&self) -> Vec<usize> {
        let columns = &self.layout.columns;
        let comes_first = |&place: &usize| columns.len() <= MOST_COLUMNS_IN_ORDER || columns[place].is_some();
        let (first, rest): (Vec<usize>, Vec<usize>) = (0..columns.len()).partition(comes_first);
        first.into_iter().chain(rest).take(MOST_COLUMNS).collect()
    }

    /// What had to be assumed, and which of a workbook's sheets will not be read.
    pub fn remarks(&self, words: &Catalogue) -> Vec<String> {
        let mut remarks = self.preview().map(|preview| preview.remarks.clone()).unwrap_or_default();
        for (place, sheet) in self.sheets.iter().enumerate() {
            if !sheet.layout.is_complete()
                && !sheet.layout.is_replaced
                && place != self.sheet
                && !self.used.contains(&place)
            {
                remarks.push(sheet.layout.why_unread(&sheet.name, words));
            } else if self.is_of_other_district(place) {
                remarks.push(say!(words, "import-sheet-not-read.district", sheet = &sheet.name));
            }
        }
        remarks
    }

    /// The kind of the records that were read.
    pub fn kind_read(&self) -> Option<Kind> {
        let records = &self.preview()?.records;
        RECORD_KINDS.into_iter().find(|&kind| row_count(records, kind) > 0)
    }

    /// Hands over what was read, and counts the sheet as used.
    pub fn accept(&mut self, merge: Merge) -> Option<Delivery> {
        let (kind, records) = (self.kind_read()?, self.preview()?.records.clone());
        let districts = &self.reading.as_ref()?.districts;
        let chosen = districts
            .iter()
            .find(|district| districts.len() == 1 || Some(&district.key) == self.choices.district.as_ref());
        let place = chosen.map(|district| district.name.clone()).filter(|name| !name.is_empty());
        self.used.push(self.sheet);
        Some(Delivery { kind, records, place, merge })
    }
}
