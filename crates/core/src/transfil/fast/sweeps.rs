//! Arithmetic on four people at a time that rounds alike on every platform:
//! no fused multiply-add, no platform `exp`, and sums in a fixed order.

use core::hint::black_box;

use bytemuck::cast;
use wide::{f32x4, i32x4};

use crate::lanes::{LANES, floats, integers, vectors};
use crate::{Ages, Month};

/// `1 - exp(-rate * x)` for `x >= 0`, to within 3e-7, and in proportion when `x` is small.
pub struct Saturation {
    rate_in_halvings: f32x4,
    lowest_power: f32x4,
    /// Adding 1.5 * 2^23 leaves the nearest whole number in a float's low bits.
    rounder: f32x4,
    one: f32x4,
    /// The Taylor series of (2^x - 1) / x.
    terms: [f32x4; 6],
}

impl Saturation {
    #[inline(always)]
    pub fn new(rate: f64) -> Self {
        // Browsers rebuild a known constant on every turn of a loop; hidden, it stays in a register.
        black_box(Self {
            rate_in_halvings: floats(-(rate * core::f64::consts::LOG2_E) as f32),
            lowest_power: floats(-30.0),
            rounder: floats(12_582_912.0),
            one: floats(1.0),
            terms: [
                floats(core::f32::consts::LN_2),
                floats(0.240_226_5),
                floats(0.055_504_11),
                floats(0.009_618_129),
                floats(0.001_333_355_8),
                floats(0.000_154_035_3),
            ],
        })
    }

    #[inline(always)]
    pub fn of(&self, x: f32x4) -> f32x4 {
        let (whole_power, excess) = self.parts(x);
        (self.one - whole_power) - excess
    }

    /// `exp(-rate * x)`, to within a millionth of itself. The rate may be negative.
    #[inline(always)]
    pub fn remainder(&self, x: f32x4) -> f32x4 {
        let (whole_power, excess) = self.parts(x);
        whole_power + excess
    }

    /// The power of 2 that is nearest to the exponential, and the exponential less that power.
    #[inline(always)]
    fn parts(&self, x: f32x4) -> (f32x4, f32x4) {
        let power = (x * self.rate_in_halvings).fast_max(self.lowest_power);
        let rounded = power + self.rounder;
        let fraction = power - (rounded - self.rounder);
        let whole_power: f32x4 = cast((cast::<_, i32x4>(rounded) << 23_u32) + cast::<_, i32x4>(self.one));
        // The terms are taken in pairs, which need not wait for each other.
        let pair = |first: usize| self.terms[first] + self.terms[first + 1] * fraction;
        let square = fraction * fraction;
        let series = pair(0) + square * pair(2) + square * square * pair(4);
        (whole_power, whole_power * fraction * series)
    }
}

/// Sums `term` over the vectors under `count` that are `wanted`, moving to double precision often enough for any
/// population. Which are wanted cannot be predicted, so they are listed first, without a branch.
#[inline(always)]
pub fn sum_where<State>(
    count: usize,
    state: &mut State,
    wanted: impl Fn(&mut State, usize) -> bool,
    term: impl Fn(&State, usize) -> f32x4,
) -> f64 {
    const BATCH: usize = 256;
    let (mut total, mut start) = (0.0, 0);
    while start < count {
        let (mut batch, end) = (f32x4::ZERO, count.min(start + BATCH));
        while start < end {
            let (first, mut listed) = (start, 0_u64);
            start = end.min(first + u64::BITS as usize);
            for vector in first..start {
                listed |= u64::from(wanted(state, vector)) << (vector - first);
            }
            while listed != 0 {
                batch += term(state, first + listed.trailing_zeros() as usize);
                listed &= listed - 1;
            }
        }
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
            born_after: integers(now - ages.months().end),
            born_before: integers(now - ages.months().start + 1),
        }
    }

    /// All bits set, which is -1, for the people who are included.
    #[inline(always)]
    pub fn mask(&self, vector: usize) -> i32x4 {
        let born = i32x4::from_array(self.birth_months[vector]);
        born.simd_gt(self.born_after) & born.simd_lt(self.born_before)
    }

    #[inline(never)]
    pub fn people(&self) -> i32 {
        let mut count = i32x4::ZERO;
        for vector in 0..self.birth_months.len() {
            count -= self.mask(vector);
        }
        count.reduce_add()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saturation_matches_the_exponential() {
        assert_eq!(Saturation::new(1.0).of(f32x4::ZERO).to_array(), [0.0; 4]);
        for step in 0..4000 {
            let x = 1e-9 * 1.01_f32.powi(step);
            let (ours, exact) =
                (f64::from(Saturation::new(1.0).of(floats(x)).to_array()[0]), -(-f64::from(x)).exp_m1());
            assert!((ours - exact).abs() <= 3e-7_f64.min(1e-6 * exact), "at {x}: {ours}, not {exact}");
        }
    }
}
