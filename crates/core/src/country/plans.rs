//! Rules that give each district a strategy, and the sums of what follows.

use serde::{Deserialize, Serialize};

use super::{Assessment, District, DistrictStrategy, SHARED_ERROR, Tablets};
use crate::disease::{Burden, Estimate};
use crate::named::named;
use crate::parameter::{COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, DISCOUNT_RATE};
use crate::records::YEARS_AHEAD;

/// Standard deviations on each side of a 90% range.
const Z: f64 = 1.644_854;

named! {
    /// Each but the first changes some districts, and lets the rest carry on.
    pub enum Rule {
        CarryOn = "carry-on",
        TwiceWhereHigh = "twice-where-high",
        OutreachWhereFailed = "outreach-where-failed",
        IdaWhereSafe = "ida-where-safe",
    }
}

impl Rule {
    /// `is_high` says whether the district's risk counts as high. No rule treats a district that has stopped.
    pub fn strategy(self, district: &District, is_high: bool) -> DistrictStrategy {
        let wanted = match self {
            Self::TwiceWhereHigh if is_high => DistrictStrategy::TwiceYearly,
            Self::OutreachWhereFailed if district.has_failed() => DistrictStrategy::Outreach,
            Self::IdaWhereSafe => DistrictStrategy::Ida,
            _ => district.carrying_on(),
        };
        let is_usual = district.status.needs_treatment() && district.usual_strategies().contains(&wanted);
        if is_usual { wanted } else { district.carrying_on() }
    }
}

named! {
    /// What a budget should buy most of.
    pub enum Aim { Districts = "districts", Dalys = "dalys" }
}

impl Aim {
    pub fn of(self, totals: &Totals) -> f64 {
        match self {
            Self::Districts => totals.under_threshold().mean,
            Self::Dalys => totals.averted().dalys,
        }
    }
}

/// In US dollars.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    pub per_treatment: f64,
    pub per_pre_tas: f64,
    pub per_tas: f64,
}

impl Default for Prices {
    fn default() -> Self {
        Self {
            per_treatment: COST_PER_TREATMENT.default,
            per_pre_tas: COST_PER_PRE_TAS.default,
            per_tas: COST_PER_TAS.default,
        }
    }
}

impl Prices {
    fn of(self, [treatments, pre_tas, tas]: [f64; 3]) -> f64 {
        treatments * self.per_treatment + pre_tas * self.per_pre_tas + tas * self.per_tas
    }
}

/// What is expected in one year, over one district or many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct YearTotals {
    pub districts_stopped: f64,
    pub districts_under_threshold: f64,
    pub people_in_need: f64,
    /// Not discounted.
    pub cost: f64,
    pub tablets: Tablets,
    pub new_disease: Burden,
    /// Compared with no more rounds.
    pub averted: Burden,
}

/// Of one district's strategy, or of a whole plan.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Totals {
    pub districts: usize,
    pub years: [YearTotals; YEARS_AHEAD as usize],
    /// Of the cost, and of the number of districts that end under the threshold. Both are sums over districts.
    #[serde(skip)]
    variances: [f64; 2],
    #[serde(skip)]
    deviations: [f64; 2],
}

impl Totals {
    /// `None` if the strategy has not been projected.
    pub fn of(
        district: &District,
        assessment: &Assessment,
        strategy: DistrictStrategy,
        prices: Prices,
    ) -> Option<Self> {
        let (projection, untreated) =
            (assessment.projection(strategy)?, assessment.projection(DistrictStrategy::NoRounds)?);
        let per_round = district.tablets_per_round(strategy);
        let years: [YearTotals; _] = core::array::from_fn(|place| {
            let (year, mut averted, mut tablets) =
                (projection.years[place], untreated.years[place].burden, Tablets::default());
            averted.add(year.burden, -1.0);
            tablets.add(per_round, year.rounds);
            YearTotals {
                districts_stopped: year.stopped,
                districts_under_threshold: year.under_threshold,
                people_in_need: district.population() * year.in_need,
                cost: prices.of(year.costed_units),
                tablets,
                new_disease: year.burden,
                averted,
            }
        });
        // More rounds bring more surveys, so the parts of the cost are taken to rise together.
        let (deviation, under) =
            (prices.of(projection.unit_deviations), projection.years.last()?.under_threshold);
        let variances = [deviation * deviation, under * (1.0 - under)];
        Some(Self { districts: 1, years, variances, deviations: variances.map(f64::sqrt) })
    }

    pub fn add(&mut self, other: &Self) {
        self.districts += other.districts;
        self.variances = [0, 1].map(|place| self.variances[place] + other.variances[place]);
        self.deviations = [0, 1].map(|place| self.deviations[place] + other.deviations[place]);
        for (sum, year) in self.years.iter_mut().zip(&other.years) {
            sum.districts_stopped += year.districts_stopped;
            sum.districts_under_threshold += year.districts_under_threshold;
            sum.people_in_need += year.people_in_need;
            sum.cost += year.cost;
            sum.tablets.add(year.tablets, 1.0);
            sum.new_disease.add(year.new_disease, 1.0);
            sum.averted.add(year.averted, 1.0);
        }
    }

    /// Any two districts' outcomes are taken to have the correlation [`SHARED_ERROR`].
    fn variance(&self, place: usize) -> f64 {
        (1.0 - SHARED_ERROR) * self.variances[place]
            + SHARED_ERROR * self.deviations[place] * self.deviations[place]
    }

    /// Over all years, and not discounted. Costs are skewed, so the range is that of a log-normal distribution.
    pub fn cost(&self) -> Estimate {
        let mean: f64 = self.years.iter().map(|year| year.cost).sum();
        let variance = if mean > 0.0 { libm::log1p(self.variance(0) / (mean * mean)) } else { 0.0 };
        let [lower, upper] = [-Z, Z].map(|score| mean * libm::exp(score * variance.sqrt() - variance / 2.0));
        Estimate { mean, lower, upper }
    }

    /// For setting against DALYs, which are discounted at the same rate.
    pub fn discounted_cost(&self) -> f64 {
        self.years.iter().rev().fold(0.0, |later, year| year.cost + later / (1.0 + DISCOUNT_RATE.default))
    }

    /// The districts in which every village is under the threshold at the end.
    pub fn under_threshold(&self) -> Estimate {
        let (mean, reach) =
            (self.years[self.years.len() - 1].districts_under_threshold, Z * self.variance(1).sqrt());
        Estimate { mean, lower: (mean - reach).max(0.0), upper: (mean + reach).min(self.districts as f64) }
    }

    pub fn averted(&self) -> Burden {
        let mut total = Burden::default();
        self.years.iter().for_each(|year| total.add(year.averted, 1.0));
        total
    }
}
