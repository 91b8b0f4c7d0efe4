//! Takes a fitted district's replicates through its past. Villages do not act on each other, and a fit draws
//! many of them more than once, so each lives through the past on its own, and only once.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::RngExt;

use super::burnt_in::{BurntInVillages, LatestVillages};
use super::numbered::ida_rank;
use super::village::{VILLAGE_POPULATION, Village, endemic_village};
use super::whole_district::{AGES_OF_PREVALENCE, WholeDistrict};
use super::{Villages, mean, pooled};
use crate::field::CALIBRATED;
use crate::programme::{
    AGE_BANDS, EventLog, Plan, ProgrammeRun, Record, RoundGiven, SharedPast, StartingState,
};
use crate::random::{Origin, Process};
use crate::scenario::{Setting, Strategy, VILLAGES_PER_DISTRICT};
use crate::transfil::{Kernel, Transfil};
use crate::{Ages, Community, Scenario, Tally};

/// Which months of the past are measured. Runs that record no month need none, and start sooner.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Measured {
    EveryMonth,
    NoMonth,
}

/// What was seen of one village on its way.
#[derive(Default)]
struct Measurements {
    at_baseline: Tally,
    by_age_at_baseline: [Tally; AGE_BANDS.len()],
    /// With its larvae, from month 0.
    monthly: Vec<(Tally, f64)>,
    /// In the month for which the whole district's prevalence is known.
    beside_whole_district: Tally,
    rounds: Vec<RoundGiven>,
}

type AfterPast<K> = (Transfil<K>, Arc<Measurements>);

/// A village's number, and the bits of its IDA's rank if that has made a difference.
type Key = (u32, Option<u64>);

/// A village that several replicates have.
struct Shared<K> {
    uses_left: usize,
    after_past: Option<AfterPast<K>>,
}

pub(crate) struct DistrictPast<K> {
    scenario: Scenario,
    /// That of each village, apart from its own k and V:H.
    setting: Setting,
    plan: Plan,
    measured: Measured,
    numbered: Option<Arc<BurntInVillages<K>>>,
    shared: Mutex<BTreeMap<Key, Shared<K>>>,
}

impl<K: Kernel> DistrictPast<K> {
    /// The villages that the fit drew come from `cache`, and any others are made afresh.
    pub fn new(scenario: &Scenario, cache: &LatestVillages<K>, measured: Measured) -> Self {
        let mut setting =
            Setting { migration: scenario.migration_since_baseline(), ..scenario.setting.clone() };
        setting.forget_fit();
        let numbered = scenario
            .drawn_villages()
            .map(|drawn| cache.villages(setting.clone(), drawn.never_treated, drawn.seed));
        let plan = Plan::new(scenario, &Strategy::named(""));
        let past =
            Self { scenario: scenario.clone(), setting, plan, measured, numbered, shared: Mutex::default() };
        let mut shared = past.shared();
        for replicate in 0..scenario.replicates {
            let (drawn, fitted_rank) = past.drawn(replicate);
            for key in drawn.iter().filter_map(|&number| past.key(number, fitted_rank)) {
                shared.entry(key).or_insert(Shared { uses_left: 0, after_past: None }).uses_left += 1;
            }
        }
        drop(shared);
        past
    }

    fn shared(&self) -> MutexGuard<'_, BTreeMap<Key, Shared<K>>> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The numbers of a replicate's drawn villages, and the rank of its IDA if that is fitted. Where IDA has been
    /// given, the surveys have had their say on its strength, and the fit drew villages that agree.
    fn drawn(&self, replicate: u32) -> (&[u32], Option<f64>) {
        let Scenario { seed, history, .. } = &self.scenario;
        let drawn =
            self.scenario.drawn_villages().map_or(&[][..], |drawn| drawn.of_replicate(replicate, *seed));
        let is_fitted = history.mda.iter().any(|mda| mda.drug.is_ida());
        (drawn, drawn.first().filter(|_| is_fitted).map(|&first| ida_rank(first as usize)))
    }

    /// `None` if it cannot be shared. Each replicate may have had an IDA of its own strength, and villages that are
    /// larger than the fit's would take too much memory.
    fn key(&self, number: u32, fitted_rank: Option<f64>) -> Option<Key> {
        let has_own_ida = fitted_rank.is_none() && self.plan.has_fixed_ida();
        (!has_own_ida && self.setting.population <= VILLAGE_POPULATION)
            .then(|| (number, fitted_rank.map(f64::to_bits)))
    }

