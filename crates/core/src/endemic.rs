//! TRANSFIL's endemic prevalence against V:H, for several values of k, and the threshold below which there is none.

use serde::Serialize;

use crate::Scenario;
use crate::job::{Baseline, Job, JobRunner, Task};
use crate::parameter::K;
use crate::scenario::{Model, Setting};
use crate::statistics::{bisect, round_to_figures};
use crate::transfil::{MeanField, Sample, Transmission};

const OTHER_KS: [f64; 3] = [0.02, 0.15, 0.4];
/// Points crowd near each curve's threshold, where it bends.
const MULTIPLES_OF_THRESHOLD: [f64; 11] = [0.85, 1.0, 1.15, 1.35, 1.7, 2.3, 3.5, 6.0, 12.0, 25.0, 60.0];
/// In communities of 1,000 people, a few keep their infection for a century at a V:H somewhat under the threshold
/// of an endless community. From about this share of that threshold downwards, almost none does. `docs/transfil.md`
/// says how it was measured. It places the marks on the sliders, and no result depends on it.
const SHARE_OF_ENDLESS_THRESHOLD: f64 = 0.69;
const PEOPLE_PER_POINT: u32 = 20_000;
/// Larger communities give the same curves, more slowly.
const LARGEST_COMMUNITY: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct EndemicPoint {
    pub k: f64,
    pub vector_host_ratio: f64,
    /// The mean over endemic communities; 0 where infection does not persist.
    pub mf_prevalence: f64,
}

impl EndemicPoint {
    /// `baselines` answer a job from [`endemic_jobs`], or are `None` if infection died out.
    pub fn of(job: &Job, baselines: Option<&[Baseline]>) -> Self {
        let sample = baselines.map(Sample::of).filter(Sample::persists);
        Self {
            k: job.scenario.setting.k,
            vector_host_ratio: job.transmission.vector_host_ratio,
            mf_prevalence: sample.map_or(0.0, |sample| sample.mean),
        }
    }
}

/// One job for each point, the scenario's own k first. The curves have no
/// importation, and reach at least as far as `own_ratio`.
pub fn endemic_jobs(scenario: &Scenario, own_ratio: f64) -> Vec<Job> {
    let highest = own_ratio.max(100.0);
    let others = OTHER_KS.into_iter().filter(|k| !(0.8..1.25).contains(&(k / scenario.setting.k)));
    let mut jobs = Vec::new();
    for k in [scenario.setting.k].into_iter().chain(others) {
        let mut scenario = scenario.clone();
        (scenario.setting.k, scenario.setting.population) =
            (k, scenario.setting.population.min(LARGEST_COMMUNITY));
        scenario.model = Model::Transfil;
        scenario.setting.forget_fit();
        scenario.setting.keep_died_out = false;
        scenario.replicates = PEOPLE_PER_POINT / scenario.setting.population;
        let threshold = MeanField::new(&scenario.setting).threshold().vector_host_ratio;
        let ratios = MULTIPLES_OF_THRESHOLD.map(|multiple| round_to_figures(multiple * threshold, 3));
        for vector_host_ratio in ratios.into_iter().filter(|ratio| 1.2 * ratio < highest).chain([highest]) {
            jobs.push(Job::for_all_replicates(
                scenario.clone(),
                Transmission { vector_host_ratio, importation_rate: 0.0 },
                Task::Baselines,
            ));
        }
    }
    jobs
}

pub fn endemic_curves(scenario: &Scenario, own_ratio: f64, runner: &impl JobRunner) -> Vec<EndemicPoint> {
    let point = |job: Job| EndemicPoint::of(&job, runner.baselines(job.clone()).as_deref());
    endemic_jobs(scenario, own_ratio).into_iter().map(point).collect()
}

/// Roughly where infection stops sustaining itself, found without simulating. It marks the page's sliders.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Threshold {
    /// Below this V:H, infection dies out.
    pub vector_host_ratio: f64,
    /// A lower baseline lasts only while infections are brought in.
    pub mf_prevalence: f64,
}

impl Threshold {
    /// At the setting's k.
    pub fn of(setting: &Setting) -> Self {
        let endless = MeanField::new(setting).threshold();
        Self {
            vector_host_ratio: SHARE_OF_ENDLESS_THRESHOLD * endless.vector_host_ratio,
            mf_prevalence: endless.mf_prevalence,
        }
    }

    /// The k above which infection dies out at this V:H, if any k does. Even bites keep worms from meeting.
    pub fn highest_k(setting: &Setting, vector_host_ratio: f64) -> Option<f64> {
        let shortfall = |log_k: f64| {
            let mut setting = setting.clone();
            setting.k = libm::exp(log_k);
            Self::of(&setting).vector_host_ratio - vector_host_ratio
        };
        let (lowest, highest) = (libm::log(K.min), libm::log(K.max));
        (shortfall(highest) > 0.0).then(|| libm::exp(bisect(lowest, highest, 6, shortfall)))
    }
}
