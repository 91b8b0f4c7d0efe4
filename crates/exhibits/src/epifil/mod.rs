//! The experiments of Norman et al. (2000), and EPIFIL's fit to a survey.

mod control;
mod equilibrium;
mod fit;
mod parts;
mod pondicherry;

use lf_core::scenario::Model;

pub use fit::age_fit;
use parts::READING;

use crate::{Bench, Block, Dial, Experiment};

const fn experiment(
    name: &'static str,
    dials: &'static [Dial],
    run: fn(&Bench) -> Result<Vec<Block>, lf_core::Problem>,
) -> Experiment {
    Experiment { name, model: Model::Epifil, dials, run }
}

pub static EXPERIMENTS: &[Experiment] = &[
    experiment("epifil-control", &[control::COVERAGE, READING], |bench| Ok(control::compare(bench))),
    experiment("epifil-age-map", &[control::SIMULATION, control::COVERAGE, READING], |bench| {
        Ok(control::map(bench))
    }),
    experiment("epifil-equilibrium", &[equilibrium::BITING_RATE, READING], |bench| {
        Ok(equilibrium::run(bench))
    }),
    experiment("epifil-pondicherry", &[READING], |bench| Ok(pondicherry::run(bench))),
    experiment("epifil-age-fit", &[fit::SITE], |bench| Ok(run_age_fit(bench))),
];

fn run_age_fit(bench: &Bench) -> Vec<Block> {
    let mut blocks = age_fit(bench.words, &fit::baseline_survey(bench));
    blocks.push(Block::Text(bench.words.text("epifil-fit-credit")));
    blocks
}
