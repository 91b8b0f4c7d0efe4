//! LYMFASIM, as Rajaonarifara et al. (2024) used it for Madagascar. `docs/lymfasim.md` gives the
//! equations and our choices.
//!
//! A scenario runs it through [`crate::simulate`]. The paper's own exercises are [`Campaign`]s:
//!
//! ```
//! use lf_core::executor::Serial;
//! use lf_core::lymfasim::{Campaign, Parameters, run_campaigns};
//!
//! let campaigns = [Campaign::with_compliance(1.0, 0.5), Campaign::with_compliance(0.5, 1.0)];
//! let found = run_campaigns(&Parameters::madagascar(1000), &campaigns, 10, 1, &Serial);
//! assert!(found[0].outcomes().elimination.estimate > found[1].outcomes().elimination.estimate);
//! ```

mod biology;
mod burn_in;
mod campaign;
mod community;
mod curve;
mod history;
mod parameters;
mod people;
pub mod published;
mod weighted_sampler;
mod worms;

pub use biology::UPTAKE_CEILING;
pub use burn_in::bytes_per_person;
pub use campaign::{Campaign, run_campaigns, run_campaigns_distributed};
pub(crate) use community::Lymfasim;
pub use history::{BASELINE_YEAR, Count, History, LAST_YEAR, Outcomes, Runs, Survey};
pub use parameters::{Parameters, Visitors};
