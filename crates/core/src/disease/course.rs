//! One replicate of one strategy, followed year by year for its new cases.

use serde::{Deserialize, Serialize};

use super::{CONDITIONS, Risks};
use crate::programme::{Plan, ProgrammeRun, Run, StartingState, run_observed};
use crate::transfil::{Kernel, Transfil};
use crate::villages::Villages;
use crate::{Community, Month};

/// A community whose people count the worms that they have ever acquired.
pub(crate) trait Hosts: Community {
    /// Each person's age in months and their count. A newborn takes the place of whoever has died.
    fn hosts(&self) -> Vec<(Month, u32)> {
        let mut hosts = Vec::new();
        self.list_hosts(&mut hosts);
        hosts
    }

    fn list_hosts(&self, hosts: &mut Vec<(Month, u32)>);
}

impl<K: Kernel> Hosts for Transfil<K> {
    fn list_hosts(&self, hosts: &mut Vec<(Month, u32)>) {
        self.list_lifetime_infections(hosts);
    }
}

impl<K: Kernel> Hosts for Villages<K> {
    fn list_hosts(&self, hosts: &mut Vec<(Month, u32)>) {
        self.all.iter().for_each(|village| village.list_hosts(hosts));
    }
}

/// New disease.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Burden {
    /// Of hydrocele, and of lymphoedema.
    pub cases: [f64; 2],
    /// The disability-adjusted life years that those cases will lose, discounted to the present.
    pub dalys: f64,
}

impl Burden {
    pub fn all_cases(self) -> f64 {
        self.cases[0] + self.cases[1]
    }

    /// Adds a multiple of another.
    pub fn add(&mut self, other: Self, times: f64) {
        self.cases = [0, 1].map(|condition| self.cases[condition] + times * other.cases[condition]);
        self.dalys += times * other.dalys;
    }
}

pub(crate) struct DiseaseCourse {
    pub run: Run,
    /// At the start of each year, and at the end: among those who can have each condition.
    pub prevalence: Vec<[f64; 2]>,
    /// In each year, for each person of the community.
    pub burdens: Vec<Burden>,
}

impl DiseaseCourse {
    /// Counts disease as the engine runs a plan. `present` begins a year, and the start has not passed it.
    pub fn follow<C: Hosts + Clone>(
        start: &StartingState<C>,
        plan: &Plan,
        present: Month,
        risks: &Risks,
    ) -> Self {
        Self::follow_and_continue(start, plan, present, risks, true).0
    }

    /// The same, with the community as the run leaves it. Prevalence can be left out after the present.
    pub fn follow_and_continue<'a, C: Hosts + Clone>(
        start: &StartingState<C>,
        plan: &'a Plan,
        present: Month,
        risks: &Risks,
        has_later_prevalence: bool,
    ) -> (Self, ProgrammeRun<'a, C>) {
        let (mut prevalence, mut burdens) = (Vec::new(), Vec::new());
        let (mut hosts, mut year_before, mut worth) = (Vec::new(), Vec::new(), risks.yearly_discount.sqrt());
        let (run, at_end) = run_observed(start, plan, &[], |month, community| {
            if month < present || month % 12 != 0 {
                return;
            }
            hosts.clear();
            community.list_hosts(&mut hosts);
            prevalence
                .extend((month == present || has_later_prevalence).then(|| prevalence_among(&hosts, risks)));
            if month > present {
                let burden = new_disease(&year_before, &hosts, risks);
                burdens.push(Burden { dalys: worth * burden.dalys, ..burden });
                worth *= risks.yearly_discount;
            }
            core::mem::swap(&mut year_before, &mut hosts);
        });
        (Self { run, prevalence, burdens }, at_end)
    }

    pub fn total(&self) -> Burden {
        let mut total = Burden::default();
        self.burdens.iter().for_each(|&burden| total.add(burden, 1.0));
        total
    }
}

// A browser optimises a function only for its next call, so hot loops stay out of callers that run for long.
#[inline(never)]
pub(super) fn prevalence_among(hosts: &[(Month, u32)], risks: &Risks) -> [f64; 2] {
    let (mut hydrocele, mut lymphoedema) = (0.0, 0.0);
    for &(_, worms) in hosts {
        let chances = risks.chances(worms);
        (hydrocele, lymphoedema) = (hydrocele + chances[0], lymphoedema + chances[1]);
    }
    [hydrocele / hosts.len() as f64, lymphoedema / hosts.len() as f64]
}

/// It misses the cases of those who die in the year of their onset, which are about one in a hundred.
#[inline(never)]
fn new_disease(year_before: &[(Month, u32)], hosts: &[(Month, u32)], risks: &Risks) -> Burden {
    let mut burden = Burden::default();
    for (&(age_before, worms_before), &(age, worms)) in year_before.iter().zip(hosts) {
        let worms_before = if age == age_before + 12 { worms_before } else { 0 };
        if worms > worms_before {
            let (before, after) = (risks.chances(worms_before), risks.chances(worms));
            for (place, condition) in CONDITIONS.iter().enumerate() {
                let cases = condition.share_at_risk * (after[place] - before[place]) / hosts.len() as f64;
                burden.cases[place] += cases;
                burden.dalys += cases * condition.disability_weight * risks.years_left(age);
            }
        }
    }
    burden
}
