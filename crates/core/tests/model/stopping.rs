//! Running until the surveys say stop.

use lf_core::job::{Job, Task};
use lf_core::programme::{Moment, Run, Stage, THRESHOLD};
use lf_core::{Cause, Month, Note, Scenario};
use serde_json::{Value, json};

use crate::support::{Kernel, document, replicates, results, scenario};

fn until_surveys(coverage: f64, drug: &str) -> Value {
    json!({ "mda": [{ "coverage": coverage, "coverage_of": "total", "drug": drug, "rounds": 1 }], "stop_by_surveys": true })
}

fn one_run(rules: Value, strategy: Value) -> Run {
    replicates(json!({ "replicates": 1, "stopping_rules": rules, "strategies": [strategy] }))
        .remove(0)
        .runs
        .remove(0)
}

fn round_months(run: &Run) -> Vec<Month> {
    run.diary.rounds.iter().map(|round| round.month).collect()
}

fn surveys(run: &Run) -> Vec<(Month, Stage, bool)> {
    run.diary.surveys.iter().map(|survey| (survey.month, survey.stage, survey.passed)).collect()
}

fn lenient() -> Value {
    json!({ "pre_tas_threshold": 0.2, "tas_cut_off": 500 })
}

#[test]
fn five_rounds_then_pre_tas_and_three_tas() {
    let run = one_run(lenient(), until_surveys(0.65, "DA"));
    assert_eq!(round_months(&run), [0, 12, 24, 36, 48]);
    assert_eq!(
        surveys(&run),
        [
            (54, Stage::PreTas, true),
            (54, Stage::Tas1, true),
            (78, Stage::Tas2, true),
            (102, Stage::Tas3, true)
        ]
    );
    assert_eq!((run.stop_month(), run.restarted()), (Some(54), false));
}

#[test]
fn two_rounds_of_ida_are_enough_and_carry_a_warning() {
    assert_eq!(round_months(&one_run(lenient(), until_surveys(0.8, "IDA"))), [0, 12]);
    let results = results(json!({ "replicates": 1, "strategies": [until_surveys(0.8, "IDA")] }));
    assert!(results.notes.iter().any(|note| matches!(note, Note::AntigenAfterIda { .. })));
}

#[test]
fn each_failure_brings_two_more_rounds() {
    let run =
        one_run(json!({ "pre_tas_threshold": 0.2, "test_specificity": 0.5 }), until_surveys(0.65, "DA"));
    assert_eq!(round_months(&run), (0..240).step_by(12).collect::<Vec<_>>());
    assert_eq!(
        surveys(&run)[..4],
        [
            (54, Stage::PreTas, true),
            (54, Stage::Tas1, false),
            (78, Stage::PreTas, true),
            (78, Stage::Tas1, false)
        ]
    );
    assert_eq!((run.stop_month(), run.under_after_last_round), (None, None));
}

#[test]
fn past_rounds_count_if_they_were_effective() {
    let history = json!({ "mda": [{ "rounds": 3, "coverage_of": "total" }, { "start_month": 36, "rounds": 1, "coverage": 0.5 }] });
    let strategy = json!({ "mda": [{ "start_month": 60, "coverage_of": "total" }], "stop_by_surveys": true });
    let found = replicates(
        json!({ "replicates": 1, "stopping_rules": lenient(), "history": history, "strategies": [strategy] }),
    );
    assert_eq!(round_months(&found[0].runs[0]), [0, 12, 24, 36, 60, 72]);
}

#[test]
fn rounds_that_never_count_are_never_assessed() {
    let results = results(json!({ "replicates": 3, "strategies": [until_surveys(0.6, "DA")] }));
    assert_eq!(
        (results.strategies[0].bill.rounds, results.strategies[0].stopping.as_ref().unwrap().median_year),
        (20.0, None)
    );
    assert!(matches!(results.notes[0], Note::NeverAssessed { .. }));
}

#[test]
fn lax_rules_stop_sooner_and_resurge_more() {
    let stopping = |rules: Value| {
        let scenario = json!({ "setting": { "vector_host_ratio": 16 }, "years": 25, "stopping_rules": rules, "strategies": [until_surveys(0.65, "DA")] });
        results(scenario).strategies.remove(0).stopping.unwrap()
    };
    let (lax, who) = (stopping(lenient()), stopping(json!({})));
    assert!(lax.median_year == Some(2031) && who.median_year > Some(2032), "{:?}", who.median_year);
    assert!(lax.stopped_then_resurged.clearly_exceeds(who.stopped_then_resurged));
    assert!(
        who.stopped_by_year.is_sorted_by_key(|chance| chance.estimate)
            && who.stopped_by_year[3].estimate == 0.0
    );
}

