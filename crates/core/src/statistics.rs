//! The small pieces of statistics that several modules need.

use core::f64::consts::SQRT_2;

use serde::Serialize;

pub(crate) fn normal_cdf(score: f64) -> f64 {
    0.5 * libm::erfc(-score / SQRT_2)
}

/// Finite even at ranks 0 and 1.
pub(crate) fn normal_quantile(rank: f64) -> f64 {
    -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * rank.clamp(1e-12, 1.0 - 1e-12))
}

/// Halton's sequence, which fills the unit interval more evenly than random numbers do.
pub(crate) fn halton(mut index: usize, base: usize) -> f64 {
    let (mut value, mut digit) = (0.0, 1.0);
    while index > 0 {
        digit /= base as f64;
        value += digit * (index % base) as f64;
        index /= base;
    }
    value
}

pub(crate) fn log_odds(share: f64) -> f64 {
    libm::log(share / (1.0 - share))
}

pub(crate) fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-log_odds))
}

/// Sorts values that are not negative. Such floats sort as their bits do, and whole numbers sort faster.
pub(crate) fn sort_non_negative(values: &mut [f32]) {
    bytemuck::cast_slice_mut::<f32, i32>(values).sort_unstable();
}

/// Where a rising function crosses zero between `low` and `high`.
pub(crate) fn bisect(mut low: f64, mut high: f64, steps: u32, rising: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..steps {
        let middle = 0.5 * (low + high);
        if rising(middle) < 0.0 { low = middle } else { high = middle }
    }
    0.5 * (low + high)
}

pub fn round_to_figures(value: f64, figures: i32) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    let decimals = figures - 1 - libm::log10(value.abs()).floor() as i32;
    let scale = 10_u64.pow(decimals.unsigned_abs().min(19)) as f64;
    if decimals >= 0 { (value * scale).round() / scale } else { (value / scale).round() * scale }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moments {
    pub mean: f64,
    /// 0 if there is only one value.
    pub standard_deviation: f64,
}

impl Moments {
    pub fn of(values: impl ExactSizeIterator<Item = f64> + Clone) -> Self {
        let count = values.len() as f64;
        let mean = values.clone().sum::<f64>() / count.max(1.0);
        let squares: f64 = values.map(|value| (value - mean) * (value - mean)).sum();
        Self { mean, standard_deviation: (squares / (count - 1.0).max(1.0)).sqrt() }
    }
}

/// How values spread over replicates. `lower` and `upper` are the 5th and 95th percentiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub median: f64,
    pub lower: f64,
    pub upper: f64,
}

impl Spread {
    /// Sorts `values`, which are not negative, so that their order cannot affect the result.
    pub fn of(values: &mut [f32]) -> Self {
        let Some(last) = values.len().checked_sub(1) else { return Self::default() };
        sort_non_negative(values);
        let percentile = |share: f64| {
            let place = share * last as f64;
            let below = f64::from(values[place as usize]);
            below + place.fract() * (f64::from(values[place.ceil() as usize]) - below)
        };
        Self {
            mean: values.iter().map(|&value| f64::from(value)).sum::<f64>() / values.len() as f64,
            median: percentile(0.5),
            lower: percentile(0.05),
            upper: percentile(0.95),
        }
    }
}

/// Standard errors on each side of a 95% interval.
const Z: f64 = 1.959_964;

/// A share of replicates, with its 95% Wilson interval.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Chance {
    pub estimate: f64,
    pub lower: f64,
    pub upper: f64,
}

impl Chance {
    pub fn of(successes: usize, trials: usize) -> Self {
        if trials == 0 {
            return Self { estimate: 0.0, lower: 0.0, upper: 1.0 };
        }
        let (hits, n) = (successes as f64, trials as f64);
        let centre = (hits + Z * Z / 2.0) / (n + Z * Z);
        let reach = Z * (hits * (n - hits) / n + Z * Z / 4.0).sqrt() / (n + Z * Z);
        let estimate = hits / n;
        Self {
            estimate,
            lower: (centre - reach).clamp(0.0, estimate),
            upper: (centre + reach).clamp(estimate, 1.0),
        }
    }

    /// Whether Newcombe's 95% interval for the difference lies above zero.
    pub fn clearly_exceeds(self, other: Self) -> bool {
        self.estimate - other.estimate > libm::hypot(self.estimate - self.lower, other.upper - other.estimate)
    }
}

/// The 95% interval for the difference between two chances that were measured on the same replicates,
/// by the method of Agresti and Min (2005), Statistics in Medicine 24: 729.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PairedDifference {
    pub lower: f64,
    pub upper: f64,
}

impl PairedDifference {
    /// Of the first of each pair less the second.
    pub fn of(pairs: impl Iterator<Item = (bool, bool)>) -> Self {
        let (mut count, mut gains, mut losses) = (2.0, 0.5, 0.5_f64);
        for (first, second) in pairs {
            count += 1.0;
            gains += f64::from(first && !second);
            losses += f64::from(second && !first);
        }
        let net = gains - losses;
        let reach = Z * (gains + losses - net * net / count).sqrt();
        Self { lower: (net - reach) / count, upper: (net + reach) / count }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wilson_interval_matches_a_worked_example() {
        let chance = Chance::of(81, 263);
        assert!((chance.lower - 0.2553).abs() < 1e-4 && (chance.upper - 0.3662).abs() < 1e-4);
    }

    #[test]
    fn only_a_gap_beyond_noise_is_clear() {
        assert!(Chance::of(150, 200).clearly_exceeds(Chance::of(120, 200)));
        assert!(!Chance::of(130, 200).clearly_exceeds(Chance::of(120, 200)));
        assert!(!Chance::of(200, 200).clearly_exceeds(Chance::of(200, 200)));
    }

    #[test]
    fn a_paired_interval_holds_the_true_difference_95_times_in_100() {
        use rand::RngExt;

        use crate::random::{Origin, Process};
        const TRIALS: usize = 4000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Surveys);
        // The first succeeds in 60% and the second in 50%, and they disagree in 30%.
        let mut pair = || match stream.random::<f64>() {
            ..0.2 => (true, false),
            ..0.3 => (false, true),
            ..0.7 => (true, true),
            _ => (false, false),
        };
        let intervals = (0..TRIALS).map(|_| PairedDifference::of((0..200).map(|_| pair())));
        let held = intervals.filter(|interval| (interval.lower..=interval.upper).contains(&0.1)).count();
        let standard_error = (0.95 * 0.05 / TRIALS as f64).sqrt();
        assert!((held as f64 / TRIALS as f64 - 0.95).abs() < 4.0 * standard_error, "{held}");
    }

    #[test]
    fn percentiles_interpolate() {
        let spread = Spread::of(&mut [30.0, 0.0, 10.0, 20.0, 40.0]);
        assert_eq!((spread.mean, spread.median, spread.lower), (20.0, 20.0, 2.0));
        assert!((spread.upper - 38.0).abs() < 1e-9);
    }

    #[test]
    fn rounding_keeps_significant_figures() {
        assert_eq!(round_to_figures(0.000_123_45, 3), 0.000_123);
        assert_eq!(round_to_figures(98_765.0, 2), 99_000.0);
    }
}
