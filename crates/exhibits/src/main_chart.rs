//! The main chart: each strategy's median over the years, or its chance of success for each goal, with its rounds marked below.

use std::ops::RangeInclusive;
use std::sync::Arc;

use lf_core::parameter::PRE_TAS_ANTIGEN_THRESHOLD;
use lf_core::programme::{Measure, Run, THRESHOLD};
use lf_core::results::{self, Summary};
use lf_core::scenario::{Model, Named, ObservedSurvey, Strategy};
use lf_core::statistics::{Chance, Spread};
use lf_core::{Month, Scenario};
use lf_wording::{Catalogue, Cell, SimulatedPlace, Table, strategy_letter};

use crate::{Axis, Chart, EventRow, Point, Series, Style, say};

/// Unless the whole past is shown, the chart goes back to the latest survey if that is no older than this.
const MOST_RECENT_YEARS: Month = 10;
/// An older survey would squeeze the rest of the chart, and is not drawn.
const MOST_YEARS_BEFORE_START: Month = 30;
/// A look whose dots are dark and round.
const OTHER_TEST: usize = 4;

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
    /// The points take longer, and are added a few at a time.
    pub fn without_points(scenario: &Scenario, strategy: &Strategy, runs: &[&Run], measure: Measure) -> Self {
        let mut communities = vec![0_u32; scenario.end_month() as usize];
        // The rounds of earlier years come before the chart begins.
        for round in runs
            .iter()
            .flat_map(|run| &run.diary.rounds)
            .filter(|round| round.month >= 0 && round.share_treated > 0.0)
        {
            communities[round.month as usize] += 1;
        }
        let rounds = (0..)
            .zip(communities)
            .filter(|&(_, count)| count > 0)
            .map(|(month, count)| (month, f64::from(count) / runs.len() as f64));
        Self {
            summary: Summary::of(scenario, strategy, runs),
            measure,
            points: Vec::new(),
            rounds: rounds.collect(),
        }
    }
}

/// What the reader has chosen to see in the main chart.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ChartChoices {
    pub measure: Measure,
    /// The chance of success, in place of the measure.
    pub shows_chance: bool,
    /// All of the past. Otherwise the chart begins shortly before the present.
    pub is_whole_range: bool,
    /// The strategy whose band is shown.
    pub selected: usize,
}

/// One scenario's main chart, with its key and its values.
#[derive(Clone, Copy)]
pub struct MainChart<'a> {
    pub scenario: &'a Scenario,
    pub curves: &'a [Arc<Curve>],
    pub choices: ChartChoices,
    pub words: &'a Catalogue,
}

/// The level that programmes aim to get under, and the message that names it.
fn threshold(measure: Measure) -> Option<(f64, &'static str)> {
    match measure {
        Measure::MfPrevalence => Some((THRESHOLD, "chart-threshold")),
        Measure::AntigenPrevalence => Some((PRE_TAS_ANTIGEN_THRESHOLD.default, "chart-antigen-threshold")),
        _ => None,
    }
}

/// For [`Chart::goal`], on an axis of calendar years.
pub(crate) fn goal_mark(scenario: &Scenario, words: &Catalogue) -> (f64, String) {
    (scenario.goal_year().into(), say!(words, "chart-goal", year = scenario.goal_year().to_string()))
}

fn rounded_up(value: f64) -> f64 {
    const ENDS: [f64; 11] = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0];
    let power = 10_f64.powi(value.log10().floor() as i32);
    ENDS.into_iter().map(|end| end * power).find(|&end| end >= value - 1e-12).unwrap_or(value)
}

