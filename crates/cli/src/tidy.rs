//! The commands that print a file's records in the plain layout.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, Subcommand};
use lf_import::{Choices, Kind, history_csv, surveys_csv};
use lf_wording::{Catalogue, Numbers};

use crate::input::Failure;
use crate::records::read_records;

#[derive(Subcommand)]
pub enum Tidy {
    /// Print a treatment history, from your own file or ESPEN's implementation-unit file
    History {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        earlier: Earlier,
    },
    /// Print survey results, from your own file or ESPEN's site-level file
    Surveys(Source),
}

#[derive(Args)]
pub struct Source {
    /// A CSV file or a workbook
    file: PathBuf,
    /// The district's name or IU ID, if the file has several
    #[arg(long, value_name = "NAME")]
    district: Option<String>,
}

#[derive(Args, Default)]
pub struct Earlier {
    /// Coverage of the rounds that predate the file [default: unknown]
    #[arg(long, value_name = "PERCENT", value_parser = share)]
    earlier_coverage: Option<f64>,
    /// How many rounds predate the file [default: as ESPEN counts them]
    #[arg(long, value_name = "N")]
    earlier_rounds: Option<u32>,
    /// The year of the last of them [default: the year before the first report]
    #[arg(long, value_name = "YEAR")]
    earlier_until: Option<i32>,
}

/// Up to 1 is refused, since 0.65 is far more likely to mean 65%.
fn share(typed: &str) -> Result<f64, &'static str> {
    let percent = Numbers::of("en").read(typed, false).filter(|&percent| percent > 1.0 && percent <= 100.0);
    percent.map(|percent| percent / 100.0).ok_or("give a percentage above 1 and up to 100, such as 65")
}

impl Earlier {
    pub fn choices(&self, district: Option<String>) -> Choices {
        let mut choices = Choices::default();
        choices.district = district;
        choices.earlier_coverage = self.earlier_coverage;
        choices.earlier_rounds = self.earlier_rounds;
        choices.earlier_until = self.earlier_until;
        choices
    }
}

impl Tidy {
    pub fn execute(self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let (kind, source, earlier) = match self {
            Self::History { source, earlier } => (Kind::History, source, earlier),
            Self::Surveys(source) => (Kind::Surveys, source, Earlier::default()),
        };
        let (records, remarks) =
            read_records(&source.file, Some(kind), &earlier.choices(source.district), words)
                .map_err(|message| Failure::in_file(&source.file, &message))?;
        let csv =
            if kind == Kind::History { history_csv(&records.history) } else { surveys_csv(&records.surveys) };
        remarks.iter().try_for_each(|remark| writeln!(io::stderr(), "{remark}"))?;
        Ok(out.write_all(csv.as_bytes())?)
    }
}
