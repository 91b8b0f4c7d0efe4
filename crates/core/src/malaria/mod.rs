//! Malaria and LF in one population of Anopheles (Stone, Lindsay and Chitnis 2014).
//! Time is in days. `docs/malaria.md` has the equations.
//!
//! ```
//! use lf_core::malaria::{Control, Disease, Parameters, Simulation};
//!
//! let mut simulation = Simulation::at_equilibrium(Parameters::default());
//! simulation.set_control(Control::nets(0.8));
//! assert!(simulation.days_to_reach(Disease::Lf, 0.01).is_some());
//! ```

mod community;
mod control;
mod endemic;
mod equations;
mod equilibrium;
mod parameters;
mod reproduction;
mod seasons;
mod sensitivity;
mod simulation;
mod state;
mod uncertainty;

pub use community::MalariaLf;
pub use control::{Control, Method, NET_REPELS, NET_SPARES};
pub use parameters::{INPUTS, Input, POPULATION, Parameters};
pub use seasons::Seasons;
pub use sensitivity::Definition;
pub use simulation::{HORIZON_DAYS, Simulation};
pub use state::{Disease, State};
pub use uncertainty::{Band, CONTROL_YEARS, Ensemble, latin_hypercube};

pub const DAYS_PER_YEAR: f64 = 365.25;
pub const DAYS_PER_MONTH: f64 = DAYS_PER_YEAR / 12.0;
