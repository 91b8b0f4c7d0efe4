//! The columns by which strategies are compared. The table on the page, the command line's table,
//! the CSV file and the brief are all made from [`OUTCOME_COLUMNS`].

use lf_core::Scenario;
use lf_core::results::Summary;
use lf_core::statistics::Chance;

use crate::{Catalogue, Cell, Table};

#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum OutcomeColumn {
    /// `None` when the run is too short to tell.
    Chance(fn(&Summary) -> Option<Chance>),
    /// A small number, written to one decimal place.
    Mean(fn(&Summary) -> f64),
    Count(fn(&Summary) -> f64),
    Dollars(fn(&Summary) -> f64),
}

/// The catalogue has `column-{name}` as each one's heading, and its `.help` as an explanation.
pub const OUTCOME_COLUMNS: &[(&str, OutcomeColumn)] = &[
    ("under-after", OutcomeColumn::Chance(|summary| summary.under_after_last_round)),
    ("under-at-end", OutcomeColumn::Chance(|summary| Some(summary.under_at_end))),
    ("resurgence", OutcomeColumn::Chance(|summary| summary.can_tell().then_some(summary.resurgence))),
    ("rounds", OutcomeColumn::Mean(|summary| summary.bill.rounds)),
    ("treatments", OutcomeColumn::Count(|summary| summary.bill.treatments)),
    ("cost", OutcomeColumn::Dollars(|summary| summary.bill.total_cost())),
];

impl OutcomeColumn {
    /// For a spreadsheet. A chance has three: itself, and the limits of its interval.
    pub fn values(self, summary: &Summary) -> Vec<Option<f64>> {
        match self {
            Self::Chance(of) => of(summary)
                .map_or([None; 3], |chance| [chance.estimate, chance.lower, chance.upper].map(Some))
                .into(),
            Self::Mean(of) => vec![Some(of(summary))],
            Self::Count(of) | Self::Dollars(of) => vec![Some(of(summary).round())],
        }
    }
}

impl Catalogue {
    fn outcome_cell(&self, column: OutcomeColumn, summary: &Summary) -> Cell {
        match column {
            OutcomeColumn::Chance(of) => {
                of(summary).map_or_else(|| self.text("too-soon").into(), |chance| self.chance_cell(chance))
            }
            OutcomeColumn::Mean(of) => self.numbers.plain((of(summary) * 10.0).round() / 10.0).into(),
            OutcomeColumn::Count(of) => self.numbers.figure(of(summary)).into(),
            OutcomeColumn::Dollars(of) => self.money(of(summary)).into(),
        }
    }

    pub fn comparison(&self, scenario: &Scenario, summaries: &[Summary]) -> Table {
        let row = |summary: &Summary| {
            let cells = OUTCOME_COLUMNS.iter().map(|&(_, column)| self.outcome_cell(column, summary));
            [summary.name.clone().into()].into_iter().chain(cells).collect()
        };
        let names: Vec<&str> =
            ["strategy"].into_iter().chain(OUTCOME_COLUMNS.iter().map(|&(name, _)| name)).collect();
        let year = scenario.year_of(scenario.end_month()).to_string();
        Table {
            headings: self.headings(&names, &[("year", year.into())]),
            rows: summaries.iter().map(row).collect(),
        }
    }
}
