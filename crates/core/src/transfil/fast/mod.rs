//! The kernel that ships. It samples the plain kernel's distribution, but draws
//! events for the whole community and not for each person, most of whom carry nothing.
//!
//! People sit in arrays in order of falling bite risk, padded to whole SIMD
//! vectors, so the infected gather at the front and sweeps can stop early. The
//! most bitten of all, whose worms come and go every month, are drawn in vectors.

mod bites;
mod heavy;
mod lives;
mod microfilariae;
mod sweeps;
mod worms;

use std::sync::Arc;

use super::Resident;
use super::biology::{Parameters, Worms};
use super::kernel::{Exposure, Kernel};
use crate::lanes::{LANES, floats, padded, vectors};
use crate::random::{Origin, Process, Stream, failures_before_event};
use crate::scenario::DrugEffect;
use crate::{Ages, Month, Tally};
use bites::{Arrival, Bites};
use lives::Lives;
use microfilariae::Microfilariae;
use sweeps::AgeFilter;
use worms::{Sex, WormCounts};

#[derive(Clone)]
pub struct FastKernel {
    parameters: Parameters,
    bites: Arc<Bites>,
    lives: Lives,
    /// For each person, in the units of [`bites::shelter`].
    shelter: Vec<u32>,
    arrivals: Vec<Arrival>,
    worms: WormCounts,
    mf: Microfilariae,
    transmission: Stream,
    drug: Stream,
}

impl FastKernel {
    fn set_worms(&mut self, person: usize, fertile: u32) {
        for sex in Sex::BOTH {
            self.worms.set(person, sex, Worms { fertile, sterile: 0 });
        }
        self.worms.acquired[person] = 2 * fertile as i32;
    }

    fn import(&mut self, now: Month, exposure: Exposure) {
        let hazard = -libm::log1p(-exposure.importation_rate);
        let people = self.lives.birth_months().len() as u32;
        let mut person = failures_before_event(hazard, &mut self.transmission);
        while person < people {
            let age = now - self.lives.birth_months()[person as usize];
            self.set_worms(person as usize, self.parameters.imported_worms(exposure.vector_host_ratio, age));
            self.mf.clear(person as usize);
            self.mf.suppress(person as usize, now);
            person = (person + 1).saturating_add(failures_before_event(hazard, &mut self.transmission));
        }
    }
}

impl Kernel for FastKernel {
    fn new(
        parameters: Parameters,
        bite_risks: &[f32],
        force_per_larva: f64,
        now: Month,
        origin: Origin,
    ) -> Self {
        let people = bite_risks.len();
        let padded = people.next_multiple_of(LANES);
        let heavy = heavy::heavily_bitten(bite_risks, force_per_larva);
        Self {
            parameters,
            bites: Arc::new(Bites::new(bite_risks, heavy, parameters.full_exposure_age)),
            lives: Lives::new(people, now, origin.stream(Process::Demography)),
            shelter: vec![bites::shelter(1.0, parameters.full_exposure_age); people],
            arrivals: Vec::new(),
            worms: WormCounts::new(padded, heavy),
            mf: Microfilariae::new(padded),
            transmission: origin.stream(Process::Transmission),
            drug: origin.stream(Process::Drug),
        }
    }

    fn step(&mut self, now: Month, exposure: Exposure) -> f64 {
        while let Some(person) = self.lives.replace_next_dead(now) {
            self.worms.clear(person);
            self.mf.reset(person);
        }
        self.worms.die(self.parameters.worm_death_rate, &mut self.transmission);
        if self.worms.has_heavy() {
            let (force, births) = (floats(exposure.force as f32), self.lives.birth_months());
            let arriving = |vector| force * self.bites.exposure(vector, now, births, &self.shelter);
            self.worms.turn_over_heavy(self.parameters.worm_death_rate, arriving, &mut self.transmission);
        }
        if exposure.force > 0.0 {
            self.bites.draw(
                exposure.force,
                now,
                self.lives.birth_months(),
                &self.shelter,
                &mut self.transmission,
                &mut self.arrivals,
            );
            self.worms.arrive(&self.arrivals, self.mf.reach());
        }
        if exposure.importation_rate > 0.0 {
            self.import(now, exposure);
        }
        self.mf.step(now, &self.parameters, &mut self.worms, &self.bites.risks)
    }

    fn birth_months(&self) -> &[Month] {
        self.lives.birth_months()
    }

    fn treat(&mut self, attendees: &[bool], effect: &DrugEffect, now: Month) {
        let attendees = padded(attendees, false);
        self.mf.treat(vectors(&attendees), effect, now);
        self.worms
            .treat(vectors(&attendees), |worms| self.parameters.after_dose(worms, effect, &mut self.drug));
    }

    fn set_net_users(&mut self, users: &[bool]) {
        let [under_net, in_the_open] = [self.parameters.rates.feeds_despite_net, 1.0]
            .map(|share| bites::shelter(share, self.parameters.full_exposure_age));
        self.shelter = users.iter().map(|&uses_net| if uses_net { under_net } else { in_the_open }).collect();
    }

    fn tally(&self, ages: Ages, now: Month, sampled_volumes: f64) -> Tally {
        let filter = AgeFilter::new(self.lives.padded_birth_months(), ages, now);
        let (antigen_positive, worms) = self.worms.tally(&filter);
        let people =
            if ages == Ages::ALL { self.birth_months().len() as f64 } else { filter.people().into() };
        Tally { people, mf_positive: self.mf.positives(&filter, sampled_volumes), antigen_positive, worms }
    }

    fn resident(&self, person: usize, now: Month) -> Resident {
        Resident {
            age: now - self.birth_months()[person],
            mf_density: self.mf.density(person),
            worms: Sex::BOTH.into_iter().map(|sex| self.worms.get(person, sex).total()).sum(),
        }
    }

    fn worm_burdens(&self) -> Vec<u32> {
        self.worms.all_burdens()
    }

    fn worms_acquired(&self, person: usize) -> u32 {
        self.worms.acquired[person] as u32
    }

    fn is_barren(&self) -> bool {
        self.mf.is_barren()
    }

    fn bytes(&self) -> usize {
        self.bites.bytes()
            + self.lives.bytes()
            + size_of_val(&*self.shelter)
            + self.worms.bytes()
            + self.mf.bytes()
    }
}
