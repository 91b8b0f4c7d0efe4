//! The command that assesses every district of a country.

mod checkpoints;
mod choices;
mod files;
mod matches;
mod report;

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use lf_core::country::{Assessor, Precision};
use lf_core::executor::parallel_map;
use lf_country::{Job, National};
use lf_wording::{Catalogue, say};

use self::checkpoints::Checkpoints;
use self::choices::ChoiceOptions;
use self::matches::MatchOptions;
use self::report::Outputs;
use crate::executor::{Kernel, Threads};
use crate::inference::Assumptions;
use crate::input::Failure;
use crate::output::Messages;

#[derive(clap::Args)]
#[command(mut_arg("vector", |vector| vector.required(false).required_unless_present_any(["surveys", "example"])))]
pub struct Command {
    /// The surveys of every district, or ESPEN's site-level file, or each year's Epidemiological Data Reporting Form. Without them, only the history is reported. A country that was saved from the page needs no other file
    #[arg(value_name = "SURVEYS.csv")]
    surveys: Vec<PathBuf>,
    /// The rounds and nets of every district, or ESPEN's implementation-unit file. Repeat it for each year's Joint Reporting Form
    #[arg(long, value_name = "HISTORY.csv", required_unless_present_any = ["surveys", "example"])]
    history: Vec<PathBuf>,
    /// The districts' boundaries for --map, as GeoJSON, TopoJSON or a zipped shapefile
    #[arg(long, value_name = "FILE")]
    boundaries: Option<PathBuf>,
    #[command(flatten)]
    assumptions: Assumptions,
    /// Use an invented country, with districts at every stage, in place of any files
    #[arg(long, conflicts_with_all = ["surveys", "history"])]
    example: bool,
    #[command(flatten)]
    choices: ChoiceOptions,
    #[command(flatten)]
    matches: MatchOptions,
    #[command(flatten)]
    outputs: Outputs,
    /// Keep each district's result in this folder, and use any that are there already
    #[arg(long, value_name = "FOLDER")]
    checkpoints: Option<PathBuf>,
    /// Assess only the Nth of so many shares of the districts, and report nothing. A run without this option joins them
    #[arg(long, value_name = "N/COUNT", requires = "checkpoints", value_parser = part)]
    part: Option<(usize, usize)>,
}

fn part(typed: &str) -> Result<(usize, usize), &'static str> {
    let found = typed.split_once('/').and_then(|(own, count)| Some((own.parse().ok()?, count.parse().ok()?)));
    found
        .filter(|(own, count)| (1..=*count).contains(own))
        .ok_or("give a part from 1 and the number of parts, such as 3/20")
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        self.outputs.check_paths(
            &self.surveys.iter().chain(&self.history).chain(&self.boundaries).collect::<Vec<_>>(),
            words,
        )?;
        let (country, map, mut choices) = self.read(words)?;
        self.outputs.check_map(map.as_ref(), words)?;
        choices.options = self.assumptions.in_place_of(choices.options);
        let mut national = self.choices.national(Arc::new(country), choices, words)?;
        if let Some(row) = national.rows().into_iter().find(|&row| {
            national.choices.exceptions.contains_key(&row.entry.place.key)
                && national.exception(row).is_none()
        }) {
            return Err(Failure::BadInput(say!(words, "country-unsafe-exception", name = row.name())));
        }
        if !self.choices.rules_only {
            self.assess(&mut national, words)?;
        }
        if self.part.is_some() { Ok(()) } else { self.outputs.write(out, &national, map.as_ref(), words) }
    }

    fn assess(&self, national: &mut National, words: &Catalogue) -> Result<(), Failure> {
        let threads = Threads::new(&self.assumptions.cores, Kernel::Fast, words)?;
        let assessor = Assessor::new(national.options());
        let checkpoints =
            self.checkpoints.as_deref().map(|folder| Checkpoints::in_folder(folder, words)).transpose()?;
        let [mut lenders, mut others] = national.stages();
        if let Some((own, count)) = self.part {
            let is_own = |index: &usize| index % count == own - 1;
            others.retain(is_own);
            // A part that has a district with no survey needs all those that it borrows from.
            let borrows = others.iter().any(|&index| !national.row(index).district.has_surveys());
            lenders.retain(|index| borrows || is_own(index));
        }
        for stage in [lenders, others] {
            let batches = national.batches(&stage, threads.count());
            let outcomes = parallel_map(&threads, batches.len(), |batch| {
                let jobs: Vec<Job> =
                    batches[batch].iter().map(|&index| national.job(index, Precision::Full)).collect();
                checkpoints.as_ref().map_or_else(
                    || Job::run_all(&jobs, &assessor),
                    |checkpoints| checkpoints.kept_or_run(jobs.clone(), &assessor),
                )
            });
            for (index, outcome) in batches.into_iter().flatten().zip(outcomes.into_iter().flatten()) {
                national.set_outcome(index, outcome.map(Arc::new).map_err(|problem| words.problem(&problem)));
            }
        }
        // A part has no other output. A whole run still has its report.
        match checkpoints.and_then(|checkpoints| checkpoints.failure(words)) {
            Some(message) if self.part.is_some() => Err(Failure::System(std::io::Error::other(message))),
            Some(message) => Ok(writeln!(Messages, "{message}")?),
            None => Ok(()),
        }
    }
}
