//! Who in one community takes the drugs and uses a net. Their ranks are drawn only when first needed.
//!
//! People are numbered in order of falling bite risk. Nothing here is drawn
//! during burn-in, so every strategy can share one.

use rand::RngExt;

use super::Treatment;
use crate::Month;
use crate::attendance::Copula;
use crate::random::{Origin, Process, Stream};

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

    fn chance(self, treatment: &Treatment, age: Month, willingness: f32, rounds_before: u32) -> f32 {
        let missed = self.missed(treatment);
        let rank = (willingness - missed) / (1.0 - missed);
        if rank < 0.0 { 0.0 } else { self.attending * treatment.chance(age, rank, rounds_before) }
    }
}

#[derive(Clone)]
pub struct Participation {
    pub copula: Copula,
    pub local: Option<LocalAttendance>,
    origin: Origin,
    net_ranks: Vec<f32>,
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
        self.willingness.resize(birth_months.len(), 0.0);
        if treatment.depends_on_willingness() || self.local.is_some() {
            self.draw_willingness_of_newcomers(birth_months);
        }
        let mut attendees = vec![false; birth_months.len()];
        // A local copy stays in registers.
        let mut stream = self.attendance_stream.clone();
        let people = attendees.iter_mut().zip(birth_months).zip(&self.willingness);
        if let Some((youngest, chance)) = treatment.common_chance() {
            // Most rounds are of this kind, and need no branch.
            let (missed, chance) =
                self.local.map_or((0.0, chance), |local| (local.missed(treatment), local.attending * chance));
            for ((attends, &born), &willingness) in people {
                *attends =
                    (stream.random::<f32>() < chance) & (now - born >= youngest) & (willingness >= missed);
            }
        } else {
            for ((attends, &born), &willingness) in people {
                let chance = match self.local {
                    Some(local) => local.chance(treatment, now - born, willingness, self.rounds_given),
                    None => treatment.chance(now - born, willingness, self.rounds_given),
                };
                *attends = stream.random::<f32>() < chance;
            }
        }
        self.attendance_stream = stream;
        self.rounds_given += 1;
        attendees
    }

    fn draw_willingness_of_newcomers(&mut self, birth_months: &[Month]) {
        let people = birth_months.len();
        if self.copula.ties_willingness_to_nets() {
            self.draw_net_ranks(people);
        }
        self.drawn_for.resize(people, Month::MAX);
        for (person, (drawn_for, &born)) in self.drawn_for.iter_mut().zip(birth_months).enumerate() {
            if *drawn_for != born {
                *drawn_for = born;
                let net_rank = self.net_ranks.get(person).copied().unwrap_or(0.5);
                self.willingness[person] = self.copula.willingness(
                    bite_rank(person, people),
                    net_rank,
                    &mut self.willingness_stream,
                );
            }
        }
    }
}
