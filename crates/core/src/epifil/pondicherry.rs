//! Vector control in Pondicherry, India, and what was measured there (Norman et al. 2000).

use core::ops::RangeInclusive;

use super::Population;
use crate::Ages;

/// Control began with this year, and the model is at equilibrium until then.
pub const FIRST_YEAR: u32 = 1981;
/// Monthly biting rates by year, the first from before control.
pub const BITING_RATES: [(u32, f64); 10] = [
    (1980, 5760.0),
    (1981, 576.0),
    (1982, 384.0),
    (1983, 192.0),
    (1984, 192.0),
    (1985, 384.0),
    (1986, 1152.0),
    (1987, 1536.0),
    (1988, 2880.0),
    (1989, 1536.0),
];
/// In the survey of 1981 (Rajagopalan et al. 1989).
pub const SURVEYED_PREVALENCE: f64 = 0.0841;
pub const SURVEYED_PEAK_AGE: f64 = 20.0;
/// The larvae per mosquito at the paper's own equilibrium.
pub const PUBLISHED_LARVAE: f64 = 0.014;

/// Mf per 20 µl in one age class.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Intensity {
    pub ages: Ages,
    pub mean: f64,
    /// The upper 95% limit.
    pub upper: f64,
}

const fn observed(ages: Ages, mean: f64, upper: f64) -> Intensity {
    Intensity { ages, mean, upper }
}

/// The paper's Table 4.
pub const OBSERVED_IN_1989: [Intensity; 11] = [
    observed(Ages::between(0, 5), 0.06, 3.19),
    observed(Ages::between(6, 8), 0.22, 3.07),
    observed(Ages::between(9, 11), 0.56, 3.28),
    observed(Ages::between(12, 14), 0.57, 2.87),
    observed(Ages::between(15, 19), 0.77, 3.13),
    observed(Ages::between(20, 24), 0.83, 3.04),
    observed(Ages::between(25, 29), 0.81, 3.18),
    observed(Ages::between(30, 34), 0.60, 3.09),
    observed(Ages::between(35, 44), 0.61, 2.93),
    observed(Ages::between(45, 54), 0.58, 3.00),
    observed(Ages::at_least(55), 0.93, 3.38),
];

/// Each year's biting rate, as a share of that before control.
fn biting(years: RangeInclusive<u32>) -> impl Iterator<Item = f64> {
    let within = BITING_RATES.iter().filter(move |(year, _)| years.contains(year));
    within.map(|(_, rate)| rate / BITING_RATES[0].1)
}

/// The mean fall in biting over those of `years` that are on record.
pub fn fall_in_biting(years: RangeInclusive<u32>) -> f64 {
    biting(years.clone()).map(|share| 1.0 - share).sum::<f64>() / biting(years).count().max(1) as f64
}

/// The population as `year` begins, which is when its survey is read. The record ends as 1990 begins.
pub fn at_start_of(year: u32, baseline: &Population) -> Population {
    let mut population = baseline.clone();
    for share in biting(FIRST_YEAR..=year.saturating_sub(1)) {
        (0..12).for_each(|_| population.advance_month(share));
    }
    population
}
