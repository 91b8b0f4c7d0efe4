//! LYMFASIM through the shared programme code.

use lf_core::executor::Serial;
use lf_core::job::{self, Replicate};
use lf_core::programme::{AGE_BANDS, Measure, Moment, Run};
use lf_core::{Cause, Scenario, parameter, simulate};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use serde_json::{Value, json};

use crate::support::{
    Estimate, Kernel, MAX_Z, any_value, assert_sound, document, point, replicates, results, scenario,
    whole_job,
};

/// The paper's setting, with whatever `value` does not say.
fn madagascar(mut value: Value) -> Value {
    value["model"] = json!("lymfasim");
    value
}

fn mf(found: &[Replicate], strategy: usize, year: usize) -> Estimate {
    Estimate::yearly(found, strategy, Measure::MfPrevalence, year)
}

fn share_treated(found: &[Replicate], strategy: usize) -> Estimate {
    Estimate::of(found.iter().map(|replicate| replicate.runs[strategy].diary.rounds[0].share_treated.into()))
}

/// In January, as found by a round that misses no one who is old enough.
pub fn share_aged_five_or_more(population: u32) -> f64 {
    let found = replicates(madagascar(json!({
        "replicates": 100, "years": 1, "setting": { "population": population },
        "strategies": [{ "mda": [{ "rounds": 1, "coverage": 1, "min_age": 5 }] }],
    })));
    share_treated(&found, 0).mean
}

#[test]
fn the_papers_campaign_as_a_scenario_gives_the_prototypes_prevalences() {
    let drug = json!({ "mf_killed": 0.95, "worms_killed": 0.5, "suppression_months": 6 });
    let mda = [(0, 3), (48, 4), (108, 3)].map(|(start, rounds)| {
        json!({ "start_month": start, "rounds": rounds, "coverage": 0.75, "min_age": 2, "drug": drug })
    });
    let adherence = json!({ "adult_compliance": 0.7, "child_compliance": 0.9 });
    let found = results(madagascar(json!({
        "replicates": 200, "years": 25, "strategies": [{ "mda": mda, "adherence": adherence }],
    })));
    assert!((found.baseline_mf_prevalence - 0.245).abs() < 0.01, "{}", found.baseline_mf_prevalence);
    let after = point(&found, "A", "mf_prevalence", 144).spread.mean;
    assert!((after - 0.0087).abs() < 0.001, "{after}");
}

#[test]
fn results_do_not_depend_on_the_split_the_cache_or_transfils_inputs() {
    let of = |ratio: u32| {
        whole_job(&scenario(madagascar(json!({
            "replicates": 12, "years": 8, "setting": { "population": 300, "vector_host_ratio": ratio },
            "lymfasim": { "monthly_biting_rate": 550 },
            "strategies": [{ "mda": [{}] }, { "mda": [{}] }],
        }))))
    };
    let mut engine = job::engine(usize::MAX);
    let found = engine.answer(&of(9)).unwrap();
    assert_eq!(found, engine.answer(&of(9)).unwrap());
    assert_eq!(found, job::JobRunner::execute(&Kernel::Fast, of(50)).unwrap());
    assert!(found.iter().all(|replicate| replicate.runs[0] == replicate.runs[1]));
    assert_ne!(found[0], found[1]);
}

#[test]
fn treatment_leaves_births_and_deaths_alone() {
    let strategies = json!([{}, { "mda": [{}], "adherence": { "scheme": "systematic" } }]);
    for replicate in replicates(madagascar(json!({ "replicates": 3, "strategies": strategies }))) {
        let people = |strategy: usize| -> Vec<f32> {
            (0..AGE_BANDS.len()).map(|band| replicate.runs[strategy].age_band(Moment::End, band)[0]).collect()
        };
        assert_eq!(people(0), people(1));
        assert!((940.0..=1000.0).contains(&people(0).iter().sum::<f32>()), "{:?}", people(0));
    }
}

