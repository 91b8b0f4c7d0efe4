//! A program that uses the names which have changed since release 1.

use lf_core::crew::{Alone, Crew, gather};
use lf_core::job::{Answer, Executor, InOrder, Job};
use lf_core::programme::Bill;
use lf_core::results::Yardstick;
use lf_core::scenario::Outset;
use lf_core::{Scenario, simulate};
use lf_exhibits::{Bench, Dial, Experiment};
use lf_wording::Catalogue;

struct Backwards;

impl Crew for Backwards {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        (0..count).rev().for_each(work);
    }
}

impl Executor for Backwards {
    fn execute(&self, job: Job) -> Answer {
        InOrder.execute(job)
    }
}

#[test]
fn a_scenario_is_simulated() {
    let scenario = Scenario::from_bytes(
        br#"{ "version": 1, "replicates": 4, "setting": { "vector_host_ratio": 9 }, "history_years": 2,
              "strategies": [{ "mda": [{ "start_month": 24, "rounds": 3 }] }] }"#,
    )
    .unwrap();
    let outset: Outset = scenario.outset();
    assert_eq!(outset.month, 24);
    let results = simulate(&scenario, 12, &Backwards).unwrap();
    assert_eq!(results, simulate(&scenario, 12, &InOrder).unwrap());
    let bill: &Bill = &results.strategies[0].bill;
    assert_eq!(bill.rounds, 3.0);
    assert_eq!(Yardstick::Eliminated.chance(&results.strategies[0]), results.strategies[0].eliminated);
}

#[test]
fn an_experiment_is_run() {
    assert_eq!(gather(&Backwards, 3, |piece| 2 * piece), [0, 2, 4]);
    let experiment = Experiment::named("epifil-control").unwrap();
    let dial: &Dial = &experiment.dials[0];
    let settings = [(dial.name.to_owned(), 0.7)];
    let bench = Bench { words: &Catalogue::english(), crew: &Alone, seed: 1, settings: &settings };
    let headline = |bench: &Bench| experiment.run(bench).unwrap().remove(0);
    assert_ne!(headline(&bench), headline(&Bench { settings: &[], ..bench }));
}
