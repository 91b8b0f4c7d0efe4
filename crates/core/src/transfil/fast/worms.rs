//! Everyone's adult worms, and a weighted sampler that picks which of them die.
//!
//! A *brood* is one person's worms of one sex and fertility. Each brood holds at
//! least one ticket per worm. A month's deaths are a Poisson number of tickets,
//! drawn with replacement, and a ticket kills with chance worms / tickets. Each
//! brood's deaths are then Poisson with the model's mean, however many spare
//! tickets it holds. So counts can fall (a death, a drug) without a search for
//! tickets: spare ones are handed in when drawn. The heavily bitten hold no
//! tickets, as [`super::heavy`] draws their deaths.

use bytemuck::cast;
use rand::Rng;
use wide::{f32x4, i32x4};

use super::bites::{Arrival, KEPT_AWAY};
use super::heavy::PoissonLanes;
use super::sweeps::AgeFilter;
use crate::lanes::{LANES, floats, integers, mask_of, vectors};
use crate::random::{Stream, poisson};
use crate::transfil::biology::Worms;

/// For each mask of four bits, the lanes that it sets.
static SET_LANES: [[i32; LANES]; 16] = {
    let (mut table, mut mask) = ([[0; LANES]; 16], 0_usize);
    while mask < 16 {
        let (mut rest, mut place) = (mask, 0);
        while rest != 0 {
            table[mask][place] = rest.trailing_zeros() as i32;
            (rest, place) = (rest & (rest - 1), place + 1);
        }
        mask += 1;
    }
    table
};

#[derive(Clone, Copy)]
pub enum Sex {
    Male,
    Female,
}

impl Sex {
    pub const BOTH: [Self; 2] = [Self::Male, Self::Female];
}

#[derive(Clone, Copy, Default)]
struct Draw {
    ticket: u32,
    brood: u32,
    /// 0 or 1.
    deaths: i32,
}

#[derive(Clone)]
pub struct WormCounts {
    /// People, with padding.
    stride: usize,
    /// So many people, from the first, are heavily bitten.
    heavy: usize,
    /// By person, with padding: every worm since birth, alive or not.
    pub acquired: Vec<i32>,
    /// By brood: everyone's fertile males, then fertile females and, once there
    /// are any, sterile males and sterile females.
    counts: Vec<i32>,
    spare_tickets: Vec<i32>,
    /// Each ticket names its brood.
    tickets: Vec<u32>,
    draws: Vec<Draw>,
    /// Nobody from here on has a worm.
    infected_reach: usize,
    /// Nobody from here on has newly come to hold fertile worms of both sexes.
    newly_mated_reach: usize,
}

impl WormCounts {
    pub fn new(stride: usize, heavy: usize) -> Self {
        Self {
            stride,
            heavy,
            acquired: vec![0; stride],
            counts: vec![0; 2 * stride],
            spare_tickets: vec![0; 2 * stride],
            tickets: Vec::new(),
            draws: Vec::new(),
            infected_reach: 0,
            newly_mated_reach: 0,
        }
    }

    pub fn has_heavy(&self) -> bool {
        self.heavy > 0
    }

    /// Gives a dose to each attendee who has any worm, in order. A dose never adds to the fertile ones.
    pub fn treat(&mut self, attendees: &[[bool; LANES]], mut dose: impl FnMut([Worms; 2]) -> [Worms; 2]) {
        let stride = self.stride;
        for person in self.infected_among(attendees) {
            let person = person as usize;
            let [males, females] = dose([self.get(person, Sex::Male), self.get(person, Sex::Female)]);
            (self.counts[person], self.counts[person + stride]) =
                (males.fertile as i32, females.fertile as i32);
            if self.counts.len() == 2 * stride {
                if males.sterile + females.sterile == 0 {
                    continue;
                }
                self.make_room_for_sterile();
            }
            (self.counts[person + 2 * stride], self.counts[person + 3 * stride]) =
                (males.sterile as i32, females.sterile as i32);
        }
        self.issue_tickets_afresh();
    }