#[test]
fn infection_that_does_not_persist_is_refused_and_a_fragile_one_is_replaced() {
    let at = |biting_rate: u32| {
        madagascar(json!({
            "replicates": 20, "years": 1, "setting": { "population": 300 },
            "lymfasim": { "monthly_biting_rate": biting_rate },
        }))
    };
    for biting_rate in [0, 200] {
        let problem = simulate(&scenario(at(biting_rate)), 12, &Serial).unwrap_err();
        assert!(matches!(problem.cause, Cause::TooFewBites { .. }), "{problem:?}");
    }
    let fragile = replicates(at(480));
    assert!(fragile.iter().any(|replicate| replicate.baseline.replaced > 0));
    assert!(fragile.iter().all(|replicate| replicate.baseline.mf_prevalence >= 0.01));
}

#[test]
fn missing_the_most_bitten_does_harm_at_the_same_coverage() {
    // The smaller shape leaves most people tied at the least exposure.
    for k in [0.26, 0.01] {
        let strategies = [-0.9, 0.0, 0.9].map(|correlation| {
            let adherence = json!({ "scheme": "systematic", "bite_risk_correlation": correlation });
            json!({ "mda": [{ "coverage": 0.6, "min_age": 0 }], "adherence": adherence })
        });
        let found = replicates(madagascar(json!({
            "replicates": 40, "years": 5, "setting": { "k": k }, "strategies": strategies,
        })));
        for strategy in 0..3 {
            let treated = share_treated(&found, strategy);
            assert!((treated.mean - 0.6).abs() < MAX_Z * treated.standard_error, "k {k}: {treated:?}");
        }
        assert!(mf(&found, 1, 5).z_above(mf(&found, 0, 5)) > MAX_Z);
        assert!(mf(&found, 2, 5).z_above(mf(&found, 1, 5)) > MAX_Z);
    }
}

#[test]
fn sterile_worms_make_antigen_and_no_mf() {
    let drug = json!({ "mf_killed": 1, "worms_killed": 0, "survivors_sterilised": 1 });
    let found = replicates(madagascar(json!({
        "replicates": 5, "years": 3, "strategies": [{ "mda": [{ "rounds": 1, "coverage": 1, "drug": drug }] }],
    })));
    assert_eq!(mf(&found, 0, 3).mean, 0.0);
    assert!(Estimate::yearly(&found, 0, Measure::AntigenPrevalence, 3).mean > 0.2);
}

#[test]
fn visitors_alone_give_the_larvae_of_their_mf_density_from_their_first_month() {
    let cure = json!([{ "rounds": 1, "coverage": 1, "drug": { "mf_killed": 1, "worms_killed": 1 } }]);
    let larvae = |lymfasim: Value| {
        let migration = json!({ "start_month": 12, "visitors": 0.1, "mf_prevalence": 0.5, "mf_density": 10 });
        let found = replicates(madagascar(json!({
            "replicates": 2, "years": 2, "setting": { "migration": migration }, "lymfasim": lymfasim,
            "earlier": { "years": 2, "mda": cure },
            "strategies": [{ "vector_reduction": [{ "reduction": 1 }] }],
        })));
        [1, 2].map(|year| Estimate::yearly(&found, 0, Measure::InfectiveLarvae, year).mean)
    };
    let (by_density, stated) = (larvae(json!({})), larvae(json!({ "larvae_per_visitor": 10 })));
    assert_eq!([by_density[0], stated[0]], [0.0, 0.0]);
    assert!((by_density[1] / stated[1] - 0.02144).abs() < 1e-5, "{by_density:?}, {stated:?}");
}

