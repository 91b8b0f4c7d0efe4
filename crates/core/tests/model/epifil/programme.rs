//! EPIFIL as a scenario's model.

use lf_core::epifil::{Parameters, Simulation};
use lf_core::executor::Serial;
use lf_core::programme::{AGE_BANDS, Measure, Moment, Run};
use lf_core::scenario::{Model, Named};
use lf_core::{Ages, Cause, parameter, simulate};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use serde_json::{Value, json};

use super::{assert_near, baseline};
use crate::support::{assert_sound, point, replicates, results, scenario, value_within};

fn with_epifil(mut value: Value) -> Value {
    (value["model"], value["replicates"]) = (json!("epifil"), json!(1));
    value
}

fn runs(strategies: Value) -> Vec<Run> {
    replicates(with_epifil(json!({ "years": 10, "strategies": strategies }))).remove(0).runs
}

#[track_caller]
fn assert_alike(one: &Run, other: &Run, tolerance: f64) {
    for (year, &measure) in
        (0..=10).flat_map(|year| Model::Epifil.measures().iter().map(move |measure| (year, measure)))
    {
        assert_near(one.value(year, measure).into(), other.value(year, measure).into(), tolerance);
    }
}

#[test]
fn scenarios_give_the_papers_four_simulations() {
    for &simulation in Simulation::ALL {
        let mut strategy = match simulation.drug() {
            Some(drug) => json!({ "mda": [{ "rounds": 5, "coverage": 0.8, "drug": drug }] }),
            None => {
                json!({ "vector_reduction": [{ "reduction": 0.94 }, { "start_month": 60, "reduction": 0.7 }] })
            }
        };
        strategy["name"] = json!("paper");
        let found = results(with_epifil(json!({ "years": 10, "strategies": [strategy] })));
        for (month, expected) in (0..).zip(simulation.run(&baseline(), 0.8)).step_by(12) {
            let ours = |measure| point(&found, "paper", measure, month).spread.mean;
            assert_near(ours("mf_density"), expected.mf_density(Ages::ALL), 1e-6);
            assert_near(ours("infective_larvae"), expected.larvae(), 1e-6);
            assert_near(ours("mf_prevalence"), expected.mf_prevalence(Ages::ALL, 20.0), 1e-4);
        }
    }
}

#[test]
fn the_baseline_honours_blood_volume_and_surveyed_ages() {
    let found = results(with_epifil(json!({ "setting": { "blood_volume": 60, "survey_min_age": 5 } })));
    assert_near(found.baseline_mf_prevalence, baseline().mf_prevalence(Ages::at_least(5), 60.0), 1e-4);
    assert!(found.baseline_mf_prevalence > 1.2 * baseline().mf_prevalence(Ages::at_least(5), 20.0));

    let run = &runs(json!([{}]))[0];
    let total = |column: usize| -> f64 {
        (0..AGE_BANDS.len()).map(|band| f64::from(run.age_band(Moment::Baseline, band)[column])).sum()
    };
    assert_near(total(0), parameter::POPULATION.default, 1e-6);
    assert_near(total(1) / total(0), run.value(0, Measure::MfPrevalence).into(), 1e-6);
    assert_eq!(total(2), 0.0);
    assert_eq!(baseline().mf_density(Ages::at_least(71)), 0.0);
}

#[test]
fn infection_persists_only_above_the_threshold() {
    let threshold = Parameters::default().threshold_biting_rate();
    let at = |rate: f64| {
        simulate(&scenario(with_epifil(json!({ "epifil": { "monthly_biting_rate": rate } }))), 12, &Serial)
    };
    assert!(at(1.01 * threshold).unwrap().baseline_mf_prevalence > 0.0);
    for rate in [0.0, 0.99 * threshold] {
        assert!(matches!(at(rate).unwrap_err().cause, Cause::TooFewBites { .. }));
    }
}

#[test]
fn nets_only_cut_biting_and_sterile_worms_count_as_dead() {
    let drug = |killed: f64, sterilised: f64| json!({ "mda": [{ "drug": { "worms_killed": killed, "survivors_sterilised": sterilised } }] });
    let found = runs(json!([
        { "nets": [{ "coverage": 0.5 }], "vector_reduction": [{ "reduction": 0.2 }] },
        { "vector_reduction": [{ "reduction": 1.0 - 0.8 * (1.0 - 0.5 * 0.97) }] },
        drug(0.5, 0.5),
        drug(0.75, 0.0),
    ]));
    assert_alike(&found[0], &found[1], 1e-6);
    assert_alike(&found[2], &found[3], 1e-6);
}

