//! The commands country and disease. All places and figures are invented.

use std::path::Path;
use std::process::Command;

const SURVEYS: &str = "district,site,year,survey,test,examined,positive,blood_ul,latitude,longitude
Dimba,Abala,2016,sentinel,mf,500,90,60,10.1,-1.5
Dimba,Abala,2021,sentinel,mf,400,24,60,10.1,-1.5
Lokwe,Morabe,2016,sentinel,mf,500,10,60,10.6,-1.1
Lokwe,,2021,TAS1,antigen,1600,0,,,
";

fn folder() -> tempfile::TempDir {
    let rows = ["Dimba", "Lokwe", "=Oreka"]
        .iter()
        .flat_map(|name| (2016..2022).map(move |year| format!("{name},{year},IA,75,120000\n")));
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("surveys.csv"), SURVEYS).unwrap();
    std::fs::write(
        folder.path().join("history.csv"),
        rows.fold("district,year,drug,coverage,population\n".to_owned(), |csv, row| csv + &row),
    )
    .unwrap();
    folder
}

/// The exit code, standard output and standard error.
fn explore(folder: &Path, words: &str) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_lf-explorer"))
        .current_dir(folder)
        .args(words.split(' '))
        .output()
        .unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

const COUNTRY: &str = "country surveys.csv --history history.csv --vector anopheles --year 2022";

#[test]
fn a_run_that_is_split_or_resumed_gives_the_same_numbers() {
    let folder = folder();
    let run = |words: &str| explore(folder.path(), &format!("{COUNTRY} --budget 900000 {words}"));
    let kept = || {
        folder.path().join("kept").read_dir().unwrap().map(|file| file.unwrap().path()).collect::<Vec<_>>()
    };
    let (code, whole, error) = run("--format json --threads 1");
    assert_eq!(code, 0, "{error}");

    assert_eq!(run("--checkpoints kept --part 1/3"), (0, String::new(), String::new()));
    assert_eq!(kept().len(), 1);
    assert_eq!(run("--checkpoints kept --part 3/3").0, 0);
    // As if a run had been cut off in the middle of a file.
    std::fs::write(&kept()[0], "{\"precision\":").unwrap();
    assert_eq!(run("--checkpoints kept --format json").1, whole);
    let times = || kept().iter().map(|file| file.metadata().unwrap().modified().unwrap()).collect::<Vec<_>>();
    let written = times();

    let (_, csv, notes) = run("--checkpoints kept --format csv --workbook all.xlsx --map risk.svg");
    assert_eq!((times(), kept().len()), (written, 3));
    let starts: Vec<String> =
        csv.lines().map(|line| line.split(',').take(4).collect::<Vec<_>>().join(",")).collect();
    assert_eq!(starts, ["district,id,region,rank", "Dimba,,,1", "'=Oreka,,,", "Lokwe,,,2"]);
    assert!(csv.contains("The latest survey, in 2021, failed") && notes.contains("DEC and IDA are unsafe"));
    assert!(
        ["all.xlsx", "risk.svg"].iter().all(|name| folder.path().join(name).metadata().unwrap().len() > 1000)
    );
    let (_, report, _) = run("--checkpoints kept");
    assert!(
        report.contains("Tablets to order for 2022 (plan: “Best for the budget”)") && !report.contains('{')
    );
}

#[test]
fn bad_input_is_refused_before_any_work() {
    let folder = folder();
    for (words, cause) in [
        ("--exception Dimba=ida", "IDA is not safe in Dimba"),
        ("--exception Dimbo=yearly", "Dimba"),
        ("--co-endemic Dimba=malaria", "onchocerciasis"),
        ("--part 4/3 --checkpoints kept", "3/20"),
        ("--part 1/3", "--checkpoints"),
        ("--budget=-5", "from 0"),
        ("--budget-years 6", "1..=5"),
        ("--stage Dimba=passed-tas2", "year of the survey"),
        ("--stock aspirin=5", "albendazole"),
        ("--population Dimba=0", "give a number from"),
        ("--workbook nowhere/all.xlsx", "no such folder"),
        ("--boundaries history.csv", "history.csv: This is not GeoJSON"),
    ] {
        let (code, out, error) = explore(folder.path(), &format!("{COUNTRY} {words}"));
        assert!(code == 2 && out.is_empty() && error.contains(cause), "{words}: {error}");
    }
    let (code, _, error) =
        explore(folder.path(), "country surveys.csv --history surveys.csv --vector anopheles");
    assert!(code == 2 && error.contains("treatment history"), "{error}");
}

