//! Tells which test each row of surveys reports, so that mf and antigen are never mixed.

use lf_core::records::Test;

use crate::rows::{Grid, Row};
use crate::{Cause, Column, Problem, vocabulary};

/// A test is named in its column, on a row of its own above its results, or in the headings.
pub struct TestsUsed<'a> {
    in_headings: Vec<(Column, Test)>,
    /// Those not yet passed, the lowest first.
    captions: Vec<(Row<'a>, Test)>,
    current: Option<Test>,
    is_named: bool,
    /// Some row was taken to be mf for want of any word.
    pub was_assumed: bool,
}

impl<'a> TestsUsed<'a> {
    pub fn new(grid: &'a Grid<'a>) -> Self {
        let in_headings: Vec<_> = [Column::Positive, Column::Prevalence, Column::Examined]
            .into_iter()
            .filter_map(|column| Some((column, vocabulary::test(&grid.heading(column))?)))
            .collect();
        let caption =
            |row: Row<'a>| Some((row, vocabulary::test(row.lone_text().unwrap_or(row.text(Column::Test)))?));
        let mut captions: Vec<_> = grid.captions().filter_map(caption).collect();
        captions.reverse();
        let named = in_headings.first().map(|&(_, test)| test);
        let current = (!grid.has(Column::Test)).then(|| named.unwrap_or(Test::Mf));
        Self { in_headings, captions, current, is_named: named.is_some(), was_assumed: false }
    }

    /// Rows must come in their order in the sheet.
    pub fn pass(&mut self, row: Row) -> Result<(), Problem> {
        let own = row.text(Column::Test);
        while let Some((caption, test)) = self.captions.pop_if(|(caption, _)| caption.index < row.index) {
            // "Antigen" heads a block, but "no antigen tests this year" does not.
            let is_title = caption.lone_text().is_none_or(|text| !text.contains(' '));
            if is_title {
                (self.current, self.is_named) = (Some(test), true);
            } else if own.is_empty() && self.current != Some(test) {
                return Err(Cause::OtherTestInNote.in_row(caption.index));
            }
        }
        if !own.is_empty() {
            let named = vocabulary::test(own).ok_or_else(|| row.problem(Column::Test, Cause::UnknownTest))?;
            (self.current, self.is_named) = (Some(named), true);
        }
        Ok(())
    }

    /// The test of the row last passed, whose result is in the column `result`.
    pub fn of(&mut self, row: Row, result: Column) -> Result<Test, Problem> {
        let test = self.current.ok_or_else(|| row.problem(Column::Test, Cause::UnknownTest))?;
        self.was_assumed |= !self.is_named;
        let conflicts = |&&(column, named): &&(Column, Test)| {
            named != test && [Column::Examined, result].contains(&column)
        };
        match self.in_headings.iter().find(conflicts) {
            Some(&(column, _)) => Err(row.problem(column, Cause::OtherTestInHeading)),
            None => Ok(test),
        }
    }
}
