use crate::Experiment;

pub static EXPERIMENTS: &[Experiment] = &[];
