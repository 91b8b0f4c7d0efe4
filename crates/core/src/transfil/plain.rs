//! The model as written, one person at a time: the readable statement of
//! TRANSFIL, and the oracle against which the fast kernel is tested.

use rand::RngExt;

use super::Resident;
use super::biology::*;
use super::kernel::{Exposure, Kernel};
use crate::demography::{DEATH_RATE, OLDEST, draw_age};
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
    /// Per 20 µl of blood.
    mf: f64,
    months_suppressed: Month,
}

#[derive(Clone)]
pub struct PlainKernel {
    host: Host,
    people: Vec<Person>,
    birth_months: Vec<Month>,
    demography: Stream,
    transmission: Stream,
    drug: Stream,
}

impl Kernel for PlainKernel {
    fn new(host: Host, bite_risks: &[f32], now: Month, origin: Origin) -> Self {
        let mut demography = origin.stream(Process::Demography);
        let person =
            |&risk: &f32| Person { bite_risk: risk.into(), uses_net: false, infection: Infection::default() };
        Self {
            host,
            people: bite_risks.iter().map(person).collect(),
            birth_months: bite_risks.iter().map(|_| now - draw_age(&mut demography)).collect(),
            demography,
            transmission: origin.stream(Process::Transmission),
            drug: origin.stream(Process::Drug),
        }
    }

    fn step(&mut self, now: Month, exposure: Exposure) -> f64 {
        let risk_of_death = -libm::expm1(-DEATH_RATE);
        let stream = &mut self.transmission;
        let mut weighted_uptake = 0.0;
        for (person, born) in self.people.iter_mut().zip(&mut self.birth_months) {
            // 1. Ageing, and replacement by a newborn.
            if self.demography.random::<f64>() < risk_of_death || now - *born > OLDEST {
                *born = now;
                person.infection = Infection::default();
            }
            let age = now - *born;
            let Infection { males, females, mf, months_suppressed } = &mut person.infection;

            if exposure.importation_rate > 0.0 && stream.random::<f64>() < exposure.importation_rate {
                let worms =
                    Worms { fertile: self.host.imported_worms(exposure.vector_host_ratio, age), sterile: 0 };
                (*males, *females, *mf) = (worms, worms, 0.0);
            } else {
                // 2. Worms die and arrive.
                let net = if person.uses_net { FEEDS_DESPITE_NET } else { 1.0 };
                let arriving = exposure.force * person.bite_risk * self.host.exposure_at_age(age) * net;
                for worms in [&mut *males, &mut *females] {
                    for count in [&mut worms.fertile, &mut worms.sterile] {
                        if *count > 0 {
                            *count -=
                                poisson(self.host.worm_death_rate * f64::from(*count), stream).min(*count);
                        }
                    }
                    worms.fertile += poisson(arriving, stream);
                }

                // 3. Mated females make mf.
                let breeding = if males.fertile > 0 && *months_suppressed == 0 { females.fertile } else { 0 };
                *mf += self.host.mf_per_female_worm * f64::from(breeding) - MF_DEATH_RATE * *mf;
            }
            *months_suppressed = (*months_suppressed - 1).max(0);

            // 4. Mosquitoes take mf up.
            weighted_uptake += person.bite_risk * uptake(self.host.vector, *mf);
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
                self.host.after_dose([infection.males, infection.females], effect, &mut self.drug);
            infection.months_suppressed = infection.months_suppressed.max(effect.suppression_months);
        }
    }

    fn set_net_users(&mut self, users: &[bool]) {
        for (person, &uses_net) in self.people.iter_mut().zip(users) {
            person.uses_net = uses_net;
        }
    }

    fn tally(&self, ages: Ages, now: Month, sample_size: f64) -> Tally {
        let mut tally = Tally::default();
        for (Person { infection, .. }, born) in self.people.iter().zip(&self.birth_months) {
            if ages.months().contains(&(now - born)) {
                let worms = infection.males.total() + infection.females.total();
                tally.people += 1.0;
                tally.mf_positive -= libm::expm1(-infection.mf * sample_size);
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
