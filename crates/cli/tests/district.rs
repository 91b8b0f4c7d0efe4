//! One district through every command. All places and figures are invented.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

const SITES: &str = "ADMIN1_NAME,EU_NAME,IU_NAME,IU_ID,LocationName,SurveyYear,Method_0,Method_1,Method_2,Estimated,Examined,Positive,Prevalence,Decision
East,null,Abala,1.0,Koru,2009,Sentinel site,Parasitological,Blood smear,null,500,90,0.18,null
East,null,Abala,1.0,Koru,2021,Spot check,Serological,FTS (Ag),null,350,33,0.094,Continue MDA
East,null,Abala,1.0,Nempa,2021,Spot check,Serological,FTS (Ag),null,320,3,0.009,Continue MDA
East,null,Bendu Town,2.0,Tenga,2023,Spot check,Serological,FTS (Ag),null,345,9,0.026,null
East,null,Bendu Town,2.0,Tenga,2023,Spot check,Parasitological,Blood smear,null,16,0,0.0,null
East,Bendu,Bendu Town,2.0,null,2023,TAS1,Serological,FTS (Ag),1552,1737,0,0.0,Stop MDA
West,EU Dimba-Lokwe,Lokwe,4.0,null,2020,TAS3,Serological,FTS (Ag),1556,1620,1,0.0006,Continue Surveillance
West,Morabe-Manni,null,null,null,2017,TAS1,Serological,FTS (Ag),1556,1864,0,0.0,Continue Surveillance
West,West 2,null,null,null,2016,TAS1,Serological,FTS (Ag),1556,1649,4,0.0024,Stop MDA
";
const FILES: &str = "sites.csv --history units.csv --vector anopheles --year 2024";

fn folder() -> tempfile::TempDir {
    let mut units = "ADMIN1,IUs_NAME,IU_ID,Year,PopTot,Endemicity,Cum_MDA,EpiCov,MDA_scheme\n".to_owned();
    let last_rounds = [
        ("ABALA", 2021),
        ("BENDU", 2022),
        ("DIMBA", 2015),
        ("LOKWE", 2015),
        ("MORABE", 2016),
        ("MANI", 2016),
        ("OREKA", 2015),
    ];
    for ((name, last_round), id) in last_rounds.into_iter().zip(1..) {
        for year in 2014..=2022 {
            let state = match year {
                _ if year <= last_round => "Endemic (under MDA)",
                _ if id == 1 => "Endemic (MDA not delivered)",
                _ => "Endemic (under post-intervention surveillance)",
            };
            let (region, round) = (
                if id < 3 { "EAST" } else { "WEST" },
                if year <= last_round { "78,ALB+IVM" } else { "0,Not delivered" },
            );
            units += &format!(
                "{region},{name},{id},{year},180000,{state},{},{round}\n",
                year.min(last_round) - 2009
            );
        }
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("sites.csv"), SITES).unwrap();
    std::fs::write(folder.path().join("units.csv"), units).unwrap();
    folder
}

/// Standard output and standard error.
fn explore(folder: &Path, words: &str) -> (String, String) {
    let mut program = Command::new(env!("CARGO_BIN_EXE_lf-explorer"));
    let output = program.current_dir(folder).args(words.split(' ')).output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(output.status.success(), "{words}: {error}");
    (out, error)
}

/// What `fit` reports, its scenario, and what `run` prints for that.
fn fit_and_run(folder: &Path, words: &str, format: &str) -> (String, Value, String) {
    let (scenario, report) = explore(folder, &format!("fit {words} --plans"));
    std::fs::write(folder.join("plans.json"), &scenario).unwrap();
    (
        report,
        serde_json::from_str(&scenario).unwrap(),
        explore(folder, &format!("run plans.json --format {format}")).0,
    )
}

