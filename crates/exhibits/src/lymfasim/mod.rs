//! The three Madagascar exercises of Rajaonarifara et al. (2024).

mod antigen_gap;
mod compliance;
mod grid;
mod migration;
mod sample;

use lf_core::lymfasim::published;
use lf_core::parameter::{LARVAE_PER_VISITOR, POPULATION};
use lf_core::scenario::Model;

use crate::{Dial, Experiment, Style};

const PEOPLE: Dial = Dial::new(
    "lymfasim-people",
    Style::Number,
    [POPULATION.min, published::POPULATION as f64],
    100.0,
    POPULATION.default,
);
const RUNS: Dial = Dial::new("lymfasim-runs", Style::Number, [1.0, 500.0], 1.0, 100.0);
const LARVAE: Dial =
    Dial::new("lymfasim-larvae", Style::Number, [0.0, 20.0], 0.1, LARVAE_PER_VISITOR.default);

pub static EXPERIMENTS: &[Experiment] = &[
    Experiment {
        name: "lymfasim-antigen-gap",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS],
        run: |bench| Ok(antigen_gap::exhibit(bench)),
    },
    Experiment {
        name: "lymfasim-compliance",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS],
        run: |bench| Ok(compliance::exhibit(bench)),
    },
    Experiment {
        name: "lymfasim-migration",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS, LARVAE],
        run: |bench| Ok(migration::exhibit(bench)),
    },
];
