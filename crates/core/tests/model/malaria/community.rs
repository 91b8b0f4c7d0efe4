//! The model through scenarios.

use lf_core::executor::Serial;
use lf_core::malaria::{Control, DAYS_PER_YEAR, Disease, Parameters, Simulation};
use lf_core::{Cause, Problem, Results, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::support::{point, scenario};

fn run(mut value: Value) -> Result<Results, Problem> {
    (value["model"], value["replicates"]) = (json!("malaria-lf"), json!(1));
    simulate(&scenario(value), 1, &Serial)
}

#[test]
fn a_scenario_follows_the_equations() {
    let results = run(json!({
        "malaria": { "mosquitoes_per_person": 160 },
        "strategies": [{
            "nets": [{ "coverage": 0.8 }, { "start_month": 120, "coverage": 0 }],
            "vector_reduction": [{ "start_month": 60, "reduction": 0.5 }],
        }],
    }))
    .unwrap();
    let mut expected = Simulation::at_equilibrium(Parameters::default().with_density(160.0));
    for (month, control) in
        [(60, Control::nets(0.8)), (120, Control::new(0.8, 0.5)), (180, Control::new(0.0, 0.5))]
    {
        expected = expected.under(control).after(5.0 * DAYS_PER_YEAR);
        let larvae = expected.state.infectious_share(Disease::Lf)
            * expected.parameters().larvae_per_infectious_mosquito;
        for (measure, value) in [
            ("mf_prevalence", expected.prevalence(Disease::Lf)),
            ("malaria_prevalence", expected.prevalence(Disease::Malaria)),
            ("worm_burden", expected.state.worms),
            ("infective_larvae", larvae),
        ] {
            let found = point(&results, "A", measure, month).spread.mean;
            assert!((found / value - 1.0).abs() < 1e-4, "{measure} at month {month}: {found} for {value}");
        }
    }
}

#[test]
fn more_blood_finds_more_carriers_of_the_same_worms() {
    let [usual, more] = [20, 60].map(|volume| {
        run(json!({ "malaria": { "mosquitoes_per_person": 80 }, "setting": { "blood_volume": volume } }))
            .unwrap()
    });
    let odds = |results: &Results| results.baseline_mf_prevalence / (1.0 - results.baseline_mf_prevalence);
    assert!((usual.baseline_mf_prevalence - 0.2256).abs() < 1e-4);
    assert!((odds(&more) / odds(&usual) - 3.0).abs() < 1e-9);
    assert_eq!(point(&more, "A", "worm_burden", 240), point(&usual, "A", "worm_burden", 240));
}

#[test]
fn lf_does_not_persist_with_too_few_mosquitoes() {
    for (density, seasonality) in
        [(0.0, 0.0), (0.0, 0.5), (5e-324, 0.5), (1e-120, 0.5), (67.0, 0.0), (10.0, 0.5)]
    {
        let malaria = json!({ "mosquitoes_per_person": density, "seasonality": seasonality });
        assert!(matches!(run(json!({ "malaria": malaria })).unwrap_err().cause, Cause::TooFewBites { .. }));
    }
}

#[test]
fn seasons_move_malaria_within_a_year_but_not_between_years() {
    let results = run(json!({ "malaria": { "mosquitoes_per_person": 80, "seasonality": 0.2 } })).unwrap();
    let malaria = |month| point(&results, "A", "malaria_prevalence", month).spread.mean;
    assert!((1..12).any(|month| (malaria(month) - malaria(0)).abs() > 0.005));
    assert!((malaria(240) - malaria(0)).abs() < 1e-4);
}

#[test]
fn seasonal_mosquitoes_return_after_total_larval_control() {
    let results = run(json!({
        "malaria": { "mosquitoes_per_person": 80, "seasonality": 0.2 },
        "strategies": [{ "vector_reduction": [{ "reduction": 1 }, { "start_month": 180, "reduction": 0 }] }],
    }))
    .unwrap();
    let larvae = |month| point(&results, "A", "infective_larvae", month).spread.mean;
    assert!(larvae(180) == 0.0 && larvae(192) > 1e-3);
}

#[test]
fn every_measure_stays_in_range_at_the_extremes() {
    let mut stream = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut pick =
        |low: f64, high: f64| [low, high, stream.random_range(low..high)][stream.random_range(0..3)];
    for _ in 0..60 {
        let mut changes =
            |key: &str| [0, 7, 100, 101].map(|month| json!({ "start_month": month, key: pick(0.0, 1.0) }));
        let strategy = json!({ "nets": changes("coverage"), "vector_reduction": changes("reduction"), "mda": [{ "coverage": 1 }] });
        let value = json!({
            "years": pick(10.0, 30.0).round(),
            "setting": { "blood_volume": pick(1.0, 1000.0), "survey_min_age": pick(0.0, 60.0).round() },
            "malaria": { "mosquitoes_per_person": pick(68.0, 10_000.0), "seasonality": pick(0.0, 0.5) },
            "strategies": [strategy],
        });
        for trajectory in run(value.clone()).unwrap().trajectories {
            let most = if trajectory.measure.is_share() { 1.0 } else { 1e4 };
            assert!(
                trajectory.points.iter().all(|point| (0.0..most).contains(&point.spread.mean)),
                "{value}"
            );
        }
    }
}
