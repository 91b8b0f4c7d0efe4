//! Work cut into short jobs, and the engine that answers them.
//!
//! These types are also the messages between the page and its workers.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize, Serializer};

#[doc(hidden)]
pub use crate::deprecated::job::*;
use crate::epifil::Epifil;
use crate::executor::{self, Serial, parallel_map};
use crate::lymfasim::Lymfasim;
use crate::malaria::MalariaLf;
use crate::named::by_name;
pub use crate::programme::Baseline;
use crate::programme::EndemicCommunity;
use crate::programme::{self, GoalOutcome, Plan, Run, StartingState};
use crate::scenario::{Adherence, Earlier, Intensity, Interventions, Model, ModelInputs, Named, Setting};
use crate::transfil::{FastKernel, Kernel, PlainKernel, Transfil, Transmission};
use crate::villages::Villages;
use crate::villages::burnt_in::{BYTES_PER_VILLAGE, LatestVillages};
use crate::villages::past::{DistrictPast, Measured};
use crate::{Community, Month, Problem, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Task {
    /// Only burn the communities in.
    Baselines,
    /// Run every strategy, measuring as [`Plan::recorded_months`] says.
    Runs { every_months: Month },
    /// Ask of every strategy only whether it meets the goal, and at what cost.
    Attempts,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job {
    #[serde(with = "as_file")]
    pub scenario: Scenario,
    /// In place of the setting's own V:H, baseline and importation.
    pub transmission: Transmission,
    pub task: Task,
    pub replicates: Vec<u32>,
}

impl Job {
    pub fn for_all_replicates(scenario: Scenario, transmission: Transmission, task: Task) -> Self {
        Self { replicates: (0..scenario.replicates).collect(), scenario, transmission, task }
    }
}

/// What a job found for one replicate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replicate {
    pub baseline: Baseline,
    /// For [`Task::Runs`], one for each strategy.
    pub runs: Vec<Run>,
    /// For [`Task::Attempts`], likewise.
    pub attempts: Vec<GoalOutcome>,
}

/// One entry for each of the job's replicates.
pub type Answer = Result<Vec<Replicate>, DiedOut>;

/// Infection does not persist at the job's V:H, in its model.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DiedOut(f64, #[serde(serialize_with = "as_name", deserialize_with = "by_name")] Model);

fn as_name<S: Serializer>(model: &Model, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(model.name())
}

impl From<DiedOut> for Problem {
    fn from(DiedOut(ratio, model): DiedOut) -> Self {
        model.does_not_persist(ratio)
    }
}

pub trait Engine {
    fn answer(&mut self, job: &Job) -> Answer;
}

/// An engine for any model. It keeps up to `cache_bytes` of burnt-in communities for the latest setting.
pub fn engine(cache_bytes: usize) -> Box<dyn Engine> {
    Box::new(AnyModel {
        transfil: transfil_engine,
        district: district_simulator::<FastKernel>,
        cache_bytes,
        latest: None,
    })
}

/// The same, but with TRANSFIL stepped person by person. It is slow, and exists to check [`engine`].
pub fn plain_engine() -> Box<dyn Engine> {
    Box::new(AnyModel {
        transfil: simulator::<Transfil<PlainKernel>>,
        district: district_simulator::<PlainKernel>,
        cache_bytes: 0,
        latest: None,
    })
}

/// For TRANSFIL's jobs of single communities alone. A program that calls no other engine leaves out the
/// code of districts and of the other models.
pub fn transfil_engine(cache_bytes: usize) -> Box<dyn Engine> {
    simulator::<Transfil<FastKernel>>(cache_bytes)
}

struct AnyModel {
    transfil: fn(usize) -> Box<dyn Engine>,
    district: fn(usize) -> Box<dyn Engine>,
    cache_bytes: usize,
    latest: Option<((Model, u32), Box<dyn Engine>)>,
}

impl Engine for AnyModel {
    fn answer(&mut self, job: &Job) -> Answer {
        let model = (job.scenario.model, job.scenario.villages_per_replicate());
        let start = match job.scenario.model {
            Model::Transfil if job.scenario.simulates_villages() => self.district,
            Model::Transfil => self.transfil,
            Model::Epifil => simulator::<Epifil>,
            Model::Lymfasim => simulator::<Lymfasim>,
            Model::MalariaLf => simulator::<MalariaLf>,
        };
        self.latest.take_if(|(latest, _)| *latest != model);
        self.latest.get_or_insert_with(|| (model, start(self.cache_bytes))).1.answer(job)
    }
}

/// Answers whole jobs. To spread a job over threads, call [`run_in_pieces`] with an executor.
pub trait JobRunner {
    fn execute(&self, job: Job) -> Answer;

    /// `None` if infection does not persist.
    fn baselines(&self, job: Job) -> Option<Vec<Baseline>> {
        Some(self.execute(job).ok()?.iter().map(|replicate| replicate.baseline).collect())
    }
}

impl JobRunner for Serial {
    fn execute(&self, job: Job) -> Answer {
        engine(0).answer(&job)
    }
}

/// Answers a job a few replicates at a time, each piece with an engine of its own.
pub fn run_in_pieces(
    job: &Job,
    executor: &dyn executor::Executor,
    new_engine: fn() -> Box<dyn Engine>,
) -> Answer {
    /// Pieces of this many people keep all threads busy and a progress bar moving.
    const PEOPLE_PER_PIECE: u32 = 4000;
    let size = PEOPLE_PER_PIECE.div_ceil(job.scenario.setting.population) as usize;
    let pieces: Vec<&[u32]> = job.replicates.chunks(size).collect();
    let failure = OnceLock::new();
    let answers = parallel_map(executor, pieces.len(), |piece| {
        // Finding that infection dies out is slow, and once is enough.
        failure.get().copied().map_or(Ok(()), Err)?;
        let piece = Job { scenario: job.scenario.clone(), replicates: pieces[piece].to_vec(), ..*job };
        new_engine().answer(&piece).inspect_err(|&died_out| _ = failure.set(died_out))
    });
    Ok(answers.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
}

/// Everything that a burnt-in community depends on, besides its replicate.
#[derive(Clone, Debug, PartialEq)]
pub struct BurnIn {
    setting: Setting,
    seed: u64,
    first_month: Month,
    model: ModelInputs,
    /// A district is kept as its past has left it.
    past: Option<(Earlier, Interventions, Month, Option<Adherence>)>,
}

impl BurnIn {
    pub fn of(scenario: &Scenario, transmission: Transmission) -> Self {
        let setting = Setting {
            intensity: Intensity::VectorHostRatio(transmission.vector_host_ratio),
            importation_rate: transmission.importation_rate,
            ..scenario.setting.clone()
        };
        let model = scenario.model_inputs();
        let past = scenario.end_of_shared_past().map(|until| {
            (scenario.earlier.clone(), scenario.history.clone(), until, scenario.shared_adherence())
        });
        Self { setting, seed: scenario.seed, first_month: scenario.first_month(), model, past }
    }
}

/// Starts each replicate of one [`BurnIn`]. It gives `None` if infection does not persist.
type Starter<C> = Box<dyn Fn(u32) -> Option<StartingState<C>>>;
type NewStarter<C> = Box<dyn Fn(&Job) -> Starter<C>>;

struct Simulator<C> {
    new_starter: NewStarter<C>,
    burn_in: Option<BurnIn>,
    starter: Starter<C>,
    kept: BTreeMap<u32, StartingState<C>>,
    bytes_kept: usize,
    cache_bytes: usize,
    /// The next job usually differs from the last only in its replicates, and can use the same plans.
    planned: Option<(Scenario, Task)>,
    /// Those of the strategies, each with its recorded months.
    plans: Vec<(Vec<Month>, Plan)>,
}

fn simulator<C: EndemicCommunity + 'static>(cache_bytes: usize) -> Box<dyn Engine> {
    let new_starter = |job: &Job| -> Starter<C> {
        let (scenario, transmission) = (job.scenario.clone(), job.transmission);
        Box::new(move |replicate| StartingState::at_baseline(&scenario, transmission, replicate))
    };
    Box::new(Simulator::new(Box::new(new_starter), cache_bytes))
}

/// Districts have many villages in common, so half of the memory goes on keeping those.
fn district_simulator<K: Kernel + 'static>(cache_bytes: usize) -> Box<dyn Engine> {
    let cache = LatestVillages::<K>::keeping(cache_bytes / 2 / BYTES_PER_VILLAGE);
    let new_starter = move |job: &Job| -> Starter<Villages<K>> {
        let past = DistrictPast::new(&job.scenario, &cache, Measured::EveryMonth);
        Box::new(move |replicate| past.start(replicate))
    };
    Box::new(Simulator::new(Box::new(new_starter), cache_bytes / 2))
}

