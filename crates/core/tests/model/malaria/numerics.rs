//! The solvers and the integrator, each against another way of getting the same answer.

use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{
    Control, DAYS_PER_MONTH, DAYS_PER_YEAR, Disease, Parameters, Seasons, Simulation, State, latin_hypercube,
};

/// The largest relative difference in any variable.
fn gap(one: &State, other: &State) -> f64 {
    let values = |state: &State| {
        [&state.humans, &[state.worms, state.mf][..], state.mosquitoes.as_flattened()].concat()
    };
    let gaps = values(one).into_iter().zip(values(other)).map(|(one, other)| {
        assert!(one.is_finite() && other.is_finite());
        if one == other { 0.0 } else { (one - other).abs() / one.max(other) }
    });
    gaps.fold(0.0, f64::max)
}

fn seasonal(amplitude: f64, density: f64) -> Parameters {
    Parameters::default().with_seasons(Seasons::new(amplitude, density))
}

#[test]
fn the_equations_stand_still_at_a_solved_equilibrium() {
    let densities =
        [0.0, 2.0, 30.0, 80.0, 10_000.0].map(|density| Parameters::default().with_density(density));
    for parameters in densities.into_iter().chain(latin_hypercube(Parameters::default(), 40, 1)) {
        let start = Simulation::at_equilibrium(parameters);
        assert!(gap(&start.state, &start.after(10.0 * DAYS_PER_YEAR).state) < 1e-8, "{parameters:?}");
    }
}

#[test]
fn a_disease_persists_just_where_its_r0_is_above_one() {
    for parameters in latin_hypercube(Parameters::default(), 100, 1) {
        for parameters in [parameters, parameters.under(Control::nets(0.8))] {
            for disease in Disease::BOTH {
                assert_eq!(
                    parameters.settled_prevalence(disease) > 0.0,
                    parameters.r0_beside_other(disease) > 1.0
                );
            }
        }
    }
}

#[test]
fn the_chosen_steps_agree_with_much_shorter_ones() {
    let draws = latin_hypercube(Parameters::default().with_density(160.0), 100, 1);
    let extremes =
        [Parameters::default().with_density(10_000.0), seasonal(0.5, 80.0), seasonal(0.5, 10_000.0)];
    for parameters in draws.into_iter().chain(extremes) {
        let start =
            Simulation::new(parameters, Parameters::default().equilibrium()).under(Control::nets(0.8));
        let (long, short) = (start.after(730.0), start.every(0.1).nth(7300).unwrap());
        assert!(gap(&long.state, &short.state) < 1e-3, "{}: {parameters:?}", gap(&long.state, &short.state));
    }
}

#[test]
fn the_seasonal_baseline_repeats_every_year() {
    for (amplitude, density) in
        [(1e-9, 80.0), (0.05, 68.0), (0.2, 80.0), (0.2, 400.0), (0.5, 30.0), (0.5, 80.0), (0.5, 10_000.0)]
    {
        let start = Simulation::endemic(seasonal(amplitude, density)).unwrap();
        let later = start.every(DAYS_PER_MONTH).nth(20 * 12).unwrap();
        let gap = gap(&start.state, &later.state);
        assert!(gap < 1e-3, "{amplitude}, {density}: {gap}");
    }
}

#[test]
fn a_seasonal_baseline_rises_with_density_from_the_edge_of_persistence() {
    for amplitude in [0.2, 0.5] {
        let mean_per_balance = seasonal(amplitude, 1.0).averaged_over_seasons().density();
        let edge = Parameters::default().critical_density(Lf) / mean_per_balance;
        let prevalences: Vec<f64> = (-20..60)
            .map(|step| Simulation::endemic(seasonal(amplitude, edge * (1.0 + 5e-4 * f64::from(step)))))
            .map(|start| start.map_or(0.0, |start| start.prevalence(Lf)))
            .collect();
        assert!(prevalences[0] == 0.0 && prevalences[79] > 0.03, "{prevalences:?}");
        assert!(prevalences.is_sorted(), "{prevalences:?}");
    }
}

#[test]
fn faint_seasons_balance_at_the_density_asked_for() {
    let faint = Simulation::endemic(seasonal(1e-9, 80.0)).unwrap();
    for disease in [Malaria, Lf] {
        // Deaths caused by the parasites are partly made up for by less crowding.
        assert!((faint.prevalence(disease) - Parameters::default().settled_prevalence(disease)).abs() < 0.03);
    }
    assert!((faint.parameters().averaged_over_seasons().density() - 80.0).abs() < 1e-6);
}

#[test]
fn prevalence_and_net_use_can_be_solved_for() {
    let parameters = Parameters::default().with_lf_prevalence(0.6);
    assert!((parameters.settled_prevalence(Lf) - 0.6).abs() < 1e-9);
    let control = Control::new(parameters.net_use_for(0.01, 0.2).unwrap(), 0.2);
    assert!((parameters.under(control).settled_prevalence(Lf) - 0.01).abs() < 1e-6);
    assert_eq!(parameters.net_use_for(0.01, 0.9), Some(0.0));
    assert_eq!(parameters.with_density(10_000.0).net_use_for(0.01, 0.0), None);
}
