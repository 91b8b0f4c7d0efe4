//! Replicate *i* depends only on the scenario, the seed and *i*.

use lf_core::job::{self, Job, Task};
use lf_core::programme::{Measure, Plan};
use serde_json::json;

use crate::support::{replicates, scenario, whole_job};

fn job() -> Job {
    whole_job(&scenario(json!({
        "replicates": 6,
        "strategies": [
            { "mda": [{}], "nets": [{ "coverage": 0.3 }], "adherence": { "scheme": "beta", "correlation": 0.4 } },
            { "mda": [{ "coverage": 0.8 }], "stop_by_surveys": true },
        ],
    })))
}

#[test]
fn order_slicing_and_the_cache_change_nothing() {
    let job = job();
    let whole = job::engine(0).answer(&job).unwrap();
    let mut engine = job::engine(usize::MAX);
    for replicate in [5, 0, 3, 3, 5] {
        let piece = engine.answer(&Job { replicates: vec![replicate], ..job.clone() }).unwrap();
        assert_eq!(piece[0], whole[replicate as usize]);
    }
    let mut reseeded = job.clone();
    reseeded.scenario.seed += 1;
    assert_ne!(engine.answer(&reseeded).unwrap()[3], whole[3]);
    assert_eq!(engine.answer(&job).unwrap(), whole);
}

#[test]
fn other_strategies_change_nothing() {
    let job = job();
    let alone =
        Job { scenario: job.scenario.with_strategies(job.scenario.strategies[1..].to_vec()), ..job.clone() };
    let [together, alone] = [job, alone].map(|job| job::engine(0).answer(&job).unwrap());
    for (together, alone) in together.iter().zip(&alone) {
        assert_eq!(together.runs[1], alone.runs[0]);
    }
}

#[test]
fn measuring_more_often_changes_nothing() {
    let yearly = job();
    let quarterly = Job { task: Task::Runs { every_months: 3 }, ..yearly.clone() };
    let months = Plan::new(&yearly.scenario, &yearly.scenario.strategies[1]).recorded_months(3);
    let [yearly, quarterly] =
        [yearly, quarterly].map(|job| job::engine(0).answer(&job).unwrap().remove(0).runs.remove(1));
    assert_eq!((yearly.outcome, &yearly.diary), (quarterly.outcome, &quarterly.diary));
    for (point, month) in months.into_iter().enumerate().filter(|(_, month)| month % 12 == 0) {
        assert_eq!(
            quarterly.value(point, Measure::MfPrevalence),
            yearly.value(month as usize / 12, Measure::MfPrevalence)
        );
    }
}

#[test]
fn strategies_share_their_communities_until_they_differ() {
    let found =
        replicates(json!({ "replicates": 5, "strategies": [{}, { "mda": [{ "start_month": 36 }] }] }));
    for replicate in found {
        let [untreated, treated] = [0, 1].map(|index| {
            (0..=4).map(|year| replicate.runs[index].value(year, Measure::WormBurden)).collect::<Vec<_>>()
        });
        assert_eq!(untreated[..4], treated[..4]);
        assert!(treated[4] < untreated[4]);
    }
}
