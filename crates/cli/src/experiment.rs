//! The command that runs the papers' own experiments.

use std::io::Write;

use lf_exhibits::{Bench, Dial, Experiment};
use lf_wording::Catalogue;

use crate::executor::{Cores, Kernel, Threads};
use crate::exhibit;
use crate::input::{Failure, Luck};
use crate::output::Format;

#[derive(clap::Args)]
pub struct Command {
    /// Without one, the experiments and their dials are listed
    #[arg(value_parser = Experiment::all().map(|experiment| experiment.name).collect::<Vec<_>>())]
    name: Option<String>,
    /// Move a dial. Shares are fractions
    #[arg(long, value_name = "DIAL=VALUE", requires = "name")]
    set: Vec<String>,
    #[command(flatten)]
    luck: Luck,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    cores: Cores,
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let Some(experiment) = self.name.as_deref().and_then(Experiment::named) else {
            for Experiment { name, dials, .. } in Experiment::all() {
                writeln!(out, "{name}: {}", words.text(&format!("experiment-{name}")))?;
                dials.iter().try_for_each(|dial| writeln!(out, "    {}", described(dial, words)))?;
            }
            return Ok(());
        };
        let settings: Vec<_> =
            self.set.iter().map(|typed| setting(experiment, typed, words)).collect::<Result<_, _>>()?;
        let crew = &Threads::new(&self.cores, Kernel::Fast, words)?;
        let blocks = experiment.run(&Bench { words, crew, seed: self.luck.seed, settings: &settings });
        let blocks = blocks.map_err(|problem| Failure::BadInput(words.cause(&problem.cause)))?;
        Ok(exhibit::report(&blocks, words).write(out, self.format)?)
    }
}

fn described(dial: &Dial, words: &Catalogue) -> String {
    let values = match dial.options {
        [] => format!("{}..{} [{}]", dial.min, dial.max, dial.default),
        options => options.join("|"),
    };
    format!("{}={values}  {}", dial.name, words.text(&format!("dial-{}", dial.name)))
}

fn setting(experiment: &Experiment, typed: &str, words: &Catalogue) -> Result<(String, f64), Failure> {
    let read = typed.split_once('=').and_then(|(name, value)| {
        let dial = experiment.dials.iter().find(|dial| dial.name == name)?;
        let option = dial.options.iter().position(|option| *option == value).map(|place| place as f64);
        Some((name.to_owned(), option.or_else(|| value.parse().ok()).filter(|&value| dial.allows(value))?))
    });
    read.ok_or_else(|| {
        let dials: String =
            experiment.dials.iter().map(|dial| format!("\n    {}", described(dial, words))).collect();
        let arguments = [("typed", typed.into()), ("count", experiment.dials.len().into())];
        Failure::BadInput(words.format("models-bad-dial", &arguments) + &dials)
    })
}
