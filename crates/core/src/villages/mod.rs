//! A fitted district in a comparison: several villages that live through the same programme.

pub mod sampling;
pub mod village;

use std::sync::Arc;

use rand::RngExt;
use rand_distr::StandardNormal;

use self::sampling::Instrument;
use self::village::endemic_village;
use crate::field::CALIBRATED;
use crate::programme::{EndemicCommunity, Stage, Treatment};
use crate::random::{Origin, Process, Stream, binomial};
use crate::records::SiteSurvey;
use crate::scenario::{Adherence, PreTasTest, Setting, StoppingRules, VILLAGES_PER_DISTRICT};
use crate::transfil::{Kernel, Transfil, Transmission};
use crate::{Ages, Community, Scenario, Tally};

#[derive(Clone)]
pub struct Villages<K>(pub Vec<Transfil<K>>);

impl<K: Kernel> EndemicCommunity for Villages<K> {
    fn at_baseline(scenario: &Scenario, _: Transmission, replicate: u32) -> Option<(Self, Origin)> {
        let typical = &scenario.setting.typical_villages;
        let constants = &CALIBRATED.villages;
        let centre = constants.traits_of(*typical.get(replicate as usize % typical.len().max(1))?);
        let setting = Setting {
            migration: scenario.migration_since_baseline(),
            typical_villages: Vec::new(),
            ..scenario.setting.clone()
        };
        let origin = Origin { seed: scenario.seed, replicate, attempt: 0 };
        let mut stream = origin.stream(Process::Villages);
        let ida_rank = stream.random();
        let village = |number: u32| {
            let scores: [f64; 5] = core::array::from_fn(|_| stream.sample(StandardNormal));
            let traits =
                [0, 1, 2].map(|axis| centre[axis] + constants.within_district()[axis] * scores[axis]);
            let (own, origin) = (constants.village_with(traits), Origin { attempt: number, ..origin });
            let mut village = endemic_village(&CALIBRATED, &setting, own, [scores[3], scores[4]], origin);
            village.ida_rank = ida_rank;
            village
        };
        Some((Self((0..VILLAGES_PER_DISTRICT).map(village).collect()), origin))
    }

    fn bytes(&self) -> usize {
        self.0.iter().map(Transfil::people_bytes).sum()
    }
}

impl<K: Kernel> Villages<K> {
    fn mean(&self, of: impl Fn(&Transfil<K>) -> f64) -> f64 {
        self.0.iter().map(of).sum::<f64>() / self.0.len() as f64
    }

    fn antigen_in_children(&self, ages: Ages) -> f64 {
        self.mean(|village| village.expected_antigen_in_children(ages))
    }

    /// Each site is another village. If there are more sites than villages, the villages serve again.
    fn chance_of_passing_pre_tas(&self, rules: &StoppingRules) -> f64 {
        let cut_off = SiteSurvey::most_under(rules.site_threshold(), rules.pre_tas_people);
        let site = |village: &Transfil<K>| {
            let tally = village.tally(Ages::at_least(rules.pre_tas_min_age));
            let (instrument, positive) = match rules.pre_tas_test {
                PreTasTest::Mf => (Instrument::Mf, tally.mf_positive),
                PreTasTest::Antigen => (Instrument::Antigen, tally.antigen_positive),
            };
            instrument.chance_of_at_most(
                &CALIBRATED.surveys,
                tally.per_person(positive),
                cut_off,
                rules.pre_tas_people,
            )
        };
        self.0.iter().cycle().take(rules.pre_tas_sites as usize).map(site).product()
    }
}

impl<K: Kernel> Community for Villages<K> {
    fn begin_programme(&mut self, adherence: &Adherence) {
        self.0.iter_mut().for_each(|village| village.begin_programme(adherence));
    }

    fn advance_month(&mut self) {
        self.0.iter_mut().for_each(Transfil::advance_month);
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        self.0.iter_mut().map(|village| village.give_round(treatment)).sum::<f64>() / self.0.len() as f64
    }

    fn set_net_use(&mut self, coverage: f64) {
        self.0.iter_mut().for_each(|village| village.set_net_use(coverage));
    }

    fn set_vector_reduction(&mut self, reduction: f64) {
        self.0.iter_mut().for_each(|village| village.set_vector_reduction(reduction));
    }

    fn tally(&self, ages: Ages) -> Tally {
        self.tally_with_worst_village(ages).0
    }

    fn tally_with_worst_village(&self, ages: Ages) -> (Tally, Option<f64>) {
        let (mut sum, mut worst) = (Tally::default(), 0.0_f64);
        for tally in self.0.iter().map(|village| village.tally(ages)) {
            sum.people += tally.people;
            sum.mf_positive += tally.mf_positive;
            sum.antigen_positive += tally.antigen_positive;
            sum.worms += tally.worms;
            worst = worst.max(tally.mf_prevalence());
        }
        (sum, Some(worst))
    }

    fn larvae(&self) -> f64 {
        self.mean(Transfil::larvae)
    }

    fn children_with_antigen(&self, ages: Ages, sample: u32, stream: &mut Stream) -> u32 {
        binomial(sample, self.antigen_in_children(ages), stream)
    }

    fn chance_of_passing(&self, stage: Stage, rules: &StoppingRules) -> Option<f64> {
        Some(if stage == Stage::PreTas {
            self.chance_of_passing_pre_tas(rules)
        } else {
            let antigen = self.antigen_in_children(Ages::between(rules.tas_min_age, rules.tas_max_age));
            Instrument::Tas.chance_of_at_most(
                &CALIBRATED.surveys,
                antigen,
                rules.tas_cut_off,
                rules.tas_children,
            )
        })
    }

    /// Infection can always come from outside.
    fn is_clear_for_good(&self) -> bool {
        false
    }
}
