//! Control in many settings drawn from the parameters' ranges.

use lf_core::Problem;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{
    CONTROL_YEARS, Control, Disease, Ensemble, Method, Parameters, Seasons, latin_hypercube,
};
use lf_core::programme::THRESHOLD;

use super::parts::{COVERAGE, inferred_nets, is_at, method_name, prevalence_chart, table};
use crate::{Block, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

const EMERGENCE: ExperimentParameter =
    ExperimentParameter::choice("malaria-emergence", &["high", "low", "seasonal"]);
const DRAWS: ExperimentParameter =
    ExperimentParameter::new("malaria-draws", Style::Number, [20.0, 1000.0], 20.0, 500.0);
pub const PARAMETERS: &[ExperimentParameter] = &[COVERAGE, EMERGENCE, DRAWS];

const METHODS: [Method; 2] = [Method::Nets, Method::Both];
/// The paper's shares of draws that end with malaria under 1%, at the default coverage.
const PUBLISHED: [f64; 2] = [0.05, 0.84];

pub async fn run(context: &ExperimentContext<'_>) -> Result<Vec<Block>, Problem> {
    let (words, coverage, usual) = (context.words, context.read(&COVERAGE), Parameters::default());
    let base = match EMERGENCE.options[context.read(&EMERGENCE) as usize] {
        "high" => usual.with_density(2.0 * usual.density()),
        "low" => usual,
        _ => usual.with_seasons(Seasons::new(Seasons::AMPLITUDE, usual.density())),
    };
    let draws = latin_hypercube(base, context.read(&DRAWS) as u32, context.seed);
    let ensembles =
        Ensemble::under_each_distributed(METHODS.map(|method| method.at(coverage)), &draws, context.crew)
            .await;
    let ending_under = |method: usize, disease| {
        words.numbers.chance(ensembles[method].share_ending_under(disease, THRESHOLD))
    };

    let chart = |disease: Disease| {
        let line = |(method, ensemble): (Method, &Ensemble)| {
            let points = (0..=CONTROL_YEARS).map(|year| {
                let band = ensemble.band(disease, year);
                Point::at(year as f64, band.median).within(band.lower, band.upper)
            });
            Series::line(method_name(words, method), method as usize, points)
        };
        prevalence_chart(words, disease, METHODS.into_iter().zip(&ensembles).map(line).collect())
    };
    let is_papers_case = is_at(context, &COVERAGE, COVERAGE.default);
    let row = |method: usize| {
        let mut row = vec![
            method_name(words, METHODS[method]),
            ending_under(method, Lf),
            ending_under(method, Malaria),
        ];
        row.extend(is_papers_case.then(|| words.numbers.chance(PUBLISHED[method])));
        row
    };
    let rows = vec![row(0), row(1)];
    let columns = &["method", "lf", "malaria", "malaria-in-paper"][..rows[0].len()];
    let fading = |net_use| {
        let r0 = |draw: &Parameters| draw.under(Control::nets(net_use)).averaged_over_seasons().r0_alone(Lf);
        draws.iter().filter(|draw| r0(draw) < 1.0).count() as f64 / draws.len() as f64
    };
    Ok(vec![
        Block::Finding(say!(
            words,
            "malaria-uncertainty-finding",
            years = CONTROL_YEARS,
            coverage = coverage,
            draws = draws.len(),
            lf = ending_under(0, Lf),
            malaria = ending_under(0, Malaria),
            both = ending_under(1, Malaria),
        )),
        chart(Lf),
        chart(Malaria),
        Block::Text(words.text("malaria-uncertainty-meaning")),
        table(words, say!(words, "malaria-uncertainty-table", years = CONTROL_YEARS), columns, rows),
        Block::Text(say!(words, "malaria-uncertainty-fading", nets = fading(coverage), share = fading(0.0))),
        Block::Warning(words.text("malaria-uncertainty-pattern")),
        inferred_nets(words),
    ])
}
