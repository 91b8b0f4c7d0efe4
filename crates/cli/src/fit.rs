//! The command that fits the model to a district's files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lf_core::Cause;
use lf_core::fit::{Options, fit};
use lf_core::records::Records;
use lf_core::scenario::{CoverageOf, Vector};
use lf_exhibits::{Block, fit_blocks, usual_plans};
use lf_import::Kind;
use lf_wording::Catalogue;

use crate::executor::{Cores, Kernel, Threads};
use crate::exhibit;
use crate::input::{Failure, Luck, named};
use crate::output::Format;
use crate::records::{EarlierRounds, read_records};

#[derive(clap::Args)]
pub struct Command {
    /// Survey results or individual mf counts, in CSV files or workbooks, or ESPEN's site-level file
    #[arg(value_name = "SURVEY.csv", required = true)]
    surveys: Vec<PathBuf>,
    /// The rounds and nets, or ESPEN's implementation-unit file
    #[arg(long, value_name = "HISTORY.csv")]
    history: Option<PathBuf>,
    #[arg(long, value_parser = named::<Vector>(), ignore_case = true)]
    vector: Vector,
    /// The district's name or IU ID, if a file has several
    #[arg(long, value_name = "NAME")]
    district: Option<String>,
    /// Whether the history's coverage is of everyone, or of those old enough for the drug
    #[arg(long, default_value = "total", value_parser = named::<CoverageOf>())]
    coverage_of: CoverageOf,
    /// Fit to the first survey alone, and test the prediction against the later ones
    #[arg(long)]
    first_survey_only: bool,
    /// Print the scenario that the page opens: the history, then four plans for the future
    #[arg(long)]
    plans: bool,
    #[command(flatten)]
    earlier: EarlierRounds,
    #[command(flatten)]
    luck: Luck,
    #[command(flatten)]
    cores: Cores,
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let mut records = Records::default();
        let mut history_path = &self.surveys[0];
        for path in &self.surveys {
            let more = self.read(path, None, words)?;
            if !more.history.is_empty() {
                if !records.history.is_empty() {
                    return Err(Failure::in_file(path, &words.text("import-second-history")));
                }
                history_path = path;
            }
            records.take_in(more);
        }
        if let Some(path) = &self.history {
            history_path = path;
            records.history = self.read(path, Some(Kind::History), words)?.history;
        }
        let mut options = Options::default();
        (options.vector, options.coverage_of) = (self.vector, self.coverage_of);
        (options.first_survey_only, options.seed) = (self.first_survey_only, self.luck.seed);
        let fit =
            fit(&records, options, &Threads::new(&self.cores, Kernel::Fast, words)?).map_err(|problem| {
                let is_in_history =
                    matches!(problem.cause, Cause::RecordsTooLong { .. } | Cause::TooManyRoundsInYear { .. });
                Failure::in_file(
                    if is_in_history { history_path } else { &self.surveys[0] },
                    &words.problem(&problem),
                )
            })?;

        let mut blocks = fit_blocks(&fit, words);
        blocks.retain(|block| !matches!(block, Block::Chart(_)));
        exhibit::report(&blocks, words).write(&mut io::stderr(), Format::Table)?;
        let scenario = if self.plans {
            usual_plans(&fit, words)
        } else {
            fit.retrospective(&words.text("chart-history"))
        };
        Ok(writeln!(out, "{}", scenario.to_json())?)
    }

    fn read(&self, path: &Path, kind: Option<Kind>, words: &Catalogue) -> Result<Records, Failure> {
        let (records, remarks) =
            read_records(path, kind, &self.earlier.choices(self.district.clone()), words)
                .map_err(|message| Failure::in_file(path, &message))?;
        remarks.iter().try_for_each(|remark| writeln!(io::stderr(), "{}: {remark}", path.display()))?;
        Ok(records)
    }
}
