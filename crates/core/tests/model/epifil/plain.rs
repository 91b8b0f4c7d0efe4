//! The equations as written, to check the tables and the series that make a month cheap.

use lf_core::epifil::{Parameters, Population, Simulation};

use super::{assert_near, parameters};

/// Worms, mf and worm-years at each month of age.
type State = Vec<[f64; 3]>;

fn larvae(state: &State) -> f64 {
    let weight = |age: usize| (-0.0304 * age as f64 / 12.0).exp();
    let uptake = |mf: f64| {
        let k = 0.0029 + 0.0236 * mf;
        1.0 - (1.0 + mf / k * (1.0 - (-0.047_f64 / 6.0).exp())).powf(-k)
    };
    let sum: f64 = state.iter().enumerate().map(|(age, [_, mf, _])| weight(age) * uptake(*mf)).sum();
    10.0 * 6.0 * 0.37 * sum / (0..state.len()).map(weight).sum::<f64>() / (5.0 + 10.0 * 0.414)
}

fn step(state: &State, parameters: Parameters, larvae: f64, producing: f64) -> State {
    let force = parameters.monthly_biting_rate * 0.414 * 0.32 * parameters.establishment * larvae;
    let older = state[..840].iter().enumerate().map(|(age, &[worms, mf, past])| {
        let gained = force * (age as f64 / 108.0).min(1.0) * (-parameters.immunity * past).exp();
        [worms + gained - 0.0104 * worms, mf + 2.0 * producing * worms - 0.1 * mf, past + worms / 12.0]
    });
    [[0.0; 3]].into_iter().chain(older).collect()
}

#[test]
fn a_course_of_dec_follows_the_equations_at_every_age() {
    for parameters in
        [Parameters::default(), parameters(50_000.0, 0.0, 1e-3), parameters(100_000.0, 10.0, 0.01)]
    {
        let baseline = Population::at_equilibrium(parameters).unwrap();
        let mut state = vec![[0.0; 3]; 841];
        for _ in 0..840 {
            state = step(&state, parameters, baseline.larvae(), 1.0);
        }
        for (month, ours) in Simulation::Dec.run(&baseline, 0.8).iter().enumerate() {
            assert_near(ours.larvae(), larvae(&state), 1e-3);
            for (cohort, [worms, mf, _]) in ours.cohorts().iter().zip(&state) {
                assert_near(cohort.worms, *worms, 1e-3);
                assert_near(cohort.mf, *mf, 1e-3);
            }
            if month < 60 && month % 12 == 0 {
                for [worms, mf, _] in &mut state {
                    (*worms, *mf) = (*worms * (1.0 - 0.8 * 0.4), *mf * (1.0 - 0.8 * 0.95));
                }
            }
            let producing = if month < 60 && month % 12 < 6 { 0.2 } else { 1.0 };
            state = step(&state, parameters, larvae(&state), producing);
        }
    }
}

#[test]
fn the_equilibrium_stays_where_it_is() {
    let mut population = super::baseline();
    let before = population.larvae();
    (0..1200).for_each(|_| population.advance_month(1.0));
    assert_near(population.larvae(), before, 1e-8);
}
