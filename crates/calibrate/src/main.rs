//! Calibrates the field biology and the district model, and scores them on countries left out.
//! `docs/fitting.md` gives the method.

mod beyond_africa;
mod data;
mod objective;
mod output;
mod scores;
mod search;
mod unknowns;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use lf_core::district::{BANK_SIZE, CALIBRATED, Constants};

use data::District;
use objective::Simulation;
use scores::Scored;
use search::{Slopes, climb};
use unknowns::{SIMULATED, constants_at, scores_of};

/// Without a country that has more than this share of the surveys, the top is too far off for one
/// step to reach, and the search starts again from the priors.
const LARGE_SHARE: f64 = 0.2;
const STEPS_FROM_PRIORS: u64 = 8;

#[derive(Parser)]
#[command(bin_name = "cargo xtask calibrate", about)]
struct Arguments {
    /// It holds districts.csv, surveys.csv and histories.csv
    folder: PathBuf,
    /// How many steps to take from the present constants
    #[arg(long, default_value_t = 4)]
    steps: u64,
    /// Leave the biology, attendance and infection from outside as they are, and fit only how villages and surveys differ
    #[arg(long)]
    keep_biology: bool,
    /// Leave all that as it is, and fit the constants of Aedes and of pooled surveys to the series in this other folder
    #[arg(long, value_name = "FOLDER", conflicts_with_all = ["steps", "keep_biology"])]
    beyond_africa: Option<PathBuf>,
}

/// Forecasts of these districts' surveys, from the bank that the product uses.
fn checks(districts: &[&District], constants: &Constants) -> Vec<Scored> {
    Simulation::new(districts, constants, BANK_SIZE, 1).checks()
}

fn checks_without(country: &str, all: &[&District], slopes: &Slopes, keeps_biology: bool) -> Vec<Scored> {
    let (own, others): (Vec<&District>, Vec<&District>) =
        all.iter().partition(|district| district.country == country);
    let top = if slopes.share_of_surveys(country) > LARGE_SHARE {
        eprintln!("Calibrating again without {country}");
        let mut start = scores_of(CALIBRATED);
        start.iter_mut().skip(if keeps_biology { SIMULATED } else { 0 }).for_each(|score| *score = 0.0);
        climb(start, &others, STEPS_FROM_PRIORS, keeps_biology).top(None)
    } else {
        slopes.top(Some(country))
    };
    checks(&own, &constants_at(&top))
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let districts = data::read(&arguments.folder)?;
    let all: Vec<&District> = districts.iter().collect();
    if let Some(folder) = &arguments.beyond_africa {
        let others = data::read(folder)?;
        let others: Vec<&District> = others.iter().filter(|district| !district.is_example).collect();
        return beyond_africa::calibrate(&others, &all);
    }
    let slopes = climb(scores_of(CALIBRATED), &all, arguments.steps, arguments.keep_biology);
    let constants = output::write_constants(constants_at(&slopes.top(None)))?;
    let fitted = scores::row(&checks(&all, &constants));
    eprintln!("The constants are written. Their scores: {fitted}");
    let scored = districts.iter().filter(|district| !district.is_example);
    let countries: BTreeSet<&str> = scored.map(|district| district.country.as_str()).collect();
    let (mut left_out, mut rows) = (Vec::new(), String::new());
    for country in countries {
        let checks = checks_without(country, &all, &slopes, arguments.keep_biology);
        rows += &format!("| {country}, left out | {} |\n", scores::row(&checks));
        left_out.extend(checks);
    }
    let all = format!(
        "| **All, as calibrated** | {fitted} |\n| **All, each country left out in turn** | {} |\n",
        scores::row(&left_out)
    );
    output::write_scores("field-scores", &(all + &rows))
}
