//! What a survey finds in a place whose true prevalence is known, or is one of many.

use libm::lgamma;
use serde::Serialize;

use crate::field::SurveyConstants;
use crate::scenario::Test;

/// Prevalences are gathered at this many levels, evenly spaced in their square root.
pub const LEVELS: usize = 200;
/// A result with less than this chance of being matched or exceeded, on its side, is beyond what the model can explain.
const INEXPLICABLE: f64 = 1e-4;
/// The first shape of an outlier's beta distribution, and its mean in a TAS. Both are assumed.
const OUTLIER_SHAPE: f64 = 0.3;
const OUTLIER_MEAN_IN_TAS: f64 = 0.015;
/// The TAS on record all come from districts with little infection left. Where there is much, it is assumed
/// to reach the whole district's schools: halfway so, when this share of the villages' children carry antigen.
const HALF_WIDESPREAD: f64 = 0.15;
/// Larger samples have nearly the same distribution of shares, and are forecast as this size.
const LARGEST_SAMPLE: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ObservationModel {
    pub test: Test,
    /// It samples the children of a whole district, and not one site.
    pub is_tas: bool,
    /// It samples many villages, and so scatters less than a site does.
    pub is_pooled: bool,
    /// It is made after treatment began, at a site that was surveyed in an earlier year.
    pub is_revisit: bool,
}

/// For the share positive in one sample. `lower` and `upper` are the 5th and 95th percentiles.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forecast {
    pub lower: f64,
    pub median: f64,
    pub upper: f64,
    pub chance_of_passing: f64,
}

#[derive(Clone, Copy)]
struct BetaBinomial(f64, f64);

impl BetaBinomial {
    fn with_mean(shape: f64, mean: f64) -> Self {
        Self(shape, shape * (1.0 - mean) / mean)
    }

    fn chance_of(self, positive: u32, examined: u32) -> f64 {
        let (Self(a, b), found, all) = (self, f64::from(positive), f64::from(examined));
        let ways = lgamma(all + 1.0) - lgamma(found + 1.0) - lgamma(all - found + 1.0);
        let log_beta = |a: f64, b: f64| lgamma(a) + lgamma(b) - lgamma(a + b);
        libm::exp(ways + log_beta(found + a, all - found + b) - log_beta(a, b))
    }

    /// Of 0 positives, of 1, and so on.
    fn chances(self, examined: u32) -> impl Iterator<Item = f64> {
        let (Self(a, b), all) = (self, f64::from(examined));
        (0..=examined).map(f64::from).scan(self.chance_of(0, examined), move |chance, found| {
            let next = *chance * (all - found) * (found + a) / ((found + 1.0) * (all - found - 1.0 + b));
            Some(core::mem::replace(chance, next))
        })
    }

    fn chance_of_at_most(self, cut_off: u32, examined: u32) -> f64 {
        self.chances(examined).take(cut_off as usize + 1).sum()
    }
}

pub fn prevalence_at(level: usize) -> f64 {
    let root = level as f64 / (LEVELS - 1) as f64;
    root * root
}

/// The level below a prevalence, and how far it is towards the next.
pub fn level_of(prevalence: f32) -> (usize, f64) {
    let place = f64::from(prevalence.clamp(0.0, 1.0).sqrt()) * (LEVELS - 1) as f64;
    let level = (place as usize).min(LEVELS - 2);
    (level, place - level as f64)
}

/// Reads a table that has a value for each level.
pub fn interpolate(by_level: &[f64], prevalence: f32) -> f64 {
    let (level, part) = level_of(prevalence);
    by_level[level] + part * (by_level[level + 1] - by_level[level])
}

impl ObservationModel {
    pub const TAS: Self = Self { is_tas: true, ..Self::of_site(Test::Antigen) };

    pub const fn of_site(test: Test) -> Self {
        Self { test, is_tas: false, is_pooled: false, is_revisit: false }
    }

