//! What was assumed or left out in reading a file.
//!
//! Each remark has a message of the same name in `import.ftl`, whose arguments are its fields.

use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::reading::rows::Row;
use crate::{Column, Form};

const MOST_RUNS_LISTED: usize = 12;

/// `rows` and `years` are lists to show, such as `2–7, 12`. Rows are numbered as in a spreadsheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Remark {
    NoFigures { rows: String },
    Totals { rows: String },
    NoYearColumn,
    NoTestColumn,
    NobodyExamined { rows: String },
    Continued { rows: String },
    FromPrevalence { rows: String },
    Overlapping { rows: String },
    Fractions,
    SeveralRounds { years: String },
    PeriodsAdded { years: String },
    UnknownCoverage { years: String },
    OverFullCoverage { years: String },
    EspenCoverage,
    UnreportedWithRound { years: String },
    UnreportedWithoutRound { years: String },
    EarlierRounds { rounds: u32, first: i32, last: i32, drug: String },
    EarlierRoundsUnknown,
    EarlierCoverage { coverage: f64 },
    EarlierCoverageUnknown,
    Morbidity { rows: String },
    OtherTests { rows: String },
    Incomplete { rows: String },
    Impossible { rows: String },
    Repeated { rows: String },
    SharedSurvey { rows: String },
    SizeAssumed { rows: String },
    UnknownSurveyKind { rows: String },
    FromTitle { column: Column, value: String, source: String },
    HiddenRowsUsed { rows: String },
    HiddenRowsLeftOut { rows: String },
    HiddenColumn { heading: String },
    HiddenSheets { sheets: String },
    OtherSubject { rows: String, found: String },
    Uncalculated { rows: String },
    YearInferred { rows: String, found: String, year: i32 },
    AgesInMonths { heading: String },
    OutOf { heading: String, per: f64 },
    Multiplied { heading: String, by: f64 },
    PrevalenceDisagrees { rows: String },
    AntigenAssumed,
    TestFromMethod { rows: String },
    MfAfterAntigen { years: String },
    People { results: u32, surveys: usize },
    NoResult { rows: String },
    MayBeTas,
    CoverageOfEligible,
    MixedDenominators,
    CoverageFromCounts { treated: String, people: String },
    CoverageDisagrees { treated: String, people: String },
    UnlistedYears { years: String },
    RunningCount { heading: String },
    Began { year: i32 },
    NationalFigures,
    NoDistrictColumn { name: String },
    Rearranged,
    FromForm { form: Form },
    FormReplaced { year: String },
    UnusedSheets { sheets: String },
    Moved { district: String, from: String, to: String },
    Joined { sheet: String },
    AbsentIsNegative,
}

impl Remark {
    /// `None` if there are no rows.
    pub(crate) fn about(rows: &[Row], remark: impl FnOnce(String) -> Self) -> Option<Self> {
        listed(rows.iter().map(|row| row.number() as i32).collect()).map(remark)
    }

    /// `None` if there are no years.
    pub(crate) fn in_years(years: Vec<i32>, remark: fn(String) -> Self) -> Option<Self> {
        listed(years).map(remark)
    }

    pub fn in_words(&self, words: &Catalogue) -> String {
        match self {
            Self::FromTitle { column, value, source } => {
                say!(
                    words,
                    "import-remark-from-title",
                    label = column.label(words),
                    value = value,
                    source = source
                )
            }
            _ => words.variant("import-remark", self),
        }
    }

    /// Whether it tells of a guess, and not merely of how the file is laid out.
    pub fn could_mislead(&self) -> bool {
        use Remark::*;
        !matches!(
            self,
            FromForm { .. }
                | UnusedSheets { .. }
                | HiddenSheets { .. }
                | Rearranged
                | Joined { .. }
                | CoverageFromCounts { .. }
                | FromTitle { column: Column::District, .. }
        )
    }

    /// Whether it is about how the whole table was understood, and so is the same for each of its districts.
    pub fn is_about_table(&self) -> bool {
        use Remark::*;
        matches!(
            self,
            FromTitle { .. }
                | HiddenRowsUsed { .. }
                | HiddenRowsLeftOut { .. }
                | HiddenColumn { .. }
                | OtherSubject { .. }
                | Uncalculated { .. }
                | YearInferred { .. }
                | AgesInMonths { .. }
                | OutOf { .. }
                | Multiplied { .. }
                | NoYearColumn
                | NoTestColumn
                | AntigenAssumed
                | CoverageOfEligible
                | CoverageFromCounts { .. }
                | NationalFigures
                | Rearranged
                | FromForm { .. }
                | FormReplaced { .. }
                | MayBeTas
                | Joined { .. }
                | AbsentIsNegative
                | Fractions
                | HiddenSheets { .. }
                | UnusedSheets { .. }
        )
    }
}

fn listed(mut numbers: Vec<i32>) -> Option<String> {
    numbers.sort_unstable();
    numbers.dedup();
    let mut runs = numbers.chunk_by(|first, second| first + 1 == *second).map(|run| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    });
    let mut shown: Vec<_> = runs.by_ref().take(MOST_RUNS_LISTED).collect();
    shown.extend(runs.next().map(|_| format!("… ({})", numbers.len())));
    (!shown.is_empty()).then(|| shown.join(", "))
}
