//! `lf-explorer`: the page's model, on all cores.

mod executor;
mod output;

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser};
use lf_core::scenario::{MAX_FILE_BYTES, refuse_oversize};
use lf_core::{Problem, Scenario, simulate};
use lf_wording::Catalogue;

use executor::{Kernel, Threads};
use output::Format;

const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(name = "lf-explorer", version, about)]
enum Command {
    /// Compare a scenario's strategies
    Run {
        #[command(flatten)]
        common: Common,
        /// Months between the trajectories' points. Under 12, each round adds points too
        #[arg(long, default_value_t = 12, value_parser = clap::value_parser!(i32).range(1..=12))]
        every_months: i32,
    },
}

#[derive(Args)]
struct Common {
    /// A scenario file, as the page saves it
    #[arg(value_name = "SCENARIO.json")]
    scenario: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// How many threads to use; the results do not depend on it [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    #[arg(long, value_enum, default_value_t)]
    kernel: Kernel,
}

enum Failure {
    Unreadable(io::Error),
    Refused(Problem),
    System(io::Error),
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem)
    }
}

impl Command {
    fn common(&self) -> &Common {
        match self {
            Self::Run { common, .. } => common,
        }
    }

    fn execute(&self, words: &Catalogue) -> Result<(), Failure> {
        let common = self.common();
        let scenario = read_scenario(&common.scenario)?;
        let threads = Threads::new(common.threads, common.kernel, words).map_err(Failure::System)?;
        let mut out = io::BufWriter::new(io::stdout().lock());
        let written = match *self {
            Self::Run { every_months, .. } => {
                let results = simulate(&scenario, every_months, &threads)?;
                output::comparison(&mut out, common.format, &scenario, &results, words)
            }
        };
        written.and_then(|()| out.flush()).map_err(Failure::System)
    }
}

fn read_scenario(path: &Path) -> Result<Scenario, Failure> {
    let file = File::open(path).map_err(Failure::Unreadable)?;
    refuse_oversize(file.metadata().map_err(Failure::Unreadable)?.len())?;
    let mut bytes = Vec::new();
    // A pipe has no length, so the read is bounded too.
    file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(Failure::Unreadable)?;
    Ok(Scenario::from_bytes(&bytes)?)
}

fn main() -> ExitCode {
    let command = Command::parse();
    let words = Catalogue::english();
    let message = match command.execute(&words) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::System(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::System(error)) => {
            eprintln!("lf-explorer: {error}");
            return ExitCode::FAILURE;
        }
        Err(Failure::Unreadable(error)) => {
            words.format("cannot-read", &[("reason", error.to_string().into())])
        }
        Err(Failure::Refused(problem)) => words.problem(&problem),
    };
    eprintln!("{}: {message}", command.common().scenario.display());
    ExitCode::from(BAD_INPUT)
}
