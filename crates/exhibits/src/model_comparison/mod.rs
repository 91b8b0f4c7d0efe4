//! One scenario through TRANSFIL, EPIFIL and LYMFASIM, side by side.

mod model_result;
mod ranking;

use lf_core::Scenario;
use lf_core::programme::THRESHOLD;
use lf_core::scenario::{Model, Named};
use lf_wording::{Catalogue, Cell, Table};

pub use model_result::ModelResult;

use crate::{Axis, Block, Chart, Point, Series, Style, say};
use model_result::Projection;
use ranking::Agreement;

/// The models that have drugs.
pub const COMPARED_MODELS: [Model; 3] = [Model::Transfil, Model::Epifil, Model::Lymfasim];

/// With the results that have arrived so far. The finding waits for all of them.
pub fn model_comparison_blocks(
    scenario: &Scenario,
    results: &[ModelResult],
    words: &Catalogue,
) -> Vec<Block> {
    let answered: Vec<(&ModelResult, &Projection)> =
        results.iter().filter_map(|result| Some((result, result.projection.as_ref().ok()?))).collect();
    let is_complete = results.len() == COMPARED_MODELS.len();
    let finding =
        if is_complete { finding(scenario, &answered, words) } else { say!(words, "models-waiting") };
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
    blocks.push(table(scenario, &answered, words));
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

fn end_year(scenario: &Scenario) -> String {
    scenario.year_of(scenario.end_month()).to_string()
}

fn finding(scenario: &Scenario, answered: &[(&ModelResult, &Projection)], words: &Catalogue) -> String {
    let name = |strategy: usize| say!(words, "quoted", text = &scenario.strategies[strategy].name);
    let names = |strategies: &[usize]| words.list(strategies.iter().copied().map(name).collect());
    let title = |model: usize| answered[model].0.title.as_str();
    let models = words.list(answered.iter().map(|(result, _)| result.title.clone()).collect());
    let year = end_year(scenario);
    if answered.len() < 2 {
        return say!(words, "models-too-few");
    }
    let ends: Vec<_> = answered.iter().map(|(_, projection)| projection.ends()).collect();
    match Agreement::of(&ends) {
        _ if scenario.strategies.len() == 1 => say!(words, "models-one-strategy"),
        Agreement::Alike { best } if best.len() == scenario.strategies.len() => {
            say!(words, "models-all-tie", models = models, year = year)
        }
        Agreement::Alike { best } => {
            say!(words, "models-alike", models = models, best = names(&best), count = best.len(), year = year)
        }
        Agreement::OnBest { best, dispute } => say!(
            words,
            "models-agree-on-best",
            models = models,
            best = names(&best),
            count = best.len(),
            year = year,
            one = title(dispute.models[0]),
            other = title(dispute.models[1]),
            first = name(dispute.favourites[0]),
            second = name(dispute.favourites[1]),
        ),
        Agreement::Not { favourites } => {
            let favourite = |(model, &strategy): (usize, &usize)| {
                say!(words, "models-favourite", model = title(model), name = name(strategy))
            };
            say!(
                words,
                "models-differ",
                year = year,
                favourites = words.list(favourites.iter().enumerate().map(favourite).collect())
            )
        }
    }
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
    let up = Axis::new(say!(words, "models-prevalence"), Style::Share).reaching(top);
    Chart::new(result.title.clone(), across, up, series.collect())
        .with_threshold(THRESHOLD, say!(words, "chart-threshold"))
}

fn table(scenario: &Scenario, answered: &[(&ModelResult, &Projection)], words: &Catalogue) -> Block {
    let row = |(index, strategy): (usize, &lf_core::scenario::Strategy)| {
        let cells = answered.iter().map(|(_, projection)| {
            let result = &projection.strategies[index];
            let chance = say!(words, "models-chance", chance = result.chance_under);
            Cell {
                text: words.numbers.small_percent(result.end.mean),
                detail: if projection.is_stochastic { chance } else { String::new() },
            }
        });
        [Cell::from(strategy.name.clone())].into_iter().chain(cells).collect()
    };
    let titles = answered.iter().map(|(result, _)| result.title.clone());
    let headings = [say!(words, "column-strategy")].into_iter().chain(titles).map(Cell::from).collect();
    let rows = scenario.strategies.iter().enumerate().map(row).collect();
    Block::Table {
        title: say!(words, "models-table", year = end_year(scenario)),
        table: Table { headings, rows },
    }
}
