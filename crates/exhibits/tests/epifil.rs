//! EPIFIL's experiments, as a reader meets them.

mod support;

use lf_core::executor::Serial;
use lf_core::scenario::Model;
use lf_exhibits::{Block, Chart, Experiment, ExperimentContext};
use lf_wording::Catalogue;
use serde_json::Value;

fn run_in(words: &Catalogue, name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    let settings: Vec<_> =
        settings.iter().map(|&(parameter, value)| (parameter.to_string(), value)).collect();
    Experiment::named(name)
        .unwrap()
        .run(&ExperimentContext { words, crew: &Serial, seed: 1, settings: &settings })
        .unwrap()
}

fn run(name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    run_in(&Catalogue::english(), name, settings)
}

#[track_caller]
fn assert_finds(blocks: &[Block], phrases: &[&str]) {
    let Block::Finding(finding) = &blocks[0] else { panic!("no finding first") };
    assert!(phrases.iter().all(|phrase| finding.contains(phrase)), "{finding}");
}

fn first_chart(blocks: &[Block]) -> &Chart {
    let Block::Chart(chart) = &blocks[1] else { panic!("no chart after the finding") };
    chart
}

/// JSON turns a number that is not finite into null, which only these fields may be.
fn assert_sound(value: &Value, key: &str) {
    match value {
        Value::Null => assert!(["range", "reaches", "threshold"].contains(&key), "{key} is not finite"),
        Value::String(text) => assert!(!text.contains('{') && !text.contains("NaN"), "{text}"),
        Value::Number(number) => assert!(number.as_f64().unwrap() >= 0.0, "{key} is {number}"),
        Value::Array(entries) => {
            assert!(entries.len() <= 250);
            entries.iter().for_each(|entry| assert_sound(entry, "an entry"));
        }
        Value::Object(fields) => fields.iter().for_each(|(key, field)| assert_sound(field, key)),
        Value::Bool(_) => {}
    }
}

#[test]
fn every_experiment_is_sound_in_every_language_wherever_its_dials_stand() {
    let languages = [
        Catalogue::english(),
        Catalogue::new("fr", include_str!("../../../www/locales/fr/epifil.ftl").into()),
        Catalogue::new("pt", include_str!("../../../www/locales/pt/epifil.ftl").into()),
    ];
    for (words, experiment) in
        languages.iter().flat_map(|words| Experiment::all().map(move |one| (words, one)))
    {
        if experiment.model != Model::Epifil {
            continue;
        }
        let ids = support::message_ids(experiment);
        let mut settings = vec![vec![]];
        for parameter in experiment.dials {
            let between = (1..parameter.options.len().saturating_sub(1)).map(|option| option as f64);
            settings.extend(
                [parameter.min, parameter.max]
                    .into_iter()
                    .chain(between)
                    .map(|value| vec![(parameter.name, value)]),
            );
        }
        ids.iter().for_each(|id| assert_sound(&words.text(id).into(), id));
        for setting in settings {
            let blocks = run_in(words, experiment.name, &setting);
            assert!(matches!(blocks[0], Block::Finding(_)));
            assert_sound(&serde_json::to_value(blocks).unwrap(), "");
        }
    }
}

#[test]
fn the_equilibrium_follows_biting_and_the_reading_of_immunity() {
    assert_finds(&run("epifil-equilibrium", &[]), &["7.8%", "age 19", "2,850"]);
    assert_finds(&run("epifil-equilibrium", &[("epifil-immunity", 1.0)]), &["31.4%"]);
    assert_finds(&run("epifil-equilibrium", &[("epifil-immunity", 2.0)]), &["4.2%"]);
    assert_finds(&run("epifil-equilibrium", &[("epifil-biting-rate", 2800.0)]), &["infection disappears"]);
}

#[test]
fn pondicherry_lies_under_its_survey_unless_immunity_is_weak() {
    assert_finds(&run("epifil-pondicherry", &[]), &["94%", "69.2%", "11 of 11"]);
    assert_finds(&run("epifil-pondicherry", &[("epifil-immunity", 1.0)]), &["0 of 11"]);
}

#[test]
fn drugs_act_through_coverage_and_vector_control_does_not() {
    let (usual, untreated) = (run("epifil-control", &[]), run("epifil-control", &[("epifil-coverage", 0.0)]));
    assert_finds(&usual, &["5.2%", "9.6%", "42.6%", "31.4%"]);
    let (vector_control, drugs) = first_chart(&untreated).series.split_first().unwrap();
    assert_eq!(*vector_control, first_chart(&usual).series[0]);
    assert!(drugs.iter().flat_map(|series| &series.points).all(|point| (point.up - 1.0).abs() < 1e-6));
}

#[test]
fn the_map_shows_children_spared_by_vector_control_and_adults_cleared_by_drugs() {
    let left_at_year_5 = |simulation: f64, age: f64| {
        let blocks = run("epifil-age-map", &[("epifil-simulation", simulation)]);
        let Block::Map(map) = &blocks[1] else { panic!("no map after the finding") };
        let row = &map.values[map.rows.iter().position(|&row| row == age).unwrap()];
        assert_eq!((map.values.len(), row.len()), (map.rows.len(), map.columns.len()));
        row[map.columns.iter().position(|&year| year == 5.0).unwrap()] / row[0]
    };
    assert!(left_at_year_5(0.0, 4.0) < 0.06 && left_at_year_5(0.0, 40.0) > 0.5);
    assert!(left_at_year_5(3.0, 40.0) < 0.06);
}

#[test]
fn both_sites_are_fitted_and_credited() {
    for (site, bands) in [(0.0, 6), (1.0, 8)] {
        let blocks = run("epifil-age-fit", &[("epifil-site", site)]);
        assert_finds(&blocks, &["chance can explain", &format!("a score of about {}.", bands - 2)]);
        assert_eq!(first_chart(&blocks).series[1].points.len(), bands);
        assert!(matches!(blocks.last(), Some(Block::Text(credit)) if credit.contains("EPIFIL_hindcast")));
    }
}
