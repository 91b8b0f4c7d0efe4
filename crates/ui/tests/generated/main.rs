//! Any valid scenario gets a chart, a table, a CSV file and a brief from the page's own code, or else a refusal in words.

mod generator;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use lf_core::executor::Serial;
use lf_core::job::{Job, JobRunner, Task};
use lf_core::programme::{Plan, Run};
use lf_core::results::Point;
use lf_core::scenario::{Model, Named};
use lf_core::{Problem, Scenario, simulate, solver};
use lf_exhibits::{Block, Brief, ChartChoices, Curve, MainChart, comparison_csv, curves_csv};
use lf_ui::chart::standalone_svg;
use lf_ui::words;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

const EVERY_MONTHS: i32 = 3;
const SCENARIOS: usize = 160;

/// Everything that the user would be shown.
fn shown(scenario: &Scenario) -> Result<Vec<String>, Problem> {
    let results = simulate(scenario, EVERY_MONTHS, &Serial)?;
    let (solved, transmission) = solver::solve(scenario, &Serial)?;
    let replicates = Serial.execute(Job::for_all_replicates(
        solved,
        transmission,
        Task::Runs { every_months: EVERY_MONTHS },
    ))?;
    let brief = Brief::of(scenario, &results, 0, words());
    let mut texts = vec![
        brief.finding,
        brief.caption,
        comparison_csv(scenario, &results.strategies, 0, words()),
        curves_csv(scenario, &results, words()),
    ];
    texts.extend(
        brief
            .assumptions
            .into_iter()
            .flat_map(|section| section.lines)
            .chain(brief.notes)
            .chain(brief.warnings),
    );
    let mut tables = brief.tables;
    for (place, &measure) in scenario.model.measures().iter().enumerate() {
        let curve = |(index, strategy)| {
            let runs: Vec<&Run> = replicates.iter().map(|replicate| &replicate.runs[index]).collect();
            let (mut curve, months) = (
                Curve::without_points(scenario, strategy, &runs, measure),
                Plan::new(scenario, strategy).recorded_months(EVERY_MONTHS),
            );
            curve.points = (0..months.len()).map(|place| Point::of(&runs, &months, place, measure)).collect();
            Arc::new(curve)
        };
        let curves: Vec<Arc<Curve>> = scenario.strategies.iter().enumerate().map(curve).collect();
        for (shows_chance, is_whole_range) in
            [(false, false), (false, true), (true, false)].into_iter().take(if place == 0 { 3 } else { 1 })
        {
            let choices = ChartChoices { measure, shows_chance, is_whole_range, selected: curves.len() - 1 };
            let main = MainChart { scenario, curves: &curves, choices, words: words() };
            texts.push(standalone_svg(
                &main.title(),
                &[Block::Chart(main.chart(main.top())), Block::Text(main.key())],
                420.0,
            ));
            tables.push(main.by_year());
        }
    }
    texts.extend(
        tables
            .into_iter()
            .flat_map(|table| table.rows.into_iter().chain([table.headings]))
            .flatten()
            .map(|cell| cell.text),
    );
    Ok(texts)
}

#[test]
fn every_valid_scenario_is_shown_or_refused_in_words() {
    let (mut used, mut for_browser, mut shown_count) = (BTreeSet::new(), Vec::new(), 0);
    for (seed, &model) in (0..SCENARIOS).zip(Model::ALL.iter().cycle()) {
        let (document, paths) = generator::generate(model, &mut ChaCha8Rng::seed_from_u64(seed as u64));
        println!("{seed}: {document}");
        let scenario = Scenario::from_bytes(document.to_string().as_bytes()).unwrap();
        assert_eq!(Scenario::from_bytes(scenario.to_json().as_bytes()).as_ref(), Ok(&scenario));
        let outcome = shown(&scenario);
        if outcome.is_ok() {
            shown_count += 1;
            used.extend(paths);
            let is_wanted = !for_browser.iter().any(|(other, _)| *other == model);
            for_browser.extend(is_wanted.then_some((model, document)));
        }
        for text in outcome.unwrap_or_else(|problem| vec![words().problem(&problem)]) {
            let is_unworded = text
                .split('{')
                .skip(1)
                .any(|rest| rest.starts_with(|first: char| first == '$' || first.is_ascii_alphabetic()));
            let is_undefined =
                text.split(|mark: char| !mark.is_alphabetic()).any(|word| ["NaN", "inf"].contains(&word));
            assert!(
                !is_unworded && !is_undefined && !text.contains("about >") && !text.contains("about <"),
                "{text}"
            );
        }
    }
    assert!(shown_count > SCENARIOS / 2, "{shown_count}");
    assert_eq!(
        generator::paths().into_iter().filter(|path| !used.contains(path)).collect::<Vec<_>>(),
        [""; 0]
    );

    // A browser test runs one of each model.
    let lines: String = for_browser.iter().map(|(_, document)| format!("{document}\n")).collect();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/support/generated-scenarios.jsonl");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &lines).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), lines, "run cargo xtask validate");
}
