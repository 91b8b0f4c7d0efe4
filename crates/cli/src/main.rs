//! `lf-explorer`: the page's models, on all cores.

mod answers;
mod country;
mod executor;
mod exhibit;
mod experiment;
mod fit;
mod forecast;
mod inference;
mod input;
mod output;
mod records;
mod reports;
mod saving;
mod scenario_commands;
mod tidy;
mod today;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use lf_wording::Catalogue;

use input::Failure;
use output::Messages;

const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(name = "lf-explorer", version, about)]
enum Invocation {
    #[command(flatten)]
    Scenario(scenario_commands::Command),
    /// Fit the model to a district's records, and print the scenario
    Fit(fit::Command),
    /// Forecast what planned surveys will find, and whether they will pass
    Forecast(forecast::Command),
    /// Rank every district of a country by risk, and compare national plans
    Country(Box<country::Command>),
    #[command(flatten)]
    Tidy(tidy::Tidy),
    /// Run one of the papers' own experiments, or list them
    Experiment(experiment::Command),
}

fn main() -> ExitCode {
    let words = Catalogue::english();
    let mut out = io::BufWriter::new(io::stdout().lock());
    let done = match Invocation::parse() {
        Invocation::Scenario(command) => command.execute(&mut out, &words),
        Invocation::Fit(command) => command.execute(&mut out, &words),
        Invocation::Forecast(command) => command.execute(&mut out, &words),
        Invocation::Country(command) => command.execute(&mut out, &words),
        Invocation::Tidy(command) => command.execute(&mut out, &words),
        Invocation::Experiment(command) => command.execute(&mut out, &words),
    };
    let (message, code) = match done.and_then(|()| Ok(out.flush()?)) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::System(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::System(error)) => (format!("lf-explorer: {error}"), ExitCode::FAILURE),
        Err(Failure::BadInput(message)) => (message, ExitCode::from(BAD_INPUT)),
    };
    // A long list of districts may be piped to a reader that stops early.
    _ = writeln!(Messages, "{message}");
    code
}
