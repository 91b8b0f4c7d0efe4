//! A fitted district in a comparison: several villages that live through the same programme.

pub mod burnt_in;
pub mod numbered;
pub mod observation_model;
pub mod past;
pub mod village;
mod whole_district;

use std::sync::Arc;

use self::observation_model::ObservationModel;
use self::whole_district::{AGES_OF_PREVALENCE, WholeDistrict};
use crate::field::CALIBRATED;
use crate::programme::{Stage, Treatment};
use crate::random::{Stream, binomial};
use crate::scenario::{Adherence, StoppingRules};
use crate::transfil::{Kernel, Transfil};
use crate::{Ages, Community, Tally};

#[derive(Clone)]
pub struct Villages<K> {
    /// A pre-TAS visits them in order.
    pub all: Vec<Transfil<K>>,
    /// The first is a site that was surveyed before.
    has_known_site: bool,
    whole_district: WholeDistrict,
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

/// The sum of the villages' tallies, and the mf prevalence of the worst.
fn pooled(tallies: impl Iterator<Item = Tally>) -> (Tally, f64) {
    let (mut sum, mut worst) = (Tally::default(), 0.0_f64);
    for tally in tallies {
        sum.people += tally.people;
        sum.mf_positive += tally.mf_positive;
        sum.antigen_positive += tally.antigen_positive;
        sum.worms += tally.worms;
        worst = worst.max(tally.mf_prevalence());
    }
    (sum, worst)
}

impl<K: Kernel> Villages<K> {
    fn antigen_in_children(&self, ages: Ages) -> f64 {
        mean(self.all.iter().map(|village| village.expected_antigen_in_children(ages)))
    }

    /// Each site is another village. If there are more sites than villages, the villages serve again.
    fn chance_of_passing_pre_tas(&self, rules: &StoppingRules) -> f64 {
        let (test, people) = (rules.pre_tas_test, rules.pre_tas_people);
        let site = |(index, village): (usize, &Transfil<K>)| {
            let model = ObservationModel {
                is_revisit: self.has_known_site && index == 0,
                ..ObservationModel::of_site(test)
            };
            let prevalence = village.tally(Ages::at_least(rules.pre_tas_min_age)).share_positive(test);
            let cut_off = rules.site_cut_off(test, people);
            model.chance_of_at_most(&CALIBRATED.surveys, prevalence, cut_off, people)
        };
        self.all.iter().enumerate().cycle().take(rules.pre_tas_sites as usize).map(site).product()
    }
}

impl<K: Kernel> Community for Villages<K> {
    fn begin_programme(&mut self, adherence: &Adherence) {
        self.all.iter_mut().for_each(|village| village.begin_programme(adherence));
    }

    fn advance_month(&mut self) {
        self.all.iter_mut().for_each(Transfil::advance_month);
        let tallies = self.all.iter().map(|village| village.tally(AGES_OF_PREVALENCE));
        self.whole_district.follow(|| pooled(tallies).0.mf_prevalence());
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        mean(self.all.iter_mut().map(|village| village.give_round(treatment)))
    }

    fn set_net_use(&mut self, coverage: f64) {
        self.all.iter_mut().for_each(|village| village.set_net_use(coverage));
    }

    fn set_vector_reduction(&mut self, reduction: f64) {
        self.all.iter_mut().for_each(|village| village.set_vector_reduction(reduction));
    }

    fn tally(&self, ages: Ages) -> Tally {
        self.tally_with_worst_village(ages).0
    }

    fn tally_with_worst_village(&self, ages: Ages) -> (Tally, Option<f64>) {
        let (sum, worst) = pooled(self.all.iter().map(|village| village.tally(ages)));
        (sum, Some(worst))
    }

    fn larvae(&self) -> f64 {
        mean(self.all.iter().map(Transfil::larvae))
    }

    fn children_with_antigen(&self, ages: Ages, sample: u32, stream: &mut Stream) -> u32 {
        binomial(sample, self.antigen_in_children(ages), stream)
    }

    fn chance_of_passing(&self, stage: Stage, rules: &StoppingRules) -> Option<f64> {
        let ages = Ages::between(rules.tas_min_age, rules.tas_max_age);
        let (model, prevalence) = match stage {
            Stage::PreTas => return Some(self.chance_of_passing_pre_tas(rules)),
            _ if rules.surveys.is_impact_survey => (
                ObservationModel::IMPACT_SURVEY,
                self.whole_district.prevalence(self.tally(ages).mf_prevalence()),
            ),
            _ if !rules.surveys.parasite.has_bancrofti() => return Some(1.0),
            _ => (ObservationModel::TAS, self.antigen_in_children(ages)),
        };
        Some(model.chance_of_at_most(&CALIBRATED.surveys, prevalence, rules.tas_cut_off, rules.tas_children))
    }

    /// Infection can always come from outside.
    fn is_clear_for_good(&self) -> bool {
        false
    }
}