#[test]
fn a_tas_passes_only_when_the_childrens_worms_are_gone() {
    // Both drugs clear the mf, but the second leaves the worms, and so the antigen.
    let strategies = [1, 0].map(|worms_killed| {
        let drug = json!({ "mf_killed": 1, "worms_killed": worms_killed, "suppression_months": 120 });
        json!({ "mda": [{ "coverage": 1, "drug": drug }], "stop_by_surveys": true })
    });
    let found = replicates(madagascar(json!({
        "replicates": 10, "years": 5, "lymfasim": { "monthly_biting_rate": 3000, "exposure_at_birth": 1 },
        "strategies": strategies,
    })));
    for replicate in found {
        let passed = |run: &Run| run.diary.surveys.iter().map(|survey| survey.passed).collect::<Vec<_>>();
        assert_eq!(replicate.runs.iter().map(passed).collect::<Vec<_>>(), [[true, true], [true, false]]);
    }
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn one_replicate_of_200_000_people_runs() {
    let found = results(madagascar(json!({
        "replicates": 1, "setting": { "population": 200_000 },
        "strategies": [{ "mda": [{ "rounds": 10, "coverage": 0.8 }] }],
    })));
    assert!((found.baseline_mf_prevalence - 0.245).abs() < 0.01, "{}", found.baseline_mf_prevalence);
    assert_eq!(found.strategies[0].eliminated.estimate, 1.0);
}

#[test]
fn extreme_scenarios_give_sound_results() {
    use parameter::*;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut simulated = 0;
    for _ in 0..150 {
        let mut any = |parameter| any_value(parameter, &mut random);
        let drug = json!({
            "mf_killed": any(&MF_KILLED), "worms_killed": any(&WORMS_KILLED),
            "survivors_sterilised": any(&SURVIVORS_STERILISED), "suppression_months": any(&SUPPRESSION_MONTHS),
        });
        let strategy = json!({
            "mda": [{
                "every_months": any(&EVERY_MONTHS), "coverage": any(&COVERAGE), "min_age": any(&MIN_AGE),
                "drug": drug,
            }],
            "nets": [{ "start_month": 30, "coverage": any(&NET_USE) }],
            "vector_reduction": [{ "start_month": 70, "reduction": any(&VECTOR_REDUCTION) }],
            "adherence": {
                "scheme": "probit", "correlation": any(&CORRELATION), "child_compliance": any(&CHILD_COMPLIANCE),
                "bite_risk_correlation": any(&BITE_RISK_CORRELATION),
                "net_use_correlation": any(&NET_USE_CORRELATION),
            },
            "stop_by_surveys": any(&COVERAGE) > 0.5,
        });
        let mut value = document(json!({
            "model": "lymfasim", "replicates": 1, "seed": any(&SEED) as u64, "years": any(&YEARS),
            "earlier": { "years": any(&EARLIER_YEARS) },
            "setting": {
                "population": POPULATION.min, "k": any(&K), "blood_volume": any(&BLOOD_VOLUME),
                "survey_min_age": any(&SURVEY_MIN_AGE),
                "migration": {
                    "visitors": any(&VISITORS), "mf_prevalence": any(&NEIGHBOUR_PREVALENCE),
                    "mf_density": any(&VISITOR_MF_DENSITY),
                },
            },
            "lymfasim": {
                "monthly_biting_rate": any(&LYMFASIM_BITING_RATE), "exposure_at_birth": any(&EXPOSURE_AT_BIRTH),
                "larvae_per_visitor": (any(&COVERAGE) > 0.5).then(|| any(&LARVAE_PER_VISITOR)),
            },
            "strategies": [strategy],
        }));
        value["lymfasim"].as_object_mut().unwrap().retain(|_, field| !field.is_null());
        let found = match simulate(&Scenario::from_value(&value).unwrap(), 5, &Serial) {
            Ok(found) => found,
            Err(problem) => {
                assert!(matches!(problem.cause, Cause::TooFewBites { .. }), "{problem:?}");
                continue;
            }
        };
        simulated += 1;
        assert_sound(&found, &value);
    }
    assert!(simulated > 50, "only {simulated} scenarios ran");
}
