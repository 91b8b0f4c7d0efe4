//! The command that runs the papers' own experiments.

use std::io::Write;

use lf_exhibits::{Experiment, ExperimentContext, ExperimentParameter};
use lf_wording::Catalogue;

use crate::executor::{Cores, Kernel, Threads};
use crate::exhibit;
use crate::input::{Failure, Seed};
use crate::output::Format;

#[derive(clap::Args)]
pub struct Command {
    /// Without one, the experiments and their parameters are listed
    #[arg(value_parser = Experiment::all().map(|experiment| experiment.name).collect::<Vec<_>>())]
    name: Option<String>,
    /// Set a parameter. Shares are fractions
    #[arg(long, value_name = "PARAMETER=VALUE", requires = "name")]
    set: Vec<String>,
    #[command(flatten)]
    random: Seed,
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
                dials
                    .iter()
                    .try_for_each(|parameter| writeln!(out, "    {}", described(parameter, words)))?;
            }
            return Ok(());
        };
        let settings: Vec<_> =
            self.set.iter().map(|typed| setting(experiment, typed, words)).collect::<Result<_, _>>()?;
        let threads = &Threads::new(&self.cores, Kernel::Fast, words)?;
        let blocks = experiment.run(&ExperimentContext {
            words,
            crew: threads,
            seed: self.random.seed,
            settings: &settings,
        });
        let blocks = blocks.map_err(|problem| Failure::BadInput(words.cause(&problem.cause)))?;
        Ok(exhibit::report(&blocks, words).write(out, self.format)?)
    }
}

fn described(parameter: &ExperimentParameter, words: &Catalogue) -> String {
    let values = match parameter.options {
        [] => format!("{}..{} [{}]", parameter.min, parameter.max, parameter.default),
        options => options.join("|"),
    };
    format!("{}={values}  {}", parameter.name, words.text(&format!("dial-{}", parameter.name)))
}

fn setting(experiment: &Experiment, typed: &str, words: &Catalogue) -> Result<(String, f64), Failure> {
    let read = typed.split_once('=').and_then(|(name, value)| {
        let parameter = experiment.dials.iter().find(|parameter| parameter.name == name)?;
        let option = parameter.options.iter().position(|option| *option == value).map(|place| place as f64);
        Some((
            name.to_owned(),
            option.or_else(|| value.parse().ok()).filter(|&value| parameter.allows(value))?,
        ))
    });
    read.ok_or_else(|| {
        let listed: String = experiment
            .dials
            .iter()
            .map(|parameter| format!("\n    {}", described(parameter, words)))
            .collect();
        let arguments = [("typed", typed.into()), ("count", experiment.dials.len().into())];
        Failure::BadInput(words.format("models-bad-dial", &arguments) + &listed)
    })
}
