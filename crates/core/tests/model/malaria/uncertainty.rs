//! The Latin hypercube analysis.

use lf_core::executor::Serial;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{
    CONTROL_YEARS, Control, Disease, Ensemble, INPUTS, Method, Parameters, Seasons, latin_hypercube,
};
use lf_core::programme::THRESHOLD;

use super::Checks;
use super::Verdict::{Claim, Near};
use super::Within::{Above, Absolute};
use crate::support::Threads;

#[test]
fn each_part_of_each_range_is_drawn_once() {
    let mut draws = latin_hypercube(Parameters::default(), 50, 1);
    assert_eq!(INPUTS.iter().filter(|input| input.range.is_some()).count(), 21);
    for input in INPUTS {
        let Some((low, high)) = input.range else { continue };
        let part = |draw: &mut Parameters| (50.0 * (*(input.field)(draw) - low) / (high - low)) as u32;
        let mut parts: Vec<u32> = draws.iter_mut().map(part).collect();
        assert!(!parts.is_sorted());
        parts.sort_unstable();
        assert!(parts.into_iter().eq(0..50), "{}", input.name);
    }
}

#[test]
fn an_ensemble_does_not_depend_on_its_executor() {
    let (controls, draws) = ([Control::nets(0.5)], latin_hypercube(Parameters::default(), 8, 1));
    assert_eq!(
        Ensemble::under_each(controls, &draws, &Serial),
        Ensemble::under_each(controls, &draws, &Threads)
    );
}

/// The percentages of draws that end with malaria under 1%, with nets and with both measures.
fn percent_ending_malaria(base: Parameters) -> [f64; 2] {
    let controls = [Method::Nets.at(0.8), Method::Both.at(0.8)];
    Ensemble::under_each(controls, &latin_hypercube(base, 500, 1), &Threads).map(|ensemble| {
        for (disease, year) in
            (0..=CONTROL_YEARS).flat_map(|year| Disease::BOTH.map(|disease| (disease, year)))
        {
            assert!(ensemble.prevalences(disease, year).all(|value| (0.0..1.0).contains(&value)));
        }
        assert!(ensemble.band(Lf, CONTROL_YEARS).median < THRESHOLD);
        100.0 * ensemble.share_ending_under(Malaria, THRESHOLD)
    })
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
#[rustfmt::skip]
fn the_uncertainty_analysis_is_reproduced_and_documented() {
    let mut checks = Checks::new();
    let (paper, doubled) = (Parameters::default(), Parameters::default().with_density(160.0));
    let seasonal = |offspring| paper.with_seasons(Seasons::with_offspring(Seasons::AMPLITUDE, paper.density(), offspring));
    let (points, pattern) = (Absolute(6.0), "the pattern is alike; **inferred** r, s and protocol");
    checks.row("% ending with malaria under 1%, under nets and under both: Λ = 16,000", "5, 84", &percent_ending_malaria(doubled), "6, 92", points, Near(&[5.0, 84.0], pattern));
    checks.row("The same with Λ = 8,000", "5, 84", &percent_ending_malaria(paper), "44, 100", points, Near(&[5.0, 84.0], ""));
    checks.row("The same with our seasonal placeholders", "5, 84", &percent_ending_malaria(seasonal(Seasons::OFFSPRING)), "15, 95", points, Near(&[5.0, 84.0], pattern));
    checks.row("Seasonal, under nets, with Rv = 2 and 5", "5", &[2.0, 5.0].map(|offspring| percent_ending_malaria(seasonal(offspring))[0]), "59, 33", points, Near(&[5.0, 5.0], ""));
    let percent_without_lf = |control| [paper, doubled].map(|base| {
        let draws = latin_hypercube(base, 500, 1);
        draws.iter().filter(|draw| draw.under(control).r0_alone(Lf) < 1.0).count() as f64 / 5.0
    });
    checks.row("% with LF's R0 under 1 with nets, at Λ = 8,000 and 16,000", "LF falls towards zero", &percent_without_lf(Control::nets(0.8)), "99.0, 99.0", Above, Claim(|ours| ours.iter().all(|&share| share > 95.0), "**inferred** r, s"));
    checks.unpublished("The same before any control", &percent_without_lf(Control::NONE), "48, 27", points);
    checks.document("malaria-uncertainty");
}
