//! The plane that a fit searches: the logarithms of the force of infection and of k.
//!
//! Prevalence leaps with V:H at the threshold, but is smooth in the force of infection.
//! The mean field translates between the two. It need not be exact, as it only names places.

use crate::parameter::{K, VECTOR_HOST_RATIO};
use crate::scenario::{FittedPair, Setting};
use crate::statistics::round_to_figures;
use crate::transfil::{MeanField, Steady};

#[derive(Clone, Copy, Debug)]
pub struct ParameterPoint {
    pub log_force: f64,
    pub log_k: f64,
}

/// A rectangle, by its lowest and highest corners.
#[derive(Clone, Copy)]
pub struct Bounds(pub ParameterPoint, pub ParameterPoint);

impl Bounds {
    /// It holds every V:H, from the threshold to the limit, for every k.
    pub fn whole() -> Self {
        Self(
            ParameterPoint { log_force: libm::log(1e-4), log_k: libm::log(K.min) },
            ParameterPoint { log_force: libm::log(4.0), log_k: libm::log(K.max) },
        )
    }

    /// How far across each side a point lies, from 0 to 1.
    pub fn shares(self, point: ParameterPoint) -> [f64; 2] {
        let Self(low, high) = self;
        [
            (point.log_force - low.log_force) / (high.log_force - low.log_force),
            (point.log_k - low.log_k) / (high.log_k - low.log_k),
        ]
    }

    pub fn point(self, [force, k]: [f64; 2]) -> ParameterPoint {
        let Self(low, high) = self;
        ParameterPoint {
            log_force: low.log_force + force * (high.log_force - low.log_force),
            log_k: low.log_k + k * (high.log_k - low.log_k),
        }
    }
}

/// The steady states at one k.
pub struct Column {
    pub log_k: f64,
    field: MeanField,
    threshold: Steady,
    /// The forces at the threshold and at the highest V:H.
    pub log_forces: [f64; 2],
}

impl Column {
    pub fn new(setting: &Setting, log_k: f64) -> Self {
        let field = MeanField::new(&Setting { k: libm::exp(log_k), ..setting.clone() });
        let threshold = field.threshold();
        let highest = field.with_ratio(VECTOR_HOST_RATIO.max, threshold);
        Self { log_k, field, threshold, log_forces: [threshold.force, highest.force].map(libm::log) }
    }

    /// From 0 at the threshold to 1 at the highest V:H. It is stretched near the threshold,
    /// where real communities part from the mean field, so that the splines can bend there.
    pub fn depth(&self, log_force: f64) -> f64 {
        let [lowest, highest] = self.log_forces;
        libm::log1p(3.0 * (log_force - lowest) / (highest - lowest)) / libm::log(4.0)
    }

    pub fn ratio(&self, log_force: f64) -> f64 {
        self.field.ratio(libm::exp(log_force)).min(VECTOR_HOST_RATIO.max)
    }

    pub fn pair(&self, log_force: f64) -> FittedPair {
        FittedPair {
            k: round_to_figures(libm::exp(self.log_k), 3).clamp(K.min, K.max),
            vector_host_ratio: round_to_figures(self.ratio(log_force), 3),
        }
    }

    pub fn settles_quickly(&self, pair: FittedPair) -> bool {
        pair.vector_host_ratio > 3.0 * self.threshold.vector_host_ratio
    }

    pub fn threshold_ratio(&self) -> f64 {
        self.threshold.vector_host_ratio
    }

    /// The slope of the log odds of baseline prevalence against the logarithm of the force.
    pub fn prevalence_slope(&self, log_force: f64) -> f64 {
        const STEP: f64 = 0.05;
        let log_odds = |log_force: f64| {
            let prevalence = self.field.mf_prevalence(libm::exp(log_force)).min(0.999);
            libm::log(prevalence / (1.0 - prevalence))
        };
        ((log_odds(log_force + STEP) - log_odds(log_force)) / STEP).max(1e-3)
    }
}
