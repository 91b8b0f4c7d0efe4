//! Everyone's adult worms, and a lottery that picks which of them die.
//!
//! A *brood* is one person's worms of one sex and fertility. Each brood holds at
//! least one ticket per worm. A month's deaths are a Poisson number of tickets,
//! drawn with replacement, and a ticket kills with chance worms / tickets. Each
//! brood's deaths are then Poisson with the model's mean, however many spare
//! tickets it holds. So counts can fall (a death, a drug) without a search for
//! tickets: spare ones are handed in when drawn.

use rand::Rng;
use wide::i32x4;

use super::bites::Arrival;
use super::lanes::{AgeFilter, LANES, vectors};
use crate::random::{Stream, poisson};
use crate::transfil::biology::{WORM_DEATH_RATE, Worms};

#[derive(Clone, Copy)]
pub enum Sex {
    Male,
    Female,
}

impl Sex {
    pub const BOTH: [Self; 2] = [Self::Male, Self::Female];
}

#[derive(Clone, Copy)]
struct Draw {
    ticket: u32,
    brood: u32,
    kills: bool,
}

#[derive(Clone)]
pub struct WormLedger {
    /// People, with padding.
    stride: usize,
    /// By brood: everyone's fertile males, then fertile females and, once there
    /// are any, sterile males and sterile females.
    counts: Vec<i32>,
    tickets_held: Vec<i32>,
    /// Each ticket names its brood.
    tickets: Vec<u32>,
    draws: Vec<Draw>,
    /// Nobody from here on has a worm.
    infected_reach: usize,
    /// Nobody from here on has newly come to hold fertile worms of both sexes.
    newly_mated_reach: usize,
}

impl WormLedger {
    pub fn new(stride: usize) -> Self {
        Self {
            stride,
            counts: vec![0; 2 * stride],
            tickets_held: vec![0; 2 * stride],
            tickets: Vec::new(),
            draws: Vec::new(),
            infected_reach: 0,
            newly_mated_reach: 0,
        }
    }

    pub fn infected_reach(&self) -> usize {
        self.infected_reach
    }

    pub fn take_newly_mated_reach(&mut self) -> usize {
        core::mem::take(&mut self.newly_mated_reach)
    }

    pub fn fertile(&self, sex: Sex) -> &[[i32; LANES]] {
        vectors(&self.counts[sex as usize * self.stride..][..self.stride])
    }

    pub fn get(&self, person: usize, sex: Sex) -> Worms {
        let brood = sex as usize * self.stride + person;
        let sterile = self.counts.get(brood + 2 * self.stride).copied().unwrap_or(0);
        Worms { fertile: self.counts[brood] as u32, sterile: sterile as u32 }
    }

    pub fn set(&mut self, person: usize, sex: Sex, worms: Worms) {
        let brood = sex as usize * self.stride + person;
        if worms.fertile as i32 > self.counts[brood] {
            self.infected_reach = self.infected_reach.max(person + 1);
            self.newly_mated_reach = self.newly_mated_reach.max(person + 1);
        }
        self.set_brood(brood, worms.fertile as i32);
        if worms.sterile > 0 {
            self.counts.resize(4 * self.stride, 0);
            self.tickets_held.resize(4 * self.stride, 0);
        }
        if self.counts.len() > 2 * self.stride {
            self.set_brood(brood + 2 * self.stride, worms.sterile as i32);
        }
    }

    fn set_brood(&mut self, brood: usize, count: i32) {
        self.counts[brood] = count;
        let lacking = count - self.tickets_held[brood];
        if lacking > 0 {
            self.tickets.resize(self.tickets.len() + lacking as usize, brood as u32);
            self.tickets_held[brood] = count;
        }
    }

    /// Hands in all spare tickets, which is worth doing after a round.
    pub fn tidy(&mut self) {
        self.tickets.clear();
        self.tickets_held.copy_from_slice(&self.counts);
        let mut reach = 0;
        for (kind, counts) in self.counts.chunks(self.stride).enumerate() {
            for (person, &count) in
                counts[..self.infected_reach].iter().enumerate().filter(|(_, count)| **count > 0)
            {
                self.tickets
                    .resize(self.tickets.len() + count as usize, (kind * self.stride + person) as u32);
                reach = reach.max(person + 1);
            }
        }
        self.infected_reach = reach;
    }

