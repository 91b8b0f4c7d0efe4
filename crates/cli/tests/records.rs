//! The `history` and `surveys` commands.

use std::process::Command;

use rust_xlsxwriter::Workbook;

const UNITS: &[u8] = include_bytes!("../../import/tests/files/espen-units.csv");
const SITES: &[u8] = include_bytes!("../../import/tests/files/espen-sites.csv");

/// The exit code, standard output and standard error of a command on a file called `data`.
fn explore(command: &str, file: &[u8], options: &[&str]) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("data"), file).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    let output = program.current_dir(folder.path()).args([command, "data"]).args(options).output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, text) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.write_row_matrix(0, 0, text.lines().map(|line| line.split(','))).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn history_prints_csv_and_keeps_its_assumptions_apart() {
    let options = ["--district", "tembara", "--earlier-coverage", "70", "--earlier-rounds", "1"];
    let (code, out, error) = explore("history", UNITS, &options);
    assert_eq!(code, 0, "{error}");
    assert!(
        out.starts_with("year,drug,coverage_percent,net_use_percent\n2013,IA,70,\n2014,IA,81.62,\n"),
        "{out}"
    );
    assert!(error.contains("EpiCov") && error.contains("over 100%: 2016"), "{error}");
    assert_eq!(explore("history", out.as_bytes(), &[]).1, out);
}

#[test]
fn surveys_takes_the_site_level_file() {
    let (code, out, _) = explore("surveys", SITES, &["--district", "902"]);
    assert_eq!((code, out.lines().nth(1)), (0, Some("2018,antigen,6,7,1500,6,")));
}

#[test]
fn bad_input_exits_with_2_and_names_the_file() {
    let history = "year,drug,coverage\n2004,IA,70";
    for (command, file, options, expected) in [
        ("history", UNITS, &[][..], "--district:\n  DIMBA (SOUTH)\n  LOKWE (NORTH)"),
        ("history", UNITS, &["--district", "Dimbo"], "The nearest: DIMBA"),
        ("history", SITES, &[], "ESPEN surveys by site"),
        ("surveys", history.as_bytes(), &[], "those of “Treatment history”"),
        ("surveys", b"year,examined\n2004,10", &[], "“Positive”"),
        ("surveys", b"", &[], "empty"),
        ("surveys", b"PK\x03\x04", &[], "damaged"),
        (
            "history",
            &workbook(&[("A", history), ("B", &history.replace("70", "80"))]),
            &[],
            "Sheet “B”: This is a second",
        ),
    ] {
        let (code, out, error) = explore(command, file, options);
        assert_eq!((code, out.as_str()), (2, ""));
        assert!(error.starts_with("data: ") && error.contains(expected), "{error}");
    }
    assert_eq!(explore("history", UNITS, &["--district", "901", "--earlier-coverage", "0.7"]).0, 2);
}

#[test]
fn the_sheets_that_fit_are_picked_from_a_workbook() {
    let file = workbook(&[
        ("Notes", "Compiled by the district team"),
        ("Baseline", "year,test,examined,positive\n2004,mf,100,20"),
        ("Rounds", "year,drug,coverage\n2004,IA,70"),
        ("Later", "year,test,examined,positive\n2009,mf,100,2"),
    ]);
    assert!(explore("history", &file, &[]).1.ends_with("percent\n2004,IA,70,\n"));
    let (_, out, error) = explore("surveys", &file, &[]);
    assert!(out.ends_with("blood_ul\n2004,mf,,,100,20,\n2009,mf,,,100,2,\n"), "{out}");
    assert!(error.contains("Sheet “Notes” was not read"), "{error}");
}
