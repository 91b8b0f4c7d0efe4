//! What each command computes, ready for any output format.

use lf_core::attendance::{Demonstration, Estimate};
use lf_core::disease::{self, DiseaseSummary};
use lf_core::endemic::endemic_curves;
use lf_core::executor::Executor;
use lf_core::job::JobRunner;
use lf_core::scenario::{Model, Named, Strategy};
use lf_core::solver::{solve, without_replacing};
use lf_core::statistics::Spread;
use lf_core::{Cause, Month, Problem, Scenario, search, simulate};
use lf_exhibits::{Alternative, ModelResult, disease_blocks, side_by_side};
use lf_wording::{Catalogue, spreadsheet_text};

use crate::exhibit;
use crate::output::{Block, Report, number};

pub fn comparison(
    scenario: &Scenario,
    every_months: Month,
    runner: &impl JobRunner,
    words: &Catalogue,
) -> Result<Report, Problem> {
    let results = simulate(scenario, every_months, runner)?;
    let row = |strategy: &str, month: Month, measure: &str, spread: Spread| {
        let values = [spread.mean, spread.median, spread.lower, spread.upper].map(number);
        [spreadsheet_text(strategy), month.to_string(), measure.into()].into_iter().chain(values).collect()
    };
    let rows = results.trajectories.iter().flat_map(|trajectory| {
        trajectory
            .points
            .iter()
            .map(|point| row(&trajectory.strategy, point.month, trajectory.measure.name(), point.spread))
    });
    let passing = results.strategies.iter().flat_map(|summary| {
        let surveys = summary.passing.iter().flat_map(|passing| {
            let surveys = [("chance_of_passing_pre_tas", true), ("chance_of_passing_tas", false)].into_iter();
            surveys
                .filter_map(|(name, is_pre_tas)| Some((passing.month, (name, passing.forecast(is_pre_tas)?))))
        });
        surveys.map(|(month, (measure, spread))| row(&summary.name, month, measure, spread))
    });
    let setting = [
        ("baseline", results.baseline_mf_prevalence.into()),
        ("ratio", results.transmission.vector_host_ratio.into()),
    ];
    let mut report = Report::new(
        &results,
        &["strategy", "month", "measure", "mean", "median", "lower", "upper"],
        rows.chain(passing).collect(),
    );
    report.blocks = vec![
        Block::Text(words.finding(scenario, &results.strategies)),
        Block::Table(words.decision(scenario, &results.strategies, None)),
        Block::Table(words.comparison(scenario, &results.strategies)),
        Block::Table(words.stopping_table(scenario, &results.strategies)),
        Block::Text(
            words.format("setting-solved", &setting)
                + "\n"
                + &words.success(scenario)
                + "\n"
                + &words.comparison_caption(scenario, scenario.replicates as usize),
        ),
    ];
    for is_pre_tas in [true, false] {
        let table = words.passing_table(scenario, &results.strategies, is_pre_tas);
        if table.rows.is_empty() {
            continue;
        }
        report.blocks.push(Block::Text(words.passing_caption(scenario, is_pre_tas)));
        report.blocks.push(Block::Table(table));
    }
    report.notes = words.notes(&results.notes);
    report.leading_notes = serious_warnings(scenario);
    Ok(report)
}

fn serious_warnings(scenario: &Scenario) -> usize {
    scenario.warning_notes().iter().take_while(|note| note.is_serious()).count()
}

pub fn model_comparison(
    scenario: &Scenario,
    runner: &impl JobRunner,
    words: &Catalogue,
) -> Result<Report, Problem> {
    let own = ModelResult::of(scenario, scenario.model, runner, words);
    if !own.has_results() {
        // The scenario itself is at fault, and its own model says where.
        simulate(scenario, 12, runner)?;
    }
    let others = own.baseline().into_iter().flat_map(|baseline| {
        Alternative::besides(scenario)
            .into_iter()
            .map(move |other| other.run(scenario, baseline, runner, words))
    });
    let results: Vec<ModelResult> = [own].into_iter().chain(others).collect();
    Ok(exhibit::report(&side_by_side(scenario, &results, true, words), words))
}

