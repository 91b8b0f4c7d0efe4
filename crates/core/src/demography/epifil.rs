//! EPIFIL's ages: a population that thins out at a constant rate.

/// How fast the population thins out with each year of age.
const THINNING_PER_YEAR: f64 = 0.0304;

/// Nobody is older than this.
pub const OLDEST_YEARS: u32 = 70;
/// One for each month of age, both ends included.
pub const COHORTS: usize = 12 * OLDEST_YEARS as usize + 1;

/// Never zero, so that a coverage can be divided by it.
pub fn share_aged_at_least(years: u32) -> f64 {
    age_shares()[(12 * years as usize).min(COHORTS - 1)..].iter().sum()
}

/// w: the share of people in each cohort.
pub fn age_shares() -> Vec<f64> {
    let sizes: Vec<f64> = (0..COHORTS).map(|age| libm::exp(-THINNING_PER_YEAR * age as f64 / 12.0)).collect();
    let total: f64 = sizes.iter().sum();
    sizes.iter().map(|size| size / total).collect()
}
