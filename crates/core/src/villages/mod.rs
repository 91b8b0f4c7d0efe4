//! A fitted district in a comparison: several villages that live through the same programme.

pub mod burnt_in;
pub mod numbered;
pub mod observation_model;
pub mod village;
mod whole_district;

use std::sync::Arc;

use rand::RngExt;

use self::burnt_in::LatestVillages;
use self::observation_model::ObservationModel;
use self::village::{Village, endemic_village};
use self::whole_district::WholeDistrict;
use crate::field::CALIBRATED;
use crate::parameter::PRE_TAS_MIN_AGE;
use crate::programme::{EndemicCommunity, Stage, Treatment};
use crate::random::{Origin, Process, Stream, binomial};
use crate::scenario::{Adherence, Setting, StoppingRules, VILLAGES_PER_DISTRICT};
use crate::transfil::{Kernel, Transfil, Transmission};
use crate::{Ages, Community, Scenario, Tally};

#[derive(Clone)]
pub struct Villages<K> {
    /// A pre-TAS visits them in order.
    pub all: Vec<Transfil<K>>,
    /// The first is a site that was surveyed before.
    has_known_site: bool,
    whole_district: WholeDistrict,
}

fn setting_of_villages(scenario: &Scenario) -> Setting {
    let mut setting = Setting { migration: scenario.migration_since_baseline(), ..scenario.setting.clone() };
    setting.forget_fit();
    setting
}

impl<K: Kernel> Villages<K> {
    /// One replicate at its baseline. The villages that the fit drew come from `cache`, and any others are made afresh.
    pub(crate) fn of_replicate(
        scenario: &Scenario,
        replicate: u32,
        cache: &LatestVillages<K>,
    ) -> Option<(Self, Origin)> {
        let typical = &scenario.setting.typical_villages;
        let median = *typical.get(replicate as usize % typical.len().max(1))?;
        let drawn =
            scenario.drawn_villages().map_or(&[][..], |drawn| drawn.of_replicate(replicate, scenario.seed));
        let origin = Origin { seed: scenario.seed, replicate, attempt: 0 };
        let (setting, mut stream) = (setting_of_villages(scenario), origin.stream(Process::Villages));
        let any_rank = stream.random();
        let numbered = scenario
            .drawn_villages()
            .map(|drawn| cache.villages(setting.clone(), drawn.never_treated, drawn.seed));
        let village = |index: u32| match drawn.get(index as usize).zip(numbered.as_ref()) {
            Some((&number, numbered)) => numbered.get(number as usize),
            None => {
                let village = Village::random(&CALIBRATED.villages, median, &mut stream);
                endemic_village(&CALIBRATED, &setting, village, Origin { attempt: index, ..origin })
            }
        };
        let mut villages: Vec<Transfil<K>> = (0..VILLAGES_PER_DISTRICT).map(village).collect();
        // Where IDA has been given, the surveys have had their say on its strength, and the fit drew villages that agree.
        let is_fitted = !drawn.is_empty() && scenario.history.mda.iter().any(|mda| mda.drug.is_ida());
        let ida_rank = if is_fitted { villages[0].ida_rank } else { any_rank };
        villages.iter_mut().for_each(|village| village.ida_rank = ida_rank);
        let has_known_site = scenario.drawn_villages().is_some_and(|drawn| drawn.has_known_site);
        let known = scenario.drawn_villages().and_then(|drawn| {
            Some((*drawn.district_mf.get(replicate as usize % typical.len())?, drawn.month))
        });
        let mut district = Self { all: villages, has_known_site, whole_district: WholeDistrict::new(known) };
        district.follow_whole_district();
        Some((district, origin))
    }
}

impl<K: Kernel> EndemicCommunity for Villages<K> {
    fn at_baseline(scenario: &Scenario, _: Transmission, replicate: u32) -> Option<(Self, Origin)> {
        Self::of_replicate(scenario, replicate, &LatestVillages::keeping(0))
    }

    fn bytes(&self) -> usize {
        self.all.iter().map(Transfil::people_bytes).sum()
    }
}

impl<K: Kernel> Villages<K> {
    fn mean(&self, of: impl Fn(&Transfil<K>) -> f64) -> f64 {
        self.all.iter().map(of).sum::<f64>() / self.all.len() as f64
    }

    fn follow_whole_district(&mut self) {
        let mut whole_district = self.whole_district;
        whole_district.follow(|| self.tally(Ages::at_least(PRE_TAS_MIN_AGE.default as u32)).mf_prevalence());
        self.whole_district = whole_district;
    }

    fn antigen_in_children(&self, ages: Ages) -> f64 {
        self.mean(|village| village.expected_antigen_in_children(ages))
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
        self.follow_whole_district();
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        self.all.iter_mut().map(|village| village.give_round(treatment)).sum::<f64>() / self.all.len() as f64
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
        let (mut sum, mut worst) = (Tally::default(), 0.0_f64);
        for tally in self.all.iter().map(|village| village.tally(ages)) {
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
