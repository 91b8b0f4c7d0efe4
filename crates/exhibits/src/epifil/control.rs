//! The paper's four simulations: side by side, and one at a time by age.

use lf_core::epifil::{OLDEST_YEARS, Population, Simulation};
use lf_core::scenario::Named;
use lf_core::{Ages, Month};

use super::parts::{READING, axis, baseline, chosen, details, immunity_warning, label, table};
use crate::{Block, Chart, ExperimentContext, ExperimentParameter, Map, Point, Series, Style, say};

pub const COVERAGE: ExperimentParameter =
    ExperimentParameter::new("epifil-coverage", Style::Share, [0.0, 1.0], 0.05, Simulation::COVERAGE);
pub const SIMULATION: ExperimentParameter =
    ExperimentParameter::choice("epifil-simulation", &["vector-control", "dec", "ivermectin", "both-drugs"]);

const MAP_MONTHS_APART: usize = 2;
const MAP_YEARS_OF_AGE_APART: usize = 2;
const CHILDREN: Ages = Ages::between(0, 9);
const ADULTS: Ages = Ages::at_least(20);

/// Mean mf density at these ages, as a share of that at the baseline.
fn share_left(months: &[Population], month: Month, ages: Ages) -> f64 {
    months[month as usize].mf_density(ages) / months[0].mf_density(ages)
}

pub fn compare(context: &ExperimentContext) -> Vec<Block> {
    let (words, reading) = (context.words, chosen(context, &READING));
    let baseline = baseline(reading);
    let run = |simulation: Simulation| simulation.run(&baseline, context.read(&COVERAGE));
    let runs: Vec<_> = Simulation::ALL.iter().map(|&simulation| run(simulation)).collect();
    let left = |simulation: Simulation, month| share_left(&runs[simulation as usize], month, Ages::ALL);
    let at_end = |simulation| left(simulation, Simulation::MONTHS);
    let name = |simulation| label(words, &SIMULATION, simulation);
    let line = |&simulation: &Simulation| {
        let points =
            (0..=Simulation::MONTHS).map(|month| Point::at(f64::from(month) / 12.0, left(simulation, month)));
        Series::line(name(simulation), simulation as usize, points)
    };
    let row = |&simulation: &Simulation| {
        let shares = [1, 2, 5, 10].map(|year| words.numbers.percent(left(simulation, 12 * year)));
        [name(simulation)].into_iter().chain(shares).collect()
    };
    vec![
        Block::Finding(say!(
            words,
            "epifil-control-finding",
            both = at_end(Simulation::BothDrugs),
            dec = at_end(Simulation::Dec),
            ivermectin = at_end(Simulation::Ivermectin),
            vector = at_end(Simulation::VectorControl),
        )),
        Block::Chart(Chart::new(
            words.text("epifil-control-chart"),
            axis(words, "years", Style::Number),
            axis(words, "left", Style::Share),
            Simulation::ALL.iter().map(line).collect(),
        )),
        Block::Warning(say!(
            words,
            "epifil-ivermectin-returns",
            left = share_left(&Simulation::Ivermectin.run(&baseline, Simulation::COVERAGE), 12, Ages::ALL),
            coverage = Simulation::COVERAGE,
        )),
        immunity_warning(words, reading),
        details(
            words,
            vec![
                table(
                    words,
                    "epifil-left",
                    &["simulation", "one", "two", "five", "ten"],
                    Simulation::ALL.iter().map(row),
                ),
                Block::Text(words.text("epifil-control-paper")),
                drugs(context),
            ],
        ),
    ]
}

fn drugs(context: &ExperimentContext) -> Block {
    let (words, numbers) = (context.words, context.words.numbers);
    let rows = Simulation::ALL.iter().filter_map(|&simulation| {
        let drug = simulation.drug()?;
        Some(vec![
            label(words, &SIMULATION, simulation),
            numbers.percent(drug.worms_killed),
            numbers.percent(drug.mf_killed),
            drug.suppression_months.to_string(),
        ])
    });
    table(words, "epifil-drugs", &["drug", "worms", "mf", "months"], rows)
}

pub fn map(context: &ExperimentContext) -> Vec<Block> {
    let (words, reading) = (context.words, chosen(context, &READING));
    let simulation: Simulation = chosen(context, &SIMULATION);
    let months = simulation.run(&baseline(reading), context.read(&COVERAGE));
    let columns = || (0..months.len()).step_by(MAP_MONTHS_APART);
    let rows = || (0..=OLDEST_YEARS as usize).step_by(MAP_YEARS_OF_AGE_APART);
    let name = label(words, &SIMULATION, simulation);
    vec![
        Block::Finding(say!(
            words,
            "epifil-map-finding",
            children = share_left(&months, Simulation::MONTHS, CHILDREN),
            adults = share_left(&months, Simulation::MONTHS, ADULTS),
            before = months[0].peak_age().round(),
            after = months[Simulation::MONTHS as usize].peak_age().round(),
        )),
        Block::Map(Map {
            title: say!(words, "epifil-map", simulation = name),
            across: axis(words, "years", Style::Number),
            up: axis(words, "age", Style::Number),
            shade: axis(words, "density", Style::Number),
            columns: columns().map(|month| month as f64 / 12.0).collect(),
            rows: rows().map(|years| years as f64).collect(),
            values: rows()
                .map(|years| columns().map(|month| months[month].cohorts()[12 * years].mf).collect())
                .collect(),
        }),
        immunity_warning(words, reading),
    ]
}
