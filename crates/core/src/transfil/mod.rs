//! TRANSFIL (Irvine et al. 2015). `docs/transfil.md` gives the equations and our choices.
//!
//! [`PlainKernel`] is the model as written, person by person. [`FastKernel`]
//! samples the same distribution with far fewer random numbers.

mod biology;
mod burn_in;
mod calibration;
mod census;
mod cohort;
mod community;
mod endemic;
mod fast;
mod field_biology;
mod importation;
mod kernel;
mod mean_field;
mod plain;
pub mod trials;

pub use biology::Transmission;
pub(crate) use biology::{BITES_PER_MOSQUITO, Host, STANDARD_BLOOD_VOLUME, feeding_despite_nets};
pub use burn_in::BURN_IN_MONTHS;
pub(crate) use burn_in::village;
pub(crate) use calibration::Sample;
pub use calibration::{Calibration, Probe, Step};
pub use census::baseline_counts;
pub(crate) use census::{Resident, censuses};
pub(crate) use community::Transfil;
pub use endemic::{EndemicPoint, endemic_curves, endemic_jobs};
pub(crate) use fast::FastKernel;
pub use field_biology::FieldBiology;
pub(crate) use importation::OutsideTransmission;
pub(crate) use kernel::Kernel;
pub use mean_field::most_worms_per_person;
pub(crate) use mean_field::{MeanField, Steady};
pub(crate) use plain::PlainKernel;
