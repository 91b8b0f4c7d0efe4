//! What each district of a sheet needs to know of the whole sheet. It is found once, so that reading takes time in
//! proportion to the file.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use lf_core::records::Test;
use lf_core::scenario::{Drug, Regimen};

use crate::Column;
use crate::columns::vocabulary;
use crate::reading::grid::Grid;
use crate::reading::rows::Row;
use crate::spelling::squash;

#[derive(Default)]
pub struct Lookups {
    test_captions: OnceCell<Vec<(usize, Test)>>,
    rows_by_unit: OnceCell<BTreeMap<String, Vec<usize>>>,
    drug_by_country: OnceCell<BTreeMap<String, Regimen>>,
    absent_for_negative: OnceCell<bool>,
}

impl Grid<'_> {
    /// The rows without figures that name a test.
    pub fn test_captions(&self) -> &[(usize, Test)] {
        let caption = |row: Row| {
            let text = row.lone_text().or(self.place(Column::Test).map(|_| row.text(Column::Test)))?;
            Some((row.index, vocabulary::test(text)?))
        };
        self.lookups.test_captions.get_or_init(|| self.captions().filter_map(caption).collect())
    }

    /// Where no result has another word for negative, "absent" is said of the worms and not of the person.
    pub fn says_absent_for_negative(&self) -> bool {
        let is_negative =
            |row: Row| vocabulary::outcome(row.text(Column::Result)) == Some(vocabulary::Outcome::Negative);
        *self.lookups.absent_for_negative.get_or_init(|| !self.below_headings().any(is_negative))
    }

    /// `unit` is squashed. `all` are the sheet's rows, here and below.
    pub fn rows_of_unit(&self, unit: &str, all: &[Row]) -> &[usize] {
        let by_unit = self.lookups.rows_by_unit.get_or_init(|| {
            let mut by_unit: BTreeMap<String, Vec<usize>> = BTreeMap::new();
            all.iter().for_each(|row| {
                by_unit.entry(squash(row.text(Column::EvaluationUnit))).or_default().push(row.index)
            });
            by_unit
        });
        by_unit.get(unit).map_or(&[], Vec::as_slice)
    }

    /// The first on record that is not IDA.
    pub fn drug_of_country(&self, country: &str, all: &[Row]) -> Option<Regimen> {
        let by_country = self.lookups.drug_by_country.get_or_init(|| {
            let mut by_country = BTreeMap::new();
            for row in all {
                let country = row.text(Column::Country);
                if !by_country.contains_key(country)
                    && let Some(drug) =
                        vocabulary::treatment(row.text(Column::Drug)).and_then(|given| given.regimen())
                    && !Drug::Named(drug).is_ida()
                {
                    by_country.insert(country.to_owned(), drug);
                }
            }
            by_country
        });
        by_country.get(country).copied()
    }
}
