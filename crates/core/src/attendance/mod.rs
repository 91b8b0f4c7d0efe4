//! Who comes to each round and who sleeps under a net (Dyson et al. 2017).
//!
//! Each person has a rank in willingness, from 0 to 1, which they keep for life.
//! A [`Turnout`] turns that rank into a chance of attending at a given coverage.

mod copula;
mod correlation;
mod demonstration;
mod survey;
mod toys;
mod turnout;

pub(crate) use copula::Copula;
pub use correlation::{probit_correlation, probit_hidden_correlation};
pub use demonstration::{Demonstration, Series};
pub use survey::{Estimate, SURVEYED_CORRELATIONS, beta_chance_after, beta_rounds_attended};
pub use toys::{Toy, infected_after};
pub use turnout::Turnout;

pub use crate::scenario::MOST_ROUNDS_ASKED;

/// The chances of attending 0, 1, … `rounds` rounds, given the chance of attending
/// one as a function of the rounds attended and the rounds given before it.
fn count_attendances(rounds: u32, chance: impl Fn(u32, u32) -> f64) -> Vec<f64> {
    let mut shares = vec![0.0; rounds as usize + 1];
    shares[0] = 1.0;
    for before in 0..rounds {
        for attended in (0..=before).rev() {
            let attending = shares[attended as usize] * chance(attended, before);
            shares[attended as usize + 1] += attending;
            shares[attended as usize] -= attending;
        }
    }
    shares
}
