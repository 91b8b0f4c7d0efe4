//! Results as CSV files that a spreadsheet opens correctly in the reader's language.

use lf_core::results::{Ranking, Summary, Trajectory};
use lf_core::scenario::Named;
use lf_core::statistics::{Chance, Spread};
use lf_core::{Month, Results, Scenario};
use lf_wording::{Catalogue, OUTCOME_COLUMNS, OutcomeColumn, Table, spreadsheet_text};

use crate::{Block, Label, PlottedValue, Style, cautions, say};

/// Each field is already written for a CSV file.
type Row = Vec<String>;

fn text(text: &str) -> String {
    format!("\"{}\"", spreadsheet_text(text).replace('"', "\"\""))
}

fn number(value: f64, words: &Catalogue) -> String {
    words.numbers.plain((value * 1e6).round() / 1e6)
}

fn field(label: Label, words: &Catalogue) -> String {
    match label {
        Label::Text(name) => text(name),
        Label::Number(value) => number(value, words),
    }
}

fn warnings_in(blocks: &[Block]) -> Vec<String> {
    blocks
        .iter()
        .filter_map(|block| if let Block::Warning(text) = block { Some(text.clone()) } else { None })
        .collect()
}

/// Any warnings go in a last column, beside the first row of figures.
fn file(mut rows: Vec<Row>, warnings: Vec<String>, words: &Catalogue) -> String {
    if !warnings.is_empty() {
        let mut column = [say!(words, "csv-columns.warnings"), warnings.join(" ")].into_iter();
        rows.iter_mut().for_each(|row| row.push(text(&column.next().unwrap_or_default())));
    }
    // Spreadsheets that use a decimal comma expect semicolons between cells.
    let separator = if words.numbers.has_decimal_comma() { ";" } else { "," };
    let lines = rows.iter().map(|row| row.join(separator) + "\r\n");
    // Excel needs the byte-order mark to read accents.
    ["\u{feff}".to_owned()].into_iter().chain(lines).collect()
}

/// As [`results_csv`], with only the scenario's own warnings.
pub fn comparison_csv(
    scenario: &Scenario,
    summaries: &[Summary],
    reference: usize,
    words: &Catalogue,
) -> String {
    results_csv(scenario, summaries, reference, words.warnings(scenario), words)
}

/// One row for each strategy. Every chance is followed by the limits of its interval. The outcomes come first, then
/// the decision, with the differences from the strategy at `reference`, and then the table of stopping.
pub fn results_csv(
    scenario: &Scenario,
    summaries: &[Summary],
    reference: usize,
    cautions: Vec<String>,
    words: &Catalogue,
) -> String {
    let titles = words.comparison(scenario, &[]).headings;
    let mut headings = vec![text(&titles[0].text)];
    for ((_, column), title) in OUTCOME_COLUMNS.iter().zip(&titles[1..]) {
        headings.push(text(&title.text));
        if matches!(column, OutcomeColumn::Chance(_)) {
            let limits = ["csv-columns.interval-lower", "csv-columns.interval-upper"];
            headings.extend(limits.map(|id| text(&say!(words, id, column = &title.text))));
        }
    }
    let (decision, ranking) = (words.decision(scenario, summaries, None), Ranking::of(summaries));
    let [success, stop, cost] = [1, 2, 3].map(|column| &decision.headings[column].text);
    let about = |id: &str, column: &String| {
        say!(words, format!("csv-columns.{id}"), column = column, name = &summaries[reference].name)
    };
    let infection_left =
        say!(words, "column-infection-left", year = scenario.year_of(scenario.end_month()).to_string());
    headings.extend(
        [
            success,
            &about("interval-lower", success),
            &about("interval-upper", success),
            &about("difference", success),
            &about("difference", cost),
            &infection_left,
            stop,
            &words.text("csv-columns.goal-year"),
            &words.text("csv-columns.excluded"),
        ]
        .map(|heading| text(heading)),
    );
    headings.extend(stopping_headings(scenario, words));
    headings.push(text(&words.text("csv-columns.units")));
    let units = say!(words, "csv-units", people = scenario.costs.district_population);
    let row = |(index, summary): (usize, &Summary)| {
        let (chance, cost) = (ranking.chance(index), |summary: &Summary| summary.bill.total_cost().round());
        let decisive = [
            chance.estimate,
            chance.lower,
            chance.upper,
            chance.estimate - ranking.chance(reference).estimate,
            cost(summary) - cost(&summaries[reference]),
            summary.mf_prevalence_at_end,
        ];
        let values =
            OUTCOME_COLUMNS.iter().flat_map(|&(_, column)| column.values(summary)).chain(decisive.map(Some));
        let fields = values.map(|value| value.map_or_else(|| text(""), |value| number(value, words)));
        let last = [
            text(&decision.rows[index][2].text),
            scenario.goal_year().to_string(),
            text(&words.exclusion(summary).unwrap_or_default()),
        ];
        [text(&summary.name)]
            .into_iter()
            .chain(fields)
            .chain(last)
            .chain(stopping_fields(scenario, summary, words))
            .chain([text(&units)])
            .collect()
    };
    let rows = [headings].into_iter().chain(summaries.iter().enumerate().map(row));
    file(rows.collect(), cautions, words)
}

