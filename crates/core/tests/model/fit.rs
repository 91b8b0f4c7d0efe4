use lf_core::executor::{Serial, parallel_map};
use lf_core::fit::{Assumption, Fit, Options, SurveyCheck, fit};
use lf_core::programme::Moment;
use lf_core::records::{MfCount, PastYear, Records, Site, SurveyResult, Test};
use lf_core::scenario::{FittedPair, Named, Regimen, Vector};
use lf_core::transfil::{Transmission, baseline_counts};
use lf_core::{Cause, Note, simulate};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

use crate::support::*;

fn options(vector: Vector, first_survey_only: bool, seed: u64) -> Options {
    let mut options = Options::default();
    (options.vector, options.first_survey_only, options.seed) = (vector, first_survey_only, seed);
    options
}

fn survey(year: i32, ages: (u32, u32), examined: u32, positive: u32) -> SurveyResult {
    let (age_from, age_to) = ages;
    SurveyResult { year, test: Test::Mf, age_from, age_to, examined, positive, blood_volume: Some(20.0) }
}

fn rounds(years: std::ops::Range<i32>, coverage: Option<f64>) -> Vec<PastYear> {
    years.map(|year| PastYear { year, drug: Some(Regimen::Da), coverage, net_use: None }).collect()
}

fn positives(examined: u32, prevalence: f64, stream: &mut ChaCha8Rng) -> u32 {
    (0..examined).filter(|_| stream.random_bool(prevalence)).count() as u32
}

/// A known setting, and a way to draw records from it.
struct Truth {
    name: &'static str,
    vector: Vector,
    pair: FittedPair,
    draw: Box<dyn Fn(&mut ChaCha8Rng) -> Records + Sync>,
}

fn by_age() -> Truth {
    let found = results(
        json!({ "seed": 71, "replicates": 1000, "years": 1, "setting": { "k": 0.1, "vector_host_ratio": 15 } }),
    );
    let bands: Vec<_> =
        found.strategies[0].by_age.iter().copied().filter(|band| band.moment == Moment::Baseline).collect();
    let draw = move |stream: &mut ChaCha8Rng| {
        let band = |band: &lf_core::results::AgePrevalence| {
            survey(2010, (band.youngest, band.oldest), 250, positives(250, band.mf_prevalence, stream))
        };
        Records { surveys: bands.iter().map(band).collect(), ..Records::default() }
    };
    let pair = FittedPair { k: 0.1, vector_host_ratio: 15.0 };
    Truth {
        name: "1,750 people by age, before treatment",
        vector: Vector::Anopheles,
        pair,
        draw: Box::new(draw),
    }
}

fn after_treatment_began() -> Truth {
    let found = results(json!({
        "seed": 72, "replicates": 1000, "years": 8, "setting": { "vector": "culex", "k": 0.08, "vector_host_ratio": 12 },
        "strategies": [{ "mda": [{ "rounds": 4, "coverage": 0.6, "coverage_of": "total" }] }],
    }));
    let means = [2, 4, 6, 8].map(|year| (year, point(&found, "A", "mf_prevalence", 12 * year).spread.mean));
    let draw = move |stream: &mut ChaCha8Rng| Records {
        surveys: means
            .map(|(year, mean)| survey(2000 + year, (0, 100), 1000, positives(1000, mean, stream)))
            .into(),
        history: rounds(2000..2004, Some(0.6)),
        ..Records::default()
    };
    let pair = FittedPair { k: 0.08, vector_host_ratio: 12.0 };
    Truth {
        name: "Four surveys of 1,000, the first after two rounds",
        vector: Vector::Culex,
        pair,
        draw: Box::new(draw),
    }
}

fn with_counts(is_one_village: bool) -> Truth {
    let pair = FittedPair { k: 0.2, vector_host_ratio: 30.0 };
    let setting = scenario(json!({ "setting": { "k": pair.k, "blood_volume": 60 } })).setting;
    let transmission = Transmission { vector_host_ratio: pair.vector_host_ratio, importation_rate: 0.0 };
    let villages: Vec<Vec<MfCount>> = parallel_map(&Threads, 400, |replicate| {
        baseline_counts(&setting, transmission, 73, replicate as u32).unwrap()
    });
    let draw = move |stream: &mut ChaCha8Rng| {
        let one = stream.random_range(0..villages.len());
        let mut person = |place: usize| match is_one_village {
            true => villages[one][place],
            false => villages[stream.random_range(0..villages.len())][stream.random_range(0..1000)],
        };
        Records { counts: (0..1000).map(&mut person).collect(), ..Records::default() }
    };
    let name = if is_one_village {
        "The counts of all 1,000 people in one village"
    } else {
        "The counts of 1,000 people from many villages"
    };
    Truth { name, vector: Vector::Anopheles, pair, draw: Box::new(draw) }
}

