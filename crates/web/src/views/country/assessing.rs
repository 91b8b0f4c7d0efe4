//! Shares the districts among workers: first for a rough look at each, and then in full.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use futures::future::{join_all, try_join_all};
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
/// So many kept results are asked of the browser's storage at a time.
const READ_TOGETHER: usize = 50;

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

fn is_complete(state: CountryState) -> bool {
    state.latest.read_value().as_ref().is_some_and(National::is_complete)
}

/// A finished country is drawn by whoever asked for it.
fn show_if_unfinished(state: CountryState) {
    if !is_complete(state) {
        state.show_latest();
    }
}

async fn take_kept_evidence(state: CountryState, stage: &[usize]) {
    let keys = kept::evidence_keys().await;
    let take = async |&index: &usize| {
        // What was kept from before a district became a donor must not pass for what the others borrow now.
        if state.latest.read_value().as_ref().is_some_and(|national| national.awaits_donors(index)) {
            return;
        }
        if let Some((_, key)) = job(state, index, Precision::Full).filter(|(_, key)| keys.contains(key))
            && let Some(assessment) = kept::evidence(&key).await
        {
            set_outcome(state, index, Ok(assessment.into()));
        }
    };
    for districts in stage.chunks(READ_TOGETHER).filter(|_| !keys.is_empty()) {
        join_all(districts.iter().map(take)).await;
    }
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

/// Assesses those districts of a stage that have yet to be assessed so precisely, and says whether there were any.
async fn assess_stage(
    state: CountryState,
    stage: &[usize],
    precision: Precision,
    clients: &mut [Option<WorkerClient>],
) -> Result<bool, CallFailure> {
    let batches = batches(state, stage, precision, clients.len());
    let (has_any, waiting) = (!batches.is_empty(), RefCell::new(batches.into_iter()));
    let next_batch = || waiting.borrow_mut().next();
    let districts = state.latest.read_value().as_ref().map_or(0, |national| national.progress()[0]);
    let interval = REDRAW_MILLISECONDS + MILLISECONDS_PER_DISTRICT * districts as f64;
    let drawn_at = Cell::new(browser::now());
    let work_through = async |client: &mut Option<WorkerClient>| {
        while let Some(batch) = next_batch() {
            let (jobs, places): (Vec<Job>, Vec<(usize, String)>) = (batch.into_iter())
                .filter_map(|index| job(state, index, precision).map(|(job, key)| (job, (index, key))))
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
                show_if_unfinished(state);
                drawn_at.set(browser::now());
            }
        }
        Ok::<_, CallFailure>(())
    };
    try_join_all(clients.iter_mut().map(work_through)).await?;
    Ok(has_any)
}

/// An error is a sentence. A fault of one district's records is no error, but that district's outcome.
pub async fn assess_all(state: CountryState) -> Result<(), String> {
    let Some([donors, others]) = state.latest.read_value().as_ref().map(National::stages) else {
        return Ok(());
    };
    take_kept_evidence(state, &donors).await;
    take_kept_evidence(state, &others).await;
    show_if_unfinished(state);
    // A corrected district is first fitted in its own view, by the workers that have the burnt-in villages.
    while data::is_fitting() && !is_complete(state) {
        browser::pause(WAITING_MILLISECONDS).await;
    }
    let mut clients: Vec<Option<WorkerClient>> =
        (0..host().workers().min(MOST_WORKERS)).map(|_| None).collect();
    let awaited = batches(state, &donors, Precision::Full, clients.len()).concat().len();
    let is_correction = awaited <= clients.len() && awaited < donors.len();
    for precision in [Precision::FirstLook, Precision::Full] {
        let of_donors = if is_correction { Precision::Full } else { precision };
        // A correction may leave what the others borrow as it was, and then their kept results still hold.
        if assess_stage(state, &donors, of_donors, &mut clients).await? && of_donors == Precision::Full {
            take_kept_evidence(state, &others).await;
            show_if_unfinished(state);
        }
        assess_stage(state, &others, precision, &mut clients).await?;
        show_if_unfinished(state);
    }
    clients.into_iter().flatten().for_each(WorkerClient::keep_idle);
    Ok(())
}
