//! The Madagascar exercises, as a reader meets them.

mod support;

use lf_core::executor::Serial;
use lf_core::scenario::Model;
use lf_exhibits::{Block, Experiment, ExperimentContext, Map};
use lf_wording::Catalogue;
use serde_json::Value;

fn run_in(words: &Catalogue, name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    let settings: Vec<_> =
        settings.iter().map(|&(parameter, value)| (parameter.to_string(), value)).collect();
    let context = ExperimentContext { words, crew: &Serial, seed: 1, settings: &settings };
    let blocks = Experiment::named(name).unwrap().run(&context).unwrap();
    assert!(matches!(blocks[0], Block::Finding(_)));
    assert_sound(&serde_json::to_value(&blocks).unwrap(), "");
    blocks
}

fn run(name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    run_in(&Catalogue::english(), name, settings)
}

/// A number that is not finite becomes null in JSON.
fn assert_sound(value: &Value, key: &str) {
    match value {
        Value::Null => assert!(["range", "reaches", "threshold"].contains(&key), "{key} is not finite"),
        Value::String(text) => assert!(!text.contains('{') && !text.contains("NaN"), "{text}"),
        Value::Array(entries) => entries.iter().for_each(|entry| assert_sound(entry, "an entry")),
        Value::Object(fields) => fields.iter().for_each(|(key, field)| assert_sound(field, key)),
        _ => {}
    }
}

fn flattened(blocks: &[Block]) -> Vec<&Block> {
    let opened = blocks.iter().flat_map(|block| match block {
        Block::More { blocks, .. } => flattened(blocks),
        other => vec![other],
    });
    opened.collect()
}

fn map<'a>(blocks: &'a [Block], title: &str) -> &'a Map {
    let found = flattened(blocks).into_iter().find_map(|block| match block {
        Block::Map(map) if map.title.starts_with(title) => Some(map),
        _ => None,
    });
    found.unwrap()
}

fn says(blocks: &[Block], words: &str) -> bool {
    blocks.iter().any(|block| {
        matches!(block, Block::Finding(text) | Block::Text(text) | Block::Warning(text) if text.contains(words))
    })
}

fn experiments() -> impl Iterator<Item = &'static Experiment> {
    Experiment::all().filter(|experiment| experiment.model == Model::Lymfasim)
}

#[test]
fn every_experiment_runs_at_the_ends_of_its_dials_in_every_language() {
    assert_eq!(experiments().count(), 3);
    let small = [("lymfasim-people", 100.0), ("lymfasim-runs", 1.0)];
    for language in ["en", "fr", "pt"] {
        let read = |file: &str| {
            let folder = env!("CARGO_MANIFEST_DIR");
            std::fs::read_to_string(format!("{folder}/../../www/locales/{language}/{file}.ftl")).unwrap()
        };
        let words = Catalogue::new(
            language,
            ["lymfasim", "page", "on-demand", "results", "problems"].map(read).concat(),
        );
        for experiment in experiments() {
            for id in support::message_ids(experiment) {
                assert!(words.find(&id, &[]).is_some(), "{id}");
            }
            for larvae in [0.0, 20.0] {
                run_in(&words, experiment.name, &[small[0], small[1], ("lymfasim-larvae", larvae)]);
            }
        }
    }
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn the_largest_community_runs() {
    let blocks = run("lymfasim-antigen-gap", &[("lymfasim-people", 200_000.0), ("lymfasim-runs", 1.0)]);
    assert!(says(&blocks, "200,000 people") && !says(&blocks, "never endemic"));
}

#[test]
fn the_most_runs_of_the_smallest_community_flag_those_never_endemic() {
    let blocks = run("lymfasim-antigen-gap", &[("lymfasim-people", 100.0), ("lymfasim-runs", 500.0)]);
    assert!(says(&blocks, "never endemic"));
}

#[test]
fn the_antigen_gap_widens_as_adults_comply_less() {
    let blocks = run("lymfasim-antigen-gap", &[]);
    let Block::Chart(chart) = &blocks[1] else { panic!("{:?}", blocks[1]) };
    let gaps: Vec<f64> = chart.series[0].points.iter().map(|point| point.up).collect();
    assert!(gaps.is_sorted() && (gaps[0] - 2.28).abs() < 0.4 && (gaps[4] - 6.54).abs() < 0.6, "{gaps:?}");
    assert!(says(&blocks, &format!("is {:.1} points when adults have 60%", gaps[4])), "{:?}", blocks[0]);
    assert_eq!(chart.series[1].points[4].up, 9.27);
}

#[test]
fn adults_decide_the_outcome_and_every_share_has_its_population() {
    let blocks = run("lymfasim-compliance", &[("lymfasim-people", 1200.0), ("lymfasim-runs", 20.0)]);
    let [eliminated, resurged, failed, late] =
        ["Elimination", "Resurgence", "Non-elimination", "Late decline"].map(|title| map(&blocks, title));
    for (row, column) in (0..7).flat_map(|row| (0..7).map(move |column| (row, column))) {
        let at = |map: &Map| map.values[row][column];
        assert!((at(eliminated) + at(resurged) + at(failed) - 1.0).abs() < 1e-9 && at(late) <= at(failed));
    }
    let (adults, children) = (eliminated.values[2][6], eliminated.values[6][2]);
    assert!(adults > children + 0.5, "{adults}, {children}");
    assert!(says(&blocks, &format!("100% in children, {:.0}% do", 100.0 * children)), "{:?}", blocks[0]);
    assert!(says(&blocks, "decline late") && says(&blocks, "does not match"));
    for block in flattened(&blocks) {
        if let Block::Finding(text)
        | Block::Warning(text)
        | Block::Table { title: text, .. }
        | Block::Map(Map { title: text, .. }) = block
        {
            assert!(text.contains("1,200 people"), "{text}");
        }
    }
}

#[test]
fn visitors_bring_resurgence_only_with_the_papers_impossible_larvae() {
    let with = |larvae| run("lymfasim-migration", &[("lymfasim-runs", 20.0), ("lymfasim-larvae", larvae)]);
    let (printed, possible) = (with(10.0), with(0.2));
    assert!(says(&printed, "biologically impossible") && !says(&possible, "biologically impossible"));
    let eliminated = &map(&printed, "Elimination").values;
    assert!(eliminated.iter().all(|row| row[0] > 0.8) && eliminated[4][8] == 0.0, "{eliminated:?}");
    assert!(map(&printed, "Resurgence").values[2][5] > 0.6);
    assert!(map(&possible, "Elimination").values.concat().iter().all(|&share| share > 0.8));
}
