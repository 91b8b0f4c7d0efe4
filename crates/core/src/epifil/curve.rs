//! Functions of mf density, tabulated because every cohort needs them every month.

/// The top bits of a float number the nodes: its exponent, and six more for 64 nodes to each doubling.
const BITS_BETWEEN_NODES: u32 = 46;
/// Our functions are proportional to the density below this, and level above `HIGHEST`.
const LOWEST: f64 = 1.0 / (1u64 << 32) as f64;
const HIGHEST: f64 = (1 << 16) as f64;

pub struct Curve(Vec<f64>);

const fn node_below(mf: f64) -> u64 {
    mf.to_bits() >> BITS_BETWEEN_NODES
}

impl Curve {
    pub fn of(function: impl Fn(f64) -> f64) -> Self {
        let nodes = node_below(LOWEST)..=node_below(HIGHEST) + 1;
        Self(nodes.map(|node| function(f64::from_bits(node << BITS_BETWEEN_NODES))).collect())
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    #[inline(always)]
    pub fn at(&self, mf: f64) -> f64 {
        const SPACING: u64 = 1 << BITS_BETWEEN_NODES;
        if mf < LOWEST {
            return mf * (self.0[0] / LOWEST);
        }
        let mf = mf.min(HIGHEST);
        let index = (node_below(mf) - node_below(LOWEST)) as usize;
        let along = (mf.to_bits() % SPACING) as f64 / SPACING as f64;
        self.0[index] + along * (self.0[index + 1] - self.0[index])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::epifil::{larvae_at_density, prevalence_at_density};
    use crate::parameter::BLOOD_VOLUME;

    #[test]
    fn curves_are_within_a_ten_thousandth_of_their_functions() {
        let functions: [fn(f64) -> f64; 3] = [
            larvae_at_density,
            |mf| prevalence_at_density(mf, BLOOD_VOLUME.min),
            |mf| prevalence_at_density(mf, BLOOD_VOLUME.max),
        ];
        for function in functions {
            let curve = Curve::of(function);
            assert_eq!(curve.at(0.0), 0.0);
            for mf in (-3000..1600).map(|step| libm::exp(f64::from(step) / 100.0)) {
                assert!((curve.at(mf) / function(mf) - 1.0).abs() < 1e-4, "at {mf}");
            }
        }
    }
}
