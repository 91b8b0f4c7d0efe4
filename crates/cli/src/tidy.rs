//! The commands that print a file's records in the plain layout.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use lf_import::Kind;
use lf_wording::Catalogue;

use crate::answers::Answers;
use crate::input::Failure;
use crate::output::Messages;
use crate::records::{EarlierRounds, Reader, report};

#[derive(Subcommand)]
pub enum Tidy {
    /// Print a treatment history, from your own file, ESPEN's implementation-unit file or WHO's Joint Reporting Forms
    History {
        #[command(flatten)]
        earlier: EarlierRounds,
        #[command(flatten)]
        source: Source,
    },
    /// Print survey results, from your own file, ESPEN's site-level file or WHO's Epidemiological Data Reporting Forms
    Surveys(Source),
}

#[derive(Args)]
pub struct Source {
    /// A CSV file or a workbook, or several, such as each year's Joint Reporting Form
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The district's name or IU ID, if the file has several
    #[arg(long, value_name = "NAME")]
    district: Option<String>,
    /// The number of the row that holds the headings, or 0 if none does [default: the row with the most known headings]
    #[arg(long, value_name = "N")]
    heading_row: Option<usize>,
    #[command(flatten)]
    answers: Answers,
}

impl Tidy {
    pub fn execute(self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let (kind, Source { files, district, heading_row, answers }, earlier) = match self {
            Self::History { source, earlier } => (Kind::History, source, earlier),
            Self::Surveys(source) => (Kind::Surveys, source, EarlierRounds::default()),
        };
        let reader = Reader { answers: &answers, choices: earlier.choices(district), heading_row, words };
        let (records, remarks) = reader.records(&files, Some(kind))?;
        answers.refuse_unused(words)?;
        if files.len() > 1 {
            report(&remarks)?;
        } else {
            remarks.iter().try_for_each(|(_, remark)| writeln!(Messages, "{remark}"))?;
        }
        Ok(out.write_all(kind.csv_of_district(&records).as_bytes())?)
    }
}
