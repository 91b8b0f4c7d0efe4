//! The one description of a chart. The page draws it on a canvas or as SVG, and the command line lists its values.

use lf_wording::Numbers;
use serde::{Deserialize, Serialize};

/// How an axis writes its values.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    /// A fraction, shown as a percentage.
    Share,
    Number,
    CalendarYear,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Axis {
    pub title: String,
    pub style: Style,
    pub is_logarithmic: bool,
    /// It starts at 0, and gives small values more room.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_square_root: bool,
    /// If there are any, the values 0, 1, 2 … stand for these.
    pub categories: Vec<String>,
    /// A value that the axis must reach, so that charts can share a scale.
    pub reaches: Option<f64>,
    /// Its two ends, if they must not follow the values.
    #[serde(default, skip_serializing_if = "is_default")]
    pub fixed: Option<(f64, f64)>,
}

impl Axis {
    pub fn new(title: String, style: Style) -> Self {
        Self {
            title,
            style,
            is_logarithmic: false,
            is_square_root: false,
            categories: Vec::new(),
            reaches: None,
            fixed: None,
        }
    }

    pub fn logarithmic(self) -> Self {
        Self { is_logarithmic: true, ..self }
    }

    pub fn square_root(self) -> Self {
        Self { is_square_root: true, ..self }
    }

    pub fn reaching(self, value: f64) -> Self {
        Self { reaches: Some(value), ..self }
    }

    pub fn between(self, low: f64, high: f64) -> Self {
        Self { fixed: Some((low, high)), ..self }
    }

    pub fn category(&self, value: f64) -> Option<&str> {
        self.categories.get(value.round() as usize).map(String::as_str)
    }

    pub fn format(&self, value: f64, numbers: Numbers) -> String {
        match (self.category(value), self.style) {
            (Some(name), _) => name.into(),
            (None, Style::Share) if value < 0.0 => numbers.percent(value),
            (None, Style::Share) => numbers.small_percent(value),
            (None, Style::CalendarYear) => numbers.plain((100.0 * value).round() / 100.0),
            (None, Style::Number) => numbers.figure(value),
        }
    }

    pub fn of_categories(title: String, categories: Vec<String>) -> Self {
        Self { categories, ..Self::new(title, Style::Number) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub across: f64,
    pub up: f64,
    /// A band around a line, or a whisker on a dot.
    pub range: Option<(f64, f64)>,
}

impl Point {
    pub fn at(across: f64, up: f64) -> Self {
        Self { across, up, range: None }
    }

    pub fn within(self, lower: f64, upper: f64) -> Self {
        Self { range: Some((lower, upper)), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    Line,
    /// Only the band. Over categories, it is a bar for each.
    Area,
    /// For what was observed or published.
    Dots,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Series {
    pub name: String,
    pub mark: Mark,
    /// Series have the colours and dashes of the strategies with these numbers.
    pub look: usize,
    pub points: Vec<Point>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub emphasis: Emphasis,
    /// Its name is written beside its dots, and not in the legend.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_labelled: bool,
    /// A strategy's letter. With one, the line is labelled where it ends.
    #[serde(default, skip_serializing_if = "is_default")]
    pub letter: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Emphasis {
    /// It has no band, because several bands would blend into one.
    Faint,
    #[default]
    Normal,
    /// Bolder than the others, and drawn over them.
    Strong,
}

impl Series {
    /// A look for what a strategy is set against.
    pub const GREY: usize = 100;
    /// A look for the user's own setting.
    pub const BLACK: usize = 101;
    /// A look for surveys that failed. Its dots are diamonds.
    pub const RED: usize = 103;

    pub fn line(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self {
            name,
            mark: Mark::Line,
            look,
            points: points.into_iter().collect(),
            emphasis: Emphasis::Normal,
            is_labelled: false,
            letter: None,
        }
    }

    pub fn area(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self { mark: Mark::Area, ..Self::line(name, look, points) }
    }

    /// One for each category of the axis across.
    pub fn bars(name: String, look: usize, heights: impl IntoIterator<Item = f64>) -> Self {
        Self::area(name, look, (0_u32..).zip(heights).map(|(place, height)| Point::at(place.into(), height)))
    }

    pub fn labelled_dot(name: String, look: usize, point: Point) -> Self {
        Self { is_labelled: true, ..Self::dots(name, look, [point]) }
    }

    pub fn dots(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self { mark: Mark::Dots, ..Self::line(name, look, points) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chart {
    pub title: String,
    pub across: Axis,
    pub up: Axis,
    pub series: Vec<Series>,
    /// A level to mark across the chart, and its label.
    pub threshold: Option<(f64, String)>,
    /// A value across from which a goal holds, and its label. Whatever lies under the threshold is then shaded.
    #[serde(default, skip_serializing_if = "is_default")]
    pub goal: Option<(f64, String)>,
    /// The chart is shaded up to this value across, under this label.
    #[serde(default, skip_serializing_if = "is_default")]
    pub past: Option<(f64, String)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub events: Vec<EventRow>,
    /// Its bars lie on their sides, each under its category's name, which may then be long.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_sideways: bool,
}

/// A row of markers under a chart, such as one strategy's rounds of treatment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EventRow {
    pub label: String,
    pub look: usize,
    /// When each event comes, and how likely it is.
    pub events: Vec<(f64, f64)>,
}

impl Chart {
    pub fn new(title: String, across: Axis, up: Axis, series: Vec<Series>) -> Self {
        Self {
            title,
            across,
            up,
            series,
            threshold: None,
            goal: None,
            past: None,
            events: Vec::new(),
            is_sideways: false,
        }
    }

    /// A sideways bar for each of some named shares.
    pub fn of_shares(title: String, look: usize, shares: Vec<(String, f64)>) -> Self {
        let (names, shares): (Vec<String>, Vec<f64>) = shares.into_iter().unzip();
        let up = Axis::new(title.clone(), Style::Share).between(0.0, 1.0);
        let series = vec![Series::bars(String::new(), look, shares)];
        Self { is_sideways: true, ..Self::new(title, Axis::of_categories(String::new(), names), up, series) }
    }

    /// Shows the band of this strategy's line alone.
    pub fn emphasise(&mut self, strategy: usize) {
        for series in self.series.iter_mut().filter(|series| series.mark == Mark::Line) {
            series.emphasis = if series.look == strategy { Emphasis::Strong } else { Emphasis::Faint };
        }
    }

    pub fn has_bars(&self, series: &Series) -> bool {
        series.mark == Mark::Area && !self.across.categories.is_empty()
    }

    pub fn with_threshold(self, level: f64, label: String) -> Self {
        Self { threshold: Some((level, label)), ..self }
    }
}

/// Values on a grid, darker where they are higher. A grid of up to 9 by 9 has them written in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    pub title: String,
    pub across: Axis,
    pub up: Axis,
    /// What the shading means.
    pub shade: Axis,
    /// Evenly spaced and rising, as are `rows`.
    pub columns: Vec<f64>,
    pub rows: Vec<f64>,
    /// By row, then by column.
    pub values: Vec<Vec<f64>>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
