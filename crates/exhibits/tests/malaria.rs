//! The experiments on malaria with LF, as a reader meets them.

mod support;

use lf_core::executor::Serial;
use lf_core::scenario::Model;
use lf_exhibits::{Block, Chart, Experiment, ExperimentContext};
use lf_wording::Catalogue;

const FEW_DRAWS: (&str, f64) = ("malaria-draws", 20.0);

fn run_in(words: &Catalogue, name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    let settings: Vec<_> =
        settings.iter().map(|&(parameter, value)| (parameter.to_string(), value)).collect();
    let context = ExperimentContext { words, crew: &Serial, seed: 1, settings: &settings };
    let blocks = Experiment::named(name).unwrap().run(&context).unwrap();
    assert!(matches!(blocks[0], Block::Finding(_)));
    assert_sound(&blocks);
    blocks
}

fn run(name: &str, settings: &[(&str, f64)]) -> Vec<Block> {
    run_in(&Catalogue::english(), name, settings)
}

fn assert_sound(blocks: &[Block]) {
    fn check_text(value: &serde_json::Value) {
        match value {
            serde_json::Value::String(text) => {
                assert!(!text.contains('{') && !text.contains("NaN"), "{text}")
            }
            serde_json::Value::Array(values) => values.iter().for_each(check_text),
            serde_json::Value::Object(fields) => fields.values().for_each(check_text),
            _ => {}
        }
    }
    check_text(&serde_json::to_value(blocks).unwrap());
    for series in charts(blocks).iter().flat_map(|chart| &chart.series) {
        assert!((1..=250).contains(&series.points.len()), "{}", series.name);
        for point in &series.points {
            let (lower, upper) = point.range.unwrap_or((point.up, point.up));
            assert!(point.across.is_finite() && upper.is_finite(), "{point:?}");
            assert!(0.0 <= lower && (lower..=upper).contains(&point.up), "{point:?}");
        }
    }
    for block in blocks {
        match block {
            Block::Table { table, .. } => {
                assert!(table.rows.iter().all(|row| row.len() == table.headings.len()))
            }
            Block::More { blocks, .. } => assert_sound(blocks),
            _ => {}
        }
    }
}

fn charts(blocks: &[Block]) -> Vec<&Chart> {
    blocks
        .iter()
        .filter_map(|block| if let Block::Chart(chart) = block { Some(chart) } else { None })
        .collect()
}

#[track_caller]
fn assert_finds(blocks: &[Block], phrases: &[&str]) {
    let Block::Finding(finding) = &blocks[0] else { unreachable!() };
    for phrase in phrases {
        assert!(finding.contains(phrase), "no “{phrase}” in: {finding}");
    }
}

fn experiments() -> impl Iterator<Item = &'static Experiment> {
    Experiment::all().filter(|experiment| experiment.model == Model::MalariaLf)
}

#[test]
fn every_experiment_runs_at_both_ends_of_every_dial() {
    let words = Catalogue::english();
    assert_eq!(experiments().next().unwrap().name, "malaria-nets");
    for experiment in experiments() {
        let ids = support::message_ids(experiment);
        for parameter in experiment.dials {
            assert!(parameter.allows(parameter.default));
        }
        assert!(ids.iter().all(|id| words.find(id, &[]).is_some()), "{ids:?}");
        for corner in 0..1 << experiment.dials.len() {
            let dials = experiment.dials.iter().enumerate();
            let ends = dials.map(|(place, parameter)| {
                (parameter.name, [parameter.min, parameter.max][corner >> place & 1])
            });
            run_in(&words, experiment.name, &ends.chain([FEW_DRAWS]).collect::<Vec<_>>());
        }
    }
}

#[test]
fn every_experiment_runs_in_the_other_languages() {
    for (language, messages) in [
        ("fr", include_str!("../../../www/locales/fr/malaria.ftl")),
        ("pt", include_str!("../../../www/locales/pt/malaria.ftl")),
    ] {
        let words = Catalogue::new(language, messages.into());
        for experiment in experiments() {
            assert_ne!(
                run_in(&words, experiment.name, &[FEW_DRAWS])[0],
                run(experiment.name, &[FEW_DRAWS])[0]
            );
        }
    }
}

