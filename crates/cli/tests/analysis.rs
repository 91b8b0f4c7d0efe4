//! The commands fit, models and experiment.

use std::path::Path;
use std::process::{Command, Output};

use lf_core::Scenario;
use lf_core::records::{Records, Site};
use lf_core::scenario::Named;
use lf_import::{Choices, Layout, Sheet};

fn examples() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples"))
}

fn explore(words: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_lf-explorer"))
        .current_dir(examples())
        .args(words.split(' '))
        .output()
        .unwrap()
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

#[test]
fn the_example_files_hold_the_pages_example_sites() {
    for &site in Site::ALL {
        let mut records = Records::default();
        for part in ["baseline", "follow-up", "history"] {
            let sheet = Sheet::from_text(
                &std::fs::read(examples().join(format!("{}-{part}.csv", site.name()))).unwrap(),
            )
            .unwrap();
            records.take_in(
                lf_import::read(&sheet, &Layout::guess(&sheet), &Choices::default()).unwrap().records,
            );
        }
        records.surveys.sort_by_key(|survey| survey.test as u8);
        assert_eq!(lf_import::surveys_csv(&records.surveys), lf_import::surveys_csv(&site.records().surveys));
        assert_eq!(lf_import::history_csv(&records.history), lf_import::history_csv(&site.records().history));
    }
}

#[test]
fn a_fit_prints_a_scenario_that_starts_at_the_first_survey_with_the_history() {
    let fit = "fit dokan-tofa-baseline.csv --history dokan-tofa-history.csv --vector Anopheles --threads";
    let output = explore(&format!("{fit} 2"));
    let scenario = Scenario::from_bytes(&output.stdout).unwrap();
    assert_eq!((scenario.start_year, scenario.setting.blood_volume), (2002, 60.0));
    let history = &scenario.strategies[0].interventions;
    assert_eq!((history.mda.len(), history.mda[0].start_month, history.mda[0].coverage), (7, 12, 0.749));
    assert_eq!((history.nets[0].start_month, history.nets[0].coverage), (24, 0.5));
    assert!(scenario.simulates_villages());
    assert_eq!(explore(&format!("{fit} 3")).stdout, output.stdout);

    let output = explore(&format!("{fit} 2 --one-village"));
    let one_village = Scenario::from_bytes(&output.stdout).unwrap();
    assert_eq!((one_village.setting.fitted.len(), one_village.uses_field_biology()), (50, false));
    assert_eq!(one_village.strategies, scenario.strategies);
    assert!(text(&output.stderr).contains("cannot show how evenly"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (words, cause) in [
        ("fit giza-history.csv --vector culex", "giza-history.csv: There is no survey to fit"),
        (
            "fit giza-follow-up.csv --history kirare-history.csv --vector culex",
            "kirare-history.csv: The records run from 1 to 2014",
        ),
        (
            "fit giza-baseline.csv giza-history.csv kirare-history.csv --vector culex",
            "kirare-history.csv: This is a second",
        ),
        ("fit giza-baseline.csv --history absent.csv --vector culex", "absent.csv: The file cannot be read"),
        ("fit giza-baseline.csv --vector mansonia", "anopheles, culex"),
        ("experiment malaria-nets --set malaria-net-use=80", "malaria-net-use=0..1"),
        ("experiment malaria", "malaria-nets"),
    ] {
        let output = explore(words);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{words}");
        assert!(text(&output.stderr).contains(cause), "{words}: {}", text(&output.stderr));
    }
}

#[test]
fn an_experiment_gives_every_point_as_csv_and_its_warnings_apart() {
    assert!(text(&explore("experiment").stdout).contains("epifil-immunity=inferred|per-worm-year"));
    let output = explore("experiment epifil-control --set epifil-immunity=inferred --format csv");
    let mut lines = text(&output.stdout).lines();
    assert_eq!(lines.next(), Some("figure,series,across,up,lower,upper"));
    let (_, left) = lines.find_map(|line| line.split_once(",DEC,10.000000,")).unwrap();
    assert_eq!(format!("{:.3}", left.trim_end_matches(',').parse::<f64>().unwrap()), "0.096");
    assert!(text(&output.stderr).contains("does not match"));
}
