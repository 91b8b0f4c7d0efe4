//! Small pieces of the country's sentences and tables.

use lf_core::scenario::Named;
use lf_exhibits::Block;
use lf_wording::{Catalogue, Cell, Table, say};

const MOST_NAMES_LISTED: usize = 20;

/// A table whose rows are about districts.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    pub title: String,
    pub table: Table,
    /// For each row, the place of its first district. A total has none.
    pub districts: Vec<Option<usize>>,
}

impl Listing {
    pub(crate) fn new(
        title: String,
        headings: Vec<String>,
        rows: impl Iterator<Item = (Option<usize>, Vec<Cell>)>,
    ) -> Self {
        let (districts, rows) = rows.unzip();
        let mut table = Table { headings: headings.into_iter().map(Cell::from).collect(), rows };
        drop_empty_columns(&mut table);
        Self { title, table, districts }
    }

    /// `None` if it has no rows.
    pub fn into_block(self) -> Option<Block> {
        (!self.table.rows.is_empty()).then_some(Block::Table { title: self.title, table: self.table })
    }
}

pub(crate) fn drop_empty_columns(table: &mut Table) {
    let is_empty = |cell: &Cell| cell.text.is_empty() || *cell == nothing();
    for column in (1..table.headings.len()).rev() {
        if !table.rows.is_empty() && table.rows.iter().all(|row| is_empty(&row[column])) {
            table.headings.remove(column);
            table.rows.iter_mut().for_each(|row| drop(row.remove(column)));
        }
    }
}

/// "A, B and C", cut short if there are many.
pub(crate) fn listed(mut names: Vec<String>, words: &Catalogue) -> String {
    if names.len() > MOST_NAMES_LISTED {
        let others = names.split_off(MOST_NAMES_LISTED - 1).len();
        names.push(say!(words, "country-others", count = others));
    }
    words.list(names)
}

pub(crate) fn nothing() -> Cell {
    "–".to_owned().into()
}

pub(crate) fn named(message: &str, choice: impl Named, words: &Catalogue) -> String {
    words.text(&format!("{message}.{}", choice.name()))
}

/// The attributes of these names, of one message.
pub(crate) fn headings(message: &str, names: &[&str], words: &Catalogue) -> Vec<String> {
    names.iter().map(|name| words.text(&format!("{message}.{name}"))).collect()
}

/// In full. Zero is left blank.
pub(crate) fn exact(value: f64, words: &Catalogue) -> Cell {
    if value == 0.0 { nothing() } else { words.numbers.grouped(value.round()).into() }
}

/// `None` lies beyond the year `last`.
pub(crate) fn year_or_after(year: Option<i32>, last: i32, words: &Catalogue) -> String {
    year.map_or_else(|| say!(words, "country-cell.after", year = last.to_string()), |year| year.to_string())
}

/// The median, with the range as its detail.
pub(crate) fn year_range([earliest, median, latest]: [Option<i32>; 3], last: i32, words: &Catalogue) -> Cell {
    let year = |year: Option<i32>| year_or_after(year, last, words);
    let detail = match earliest == latest {
        true => String::new(),
        false => say!(words, "year-range", lower = year(earliest), upper = year(latest)),
    };
    Cell { text: year(median), detail }
}
