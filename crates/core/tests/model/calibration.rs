//! From a baseline prevalence to V:H.

use lf_core::job::{Job, JobRunner, Task};
use lf_core::results::calibrate;
use lf_core::transfil::Transmission;
use lf_core::{Cause, Note};
use serde_json::{Value, json};

use crate::support::{Estimate, Kernel, assert_documented, results, scenario};

const PROMISED_POINTS: f64 = 0.3;

/// Solves, then measures communities that the search never saw.
fn solve_and_check(setting: Value, communities: u32) -> (Transmission, Estimate) {
    let wanted = 100.0 * setting["baseline_mf_prevalence"].as_f64().unwrap();
    let scenario = scenario(json!({ "setting": setting }));
    let transmission = calibrate(&scenario, &Kernel::Fast).unwrap();
    let replicates = (100_000..100_000 + communities).collect();
    let fresh =
        Kernel::Fast.execute(Job { scenario, transmission, task: Task::Baselines, replicates }).unwrap();
    let found = Estimate::of(fresh.iter().map(|replicate| 100.0 * replicate.baseline.mf_prevalence));
    assert!(
        (found.mean - wanted).abs() <= PROMISED_POINTS + 2.0 * found.standard_error,
        "{setting}: {transmission:?} gives {found:?}"
    );
    (transmission, found)
}

#[test]
fn the_papers_baselines_are_met_on_fresh_communities() {
    let mut lines = vec![
        "| Vector | Wanted | V:H | Importation | Fresh communities (standard error) |".into(),
        "|---|---|---|---|---|".into(),
    ];
    for vector in ["Anopheles", "Culex"] {
        for wanted in [5, 10, 15] {
            let setting = json!({ "vector": vector, "baseline_mf_prevalence": f64::from(wanted) / 100.0 });
            let (Transmission { vector_host_ratio, importation_rate }, found) =
                solve_and_check(setting, 2000);
            assert_eq!(importation_rate > 0.0, (vector, wanted) == ("Anopheles", 5));
            let (mean, error) = (found.mean, found.standard_error);
            lines.push(format!("| {vector} | {wanted}% | {vector_host_ratio} | {importation_rate} | {mean:.2}% ({error:.2}) |"));
        }
    }
    assert_documented("calibration", &lines);
}

#[test]
fn other_settings_are_met_too() {
    for (setting, communities) in [
        (json!({ "baseline_mf_prevalence": 0.02 }), 400),
        (json!({ "baseline_mf_prevalence": 0.075 }), 1500),
        (json!({ "baseline_mf_prevalence": 0.13, "k": 0.3 }), 800),
        (json!({ "baseline_mf_prevalence": 0.13, "k": 3 }), 400),
        (json!({ "baseline_mf_prevalence": 0.03, "k": 0.01 }), 400),
        (json!({ "baseline_mf_prevalence": 0.45, "k": 0.3, "survey_min_age": 15, "blood_volume": 100 }), 400),
        (json!({ "baseline_mf_prevalence": 0.10, "population": 100 }), 4000),
        (json!({ "baseline_mf_prevalence": 0.10, "population": 20000 }), 50),
        (json!({ "baseline_mf_prevalence": 0.06, "importation_rate": 0.0005 }), 400),
        (json!({ "baseline_mf_prevalence": 0.15, "mf_per_female_worm": 0.2 }), 400),
    ] {
        solve_and_check(setting, communities);
    }
}

#[test]
fn added_importation_is_reported() {
    let results = results(json!({ "replicates": 10, "setting": { "baseline_mf_prevalence": 0.05 } }));
    assert!(
        matches!(results.notes[0], Note::ImportationAdded { ratio: 5.0, rate } if (0.00015..0.0003).contains(&rate)),
        "{:?}",
        results.notes
    );
}

#[test]
fn above_the_ceiling_the_offered_k_works() {
    let problem =
        calibrate(&scenario(json!({ "setting": { "baseline_mf_prevalence": 0.5 } })), &Kernel::Fast)
            .unwrap_err();
    let Cause::AboveCeiling { ceiling, k } = problem.cause else { panic!("{problem:?}") };
    assert!((0.3..0.45).contains(&ceiling) && k > 0.065, "{problem:?}");
    solve_and_check(json!({ "baseline_mf_prevalence": 0.5, "k": k }), 60);
}

#[test]
fn infection_that_cannot_persist_is_drawn_as_none() {
    for ratio in [0.0, 2.0] {
        let found = results(json!({ "replicates": 20, "setting": { "vector_host_ratio": ratio } }));
        assert_eq!((found.notes, found.baseline_mf_prevalence), (vec![Note::DiesOut], 0.0));
    }
}

#[test]
fn communities_that_are_not_endemic_are_replaced_and_counted() {
    let results = results(json!({ "replicates": 50, "setting": { "vector_host_ratio": 5.5 } }));
    assert!(results.trajectories[0].points[0].spread.lower >= 0.01);
    assert!(
        matches!(results.notes[..], [Note::CommunitiesReplaced { replaced: 20.. }]),
        "{:?}",
        results.notes
    );
}
