//! What the plain and the fast kernel both do: keep the people and their parasites.

use super::Resident;
use super::biology::Parameters;
use crate::random::Origin;
use crate::scenario::DrugEffect;
use crate::{Ages, Month, Tally};

/// What people are exposed to in one month.
#[derive(Clone, Copy, Default)]
pub struct Exposure {
    /// See [`crate::scenario::Rates::force_of_infection`].
    pub force: f64,
    pub importation_rate: f64,
    /// It sets the size of an imported infection.
    pub vector_host_ratio: f64,
}

pub trait Kernel: Clone {
    /// Uninfected people with these bite risks, which are in falling order. `force_per_larva` is the force of
    /// infection at one larva per mosquito, by which a kernel may judge how heavy infections will be.
    fn new(
        parameters: Parameters,
        bite_risks: &[f32],
        force_per_larva: f64,
        now: Month,
        origin: Origin,
    ) -> Self;

    /// Moves on to month `now`, and returns the sum of bite risk times uptake.
    fn step(&mut self, now: Month, exposure: Exposure) -> f64;

    fn birth_months(&self) -> &[Month];

    fn treat(&mut self, attendees: &[bool], effect: &DrugEffect, now: Month);

    fn set_net_users(&mut self, users: &[bool]);

    /// `sampled_volumes` is as in [`Parameters`]. Everyone with breeding worms counts as having mf here.
    fn tally(&self, ages: Ages, now: Month, sampled_volumes: f64) -> Tally;

    fn resident(&self, person: usize, now: Month) -> Resident;

    /// For each person, in order. Padding may follow.
    fn worm_burdens(&self) -> Vec<u32>;

    /// Since birth. Neither drugs nor the worms' deaths lower it.
    fn worms_acquired(&self, person: usize) -> u32;

    /// Whether nobody has mf, or worms that could make them.
    fn is_barren(&self) -> bool;

    fn bytes(&self) -> usize;
}
