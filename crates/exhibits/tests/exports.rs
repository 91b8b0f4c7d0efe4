//! The CSV files and the brief.

use lf_core::executor::Serial;
use lf_core::{Results, Scenario, simulate};
use lf_exhibits::{Block, Brief, Handout, cautions, comparison_csv, curves_csv, results_csv};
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
        include_str!("../../../www/locales/fr/on-demand.ftl"),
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

/// Surveys end the second strategy, and three warnings come with the records.
fn with_surveys() -> (Scenario, Results) {
    let scenario = Scenario::from_bytes(
        br#"{
            "version": 1, "replicates": 12, "district_name": "Dimba", "setting": { "vector_host_ratio": 9, "population": 300 },
            "warnings": [{ "kind": "old-surveys", "year": 2015 }, { "kind": "no-baseline" }, { "kind": "bad-fit" }],
            "strategies": [
                { "name": "Short", "mda": [{ "rounds": 3, "coverage": 0.99, "coverage_of": "total" }] },
                { "name": "Surveyed", "mda": [{ "coverage": 0.9 }], "stop_by_surveys": true }
            ]
        }"#,
    )
    .unwrap();
    let results = simulate(&scenario, 12, &Serial).unwrap();
    (scenario, results)
}

#[test]
fn the_csv_has_the_table_of_stopping_with_its_ranges_the_units_and_every_caution() {
    let ((scenario, results), words) = (with_surveys(), Catalogue::english());
    let all = cautions(&scenario, &results, &words);
    assert!(all.len() >= 4 && all.iter().any(|caution| caution.contains("old enough")), "{all:?}");
    let csv = results_csv(&scenario, &results.strategies, 0, all.clone(), &words);
    let rows: Vec<csv::StringRecord> = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(csv.as_bytes())
        .records()
        .map(Result::unwrap)
        .collect();
    let cell =
        |row: usize, heading: &str| &rows[row][rows[0].iter().position(|other| other == heading).unwrap()];
    let stopping = results.strategies[1].stopping.as_ref().unwrap();
    assert_eq!(cell(2, "MDA stops in"), stopping.median_year.unwrap().to_string());
    assert_eq!(cell(2, "MDA stops in, lower limit"), stopping.earliest_year.unwrap().to_string());
    assert!(
        (cell(2, "Has to restart, upper limit").parse::<f64>().unwrap() - stopping.restarted.upper).abs()
            < 1e-6
    );
    assert_eq!(cell(1, "MDA stops in"), "");
    assert!(
        cell(1, "Units").contains("US$") && all.iter().all(|caution| cell(1, "Warnings").contains(caution))
    );
    assert!(curves_csv(&scenario, &results, &words).lines().nth(1).unwrap().contains("share, from 0 to 1"));
}

#[test]
fn a_handout_shows_the_most_serious_warning_first_and_loses_none() {
    let ((scenario, results), words) = (with_surveys(), Catalogue::english());
    let Handout { picture, front, back, .. } =
        Handout::of_comparison(&scenario, &results, Vec::new(), Vec::new(), &words);
    let texts = |blocks: &[Block]| format!("{blocks:?}");
    let is_warning = |block: &&Block| matches!(block, Block::Warning(_));
    for blocks in [&picture, &front] {
        assert_eq!(blocks[0], Block::Finding(words.finding(&scenario, &results.strategies)));
        let shown: Vec<&Block> = blocks.iter().filter(is_warning).collect();
        assert_eq!(shown, [&Block::Warning(words.warning(scenario.warnings[2]))]);
        assert!(
            ["Dimba", "before any treatment", "Source: "].iter().all(|part| texts(blocks).contains(part))
        );
    }
    let brief = texts(&[front, back].concat());
    assert!(cautions(&scenario, &results, &words).iter().all(|caution| brief.contains(caution)));
}

#[test]
fn a_strategy_with_no_rounds_is_never_said_to_use_the_drug_of_the_past() {
    let scenario = Scenario::from_bytes(
        br#"{
            "version": 1, "replicates": 4, "setting": { "vector_host_ratio": 9, "population": 200 },
            "history": { "mda": [{ "rounds": 1, "drug": "MoxA" }, { "start_month": 12, "rounds": 2, "drug": "IDA", "coverage": 1, "coverage_of": "total" }] },
            "strategies": [{ "name": "No treatment" }]
        }"#,
    )
    .unwrap();
    let all =
        cautions(&scenario, &simulate(&scenario, 12, &Serial).unwrap(), &Catalogue::english()).join(" ");
    assert!(all.contains("moxidectin") && !all.contains("No treatment"), "{all}");
}
