//! Picks people in proportion to their weights, in a step or two however many they are.

use rand::RngExt;

use crate::random::Stream;

#[derive(Clone, Default)]
pub struct WeightedSampler {
    running_sums: Vec<f64>,
    /// The total is cut into one equal part for each person. These count the sums that fall before each part.
    guide: Vec<u32>,
    parts_per_weight: f64,
}

impl WeightedSampler {
    pub const BYTES_EACH: usize = size_of::<f64>() + size_of::<u32>();

    pub fn refill(&mut self, weights: impl Iterator<Item = f64>) {
        let mut total = 0.0;
        self.running_sums.clear();
        self.running_sums.extend(weights.map(|weight| {
            total += weight;
            total
        }));
        let parts = self.running_sums.len();
        self.parts_per_weight = if total > 0.0 { parts as f64 / total } else { 0.0 };
        self.guide.clear();
        self.guide.resize(parts + 2, 0);
        for (count, &sum) in (1..).zip(&self.running_sums) {
            self.guide[(sum * self.parts_per_weight) as u32 as usize + 1] = count;
        }
        let mut most = 0;
        for count in &mut self.guide {
            most = most.max(*count);
            *count = most;
        }
    }

    pub fn total(&self) -> f64 {
        self.running_sums.last().copied().unwrap_or(0.0)
    }

    /// The total must be above zero.
    #[inline(always)]
    pub fn draw(&self, stream: &mut Stream) -> usize {
        let place = self.total() * stream.random::<f64>();
        let mut winner = self.guide[(place * self.parts_per_weight) as u32 as usize] as usize;
        while winner + 1 < self.running_sums.len() && self.running_sums[winner] <= place {
            winner += 1;
        }
        winner
    }
}
