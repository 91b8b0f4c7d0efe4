//! TRANSFIL (Irvine et al. 2015). `docs/transfil.md` gives the equations and our choices.
//!
//! `PlainKernel` is the model as written, person by person. `FastKernel`
//! samples the same distribution with far fewer random numbers.

mod biology;
mod burn_in;
mod calibration;
mod census;
mod cohort;
mod community;
mod fast;
mod field_dose;
mod importation;
mod kernel;
mod mean_field;
mod plain;
mod sources;
pub mod trials;

pub(crate) use biology::{Parameters, STANDARD_BLOOD_VOLUME};
pub use burn_in::BURN_IN_MONTHS;
pub(crate) use burn_in::village;
pub(crate) use calibration::Sample;
pub use calibration::{Calibration, Probe, Step};
pub use census::baseline_counts;
pub(crate) use census::{Resident, censuses};
pub(crate) use community::Transfil;
pub(crate) use fast::FastKernel;
pub(crate) use importation::OutsideTransmission;
pub(crate) use kernel::Kernel;
pub(crate) use mean_field::{MeanField, Steady};
pub(crate) use plain::PlainKernel;
pub use sources::Sources;

#[doc(hidden)]
pub use crate::deprecated::transfil::*;
pub use crate::field::FieldBiology;
pub use crate::scenario::Transmission;
