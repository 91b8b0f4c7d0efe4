//! "What would it take?"

use lf_core::job::JobRunner;
use lf_core::programme::{Measure, THRESHOLD, cost_breakdown};
use lf_core::search::{Map, Trial, search, with_fresh_replicates};
use lf_core::statistics::Chance;
use lf_core::{Cause, Scenario};
use serde_json::json;

use crate::support::{Kernel, scenario, whole_job};

fn map(scenario: &Scenario) -> Map {
    search(scenario, &scenario.strategies[0], &Kernel::Fast).unwrap()
}

#[test]
fn a_cell_agrees_with_running_its_plan_in_full() {
    let scenario = scenario(
        json!({ "replicates": 40, "goal": { "across": "nets" }, "strategies": [{ "mda": [{}], "stop_by_surveys": true }] }),
    );
    let map = map(&scenario);
    for cell in [0, 34, 41, 99].map(|index| &map.cells[index]) {
        let strategy = cell.strategy.clone().unwrap();
        let found =
            Kernel::Fast.execute(whole_job(&scenario.with_strategies(vec![strategy.clone()]))).unwrap();
        let met = found.iter().filter(|replicate| {
            (8..=20).all(|year| f64::from(replicate.runs[0].value(year, Measure::MfPrevalence)) < THRESHOLD)
        });
        let cost =
            cost_breakdown(&scenario, &strategy, found.iter().map(|replicate| &replicate.runs[0].diary))
                .total_cost();
        assert_eq!(cell.trial.unwrap().chance, Chance::of(met.count(), 40));
        assert!((cell.trial.unwrap().cost / cost - 1.0).abs() < 1e-9);
    }
}

#[test]
fn the_cheapest_plans_are_confirmed_on_fresh_replicates() {
    let scenario = scenario(json!({ "replicates": 50, "strategies": [{ "mda": [{}] }] }));
    assert_ne!(with_fresh_replicates(&scenario).seed, scenario.seed);
    let map = map(&scenario);
    let recommended: Vec<_> = map.recommended().into_iter().map(|index| &map.cells[index]).collect();
    assert_eq!((map.cells.len(), recommended.len()), (100, 3));
    assert!(recommended.iter().all(|cell| {
        cell.confirmation.is_some_and(|fresh| fresh.replicates == 100 && fresh.chance.estimate >= 0.9)
    }));
    for cheaper in
        map.cells.iter().filter(|cell| cell.trial.unwrap().cost < recommended[0].trial.unwrap().cost)
    {
        assert!(!map.meets_goal(cheaper.latest()));
    }
}

#[test]
fn a_lucky_cell_is_not_recommended() {
    let scenario = scenario(json!({}));
    let mut map = Map::new(&scenario, &scenario.strategies[0]).unwrap();
    let trial = |met, cost| Some(Trial { chance: Chance::of(met, 100), cost, replicates: 100 });
    (map.cells[5].trial, map.cells[7].trial, map.cells[9].trial) =
        (trial(95, 2.0), trial(91, 1.0), trial(89, 0.5));
    assert_eq!((map.next_to_confirm(), map.recommended()), (vec![7, 5], vec![]));
    (map.cells[5].confirmation, map.cells[7].confirmation) = (trial(93, 2.0), trial(84, 1.0));
    assert_eq!((map.next_to_confirm(), map.recommended()), (vec![], vec![5]));
    map.wanted_chance = 0.8;
    assert_eq!((map.next_to_confirm(), map.recommended()), (vec![9], vec![7, 5]));
}

#[test]
fn impossible_cells_are_left_out_and_a_hopeless_goal_finds_nothing() {
    let map = map(&scenario(
        json!({ "replicates": 10, "strategies": [{ "mda": [{}], "adherence": { "never_treated": 0.3 } }] }),
    ));
    assert!(map.cells.iter().all(|cell| cell.trial.is_some() == (cell.up <= 0.7)));
    assert!(map.recommended().is_empty());
}

#[test]
fn rounds_and_frequency_can_be_varied_together_either_way_round() {
    for (across, up) in [("rounds", "frequency"), ("frequency", "rounds")] {
        let scenario = scenario(json!({ "goal": { "across": across, "up": up } }));
        for cell in Map::new(&scenario, &scenario.strategies[0]).unwrap().cells {
            let mda = cell.strategy.unwrap().main_mda().unwrap();
            let (rounds, frequency) =
                if across == "rounds" { (cell.across, cell.up) } else { (cell.up, cell.across) };
            assert_eq!((f64::from(mda.rounds), f64::from(mda.every_months)), (rounds, 12.0 / frequency));
        }
    }
}

#[test]
fn a_goal_beyond_the_run_is_refused() {
    let scenario = scenario(json!({ "years": 5 }));
    assert_eq!(
        Map::new(&scenario, &scenario.strategies[0]).unwrap_err().cause,
        Cause::GoalOutsideRun { first: 2028, last: 2032 }
    );
}

#[test]
fn no_plan_has_more_coverage_than_can_be_reached() {
    for up in ["coverage", "nets"] {
        let goal = json!({ "up": up, "highest_coverage": 0.72 });
        let scenario = scenario(json!({ "goal": goal, "strategies": [{ "mda": [{ "coverage": 0.9 }] }] }));
        let cells = Map::new(&scenario, &scenario.strategies[0]).unwrap().cells;
        let coverages = cells.iter().map(|cell| cell.strategy.as_ref().unwrap().main_mda().unwrap().coverage);
        assert_eq!(coverages.fold(0.0, f64::max), 0.72);
    }
}
