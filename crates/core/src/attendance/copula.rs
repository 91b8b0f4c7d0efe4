//! Ties willingness to bite risk, and net use to willingness, by a Gaussian copula.
//!
//! The three hidden normal scores form a chain: bite risk, willingness, net use.
//! A chain is valid for any pair of correlations. It is sampled in another order,
//! net use before willingness, because a newborn keeps the bite risk and net use
//! of the person they replace.

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::random::Stream;
use crate::scenario::Adherence;
use crate::statistics::{normal_cdf, normal_quantile};

#[derive(Clone, Copy, Default)]
pub struct Copula {
    willingness_with_bites: f64,
    willingness_with_nets: f64,
}

impl Copula {
    pub fn new(adherence: &Adherence) -> Self {
        Self {
            willingness_with_bites: -adherence.bite_risk_correlation,
            willingness_with_nets: adherence.net_use_correlation,
        }
    }

    pub fn ties_willingness_to_nets(self) -> bool {
        self.willingness_with_nets != 0.0
    }

    /// A rank in readiness to use a net.
    #[inline]
    pub fn net_rank(self, bite_rank: f64, stream: &mut Stream) -> f32 {
        let correlation = self.willingness_with_bites * self.willingness_with_nets;
        if correlation == 0.0 {
            return stream.random();
        }
        draw_rank(correlation * normal_quantile(bite_rank), 1.0 - correlation * correlation, stream)
    }

    #[inline]
    pub fn willingness(self, bite_rank: f64, net_rank: f32, stream: &mut Stream) -> f32 {
        let Self { willingness_with_bites: bites, willingness_with_nets: nets } = self;
        if bites == 0.0 && nets == 0.0 {
            return stream.random();
        }
        let (mean, variance) = (bites * normal_quantile(bite_rank), 1.0 - bites * bites);
        let net_variance = 1.0 - bites * bites * nets * nets;
        let gain = if net_variance > 0.0 { nets * variance / net_variance } else { 0.0 };
        let surprise = normal_quantile(net_rank.into()) - nets * mean;
        draw_rank(mean + gain * surprise, variance * (1.0 - gain * nets), stream)
    }
}

/// Always under 1, like a uniform draw.
fn draw_rank(mean: f64, variance: f64, stream: &mut Stream) -> f32 {
    let noise: f64 = stream.sample(StandardNormal);
    (normal_cdf(mean + variance.max(0.0).sqrt() * noise) as f32).min(1.0_f32.next_down())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    #[test]
    fn scores_are_standard_normal_with_the_stated_correlations() {
        const PEOPLE: u32 = 50_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Willingness);
        for (bites, nets) in [(0.0, 0.0), (0.6, 0.0), (0.0, 0.75), (-0.9, 0.9), (1.0, -1.0)] {
            let adherence =
                Adherence { bite_risk_correlation: bites, net_use_correlation: nets, ..Adherence::default() };
            let copula = Copula::new(&adherence);
            let mut moments = [0.0; 4];
            for person in 0..PEOPLE {
                let bite_rank = (f64::from(person) + 0.5) / f64::from(PEOPLE);
                let net_rank = copula.net_rank(bite_rank, &mut stream);
                let willingness = copula.willingness(bite_rank, net_rank, &mut stream);
                let [b, n, w] = [bite_rank, net_rank.into(), willingness.into()].map(normal_quantile);
                for (moment, product) in moments.iter_mut().zip([w * w, n * n, b * w, n * w]) {
                    *moment += product / f64::from(PEOPLE);
                }
            }
            // A product of two standard normals has a variance of at most 2.
            let allowed = 4.0 * (2.0 / f64::from(PEOPLE)).sqrt();
            for (moment, expected) in moments.into_iter().zip([1.0, 1.0, -bites, nets]) {
                assert!((moment - expected).abs() < allowed, "({bites}, {nets}): {moments:?}");
            }
        }
    }
}
