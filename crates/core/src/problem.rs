//! What can be wrong with a scenario, and what is worth a remark.
//!
//! These hold facts, not sentences: each variant has a message of the same name
//! in the translation catalogue, and its fields are that message's arguments.

use serde::Serialize;

use crate::warning::{Extrapolation, WarningKind};

/// Why a scenario cannot be read or run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The field at fault, such as `strategies[0].mda[1].coverage`; empty for the whole.
    pub field: String,
    pub cause: Cause,
}

/// `TooManyNeverTreated` and `GroupsDoNotFit` remain for programs that name them. Neither is given, as a round
/// comes as near to its coverage as it can.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    TooLarge { megabytes: usize },
    Empty,
    NotText,
    NotJson { line: usize, column: usize },
    CutShort,
    NewerVersion { found: f64 },
    Missing,
    RepeatedKey { key: String, line: usize },
    UnknownKey { nearest: String },
    ExpectedObject { found: String },
    ExpectedList { found: String },
    ExpectedText { found: String },
    ExpectedYesOrNo { found: String },
    UnknownName { found: String, allowed: String },
    OutOfRange { parameter: String, found: String },
    TooManyEntries { most: usize },
    NoStrategies,
    BadName { longest: usize },
    RepeatedName { name: String },
    RatioAndBaseline,
    FittedAndBaseline,
    VillagesNeedFieldBiology,
    RatesGiveTooManyWorms { times: f64 },
    BeyondEarlierYears { month: i32 },
    TwoRoundsAtOnce { strategy: String, month: i32 },
    RoundInsideOpenEnd { strategy: String, month: i32 },
    TwoChangesAtOnce { month: i32 },
    StartsInsideHistory { strategy: String, month: i32 },
    CorrelationNeedsScheme,
    AlternatingNeedsScheme,
    TooManyNeverTreated { strategy: String, never_treated: f64, coverage: f64 },
    GroupsDoNotFit { strategy: String, most: f64 },
    NothingToStop { strategy: String },
    TasAgesReversed,
    CutOffTooHigh,
    HistoryFillsRun,
    SameLeverTwice,
    NoSuchStrategy { name: String, names: String },
    GoalOutsideRun { first: u32, last: u32 },
    DoesNotPersist { ratio: f64 },
    AboveCeiling { ceiling: f64, k: f64 },
    AboveEveryCeiling,
    BaselineUnreachable { wanted: f64, nearest: f64 },
    TooFewBites { model: String },
    BaselineBeyondModel { model: String, wanted: f64 },
    RoundsAsked { most: usize },
    NoAnswers,
    AllAnsweredAlike,
    NoSurveys,
    NoPositives,
    ImpossibleSurvey { year: i32 },
    ImpossibleCount { year: i32 },
    RecordsTooLong { first: i32, last: i32, most: f64 },
    TooManyRoundsInYear { year: i32, most: usize },
    NothingFits,
    NoDisease { model: String },
    TooDeep { line: usize },
    VersionInQuotes,
    NoAedes { model: String },
    NoForecastOfTest { year: i32 },
}

impl Cause {
    pub fn at(self, field: impl Into<String>) -> Problem {
        Problem { field: field.into(), cause: self }
    }
}

impl From<Cause> for Problem {
    fn from(cause: Cause) -> Self {
        cause.at("")
    }
}

/// Something a reader of the results should know.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Note {
    Warning { warning: WarningKind, year: u32, count: u32 },
    UnsafeDrug { strategy: String, disease: String },
    OutsideCalibration { parts: Vec<Extrapolation> },
    NetsHaveNoEffect { strategy: String },
    ImportationAdded { ratio: f64, rate: f64 },
    CommunitiesReplaced { replaced: u32 },
    CoverageExceedsEligible { strategy: String, eligible: f64 },
    CoverageBeyondReach { strategy: String, treated: f64 },
    EndsTooSoon { strategy: String, share: f64 },
    NeverAssessed { strategy: String, coverage: f64 },
    TooSeldomToCount { strategy: String },
    AntigenAfterIda { strategy: String },
    CorrelationHasNoEffect { strategy: String },
    LarvalControlNotCosted,
    RatesChanged,
    IdaRange { strategy: String, least: f64, most: f64 },
    MoxidectinAssumed { strategy: String },
    OutreachHasNoEffect { strategy: String },
    FittedVillages { districts: usize, villages: u32 },
    FittedPairs { pairs: usize },
    EarlierYears { years: u32 },
    EpifilInputs { bites: f64, immunity: f64 },
    LymfasimInputs { bites: f64, k: f64 },
    MalariaInputs { mosquitoes: f64 },
    DiesOut,
    SeldomPersists { share: f64 },
    KRaised { asked: f64, k: f64 },
    GoalMoved { asked: String, year: String },
    FewerAlternate { strategy: String, most: f64 },
    SearchedWithSafeDrug { drug: String },
    NotExpressed { model: String, part: String, strategies: String, others: usize },
}

impl Note {
    /// Whether it is one of [`crate::Scenario::warning_notes`], which are shown apart from the others.
    pub fn is_warning(&self) -> bool {
        matches!(self, Self::Warning { .. } | Self::UnsafeDrug { .. } | Self::OutsideCalibration { .. })
    }

    /// Whether it must be read before the result, and not only beside it.
    pub fn is_serious(&self) -> bool {
        if let Self::Warning { warning, .. } = self { warning.is_serious() } else { self.is_warning() }
    }
}