    /// `None` if the scenario has no typical village.
    pub fn start(&self, replicate: u32) -> Option<StartingState<Villages<K>>> {
        let typical = &self.scenario.setting.typical_villages;
        let kind = replicate as usize % typical.len().max(1);
        let median = *typical.get(kind)?;
        let origin = Origin { seed: self.scenario.seed, replicate, attempt: 0 };
        let (mut stream, (drawn, fitted_rank)) = (origin.stream(Process::Villages), self.drawn(replicate));
        let ida_rank = fitted_rank.unwrap_or(stream.random());
        let village = |index: u32| match drawn.get(index as usize).zip(self.numbered.as_ref()) {
            Some((&number, numbered)) => self.shared_or_new(self.key(number, fitted_rank), || {
                self.live_through(numbered.get(number as usize), ida_rank)
            }),
            None => {
                let village = Village::random(&CALIBRATED.villages, median, &mut stream);
                let origin = Origin { attempt: index, ..origin };
                self.live_through(endemic_village(&CALIBRATED, &self.setting, village, origin), ida_rank)
            }
        };
        let (mut all, seen): (Vec<_>, Vec<_>) = (0..VILLAGES_PER_DISTRICT).map(village).unzip();
        all.iter_mut().for_each(|village| village.ida_rank = ida_rank);

        let (fit, until) = (self.scenario.drawn_villages(), self.scenario.first_free_month());
        let pool = |tally: &dyn Fn(&Measurements) -> Tally| pooled(seen.iter().map(|seen| tally(seen)));
        let mut whole_district =
            WholeDistrict::new(fit.and_then(|fit| Some((*fit.district_mf.get(kind)?, fit.month))));
        for _ in self.scenario.first_month()..=until {
            whole_district.follow(|| pool(&|seen| seen.beside_whole_district).0.mf_prevalence());
        }
        let mut record =
            Record::with_baseline(core::array::from_fn(|band| pool(&|seen| seen.by_age_at_baseline[band]).0));
        for month in 0..seen[0].monthly.len() {
            let (tally, worst) = pool(&|seen| seen.monthly[month].0);
            record.add_point(tally, Some(worst), None, mean(seen.iter().map(|seen| seen.monthly[month].1)));
        }
        Some(StartingState {
            origin,
            baseline_mf_prevalence: pool(&|seen| seen.at_baseline).0.mf_prevalence(),
            bytes: all.iter().map(Transfil::people_bytes).sum(),
            past: Some(SharedPast { until, event_log: self.event_log(&seen), record }),
            community: Villages {
                all,
                has_known_site: fit.is_some_and(|fit| fit.has_known_site),
                whole_district,
            },
        })
    }

    /// All the villages have had the same rounds, and in each a whole number of people took them.
    fn event_log(&self, seen: &[Arc<Measurements>]) -> EventLog {
        let people = f64::from(self.setting.population);
        let pooled = |(place, round): (usize, &RoundGiven)| {
            let treated =
                seen.iter().map(|seen| (people * f64::from(seen.rounds[place].share_treated)).round());
            RoundGiven { share_treated: mean(treated.map(|treated| treated / people)) as f32, ..*round }
        };
        EventLog { rounds: seen[0].rounds.iter().enumerate().map(pooled).collect(), surveys: Vec::new() }
    }

    /// A village is kept only until the last replicate that has it has started.
    fn shared_or_new(&self, key: Option<Key>, new: impl FnOnce() -> AfterPast<K>) -> AfterPast<K> {
        let Some(key) = key else { return new() };
        let kept = self.shared().get_mut(&key).and_then(|shared| {
            shared.uses_left = shared.uses_left.saturating_sub(1);
            if shared.uses_left == 0 { shared.after_past.take() } else { shared.after_past.clone() }
        });
        kept.unwrap_or_else(|| {
            let after_past = new();
            if let Some(shared) = self.shared().get_mut(&key).filter(|shared| shared.uses_left > 0) {
                shared.after_past = Some(after_past.clone());
            }
            after_past
        })
    }

    fn live_through(&self, mut village: Transfil<K>, ida_rank: f64) -> AfterPast<K> {
        village.ida_rank = ida_rank;
        let (origin, ages) = (village.origin, Ages::at_least(self.setting.survey_min_age));
        let mut seen = Measurements {
            at_baseline: village.tally(ages),
            by_age_at_baseline: AGE_BANDS.map(|band| village.tally(band)),
            ..Measurements::default()
        };
        let until = self.scenario.first_free_month();
        let known_in = self.scenario.drawn_villages().map(|fit| self.scenario.first_month() + fit.month);
        let mut programme_run = ProgrammeRun::at_baseline(village, &self.plan, origin);
        loop {
            let (month, village) = (programme_run.month, &programme_run.community);
            if known_in == Some(month) {
                seen.beside_whole_district = village.tally(AGES_OF_PREVALENCE);
            }
            if month >= until {
                seen.rounds = programme_run.event_log.rounds;
                return (programme_run.community, seen.into());
            }
            if month >= 0 && self.measured == Measured::EveryMonth {
                seen.monthly.push((village.tally(ages), village.larvae()));
            }
            programme_run.advance();
        }
    }
}
