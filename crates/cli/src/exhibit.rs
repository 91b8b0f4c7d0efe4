//! An exhibit without its drawings: sentences and tables for people, and every point for programs.

use lf_exhibits::{Axis, Block, Chart, Map, Style};
use lf_wording::{Catalogue, Cell, Table};

use crate::output::{self, Report, as_text, number};

/// A curve or a map is thinned to about this many values each way.
const MOST_SHOWN: usize = 11;

pub fn report(blocks: &[Block], words: &Catalogue) -> Report {
    let blocks_in_order = opened(blocks);
    let rows = blocks_in_order.iter().flat_map(|block| values(block)).collect();
    let mut report = Report::new(&blocks, &["figure", "series", "across", "up", "lower", "upper"], rows);
    report.blocks = blocks_in_order.iter().flat_map(|block| for_people(block, words)).collect();
    let warnings = blocks_in_order
        .iter()
        .filter_map(|block| if let Block::Warning(text) = block { Some(text.clone()) } else { None });
    report.notes = warnings.collect();
    report.leading_notes = blocks.iter().take_while(|block| matches!(block, Block::Warning(_))).count();
    report
}

/// With the contents of closed sections after their titles.
fn opened(blocks: &[Block]) -> Vec<&Block> {
    let mut all = Vec::new();
    for block in blocks {
        all.push(block);
        if let Block::More { blocks, .. } = block {
            all.extend(opened(blocks));
        }
    }
    all
}

/// A map's rows are its series.
fn values(block: &Block) -> Vec<Vec<String>> {
    let row = |figure: &str, series: String, across: String, up: f64, range: Option<(f64, f64)>| {
        let (lower, upper) = range.map(|(lower, upper)| (number(lower), number(upper))).unwrap_or_default();
        vec![as_text(figure), series, across, up.to_string(), lower, upper]
    };
    let mut rows = Vec::new();
    match block {
        Block::Chart(Chart { title, across, series, .. }) => {
            for (series, point) in
                series.iter().flat_map(|series| series.points.iter().map(move |point| (series, point)))
            {
                let place = category(across, point.across).map_or_else(|| number(point.across), as_text);
                rows.push(row(title, as_text(&series.name), place, point.up, point.range));
            }
        }
        Block::Map(map) => {
            for (level, values) in map.rows.iter().zip(&map.values) {
                let cells = map.columns.iter().zip(values);
                rows.extend(
                    cells.map(|(&across, &value)| {
                        row(&map.title, number(*level), number(across), value, None)
                    }),
                );
            }
        }
        _ => {}
    }
    rows
}

fn for_people(block: &Block, words: &Catalogue) -> Vec<output::Block> {
    let titled =
        |title: &String, table: Table| vec![output::Block::Text(title.clone()), output::Block::Table(table)];
    match block {
        Block::Finding(text) | Block::Text(text) | Block::More { title: text, .. } => {
            vec![output::Block::Text(text.clone())]
        }
        Block::Chart(chart) => {
            titled(&format!("{} ({})", chart.title, chart.up.title), chart_table(chart, words))
        }
        Block::Map(map) => titled(&format!("{} ({})", map.title, map.shade.title), map_table(map, words)),
        Block::Table { title, table } => titled(title, table.clone()),
        _ => Vec::new(),
    }
}

fn category(axis: &Axis, value: f64) -> Option<&str> {
    axis.categories.get(value.round() as usize).map(String::as_str)
}

fn written(axis: &Axis, value: f64, words: &Catalogue) -> Cell {
    Cell::from(match (category(axis, value), axis.style) {
        (Some(name), _) => name.into(),
        (None, Style::Share) => words.numbers.small_percent(value),
        (None, Style::CalendarYear) => words.numbers.plain((100.0 * value).round() / 100.0),
        (None, Style::Number) => words.numbers.figure(value),
    })
}

/// The first, the last and some between.
fn thinned(count: usize) -> impl Iterator<Item = usize> {
    let shown = count.min(if count > 2 * MOST_SHOWN { MOST_SHOWN } else { count });
    (0..shown).map(move |step| step * (count - 1) / (shown - 1).max(1))
}

/// Series that share all their places go side by side, and any other gets rows of its own.
fn chart_table(chart: &Chart, words: &Catalogue) -> Table {
    let mut places: Vec<f64> = Vec::new();
    let is_everywhere = |place: f64| {
        chart.series.iter().all(|series| series.points.iter().any(|point| point.across == place))
    };
    let shared: Vec<f64> = chart
        .series
        .iter()
        .take(1)
        .flat_map(|series| &series.points)
        .map(|point| point.across)
        .filter(|&place| {
            is_everywhere(place) && (chart.across.style != Style::CalendarYear || place.fract() == 0.0)
        })
        .collect();
    if shared.len() > MOST_SHOWN {
        places.extend(thinned(shared.len()).map(|index| shared[index]));
    } else {
        for series in &chart.series {
            places.extend(thinned(series.points.len()).map(|index| series.points[index].across));
        }
        places.sort_by(f64::total_cmp);
        places.dedup();
    }
    let row = |&place: &f64| {
        let cells = chart.series.iter().map(|series| {
            let point = series.points.iter().find(|point| point.across == place);
            point.map(|point| written(&chart.up, point.up, words)).unwrap_or_default()
        });
        [written(&chart.across, place, words)].into_iter().chain(cells).collect()
    };
    let names = chart.series.iter().map(|series| &series.name);
    let headings = [&chart.across.title].into_iter().chain(names).cloned().map(Cell::from).collect();
    Table { headings, rows: places.iter().map(row).collect() }
}

fn map_table(map: &Map, words: &Catalogue) -> Table {
    let columns = || thinned(map.columns.len());
    let row = |row: usize| {
        let cells = columns().map(|column| written(&map.shade, map.values[row][column], words));
        [written(&map.up, map.rows[row], words)].into_iter().chain(cells).collect()
    };
    let corner = Cell::from(format!("{} \\ {}", map.up.title, map.across.title));
    let headings =
        [corner].into_iter().chain(columns().map(|column| written(&map.across, map.columns[column], words)));
    let mut rows: Vec<Vec<Cell>> = thinned(map.rows.len()).map(row).collect();
    rows.reverse();
    Table { headings: headings.collect(), rows }
}
