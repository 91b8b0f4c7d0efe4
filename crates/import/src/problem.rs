//! Why a file cannot be read.
//!
//! Each cause has a message of the same name in `import.ftl`, whose arguments are its fields.

use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use crate::{Column, Kind, headings};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Problem {
    pub(crate) row: Option<usize>,
    pub(crate) column: Option<usize>,
    #[serde(default)]
    pub(crate) heading: Box<str>,
    #[serde(default)]
    pub(crate) found: Box<str>,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    TooLarge { megabytes: usize },
    TooManyCells { most: usize },
    TooManyRows { most: usize },
    Empty,
    NotText,
    WorkbookDamaged,
    WorkbookProtected,
    WorkbookTooLarge,
    UnclosedQuote,
    ExtraCell,
    MissingColumn { column: Column, of: Kind },
    RepeatedColumn { column: Column, first: String, second: String },
    NoRows,
    Needed,
    FormulaError,
    NotNumber,
    NotWhole,
    OutOfRange { least: f64, most: f64 },
    ThousandsOrDecimals,
    FractionOrPercentage { number: f64, hundredfold: f64 },
    NotYear,
    MixedYears,
    RepeatedYear,
    NotAges,
    AgesBecameDate,
    AgesReversed,
    UnknownTest,
    OtherTestInHeading,
    OtherTestInNote,
    MorePositiveThanExamined { examined: u32 },
    UnknownDrug,
    CoverageWithoutDrug,
    TooManyRounds { most: usize },
    DistrictNeeded { districts: usize },
    UnknownDistrict { name: String, nearest: String },
    SeveralDistricts { name: String, labels: String },
    NonEndemic { district: String },
    NeverTreated { district: String },
    NothingReported { district: String },
    NoSurveys { district: String, morbidity: usize, others: usize },
    EarlierRounds { most: u32 },
    EarlierCoverage,
    EarlierUntil { earliest: i32, latest: i32 },
}

impl From<Cause> for Problem {
    fn from(cause: Cause) -> Self {
        Self { row: None, column: None, heading: "".into(), found: "".into(), cause }
    }
}

impl Cause {
    pub(crate) fn in_row(self, row: usize) -> Problem {
        Problem { row: Some(row), ..self.into() }
    }

    fn in_words(&self, words: &Catalogue) -> String {
        match self {
            Self::MissingColumn { column, of } => {
                let heading =
                    headings::in_espen(*of, *column).map_or_else(|| column.label(words), String::from);
                let arguments = [("heading", heading.into()), ("table", of.label(words).into())];
                words.format("import-problem-missing-column", &arguments)
            }
            Self::RepeatedColumn { column, first, second } => {
                let arguments = [
                    ("label", column.label(words).into()),
                    ("first", first.into()),
                    ("second", second.into()),
                ];
                words.format("import-problem-repeated-column", &arguments)
            }
            _ => words.variant("import-problem", self),
        }
    }
}

impl Problem {
    /// An index into the sheet's rows: one less than the number that a spreadsheet shows.
    pub fn row(&self) -> Option<usize> {
        self.row
    }

    /// An index into the row's cells.
    pub fn column(&self) -> Option<usize> {
        self.column
    }

    pub fn in_words(&self, words: &Catalogue) -> String {
        let cause = self.cause.in_words(words);
        let Some(row) = self.row else { return cause };
        let id = match self.column {
            None => "import-in-row",
            Some(_) if self.found.is_empty() => "import-in-empty-cell",
            Some(_) => "import-in-cell",
        };
        let arguments = [
            ("row", row.saturating_add(1).into()),
            ("heading", (*self.heading).into()),
            ("found", (*self.found).into()),
            ("message", cause.into()),
        ];
        words.format(id, &arguments)
    }
}
