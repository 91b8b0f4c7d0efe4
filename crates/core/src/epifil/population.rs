//! People of every age, stepped a month at a time.

use core::ops::Range;
use std::sync::Arc;

use super::biology::{COHORTS, Cohort, OLDEST_YEARS, Parameters, prevalence_at_density};
use super::equilibrium::{Tables, lifetime};
use crate::scenario::DrugEffect;
use crate::{Ages, Month};

/// The share treated at each month of age.
pub(super) type Coverage = Arc<[f64]>;

#[derive(Clone)]
pub struct Population {
    parameters: Parameters,
    tables: Arc<Tables>,
    cohorts: Vec<Cohort>,
    suppressions: Vec<Suppression>,
}

/// A round whose drugs still stop worms producing mf.
#[derive(Clone)]
struct Suppression {
    coverage: Coverage,
    months_ago: Month,
    lasts: Month,
}

/// The cohorts of these ages, which are none if all are above the oldest.
fn cohorts_aged(ages: Ages) -> Range<usize> {
    let first_of = |years: u32| (12 * years.min(OLDEST_YEARS + 1) as usize).min(COHORTS);
    let end = first_of(ages.oldest.saturating_add(1));
    first_of(ages.youngest).min(end)..end
}

impl Population {
    /// `None` if infection does not persist.
    pub fn at_equilibrium(parameters: Parameters) -> Option<Self> {
        let tables = Arc::new(Tables::new());
        Some(Self::under_force(&tables, parameters, tables.steady_force(parameters)?))
    }

    /// After a lifetime under one force of infection, whether or not their own mf would sustain it.
    pub(super) fn uninfected(parameters: Parameters) -> Self {
        Self::under_force(&Arc::new(Tables::new()), parameters, 0.0)
    }

    pub(super) fn under_force(tables: &Arc<Tables>, parameters: Parameters, force: f64) -> Self {
        let cohorts = lifetime(force, parameters.immunity).collect();
        Self { parameters, tables: tables.clone(), cohorts, suppressions: Vec::new() }
    }

    /// `biting` is the month's biting rate, as a share of that before control.
    pub fn advance_month(&mut self, biting: f64) {
        let force = biting * self.parameters.force_of_infection(self.larvae());
        let mut producing = [1.0; COHORTS];
        for Suppression { coverage, months_ago, .. } in &mut self.suppressions {
            // Those born since the round count as its newborns, so that an even coverage stays even.
            let (born_since, older) = producing.split_at_mut((*months_ago as usize).min(COHORTS));
            born_since.iter_mut().for_each(|share| *share *= 1.0 - coverage[0]);
            older.iter_mut().zip(coverage.iter()).for_each(|(share, treated)| *share *= 1.0 - treated);
            *months_ago += 1;
        }
        self.suppressions.retain(|suppression| suppression.months_ago < suppression.lasts);
        let mut younger = Cohort::NEWBORN;
        for (age, (cohort, producing)) in self.cohorts.iter_mut().zip(producing).enumerate() {
            let next = cohort.a_month_on(age, force, self.parameters.immunity, producing);
            *cohort = core::mem::replace(&mut younger, next);
        }
    }

    /// Treats the same share of people at every age.
    pub fn treat(&mut self, effect: &DrugEffect, coverage: f64) {
        self.treat_by_age(effect, &[coverage.clamp(0.0, 1.0); COHORTS].into());
    }

    /// Returns the share of all people who were treated.
    pub(super) fn treat_by_age(&mut self, effect: &DrugEffect, coverage: &Coverage) -> f64 {
        let worms_lost = 1.0 - (1.0 - effect.worms_killed) * (1.0 - effect.survivors_sterilised);
        for (cohort, treated) in self.cohorts.iter_mut().zip(coverage.iter()) {
            cohort.worms *= 1.0 - treated * worms_lost;
            cohort.mf *= 1.0 - treated * effect.mf_killed;
        }
        let lasts = effect.suppression_months;
        if lasts > 0 {
            self.suppressions.push(Suppression { coverage: coverage.clone(), months_ago: 0, lasts });
        }
        coverage.iter().zip(&self.tables.age_shares).map(|(treated, share)| treated * share).sum()
    }

    /// One for each month of age, from birth.
    pub fn cohorts(&self) -> &[Cohort] {
        &self.cohorts
    }

    /// Infective larvae per mosquito.
    pub fn larvae(&self) -> f64 {
        self.tables.larvae(self.cohorts.iter().copied())
    }

    /// The cohorts of these ages, each with its share of all people.
    pub(super) fn aged(&self, ages: Ages) -> impl Iterator<Item = (&Cohort, f64)> {
        let range = cohorts_aged(ages);
        self.cohorts[range.clone()].iter().zip(self.tables.age_shares[range].iter().copied())
    }

    /// Zero if nobody is of these ages.
    pub(super) fn mean(&self, ages: Ages, measure: impl Fn(&Cohort) -> f64) -> f64 {
        let (sum, people) = self.aged(ages).fold((0.0, 0.0), |(sum, people), (cohort, share)| {
            (sum + share * measure(cohort), people + share)
        });
        if people == 0.0 { 0.0 } else { sum / people }
    }

    /// The mean per 20 µl.
    pub fn mf_density(&self, ages: Ages) -> f64 {
        self.mean(ages, |cohort| cohort.mf)
    }

    /// As found in `blood_volume` µl.
    pub fn mf_prevalence(&self, ages: Ages, blood_volume: f64) -> f64 {
        self.mean(ages, |cohort| prevalence_at_density(cohort.mf, blood_volume))
    }

    /// The age, in years, with the most mf.
    pub fn peak_age(&self) -> f64 {
        let peak = self.cohorts.iter().enumerate().max_by(|(_, one), (_, other)| one.mf.total_cmp(&other.mf));
        peak.map_or(0.0, |(age, _)| age as f64 / 12.0)
    }
}
