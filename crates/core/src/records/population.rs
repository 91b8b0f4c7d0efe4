//! Who lives in a district, and how many of them a round is for.

use serde::{Deserialize, Serialize};

use super::DistrictRecords;
use crate::demography::transfil::share_aged_at_least;
use crate::parameter::DISTRICT_POPULATION;
use crate::scenario::Drug;

/// Programmes count children from this age until school age as pre-school.
const PRE_SCHOOL_AGE: u32 = 1;
const SCHOOL_AGE: u32 = 5;

/// Shares of the whole population.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgeShares {
    pub pre_school: Option<f64>,
    pub school_age_and_older: f64,
}

/// The number of people that the programme itself set out to treat.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub year: i32,
    pub people: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct PopulationDetails {
    /// The year that the population is of, if that is not the last year of the history.
    pub year: Option<i32>,
    /// The people who live where treatment is required, if that is not everyone.
    pub requiring: Option<u32>,
    pub ages: Option<AgeShares>,
    pub last_target: Option<Target>,
}

impl PopulationDetails {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// By the district's own ages or, where its records have none, by the model's.
    pub fn share_old_enough(&self, drug: Drug) -> f64 {
        let younger_years = f64::from(SCHOOL_AGE.saturating_sub(drug.min_age()));
        let own = |AgeShares { pre_school, school_age_and_older }| {
            let each_year =
                if younger_years > 0.0 { pre_school? } else { 0.0 } / f64::from(SCHOOL_AGE - PRE_SCHOOL_AGE);
            Some((school_age_and_older + younger_years * each_year).min(1.0))
        };
        self.ages.and_then(own).unwrap_or_else(|| share_aged_at_least(drug.min_age()))
    }
}

impl DistrictRecords {
    /// Tablets, costs and the size of a TAS all follow from these people. `None` if the records do not count them.
    pub fn people_requiring_treatment(&self) -> Option<u32> {
        let counts = self.population.into_iter().chain(self.population_details.requiring);
        counts.filter(|&people| DISTRICT_POPULATION.allows(people.into())).min()
    }
}
