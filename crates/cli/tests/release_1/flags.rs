//! Every command and flag of release 1 is still accepted.

use std::path::Path;
use std::process::Command;

const SCENARIO: &str = r#"{
    "version": 1, "replicates": 4, "years": 10, "setting": { "vector_host_ratio": 9, "population": 100 },
    "strategies": [{ "name": "Ours", "mda": [{ "rounds": 2 }] }], "attendance_answers": [30, 12, 18, 40]
}"#;
const UNITS: &str = "iusName,year,endemicity,epiCov,cumMda,mdaScheme\nBendu,2015,Endemic,70,3,ALB+IVM";
const SURVEYS: &str = "year,test,examined,positive\n2010,mf,500,50";
const EARLIER: &str = "--district Bendu --earlier-coverage 60 --earlier-rounds 2 --earlier-until 2013";

fn assert_prints(folder: &Path, arguments: &str, start: &str) {
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    let output = program.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(printed.starts_with(start), "{arguments}: {printed}");
}

#[test]
fn commands_take_the_same_flags_and_print_the_same_columns() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("a.json", SCENARIO), ("units.csv", UNITS), ("surveys.csv", SURVEYS)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let fit =
        "fit surveys.csv --history units.csv --vector Anopheles --coverage-of eligible --first-survey-only";
    for (arguments, start) in [
        (
            "run a.json --every-months 3 --format csv --kernel plain --threads 2",
            "strategy,month,measure,mean,median,lower,upper\n",
        ),
        ("run a.json --format json --kernel fast", "{"),
        ("models a.json --format csv", "figure,series,across,up,lower,upper\n"),
        ("plan a.json --strategy Ours --format csv", "rounds,coverage,chance,cost,confirmed_chance\n"),
        ("endemic a.json --format csv", "k,vector_host_ratio,mf_prevalence\n"),
        ("attendance a.json --format csv", "rounds_taken,observed,fitted\n"),
        ("demonstrate a.json --strategy Ours --toy sis --format csv", "attendance,years,prevalence\n"),
        ("surveys surveys.csv", "year,"),
        (&format!("history units.csv {EARLIER}"), "year,"),
        (&format!("{fit} --plans --seed 2 --threads 2 {EARLIER}"), "{"),
        (
            "experiment epifil-control --set epifil-coverage=0.7 --seed 2 --threads 2 --format csv",
            "figure,series,across,up,lower,upper\n",
        ),
    ] {
        assert_prints(folder.path(), arguments, start);
    }
}