impl Truth {
    fn fit(&self, seed: u64, executor: &dyn lf_core::executor::Executor) -> Fit {
        fit(&(self.draw)(&mut ChaCha8Rng::seed_from_u64(seed)), options(self.vector, false, seed), executor)
            .unwrap()
    }
}

#[test]
fn counts_pin_k_and_pass_their_check() {
    let truth = with_counts(false);
    let fit = truth.fit(1, &Threads);
    assert!(fit.uses_counts && fit.region.pins_k() && !fit.goodness.is_bad(), "{:?}", fit.goodness);
    // An interval is about four standard errors wide.
    let (k, ratio) = (fit.region.k, fit.region.vector_host_ratio);
    assert!((fit.best.k - truth.pair.k).abs() < k.upper - k.lower, "{:?}", fit.best);
    assert!((fit.best.vector_host_ratio - truth.pair.vector_host_ratio).abs() < ratio.upper - ratio.lower);
    assert!(fit.check.counts.unwrap().p_value > 0.001);
    assert!(fit.assumptions.contains(&Assumption::PrevalenceFromCounts));
}

#[test]
fn counts_that_the_model_cannot_give_fail_their_check() {
    let counts = (0..600).map(|person| MfCount {
        year: None,
        age: None,
        count: 500 * u32::from(person % 6 == 0),
        blood_volume: None,
    });
    let fit = fit(&Records { counts: counts.collect(), ..Records::default() }, Options::default(), &Threads)
        .unwrap();
    assert!(fit.goodness.is_bad() && fit.check.counts.unwrap().p_value < 0.001);
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn fits_recover_known_settings_and_their_regions_cover_them() {
    const FITS: usize = 60;
    let mut lines = vec![
        format!(
            "| Data | True V:H, k | Median estimate | Of {FITS} fits: region covers | V:H interval | k interval |"
        ),
        "|---|---|---|---|---|---|".into(),
    ];
    let mut covered = [0; 3];
    let truths = [by_age(), after_treatment_began(), with_counts(false), with_counts(true)];
    for (number, truth) in truths.iter().enumerate() {
        let fits = parallel_map(&Threads, FITS, |seed| truth.fit(100 + seed as u64, &Serial));
        let median = |of: fn(&Fit) -> f64| {
            let mut values: Vec<f64> = fits.iter().map(of).collect();
            values.sort_by(f64::total_cmp);
            values[FITS / 2]
        };
        let FittedPair { k, vector_host_ratio: ratio } = truth.pair;
        let counts = [
            fits.iter().filter(|fit| fit.region.contains(truth.pair)).count(),
            fits.iter().filter(|fit| fit.region.vector_host_ratio.contains(ratio)).count(),
            fits.iter().filter(|fit| fit.region.k.contains(k)).count(),
        ];
        let medians = [median(|fit| fit.best.vector_host_ratio), median(|fit| fit.best.k)];
        lines.push(format!(
            "| {} | {ratio}, {k} | {}, {} | {} | {} | {} |",
            truth.name, medians[0], medians[1], counts[0], counts[1], counts[2]
        ));
        // One village is no fair sample of a district, so its row is only reported.
        if number < 3 {
            covered.iter_mut().zip(counts).for_each(|(sum, count)| *sum += count);
            let estimates = [|fit: &Fit| fit.best.vector_host_ratio, |fit: &Fit| fit.best.k];
            for (of, true_value) in estimates.into_iter().zip([ratio, k]) {
                let error = Estimate::of(fits.iter().map(|fit| (of(fit) / true_value).ln()));
                assert!(error.mean.abs() < MAX_Z * error.standard_error, "{}: {error:?}", truth.name);
            }
        }
    }
    assert_documented("fit-coverage", &lines);
    let all = 3.0 * FITS as f64;
    assert!(
        covered.iter().all(|&count| count as f64 >= 0.95 * all - MAX_Z * (all * 0.95 * 0.05).sqrt()),
        "{covered:?}"
    );
}

fn percent(share: f64) -> String {
    format!("{:.1}", 100.0 * share)
}

fn title(site: Site) -> &'static str {
    ["Kirare", "Dokan Tofa", "Giza"][site as usize]
}

