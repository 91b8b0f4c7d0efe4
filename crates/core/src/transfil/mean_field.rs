//! A rough, instant picture of the endemic state in an endless community.
//!
//! It only steers [`super::Calibration`] and the fit, which measure real communities. Given
//! a steady force of infection, a person's worms of each sex are Poisson, and mf
//! density is near its steady level for those worms.

use super::biology::*;
use crate::demography::transfil::{age_at_rank, share_aged_at_least};
use crate::scenario::Setting;
use crate::statistics::bisect;

const AGE_CLASSES: u32 = 12;
const RISK_CLASSES: u32 = 48;
/// Mf outlive the worms that made them, so someone tests positive as if they had this many times their worms.
const MF_LINGER: f64 = 1.2;

/// One steady state.
#[derive(Clone, Copy, Debug)]
pub struct Steady {
    pub force: f64,
    pub vector_host_ratio: f64,
    pub mf_prevalence: f64,
}

pub struct MeanField {
    parameters: Parameters,
    /// Bite risks and the shares of people who have them.
    risks: Vec<(f64, f64)>,
    /// Worms of one sex per unit of force and risk, for equally common ages.
    burdens: Vec<f64>,
    surveyed_burdens: Vec<f64>,
}

impl MeanField {
    pub fn new(setting: &Setting) -> Self {
        let parameters = Parameters::of(setting);
        let burdens_from = |youngest: u32| {
            let share = share_aged_at_least(youngest);
            let ranks =
                (0..AGE_CLASSES).map(|class| 1.0 - share * (f64::from(class) + 0.5) / f64::from(AGE_CLASSES));
            ranks.map(|rank| burden_at_age(&parameters, age_at_rank(rank))).collect()
        };
        Self {
            parameters,
            risks: risk_classes(setting.k),
            burdens: burdens_from(0),
            surveyed_burdens: burdens_from(setting.survey_min_age),
        }
    }

    /// The mean over people of a function of bite risk and expected worms of one sex.
    fn mean(&self, burdens: &[f64], force: f64, of: impl Fn(f64, f64) -> f64) -> f64 {
        let over_ages = |risk: f64| burdens.iter().map(|burden| of(risk, force * risk * burden)).sum::<f64>();
        self.risks.iter().map(|&(risk, share)| share * over_ages(risk)).sum::<f64>() / burdens.len() as f64
    }

    fn mf_per_female(&self) -> f64 {
        self.parameters.mf_per_female_worm / self.parameters.rates.mf_death_rate
    }

    pub fn mf_prevalence(&self, force: f64) -> f64 {
        let seen_per_female = any(self.mf_per_female() * self.parameters.sampled_volumes);
        self.parameters.microfilaraemic
            * self.mean(&self.surveyed_burdens, force, |_, worms| {
                any(MF_LINGER * worms) * any(MF_LINGER * worms * seen_per_female)
            })
    }

    /// The V:H that keeps up this force of infection.
    pub fn ratio(&self, force: f64) -> f64 {
        let rates = &self.parameters.rates;
        let exponent = self.mf_per_female() * rates.uptake_slope / rates.uptake_ceiling;
        let (once, twice) = (any(exponent), any(2.0 * exponent));
        let uptake = self.mean(&self.burdens, force, |risk, worms| {
            let saturation = if self.parameters.vector.description().has_facilitation {
                2.0 * any(worms * once) - any(worms * twice)
            } else {
                any(worms * once)
            };
            risk * any(worms) * saturation
        });
        force
            / rates.force_of_infection(
                1.0,
                rates.larvae(rates.uptake_ceiling * uptake * self.parameters.microfilaraemic, 0.0),
            )
    }

    fn at(&self, force: f64) -> Steady {
        Steady { force, vector_host_ratio: self.ratio(force), mf_prevalence: self.mf_prevalence(force) }
    }

    fn solve(&self, from_force: f64, rising: impl Fn(f64) -> f64) -> Steady {
        let log_force =
            bisect(libm::log(from_force), libm::log(10.0), 13, |log_force| rising(libm::exp(log_force)));
        self.at(libm::exp(log_force))
    }

    /// The state at the lowest V:H that sustains infection.
    pub fn threshold(&self) -> Steady {
        self.solve(1e-6, |force| self.ratio(1.02 * force) - self.ratio(force))
    }

    /// Below the threshold this is the unstable state.
    pub fn with_prevalence(&self, mf_prevalence: f64) -> Steady {
        self.solve(1e-6, |force| self.mf_prevalence(force) - mf_prevalence)
    }

    /// The stable state at a V:H above `threshold`'s.
    pub fn with_ratio(&self, vector_host_ratio: f64, threshold: Steady) -> Steady {
        self.solve(threshold.force, |force| self.ratio(force) - vector_host_ratio)
    }
}

/// The chance of at least one, for a Poisson count with this mean.
fn any(mean: f64) -> f64 {
    -libm::expm1(-mean)
}

/// Worms of one sex at this age in months, per unit of force and bite risk.
fn burden_at_age(parameters: &Parameters, age: f64) -> f64 {
    let (full, death_rate) = (f64::from(parameters.full_exposure_age), parameters.worm_death_rate);
    let childhood = age.min(full);
    let after_childhood = (childhood - any(death_rate * childhood) / death_rate) / (death_rate * full);
    after_childhood + (1.0 / death_rate - after_childhood) * any(death_rate * (age - childhood))
}

/// The gamma distribution on a logarithmic grid. People below it are almost never bitten, and are left out.
fn risk_classes(k: f64) -> Vec<(f64, f64)> {
    let (lowest, highest) = (libm::log(1e-5), libm::log(5.0 + 12.0 / k));
    let width = (highest - lowest) / f64::from(RISK_CLASSES);
    let class = |class: u32| {
        let risk = libm::exp(lowest + width * (f64::from(class) + 0.5));
        (risk, width * libm::exp(k * libm::log(k * risk) - k * risk - libm::lgamma(k)))
    };
    (0..RISK_CLASSES).map(class).collect()
}
