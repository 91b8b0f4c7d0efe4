//! TRANSFIL's biological rates, as a scenario sets them.

use lf_core::programme::Measure;
use lf_core::scenario::Rates;
use lf_core::{Cause, Note, Scenario};
use serde_json::{Value, json};

use crate::support::{Estimate, MAX_Z, document, replicates, results};

fn with_rates(vector_host_ratio: f64, rates: Value) -> Value {
    json!({
        "replicates": 60, "years": 4,
        "setting": { "population": 300, "k": 0.2, "vector_host_ratio": vector_host_ratio, "rates": rates },
        "strategies": [{ "nets": [{ "coverage": 0.6 }] }],
    })
}

fn worms(document: Value) -> Estimate {
    Estimate::yearly(&replicates(document), 0, Measure::WormBurden, 4)
}

#[test]
fn halving_the_larvae_that_mature_is_the_same_as_halving_the_mosquitoes() {
    let halved =
        worms(with_rates(40.0, json!({ "larvae_maturing": Rates::default().larvae_maturing / 2.0 })));
    assert!(halved.z_above(worms(with_rates(20.0, json!({})))).abs() < MAX_Z);
    assert!(halved.z_above(worms(with_rates(40.0, json!({})))) < -MAX_Z);
}

#[test]
fn every_rate_changes_the_results() {
    let usual = worms(with_rates(20.0, json!({}))).mean;
    let mut rates = serde_json::to_value(Rates::default()).unwrap();
    rates["worm_death_rate"] = Rates::default().worm_death_rate_in(None).into();
    rates["full_exposure_years"] = Rates::default().full_exposure_years_in(None).into();
    assert_eq!(worms(with_rates(20.0, rates.clone())).mean, usual);
    for (name, value) in rates.as_object().unwrap() {
        let lower = if name == "full_exposure_years" { 7.0 } else { 0.8 * value.as_f64().unwrap() };
        assert_ne!(worms(with_rates(20.0, json!({ name: lower }))).mean, usual, "{name}");
    }
}

#[test]
fn the_results_say_that_rates_were_changed() {
    let is_noted = |rates| results(with_rates(20.0, rates)).notes.contains(&Note::RatesChanged);
    assert!(is_noted(json!({ "mf_death_rate": 0.08 })) && !is_noted(json!({})));
}

#[test]
fn rates_that_together_give_far_too_many_worms_are_refused() {
    let rates = json!({ "larvae_maturing": 5.0 * Rates::default().larvae_maturing, "bites_per_mosquito": 30, "larvae_entering_host": 1 });
    let problem = Scenario::from_value(&document(with_rates(20.0, rates))).unwrap_err();
    assert_eq!(problem, Cause::RatesGiveTooManyWorms { times: 20.0 }.at("setting.rates"));
}
