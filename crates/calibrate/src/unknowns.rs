//! The constants to be calibrated, with what is believed of each beforehand.
//!
//! The search works in standard scores: each constant's distance from the centre of its prior, on a
//! logarithmic or log-odds scale, in units of its prior standard deviation.

use lf_core::district::{CALIBRATED, Constants};
use nalgebra::DVector;

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Logarithmic,
    LogOdds,
    Linear,
}

pub struct Unknown {
    pub value: fn(&mut Constants) -> &mut f64,
    scale: Scale,
    centre: f64,
    spread: f64,
}

macro_rules! unknowns {
    ($($($field:ident).+: $scale:ident, $centre:literal, $spread:literal;)*) => {
        &[$(Unknown {
            value: |constants| &mut constants.$($field).+,
            scale: Scale::$scale,
            centre: $centre,
            spread: $spread,
        }),*]
    };
}

/// This many come first, and cannot be changed without simulating the bank again.
pub const SIMULATED: usize = 15;

pub const UNKNOWNS: &[Unknown] = unknowns! {
    biology.worm_lifespan_years: Logarithmic, 8.0, 0.25;
    biology.full_exposure_years: Logarithmic, 14.0, 0.35;
    biology.amicrofilaraemic: LogOdds, 0.25, 0.6;
    biology.mf_per_female_per_ml: Logarithmic, 150.0, 0.9;
    biology.effective_net_use: LogOdds, 0.5, 1.0;
    biology.card_test_per_worm: LogOdds, 0.6, 1.0;
    biology.worms_stopped_by_ia: LogOdds, 0.5, 0.8;
    biology.worms_stopped_by_da: LogOdds, 0.65, 0.8;
    biology.worms_stopped_by_ida: LogOdds, 0.95, 0.8;
    biology.killed_by_ia: LogOdds, 0.4, 1.0;
    biology.killed_by_dec: LogOdds, 0.6, 1.0;
    biology.all_or_none_doses: LogOdds, 0.4, 1.2;
    villages.attending: LogOdds, 0.9, 0.8;
    villages.outside_larvae: Logarithmic, 0.02, 1.2;
    villages.outside_half_life_years: Logarithmic, 5.0, 0.7;

    villages.k.median: Logarithmic, 0.2, 0.7;
    villages.k.between_districts: Logarithmic, 0.7, 0.3;
    villages.k.within_district: Logarithmic, 0.5, 0.3;
    villages.vector_host_ratio.median: Logarithmic, 20.0, 0.6;
    villages.vector_host_ratio.between_districts: Logarithmic, 0.5, 0.3;
    villages.vector_host_ratio.within_district: Logarithmic, 0.4, 0.3;
    villages.never_treated.median: LogOdds, 0.08, 0.7;
    villages.never_treated.between_districts: Logarithmic, 0.8, 0.3;
    villages.never_treated.within_district: Logarithmic, 0.5, 0.3;
    villages.ratio_power_of_k: Linear, 0.2, 0.3;
    villages.mapping_k_share: Logarithmic, 1.0, 0.5;
    villages.sentinel_k_share: Logarithmic, 1.0, 0.5;
    villages.baseline_ratio_share: Logarithmic, 1.0, 0.4;
    villages.unreached: LogOdds, 0.05, 0.7;
    surveys.mf.background: LogOdds, 0.0005, 1.0;
    surveys.mf.shape: Logarithmic, 3.0, 0.7;
    surveys.mf.shape_power: Linear, 0.5, 0.25;
    surveys.antigen.background: LogOdds, 0.001, 1.0;
    surveys.antigen.shape: Logarithmic, 3.0, 0.7;
    surveys.antigen.shape_power: Linear, 0.5, 0.25;
    surveys.tas.background: LogOdds, 0.0003, 1.0;
    surveys.tas.shape: Logarithmic, 2.0, 0.7;
    surveys.tas.shape_power: Linear, 0.4, 0.2;
    surveys.tas_share: LogOdds, 0.4, 1.0;
    surveys.round_correlation: LogOdds, 0.3, 1.0;
    surveys.outlier_share: LogOdds, 0.03, 0.7;
    surveys.outlier_mean: LogOdds, 0.06, 0.7;
    surveys.revisit_share: Logarithmic, 0.9, 0.3;
    surveys.high_site_half_life_years: Logarithmic, 10.0, 1.0;
    surveys.low_site_half_life_years: Logarithmic, 10.0, 1.0;
    surveys.district_half_life_years: Logarithmic, 10.0, 0.7;
};

impl Unknown {
    fn at(&self, score: f64) -> f64 {
        let shift = self.spread * score;
        match self.scale {
            Scale::Logarithmic => self.centre * shift.exp(),
            Scale::LogOdds => 1.0 / (1.0 + (1.0 / self.centre - 1.0) * (-shift).exp()),
            Scale::Linear => self.centre + shift,
        }
    }

    fn score_of(&self, value: f64) -> f64 {
        let shift = match self.scale {
            Scale::Logarithmic => (value / self.centre).ln(),
            Scale::LogOdds => (value / (1.0 - value) * (1.0 / self.centre - 1.0)).ln(),
            Scale::Linear => value - self.centre,
        };
        shift / self.spread
    }
}

/// Every constant is set from the scores, but for those of disease and those that are calibrated beyond Africa.
pub fn constants_at(scores: &DVector<f64>) -> Constants {
    let mut constants = CALIBRATED;
    for (unknown, &score) in UNKNOWNS.iter().zip(scores) {
        *(unknown.value)(&mut constants) = unknown.at(score);
    }
    constants
}

pub fn scores_of(mut constants: Constants) -> DVector<f64> {
    DVector::from_iterator(
        UNKNOWNS.len(),
        UNKNOWNS.iter().map(|unknown| unknown.score_of(*(unknown.value)(&mut constants))),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_constant_is_an_unknown_and_scores_lead_back_to_it() {
        // Two constants are of disease, and three are set beyond Africa.
        assert_eq!((UNKNOWNS.len() + 5) * size_of::<f64>(), size_of::<Constants>());
        let scores = DVector::from_fn(UNKNOWNS.len(), |place, _| place as f64 / 10.0 - 2.0);
        assert!((scores_of(constants_at(&scores)) - scores).amax() < 1e-9);
    }
}
