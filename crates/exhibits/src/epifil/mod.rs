//! The experiments of Norman et al. (2000), and EPIFIL's fit to a survey.

mod control;
mod equilibrium;
mod fit;
mod parts;
mod pondicherry;

use lf_core::scenario::Model;

pub use fit::age_fit;
use parts::READING;

use crate::experiment::Calculation;
use crate::{Block, Experiment, ExperimentContext, ExperimentParameter};

const fn experiment(
    name: &'static str,
    dials: &'static [ExperimentParameter],
    run: fn(&ExperimentContext) -> Result<Vec<Block>, lf_core::Problem>,
) -> Experiment {
    Experiment { name, model: Model::Epifil, dials, run: Calculation::Quick(run) }
}

pub static EXPERIMENTS: &[Experiment] = &[
    experiment("epifil-control", &[control::COVERAGE, READING], |context| Ok(control::compare(context))),
    experiment("epifil-age-map", &[control::SIMULATION, control::COVERAGE, READING], |context| {
        Ok(control::map(context))
    }),
    experiment("epifil-equilibrium", &[equilibrium::BITING_RATE, READING], |context| {
        Ok(equilibrium::run(context))
    }),
    experiment("epifil-pondicherry", &[READING], |context| Ok(pondicherry::run(context))),
    experiment("epifil-age-fit", &[fit::SITE], |context| Ok(run_age_fit(context))),
];

fn run_age_fit(context: &ExperimentContext) -> Vec<Block> {
    let mut blocks = age_fit(context.words, &fit::baseline_survey(context));
    blocks.push(Block::Text(context.words.text("epifil-fit-credit")));
    blocks
}
