//! EPIFIL (Norman et al. 2000): mean infection at each age, with immunity and without chance.
//! `docs/epifil.md` gives the equations and our choices.
//!
//! ```
//! use lf_core::Ages;
//! use lf_core::epifil::{Parameters, Population};
//!
//! let mut population = Population::at_equilibrium(Parameters::default()).unwrap();
//! let before = population.mf_density(Ages::ALL);
//! (0..60).for_each(|_| population.advance_month(0.1));
//! assert!(population.mf_density(Ages::ALL) < 0.6 * before);
//! ```

mod biology;
mod community;
mod curve;
mod equilibrium;
mod fit;
pub mod pondicherry;
mod population;
mod simulation;

pub use biology::{
    Cohort, OLDEST_YEARS, PRINTED_IMMUNITY, Parameters, Reading, STANDARD_BLOOD_VOLUME, larvae_at_density,
    prevalence_at_density,
};
pub(crate) use community::Epifil;
pub use fit::{AgeFit, Band, Fitted, fit_by_age};
pub use population::Population;
pub use simulation::Simulation;
