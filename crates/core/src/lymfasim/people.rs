//! The residents: their births and deaths, their mf, and their shares of the bites.
//!
//! They are numbered from oldest to youngest. Someone who dies keeps their number until January,
//! when the list is closed up and the year's exposure is worked out in advance.

use core::ops::Range;

use rand::RngExt;
use rand_distr::Gamma;

use super::Parameters;
use super::biology::{ExposureByAge, FULL_EXPOSURE_AGE, LEAST_MF, MF_PER_FEMALE, MF_SURVIVAL};
use super::curve::Curve;
use super::weighted_sampler::WeightedSampler;
use super::worms::{Burden, GONE, Worm};
use crate::Month;
use crate::demography::lymfasim as demography;
use crate::random::{Stream, poisson};

/// The share who leave when the population is over its cap.
const LEAVING: f64 = 0.05;

#[derive(Clone, Copy)]
pub struct Person {
    pub exposure_index: f32,
    pub mf: f32,
    pub born: Month,
    /// The first month whose step they miss. They still count in the survey or round that precedes it.
    dies: Month,
    /// The first month after a drug in which their worms make mf.
    pub pause_ends: Month,
    pub burden: Burden,
    /// The mf that their worms make in a month, unless paused.
    output: f32,
    /// The participation index. It is drawn when first needed, so that strategies can share a burn-in.
    pub willingness: Option<f32>,
    is_female: bool,
    is_listed_as_carrier: bool,
}

impl Person {
    /// Whether a survey or round in this month finds them.
    pub fn is_present(&self, now: Month) -> bool {
        self.dies >= now
    }

    fn has_or_makes_mf(&self) -> bool {
        self.mf + self.output > 0.0
    }

    fn recount_output(&mut self, mating_needs_male: bool) {
        self.output = MF_PER_FEMALE * self.burden.breeding_females(mating_needs_male) as f32;
    }

    #[inline(always)]
    fn exposure(&self, by_age: ExposureByAge, now: Month) -> f32 {
        if now < self.dies { self.exposure_index * by_age.at(now - self.born) } else { 0.0 }
    }
}

/// Sums over those who live through one month's step.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub residents: f64,
    pub exposure: f64,
}

#[derive(Clone)]
pub struct People {
    pub all: Vec<Person>,
    /// The numbers of all who have had mf, or breeding worms, this year.
    carriers: Vec<u32>,
    /// Weighted by each person's highest exposure this year.
    bites: WeightedSampler,
    totals_by_month: [Totals; 12],
    december: Month,
    cap: usize,
    exposure_law: Gamma<f64>,
    by_age: ExposureByAge,
    mating_needs_male: bool,
    stream: Stream,
}

impl People {
    /// The founders. Nothing else may be asked of them before [`Self::begin_year`].
    pub fn new(parameters: &Parameters, now: Month, mut stream: Stream) -> Self {
        let mut births: Vec<Month> =
            (0..parameters.population).map(|_| now - demography::draw_founders_age(&mut stream)).collect();
        births.sort_unstable();
        let shape = parameters.exposure_shape;
        let mut people = Self {
            // Room for a year's births on top of the cap.
            all: Vec::with_capacity(births.len() + births.len() / 10),
            carriers: Vec::new(),
            bites: WeightedSampler::default(),
            totals_by_month: Default::default(),
            december: now,
            cap: births.len(),
            exposure_law: Gamma::new(shape, 1.0 / shape).expect("the shape of exposure is positive"),
            by_age: ExposureByAge::new(parameters.exposure_at_birth),
            mating_needs_male: parameters.mating_needs_male,
            stream,
        };
        births.into_iter().for_each(|born| people.add(born, now));
        people
    }

    fn add(&mut self, born: Month, now: Month) {
        self.all.push(Person {
            // The floor keeps arithmetic clear of denormal numbers, which are slow.
            exposure_index: (self.stream.sample(self.exposure_law) as f32).max(1e-12),
            mf: 0.0,
            born,
            dies: born + demography::draw_age_at_death(now - born, &mut self.stream),
            pause_ends: born,
            burden: Burden::default(),
            output: 0.0,
            willingness: None,
            is_female: self.stream.random(),
            is_listed_as_carrier: false,
        });
    }

