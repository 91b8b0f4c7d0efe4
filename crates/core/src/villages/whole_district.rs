//! An impact survey samples thirty villages, and a replicate has only four. A few heavily infected villages hold much of
//! a district's mf, so the mean of four is usually too low, and a survey of those alone would pass too often.
//!
//! The fit knows the whole district's prevalence at one time. From then on, it is taken to rise and fall in proportion to
//! that of the four, as in the ratio estimator of survey sampling.

use crate::parameter::PRE_TAS_MIN_AGE;
use crate::{Ages, Month};

/// Those for which the fit gives the whole district's prevalence.
pub const AGES_OF_PREVALENCE: Ages = Ages::at_least(PRE_TAS_MIN_AGE.default as u32);
/// About two carriers in the four villages. It keeps the ratio finite where they have none.
const LEAST_PREVALENCE: f64 = 0.001;

#[derive(Clone, Copy)]
pub struct WholeDistrict {
    /// Its mf prevalence, and the months until it has that.
    awaited: Option<(f64, Month)>,
    ratio: f64,
}

impl WholeDistrict {
    /// Without a prevalence, it is like the four villages.
    pub fn new(known: Option<(f64, Month)>) -> Self {
        Self { awaited: known, ratio: 1.0 }
    }

    /// For the start of every month, from the baseline on.
    pub fn follow(&mut self, in_villages: impl FnOnce() -> f64) {
        self.awaited = match self.awaited {
            Some((prevalence, ..=0)) => {
                self.ratio = (prevalence + LEAST_PREVALENCE) / (in_villages() + LEAST_PREVALENCE);
                None
            }
            awaited => awaited.map(|(prevalence, months)| (prevalence, months - 1)),
        };
    }

    pub fn prevalence(self, in_villages: f64) -> f64 {
        (self.ratio * in_villages).min(1.0)
    }
}