    pub fn die(&mut self, shared_stream: &mut Stream) {
        if self.tickets.is_empty() {
            self.infected_reach = 0;
            return;
        }
        // A local copy stays in registers.
        let mut stream = shared_stream.clone();
        let (counts, tickets) = (&mut self.counts[..], &mut self.tickets[..]);
        let held = &mut self.tickets_held[..counts.len()];
        let draws = poisson(WORM_DEATH_RATE * tickets.len() as f64, &mut stream);
        // All tickets are drawn before any worm dies, as the model's rates are those at the month's start.
        self.draws.clear();
        self.draws.extend((0..draws).map(|_| {
            let bits = stream.next_u64();
            let ticket = (((bits >> 24) * tickets.len() as u64) >> 40) as u32;
            let brood = tickets[ticket as usize];
            let place_in_brood = ((bits & 0xFF_FFFF) * held[brood as usize] as u64) >> 24;
            Draw { ticket, brood, kills: (place_in_brood as i32) < counts[brood as usize] }
        }));
        *shared_stream = stream;

        let mut kept = tickets.len();
        for &Draw { ticket, brood, kills } in &self.draws {
            let (ticket, index) = (ticket as usize, brood as usize);
            let count = (counts[index] - i32::from(kills)).max(0);
            counts[index] = count;
            // An earlier draw may have moved the ticket. It then stays, as a harmless spare.
            if held[index] > count && ticket < kept && tickets[ticket] == brood {
                held[index] -= 1;
                kept -= 1;
                tickets[ticket] = tickets[kept];
            }
        }
        self.tickets.truncate(kept);
    }

    #[inline(always)]
    pub fn arrive(&mut self, arrivals: impl ExactSizeIterator<Item = Arrival>) {
        let mut kept = self.tickets.len();
        self.tickets.resize(kept + arrivals.len(), 0);
        let (counts, tickets) = (&mut self.counts[..], &mut self.tickets[..]);
        let held = &mut self.tickets_held[..counts.len()];
        let (stride, mut infected, mut mated) = (self.stride as u32, 0, 0);
        for Arrival { person, is_female, is_kept } in arrivals {
            let offset = u32::from(is_female) * stride;
            let (brood, mates) = (person + offset, person + stride - offset);
            counts[brood as usize] += i32::from(is_kept);
            held[brood as usize] += i32::from(is_kept);
            tickets[kept] = brood;
            kept += usize::from(is_kept);
            infected = infected.max(person + 1);
            mated = mated.max((person + 1) * u32::from(counts[mates as usize] > 0));
        }
        self.tickets.truncate(kept);
        self.infected_reach = self.infected_reach.max(infected as usize);
        self.newly_mated_reach = self.newly_mated_reach.max(mated as usize);
    }

    /// People with any worm, and all their worms.
    pub fn tally(&self, filter: &AgeFilter) -> (f64, f64) {
        let (males, females) = (self.fertile(Sex::Male), self.fertile(Sex::Female));
        let sterile = vectors(&self.counts[2 * self.stride..]);
        let (mut infected, mut worms) = (i32x4::ZERO, i32x4::ZERO);
        for vector in 0..self.infected_reach.div_ceil(LANES) {
            let mut burden = i32x4::from_array(males[vector]) + i32x4::from_array(females[vector]);
            if !sterile.is_empty() {
                burden +=
                    i32x4::from_array(sterile[vector]) + i32x4::from_array(sterile[vector + males.len()]);
            }
            burden &= filter.mask(vector);
            infected -= burden.simd_gt(i32x4::ZERO);
            worms += burden;
        }
        (infected.reduce_add().into(), worms.reduce_add().into())
    }

    pub fn bytes(&self) -> usize {
        4 * (self.counts.len() + self.tickets_held.len() + self.tickets.capacity())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    const PEOPLE: usize = 40_000;

    /// Everyone's males after `months`, starting from `worms` and `spare` extra tickets each.
    fn survivors(worms: u32, spare: u32, months: u32) -> Vec<f64> {
        let mut ledger = WormLedger::new(PEOPLE);
        for person in 0..PEOPLE {
            for fertile in [worms + spare, worms] {
                ledger.set(person, Sex::Male, Worms { fertile, sterile: 0 });
            }
        }
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        (0..months).for_each(|_| ledger.die(&mut stream));
        (0..PEOPLE).map(|person| ledger.get(person, Sex::Male).fertile.into()).collect()
    }

    #[test]
    fn a_lone_worm_follows_the_exponential_law_whatever_tickets_are_spare() {
        for spare in [0, 5] {
            let alive = survivors(1, spare, 60).iter().sum::<f64>() / PEOPLE as f64;
            let expected = (-WORM_DEATH_RATE * 60.0).exp();
            assert!(
                (alive - expected).abs() < 4.0 * (expected * (1.0 - expected) / PEOPLE as f64).sqrt(),
                "{alive}"
            );
        }
    }

    #[test]
    fn a_large_broods_deaths_are_poisson() {
        let deaths: Vec<f64> = survivors(100, 40, 1).iter().map(|left| 100.0 - left).collect();
        let (expected, people) = (100.0 * WORM_DEATH_RATE, PEOPLE as f64);
        let mean = deaths.iter().sum::<f64>() / people;
        let variance = deaths.iter().map(|count| (count - mean).powi(2)).sum::<f64>() / people;
        assert!((mean - expected).abs() < 4.0 * (expected / people).sqrt(), "mean {mean}");
        assert!(
            (variance - expected).abs() < 4.0 * ((expected + 2.0 * expected * expected) / people).sqrt(),
            "variance {variance}"
        );
    }
}
