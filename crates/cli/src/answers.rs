//! The options that answer what a file leaves open, as the page's check of a table does.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};

use lf_core::scenario::{CoverageOf, Named};
use lf_import::{Cause, Column, DRUG_NAMES, Kind, Layout, Problem, Table, is_same_name};
use lf_wording::{Catalogue, say};

use crate::input::{Failure, named};

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum HiddenRows {
    #[default]
    Use,
    LeaveOut,
}

#[derive(clap::Args, Default)]
pub struct Answers {
    /// Say what the column with this heading holds, such as examined or positive, or "ignore"
    #[arg(long, value_name = "HEADING=COLUMN", value_parser = heading_and_column)]
    column: Vec<(String, Option<Column>)>,
    /// Give a value for a column that a table lacks, such as year=2019 or survey_kind=tas1
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = column_and_value)]
    every_row: Vec<(Column, String)>,
    /// The drug, if a history does not name it
    #[arg(long, value_parser = DRUG_NAMES, ignore_case = true)]
    drug: Option<String>,
    /// The test, if a table of surveys does not name it
    #[arg(long, value_parser = ["mf", "antigen", "antibody"], ignore_case = true)]
    test: Option<String>,
    /// Whether the history's coverage is of everyone, or of those old enough for the drug [default: as the file says, or else total]
    #[arg(long, value_parser = named::<CoverageOf>())]
    pub coverage_of: Option<CoverageOf>,
    /// What to do with rows that a workbook hides
    #[arg(long, value_enum, default_value_t)]
    hidden_rows: HiddenRows,
    /// Read only this sheet, of any workbook that has it
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// The sheets and headings that some file had.
    #[arg(skip)]
    found: Mutex<BTreeSet<String>>,
}

fn column_names(kinds: &[Kind]) -> String {
    let all: BTreeSet<String> =
        kinds.iter().flat_map(|kind| kind.columns()).map(|column| column.name()).collect();
    Vec::from_iter(all).join(", ")
}

fn column_named(name: &str) -> Result<Column, String> {
    let mut all = Kind::ALL.iter().flat_map(|kind| kind.columns()).copied();
    all.find(|column| is_same_name(&column.name(), name))
        .ok_or_else(|| format!("the column must be one of {}", column_names(Kind::ALL)))
}

fn heading_and_column(typed: &str) -> Result<(String, Option<Column>), String> {
    let (heading, name) = typed.rsplit_once('=').ok_or("give a heading, =, and what its column holds")?;
    Ok((heading.into(), (name.trim() != "ignore").then(|| column_named(name)).transpose()?))
}

fn column_and_value(typed: &str) -> Result<(Column, String), String> {
    let (name, value) = typed.split_once('=').ok_or("give a column, =, and its value")?;
    Ok((column_named(name)?, value.into()))
}

impl Answers {
    fn found(&self) -> MutexGuard<'_, BTreeSet<String>> {
        self.found.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Keeps the sheets that were asked for, if the file has any of them.
    pub fn choose_sheets(&self, tables: &mut Vec<Table>) {
        let asked = |table: &Table| self.sheet.iter().find(|name| is_same_name(name, &table.sheet.name));
        self.found().extend(tables.iter().filter_map(asked).cloned());
        if tables.iter().any(|table| asked(table).is_some()) {
            tables.retain(|table| asked(table).is_some());
            let is_only_replaced = tables.iter().all(|table| table.layout.is_replaced);
            tables.iter_mut().for_each(|table| table.layout.is_replaced &= !is_only_replaced);
        }
    }

    fn applied(&self, table: &Table, mut layout: Layout) -> Layout {
        for (heading, column) in &self.column {
            let Some(place) = layout.place_of(&table.sheet, heading) else { continue };
            self.found().insert(heading.clone());
            if column.is_none_or(|column| layout.kind.columns().contains(&column)) {
                layout.assign(place, *column);
            }
        }
        let named = [
            (Column::Drug, self.drug.as_deref()),
            (Column::Test, self.test.as_deref()),
            (Column::CoverageOf, self.coverage_of.map(Named::name)),
        ];
        let given = self.every_row.iter().map(|(column, text)| (*column, Some(text.as_str()))).chain(named);
        given
            .filter_map(|(column, text)| Some((column, text?)))
            .for_each(|(column, text)| layout.give(column, text));
        layout.uses_hidden_rows = layout.uses_hidden_rows.map(|_| self.hidden_rows == HiddenRows::Use);
        layout
    }

    /// Gives the table the layout that the answers call for. It is of the `wanted` kind if it can be, or if it is nothing else.
    pub fn apply(&self, table: &mut Table, wanted: Option<Kind>) {
        let guess = self.applied(table, table.layout.clone());
        let is_settled =
            guess.kind.is_espen() || wanted.map_or(guess.is_complete(), |kind| kind == guess.kind);
        let kinds = wanted.map_or(vec![Kind::Surveys, Kind::History, Kind::Counts], |kind| vec![kind]);
        let mut others =
            kinds.into_iter().filter(|_| !is_settled).map(|kind| self.applied(table, table.guess_as(kind)));
        // One sheet may hold surveys and rounds side by side.
        let has_results = guess.missing().iter().all(|&column| column == Column::Drug);
        table.layout =
            others.find(|layout| layout.is_complete() || (wanted.is_some() && !has_results)).unwrap_or(guess);
    }

    /// An answer that no file had a use for was probably mistyped.
    pub fn refuse_unused(&self, words: &Catalogue) -> Result<(), Failure> {
        let mut names = self.column.iter().map(|(heading, _)| heading).chain(&self.sheet);
        let unused = names.find(|name| !self.found().contains(*name));
        unused
            .map_or(Ok(()), |name| Err(Failure::BadInput(say!(words, "import-option.unknown", name = name))))
    }
}

/// The options that would answer a problem.
pub fn hints(problem: &Problem, layout: &Layout, words: &Catalogue) -> Vec<String> {
    let missing = problem.cause.missing_columns();
    let is_asked = |column| missing.contains(&column);
    let is_from_title =
        matches!(problem.cause, Cause::OtherSubject { .. }) && layout.other_subject().is_some();
    let is_answered =
        !missing.is_empty() && missing.iter().all(|column| [Column::Drug, Column::Test].contains(column));
    let hints = [
        (is_asked(Column::Drug), "drug"),
        (is_asked(Column::Test), "test"),
        (is_asked(Column::Year), "year"),
        (is_from_title, "disease"),
        (problem.cause.is_question() && !is_answered, "column"),
    ];
    let hint = |(_, name): (bool, &str)| {
        say!(words, format!("import-option.{name}"), columns = column_names(&[layout.kind]))
    };
    hints.into_iter().filter(|(applies, _)| *applies).map(hint).collect()
}
