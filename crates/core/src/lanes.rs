//! Four people at a time, in one vector.

use wide::{f32x4, i32x4};

pub const LANES: usize = 4;

/// Any values after the last whole vector are left out.
pub fn vectors<T>(values: &[T]) -> &[[T; LANES]] {
    values.as_chunks().0
}

/// A copy that fills whole vectors.
pub fn padded<T: Copy>(values: &[T], padding: T) -> Vec<T> {
    let mut padded = Vec::with_capacity(values.len() + LANES);
    padded.extend_from_slice(values);
    padded.resize(values.len().next_multiple_of(LANES), padding);
    padded
}

// A build for size turns `splat` into a loop through memory, so these spell the lanes out.
#[inline(always)]
pub const fn floats(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

#[inline(always)]
pub const fn integers(value: i32) -> i32x4 {
    i32x4::from_array([value, value, value, value])
}

/// All bits set, which is -1, for those who are chosen.
#[inline(always)]
pub fn mask_of([a, b, c, d]: [bool; LANES]) -> i32x4 {
    let bytes = i32::from_le_bytes([a.into(), b.into(), c.into(), d.into()]);
    (integers(bytes) & i32x4::from_array([1, 1 << 8, 1 << 16, 1 << 24])).simd_gt(i32x4::ZERO)
}

/// The reverse of [`mask_of`].
#[inline(always)]
pub fn chosen_by(mask: i32x4) -> [bool; LANES] {
    static BY_BITS: [[bool; LANES]; 16] = {
        let (mut table, mut bits) = ([[false; LANES]; 16], 0);
        while bits < 16 {
            table[bits] = [bits & 1 > 0, bits & 2 > 0, bits & 4 > 0, bits & 8 > 0];
            bits += 1;
        }
        table
    };
    BY_BITS[mask.to_bitmask() as usize % 16]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_choice_of_four_comes_back_from_its_mask() {
        for bits in 0..16 {
            let chosen = [0, 1, 2, 3].map(|lane| bits >> lane & 1 == 1);
            assert_eq!((mask_of(chosen).to_bitmask(), chosen_by(mask_of(chosen))), (bits, chosen));
        }
    }
}
