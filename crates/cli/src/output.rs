//! Writes a report as text for people, or as CSV or JSON for programs.

use std::io::{self, Write};

use comfy_table::{CellAlignment, presets};
use lf_wording::{Cell, Table};

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Table,
    Csv,
    Json,
}

/// Standard error. Its reader may stop early, and that must not stop the results from being written.
pub struct Messages;

impl Write for Messages {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        _ = io::stderr().write_all(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub enum Block {
    Text(String),
    /// Left out when it has no rows.
    Table(Table),
}

pub struct Report {
    json: String,
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    /// What people are shown: the rows themselves, unless something better is put here.
    pub blocks: Vec<Block>,
    /// With CSV or JSON, these go to standard error.
    pub notes: Vec<String>,
    /// For people, this many of the notes come before the results.
    pub leading_notes: usize,
}

impl Report {
    pub fn new(json: &impl serde::Serialize, headings: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self {
            json: serde_json::to_string_pretty(json).expect("results hold only text and numbers"),
            headings: headings.iter().map(|&heading| heading.into()).collect(),
            rows,
            blocks: Vec::new(),
            notes: Vec::new(),
            leading_notes: 0,
        }
    }

    pub fn write(mut self, out: &mut impl Write, format: Format) -> io::Result<()> {
        if format == Format::Table {
            self.notes.drain(..self.leading_notes).try_for_each(|note| writeln!(out, "{note}\n"))?;
        }
        let notes: String = self.notes.iter().map(|note| format!("{note}\n")).collect();
        match format {
            Format::Json => writeln!(out, "{}", self.json)?,
            Format::Csv => {
                let mut writer = csv::Writer::from_writer(Vec::new());
                [self.headings].iter().chain(&self.rows).try_for_each(|row| writer.write_record(row))?;
                out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)?;
            }
            Format::Table if self.blocks.is_empty() => write_table(out, self.headings, self.rows)?,
            Format::Table => self.blocks.iter().try_for_each(|block| block.write(out))?,
        }
        if format == Format::Table {
            out.write_all(notes.as_bytes())
        } else {
            Messages.write_all(notes.as_bytes())
        }
    }
}

impl Block {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let text = |cell: &Cell| {
            if cell.detail.is_empty() {
                cell.text.clone()
            } else if cell.detail.starts_with('(') {
                format!("{} {}", cell.text, cell.detail)
            } else {
                format!("{} ({})", cell.text, cell.detail)
            }
        };
        match self {
            Self::Text(text) => writeln!(out, "{text}\n"),
            Self::Table(table) if table.rows.is_empty() => Ok(()),
            Self::Table(table) => {
                let headings = table.headings.iter().map(|heading| heading.text.clone()).collect();
                write_table(
                    out,
                    headings,
                    table.rows.iter().map(|row| row.iter().map(text).collect()).collect(),
                )
            }
        }
    }
}

fn write_table(out: &mut impl Write, headings: Vec<String>, rows: Vec<Vec<String>>) -> io::Result<()> {
    let mut drawn = comfy_table::Table::new();
    drawn.load_preset(presets::ASCII_MARKDOWN).set_header(headings).add_rows(rows);
    drawn.column_iter_mut().skip(1).for_each(|column| column.set_cell_alignment(CellAlignment::Right));
    writeln!(out, "{drawn}\n")
}

pub fn number(value: f64) -> String {
    format!("{value:.6}")
}
