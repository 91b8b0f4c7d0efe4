//! What was assumed or left out in reading a file.
//!
//! Each remark has a message of the same name in `import.ftl`, whose arguments are its fields.

use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use crate::rows::Row;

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
}

impl Remark {
    /// `None` if there are no rows.
    pub(crate) fn about(rows: &[Row], remark: fn(String) -> Self) -> Option<Self> {
        listed(rows.iter().map(|row| row.index as i32 + 1).collect()).map(remark)
    }

    /// `None` if there are no years.
    pub(crate) fn in_years(years: Vec<i32>, remark: fn(String) -> Self) -> Option<Self> {
        listed(years).map(remark)
    }

    pub fn in_words(&self, words: &Catalogue) -> String {
        words.variant("import-remark", self)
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
