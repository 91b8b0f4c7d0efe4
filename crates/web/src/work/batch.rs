//! Replicates that are wanted, and their cutting into short jobs.
//!
//! Replicate *i* always goes to worker *i* modulo the pool size, which has kept
//! its burnt-in community. The lowest replicates go first, across all strategies,
//! so every curve appears early and they sharpen together.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use lf_core::job::{Answer, Baseline, Job, Replicate, Task};
use lf_core::scenario::{MAX_STRATEGIES, Strategy};
use lf_core::transfil::Transmission;
use lf_core::{Problem, Scenario};

use super::throughput::{Effort, Throughput};

/// One result for each replicate, filled in as they arrive.
pub struct Column<T> {
    cells: Vec<OnceCell<T>>,
    is_pending: Vec<Cell<bool>>,
    count: Cell<usize>,
}

impl<T> Column<T> {
    pub fn new(replicates: u32) -> Rc<Self> {
        let cells = (0..replicates).map(|_| OnceCell::new()).collect();
        Rc::new(Self { cells, is_pending: vec![Cell::new(false); replicates as usize], count: Cell::new(0) })
    }

    pub fn count(&self) -> usize {
        self.count.get()
    }

    pub fn is_full(&self) -> bool {
        self.count() == self.cells.len()
    }

    /// In order of replicate.
    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.cells.iter().filter_map(OnceCell::get)
    }

    fn has(&self, replicate: usize) -> bool {
        self.cells[replicate].get().is_some()
    }

    fn wants(&self, replicate: usize) -> bool {
        !self.is_pending[replicate].get() && !self.has(replicate)
    }

    fn fill(&self, replicate: usize, value: T) {
        if self.cells[replicate].set(value).is_ok() {
            self.count.set(self.count() + 1);
        }
    }
}

/// The burnt-in communities that a batch's strategies share.
pub struct Communities {
    pub baselines: Rc<Column<Baseline>>,
    pub problem: RefCell<Option<Problem>>,
}

impl Communities {
    pub fn new(replicates: u32) -> Rc<Self> {
        Rc::new(Self { baselines: Column::new(replicates), problem: RefCell::new(None) })
    }

    pub fn baselines(&self) -> Vec<Baseline> {
        self.baselines.values().copied().collect()
    }
}

/// What a task gives for each strategy in one replicate.
pub trait Found: Sized + 'static {
    fn all_in(replicate: Replicate) -> Vec<Self>;
}

impl Found for lf_core::programme::Run {
    fn all_in(replicate: Replicate) -> Vec<Self> {
        replicate.runs
    }
}

/// With no strategies, only the communities' baselines are wanted.
pub struct Batch<T = lf_core::programme::Run> {
    pub scenario: Rc<Scenario>,
    pub transmission: Transmission,
    pub task: Task,
    pub communities: Rc<Communities>,
    pub strategies: Vec<(Strategy, Rc<Column<T>>)>,
}

/// A worker's place in the pool.
#[derive(Clone, Copy)]
pub struct WorkerIndex {
    pub index: usize,
    pub of: usize,
}

/// A job, and where its answer belongs. Dropping it makes its replicates wanted again.
pub struct PendingJob {
    pub job: Job,
    pub effort: Effort,
    pub slot: Box<dyn Slot>,
}

pub trait Slot {
    fn fill(&self, answer: Answer);
}

struct JobGuard<T> {
    replicates: Vec<usize>,
    communities: Rc<Communities>,
    columns: Vec<Rc<Column<T>>>,
}

impl<T> JobGuard<T> {
    fn mark_pending(&self, is_pending: bool) {
        for &replicate in &self.replicates {
            self.communities.baselines.is_pending[replicate].set(is_pending);
            self.columns.iter().for_each(|column| column.is_pending[replicate].set(is_pending));
        }
    }
}

impl<T> Drop for JobGuard<T> {
    fn drop(&mut self) {
        self.mark_pending(false);
    }
}

impl<T: Found> Slot for JobGuard<T> {
    fn fill(&self, answer: Answer) {
        match answer {
            Err(died_out) => *self.communities.problem.borrow_mut() = Some(died_out.into()),
            Ok(found) => {
                for (&replicate, found) in self.replicates.iter().zip(found) {
                    self.communities.baselines.fill(replicate, found.baseline);
                    self.columns
                        .iter()
                        .zip(T::all_in(found))
                        .for_each(|(column, value)| column.fill(replicate, value));
                }
            }
        }
    }
}

impl Batch {
    pub fn of_baselines(scenario: Rc<Scenario>, transmission: Transmission, communities: u32) -> Self {
        Self {
            scenario,
            transmission,
            task: Task::Baselines,
            communities: Communities::new(communities),
            strategies: Vec::new(),
        }
    }
}

impl<T: Found> Batch<T> {
    pub fn problem(&self) -> Option<Problem> {
        self.communities.problem.borrow().clone()
    }