    pub const IMPACT_SURVEY: Self = Self { is_pooled: true, ..Self::of_site(Test::Mf) };

    /// The first shape rises with prevalence and the second falls, so more positives always point to more infection.
    fn law(self, constants: &SurveyConstants, prevalence: f64) -> BetaBinomial {
        let (scatter, share) = if self.is_tas {
            let widespread = prevalence / (prevalence + HALF_WIDESPREAD);
            (constants.tas, constants.tas_share + (1.0 - constants.tas_share) * widespread)
        } else {
            let revisit = if self.is_revisit { constants.revisit_share } else { 1.0 };
            ((self.test.description().scatter_in)(constants), revisit)
        };
        let mean = (scatter.background + share * prevalence).min(0.95);
        let sites = if self.is_pooled { constants.pooled_sites } else { 1.0 };
        BetaBinomial::with_mean(
            sites * scatter.shape * libm::pow(mean / 0.02, scatter.shape_power.min(1.0)),
            mean,
        )
    }

    fn outliers(self, constants: &SurveyConstants) -> Outliers {
        let mean = if self.is_tas { OUTLIER_MEAN_IN_TAS } else { constants.outlier_mean };
        Outliers { share: constants.outlier_share, law: BetaBinomial::with_mean(OUTLIER_SHAPE, mean) }
    }

    pub fn chance_of_at_most(
        self,
        constants: &SurveyConstants,
        prevalence: f64,
        cut_off: u32,
        examined: u32,
    ) -> f64 {
        let outliers = self.outliers(constants);
        outliers.mix(
            self.law(constants, prevalence).chance_of_at_most(cut_off, examined),
            outliers.law.chance_of_at_most(cut_off, examined),
        )
    }

    /// The chance of this result at each level, if it is no outlier.
    ///
    /// A fit never takes a result for an outlier. If it did, a very bad result would be set aside where a slightly
    /// bad one was believed. See [`Self::nearest_explicable`] for what limits one result's effect.
    pub fn likelihoods(self, constants: &SurveyConstants, positive: u32, examined: u32) -> Vec<f64> {
        let at = |level| self.law(constants, prevalence_at(level)).chance_of(positive, examined).max(1e-100);
        (0..LEVELS).map(at).collect()
    }

    /// The chance of a result, outliers included, from its chance if it is none.
    pub fn with_outliers(
        self,
        constants: &SurveyConstants,
        chance: f64,
        positive: u32,
        examined: u32,
    ) -> f64 {
        let outliers = self.outliers(constants);
        outliers.mix(chance, outliers.law.chance_of(positive, examined))
    }

    /// The number positive itself or, if the model cannot explain it, the nearest that it can.
    pub fn nearest_explicable(
        self,
        constants: &SurveyConstants,
        by_level: &[f64],
        positive: u32,
        examined: u32,
    ) -> u32 {
        let likelihoods = self.likelihoods(constants, positive, examined);
        // This spares most results the work of adding up their tails.
        if by_level.iter().zip(likelihoods).map(|(weight, chance)| weight * chance).sum::<f64>()
            >= INEXPLICABLE
        {
            return positive;
        }
        let Counts { chances, scale, .. } = self.counts(constants, by_level, examined);
        let lowest = count_in_tail(chances.iter());
        let highest = (chances.len() - 1).saturating_sub(count_in_tail(chances.iter().rev()));
        let [lowest, highest] = [lowest, highest].map(|count| (count as f64 / scale).round() as u32);
        positive.max(lowest).min(highest)
    }

    /// `by_level` is the chance that the true prevalence is at each level.
    pub fn counts(self, constants: &SurveyConstants, by_level: &[f64], examined: u32) -> Counts {
        let size = examined.min(LARGEST_SAMPLE);
        let mut chances = vec![0.0; size as usize + 1];
        for (level, weight) in by_level.iter().enumerate().filter(|(_, weight)| **weight > 1e-12) {
            let law = self.law(constants, prevalence_at(level));
            chances.iter_mut().zip(law.chances(size)).for_each(|(sum, chance)| *sum += weight * chance);
        }
        Counts { chances, outliers: self.outliers(constants), scale: f64::from(size) / f64::from(examined) }
    }
}

