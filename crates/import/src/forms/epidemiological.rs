//! The LF sheet of WHO's Epidemiological Data Reporting Form, from which ESPEN makes its site-level file.

use lf_workbook::UNCALCULATED;

use super::{Builder, cell, has_word};
use crate::Sheet;
use crate::columns::heading::SEARCHED_COLUMNS;
use crate::columns::matching::SEARCHED_ROWS;
use crate::columns::subject::{Subject, names_lf};
use crate::reading::rows::excerpt;

/// ESPEN's heading for each column, and the words that the form's own heading has. Of two that fit, the first is meant.
const COLUMNS: [(&str, &[&str]); 14] = [
    ("IU_NAME", &["administrati* implementation oeuvre implementacao"]),
    ("EU_NAME", &["evaluation avaliacao", "unit unite unidade"]),
    ("LocationName", &["name nom nome", "site local"]),
    ("SurveyYear", &["survey enquete inquerito", "year annee ano"]),
    ("Method_0", &["type tipo", "survey enquete inquerito"]),
    ("Method_2", &["diagnos*"]),
    ("Age group", &["age idade etari*"]),
    ("Examined", &["examin* tested testees"]),
    ("Positive", &["number nombre numero no", "positi*"]),
    ("Prevalence (%)", &["positi*"]),
    ("Latitude", &["latitude"]),
    ("Longitude", &["longitude"]),
    ("Estimated", &["target cible alvo", "sample echantillon amostra"]),
    ("Decision", &["decision decisao"]),
];
const DISTRICT: usize = 0;
const EVALUATION_UNIT: usize = 1;
const TEST: usize = 5;
const EXAMINED: usize = 7;
const PREVALENCE: usize = 9;

/// The place of each of [`COLUMNS`], if this is the form's row of headings.
fn places(cells: &[String]) -> Option<Vec<Option<usize>>> {
    let mut found = Vec::new();
    for (_, lists) in COLUMNS {
        let fits = |&place: &usize| {
            lists.iter().all(|list| has_word(&cells[place], list)) && !found.contains(&Some(place))
        };
        found.push((0..cells.len().min(SEARCHED_COLUMNS)).find(fits));
    }
    let is_forms_own = found[DISTRICT].is_some_and(|place| has_word(&cells[place], "name nom nome"));
    (is_forms_own && [EVALUATION_UNIT, TEST, EXAMINED].iter().all(|&column| found[column].is_some()))
        .then_some(found)
}

/// With the places of the sheets that were used.
pub fn table(sheets: &[Sheet]) -> Option<(Sheet, Vec<usize>)> {
    let is_of_lf = |sheet: &Sheet| {
        names_lf(&sheet.name)
            || Subject::named_in(&format!("{} {}", sheet.name, super::title(sheet))).is_none()
    };
    let (place, sheet, row, places) =
        sheets.iter().enumerate().filter(|(_, sheet)| is_of_lf(sheet)).find_map(|(place, sheet)| {
            sheet
                .rows
                .iter()
                .take(SEARCHED_ROWS)
                .enumerate()
                .find_map(|(row, cells)| Some((place, sheet, row, places(cells)?)))
        })?;
    let mut table = Builder::new("EPIRF", &COLUMNS.map(|(heading, _)| heading));
    for (index, cells) in sheet.rows.iter().enumerate().skip(row + 1) {
        let mut values: Vec<&str> = places.iter().map(|&place| cell(cells, place)).collect();
        // The form works the prevalence out from the counts.
        if values[PREVALENCE] == UNCALCULATED {
            values[PREVALENCE] = "";
        }
        let districts = values[DISTRICT].replace([';', '\n'], ",");
        values[DISTRICT] = if districts.is_empty() { values[EVALUATION_UNIT] } else { &districts };
        if values.iter().any(|value| !value.is_empty()) {
            table.push(sheet, index, &values);
        }
    }
    let Builder(mut table) = table;
    let unused = sheet.rows[row]
        .iter()
        .take(SEARCHED_COLUMNS)
        .enumerate()
        .filter(|(place, heading)| !heading.is_empty() && !places.contains(&Some(*place)));
    table.unused_columns = unused.map(|(_, heading)| excerpt(heading)).collect();
    table.separator = sheet.separator;
    Some((table, vec![place]))
}
