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

use crate::{Bench, Block, Dial, Experiment};

pub static EXPERIMENTS: &[Experiment] = &[
    experiment("malaria-nets", nets::DIALS, nets::run),
    experiment("malaria-decline", decline::DIALS, decline::run),
    experiment("malaria-thresholds", thresholds::DIALS, thresholds::run),
    experiment("malaria-sensitivity", sensitivity::DIALS, sensitivity::run),
    experiment("malaria-removal", removal::DIALS, removal::run),
    experiment("malaria-seasons", seasons::DIALS, seasons::run),
    experiment("malaria-uncertainty", uncertainty::DIALS, uncertainty::run),
];

const fn experiment(
    name: &'static str,
    dials: &'static [Dial],
    run: fn(&Bench) -> Result<Vec<Block>, Problem>,
) -> Experiment {
    Experiment { name, model: Model::MalariaLf, dials, run }
}
