//! What a survey finds in a place whose true prevalence is known, or is one of many.

use libm::lgamma;
use serde::Serialize;

use crate::field::SurveyConstants;

/// Prevalences are gathered at this many levels, evenly spaced in their square root.
pub const LEVELS: usize = 200;
/// It is assumed that one record in fifty says nothing of its place, as when a name or a test is
/// wrongly entered. So no single record can overrule all others, and no forecast is ever certain.
const STRAY_RECORDS: f64 = 0.02;
/// The TAS on record all come from districts with little infection left. Where there is much, it is assumed
/// to reach the whole district's schools: halfway so, when this share of the villages' children carry antigen.
const HALF_WIDESPREAD: f64 = 0.15;
/// Larger samples have nearly the same distribution of shares, and are forecast as this size.
const LARGEST_SAMPLE: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instrument {
    Mf,
    Antigen,
    Tas,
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

impl Instrument {
    fn law(self, constants: &SurveyConstants, prevalence: f64) -> BetaBinomial {
        let (scatter, share) = match self {
            Self::Mf => (constants.mf, 1.0),
            Self::Antigen => (constants.antigen, 1.0),
            Self::Tas => {
                let widespread = prevalence / (prevalence + HALF_WIDESPREAD);
                (constants.tas, constants.tas_share + (1.0 - constants.tas_share) * widespread)
            }
        };
        let mean = (scatter.background + share * prevalence).min(0.95);
        let shape = scatter.shape * libm::pow(mean / 0.02, scatter.shape_power);
        BetaBinomial(shape, shape * (1.0 - mean) / mean)
    }

    /// A stray record is like any survey of its kind, from anywhere.
    fn stray(self) -> BetaBinomial {
        if self == Self::Tas { BetaBinomial(0.3, 20.0) } else { BetaBinomial(0.3, 2.5) }
    }

    pub fn chance_of_at_most(
        self,
        constants: &SurveyConstants,
        prevalence: f64,
        cut_off: u32,
        examined: u32,
    ) -> f64 {
        (1.0 - STRAY_RECORDS) * self.law(constants, prevalence).chance_of_at_most(cut_off, examined)
            + STRAY_RECORDS * self.stray().chance_of_at_most(cut_off, examined)
    }

    /// The chance of this result, at each level.
    pub fn likelihoods(self, constants: &SurveyConstants, positive: u32, examined: u32) -> Vec<f64> {
        let stray = STRAY_RECORDS * self.stray().chance_of(positive, examined);
        let own = |level| self.law(constants, prevalence_at(level)).chance_of(positive, examined);
        (0..LEVELS).map(|level| (1.0 - STRAY_RECORDS) * own(level) + stray).collect()
    }

    /// `by_level` is the chance that the true prevalence is at each level.
    pub fn counts(self, constants: &SurveyConstants, by_level: &[f64], examined: u32) -> Counts {
        let size = examined.min(LARGEST_SAMPLE);
        let mut chances = vec![0.0; size as usize + 1];
        for (level, weight) in by_level.iter().enumerate().filter(|(_, weight)| **weight > 1e-12) {
            let law = self.law(constants, prevalence_at(level));
            chances.iter_mut().zip(law.chances(size)).for_each(|(sum, chance)| *sum += weight * chance);
        }
        Counts { chances, stray: self.stray(), scale: f64::from(size) / f64::from(examined) }
    }
}

#[cfg(test)]
impl Instrument {
    /// The number positive in one simulated survey.
    pub fn draw(
        self,
        constants: &SurveyConstants,
        prevalence: f64,
        examined: u32,
        stream: &mut crate::random::Stream,
    ) -> u32 {
        use rand::RngExt;
        let BetaBinomial(a, b) =
            if stream.random_bool(STRAY_RECORDS) { self.stray() } else { self.law(constants, prevalence) };
        crate::random::binomial(examined, stream.sample(rand_distr::Beta::new(a, b).unwrap()), stream)
    }
}

/// The chance of each number of positives in one sample.
pub struct Counts {
    /// For a record that is not stray.
    chances: Vec<f64>,
    stray: BetaBinomial,
    /// Under 1 for a sample larger than [`LARGEST_SAMPLE`].
    scale: f64,
}

impl Counts {
    fn place_of(&self, positive: u32) -> usize {
        ((f64::from(positive) * self.scale) as usize).min(self.chances.len() - 1)
    }

    pub fn forecast(&self, cut_off: u32) -> Forecast {
        let size = self.chances.len() - 1;
        let mixed = self.chances.iter().zip(self.stray.chances(size as u32));
        let running = |sum: &mut f64, (own, stray): (&f64, f64)| {
            *sum += (1.0 - STRAY_RECORDS) * own + STRAY_RECORDS * stray;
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