/// How many of the first chances add up to less than [`INEXPLICABLE`].
fn count_in_tail<'a>(chances: impl Iterator<Item = &'a f64>) -> usize {
    let mut sum = 0.0;
    let is_in_tail = |chance: &&f64| {
        sum += **chance;
        sum < INEXPLICABLE
    };
    chances.take_while(is_in_tail).count()
}

/// Results that are like any survey of their kind, from anywhere.
#[derive(Clone, Copy)]
struct Outliers {
    share: f64,
    law: BetaBinomial,
}

impl Outliers {
    fn mix(self, of_others: f64, of_outliers: f64) -> f64 {
        (1.0 - self.share) * of_others + self.share * of_outliers
    }
}

#[cfg(test)]
impl ObservationModel {
    /// The number positive in one simulated survey.
    pub fn draw(
        self,
        constants: &SurveyConstants,
        prevalence: f64,
        examined: u32,
        stream: &mut crate::random::Stream,
    ) -> u32 {
        use rand::RngExt;
        let outliers = self.outliers(constants);
        let BetaBinomial(a, b) =
            if stream.random_bool(outliers.share) { outliers.law } else { self.law(constants, prevalence) };
        crate::random::binomial(examined, stream.sample(rand_distr::Beta::new(a, b).unwrap()), stream)
    }
}

/// The chance of each number of positives in one sample.
pub struct Counts {
    /// For a record that is no outlier.
    chances: Vec<f64>,
    outliers: Outliers,
    /// Under 1 for a sample larger than [`LARGEST_SAMPLE`].
    scale: f64,
}

impl Counts {
    fn place_of(&self, positive: u32) -> usize {
        ((f64::from(positive) * self.scale) as usize).min(self.chances.len() - 1)
    }

    pub fn forecast(&self, cut_off: u32) -> Forecast {
        let size = self.chances.len() - 1;
        let mixed = self.chances.iter().zip(self.outliers.law.chances(size as u32));
        let running = |sum: &mut f64, (own, outlier): (&f64, f64)| {
            *sum += self.outliers.mix(*own, outlier);
            Some(*sum)
        };
        let at_most: Vec<f64> = mixed.scan(0.0, running).collect();
        let percentile =
            |share: f64| at_most.partition_point(|&sum| sum < share).min(size) as f64 / size as f64;
        Forecast {
            lower: percentile(0.05),
            median: percentile(0.5),
            upper: percentile(0.95),
            chance_of_passing: at_most[self.place_of(cut_off)].min(1.0),
        }
    }

    /// The chances that a sound record has at most, and at least, this many positives.
    pub fn tails(&self, positive: u32) -> (f64, f64) {
        let place = self.place_of(positive);
        (self.chances[..=place].iter().sum(), self.chances[place..].iter().sum())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn beta_binomial_chances_have_the_textbook_mean_and_variance() {
        for (a, b, examined) in [(0.3, 2.5, 50), (2.0, 98.0, 300), (12.0, 0.7, 1700)] {
            let (law, n) = (BetaBinomial(a, b), f64::from(examined));
            let moment = |power| {
                law.chances(examined).zip(0..).map(|(p, x)| p * f64::from(x).powi(power)).sum::<f64>()
            };
            let variance = n * a * b * (a + b + n) / ((a + b).powi(2) * (a + b + 1.0));
            assert!((moment(0) - 1.0).abs() < 1e-9);
            assert!((moment(1) / (n * a / (a + b)) - 1.0).abs() < 1e-9);
            assert!(((moment(2) - moment(1).powi(2)) / variance - 1.0).abs() < 1e-6);
            assert!((law.chances(examined).nth(7).unwrap() / law.chance_of(7, examined) - 1.0).abs() < 1e-9);
        }
    }
}
