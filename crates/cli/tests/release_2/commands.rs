//! The commands of release 2 keep their flags, columns and fields, and a stored scenario keeps its numbers.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

fn printed(folder: &Path, arguments: &str) -> String {
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    let output = program.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn here() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release_2"))
}

/// An object may have gained fields.
fn assert_holds(found: &Value, released: &Value, path: &str) {
    match released {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| assert_holds(&found[key], value, &format!("{path}.{key}")))
        }
        Value::Array(entries) => (0..)
            .zip(entries)
            .for_each(|(at, value)| assert_holds(&found[at], value, &format!("{path}[{at}]"))),
        _ => assert_eq!(found, released, "{path}"),
    }
}

fn assert_has_columns(csv: &str, released: &str) {
    let columns: Vec<&str> = csv.lines().next().unwrap().split(',').collect();
    assert!(
        released.split(',').all(|column| columns.contains(&column)),
        "{columns:?} lacks some of {released}"
    );
}

#[test]
fn a_scenario_that_sets_conditions_by_strategy_keeps_its_results() {
    // Release 2 wrongly counted both of a year's rounds towards the pre-TAS. The rules can still ask for that.
    let mut scenario: Value = serde_json::from_str(include_str!("scenario.json")).unwrap();
    scenario["stopping_rules"]["counts_every_round"] = true.into();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("scenario.json"), scenario.to_string()).unwrap();
    let found = serde_json::from_str(&printed(folder.path(), "run scenario.json --format json")).unwrap();
    assert_holds(&found, &serde_json::from_str(include_str!("results.json")).unwrap(), "results");
    assert!(found["finding"]["kind"].is_string() && found["finding"]["yardstick"].is_string());
}

#[test]
fn disease_keeps_its_columns() {
    assert_has_columns(
        &printed(here(), "disease scenario.json --format csv"),
        "strategy,new_hydrocele,new_lymphoedema,cases_averted,cases_lower,cases_upper,dalys_averted,dalys_lower,dalys_upper,cost",
    );
}

#[test]
fn country_keeps_its_flags_and_columns() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("surveys.csv", "district,year,test,examined,positive\nDimba,2017,mf,500,40"),
        ("history.csv", "district,year,drug,coverage,population\nDimba,2018,IA,75,120000"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let command = "country surveys.csv --history history.csv --vector anopheles --year 2019 --budget 90000 --aim dalys --high-risk 40 --co-endemic all=neither --exception Dimba=yearly --cost-per-treatment 1 --cost-per-pre-tas 1 --cost-per-tas 1 --never-treated 5 --hidden-rows use --checkpoints kept --format csv --table";
    for (table, columns) in [
        (
            "districts",
            "district,id,region,rank,risk,borrowed,status,population,rounds,effective_rounds,last_round,drug,co_endemic,survey_year,survey_type,survey_test,survey_examined,survey_positive,survey_passed,year,mf_prevalence,mf_lower,mf_upper,next_survey,chance_of_passing,stop_year,stop_year_earliest,stop_year_latest,resurgence,survey_priority,risk_if_passed,risk_if_failed,hydrocele_prevalence,lymphoedema_prevalence,warnings,notes",
        ),
        (
            "plans",
            "plan,districts_under_threshold,cost,cost_lower,cost_upper,discounted_cost,cases_averted,dalys_averted,order_albendazole,order_ivermectin,order_dec,order_moxidectin",
        ),
        (
            "years",
            "plan,year,districts_stopped,districts_under_threshold,people_in_need,cost,albendazole,ivermectin,dec,moxidectin,new_hydrocele,new_lymphoedema,cases_averted,dalys_averted",
        ),
        (
            "orders",
            "plan,district,id,region,strategy,drug,rounds_per_year,people_targeted,order_albendazole,order_ivermectin,order_dec,order_moxidectin,districts_under_threshold,cost,cost_lower,cost_upper,discounted_cost,cases_averted,dalys_averted",
        ),
        ("budget", "cost,dalys_averted,treats_all_in_need"),
    ] {
        assert_has_columns(&printed(folder.path(), &format!("{command} {table}")), columns);
    }
}
