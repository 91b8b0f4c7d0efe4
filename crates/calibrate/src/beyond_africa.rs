//! Calibrates three constants to series from the Pacific and India, and leaves all the others as they are.
//!
//! Every combination on a grid is scored, and each constant is its mean over the grid, weighted by the prior and
//! the scores. Leaving a country out therefore needs no approximation.

use std::collections::BTreeSet;

use anyhow::Result;
use lf_core::district::{BANK_SIZE, CALIBRATED, Constants};
use lf_core::scenario::{Named, Vector};
use lf_core::statistics::round_to_figures;

use crate::data::District;
use crate::objective::Simulation;
use crate::scores::{self, Scored};
use crate::{checks, output};

/// The centre of each prior and its standard deviation in logarithms: the biting and the evenness of Aedes, and
/// the number of sites that a pooled survey is worth.
const PRIORS: [(f64, f64); 3] = [(1.0, 0.7), (1.0, 0.5), (3.0, 0.7)];
/// In prior standard deviations.
const SCORES: [f64; 7] = [-2.25, -1.5, -0.75, 0.0, 0.75, 1.5, 2.25];

/// One combination, with the logarithmic score of each survey and that survey's country.
struct Trial<'a> {
    point: [f64; 3],
    surveys: Vec<(&'a str, f64)>,
}

fn constants_at(point: [f64; 3]) -> Constants {
    let [biting, evenness, sites] =
        [0, 1, 2].map(|axis| round_to_figures(PRIORS[axis].0 * (PRIORS[axis].1 * point[axis]).exp(), 3));
    let mut constants = CALIBRATED;
    (constants.aedes.biting, constants.aedes.evenness, constants.surveys.pooled_sites) =
        (biting, evenness, sites);
    constants
}

fn trials<'a>(districts: &[&'a District]) -> Vec<Trial<'a>> {
    let (with_aedes, others): (Vec<&District>, Vec<&District>) =
        districts.iter().partition(|district| district.vector == Vector::Aedes);
    let by_sites = |simulation: &Simulation<'a>| {
        SCORES.map(|sites| simulation.log_scores_if(constants_at([0.0, 0.0, sites]).surveys))
    };
    let (of_others, mut trials) =
        (by_sites(&Simulation::new(&others, &CALIBRATED, BANK_SIZE, 1)), Vec::new());
    for (step, biting) in SCORES.into_iter().enumerate() {
        eprintln!("Step {} of {}", step + 1, SCORES.len());
        for evenness in SCORES {
            let simulation =
                Simulation::new(&with_aedes, &constants_at([biting, evenness, 0.0]), BANK_SIZE, 1);
            for ((sites, own), others) in SCORES.into_iter().zip(by_sites(&simulation)).zip(&of_others) {
                trials.push(Trial { point: [biting, evenness, sites], surveys: [&own[..], others].concat() });
            }
        }
    }
    trials
}

fn estimate(trials: &[Trial], left_out: Option<&str>) -> Constants {
    let objective = |trial: &Trial| {
        let kept = trial.surveys.iter().filter(|(country, _)| Some(*country) != left_out);
        kept.map(|(_, score)| score).sum::<f64>()
            - trial.point.iter().map(|score| score * score / 2.0).sum::<f64>()
    };
    let best = trials.iter().map(objective).fold(f64::MIN, f64::max);
    let weighted = || trials.iter().map(|trial| (trial.point, (objective(trial) - best).exp()));
    let total: f64 = weighted().map(|(_, weight)| weight).sum();
    constants_at(
        [0, 1, 2].map(|axis| weighted().map(|(point, weight)| weight * point[axis]).sum::<f64>() / total),
    )
}

fn those<'a>(districts: &[&'a District], is_meant: impl Fn(&District) -> bool) -> Vec<&'a District> {
    districts.iter().copied().filter(|district| is_meant(district)).collect()
}

fn title(vector: Vector) -> String {
    vector.name()[..1].to_uppercase() + &vector.name()[1..]
}

/// The African districts are only scored.
pub fn calibrate(districts: &[&District], african: &[&District]) -> Result<()> {
    let trials = trials(districts);
    let constants = output::write_constants(estimate(&trials, None))?;
    let mut rows = String::new();
    let mut add = |name: String, scored: &[Scored]| {
        if !scored.is_empty() {
            rows += &format!("| {name} | {} |\n", scores::row(scored));
        }
    };
    for &vector in Vector::ALL {
        let own = those(african, |district| district.vector == vector);
        add(format!("Africa, {}, as calibrated", title(vector)), &checks(&own, &constants));
    }
    add("**Beyond Africa, as calibrated**".into(), &checks(districts, &constants));
    let mut left_out = Vec::new();
    for &vector in Vector::ALL {
        let own = those(districts, |district| district.vector == vector);
        let countries: BTreeSet<&str> = own.iter().map(|district| district.country.as_str()).collect();
        let without = |country: &str| {
            checks(&those(&own, |district| district.country == country), &estimate(&trials, Some(country)))
        };
        let scored: Vec<Scored> = countries.into_iter().flat_map(without).collect();
        add(format!("{}, each country left out", title(vector)), &scored);
        left_out.extend(scored);
    }
    add("**Beyond Africa, each country left out**".into(), &left_out);
    output::write_scores("mosquito-scores", &rows)
}
