//! One scenario through TRANSFIL, EPIFIL and LYMFASIM, side by side. The check under the headline of Compare
//! makes the same runs, and judges them in the same way.

mod alternative;
mod model_result;
mod ranking_check;

use lf_core::Scenario;
use lf_core::programme::THRESHOLD;
use lf_core::scenario::{Model, Named, Strategy};
use lf_wording::{Catalogue, Cell, SimulatedPlace, Table};

pub use alternative::Alternative;
pub use model_result::ModelResult;
pub use ranking_check::RankingCheck;

use crate::main_chart::goal_mark;
use crate::{Axis, Block, Chart, Point, Series, Style, say};
use model_result::{Projection, StrategyResult};

/// The models that have drugs.
pub const COMPARED_MODELS: [Model; 3] = [Model::Transfil, Model::Epifil, Model::Lymfasim];

/// With the result of the scenario's own model, and those of its alternatives that have arrived so far. The
/// verdict on the other models waits until the results are complete.
pub fn side_by_side(
    scenario: &Scenario,
    results: &[ModelResult],
    is_complete: bool,
    words: &Catalogue,
) -> Vec<Block> {
    let answered: Vec<(&ModelResult, &Projection)> =
        results.iter().filter_map(|result| Some((result, result.projection.as_ref().ok()?))).collect();
    let (finding, details) = finding(scenario, results, is_complete, words);
    let mut blocks = vec![Block::Finding(finding)];
    blocks.extend(words.warnings(scenario).into_iter().map(Block::Warning));
    let failed = results.iter().filter_map(|result| Some((result, result.projection.as_ref().err()?)));
    blocks.extend(failed.map(|(result, reason)| {
        Block::Warning(say!(words, "models-failed", model = &result.title, reason = reason))
    }));
    let Some((_, first)) = answered.first() else { return blocks };

    let curves = answered.iter().flat_map(|(_, projection)| &projection.strategies);
    let top = curves.flat_map(|strategy| &strategy.curve).map(|point| point.upper).fold(0.0, f64::max);
    blocks.extend(
        answered
            .iter()
            .map(|&(result, projection)| Block::Chart(chart(scenario, result, projection, top, words))),
    );
    blocks.extend(tables(scenario, &answered, words));
    blocks.extend(details.into_iter().map(Block::Text));
    blocks.push(Block::Text(say!(words, "models-baseline", baseline = first.baseline)));
    blocks.extend(
        COMPARED_MODELS.map(|model| Block::Text(say!(words, format!("models-why.{}", model.name())))),
    );
    let omissions = answered.iter().map(|(_, projection)| projection.omissions.join(" "));
    blocks.extend(omissions.filter(|text| !text.is_empty()).map(Block::Warning));
    let notes = answered.iter().flat_map(|&(result, projection)| {
        projection.notes.iter().map(move |note| match note.contains(&result.title) {
            true => Block::Text(note.clone()),
            false => Block::Text(say!(words, "in-place", place = &result.title, message = note)),
        })
    });
    blocks.push(Block::More { title: say!(words, "models-notes"), blocks: notes.collect() });
    blocks
}

/// The scenario's own headline followed by the verdict on the other models, and what each of those said.
fn finding(
    scenario: &Scenario,
    results: &[ModelResult],
    is_complete: bool,
    words: &Catalogue,
) -> (String, Vec<String>) {
    let (own, others): (Vec<ModelResult>, Vec<ModelResult>) =
        results.iter().cloned().partition(|result| result.is_own);
    let Some((own, projection)) = own.first().and_then(|own| Some((own, own.projection.as_ref().ok()?)))
    else {
        return (say!(words, if is_complete { "models-too-few" } else { "models-waiting" }), Vec::new());
    };
    let (verdict, details) = if !is_complete {
        (say!(words, "models-waiting"), Vec::new())
    } else if projection.dies_out {
        (say!(words, "models-too-few"), Vec::new())
    } else if Alternative::all_for(scenario).is_empty() {
        (say!(words, "models-no-order"), Vec::new())
    } else {
        let check = RankingCheck::against(scenario, own.preferences(), &others, true, words);
        (check.verdict, check.details)
    };
    (format!("{} {verdict}", projection.finding), details)
}

fn chart(
    scenario: &Scenario,
    result: &ModelResult,
    projection: &Projection,
    top: f64,
    words: &Catalogue,
) -> Chart {
    let series = projection.strategies.iter().zip(&scenario.strategies).enumerate().map(
        |(look, (result, strategy))| {
            let points = result.curve.iter().map(|point| {
                let at =
                    Point::at(f64::from(scenario.start_year) + f64::from(point.month) / 12.0, point.median);
                if projection.is_stochastic { at.within(point.lower, point.upper) } else { at }
            });
            Series::line(strategy.name.clone(), look, points)
        },
    );
    let across = Axis::new(say!(words, "import-column.Year"), Style::CalendarYear);
    let own_title = SimulatedPlace::of(scenario).mf_title.filter(|_| result.is_own);
    let title = say!(words, own_title.unwrap_or("models-prevalence"));
    let up = Axis::new(title, Style::Share).reaching(top).square_root();
    let chart = Chart::new(result.title.clone(), across, up, series.collect());
    Chart {
        goal: Some(goal_mark(scenario, words)),
        ..chart.with_threshold(THRESHOLD, say!(words, "chart-threshold"))
    }
}

fn tables(scenario: &Scenario, answered: &[(&ModelResult, &Projection)], words: &Catalogue) -> [Block; 2] {
    let table = |id: &str, year: u32, cell: &dyn Fn(&StrategyResult) -> Cell| {
        let row = |(index, strategy): (usize, &Strategy)| {
            let detail = answered[0].1.strategies[index].exclusion.clone().unwrap_or_default();
            let cells = answered.iter().map(|(_, projection)| cell(&projection.strategies[index]));
            [Cell { text: strategy.name.clone(), detail }].into_iter().chain(cells).collect()
        };
        let titles = answered.iter().map(|(result, _)| result.title.clone());
        let headings = [say!(words, "column-strategy")].into_iter().chain(titles).map(Cell::from).collect();
        let rows = scenario.strategies.iter().enumerate().map(row).collect();
        Block::Table { title: say!(words, id, year = year.to_string()), table: Table { headings, rows } }
    };
    let left = |result: &StrategyResult| words.numbers.small_percent(result.mf_prevalence_at_end).into();
    [
        table("models-success", scenario.goal_year(), &|result| result.success.clone()),
        table("models-table", scenario.year_of(scenario.end_month()), &left),
    ]
}
