//! Tells which test each row of surveys reports, so that mf and antigen are never mixed.

use lf_core::records::Test;

use crate::columns::vocabulary;
use crate::reading::grid::Grid;
use crate::reading::rows::Row;
use crate::reading::sites;
use crate::{Cause, Column, Problem, Remark};

/// A test is named in its column, on a row of its own above its results, or in the headings.
pub struct TestsUsed<'a> {
    in_headings: Vec<(Column, Test)>,
    /// Those not yet passed, the lowest first.
    captions: Vec<(Row<'a>, Test)>,
    current: Option<Test>,
    is_named: bool,
    /// Some row was taken to be mf for want of any word.
    pub assumed_mf: bool,
    /// Some row was taken to be antigen, being of a TAS or of serology.
    assumed_antigen: bool,
    /// The row last passed is of antibodies to Brugia.
    pub is_antibody: bool,
}

impl<'a> TestsUsed<'a> {
    pub fn new(grid: &'a Grid<'a>) -> Result<Self, Problem> {
        if grid.layout.given_for(Column::Test).is_some_and(|given| given.text.is_empty()) {
            return Err(Problem::lacking(&[Column::Test], grid.kind, grid.unused_columns()));
        }
        let in_headings: Vec<_> =
            [Column::Result, Column::Tally, Column::Positive, Column::Prevalence, Column::Examined]
                .into_iter()
                .filter_map(|column| Some((column, grid.qualifiers(column).test?)))
                .collect();
        let mut captions: Vec<_> =
            grid.test_captions().iter().map(|&(index, test)| (Row { grid, index }, test)).collect();
        captions.reverse();
        let named = in_headings.first().map(|&(_, test)| test);
        let is_named_antibody =
            in_headings.first().is_some_and(|&(column, _)| grid.qualifiers(column).is_antibody);
        let is_antibody = is_named_antibody
            || named.is_none()
                && grid
                    .layout
                    .given_for(Column::Test)
                    .is_some_and(|given| vocabulary::is_brugia_test(&given.text));
        let given = grid
            .layout
            .given_for(Column::Test)
            .map(|given| vocabulary::test_in_column(&given.text).ok_or(Cause::UnknownTest));
        let given = given.transpose()?;
        let current = grid.place(Column::Test).is_none().then(|| named.or(given).unwrap_or(Test::Mf));
        Ok(Self {
            in_headings,
            captions,
            current,
            is_named: named.or(given).is_some(),
            assumed_mf: false,
            assumed_antigen: false,
            is_antibody,
        })
    }

    /// Rows must come in their order in the sheet.
    pub fn pass(&mut self, row: Row) -> Result<(), Problem> {
        let own = if row.grid.place(Column::Test).is_some() { row.text(Column::Test) } else { "" };
        while let Some((caption, test)) = self.captions.pop_if(|(caption, _)| caption.index < row.index) {
            // "Antigen" heads a block, but "no antigen tests this year" does not.
            let is_title = caption.lone_text().is_none_or(|text| !text.contains(' '));
            if is_title {
                (self.current, self.is_named, self.is_antibody) = (Some(test), true, false);
            } else if own.is_empty() && self.current != Some(test) {
                return Err(Cause::OtherTestInNote.in_row(caption.index));
            }
        }
        if !own.is_empty() {
            self.is_antibody = vocabulary::is_brugia_test(own);
            let named =
                vocabulary::test_in_column(own).or(vocabulary::is_serology(own).then_some(Test::Antigen));
            self.assumed_antigen |= vocabulary::is_serology(own);
            let named = named.ok_or_else(|| row.problem(Column::Test, Cause::UnknownTest))?;
            (self.current, self.is_named) = (Some(named), true);
        }
        Ok(())
    }

    pub fn remarks(&self) -> impl Iterator<Item = Remark> + use<> {
        self.assumed_mf
            .then_some(Remark::NoTestColumn)
            .into_iter()
            .chain(self.assumed_antigen.then_some(Remark::AntigenAssumed))
    }

    /// The test of the row last passed, whose result is in the column `result`.
    pub fn of(&mut self, row: Row, result: Column) -> Result<Test, Problem> {
        let test = self.current.ok_or_else(|| row.problem(Column::Test, Cause::UnknownTest))?;
        if !self.is_named && sites::kind(row).is_tas() {
            self.assumed_antigen = true;
            return Ok(Test::Antigen);
        }
        self.assumed_mf |= !self.is_named;
        let conflicts = |&&(column, named): &&(Column, Test)| {
            (named != test || self.is_antibody != row.grid.qualifiers(column).is_antibody)
                && [Column::Examined, result].contains(&column)
        };
        match self.in_headings.iter().find(conflicts) {
            Some(&(column, _)) => Err(row.problem(column, Cause::OtherTestInHeading)),
            None => Ok(test),
        }
    }
}
