//! Results as CSV files that a spreadsheet opens correctly in the reader's language.

use lf_core::results::Summary;
use lf_core::scenario::Named;
use lf_core::statistics::Spread;
use lf_core::{Month, Results, Scenario};
use lf_wording::{Catalogue, OUTCOME_COLUMNS, OutcomeColumn, spreadsheet_text};

use crate::say;

/// Each field is already written for a CSV file.
type Row = Vec<String>;

fn text(text: &str) -> String {
    format!("\"{}\"", spreadsheet_text(text).replace('"', "\"\""))
}

fn number(value: f64, words: &Catalogue) -> String {
    words.numbers.plain((value * 1e6).round() / 1e6)
}

/// Any warnings go in a last column, beside the first row of figures.
fn file(mut rows: Vec<Row>, scenario: &Scenario, words: &Catalogue) -> String {
    let warnings: Vec<String> = scenario.warnings.iter().map(|&warning| words.warning(warning)).collect();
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

/// One row for each strategy. Every chance is followed by the limits of its interval.
pub fn comparison_csv(scenario: &Scenario, summaries: &[Summary], words: &Catalogue) -> String {
    let titles = words.comparison(scenario, &[]).headings;
    let mut headings = vec![text(&titles[0].text)];
    for ((_, column), title) in OUTCOME_COLUMNS.iter().zip(&titles[1..]) {
        headings.push(text(&title.text));
        if matches!(column, OutcomeColumn::Chance(_)) {
            let limits = ["csv-columns.interval-lower", "csv-columns.interval-upper"];
            headings.extend(limits.map(|id| text(&say!(words, id, column = &title.text))));
        }
    }
    let row = |summary: &Summary| {
        let values = OUTCOME_COLUMNS.iter().flat_map(|&(_, column)| column.values(summary));
        let fields = values.map(|value| value.map_or_else(|| text(""), |value| number(value, words)));
        [text(&summary.name)].into_iter().chain(fields).collect()
    };
    file([headings].into_iter().chain(summaries.iter().map(row)).collect(), scenario, words)
}

/// One row for each strategy, measure and recorded month, followed by any chances of passing surveys.
pub fn curves_csv(scenario: &Scenario, results: &Results, words: &Catalogue) -> String {
    let headings = ["strategy", "year", "measure", "mean", "median", "lower", "upper"];
    let mut rows: Vec<Row> =
        vec![headings.map(|name| text(&say!(words, format!("csv-columns.{name}")))).into()];
    let mut add =
        |strategy: &str, month: Month, measure: &str, Spread { mean, median, lower, upper }: Spread| {
            let year = number(f64::from(scenario.start_year) + f64::from(month) / 12.0, words);
            let values = [mean, median, lower, upper].map(|value| number(value, words));
            rows.push([text(strategy), year, text(&words.text(measure))].into_iter().chain(values).collect());
        };
    for trajectory in &results.trajectories {
        let measure = format!("measure-title.{}", trajectory.measure.name());
        trajectory
            .points
            .iter()
            .for_each(|point| add(&trajectory.strategy, point.month, &measure, point.spread));
    }
    for Summary { name, passing, .. } in &results.strategies {
        passing.iter().for_each(|year| add(name, year.month, "passing-pre-tas", year.pre_tas));
        passing.iter().for_each(|year| add(name, year.month, "passing-tas", year.tas));
    }
    file(rows, scenario, words)
}
