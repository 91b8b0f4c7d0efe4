//! What runs inside a worker: requests come in, and replies go out.

use std::cell::{Cell, RefCell};

use lf_core::job::{self, Engine, Job};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

use super::protocol::{Reply, Request, decode, encode};
use super::{analysis, memory};
use crate::host::DownloadFailed;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: JsValue);

    /// In milliseconds. A worker has no window to ask.
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

#[derive(Default)]
struct Simulator {
    engine: Option<Box<dyn Engine>>,
    /// Jobs wait here while their engine is downloaded.
    jobs: Vec<Job>,
    latest: Option<Job>,
}

thread_local! {
    static SIMULATOR: RefCell<Simulator> = RefCell::default();
/// In milliseconds from the worker's start.
static NEXT_CHECK: Cell<f64> = const { Cell::new(200.0) };
}

/// A browser compiles code afresh once it has run for a while, so the check is made ever more seldom, but never ends.
fn is_trusted() -> bool {
    let is_due = now() >= NEXT_CHECK.get();
    if is_due {
        NEXT_CHECK.set(2.0 * now());
    }
    !is_due || lf_core::known_answer::is_computed_rightly()
}

fn reply(reply: &Reply) {
    post_message(encode(if is_trusted() { reply } else { &Reply::WrongAnswer }));
}

/// The worker's script calls this first. The browser then compiles the model while the page is still starting.
#[wasm_bindgen]
pub fn warm_up_worker() {
    std::hint::black_box(lf_core::known_answer::is_computed_rightly());
}

/// The worker's script calls this with each message from the page.
#[wasm_bindgen]
pub fn receive_in_worker(message: JsValue) {
    match decode(message) {
        Request::StartEngine { cache_bytes, is_for_any_model: false } => {
            start(job::transfil_engine(cache_bytes))
        }
        Request::StartEngine { cache_bytes, is_for_any_model: true } => spawn_local(async move {
            engine_for_any_model(cache_bytes).await.map_or_else(|_| reply(&Reply::DownloadFailed), start);
        }),
        Request::Describe(job) => SIMULATOR.with_borrow_mut(|simulator| simulator.latest = Some(*job)),
        Request::Simulate(replicates) => {
            SIMULATOR.with_borrow_mut(|Simulator { jobs, latest, .. }| {
                jobs.push(Job { replicates, ..latest.clone().expect("a job is described first") });
            });
            answer_jobs();
        }
        Request::Analysis(request) => spawn_local(async {
            analyse(request).await.unwrap_or_else(|_| reply(&Reply::DownloadFailed));
        }),
    }
}

#[wasm_split(analysis, fallible)]
fn engine_for_any_model(cache_bytes: usize) -> Result<Box<dyn Engine>, DownloadFailed> {
    memory::reserve(memory::FOR_VILLAGES);
    Ok(job::engine(cache_bytes))
}

#[wasm_split(analysis, fallible)]
fn analyse(request: JsValue) -> Result<(), DownloadFailed> {
    analysis::receive(
        decode(request),
        analysis::Link { send: |message| reply(&Reply::Analysis(encode(&message))), now },
    );
    Ok(())
}

fn start(engine: Box<dyn Engine>) {
    memory::reserve(memory::FOR_COMMUNITIES);
    SIMULATOR.with_borrow_mut(|simulator| simulator.engine = Some(engine));
    answer_jobs();
}

fn answer_jobs() {
    SIMULATOR.with_borrow_mut(|Simulator { engine, jobs, .. }| {
        let Some(engine) = engine else { return };
        for job in jobs.drain(..) {
            let started = now();
            let answer =
                postcard::to_allocvec(&engine.answer(&job)).expect("an answer holds only numbers and names");
            reply(&Reply::Simulated { answer, milliseconds: now() - started });
        }
    });
}
