//! The positions of a slider, and the values that they stand for.

use lf_core::statistics::round_to_figures;

/// Round values about 8% apart, through one power of ten.
const DECADE: [f64; 27] = [
    1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2.0, 2.2, 2.5, 2.8, 3.0, 3.3, 3.6, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5,
    7.0, 7.5, 8.0, 8.5, 9.0, 9.5,
];

/// In the units shown. The typed box may go beyond a slider's ends.
#[derive(Clone, Copy)]
pub enum Scale {
    Linear { min: f64, max: f64, step: f64 },
    Logarithmic { min: f64, max: f64 },
}

impl Scale {
    pub const PERCENT: Self = Self::Linear { min: 0.0, max: 100.0, step: 1.0 };

    fn values(self) -> Vec<f64> {
        let Self::Logarithmic { min, max } = self else { return Vec::new() };
        let all =
            (-3..4).flat_map(|power| DECADE.map(|value| round_to_figures(value * 10_f64.powi(power), 2)));
        all.filter(|value| (min..=max).contains(value)).collect()
    }

    /// The `min`, `max` and `step` of the range input.
    pub fn positions(self) -> [f64; 3] {
        match self {
            Self::Linear { min, max, step } => [min, max, step],
            Self::Logarithmic { .. } => [0.0, self.values().len() as f64 - 1.0, 1.0],
        }
    }

    pub fn value_at(self, position: f64) -> f64 {
        self.values().get(position as usize).copied().unwrap_or(position)
    }

    /// How far along the slider a value lies, from 0 to 1.
    pub fn share_of(self, value: f64) -> f64 {
        let [first, last, _] = self.positions();
        ((self.position_of(value) - first) / (last - first)).clamp(0.0, 1.0)
    }

    pub fn position_of(self, value: f64) -> f64 {
        match self {
            Self::Linear { .. } => value,
            Self::Logarithmic { .. } => {
                self.values().windows(2).filter(|pair| pair[0] * pair[1] < value * value).count() as f64
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_position_of_a_logarithmic_slider_leads_back_to_itself() {
        let scale = Scale::Logarithmic { min: 0.01, max: 5.0 };
        let last = scale.positions()[1];
        assert_eq!(
            [scale.value_at(0.0), scale.value_at(last), scale.value_at(scale.position_of(0.065))],
            [0.01, 5.0, 0.065]
        );
        for position in (0..=last as u32).map(f64::from) {
            assert_eq!(scale.position_of(scale.value_at(position)), position);
        }
        assert_eq!([scale.position_of(0.0), scale.position_of(99.0)], [0.0, last]);
    }
}
