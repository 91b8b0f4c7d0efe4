//! The past belongs to the district, and the future to a strategy.

use lf_core::job::{self, Job};
use lf_core::programme::Stage;
use lf_core::{Cause, Results, Scenario};
use serde_json::{Value, json};

use crate::support::{MAX_Z, document, point, replicates, results, scenario, whole_job};

fn rounds(every_months: u32) -> Value {
    json!([{ "start_month": 72, "rounds": 60 / every_months, "every_months": every_months, "coverage": 0.7, "drug": "IA" }])
}

fn district(strategies: Value) -> Value {
    json!({
        "replicates": 40, "years": 14, "history_years": 6,
        "setting": {
            "biology": "field", "population": 500,
            "typical_villages": [{ "k": 0.3, "vector_host_ratio": 40, "never_treated": 0.25 }],
        },
        "history": { "mda": [{ "rounds": 6, "coverage": 0.8, "drug": "IA" }] },
        "strategies": strategies,
    })
}

fn assert_one_past(found: &Results) {
    for summary in &found.strategies {
        for month in (0..=72).step_by(12) {
            assert_eq!(
                point(found, &summary.name, "mf_prevalence", month),
                point(found, "A", "mf_prevalence", month)
            );
        }
    }
}

#[test]
fn who_a_strategy_misses_does_not_rewrite_a_history_that_has_its_own_adherence() {
    let mut document = json!({
        "replicates": 40, "setting": { "vector_host_ratio": 20 },
        "history": { "mda": [{ "rounds": 6, "coverage": 0.7 }] }, "history_years": 6,
        "strategies": [{ "mda": rounds(12), "adherence": { "never_treated": 0.25 } }, { "mda": rounds(12) }],
    });
    let stored = results(document.clone());
    document["history_adherence"] = json!({ "never_treated": 0.25 });
    let shared = results(document);
    assert_one_past(&shared);
    let at = |found: &Results, name, month| point(found, name, "mf_prevalence", month).spread.mean;
    assert!(at(&shared, "B", 132) < at(&shared, "A", 132));
    // A file without the field means what it always did.
    assert!(at(&stored, "B", 72) < at(&stored, "A", 72));
    assert_eq!(at(&stored, "A", 132), at(&shared, "A", 132));
}

#[test]
fn outreach_treats_its_share_of_the_never_treated_from_its_own_month() {
    let found = replicates(json!({
        "replicates": 1, "setting": { "population": 100_000 },
        "strategies": [{
            "mda": [{ "rounds": 3, "coverage": 0.6, "drug": "DA-2015" }], "adherence": { "never_treated": 0.2 },
            "outreach": { "start_month": 12, "share_reached": 0.5 },
        }],
    }));
    // The others attend three times in four, and so do the 10% who are found.
    for (round, expected) in found[0].runs[0].diary.rounds.iter().zip([0.6, 0.675, 0.675]) {
        let standard_error = (expected * (1.0 - expected) / 100_000_f64).sqrt();
        assert!((f64::from(round.share_treated) - expected).abs() < MAX_Z * standard_error, "{round:?}");
    }
}

#[test]
fn a_districts_strategies_share_its_past_and_differ_in_their_chances_of_passing() {
    let outreach = json!({ "start_month": 84, "share_reached": 0.5 });
    let found = results(district(json!([
        { "mda": rounds(12) }, { "mda": rounds(6) }, { "mda": rounds(12), "outreach": outreach },
        { "mda": rounds(12), "adherence": { "scheme": "systematic" } }, {},
    ])));
    assert_one_past(&found);
    let at = |name, month| point(&found, name, "mf_prevalence", month).spread.mean;
    assert_eq!(at("C", 84), at("A", 84));
    assert!(
        at("B", 132).max(at("C", 132)) < at("A", 132)
            && at("A", 132) < at("D", 132)
            && at("D", 132) < at("E", 132)
    );
    let passing = |strategy: usize| &found.strategies[strategy].passing;
    assert_eq!(
        passing(0).iter().map(|passing| passing.month).collect::<Vec<_>>(),
        (72..=168).step_by(12).collect::<Vec<_>>()
    );
    assert_eq!(passing(0)[0], passing(4)[0]);
    assert!(
        passing(2)[5].pre_tas.mean > passing(4)[5].pre_tas.mean
            && passing(2)[5].tas.mean > passing(4)[5].tas.mean
    );
    assert!(found.strategies[2].bill.treatments > found.strategies[0].bill.treatments);
}

