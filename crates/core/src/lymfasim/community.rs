//! A LYMFASIM community: people and their worms, joined by mosquitoes.

use std::sync::Arc;

use rand::RngExt;

use super::biology::{self, IMMATURE_MONTHS, SUCCESS_RATIO, TRANSMISSION_PROBABILITY};
use super::curve::Curve;
use super::people::People;
use super::worms::{Worm, Worms};
use super::{Count, Parameters, Visitors};
use crate::attendance::Copula;
use crate::programme::Treatment;
use crate::random::{Origin, Process, Stream, binomial};
use crate::scenario::{Adherence, feeding_despite_published_nets};
use crate::statistics::sort_non_negative;
use crate::{Ages, Community, Month, Tally};

#[derive(Clone)]
pub struct Lymfasim {
    pub(super) visitors: Option<Visitors>,
    parameters: Parameters,
    people: People,
    worms: Worms,
    uptake: Curve,
    detection: Curve,
    /// The month whose step comes next. Multiples of 12 are Januaries.
    now: Month,
    seeding_ends: Month,
    larvae: f64,
    net_use: f64,
    vector_reduction: f64,
    /// `None` when willingness has nothing to do with exposure.
    copula: Option<Copula>,
    rounds_given: u32,
    transmission_stream: Stream,
    willingness_stream: Stream,
    attendance_stream: Stream,
    drug_stream: Stream,
}

impl Lymfasim {
    /// An uninfected community, in a January.
    pub(super) fn new(parameters: &Parameters, now: Month, origin: Origin) -> Self {
        let mut people = People::new(parameters, now, origin.stream(Process::Demography));
        people.begin_year(now);
        Self {
            visitors: None,
            parameters: *parameters,
            people,
            worms: Worms::default(),
            uptake: Curve::of(biology::uptake),
            detection: Curve::of(|mf| biology::detection(mf, parameters.smears)),
            now,
            seeding_ends: now + 12 * parameters.seeding_years as Month,
            larvae: 0.0,
            net_use: 0.0,
            vector_reduction: 0.0,
            copula: None,
            rounds_given: 0,
            transmission_stream: origin.stream(Process::Transmission),
            willingness_stream: origin.stream(Process::Willingness),
            attendance_stream: origin.stream(Process::Attendance),
            drug_stream: origin.stream(Process::Drug),
        }
    }

    pub(super) fn advance_year(&mut self) {
        (0..12).for_each(|_| self.advance_month());
    }

    /// Whether there are no mf, and only visitors could lead to any.
    pub(super) fn has_died_out(&self) -> bool {
        self.now >= self.seeding_ends && !self.worms.has_immature() && !self.people.has_carriers(self.now)
    }

    /// Examines everyone of these ages, with the sampling error of real smears.
    pub(super) fn survey(&self, ages: Ages, stream: &mut Stream) -> Count {
        let mut count = Count::default();
        for person in self.people.aged(ages.months(), self.now) {
            count.people += 1;
            count.mf_positive += u32::from(stream.random::<f32>() < self.detection.at(person.mf));
            count.antigen_positive += u32::from(person.burden.has_female());
        }
        count
    }

    pub(super) fn bytes_held(&self) -> usize {
        self.people.all.capacity() * People::BYTES_EACH + self.worms.bytes() + 2 * Curve::BYTES
    }

    fn mean_uptake(&self, residents_uptake: f64) -> f64 {
        let totals = self.people.totals(self.now);
        let (mut uptake, mut exposure) = (residents_uptake, totals.exposure);
        if let Some(visitors) = self.visitors.filter(|visitors| self.now >= visitors.start_month) {
            uptake += totals.residents * visitors.uptake_per_resident();
            exposure += totals.residents * visitors.exposure_per_resident();
        }
        if exposure > 0.0 { uptake / exposure } else { 0.0 }
    }

    /// New worms this month in an adult of average exposure.
    fn force_of_infection(&self) -> f64 {
        if self.now < self.seeding_ends {
            return self.parameters.seeding_rate / 12.0;
        }
        let bites_left = (1.0 - self.vector_reduction) * feeding_despite_published_nets(self.net_use);
        self.parameters.monthly_biting_rate * bites_left * self.larvae * SUCCESS_RATIO
    }