#[test]
fn a_tas_can_pass_over_an_adult_reservoir() {
    let mut strategy = until_surveys(0.9, "DA");
    strategy["adherence"] = json!({ "adult_compliance": 0.4 });
    let rules = json!({ "effective_coverage": 0.4, "pre_tas_threshold": 0.2 });
    let results = results(json!({ "replicates": 50, "stopping_rules": rules, "strategies": [strategy] }));
    let at_stop = |youngest: u32| {
        *results.strategies[0]
            .by_age
            .iter()
            .find(|band| (band.moment, band.youngest) == (Moment::Stop, youngest))
            .unwrap()
    };
    assert!(
        at_stop(6).antigen_prevalence < 0.02 && at_stop(25).mf_prevalence > THRESHOLD,
        "{:?}, {:?}",
        at_stop(6),
        at_stop(25)
    );
}

#[test]
fn impossible_combinations_are_refused() {
    let cause = |value: Value| Scenario::from_value(&document(value)).unwrap_err().cause;
    let strategy = |value: Value| cause(json!({ "strategies": [value] }));
    assert!(matches!(strategy(json!({ "stop_by_surveys": true })), Cause::NothingToStop { .. }));
    assert!(matches!(
        strategy(json!({ "stop_by_surveys": true, "mda": [{}, { "start_month": 30 }] })),
        Cause::RoundInsideOpenEnd { .. }
    ));
    assert!(matches!(
        cause(json!({ "history": { "mda": [{}] }, "strategies": [{ "nets": [{ "start_month": 48 }] }] })),
        Cause::StartsInsideHistory { .. }
    ));
    assert_eq!(cause(json!({ "years": 3, "history": { "mda": [{}] } })), Cause::HistoryFillsRun);
    assert_eq!(cause(json!({ "stopping_rules": { "tas_min_age": 9 } })), Cause::TasAgesReversed);
    assert_eq!(
        cause(json!({ "stopping_rules": { "tas_children": 50, "tas_cut_off": 50 } })),
        Cause::CutOffTooHigh
    );
    assert_eq!(cause(json!({ "goal": { "across": "coverage" } })), Cause::SameLeverTwice);
}

#[test]
fn no_survey_is_simulated_or_billed_before_the_plan_starts() {
    let document = json!({
        "replicates": 20, "start_year": 2017, "years": 25, "history_years": 10,
        "history": { "mda": [{ "rounds": 5, "coverage": 0.85, "coverage_of": "total" }] },
        "strategies": [{
            "mda": [{ "start_month": 120, "coverage": 0.8, "coverage_of": "total" }], "stop_by_surveys": true,
        }],
    });
    for replicate in replicates(document.clone()) {
        assert_eq!(replicate.runs[0].diary.surveys[0].month, 120);
    }
    assert_eq!(results(document).strategies[0].stopping.as_ref().unwrap().earliest_year, Some(2027));
}

#[test]
fn a_round_counts_by_the_share_that_the_models_own_ages_let_it_reach() {
    let results = results(json!({
        "model": "lymfasim", "replicates": 4,
        "strategies": [{
            "mda": [{ "coverage": 0.65, "coverage_of": "total", "drug": "IA" }],
            "adherence": { "never_treated": 0.25 }, "stop_by_surveys": true,
        }],
    }));
    let reached = results.notes.iter().find_map(|note| match note {
        Note::CoverageBeyondReach { treated, .. } => Some((100.0 * treated).round()),
        _ => None,
    });
    assert_eq!(reached, Some(62.0));
    assert!(results.notes.iter().any(|note| matches!(note, Note::NeverAssessed { .. })));
    assert_eq!(results.strategies[0].bill.surveys, 0.0);
}

#[test]
fn rounds_qualify_by_years_unless_the_rules_say_otherwise() {
    let first_survey = |every_months: u32, drug: &str, counts_every_round: bool| {
        let scenario = scenario(json!({
            "replicates": 1, "setting": { "vector_host_ratio": 20 }, "stopping_rules": { "counts_every_round": counts_every_round },
            "strategies": [{ "stop_by_surveys": true, "mda": [{ "every_months": every_months, "coverage": 0.9, "drug": drug }] }],
        }));
        let transmission = lf_core::results::calibrate(&scenario, &Kernel::Fast).unwrap();
        let job = Job::for_all_replicates(scenario, transmission, Task::Runs { every_months: 12 });
        lf_core::job::engine(0).answer(&job).unwrap()[0].runs[0]
            .diary
            .surveys
            .first()
            .map(|survey| survey.month)
    };
    // The survey comes six months after the round that completes the fifth year.
    assert_eq!([12, 8, 6].map(|months| first_survey(months, "DA", false)), [Some(54); 3]);
    assert_eq!([12, 6].map(|months| first_survey(months, "ALB", false)), [None, Some(60)]);
    assert_eq!(first_survey(6, "DA", true), Some(30));
}
