//! TRANSFIL's ages, in a community of constant size: a constant death rate, cut at 100 years.

use rand::RngExt;

use crate::Month;
use crate::random::Stream;

/// Per month.
pub const DEATH_RATE: f64 = 0.00167;
pub const OLDEST: Month = 1200;

fn share_younger_than(months: Month) -> f64 {
    libm::expm1(-DEATH_RATE * f64::from(months)) / libm::expm1(-DEATH_RATE * f64::from(OLDEST + 1))
}

pub fn share_aged_at_least(years: u32) -> f64 {
    1.0 - share_younger_than(12 * years as Month)
}

/// The age in months that a share `rank` of people are under.
pub fn age_at_rank(rank: f64) -> f64 {
    -libm::log(1.0 + rank * libm::expm1(-DEATH_RATE * f64::from(OLDEST + 1))) / DEATH_RATE
}

pub fn draw_age(stream: &mut Stream) -> Month {
    (age_at_rank(stream.random()) as Month).min(OLDEST)
}
