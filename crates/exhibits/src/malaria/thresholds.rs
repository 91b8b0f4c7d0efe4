//! R0 against coverage, and the coverage that ends each disease.

use lf_core::Problem;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{Disease, Method, Parameters};
use lf_wording::Catalogue;

use super::parts::{DENSITY, about, at_dialled_density, inferred_nets, is_at, method_name, table};
use crate::{Axis, Block, Chart, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

pub const PARAMETERS: &[ExperimentParameter] = &[DENSITY];

/// The paper's thresholds in percent, by density and then by disease and method.
const PUBLISHED: [(f64, [[Option<f64>; 3]; 2]); 2] = [
    (80.0, [[Some(90.0), Some(100.0), Some(70.0)], [Some(6.0), Some(20.0), None]]),
    (160.0, [[Some(100.0), Some(100.0), Some(78.0)], [Some(36.0), Some(58.0), Some(26.0)]]),
];

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, parameters) = (context.words, at_dialled_density(context));
    let published = PUBLISHED.iter().find(|(density, _)| is_at(context, &DENSITY, *density));
    let threshold = |disease, method| parameters.elimination_threshold(disease, method);
    let percent = |share| words.numbers.percent(share);

    let mut rows = Vec::new();
    for disease in Disease::BOTH {
        for method in Method::ALL {
            let ours = threshold(disease, method).map_or_else(|| words.text("malaria-not-enough"), percent);
            let mut row = vec![about(words, "malaria-disease", disease), method_name(words, method), ours];
            row.extend(published.map(|(_, figures)| {
                figures[disease as usize][method as usize]
                    .map_or("–".into(), |points| percent(points / 100.0))
            }));
            rows.push(row);
        }
    }
    let columns = &["disease", "method", "ours", "paper"][..rows[0].len()];
    let finding = [Lf, Malaria].map(|disease| {
        let nets = threshold(disease, Method::Nets);
        say!(
            words,
            if nets.is_some() {
                "malaria-thresholds-finding.nets"
            } else {
                "malaria-thresholds-finding.both"
            },
            disease = about(words, "malaria-disease", disease),
            number = parameters.r0_alone(disease),
            nets = nets,
            both = threshold(disease, Method::Both),
        )
    });
    let beside_other = Disease::BOTH.map(|disease| {
        let numbers = [
            parameters.r0_alone(disease),
            parameters.r0_beside_other(disease),
            parameters.critical_density(disease),
        ];
        [about(words, "malaria-disease", disease)]
            .into_iter()
            .chain(numbers.map(|number| words.numbers.figure(number)))
            .collect()
    });
    Ok(vec![
        Block::Finding(finding.join(" ")),
        chart(words, &parameters, Lf),
        chart(words, &parameters, Malaria),
        Block::Text(words.text("malaria-r0-meaning")),
        table(words, words.text("malaria-thresholds-table"), columns, rows),
        Block::Warning(words.text("malaria-thresholds-mismatch")),
        inferred_nets(words),
        Block::More {
            title: words.text("malaria-thresholds-interaction"),
            blocks: vec![table(
                words,
                words.text("malaria-thresholds-before"),
                &["disease", "alone", "beside", "critical-density"],
                beside_other.into(),
            )],
        },
    ])
}

fn chart(words: &Catalogue, parameters: &Parameters, disease: Disease) -> Block {
    let line = |method: Method| {
        let coverages = (0..=100).map(|percent| f64::from(percent) / 100.0);
        let points = coverages
            .map(|coverage| Point::at(coverage, parameters.under(method.at(coverage)).r0_alone(disease)));
        Series::line(method_name(words, method), method as usize, points)
    };
    let chart = Chart::new(
        about(words, "malaria-disease", disease),
        Axis::new(words.text("dial-malaria-coverage"), Style::Share),
        Axis::new(words.text("malaria-axis.number"), Style::Number),
        Method::ALL.map(line).into(),
    );
    Block::Chart(chart.with_threshold(1.0, words.text("malaria-thresholds-line")))
}
