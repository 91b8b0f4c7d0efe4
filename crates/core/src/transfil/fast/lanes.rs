//! Arithmetic on four people at a time that rounds alike on every platform:
//! no fused multiply-add, no platform `exp`, and sums in a fixed order.

use bytemuck::cast;
use wide::{f32x4, i32x4};

use crate::{Ages, Month};

pub const LANES: usize = 4;

pub fn vectors<T>(values: &[T]) -> &[[T; LANES]] {
    values.as_chunks().0
}

/// `1 - exp(-x)` for `x >= 0`, to within 3e-7, and in proportion when `x` is small.
#[inline(always)]
pub fn saturation(x: f32x4) -> f32x4 {
    // Adding 1.5 * 2^23 leaves the nearest whole number in a float's low bits.
    const ROUNDER: f32x4 = f32x4::splat(12_582_912.0);
    let power = (x * f32x4::splat(-core::f32::consts::LOG2_E)).fast_max(f32x4::splat(-30.0));
    let rounded = power + ROUNDER;
    let fraction = power - (rounded - ROUNDER);
    let whole_power: f32x4 = cast((cast::<_, i32x4>(rounded) << 23_u32) + i32x4::splat(127 << 23));
    // 2^fraction - 1, by its Taylor series.
    let series = [0.001_333_355_8, 0.009_618_129, 0.055_504_11, 0.240_226_5, core::f32::consts::LN_2]
        .into_iter()
        .fold(f32x4::splat(0.000_154_035_3), |sum, term| sum * fraction + f32x4::splat(term));
    (f32x4::ONE - whole_power) - whole_power * (series * fraction)
}

/// Sums `term(0..count)`, moving to double precision often enough for any population.
#[inline(always)]
pub fn sum(count: usize, mut term: impl FnMut(usize) -> f32x4) -> f64 {
    const BATCH: usize = 256;
    let mut total = 0.0;
    for start in (0..count).step_by(BATCH) {
        let batch = (start..count.min(start + BATCH)).fold(f32x4::ZERO, |sum, index| sum + term(index));
        let [a, b, c, d] = batch.to_array();
        total += f64::from((a + b) + (c + d));
    }
    total
}

/// Picks out the people of some ages.
pub struct AgeFilter<'a> {
    birth_months: &'a [[Month; LANES]],
    born_after: i32x4,
    born_before: i32x4,
}

impl<'a> AgeFilter<'a> {
    pub fn new(padded_birth_months: &'a [Month], ages: Ages, now: Month) -> Self {
        Self {
            birth_months: vectors(padded_birth_months),
            born_after: i32x4::splat(now - ages.months().end),
            born_before: i32x4::splat(now - ages.months().start + 1),
        }
    }

    /// All bits set, which is -1, for the people who are included.
    #[inline(always)]
    pub fn mask(&self, vector: usize) -> i32x4 {
        let born = i32x4::from_array(self.birth_months[vector]);
        born.simd_gt(self.born_after) & born.simd_lt(self.born_before)
    }

    pub fn masks(&self) -> impl Iterator<Item = i32x4> {
        (0..self.birth_months.len()).map(|vector| self.mask(vector))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saturation_matches_the_exponential() {
        assert_eq!(saturation(f32x4::ZERO).to_array(), [0.0; 4]);
        for step in 0..4000 {
            let x = 1e-9 * 1.01_f32.powi(step);
            let (ours, exact) =
                (f64::from(saturation(f32x4::splat(x)).to_array()[0]), -(-f64::from(x)).exp_m1());
            assert!((ours - exact).abs() <= 3e-7_f64.min(1e-6 * exact), "at {x}: {ours}, not {exact}");
        }
    }
}
