//! Small scenarios that once gave a wrong result or a misleading message.

use lf_core::executor::Serial;
use lf_core::scenario::{Interventions, Mda};
use lf_core::{Cause, Results, Scenario, simulate};

fn run(fields: &str) -> Results {
    let json = format!(r#"{{ "version": 1, "replicates": 8, {fields} }}"#);
    simulate(&Scenario::from_bytes(json.as_bytes()).unwrap(), 12, &Serial).unwrap()
}

#[test]
fn no_simulated_survey_comes_before_the_plan_starts() {
    let results = run(
        r#""start_year": 2017, "years": 25, "setting": { "vector_host_ratio": 9 }, "history_years": 10,
        "history": { "mda": [{ "rounds": 5, "coverage": 0.85, "coverage_of": "total" }] },
        "strategies": [{ "mda": [{ "start_month": 120, "coverage": 0.8, "coverage_of": "total" }], "stop_by_surveys": true }]"#,
    );
    assert_eq!(results.strategies[0].stopping.as_ref().unwrap().earliest_year, Some(2027));
}

#[test]
fn a_coverage_is_checked_with_its_own_models_ages() {
    let results = run(
        r#""model": "lymfasim", "setting": { "population": 300 }, "strategies": [{ "stop_by_surveys": true,
        "mda": [{ "coverage": 0.65, "coverage_of": "total", "drug": "IA" }], "adherence": { "never_treated": 0.25 } }]"#,
    );
    assert_eq!(results.strategies[0].bill.surveys, 0.0);
    assert!(format!("{:?}", results.notes).contains("0.623"), "{:?}", results.notes);
}

#[test]
fn a_round_that_treats_nobody_is_not_counted() {
    let results = run(
        r#""setting": { "vector_host_ratio": 9 }, "strategies": [{ "mda": [{ "coverage": 0, "rounds": 5 }] }]"#,
    );
    assert_eq!(results.strategies[0].bill.rounds, 0.0);
}

#[test]
fn seven_rounds_are_spread_over_the_whole_year() {
    let mut programme = Interventions::default();
    programme.set_rounds_in_year(1, 7, Mda::default());
    let months: Vec<_> = programme.rounds().iter().map(|round| round.start_month).collect();
    assert_eq!(months, [12, 13, 15, 17, 18, 20, 22]);
}

#[test]
fn a_quoted_version_and_deep_nesting_are_called_what_they_are() {
    let cause = |json: &str| Scenario::from_bytes(json.as_bytes()).unwrap_err().cause;
    assert_eq!(cause(r#"{ "version": "1", "setting": {}, "strategies": [{}] }"#), Cause::VersionInQuotes);
    assert_eq!(cause(&("[".repeat(500) + &"]".repeat(500))), Cause::TooDeep { line: 1 });
}