    /// Of one vector of people, both sexes together.
    #[inline(always)]
    fn burdens(&self, vector: usize) -> i32x4 {
        let (counts, stride) = (vectors(&self.counts), self.stride / LANES);
        let both_sexes =
            |first: usize| i32x4::from_array(counts[first]) + i32x4::from_array(counts[first + stride]);
        let fertile = both_sexes(vector);
        if counts.len() > 2 * stride { fertile + both_sexes(vector + 2 * stride) } else { fertile }
    }

    pub fn all_burdens(&self) -> Vec<u32> {
        let mut burdens = vec![[0; LANES]; self.stride / LANES];
        for (vector, burdens) in burdens.iter_mut().enumerate() {
            *burdens = cast(self.burdens(vector));
        }
        burdens.into_flattened()
    }

    /// Who is infected cannot be predicted, so the list is made without a branch.
    #[inline(never)]
    fn infected_among(&self, chosen: &[[bool; LANES]]) -> Vec<u32> {
        let reach = self.infected_reach.div_ceil(LANES);
        let (mut people, mut length) = (vec![0; LANES * reach], 0);
        for (vector, &chosen) in chosen[..reach].iter().enumerate() {
            let lanes = (self.burdens(vector).simd_gt(i32x4::ZERO) & mask_of(chosen)).to_bitmask() as usize;
            let found = i32x4::from_array(SET_LANES[lanes % 16]) + integers((LANES * vector) as i32);
            *people[length..].first_chunk_mut::<LANES>().expect("there is room for everyone") = cast(found);
            length += lanes.count_ones() as usize;
        }
        people.truncate(length);
        people
    }

    fn make_room_for_sterile(&mut self) {
        self.counts.resize(4 * self.stride, 0);
        self.spare_tickets.resize(4 * self.stride, 0);
    }

    pub fn take_newly_mated_reach(&mut self) -> usize {
        core::mem::take(&mut self.newly_mated_reach)
    }

    #[inline(always)]
    pub fn fertile(&self, sex: Sex) -> &[[i32; LANES]] {
        vectors(&self.counts[sex as usize * self.stride..][..self.stride])
    }

