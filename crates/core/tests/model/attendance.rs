//! The attendance schemes and the estimator, against Dyson et al. (2017) and exact values.

use lf_core::Cause;
use lf_core::attendance::*;
use lf_core::scenario::Adherence;
use serde_json::{Value, json};
use statrs::function::beta::beta;

use crate::support::{Estimate as Sampled, MAX_Z, replicates, scenario};

pub fn adherence(value: Value) -> Adherence {
    scenario(json!({ "strategies": [{ "adherence": value }] })).strategies[0].adherence
}

fn histogram(value: Value) -> Vec<f64> {
    Turnout::new(&adherence(value), 0.7).rounds_attended(10)
}

#[track_caller]
fn assert_within(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found}, expected {expected} ± {tolerance}");
}

#[test]
fn the_sequential_form_equals_the_beta_form_for_all_1024_histories() {
    let (a, b) = (0.7 * 0.6 / 0.4, 0.3 * 0.6 / 0.4);
    for history in 0..1024_u32 {
        let round = |round: u32| {
            let chance = beta_chance_after(0.7, 0.4, (history % (1 << round)).count_ones(), round);
            if history >> round & 1 == 1 { chance } else { 1.0 - chance }
        };
        let attended = f64::from(history.count_ones());
        assert_within(
            (0..10).map(round).product(),
            beta(a + attended, b + 10.0 - attended) / beta(a, b),
            1e-12,
        );
    }
}

#[test]
fn each_scheme_gives_the_right_shares_never_and_always_treated() {
    for (scheme, never, always, tolerance) in [
        (json!({}), 5.9e-6, 0.0282, 1e-4),
        (json!({ "scheme": "semi_systematic" }), 0.0090, 0.1892, 1e-4),
        (json!({ "scheme": "beta", "correlation": 0.4 }), 0.0382, 0.3123, 1e-4),
        (json!({ "scheme": "probit", "correlation": 0.4 }), 0.0121, 0.1960, 1e-3),
        (json!({ "scheme": "probit", "correlation": 0.8 }), 0.0965, 0.4308, 1e-3),
        (json!({ "scheme": "systematic" }), 0.3, 0.7, 1e-3),
        (json!({ "scheme": "beta", "correlation": 1 }), 0.3, 0.7, 1e-3),
        (json!({ "scheme": "four_groups", "alternating_share": 0.2 }), 0.1, 0.5, 1e-3),
    ] {
        let shares = histogram(scheme);
        assert_within(shares[0], never, tolerance);
        assert_within(shares[10], always, tolerance);
    }
}

#[test]
fn the_estimator_recovers_each_schemes_coverage_and_correlation() {
    // With a never-treated share x and random attendance otherwise: (c * c / (1 - x) - c * c) / (c * (1 - c)).
    for (scheme, correlation, tolerance) in [
        (json!({}), 0.0, 1e-4),
        (json!({ "scheme": "semi_systematic" }), 0.2308, 1e-4),
        (json!({ "scheme": "beta", "correlation": 0.4 }), 0.4, 1e-4),
        (json!({ "scheme": "probit", "correlation": 0.6 }), 0.3940, 1e-3),
        (json!({ "never_treated": 0.2 }), (0.49 / 0.8 - 0.49) / 0.21, 1e-4),
        (
            json!({ "scheme": "beta", "correlation": 0.4, "never_treated": 0.2 }),
            (0.7 * (0.875 + 0.4 * 0.125) - 0.49) / 0.21,
            1e-4,
        ),
    ] {
        let estimate = Estimate::from_answers(&histogram(scheme)).unwrap();
        assert_within(estimate.coverage, 0.7, tolerance);
        assert_within(estimate.correlation, correlation, tolerance);
    }
    assert_within(
        Estimate::from_answers(&beta_rounds_attended(0.7, 1.0, 10)).unwrap().correlation,
        1.0,
        1e-4,
    );
}

#[test]
fn four_groups_alternate() {
    let adherence = adherence(json!({ "scheme": "four_groups", "alternating_share": 0.2 }));
    let estimate = Estimate::from_answers(&Turnout::new(&adherence, 0.7).rounds_attended(2)).unwrap();
    assert_within(adherence.attendance_correlation(0.7), (0.5 - 0.49) / 0.21, 1e-9);
    // The histogram places each group's edge to one part in 1,024.
    assert_within(estimate.correlation, (0.5 - 0.49) / 0.21, 2.0 / 1024.0 / 0.21);
}

