//! Outcomes over two inputs.

use lf_core::lymfasim::{Campaign, Outcomes, Runs};
use lf_core::programme::THRESHOLD;
use lf_core::statistics::Chance;

use super::sample::{Sample, yearly};
use crate::{Axis, Block, Chart, ExperimentContext, Map, Series, Style, say};

/// An input: its attribute of `lymfasim-axis`, and its values in percent.
pub type Side = (&'static str, &'static [u8]);

pub struct Grid<'a> {
    pub sample: Sample<'a>,
    across: Side,
    up: Side,
}

pub fn share(percent: u8) -> f64 {
    f64::from(percent) / 100.0
}

/// By row, then by column.
fn places(across: Side, up: Side) -> impl Iterator<Item = (u8, u8)> {
    up.1.iter().flat_map(move |&row| across.1.iter().map(move |&column| (column, row)))
}

impl<'a> Grid<'a> {
    pub async fn run(
        context: &ExperimentContext<'a>,
        across: Side,
        up: Side,
        campaign: impl Fn(f64, f64) -> Campaign,
    ) -> Self {
        let campaigns: Vec<_> =
            places(across, up).map(|(column, row)| campaign(share(column), share(row))).collect();
        Self { sample: Sample::run(context, &campaigns).await, across, up }
    }

    pub fn cells(&self) -> impl Iterator<Item = ((u8, u8), &Runs)> {
        places(self.across, self.up).zip(&self.sample.by_campaign)
    }

    pub fn at(&self, wanted: (u8, u8)) -> &Runs {
        self.cells().find(|(place, _)| *place == wanted).expect("the place is on the grid").1
    }

    pub fn highest(&self, outcome: fn(Outcomes) -> Chance) -> f64 {
        self.cells().map(|(_, runs)| outcome(runs.outcomes()).estimate).fold(0.0, f64::max)
    }

    /// `name` is an attribute of `lymfasim-map`.
    pub fn map(&self, name: &str, outcome: fn(Outcomes) -> Chance) -> Block {
        let axis =
            |name: &str| Axis::new(say!(self.sample.words, format!("lymfasim-axis.{name}")), Style::Share);
        let row = |cells: &[Runs]| cells.iter().map(|runs| outcome(runs.outcomes()).estimate).collect();
        Block::Map(Map {
            title: self.sample.sized(&format!("lymfasim-map.{name}")),
            across: axis(self.across.0),
            up: axis(self.up.0),
            shade: axis("runs").reaching(1.0),
            columns: self.across.1.iter().copied().map(share).collect(),
            rows: self.up.1.iter().copied().map(share).collect(),
            values: self.sample.by_campaign.chunks(self.across.1.len()).map(row).collect(),
        })
    }

    /// Mean mf prevalence over the years, at a few places.
    pub fn trajectories(&self, places: &[(u8, u8)], name: impl Fn((u8, u8)) -> String) -> Block {
        let words = self.sample.words;
        let line = |(look, &place)| {
            Series::line(
                name(place),
                look,
                yearly(self.at(place), |survey| survey.everyone().mf_prevalence()),
            )
        };
        let chart = Chart::new(
            self.sample.sized("lymfasim-trajectories"),
            self.sample.year_axis(),
            Axis::new(say!(words, "lymfasim-axis.mf"), Style::Share),
            places.iter().enumerate().map(line).collect(),
        );
        Block::Chart(chart.with_threshold(THRESHOLD, say!(words, "chart-threshold")))
    }

    /// The meaning of the outcomes, and how many runs decline late.
    pub fn key(&self) -> Block {
        let late = self.highest(|outcomes| outcomes.late_decline);
        let mut text = say!(self.sample.words, "lymfasim-outcomes");
        if late > 0.0 {
            text += " ";
            text +=
                &say!(self.sample.words, "lymfasim-late-declines", late = late, people = self.sample.people);
        }
        Block::Text(text)
    }

    /// The maps that the first screen leaves out, and why size matters.
    pub fn other_maps(&self) -> [Block; 3] {
        [
            self.map("non-elimination", |outcomes| outcomes.non_elimination),
            self.map("late-decline", |outcomes| outcomes.late_decline),
            Block::Text(self.sample.sized("lymfasim-size")),
        ]
    }
}
