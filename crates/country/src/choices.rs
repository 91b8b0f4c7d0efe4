//! All that the user has said of a country, besides giving its files.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use lf_core::country::{Aim, DistrictStrategy, Prices, WORK_YEARS, WorkOptions};
use lf_core::records::{Correction, Options, Today};
use lf_core::scenario::{CoEndemic, Parasite, Vector};

use crate::PlanKind;

/// Districts are named by their keys.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choices {
    /// Its `present_year` is the first year of the plans, unless the records reach further.
    pub options: Options,
    /// Records of later years than this are mistakes.
    pub this_year: i32,
    /// The first year of the plans, unless the options give another.
    pub planning_year: i32,
    pub prices: Prices,
    pub work: WorkOptions,
    /// The risk from which a district's counts as high.
    pub high_risk: f64,
    pub aim: Aim,
    /// In US dollars, for all fifteen years together.
    pub budget: Option<f64>,
    /// In US dollars, for the next `budget_years` together.
    pub short_budget: Option<f64>,
    pub budget_years: u32,
    /// The year by which the country hopes to be validated.
    pub validation_goal: i32,
    /// So many adults are to be tested in the districts that have stopped.
    pub surveillance_tests: Option<u32>,
    /// The plan that the work plan follows.
    pub plan: Option<PlanKind>,
    /// In place of what the districts' regimens imply.
    pub co_endemic_everywhere: Option<CoEndemic>,
    /// In place of that too.
    pub co_endemic: BTreeMap<String, CoEndemic>,
    /// These hold in every plan.
    pub exceptions: BTreeMap<String, DistrictStrategy>,
    pub corrections: BTreeMap<String, Correction>,
    /// In place of the files' own. An empty name has the district surveyed by itself.
    pub evaluation_units: BTreeMap<String, String>,
    /// In place of the country's.
    pub vectors: BTreeMap<String, Vector>,
    pub parasites: BTreeMap<String, Parasite>,
    pub never_treated: BTreeMap<String, f64>,
    /// For a name under [`crate::NameSource::key`], the district that it is, or an empty text if it is none.
    /// The files must be read again when these change.
    pub matches: BTreeMap<String, String>,
}

impl Choices {
    pub const USUAL_HIGH_RISK: f64 = 0.5;
    /// That of WHO's road map for neglected tropical diseases.
    pub const USUAL_VALIDATION_GOAL: i32 = 2030;
    pub const YEARS: RangeInclusive<i32> = 1950..=2100;
    pub const BUDGET: RangeInclusive<f64> = 0.0..=1e12;
    pub const BUDGET_YEARS: RangeInclusive<u32> = 1..=5;
    pub const SURVEILLANCE_TESTS: RangeInclusive<u32> = 0..=1_000_000;

    pub fn new(this_year: i32) -> Self {
        Self {
            options: Options::default(),
            this_year,
            planning_year: this_year,
            prices: Prices::default(),
            work: WorkOptions::default(),
            high_risk: Self::USUAL_HIGH_RISK,
            aim: Aim::default(),
            budget: None,
            short_budget: None,
            budget_years: WORK_YEARS,
            validation_goal: Self::USUAL_VALIDATION_GOAL,
            surveillance_tests: None,
            plan: None,
            co_endemic_everywhere: None,
            co_endemic: BTreeMap::new(),
            exceptions: BTreeMap::new(),
            corrections: BTreeMap::new(),
            evaluation_units: BTreeMap::new(),
            vectors: BTreeMap::new(),
            parasites: BTreeMap::new(),
            never_treated: BTreeMap::new(),
            matches: BTreeMap::new(),
        }
    }

    /// The same choices, as they hold on a given day.
    pub fn on(self, today: Today) -> Self {
        Self { this_year: today.year, planning_year: today.planning_year(), ..self }
    }

    /// Whether every district has the same records and options under both.
    pub fn gives_same_districts(&self, other: &Self) -> bool {
        let whole = |choices: &Self| (choices.options, choices.planning_year, choices.co_endemic_everywhere);
        whole(self) == whole(other)
            && (&self.co_endemic, &self.exceptions) == (&other.co_endemic, &other.exceptions)
            && (&self.corrections, &self.evaluation_units) == (&other.corrections, &other.evaluation_units)
            && (&self.vectors, &self.parasites) == (&other.vectors, &other.parasites)
            && self.never_treated == other.never_treated
    }
}
