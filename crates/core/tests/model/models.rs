//! What all the models share: their baseline, their notes, and the parts of a scenario that a fit writes.

use lf_core::scenario::{Model, Named};
use lf_core::{Cause, Note, Results, Scenario, simulate};
use serde_json::{Value, json};

use crate::support::*;

fn refusal(value: Value) -> lf_core::Problem {
    Scenario::from_value(&document(value))
        .and_then(|scenario| simulate(&scenario, 12, &Kernel::Fast))
        .unwrap_err()
}

#[test]
fn every_model_is_brought_to_the_wanted_baseline() {
    let cases = [
        ("epifil", 0.02, 0.065),
        ("epifil", 0.13, 0.065),
        ("epifil", 0.6, 0.065),
        ("malaria-lf", 0.02, 0.065),
        ("malaria-lf", 0.6, 0.065),
        ("lymfasim", 0.04, 0.065),
        ("lymfasim", 0.13, 0.065),
        ("lymfasim", 0.13, 1.0),
        ("lymfasim", 0.3, 0.26),
    ];
    for (model, wanted, k) in cases {
        let found = results(
            json!({ "model": model, "years": 1, "replicates": 100, "setting": { "k": k, "blood_volume": 20, "baseline_mf_prevalence": wanted } }),
        );
        let spread = point(&found, "A", "mf_prevalence", 0).spread;
        // The search stops within 0.3 points or, where communities vary much, 1.5 standard errors.
        let allowed = if model == "lymfasim" {
            0.003_f64.max(1.5 * (spread.upper - spread.lower) / 32.9)
        } else {
            1e-4
        };
        assert!((found.baseline_mf_prevalence - wanted).abs() <= allowed, "{model}, {wanted}: {spread:?}");
    }
}

#[test]
fn a_vector_host_ratio_stands_for_its_baseline_in_transfil() {
    let of_lymfasim = scenario(json!({ "model": "lymfasim", "setting": { "vector_host_ratio": 9 } }));
    assert_eq!(of_lymfasim.setting, scenario(json!({ "setting": { "vector_host_ratio": 9 } })).setting);
    let baseline = |model: &str| {
        results(json!({ "model": model, "years": 1, "setting": { "vector": "anopheles", "vector_host_ratio": 9 } }))
            .baseline_mf_prevalence
    };
    assert!((baseline("epifil") - baseline("transfil")).abs() <= 1e-4);
}

#[test]
fn a_models_own_biting_overrules_the_setting() {
    let epifil = |bites: f64| json!({ "model": "epifil", "setting": { "baseline_mf_prevalence": 0.3 }, "epifil": { "monthly_biting_rate": bites } });
    let found = results(epifil(5760.0));
    assert!((found.baseline_mf_prevalence - 0.078).abs() < 0.001);
    assert!(found.notes.contains(&Note::EpifilInputs { bites: 5760.0, immunity: 0.62 }));
    let problem = refusal(epifil(2000.0));
    assert_eq!(
        (problem.field.as_str(), problem.cause),
        ("epifil.monthly_biting_rate", Cause::TooFewBites { model: "EPIFIL".into() })
    );
}

#[test]
fn nothing_that_a_model_cannot_express_is_dropped_silently() {
    let run = |model: Model| {
        results(json!({
            "model": model.name(), "replicates": 4, "years": 12,
            "setting": { "baseline_mf_prevalence": 0.15, "importation_rate": 0.0001, "migration": {}, "survey_min_age": 5, "vector": "anopheles" },
            "strategies": [
                { "name": "Plain", "mda": [{}] },
                {
                    "name": "Rich", "mda": [{ "rounds": 3, "coverage": 0.8 }], "nets": [{ "coverage": 0.5 }], "stop_by_surveys": true,
                    "adherence": { "scheme": "beta", "correlation": 0.4, "net_use_correlation": 0.3 },
                },
            ],
        }))
    };
    let omitted = |found: &Results| -> Vec<String> {
        let part = |note: &Note| match note {
            Note::NotExpressed { part, strategies, .. } => Some(format!("{part} {strategies}").trim().into()),
            _ => None,
        };
        found.notes.iter().filter_map(part).collect()
    };
    let [transfil, epifil, lymfasim, malaria] =
        [Model::Transfil, Model::Epifil, Model::Lymfasim, Model::MalariaLf].map(run);
    assert!(omitted(&transfil).is_empty());
    assert_eq!(
        omitted(&epifil),
        [
            "who-is-missed Rich",
            "stopping-surveys Rich",
            "nets-killing Rich",
            "anopheles",
            "importation",
            "visitors"
        ]
    );
    assert_eq!(
        omitted(&lymfasim),
        ["nets-with-treatment Rich", "nets-killing Rich", "importation", "rounding-down"]
    );
    assert_eq!(omitted(&malaria), ["rounds Plain; Rich", "importation", "visitors", "survey-ages"]);
    // What is left out is not charged for either.
    assert_eq!([&epifil, &malaria].map(|found| found.strategies[1].bill.rounds), [3.0, 0.0]);
    assert!(lymfasim.strategies[1].stopping.is_some() && epifil.strategies[1].stopping.is_none());
    assert!(epifil.trajectories.iter().all(|trajectory| trajectory.measure.name() != "antigen_prevalence"));
}

#[test]
fn a_model_without_luck_runs_once_and_gives_no_interval() {
    let found = results(json!({ "model": "epifil", "setting": { "baseline_mf_prevalence": 0.1 } }));
    let (summary, chance) = (&found.strategies[0], found.strategies[0].under_at_end);
    assert_eq!((summary.replicates, chance.lower, chance.upper), (1, 0.0, 0.0));
}

