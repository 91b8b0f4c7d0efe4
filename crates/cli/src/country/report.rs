//! Writes a country's results: to standard output, a workbook and a map.

use std::io::Write;
use std::path::{Path, PathBuf};

use lf_country::data_tables::{DataTable, Value};
use lf_country::{Layer, Map, National, plan_report, work_tables, workbook};
use lf_exhibits::Block;
use lf_wording::{Catalogue, say, spreadsheet_text};
use serde_json::json;

use crate::input::{Failure, named};
use crate::output::{Format, Messages, Report, number};
use crate::{exhibit, saving};

/// In the order of [`work_tables::all`].
#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Table {
    /// A row for each district, in order of rank
    #[default]
    Districts,
    /// A row for each plan
    Plans,
    /// A row for each plan and year
    Years,
    /// A row for each plan and district, with its tablets for the first year
    Orders,
    /// The most that each sum of money buys
    Budget,
    /// The work plan: a row for each district or evaluation unit, year and action
    Work,
    /// The work plan's sums for each year, firm and contingent
    Totals,
    /// The first year's tablets, with the buffer and without the stock
    Request,
    /// What each larger budget of one to five years would add
    Upgrades,
    /// Where to test adults in the districts that have stopped
    Surveillance,
    /// Every choice and correction
    Choices,
}

#[derive(clap::Args)]
pub struct Outputs {
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Which table --format csv gives. JSON has them all
    #[arg(long, value_enum, default_value_t)]
    table: Table,
    /// Also write every table to an Excel workbook
    #[arg(long, value_name = "FILE.xlsx")]
    workbook: Option<PathBuf>,
    /// Also draw a map
    #[arg(long, value_name = "FILE.svg")]
    map: Option<PathBuf>,
    /// What the map shows
    #[arg(long, default_value = "risk", value_parser = named::<Layer>())]
    map_layer: Layer,
}

fn save(path: &Path, bytes: Result<Vec<u8>, String>, words: &Catalogue) -> Result<(), Failure> {
    let bytes = bytes.map_err(|message| Failure::in_file(path, &message))?;
    saving::save(path, &bytes).map_err(|error| Failure::unsaved(path, &error, words))
}

fn field(value: &Value) -> String {
    match value {
        Value::Text(text) => spreadsheet_text(text),
        Value::Name(name, _) => (*name).into(),
        other => other
            .number()
            .map(|value| if value.fract() == 0.0 { (value + 0.0).to_string() } else { number(value) })
            .unwrap_or_default(),
    }
}

fn objects(table: &DataTable) -> serde_json::Value {
    let json = |value: &Value| match value {
        Value::Text(text) => json!(text),
        Value::Name(name, _) => json!(name),
        Value::Whole(whole) => json!(*whole as i64),
        other => json!(other.number()),
    };
    table
        .rows
        .iter()
        .map(|row| table.columns.iter().copied().zip(row.iter().map(json)).collect::<serde_json::Value>())
        .collect()
}

impl Outputs {
    /// Finds out, before any work, whether the files can be written, and that none of them is among `inputs`.
    pub fn check_paths(&self, inputs: &[&PathBuf], words: &Catalogue) -> Result<(), Failure> {
        let is_same = |first: &Path, second: &Path| {
            (first.is_file() && second.is_file() && same_file::is_same_file(first, second).unwrap_or(false))
                || saving::resolved(first)
                    .is_ok_and(|first| saving::resolved(second).is_ok_and(|second| first == second))
        };
        for path in self.workbook.iter().chain(&self.map) {
            let refused = |id: &str| Err(Failure::in_file(path, &words.text(id)));
            if path.parent().is_some_and(|folder| !folder.as_os_str().is_empty() && !folder.is_dir()) {
                return refused("country-no-folder");
            } else if inputs.iter().any(|input| is_same(path, input)) {
                return refused("country-output.is-input");
            } else if self
                .workbook
                .as_ref()
                .zip(self.map.as_ref())
                .is_some_and(|(first, second)| is_same(first, second))
            {
                return refused("country-output.twice");
            }
            saving::check(path).map_err(|error| Failure::unsaved(path, &error, words))?;
        }
        Ok(())
    }

