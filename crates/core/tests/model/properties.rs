//! Seeded property tests: what must hold for any scenario, and for any bytes.

use lf_core::executor::Serial;
use lf_core::parameter::{self, Parameter};
use lf_core::{Cause, Scenario, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::support::any_value;

const EVERY_FIELD: &str = include_str!("version-1.json");

fn pointer(parameter: &Parameter) -> String {
    let is_in_strategy = parameter.path.contains("[]") || parameter.path.starts_with("adherence");
    format!(
        "{}/{}",
        if is_in_strategy { "/strategies/0" } else { "" },
        parameter.path.replace("[]", "/0").replace('.', "/")
    )
}

#[test]
fn any_values_in_range_are_refused_by_name_or_give_sound_results() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut simulated = 0;
    for _ in 0..400 {
        let mut document: Value = serde_json::from_str(EVERY_FIELD).unwrap();
        for parameter in parameter::ALL.sample(&mut random, 6) {
            if let Some(field) = document.pointer_mut(&pointer(parameter)).filter(|field| field.is_number()) {
                *field = json!(any_value(parameter, &mut random));
            }
        }
        (document["replicates"], document["setting"]["population"]) =
            (json!(2), json!(random.random_range(100..140)));
        let scenario = match Scenario::from_value(&document) {
            Ok(scenario) => scenario,
            Err(problem) => {
                assert!(
                    !problem.field.is_empty() && !matches!(problem.cause, Cause::OutOfRange { .. }),
                    "{problem:?}"
                );
                continue;
            }
        };
        assert_eq!(Scenario::from_bytes(scenario.to_json().as_bytes()).unwrap(), scenario);
        let results = match simulate(&scenario, random.random_range(1..=12), &Serial) {
            Ok(results) => results,
            Err(problem) => {
                assert!(matches!(problem.cause, Cause::DoesNotPersist { .. }), "{problem:?}");
                continue;
            }
        };
        simulated += 1;
        for trajectory in &results.trajectories {
            let most = if trajectory.measure.is_share() { 1.0 + 1e-6 } else { f64::MAX };
            for spread in trajectory.points.iter().map(|point| point.spread) {
                assert!(
                    [0.0, spread.lower, spread.median, spread.upper, most].is_sorted(),
                    "{spread:?} for {document}"
                );
            }
        }
        for summary in &results.strategies {
            let outcomes = [
                summary.eliminated,
                summary.resurgence,
                summary.late_decline,
                summary.not_reached,
                summary.too_soon_to_tell,
            ];
            assert_eq!(outcomes.iter().map(|chance| chance.estimate).sum::<f64>(), 1.0);
            assert!(
                (0.0..f64::MAX).contains(&summary.bill.total_cost()),
                "{:?} for {document}",
                summary.bill
            );
        }
    }
    assert!(simulated > 150, "only {simulated} scenarios ran");
}

#[test]
fn damaged_files_are_refused_or_read_as_valid_scenarios() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for _ in 0..20_000 {
        let mut bytes = EVERY_FIELD.as_bytes().to_vec();
        for _ in 0..random.random_range(1..4) {
            let place = random.random_range(0..bytes.len());
            match random.random_range(0..3) {
                0 => bytes[place] = random.random(),
                1 => bytes.insert(place, *b"0123456789-e.,\"[]{}".choose(&mut random).unwrap()),
                _ => drop(bytes.drain(place..bytes.len().min(place + random.random_range(1..30)))),
            }
        }
        if let Ok(scenario) = Scenario::from_bytes(&bytes) {
            assert_eq!(scenario.validate(), Ok(()));
        }
    }
}