impl<C: Community + Clone> Simulator<C> {
    fn new(new_starter: NewStarter<C>, cache_bytes: usize) -> Self {
        Self {
            new_starter,
            burn_in: None,
            starter: Box::new(|_| None),
            kept: BTreeMap::new(),
            bytes_kept: 0,
            cache_bytes,
            planned: None,
            plans: Vec::new(),
        }
    }

    fn plan(&mut self, Job { scenario, task, .. }: &Job) {
        if self.planned.as_ref().is_some_and(|planned| (&planned.0, &planned.1) == (scenario, task)) {
            return;
        }
        let plans = scenario.strategies.iter().map(|strategy| Plan::new(scenario, strategy));
        self.plans = match *task {
            Task::Baselines => Vec::new(),
            Task::Runs { every_months } => {
                plans.map(|plan| (plan.recorded_months(every_months), plan)).collect()
            }
            Task::Attempts => plans.map(|plan| (Vec::new(), plan)).collect(),
        };
        self.planned = Some((scenario.clone(), *task));
    }

    fn replicate(&mut self, job: &Job, replicate: u32) -> Result<Replicate, DiedOut> {
        let plans = &self.plans;
        if let Some(start) = self.kept.get(&replicate) {
            return Ok(branch(start, job, plans));
        }
        let start = (self.starter)(replicate)
            .ok_or(DiedOut(job.transmission.vector_host_ratio, job.scenario.model))?;
        let found = branch(&start, job, plans);
        if replicate < job.scenario.replicates && self.bytes_kept + start.bytes <= self.cache_bytes {
            self.bytes_kept += start.bytes;
            self.kept.insert(replicate, start);
        }
        Ok(found)
    }
}