fn stopping_headings(scenario: &Scenario, words: &Catalogue) -> Row {
    let titles: Vec<String> =
        words.stopping_table(scenario, &[]).headings.into_iter().skip(1).map(|cell| cell.text).collect();
    let with_limits = |title: &String| {
        let limit = |id: &str| say!(words, id, column = title);
        [title.clone(), limit("csv-columns.interval-lower"), limit("csv-columns.interval-upper")]
    };
    titles.iter().flat_map(with_limits).map(|heading| text(&heading)).collect()
}

/// They are empty unless surveys stop the strategy. So is a year that lies beyond the run.
fn stopping_fields(scenario: &Scenario, summary: &Summary, words: &Catalogue) -> Row {
    let years_in = scenario.goal.stop_within_years.min(scenario.years) as usize - 1;
    let values = summary.stopping.as_ref().map(|stopping| {
        let with_limits = |chance: Option<&Chance>| {
            chance.map_or([None; 3], |chance| [chance.estimate, chance.lower, chance.upper].map(Some))
        };
        [
            [stopping.median_year, stopping.earliest_year, stopping.latest_year]
                .map(|year| year.map(f64::from)),
            with_limits(stopping.stopped_by_year.get(years_in)),
            with_limits(Some(&stopping.stopped_then_resurged)),
            with_limits(Some(&stopping.restarted)),
        ]
    });
    let values = values.unwrap_or_default().into_iter().flatten();
    values.map(|value| value.map_or_else(|| text(""), |value| number(value, words))).collect()
}

fn unit(is_share: bool, otherwise: &str, words: &Catalogue) -> String {
    text(&if is_share { words.text("csv-units.share") } else { otherwise.into() })
}

/// One row for each strategy, measure and recorded month, followed by the yearly chances.
pub fn curves_csv(scenario: &Scenario, results: &Results, words: &Catalogue) -> String {
    let headings = ["strategy", "year", "measure", "mean", "median", "lower", "upper", "units"];
    let mut rows: Vec<Row> =
        vec![headings.map(|name| text(&say!(words, format!("csv-columns.{name}")))).into()];
    let mut add = |strategy: &str,
                   month: Month,
                   measure: &str,
                   is_share: bool,
                   Spread { mean, median, lower, upper }: Spread| {
        let measure = words.text(measure);
        let year = number(f64::from(scenario.start_year) + f64::from(month) / 12.0, words);
        let values = [mean, median, lower, upper].map(|value| number(value, words));
        rows.push(
            [text(strategy), year, text(&measure)]
                .into_iter()
                .chain(values)
                .chain([unit(is_share, &measure, words)])
                .collect(),
        );
    };
    for trajectory in &results.trajectories {
        let measure = format!("measure-title.{}", trajectory.measure.name());
        trajectory.points.iter().for_each(|point| {
            add(&trajectory.strategy, point.month, &measure, trajectory.measure.is_share(), point.spread)
        });
    }
    for Trajectory { strategy, points, .. } in &results.worst_village {
        points
            .iter()
            .for_each(|point| add(strategy, point.month, "measure-title.worst-village", true, point.spread));
    }
    for Summary { name, passing, surveys, .. } in &results.strategies {
        for is_pre_tas in [true, false] {
            let id = format!("passing-{}", lf_wording::survey_in_force(*surveys, is_pre_tas));
            let years = passing.iter().filter_map(|year| Some((year.month, year.forecast(is_pre_tas)?)));
            years.for_each(|(month, spread)| add(name, month, &id, true, spread));
        }
    }
    // A chance is the mean of a yes or a no, so it has no percentiles.
    let under = results
        .strategies
        .iter()
        .map(|summary| (&summary.name, "measure-title.chance", &summary.under_by_year));
    let success = results
        .strategies
        .iter()
        .map(|summary| (&summary.name, "measure-title.success", &summary.success_by_year));
    for (name, measure, years) in under.chain(success) {
        for year in years {
            let filled = [
                text(name),
                scenario.year_of(year.month).to_string(),
                text(&words.text(measure)),
                number(year.chance.estimate, words),
            ];
            rows.push(filled.into_iter().chain([""; 3].map(text)).chain([unit(true, "", words)]).collect());
        }
    }
    file(rows, cautions(scenario, results, words), words)
}