#[test]
fn earlier_years_are_a_history_that_is_not_shown() {
    let past = json!({ "mda": [{ "rounds": 3 }], "nets": [{ "start_month": 12, "coverage": 0.4 }] });
    for model in ["transfil", "epifil", "lymfasim"] {
        let run = |key: &str, past: Value, start: i32| {
            results(json!({
                "model": model, "replicates": 10, "years": 10 + start / 12, key: past, "lymfasim": { "monthly_biting_rate": 600 },
                "setting": { "migration": { "start_month": start + 24 } },
                "strategies": [{ "mda": [{ "start_month": start, "rounds": 2 }] }],
            }))
        };
        let mut earlier = past.clone();
        earlier["years"] = json!(3);
        let (shown, hidden) = (run("history", past.clone(), 36), run("earlier", earlier, 0));
        for month in [0, 12, 120] {
            assert_eq!(
                point(&hidden, "A", "mf_prevalence", month).spread,
                point(&shown, "A", "mf_prevalence", month + 36).spread
            );
        }
        assert_eq!(hidden.strategies[0].bill, shown.strategies[0].bill);
    }
    let problem = refusal(json!({ "earlier": { "years": 2, "mda": [{ "rounds": 3 }] } }));
    assert_eq!(problem.cause, Cause::BeyondEarlierYears { month: 24 });
}

#[test]
fn earlier_rounds_count_towards_stopping_but_bring_no_earlier_survey() {
    let found = replicates(json!({
        "replicates": 5, "earlier": { "years": 8, "mda": [{ "rounds": 6, "coverage": 0.9 }] },
        "strategies": [{ "mda": [{ "coverage": 0.9 }], "stop_by_surveys": true }],
    }));
    assert!(found.iter().all(|replicate| replicate.runs[0].diary.surveys[0].month == 6));
}

#[test]
fn replicates_take_fitted_pairs_in_turn() {
    let pairs = json!([{ "k": 0.05, "vector_host_ratio": 12 }, { "k": 0.3, "vector_host_ratio": 60 }]);
    let mixed = replicates(json!({ "replicates": 4, "years": 2, "setting": { "fitted": pairs } }));
    for (place, replicate) in mixed.iter().enumerate() {
        assert_eq!(
            *replicate,
            replicates(json!({ "replicates": 4, "years": 2, "setting": pairs[place % 2] }))[place]
        );
    }
    assert_eq!(
        refusal(json!({ "setting": { "fitted": pairs, "baseline_mf_prevalence": 0.1 } })).cause,
        Cause::FittedAndBaseline
    );
}

#[test]
fn a_setting_that_says_nothing_is_the_papers_own() {
    for (model, published) in [("epifil", 0.078), ("lymfasim", 0.245), ("malaria-lf", 0.2256)] {
        let scenario = scenario(json!({ "model": model, "years": 1, "replicates": 100 }));
        let found = simulate(&scenario, 12, &Kernel::Fast).unwrap();
        assert!((found.baseline_mf_prevalence - published).abs() < 0.01, "{model}");
        assert!(!found.notes.iter().any(|note| matches!(note, Note::NotExpressed { .. })));
        assert_eq!(Scenario::from_bytes(scenario.to_json().as_bytes()), Ok(scenario));
    }
}

#[test]
fn rounds_that_ended_before_month_0_are_judged_a_year_after_the_last() {
    let past = json!({ "mda": [{ "rounds": 5, "coverage": 0.7 }] });
    let mut earlier = past.clone();
    earlier["years"] = json!(10);
    let [mut shown, mut hidden] = [
        json!({ "history": past, "years": 25, "goal": { "within_years": 18 } }),
        json!({ "earlier": earlier, "years": 15 }),
    ]
    .map(|scenario| results(scenario).strategies.remove(0));
    assert!(shown.resurgence.estimate > 0.0);
    // The two count their months from different years.
    let [from_history, from_earlier] = [&mut shown, &mut hidden]
        .map(|summary| Vec::from_iter(summary.under_by_year.drain(..).map(|year| year.chance)));
    assert_eq!(from_history[5..], from_earlier);
    let [from_history, from_earlier] = [&mut shown, &mut hidden]
        .map(|summary| Vec::from_iter(summary.success_by_year.drain(..).map(|year| year.chance)));
    assert_eq!(from_history[5..], from_earlier);
    assert_eq!(json!(hidden), json!(shown));
}

#[test]
fn coverage_of_the_total_reaches_that_share_in_every_model() {
    const REPLICATES: u32 = 50;
    for model in ["transfil", "epifil", "lymfasim"] {
        for min_age in [5, 15] {
            let found = replicates(json!({
                "model": model, "replicates": REPLICATES, "years": 1,
                "strategies": [{ "mda": [{ "rounds": 1, "coverage": 0.5, "coverage_of": "total", "min_age": min_age }] }],
            }));
            let shares =
                found.iter().map(|replicate| f64::from(replicate.runs[0].diary.rounds[0].share_treated));
            let mean = shares.sum::<f64>() / found.len() as f64;
            let standard_error = (0.25 / f64::from(1000 * REPLICATES)).sqrt();
            assert!((mean - 0.5).abs() < MAX_Z * standard_error, "{model} from age {min_age}: {mean}");
        }
    }
}

#[test]
fn the_goal_search_says_what_its_model_leaves_out_and_invents_no_interval() {
    let scenario = scenario(json!({ "model": "malaria-lf", "strategies": [{ "mda": [{}] }] }));
    let map = lf_core::search::search(&scenario, &scenario.strategies[0], &Kernel::Fast).unwrap();
    assert!(matches!(&map.omissions(&scenario)[..], [Note::NotExpressed { part, .. }] if part == "rounds"));
    assert!(
        map.cells.iter().filter_map(|cell| cell.trial).all(|trial| trial.chance.lower == trial.chance.upper)
    );
}
