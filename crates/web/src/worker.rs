//! The worker's side of the page: a [`Job`] comes in and an answer goes out.

use lf_core::job::{self, Engine, Job};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Simulator(Box<dyn Engine>);

#[wasm_bindgen]
impl Simulator {
    #[wasm_bindgen(constructor)]
    pub fn new(cache_bytes: usize) -> Self {
        Self(job::engine(cache_bytes))
    }

    pub fn answer(&mut self, job: JsValue) -> Result<JsValue, JsValue> {
        let job: Job = serde_wasm_bindgen::from_value(job)?;
        Ok(serde_wasm_bindgen::to_value(&self.0.answer(&job))?)
    }
}