#[test]
fn a_country_gives_each_district_its_stage_and_a_failed_one_the_answer_of_every_other_command() {
    let folder = folder();
    let (tables, notes) = explore(folder.path(), &format!("country {FILES} --format json --high-risk 1"));
    let tables: Value = serde_json::from_str(&tables).unwrap();
    let rows = |table: &str, name: &'static str| {
        tables[table].as_array().unwrap().iter().filter(move |row| row["district"] == name)
    };
    let stages = ["ABALA", "BENDU", "DIMBA", "LOKWE", "MORABE", "MANI", "OREKA"]
        .map(|name| &rows("districts", name).next().unwrap()["stage"]);
    assert_eq!(
        stages,
        ["failed", "passed-tas1", "passed-tas3", "passed-tas3", "passed-tas1", "passed-tas1", "stopped"]
    );
    assert!((notes + &tables.to_string()).contains("The surveys of West 2 (West) match no district"));
    for name in ["BENDU", "DIMBA", "OREKA"] {
        assert!(rows("orders", name).all(|order| order["strategy"] == "no-rounds"), "{name}");
    }

    let (report, scenario, results) =
        fit_and_run(folder.path(), &format!("{FILES} --district Abala"), "json");
    let strategies = &serde_json::from_str::<Value>(&results).unwrap()["strategies"];
    let (district, order) =
        (rows("districts", "ABALA").next().unwrap(), rows("orders", "ABALA").next().unwrap());
    assert!((0..3).all(|plan| scenario["strategies"][plan]["stop_by_surveys"] == true));
    assert_eq!(
        (&strategies[3]["excluded"], &district["rounds_owed"].as_f64()),
        (&"rounds_owed".into(), &Some(1.0))
    );
    let number = |value: &Value| value.as_f64().unwrap();
    let (passing, simulated) =
        (number(&district["chance_of_passing"]), &strategies[0]["passing"][0]["pre_tas"]);
    let standard_error = (number(&simulated["upper"]) - number(&simulated["lower"])) / 3.29 / 200_f64.sqrt();
    assert!((passing - number(&simulated["mean"])).abs() < 4.0 * standard_error, "{passing}, {simulated}");
    assert_eq!(district["stop_year"].as_f64(), strategies[0]["stopping"]["median_year"].as_f64());
    let cost =
        number(&strategies[0]["bill"]["treatment_cost"]) + number(&strategies[0]["bill"]["survey_cost"]);
    assert!((number(&order["cost"]) - cost).abs() < 1.0, "{order}, {cost}");
    let words = lf_wording::Catalogue::english();
    for said in [
        "The pre-TAS of 2021 failed, and one more round is owed".into(),
        format!("would pass in 2024 is {}.", words.numbers.chance(passing)),
        format!("around {}, at a cost of about {}.", number(&district["stop_year"]), words.money(cost)),
    ] {
        assert!(report.contains(&said), "{said} is not in {report}");
    }
}

#[test]
fn a_district_that_needs_no_rounds_is_offered_none() {
    let folder = folder();
    let mapping =
        "year,site,survey,test,examined,positive\n2025,A,mapping,antigen,100,0\n2025,B,mapping,antigen,100,0";
    std::fs::write(folder.path().join("mapping.csv"), mapping).unwrap();
    for (words, said, remark) in [
        (
            format!("{FILES} --district 2"),
            "TAS1 passed in 2023, so no more rounds are needed. TAS2 is due from 2025.",
            "night blood",
        ),
        (
            format!("{FILES} --district Dimba"),
            "TAS3 passed in 2020, so no more rounds are needed. Surveillance comes next.",
            "surveillance",
        ),
        ("mapping.csv --vector anopheles".into(), "This district is not endemic", "no treatment is needed"),
    ] {
        let (report, scenario, results) = fit_and_run(folder.path(), &words, "table");
        assert!(
            report.contains(said) && report.contains(remark) && results.contains(said),
            "{report}{results}"
        );
        assert!(scenario["strategies"][0]["mda"].is_null() && scenario["strategies"][1].is_null());
    }
}

#[test]
fn records_that_are_saved_and_given_back_are_fitted_alike() {
    let folder = folder();
    for district in ["1", "2"] {
        let mut read = lf_core::records::DistrictRecords::default();
        for (file, kind) in [("sites.csv", lf_import::Kind::Surveys), ("units.csv", lf_import::Kind::History)]
        {
            let sheet =
                lf_import::Sheet::from_text(&std::fs::read(folder.path().join(file)).unwrap()).unwrap();
            let mut choices = lf_import::Choices::default();
            choices.district = Some(district.into());
            read.take_in(
                lf_import::read(&sheet, &lf_import::Layout::guess(&sheet), &choices).unwrap().district,
            );
            std::fs::write(folder.path().join(format!("saved-{file}")), kind.csv_of_district(&read)).unwrap();
        }
        let [given, saved] = [
            format!("{FILES} --district {district}"),
            FILES.replace("sites", "saved-sites").replace("units", "saved-units"),
        ]
        .map(|words| {
            let mut scenario: Value =
                serde_json::from_str(&explore(folder.path(), &format!("fit {words}")).0).unwrap();
            scenario["district_name"].take();
            scenario
        });
        assert!(given == saved, "district {district}: {} and {}", given["warnings"], saved["warnings"]);
    }
}
