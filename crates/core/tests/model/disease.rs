//! Hydrocele and lymphoedema, against an independent implementation and against theory.

use lf_core::disease::{self, DiseaseSummary, SURVEYED_DISEASE, UntreatedVillages};
use lf_core::district::CALIBRATED;
use lf_core::results::calibrate;
use lf_core::statistics::round_to_figures;
use lf_core::{Cause, Problem};
use serde_json::{Value, json};

use crate::support::{Estimate, Kernel, MAX_Z, Threads, assert_documented, scenario};

fn summaries(value: Value) -> Result<Vec<DiseaseSummary>, Problem> {
    let scenario = scenario(value);
    disease::simulate(&scenario, calibrate(&scenario, &Kernel::Fast).unwrap(), &Threads)
}

#[test]
fn prevalence_agrees_with_the_consortiums_program() {
    let mut lines =
        vec!["| V:H | k | Year | Condition | Theirs | Ours |".to_owned(), "|---|---|---|---|---|---|".into()];
    let rows: Vec<Vec<&str>> = include_str!("reference/disease.expected.csv")
        .lines()
        .skip(1)
        .map(|row| row.split(',').collect())
        .collect();
    for rows in rows.chunk_by(|first, second| first[..3] == second[..3]) {
        let [ratio, k, importation] = [0, 1, 2].map(|place| rows[0][place].parse::<f64>().unwrap());
        let drug = json!({ "mf_killed": 1.0, "worms_killed": 0.55, "suppression_months": 9 });
        let ours = &summaries(json!({
            "replicates": 30,
            "setting": { "population": 5000, "k": k, "vector_host_ratio": ratio, "importation_rate": importation },
            "strategies": [{ "mda": [{ "rounds": 5, "coverage": 0.65, "min_age": 0, "drug": drug }] }],
        }))
        .unwrap()[0];
        for row in rows {
            let [year, condition, theirs, standard_error] = row[3..] else { panic!("{row:?}") };
            let (theirs, standard_error): (f64, f64) =
                (theirs.parse().unwrap(), standard_error.parse().unwrap());
            let ours =
                ours.prevalence[year.parse::<usize>().unwrap()][usize::from(condition == "lymphoedema")];
            // Ours averages over each person's susceptibility, so its standard error is no larger than theirs.
            assert!(
                (ours - theirs).abs() <= MAX_Z * 2_f64.sqrt() * standard_error,
                "{row:?}: ours is {ours:.5}"
            );
            lines.push(format!(
                "| {ratio} | {k} | {year} | {condition} | {:.2}% | {:.2}% |",
                100.0 * theirs,
                100.0 * ours
            ));
        }
    }
    assert_eq!(lines.len(), 14);
    assert_documented("disease", &lines);
}

#[test]
fn at_a_steady_baseline_new_cases_replace_those_who_die() {
    // Everyone dies at 2.0% a year, and the 0.3% who reach 100 each year die too. They have a condition at least as
    // often as others. Cases that begin and end within a year are not counted, which loses 1%.
    let balances = (1..=8).map(|seed| {
        let found = summaries(json!({ "seed": seed, "replicates": 4, "setting": { "population": 2000, "k": 0.3, "vector_host_ratio": 40 } }));
        let found = &found.unwrap()[0];
        let cases_now = |year: usize| 250_000.0 * 0.5 * found.prevalence[year][0];
        let case_years: f64 = (0..20).map(cases_now).sum();
        (found.new_cases[0] - (cases_now(20) - cases_now(0))) / case_years
    });
    let Estimate { mean, standard_error } = Estimate::of(balances);
    let (least, most) = (0.99 * (0.0200 + 0.0031), 0.0200 + 2.0 * 0.0031);
    assert!(
        (least - MAX_Z * standard_error..most + MAX_Z * standard_error).contains(&mean),
        "{mean} ± {standard_error}"
    );
}

#[test]
fn more_treatment_averts_more_and_none_averts_nothing() {
    let strategies =
        json!([{}, { "mda": [{ "rounds": 2 }] }, { "mda": [{ "rounds": 15, "coverage": 0.85 }] }]);
    let setting = json!({ "k": 0.2, "vector_host_ratio": 25 });
    let found = summaries(json!({ "replicates": 20, "setting": setting, "strategies": strategies })).unwrap();
    assert_eq!((found[0].cases_averted.mean, found[0].dalys_averted.mean, found[0].cost), (0.0, 0.0, 0.0));
    assert!(0.0 < found[1].cases_averted.mean && found[1].cases_averted.upper < found[2].cases_averted.lower);
    let all = |summary: &DiseaseSummary| summary.new_cases[0] + summary.new_cases[1];
    assert!((all(&found[0]) - all(&found[2]) - found[2].cases_averted.mean).abs() < 1e-6);
    // A case loses 0.109 to 0.128 of up to 20 discounted years.
    assert!((0.7..2.6).contains(&(found[2].dalys_averted.mean / found[2].cases_averted.mean)));

    // The comparison with no rounds is made whether or not that is one of the strategies.
    let alone =
        summaries(json!({ "replicates": 20, "setting": setting, "strategies": [strategies[2]] })).unwrap();
    assert_eq!(alone[0].dalys_averted, found[2].dalys_averted);
}

#[test]
fn the_field_biology_has_the_disease_of_surveyed_communities() {
    let (villages, threshold) = (UntreatedVillages::new(&CALIBRATED, &Threads), CALIBRATED.worms_for_disease);
    assert_eq!(round_to_figures(villages.fitted_threshold(), 3), threshold);
    let mut lines =
        vec!["| Mf prevalence | Measure | Surveyed | Model |".to_owned(), "|---|---|---|---|".into()];
    let mut row = |mf: f64, measure: &str, surveyed: f64, model: f64| {
        lines.push(format!(
            "| {:.1}% | {measure} | {:.1}% | {:.1}% |",
            100.0 * mf,
            100.0 * surveyed,
            100.0 * model
        ));
    };
    for (mf, surveyed) in SURVEYED_DISEASE {
        row(mf, "Both conditions, in everyone", surveyed, villages.cases_at(mf, threshold));
    }
    let [hydrocele, lymphoedema] = villages.disease_at(0.336, threshold);
    row(0.336, "Kirare: hydrocele in men, and in the model's males of all ages", 0.427, hydrocele);
    row(
        0.336,
        "Kirare: elephantiasis in adults, and lymphoedema in the model's people of all ages",
        0.052,
        lymphoedema,
    );
    lines.push(format!("\nThe threshold is {threshold} worms."));
    assert_documented("field-disease", &lines);
}

#[test]
fn another_model_is_refused() {
    assert!(matches!(summaries(json!({ "model": "epifil" })).unwrap_err().cause, Cause::NoDisease { .. }));
}
