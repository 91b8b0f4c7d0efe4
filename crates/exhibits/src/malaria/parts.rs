//! The parameters, words and charts that the experiments share.

use lf_core::malaria::{
    DAYS_PER_YEAR, Disease, HORIZON_DAYS, Method, NET_REPELS, NET_SPARES, Parameters, Simulation,
};
use lf_core::parameter::MOSQUITO_DENSITY;
use lf_core::programme::THRESHOLD;
use lf_core::statistics::round_to_figures;
use lf_wording::Catalogue;

use crate::{Axis, Block, Chart, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

/// The coverage in the paper's simulations.
const PAPERS_COVERAGE: f64 = 0.8;
pub const COVERAGE: ExperimentParameter =
    ExperimentParameter::new("malaria-coverage", Style::Share, [0.0, 1.0], 0.05, PAPERS_COVERAGE);
pub const NET_USE: ExperimentParameter =
    ExperimentParameter::new("malaria-net-use", Style::Share, [0.0, 1.0], 0.01, PAPERS_COVERAGE);
/// It starts just above the density that LF needs.
pub const DENSITY: ExperimentParameter = ExperimentParameter::new(
    "malaria-mosquitoes",
    Style::Number,
    [70.0, 400.0],
    10.0,
    MOSQUITO_DENSITY.default,
);

const STEPS_IN_A_LINE: u32 = 240;

pub fn at_dialled_density(context: &ExperimentContext) -> Parameters {
    Parameters::default().with_density(context.read(&DENSITY))
}

/// Whether a parameter is at `value`, give or take a slider's rounding.
pub fn is_at(context: &ExperimentContext, parameter: &ExperimentParameter, value: f64) -> bool {
    (context.read(parameter) - value).abs() < 1e-9
}

/// The attribute of message `id` for one disease.
pub fn about(words: &Catalogue, id: &str, disease: Disease) -> String {
    words.text(&format!("{id}.{}", if disease == Disease::Lf { "lf" } else { "malaria" }))
}

pub fn method_name(words: &Catalogue, method: Method) -> String {
    words.text(match method {
        Method::Nets => "malaria-method.nets",
        Method::LarvalControl => "malaria-method.larval-control",
        Method::Both => "malaria-method.both",
    })
}

/// In days or years. `None` is beyond the horizon.
pub fn duration(words: &Catalogue, days: Option<f64>) -> String {
    match days {
        None => say!(words, "malaria-span.beyond", years = HORIZON_DAYS / DAYS_PER_YEAR),
        Some(days) if days < 2.0 * DAYS_PER_YEAR => say!(words, "malaria-span.days", days = days.round()),
        Some(days) => say!(words, "malaria-span.years", years = round_to_figures(days / DAYS_PER_YEAR, 2)),
    }
}

/// Whether the prevalence settles under `level` if the present control stays.
pub fn settles_under(simulation: &Simulation, disease: Disease, level: f64) -> bool {
    let controlled = simulation.parameters().under(simulation.control());
    controlled.averaged_over_seasons().settled_prevalence(disease) < level
}

/// The days until the prevalence has fallen `fold` times, if it is to stay so low.
pub fn days_to_fall(simulation: &Simulation, disease: Disease, fold: f64) -> Option<f64> {
    let level = simulation.prevalence(disease) / fold;
    settles_under(simulation, disease, level).then(|| simulation.days_to_reach(disease, level))?
}

/// A measure from one year until another. The simulation is as it stands in the first.
pub fn course(simulation: Simulation, years: [f64; 2], measure: impl Fn(&Simulation) -> f64) -> Vec<Point> {
    let step = (years[1] - years[0]) / f64::from(STEPS_IN_A_LINE);
    let moments = (0..=STEPS_IN_A_LINE).zip(simulation.every(step * DAYS_PER_YEAR));
    moments.map(|(index, moment)| Point::at(years[0] + step * f64::from(index), measure(&moment))).collect()
}

pub fn over_years(words: &Catalogue, title: String, up: Axis, series: Vec<Series>) -> Chart {
    Chart::new(title, Axis::new(words.text("malaria-axis.years"), Style::Number), up, series)
}

pub fn prevalence_chart(words: &Catalogue, disease: Disease, series: Vec<Series>) -> Block {
    let up = Axis::new(about(words, "malaria-prevalence", disease), Style::Share);
    let chart = over_years(words, about(words, "malaria-disease", disease), up, series);
    Block::Chart(match disease {
        Disease::Lf => chart.with_threshold(THRESHOLD, words.numbers.percent(THRESHOLD)),
        Disease::Malaria => chart,
    })
}

/// `columns` are attributes of `malaria-column`.
pub fn table(words: &Catalogue, title: String, columns: &[&str], rows: Vec<Vec<String>>) -> Block {
    Block::table(words, title, "malaria-column", columns, rows)
}

pub fn inferred_nets(words: &Catalogue) -> Block {
    let kills = 1.0 - NET_REPELS - NET_SPARES;
    Block::Warning(say!(words, "malaria-inferred-nets", repels = NET_REPELS, kills = kills))
}