#[test]
fn the_years_that_nets_must_stay_are_those_on_the_charts() {
    let blocks = run("malaria-nets", &[]);
    let charts = charts(&blocks);
    let (kept, stopped) = (&charts[0].series[0].points, &charts[0].series[1].points);
    let needed = charts[2].series[1].points[0].up;
    assert!((kept.iter().find(|point| point.up < 0.01).unwrap().across - needed).abs() < 0.5);
    assert_finds(
        &blocks,
        &["from 23%", &format!("continue for {needed:.0} years"), "slowly rises again", "pass 1% again"],
    );
    assert!(stopped.last().unwrap().up > stopped[0].up);
    assert!(charts[2].series[0].points.is_sorted_by(|less, more| less.up > more.up));
    assert_finds(&run("malaria-nets", &[("malaria-net-years", 60.0)]), &["again from under 0.1%"]);
    assert_finds(&run("malaria-nets", &[("malaria-net-years", 1.0)]), &["after 1 year,", "still at"]);
}

#[test]
fn the_net_use_said_to_be_needed_is_the_least_that_works() {
    let at = |net_use| run("malaria-nets", &[("malaria-lf-before", 0.6), ("malaria-net-use", net_use)]);
    let Block::Finding(finding) = &at(0.1)[0] else { unreachable!() };
    let percent: f64 = finding.split("at least ").nth(1).unwrap().split('%').next().unwrap().parse().unwrap();
    assert!(finding.contains("never halves"));
    assert_finds(&at((percent - 1.0) / 100.0), &["halves from 60%", "never gets under 1%"]);
    assert_finds(&at(percent / 100.0), &["must continue"]);
}

#[test]
fn the_papers_times_are_drawn_only_for_the_papers_case() {
    let blocks = run("malaria-decline", &[]);
    assert_finds(
        &blocks,
        &["Malaria halves in 217 days", "LF halves in 7.7 years and is 32 times lower in 31 years"],
    );
    assert_eq!(charts(&blocks)[0].series.len(), 4);
    let blocks = run("malaria-decline", &[("malaria-coverage", 0.3)]);
    assert_finds(&blocks, &["Malaria keeps more than half"]);
    assert_eq!(charts(&blocks)[0].series.len(), 3);
}

#[test]
fn nets_end_lf_long_before_malaria() {
    assert_finds(&run("malaria-thresholds", &[]), &["above 6.8% net use", "above 89.3% net use"]);
    assert_finds(&run("malaria-thresholds", &[("malaria-mosquitoes", 400.0)]), &["Nets alone cannot"]);
}

#[test]
fn the_ranking_of_parameters_depends_on_the_definition() {
    assert_finds(&run("malaria-sensitivity", &[]), &["most on “Biting rate” (1.97)", "(-1.14)"]);
    let alone = run("malaria-sensitivity", &[("malaria-definition", 1.0)]);
    assert_finds(&alone, &["most on “Mosquito death rate” (-2.29)"]);
}

#[test]
fn removing_one_disease_helps_the_other_a_little() {
    assert_finds(&run("malaria-removal", &[]), &["is 6.8% of", "largest after about 52 years", "0.6% lower"]);
}

#[test]
fn seasonal_mosquitoes_swing_around_the_steady_ones() {
    let blocks = run("malaria-seasons", &[]);
    let [seasonal, steady] = &charts(&blocks)[0].series[..] else { unreachable!() };
    let level = steady.points[0].up;
    let mean = seasonal.points.iter().map(|point| point.up).sum::<f64>() / seasonal.points.len() as f64;
    assert!((mean / level - 1.0).abs() < 0.05);
    assert!(seasonal.points.iter().any(|point| point.up > 1.5 * level));
    assert_finds(&run("malaria-seasons", &[("malaria-net-use", 0.0)]), &["LF does not halve"]);
}

#[test]
fn larval_control_adds_to_nets_across_the_draws() {
    let blocks = run("malaria-uncertainty", &[("malaria-draws", 60.0)]);
    assert_finds(&blocks, &["of 60 settings"]);
    let [nets, both] = &charts(&blocks)[1].series[..] else { unreachable!() };
    assert_eq!(nets.points[0], both.points[0]);
    assert!(both.points[40].up < 0.01 && nets.points[40].up > 0.01);
}