#[test]
fn every_pattern_of_attendance_acts_through_its_mean() {
    let with =
        |adherence: Value| runs(json!([{ "mda": [{ "drug": "IA" }], "adherence": adherence }])).remove(0);
    let random = with(json!({}));
    for adherence in [
        json!({ "scheme": "systematic" }),
        json!({ "scheme": "beta", "correlation": 0.4 }),
        json!({ "scheme": "four_groups", "alternating_share": 0.1 }),
        json!({ "never_treated": 0.2 }),
    ] {
        assert_alike(&with(adherence), &random, 0.005);
    }
}

#[test]
fn minimum_age_and_compliance_decide_who_is_treated() {
    let cure = json!({ "mf_killed": 1, "worms_killed": 1 });
    let strategies = json!([
        { "mda": [{ "rounds": 1, "coverage": 1, "drug": cure, "min_age": 15 }] },
        { "mda": [{ "rounds": 1, "coverage": 1, "drug": cure }], "adherence": { "child_compliance": 0 } },
    ]);
    let found = replicates(with_epifil(json!({ "years": 1, "strategies": strategies }))).remove(0).runs;
    let adults =
        ((-0.0304_f64 * 15.0).exp() - (-0.0304_f64 * 70.0).exp()) / (1.0 - (-0.0304_f64 * 70.0).exp());
    for run in found {
        assert_near(run.diary.rounds[0].share_treated.into(), adults, 0.001);
        let left = |band| run.age_band(Moment::End, band)[1] / run.age_band(Moment::Baseline, band)[1];
        assert!(left(2) > 0.85 && left(4) < 0.05, "{} {}", left(2), left(4));
    }
}

#[test]
fn overlapping_suppressions_multiply_and_then_lapse() {
    let mut pause = Simulation::Dec.drug().unwrap();
    (pause.mf_killed, pause.worms_killed) = (0.0, 0.0);
    let (mut twice, mut once) = (baseline(), baseline());
    (0..2).for_each(|_| twice.treat(&pause, 0.5));
    once.treat(&pause, 0.75);
    for month in 0..12 {
        let before = twice.mf_density(Ages::ALL);
        twice.advance_month(1.0);
        once.advance_month(1.0);
        assert_eq!(twice.cohorts(), once.cohorts());
        assert_eq!(twice.mf_density(Ages::ALL) < before, month < pause.suppression_months);
    }
}

#[test]
fn any_values_in_range_give_sound_results() {
    use parameter::*;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut simulated = 0;
    for _ in 0..150 {
        let mut any = |parameter: &Parameter| {
            let between = value_within(parameter, &mut random);
            *[parameter.min, parameter.max, parameter.default, between].choose(&mut random).unwrap()
        };
        let mut fields = |parameters: &[&Parameter]| -> Value {
            parameters.iter().map(|parameter| (parameter.key(), any(parameter))).collect()
        };
        let mut mda = fields(&[&ROUNDS, &EVERY_MONTHS, &COVERAGE, &MIN_AGE]);
        mda["drug"] = fields(&[&MF_KILLED, &WORMS_KILLED, &SURVIVORS_STERILISED, &SUPPRESSION_MONTHS]);
        let mut adherence = fields(&[&CORRELATION, &CHILD_COMPLIANCE, &ADULT_COMPLIANCE]);
        adherence["scheme"] = json!("beta");
        let mut document = with_epifil(fields(&[&YEARS]));
        document["epifil"] = fields(&[&EPIFIL_BITING_RATE, &EPIFIL_IMMUNITY, &EPIFIL_ESTABLISHMENT]);
        document["setting"] = fields(&[&BLOOD_VOLUME, &SURVEY_MIN_AGE, &POPULATION]);
        document["strategies"] = json!([{
            "mda": [mda],
            "adherence": adherence,
            "nets": [fields(&[&NET_USE])],
            "vector_reduction": [fields(&[&VECTOR_REDUCTION])],
        }]);
        match simulate(&scenario(document.clone()), 6, &Serial) {
            Err(problem) => assert!(matches!(problem.cause, Cause::TooFewBites { .. }), "{problem:?}"),
            Ok(found) => {
                simulated += 1;
                assert_sound(&found, &document);
            }
        }
    }
    assert!(simulated > 60, "{simulated}");
}
