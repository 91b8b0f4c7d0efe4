//! Conditions belong to the place, and a result depends only on what was set, never on the order.

use lf_core::results::Summary;
use lf_core::scenario::{Adherence, CoEndemic, Drug, Lever, Named, Regimen, Scheme, Strategy};
use lf_core::{Scenario, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use serde_json::json;

use crate::support::{Kernel, scenario};

const OPENING: &[u8] = include_bytes!("../../../../www/scenarios/field.json");
/// It sets nothing by place.
const PUBLISHED: &[u8] = include_bytes!("../../../../www/scenarios/opening.json");

fn small(file: &[u8]) -> Scenario {
    let mut scenario = Scenario::from_bytes(file).unwrap();
    (scenario.replicates, scenario.setting.population) = (4, 400);
    scenario
}

/// What the page's controls do.
#[derive(Clone, Copy, Debug)]
enum Edit {
    Correlation(f64),
    NeverTreated(f64),
    StopBySurveys,
    Disease(CoEndemic),
    PastYears(u32),
    GoalYear(u32),
    Add,
    Lever(usize, Lever, f64),
    Years(usize, f64),
    Drug(usize, Regimen),
    OwnAdherence(usize, f64),
}

impl Edit {
    fn apply(self, scenario: &mut Scenario) {
        scenario.state_conditions();
        let mut place = scenario.adherence_of_place();
        match self {
            Self::Correlation(correlation) => {
                place.set_attendance_correlation(correlation, 0.65);
                scenario.set_adherence_of_place(place);
            }
            Self::NeverTreated(share) => {
                place.never_treated = share;
                scenario.set_adherence_of_place(place);
            }
            Self::StopBySurveys => scenario.set_stopping_of_place(true),
            Self::Disease(disease) => _ = scenario.set_co_endemic(disease),
            Self::PastYears(years) => scenario.set_history_years(years, scenario.usual_past_round()),
            Self::GoalYear(year) => scenario.goal.within_years = year - scenario.start_year,
            Self::Add => {
                let mut added = scenario
                    .new_strategy(|added, after| added.main_mda_mut(after).drug = Drug::Named(Regimen::Ia));
                added.name = "Added".into();
                scenario.strategies.push(added);
            }
            Self::Lever(index, lever, level) => {
                scenario.edit_strategy(index, |strategy, after| strategy.set_lever(lever, level, after))
            }
            Self::Years(index, years) => {
                scenario.edit_strategy(index, |strategy, after| strategy.main_mda_mut(after).set_years(years))
            }
            Self::Drug(index, regimen) => scenario.edit_strategy(index, |strategy, after| {
                strategy.main_mda_or_empty(after).drug = Drug::Named(regimen)
            }),
            Self::OwnAdherence(index, correlation) => scenario.edit_strategy(index, |strategy, _| {
                (strategy.adherence, strategy.own_adherence) = (Adherence::default(), true);
                strategy.adherence.set_attendance_correlation(correlation, 0.65);
            }),
        }
        assert_eq!(&Scenario::from_bytes(scenario.to_json().as_bytes()).unwrap(), scenario, "after {self:?}");
    }

    fn of_strategy(index: usize, random: &mut Xoshiro256PlusPlus) -> [Self; 6] {
        [
            Self::Lever(index, Lever::Coverage, f64::from(random.random_range(0..=10)) / 10.0),
            Self::Lever(index, Lever::Frequency, random.random_range(1..=4).into()),
            Self::Lever(index, Lever::Nets, f64::from(random.random_range(0..=10)) / 10.0),
            Self::Years(index, random.random_range(1..=20).into()),
            Self::Drug(index, *Regimen::ALL.choose(random).unwrap()),
            Self::OwnAdherence(index, *[0.0, 0.35, 0.6].choose(random).unwrap()),
        ]
    }

    /// Each is of another control.
    fn some(random: &mut Xoshiro256PlusPlus) -> Vec<Self> {
        let mut edits = vec![
            Self::Correlation(*[0.0, 0.35, 0.6].choose(random).unwrap()),
            Self::NeverTreated(f64::from(random.random_range(0..=5)) / 10.0),
            Self::StopBySurveys,
            Self::Disease(*CoEndemic::ALL.choose(random).unwrap()),
            Self::PastYears(random.random_range(1..=12)),
            Self::GoalYear(random.random_range(2028..=2047)),
            Self::Add,
        ];
        edits.extend([0, 3].into_iter().flat_map(|index| Self::of_strategy(index, random)));
        edits.retain(|_| random.random_bool(0.6));
        edits
    }
}

fn edited(mut scenario: Scenario, edits: &[Edit]) -> Scenario {
    edits.iter().for_each(|edit| edit.apply(&mut scenario));
    scenario
}

fn summaries(scenario: &Scenario) -> Vec<Summary> {
    simulate(scenario, 12, &Kernel::Fast).unwrap().strategies
}

#[test]
fn the_order_of_edits_cannot_change_a_result() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for case in 0..40 {
        let start = small([OPENING, PUBLISHED][case % 2]);
        let mut edits = Edit::some(&mut random);
        let first = summaries(&edited(start.clone(), &edits));
        for _ in 0..2 {
            edits.shuffle(&mut random);
            assert!(summaries(&edited(start.clone(), &edits)) == first, "{edits:?}");
        }
    }
}

