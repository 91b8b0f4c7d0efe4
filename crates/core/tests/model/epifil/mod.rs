//! EPIFIL against Norman et al. (2000), a separate prototype, and its own equations.

mod fit;
mod paper;
mod plain;
mod programme;

use lf_core::epifil::{Parameters, Population};

fn baseline() -> Population {
    Population::at_equilibrium(Parameters::default()).unwrap()
}

fn parameters(monthly_biting_rate: f64, immunity: f64, establishment: f64) -> Parameters {
    let mut parameters = Parameters::default();
    (parameters.monthly_biting_rate, parameters.immunity, parameters.establishment) =
        (monthly_biting_rate, immunity, establishment);
    parameters
}

/// `tolerance` is relative.
#[track_caller]
fn assert_near(ours: f64, expected: f64, tolerance: f64) {
    assert!((ours - expected).abs() <= tolerance * expected.abs(), "{ours}, expected {expected}");
}
