//! Every worm of a community, at four bytes each, filed by when it next needs attention.

use rand::RngExt;

use super::biology::{IMMATURE_MONTHS, LONGEST_WORM_LIFESPAN};
use crate::Month;
use crate::parameter::POPULATION;
use crate::random::Stream;
use crate::scenario::DrugEffect;

/// In place of a new number, for a host who has died or left.
pub const GONE: u32 = u32::MAX;

/// From the top: 20 bits of the host's number, 10 of the month of death, sterile, male.
#[derive(Clone, Copy)]
pub struct Worm(u32);

const HOST_SHIFT: u32 = 12;
const MONTH_SHIFT: u32 = 2;
const MONTH_MASK: Month = (1 << (HOST_SHIFT - MONTH_SHIFT)) - 1;
const STERILE: u32 = 2;
const _: () = assert!(LONGEST_WORM_LIFESPAN <= MONTH_MASK);
const _: () = assert!(2.0 * POPULATION.max < (1 << (32 - HOST_SHIFT)) as f64);

impl Worm {
    pub fn new(parameters: usize, is_male: bool, dies: Month) -> Self {
        Self(
            (parameters as u32) << HOST_SHIFT
                | ((dies & MONTH_MASK) as u32) << MONTH_SHIFT
                | u32::from(is_male),
        )
    }

    pub fn parameters(self) -> usize {
        (self.0 >> HOST_SHIFT) as usize
    }

    fn in_host(self, parameters: u32) -> Self {
        Self(parameters << HOST_SHIFT | self.0 & ((1 << HOST_SHIFT) - 1))
    }

    fn months_left(self, now: Month) -> Month {
        ((self.0 >> MONTH_SHIFT) as Month - now) & MONTH_MASK
    }

    fn after_dose(self, effect: &DrugEffect, stream: &mut Stream) -> Option<Self> {
        let draw = stream.random::<f64>() - effect.worms_killed;
        let is_sterilised = draw < (1.0 - effect.worms_killed) * effect.survivors_sterilised;
        (draw >= 0.0).then_some(Self(self.0 | if is_sterilised { STERILE } else { 0 }))
    }
}

/// One person's mature worms: fertile females and males, then sterile ones.
#[derive(Clone, Copy, Default)]
pub struct Burden([u32; 4]);

impl Burden {
    pub fn gain(&mut self, worm: Worm) {
        self.0[worm.0 as usize % 4] += 1;
    }

    pub fn lose(&mut self, worm: Worm) {
        self.0[worm.0 as usize % 4] -= 1;
    }

    pub fn total(self) -> u32 {
        self.0.iter().sum()
    }

    pub fn has_female(self) -> bool {
        self.0[0] + self.0[STERILE as usize] > 0
    }

    #[inline(always)]
    pub fn breeding_females(&self, needs_male: bool) -> u32 {
        self.0[0] * u32::from((self.0[1] > 0) | !needs_male)
    }
}

#[derive(Clone, Default)]
pub struct Worms {
    /// By the month in which they mature, in a ring.
    immature: [Vec<Worm>; IMMATURE_MONTHS as usize],
    /// Mature worms that die this year, by month.
    dying: [Vec<Worm>; 12],
    /// The other mature worms.
    lasting: Vec<Worm>,
}

impl Worms {
    /// The worm must outlive its immature months.
    pub fn inoculate(&mut self, worm: Worm, now: Month) {
        self.immature[now.rem_euclid(IMMATURE_MONTHS) as usize].push(worm);
    }

    /// Hands over each mature worm whose time has come.
    pub fn die(&mut self, now: Month, on_death: impl FnMut(Worm)) {
        self.dying[now.rem_euclid(12) as usize].drain(..).for_each(on_death);
    }

    /// Shows each worm that matures this month. It comes before the month's inoculations.
    pub fn mature(&mut self, now: Month, mut on_maturity: impl FnMut(Worm)) {
        let month_of_year = now.rem_euclid(12);
        for worm in self.immature[now.rem_euclid(IMMATURE_MONTHS) as usize].drain(..) {
            on_maturity(worm);
            let month_of_death = (month_of_year + worm.months_left(now)) as usize;
            self.dying.get_mut(month_of_death).unwrap_or(&mut self.lasting).push(worm);
        }
    }

    /// Follows the hosts to their new numbers, and sets aside the worms that die in the year from `january`.
    pub fn begin_year(&mut self, january: Month, new_numbers: &[u32]) {
        for worms in &mut self.immature {
            worms.retain_mut(|worm| {
                let parameters = new_numbers[worm.parameters()];
                *worm = worm.in_host(parameters);
                parameters != GONE
            });
        }
        let mut kept = 0;
        for place in 0..self.lasting.len() {
            let parameters = new_numbers[self.lasting[place].parameters()];
            let worm = self.lasting[place].in_host(parameters);
            let months_left = worm.months_left(january) as usize;
            if months_left < 12 && parameters != GONE {
                self.dying[months_left].push(worm);
            }
            self.lasting[kept] = worm;
            kept += usize::from((months_left >= 12) & (parameters != GONE));
        }
        self.lasting.truncate(kept);
    }

    /// Doses the worms of treated hosts, and shows each mature one as it was and, if it lives, as it is.
    pub fn dose(
        &mut self,
        is_treated: &[bool],
        effect: &DrugEffect,
        reaches_immature: bool,
        stream: &mut Stream,
        mut on_dose: impl FnMut(Worm, Option<Worm>),
    ) {
        let immature = self.immature.iter_mut().filter(|_| reaches_immature).map(|worms| (worms, false));
        let mature = self.dying.iter_mut().chain([&mut self.lasting]).map(|worms| (worms, true));
        for (worms, is_mature) in immature.chain(mature) {
            worms.retain_mut(|worm| {
                if !is_treated[worm.parameters()] {
                    return true;
                }
                let survivor = worm.after_dose(effect, stream);
                if is_mature {
                    on_dose(*worm, survivor);
                }
                *worm = survivor.unwrap_or(*worm);
                survivor.is_some()
            });
        }
    }

    pub fn has_immature(&self) -> bool {
        self.immature.iter().any(|worms| !worms.is_empty())
    }

    pub fn bytes(&self) -> usize {
        let lists = self.immature.iter().chain(&self.dying).chain([&self.lasting]);
        lists.map(|worms| worms.capacity() * size_of::<Worm>()).sum()
    }
}
