//! "What would it take?"

use lf_core::job::JobRunner;
use lf_core::programme::{Measure, THRESHOLD, cost_breakdown};
use lf_core::scenario::{Drug, Regimen};
use lf_core::search::{Map, Trial, search, with_fresh_replicates};
use lf_core::statistics::Chance;
use lf_core::{Cause, Scenario, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::json;

use crate::support::{Kernel, MAX_Z, scenario, whole_job};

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
    let scenario = scenario(json!({ "years": 5, "goal": { "within_years": 9 } }));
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

#[test]
fn a_recommended_plan_keeps_its_promise_away_from_the_defaults() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut promises = 0;
    for _ in 0..8 {
        let past = random.random_range(0..4);
        let start = 12 * past;
        let scenario = scenario(json!({
            "replicates": 30, "seed": random.random_range(1..1000), "years": past + 16,
            "co_endemic": (["neither", "onchocerciasis"].choose(&mut random)),
            "setting": { "biology": "field", "k": 0.2, "population": 500, "vector_host_ratio": random.random_range(24..34) },
            "history": { "mda": [{ "rounds": past, "drug": "IA" }] }, "history_years": past,
            "conditions": { "adherence": { "scheme": "beta", "correlation": random.random_range(0.0..0.4) }, "stop_by_surveys": random.random_bool(0.3) },
            "goal": {
                "within_years": past + random.random_range(7..13), "chance": random.random_range(0.6..0.9),
                "across": (["rounds", "nets", "frequency"].choose(&mut random)), "highest_coverage": 0.85,
            },
            "strategies": [{ "mda": [{ "start_month": start, "rounds": 2, "coverage": 0.5 }, { "start_month": start + 24, "rounds": 6 }] }],
        }));
        let map = map(&scenario);
        for cell in map.recommended().into_iter().map(|index| &map.cells[index]) {
            let mut with_plan = scenario.clone();
            with_plan.strategies.extend(cell.strategy.clone());
            with_plan.strategies[1].name = "Plan".into();
            // It goes through a file, as it does on its way to a worker.
            let with_plan = Scenario::from_bytes(with_plan.to_json().as_bytes()).unwrap();
            let compared = &simulate(&with_plan, 12, &Kernel::Fast).unwrap().strategies[1];
            let (shown, promised) = (compared.success.estimate, cell.confirmation.unwrap().chance.estimate);
            assert!(compared.excluded.is_none() && shown >= scenario.goal.chance, "{}", with_plan.to_json());
            assert_eq!(compared.success, cell.trial.unwrap().chance);
            let pooled = (30.0 * shown + 60.0 * promised) / 90.0;
            let standard_error = (pooled * (1.0 - pooled) * (1.0 / 30.0 + 1.0 / 60.0)).sqrt();
            assert!((shown - promised).abs() <= MAX_Z * standard_error, "{shown}, promised {promised}");
            promises += 1;
        }
    }
    assert!(promises >= 12, "only {promises} plans were recommended");
}

#[test]
fn a_level_holds_for_the_whole_of_a_plan_and_every_number_of_rounds_is_tried() {
    let edited = json!([{ "mda": [{ "rounds": 3 }, { "start_month": 36, "rounds": 1, "coverage": 0.4 }, { "start_month": 48, "rounds": 1 }] }]);
    for up in ["coverage", "frequency"] {
        let scenario = scenario(json!({ "goal": { "within_years": 13, "up": up }, "strategies": edited }));
        let map = Map::new(&scenario, &scenario.strategies[0]).unwrap();
        assert!(
            map.columns >= 13
                && (1..).zip(&map.cells[..map.columns]).all(|(count, cell)| cell.across == f64::from(count))
        );
        for cell in map.cells {
            let rounds = cell.strategy.unwrap().interventions.rounds();
            assert_eq!(rounds.len() as f64, cell.across);
            assert!(match up {
                "coverage" => rounds.iter().all(|round| round.coverage == cell.up),
                _ => rounds
                    .windows(2)
                    .all(|pair| f64::from(pair[1].start_month - pair[0].start_month) == 12.0 / cell.up),
            });
        }
    }
}

#[test]
fn only_plans_that_are_safe_and_give_the_rounds_owed_are_tried() {
    let scenario = scenario(
        json!({ "co_endemic": "onchocerciasis", "rounds_owed": 2, "strategies": [{ "mda": [{ "drug": "IDA" }] }] }),
    );
    let map = Map::new(&scenario, &scenario.strategies[0]).unwrap();
    assert_eq!(map.safe_drug, Some("IA"));
    for cell in map.cells {
        let drug = cell.strategy.map(|plan| plan.main_mda().unwrap().drug);
        assert_eq!(drug, (cell.across >= 2.0).then_some(Drug::Named(Regimen::Ia)));
    }
}
