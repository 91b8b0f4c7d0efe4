//! The main chart: each strategy's median and 90% band over the years, with its rounds marked below.

use std::sync::Arc;

use lf_core::programme::{Measure, THRESHOLD};
use lf_core::results::{self, Summary};
use lf_core::scenario::{Model, Named};
use lf_core::statistics::Spread;
use lf_core::{Month, Scenario};
use lf_wording::{Catalogue, Cell, Table, strategy_letter};

use crate::{Axis, Chart, Emphasis, EventRow, Point, Series, Style, say};

/// What one strategy's replicates show of one measure.
#[derive(Clone, PartialEq)]
pub struct Curve {
    pub summary: Summary,
    pub measure: Measure,
    pub points: Vec<results::Point>,
    /// Each month with a round, and the share of communities that had one.
    pub rounds: Vec<(Month, f64)>,
}

impl Curve {
    /// The median and the band in that month, if it was measured.
    pub fn in_words(&self, month: Month, words: &Catalogue) -> Option<Cell> {
        let Spread { median, lower, upper, .. } =
            self.points.iter().find(|point| point.month == month)?.spread;
        let show = |value| {
            if self.measure.is_share() { words.numbers.percent(value) } else { words.numbers.figure(value) }
        };
        Some(Cell {
            text: show(median),
            detail: say!(words, "interval", lower = show(lower), upper = show(upper)),
        })
    }
}

/// A round number a little above every band, at which the upright axis can end.
pub fn comparison_top(curves: &[Arc<Curve>]) -> f64 {
    const ENDS: [f64; 11] = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];
    let points = curves.iter().flat_map(|curve| &curve.points);
    let highest = points.map(|point| point.spread.upper).fold(1e-6, f64::max);
    let power = 10_f64.powi(highest.log10().floor() as i32);
    let top = ENDS.into_iter().map(|end| end * power).find(|&end| end >= highest).unwrap_or(highest);
    if curves.iter().all(|curve| curve.measure.is_share()) { top.min(1.0) } else { top }
}

/// It names the model, unless that is TRANSFIL.
pub fn comparison_title(scenario: &Scenario, measure: Measure, words: &Catalogue) -> String {
    let title = say!(words, format!("measure-title.{}", measure.name()));
    if scenario.model == Model::Transfil {
        return title;
    }
    say!(words, "in-place", place = scenario.model.title(), message = title)
}

/// The upright axis ends at `top`, so that the page can hold it still while a slider moves.
pub fn comparison_chart(
    scenario: &Scenario,
    curves: &[Arc<Curve>],
    selected: usize,
    top: f64,
    words: &Catalogue,
) -> Chart {
    let measure = curves.first().map(|curve| curve.measure).unwrap_or_default();
    let (end, year) =
        (scenario.end_month(), |month: Month| f64::from(scenario.start_year) + f64::from(month) / 12.0);
    let mut chart = Chart::new(
        comparison_title(scenario, measure, words),
        Axis::new(String::new(), Style::CalendarYear).between(year(0), year(end)),
        Axis::new(String::new(), if measure.is_share() { Style::Share } else { Style::Number })
            .between(0.0, top),
        Vec::new(),
    );
    for (index, curve) in curves.iter().enumerate() {
        // A curve of an earlier measure, or of a longer run, stays until it is replaced.
        let points = curve.points.iter().filter(|point| curve.measure == measure && point.month <= end);
        let points = points.map(|&results::Point { month, spread }| {
            Point::at(year(month), spread.median).within(spread.lower, spread.upper)
        });
        let emphasis = if index == selected { Emphasis::Strong } else { Emphasis::Faint };
        chart.series.push(Series { emphasis, ..Series::line(curve.summary.name.clone(), index, points) });
        let rounds = curve.rounds.iter().filter(|&&(month, _)| month < end);
        let events = rounds.map(|&(month, share)| (year(month), share)).collect();
        chart.events.push(EventRow { label: strategy_letter(index), look: index, events });
    }
    let present = scenario.present_month().min(end);
    chart.past = (present > 0).then(|| (year(present), say!(words, "chart-history")));
    chart.threshold = (measure == Measure::MfPrevalence).then(|| (THRESHOLD, say!(words, "chart-threshold")));
    chart
}

/// The same values, at the start of each year.
pub fn comparison_by_year(scenario: &Scenario, curves: &[Arc<Curve>], words: &Catalogue) -> Table {
    let row = |year: u32| {
        let cell = |curve: &Arc<Curve>| {
            let value = curve.in_words(12 * year as Month, words);
            value.map(|Cell { text, detail }| format!("{text} ({detail})")).unwrap_or_default()
        };
        [(scenario.start_year + year).to_string()]
            .into_iter()
            .chain(curves.iter().map(cell))
            .map(Cell::from)
            .collect()
    };
    let names = curves.iter().map(|curve| curve.summary.name.clone());
    Table {
        headings: [say!(words, "calendar.year")].into_iter().chain(names).map(Cell::from).collect(),
        rows: (0..=scenario.years).map(row).collect(),
    }
}
