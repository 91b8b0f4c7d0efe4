//! A district inferred from its records. All places and figures are invented.

use lf_core::district::{Bank, CALIBRATED, DistrictFit, DistrictModel, Forecast, fit};
use lf_core::fit::{Assumption, Options};
use lf_core::records::{DistrictRecords, MfCount, PastYear, SiteSurvey, SurveyKind, SurveyResult, Test};
use lf_core::scenario::{Named, Regimen, Strategy, WarningKind};
use lf_core::{Cause, Note, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::support::{Kernel, MAX_Z, Threads};

pub fn survey(
    site: &str,
    kind: SurveyKind,
    year: i32,
    test: Test,
    positive: u32,
    examined: u32,
) -> SiteSurvey {
    let (age_from, age_to) = if kind.is_tas() { (6, 7) } else { (5, 100) };
    let blood_volume = (test == Test::Mf).then_some(60.0);
    let mut survey =
        SiteSurvey::from(SurveyResult { year, test, age_from, age_to, examined, positive, blood_volume });
    (survey.site, survey.kind) = (Some(site.to_owned()).filter(|site| !site.is_empty()), kind);
    survey
}

pub fn spot_check(site: &str, year: i32, positive: u32) -> SiteSurvey {
    survey(site, SurveyKind::SpotCheck, year, Test::Antigen, positive, 320)
}

pub fn records(later: impl IntoIterator<Item = SiteSurvey>) -> DistrictRecords {
    let mut records = DistrictRecords::default();
    records.surveys = vec![
        survey("Abala", SurveyKind::Mapping, 2004, Test::Antigen, 24, 60),
        survey("Bendu", SurveyKind::Sentinel, 2005, Test::Mf, 60, 500),
    ];
    records.surveys.extend(later);
    let round = |year| PastYear { year, drug: Some(Regimen::Ia), coverage: Some(0.78), net_use: None };
    records.history = (2005..2022).map(round).collect();
    records
}

pub fn failing() -> DistrictRecords {
    records([
        spot_check("Dimba", 2019, 22),
        spot_check("Lokwe", 2019, 17),
        spot_check("Dimba", 2021, 19),
        spot_check("Morabe", 2021, 14),
    ])
}

/// With a small bank, which is quick.
pub fn fitted(records: &DistrictRecords, options: Options) -> DistrictFit {
    let (model, bank) =
        (DistrictModel::for_fit(records, options).unwrap(), Bank::new(&CALIBRATED, options, 400));
    model.fit(&bank.grid(), &bank.simulate(&[&model], &Threads)[0])
}

fn forecasts(records: &DistrictRecords, planned: &[SiteSurvey]) -> Vec<Forecast> {
    let options = Options::default();
    let (model, bank) = (
        DistrictModel::for_forecast(records, planned, options).unwrap(),
        Bank::new(&CALIBRATED, options, 400),
    );
    model.forecast(&bank.grid(), &bank.simulate(&[&model], &Threads)[0]).0
}

fn kinds(fit: &DistrictFit) -> Vec<WarningKind> {
    fit.warnings.iter().map(|warning| warning.kind).collect()
}

#[test]
fn recent_antigen_counts_beside_old_mf_and_a_failure_is_said() {
    let tas = |kind, year| survey("", kind, year, Test::Antigen, 0, 1600);
    let passing =
        records([spot_check("Dimba", 2017, 0), tas(SurveyKind::Tas1, 2018), tas(SurveyKind::Tas2, 2021)]);
    let [failing, passing] = [failing(), passing].map(|records| fitted(&records, Options::default()));
    assert!(
        2.0 * failing.next.pre_tas[1] < passing.next.pre_tas[1],
        "{:?}, {:?}",
        failing.next,
        passing.next
    );
    assert_eq!((failing.warnings[0], failing.test), (WarningKind::SiteFailed.about(2021, 1), Test::Antigen));
    assert_eq!(kinds(&passing), []);
    assert_eq!(failing.checks.len(), 6);
}

#[test]
fn a_failed_tas_brings_rounds_only_if_it_is_the_first() {
    for (kind, warning, owed) in [
        (SurveyKind::Tas1, WarningKind::FirstTasFailed, 2),
        (SurveyKind::Tas3, WarningKind::LaterTasFailed, 0),
    ] {
        let fit = fitted(&records([survey("", kind, 2022, Test::Antigen, 21, 1692)]), Options::default());
        assert_eq!((kinds(&fit)[0], fit.projection(vec![Strategy::named("A")]).rounds_owed), (warning, owed));
    }
    assert_eq!(
        kinds(&fitted(
            &records([survey("", SurveyKind::Tas1, 2022, Test::Antigen, 20, 1692)]),
            Options::default()
        ))
        .iter()
        .filter(|kind| kind.name().ends_with("failed"))
        .count(),
        0
    );
}

#[test]
fn compare_gives_the_fits_own_chances_and_carries_its_warnings() {
    let (mut records, mut options) = (failing(), Options::default());
    (records.name, records.population, options.present_year) =
        (Some("Tembara".into()), Some(90_000), Some(2026));
    let fit = lf_core::executor::finish_now(fit(&records, options, &Threads)).unwrap();
    let mut scenario = fit.projection(vec![Strategy::named("A")]);
    assert_eq!(scenario.year_of(scenario.present_month()), 2026);
    assert_eq!(
        (scenario.district_name.as_deref(), scenario.costs.district_population),
        (Some("Tembara"), 90_000)
    );
    scenario.replicates = 400;
    let found = simulate(&scenario, 12, &Kernel::Fast).unwrap();
    assert_eq!(
        kinds(&fit),
        [WarningKind::SiteFailed, WarningKind::HistoryEndsEarly, WarningKind::OldSurveys]
    );
    assert!(fit.warnings.iter().all(|&warning| found.notes.contains(&Note::from(warning))));
    let now = found.strategies[0].passing[0];
    for (simulated, inferred) in
        [(now.pre_tas, fit.next.pre_tas[1]), (now.tas, fit.next.forecasts[2].1.chance_of_passing)]
    {
        // The scenario holds 100 districts.
        let standard_error = (simulated.upper - simulated.lower) / 3.29 / 10.0;
        assert!((simulated.mean - inferred).abs() < MAX_Z * standard_error, "{simulated:?}, {inferred}");
    }
}

#[test]
fn a_known_site_is_the_same_village_and_no_forecast_draws_on_another() {
    let records = records([spot_check("Tembarela", 2021, 40), spot_check("Lokwe", 2021, 0)]);
    let planned = ["Tembarela", "TEMBARELLA", "Lokwe", "Morabe"].map(|site| spot_check(site, 2023, 0));
    let [hot, respelt, cold, new] = forecasts(&records, &planned)[..] else { panic!() };
    assert!(hot.chance_of_passing < new.chance_of_passing && new.chance_of_passing < cold.chance_of_passing);
    assert_eq!(hot, respelt);
    assert_eq!(forecasts(&records, &[spot_check("Morabe", 2040, 0), planned[3].clone()])[1], new);
}

#[test]
fn each_past_survey_is_checked_against_the_forecast_from_earlier_years_alone() {
    let (all, mut earlier) = (failing(), failing());
    earlier.surveys.truncate(4);
    let checks: Vec<Forecast> =
        fitted(&all, Options::default()).checks[4..].iter().map(|check| check.forecast).collect();
    assert_eq!(checks, forecasts(&earlier, &all.surveys[4..]));
}

#[test]
fn thin_records_get_a_wide_answer_and_a_warning() {
    let width = |fit: &DistrictFit| fit.years[0].district[0].upper / fit.years[0].district[0].lower;
    let with = |surveys: Vec<SiteSurvey>| {
        let mut records = records([]);
        records.surveys = surveys;
        fitted(&records, Options::default())
    };
    let sentinel = |site| survey(site, SurveyKind::Sentinel, 2005, Test::Mf, 60, 500);
    let well_known = with(["A", "B", "C", "D", "E", "F"].map(sentinel).into());
    for (survey, warning) in [
        (survey("A", SurveyKind::Mapping, 2004, Test::Antigen, 15, 50), WarningKind::AntigenOnly),
        (survey("A", SurveyKind::SpotCheck, 2020, Test::Mf, 0, 300), WarningKind::NoBaseline),
    ] {
        let thin = with(vec![survey]);
        assert!(kinds(&thin).contains(&warning) && width(&thin) > 1.5 * width(&well_known), "{warning:?}");
    }
}

#[test]
fn records_that_the_model_cannot_explain_are_said_to_contradict_it() {
    let found = fitted(
        &records([survey("Bendu", SurveyKind::Sentinel, 2021, Test::Mf, 200, 400)]),
        Options::default(),
    );
    assert!(found.warnings.contains(&WarningKind::HigherThanModel.about(2021, 1)));
}

#[test]
fn a_reported_share_never_treated_and_individual_counts_move_the_fit() {
    let mut options = Options::default();
    options.never_treated = Some(0.25);
    let reported = fitted(&records([]), options);
    let never = reported.spread(|village| village.never_treated);
    assert!((never.lower..never.upper).contains(&0.25));
    assert!(reported.next.pre_tas[1] < fitted(&records([]), Options::default()).next.pre_tas[1]);

    let [light, heavy] = [2, 60].map(|typical| {
        let mut records = records([]);
        let count = |person: u32| MfCount {
            year: Some(2005),
            age: None,
            count: typical + person % typical,
            blood_volume: Some(60.0),
        };
        records.counts = (0..60).map(count).collect();
        fitted(&records, Options::default()).spread(|village| village.vector_host_ratio).median
    });
    assert!(heavy > 1.5 * light, "{light}, {heavy}");
}

#[test]
fn a_source_that_omits_nets_gets_the_usual_ones_and_a_warning() {
    let fit = |omits_nets, net_use| {
        let mut records = records([]);
        records.omits_nets = omits_nets;
        records.history.push(PastYear { year: 2022, drug: None, coverage: None, net_use });
        let fit = fitted(&records, Options::default());
        let nets: Vec<_> =
            fit.records.history.iter().filter_map(|past| Some((past.year, past.net_use?))).collect();
        (nets, fit.warnings.contains(&WarningKind::NetsAssumed.about(2013, 50)))
    };
    assert_eq!(fit(true, None), (vec![(2013, 0.5)], true));
    assert_eq!(fit(true, Some(0.2)), (vec![(2022, 0.2)], false));
    assert_eq!(fit(false, None), (vec![], false));
}

#[test]
fn undated_rounds_never_come_before_the_mapping() {
    let mut records = records([]);
    let undated =
        (2002..2010).map(|year| PastYear { year, drug: Some(Regimen::Ia), coverage: None, net_use: None });
    records.history.splice(..5, undated);
    let fit = fitted(&records, Options::default());
    assert!(fit.assumptions.contains(&Assumption::RoundsMoved { rounds: 2, year: 2004 }));
    assert_eq!((fit.timeline.start_year, fit.records.history.len()), (2004, records.history.len()));
}

#[test]
fn odd_records_give_sound_forecasts_and_a_scenario_that_runs_or_a_refusal() {
    let mut answered = 0;
    for seed in 0..24 {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut records = records([]);
        records.history.truncate(random.random_range(0..18));
        records.surveys.clear();
        for _ in 0..random.random_range(0..6) {
            let examined = *[1, 30, 2000, 5_000_000].choose(&mut random).unwrap();
            let positive = (f64::from(examined) * [0.0, 0.002, 0.2, 1.0].choose(&mut random).unwrap()) as u32;
            let (site, kind) =
                (*["", "A", "B"].choose(&mut random).unwrap(), *SurveyKind::ALL.choose(&mut random).unwrap());
            let test = *[Test::Mf, Test::Antigen].choose(&mut random).unwrap();
            let mut row = survey(site, kind, random.random_range(1960..2030), test, positive, examined);
            row.result.age_from = random.random_range(0..=100);
            row.result.age_to = random.random_range(row.result.age_from..=100);
            records.surveys.push(row);
        }
        let model = match DistrictModel::for_fit(&records, Options::default()) {
            Ok(model) => model,
            Err(problem) => {
                assert_eq!((problem.cause, records.surveys.len()), (Cause::NoSurveys, 0));
                continue;
            }
        };
        let bank = Bank::new(&CALIBRATED, Options::default(), 40);
        let fit = model.fit(&bank.grid(), &bank.simulate(&[&model], &Threads)[0]);
        for Forecast { lower, median, upper, chance_of_passing, .. } in
            fit.next.forecasts.iter().map(|(_, forecast)| *forecast)
        {
            assert!(
                [0.0, lower, median, upper, 1.0].is_sorted() && (0.0..=1.0).contains(&chance_of_passing),
                "seed {seed}"
            );
        }
        for mut scenario in [fit.retrospective("History"), fit.projection(vec![Strategy::named("A")])] {
            scenario.replicates = 2;
            simulate(&scenario, 12, &Kernel::Fast)
                .unwrap_or_else(|problem| panic!("seed {seed}: {problem:?}"));
        }
        answered += 1;
    }
    assert!(answered > 12);
}
