//! What fits in a browser.

use lf_core::programme::MEASURES_PER_MODEL;
use lf_core::scenario::{Intensity, Model};
use lf_core::{Month, Scenario};
use lf_ui::say;

/// For burnt-in communities, shared among the workers.
pub const CACHE_BYTES: usize = 256_000_000;
const RESULT_BYTES: f64 = 400e6;
/// For the communities being simulated at one time.
const WORKING_BYTES: f64 = 1e9;

/// Longer runs are measured less often.
pub fn months_between_points(scenario: &Scenario) -> Month {
    if scenario.years <= 40 { 3 } else { 6 }
}

/// A burnt-in community and its branch, with room for their lists to grow.
fn working_bytes(scenario: &Scenario, vector_host_ratio: f64) -> f64 {
    let each = (scenario.model.description().bytes_per_person)(scenario, vector_host_ratio);
    3.0 * f64::from(scenario.villages_per_replicate() * scenario.setting.population) * each
}

/// How many workers can simulate at once; 0 if even one cannot.
pub fn workers_that_fit(scenario: &Scenario, vector_host_ratio: f64) -> usize {
    (WORKING_BYTES / working_bytes(scenario, vector_host_ratio)) as usize
}

pub fn community_too_big() -> String {
    say!("too-big-community")
}

pub fn refuse_if_too_big(scenario: &Scenario) -> Result<(), String> {
    const BYTES_BESIDE_POINTS: f64 = 500.0;
    let end = f64::from(scenario.end_month());
    let bytes_of_run = |strategy: &lf_core::scenario::Strategy| {
        let mda = scenario.history.mda.iter().chain(&strategy.interventions.mda);
        let rounds: f64 =
            mda.map(|mda| {
                if strategy.stop_by_surveys { end / f64::from(mda.every_months) } else { mda.rounds.into() }
            })
            .sum();
        let points = (end / f64::from(months_between_points(scenario)) + 2.0 * rounds).min(end);
        points * (4 * MEASURES_PER_MODEL) as f64 + 8.0 * rounds.min(end) + BYTES_BESIDE_POINTS
    };
    let bytes = f64::from(scenario.replicates) * scenario.strategies.iter().map(bytes_of_run).sum::<f64>();
    if bytes > RESULT_BYTES {
        return Err(say!("too-big-results", megabytes = bytes / 1e6));
    }
    match scenario.setting.intensity {
        Intensity::VectorHostRatio(ratio)
            if scenario.model == Model::Transfil && workers_that_fit(scenario, ratio) == 0 =>
        {
            Err(community_too_big())
        }
        _ => Ok(()),
    }
}
