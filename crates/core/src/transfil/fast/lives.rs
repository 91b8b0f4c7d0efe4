//! Births and deaths. Each life's length is drawn at birth and filed in a calendar.

use crate::Month;
use crate::demography::transfil::{DEATH_RATE, OLDEST, draw_age};
use crate::lanes::LANES;
use crate::random::{Stream, failures_before_event};

const NOBODY: u32 = u32::MAX;
/// Longer than any life.
const CALENDAR_MONTHS: Month = OLDEST + 2;

#[derive(Clone)]
pub struct Lives {
    /// Padding is never born, so no age includes it.
    birth_months: Vec<Month>,
    /// For each month of a circular calendar, one person who dies in it.
    first_to_die: Vec<u32>,
    /// For each person, another who dies in the same month.
    next_to_die: Vec<u32>,
    stream: Stream,
}

impl Lives {
    pub fn new(people: usize, now: Month, stream: Stream) -> Self {
        let mut lives = Self {
            birth_months: vec![Month::MAX; people.next_multiple_of(LANES)],
            first_to_die: vec![NOBODY; CALENDAR_MONTHS as usize],
            next_to_die: vec![NOBODY; people],
            stream,
        };
        for person in 0..people {
            let age = draw_age(&mut lives.stream);
            lives.enter(person, age, now);
        }
        lives
    }

    fn enter(&mut self, person: usize, age: Month, now: Month) {
        let months_survived = failures_before_event(DEATH_RATE, &mut self.stream).min((OLDEST - age) as u32);
        let page = (now + 1 + months_survived as Month).rem_euclid(CALENDAR_MONTHS) as usize;
        self.birth_months[person] = now - age;
        self.next_to_die[person] = core::mem::replace(&mut self.first_to_die[page], person as u32);
    }

    /// Replaces one more person who dies this month by a newborn, and says who.
    pub fn replace_next_dead(&mut self, now: Month) -> Option<usize> {
        let first = &mut self.first_to_die[now.rem_euclid(CALENDAR_MONTHS) as usize];
        let person = *first as usize;
        *first = *self.next_to_die.get(person)?;
        self.enter(person, 0, now);
        Some(person)
    }

    #[inline(always)]
    pub fn birth_months(&self) -> &[Month] {
        &self.birth_months[..self.next_to_die.len()]
    }

    pub fn padded_birth_months(&self) -> &[Month] {
        &self.birth_months
    }

    pub fn bytes(&self) -> usize {
        4 * (self.birth_months.len() + self.first_to_die.len() + self.next_to_die.len())
    }
}
