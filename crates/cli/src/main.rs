//! `lf-explorer`: the page's model, on all cores.

mod executor;
mod output;
mod records;
mod reports;
mod tidy;

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use lf_core::attendance::Demonstration;
use lf_core::scenario::{MAX_FILE_BYTES, Named, Strategy, refuse_oversize};
use lf_core::{Cause, Problem, Scenario};
use lf_wording::Catalogue;

use executor::{Kernel, Threads};
use output::Format;

const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(name = "lf-explorer", version, about)]
enum Invocation {
    #[command(flatten)]
    Model(Command),
    #[command(flatten)]
    Tidy(tidy::Tidy),
}

#[derive(clap::Subcommand)]
enum Command {
    /// Compare a scenario's strategies
    Run {
        #[command(flatten)]
        common: Common,
        /// Months between the trajectories' points. Under 12, each round adds points too
        #[arg(long, default_value_t = 12, value_parser = clap::value_parser!(i32).range(1..=12))]
        every_months: i32,
    },
    /// Find the cheapest plans that meet the scenario's goal
    Plan {
        #[command(flatten)]
        common: Common,
        /// The strategy to vary [default: the first]
        #[arg(long, value_name = "NAME")]
        strategy: Option<String>,
    },
    /// Give endemic prevalence against V:H, for several values of k
    Endemic(Common),
    /// Estimate coverage and correlation from the scenario's attendance_answers
    Attendance(Common),
    /// Show on a toy infection why it matters who is missed
    Demonstrate {
        #[command(flatten)]
        common: Common,
        /// The strategy whose attendance to show [default: the first]
        #[arg(long, value_name = "NAME")]
        strategy: Option<String>,
        #[arg(long, default_value = "sis", value_parser = toys())]
        toy: Demonstration,
    },
}

fn toys() -> impl TypedValueParser<Value = Demonstration> {
    PossibleValuesParser::new(Demonstration::ALL.iter().map(|toy| toy.name()))
        .map(|name| Demonstration::with_name(&name).unwrap_or_default())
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
            Self::Run { common, .. } | Self::Plan { common, .. } | Self::Demonstrate { common, .. } => common,
            Self::Endemic(common) | Self::Attendance(common) => common,
        }
    }

    fn execute(&self, words: &Catalogue) -> Result<(), Failure> {
        let common = self.common();
        let scenario = read_scenario(&common.scenario)?;
        let threads = Threads::new(common.threads, common.kernel, words).map_err(Failure::System)?;
        let mut out = io::BufWriter::new(io::stdout().lock());
        let report = match self {
            Self::Run { every_months, .. } => reports::comparison(&scenario, *every_months, &threads, words)?,
            Self::Plan { strategy, .. } => {
                reports::plans(&scenario, chosen(&scenario, strategy)?, &threads, words)?
            }
            Self::Endemic(_) => reports::endemic(&scenario, &threads)?,
            Self::Attendance(_) => reports::attendance(&scenario, words)?,
            Self::Demonstrate { strategy, toy, .. } => {
                reports::demonstration(*toy, chosen(&scenario, strategy)?)
            }
        };
        report.write(&mut out, common.format).and_then(|()| out.flush()).map_err(Failure::System)
    }
}

fn chosen<'a>(scenario: &'a Scenario, name: &Option<String>) -> Result<&'a Strategy, Problem> {
    let Some(name) = name else { return Ok(&scenario.strategies[0]) };
    scenario.strategies.iter().find(|strategy| strategy.name == *name).ok_or_else(|| {
        let names: Vec<_> = scenario.strategies.iter().map(|strategy| strategy.name.as_str()).collect();
        Cause::NoSuchStrategy { name: name.clone(), names: names.join(", ") }.into()
    })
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
    let words = Catalogue::english();
    let command = match Invocation::parse() {
        Invocation::Model(command) => command,
        Invocation::Tidy(command) => return command.run(&words),
    };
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
