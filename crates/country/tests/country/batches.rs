//! Districts are assessed a few at a time.

use lf_core::country::{Assessor, Precision};
use lf_core::scenario::Vector;
use lf_country::{Job, National};

use crate::support::{SURVEYS, YEAR, assessed, example_files, history, in_year, national};

#[test]
fn every_district_is_in_one_batch_and_every_worker_has_some() {
    let [history, surveys] = example_files(YEAR);
    let national = in_year(&[&history, &surveys], YEAR);
    let districts = national.stages().concat();
    assert!(districts.len() > 4);
    for workers in [1, 2, 4, 100] {
        let batches = national.batches(&districts, workers);
        assert!(
            batches.len() >= workers.min(districts.len()) && batches.iter().all(|batch| !batch.is_empty())
        );
        let [mut found, mut expected] = [batches.concat(), districts.clone()];
        found.sort_unstable();
        expected.sort_unstable();
        assert_eq!(found, expected);
    }
    assert!(national.batches(&[], 2).is_empty());
}

#[test]
fn districts_with_another_mosquito_have_batches_of_their_own_that_come_together() {
    let [history, surveys] = example_files(YEAR);
    let usual = in_year(&[&history, &surveys], YEAR);
    let (districts, mut choices) = (usual.stages().concat(), usual.choices.clone());
    let with_culex: Vec<usize> = districts.iter().copied().step_by(2).collect();
    choices
        .vectors
        .extend(with_culex.iter().map(|&index| (usual.row(index).entry.place.key.clone(), Vector::Culex)));
    let batches = National::new(usual.country.clone(), choices).batches(&districts, 1);
    let has_culex = |index: &usize| with_culex.contains(index);
    assert!(batches.iter().all(|batch| batch.iter().all(|index| has_culex(index) == has_culex(&batch[0]))));
    assert_eq!(batches.concat().chunk_by(|one, other| has_culex(one) == has_culex(other)).count(), 2);
}

#[test]
fn batches_after_a_first_look_give_what_each_district_gives_alone() {
    let mut national = national(&[SURVEYS, &history()]);
    let assessor = Assessor::new(national.options());
    for precision in [Precision::FirstLook, Precision::Full] {
        for stage in national.stages() {
            for batch in national.batches(&stage, 1) {
                let job = |&index: &usize| national.with_first_look(index, national.job(index, precision));
                let jobs: Vec<Job> = batch.iter().map(job).collect();
                for (index, outcome) in batch.into_iter().zip(Job::run_all(&jobs, &assessor)) {
                    national.set_outcome(index, Ok(outcome.unwrap().into()));
                }
            }
        }
    }
    let alone = assessed();
    for index in national.stages().concat() {
        assert_eq!(national.row(index).assessment.unwrap(), alone.row(index).assessment.unwrap());
    }
}
