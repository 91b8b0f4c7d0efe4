//! The pieces of an exhibit. They are already in words; the page draws them and the command line prints them.
//! `www/scripts/analysis/types.ts` has the same types.

use lf_wording::{Catalogue, Cell, Table};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", content = "content", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Block {
    /// The answer, in a sentence or two. Only serious warnings come before it.
    Finding(String),
    Text(String),
    /// Something that limits what the results mean.
    Warning(String),
    /// Charts and maps that follow one another sit side by side where there is room.
    Chart(Chart),
    Map(Map),
    Table {
        title: String,
        table: Table,
    },
    /// Closed until the reader opens it.
    More {
        title: String,
        blocks: Vec<Block>,
    },
}

impl Block {
    /// The headings are these attributes of the message `columns`.
    pub(crate) fn table<Value: Into<Cell>>(
        words: &Catalogue,
        title: String,
        columns: &str,
        headings: &[&str],
        rows: impl IntoIterator<Item = Vec<Value>>,
    ) -> Self {
        let headings = headings.iter().map(|name| words.text(&format!("{columns}.{name}")).into()).collect();
        let rows = rows.into_iter().map(|row| row.into_iter().map(Value::into).collect()).collect();
        Self::Table { title, table: Table { headings, rows } }
    }
}

/// How an axis writes its values.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    /// A fraction, shown as a percentage.
    Share,
    Number,
    CalendarYear,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Axis {
    pub title: String,
    pub style: Style,
    pub is_logarithmic: bool,
    /// If there are any, the values 0, 1, 2 … stand for these.
    pub categories: Vec<String>,
    /// A value that the axis must reach, so that charts can share a scale.
    pub reaches: Option<f64>,
}

impl Axis {
    pub fn new(title: String, style: Style) -> Self {
        Self { title, style, is_logarithmic: false, categories: Vec::new(), reaches: None }
    }

    pub fn logarithmic(self) -> Self {
        Self { is_logarithmic: true, ..self }
    }

    pub fn reaching(self, value: f64) -> Self {
        Self { reaches: Some(value), ..self }
    }

    pub fn of_categories(title: String, categories: Vec<String>) -> Self {
        Self { categories, ..Self::new(title, Style::Number) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    Line,
    /// Only the band.
    Area,
    /// For what was observed or published.
    Dots,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Series {
    pub name: String,
    pub mark: Mark,
    /// Series have the colours and dashes of the strategies with these numbers.
    pub look: usize,
    pub points: Vec<Point>,
}

impl Series {
    pub fn line(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self { name, mark: Mark::Line, look, points: points.into_iter().collect() }
    }

    pub fn area(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self { mark: Mark::Area, ..Self::line(name, look, points) }
    }

    pub fn dots(name: String, look: usize, points: impl IntoIterator<Item = Point>) -> Self {
        Self { mark: Mark::Dots, ..Self::line(name, look, points) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Chart {
    pub title: String,
    pub across: Axis,
    pub up: Axis,
    pub series: Vec<Series>,
    /// A level to mark across the chart, and its label.
    pub threshold: Option<(f64, String)>,
}

impl Chart {
    pub fn new(title: String, across: Axis, up: Axis, series: Vec<Series>) -> Self {
        Self { title, across, up, series, threshold: None }
    }

    pub fn with_threshold(self, level: f64, label: String) -> Self {
        Self { threshold: Some((level, label)), ..self }
    }
}

/// Values on a grid, darker where they are higher. A grid of up to 9 by 9 has them written in.
#[derive(Clone, Debug, PartialEq, Serialize)]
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
