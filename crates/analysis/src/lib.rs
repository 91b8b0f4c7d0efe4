//! What the first chart does not need, in a WebAssembly module that loads on demand and runs only in workers.
//!
//! Structured arguments and answers are JSON; `www/scripts/analysis/types.ts` has their types. An error is a sentence.

mod desk;
mod progress;
mod reader;

use lf_core::job::{self, Engine, Job};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// A worker of the Compare view's pool, for any model.
#[wasm_bindgen]
pub struct Simulator(Box<dyn Engine>);

#[wasm_bindgen]
impl Simulator {
    #[wasm_bindgen(constructor)]
    pub fn new(cache_bytes: usize) -> Self {
        Self(job::engine(cache_bytes))
    }

    pub fn answer(&mut self, job: JsValue) -> Result<Vec<u8>, JsValue> {
        let job: Job = serde_wasm_bindgen::from_value(job)?;
        postcard::to_allocvec(&self.0.answer(&job)).map_err(|error| JsError::new(&error.to_string()).into())
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

fn from_json<T: DeserializeOwned>(json: &str) -> Result<T, String> {
    serde_json::from_str(json).map_err(|error| error.to_string())
}
