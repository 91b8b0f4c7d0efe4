//! LYMFASIM's fixed values and formulas. Mf densities are per 20 µl of blood.

use rand::RngExt;
use rand_distr::Exp1;

use crate::Month;
use crate::random::Stream;

/// v
pub const TRANSMISSION_PROBABILITY: f64 = 0.1;
/// sr
pub const SUCCESS_RATIO: f64 = 0.00088;
/// a: the most infective larvae that a mosquito can get from one resident.
pub const UPTAKE_CEILING: f64 = 1.666;
/// b
const UPTAKE_SCALE: f64 = 0.027;
/// c
const UPTAKE_POWER: f64 = 1.514;
/// r, per month
pub const MF_PER_FEMALE: f32 = 0.58;
/// s, per month
pub const MF_SURVIVAL: f32 = 0.9;
/// A lower density counts as none.
pub const LEAST_MF: f32 = 1e-4;
pub const IMMATURE_MONTHS: Month = 8;
pub const MEAN_WORM_LIFESPAN: f64 = 120.0;
/// The chance of a longer life is under 10⁻²³.
pub const LONGEST_WORM_LIFESPAN: Month = 1000;
pub const FULL_EXPOSURE_AGE: Month = 240;
pub const VISITOR_EXPOSURE: f64 = 0.7;
/// In µl.
pub const SMEAR_VOLUME: f64 = 20.0;
/// The shape of the negative binomial count of mf in a smear.
const SMEAR_SHAPE: f64 = 0.33;

/// Infective larvae that develop in a mosquito that fed on this mf density.
pub fn uptake(mf: f64) -> f64 {
    -UPTAKE_CEILING * libm::expm1(-libm::pow(UPTAKE_SCALE * mf, UPTAKE_POWER))
}

/// The chance that any of the smears holds mf.
pub fn detection(mf: f64, smears: f64) -> f64 {
    -libm::expm1(-smears * SMEAR_SHAPE * libm::log1p(mf / SMEAR_SHAPE))
}

/// Weibull with shape 2, from inoculation, rounded up.
pub fn draw_worm_lifespan(stream: &mut Stream) -> Month {
    const SCALE: f64 = MEAN_WORM_LIFESPAN * core::f64::consts::FRAC_2_SQRT_PI;
    let hazard: f64 = stream.sample(Exp1);
    ((SCALE * hazard.sqrt()) as Month + 1).min(LONGEST_WORM_LIFESPAN)
}

/// Exposure as a share of an adult's.
#[derive(Clone, Copy)]
pub struct ExposureByAge {
    pub monthly_rise: f32,
}

impl ExposureByAge {
    pub fn new(at_birth: f64) -> Self {
        Self { monthly_rise: ((1.0 - at_birth) / f64::from(FULL_EXPOSURE_AGE)) as f32 }
    }

    #[inline(always)]
    pub fn at(self, age: Month) -> f32 {
        1.0 - self.monthly_rise * (FULL_EXPOSURE_AGE - age).max(0) as f32
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    #[test]
    fn uptake_matches_the_prototype() {
        for (mf, larvae) in [(0.0, 0.0), (1.0, 0.0070), (10.0, 0.2144), (100.0, 1.6475)] {
            assert!((uptake(mf) - larvae).abs() < 5e-5, "{mf}: {}", uptake(mf));
        }
    }

    #[test]
    fn exposure_rises_from_birth_and_is_never_negative() {
        for at_birth in [0.0, 0.1, 1.0] {
            let exposure = ExposureByAge::new(at_birth);
            for (age, expected) in [(0, at_birth), (120, 0.5 + 0.5 * at_birth), (240, 1.0), (900, 1.0)] {
                let found = f64::from(exposure.at(age));
                assert!(found >= 0.0 && (found - expected).abs() < 1e-6, "{at_birth}, {age}: {found}");
            }
        }
    }

    #[test]
    fn worm_lifespans_follow_the_weibull_law() {
        const WORMS: u32 = 100_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        let lifespans: Vec<Month> = (0..WORMS).map(|_| draw_worm_lifespan(&mut stream)).collect();
        for months in [8, 60, 120, 300] {
            let observed = lifespans.iter().filter(|&&life| life > months).count() as f64 / f64::from(WORMS);
            let expected = (-(f64::from(months) / 135.4).powi(2)).exp();
            let standard_error = (expected * (1.0 - expected) / f64::from(WORMS)).sqrt();
            assert!((observed - expected).abs() < 4.0 * standard_error, "{months}: {observed}");
        }
    }
}
