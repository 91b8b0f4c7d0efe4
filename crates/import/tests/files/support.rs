//! Samples, all with invented places and figures, and short ways to read them.

use lf_import::{Choices, Layout, Problem, Reading, Sheet, Table, history_csv, read, surveys_csv};
use lf_wording::Catalogue;

pub const SURVEYS: &str = "year,test,age_from,age_to,examined,positive,blood_ul
2004,mf,5,9,1281,23,60
2004,mf,60,100,206,58,60
2004,antigen,,,90,48,
";

pub const HISTORY: &str = "year,drug,coverage_percent,net_use_percent
2004,IA,69.6,25
2005,,0,25
2006,DA,80,
";

pub const COUNTS: &str = "year,age,mf_count,blood_ul\n2004,31,0,60\n2004,8.5,1200,60\n2004,,3,60\n";

pub const UNITS: &str = include_str!("espen-units.csv");
pub const SITES: &str = include_str!("espen-sites.csv");

pub fn try_sheet(sheet: &Sheet, choices: &Choices) -> Result<Reading, Problem> {
    read(sheet, &Layout::guess(sheet), choices)
}

pub fn try_text(text: impl AsRef<[u8]>, choices: &Choices) -> Result<Reading, Problem> {
    try_sheet(&Sheet::from_text(text.as_ref())?, choices)
}

#[track_caller]
pub fn reading(text: impl AsRef<[u8]>) -> Reading {
    let text = text.as_ref();
    match try_text(text, &Choices::default()) {
        Ok(reading) => reading,
        Err(problem) => panic!("{problem:?} in\n{}", String::from_utf8_lossy(text)),
    }
}

#[track_caller]
pub fn refusal(text: &str) -> String {
    try_text(text, &Choices::default()).unwrap_err().in_words(&Catalogue::english())
}

/// The surveys or the history as CSV rows, parted by spaces.
pub fn rows(Reading { records, .. }: &Reading) -> String {
    let csv = if records.history.is_empty() {
        surveys_csv(&records.surveys)
    } else {
        history_csv(&records.history)
    };
    csv.lines().skip(1).collect::<Vec<_>>().join(" ")
}

pub fn in_district(name: &str) -> Choices {
    let mut choices = Choices::default();
    choices.district = Some(name.into());
    choices
}

/// Each sheet's cells are parted by semicolons.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<Sheet> {
    let rows = |text: &str| {
        text.lines().map(|line| line.split(';').map(|cell| cell.trim().into()).collect()).collect()
    };
    sheets.iter().map(|(name, text)| Sheet::new((*name).into(), rows(text))).collect()
}

/// The rows of the table that would be read first, or why it cannot be read. Then the remarks.
pub fn outcome(sheets: Vec<Sheet>, district: &str) -> String {
    let words = Catalogue::english();
    let table = Table::all_in(sheets)
        .map(|tables| tables.into_iter().rev().max_by_key(|table| table.layout.promise()).unwrap());
    match table.and_then(|table| read(&table.sheet, &table.layout, &in_district(district))) {
        Ok(reading) => format!("{} | {}", rows(&reading), reading.remarks_in_words(&words).join(" ")),
        Err(problem) => problem.in_words(&words),
    }
}
