//! Why a file cannot be read.
//!
//! Each cause has a message of the same name in `import.ftl`, whose arguments are its fields.

use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::columns::names;
use crate::{Column, FileType, Form, Kind, Sheet, Subject};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Problem {
    pub(crate) row: Option<usize>,
    pub(crate) column: Option<u32>,
    #[serde(default)]
    pub(crate) heading: Box<str>,
    #[serde(default)]
    pub(crate) found: Box<str>,
    pub cause: Cause,
    /// The row's number in the user's own sheet, if the table was rearranged.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) row_number: Option<u32>,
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
    MissingColumns { columns: Box<[Column]>, of: Kind, unused: Box<str> },
    DoubtfulColumn { column: Column, heading: String },
    NumberOrPercentage { heading: String },
    GeographicCoverage { heading: String },
    RowsDiffer { heading: String, year: i32 },
    OtherSubject { subject: Subject, found: String },
    OtherFileType { found: FileType },
    UnusableForm { form: Form },
    EmptyForm { form: Form },
    Uncalculated,
    FiguresDisagree,
    NotTally,
    UnknownResult,
    UnknownDenominator,
    FutureYear { latest: i32 },
    RepeatGroupAlone,
}

impl From<Cause> for Problem {
    fn from(cause: Cause) -> Self {
        Self { row: None, column: None, heading: "".into(), found: "".into(), cause, row_number: None }
    }
}

impl From<lf_workbook::Error> for Problem {
    fn from(error: lf_workbook::Error) -> Self {
        match error {
            lf_workbook::Error::Protected => Cause::WorkbookProtected,
            lf_workbook::Error::TooLarge => Cause::WorkbookTooLarge,
            _ => Cause::WorkbookDamaged,
        }
        .into()
    }
}

fn missing_in_words(columns: &[Column], of: Kind, unused: &str, words: &Catalogue) -> String {
    let heading =
        |&column: &Column| names::in_espen(of, column).map_or_else(|| column.label(words), String::from);
    let quoted = columns.iter().map(|column| say!(words, "import-quoted", text = heading(column)));
    let mut sentences = vec![match columns {
        [column] => {
            say!(words, "import-problem-missing-column", heading = heading(column), table = of.label(words))
        }
        _ => say!(
            words,
            "import-problem-missing-columns",
            headings = words.list(quoted.collect()),
            table = of.label(words)
        ),
    }];
    sentences.extend(
        columns
            .iter()
            .filter_map(|column| words.find(&format!("import-problem-missing-columns.{column:?}"), &[])),
    );
    sentences.extend(
        (!unused.is_empty()).then(|| say!(words, "import-problem-missing-columns.unused", headings = unused)),
    );
    sentences.join(" ")
}

impl Cause {
    pub(crate) fn in_column(self, column: usize) -> Problem {
        Problem { column: Some(column as u32), ..self.into() }
    }

    /// The columns that it asks for.
    pub fn missing_columns(&self) -> &[Column] {
        match self {
            Self::MissingColumn { column, .. } => std::slice::from_ref(column),
            Self::MissingColumns { columns, .. } => columns,
            _ => &[],
        }
    }

    /// Whether it asks what a column holds. The sheet itself may need no change.
    pub fn is_question(&self) -> bool {
        matches!(
            self,
            Self::MissingColumn { .. }
                | Self::MissingColumns { .. }
                | Self::RepeatedColumn { .. }
                | Self::DoubtfulColumn { .. }
                | Self::NumberOrPercentage { .. }
                | Self::RowsDiffer { .. }
        )
    }

    pub(crate) fn in_row(self, row: usize) -> Problem {
        Problem { row: Some(row), ..self.into() }
    }

    fn in_words(&self, words: &Catalogue) -> String {
        match self {
            Self::MissingColumn { column, of } => missing_in_words(&[*column], *of, "", words),
            Self::MissingColumns { columns, of, unused } => missing_in_words(columns, *of, unused, words),
            Self::DoubtfulColumn { column: Column::Disease, heading } => {
                say!(words, "import-problem-doubtful-column.disease", heading = heading)
            }
            Self::DoubtfulColumn { column, heading } => {
                say!(words, "import-problem-doubtful-column", heading = heading, label = column.label(words))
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
    pub(crate) fn lacking(columns: &[Column], of: Kind, unused: Vec<String>) -> Self {
        match *columns {
            [column] if unused.is_empty() => Cause::MissingColumn { column, of },
            _ => Cause::MissingColumns { columns: columns.into(), of, unused: unused.join("; ").into() },
        }
        .into()
    }

    pub(crate) fn in_sheet(self, sheet: &Sheet) -> Self {
        Self { row_number: self.row.and_then(|row| Some(*sheet.row_numbers.get(row)? as u32)), ..self }
    }

    /// An index into the sheet's rows: one less than the number that a spreadsheet shows.
    pub fn row(&self) -> Option<usize> {
        self.row
    }

    /// An index into the row's cells.
    pub fn column(&self) -> Option<usize> {
        self.column.map(|column| column as usize)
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
            ("row", self.row_number.map_or(row.saturating_add(1), |number| number as usize).into()),
            ("heading", (*self.heading).into()),
            ("found", (*self.found).into()),
            ("message", cause.into()),
        ];
        words.format(id, &arguments)
    }
}
