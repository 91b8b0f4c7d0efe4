//! A figure's values as a table and as a sentence, for those who cannot see it or want its numbers.

use lf_wording::{Catalogue, Cell, Table};

use crate::{Block, Chart, Map, Mark, Point, Series, say};

/// A long curve or a large map is thinned to this many values each way.
pub const MOST_TABULATED: usize = 11;

/// Of so many values, the places of the first, the last and some between.
pub fn thinned(count: usize) -> impl Iterator<Item = usize> {
    let shown = if count > 2 * MOST_TABULATED { MOST_TABULATED } else { count };
    (0..shown).map(move |step| step * (count - 1) / (shown - 1).max(1))
}

/// Every dot is kept, because each is something that was observed.
fn tabulated_points(series: &Series) -> Vec<Point> {
    match series.mark {
        Mark::Dots => series.points.clone(),
        Mark::Line | Mark::Area => thinned(series.points.len()).map(|place| series.points[place]).collect(),
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label<'a> {
    Text(&'a str),
    Number(f64),
}

/// One point of a chart or one cell of a map, whose rows count as its series.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlottedValue<'a> {
    pub figure: &'a str,
    pub series: Label<'a>,
    pub across: Label<'a>,
    pub up: f64,
    pub range: Option<(f64, f64)>,
}

impl Block {
    /// Every value that it draws, for a CSV file.
    pub fn plotted_values(&self) -> Vec<PlottedValue<'_>> {
        let mut values = Vec::new();
        let mut add = |figure, series, across, up, range| {
            values.push(PlottedValue { figure, series, across, up, range })
        };
        match self {
            Self::Chart(chart) => {
                for series in &chart.series {
                    for point in &series.points {
                        let across = chart
                            .across
                            .category(point.across)
                            .map_or(Label::Number(point.across), Label::Text);
                        add(&chart.title, Label::Text(&series.name), across, point.up, point.range);
                    }
                }
            }
            Self::Map(map) => {
                for (&level, row) in map.rows.iter().zip(&map.values) {
                    for (&across, &value) in map.columns.iter().zip(row) {
                        add(&map.title, Label::Number(level), Label::Number(across), value, None);
                    }
                }
            }
            Self::PlanMap(map) => {
                let places =
                    map.rows.iter().flat_map(|level| map.columns.iter().map(move |across| (level, across)));
                for ((level, across), chance) in
                    places.zip(&map.tiles).filter_map(|(place, tile)| Some((place, tile.chance?)))
                {
                    add(&map.title, Label::Text(level), Label::Text(across), chance, None);
                }
            }
            _ => {}
        }
        values
    }
}

impl Chart {
    pub fn as_table(&self, words: &Catalogue) -> Table {
        let height = |value: f64| self.up.format(value, words.numbers);
        let mut rows = Vec::new();
        for series in &self.series {
            for Point { across, up, range } in tabulated_points(series) {
                let range = range.filter(|(lower, upper)| lower < upper);
                let detail = range.map(|(lower, upper)| {
                    say!(words, "interval", lower = height(lower), upper = height(upper))
                });
                rows.push(vec![
                    series.name.clone().into(),
                    self.across.format(across, words.numbers).into(),
                    Cell { text: height(up), detail: detail.unwrap_or_default() },
                ]);
            }
        }
        let up = if self.up.title.is_empty() { &self.title } else { &self.up.title };
        let headings = [say!(words, "figure-series"), self.across.title.clone(), up.clone()];
        Table { headings: headings.map(Cell::from).into(), rows }
    }

    /// Its text alternative.
    pub fn in_words(&self, words: &Catalogue) -> String {
        let titles = [&self.title, &self.up.title, &self.across.title];
        let mut parts: Vec<String> = titles.into_iter().filter(|title| !title.is_empty()).cloned().collect();
        for series in &self.series {
            let value = |place: usize| {
                let Point { across, up, .. } = series.points[place];
                format!(
                    "{}: {}",
                    self.across.format(across, words.numbers),
                    self.up.format(up, words.numbers)
                )
            };
            let values: Vec<String> = thinned(series.points.len()).map(value).collect();
            parts.push(format!("{} ({})", series.name, values.join("; ")));
        }
        parts.join(". ")
    }
}

impl Map {
    /// The highest row comes first, as it does in the drawing.
    pub fn as_table(&self, words: &Catalogue) -> Table {
        let columns = || thinned(self.columns.len());
        let row = |row: usize| {
            let cells = columns().map(|column| self.shade.format(self.values[row][column], words.numbers));
            [self.up.format(self.rows[row], words.numbers)].into_iter().chain(cells).map(Cell::from).collect()
        };
        let corner = format!("{} \\ {}", self.up.title, self.across.title);
        let levels = columns().map(|column| self.across.format(self.columns[column], words.numbers));
        let mut rows: Vec<Vec<Cell>> = thinned(self.rows.len()).map(row).collect();
        rows.reverse();
        Table { headings: [corner].into_iter().chain(levels).map(Cell::from).collect(), rows }
    }

    /// The value that has the darkest shade.
    pub fn highest(&self) -> f64 {
        let highest = self.values.iter().flatten().copied().fold(self.shade.reaches.unwrap_or(0.0), f64::max);
        if highest > 0.0 { highest } else { 1.0 }
    }
}
