//! Fits TRANSFIL's V:H and k to a district's records, by maximum likelihood. `docs/fitting.md` gives the method.

mod check;
mod count_check;
mod district;
mod evidence;
mod likelihood;
mod question;
mod region;
mod space;
mod spline;

use serde::{Deserialize, Serialize};

pub use check::{AgeCurve, Check, SurveyCheck};
pub use count_check::CountCheck;
pub use district::District;
pub use region::{Goodness, Interval, Region, Slice};

use crate::Problem;
use crate::crew::Crew;
use crate::records::{Records, Test};
use crate::scenario::{CoverageOf, FittedPair, Vector, by_name};
use evidence::Evidence;

/// How many times a fit calls [`Crew::each`], for a progress bar.
pub const STAGES: usize = likelihood::STAGES + 1;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    #[serde(deserialize_with = "by_name")]
    pub vector: Vector,
    /// What the history's coverages are shares of.
    #[serde(deserialize_with = "by_name")]
    pub coverage_of: CoverageOf,
    /// Keep the later surveys out of the fit, to test its predictions.
    pub first_survey_only: bool,
    pub seed: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self { vector: Vector::default(), coverage_of: CoverageOf::Total, first_survey_only: false, seed: 1 }
    }
}

/// What the fit had to take for granted. Each has a message `assumed-{kind}` in the catalogue.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Assumption {
    BloodVolume { volume: f64 },
    NoHistory,
    UndatedSurveys { year: i32 },
    UnknownCoverage { rounds: usize, coverage: f64 },
    CoverageCapped { rounds: usize },
    MissingYears { years: usize },
    CoverageOfTotal,
    CoverageOfEligible,
    EarlierRounds { rounds: usize },
    PrevalenceFromCounts,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// With every date and blood volume filled in.
    pub records: Records,
    pub district: District,
    /// Antigen only when there are no mf results.
    pub test: Test,
    pub uses_counts: bool,
    pub best: FittedPair,
    pub region: Region,
    pub goodness: Goodness,
    /// Equally likely pairs, which carry the doubt into projections.
    pub pairs: Vec<FittedPair>,
    pub check: Check,
    pub assumptions: Vec<Assumption>,
}

pub fn fit(records: &Records, options: Options, crew: &dyn Crew) -> Result<Fit, Problem> {
    let mut assumptions = Vec::new();
    let records = evidence::completed(records, &mut assumptions)?;
    let district = District::new(&records, options, &mut assumptions)?;
    let evidence = Evidence::new(&records, &district, options)?;
    let likelihood = likelihood::explore(&evidence, &district, crew);
    let estimate = region::estimate(&likelihood, &evidence, &district)?;
    Ok(Fit {
        check: Check::new(&records, &evidence, &district, &estimate.pairs, crew)?,
        test: evidence.test,
        uses_counts: !evidence.count_groups.is_empty(),
        best: estimate.best,
        region: estimate.region,
        goodness: estimate.goodness,
        pairs: estimate.pairs,
        records,
        district,
        assumptions,
    })
}
