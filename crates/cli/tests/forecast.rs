//! The command forecast, and fit from ESPEN's two files. All places and figures are invented.

use std::process::Command;

use lf_core::Scenario;

const SURVEYS: &str = "district,site,year,survey,test,age_from,age_to,examined,positive,blood_ul
Dimba,abala,2010,mapping,antigen,15,,100,55,
Dimba,bendu,2016,spot-check,mf,5,,400,24,60
Lokwe,morabe,2010,mapping,antigen,15,,100,4,
Lokwe,morabe,2016,sentinel,mf,5,,400,0,60
";
const PLANNED: &str = "district,site,year,survey,test,age_from,age_to,examined,blood_ul
Lokwe,morabe,2018,sentinel,mf,5,,300,60
Dimba,bendu,2018,spot-check,mf,5,,300,60
Lokwe,,2018,tas,antigen,6,7,1540,
Dimba,=new,2018,spot-check,antigen,5,,300,
";

fn history() -> String {
    let rows = ["Dimba", "Lokwe"]
        .iter()
        .flat_map(|name| (2011..2018).map(move |year| format!("{name},{year},IA,75,0\n")));
    rows.fold("district,year,drug,coverage_percent,net_use_percent\n".into(), |csv, row| csv + &row)
}

/// The exit code, standard output and standard error.
fn explore(files: [&str; 3], words: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in ["surveys.csv", "history.csv", "planned.csv"].into_iter().zip(files) {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    program.current_dir(folder.path()).args(words.split(' '));
    let output =
        program.args(["surveys.csv", "--history", "history.csv", "--vector", "anopheles"]).output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

const FORECAST: &str = "forecast --planned planned.csv --format csv";

#[test]
fn each_planned_row_gets_a_forecast_in_order_whatever_else_is_planned() {
    let (code, out, error) = explore([SURVEYS, &history(), PLANNED], FORECAST);
    assert_eq!(code, 0, "{error}");
    let lines: Vec<&str> = out.lines().collect();
    assert!(lines[0].ends_with("examined,blood_ul,lower,median,upper,chance_of_passing"));
    assert_eq!(lines.len(), 5);
    for (line, planned) in lines.iter().zip(PLANNED.replace("=new", "'=new").lines()) {
        assert!(line.starts_with(planned), "{line}");
    }
    let chance = |row: usize| lines[row].rsplit(',').next().unwrap().parse::<f64>().unwrap();
    assert!(chance(1) > 0.8 && chance(3) > 0.8 && chance(2) < 0.5 && chance(4) < 0.5, "{out}");
    assert!(
        error.contains("Dimba: The latest survey, in 2016, failed")
            && !error.contains("Lokwe: The latest survey")
    );

    let alone = "site,year,survey,test,age_from,age_to,examined,blood_ul\nbendu,2018,spot-check,mf,5,,300,60";
    let (_, out, _) =
        explore([SURVEYS, &history(), alone], &format!("{FORECAST} --district dimba --threads 1"));
    assert_eq!(out.lines().nth(1), lines[2].strip_prefix("Dimba,"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_file() {
    for (history, planned, expected) in [
        (history(), PLANNED.replace("Dimba", "Dimbo"), "surveys.csv: "),
        (history().replace("Dimba", "Tembara"), PLANNED.into(), "history.csv: "),
        ("year,drug,coverage\n2011,IA,70".into(), PLANNED.into(), "history.csv: This file names no district"),
        (history(), PLANNED.replace("1540", ""), "planned.csv: Row 4"),
        (history(), PLANNED.replace("2018", "2199"), "more than the limit of 100 years"),
        (history(), "year,test,examined\n2018,mf,300".into(), "surveys.csv: "),
    ] {
        let (code, out, error) = explore([SURVEYS, &history, &planned], FORECAST);
        assert_eq!((code, out.as_str()), (2, ""), "{error}");
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn espens_two_files_give_plans_from_the_present_for_the_districts_own_name_and_population() {
    let files = [
        include_str!("../../import/tests/files/espen-sites.csv"),
        include_str!("../../import/tests/files/espen-units.csv"),
        "",
    ];
    let (code, out, error) = explore(files, "fit --district 901 --plans --year 2026 --population 83500");
    assert_eq!(code, 0, "{error}");
    let scenario = Scenario::from_bytes(out.as_bytes()).unwrap();
    assert!(scenario.district_name.as_ref().unwrap().eq_ignore_ascii_case("Tembara"));
    assert_eq!(scenario.costs.district_population, 83_500);
    let [carry_on, twice, outreach, none] = &scenario.strategies[..] else { panic!() };
    assert_eq!(scenario.year_of(carry_on.interventions.mda[0].start_month), 2026);
    assert_eq!(scenario.year_of(outreach.outreach.unwrap().start_month), 2027);
    assert_eq!((twice.interventions.mda[0].every_months, none.interventions.mda.len()), (6, 0));
    assert!(!scenario.warnings.is_empty() && error.contains("Will the next survey pass?"));
}

#[test]
fn a_district_that_espens_files_name_differently_is_found_by_either_name() {
    let sites = include_str!("../../import/tests/files/espen-sites.csv");
    let renamed = sites.replace("Tembara", "Tembara Nord").replace("TEMBARA", "Tembara Nord");
    let files = [
        &renamed,
        include_str!("../../import/tests/files/espen-units.csv"),
        "year,test,examined\n2026,mf,300",
    ];
    for command in ["fit --district Tembara", "forecast --planned planned.csv --district Tembara-Nord"] {
        let (code, _, error) = explore(files, command);
        assert_eq!(code, 0, "{error}");
    }
}
