//! Who comes to each round and who sleeps under a net (Dyson et al. 2017).
//!
//! Each person has a rank in willingness, from 0 to 1, which they keep for life.
//! A [`Turnout`] turns that rank into a chance of attending at a given coverage.

mod copula;
mod habits;
mod turnout;

pub(crate) use copula::Copula;
pub(crate) use habits::{Habits, bite_rank, uses_net};
pub use turnout::Turnout;
