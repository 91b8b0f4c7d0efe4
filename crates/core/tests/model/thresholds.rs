//! Every position of the page's sliders gives a result, and the sliders' marks say which.

use lf_core::endemic::Threshold;
use lf_core::results::calibrate;
use lf_core::search::search;
use lf_core::{Note, Results};
use serde_json::{Value, json};

use crate::support::{Kernel, results, scenario};

fn field(k: f64, intensity: &str, value: f64) -> Value {
    json!({
        "replicates": 10, "setting": { "biology": "field", "k": k, intensity: value, "blood_volume": 60 },
        "strategies": [{}, { "mda": [{}] }],
    })
}

fn dies_out(found: &Results) -> bool {
    found.notes.contains(&Note::DiesOut)
}

#[test]
fn too_few_mosquitoes_is_a_result_in_every_model_with_drugs() {
    for model in ["transfil", "epifil", "lymfasim"] {
        let mut file = field(0.6, "vector_host_ratio", 10.0);
        file["model"] = model.into();
        let found = results(file.clone());
        assert!(dies_out(&found) && found.baseline_mf_prevalence < 0.001, "{model}");
        assert!(found.strategies.iter().all(|summary| summary.success.estimate == 1.0), "{model}");
        (file["replicates"], file["goal"]) =
            (2.into(), json!({ "across": "frequency", "highest_coverage": 0.5 }));
        let scenario = scenario(file);
        let map = search(&scenario, &scenario.strategies[1], &Kernel::Fast).unwrap();
        assert!(map.dies_out && map.recommended().is_empty(), "{model}");
    }
}

#[test]
fn visitors_still_bring_infection_to_a_place_that_cannot_sustain_it() {
    let mut file = field(0.2, "vector_host_ratio", 10.0);
    file["setting"]["migration"] = json!({ "visitors": 0.3, "mf_prevalence": 0.5, "mf_density": 200 });
    let found = results(file);
    assert!(dies_out(&found) && found.strategies[0].success.estimate < 0.5);
}

#[test]
fn infection_dies_out_well_inside_a_sliders_mark_and_lasts_well_outside_it() {
    // The mark was measured at other values of k.
    for k in [0.035, 0.1, 0.35, 1.0] {
        let setting = scenario(field(k, "vector_host_ratio", 30.0)).setting;
        let ratio = Threshold::of(&setting).vector_host_ratio;
        // Just beyond the error that the manual gives for it.
        let [below, above] =
            [0.75, 1.25].map(|share| dies_out(&results(field(k, "vector_host_ratio", share * ratio))));
        assert!(below && !above, "k = {k}");
        let highest_k = Threshold::highest_k(&setting, ratio).unwrap();
        assert!((highest_k / k).ln().abs() < 0.1, "{highest_k}, not {k}");
    }
}

#[test]
fn k_gives_way_to_a_baseline_that_it_cannot_reach() {
    let mut file = field(0.02, "baseline_mf_prevalence", 0.12);
    file["replicates"] = 40.into();
    let found = results(file.clone());
    assert!(found.notes.iter().any(|note| matches!(note, Note::KRaised { asked: 0.02, k } if *k > 0.02)));
    // Communities differ by about a point, so the mean of 40 has a standard error under 0.2 points.
    assert!((found.baseline_mf_prevalence - 0.12).abs() < 0.008, "{}", found.baseline_mf_prevalence);
    // A transmission alone would not give this baseline.
    assert!(calibrate(&scenario(file), &Kernel::Fast).is_err());
}

#[test]
fn a_coverage_beyond_reach_treats_all_who_can_be_reached() {
    let strategy = |coverage: f64, adherence: Value| json!({ "mda": [{ "coverage": coverage }], "adherence": adherence });
    let never = json!({ "never_treated": 0.2 });
    let groups = json!({ "scheme": "four_groups", "alternating_share": 0.3 });
    let found = results(
        json!({ "replicates": 4, "strategies": [strategy(0.8, never.clone()), strategy(1.0, never), strategy(0.9, groups)] }),
    );
    assert_eq!(found.strategies[0].bill.treatments, found.strategies[1].bill.treatments);
    assert!(
        found
            .notes
            .iter()
            .any(|note| matches!(note, Note::CoverageBeyondReach { strategy, .. } if strategy == "B"))
    );
    assert!(
        found
            .notes
            .iter()
            .any(|note| matches!(note, Note::FewerAlternate { most, .. } if (most - 0.1).abs() < 1e-9))
    );
}
