//! A function of mf density as straight pieces, which spares a power and an exponential per carrier.

use std::sync::Arc;

/// The leading bits of a float name its piece: 32 pieces to each doubling, from 2⁻¹⁴ to 2²⁶.
const BITS_WITHIN_PIECE: u32 = 18;
const FIRST_PIECE: u32 = (1.0_f32 / 16384.0).to_bits() >> BITS_WITHIN_PIECE;
const PIECES: usize = 40 * 32;

/// Each piece's intercept and slope. The first is zero, for no mf, and the last is level.
#[derive(Clone)]
pub struct Curve(Arc<[[f32; 2]; PIECES]>);

impl Curve {
    pub const BYTES: usize = size_of::<[[f32; 2]; PIECES]>();

    pub fn of(function: impl Fn(f64) -> f64) -> Self {
        let start = |piece: usize| {
            let mf = f64::from(f32::from_bits((FIRST_PIECE + piece as u32) << BITS_WITHIN_PIECE));
            (mf, function(mf))
        };
        let mut pieces = [[0.0; 2]; PIECES];
        let mut left = start(1);
        for (piece, line) in pieces.iter_mut().enumerate().skip(1) {
            let right = start(piece + 1);
            let slope = if piece + 1 < PIECES { (right.1 - left.1) / (right.0 - left.0) } else { 0.0 };
            *line = [(left.1 - slope * left.0) as f32, slope as f32];
            left = right;
        }
        Self(Arc::new(pieces))
    }

    #[inline(always)]
    pub fn at(&self, mf: f32) -> f32 {
        let piece = (mf.to_bits() >> BITS_WITHIN_PIECE).saturating_sub(FIRST_PIECE) as usize;
        let [intercept, slope] = self.0[piece.min(PIECES - 1)];
        intercept + slope * mf
    }
}

#[cfg(test)]
mod tests {
    use super::super::biology::{LEAST_MF, detection, uptake};
    use super::*;

    #[test]
    fn curves_are_within_two_parts_in_ten_thousand() {
        let functions: [fn(f64) -> f64; 4] =
            [uptake, |mf| detection(mf, 0.05), |mf| detection(mf, 3.0), |mf| detection(mf, 50.0)];
        for function in functions {
            let curve = Curve::of(function);
            assert_eq!(curve.at(0.0), 0.0);
            let densities = core::iter::successors(Some(LEAST_MF), |mf| Some(mf * 1.001));
            for mf in densities.take_while(|&mf| mf < 6e7) {
                let error = f64::from(curve.at(mf)) / function(mf.into()) - 1.0;
                assert!(error.abs() < 2e-4, "{mf}: {error}");
            }
        }
        assert!((f64::from(Curve::of(uptake).at(1e12)) - uptake(1e12)).abs() < 1e-6);
    }
}
