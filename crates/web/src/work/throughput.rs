//! How long jobs take on this machine, so that they can be kept short.

use lf_core::Scenario;
use lf_core::transfil::{BURN_IN_MONTHS, Transmission};

/// A newer input waits for the jobs already sent. So jobs are shortest just after
/// an input, when another is likeliest and a first curve is wanted, and then grow.
const SHORTEST_JOB_MILLISECONDS: f64 = 3.0;
const LONGEST_JOB_MILLISECONDS: f64 = 40.0;
const SHARE_OF_TIME_SINCE_INPUT: f64 = 0.25;
/// A worm's month takes about this share of the time that a person's does.
const WORM_WEIGHT: f64 = 0.12;

/// Work, in person-months.
#[derive(Clone, Copy)]
pub struct Effort(f64);

impl Effort {
    /// For one replicate.
    pub fn of(
        scenario: &Scenario,
        transmission: Transmission,
        needs_burn_in: bool,
        strategies: usize,
    ) -> Self {
        // A district is kept as its history leaves it, and so is quick to branch.
        let kept = scenario.end_of_shared_past().unwrap_or(0);
        let months = f64::from(BURN_IN_MONTHS) * f64::from(needs_burn_in)
            + f64::from(scenario.end_month() - kept) * strategies as f64;
        let weight =
            1.0 + WORM_WEIGHT * scenario.setting.rates.most_worms_per_person(transmission.vector_host_ratio);
        Self(f64::from(scenario.setting.population) * weight * months.max(1.0))
    }

    pub fn times(self, replicates: usize) -> Self {
        Self(self.0 * replicates as f64)
    }
}

pub struct Throughput {
    milliseconds_per_effort: f64,
    pub milliseconds_since_input: f64,
}

impl Default for Throughput {
    fn default() -> Self {
        Self { milliseconds_per_effort: 1e-6, milliseconds_since_input: 0.0 }
    }
}

impl Throughput {
    pub fn milliseconds(&self, effort: Effort) -> f64 {
        effort.0 * self.milliseconds_per_effort
    }

    pub fn replicates_per_job(&self, each: Effort) -> usize {
        let job = (SHARE_OF_TIME_SINCE_INPUT * self.milliseconds_since_input)
            .clamp(SHORTEST_JOB_MILLISECONDS, LONGEST_JOB_MILLISECONDS);
        ((job / self.milliseconds(each)).round() as usize).max(1)
    }

    /// Moves part of the way to what was seen, so that one odd job misleads little.
    pub fn learn(&mut self, effort: Effort, milliseconds: f64) {
        self.milliseconds_per_effort *= (milliseconds / self.milliseconds(effort)).clamp(0.5, 4.0).sqrt();
    }
}
