//! Searches for the biting that gives a wanted baseline prevalence in a model other than TRANSFIL.
//!
//! The search brackets the answer, then closes in by false position on the logarithm of the biting.

use crate::job::Baseline;
use crate::parameter::{BASELINE, K};
use crate::scenario::{Model, OwnBiting};
use crate::statistics::round_to_figures;
use crate::transfil::Sample;
use crate::{Cause, Problem, Scenario};

const EXACT_MISS: f64 = 0.000_1;
const SAMPLED_MISS: f64 = 0.003;
const PEOPLE_IN_SMALL_SAMPLE: u32 = 16_000;
const PEOPLE_IN_FULL_SAMPLE: u32 = 100_000;
/// Larger communities have the same mean, and only take longer to try.
const LARGEST_COMMUNITY: u32 = 20_000;
/// Biting rates this close, in logarithm, with infection dying out at one, straddle the threshold.
const NARROW: f64 = 0.08;
const MOST_PROBES: u32 = 48;

/// A logarithm of the biting, and the prevalence there: zero if infection does not persist.
type Probed = (f64, f64);

pub struct Matching {
    model: Model,
    biting: &'static OwnBiting,
    wanted: f64,
    /// Of the communities to measure.
    pub population: u32,
    /// The setting's, unless the model lets the search change it.
    k: f64,
    level: f64,
    below: Option<Probed>,
    above: Option<Probed>,
    is_full_sample: bool,
    probes: u32,
    is_solved: bool,
}

impl Matching {
    pub fn new(scenario: &Scenario, biting: &'static OwnBiting, wanted: f64) -> Self {
        let mut matching = Self {
            model: scenario.model,
            wanted,
            population: scenario.setting.population.min(LARGEST_COMMUNITY),
            biting,
            k: scenario.setting.k,
            level: 0.0,
            below: None,
            above: None,
            is_full_sample: false,
            probes: 0,
            is_solved: false,
        };
        matching.restart();
        matching
    }

    fn restart(&mut self) {
        let biting = (self.biting.first_guess)(self.k) * self.model.biting().default;
        (self.level, self.below, self.above, self.is_full_sample) = (libm::log(biting), None, None, false);
    }

    fn highest_level(&self) -> f64 {
        libm::log(self.biting.highest.unwrap_or(self.model.biting().max))
    }

    /// Rounding keeps the answer short, and the same on every platform.
    pub fn apply(&self, scenario: &mut Scenario) {
        let biting = round_to_figures(libm::exp(self.level), 5);
        (*(self.biting.get_mut)(scenario), scenario.setting.k) = (Some(biting), self.k);
        (self.biting.adjust_to_biting)(scenario, biting);
    }

    /// How many to measure next; `None` once solved.
    pub fn communities(&self) -> Option<u32> {
        let people = if self.is_full_sample { PEOPLE_IN_FULL_SAMPLE } else { PEOPLE_IN_SMALL_SAMPLE };
        let communities =
            if self.model.is_deterministic() { 1 } else { people.div_ceil(self.population).max(2) };
        (!self.is_solved).then_some(communities)
    }

    pub fn report(&mut self, baselines: Option<&[Baseline]>) -> Result<(), Problem> {
        self.probes += 1;
        // A biting rate at which many communities die out is no fair stand-in for the setting.
        let sample = baselines.map(Sample::of).filter(|sample| sample.share_endemic >= 0.5);
        let mean = sample.as_ref().map_or(0.0, |sample| sample.mean);
        let miss = (mean - self.wanted).abs();
        if self.model.is_deterministic() {
            self.is_solved = miss <= EXACT_MISS;
        } else if let Some(sample) =
            sample.filter(|sample| miss <= SAMPLED_MISS.max(1.5 * sample.standard_error))
        {
            self.is_solved =
                self.is_full_sample && (miss <= SAMPLED_MISS || sample.standard_error > SAMPLED_MISS);
            if !self.is_full_sample {
                self.is_full_sample = true;
                return Ok(());
            }
        }
        if self.is_solved {
            return Ok(());
        }
        if self.probes >= MOST_PROBES || !self.step(mean) {
            let (model, wanted) = (self.model.title().into(), self.wanted);
            return Err(Cause::BaselineBeyondModel { model, wanted }.at(BASELINE.path));
        }
        Ok(())
    }

    /// Says whether there is anything left to try.
    fn step(&mut self, mean: f64) -> bool {
        let is_low = mean < self.wanted;
        *(if is_low { &mut self.below } else { &mut self.above }) = Some((self.level, mean));
        match (self.below, self.above) {
            (Some((low, 0.0)), Some((high, least))) if high - low < NARROW && self.biting.may_change_k => {
                return self.change_k(0.8 * self.wanted / least);
            }
            // Sampling noise has misplaced the far end of the bracket.
            (Some((low, _)), Some((high, _))) if high - low < 0.01 && !self.model.is_deterministic() => {
                *(if is_low { &mut self.above } else { &mut self.below }) = None;
                self.level += if is_low { NARROW } else { -NARROW };
            }
            (Some((low, under)), Some((high, over))) => {
                let share = if under == 0.0 { 0.5 } else { (self.wanted - under) / (over - under) };
                self.level = low + (high - low) * share.clamp(0.15, 0.85);
            }
            (Some(_), None) if self.level >= self.highest_level() => {
                return self.biting.may_change_k && mean > 0.0 && self.change_k(2.0 * self.wanted / mean);
            }
            _ if mean == 0.0 => self.level += 0.5,
            _ => {
                let step = (2.0 * libm::log(self.wanted / mean)).abs().clamp(0.15, 1.0);
                self.level += if is_low { step } else { -step };
            }
        }
        self.level = self.level.min(self.highest_level());
        true
    }

    fn change_k(&mut self, factor: f64) -> bool {
        let k = round_to_figures(self.k * factor, 2).clamp(K.min, K.max);
        let is_new = core::mem::replace(&mut self.k, k) != k;
        self.restart();
        is_new
    }
}
