//! Says how long each part of a task took.

use std::time::{Duration, Instant};

use anyhow::Result;

/// Prints its table when it is dropped, so also after a failure.
#[derive(Default)]
pub struct Timings(Vec<(&'static str, Duration)>);

impl Timings {
    pub fn time<Output>(
        &mut self,
        part: &'static str,
        work: impl FnOnce() -> Result<Output>,
    ) -> Result<Output> {
        eprintln!("\n== {part}");
        let started = Instant::now();
        let outcome = work();
        self.0.push((part, started.elapsed()));
        outcome
    }
}

impl Drop for Timings {
    fn drop(&mut self) {
        let total = ("In all", self.0.iter().map(|(_, time)| *time).sum());
        eprintln!();
        for (part, time) in self.0.iter().chain([&total]) {
            eprintln!("{:>3} min {:02} s  {part}", time.as_secs() / 60, time.as_secs() % 60);
        }
    }
}
