//! The Kolmogorov-Smirnov test of the mf counts above zero.

use super::observations::Observations;
use super::summary_statistic::Sample;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CountCheck {
    pub carriers: usize,
    /// A count, and the observed and the model's share of carriers with no more than that.
    pub cumulative: Vec<(u32, f64, f64)>,
    pub distance: f64,
    /// Too high if anything, as the counts are whole numbers and helped to set the parameters.
    pub p_value: f64,
}

impl CountCheck {
    /// Each community has its counts above zero, for each of the data's groups.
    pub(super) fn new(data: &Observations, communities: &[&[Vec<u32>]]) -> Option<Self> {
        let mut observed: Vec<u32> =
            data.count_groups.iter().flat_map(|(_, counts)| counts.clone()).collect();
        observed.sort_unstable();
        let carriers = observed.len();
        // Each group of the model's counts weighs as much as that group of the data.
        let group = |(group, (_, counts)): (usize, &(Sample, Vec<u32>))| {
            let mut simulated: Vec<u32> =
                communities.iter().flat_map(|community| community[group].clone()).collect();
            simulated.sort_unstable();
            (counts.len() as f64 / carriers as f64, simulated)
        };
        let groups: Vec<(f64, Vec<u32>)> = data.count_groups.iter().enumerate().map(group).collect();
        let up_to = |sorted: &[u32], most: u32| match sorted.len() {
            0 => 1.0,
            all => sorted.partition_point(|&count| count <= most) as f64 / all as f64,
        };
        let shares = |most: u32| {
            (
                most,
                up_to(&observed, most),
                groups.iter().map(|(weight, counts)| weight * up_to(counts, most)).sum::<f64>(),
            )
        };
        let mut steps = observed.clone();
        steps.dedup();
        let gaps = steps
            .iter()
            .flat_map(|&count| [count - 1, count])
            .map(shares)
            .map(|(_, data, model)| (data - model).abs());
        let distance = gaps.reduce(f64::max)?;
        Some(Self {
            carriers,
            cumulative: steps.iter().copied().step_by(steps.len() / 100 + 1).map(shares).collect(),
            distance,
            p_value: kolmogorov_tail(distance, carriers),
        })
    }
}

/// The chance of so great a distance, by Kolmogorov's series with Stephens's correction for small samples.
fn kolmogorov_tail(distance: f64, sample: usize) -> f64 {
    let root = (sample as f64).sqrt();
    let scaled = (distance * (root + 0.12 + 0.11 / root)).max(0.2);
    let term =
        |n: i32| libm::exp(-2.0 * f64::from(n * n) * scaled * scaled) * if n % 2 == 1 { 2.0 } else { -2.0 };
    (1..=50).map(term).sum::<f64>().clamp(0.0, 1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tabulated_critical_distances_have_their_tail_chances() {
        for (distance, sample, chance) in [(0.409, 10, 0.05), (0.134, 100, 0.05), (0.161, 100, 0.01)] {
            assert!((kolmogorov_tail(distance, sample) / chance - 1.0).abs() < 0.05, "{distance}");
        }
    }
}
