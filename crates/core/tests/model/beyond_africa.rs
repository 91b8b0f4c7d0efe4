//! Aedes, Brugia and the drugs of Asia and the Pacific.

use lf_core::district::{BANK_SIZE, Bank, CALIBRATED, District, DistrictModel, DistrictStrategy};
use lf_core::fit::Options;
use lf_core::programme::{Measure, TasTable};
use lf_core::records::{DistrictRecords, PastYear, SiteSurvey, SurveyKind, Test};
use lf_core::scenario::{
    CoEndemic, DistrictStage, Drug, Extrapolation, Named, Parasite, Regimen, Vector, WarningKind,
};
use lf_core::solver::solve;
use lf_core::{Cause, Note, Scenario, disease};
use serde_json::json;

use crate::district::survey;
use crate::support::{Kernel, Threads, assert_documented, document, point, results, scenario};

pub fn rounds(years: impl IntoIterator<Item = i32>, drug: Regimen, coverage: f64) -> Vec<PastYear> {
    years
        .into_iter()
        .map(|year| PastYear { year, drug: Some(drug), coverage: Some(coverage), net_use: None })
        .collect()
}

pub fn records(history: Vec<PastYear>, surveys: impl IntoIterator<Item = SiteSurvey>) -> DistrictRecords {
    let mut records = DistrictRecords::default();
    (records.history, records.surveys) = (history, surveys.into_iter().collect());
    records
}

pub fn place(vector: Vector, parasite: Parasite) -> Options {
    let mut options = Options::default();
    (options.vector, options.parasite) = (vector, parasite);
    options
}

#[test]
fn nets_do_nothing_against_aedes_and_the_results_say_so() {
    for biology in ["published", "field"] {
        let at_end = |vector: &str| {
            let found = results(json!({
                "replicates": 30, "years": 8,
                "setting": { "biology": biology, "vector": vector, "population": 400, "k": 0.3, "vector_host_ratio": 30 },
                "strategies": [{ "name": "None" }, { "name": "Nets", "nets": [{ "coverage": 0.9 }] }],
            }));
            let is_told = found.notes.iter().any(|note| matches!(note, Note::NetsHaveNoEffect { .. }));
            (["None", "Nets"].map(|name| point(&found, name, "worm_burden", 96).spread.mean), is_told)
        };
        let (([none, nets], is_told), ([before, after], is_told_of_culex)) =
            (at_end("aedes"), at_end("culex"));
        assert!((nets / none - 1.0).abs() < 1e-3 && is_told, "{none} and {nets}");
        assert!(after < 0.9 * before && !is_told_of_culex);
    }
}

#[test]
fn the_other_models_refuse_aedes() {
    for model in ["epifil", "lymfasim", "malaria-lf"] {
        let problem =
            Scenario::from_value(&document(json!({ "model": model, "setting": { "vector": "aedes" } })))
                .unwrap_err();
        assert!(matches!(problem.cause, Cause::NoAedes { .. }), "{problem:?}");
    }
}

#[test]
fn a_tas_that_passes_with_culex_can_fail_with_aedes() {
    let large = TasTable::Aedes.for_children(20_000);
    assert_eq!((large.children, large.cut_off), (3080, 18));
    let stage = |vector: Vector, positive: u32| {
        let tas = survey("", SurveyKind::Tas1, 2020, Test::Antigen, positive, 1600);
        District::of(records(rounds(2013..2020, Regimen::Da, 0.8), [tas]), place(vector, Parasite::Bancrofti))
            .stage()
    };
    assert_eq!(
        [stage(Vector::Culex, 14), stage(Vector::Aedes, 14)],
        [DistrictStage::PassedTas1, DistrictStage::Failed]
    );
    assert!((0..40).all(|positive| stage(Vector::Aedes, positive) == DistrictStage::Failed
        || stage(Vector::Culex, positive) == DistrictStage::PassedTas1));
}

#[test]
fn brugia_has_no_antigen_and_no_hydrocele_and_is_called_an_extrapolation_first() {
    let value = json!({ "replicates": 20, "years": 5, "setting": { "biology": "field", "parasite": "brugia", "population": 400 } });
    let found = results(value.clone());
    assert_eq!(found.notes[0], Note::OutsideCalibration { parts: vec![Extrapolation::Brugia] });
    assert!(found.trajectories.iter().all(|trajectory| trajectory.measure != Measure::AntigenPrevalence));
    let (solved, transmission) = solve(&scenario(value), &Kernel::Fast).unwrap();
    let [hydrocele, lymphoedema] = disease::simulate(&solved, transmission, &Threads).unwrap()[0].new_cases;
    assert!(hydrocele == 0.0 && lymphoedema > 0.0);
}

#[test]
fn a_tas_counts_only_if_its_test_can_find_the_parasite_and_each_test_must_pass() {
    let tas = |is_antibody: bool, positive: u32| {
        let mut tas = survey("", SurveyKind::Tas1, 2020, Test::Antigen, positive, 1600);
        tas.is_antibody = is_antibody;
        tas
    };
    let stage = |parasite: Parasite, surveys: &[SiteSurvey]| {
        District::of(
            records(rounds(2013..2020, Regimen::Da, 0.8), surveys.to_vec()),
            place(Vector::Culex, parasite),
        )
        .stage()
    };
    use DistrictStage::*;
    assert_eq!([2, 40].map(|positive| stage(Parasite::Brugia, &[tas(true, positive)])), [PassedTas1, Failed]);
    assert_eq!(
        [stage(Parasite::Brugia, &[tas(false, 0)]), stage(Parasite::Bancrofti, &[tas(true, 0)])],
        [Treating; 2]
    );
    assert_eq!(stage(Parasite::Both, &[tas(false, 0), tas(true, 40)]), Failed);
    assert_eq!(stage(Parasite::Both, &[tas(false, 12), tas(true, 12)]), PassedTas1);
}

