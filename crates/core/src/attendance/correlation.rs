//! The correlation between one person's attendance in two rounds, for every scheme.

use core::f64::consts::TAU;

use crate::scenario::{Adherence, Scheme};
use crate::statistics::{bisect, normal_quantile};

/// The attendance correlation that a hidden correlation gives in the probit scheme.
pub fn probit_correlation(coverage: f64, hidden: f64) -> f64 {
    const STEPS: u32 = 200;
    let coverage = coverage.clamp(0.001, 0.999);
    let score = normal_quantile(coverage);
    // Sheppard's integral over an angle up to asin(hidden), taken over the tangent of half that angle.
    let width = hidden / (1.0 + (1.0 - hidden * hidden).sqrt()) / f64::from(STEPS);
    let height = |step: u32| {
        let tangent = width * (f64::from(step) + 0.5);
        let slope = 2.0 / (1.0 + tangent * tangent);
        slope * libm::exp(-score * score / (1.0 + tangent * slope))
    };
    (0..STEPS).map(height).sum::<f64>() * width / (TAU * coverage * (1.0 - coverage))
}

/// The inverse of [`probit_correlation`].
pub fn probit_hidden_correlation(coverage: f64, correlation: f64) -> f64 {
    bisect(0.0, 1.0, 30, |hidden| probit_correlation(coverage, hidden) - correlation)
}

impl Adherence {
    /// Between neighbouring rounds, among the people who are ever treated.
    pub fn attendance_correlation(&self, coverage: f64) -> f64 {
        let reachable = 1.0 - self.never_treated;
        let coverage = (coverage / reachable).clamp(0.001, 0.999);
        match self.scheme {
            Scheme::Random => 0.0,
            Scheme::Beta => self.correlation,
            Scheme::Probit => probit_correlation(coverage, self.correlation),
            Scheme::SemiSystematic => (1.0 - coverage) / (2.0 - coverage),
            Scheme::Systematic => 1.0,
            Scheme::FourGroups => 1.0 - self.alternating_share / reachable / (coverage * (1.0 - coverage)),
        }
    }

    /// A scheme that cannot take any correlation gives way to the beta scheme.
    pub fn set_attendance_correlation(&mut self, correlation: f64, coverage: f64) {
        if self.scheme == Scheme::Probit {
            let hidden = probit_hidden_correlation(coverage / (1.0 - self.never_treated), correlation);
            self.correlation = (hidden * 1e5).round() / 1e5;
        } else {
            (self.scheme, self.correlation, self.alternating_share) = (Scheme::Beta, correlation, 0.0);
        }
    }

    /// Keeps the attendance correlation, if the new scheme can take one.
    pub fn set_scheme(&mut self, scheme: Scheme, coverage: f64) {
        let correlation = (self.attendance_correlation(coverage).max(0.0) * 100.0).round() / 100.0;
        (self.scheme, self.correlation, self.alternating_share) = (scheme, 0.0, 0.0);
        if scheme.takes_correlation() {
            self.set_attendance_correlation(correlation, coverage);
        }
    }
}
