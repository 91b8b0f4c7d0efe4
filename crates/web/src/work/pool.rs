//! The web workers. They share no memory, so any static host can serve the page.

use std::collections::VecDeque;

use lf_core::Scenario;
use lf_core::job::{Answer, Job};
use lf_core::scenario::Model;

use super::batch::{PendingJob, WorkerIndex};
use super::throughput::Throughput;
use crate::host::{DownloadFailed, host};
use crate::limits::CACHE_BYTES;
use crate::workers::{Reply, Request, WorkerHandle};

/// A second job waits in each worker, so that it never idles while the page draws.
const JOBS_IN_FLIGHT: usize = 2;
/// Building the page and drawing its first chart take longer, and nobody can be moving a slider yet.
const JOBS_IN_FLIGHT_AT_START: usize = 5;
/// A job longer than this is not worth waiting for once its inputs have changed.
const LONG_JOB_MILLISECONDS: f64 = 150.0;
/// A browser can kill a worker without a word. One that is silent for this many
/// seconds, plus this many times its job's expected length, is taken for dead.
const SILENT_SECONDS: f64 = 10.0;
const SILENT_MULTIPLE: f64 = 100.0;

/// A worker's memory only ever grows, so after this many jobs it gives way to a fresh one.
const JOBS_BEFORE_REPLACING: u32 = 600;

/// A worker's place in the pool, and its reply or the reason why it died.
pub type Event = (usize, Result<Reply, String>);

struct Worker {
    handle: WorkerHandle,
    jobs: VecDeque<PendingJob>,
    /// The last job that was described to it.
    described: Option<Job>,
    silent_seconds: f64,
    jobs_done: u32,
}

pub struct Pool {
    notify: fn(Event),
    /// A place is empty until it is needed, and after its worker has died.
    workers: Vec<Option<Worker>>,
    /// The model, and whether it simulates districts of villages.
    engine: (Model, u32),
    pub throughput: Throughput,
    /// No job has been answered yet.
    pub is_starting: bool,
}

impl Pool {
    pub fn new(size: usize, notify: fn(Event)) -> Self {
        Self {
            notify,
            workers: (0..size).map(|_| None).collect(),
            engine: (Model::Transfil, 1),
            throughput: Throughput::default(),
            is_starting: true,
        }
    }

    /// A district, or another model than TRANSFIL, needs workers with another engine, and has a throughput of its own.
    pub fn serve(&mut self, scenario: &Scenario) {
        let engine = (scenario.model, scenario.villages_per_replicate());
        if std::mem::replace(&mut self.engine, engine) != engine {
            self.workers.fill_with(|| None);
            self.throughput = Throughput::default();
        }
    }

    fn spawn(&self, index: usize) -> Result<Worker, String> {
        let notify = self.notify;
        let handle = WorkerHandle::spawn(Box::new(move |reply| notify((index, reply))))?;
        let cache_bytes = CACHE_BYTES / self.workers.len();
        handle.send(&Request::StartEngine {
            cache_bytes,
            is_for_any_model: self.engine != (Model::Transfil, 1),
        })?;
        Ok(Worker { handle, jobs: VecDeque::new(), described: None, silent_seconds: 0.0, jobs_done: 0 })
    }

    /// Tops up the first `most_workers` workers with jobs from `next`.
    pub fn dispatch(
        &mut self,
        most_workers: usize,
        next: impl Fn(WorkerIndex, &Throughput) -> Option<PendingJob>,
    ) -> Result<(), String> {
        let of = self.workers.len().min(most_workers);
        // One core is left to the page while it is being built.
        for index in 0..if self.is_starting { (of - 1).max(1) } else { of } {
            while self.has_room(index)
                && let Some(pending) = next(WorkerIndex { index, of }, &self.throughput)
            {
                self.send(index, pending)?;
            }
        }
        Ok(())
    }

    fn is_long(&self, pending: &PendingJob) -> bool {
        self.throughput.milliseconds(pending.effort) > LONG_JOB_MILLISECONDS
    }

    fn has_room(&self, index: usize) -> bool {
        let most = if self.is_starting { JOBS_IN_FLIGHT_AT_START } else { JOBS_IN_FLIGHT };
        self.workers[index].as_ref().is_none_or(|worker| {
            worker.jobs.len() < most && !worker.jobs.iter().any(|pending| self.is_long(pending))
        })
    }

    fn send(&mut self, index: usize, pending: PendingJob) -> Result<(), String> {
        let worker = match self.workers[index].take() {
            Some(worker) => worker,
            None => self.spawn(index)?,
        };
        let worker = self.workers[index].insert(worker);
        let Job { scenario, transmission, task, replicates } = &pending.job;
        let is_same =
            |job: &Job| (&job.scenario, &job.transmission, &job.task) == (scenario, transmission, task);
        if !worker.described.as_ref().is_some_and(is_same) {
            let job = worker.described.insert(Job { replicates: Vec::new(), ..pending.job.clone() });
            worker.handle.send(&Request::Describe(job.clone().into()))?;
        }
        worker.handle.send(&Request::Simulate(replicates.clone()))?;
        worker.jobs.push_back(pending);
        Ok(())
    }

    /// Files a worker's reply with the job that it answers.
    pub fn receive(&mut self, index: usize, reply: Reply) -> Result<(), String> {
        let Reply::Simulated { answer, milliseconds } = reply else { return Err(DownloadFailed.into()) };
        let answer: Answer = postcard::from_bytes(&answer).map_err(|error| error.to_string())?;
        if let Some(worker) = &mut self.workers[index]
            && let Some(pending) = worker.jobs.pop_front()
        {
            worker.silent_seconds = 0.0;
            worker.jobs_done += 1;
            self.throughput.learn(pending.effort, milliseconds);
            pending.slot.fill(answer);
        }
        Ok(())
    }

    /// Ends a worker. Its jobs become wanted again.
    pub fn terminate(&mut self, index: usize) {
        self.workers[index] = None;
    }

    /// For when the setting changes, and the communities that workers have kept are of no more use.
    /// Only one goes at a time, so that the others can answer meanwhile.
    pub fn replace_an_old_worker(&mut self) {
        if let Some(old) = self
            .workers
            .iter()
            .position(|worker| worker.as_ref().is_some_and(|worker| worker.jobs_done > JOBS_BEFORE_REPLACING))
        {
            self.terminate(old);
        }
    }

    pub fn abandon_long_jobs(&mut self) {
        for index in 0..self.workers.len() {
            if self.workers[index]
                .as_ref()
                .is_some_and(|worker| worker.jobs.iter().any(|pending| self.is_long(pending)))
            {
                self.terminate(index);
            }
        }
    }

    /// Called once a second, which a sleeping computer does not do. Returns a worker that seems dead.
    pub fn find_silent(&mut self) -> Option<usize> {
        if host().is_downloading() {
            return None;
        }
        self.workers.iter_mut().position(|worker| {
            let Some(worker) = worker else { return false };
            let Some(pending) = worker.jobs.front() else { return false };
            worker.silent_seconds += 1.0;
            worker.silent_seconds
                > SILENT_SECONDS + SILENT_MULTIPLE * self.throughput.milliseconds(pending.effort) / 1000.0
        })
    }
}
