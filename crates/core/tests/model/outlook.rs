//! What a district's surveys do to its outlook. All places and figures are invented.

use lf_core::district::{
    BANK_SIZE, Bank, CALIBRATED, CALIBRATION, Change, DistrictFit, DistrictModel, VillageCache, explain,
};
use lf_core::executor::finish_now;
use lf_core::fit::Options;
use lf_core::records::{DistrictRecords, PastYear, SurveyKind, Test};
use lf_core::scenario::{Named, Regimen, WarningKind};
use lf_core::{Note, Scenario, simulate};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::district::{failing, fitted, records, spot_check, survey};
use crate::support::{Kernel, MAX_Z, Threads};

/// Fits each of `all`, which differ only in their numbers positive and so share the bank's answers.
fn fits(all: &[DistrictRecords]) -> Vec<DistrictFit> {
    let bank = Bank::new(&CALIBRATED, Options::default(), BANK_SIZE);
    let models: Vec<_> =
        all.iter().map(|records| DistrictModel::for_fit(records, Options::default()).unwrap()).collect();
    let (grid, prevalences) = (bank.grid(), bank.simulate(&[&models[0]], &Threads).remove(0));
    lf_core::executor::parallel_map(&Threads, models.len(), |index| models[index].fit(&grid, &prevalences))
}

/// The chance of passing each next survey, and the share of people without mf.
fn outlook(fit: &DistrictFit) -> Vec<f64> {
    let mut sites = fit.next.forecasts.clone();
    sites.sort_by_key(|(survey, _)| survey.site.clone());
    let now = fit.years.last().unwrap().district[0].mean;
    sites
        .iter()
        .map(|(_, forecast)| forecast.chance_of_passing)
        .chain(fit.next.pre_tas)
        .chain([1.0 - now])
        .collect()
}

#[test]
fn more_positives_in_the_latest_survey_never_improve_the_outlook() {
    /// Half of the last digit that is shown. The bank is finite, so a chance can waver by less.
    const UNSEEN: f64 = 0.005;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for case in 0..12 {
        let (test, kind) = [
            (Test::Mf, SurveyKind::Sentinel),
            (Test::Antigen, SurveyKind::SpotCheck),
            (Test::Mf, SurveyKind::Unspecified),
            (Test::Antigen, SurveyKind::Tas1),
        ][case % 4];
        let (years, baseline) =
            (random.random_range(3..17), [5, 15, 75, 150][random.random_range(0..4_usize)]);
        let drug = [Regimen::Ia, Regimen::Da, Regimen::Ida][case % 3];
        let (coverage, net_use) = (random.random_range(0.5..0.9), *[0.0, 0.6].choose(&mut random).unwrap());
        let mut records = DistrictRecords::default();
        let round =
            |year| PastYear { year, drug: Some(drug), coverage: Some(coverage), net_use: Some(net_use) };
        records.history = (2025 - years..=2025).map(round).collect();
        records.surveys.push(survey("Abala", SurveyKind::Sentinel, 2025 - years, Test::Mf, baseline, 500));
        records.surveys.extend(
            (case % 8 < 4 && !kind.is_tas()).then(|| spot_check("Lokwe", 2025, random.random_range(0..12))),
        );
        let site = match kind {
            SurveyKind::Sentinel => "Abala",
            SurveyKind::SpotCheck => "Dimba",
            _ => "",
        };
        let examined = if kind.is_tas() { 1600 } else { 300 };
        let with = |share: f64| {
            let mut records = records.clone();
            records.surveys.push(survey(
                site,
                kind,
                2025,
                test,
                (share * f64::from(examined)).round() as u32,
                examined,
            ));
            records
        };
        let shares = [0.0, 0.004, 0.007, 0.01, 0.02, 0.03, 0.06, 0.1, 0.15, 0.25, 0.4];
        let outlooks: Vec<Vec<f64>> = fits(&shares.map(with)).iter().map(outlook).collect();
        for (index, worse) in outlooks.iter().enumerate() {
            for better in &outlooks[..index] {
                let is_no_better = worse.iter().zip(better).all(|(worse, better)| *worse <= better + UNSEEN);
                assert!(is_no_better, "case {case}, at {}: {worse:.3?} after {better:.3?}", shares[index]);
            }
        }
    }
}

#[test]
fn a_site_with_much_mf_is_not_expected_to_pass_however_low_it_began() {
    let with = |baseline, positive| {
        let mut records = records([survey("Bendu", SurveyKind::Sentinel, 2021, Test::Mf, positive, 300)]);
        records.surveys.remove(0);
        records.surveys[0].result.positive = baseline;
        records
    };
    let found = fits(&[with(15, 9), with(15, 45), with(75, 9), with(75, 45)]);
    let site = |fit: &DistrictFit| fit.next.forecasts[3].1.chance_of_passing;
    for pair in found.chunks(2) {
        assert!(site(&pair[1]) < site(&pair[0]).min(0.25), "{} and {}", site(&pair[0]), site(&pair[1]));
    }
    assert!(found[1].warnings.iter().any(|warning| warning.kind == WarningKind::HigherThanModel));
}

