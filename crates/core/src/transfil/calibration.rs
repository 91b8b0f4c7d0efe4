//! Solves for the transmission whose endemic communities average a wanted mf prevalence.
//!
//! The search is a state machine, so that its caller decides where communities
//! are simulated. It starts from the mean-field guess, takes secant steps on small
//! samples, and ends on samples large enough for a standard error of 0.1 points.

use super::Transmission;
use super::mean_field::MeanField;
use crate::parameter::{BASELINE, IMPORTATION_RATE, K, VECTOR_HOST_RATIO};
use crate::programme::Baseline;
use crate::scenario::{Intensity, Setting};
use crate::statistics::{bisect, round_to_figures};
use crate::{Cause, Problem};

const WANTED_STANDARD_ERROR: f64 = 0.001;
/// A miss this small on a full sample is corrected along the slope without another look.
const LAST_CORRECTION: f64 = 0.004;
const PEOPLE_IN_SMALL_SAMPLE: u32 = 24_000;
const PEOPLE_IN_LARGEST_SAMPLE: u32 = 1_200_000;
const MOST_PROBES: u32 = 16;
/// With fewer communities than this staying endemic, a V:H does not sustain infection.
const LEAST_SHARE_ENDEMIC: f64 = 0.2;
/// Under this V:H an imported infection rounds down to no worms.
const LEAST_RATIO_FOR_IMPORTS: f64 = 0.6;
/// Roughly how many months of mf one imported infection leads to.
const MONTHS_OF_MF_PER_IMPORT: f64 = 230.0;

/// A request for the baselines of replicates `0..communities`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probe {
    pub transmission: Transmission,
    pub communities: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Measure(Probe),
    Solved(Transmission),
}

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    Ratio,
    Importation,
}

pub struct Calibration {
    setting: Setting,
    wanted: f64,
    unknown: Unknown,
    step: Step,
    /// Of prevalence against the logarithm of the unknown.
    slope: f64,
    /// The last logarithm of the unknown, and the prevalence it gave.
    previous: Option<(f64, f64)>,
    probes: u32,
    is_full_sample: bool,
    /// The V:H at which importation takes over.
    held_ratio: f64,
}

pub(crate) struct Sample {
    pub mean: f64,
    deviation: f64,
    pub standard_error: f64,
    pub share_endemic: f64,
}

impl Sample {
    pub fn persists(&self) -> bool {
        self.share_endemic >= LEAST_SHARE_ENDEMIC
    }

    pub fn of(baselines: &[Baseline]) -> Self {
        let count = baselines.len() as f64;
        let sum = |of: &dyn Fn(&Baseline) -> f64| baselines.iter().map(of).sum::<f64>();
        let mean = sum(&|baseline| baseline.mf_prevalence) / count;
        let squares = sum(&|baseline| (baseline.mf_prevalence - mean) * (baseline.mf_prevalence - mean));
        let deviation = (squares / (count - 1.0)).sqrt();
        let share_endemic = count / sum(&|baseline| f64::from(baseline.replaced + 1));
        Self { mean, deviation, standard_error: deviation / count.sqrt(), share_endemic }
    }
}

impl Calibration {
    /// A setting that gives its V:H is solved from the start.
    pub fn new(setting: &Setting) -> Result<Self, Problem> {
        let given = |vector_host_ratio| Transmission {
            vector_host_ratio,
            importation_rate: setting.importation_rate,
        };
        let mut calibration = Self {
            setting: setting.clone(),
            wanted: 0.0,
            unknown: Unknown::Ratio,
            step: Step::Solved(given(0.0)),
            slope: 0.0,
            previous: None,
            probes: 0,
            is_full_sample: false,
            held_ratio: 0.0,
        };
        match setting.intensity {
            Intensity::VectorHostRatio(ratio) => calibration.step = Step::Solved(given(ratio)),
            Intensity::BaselineMfPrevalence(wanted) => calibration.start(wanted)?,
        }
        Ok(calibration)
    }

    pub fn step(&self) -> Step {
        self.step
    }

    /// The best guess so far.
    pub fn transmission(&self) -> Transmission {
        match self.step {
            Step::Measure(Probe { transmission, .. }) | Step::Solved(transmission) => transmission,
        }
    }

    fn start(&mut self, wanted: f64) -> Result<(), Problem> {
        self.wanted = wanted;
        let field = MeanField::new(&self.setting);
        let threshold = field.threshold();
        let prevalence_at = |ratio: f64| field.with_ratio(ratio, threshold).mf_prevalence;
        let ceiling = ceiling(&field);
        if wanted > ceiling {
            return Err(self.above_ceiling(ceiling));
        }
        // Just under the threshold, a few communities sustain themselves for a century
        // and keep the average up. A much lower prevalence needs a lower V:H as well.
        let depth = (wanted / (0.65 * threshold.mf_prevalence)).sqrt().clamp(0.625, 1.0);
        self.held_ratio = 0.8 * depth * threshold.vector_host_ratio;

        let is_sustained = wanted >= threshold.mf_prevalence;
        if !is_sustained && self.setting.importation_rate == 0.0 {
            self.turn_to_importation();
            return Ok(());
        }
        let ratio =
            if is_sustained { field.with_prevalence(wanted).vector_host_ratio } else { self.held_ratio };
        let clear_of_threshold = ratio.max(1.06 * threshold.vector_host_ratio);
        self.slope =
            (prevalence_at(1.1 * clear_of_threshold) - prevalence_at(clear_of_threshold)) / libm::log(1.1);
        self.measure(self.with_unknown(ratio), self.small_sample());
        Ok(())
    }