    /// Those present whose age in months is within `ages`.
    pub fn aged(&self, ages: Range<Month>, now: Month) -> impl Iterator<Item = &Person> {
        let at_least = |age: Month| self.all.partition_point(|person| now - person.born >= age);
        let band = self.all.get(at_least(ages.end)..at_least(ages.start)).unwrap_or_default();
        band.iter().filter(move |person| person.is_present(now))
    }

    /// Births and the cap. Returns everyone's new number, or [`GONE`], by their old one.
    pub fn begin_year(&mut self, january: Month) -> Vec<u32> {
        let women = |ages| self.aged(ages, january).map(|person| u32::from(person.is_female)).sum::<u32>();
        let expected_births = demography::fertility().map(|(ages, rate)| rate * f64::from(women(ages))).sum();
        for _ in 0..poisson(expected_births, &mut self.stream) {
            self.add(january, january);
        }
        self.enforce_cap(january);
        let new_numbers = self.close_up(january);
        self.foresee_exposure(january);
        new_numbers
    }

    fn enforce_cap(&mut self, now: Month) {
        let present = self.all.iter().filter(|person| person.is_present(now)).count();
        let mut leaving = if present > self.cap { (LEAVING * present as f64 + 0.5) as u32 } else { 0 };
        let listed = self.all.len() as u32;
        while leaving > 0 {
            let person = &mut self.all[self.stream.random_range(0..listed) as usize];
            leaving -= u32::from(person.is_present(now));
            person.dies = Month::MIN;
        }
    }

    fn close_up(&mut self, now: Month) -> Vec<u32> {
        let mut new_numbers = vec![GONE; self.all.len()];
        self.carriers.resize(self.all.len(), 0);
        let (mut kept, mut carriers) = (0, 0);
        for (old_number, new_number) in new_numbers.iter_mut().enumerate() {
            let person = &self.all[old_number];
            if person.is_present(now) {
                let is_carrier = person.has_or_makes_mf();
                self.all[kept] = *person;
                self.all[kept].is_listed_as_carrier = is_carrier;
                (*new_number, self.carriers[carriers]) = (kept as u32, kept as u32);
                carriers += usize::from(is_carrier);
                kept += 1;
            }
        }
        self.all.truncate(kept);
        self.carriers.truncate(carriers);
        new_numbers
    }

    /// Most people live through the year with an exposure that is level or rises evenly, and are summed once.
    fn foresee_exposure(&mut self, january: Month) {
        let (by_age, december) = (self.by_age, january + 11);
        let mut totals = [Totals::default(); 12];
        let (mut steady, mut rising_indices) = (Totals::default(), 0.0);
        let highest = |person: &Person| f64::from(person.exposure_index * by_age.at(december - person.born));
        self.bites.refill(self.all.iter().map(highest));
        for person in &self.all {
            let is_rising = december - person.born <= FULL_EXPOSURE_AGE;
            if person.dies > december && (is_rising || january - person.born >= FULL_EXPOSURE_AGE) {
                steady.residents += 1.0;
                steady.exposure += f64::from(person.exposure(by_age, january));
                rising_indices += if is_rising { f64::from(person.exposure_index) } else { 0.0 };
            } else {
                for (month, total) in (january..person.dies).zip(&mut totals) {
                    total.residents += 1.0;
                    total.exposure += f64::from(person.exposure(by_age, month));
                }
            }
        }
        for (months, total) in (0_u8..).zip(&mut totals) {
            total.residents += steady.residents;
            total.exposure +=
                steady.exposure + f64::from(months) * f64::from(by_age.monthly_rise) * rising_indices;
        }
        (self.totals_by_month, self.december) = (totals, december);
    }

    pub fn totals(&self, now: Month) -> Totals {
        self.totals_by_month[now.rem_euclid(12) as usize]
    }

