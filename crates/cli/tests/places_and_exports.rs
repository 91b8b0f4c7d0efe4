//! Boundaries, names and exports in the shapes in which people get them. All names and figures are invented.

use std::path::Path;
use std::process::Command;

const COUNTRY: &str = "country|--vector|anopheles|--year|2025|--format|csv|--rules-only";

/// Whether it ran, what it printed, and all that it said.
fn explore(line: &str) -> (bool, String, String) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/places-and-exports");
    let output = Command::new(env!("CARGO_BIN_EXE_lf-explorer"))
        .current_dir(folder)
        .args(line.split('|'))
        .output()
        .unwrap();
    assert!([Some(0), Some(2)].contains(&output.status.code()), "{line}");
    let [out, said] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.success(), out, said)
}

/// Of `country`: these columns of each row, and all that it said.
fn columns(line: &str, names: &str) -> (Vec<String>, String) {
    let (has_run, out, said) = explore(&format!("{COUNTRY}|{line}"));
    assert!(has_run, "{said}");
    let mut rows = out.lines().map(|row| row.split(',').collect::<Vec<_>>());
    let headings = rows.next().unwrap();
    let places: Vec<usize> =
        names.split(' ').map(|name| headings.iter().position(|heading| *heading == name).unwrap()).collect();
    (rows.map(|row| places.iter().map(|&place| row[place]).collect::<Vec<_>>().join(",")).collect(), said)
}

/// Each district that is drawn, with the left edge of its square, and all that was said.
fn drawn(history: &str, boundaries: &str) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("map.svg");
    let (has_run, _, said) =
        explore(&format!("{COUNTRY}|--history|{history}|--boundaries|{boundaries}|--map|{}", path.display()));
    assert!(has_run, "{said}");
    let svg = std::fs::read_to_string(path).unwrap();
    let area = |path: &str| {
        let left: String = path.chars().take_while(char::is_ascii_digit).collect();
        let name = path
            .split_once("</title>")?
            .0
            .split_once("data-district")?
            .1
            .split_once("<title>")?
            .1
            .split(':')
            .next()?;
        Some(format!("{name} {left}"))
    };
    (svg.split("<path d=\"M").skip(1).filter_map(area).collect::<Vec<_>>().join(", "), said)
}

#[test]
fn a_unit_that_was_split_or_moved_is_ordered_for_once() {
    let ordered = |file| columns(&format!("--history|{file}|--table|orders"), "district order_albendazole");
    let (rows, said) = ordered("split-unit.csv");
    assert_eq!(rows, ["Morabe East,88983", "Morabe West,88983"]);
    assert!(said.contains("Morabe (until 2021)"), "{said}");
    assert_eq!(ordered("split-unit.csv|--match-history|Morabe=").0.len(), 3);
    let (rows, said) = ordered("region-changed.csv");
    assert_eq!(rows, ["Morabe,88983"]);
    assert!(said.contains("one district that changed region"), "{said}");
    assert_eq!(columns("--history|region-changed.csv", "rounds").0, ["4"]);
    assert_eq!(columns("--history|namesakes-history.csv", "district").0.len(), 4);
}

#[test]
fn a_namesakes_survey_is_used_only_once_the_user_says_so() {
    let line = "namesake-survey.csv|--history|namesake-survey-history.csv";
    let read = |answer: &str| columns(&format!("{line}{answer}"), "region survey_positive");
    let (rows, said) = read("");
    assert_eq!(rows, ["North,"]);
    assert!(said.contains("Morabe (South)") && said.contains("Are they of Morabe (North)?"), "{said}");
    assert_eq!(read("|--match-surveys|Morabe (South)=Morabe").0, ["North,40"]);
    let (rows, said) = read("|--match-surveys|Morabe (South)=");
    assert!(rows == ["North,", "South,40"] && !said.contains("Are they of"), "{said}");
    let (has_run, _, said) = explore(&format!("{COUNTRY}|{line}|--match-surveys|Mistyped=Morabe"));
    assert!(!has_run && said.contains("Mistyped"), "{said}");
}

#[test]
fn a_unit_that_names_two_districts_gives_its_survey_to_both() {
    let line = "unit-of-two-districts.csv|--history|unit-of-two-districts-history.csv";
    let (rows, _) = columns(line, "district status survey_examined survey_positive");
    assert_eq!(rows, ["Morabe,stopped,1600,2", "Tessaru,stopped,1600,2"]);
}

