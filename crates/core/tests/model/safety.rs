//! An unsafe drug is warned of, and never named the best.

use lf_core::results::Finding;
use lf_core::scenario::{CoEndemic, Drug, Lever, Named, Regimen, Strategy};
use lf_core::{Note, Scenario};
use serde_json::{Value, json};

use crate::support::{results, scenario};

fn after(drug: &str) -> Value {
    let rounds = |drug: &str, rounds: u32| json!({ "name": drug, "mda": [{ "start_month": 24, "rounds": rounds, "coverage": 0.8, "drug": drug }] });
    json!({
        "replicates": 60,
        "history": { "mda": [{ "rounds": 2, "drug": drug }] },
        "strategies": [rounds("IDA", 3), rounds("ALB", 1), rounds("IA", 3)],
    })
}

fn unsafe_strategies(scenario: &Scenario) -> Vec<String> {
    let name = |note| if let Note::UnsafeDrug { strategy, .. } = note { Some(strategy) } else { None };
    scenario.warning_notes().into_iter().filter_map(name).collect()
}

#[test]
fn the_historys_drug_says_what_is_unsafe_unless_the_file_does() {
    assert_eq!(unsafe_strategies(&scenario(after("DA"))), [""; 0]);
    assert_eq!(unsafe_strategies(&scenario(after("IA"))), ["IDA"]);
    assert_eq!(unsafe_strategies(&scenario(after("ALB"))), ["IDA", "IA"]);
    let mut corrected = after("IA");
    corrected["co_endemic"] = "neither".into();
    let corrected = Scenario::from_bytes(scenario(corrected).to_json().as_bytes()).unwrap();
    assert_eq!((corrected.co_endemic, unsafe_strategies(&corrected).len()), (Some(CoEndemic::Neither), 0));
}

#[test]
fn each_regimen_is_safe_where_it_is_used() {
    for &regimen in Regimen::ALL {
        assert!(CoEndemic::implied_by(regimen).allows(Drug::Named(regimen)));
    }
}

#[test]
fn the_finding_passes_over_an_unsafe_drug() {
    let found = results(after("IA"));
    assert!(found.strategies[0].success.estimate > found.strategies[2].success.estimate);
    assert_eq!(found.finding, Finding::NoneSucceeds { lowest: 2 });
    let mut longer = after("IA");
    longer["strategies"][2]["mda"][0]["rounds"] = 6.into();
    let finding = results(longer).finding;
    assert!(matches!(finding, Finding::Best { best: 2, next: 1, .. }), "{finding:?}");
    assert!(found.notes[0].is_serious());
}

#[test]
fn rounds_that_a_slider_or_the_goal_search_adds_have_a_safe_drug() {
    for drug in ["DA", "IA", "ALB"] {
        let (scenario, mut strategy) = (scenario(after(drug)), Strategy::named("New"));
        strategy.set_lever(Lever::Coverage, 0.7, scenario.state_after_history());
        assert!(scenario.is_safe(&strategy) && strategy.main_mda().is_some());
    }
}

#[test]
fn rounds_that_only_the_surveys_call_for_must_be_safe_too() {
    let strategy = json!({ "name": "Open", "mda": [{ "rounds": 0, "drug": "DA" }], "stop_by_surveys": true });
    assert_eq!(
        unsafe_strategies(&scenario(json!({ "co_endemic": "loiasis", "strategies": [strategy] }))),
        ["Open"]
    );
}