/// Every value that an exhibit's charts and maps draw.
pub fn figures_csv(blocks: &[Block], words: &Catalogue) -> String {
    let headings = ["figure", "series", "across", "value", "from", "to", "units"]
        .map(|name| text(&words.text(&format!("csv-columns.{name}"))));
    let row = |PlottedValue { figure, series, across, up, range }: PlottedValue| {
        let (lower, upper) =
            range.map(|(lower, upper)| (number(lower, words), number(upper, words))).unwrap_or_default();
        vec![text(figure), field(series, words), field(across, words), number(up, words), lower, upper]
    };
    let rows_of = |block: &Block| {
        let axis = match block {
            Block::Chart(chart) => Some(&chart.up),
            Block::Map(map) => Some(&map.shade),
            _ => None,
        };
        let unit = axis.map_or_else(
            || unit(true, "", words),
            |axis| unit(axis.style == Style::Share, &axis.title, words),
        );
        block
            .plotted_values()
            .into_iter()
            .map(|value| [row(value), vec![unit.clone()]].concat())
            .collect::<Vec<_>>()
    };
    let rows = [headings.into()].into_iter().chain(blocks.iter().flat_map(rows_of));
    file(rows.collect(), warnings_in(blocks), words)
}

/// Rows of text and numbers, of which the first has the headings.
pub fn values_csv(rows: Vec<Vec<Label>>, words: &Catalogue) -> String {
    file(
        rows.into_iter().map(|row| row.into_iter().map(|label| field(label, words)).collect()).collect(),
        Vec::new(),
        words,
    )
}

/// An exhibit's sentences and tables as they are written, one under another.
pub fn tables_csv(blocks: &[Block], words: &Catalogue) -> String {
    let mut rows: Vec<Row> = Vec::new();
    for block in blocks {
        match block {
            Block::Finding(sentence)
            | Block::Warning(sentence)
            | Block::Heading(sentence)
            | Block::Text(sentence) => rows.push(vec![text(sentence)]),
            Block::Table { title, table } => rows.extend(titled_rows(title, table)),
            Block::PlanMap(map) => rows.extend(titled_rows(&map.title, &map.as_table())),
            _ => {}
        }
    }
    file(rows, Vec::new(), words)
}

/// Where a column's cells have details, such as intervals, those get the next column.
fn titled_rows(title: &str, table: &Table) -> Vec<Row> {
    let has_details = |column: usize| {
        table.rows.iter().any(|row| row.get(column).is_some_and(|cell| !cell.detail.is_empty()))
    };
    let mut rows = vec![Vec::new(), vec![text(title)]];
    for (place, cells) in [&table.headings].into_iter().chain(&table.rows).enumerate() {
        let mut row = Vec::new();
        for (column, cell) in cells.iter().enumerate() {
            row.push(text(&cell.text));
            row.extend(has_details(column).then(|| text(if place == 0 { "" } else { &cell.detail })));
        }
        rows.push(row);
    }
    rows
}