#[test]
fn a_history_alone_gives_rows_without_ranks_and_an_order_in_safe_drugs() {
    let folder = folder();
    let alone = "country --history history.csv --vector anopheles --format csv";
    let (code, csv, notes) = explore(folder.path(), alone);
    assert!(
        code == 0
            && csv.contains("\nDimba,,,,,,treating,120000,6,6,2021,IA,")
            && notes.contains("nothing can be said"),
        "{csv}"
    );
    let (_, orders, _) = explore(
        folder.path(),
        &format!("{alone} --table orders --co-endemic all=loiasis --co-endemic Lokwe=neither"),
    );
    assert!(
        orders.contains("Dimba,,,twice-yearly,ALB,2,") && orders.contains("Lokwe,,,yearly,IA,1,"),
        "{orders}"
    );
}

#[test]
fn the_work_plan_follows_corrections_and_needs_no_simulation() {
    let folder = folder();
    let corrections =
        "--stage Lokwe=passed-tas2:2020 --population Dimba=50000 --stock albendazole=1000 --currency XOF=600";
    let (code, json, error) =
        explore(folder.path(), &format!("{COUNTRY} --rules-only --format json {corrections}"));
    assert_eq!(code, 0, "{error}");
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let first =
        |name: &str| json["work"].as_array().unwrap().iter().find(|row| row["district"] == name).unwrap();
    assert!(
        first("Lokwe")["action"] == "tas3"
            && first("Lokwe")["year"] == 2022
            && first("Lokwe")["cut_off"].is_i64()
    );
    assert!(first("Dimba")["action"] == "treat" && first("Dimba")["requiring"] == 50_000.0);
    let number = |value: &serde_json::Value| value.as_f64().unwrap();
    assert_eq!(
        number(&json["request"][0]["to_order"]),
        number(&json["plans"][0]["order_albendazole"]) - 1000.0
    );
    assert_eq!(number(&first("Dimba")["local_cost"]), 600.0 * number(&first("Dimba")["cost"]));
    let (_, csv, _) = explore(folder.path(), "country --example --rules-only --format csv --table work");
    assert!(
        csv.starts_with("district,id,region,year,action,is_firm,")
            && csv.contains(",treat,yes,")
            && csv.contains(",tas1,no,")
    );
}

#[test]
fn a_fit_counts_a_repeated_file_once_and_refuses_a_survey_from_the_future() {
    let folder = folder();
    let fit =
        |files: &str| explore(folder.path(), &format!("fit {files} --vector anopheles --district Dimba"));
    let (once, twice) = (
        fit("surveys.csv --history history.csv"),
        fit("surveys.csv surveys.csv --history history.csv --history history.csv"),
    );
    assert!(once.0 == 0 && (once.0, once.1) == (twice.0, twice.1), "{}", twice.2);
    std::fs::write(folder.path().join("later.csv"), SURVEYS.replace("2021", "2092")).unwrap();
    let (code, _, error) = fit("later.csv");
    assert!(code == 2 && error.contains("2092"), "{error}");
}

#[test]
fn a_survey_with_only_a_prevalence_is_shown_without_counts() {
    let folder = folder();
    let surveys = "district,year,survey,test,prevalence_percent\nLokwe,2021,TAS1,antigen,0";
    std::fs::write(folder.path().join("surveys.csv"), surveys).unwrap();
    let (_, csv, _) = explore(folder.path(), &format!("{COUNTRY} --format csv"));
    assert!(csv.contains(",2021,tas1,antigen,,,yes,"), "{csv}");
}

#[test]
fn disease_gives_a_row_for_each_strategy_after_any_unsafe_drug() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = r#"{"version":1,"replicates":10,"co_endemic":"onchocerciasis","setting":{},"strategies":[{"name":"DA","mda":[{}]},{"name":"None"}]}"#;
    std::fs::write(folder.path().join("a.json"), scenario).unwrap();
    let (code, table, _) = explore(folder.path(), "disease a.json");
    assert!(
        code == 0
            && table.starts_with("Do not use “DA”")
            && table.contains("Cost per DALY")
            && !table.contains('{'),
        "{table}"
    );
    let (_, csv, _) = explore(folder.path(), "disease a.json --format csv");
    assert!(csv.starts_with("strategy,new_hydrocele,") && csv.lines().count() == 3);
}