#[test]
fn an_old_baseline_says_less() {
    let spread = |year| {
        let mut records = records([]);
        records.surveys =
            ["A", "B", "C"].map(|site| survey(site, SurveyKind::Sentinel, year, Test::Mf, 150, 500)).into();
        let baseline = fitted(&records, Options::default()).years[0].district[0];
        baseline.upper / baseline.lower
    };
    assert!(spread(1965) > 1.5 * spread(2004), "{} and {}", spread(1965), spread(2004));
}

#[test]
fn a_district_where_nobody_is_positive_is_probably_free_of_infection() {
    let mut records = DistrictRecords::default();
    records.surveys = ["A", "B", "C", "D"]
        .map(|site| survey(site, SurveyKind::Mapping, 2025, Test::Antigen, 0, 100))
        .into();
    let found = simulate(&fitted(&records, Options::default()).plans(), 12, &Kernel::Fast).unwrap();
    let [only] = &found.strategies[..] else { panic!("it is offered rounds") };
    assert!(only.bill.rounds == 0.0 && only.success.estimate > 0.9, "{:?}", only.success);
}

#[test]
fn all_villages_share_one_strength_of_ida_which_the_surveys_inform() {
    let with = |positive| {
        let mut records = records(
            ["A", "B", "C", "D"].map(|site| survey(site, SurveyKind::Site, 2007, Test::Mf, positive, 500)),
        );
        records.history.truncate(2);
        records.history.iter_mut().for_each(|round| round.drug = Some(Regimen::Ida));
        records
    };
    // A numbered village's strength is the third of the unit interval in which its term of Halton's sequence lies.
    let strength = |&number: &u32| {
        let digits = std::iter::successors(Some(number), |rest| Some(rest / 13)).take(4);
        (3.0 * digits.zip(1..).map(|(rest, place)| f64::from(rest % 13) / 13_f64.powi(place)).sum::<f64>())
            as u32
    };
    let means = fits(&[with(0), with(40)]).into_iter().map(|fit| {
        let numbers = fit.drawn_villages.numbers;
        assert!(
            numbers
                .chunks(4)
                .all(|district| district.iter().all(|number| strength(number) == strength(&district[0])))
        );
        f64::from(numbers.iter().map(strength).sum::<u32>()) / numbers.len() as f64
    });
    let [cleared, lasting] = means.collect::<Vec<_>>()[..] else { panic!() };
    assert!(cleared > 1.0 && lasting < 1.0, "{cleared}, {lasting}");
}

#[test]
fn a_fit_names_its_calibration_and_one_from_another_still_runs_and_says_so() {
    let mut scenario = fitted(&failing(), Options::default()).plans();
    scenario.replicates = 4;
    let is_outdated = |scenario: &Scenario| {
        simulate(scenario, 12, &Kernel::Fast)
            .unwrap()
            .notes
            .contains(&Note::from(WarningKind::EarlierCalibration.warning()))
    };
    assert!(scenario.to_json().contains(CALIBRATION) && !is_outdated(&scenario));
    assert!(is_outdated(
        &Scenario::from_bytes(scenario.to_json().replace(CALIBRATION, "another").as_bytes()).unwrap()
    ));
}

#[test]
fn other_replicates_keep_the_failed_site() {
    let fit = &fits(&[records([spot_check("Dimba", 2021, 60), spot_check("Lokwe", 2021, 0)])])[0];
    let mut scenario = fit.plans();
    scenario.strategies.truncate(1);
    scenario.seed = 2;
    let now = simulate(&scenario, 12, &Kernel::Fast).unwrap().strategies[0].passing[0].pre_tas;
    let standard_error = (now.upper - now.lower) / 3.29 / 10.0;
    assert!(
        (now.mean - fit.chance_of_passing_pre_tas()).abs() < MAX_Z * standard_error,
        "{now:?}, {:?}",
        fit.next.pre_tas
    );
}

#[test]
fn the_bars_of_an_explanation_are_compares_own_chances() {
    let mut plans = fitted(&failing(), Options::default()).plans();
    plans.replicates = 60;
    let found = finish_now(explain(&plans, &VillageCache::default(), &Threads)).unwrap();
    let changes: Vec<Change> = found.changes.iter().map(|(change, ..)| *change).collect();
    assert_eq!(changes, Change::ALL[..5], "IDA is unsafe here");
    assert!((found.sources.never_treated + found.sources.others + found.sources.outside - 1.0).abs() < 1e-9);
    let mut strategies: Vec<_> = found.changes.iter().map(|(_, strategy, _)| strategy.clone()).collect();
    strategies.iter_mut().zip(&changes).for_each(|(strategy, change)| strategy.name = change.name().into());
    let compared = simulate(&plans.with_strategies(strategies), 12, &Kernel::Fast).unwrap();
    for ((.., own), theirs) in found.changes.iter().zip(&compared.strategies) {
        assert_eq!((own.success, &own.stopping, own.bill), (theirs.success, &theirs.stopping, theirs.bill));
    }
}
