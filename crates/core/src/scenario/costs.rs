//! Unit costs in US dollars, and the district that they are paid for.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields, is_default, is_one};
use crate::Month;
use crate::parameter::*;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Costs {
    pub district_population: u32,
    pub per_treatment: f64,
    /// How many times `per_treatment` it costs to reach the last person who is old enough for the drug.
    #[serde(skip_serializing_if = "is_one")]
    pub hardest_to_reach: f64,
    pub per_pre_tas: f64,
    pub per_tas: f64,
    pub per_net: f64,
    pub people_per_net: f64,
    pub net_life_months: Month,
    pub larval_control_per_person_year: f64,
    /// Per year.
    pub discount_rate: f64,
    /// A strategy's cost is what a budget must hold, and is discounted only where it is set against disease.
    #[serde(skip_serializing_if = "is_default")]
    pub in_cash: bool,
}

default_from_fields!(Costs);

impl Costs {
    /// Our assumption for new scenarios. A file that gives none keeps one unit cost at every coverage.
    pub const USUAL_HARDEST_TO_REACH: f64 = 5.0;
}

impl FromFields for Costs {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            district_population: fields.whole(&DISTRICT_POPULATION),
            per_treatment: fields.number(&COST_PER_TREATMENT),
            hardest_to_reach: fields.number(&HARDEST_TO_REACH),
            per_pre_tas: fields.number(&COST_PER_PRE_TAS),
            per_tas: fields.number(&COST_PER_TAS),
            per_net: fields.number(&COST_PER_NET),
            people_per_net: fields.number(&PEOPLE_PER_NET),
            net_life_months: fields.months(&NET_LIFE),
            larval_control_per_person_year: fields.number(&COST_OF_LARVAL_CONTROL),
            discount_rate: fields.number(&DISCOUNT_RATE),
            in_cash: fields.flag("in_cash"),
        }
    }
}
