//! The CSV files and the brief.

use lf_core::executor::Serial;
use lf_core::{Results, Scenario, simulate};
use lf_exhibits::{Brief, comparison_csv, curves_csv};
use lf_wording::Catalogue;

/// The run ends too soon after the second strategy's last round to tell whether infection returns.
fn comparison() -> (Scenario, Results) {
    let scenario = Scenario::from_bytes(
        br#"{
            "version": 1, "replicates": 8, "years": 12, "setting": { "vector_host_ratio": 9, "population": 300 },
            "warnings": [{ "kind": "site-failed", "year": 2021 }],
            "strategies": [{ "name": "=1+1 \"x\"", "mda": [{ "rounds": 3 }] }, { "name": "Long", "mda": [{ "rounds": 12 }] }]
        }"#,
    )
    .unwrap();
    let results = simulate(&scenario, 12, &Serial).unwrap();
    (scenario, results)
}

/// With semicolons between cells, no heading here holds the separator.
fn french() -> Catalogue {
    let messages = [
        include_str!("../../../www/locales/fr/results.ftl"),
        include_str!("../../../www/locales/fr/extras.ftl"),
    ];
    Catalogue::new("fr", messages.concat())
}

#[test]
fn each_figure_of_the_comparison_stands_under_its_own_heading() {
    let ((mut scenario, results), words) = (comparison(), french());
    scenario.warnings.clear();
    let csv = comparison_csv(&scenario, &results.strategies, 0, &words);
    let rows: Vec<Vec<&str>> = csv.lines().map(|line| line.split(';').collect()).collect();
    assert!(rows.len() == 3 && rows.iter().all(|row| row.len() == rows[0].len()), "{csv}");
    let column =
        |id| rows[0].iter().position(|heading| *heading == format!("\"{}\"", words.text(id))).unwrap();
    assert_eq!([1, 2].map(|row| rows[row][column("column-rounds")]), ["3", "12"]);
    assert_eq!(rows[2][column("column-resurgence")], "\"\"");
    assert_eq!(rows[1][column("column-cost")], results.strategies[0].bill.total_cost().round().to_string());
    assert!(curves_csv(&scenario, &results, &words).lines().nth(1).unwrap().contains(";0,"));
}

#[test]
fn names_stay_text_and_warnings_reach_every_export() {
    let ((scenario, results), words) = (comparison(), Catalogue::english());
    let warning = words.warning(scenario.warnings[0]);
    assert!(warning.contains("2021"));
    for csv in
        [comparison_csv(&scenario, &results.strategies, 0, &words), curves_csv(&scenario, &results, &words)]
    {
        let first = csv.strip_prefix('\u{feff}').unwrap().lines().nth(1).unwrap();
        assert!(first.starts_with(r#""'=1+1 ""x""","#) && first.contains(&warning), "{first}");
    }
    let brief = Brief::of(&scenario, &results, 0, &words);
    assert_eq!(brief.warnings, [warning]);
    assert_eq!(brief.finding, words.finding(&scenario, &results.strategies));
    assert!(brief.tables.iter().all(|table| table.rows.len() == 2));
    assert!(brief.assumptions.iter().flat_map(|section| &section.lines).any(|line| line.contains("300")));
}
