//! Seasonal mosquitoes, beside as many spread evenly over the year.

use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{Control, Disease, Parameters, Seasons, Simulation};
use lf_core::parameter::{MOSQUITO_DENSITY, SEASONALITY};
use lf_core::{Cause, Problem};

use super::parts::{
    DENSITY, NET_USE, course, days_to_fall, duration, inferred_nets, over_years, prevalence_chart,
};
use crate::{Axis, Block, ExperimentContext, ExperimentParameter, Series, Style, say};

const AMPLITUDE: ExperimentParameter = ExperimentParameter::new(
    "malaria-seasonality",
    Style::Number,
    [0.05, SEASONALITY.max],
    0.05,
    Seasons::AMPLITUDE,
);
pub const PARAMETERS: &[ExperimentParameter] = &[AMPLITUDE, DENSITY, NET_USE];

const YEARS_SHOWN: f64 = 20.0;

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, density, nets) =
        (context.words, context.read(&DENSITY), Control::nets(context.read(&NET_USE)));
    let parameters = Parameters::default().with_seasons(Seasons::new(context.read(&AMPLITUDE), density));
    let seasonal = Simulation::endemic(parameters)
        .ok_or(Cause::DoesNotPersist { ratio: density }.at(MOSQUITO_DENSITY.path))?;
    let steady = Simulation::at_equilibrium(parameters.averaged_over_seasons());

    let mosquitoes = |moment: &Simulation| moment.state.mosquito_count() / moment.state.people();
    let lines = |control, years, measure: &dyn Fn(&Simulation) -> f64| {
        let line = |id, look, start: Simulation| {
            Series::line(words.text(id), look, course(start.under(control), [0.0, years], measure))
        };
        vec![
            line("malaria-seasons-line.seasonal", 0, seasonal),
            line("malaria-seasons-line.steady", 1, steady),
        ]
    };
    let under_nets = |disease: Disease| {
        prevalence_chart(words, disease, lines(nets, YEARS_SHOWN, &|moment| moment.prevalence(disease)))
    };
    let swing = |id: &str, measure: &dyn Fn(&Simulation) -> f64| {
        let year = course(seasonal, [0.0, 1.0], measure).into_iter().map(|point| point.up);
        say!(words, id, low = year.clone().fold(f64::MAX, f64::min), high = year.fold(0.0, f64::max))
    };
    let halving = |id: &str, start: Simulation| match days_to_fall(&start.under(nets), Lf, 2.0) {
        Some(days) => {
            say!(words, format!("{id}.halves"), time = duration(words, Some(days)), nets = nets.net_use)
        }
        None => say!(words, format!("{id}.stays"), nets = nets.net_use),
    };
    let finding = [
        swing("malaria-seasons-swing.mosquitoes", &|moment| mosquitoes(moment).round()),
        swing("malaria-seasons-swing.malaria", &|moment| moment.prevalence(Malaria)),
        swing("malaria-seasons-swing.lf", &|moment| moment.prevalence(Lf)),
        halving("malaria-seasons-with", seasonal),
        halving("malaria-seasons-without", steady),
    ];
    let per_person = Axis::new(words.text("dial-malaria-mosquitoes"), Style::Number);
    let before_nets = lines(Control::NONE, 2.0, &mosquitoes);
    Ok(vec![
        Block::Finding(finding.join(" ")),
        Block::Chart(over_years(words, words.text("malaria-seasons-mosquitoes"), per_person, before_nets)),
        under_nets(Malaria),
        under_nets(Lf),
        Block::Text(words.text("malaria-seasons-why")),
        Block::Warning(words.text("malaria-seasons-placeholders")),
        inferred_nets(words),
    ])
}
