//! Who in one community takes the drugs and uses a net. Their ranks are drawn only when first needed.
//!
//! People are numbered in order of falling bite risk. Nothing here is drawn
//! during burn-in, so every strategy can share one.

use bytemuck::cast;
use rand::Rng;
use wide::{f32x4, i32x4};

use super::Treatment;
use crate::Month;
use crate::attendance::Copula;
use crate::lanes::{LANES, chosen_by, floats, integers, padded, vectors};
use crate::random::{Origin, Process, Stream};

/// The birth month of padding.
const NOBODY: Month = Month::MAX;
const DRAWN_BITS: u32 = f32::MANTISSA_DIGITS;

/// How attendance in one village falls short of what is reported for its district.
#[derive(Clone, Copy, Debug)]
pub struct LocalAttendance {
    pub never_treated: f32,
    /// Everyone else's chance of being treated, as a share of the reported coverage.
    pub attending: f32,
}

impl LocalAttendance {
    pub fn share_of_reported(self) -> f64 {
        f64::from((1.0 - self.never_treated) * self.attending)
    }

    /// The least willing are never treated, except for those whom the round's outreach finds.
    fn missed(self, treatment: &Treatment) -> f32 {
        self.never_treated * (1.0 - treatment.share_reached)
    }
}

#[derive(Clone)]
pub struct Participation {
    pub copula: Copula,
    pub local: Option<LocalAttendance>,
    origin: Origin,
    net_ranks: Vec<f32>,
    /// This and the next are padded to whole vectors.
    willingness: Vec<f32>,
    /// The birth month of the person for whom each willingness was drawn.
    drawn_for: Vec<Month>,
    willingness_stream: Stream,
    attendance_stream: Stream,
    rounds_given: u32,
}

pub fn bite_rank(person: usize, people: usize) -> f64 {
    1.0 - (person as f64 + 0.5) / people as f64
}

pub fn uses_net(net_rank: f32, coverage: f64) -> bool {
    net_rank >= (1.0 - coverage) as f32
}

impl Participation {
    pub fn new(origin: Origin) -> Self {
        Self {
            copula: Copula::default(),
            local: None,
            origin,
            net_ranks: Vec::new(),
            willingness: Vec::new(),
            drawn_for: Vec::new(),
            willingness_stream: origin.stream(Process::Willingness),
            attendance_stream: origin.stream(Process::Attendance),
            rounds_given: 0,
        }
    }

    fn draw_net_ranks(&mut self, people: usize) {
        if self.net_ranks.is_empty() {
            let mut stream = self.origin.stream(Process::NetUse);
            let ranks =
                (0..people).map(|person| self.copula.net_rank(bite_rank(person, people), &mut stream));
            self.net_ranks = ranks.collect();
        }
    }

    pub fn net_users(&mut self, people: usize, coverage: f64) -> Vec<bool> {
        self.draw_net_ranks(people);
        self.net_ranks.iter().map(|&rank| uses_net(rank, coverage)).collect()
    }

    /// In a district's village, as it stood at the latest round.
    pub fn is_never_treated(&self, person: usize) -> bool {
        self.local
            .zip(self.willingness.get(person))
            .is_some_and(|(local, &willingness)| willingness < local.never_treated)
    }

    /// Whether each person takes the drugs in this round.
    pub fn attendees(&mut self, treatment: &Treatment, birth_months: &[Month], now: Month) -> Vec<bool> {
        let (people, birth_months) = (birth_months.len(), padded(birth_months, NOBODY));
        self.willingness.resize(birth_months.len(), 0.0);
        if treatment.depends_on_willingness() || self.local.is_some() {
            self.draw_willingness_of_newcomers(people, &birth_months);
        }
        let draws = random_bits(people, &mut self.attendance_stream);
        let mut attendees = self.attending(treatment, &birth_months, &draws, now);
        attendees.truncate(people);
        self.rounds_given += 1;
        attendees
    }

    #[inline(never)]
    fn attending(
        &self,
        treatment: &Treatment,
        birth_months: &[Month],
        draws: &[i32],
        now: Month,
    ) -> Vec<bool> {
        let (missed, attending) =
            self.local.map_or((0.0, 1.0), |local| (local.missed(treatment), local.attending));
        let (missed, reached, attending) = (floats(missed), floats(1.0 - missed), floats(attending));
        let mut attendees = vec![[false; LANES]; vectors(birth_months).len()];
        let people = vectors(birth_months).iter().zip(vectors(&self.willingness)).zip(vectors(draws));
        for (attends, ((&born, &willingness), &bits)) in attendees.iter_mut().zip(people) {
            let ranks = (f32x4::from_array(willingness) - missed) / reached;
            let chances =
                treatment.chances(integers(now) - i32x4::from_array(born), ranks, self.rounds_given);
            let draws = i32x4::from_array(bits).round_float() * floats(1.0 / (1 << DRAWN_BITS) as f32);
            *attends = chosen_by(cast(draws.simd_lt(attending * chances)));
        }
        attendees.into_flattened()
    }

    #[inline(never)]
    fn draw_willingness_of_newcomers(&mut self, people: usize, birth_months: &[Month]) {
        if self.copula.ties_willingness_to_nets() {
            self.draw_net_ranks(people);
        }
        self.drawn_for.resize(birth_months.len(), NOBODY);
        for (vector, (drawn_for, &born)) in
            self.drawn_for.as_chunks_mut().0.iter_mut().zip(vectors(birth_months)).enumerate()
        {
            let before = i32x4::from_array(core::mem::replace(drawn_for, born));
            let mut newcomers = before.simd_eq(i32x4::from_array(born)).to_bitmask() ^ 0b1111;
            while newcomers != 0 {
                let person = LANES * vector + newcomers.trailing_zeros() as usize;
                let net_rank = self.net_ranks.get(person).copied().unwrap_or(0.5);
                self.willingness[person] = self.copula.willingness(
                    bite_rank(person, people),
                    net_rank,
                    &mut self.willingness_stream,
                );
                newcomers &= newcomers - 1;
            }
        }
    }
}

/// A uniform draw of [`DRAWN_BITS`] for each person, padded to whole vectors.
#[inline(never)]
fn random_bits(people: usize, shared_stream: &mut Stream) -> Vec<i32> {
    // A local copy stays in registers.
    let (mut draws, mut stream) = (vec![0; people.next_multiple_of(LANES)], shared_stream.clone());
    for draw in &mut draws[..people] {
        *draw = (stream.next_u64() >> (u64::BITS - DRAWN_BITS)) as i32;
    }
    *shared_stream = stream;
    draws
}
