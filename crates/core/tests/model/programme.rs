//! Schedules, coverage and outcomes, against what theory says they must give.

use lf_core::Note;
use lf_core::job::Replicate;
use lf_core::programme::{Measure, Moment, Outcome};
use lf_core::results::{Finding, RankingCriterion};
use lf_core::scenario::Named;
use serde_json::json;

use crate::support::{Estimate, MAX_Z, replicates, results};

fn assert_near(estimate: Estimate, expected: f64) {
    assert!(
        (estimate.mean - expected).abs() <= MAX_Z * estimate.standard_error,
        "{estimate:?}, expected {expected}"
    );
}

/// Ages are exponential at 0.00167 a month, cut at 100 years.
fn share_aged_at_least(years: f64) -> f64 {
    let beyond = (-0.00167 * 1201.0_f64).exp();
    ((-0.00167 * 12.0 * years).exp() - beyond) / (1.0 - beyond)
}

fn first_round(found: &[Replicate], strategy: usize) -> Estimate {
    Estimate::of(found.iter().map(|replicate| replicate.runs[strategy].diary.rounds[0].share_treated.into()))
}

#[test]
fn ages_keep_their_distribution() {
    let found = replicates(json!({}));
    for (band, from, to) in [(0, 0.0, 6.0), (3, 15.0, 25.0), (6, 60.0, 100.0 + 1.0 / 12.0)] {
        let share = Estimate::of(
            found
                .iter()
                .map(|replicate| f64::from(replicate.runs[0].age_band(Moment::End, band)[0]) / 1000.0),
        );
        assert_near(share, share_aged_at_least(from) - share_aged_at_least(to));
    }
}

#[test]
fn coverage_is_of_the_eligible_or_of_everyone() {
    let found = replicates(json!({ "years": 1, "strategies": [
        { "mda": [{ "drug": "IA" }] },
        { "mda": [{ "drug": "IA", "coverage_of": "total" }], "adherence": { "scheme": "beta", "correlation": 0.6 } },
        { "mda": [{ "drug": "IA", "coverage_of": "total", "coverage": 1 }] },
        { "mda": [{ "min_age": 0 }], "adherence": { "child_compliance": 0.9, "adult_compliance": 0.5 } },
        { "mda": [{ "min_age": 0 }], "adherence": { "scheme": "probit", "correlation": 0.5, "never_treated": 0.2, "bite_risk_correlation": 0.8, "net_use_correlation": 0.8 } },
    ] }));
    let adults = share_aged_at_least(15.0);
    let expected =
        [0.65 * share_aged_at_least(5.0), 0.65, share_aged_at_least(5.0), 0.65 * (0.9 - 0.4 * adults), 0.65];
    for (strategy, expected) in expected.into_iter().enumerate() {
        assert_near(first_round(&found, strategy), expected);
    }
}

#[test]
fn coverage_beyond_the_eligible_share_is_noted() {
    let results = results(
        json!({ "replicates": 1, "strategies": [{ "mda": [{ "drug": "IA", "coverage_of": "total", "coverage": 0.95 }] }] }),
    );
    assert!(
        matches!(results.notes[..], [Note::CoverageExceedsEligible { eligible, .. }] if (eligible - share_aged_at_least(5.0)).abs() < 1e-9)
    );
}

#[test]
fn a_round_is_measured_before_it_is_given_and_a_perfect_one_ends_infection() {
    let perfect = json!({ "start_month": 24, "rounds": 1, "coverage": 1, "drug": { "mf_killed": 1, "worms_killed": 1 } });
    let stop_bites = json!([{ "start_month": 24, "reduction": 1 }]);
    for replicate in replicates(
        json!({ "replicates": 10, "strategies": [{ "mda": [perfect], "vector_reduction": stop_bites }] }),
    ) {
        let run = &replicate.runs[0];
        assert!(run.value(2, Measure::MfPrevalence) > 0.01);
        assert!(Measure::ALL.iter().all(|&measure| run.value(3, measure) == 0.0));
        assert_eq!(run.outcome, Outcome::Eliminated);
    }
}

#[test]
fn ida_ends_mf_but_leaves_antigen() {
    let ida = json!({ "rounds": 1, "coverage": 1, "min_age": 0, "drug": "IDA" });
    for replicate in replicates(
        json!({ "replicates": 10, "strategies": [{ "mda": [ida], "vector_reduction": [{ "reduction": 1 }] }] }),
    ) {
        assert_eq!(replicate.runs[0].value(1, Measure::MfPrevalence), 0.0);
        assert!(replicate.runs[0].value(1, Measure::AntigenPrevalence) > 0.02);
    }
}

#[test]
fn a_run_that_ends_too_soon_says_so() {
    let results = results(json!({ "replicates": 20, "years": 6, "strategies": [
        { "mda": [{ "rounds": 8 }] },
        { "mda": [{ "coverage": 0.95 }] },
    ] }));
    let [unfinished, unconfirmed] = &results.strategies[..] else { panic!() };
    assert_eq!(
        (unfinished.under_after_last_round, unfinished.too_soon_to_tell.estimate, unfinished.bill.rounds),
        (None, 1.0, 6.0)
    );
    assert_eq!(
        (unconfirmed.under_after_last_round.unwrap().estimate, unconfirmed.too_soon_to_tell.estimate),
        (1.0, 1.0)
    );
    assert_eq!(results.notes.iter().filter(|note| matches!(note, Note::EndsTooSoon { .. })).count(), 2);
}

#[test]
fn the_finding_names_a_winner_a_tie_or_failure() {
    let finding = |ratio: u32, coverages: &[f64]| {
        let strategies: Vec<_> =
            coverages.iter().map(|coverage| json!({ "mda": [{ "coverage": coverage }] })).collect();
        results(
            json!({ "replicates": 60, "setting": { "vector_host_ratio": ratio }, "strategies": strategies }),
        )
        .finding
    };
    let yardstick = RankingCriterion::Eliminated;
    assert_eq!(finding(9, &[0.3, 0.95, 0.65]), Finding::Best { yardstick, best: 1, next: 2 });
    assert_eq!(finding(9, &[0.8, 0.3, 0.8]), Finding::Tie { yardstick, leaders: vec![0, 2] });
    assert_eq!(finding(20, &[0.0, 0.6]), Finding::NoneSucceeds { lowest: 1 });
}
