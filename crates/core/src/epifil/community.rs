//! EPIFIL under a programme.

use std::sync::Arc;

use super::biology::{COHORTS, OLDEST_YEARS, prevalence_at_density};
use super::curve::Curve;
use super::population::{Coverage, Population};
use crate::programme::{EndemicCommunity, Treatment};
use crate::random::{Origin, Stream};
use crate::scenario::{Adherence, Transmission, feeding_despite_published_nets};
use crate::{Ages, Community, Month, Scenario, Tally};

/// Evenly spaced ranks in willingness, which stand for everyone.
const RANKS: u32 = 2000;

#[derive(Clone)]
pub struct Epifil {
    population: Population,
    people: f64,
    prevalence: Arc<Curve>,
    net_use: f64,
    vector_reduction: f64,
    /// Kept because most rounds are like the one before.
    latest_round: Option<(Arc<Treatment>, Coverage)>,
}

/// Means by age cannot tell who came before, so every round counts as a first.
fn coverage_by_age(treatment: &Treatment) -> Coverage {
    let ranks = if treatment.depends_on_willingness() { RANKS } else { 1 };
    let mean_chance = |years: u32| {
        let chance = |rank| treatment.chance(12 * years as Month, (rank as f32 + 0.5) / ranks as f32, 0);
        ((0..ranks).map(chance).map(f64::from).sum::<f64>() / f64::from(ranks)).clamp(0.0, 1.0)
    };
    // Eligibility and compliance change only on birthdays.
    (0..=OLDEST_YEARS).flat_map(|years| [mean_chance(years); 12]).take(COHORTS).collect()
}

impl EndemicCommunity for Epifil {
    fn at_baseline(scenario: &Scenario, _: Transmission, replicate: u32) -> Option<(Self, Origin)> {
        let parameters = scenario.epifil.into();
        let uninfected = || scenario.setting.keep_died_out.then(|| Population::uninfected(parameters));
        let community = Self {
            population: Population::at_equilibrium(parameters).or_else(uninfected)?,
            people: scenario.setting.population.into(),
            prevalence: Arc::new(Curve::of(|mf| prevalence_at_density(mf, scenario.setting.blood_volume))),
            net_use: 0.0,
            vector_reduction: 0.0,
            latest_round: None,
        };
        Some((community, Origin { seed: scenario.seed, replicate, attempt: 0 }))
    }

    fn bytes(&self) -> usize {
        size_of_val(self.population.cohorts()) + COHORTS * size_of::<f64>() + 2 * self.prevalence.bytes()
    }
}

impl Community for Epifil {
    /// Each treatment already holds all that this model can use of the adherence.
    fn begin_programme(&mut self, _: &Adherence) {}

    fn advance_month(&mut self) {
        self.population
            .advance_month(feeding_despite_published_nets(self.net_use) * (1.0 - self.vector_reduction));
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        self.latest_round.take_if(|(latest, _)| !Arc::ptr_eq(latest, treatment));
        let (_, coverage) =
            self.latest_round.get_or_insert_with(|| (treatment.clone(), coverage_by_age(treatment)));
        self.population.treat_by_age(&treatment.effect, coverage).min(1.0)
    }

    fn set_net_use(&mut self, coverage: f64) {
        self.net_use = coverage;
    }

    fn set_vector_reduction(&mut self, reduction: f64) {
        self.vector_reduction = reduction;
    }

    fn tally(&self, ages: Ages) -> Tally {
        let mut tally = Tally::default();
        for (cohort, share) in self.population.aged(ages) {
            let people = share * self.people;
            tally.people += people;
            tally.mf_positive += people * self.prevalence.at(cohort.mf);
            tally.worms += people * cohort.worms;
        }
        tally
    }

    fn larvae(&self) -> f64 {
        self.population.larvae()
    }

    fn in_place_of_antigen(&self) -> Option<f64> {
        Some(self.population.mf_density(Ages::ALL))
    }

    /// The model has no antigen, and so no surveys that would ask.
    fn children_with_antigen(&self, _: Ages, _: u32, _: &mut Stream) -> u32 {
        0
    }

    fn is_clear_for_good(&self) -> bool {
        self.population.cohorts().iter().all(|cohort| cohort.worms == 0.0 && cohort.mf == 0.0)
    }
}
