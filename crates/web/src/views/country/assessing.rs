//! Shares the districts among workers: first for a rough look at each, and then in full.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use futures::future::try_join_all;
use leptos::prelude::*;
use lf_core::country::Precision;
use lf_country::National;

use super::state::CountryState;
use crate::browser;
use crate::host::host;
use crate::workers::{CallFailure, WorkerClient};

/// Each worker holds its own copy of the burnt-in villages, which take about 100 MB.
const MOST_WORKERS: usize = 4;
const REDRAW_MILLISECONDS: f64 = 700.0;

/// An error is a sentence. A fault of one district's records is no error, but that district's outcome.
pub async fn assess_all(state: CountryState) -> Result<(), String> {
    let Some(stages) = state.latest.read_value().as_ref().map(National::stages) else { return Ok(()) };
    let mut clients: Vec<Option<WorkerClient>> =
        (0..host().workers().min(MOST_WORKERS)).map(|_| None).collect();
    let drawn_at = Cell::new(browser::now());
    for precision in [Precision::FirstLook, Precision::Full] {
        for stage in &stages {
            let waiting = RefCell::new(stage.iter().copied());
            let next_job = || {
                let latest = state.latest.read_value();
                let national = latest.as_ref()?;
                let index = waiting.borrow_mut().find(|&index| national.awaits(index, precision))?;
                Some((index, national.job(index, precision)))
            };
            let work_through = async |client: &mut Option<WorkerClient>| {
                let mut has_just_died = false;
                while let Some((index, job)) = next_job() {
                    let mut worker = client.take().map_or_else(WorkerClient::spawn, Ok)?;
                    // A district that brings its worker down does not stop the others. Two in a row point to the browser.
                    let outcome = match worker.assess(job).await {
                        Err(death @ CallFailure::WorkerDied(_)) if !has_just_died => Err(death.into()),
                        answer => {
                            *client = Some(worker);
                            answer?
                        }
                    };
                    has_just_died = client.is_none();
                    state
                        .latest
                        .write_value()
                        .iter_mut()
                        .for_each(|national| national.set_outcome(index, outcome.clone().map(Arc::new)));
                    if browser::now() - drawn_at.get() > REDRAW_MILLISECONDS {
                        drawn_at.set(browser::now());
                        state.show_latest();
                    }
                }
                Ok::<_, CallFailure>(())
            };
            try_join_all(clients.iter_mut().map(work_through)).await?;
        }
        state.show_latest();
    }
    Ok(())
}
