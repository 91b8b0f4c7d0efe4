//! The worker's side of the page: a [`Job`] comes in and an answer goes out.

use std::hint::black_box;

use lf_core::job::{self, Engine, Job};
use wasm_bindgen::prelude::*;

const FIRST_CLAIM_BYTES: usize = 24_000_000;

#[wasm_bindgen]
pub struct Simulator(Box<dyn Engine>);

#[wasm_bindgen]
impl Simulator {
    #[wasm_bindgen(constructor)]
    pub fn new(cache_bytes: usize) -> Self {
        // Growing WebAssembly memory is slow, so the first stretch is claimed in one go. Untouched, it costs nothing.
        drop(black_box(Vec::<u8>::with_capacity(FIRST_CLAIM_BYTES)));
        Self(job::transfil_engine(cache_bytes))
    }

    /// The answer goes as one block of bytes: as objects, it would fill three heaps with garbage during a drag.
    pub fn answer(&mut self, job: JsValue) -> Result<Vec<u8>, JsValue> {
        let job: Job = serde_wasm_bindgen::from_value(job)?;
        postcard::to_allocvec(&self.0.answer(&job)).map_err(|error| JsError::new(&error.to_string()).into())
    }
}