#[test]
fn a_kept_district_gives_what_a_fresh_one_does_whatever_came_before() {
    let mut engine = job::engine(1 << 30);
    let mut document = district(json!([{ "mda": rounds(12), "stop_by_surveys": true }]));
    document["replicates"] = 3.into();
    for (coverage, history_years) in [(0.8, 6), (0.8, 6), (0.5, 6), (0.5, 0)] {
        (document["history"]["mda"][0]["coverage"], document["history_years"]) =
            (coverage.into(), history_years.into());
        let job: Job = whole_job(&scenario(document.clone()));
        assert_eq!(engine.answer(&job), job::engine(0).answer(&job));
    }
}

#[test]
fn rounds_that_are_owed_come_first_and_another_follows_the_pre_tas() {
    let mut document = district(json!([{ "mda": rounds(12), "stop_by_surveys": true }]));
    document["setting"]["typical_villages"][0] =
        json!({ "k": 0.05, "vector_host_ratio": 2, "never_treated": 0.01 });
    document["stopping_rules"] =
        json!({ "rounds_before_tas": 1, "pre_tas_test": "antigen", "tas_design": "by_population" });
    document["rounds_owed"] = 2.into();
    let found = replicates(document);
    assert!(found.iter().all(|replicate| replicate.runs[0].diary.surveys[0].month == 90));
    let diary = &found
        .iter()
        .find(|replicate| replicate.runs[0].diary.surveys.iter().all(|survey| survey.passed))
        .unwrap()
        .runs[0]
        .diary;
    let surveys: Vec<_> = diary.surveys.iter().map(|survey| (survey.month, survey.stage)).collect();
    assert_eq!(surveys, [(90, Stage::PreTas), (102, Stage::Tas1), (126, Stage::Tas2), (150, Stage::Tas3)]);
    assert_eq!(diary.rounds.last().unwrap().month, 96);
}

#[test]
fn a_districts_fields_are_saved_whole_and_its_villages_need_the_field_biology() {
    let mut stored = document(district(
        json!([{ "mda": rounds(12), "outreach": { "start_month": 84, "share_reached": 0.5 } }]),
    ));
    stored["district_name"] = "Morabe".into();
    stored["warnings"] =
        json!([{ "kind": "site-failed", "year": 2021, "count": 1 }, { "kind": "no-baseline" }]);
    (stored["history_adherence"], stored["rounds_owed"]) = (json!({ "never_treated": 0.1 }), 1.into());
    stored["stopping_rules"] = json!({ "pre_tas_test": "antigen", "pre_tas_antigen_threshold": 0.03, "rounds_before_tas": 1, "tas_design": "by_population" });
    let read = Scenario::from_value(&stored).unwrap();
    assert_eq!(Scenario::from_bytes(read.to_json().as_bytes()).unwrap(), read);
    assert_eq!((read.rules_in_force().tas_children, read.rules_in_force().tas_cut_off), (1540, 18));
    stored["setting"]["biology"] = "published".into();
    assert_eq!(Scenario::from_value(&stored).unwrap_err().cause, Cause::VillagesNeedFieldBiology);
}

#[test]
fn a_district_that_stops_now_is_judged_from_now_and_not_at_the_end() {
    // Nets bring infection under 1% only after many years.
    let nets = json!({ "nets": [{ "start_month": 72, "coverage": 1 }], "vector_reduction": [{ "start_month": 72, "reduction": 1 }] });
    let mut document = district(json!([nets]));
    document["years"] = json!(60);
    let summary = &results(document).strategies[0];
    let (now, at_end) = (summary.under_by_year[0], summary.under_by_year[54]);
    assert_eq!((now.month, Some(now.chance)), (72, summary.under_after_last_round));
    assert_eq!(at_end.chance, summary.under_at_end);
    assert!(at_end.chance.clearly_exceeds(now.chance) && summary.eliminated.estimate <= now.chance.estimate);
}
