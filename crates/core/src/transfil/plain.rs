//! The model as written, one person at a time: the readable statement of
//! TRANSFIL, and the oracle against which the fast kernel is tested.

use rand::RngExt;

use super::Resident;
use super::biology::*;
use super::kernel::{Exposure, Kernel};
use crate::demography::transfil::{DEATH_RATE, OLDEST, draw_age};
use crate::random::{Origin, Process, Stream, poisson};
use crate::scenario::DrugEffect;
use crate::{Ages, Month, Tally};

#[derive(Clone)]
struct Person {
    bite_risk: f64,
    uses_net: bool,
    infection: Infection,
}

#[derive(Clone, Default)]
struct Infection {
    males: Worms,
    females: Worms,
    /// Every worm since birth, alive or not.
    acquired: u32,
    /// Per 20 µl of blood.
    mf: f64,
    months_suppressed: Month,
}

#[derive(Clone)]
pub struct PlainKernel {
    parameters: Parameters,
    people: Vec<Person>,
    birth_months: Vec<Month>,
    demography: Stream,
    transmission: Stream,
    drug: Stream,
}

/// Step 1: a person ages a month, or dies and is replaced by a newborn. Returns their age.
fn age_or_replace(person: &mut Person, born: &mut Month, now: Month, stream: &mut Stream) -> Month {
    if stream.random::<f64>() < -libm::expm1(-DEATH_RATE) || now - *born > OLDEST {
        *born = now;
        person.infection = Infection::default();
    }
    now - *born
}

/// Step 2: worms die, and new ones arrive with the month's bites.
fn lose_and_gain_worms(
    person: &mut Person,
    age: Month,
    exposure: Exposure,
    parameters: &Parameters,
    stream: &mut Stream,
) {
    let net = if person.uses_net { parameters.rates.feeds_despite_net } else { 1.0 };
    let arriving = exposure.force * person.bite_risk * parameters.exposure_at_age(age) * net;
    for worms in [&mut person.infection.males, &mut person.infection.females] {
        for count in [&mut worms.fertile, &mut worms.sterile] {
            if *count > 0 {
                *count -= poisson(parameters.worm_death_rate * f64::from(*count), stream).min(*count);
            }
        }
        let new = poisson(arriving, stream);
        worms.fertile += new;
        person.infection.acquired += new;
    }
}

/// Step 3: mf die, and mated females make more.
fn make_mf(Infection { males, females, mf, months_suppressed, .. }: &mut Infection, parameters: &Parameters) {
    let breeding = if males.fertile > 0 && *months_suppressed == 0 { females.fertile } else { 0 };
    *mf += parameters.mf_per_female_worm * f64::from(breeding) - parameters.rates.mf_death_rate * *mf;
}

/// Step 4: mosquitoes take mf up. Returns the larvae that develop, weighted by the person's bite risk.
fn feed_mosquitoes(person: &Person, parameters: &Parameters) -> f64 {
    person.bite_risk * parameters.uptake(person.infection.mf)
}

/// In place of steps 2 and 3, for a person who was infected elsewhere this month.
fn import_infection(infection: &mut Infection, age: Month, exposure: Exposure, parameters: &Parameters) {
    let worms = Worms { fertile: parameters.imported_worms(exposure.vector_host_ratio, age), sterile: 0 };
    (infection.males, infection.females, infection.mf) = (worms, worms, 0.0);
    infection.acquired = 2 * worms.fertile;
}

impl Kernel for PlainKernel {
    fn new(parameters: Parameters, bite_risks: &[f32], _: f64, now: Month, origin: Origin) -> Self {
        let mut demography = origin.stream(Process::Demography);
        let person =
            |&risk: &f32| Person { bite_risk: risk.into(), uses_net: false, infection: Infection::default() };
        Self {
            parameters,
            people: bite_risks.iter().map(person).collect(),
            birth_months: bite_risks.iter().map(|_| now - draw_age(&mut demography)).collect(),
            demography,
            transmission: origin.stream(Process::Transmission),
            drug: origin.stream(Process::Drug),
        }
    }

    fn step(&mut self, now: Month, exposure: Exposure) -> f64 {
        let mut weighted_uptake = 0.0;
        for (person, born) in self.people.iter_mut().zip(&mut self.birth_months) {
            let age = age_or_replace(person, born, now, &mut self.demography);
            let stream = &mut self.transmission;
            if exposure.importation_rate > 0.0 && stream.random::<f64>() < exposure.importation_rate {
                import_infection(&mut person.infection, age, exposure, &self.parameters);
            } else {
                lose_and_gain_worms(person, age, exposure, &self.parameters, stream);
                make_mf(&mut person.infection, &self.parameters);
            }
            person.infection.months_suppressed = (person.infection.months_suppressed - 1).max(0);
            weighted_uptake += feed_mosquitoes(person, &self.parameters);
        }
        weighted_uptake
    }

    fn birth_months(&self) -> &[Month] {
        &self.birth_months
    }

    fn treat(&mut self, attendees: &[bool], effect: &DrugEffect, _now: Month) {
        for (Person { infection, .. }, _) in
            self.people.iter_mut().zip(attendees).filter(|(_, attends)| **attends)
        {
            infection.mf *= 1.0 - effect.mf_killed;
            [infection.males, infection.females] =
                self.parameters.after_dose([infection.males, infection.females], effect, &mut self.drug);
            infection.months_suppressed = infection.months_suppressed.max(effect.suppression_months);
        }
    }

    fn set_net_users(&mut self, users: &[bool]) {
        for (person, &uses_net) in self.people.iter_mut().zip(users) {
            person.uses_net = uses_net;
        }
    }

    fn tally(&self, ages: Ages, now: Month, sampled_volumes: f64) -> Tally {
        let mut tally = Tally::default();
        for (Person { infection, .. }, born) in self.people.iter().zip(&self.birth_months) {
            if ages.months().contains(&(now - born)) {
                let worms = infection.males.total() + infection.females.total();
                tally.people += 1.0;
                tally.mf_positive -= libm::expm1(-infection.mf * sampled_volumes);
                tally.antigen_positive += f64::from(worms > 0);
                tally.worms += f64::from(worms);
            }
        }
        tally
    }

    fn resident(&self, person: usize, now: Month) -> Resident {
        let Infection { males, females, mf, .. } = self.people[person].infection;
        let worms = males.total() + females.total();
        Resident { age: now - self.birth_months[person], mf_density: mf as f32, worms }
    }

    fn worm_burdens(&self) -> Vec<u32> {
        self.people
            .iter()
            .map(|Person { infection, .. }| infection.males.total() + infection.females.total())
            .collect()
    }

    fn worms_acquired(&self, person: usize) -> u32 {
        self.people[person].infection.acquired
    }

    fn is_barren(&self) -> bool {
        let mut infections = self.people.iter().map(|person| &person.infection);
        infections.all(|infection| {
            infection.mf == 0.0 && infection.males.fertile.min(infection.females.fertile) == 0
        })
    }

    fn bytes(&self) -> usize {
        self.people.len() * (size_of::<Person>() + size_of::<Month>())
    }
}
