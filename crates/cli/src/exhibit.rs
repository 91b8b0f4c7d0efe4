//! An exhibit without its drawings: sentences and tables for people, and every point for programs.

use lf_exhibits::{
    Axis, Block, Chart, Label, MOST_TABULATED, PlottedValue, Style, thinned, usual_surveillance,
};
use lf_wording::{Catalogue, Cell, Table, spreadsheet_text};

use crate::output::{self, Report, number};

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

fn values(block: &Block) -> Vec<Vec<String>> {
    let label = |label: Label| match label {
        Label::Text(text) => spreadsheet_text(text),
        Label::Number(value) => number(value),
    };
    let row = |PlottedValue { figure, series, across, up, range }: PlottedValue| {
        let (lower, upper) = range.map(|(lower, upper)| (number(lower), number(upper))).unwrap_or_default();
        vec![spreadsheet_text(figure), label(series), label(across), up.to_string(), lower, upper]
    };
    block.plotted_values().into_iter().map(row).collect()
}

fn for_people(block: &Block, words: &Catalogue) -> Vec<output::Block> {
    let titled =
        |title: &String, table: Table| vec![output::Block::Text(title.clone()), output::Block::Table(table)];
    match block {
        Block::Finding(text) | Block::Text(text) | Block::Heading(text) | Block::More { title: text, .. } => {
            vec![output::Block::Text(text.clone())]
        }
        Block::Chart(chart) if chart.is_sideways => titled(&chart.title, chart_table(chart, words)),
        Block::Chart(chart) => {
            titled(&format!("{} ({})", chart.title, chart.up.title), chart_table(chart, words))
        }
        Block::Map(map) => titled(&format!("{} ({})", map.title, map.shade.title), map.as_table(words)),
        Block::Table { title, table } => titled(title, table.clone()),
        Block::Surveillance(outlook) => {
            usual_surveillance(outlook, words).iter().flat_map(|block| for_people(block, words)).collect()
        }
        _ => Vec::new(),
    }
}

fn written(axis: &Axis, value: f64, words: &Catalogue) -> Cell {
    axis.format(value, words.numbers).into()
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
    if shared.len() > MOST_TABULATED {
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
