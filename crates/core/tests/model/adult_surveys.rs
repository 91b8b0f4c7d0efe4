//! The EMS and the IDA impact survey. All places and figures are invented.

use lf_core::district::{self, District, DistrictStrategy, SurveyGaps};
use lf_core::executor::finish_now;
use lf_core::fit::Options;
use lf_core::records::{DistrictRecords, SiteSurvey, SurveyKind, Test};
use lf_core::scenario::{DistrictStage, Named, Parasite, Regimen, SurveySet, Vector};
use lf_core::simulate;
use serde_json::json;

use crate::beyond_africa::{place, records, rounds};
use crate::district::{fitted, survey};
use crate::support::{Kernel, Threads, results, scenario};

fn of_adults(site: &str, kind: SurveyKind, test: Test, positive: u32, examined: u32) -> SiteSurvey {
    let mut survey = survey(site, kind, 2024, test, positive, examined);
    survey.result.age_from = 20;
    survey
}

fn after_ida(later: impl IntoIterator<Item = SiteSurvey>) -> DistrictRecords {
    let history = [rounds(2012..2021, Regimen::Da, 0.7), rounds(2021..2024, Regimen::Ida, 0.7)].concat();
    records(history, [survey("Abala", SurveyKind::Mapping, 2011, Test::Mf, 45, 500)].into_iter().chain(later))
}

fn surveys_to_come(records: DistrictRecords, options: Options) -> Vec<&'static str> {
    let district = District::of(records, options);
    district
        .surveys_to_come(district.carrying_on(), 2025, SurveyGaps::default())
        .iter()
        .map(|step| step.action.name())
        .collect()
}

#[test]
fn a_district_on_ida_surveys_adults_unless_the_user_says_otherwise() {
    let mut options = Options::default();
    assert_eq!(surveys_to_come(after_ida([]), options), ["ems", "iis1", "iis2", "iis3"]);
    let on_da = records(rounds(2012..2024, Regimen::Da, 0.7), []);
    assert_eq!(surveys_to_come(on_da.clone(), options), ["pre-tas", "tas1", "tas2", "tas3"]);
    assert!(District::of(on_da.clone(), options).rules_under(DistrictStrategy::Ida).surveys.is_impact_survey);
    options.survey_set = Some(SurveySet::Adults);
    assert_eq!(surveys_to_come(on_da, options), ["ems", "tas1", "tas2", "tas3"]);
    options.survey_set = Some(SurveySet::Children);
    assert_eq!(surveys_to_come(after_ida([]), options)[..2], ["pre-tas", "tas1"]);
}

#[test]
fn an_impact_survey_decides_the_stage_whatever_it_is_filed_as() {
    for kind in [SurveyKind::Iis, SurveyKind::Iis1, SurveyKind::Tas1, SurveyKind::Unspecified] {
        let stage = |positive| {
            District::of(after_ida([of_adults("", kind, Test::Mf, positive, 3150)]), Options::default())
                .stage()
        };
        assert_eq!([stage(31), stage(32)], [DistrictStage::PassedTas1, DistrictStage::Failed], "{kind:?}");
    }
}

#[test]
fn antigen_that_was_followed_by_night_blood_is_judged_by_its_mf() {
    let both = |site, kind, examined| {
        [(Test::Antigen, examined / 12), (Test::Mf, 1)]
            .map(|(test, positive)| of_adults(site, kind, test, positive, examined))
    };
    let stage = |surveys: Vec<SiteSurvey>| District::of(after_ida(surveys), Options::default()).stage();
    assert_eq!(stage(both("", SurveyKind::Iis, 3150).into()), DistrictStage::PassedTas1);
    assert_eq!(stage(both("", SurveyKind::Iis, 3150)[..1].into()), DistrictStage::Treating);
    assert_eq!(
        stage(["A", "B", "C"].map(|site| both(site, SurveyKind::Ems, 300)).concat()),
        DistrictStage::AwaitingSurvey
    );
}

#[test]
fn more_positives_in_an_impact_survey_never_improve_the_outlook() {
    let chances = [0, 10, 30, 60, 150, 400].map(|positive| {
        let records = after_ida([of_adults("", SurveyKind::Iis1, Test::Mf, positive, 3150)]);
        fitted(&records, place(Vector::Culex, Parasite::Bancrofti)).chance_of_passing_tas()
    });
    assert!(
        chances.is_sorted_by(|first, second| first >= second) && chances[0] > 0.9 && chances[5] < 0.5,
        "{chances:?}"
    );
}

#[test]
fn under_the_rules_for_adults_lasting_antigen_does_not_keep_ida_going() {
    let value = |set: &str| {
        json!({
            "replicates": 100, "years": 20, "stopping_rules": { "survey_set": set, "pre_tas_test": "antigen" },
            "setting": { "biology": "field", "population": 600, "baseline_mf_prevalence": 0.1 },
            "strategies": [{ "mda": [{ "rounds": 2, "coverage": 0.8, "drug": "IDA" }], "stop_by_surveys": true }],
        })
    };
    let [children, adults] =
        ["children", "adults-after-ida"].map(|set| results(value(set)).strategies[0].bill.rounds);
    assert!(adults < children, "{adults} rounds against {children}");
    let scenario = scenario(value("adults-after-ida"));
    let rules = scenario.rules_under(&scenario.strategies[0]);
    assert_eq!(
        (rules.pre_tas_sites, rules.pre_tas_min_age, rules.tas_children, rules.tas_cut_off),
        (3, 20, 3150, 31)
    );
}

#[test]
fn the_fit_and_its_simulated_districts_agree_on_the_chance_of_passing_an_impact_survey() {
    for positive in [8, 52] {
        let records = after_ida([of_adults("", SurveyKind::Iis1, Test::Mf, positive, 3150)]);
        let fit =
            finish_now(district::fit(&records, place(Vector::Culex, Parasite::Bancrofti), &Threads)).unwrap();
        let mut plans = fit.plans();
        plans.strategies.truncate(1);
        let simulated = simulate(&plans, 12, &Kernel::Fast).unwrap().strategies[0].passing[0].tas.mean;
        // A mean of 200 chances has a standard error of at most 0.035.
        assert!(
            (simulated - fit.chance_of_passing_tas()).abs() < 3.0 * 0.035,
            "{simulated} against {}",
            fit.chance_of_passing_tas()
        );
    }
}