    fn turn_to_importation(&mut self) {
        (self.unknown, self.slope, self.previous, self.is_full_sample) =
            (Unknown::Importation, self.wanted, None, false);
        self.measure(self.with_unknown(self.wanted / MONTHS_OF_MF_PER_IMPORT), self.small_sample());
    }

    fn small_sample(&self) -> u32 {
        PEOPLE_IN_SMALL_SAMPLE.div_ceil(self.setting.population).max(2)
    }

    fn measure(&mut self, transmission: Transmission, communities: u32) {
        self.step = Step::Measure(Probe { transmission, communities });
    }

    /// Rounding keeps the answer short, and the same on every platform.
    fn with_unknown(&self, value: f64) -> Transmission {
        let value = round_to_figures(value, 4);
        match self.unknown {
            Unknown::Ratio => Transmission {
                vector_host_ratio: value.min(VECTOR_HOST_RATIO.max),
                importation_rate: self.setting.importation_rate,
            },
            Unknown::Importation => Transmission {
                vector_host_ratio: round_to_figures(self.held_ratio.max(LEAST_RATIO_FOR_IMPORTS), 2),
                importation_rate: value.min(IMPORTATION_RATE.max),
            },
        }
    }

    /// Takes the answer to the current probe, in order of replicate: `None` if infection did not persist.
    pub fn report(&mut self, baselines: Option<&[Baseline]>) -> Result<(), Problem> {
        let Step::Measure(probe) = self.step else { return Ok(()) };
        self.probes += 1;
        let sample = baselines.map(Sample::of);
        let Transmission { vector_host_ratio: ratio, importation_rate } = probe.transmission;
        let value = if self.unknown == Unknown::Ratio { ratio } else { importation_rate };

        let is_dying_out =
            sample.as_ref().is_none_or(|sample| !sample.persists() && sample.mean > self.wanted);
        if is_dying_out && importation_rate == 0.0 {
            self.held_ratio = self.held_ratio.min(ratio);
            self.turn_to_importation();
            return Ok(());
        }
        let Some(sample) = sample else {
            self.measure(self.with_unknown(1.5 * value), probe.communities);
            return self.give_up_if_spent(self.previous.map_or(0.0, |(_, mean)| mean));
        };

        let miss = self.wanted - sample.mean;
        if ratio == VECTOR_HOST_RATIO.max && miss > LAST_CORRECTION {
            return Err(self.above_ceiling(sample.mean));
        }
        self.learn_slope(libm::log(value), &sample);
        let corrected = self.with_unknown(value * libm::exp((miss / self.slope).clamp(-0.7, 0.7)));
        if !self.is_full_sample && miss.abs() > (2.5 * sample.standard_error).max(LAST_CORRECTION) {
            self.measure(corrected, probe.communities);
        } else if !self.is_full_sample {
            self.is_full_sample = true;
            // A miss within the small sample's noise says less than the guess did.
            let is_real = miss.abs() > sample.standard_error && self.probes > 1;
            self.measure(if is_real { corrected } else { probe.transmission }, self.full_sample(&sample));
        } else if miss.abs() <= WANTED_STANDARD_ERROR / 2.0 {
            self.step = Step::Solved(probe.transmission);
        } else if miss.abs() <= LAST_CORRECTION && sample.persists() {
            self.step = Step::Solved(corrected);
        } else if miss.abs() <= 2.0 * WANTED_STANDARD_ERROR {
            self.step = Step::Solved(probe.transmission);
        } else {
            self.measure(corrected, probe.communities);
        }
        self.give_up_if_spent(sample.mean)
    }

    fn full_sample(&self, small: &Sample) -> u32 {
        let needed = (small.deviation / WANTED_STANDARD_ERROR) * (small.deviation / WANTED_STANDARD_ERROR);
        (needed as u32).min(PEOPLE_IN_LARGEST_SAMPLE / self.setting.population).max(2 * self.small_sample())
    }

    fn learn_slope(&mut self, position: f64, sample: &Sample) {
        if let Some((last_position, last_mean)) = self.previous.replace((position, sample.mean)) {
            let (run, rise) = (position - last_position, sample.mean - last_mean);
            if run * rise > 0.0 && rise.abs() > 3.0 * sample.standard_error {
                self.slope = (rise / run).clamp(self.slope / 3.0, self.slope * 3.0);
            }
        }
    }

    fn give_up_if_spent(&self, nearest: f64) -> Result<(), Problem> {
        if self.probes >= MOST_PROBES && matches!(self.step, Step::Measure(_)) {
            return Err(Cause::BaselineUnreachable { wanted: self.wanted, nearest }.at(BASELINE.path));
        }
        Ok(())
    }

    fn above_ceiling(&self, ceiling: f64) -> Problem {
        // A k that only just suffices would need a V:H at its limit, so aim for a third of that.
        let shortfall = |log_k: f64| {
            let field = MeanField::new(&Setting { k: libm::exp(log_k), ..self.setting.clone() });
            field.with_ratio(VECTOR_HOST_RATIO.max / 3.0, field.threshold()).mf_prevalence - self.wanted
        };
        let cause = if shortfall(libm::log(K.max)) < 0.0 {
            Cause::AboveEveryCeiling
        } else {
            let k = libm::exp(bisect(libm::log(self.setting.k), libm::log(K.max), 8, shortfall));
            Cause::AboveCeiling { ceiling, k: round_to_figures(1.05 * k, 2).min(K.max) }
        };
        cause.at(BASELINE.path)
    }
}

/// The mean field leaves out the months that a child's first mf take to build up, so it runs a little high.
fn ceiling(field: &MeanField) -> f64 {
    0.985 * field.with_ratio(VECTOR_HOST_RATIO.max, field.threshold()).mf_prevalence
}
