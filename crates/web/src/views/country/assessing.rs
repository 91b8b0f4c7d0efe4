//! Shares the districts among workers: first for a rough look at each, and then in full.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use futures::future::try_join_all;
use leptos::prelude::*;
use lf_core::country::Precision;
use lf_country::{Job, National, Outcome};

use super::kept;
use super::state::CountryState;
use crate::browser;
use crate::host::host;
use crate::views::data;
use crate::workers::{CallFailure, WorkerClient};

/// Each worker holds its own copy of the burnt-in villages, which take about 100 MB.
const MOST_WORKERS: usize = 4;
const REDRAW_MILLISECONDS: f64 = 700.0;
/// Drawing takes longer in a larger country, so each district puts the next off by this much more.
const MILLISECONDS_PER_DISTRICT: f64 = 4.0;
const WAITING_MILLISECONDS: f64 = 30.0;
/// A worker that dies is replaced. So many in a row point to the browser.
const ATTEMPTS: usize = 3;

/// With the key under which its result is kept.
fn job(state: CountryState, index: usize, precision: Precision) -> Option<(Job, String)> {
    let latest = state.latest.read_value();
    let national = latest.as_ref().filter(|national| national.awaits(index, precision))?;
    let job = national.job(index, precision);
    let key = kept::evidence_key(&national.country.districts[index].place.key, &job);
    Some((national.with_first_look(index, job), key))
}

/// Of those districts of a stage that have yet to be assessed so precisely.
fn batches(state: CountryState, stage: &[usize], precision: Precision, workers: usize) -> Vec<Vec<usize>> {
    state.latest.read_value().as_ref().map_or_else(Vec::new, |national| {
        let awaited: Vec<usize> =
            stage.iter().copied().filter(|&index| national.awaits(index, precision)).collect();
        national.batches(&awaited, workers)
    })
}

fn set_outcome(state: CountryState, index: usize, outcome: Outcome) {
    if let Some(national) = &mut *state.latest.write_value() {
        national.set_outcome(index, outcome);
    }
}

async fn take_kept_evidence(state: CountryState, stages: &[Vec<usize>]) {
    let keys = kept::evidence_keys().await;
    for &index in stages.iter().flatten().filter(|_| !keys.is_empty()) {
        if let Some((_, key)) = job(state, index, Precision::Full).filter(|(_, key)| keys.contains(key))
            && let Some(assessment) = kept::evidence(&key).await
        {
            set_outcome(state, index, Ok(assessment.into()));
        }
    }
    state.show_latest();
}

async fn assess(client: &mut Option<WorkerClient>, jobs: &[Job]) -> Result<Vec<Outcome>, CallFailure> {
    let mut attempts = 1;
    loop {
        let mut worker = client.take().map_or_else(WorkerClient::idle_or_new, Ok)?;
        match worker.assess(jobs.to_vec()).await {
            Err(CallFailure::WorkerDied(_)) if attempts < ATTEMPTS => attempts += 1,
            answer => {
                *client = Some(worker);
                return Ok(answer?.into_iter().map(|outcome| outcome.map(Arc::new)).collect());
            }
        }
    }
}

/// An error is a sentence. A fault of one district's records is no error, but that district's outcome.
pub async fn assess_all(state: CountryState) -> Result<(), String> {
    let Some(stages) = state.latest.read_value().as_ref().map(National::stages) else { return Ok(()) };
    take_kept_evidence(state, &stages).await;
    // A corrected district is first fitted in its own view, by the workers that have the burnt-in villages.
    while data::is_fitting() && !state.latest.read_value().as_ref().is_some_and(National::is_complete) {
        browser::pause(WAITING_MILLISECONDS).await;
    }
    let mut clients: Vec<Option<WorkerClient>> =
        (0..host().workers().min(MOST_WORKERS)).map(|_| None).collect();
    let (drawn_at, interval) = (
        Cell::new(browser::now()),
        REDRAW_MILLISECONDS + MILLISECONDS_PER_DISTRICT * stages.concat().len() as f64,
    );
    for precision in [Precision::FirstLook, Precision::Full] {
        for stage in &stages {
            let waiting = RefCell::new(batches(state, stage, precision, clients.len()).into_iter());
            let next_batch = || waiting.borrow_mut().next();
            let work_through = async |client: &mut Option<WorkerClient>| {
                while let Some(batch) = next_batch() {
                    let (jobs, places): (Vec<Job>, Vec<(usize, String)>) = (batch.into_iter())
                        .filter_map(|index| {
                            job(state, index, precision).map(|(job, key)| (job, (index, key)))
                        })
                        .unzip();
                    if jobs.is_empty() {
                        continue;
                    }
                    for ((index, key), outcome) in places.into_iter().zip(assess(client, &jobs).await?) {
                        if let (Ok(assessment), Precision::Full) = (&outcome, precision) {
                            kept::put_evidence(key, assessment).await;
                        }
                        set_outcome(state, index, outcome);
                    }
                    if browser::now() - drawn_at.get() > interval {
                        state.show_latest();
                        drawn_at.set(browser::now());
                    }
                }
                Ok::<_, CallFailure>(())
            };
            try_join_all(clients.iter_mut().map(work_through)).await?;
        }
        state.show_latest();
    }
    clients.into_iter().flatten().for_each(WorkerClient::keep_idle);
    Ok(())
}