#[test]
fn one_strategy_cannot_change_anothers_results() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    // In this one of release 2's files, each strategy has a past of its own.
    let mut by_strategy = small(PUBLISHED);
    by_strategy.set_history_years(4, by_strategy.usual_past_round());
    by_strategy.strategies[1].adherence.never_treated = 0.2;
    for case in 0..30 {
        let start = match case % 3 {
            0 => by_strategy.clone(),
            file => edited(small([OPENING, PUBLISHED][file - 1]), &Edit::some(&mut random)),
        };
        let (before, edits) = (summaries(&start), Edit::of_strategy(0, &mut random));
        let mut after = edited(start, &edits);
        assert!(summaries(&after)[1..] == before[1..], "{edits:?}");
        after.strategies.remove(0);
        assert!(summaries(&after) == before[1..], "{edits:?}");
    }
}

#[test]
fn the_past_and_new_strategies_share_the_places_conditions() {
    let edits = [Edit::PastYears(6), Edit::NeverTreated(0.15), Edit::StopBySurveys, Edit::Add];
    let mut scenario = edited(small(PUBLISHED), &edits);
    assert_eq!(scenario.shared_adherence().unwrap().never_treated, 0.15);
    let shares = |strategy: &Strategy| strategy.adherence.never_treated == 0.15 && strategy.stop_by_surveys;
    assert!(scenario.strategies.len() == 5 && scenario.strategies.iter().all(shares));

    scenario.strategies.push(scenario.new_strategy(|none, _| none.name = "None".into()));
    Edit::Drug(5, Regimen::Ida).apply(&mut scenario);
    assert_eq!(summaries(&scenario)[5].bill.rounds, 0.0);
    Edit::Lever(5, Lever::Coverage, 0.7).apply(&mut scenario);
    assert!(shares(&scenario.strategies[5]));
}

#[test]
fn a_departure_lasts_while_the_place_passes_through_the_same_value() {
    let edits = [Edit::OwnAdherence(1, 0.5), Edit::Correlation(0.5), Edit::Correlation(0.6)];
    let mut scenario = edited(small(PUBLISHED), &edits);
    let correlations =
        |scenario: &Scenario| [0, 1].map(|index| scenario.strategies[index].adherence.correlation);
    assert_eq!(correlations(&scenario), [0.6, 0.5]);
    scenario.edit_strategy(1, |strategy, _| strategy.own_adherence = false);
    assert_eq!(correlations(&scenario), [0.6, 0.6]);
}

#[test]
fn a_files_strategies_take_its_conditions_unless_they_state_their_own() {
    let read = scenario(json!({
        "conditions": { "adherence": { "scheme": "systematic" }, "stop_by_surveys": true },
        "strategies": [{ "mda": [{}] }, { "mda": [{}], "adherence": {}, "stop_by_surveys": false }, {}],
    }));
    let conditions: Vec<_> =
        read.strategies.iter().map(|own| (own.adherence.scheme, own.stop_by_surveys)).collect();
    assert_eq!(
        conditions,
        [(Scheme::Systematic, true), (Scheme::Random, false), (Scheme::Systematic, false)]
    );
    assert_eq!(Scenario::from_bytes(read.to_json().as_bytes()).unwrap(), read);
}

#[test]
fn stating_the_conditions_of_a_released_file_changes_no_result() {
    let missing =
        |share: f64| json!({ "mda": [{ "start_month": 24 }], "adherence": { "never_treated": share } });
    for (history_adherence, shares) in [(None, [0.1, 0.1]), (None, [0.1, 0.2]), (Some(0.3), [0.1, 0.1])] {
        let mut file = json!({ "replicates": 4, "history": { "mda": [{ "rounds": 2 }] }, "strategies": shares.map(missing) });
        if let Some(share) = history_adherence {
            file["history_adherence"] = json!({ "never_treated": share });
        }
        let (released, mut stated) = (scenario(file.clone()), scenario(file));
        stated.state_conditions();
        assert!(summaries(&stated) == summaries(&released));
        assert_eq!(stated.past_has_own_adherence(), shares[0] != shares[1]);
    }
}
