//! What a manager says of the work plan, and the order that follows.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{Medicine, Tablets};
use crate::district::{SurveillanceDesign, SurveyGaps};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Currency {
    pub name: String,
    pub per_dollar: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct WorkOptions {
    pub gaps: SurveyGaps,
    /// Of every population, each year.
    pub growth: f64,
    /// The share of tablets to order besides those that are needed.
    pub buffer: f64,
    pub stock: Tablets,
    /// In US dollars. It is the part of a survey's price that each rapid test takes.
    pub per_test: f64,
    /// Without one, the work plan is in US dollars.
    pub currency: Option<Currency>,
    /// Its number of villages is not used, as each district has its own.
    pub surveillance: SurveillanceDesign,
}

impl Default for WorkOptions {
    fn default() -> Self {
        Self {
            gaps: SurveyGaps::default(),
            growth: 0.0,
            buffer: 0.0,
            stock: Tablets::default(),
            per_test: Self::USUAL_PER_TEST,
            currency: None,
            surveillance: SurveillanceDesign::default(),
        }
    }
}

/// Of one medicine, for one year.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Order {
    pub needed: f64,
    pub buffer: f64,
    pub in_stock: f64,
    pub to_order: f64,
}

impl WorkOptions {
    /// In Brady et al. (2017), rapid tests added US$11,630 to the median TAS. The largest TAS needs 1,862 of them.
    pub const USUAL_PER_TEST: f64 = 6.25;
    pub const GROWTH: RangeInclusive<f64> = -0.1..=0.1;
    pub const BUFFER: RangeInclusive<f64> = 0.0..=1.0;
    pub const STOCK: RangeInclusive<f64> = 0.0..=1e10;
    pub const PER_TEST: RangeInclusive<f64> = 0.0..=1000.0;
    pub const PER_DOLLAR: RangeInclusive<f64> = 0.001..=1e7;

    pub fn order(&self, needed: Tablets, medicine: Medicine) -> Order {
        let (needed, in_stock) = (needed.of(medicine), self.stock.of(medicine));
        let buffer = (needed * self.buffer).round();
        Order { needed, buffer, in_stock, to_order: (needed + buffer - in_stock).max(0.0) }
    }

    /// Whether every number is in its range. Those from a file may not be.
    pub fn is_sound(&self) -> bool {
        let gaps = SurveyGaps::LEAST..=SurveyGaps::MOST;
        gaps.contains(&self.gaps.before_tas2)
            && gaps.contains(&self.gaps.before_tas3)
            && Self::GROWTH.contains(&self.growth)
            && Self::BUFFER.contains(&self.buffer)
            && self.stock.0.iter().all(|tablets| Self::STOCK.contains(tablets))
            && Self::PER_TEST.contains(&self.per_test)
            && self.currency.iter().all(|currency| Self::PER_DOLLAR.contains(&currency.per_dollar))
            && SurveillanceDesign::ADULTS.contains(&self.surveillance.adults)
    }
}
