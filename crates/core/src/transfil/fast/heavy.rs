//! Worm deaths and arrivals for the most bitten people, four people at a time.
//!
//! Handing out worms one by one is quickest for people who seldom gain or lose one. Where mosquitoes are many,
//! the most bitten gain and lose several each month, and one Poisson draw for all of them costs less.

use core::hint::black_box;

use bytemuck::cast;
use rand::Rng;
use wide::{f32x4, i32x4};

use super::sweeps::Saturation;
use crate::lanes::{LANES, floats, integers};
use crate::random::Stream;

/// Worms of each sex in a month, at one larva per mosquito. Whoever expects this many is drawn here.
const LEAST_ARRIVALS: f64 = 0.5;
/// Where the average person expects fewer than this, too few people qualify to save any time.
const LEAST_MEAN_ARRIVALS: f64 = 0.1;
/// A larger mean is drawn in parts, so that the chance of a zero stays well within single precision.
const LARGEST_MEAN: f32 = 16.0;
/// Rounding can leave the chances a little short of 1, so uniform draws stop short by this much.
const ROUNDING_ALLOWANCE: f32 = 3e-6;
/// Far beyond any count of such a mean.
const MOST_STEPS: i32 = 64;

/// How many people, in whole vectors from the most bitten, are drawn here.
pub fn heavily_bitten(falling_risks: &[f32], force_per_larva: f64) -> usize {
    if force_per_larva < LEAST_MEAN_ARRIVALS {
        return 0;
    }
    let people = falling_risks.partition_point(|&risk| f64::from(risk) * force_per_larva >= LEAST_ARRIVALS);
    // The last person is always left out, so that there is someone to hand single worms to.
    people.min(falling_risks.len() - 1) / LANES * LANES
}

/// Poisson counts by inversion, sixteen at a time.
pub struct PoissonLanes {
    growth: Saturation,
    one: f32x4,
    largest_mean: f32x4,
    fraction_bits: i32x4,
    uniform_scale: f32x4,
}

/// Searches for four counts.
struct Search {
    /// What is left of the uniform draw, in units of the next count's chance. It is negative once that has been found.
    rest: f32x4,
    /// Minus the number of steps that were taken after the count had been found.
    overshoot: i32x4,
}

impl Search {
    /// `ratio` is this count's chance over that of the next.
    #[inline(always)]
    fn advance(&mut self, ratio: f32x4, one: f32x4) {
        self.rest = (self.rest - one) * ratio;
        self.overshoot += cast::<_, i32x4>(self.rest) >> 31_u32;
    }
}

impl PoissonLanes {
    #[inline(always)]
    pub fn new() -> Self {
        // Hidden for the same reason as the constants of `Saturation`.
        black_box(Self {
            growth: Saturation::new(-1.0),
            one: floats(1.0),
            largest_mean: floats(LARGEST_MEAN),
            fraction_bits: integers(0x7F_FFFF),
            uniform_scale: floats((1.0 - ROUNDING_ALLOWANCE) / 0x80_0000 as f32),
        })
    }

    /// Independent counts: one for each of the first two means, and then two for the third.
    #[inline(always)]
    pub fn draw(&self, [mut first, mut second, mut third]: [f32x4; 3], stream: &mut Stream) -> [i32x4; 4] {
        let (largest, mut parts) = (first.fast_max(second).fast_max(third), 1);
        if largest.simd_gt(self.largest_mean).any() {
            let [a, b, c, d] = largest.to_array();
            parts += (a.max(b).max(c.max(d)) / LARGEST_MEAN) as u32;
            let share = floats(1.0 / parts as f32);
            (first, second, third) = (first * share, second * share, third * share);
        }
        let mut sums = [i32x4::ZERO; 4];
        for _ in 0..parts {
            let [a, b, c, d] = self.draw_small([first, second, third], stream);
            sums = [sums[0] + a, sums[1] + b, sums[2] + c, sums[3] + d];
        }
        sums
    }

    /// `growth` is 1 over the chance of a zero.
    #[inline(always)]
    fn search(&self, growth: f32x4, stream: &mut Stream) -> Search {
        let bits = cast::<_, i32x4>([stream.next_u64(), stream.next_u64()]) & self.fraction_bits;
        Search { rest: bits.round_float() * self.uniform_scale * growth, overshoot: i32x4::ZERO }
    }

    /// The four searches run side by side, so that none waits for its own last step.
    #[inline(always)]
    fn draw_small(&self, [first, second, third]: [f32x4; 3], stream: &mut Stream) -> [i32x4; 4] {
        let (one, growth) = (self.one, self.growth.remainder(third));
        let mut a = self.search(self.growth.remainder(first), stream);
        let mut b = self.search(self.growth.remainder(second), stream);
        let (mut c, mut d) = (self.search(growth, stream), self.search(growth, stream));
        let increments = [one / first, one / second, one / third];
        let (mut ratios, mut steps) = (increments, 0);
        macro_rules! step {
            () => {
                a.advance(ratios[0], one);
                b.advance(ratios[1], one);
                c.advance(ratios[2], one);
                d.advance(ratios[2], one);
                ratios = [ratios[0] + increments[0], ratios[1] + increments[1], ratios[2] + increments[2]];
            };
        }
        loop {
            // When the search will end cannot be predicted, so that is asked only now and then.
            step!();
            step!();
            step!();
            steps += 3;
            if (a.rest & b.rest & c.rest & d.rest).to_bitmask() == 0b1111 || steps > MOST_STEPS {
                let steps = integers(steps);
                return [steps + a.overshoot, steps + b.overshoot, steps + c.overshoot, steps + d.overshoot];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{Discrete, Poisson};

    use super::*;
    use crate::random::{Origin, Process};

    #[test]
    fn every_lane_follows_the_poisson_law_whatever_its_neighbours() {
        const DRAWS: usize = 100_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        for largest in [15.9, 150.0] {
            let means = [[0.0, 0.001, 0.3, 2.0], [largest, 7.0, 0.05, 1.0], [0.6, 12.0, 0.0, 4.0]];
            let draws: Vec<_> = (0..DRAWS)
                .map(|_| PoissonLanes::new().draw(means.map(f32x4::from_array), &mut stream))
                .collect();
            for (search, lane) in (0..4).flat_map(|search| (0..LANES).map(move |lane| (search, lane))) {
                let (mean, n) = (f64::from(means[search.min(2)][lane]), DRAWS as f64);
                let counts = || draws.iter().map(|draw| f64::from(draw[search].to_array()[lane]));
                let found = counts().sum::<f64>() / n;
                assert!((found - mean).abs() <= 4.5 * (mean / n).sqrt(), "mean {found}, not {mean}");
                let Ok(law) = Poisson::new(mean) else { continue };
                for count in [0.0, mean.floor(), (mean + 2.0 * mean.sqrt()).ceil()] {
                    let (share, expected) =
                        (counts().filter(|&drawn| drawn == count).count() as f64 / n, law.pmf(count as u64));
                    assert!(
                        (share - expected).abs() <= 4.5 * (expected / n).sqrt(),
                        "{count} at {mean}: {share}"
                    );
                }
            }
        }
    }
}