#[test]
fn the_probit_mapping_matches_its_table() {
    for (coverage, correlations, hidden_for_point_four) in [
        (0.5, [0.1282, 0.2620, 0.4097, 0.5903], 0.5878),
        (0.7, [0.1188, 0.2477, 0.3940, 0.5770], 0.6074),
        (0.9, [0.0800, 0.1850, 0.3224, 0.5138], 0.6907),
    ] {
        for (hidden, correlation) in [0.2, 0.4, 0.6, 0.8].into_iter().zip(correlations) {
            assert_within(probit_correlation(coverage, hidden), correlation, 1e-4);
        }
        assert_within(probit_hidden_correlation(coverage, 0.4), hidden_for_point_four, 1e-4);
    }
}

#[test]
fn published_surveys_are_reproduced_as_far_as_they_can_be() {
    let egypt = beta_rounds_attended(0.7451, 0.4467, 5);
    assert_within(egypt[0], 0.069, 0.001);
    assert_within(egypt[5], 0.502, 0.001);
    assert_within(beta_rounds_attended(0.57, 0.3108, 8)[6..].iter().sum(), 0.412, 0.001);

    // Haiti's by-round figures fix the histogram's mean and variance, and give 0.633 and 0.448, not the published 0.66 and 0.4152.
    let coverages = [0.60_f64, 0.62, 0.68];
    let spread = coverages.map(|coverage| (coverage * (1.0 - coverage)).sqrt());
    let pairs: f64 = [(0, 1, 0.5351), (0, 2, 0.2979), (1, 2, 0.5247)]
        .map(|(first, second, correlation)| {
            coverages[first] * coverages[second] + correlation * spread[first] * spread[second]
        })
        .iter()
        .sum();
    let (three, two) = (0.42, pairs - 3.0 * 0.42);
    let one = coverages.iter().sum::<f64>() - 2.0 * two - 3.0 * three;
    let haiti = Estimate::from_answers(&[1.0 - one - two - three, one, two, three]).unwrap();
    assert_within(haiti.coverage, 0.633, 0.001);
    assert_within(haiti.correlation, 0.448, 0.001);
}

#[test]
fn answers_more_alike_than_chance_give_a_negative_correlation_that_is_not_simulated() {
    let estimate = Estimate::from_answers(&[0.0, 0.0, 90.0, 0.0, 0.0]).unwrap();
    assert_within(estimate.correlation, -1.0 / 3.0, 1e-12);
    assert_eq!(estimate.fitted, [0.0625, 0.25, 0.375, 0.25, 0.0625]);
}

#[test]
fn answers_that_say_nothing_are_refused() {
    let cause = |answers: &[f64]| Estimate::from_answers(answers).unwrap_err().cause;
    assert!(matches!(cause(&[3.0, 5.0]), Cause::RoundsAsked { .. }));
    assert_eq!(
        [cause(&[0.0; 3]), cause(&[5.0, -1.0, 5.0]), cause(&[f64::NAN; 3])],
        [const { Cause::NoAnswers }; 3]
    );
    assert_eq!(cause(&[0.0, 0.0, 9.0]), Cause::AllAnsweredAlike);
}

#[test]
fn a_higher_coverage_never_lowers_anyones_chance() {
    for scheme in [
        json!({ "scheme": "beta", "correlation": 0.05 }),
        json!({ "scheme": "beta", "correlation": 0.95 }),
        json!({ "scheme": "probit", "correlation": 0.5 }),
    ] {
        let turnouts: Vec<_> =
            (0..=20).map(|step| Turnout::new(&adherence(scheme.clone()), f64::from(step) / 20.0)).collect();
        for rank in (0..100).map(|step| step as f32 / 100.0) {
            // The beta table is interpolated between chances 1/256 apart.
            assert!(
                turnouts
                    .windows(2)
                    .all(|pair| pair[0].chance(rank, 0) <= pair[1].chance(rank, 0) + 1.0 / 256.0),
                "{scheme} at {rank}"
            );
        }
    }
}

#[test]
fn simulated_people_are_missed_as_the_scheme_says() {
    // A perfect drug, three months running, with no new bites: worms remain only in those missed every time.
    let mda = json!([{ "rounds": 3, "every_months": 1, "coverage": 0.7, "drug": { "mf_killed": 1, "worms_killed": 1 } }]);
    let no_bites = json!([{ "reduction": 1 }]);
    let found = replicates(json!({ "years": 1, "strategies": [
        { "vector_reduction": no_bites },
        { "vector_reduction": no_bites, "mda": mda, "adherence": { "scheme": "beta", "correlation": 0.4 } },
    ] }));
    let antigen = |replicate: &lf_core::job::Replicate, strategy: usize| {
        f64::from(replicate.runs[strategy].value(1, lf_core::programme::Measure::AntigenPrevalence))
    };
    let missed = Sampled::of(found.iter().map(|replicate| antigen(replicate, 1) / antigen(replicate, 0)));
    assert_within(missed.mean, beta_rounds_attended(0.7, 0.4, 3)[0], MAX_Z * missed.standard_error);
}