#[test]
fn each_export_is_read_rightly() {
    for (line, rows) in [
        ("surveys|evaluation-units.csv|--district|Tessaru", "2021,antigen,6,7,1600,42,,,tas1"),
        ("surveys|people-of-two-units.csv|--district|Morabe", "2024,antigen,6,7,10,0,,,tas1"),
        ("surveys|people-of-two-units.csv|--district|Tessaru", "2024,antigen,6,7,10,4,,,tas1"),
        ("surveys|repeat-group.xlsx|--district|Tessaru", "2024,antigen,,,5,3,,Dunyo,"),
        ("surveys|disease-rate.csv", "2019,mf,,,4000,48,"),
        ("history|population-covered.csv", "2019,DA,81,,100000"),
        ("history|dhis2.csv|--drug|IA|--district|Tessaru", "2022,IA,80,,50000 2023,IA,84,,50000"),
        ("surveys|antigen-then-mf.csv", "2025,antigen,,,12,4,,Kessa, 2025,mf,,,12,1,60,Kessa,"),
        ("surveys|present-absent.csv", "2024,mf,,,8,2,,Kessa,"),
    ] {
        let (_, out, said) = explore(line);
        assert_eq!(
            out.lines().skip(1).collect::<Vec<_>>().join(" ").replace('"', ""),
            rows,
            "{line}: {said}"
        );
    }
}

#[test]
fn another_disease_and_antibodies_are_refused_whatever_the_options() {
    for (line, cause) in [
        ("history|espen-other-disease.csv", "another disease"),
        ("history|espen-other-disease.csv|--drug|IA", "another disease"),
        ("surveys|antibody-column.csv", "antibodies"),
        ("surveys|antibody-column.csv|--test|antigen", "antibodies"),
    ] {
        let (has_run, _, said) = explore(line);
        assert!(!has_run && said.contains(cause), "{line}: {said}");
    }
}

#[test]
fn each_district_is_drawn_on_its_own_square() {
    let plain = "Morabe 14, Tessaru 257, Kandol 500, Velor 743";
    let accented = "Morabé 14, Tessarù 257, Kandôl 500, Velor 743";
    for (history, boundaries, expected) in [
        ("districts.csv", "deleted-record.zip", "Morabe 14, Tessaru 403, Kandol 597, Velor 792"),
        ("districts.csv", "stale-shape.zip", plain),
        ("districts.csv", "several-levels.zip", plain),
        ("districts.csv", "code-page-mark.zip", plain),
        ("districts.csv", "empty-date.zip", plain),
        ("districts.csv", "name-with-its-kind.geojson", plain),
        ("districts.csv", "zipped-geojson.zip", plain),
        ("districts.csv", "units.topojson", plain),
        (
            "districts.csv",
            "district-in-two-parts.geojson",
            "Morabe 14, Tessaru 208, Kandol 403, Velor 597, Velor 792",
        ),
        ("accents-history.csv", "windows-1252.zip", accented),
        ("accents-history.csv", "windows-1252.geojson", accented),
        ("macrons-history.csv", "macrons.geojson", "Mōrabe 14, Tēssaru 257, Kandol 500, Velor 743"),
        (
            "namesakes-history.csv",
            "namesakes.geojson",
            "Morabe (North) 14, Kandol 257, Morabe (South) 500, Velor 743",
        ),
    ] {
        assert_eq!(drawn(history, boundaries).0, expected, "{boundaries}");
    }
}

#[test]
fn a_district_is_never_drawn_on_its_namesake_and_can_be_matched_by_hand() {
    let draw = |answer: &str| {
        drawn("namesake-elsewhere-history.csv", &format!("namesake-elsewhere.geojson{answer}"))
    };
    let (areas, said) = draw("");
    assert!(!areas.contains("Morabe") && said.contains("No boundary matches Morabe, so"), "{said}");
    let (areas, said) = draw("|--match-area|Morabe Rural=Morabe");
    assert!(
        areas.contains("Morabe ") && !areas.contains("Morabe 743") && !said.contains("not on the map"),
        "{areas}: {said}"
    );
}
