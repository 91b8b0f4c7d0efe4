//! The options that `fit`, `forecast` and `country` share.

use lf_core::fit::Options;
use lf_core::scenario::{Parasite, SurveySet, Vector};
use lf_wording::{Catalogue, Numbers};

use crate::answers::Answers;
use crate::executor::Cores;
use crate::input::{Seed, named};
use crate::records::{EarlierRounds, Reader};

#[derive(clap::Args)]
pub struct Inference {
    /// The district's name or IU ID, if a file has several
    #[arg(long, value_name = "NAME")]
    pub district: Option<String>,
    #[command(flatten)]
    pub assumptions: Assumptions,
}

#[derive(clap::Args)]
pub struct Assumptions {
    /// Anopheles in most of rural Africa, Culex in towns and in most of Asia, Aedes in Polynesia and Fiji. For Mansonia, give culex
    #[arg(long, required = true, value_parser = named::<Vector>(), ignore_case = true)]
    pub vector: Option<Vector>,
    /// Wuchereria bancrofti is found nearly everywhere, and Brugia in parts of Indonesia, Malaysia and India [default: bancrofti]
    #[arg(long, value_parser = named::<Parasite>(), ignore_case = true)]
    parasite: Option<Parasite>,
    /// Whom the surveys test [default: adults after IDA, and after two drugs too where an EMS is on record]
    #[arg(long, value_name = "RULES", value_parser = named::<SurveySet>())]
    survey_rules: Option<SurveySet>,
    /// Treatment went on as before, after the history ends, until this year
    #[arg(long, value_name = "YEAR", value_parser = clap::value_parser!(i32).range(1950..=2100))]
    treated_until: Option<i32>,
    /// The share of adults who say that they have never been treated
    #[arg(long, value_name = "PERCENT", value_parser = never_treated)]
    never_treated: Option<f64>,
    #[command(flatten)]
    earlier: EarlierRounds,
    #[command(flatten)]
    pub answers: Answers,
    #[command(flatten)]
    random: Seed,
    #[command(flatten)]
    pub cores: Cores,
}

/// Between 0 and 1 is refused, since 0.15 is far more likely to mean 15%.
fn never_treated(typed: &str) -> Result<f64, &'static str> {
    let percent = Numbers::of("en")
        .read(typed, false)
        .filter(|&percent| percent == 0.0 || (1.0..=99.0).contains(&percent));
    percent.map(|percent| percent / 100.0).ok_or("give 0, or a percentage from 1 to 99, such as 15")
}

impl Assumptions {
    pub fn reader<'a>(&'a self, words: &'a Catalogue) -> Reader<'a> {
        Reader { answers: &self.answers, choices: self.earlier.choices(None), heading_row: None, words }
    }

    pub fn options(&self) -> Options {
        self.in_place_of(Options::default())
    }

    /// Whatever was not given stays as it is in `options`.
    pub fn in_place_of(&self, mut options: Options) -> Options {
        options.vector = self.vector.unwrap_or(options.vector);
        options.parasite = self.parasite.unwrap_or(options.parasite);
        options.survey_set = self.survey_rules.or(options.survey_set);
        options.coverage_of = self.answers.coverage_of.unwrap_or(options.coverage_of);
        options.never_treated = self.never_treated.or(options.never_treated);
        options.treated_until = self.treated_until.or(options.treated_until);
        if self.random.seed != Options::default().seed {
            options.seed = self.random.seed;
        }
        options
    }
}
