//! What a programme does, and when.

use serde::Serialize;

use super::Drug;
use super::fields::{Fields, FromFields, default_from_fields};
use crate::Month;
use crate::named::named;
use crate::parameter::*;

const MOST_ENTRIES: usize = 400;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Interventions {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mda: Vec<Mda>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub nets: Vec<Nets>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub vector_reduction: Vec<VectorReduction>,
}

/// The years that lead up to month 0. Their months count from their own start.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Earlier {
    pub years: u32,
    #[serde(flatten)]
    pub interventions: Interventions,
}

named! {
    pub enum CoverageOf { Eligible = "eligible", Total = "total" }
}

/// A run of like rounds of mass drug administration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Mda {
    pub start_month: Month,
    pub rounds: u32,
    pub every_months: Month,
    pub coverage: f64,
    pub coverage_of: CoverageOf,
    /// In place of the drug's own minimum age.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_age: Option<u32>,
    pub drug: Drug,
}

/// The share of people sleeping under a net, until the next entry.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Nets {
    pub start_month: Month,
    pub coverage: f64,
}

/// The share of mosquitoes that larval control removes, until the next entry.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct VectorReduction {
    pub start_month: Month,
    pub reduction: f64,
}

default_from_fields!(Interventions, Earlier, Mda);

impl Mda {
    pub fn months(self) -> impl DoubleEndedIterator<Item = Month> {
        (0..self.rounds as Month).map(move |round| self.start_month + round * self.every_months)
    }

    pub fn eligible_from_age(self) -> u32 {
        self.min_age.unwrap_or(self.drug.min_age())
    }
}

impl FromFields for Interventions {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            mda: fields.list("mda", MOST_ENTRIES),
            nets: fields.list("nets", MOST_ENTRIES),
            vector_reduction: fields.list("vector_reduction", MOST_ENTRIES),
        }
    }
}

impl FromFields for Earlier {
    fn from_fields(fields: &mut Fields) -> Self {
        Self { years: fields.whole(&EARLIER_YEARS), interventions: Interventions::from_fields(fields) }
    }
}

impl FromFields for Mda {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            start_month: fields.months(&MDA_START),
            rounds: fields.whole(&ROUNDS),
            every_months: fields.months(&EVERY_MONTHS),
            coverage: fields.number(&COVERAGE),
            coverage_of: fields.name("coverage_of"),
            min_age: fields.optional_number(&MIN_AGE).map(|age| age as u32),
            drug: Drug::read(fields, "drug"),
        }
    }
}

impl FromFields for Nets {
    fn from_fields(fields: &mut Fields) -> Self {
        Self { start_month: fields.months(&NETS_START), coverage: fields.number(&NET_USE) }
    }
}

impl FromFields for VectorReduction {
    fn from_fields(fields: &mut Fields) -> Self {
        Self { start_month: fields.months(&REDUCTION_START), reduction: fields.number(&VECTOR_REDUCTION) }
    }
}
