//! The commands that print a file's records in the plain layout.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, Subcommand};
use lf_import::{Kind, history_csv, site_surveys_csv};
use lf_wording::Catalogue;

use crate::input::Failure;
use crate::records::{EarlierRounds, read_records};

#[derive(Subcommand)]
pub enum Tidy {
    /// Print a treatment history, from your own file or ESPEN's implementation-unit file
    History {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        earlier: EarlierRounds,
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

impl Tidy {
    pub fn execute(self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let (kind, source, earlier) = match self {
            Self::History { source, earlier } => (Kind::History, source, earlier),
            Self::Surveys(source) => (Kind::Surveys, source, EarlierRounds::default()),
        };
        let (records, remarks) =
            read_records(&source.file, Some(kind), &earlier.choices(source.district), words)
                .map_err(|message| Failure::in_file(&source.file, &message))?;
        let csv = if kind == Kind::History {
            history_csv(&records.history)
        } else {
            site_surveys_csv(&records.surveys)
        };
        remarks.iter().try_for_each(|remark| writeln!(io::stderr(), "{remark}"))?;
        Ok(out.write_all(csv.as_bytes())?)
    }
}