    #[inline(always)]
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
        self.set_brood(brood, worms.fertile as i32, person >= self.heavy);
        if worms.sterile > 0 {
            self.make_room_for_sterile();
        }
        if self.counts.len() > 2 * self.stride {
            self.set_brood(brood + 2 * self.stride, worms.sterile as i32, person >= self.heavy);
        }
    }

    /// For a newborn. The tickets of the worms that are gone become spare.
    #[inline(always)]
    pub fn clear(&mut self, person: usize) {
        self.acquired[person] = 0;
        let (has_tickets, mut brood) = (i32::from(person >= self.heavy), person);
        while let Some(count) = self.counts.get_mut(brood) {
            self.spare_tickets[brood] += has_tickets * core::mem::take(count);
            brood += self.stride;
        }
    }

    fn set_brood(&mut self, brood: usize, count: i32, has_tickets: bool) {
        let before = core::mem::replace(&mut self.counts[brood], count);
        let spare = if has_tickets { self.spare_tickets[brood] + before - count } else { 0 };
        self.spare_tickets[brood] = spare.max(0);
        if spare < 0 {
            self.tickets.resize(self.tickets.len() + spare.unsigned_abs() as usize, brood as u32);
        }
    }

    /// One for each worm, with none to spare.
    #[inline(never)]
    fn issue_tickets_afresh(&mut self) {
        let infected = self.infected_among(&vec![[true; LANES]; self.stride / LANES]);
        self.infected_reach = infected.last().map_or(0, |&last| last as usize + 1);
        self.spare_tickets.fill(0);
        let holders = &infected[infected.partition_point(|&person| (person as usize) < self.heavy)..];
        // No dose adds a worm, so the old tickets leave room enough. Most broods take one write of four.
        self.tickets.extend([0; LANES]);
        let (tickets, mut issued) = (&mut self.tickets[..], 0);
        for first in (0..self.counts.len()).step_by(self.stride) {
            for &person in holders {
                let brood = first + person as usize;
                let end = issued + self.counts[brood] as usize;
                loop {
                    *tickets[issued..].first_chunk_mut::<LANES>().expect("there is room") =
                        cast(integers(brood as i32));
                    issued += LANES;
                    if issued >= end {
                        break;
                    }
                }
                issued = end;
            }
        }
        self.tickets.truncate(issued);
    }

    pub fn die(&mut self, death_rate: f64, stream: &mut Stream) {
        if self.tickets.is_empty() {
            self.infected_reach = 0;
        } else if let deaths @ 1.. = poisson(death_rate * self.tickets.len() as f64, stream) {
            // All tickets are drawn before any worm dies, as the model's rates are those at the month's start.
            self.draw_tickets(deaths, stream);
            self.settle_draws();
        }
    }

    /// A month's deaths and arrivals among the heavily bitten. `arriving` gives a vector's mean for each sex.
    #[inline(never)]
    pub fn turn_over_heavy(
        &mut self,
        death_rate: f64,
        arriving: impl Fn(usize) -> f32x4,
        shared_stream: &mut Stream,
    ) {
        let (heavy, stride) = (self.heavy / LANES, self.stride / LANES);
        let (counts, acquired) =
            (self.counts.as_chunks_mut::<LANES>().0, self.acquired.as_chunks_mut::<LANES>().0);
        let (poisson, death_rate, mut reach) = (PoissonLanes::new(), floats(death_rate as f32), 0);
        // A local copy stays in registers.
        let mut stream = shared_stream.clone();
        // First the fertile broods, and then any sterile ones.
        for first in (0..counts.len()).step_by(2 * stride) {
            for (vector, acquired) in acquired[..heavy].iter_mut().enumerate() {
                let (of_males, of_females) = (first + vector, first + stride + vector);
                let (males, females) =
                    (i32x4::from_array(counts[of_males]), i32x4::from_array(counts[of_females]));
                let new = if first == 0 { arriving(vector) } else { f32x4::ZERO };
                let dying = [males.round_float() * death_rate, females.round_float() * death_rate];
                if !(dying[0] + dying[1] + new).simd_gt(f32x4::ZERO).any() {
                    continue;
                }
                let [dead_males, dead_females, new_males, new_females] =
                    poisson.draw([dying[0], dying[1], new], &mut stream);
                counts[of_males] = ((males - dead_males).max(i32x4::ZERO) + new_males).to_array();
                counts[of_females] = ((females - dead_females).max(i32x4::ZERO) + new_females).to_array();
                *acquired = (i32x4::from_array(*acquired) + new_males + new_females).to_array();
                reach = reach.max(LANES * (vector + 1));
            }
        }
        *shared_stream = stream;
        self.infected_reach = self.infected_reach.max(reach);
        self.newly_mated_reach = self.newly_mated_reach.max(reach);
    }

    #[inline(never)]
    fn draw_tickets(&mut self, deaths: u32, shared_stream: &mut Stream) {
        let (counts, tickets) = (&self.counts[..], &self.tickets[..]);
        let spare = &self.spare_tickets[..counts.len()];
        self.draws.resize(deaths as usize, Draw::default());
        // A local copy stays in registers.
        let mut stream = shared_stream.clone();
        for draw in &mut self.draws {
            let bits = stream.next_u64();
            let ticket = (((bits >> 24) * tickets.len() as u64) >> 40) as u32;
            let brood = tickets[ticket as usize];
            let count = counts[brood as usize];
            let place_in_brood =
                ((bits & 0xFF_FFFF) * u64::from((count + spare[brood as usize]) as u32)) >> 24;
            *draw = Draw { ticket, brood, deaths: i32::from((place_in_brood as i32) < count) };
        }
        *shared_stream = stream;
    }

    #[inline(never)]
    fn settle_draws(&mut self) {
        let (counts, tickets) = (&mut self.counts[..], &mut self.tickets[..]);
        let spare = &mut self.spare_tickets[..counts.len()];
        let mut kept = tickets.len();
        for &Draw { ticket, brood, deaths } in &self.draws {
            let (ticket, index) = (ticket as usize, brood as usize);
            let deaths = deaths.min(counts[index]);
            counts[index] -= deaths;
            let mut unneeded = spare[index] + deaths;
            // An earlier draw may have moved the ticket. It then stays, as a harmless spare.
            if unneeded > 0 && ticket < kept && tickets[ticket] == brood {
                unneeded -= 1;
                kept -= 1;
                tickets[ticket] = tickets[kept];
            }
            spare[index] = unneeded;
        }
        self.tickets.truncate(kept);
    }

    /// `mated_reach` is as far as mated worms are known to go already.
    #[inline(never)]
    pub fn arrive(&mut self, arrivals: &[Arrival], mated_reach: usize) {
        let mut kept = self.tickets.len();
        self.tickets.resize(kept + arrivals.len(), 0);
        let (counts, tickets) = (&mut self.counts[..], &mut self.tickets[..]);
        let acquired = &mut self.acquired[..];
        let (stride, first_unmated) = (self.stride as u32, 2 * mated_reach as i32);
        for &arrival in arrivals {
            // Whether a worm was kept away cannot be predicted, so there is no branch on it.
            let is_kept = arrival != KEPT_AWAY;
            let (person, offset) = (arrival >> 1, (arrival & 1) * stride);
            let mask = u32::from(is_kept).wrapping_neg();
            let brood = (person + offset) & mask;
            acquired[(person & mask) as usize] += i32::from(is_kept);
            counts[brood as usize] += i32::from(is_kept);
            tickets[kept] = brood;
            kept += usize::from(is_kept);
            if arrival as i32 >= first_unmated {
                self.infected_reach = self.infected_reach.max(person as usize + 1);
                if counts[(person + stride - offset) as usize] > 0 {
                    self.newly_mated_reach = self.newly_mated_reach.max(person as usize + 1);
                }
            }
        }
        self.tickets.truncate(kept);
        self.infected_reach = self.infected_reach.max(mated_reach);
    }

    /// People with any worm, and all their worms.
    pub fn tally(&self, filter: &AgeFilter) -> (f64, f64) {
        let (mut infected, mut worms) = (i32x4::ZERO, i32x4::ZERO);
        for vector in 0..self.infected_reach.div_ceil(LANES) {
            let burden = self.burdens(vector) & filter.mask(vector);
            infected -= burden.simd_gt(i32x4::ZERO);
            worms += burden;
        }
        (infected.reduce_add().into(), worms.reduce_add().into())
    }

    pub fn bytes(&self) -> usize {
        4 * (self.acquired.len() + self.counts.len() + self.spare_tickets.len() + self.tickets.capacity())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    const PEOPLE: usize = 40_000;
    const WORM_DEATH_RATE: f64 = 0.0104;

    /// Everyone's males after `months`, starting from `worms` and `spare` extra tickets each.
    fn survivors(worms: u32, spare: u32, months: u32) -> Vec<f64> {
        let mut ledger = WormCounts::new(PEOPLE, 0);
        for person in 0..PEOPLE {
            for fertile in [worms + spare, worms] {
                ledger.set(person, Sex::Male, Worms { fertile, sterile: 0 });
            }
        }
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        (0..months).for_each(|_| ledger.die(WORM_DEATH_RATE, &mut stream));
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
