//! LYMFASIM against a separate prototype, the paper, the original program and its own equations.

mod baseline;
mod compliance;
mod migration;
mod plain;
mod scenarios;
mod sensitivity;

use lf_core::lymfasim::{Campaign, Outcomes, Parameters, Runs, run_campaigns};
use lf_core::statistics::Chance;

use crate::support::{MAX_Z, Threads, assert_documented};

/// That of the prototype's check values, unless they say otherwise.
const CAP: u32 = 5000;
/// That of the original program's output.
const SMALL_CAP: u32 = 440;
const POINTS_FOR_SHARES: f64 = 15.0;
const NOT_REPRODUCED: &str = "**Does not reproduce**";

fn run(parameters: Parameters, campaigns: &[Campaign], runs: u32) -> Vec<Runs> {
    run_campaigns(&parameters, campaigns, runs, 1, &Threads)
}

fn percent(share: Chance) -> f64 {
    100.0 * share.estimate
}

fn mf_percent(runs: &Runs, year: u32) -> f64 {
    100.0 * runs.mf_prevalence(year).mean
}

fn three_outcomes(outcomes: Outcomes) -> [f64; 3] {
    [outcomes.elimination, outcomes.non_elimination, outcomes.resurgence].map(percent)
}

/// The allowance for a mean prevalence after treatment.
fn a_tenth(prototype: f64) -> f64 {
    f64::max(0.1, 0.1 * prototype)
}

/// The allowance for two percentages that each come from `runs` runs.
fn sampling_noise(ours: f64, prototype: f64, runs: u32) -> f64 {
    let pooled = 0.5 * (ours + prototype);
    MAX_Z * (2.0 * pooled * (100.0 - pooled) / f64::from(runs)).sqrt()
}

/// The allowance for a standard deviation. One from n runs has a relative error of 1 / sqrt(2n), and two are compared.
fn noise_in_spread(runs: u32) -> impl Fn(f64) -> f64 + Copy {
    move |spread| spread * MAX_Z / f64::from(runs).sqrt()
}

fn listed(values: impl IntoIterator<Item = impl Into<f64>>, decimals: usize) -> String {
    let texts: Vec<_> = values.into_iter().map(|value| format!("{:.decimals$}", value.into())).collect();
    texts.join(", ")
}

/// A table of `docs/validation.md`. It gathers every departure from the prototype before it fails.
struct Sheet {
    lines: Vec<String>,
    misses: Vec<String>,
}

impl Sheet {
    fn new(headings: &[&str]) -> Self {
        let lines = vec![format!("| {} |", headings.join(" | ")), "|---".repeat(headings.len()) + "|"];
        Self { lines, misses: Vec::new() }
    }

    /// Checks each of our values, and returns the cell "ours / prototype".
    fn compare<const N: usize>(
        &mut self,
        ours: [f64; N],
        prototype: [f64; N],
        allowed: impl Fn(f64) -> f64,
        decimals: usize,
    ) -> String {
        for (ours, prototype) in ours.into_iter().zip(prototype) {
            self.check(ours, prototype, allowed(prototype));
        }
        format!("{} / {}", listed(ours, decimals), prototype.map(|value| value.to_string()).join(", "))
    }

    fn check(&mut self, ours: f64, prototype: f64, allowed: f64) {
        if !(prototype - allowed..=prototype + allowed).contains(&ours) {
            self.misses.push(format!("row {}: {ours}, not {prototype} ± {allowed}", self.lines.len() - 1));
        }
    }

    fn row(&mut self, cells: &[&str]) {
        self.lines.push(format!("| {} |", cells.join(" | ")));
    }

    fn finish(self, mark: &str) {
        assert!(self.misses.is_empty(), "{:#?}\n{}", self.misses, self.lines.join("\n"));
        assert_documented(&format!("lymfasim-{mark}"), &self.lines);
    }
}
