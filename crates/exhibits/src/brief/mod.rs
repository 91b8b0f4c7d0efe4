//! The printable brief: what a meeting needs, with nothing left to the screen.

mod assumptions;

use lf_core::results::{Ranking, Summary};
use lf_core::{Results, Scenario};
use lf_wording::{Catalogue, Table, strategy_letter};

pub use assumptions::Section;

use crate::say;

/// In the order in which it is read. The main chart goes between the finding and the tables.
#[non_exhaustive]
pub struct Brief {
    pub warnings: Vec<String>,
    pub finding: String,
    pub tables: Vec<Table>,
    /// Explains the tables and their headings.
    pub caption: String,
    /// For a district, the chances of passing each survey, with a caption for each table.
    pub passing: Vec<(String, Table)>,
    pub notes: Vec<String>,
    pub assumptions: Vec<Section>,
}

impl Brief {
    /// Differences are from the strategy at `reference`.
    pub fn of(scenario: &Scenario, results: &Results, reference: usize, words: &Catalogue) -> Self {
        let summaries = &results.strategies;
        let with_letters = |mut table: Table| {
            for name in table.rows.iter_mut().map(|row| &mut row[0].text) {
                let index = summaries.iter().position(|summary| summary.name == *name).unwrap_or(0);
                *name = lettered(index, name);
            }
            (!table.rows.is_empty()).then_some(table)
        };
        let tables = [
            words.decision(scenario, summaries, Some(reference)),
            words.comparison(scenario, summaries),
            words.stopping_table(scenario, summaries),
        ];
        let tables: Vec<Table> = tables.into_iter().filter_map(with_letters).collect();
        let mut caption = vec![words.comparison_caption(scenario, scenario.replicates as usize)];
        for heading in tables.iter().flat_map(|table| &table.headings).filter(|cell| !cell.detail.is_empty())
        {
            let explained = say!(words, "brief-value", label = &heading.text, value = &heading.detail);
            caption.extend((!caption.contains(&explained)).then_some(explained));
        }
        let passing = |is_pre_tas: bool| {
            let table = with_letters(words.passing_table(scenario, summaries, is_pre_tas))?;
            Some((words.passing_caption(scenario, is_pre_tas), table))
        };
        let remarks = results.notes.iter().filter(|note| !note.is_warning());
        Self {
            warnings: words.warnings(scenario),
            finding: words.finding(scenario, summaries),
            caption: caption.join(" "),
            passing: [true, false].into_iter().filter_map(passing).collect(),
            notes: words.notes(remarks),
            assumptions: assumptions::sections(scenario, results, words),
            tables,
        }
    }

    /// A short brief gives its assumptions a page of their own. A long one must run on to fit two pages.
    pub fn is_long(&self) -> bool {
        let rows: usize = self.tables.iter().map(|table| table.rows.len()).sum();
        rows > 8 || self.warnings.len() + self.notes.len() > 3
    }
}

/// The strategy that the finding puts first, spelt out. Where the rules call for no rounds, they decide.
pub(crate) fn proposal(scenario: &Scenario, summaries: &[Summary], words: &Catalogue) -> String {
    let ranking = Ranking::of(summaries);
    if scenario.standing.is_some_and(|standing| !standing.stage.needs_treatment()) {
        return say!(words, "brief-proposal.by-rules");
    } else if ranking.order().is_empty() || ranking.none_is_likely() {
        return say!(words, "brief-proposal.none");
    }
    let leaders = ranking.leaders();
    let chosen = ranking.cheapest(&leaders).unwrap_or(leaders[0]);
    let strategy = &scenario.strategies[chosen];
    let id = if leaders.len() > 1 { "brief-proposal.among-leaders" } else { "brief-proposal" };
    let lead = say!(words, id, letter = strategy_letter(chosen));
    [lead].into_iter().chain(assumptions::plan(scenario, strategy, words)).collect::<Vec<_>>().join(" ")
}

/// A strategy's name after its letter, for where there is no coloured badge.
pub fn lettered(index: usize, name: &str) -> String {
    format!("{}: {name}", strategy_letter(index))
}