impl MainChart<'_> {
    /// A curve of an earlier measure stays until it is replaced.
    pub fn drawn_measure(self) -> Measure {
        self.curves.first().map_or(self.choices.measure, |curve| curve.measure)
    }

    fn year(self, month: Month) -> f64 {
        f64::from(self.scenario.start_year) + f64::from(month) / 12.0
    }

    /// Each survey that is drawn, with its month. Most pre-TAS test antigen, so a chart of mf has those too.
    fn surveys(self) -> impl Iterator<Item = (Month, ObservedSurvey)> {
        let is_shown = move |survey: &&ObservedSurvey| {
            !self.choices.shows_chance
                && [survey.measure(), Measure::MfPrevalence].contains(&self.drawn_measure())
        };
        let month =
            move |survey: &ObservedSurvey| 12 * (survey.year as Month - self.scenario.start_year as Month);
        let surveys =
            self.scenario.surveys.iter().filter(is_shown).map(move |survey| (month(survey), *survey));
        surveys.filter(|&(month, _)| month >= -12 * MOST_YEARS_BEFORE_START)
    }

    /// The months across the chart.
    pub fn months(self) -> RangeInclusive<Month> {
        let (end, surveyed) = (self.scenario.end_month(), || self.surveys().map(|(month, _)| month));
        let present = self.scenario.present_month().min(end - 12);
        let first = match self.choices {
            ChartChoices { shows_chance: true, .. } => present,
            ChartChoices { is_whole_range: true, .. } => {
                surveyed().map(|month| month - 12).fold(0, Month::min)
            }
            _ => {
                let recent = surveyed().filter(|&month| month > present - 12 * MOST_RECENT_YEARS).max();
                recent.map_or(present - 24, |month| (month - 12).min(present - 24)).max(0)
            }
        };
        first..=end
    }

    /// A round number at which the upright axis can end.
    pub fn top(self) -> f64 {
        if self.choices.shows_chance {
            return 1.0;
        }
        let (months, measure) = (self.months(), self.drawn_measure());
        let points = || {
            self.curves.iter().flat_map(|curve| &curve.points).filter(|point| months.contains(&point.month))
        };
        let surveyed =
            self.surveys().filter(|(month, _)| months.contains(month)).map(|(_, survey)| survey.prevalence);
        let highest_survey = 1.1 * surveyed.fold(1e-6, f64::max);
        let least = threshold(measure).map_or(0.0, |(level, _)| 2.0 * level).max(highest_survey);
        let top = points().map(|point| point.spread.upper).fold(least, f64::max);
        if measure.is_share() { rounded_up(top).min(1.0) } else { rounded_up(top) }
    }

    /// It names the model, unless that is TRANSFIL.
    pub fn title(self) -> String {
        let title = match (self.choices.measure, SimulatedPlace::of(self.scenario).mf_title) {
            _ if self.choices.shows_chance => say!(self.words, "measure-title.success"),
            (Measure::MfPrevalence, Some(title)) => say!(self.words, title),
            (measure, _) => say!(self.words, format!("measure-title.{}", measure.name())),
        };
        if self.scenario.model == Model::Transfil {
            return title;
        }
        say!(self.words, "in-place", place = self.scenario.model.title(), message = title)
    }

    /// What the lines, the band and the dots mean.
    pub fn key(self) -> String {
        let Self { scenario, choices, words, .. } = self;
        let mut key = match choices.shows_chance {
            true if scenario.model.is_deterministic() => words.text("chart-key-certain"),
            true => words.text(SimulatedPlace::of(scenario).chance_chart_key),
            false => words.chart_key(scenario, choices.measure),
        };
        if !scenario.model.is_deterministic() {
            let id = if choices.shows_chance { "chart-key-band.chance" } else { "chart-key-band" };
            key = key + " " + &say!(words, id, letter = strategy_letter(choices.selected));
        }
        let months = self.months();
        let drawn = self.survey_dots(&months);
        for dots in &drawn {
            let id =
                if dots.look == Series::BLACK { "chart-key-surveys" } else { "chart-key-surveys.antigen" };
            key = key + " " + &words.text(id);
        }
        if drawn.is_empty() && !scenario.surveys.is_empty() && !choices.shows_chance {
            key = key + " " + &words.text("chart-key-surveys-elsewhere");
        }
        key
    }

    fn line(
        self,
        index: usize,
        curve: &Curve,
        months: &RangeInclusive<Month>,
        every_months: Month,
    ) -> Series {
        let points: Vec<Point> = if self.choices.shows_chance {
            let years = curve.summary.success_by_year.iter().filter(|year| months.contains(&year.month));
            years
                .map(|year| {
                    Point::at(self.year(year.month), year.chance.estimate)
                        .within(year.chance.lower, year.chance.upper)
                })
                .collect()
        } else {
            let is_shown = |point: &&results::Point| {
                curve.measure == self.drawn_measure()
                    && months.contains(&point.month)
                    && point.month % every_months == 0
            };
            let point = |&results::Point { month, spread }: &results::Point| {
                Point::at(self.year(month), spread.median).within(spread.lower, spread.upper)
            };
            curve.points.iter().filter(is_shown).map(point).collect()
        };
        Series {
            letter: Some(strategy_letter(index)),
            ..Series::line(curve.summary.name.clone(), index, points)
        }
    }

    /// Those of the measure that is drawn, and those of the other test.
    fn survey_dots(self, months: &RangeInclusive<Month>) -> Vec<Series> {
        let dot = |(month, ObservedSurvey { prevalence, examined, .. }): (Month, ObservedSurvey)| {
            let point = Point::at(self.year(month), prevalence);
            let found = Chance::of((prevalence * f64::from(examined)).round() as usize, examined as usize);
            if examined == 0 { point } else { point.within(found.lower, found.upper) }
        };
        let series = |(is_of_measure, id, look): (bool, &str, usize)| {
            let shown = self.surveys().filter(|(month, survey)| {
                months.contains(month) && (survey.measure() == self.drawn_measure()) == is_of_measure
            });
            Some(Series::dots(self.words.text(id), look, shown.map(dot)))
                .filter(|dots| !dots.points.is_empty())
        };
        let kinds = [(true, "chart-surveys", Series::BLACK), (false, "chart-surveys.antigen", OTHER_TEST)];
        kinds.into_iter().filter_map(series).collect()
    }

    /// With a point at the start of each year, which is when success is judged. The upright axis ends at
    /// `top`, so that the page can hold it still while a slider moves.
    pub fn chart(self, top: f64) -> Chart {
        self.chart_with_points(top, 12)
    }

    /// With every point, which shows the fall at each round and the rise after it.
    pub fn chart_within_years(self, top: f64) -> Chart {
        self.chart_with_points(top, 1)
    }

    fn chart_with_points(self, top: f64, every_months: Month) -> Chart {
        let (months, measure, shows_chance) =
            (self.months(), self.drawn_measure(), self.choices.shows_chance);
        let style = if shows_chance || measure.is_share() { Style::Share } else { Style::Number };
        let up = Axis::new(String::new(), style).between(0.0, top);
        let mut chart = Chart::new(
            self.title(),
            Axis::new(String::new(), Style::CalendarYear)
                .between(self.year(*months.start()), self.year(*months.end())),
            if shows_chance { up } else { up.square_root() },
            Vec::new(),
        );
        for (index, curve) in self.curves.iter().enumerate() {
            chart.series.push(self.line(index, curve, &months, every_months));
            let rounds =
                curve.rounds.iter().filter(|(month, _)| (*months.start()..*months.end()).contains(month));
            let events = rounds.map(|&(month, share)| (self.year(month), share)).collect();
            chart.events.push(EventRow { label: strategy_letter(index), look: index, events });
        }
        chart.emphasise(self.choices.selected);
        chart.series.extend(self.survey_dots(&months));
        let present = self.scenario.present_month().min(*months.end());
        chart.past = (present > 0 && present > *months.start())
            .then(|| (self.year(present), self.words.text("chart-history")));
        chart.threshold =
            threshold(measure).filter(|_| !shows_chance).map(|(level, id)| (level, self.words.text(id)));
        chart.goal =
            (shows_chance || measure == Measure::MfPrevalence).then(|| goal_mark(self.scenario, self.words));
        chart
    }

    /// A curve's value and its range in that month, if it was measured.
    pub fn value(self, curve: &Curve, month: Month) -> Option<Cell> {
        let words = self.words;
        if self.choices.shows_chance {
            return curve
                .summary
                .success_by_year
                .iter()
                .find(|year| year.month == month)
                .map(|year| words.chance_cell(year.chance));
        }
        let Spread { median, lower, upper, .. } =
            curve.points.iter().find(|point| point.month == month)?.spread;
        let show = |value| {
            if curve.measure.is_share() { words.numbers.percent(value) } else { words.numbers.figure(value) }
        };
        Some(Cell {
            text: show(median),
            detail: say!(words, "interval", lower = show(lower), upper = show(upper)),
        })
    }

    /// The same values, at the start of each year.
    pub fn by_year(self) -> Table {
        let row = |month: Month| {
            let values = self.curves.iter().map(|curve| self.value(curve, month).unwrap_or_default());
            [self.scenario.year_of(month).to_string().into()].into_iter().chain(values).collect()
        };
        let names = self.curves.iter().map(|curve| curve.summary.name.clone());
        let first = if self.choices.shows_chance { *self.months().start() } else { 0 };
        Table {
            headings: [self.words.text("calendar.year")].into_iter().chain(names).map(Cell::from).collect(),
            rows: (first..=self.scenario.end_month()).step_by(12).map(row).collect(),
        }
    }
}
