//! Files in the shapes that programmes really keep, with invented names and figures.

use std::path::Path;
use std::process::Command;

/// Whether it was read, the rows that were printed, and all that was said.
fn explore(line: &str) -> (bool, String, String) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programme-files");
    let output = Command::new(env!("CARGO_BIN_EXE_lf-explorer"))
        .current_dir(folder)
        .args(line.split('|'))
        .output()
        .unwrap();
    assert!([Some(0), Some(2)].contains(&output.status.code()), "{line}");
    let [out, said] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.success(), out.lines().skip(1).collect::<Vec<_>>().join(" ").replace('"', ""), said)
}

#[test]
fn each_is_read_rightly_and_says_how() {
    for (line, rows, remark) in [
        ("history|geographic-coverage.csv", "2015,IA,71, 2016,IA,68,", "not used: Coverage (geographic)"),
        (
            "history|eligible-coverage.csv",
            "2015,IA,88,,eligible 2016,IA,91,,eligible",
            "share of the eligible",
        ),
        ("history|eligible-coverage.csv|--coverage-of|total", "2015,IA,88, 2016,IA,91,", ""),
        (
            "history|rounds-column.csv",
            "2015,IA,71, 2015,IA,71, 2016,IA,68, 2016,IA,68,",
            "more than one round",
        ),
        ("surveys|age-in-months.csv", "2015,antigen,2,4,300,3,", "in months"),
        ("surveys|per-thousand.csv", "2015,mf,,,1000,24,", "out of 1,000"),
        (
            "surveys|filtered-rows.xlsx",
            "2015,mf,,,310,38,,Morabe, 2016,mf,,,290,2,,Tessuk, 2019,mf,,,300,9,,Morabe, 2020,mf,,,280,0,,Tessuk,",
            "by hand: 3, 5. They were read",
        ),
        (
            "surveys|filtered-rows.xlsx|--hidden-rows|leave-out",
            "2015,mf,,,310,38,,Morabe, 2019,mf,,,300,9,,Morabe,",
            "sheet: 3, 5",
        ),
        (
            "surveys|count-headed-n-percent.csv|--column|No. positive (%)=positive",
            "2019,mf,,,310,9, 2021,mf,,,305,2,",
            "",
        ),
        ("surveys|antigen-above-headings.csv", "2015,antigen,,,300,90, 2019,antigen,,,300,21,", ""),
        ("history|woreda-column.csv|--district|Tessuk", "2015,IA,55, 2016,IA,59,", ""),
        (
            "surveys|chamber-knott.csv",
            "1994,mf,5,99,90,5,2000,Orro, 1996,mf,5,99,210,31,1000,Ketu, 2002,mf,5,99,80,6,100,Dalu, 2002,antigen,5,99,80,14,,Dalu,",
            "",
        ),
        ("history|joint-reporting-form.xlsx|--district|Morabe", "2017,IA,70,,40000", "not used: T1; MDA2"),
        (
            "history|espen-extract.xlsx|--district|Morabe|--drug|IA",
            "2004,IA,,,50000 2005,IA,,,50000 2006,IA,,,50000 2015,,0,,50000 2016,IA,40,,50000 2017,IA,70,,50000",
            "“Codebook” was not read",
        ),
        (
            "history|espen-third-style.csv|--district|Morabe|--drug|DA",
            "2013,,,50,200000 2017,DA,100.5,,200000",
            "“PopTreat” out of “PopReq”",
        ),
        (
            "surveys|trimmed-espen-sites.csv|--district|Morabe",
            "2015,mf,,,300,4,,Dalu, 2017,antigen,,,350,17,,Dalu,",
            "if serological",
        ),
        (
            "history|pct-databank.xlsx|--district|Veloria",
            "2004,DA,80,,4000000 2012,DA,85,,4000000",
            "national figures",
        ),
        ("history|years-across.csv", "2015,IA,71, 2016,IA,68, 2017,IA,74, 2018,IA,80,", "rearranged"),
        ("surveys|hxl-row.csv", "2015,mf,,,310,38,", ""),
        ("surveys|group-prefixed-headings.csv", "2015,antigen,,,310,90, 2019,antigen,,,300,9,", ""),
        ("surveys|short-dates.csv", "2019,mf,,,310,9, 2021,mf,,,305,2,", "“Mar-19” is read as 2019"),
    ] {
        let (is_read, printed, said) = explore(line);
        assert!(is_read && printed == rows && said.contains(remark), "{line}\n{printed}\n{said}");
    }
}

#[test]
fn each_refusal_names_its_true_cause_and_the_option_that_answers_it() {
    for (line, cause) in [
        ("surveys|oncho-sites.csv", "about onchocerciasis"),
        ("fit|oncho-sites.csv|--vector|anopheles", "about onchocerciasis"),
        ("surveys|uncalculated-formulas.xlsx", "never calculated"),
        ("surveys|count-headed-n-percent.csv", "the number positive or the percentage positive"),
        ("history|woreda-column.csv", "2 districts"),
        ("history|espen-extract.xlsx|--district|Morabe", "--drug IA"),
        ("history|espen-third-style.csv|--district|Morabe", "--drug IA"),
        ("surveys|html-named-xls.xls", "a web page"),
        ("surveys|joint-reporting-form.xlsx", "Joint Reporting Form"),
        ("surveys|hxl-row.csv|--column|Positives=positive", "called “Positives”"),
    ] {
        let (is_read, _, said) = explore(line);
        assert!(!is_read && said.contains(cause), "{line}\n{said}");
    }
}

#[test]
fn a_coverage_of_the_eligible_stays_one_in_the_fitted_scenario() {
    let (_, scenario, _) = explore("fit|short-dates.csv|--history|eligible-coverage.csv|--vector|anopheles");
    assert!(scenario.contains("coverage_of: eligible") && !scenario.contains("coverage_of: total"));
}

#[test]
fn a_country_can_be_planned_from_joint_reporting_forms() {
    let (is_read, rows, said) =
        explore("country|--history|joint-reporting-form.xlsx|--vector|anopheles|--year|2018|--format|csv");
    assert!(
        is_read && rows.contains("Morabe") && rows.contains("Tessuk") && rows.contains("40000"),
        "{rows}\n{said}"
    );
}