    pub fn gain(&mut self, worm: Worm) {
        let person = &mut self.all[worm.parameters()];
        person.burden.gain(worm);
        person.recount_output(self.mating_needs_male);
        if !person.is_listed_as_carrier & person.has_or_makes_mf() {
            person.is_listed_as_carrier = true;
            self.carriers.push(worm.parameters() as u32);
        }
    }

    pub fn lose(&mut self, worm: Worm) {
        let person = &mut self.all[worm.parameters()];
        person.burden.lose(worm);
        person.recount_output(self.mating_needs_male);
    }

    /// Steps every mf density, and returns the sum of exposure times uptake.
    pub fn renew_mf(&mut self, now: Month, uptake: &Curve) -> f64 {
        let (people, by_age) = (&mut self.all[..], self.by_age);
        let mut sum = 0.0;
        for &carrier in &self.carriers {
            let person = &mut people[carrier as usize];
            let mf = MF_SURVIVAL * person.mf + if now >= person.pause_ends { person.output } else { 0.0 };
            person.mf = if mf < LEAST_MF { 0.0 } else { mf };
            sum += f64::from(person.exposure(by_age, now) * uptake.at(person.mf));
        }
        sum
    }

    /// Gives each person a Poisson number of worms, with a mean of `force` times their exposure. One total
    /// is drawn at everyone's highest exposure of the year, handed out, and thinned to this month's.
    pub fn infect(
        &self,
        force: f64,
        now: Month,
        stream: &mut Stream,
        mut inoculate: impl FnMut(usize, &mut Stream),
    ) {
        for _ in 0..poisson(force * self.bites.total(), stream) {
            let parameters = self.bites.draw(stream);
            let Person { born, dies, .. } = self.all[parameters];
            let needed = stream.random::<f32>() * self.by_age.at(self.december - born);
            if now < dies && needed < self.by_age.at(now - born) {
                inoculate(parameters, stream);
            }
        }
    }

    pub fn has_carriers(&self, now: Month) -> bool {
        let mut carriers = self.carriers.iter().map(|&carrier| &self.all[carrier as usize]);
        carriers.any(|person| person.is_present(now) && person.has_or_makes_mf())
    }

    pub const BYTES_EACH: usize = size_of::<Person>() + size_of::<u32>() + WeightedSampler::BYTES_EACH;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    fn people(population: u32) -> People {
        let stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Demography);
        People::new(&Parameters::madagascar(population), 0, stream)
    }

    #[test]
    fn foreseen_totals_are_the_sums_over_those_alive() {
        let mut people = people(2000);
        for now in 0..360 {
            if now % 12 == 0 {
                people.begin_year(now);
                assert!((1850..=2000).contains(&people.all.len()), "{}", people.all.len());
            }
            let alive = || people.all.iter().filter(|person| person.dies > now);
            let by_age = |person: &Person| (0.1 + 0.9 * f64::from(now - person.born) / 240.0).min(1.0);
            let exposure: f64 = alive().map(|person| f64::from(person.exposure_index) * by_age(person)).sum();
            assert_eq!(people.totals(now).residents, alive().count() as f64);
            assert!((people.totals(now).exposure / exposure - 1.0).abs() < 1e-6, "month {now}");
        }
    }

    #[test]
    fn each_person_gets_worms_in_proportion_to_this_months_exposure() {
        const FORCE: f64 = 2000.0;
        let mut people = people(400);
        people.begin_year(0);
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        for now in [0, 10] {
            let mut worms = vec![0.0; people.all.len()];
            people.infect(FORCE, now, &mut stream, |parameters, _| worms[parameters] += 1.0);
            for (person, worms) in people.all.iter().zip(worms) {
                let expected = FORCE * f64::from(person.exposure(people.by_age, now));
                // Five standard errors for 800 checks, and slack for the skew of small counts.
                let allowed = if expected == 0.0 { 0.0 } else { 5.0 * expected.sqrt() + 2.0 };
                assert!((worms - expected).abs() <= allowed, "{worms}, not {expected}");
            }
        }
    }
}
