//! The toy infections of Dyson et al. (2017), against a separate prototype's large-population values.

use lf_core::attendance::{Demonstration, Toy, Turnout, infected_after};
use serde_json::{Value, json};

use crate::attendance::adherence;

/// Prevalence just before and just after the round of this year.
fn around_round(toy: Toy, scheme: &Value, year: f64) -> [f64; 2] {
    let points = toy.prevalence(&Turnout::new(&adherence(scheme.clone()), 0.7), 6);
    let at_round: Vec<f64> =
        points.iter().filter(|(years, _)| *years == year).map(|(_, prevalence)| *prevalence).collect();
    at_round.try_into().unwrap()
}

fn schemes() -> [Value; 4] {
    [
        json!({}),
        json!({ "scheme": "semi_systematic" }),
        json!({ "scheme": "beta", "correlation": 0.4 }),
        json!({ "scheme": "systematic" }),
    ]
}

fn times_random(toy: Toy, scheme: usize) -> [f64; 2] {
    let [random, other] = [0, scheme].map(|scheme| around_round(toy, &schemes()[scheme], 5.0));
    [other[0] / random[0], other[1] / random[1]]
}

#[track_caller]
fn assert_close<const N: usize>(found: [f64; N], expected: [f64; N], share: f64) {
    assert!(
        found.iter().zip(expected).all(|(found, expected)| (found / expected - 1.0).abs() <= share),
        "{found:?}, expected {expected:?}"
    );
}

fn helminth(transmission: f64, starting_burden: f64, rounds_down: bool) -> Toy {
    Toy::Helminth { transmission, starting_burden, rounds_down }
}

#[test]
fn sis() {
    let [weak, strong] = [0.2, 0.8].map(|transmission| Toy::Sis { transmission });
    let random = json!({});
    assert!(
        (around_round(weak, &random, 0.0)[1] - 0.075).abs() < 0.001
            && (around_round(strong, &random, 0.0)[1] - 0.244).abs() < 0.001
    );
    assert_close(around_round(weak, &random, 5.0), [0.000763, 0.000229], 0.02);
    assert_close(times_random(weak, 1), [8.61, 17.5], 0.02);
    assert_close(times_random(weak, 2), [18.3, 43.6], 0.02);
    assert_close(times_random(weak, 3), [68.9, 200.0], 0.02);
    assert_close(around_round(strong, &random, 5.0), [0.0317, 0.00951], 0.02);
    assert_close(times_random(strong, 3), [9.57, 19.6], 0.02);
}

#[test]
fn helminths() {
    let random = json!({});
    for (rounds_down, prevalence, ratio) in [(false, 0.0059, 5.5), (true, 0.00041, 69.0)] {
        let toy = helminth(0.2, 0.2, rounds_down);
        assert_close(
            [around_round(toy, &random, 5.0)[0], times_random(toy, 3)[0]],
            [prevalence, ratio],
            0.05,
        );
    }
    assert_close(
        [0.2, 1.0].map(|burden| around_round(helminth(0.2, burden, false), &random, 0.0)[0]),
        [0.155, 0.403],
        0.03,
    );
    assert_close([around_round(helminth(0.25, 1.0, false), &random, 0.0)[0]], [0.970], 0.03);
    assert_close(around_round(helminth(0.25, 1.0, false), &random, 5.0), [0.356, 0.205], 0.03);
}

#[test]
fn more_systematic_always_means_more_infection() {
    for toy in [
        Toy::Sis { transmission: 0.2 },
        Toy::Sis { transmission: 0.8 },
        helminth(0.2, 0.2, false),
        helminth(0.25, 1.0, false),
    ] {
        assert!(
            schemes().map(|scheme| around_round(toy, &scheme, 5.0)[1]).is_sorted_by(|a, b| a < b),
            "{toy:?}"
        );
    }
}

#[test]
fn treating_the_most_exposed_more_is_worse_early_and_better_late() {
    assert!(
        (infected_after(1.0, 0.2, 0.7) - 0.53844).abs() < 1e-5
            && (infected_after(5.0, 0.2, 0.7) - 0.23086).abs() < 1e-5
    );
    let [treated, missed] = &Demonstration::LinkedToRisk.run(&adherence(json!({})), 0.7)[..] else {
        panic!()
    };
    assert_close([treated.points[12].1, missed.points[12].1], [0.6143, 0.6027], 0.002);
    let late = |low_risk, high_risk| {
        (infected_after(99.0, 0.1, low_risk) + infected_after(99.0, 0.3, high_risk)) / 2.0
    };
    assert_close([late(0.3, 0.9), late(0.9, 0.3)], [0.25, 0.30], 0.002);
    let gap = |month: usize| treated.points[month].1 - missed.points[month].1;
    assert_close([(45.0 + gap(45) / (gap(45) - gap(46))) / 12.0], [3.82], 0.002);
}