pub fn plans(
    scenario: &Scenario,
    base: &Strategy,
    runner: &impl JobRunner,
    words: &Catalogue,
) -> Result<Report, Problem> {
    let map = search::search(scenario, base, runner)?;
    let rows = map.cells.iter().map(|cell| {
        let (chance, fresh) =
            (cell.trial.map(|trial| trial.chance), cell.confirmation.map(|trial| trial.chance));
        let results = [
            chance.map(|chance| chance.estimate),
            cell.trial.map(|trial| trial.cost),
            fresh.map(|chance| chance.estimate),
        ];
        [cell.across, cell.up]
            .map(|level| level.to_string())
            .into_iter()
            .chain(results.map(|value| value.map(number).unwrap_or_default()))
            .collect()
    });
    let recommended: Vec<_> = map
        .recommended()
        .into_iter()
        .map(|index| serde_json::json!({ "cell": index, "strategy": map.cells[index].strategy }))
        .collect();
    let headings =
        [scenario.goal.across.name(), scenario.goal.up.name(), "chance", "cost", "confirmed_chance"];
    let mut report = Report::new(
        &serde_json::json!({ "map": map, "recommended": recommended }),
        &headings,
        rows.collect(),
    );
    report.blocks = vec![
        Block::Text(words.verdict(scenario, &map)),
        Block::Table(words.recommendations(scenario, &map)),
        Block::Table(words.map_table(scenario, &map)),
    ];
    report.notes = words.warnings(scenario);
    report.notes.extend(map.omissions(scenario).iter().map(|note| words.note(note)));
    report.leading_notes = serious_warnings(scenario);
    Ok(report)
}

pub fn disease(
    scenario: &Scenario,
    threads: &(impl JobRunner + Executor),
    words: &Catalogue,
) -> Result<Report, Problem> {
    let (solved, transmission) = solve(scenario, threads)?;
    let count = |solved: &Scenario| disease::simulate(solved, transmission, threads);
    let summaries = count(&solved).or_else(|problem| count(&without_replacing(&solved).ok_or(problem)?))?;
    let row = |summary: &DiseaseSummary| {
        let [cases, dalys] = [summary.cases_averted, summary.dalys_averted]
            .map(|averted| [averted.mean, averted.lower, averted.upper]);
        let values = [&summary.new_cases[..], &cases, &dalys, &[summary.cost]].concat();
        [spreadsheet_text(&summary.name)].into_iter().chain(values.into_iter().map(number)).collect()
    };
    let headings = [
        "strategy",
        "new_hydrocele",
        "new_lymphoedema",
        "cases_averted",
        "cases_lower",
        "cases_upper",
        "dalys_averted",
        "dalys_lower",
        "dalys_upper",
        "cost",
    ];
    let mut report = Report::new(&summaries, &headings, summaries.iter().map(row).collect());
    report.blocks = exhibit::report(&disease_blocks(scenario, &summaries, words), words).blocks;
    (report.notes, report.leading_notes) = (words.warnings(scenario), serious_warnings(scenario));
    Ok(report)
}

pub fn endemic(scenario: &Scenario, runner: &impl JobRunner) -> Result<Report, Problem> {
    let scenario = &{
        let mut in_transfil = scenario.clone();
        in_transfil.model = Model::Transfil;
        in_transfil
    };
    let points = endemic_curves(scenario, solve(scenario, runner)?.1.vector_host_ratio, runner);
    let rows = points.iter().map(|point| {
        vec![point.k.to_string(), point.vector_host_ratio.to_string(), number(point.mf_prevalence)]
    });
    Ok(Report::new(&points, &["k", "vector_host_ratio", "mf_prevalence"], rows.collect()))
}

pub fn attendance(scenario: &Scenario, words: &Catalogue) -> Result<Report, Problem> {
    const FIELD: &str = "attendance_answers";
    if scenario.attendance_answers.is_empty() {
        return Err(Cause::Missing.at(FIELD));
    }
    let estimate =
        Estimate::from_answers(&scenario.attendance_answers).map_err(|problem| problem.cause.at(FIELD))?;
    let shares = estimate.observed.iter().zip(&estimate.fitted).enumerate();
    let rows = shares
        .map(|(rounds, (&observed, &fitted))| vec![rounds.to_string(), number(observed), number(fitted)]);
    let mut report = Report::new(&estimate, &["rounds_taken", "observed", "fitted"], rows.collect());
    report.notes = vec![words.estimate(&estimate)];
    Ok(report)
}

pub fn demonstration(toy: Demonstration, strategy: &Strategy) -> Report {
    let series = toy.run(&strategy.adherence, strategy.coverage_of_eligible());
    let rows = series.iter().flat_map(|series| {
        series
            .points
            .iter()
            .map(|&(years, prevalence)| vec![series.name.into(), number(years), number(prevalence)])
    });
    Report::new(&series, &["attendance", "years", "prevalence"], rows.collect())
}
