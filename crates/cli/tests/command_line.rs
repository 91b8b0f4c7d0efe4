//! The installed program, as a user or a script meets it.

use std::process::{Command, Output};

const SCENARIO: &str = r#"{
    "version": 1, "replicates": 12, "years": 10, "setting": { "baseline_mf_prevalence": 0.15, "population": 500 },
    "strategies": [{ "name": "=1+1", "mda": [{ "coverage": 0.9 }] }, { "name": "None, at all" }]
}"#;

/// Runs a command on `scenario.json`, in a folder outside the checkout.
fn explore(command: &str, scenario: &str, options: &[&str]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("scenario.json"), scenario).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    program.current_dir(folder.path()).args([command, "scenario.json"]).args(options).output().unwrap()
}

fn printed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn refusal(output: Output) -> String {
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn the_table_leads_with_the_finding() {
    let table = printed(explore("run", SCENARIO, &[]));
    assert!(table.starts_with("“=1+1” does best"), "{table}");
    assert!(
        table.contains("| None, at all ") && table.contains("12 simulated communities of 500 people"),
        "{table}"
    );
}

#[test]
fn a_range_of_stopping_years_has_one_pair_of_brackets() {
    let scenario = r#"{
        "version": 1, "replicates": 12, "years": 20, "setting": { "baseline_mf_prevalence": 0.15, "population": 500 },
        "strategies": [{ "mda": [{ "coverage": 0.9 }], "stop_by_surveys": true }]
    }"#;
    let table = printed(explore("run", scenario, &[]));
    let row = table.lines().find(|line| line.starts_with("| A ")).unwrap();
    let cell: String = row.split('|').nth(3).unwrap().trim().replace(|each: char| each.is_ascii_digit(), "0");
    assert_eq!(cell, "0000 (0000 to 0000)", "{table}");
}

#[test]
fn csv_has_every_twelfth_month_and_keeps_names_as_text() {
    let csv = printed(explore("run", SCENARIO, &["--format", "csv"]));
    let lines: Vec<&str> = csv.lines().collect();
    assert_eq!(lines[0], "strategy,month,measure,mean,median,lower,upper");
    assert_eq!(lines.len(), 1 + 2 * 4 * 11);
    assert!(lines[1].starts_with("'=1+1,0,mf_prevalence,0.1"), "{}", lines[1]);
    assert!(csv.contains("\n\"None, at all\",120,antigen_prevalence,0."));
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let [one, five] = ["1", "5"]
        .map(|threads| printed(explore("run", SCENARIO, &["--format", "json", "--threads", threads])));
    assert_eq!(one, five);
    let results: serde_json::Value = serde_json::from_str(&one).unwrap();
    assert_eq!(results["strategies"][0]["bill"]["rounds"], 5.0);
}

#[test]
fn infection_that_dies_out_is_a_result() {
    let dies_out = SCENARIO.replace(r#""baseline_mf_prevalence": 0.15"#, r#""vector_host_ratio": 0"#);
    assert!(printed(explore("run", &dies_out, &[])).starts_with("Infection dies out by itself here"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_file_the_field_and_what_is_allowed() {
    assert_eq!(
        refusal(explore("run", &SCENARIO.replace("0.9", "90"), &[])),
        "scenario.json: strategies[0].mda[0].coverage: Coverage must be a fraction from 0 to 1, not 90.\n"
    );
    assert!(refusal(explore("run", SCENARIO, &["--threads", "0"])).contains("--threads"));
    let missing =
        Command::new(env!("CARGO_BIN_EXE_lf-explorer")).args(["run", "absent.json"]).output().unwrap();
    assert!(refusal(missing).starts_with("absent.json: The file cannot be read"));
}

#[test]
fn plan_names_the_cheapest_plan_and_draws_the_map() {
    let table = printed(explore("plan", SCENARIO, &[]));
    assert!(
        table.starts_with("For a chance of at least 90% of keeping infection under 1% from 2035")
            && table.contains("*100%"),
        "{table}"
    );
    let csv = printed(explore("plan", SCENARIO, &["--format", "csv", "--strategy", "None, at all"]));
    assert_eq!(
        (csv.lines().next(), csv.lines().count()),
        (Some("rounds,coverage,chance,cost,confirmed_chance"), 101)
    );
    assert!(refusal(explore("plan", SCENARIO, &["--strategy", "Z"])).contains("no strategy named “Z”"));
}

#[test]
fn attendance_is_estimated_from_the_answers() {
    let answered = SCENARIO.replace(r#""years""#, r#""attendance_answers": [30, 20, 50], "years""#);
    let table = printed(explore("attendance", &answered, &[]));
    assert!(table.contains("a coverage of 60% and a correlation of 0.583"), "{table}");
    assert!(refusal(explore("attendance", SCENARIO, &[])).contains("attendance_answers"));
}

#[test]
fn endemic_curves_and_toy_infections_come_as_csv() {
    let endemic = printed(explore("endemic", SCENARIO, &["--format", "csv"]));
    let highest: f64 =
        endemic.lines().find_map(|line| line.strip_prefix("0.4,100,")).unwrap().parse().unwrap();
    assert!(
        endemic.starts_with("k,vector_host_ratio,mf_prevalence\n0.065,") && (0.65..0.75).contains(&highest),
        "{endemic}"
    );
    let toy = printed(explore("demonstrate", SCENARIO, &["--format", "csv", "--toy", "weak-sis"]));
    assert!(
        toy.starts_with("attendance,years,prevalence\nrandom,0.000000,0.250000\nrandom,0.000000,0.025000\n"),
        "{toy}"
    );
}
