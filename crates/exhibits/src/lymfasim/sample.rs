//! The runs behind an exercise, and the words that all three share.

use lf_core::lymfasim::published::{self, Compliance};
use lf_core::lymfasim::{
    BASELINE_YEAR, Campaign, LAST_YEAR, Parameters, Runs, Survey, run_campaigns_distributed,
};
use lf_wording::{Catalogue, Cell};

use super::{PEOPLE, RUNS};
use crate::{Axis, Block, ExperimentContext, Point, Style, say};

pub struct Sample<'a> {
    pub words: &'a Catalogue,
    /// The cap. Shares of runs depend on it, so it is shown beside them all.
    pub people: f64,
    pub by_campaign: Vec<Runs>,
}

impl<'a> Sample<'a> {
    pub async fn run(context: &ExperimentContext<'a>, campaigns: &[Campaign]) -> Self {
        let (people, runs) = (context.read(&PEOPLE), context.read(&RUNS) as u32);
        let parameters = Parameters::madagascar(people as u32);
        let by_campaign =
            run_campaigns_distributed(&parameters, campaigns, runs, context.seed, context.crew).await;
        Self { words: context.words, people, by_campaign }
    }

    /// A message that takes the size of the population, and nothing else.
    pub fn sized(&self, id: &str) -> String {
        say!(self.words, id, people = self.people, paper = published::POPULATION)
    }

    /// Each heading is an attribute of `lymfasim-column`.
    pub fn table(&self, title: &str, headings: &[&str], rows: impl Iterator<Item = Vec<Cell>>) -> Block {
        Block::table(self.words, self.sized(title), "lymfasim-column", headings, rows)
    }

    pub fn pair(&self, Compliance(adults, children): Compliance) -> String {
        say!(self.words, "lymfasim-pair", adults = adults, children = children)
    }

    pub fn year_axis(&self) -> Axis {
        Axis::new(say!(self.words, "lymfasim-axis.year"), Style::CalendarYear)
    }

    /// Every campaign starts from the same communities, so the first speaks for all.
    pub fn never_endemic(&self) -> Option<Block> {
        let share = self.by_campaign.first()?.outcomes().never_endemic.estimate;
        let warning = say!(self.words, "lymfasim-never-endemic", share = share, people = self.people);
        (share > 0.0).then_some(Block::Warning(warning))
    }

    /// The details, followed by what was run.
    pub fn more(&self, mut blocks: Vec<Block>) -> Block {
        let first = &self.by_campaign[0];
        let (runs, baseline) = (first.histories.len(), first.mf_prevalence(BASELINE_YEAR).mean);
        let method =
            say!(self.words, "lymfasim-method", runs = runs, people = self.people, baseline = baseline);
        blocks.push(Block::Text(method));
        Block::More { title: say!(self.words, "lymfasim-more"), blocks }
    }
}

/// A measure's mean in each year.
pub fn yearly(runs: &Runs, measure: fn(Survey) -> f64) -> impl Iterator<Item = Point> {
    (BASELINE_YEAR..=LAST_YEAR).map(move |year| Point::at(year.into(), runs.moments(year, measure).mean))
}