    fn draw_willingness_of_newcomers(&mut self) {
        let (people, stream) = (&mut self.people.all, &mut self.willingness_stream);
        if people.iter().all(|person| person.willingness.is_some()) {
            return;
        }
        let mut indices = Vec::new();
        if self.copula.is_some() {
            indices.extend(people.iter().map(|person| person.exposure_index));
            sort_non_negative(&mut indices);
        }
        for person in people.iter_mut().filter(|person| person.willingness.is_none()) {
            person.willingness = Some(match self.copula {
                Some(copula) => {
                    copula.willingness(rank(person.exposure_index, &indices, stream), 0.5, stream)
                }
                None => stream.random(),
            });
        }
    }
}

/// Ties, which are common when exposure is very uneven, are broken at random.
fn rank(value: f32, sorted: &[f32], stream: &mut Stream) -> f64 {
    let below = sorted.partition_point(|&other| other < value);
    let equal = sorted[below..].partition_point(|&other| other == value);
    (below as f64 + equal as f64 * stream.random::<f64>()) / sorted.len() as f64
}

impl Community for Lymfasim {
    fn begin_programme(&mut self, adherence: &Adherence) {
        // Nets protect everyone alike here, so there are no net users for willingness to follow.
        let copula = Copula::new(&Adherence { net_use_correlation: 0.0, ..*adherence });
        self.copula = (adherence.bite_risk_correlation != 0.0).then_some(copula);
    }

    fn advance_month(&mut self) {
        let now = self.now;
        self.worms.die(now, |worm| self.people.lose(worm));
        self.worms.mature(now, |worm| self.people.gain(worm));
        let residents_uptake = self.people.renew_mf(now, &self.uptake);
        self.larvae = TRANSMISSION_PROBABILITY * self.mean_uptake(residents_uptake);
        let force = self.force_of_infection();
        self.people.infect(force, now, &mut self.transmission_stream, |host, stream| {
            let lifespan = biology::draw_worm_lifespan(stream);
            if lifespan > IMMATURE_MONTHS {
                self.worms.inoculate(Worm::new(host, stream.random(), now + lifespan), now);
            }
        });
        self.now += 1;
        if self.now % 12 == 0 {
            self.worms.begin_year(self.now, &self.people.begin_year(self.now));
        }
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        if treatment.depends_on_willingness() {
            self.draw_willingness_of_newcomers();
        }
        let (now, effect) = (self.now, &treatment.effect);
        let mf_left = (1.0 - effect.mf_killed) as f32;
        let mut is_treated = vec![false; self.people.all.len()];
        let (mut present, mut treated) = (0_u32, 0_u32);
        for (person, is_treated) in self.people.all.iter_mut().zip(&mut is_treated) {
            let willingness = person.willingness.unwrap_or_default();
            let chance = treatment.chance(now - person.born, willingness, self.rounds_given);
            *is_treated = self.attendance_stream.random::<f32>() < chance && person.is_present(now);
            present += u32::from(person.is_present(now));
            if *is_treated {
                treated += 1;
                person.mf *= mf_left;
                person.pause_ends = person.pause_ends.max(now + effect.suppression_months);
            }
        }
        let reaches_immature = self.parameters.drugs_reach_immature_worms;
        self.worms.dose(&is_treated, effect, reaches_immature, &mut self.drug_stream, |worm, survivor| {
            self.people.lose(worm);
            if let Some(survivor) = survivor {
                self.people.gain(survivor);
            }
        });
        self.rounds_given += 1;
        f64::from(treated) / f64::from(present.max(1))
    }

    fn set_net_use(&mut self, coverage: f64) {
        self.net_use = coverage;
    }

    fn set_vector_reduction(&mut self, reduction: f64) {
        self.vector_reduction = reduction;
    }

    fn tally(&self, ages: Ages) -> Tally {
        let (mut people, mut mf_positive, mut antigen_positive, mut worms) = (0_u32, 0.0, 0_u32, 0_u64);
        for person in self.people.aged(ages.months(), self.now) {
            people += 1;
            mf_positive += f64::from(self.detection.at(person.mf));
            antigen_positive += u32::from(person.burden.has_female());
            worms += u64::from(person.burden.total());
        }
        Tally {
            people: people.into(),
            // The curve's rounding can pass 1.
            mf_positive: mf_positive.min(people.into()),
            antigen_positive: antigen_positive.into(),
            worms: worms as f64,
        }
    }

    fn larvae(&self) -> f64 {
        self.larvae
    }

    fn children_with_antigen(&self, ages: Ages, sample: u32, stream: &mut Stream) -> u32 {
        let children = self.tally(ages);
        binomial(sample, children.per_person(children.antigen_positive), stream)
    }

    fn is_clear_for_good(&self) -> bool {
        self.visitors.is_none_or(|visitors| visitors.uptake_per_resident() == 0.0) && self.has_died_out()
    }
}
