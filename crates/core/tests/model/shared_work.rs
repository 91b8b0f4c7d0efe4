//! Districts share burnt-in villages, the years that their histories have in common, and a first look's answers.
//! None of that may change a number. All places and figures are invented.

use lf_core::country::{Assessor, Case, District, Precision};
use lf_core::district::{self, Bank, CALIBRATED, DistrictModel, VillageCache};
use lf_core::executor::finish_now;
use lf_core::job::{self, Job};
use lf_core::records::{DistrictRecords, Options, PastYear, SurveyKind, Test};
use lf_core::scenario::{Regimen, Vector};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::district::survey;
use crate::support::{Threads, whole_job};

/// There are so few choices that histories often begin alike, and part in every way that they can.
fn random_records(random: &mut Xoshiro256PlusPlus) -> DistrictRecords {
    let (first, years) = (random.random_range(2008..2010), random.random_range(0..7));
    let mut history = Vec::new();
    for year in first..first + years {
        let usual = PastYear { year, drug: Some(Regimen::Ia), coverage: Some(0.7), net_use: None };
        match random.random_range(0..16) {
            0 => {}
            1 => history.extend([usual, usual]),
            2 => history.push(PastYear { coverage: Some(0.5), ..usual }),
            3 => history.push(PastYear { drug: Some(Regimen::Ida), ..usual }),
            4 => history.push(PastYear { net_use: Some(*[0.3, 0.6].choose(random).unwrap()), ..usual }),
            _ => history.push(usual),
        }
    }
    let mut site = |kind| {
        let test = *[Test::Mf, Test::Antigen].choose(random).unwrap();
        survey("Dimba", kind, first + random.random_range(-1..9), test, random.random_range(0..30), 300)
    };
    let surveys = vec![site(SurveyKind::Sentinel), site(SurveyKind::SpotCheck)];
    let mut records = DistrictRecords::default();
    (records.history, records.surveys) = (history, surveys);
    records
}

fn several_records(count: usize) -> Vec<DistrictRecords> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    (0..count).map(|_| random_records(&mut random)).collect()
}

#[test]
fn a_village_answers_each_district_as_it_would_alone() {
    let models: Vec<DistrictModel> = (several_records(60).iter())
        .map(|records| DistrictModel::for_fit(records, Options::default()).unwrap())
        .collect();
    let (bank, everyone) =
        (Bank::new(&CALIBRATED, Options::default(), 12), models.iter().collect::<Vec<_>>());
    for village in 1..bank.size() {
        let alone: Vec<Vec<f32>> = models.iter().flat_map(|model| bank.answers(village, &[model])).collect();
        assert!(alone.concat().iter().any(|&answer| answer > 0.0));
        assert_eq!(bank.answers(village, &everyone), alone);
    }
}

#[test]
fn an_assessment_is_the_same_in_company_and_after_a_first_look() {
    let options = Options::default();
    let assessor = Assessor::new(options);
    let mut records = several_records(3);
    records[1].surveys.clear();
    let districts: Vec<District> =
        records.into_iter().map(|records| District::of(records, options)).collect();
    let first_look = assessor.assess(&districts[2], None, Precision::FirstLook).unwrap();
    let cases = [(0, None), (1, None), (2, Some(&first_look))]
        .map(|(place, first_look)| Case::new(&districts[place], None, first_look));
    let alone: Vec<_> =
        districts.iter().map(|district| assessor.assess(district, None, Precision::Full)).collect();
    assert_eq!(alone.iter().map(Result::is_ok).collect::<Vec<_>>(), [true, false, true]);
    assert_eq!(assessor.assess_together(&cases, Precision::Full), alone);
}

#[test]
fn kept_villages_change_no_fit_and_no_comparison() {
    const ROOM_FOR_SOME: usize = 2_000_000;
    let (cache, mut engine) = (VillageCache::default(), job::engine(ROOM_FOR_SOME));
    let mut with_culex = Options::default();
    with_culex.vector = Vector::Culex;
    for (records, options) in
        several_records(3).iter().zip([with_culex, Options::default(), Options::default()])
    {
        let plans = finish_now(district::fit_with_cache(records, options, &cache, &Threads)).unwrap().plans();
        assert_eq!(plans, finish_now(district::fit(records, options, &Threads)).unwrap().plans());
        let mut job = Job { replicates: (0..8).collect(), ..whole_job(&plans) };
        for blood_volume in [20.0, 60.0] {
            job.scenario.setting.blood_volume = blood_volume;
            assert_eq!(engine.answer(&job), job::engine(0).answer(&job));
        }
    }
}

#[test]
fn a_replicate_is_the_same_whichever_others_had_its_villages_first() {
    let records = several_records(1).remove(0);
    let fitted = finish_now(district::fit(&records, Options::default(), &Threads)).unwrap().plans();
    let mut plans = serde_json::to_value(&fitted).unwrap();
    // Sixteen replicates draw from five villages, whose IDA has all three strengths.
    plans["replicates"] = 16.into();
    plans["setting"]["drawn_villages"]["numbers"] =
        (0..64).map(|draw| [3, 7, 12, 18, 25][draw % 5]).collect();
    let rounds = |drug: &str| serde_json::json!([{ "rounds": 2, "drug": drug }]);
    for (earlier, history) in [("IA", "IA"), ("IA", "IDA"), ("IDA", "IA")] {
        plans["earlier"] = serde_json::json!({ "years": 2, "mda": rounds(earlier) });
        plans["history"]["mda"] = rounds(history);
        let job = whole_job(&crate::support::scenario(plans.clone()));
        let alone = |&replicate: &u32| {
            job::engine(0).answer(&Job { replicates: vec![replicate], ..job.clone() }).unwrap()
        };
        let alone: Vec<_> = job.replicates.iter().flat_map(alone).collect();
        let mut engine = job::engine(0);
        for _ in 0..2 {
            assert_eq!(engine.answer(&job).unwrap(), alone, "{earlier}, then {history}");
        }
    }
}

#[test]
fn an_engine_plans_afresh_when_a_strategy_or_the_task_changes() {
    let scenario = serde_json::json!({ "replicates": 2, "strategies": [{ "mda": [{ "coverage": 0.5 }] }] });
    let (mut job, mut engine) = (whole_job(&crate::support::scenario(scenario)), job::engine(usize::MAX));
    let first = engine.answer(&job);
    job.scenario.strategies[0].interventions.mda[0].coverage = 0.8;
    for task in [job.task, job::Task::Runs { every_months: 3 }, job::Task::Attempts] {
        job.task = task;
        assert_eq!(engine.answer(&job), job::engine(0).answer(&job));
        assert_ne!(engine.answer(&job), first);
    }
}
