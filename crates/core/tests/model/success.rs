//! The one measure of success, and the choice of leaders by it.

use lf_core::job::JobRunner;
use lf_core::programme::{Measure, THRESHOLD};
use lf_core::results::{Exclusion, Finding, Ranking};
use lf_core::statistics::Chance;
use lf_core::{Note, simulate};
use serde_json::{Value, json};

use crate::support::{Kernel, results, scenario, whole_job};

fn yearly(rounds: u32, coverage: f64) -> Value {
    json!({ "mda": [{ "rounds": rounds, "coverage": coverage }] })
}

#[test]
fn success_is_being_under_the_threshold_in_the_goals_year_and_every_later_one() {
    let scenario = scenario(json!({
        "replicates": 80, "goal": { "within_years": 6 }, "setting": { "vector_host_ratio": 11 }, "strategies": [yearly(5, 0.8)],
    }));
    let found = Kernel::Fast.execute(whole_job(&scenario)).unwrap();
    let from = |first: usize| {
        let is_under = |run: &lf_core::programme::Run, year| {
            f64::from(run.value(year, Measure::MfPrevalence)) < THRESHOLD
        };
        Chance::of(
            found.iter().filter(|one| (first..=20).all(|year| is_under(&one.runs[0], year))).count(),
            80,
        )
    };
    let summary = &simulate(&scenario, 3, &Kernel::Fast).unwrap().strategies[0];
    assert_eq!(summary.success, from(6));
    let by_year: Vec<Chance> = summary.success_by_year.iter().map(|year| year.chance).collect();
    assert_eq!(by_year, (0..=20).map(from).collect::<Vec<_>>());
    // Infection comes back in some, so this case tells the two measures apart.
    assert!(summary.success.estimate < summary.under_by_year[6].chance.estimate);
}

#[test]
fn a_district_is_judged_and_drawn_by_its_worst_village() {
    let found = results(json!({
        "replicates": 21, "years": 14, "goal": { "within_years": 14 }, "history": { "mda": [{ "rounds": 6, "coverage": 0.8 }] },
        "setting": { "biology": "field", "population": 500, "typical_villages": [{ "k": 0.3, "vector_host_ratio": 40, "never_treated": 0.1 }] },
        "strategies": [{}, { "mda": [{ "start_month": 72, "rounds": 8, "coverage": 0.8 }], "outreach": { "start_month": 72, "share_reached": 1 } }],
    }));
    for (strategy, summary) in found.strategies.iter().enumerate() {
        let (worst, all) = (&found.worst_village[strategy].points, &found.trajectories[4 * strategy].points);
        assert!(
            worst.len() == 15
                && worst.iter().zip(all).all(|(worst, all)| worst.spread.mean >= all.spread.mean)
        );
        assert_eq!(worst[14].spread.median < THRESHOLD, summary.success.estimate > 0.5);
    }
    assert!(found.strategies[0].success.estimate < 0.5 && found.strategies[1].success.estimate > 0.5);
}

#[test]
fn when_none_is_likely_the_finding_names_the_first_to_get_there_and_keeps_the_measure() {
    let found = results(
        json!({ "replicates": 40, "goal": { "within_years": 1 }, "strategies": [yearly(20, 0.5), yearly(8, 0.9), {}] }),
    );
    let ranking = Ranking::of(&found.strategies);
    assert_eq!(found.finding, Finding::NoneSucceeds { lowest: 1 });
    assert!(found.strategies.iter().all(|summary| summary.success.estimate == 0.0));
    assert!(
        ranking.likely_from(1).unwrap() < ranking.likely_from(0).unwrap() && ranking.likely_from(2).is_none()
    );
    assert_eq!(ranking.preferences(), [[0, 2], [1, 0], [1, 2]]);
}

#[test]
fn a_strategy_that_gives_fewer_rounds_than_are_owed_never_leads() {
    let found = results(
        json!({ "replicates": 40, "rounds_owed": 6, "strategies": [yearly(5, 1.0), yearly(8, 0.6)] }),
    );
    assert!(found.strategies[0].success.estimate > found.strategies[1].success.estimate);
    assert_eq!(found.strategies[0].excluded, Some(Exclusion::RoundsOwed));
    assert_eq!(Ranking::of(&found.strategies).leaders(), [1]);
}

#[test]
fn a_goal_outside_the_coming_years_is_moved_and_a_stated_one_is_remarked_on() {
    for (years, history_years, within_years, expected, is_noted) in [
        (20, 0, 12, 2039, false),
        (5, 0, 8, 2032, false),
        (30, 10, 8, 2045, false),
        (20, 0, 30, 2047, true),
        (30, 10, 10, 2045, true),
    ] {
        let found = results(
            json!({ "replicates": 1, "years": years, "history_years": history_years, "goal": { "within_years": within_years } }),
        );
        let has_note = found.notes.iter().any(|note| matches!(note, Note::GoalMoved { .. }));
        assert_eq!((found.goal_year, has_note), (expected, is_noted));
    }
}