    pub fn check_map(&self, map: Option<&Map>, words: &Catalogue) -> Result<(), Failure> {
        self.map
            .as_ref()
            .filter(|_| map.is_none())
            .map_or(Ok(()), |path| Err(Failure::in_file(path, &say!(words, "country-map.none"))))
    }

    /// One output that cannot be written takes no other with it.
    pub fn write(
        &self,
        out: &mut impl Write,
        national: &National,
        map: Option<&Map>,
        words: &Catalogue,
    ) -> Result<(), Failure> {
        let budgeting = national.budgeting();
        let plans = national.plans(budgeting.as_ref());
        if let Some(kind) = national
            .choices
            .plan
            .filter(|&kind| national.has_surveys() && plans.iter().all(|plan| plan.kind != kind))
        {
            writeln!(
                Messages,
                "{}",
                say!(words, "country-needs.plan", name = plan_report::plan_name(kind, words))
            )?;
        }
        let (tables, mut notes) = (
            work_tables::all(national, &plans, budgeting.as_ref(), words),
            plan_report::notes(national, &plans, words),
        );
        let mut saved =
            self.workbook.as_ref().map_or(Ok(()), |path| save(path, workbook(&notes, &tables, words), words));
        let (mut map_remarks, chosen) = (Vec::new(), national.chosen_plan(&plans));
        if let Some((path, map)) = self.map.as_ref().zip(map)
            && let Block::Geography { svg, .. } =
                map.of_layer(self.map_layer, national, &plans[chosen], words)
        {
            saved = saved.and(save(path, Ok(svg.into_bytes()), words));
            map_remarks.clone_from(&map.remarks);
            map_remarks
                .extend(map.open_names.iter().filter_map(|open| open.question(&national.country, words)));
        }
        notes.extend(map_remarks.iter().cloned());
        let mut json = json!({ "country": national.country.name, "year": national.year(), "notes": notes });
        tables
            .iter()
            .filter(|_| self.format == Format::Json)
            .for_each(|table| json[table.name] = objects(table));
        let table = &tables[self.table as usize];
        let mut report = Report::new(
            &json,
            &table.columns,
            table.rows.iter().map(|row| row.iter().map(field).collect()).collect(),
        );
        if self.format != Format::Table {
            report.notes = notes;
            return saved.and(report.write(out, self.format).map_err(Failure::from));
        }
        let mut blocks = plan_report::next_years(national, &plans, chosen, true, words);
        blocks.extend(plan_report::ranked_districts(national, Vec::new(), usize::MAX, words));
        blocks.extend(plan_report::comparison(national, &plans, words));
        blocks.extend(
            budgeting.iter().flat_map(|budgeting| plan_report::budget(national, budgeting, &plans, words)),
        );
        match plans
            .iter()
            .find(|plan| plan.kind == lf_country::PlanKind::Budget && plan.kind != plans[chosen].kind)
        {
            Some(plan) => blocks.extend(plan_report::details(national, plan, words)),
            None => blocks.extend(plan_report::expected_years(national, &plans[chosen], words)),
        }
        blocks.extend(
            plan_report::assumptions(national, words).into_iter().chain(map_remarks).map(Block::Text),
        );
        let problems = national.rows().into_iter().filter_map(|row| {
            Some(say!(words, "in-place", place = row.name(), message = national.problem(row, words)?))
        });
        blocks.extend(problems.map(Block::Text));
        // Each warning stays beside the table that it is about, and the charts' figures are in the tables.
        let in_place = |block: Block| match block {
            Block::Warning(text) => Some(Block::Text(text)),
            Block::Chart(_) => None,
            other => Some(other),
        };
        report.blocks =
            exhibit::report(&blocks.into_iter().filter_map(in_place).collect::<Vec<_>>(), words).blocks;
        saved.and(report.write(out, self.format).map_err(Failure::from))
    }
}