#[test]
fn the_other_diseases_decide_the_drug_and_what_is_said_of_it() {
    let district = |disease: CoEndemic| {
        let mut records = records(rounds(2018..2022, Regimen::Da, 0.8), []);
        records.co_endemic = Some(disease);
        let district = District::of(records, Options::default());
        let has_ida = district.usual_strategies().contains(&DistrictStrategy::Ida);
        (
            district.regimen(DistrictStrategy::Yearly).unwrap(),
            has_ida,
            district.caution_about_drugs().map(|caution| caution.kind),
        )
    };
    assert_eq!(district(CoEndemic::Neither), (Regimen::Da, true, None));
    assert_eq!(district(CoEndemic::Both), (Regimen::Ia, false, Some(WarningKind::IvermectinWithLoiasis)));
    assert_eq!(
        district(CoEndemic::OnchocerciasisElsewhere),
        (Regimen::Da, false, Some(WarningKind::DecNotSupplied))
    );
    for drug in Regimen::ALL.iter().map(|&regimen| Drug::Named(regimen)).filter(|drug| drug.has_dec()) {
        assert!(
            [CoEndemic::Onchocerciasis, CoEndemic::Loiasis, CoEndemic::Both]
                .iter()
                .all(|disease| !disease.allows(drug))
        );
    }
}

/// A survey of mf, whose count is the published percentage of `examined`.
fn seen(site: &str, kind: SurveyKind, year: i32, percent: f64, examined: u32, blood: f64) -> SiteSurvey {
    let mut seen =
        survey(site, kind, year, Test::Mf, (percent / 100.0 * f64::from(examined)).round() as u32, examined);
    seen.result.blood_volume = Some(blood);
    seen
}

/// Each later survey beside its forecast. Nothing was calibrated to these, so a miss is reported and is no failure.
fn assert_hindcasts(mark: &str, options: Options, places: Vec<(&str, DistrictRecords, Vec<SiteSurvey>)>) {
    let bank = Bank::new(&CALIBRATED, options, BANK_SIZE);
    let mut lines = vec![
        "| Place | Year | Mf found | Forecast | 90% range | Inside it |".to_owned(),
        "|---|---|---|---|---|---|".into(),
    ];
    for (name, records, later) in places {
        let model = DistrictModel::for_forecast(&records, &later, options).unwrap();
        let (forecasts, _) = model.forecast(&bank.grid(), &bank.simulate(&[&model], &Threads)[0]);
        for (survey, forecast) in later.iter().zip(forecasts) {
            let [found, median, lower, upper] =
                [survey.share_positive(), forecast.median, forecast.lower, forecast.upper]
                    .map(|share| 100.0 * share);
            let is_inside = if (lower..=upper).contains(&found) { "yes" } else { "no" };
            lines.push(format!(
                "| {name} | {} | {found:.1}% | {median:.1}% | {lower:.1}% to {upper:.1}% | {is_inside} |",
                survey.result.year
            ));
        }
    }
    assert_documented(mark, &lines);
}

#[test]
#[ignore = "slow"]
fn forecasts_for_brugia_stand_beside_the_falls_in_alor_and_flores() {
    let site = |year, percent| seen("A", SurveyKind::Sentinel, year, percent, 1000, 60.0);
    let treated = |years: Vec<i32>, baseline| records(rounds(years, Regimen::Da, 0.75), [baseline]);
    let alor = seen("A", SurveyKind::Sentinel, 2001, 26.8, 586, 1000.0);
    let filtered = |year, percent| seen("A", SurveyKind::Sentinel, year, percent, 600, 1000.0);
    let places = vec![
        (
            "Mainang, Alor",
            treated((2002..2008).collect(), alor),
            vec![filtered(2004, 3.8), filtered(2010, 0.17)],
        ),
        ("Paga, Flores", treated(vec![2011, 2012, 2013], site(2011, 3.9)), vec![site(2014, 0.0)]),
        ("Lewomada, Flores", treated(vec![2011, 2012, 2013], site(2011, 5.0)), vec![site(2014, 0.3)]),
        (
            "Pruda, Flores",
            treated(vec![2011, 2011, 2012, 2012, 2013], site(2011, 14.2)),
            vec![site(2014, 1.2)],
        ),
    ];
    assert_hindcasts("brugia-falls", place(Vector::Anopheles, Parasite::Brugia), places);
}

#[test]
#[ignore = "slow"]
fn forecasts_for_aedes_stand_beside_the_resurgence_in_samoa() {
    let pooled =
        |(year, percent, examined, blood)| seen("", SurveyKind::Pooled, year, percent, examined, blood);
    let history = rounds([[1966; 12], [1971; 12]].concat(), Regimen::Dec, 0.75);
    let later = [
        (1967, 1.63, 42_697, 20.0),
        (1973, 0.14, 5145, 60.0),
        (1976, 1.43, 3649, 60.0),
        (1979, 3.83, 8385, 60.0),
        (1982, 5.21, 10_361, 60.0),
    ];
    let samoa = records(history, [pooled((1965, 19.1, 10_129, 20.0))]);
    assert_hindcasts(
        "samoa-resurgence",
        place(Vector::Aedes, Parasite::Bancrofti),
        vec![("Samoa", samoa, later.map(pooled).into())],
    );
}