    pub fn is_complete(&self) -> bool {
        self.communities.baselines.is_full() && self.strategies.iter().all(|(_, column)| column.is_full())
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let baselines = &self.communities.baselines;
        let counts =
            self.strategies.iter().map(|(_, column)| column.count()).sum::<usize>() + baselines.count();
        counts as f64 / (baselines.cells.len() * (self.strategies.len() + 1)) as f64
    }

    pub fn next_job(&self, worker: WorkerIndex, throughput: &Throughput) -> Option<PendingJob> {
        if self.communities.problem.borrow().is_some() {
            return None;
        }
        let baselines = &self.communities.baselines;
        let wanting =
            |replicate: usize| self.strategies.iter().filter(move |(_, column)| column.wants(replicate));
        let is_wanted = |replicate: usize| {
            if self.strategies.is_empty() {
                baselines.wants(replicate)
            } else {
                wanting(replicate).next().is_some()
            }
        };
        let mut candidates = (worker.index..baselines.cells.len())
            .step_by(worker.of)
            .skip_while(|&replicate| !is_wanted(replicate))
            .peekable();
        let first = *candidates.peek()?;
        let chosen: Vec<_> = wanting(first).take(MAX_STRATEGIES).collect();

        let each = Effort::of(&self.scenario, self.transmission, !baselines.has(first), chosen.len());
        let is_like_first = |&replicate: &usize| {
            is_wanted(replicate)
                && baselines.has(replicate) == baselines.has(first)
                && chosen.iter().all(|(_, column)| column.wants(replicate))
        };
        let replicates: Vec<usize> =
            candidates.take_while(is_like_first).take(throughput.replicates_per_job(each)).collect();

        // A job must be a valid scenario, whose strategies have names of their own.
        let mut strategies: Vec<Strategy> = chosen.iter().map(|(strategy, _)| strategy.clone()).collect();
        strategies.resize_with(strategies.len().max(1), || Strategy::named(""));
        strategies.iter_mut().zip('A'..).for_each(|(strategy, letter)| strategy.name = letter.into());
        let job = Job {
            scenario: self.scenario.with_strategies(strategies),
            transmission: self.transmission,
            task: self.task,
            replicates: replicates.iter().map(|&replicate| replicate as u32).collect(),
        };
        let effort = each.times(replicates.len());
        let guard = JobGuard {
            replicates,
            communities: self.communities.clone(),
            columns: chosen.iter().map(|(_, column)| column.clone()).collect(),
        };
        guard.mark_pending(true);
        Some(PendingJob { job, effort, slot: Box::new(guard) })
    }
}

#[cfg(test)]
mod tests {
    use lf_core::executor::Serial;
    use lf_core::job::JobRunner;

    use super::*;
    use crate::examples;

    fn batch() -> Batch {
        let scenario = Rc::new(examples::opening());
        let strategies =
            scenario.strategies.iter().map(|strategy| (strategy.clone(), Column::new(7))).collect();
        let transmission = Transmission { vector_host_ratio: 30.0, importation_rate: 0.0 };
        Batch {
            scenario,
            transmission,
            task: Task::Runs { every_months: 12 },
            communities: Communities::new(7),
            strategies,
        }
    }

    /// Returns the jobs that it took.
    fn complete(batch: &Batch, workers: usize) -> Vec<Job> {
        let mut jobs = Vec::new();
        for index in (0..workers).rev() {
            while let Some(pending) =
                batch.next_job(WorkerIndex { index, of: workers }, &Throughput::default())
            {
                assert!(
                    pending.job.replicates.iter().all(|&replicate| replicate as usize % workers == index)
                );
                pending.slot.fill(Serial.execute(pending.job.clone()));
                jobs.push(pending.job);
            }
        }
        assert!(batch.is_complete());
        jobs
    }

    #[test]
    fn any_number_of_workers_fills_the_same_columns() {
        let [one, three] = [1, 3].map(|workers| {
            let batch = batch();
            complete(&batch, workers);
            batch.strategies[3].1.values().cloned().collect::<Vec<_>>()
        });
        assert_eq!((one.len(), &one), (7, &three));
    }

    #[test]
    fn a_changed_strategy_is_the_only_one_rerun() {
        let mut batch = batch();
        complete(&batch, 2);
        batch.strategies[1].1 = Column::new(7);
        let jobs = complete(&batch, 2);
        assert_eq!(
            jobs.iter().map(|job| job.replicates.len() * job.scenario.strategies.len()).sum::<usize>(),
            7
        );
    }

    #[test]
    fn a_lost_job_is_sent_again() {
        let batch = batch();
        let pending = || batch.next_job(WorkerIndex { index: 0, of: 1 }, &Throughput::default()).unwrap();
        let (lost, next) = (pending(), pending());
        assert!(next.job.replicates[0] > 0);
        drop(lost);
        assert_eq!(pending().job.replicates[0], 0);
    }
}
