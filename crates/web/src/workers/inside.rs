//! What runs inside a worker: requests come in, and replies go out.

use std::cell::{Cell, RefCell};
use std::hint::black_box;

use lf_core::job::{self, Engine, Job};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

use super::analysis;
use super::protocol::{Reply, Request, decode, encode};
use crate::host::DownloadFailed;

const FIRST_ALLOCATION_BYTES: usize = 24_000_000;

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
        Request::Simulate(job) => {
            SIMULATOR.with_borrow_mut(|simulator| simulator.jobs.push(*job));
            answer_jobs();
        }
        Request::Analysis(request) => spawn_local(async {
            analyse(request).await.unwrap_or_else(|_| reply(&Reply::DownloadFailed));
        }),
    }
}

#[wasm_split(analysis, fallible)]
fn engine_for_any_model(cache_bytes: usize) -> Result<Box<dyn Engine>, DownloadFailed> {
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
    // Growing WebAssembly memory is slow, so the first stretch is taken in one go. Untouched, it costs nothing.
    drop(black_box(Vec::<u8>::with_capacity(FIRST_ALLOCATION_BYTES)));
    SIMULATOR.with_borrow_mut(|simulator| simulator.engine = Some(engine));
    answer_jobs();
}

fn answer_jobs() {
    SIMULATOR.with_borrow_mut(|Simulator { engine, jobs }| {
        let Some(engine) = engine else { return };
        for job in jobs.drain(..) {
            let started = now();
            let answer =
                postcard::to_allocvec(&engine.answer(&job)).expect("an answer holds only numbers and names");
            reply(&Reply::Simulated { answer, milliseconds: now() - started });
        }
    });
}
