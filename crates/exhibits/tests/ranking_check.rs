//! Other models' order of the strategies, against the scenario's own.

use lf_core::executor::Serial;
use lf_core::{Scenario, simulate};
use lf_exhibits::{Alternative, RankingCheck};
use lf_wording::Catalogue;

const DRUGS: &str = r#"{ "name": "Drugs", "mda": [{ "coverage": 0.9 }] }"#;

fn scenario(model: &str, strategies: &str) -> Scenario {
    let json = format!(
        r#"{{ "version": 1, "model": "{model}", "replicates": 40, "setting": {{}}, "strategies": [{strategies}] }}"#
    );
    Scenario::from_bytes(json.as_bytes()).unwrap()
}

/// Against EPIFIL alone, which is quick.
fn check(other_strategy: &str) -> RankingCheck {
    let (scenario, words) =
        (scenario("transfil", &format!("{DRUGS}, {other_strategy}")), Catalogue::english());
    let own = simulate(&scenario, 12, &Serial).unwrap();
    let epifil =
        Alternative::all_for(&scenario)[1].run(&scenario, own.baseline_mf_prevalence, &Serial, &words);
    RankingCheck::of(&scenario, &own.strategies, &[epifil], &words)
}

#[test]
fn a_reversal_of_the_best_is_said_at_once_and_agreement_waits_for_every_model() {
    let reversed = check(
        r#"{ "name": "Nets", "mda": [{ "rounds": 2, "coverage": 0.6 }], "nets": [{ "coverage": 0.8 }] }"#,
    );
    assert!(reversed.is_serious && reversed.verdict.contains("EPIFIL"), "{reversed:?}");
    assert_eq!(reversed.details[0], "EPIFIL: It prefers “Nets” to “Drugs”.");
    let same = check(r#"{ "name": "None" }"#);
    assert!(!same.differs && !same.is_complete && same.details[0].contains("agrees"), "{same:?}");
}

#[test]
fn only_an_order_of_drug_strategies_is_checked() {
    let count = |model, strategies| Alternative::all_for(&scenario(model, strategies)).len();
    assert_eq!(
        [
            count("transfil", "{}, {}"),
            count("epifil", "{}, {}"),
            count("transfil", "{}"),
            count("malaria-lf", "{}, {}")
        ],
        [3, 3, 0, 0]
    );
}
