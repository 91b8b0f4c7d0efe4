//! Editing schedules by round and by year.

use lf_core::programme::Measure;
use lf_core::scenario::{Interventions, Mda};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde_json::json;

use crate::support::{replicates, scenario};

fn coverages(interventions: &Interventions) -> Vec<(i32, f64)> {
    interventions.rounds().iter().map(|round| (round.start_month, round.coverage)).collect()
}

#[test]
fn any_edits_change_only_the_rounds_that_they_name() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut scenario = scenario(
        json!({ "strategies": [{ "mda": [{ "start_month": 5, "rounds": 6, "every_months": 7 }] }] }),
    );
    for _ in 0..2000 {
        let interventions = &mut scenario.strategies[0].interventions;
        let mut expected = coverages(interventions);
        if random.random() && !expected.is_empty() {
            let (place, coverage) =
                (random.random_range(0..expected.len()), [0.5, 0.8][random.random_range(0..2)]);
            expected[place].1 = coverage;
            interventions.change_round(expected[place].0, &|round| round.coverage = coverage);
            assert_eq!(coverages(interventions), expected);
        } else {
            let (year, count) = (random.random_range(0..6), random.random_range(0..=4));
            interventions.set_rounds_in_year(year, count, Mda::usual(0));
            let (inside, outside): (Vec<_>, Vec<_>) =
                coverages(interventions).into_iter().partition(|(month, _)| month / 12 == year);
            expected.retain(|(month, _)| month / 12 != year);
            assert_eq!((inside.len(), outside), (count as usize, expected));
        }
        assert_eq!(scenario.validate(), Ok(()));
    }
}

#[test]
fn undoing_an_edit_joins_the_run_again() {
    let original = scenario(json!({ "strategies": [{ "mda": [{}] }] })).strategies.remove(0).interventions;
    let mut edited = original.clone();
    edited.set_rounds_in_year(2, 0, Mda::usual(0));
    assert_eq!(edited.mda.len(), 2);
    edited.set_rounds_in_year(2, 1, Mda::usual(0));
    assert_eq!(edited, original);
}

#[test]
fn adding_history_keeps_the_strategies_dates_and_can_be_undone() {
    let original = scenario(
        json!({ "strategies": [{ "mda": [{}], "nets": [{ "start_month": 12, "coverage": 0.5 }] }] }),
    );
    let mut edited = original.clone();
    edited.set_history_years(4, Mda::usual(0));
    assert_eq!(
        (edited.start_year, edited.year_of(edited.end_month()), edited.history.rounds().len()),
        (2023, 2047, 4)
    );
    assert_eq!(edited.year_of(edited.strategies[0].interventions.nets[0].start_month), 2028);
    edited.history.set_rounds_in_year(3, 0, Mda::usual(0));
    assert_eq!((edited.present_month(), edited.validate()), (48, Ok(())));
    edited.history.nets = original.strategies[0].interventions.nets.clone();
    edited.set_history_years(0, Mda::usual(0));
    assert_eq!(edited, original);
}

#[test]
fn a_history_acts_as_the_same_rounds_in_a_strategy_would() {
    let (past, future) = (json!({ "rounds": 3, "drug": "IA" }), json!({ "start_month": 48, "rounds": 2 }));
    let nets = json!([{ "start_month": 12, "coverage": 0.4 }]);
    let shared = replicates(
        json!({ "replicates": 3, "history": { "mda": [past], "nets": nets }, "strategies": [{ "mda": [future] }, {}] }),
    );
    let own = replicates(json!({ "replicates": 3, "strategies": [{ "mda": [past, future], "nets": nets }] }));
    for (shared, own) in shared.iter().zip(&own) {
        assert_eq!(shared.runs[0], own.runs[0]);
        assert_eq!(
            shared.runs[1].value(4, Measure::MfPrevalence),
            own.runs[0].value(4, Measure::MfPrevalence)
        );
    }
}
