//! The commands that read a scenario file.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use lf_core::attendance::Demonstration;
use lf_core::scenario::Strategy;
use lf_core::{Cause, Problem, Scenario};
use lf_wording::Catalogue;

use crate::executor::{Cores, Kernel, Threads};
use crate::input::{Failure, named, read_file};
use crate::output::{Format, Report};
use crate::reports;

#[derive(Subcommand)]
pub enum Command {
    /// Compare a scenario's strategies
    Run {
        #[command(flatten)]
        common: Common,
        /// Months between the trajectories' points. Under 12, each round adds points too
        #[arg(long, default_value_t = 12, value_parser = clap::value_parser!(i32).range(1..=12))]
        every_months: i32,
    },
    /// Run a scenario through TRANSFIL, EPIFIL and LYMFASIM, at the same baseline
    Models(Common),
    /// Find the cheapest plans that meet the scenario's goal
    Plan {
        #[command(flatten)]
        common: Common,
        /// The strategy to vary [default: the first]
        #[arg(long, value_name = "NAME")]
        strategy: Option<String>,
    },
    /// Count the hydrocele, lymphoedema and DALYs that each strategy averts
    Disease(Common),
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
        #[arg(long, default_value = "sis", value_parser = named::<Demonstration>())]
        toy: Demonstration,
    },
}

#[derive(Args)]
pub struct Common {
    /// A scenario file, as the page saves it
    #[arg(value_name = "SCENARIO.json")]
    scenario: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    cores: Cores,
    #[arg(long, value_enum, default_value_t)]
    kernel: Kernel,
}

impl Command {
    fn common(&self) -> &Common {
        match self {
            Self::Run { common, .. } | Self::Plan { common, .. } | Self::Demonstrate { common, .. } => common,
            Self::Models(common)
            | Self::Disease(common)
            | Self::Endemic(common)
            | Self::Attendance(common) => common,
        }
    }

    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let Common { scenario: path, format, cores, kernel } = self.common();
        let bytes = read_file(path, words).map_err(|message| Failure::in_file(path, &message))?;
        let report = self.report(&bytes, &Threads::new(cores, *kernel, words)?, words);
        Ok(report.map_err(|problem| Failure::in_file(path, &words.problem(&problem)))?.write(out, *format)?)
    }

    fn report(&self, bytes: &[u8], threads: &Threads, words: &Catalogue) -> Result<Report, Problem> {
        let scenario = &Scenario::from_bytes(bytes)?;
        match self {
            Self::Run { every_months, .. } => reports::comparison(scenario, *every_months, threads, words),
            Self::Models(_) => reports::model_comparison(scenario, threads, words),
            Self::Plan { strategy, .. } => {
                reports::plans(scenario, chosen(scenario, strategy)?, threads, words)
            }
            Self::Disease(_) => reports::disease(scenario, threads, words),
            Self::Endemic(_) => reports::endemic(scenario, threads),
            Self::Attendance(_) => reports::attendance(scenario, words),
            Self::Demonstrate { strategy, toy, .. } => {
                Ok(reports::demonstration(*toy, chosen(scenario, strategy)?))
            }
        }
    }
}

fn chosen<'a>(scenario: &'a Scenario, name: &Option<String>) -> Result<&'a Strategy, Problem> {
    let Some(name) = name else { return Ok(&scenario.strategies[0]) };
    scenario.strategies.iter().find(|strategy| strategy.name == *name).ok_or_else(|| {
        let names: Vec<_> = scenario.strategies.iter().map(|strategy| strategy.name.as_str()).collect();
        Cause::NoSuchStrategy { name: name.clone(), names: names.join(", ") }.into()
    })
}
