//! The experiments of Stone et al. (2014), after a manager's question about nets.

mod decline;
mod nets;
mod parts;
mod removal;
mod seasons;
mod sensitivity;
mod thresholds;
mod uncertainty;

use lf_core::Problem;
use lf_core::scenario::Model;

use crate::experiment::Calculation;
use crate::{Block, Experiment, ExperimentContext, ExperimentParameter};

pub static EXPERIMENTS: &[Experiment] = &[
    experiment("malaria-nets", nets::PARAMETERS, nets::run),
    experiment("malaria-decline", decline::PARAMETERS, decline::run),
    experiment("malaria-thresholds", thresholds::PARAMETERS, thresholds::run),
    experiment("malaria-sensitivity", sensitivity::PARAMETERS, sensitivity::run),
    experiment("malaria-removal", removal::PARAMETERS, removal::run),
    experiment("malaria-seasons", seasons::PARAMETERS, seasons::run),
    Experiment {
        name: "malaria-uncertainty",
        model: Model::MalariaLf,
        dials: uncertainty::PARAMETERS,
        run: Calculation::Distributed(|context| Box::pin(uncertainty::run(context))),
    },
];

const fn experiment(
    name: &'static str,
    dials: &'static [ExperimentParameter],
    run: fn(&ExperimentContext) -> Result<Vec<Block>, Problem>,
) -> Experiment {
    Experiment { name, model: Model::MalariaLf, dials, run: Calculation::Quick(run) }
}
