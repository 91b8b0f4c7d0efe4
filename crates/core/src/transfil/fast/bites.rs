//! Hands out a month's new worms.
//!
//! The total is drawn once, as if everyone were an adult without a net. Each worm
//! goes to a person in proportion to bite risk, through Walker's alias table, and
//! is then kept or dropped by that person's age and net. Splitting and thinning a
//! Poisson total leaves each person's count Poisson, with the model's mean.

use core::hint::select_unpredictable;

use bytemuck::cast;
use rand::Rng;
use wide::{f32x4, i32x4};

use crate::Month;
use crate::lanes::{floats, integers, padded, vectors};
use crate::random::{Stream, poisson};

// One 64-bit draw settles a worm: its host, whether it is kept, and its sex.
const HOST_BITS: u32 = 40;
const THINNING_BITS: u32 = 23;

/// Scales a share of bites so that, times an age in months, it compares with the thinning bits.
pub fn shelter(share_of_bites: f64, full_exposure_age: Month) -> u32 {
    (share_of_bites * f64::from(1 << THINNING_BITS) / f64::from(full_exposure_age)).round() as u32
}

#[derive(Clone, Copy)]
struct Column {
    /// The share of the column, out of 2^32, that is its own person's.
    own_share: u32,
    alias: u32,
}

pub struct Bites {
    /// Padded with zeros.
    pub risks: Vec<f32>,
    /// The people before this one are heavily bitten, and get none of these worms.
    first: u32,
    total_risk: f64,
    columns: Vec<Column>,
    full_exposure_age: Month,
}

/// A new worm: twice its host's number, plus 1 if it is female.
pub type Arrival = u32;
/// In place of a worm that age or a net kept away.
pub const KEPT_AWAY: Arrival = u32::MAX;

impl Bites {
    /// `risks` are in falling order, so the overfull columns come first.
    pub fn new(everyone: &[f32], first: usize, full_exposure_age: Month) -> Self {
        let risks = &everyone[first..];
        let people = risks.len();
        let total_risk: f64 = risks.iter().map(|&risk| f64::from(risk)).sum();
        let mut heights: Vec<f64> =
            risks.iter().map(|&risk| f64::from(risk) * people as f64 / total_risk).collect();
        let mut columns: Vec<Column> =
            (0..people as u32).map(|alias| Column { own_share: u32::MAX, alias }).collect();
        let mut tall = heights.iter().take_while(|&&height| height >= 1.0).count();
        let mut short: Vec<usize> = (tall..people).collect();
        while let (Some(donor), Some(person)) = (tall.checked_sub(1), short.pop()) {
            columns[person] =
                Column { own_share: (heights[person] * 4_294_967_296.0) as u32, alias: donor as u32 };
            heights[donor] -= 1.0 - heights[person];
            if heights[donor] < 1.0 {
                short.push(donor);
                tall = donor;
            }
        }
        Self { risks: padded(everyone, 0.0), first: first as u32, total_risk, columns, full_exposure_age }
    }

    #[inline(always)]
    fn host(&self, bits: u64) -> u32 {
        let place = (bits >> (64 - HOST_BITS)) * self.columns.len() as u64;
        let person = (place >> HOST_BITS) as u32;
        let column = self.columns[person as usize];
        select_unpredictable(((place >> (HOST_BITS - 32)) as u32) < column.own_share, person, column.alias)
    }

    /// For one vector of people: the worms of one sex that each can expect, at a force of infection of 1.
    #[inline(always)]
    pub fn exposure(&self, vector: usize, now: Month, birth_months: &[Month], shelter: &[u32]) -> f32x4 {
        let age = (integers(now) - i32x4::from_array(vectors(birth_months)[vector]))
            .min(integers(self.full_exposure_age));
        let kept = age.round_float() * cast::<_, i32x4>(vectors(shelter)[vector]).round_float();
        f32x4::from_array(vectors(&self.risks)[vector]) * kept * floats(1.0 / (1 << THINNING_BITS) as f32)
    }

    /// Fills `arrivals` with the month's new worms.
    #[inline(never)]
    pub fn draw(
        &self,
        force: f64,
        now: Month,
        birth_months: &[Month],
        shelter: &[u32],
        shared_stream: &mut Stream,
        arrivals: &mut Vec<Arrival>,
    ) {
        let total = poisson(2.0 * force * self.total_risk, shared_stream);
        // A local copy stays in registers.
        let mut stream = shared_stream.clone();
        let shelter = &shelter[..birth_months.len()];
        arrivals.resize(total as usize, 0);
        for arrival in arrivals {
            let bits = stream.next_u64();
            let person = self.first + self.host(bits);
            let age = (now - birth_months[person as usize]).min(self.full_exposure_age) as u32;
            let thinning = (bits as u32 >> 1) & ((1 << THINNING_BITS) - 1);
            let is_kept = thinning < age * shelter[person as usize];
            *arrival = select_unpredictable(is_kept, 2 * person + (bits as u32 & 1), KEPT_AWAY);
        }
        *shared_stream = stream;
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.risks) + size_of_val(&*self.columns)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_alias_table_holds_each_persons_share_of_bites() {
        let risks = [7.0, 2.5, 1.0, 0.3, 0.19, 0.01, 1e-12];
        let bites = Bites::new(&risks, 0, 108);
        let mut shares = [0.0; 7];
        for (person, column) in bites.columns.iter().enumerate() {
            let own = f64::from(column.own_share) / 4_294_967_296.0;
            shares[person] += own / 7.0;
            shares[column.alias as usize] += (1.0 - own) / 7.0;
        }
        for (share, risk) in shares.into_iter().zip(risks) {
            assert!((share - f64::from(risk) / bites.total_risk).abs() < 1e-9);
        }
    }
}
