//! Writes results as a table for people, or as CSV or JSON for programs.

use std::io::{self, Write};

use comfy_table::{CellAlignment, presets};
use lf_core::scenario::Named;
use lf_core::{Results, Scenario};
use lf_wording::{Catalogue, Cell, Table};

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Format {
    #[default]
    Table,
    Csv,
    Json,
}

pub fn comparison(
    out: &mut impl Write,
    format: Format,
    scenario: &Scenario,
    results: &Results,
    words: &Catalogue,
) -> io::Result<()> {
    let notes = results.notes.iter().map(|note| words.note(note));
    match format {
        Format::Json => json(out, results),
        Format::Csv => {
            notes.for_each(|note| eprintln!("{note}"));
            trajectories(out, results)
        }
        Format::Table => {
            let setting = [
                ("baseline", results.baseline_mf_prevalence.into()),
                ("ratio", results.transmission.vector_host_ratio.into()),
            ];
            writeln!(out, "{}\n", words.finding(scenario, &results.strategies))?;
            table(out, &words.comparison(scenario, &results.strategies))?;
            let goal_year = scenario.start_year + scenario.goal.within_years;
            table(out, &words.stopping_table(scenario, &results.strategies, goal_year))?;
            writeln!(out, "{}", words.format("setting-solved", &setting))?;
            writeln!(out, "{}", words.comparison_caption(scenario, scenario.replicates as usize))?;
            notes.into_iter().try_for_each(|note| writeln!(out, "{note}"))
        }
    }
}

pub fn json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

/// A table without rows is left out.
pub fn table(out: &mut impl Write, table: &Table) -> io::Result<()> {
    if table.rows.is_empty() {
        return Ok(());
    }
    let text = |cell: &Cell| {
        if cell.detail.is_empty() { cell.text.clone() } else { format!("{} ({})", cell.text, cell.detail) }
    };
    let mut drawn = comfy_table::Table::new();
    drawn.load_preset(presets::ASCII_MARKDOWN).set_header(table.headings.iter().map(|heading| &heading.text));
    drawn.add_rows(table.rows.iter().map(|row| row.iter().map(text)));
    drawn.column_iter_mut().skip(1).for_each(|column| column.set_cell_alignment(CellAlignment::Right));
    writeln!(out, "{drawn}\n")
}

pub fn csv(
    out: &mut impl Write,
    headings: &[&str],
    rows: impl Iterator<Item = Vec<String>>,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(headings)?;
    for row in rows {
        writer.write_record(row)?;
    }
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

fn trajectories(out: &mut impl Write, results: &Results) -> io::Result<()> {
    let rows = results.trajectories.iter().flat_map(|trajectory| {
        trajectory.points.iter().map(|point| {
            let labels =
                [as_text(&trajectory.strategy), point.month.to_string(), trajectory.measure.name().into()];
            let values = [point.spread.mean, point.spread.median, point.spread.lower, point.spread.upper];
            labels.into_iter().chain(values.map(|value| format!("{value:.6}"))).collect()
        })
    });
    csv(out, &["strategy", "month", "measure", "mean", "median", "lower", "upper"], rows)
}

/// An apostrophe stops a spreadsheet from running a name as a formula.
fn as_text(name: &str) -> String {
    if name.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{name}") } else { name.into() }
}