/// `plans` are those of the job's strategies, each with its recorded months.
fn branch(
    start: &StartingState<impl Community + Clone>,
    job: &Job,
    plans: &[(Vec<Month>, Plan)],
) -> Replicate {
    let baseline = Baseline { mf_prevalence: start.baseline_mf_prevalence, replaced: start.origin.attempt };
    let mut found = Replicate { baseline, runs: Vec::new(), attempts: Vec::new() };
    for ((months, plan), strategy) in plans.iter().zip(&job.scenario.strategies) {
        if job.task == Task::Attempts {
            found.attempts.push(programme::goal_outcome(start, plan, &job.scenario, strategy));
        } else {
            found.runs.push(programme::run(start, plan, months));
        }
    }
    found
}

impl<C: Community + Clone> Engine for Simulator<C> {
    fn answer(&mut self, job: &Job) -> Answer {
        let burn_in = Some(BurnIn::of(&job.scenario, job.transmission));
        if self.burn_in != burn_in {
            (self.burn_in, self.kept, self.bytes_kept) = (burn_in, BTreeMap::new(), 0);
            self.starter = (self.new_starter)(job);
        }
        self.plan(job);
        job.replicates.iter().map(|&replicate| self.replicate(job, replicate)).collect()
    }
}

/// A scenario travels as the text of its file, and is checked again on arrival.
mod as_file {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::Scenario;

    pub fn serialize<S: Serializer>(scenario: &Scenario, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&scenario.to_compact_json())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Scenario, D::Error> {
        Scenario::from_bytes(String::deserialize(deserializer)?.as_bytes())
            .map_err(|problem| D::Error::custom(problem.field))
    }
}
