//! The three Madagascar exercises of Rajaonarifara et al. (2024).

mod antigen_gap;
mod compliance;
mod grid;
mod migration;
mod sample;

use lf_core::lymfasim::published;
use lf_core::parameter::{LARVAE_PER_VISITOR, POPULATION};
use lf_core::scenario::Model;

use crate::experiment::Calculation;
use crate::{Experiment, ExperimentParameter, Style};

const PEOPLE: ExperimentParameter = ExperimentParameter::new(
    "lymfasim-people",
    Style::Number,
    [POPULATION.min, published::POPULATION as f64],
    100.0,
    POPULATION.default,
);
const RUNS: ExperimentParameter =
    ExperimentParameter::new("lymfasim-runs", Style::Number, [1.0, 500.0], 1.0, 100.0);
const LARVAE: ExperimentParameter =
    ExperimentParameter::new("lymfasim-larvae", Style::Number, [0.0, 20.0], 0.1, LARVAE_PER_VISITOR.default);

pub static EXPERIMENTS: &[Experiment] = &[
    Experiment {
        name: "lymfasim-antigen-gap",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS],
        run: Calculation::Distributed(|context| Box::pin(async { Ok(antigen_gap::exhibit(context).await) })),
    },
    Experiment {
        name: "lymfasim-compliance",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS],
        run: Calculation::Distributed(|context| Box::pin(async { Ok(compliance::exhibit(context).await) })),
    },
    Experiment {
        name: "lymfasim-migration",
        model: Model::Lymfasim,
        dials: &[PEOPLE, RUNS, LARVAE],
        run: Calculation::Distributed(|context| Box::pin(async { Ok(migration::exhibit(context).await) })),
    },
];