#[test]
fn the_field_sites_are_predicted_as_documented() {
    let mut lines = Vec::new();
    for &site in Site::ALL {
        let fit = fit(&site.records(), options(site.vector(), true, 1), &Threads).unwrap();
        assert!(!fit.goodness.is_bad() && !fit.region.pins_k());
        let of_test = |test: Test| fit.check.surveys.iter().filter(move |survey| survey.test == test);
        let later =
            |test: Test| of_test(test).skip(1).map(|survey| survey.model.mean - survey.observed.estimate);
        let error = |test: Test| percent(later(test).map(f64::abs).sum::<f64>() / later(test).count() as f64);
        assert!(of_test(Test::Mf).skip(1).all(|survey| !survey.was_fitted));
        let (best, k) = (fit.best, fit.region.k);
        lines.extend([
            String::new(),
            format!(
                "**{}**: V:H {}, k {} ({:.3} to {:.3}). Mean error in the later surveys: {} points of mf, and {} of antigen.",
                title(site), best.vector_host_ratio, best.k, k.lower, k.upper, error(Test::Mf), error(Test::Antigen),
            ),
            String::new(),
            "| Year | Examined | Mf found, % | Model, % | Error, points |\n|---|---|---|---|---|".into(),
        ]);
        lines.extend(of_test(Test::Mf).map(|&SurveyCheck { year, examined, observed, model, .. }| {
            let bold = if observed.lower > model.upper || observed.upper < model.lower { "**" } else { "" };
            let [found, least, most, mean, lower, upper] =
                [observed.estimate, observed.lower, observed.upper, model.mean, model.lower, model.upper].map(percent);
            let error = 100.0 * (model.mean - observed.estimate);
            format!("| {year} | {examined} | {bold}{found}{bold} ({least} to {most}) | {mean} ({lower} to {upper}) | {error:+.1} |")
        }));
    }
    lines.push(String::new());
    assert_documented("fit-sites", &lines);
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn antigen_alone_overstates_mf_as_the_page_warns() {
    let mut lines =
        vec!["| Site | Mf found, % | Mf implied by antigen, % | Ratio |\n|---|---|---|---|".to_owned()];
    let mut ratios = Vec::new();
    for &site in Site::ALL {
        let (mut records, baseline) = (site.records(), site.records().first_mf_survey());
        records.surveys.retain(|survey| survey.test == Test::Antigen);
        let fit = fit(&records, options(site.vector(), true, 1), &Threads).unwrap();
        assert_eq!(fit.test, Test::Antigen);
        let mut scenario = fit.retrospective("History");
        (scenario.setting.blood_volume, scenario.replicates) = (baseline[0].blood_volume.unwrap(), 100);
        let implied = simulate(&scenario, 12, &Kernel::Fast).unwrap().baseline_mf_prevalence;
        let sum = |of: fn(&SurveyResult) -> u32| f64::from(baseline.iter().map(of).sum::<u32>());
        let found = sum(|band| band.positive) / sum(|band| band.examined);
        ratios.push(implied / found);
        lines.push(format!(
            "| {} | {} | {} | {:.1} |",
            title(site),
            percent(found),
            percent(implied),
            implied / found
        ));
    }
    assert_documented("fit-antigen", &lines);
    ratios.sort_by(f64::total_cmp);
    let claim = format!("{:.1} to {:.1} times", ratios[0], ratios[2]);
    assert!(
        include_str!("../../../../www/locales/en/data.ftl").contains(&claim),
        "the warning should say {claim}"
    );
}

#[test]
fn a_fitted_scenario_starts_at_the_first_survey_and_gives_what_the_fit_did() {
    let mut records = Records { history: rounds(2003..2009, Some(0.6)), ..Records::default() };
    records.history[1].coverage = None;
    records.history[2].net_use = Some(0.3);
    records.surveys =
        [(2006, 70), (2008, 41)].map(|(year, positive)| survey(year, (5, 100), 900, positive)).into();
    records.surveys.iter_mut().for_each(|survey| survey.blood_volume = Some(60.0));
    let fit = fit(&records, Options::default(), &Threads).unwrap();
    assert!(fit.assumptions.contains(&Assumption::EarlierRounds { rounds: 3 }));
    assert!(fit.assumptions.contains(&Assumption::UnknownCoverage { rounds: 1, coverage: 0.6 }));

    let scenario = fit.retrospective("History");
    let months =
        |mda: &[lf_core::scenario::Mda]| mda.iter().map(|round| round.start_month).collect::<Vec<_>>();
    assert_eq!((scenario.start_year, scenario.earlier.years), (2006, 3));
    assert_eq!(months(&scenario.earlier.interventions.mda), [0, 12, 24]);
    assert_eq!(months(&scenario.strategies[0].interventions.mda), [0, 12, 24]);
    assert_eq!((scenario.setting.survey_min_age, scenario.setting.blood_volume), (5, 60.0));

    let found = simulate(&scenario, 12, &Kernel::Fast).unwrap();
    assert!(found.notes.contains(&Note::FittedPairs { pairs: fit.pairs.len() }));
    for (month, check) in [0, 24].into_iter().zip(&fit.check.surveys) {
        let spread = point(&found, "History", "mf_prevalence", month).spread;
        let standard_error = (spread.upper - spread.lower) / 3.29 * (1.0 / 100.0 + 1.0 / 200.0_f64).sqrt();
        assert!((spread.mean - check.model.mean).abs() < MAX_Z * standard_error, "{spread:?}, {check:?}");
        assert!((check.observed.lower..check.observed.upper).contains(&spread.mean));
    }
    // The two forms of the scenario are the same programme, so each replicate is the same.
    let projected =
        simulate(&fit.projection(vec![lf_core::scenario::Strategy::named("History")]), 12, &Kernel::Fast)
            .unwrap();
    assert_eq!(
        point(&projected, "History", "mf_prevalence", 60).spread,
        point(&found, "History", "mf_prevalence", 24).spread
    );
}

#[test]
fn a_prevalence_that_falls_with_age_fits_badly() {
    let surveys =
        vec![survey(0, (0, 5), 400, 160), survey(0, (6, 20), 400, 60), survey(0, (21, 100), 400, 20)];
    let fit = fit(&Records { surveys, ..Records::default() }, Options::default(), &Threads).unwrap();
    assert!(fit.goodness.is_bad() && fit.goodness.dispersion > 10.0);
}

#[test]
fn records_that_cannot_be_fitted_are_refused_with_the_cause() {
    let cause = |surveys: Vec<SurveyResult>, history: Vec<PastYear>| {
        fit(&Records { surveys, history, ..Records::default() }, Options::default(), &Serial)
            .unwrap_err()
            .cause
    };
    let good = survey(2010, (0, 100), 100, 10);
    assert_eq!(cause(vec![], rounds(0..3, None)), Cause::NoSurveys);
    assert_eq!(cause(vec![survey(2010, (0, 100), 100, 0)], vec![]), Cause::NoPositives);
    assert_eq!(cause(vec![survey(2010, (0, 100), 5, 6)], vec![]), Cause::ImpossibleSurvey { year: 2010 });
    assert!(matches!(
        cause(vec![good], rounds(0..3, None)),
        Cause::RecordsTooLong { first: 0, last: 2010, .. }
    ));
    assert!(matches!(
        cause(vec![good], vec![rounds(2010..2011, None)[0]; 13]),
        Cause::TooManyRoundsInYear { .. }
    ));
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn odd_records_give_a_scenario_that_runs_or_a_refusal() {
    let fitted = parallel_map(&Threads, 12, |seed| {
        let mut stream = ChaCha8Rng::seed_from_u64(seed as u64);
        let mut band = |_| {
            let (youngest, examined) =
                (stream.random_range(0..=100), [1, 30, 2000, 5_000_000][stream.random_range(0..4)]);
            let share = [0.0, 0.002, 0.2, 1.0][stream.random_range(0..4)];
            SurveyResult {
                test: [Test::Mf, Test::Antigen][seed % 2],
                blood_volume: [None, Some(1.0), Some(1000.0)][stream.random_range(0..3)],
                ..survey(
                    stream.random_range(0..9),
                    (youngest, stream.random_range(youngest..=100)),
                    examined,
                    (share * f64::from(examined)) as u32,
                )
            }
        };
        let surveys = (0..=seed % 4).map(&mut band).collect();
        let history = rounds(0..(seed % 3 * 4) as i32, [None, Some(1.0), Some(8.8)][seed / 4]);
        let Ok(fit) = fit(&Records { surveys, history, ..Records::default() }, Options::default(), &Serial)
        else {
            return false;
        };
        assert!(fit.goodness.deviance.is_finite() && fit.region.k.lower <= fit.region.k.upper, "seed {seed}");
        let mut scenario = fit.retrospective("History");
        scenario.replicates = 20;
        simulate(&scenario, 12, &Kernel::Fast)
            .map(drop)
            .unwrap_or_else(|problem| panic!("seed {seed}: {problem:?}"));
        true
    });
    assert!(fitted.contains(&true));
}
