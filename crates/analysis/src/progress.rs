//! Does a long piece of work in turn, and tells the page how far it has got.

use std::cell::{Cell, RefCell};

use js_sys::Function;
use lf_core::crew::Crew;
use lf_core::job::{self, Answer, Engine, Executor, Job};
use wasm_bindgen::JsValue;

const CACHE_BYTES: usize = 64_000_000;
const PEOPLE_PER_PIECE: u32 = 10_000;

pub struct Progress<'a> {
    report: &'a Function,
    /// With 1, each stage fills the whole bar.
    stages: usize,
    stage: Cell<usize>,
    engine: RefCell<Box<dyn Engine>>,
}

impl<'a> Progress<'a> {
    pub fn new(report: &'a Function, stages: usize) -> Self {
        Self { report, stages, stage: Cell::new(0), engine: RefCell::new(job::engine(CACHE_BYTES)) }
    }

    fn tell(&self, done: usize, count: usize) {
        let share =
            ((self.stage.get() % self.stages) as f64 + done as f64 / count as f64) / self.stages as f64;
        // The work goes on whether or not anyone hears of it.
        let _ = self.report.call1(&JsValue::NULL, &share.into());
    }
}

impl Crew for Progress<'_> {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        for piece in 0..count {
            work(piece);
            self.tell(piece + 1, count);
        }
        self.stage.set(self.stage.get() + 1);
    }
}

impl Executor for Progress<'_> {
    fn execute(&self, job: Job) -> Answer {
        let mut found = Vec::new();
        for replicates in
            job.replicates.chunks(PEOPLE_PER_PIECE.div_ceil(job.scenario.setting.population) as usize)
        {
            let piece = Job { scenario: job.scenario.clone(), replicates: replicates.to_vec(), ..job };
            found.extend(self.engine.borrow_mut().answer(&piece)?);
            self.tell(found.len(), job.replicates.len());
        }
        Ok(found)
    }
}
