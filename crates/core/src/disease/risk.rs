//! From the worms that a person has ever acquired to their chance of disease, as in the NTD Modelling Consortium's TRANSFIL.

use statrs::function::gamma::gamma_ur;

use crate::demography::transfil::{DEATH_RATE, OLDEST};
use crate::field::CALIBRATED;
use crate::scenario::Parasite;
use crate::{Month, Scenario};

/// In the published biology, a person has a condition once their lifetime's worms, times their own susceptibility, pass this.
const PUBLISHED_WORMS_FOR_DISEASE: f64 = 11.0;
const TABULATED_WORMS: u32 = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Condition {
    /// Of the gamma distribution of susceptibility, whose mean is 1.
    pub shape: f64,
    /// The share of people who can have it.
    pub share_at_risk: f64,
    /// From the Global Burden of Disease study.
    pub disability_weight: f64,
}

/// Hydrocele, and then lymphoedema.
pub const CONDITIONS: [Condition; 2] = [
    Condition { shape: 0.71, share_at_risk: 0.5, disability_weight: 0.128 },
    Condition { shape: 0.02, share_at_risk: 1.0, disability_weight: 0.109 },
];

/// Rounded to single precision, because some builds of `statrs` use the system's logarithm, whose last digit varies.
fn chances(threshold: f64, worms: u32) -> [f64; 2] {
    let chance = |shape: f64| gamma_ur(shape, threshold * shape / f64::from(worms)) as f32;
    CONDITIONS.map(|Condition { shape, .. }| if worms == 0 { 0.0 } else { f64::from(chance(shape)) })
}

pub(crate) struct Risks {
    threshold: f64,
    by_worms: Vec<[f64; 2]>,
    /// Of the chance of each condition.
    multiples: [f64; 2],
    /// By whole years of age.
    discounted_years_left: Vec<f64>,
    /// What a year's delay leaves of a value.
    pub yearly_discount: f64,
}

impl Risks {
    pub fn of(scenario: &Scenario) -> Self {
        let threshold = if scenario.uses_field_biology() {
            CALIBRATED.worms_for_disease
        } else {
            PUBLISHED_WORMS_FOR_DISEASE
        };
        Self::new(threshold, scenario.costs.discount_rate).of_parasite(scenario.setting.parasite)
    }

    /// Brugia alone causes no hydrocele, and more lymphoedema.
    pub fn of_parasite(mut self, parasite: Parasite) -> Self {
        if !parasite.has_bancrofti() {
            self.multiples = [0.0, CALIBRATED.brugia_lymphoedema];
            self.by_worms = self.by_worms.iter().map(|&usual| self.scaled(usual)).collect();
        }
        self
    }

    pub fn new(threshold: f64, discount_rate: f64) -> Self {
        let fading = 12.0 * DEATH_RATE + libm::log1p(discount_rate);
        let years_left = |age: Month| -libm::expm1(-fading * f64::from(OLDEST / 12 - age)) / fading;
        Self {
            threshold,
            multiples: [1.0; 2],
            by_worms: (0..TABULATED_WORMS).map(|worms| chances(threshold, worms)).collect(),
            discounted_years_left: (0..=OLDEST / 12).map(years_left).collect(),
            yearly_discount: 1.0 / (1.0 + discount_rate),
        }
    }

    /// Of each condition, for someone who can have it.
    #[inline(always)]
    pub fn chances(&self, worms: u32) -> [f64; 2] {
        if let Some(&chances) = self.by_worms.get(worms as usize) { chances } else { self.work_out(worms) }
    }

    #[cold]
    fn work_out(&self, worms: u32) -> [f64; 2] {
        self.scaled(chances(self.threshold, worms))
    }

    fn scaled(&self, usual: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|condition| (self.multiples[condition] * usual[condition]).min(1.0))
    }

    /// There is no cure, so a case that begins at this age in months lasts this long.
    pub fn years_left(&self, age: Month) -> f64 {
        self.discounted_years_left[age.min(OLDEST) as usize / 12]
    }
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, Gamma};

    use super::*;
    use crate::random::{Origin, Process};

    #[test]
    fn the_chances_are_those_of_drawing_each_persons_susceptibility() {
        const PEOPLE: usize = 100_000;
        let risks = Risks::new(PUBLISHED_WORMS_FOR_DISEASE, 0.0);
        for (condition, Condition { shape, .. }) in CONDITIONS.into_iter().enumerate() {
            let stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::BiteRisk);
            let people: Vec<f64> =
                Gamma::new(shape, 1.0 / shape).unwrap().sample_iter(stream).take(PEOPLE).collect();
            for worms in [0, 1, 11, 200, 10_000] {
                let ill = people.iter().filter(|&&own| own * f64::from(worms) > 11.0).count() as f64
                    / PEOPLE as f64;
                let expected = risks.chances(worms)[condition];
                assert!(
                    (ill - expected).abs() <= 4.0 * (expected / PEOPLE as f64).sqrt(),
                    "{worms} worms: {ill}, not {expected}"
                );
            }
        }
    }

    #[test]
    fn a_case_lasts_for_the_rest_of_a_life() {
        // 50 years on average, less what the limit of 100 cuts off.
        assert!((Risks::new(PUBLISHED_WORMS_FOR_DISEASE, 0.0).years_left(0) - 43.17).abs() < 0.01);
        assert!((Risks::new(PUBLISHED_WORMS_FOR_DISEASE, 0.03).years_left(0) - 20.02).abs() < 0.01);
        assert_eq!(Risks::new(PUBLISHED_WORMS_FOR_DISEASE, 0.03).years_left(OLDEST), 0.0);
    }
}
