use lf_core::Ages;
use lf_core::epifil::{Fitted, Parameters, Population, fit_by_age};
use lf_core::parameter::{EPIFIL_BITING_RATE, EPIFIL_ESTABLISHMENT, EPIFIL_IMMUNITY};
use lf_core::records::{SurveyResult, Test};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::{assert_near, parameters};

const DECADES: [(u32, u32); 6] = [(0, 9), (10, 19), (20, 29), (30, 39), (40, 49), (50, 100)];

fn result((age_from, age_to): (u32, u32), examined: u32, positive: u32) -> SurveyResult {
    SurveyResult { year: 2000, test: Test::Mf, age_from, age_to, examined, positive, blood_volume: None }
}

/// So large a survey that it finds the model's own prevalences.
fn census(truth: Parameters, bands: &[(u32, u32)], blood_volume: f64) -> Vec<SurveyResult> {
    let population = Population::at_equilibrium(truth).unwrap();
    let of_band = |&band: &(u32, u32)| {
        let positive = 1e6 * population.mf_prevalence(Ages::between(band.0, band.1), blood_volume);
        SurveyResult { blood_volume: Some(blood_volume), ..result(band, 1_000_000, positive.round() as u32) }
    };
    bands.iter().map(of_band).collect()
}

#[test]
fn known_establishment_and_immunity_are_recovered() {
    for (immunity, establishment, blood_volume) in
        [(0.62, 1.13e-4, 20.0), (0.05, 8e-5, 60.0), (3.0, 1e-3, 1000.0), (0.0, 6.5e-5, 20.0)]
    {
        let truth = parameters(EPIFIL_BITING_RATE.default, immunity, establishment);
        let fit = fit_by_age(&census(truth, &DECADES, blood_volume)).unwrap();
        assert_eq!((fit.fitted, fit.degrees_of_freedom), (Fitted::EstablishmentAndImmunity, 4));
        assert!((fit.parameters.immunity - immunity).abs() <= 0.01 * immunity + 1e-5, "{:?}", fit.parameters);
        assert_near(fit.parameters.establishment, establishment, 0.01);
        assert!(fit.deviance < 0.1 && fit.r_squared.unwrap() > 0.9999, "{}", fit.deviance);
        assert!(!fit.is_poor() && !fit.is_at_limit);
    }
}

#[test]
fn with_few_bands_a_known_biting_rate_is_recovered() {
    let truth = parameters(9000.0, EPIFIL_IMMUNITY.default, EPIFIL_ESTABLISHMENT.default);
    for bands in [&[(0, 100)][..], &[(0, 14), (15, 100)]] {
        let fit = fit_by_age(&census(truth, bands, 60.0)).unwrap();
        assert_eq!((fit.fitted, fit.degrees_of_freedom), (Fitted::BitingRate, bands.len() as u32 - 1));
        assert_near(fit.parameters.monthly_biting_rate, truth.monthly_biting_rate, 0.001);
        assert_eq!((fit.parameters.immunity, fit.r_squared.is_some()), (truth.immunity, bands.len() > 1));
    }
}

#[test]
fn deviance_is_twice_the_log_likelihood_given_up() {
    let counts = [0, 30, 5, 40, 2, 45];
    let surveys: Vec<_> = DECADES.iter().zip(counts).map(|(&band, count)| result(band, 100, count)).collect();
    let fit = fit_by_age(&surveys).unwrap();
    let log_likelihood = |prevalence: &dyn Fn(usize) -> f64| -> f64 {
        let term = |band: usize| {
            prevalence(band).powi(counts[band] as i32)
                * (1.0 - prevalence(band)).powi(100 - counts[band] as i32)
        };
        (0..6).map(|band| term(band).ln()).sum()
    };
    let saturated = log_likelihood(&|band| f64::from(counts[band]) / 100.0);
    let (ours, null) = (log_likelihood(&|band| fit.bands[band].expected), log_likelihood(&|_| 122.0 / 600.0));
    assert_near(fit.deviance, 2.0 * (saturated - ours), 1e-9);
    assert_near(fit.r_squared.unwrap(), (ours - null) / (saturated - null), 1e-9);
    assert!(fit.is_poor());
}

#[test]
fn only_the_first_years_mf_results_are_used_and_like_bands_are_pooled() {
    let good = result((10, 19), 100, 9);
    let surveys = [
        SurveyResult { year: 2005, ..good },
        SurveyResult { year: 1999, test: Test::Antigen, ..good },
        SurveyResult { blood_volume: Some(f64::NAN), ..good },
        good,
        result((0, 9), 50, 1),
        good,
        result((71, 100), 7, 1),
        result((30, 20), 10, 1),
        result((40, 49), 0, 0),
        result((50, 59), 5, 6),
    ];
    let fit = fit_by_age(&surveys).unwrap();
    let counts: Vec<_> = fit.bands.iter().map(|band| (band.examined, band.positive)).collect();
    assert_eq!((counts, fit.too_old, fit.fitted), (vec![(50, 1), (200, 18)], 7, Fitted::BitingRate));
}

#[test]
fn without_positives_there_is_no_fit_and_beyond_reach_a_limit() {
    for surveys in [&[][..], &[result((0, 100), 500, 0)], &[result((80, 100), 50, 5)]] {
        assert!(fit_by_age(surveys).is_none());
    }
    let fit = fit_by_age(&[result((0, 100), 500, 400)]).unwrap();
    assert!(fit.is_at_limit && fit.is_poor());
}

#[test]
fn any_counts_give_parameters_that_a_scenario_allows() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..25 {
        let surveys: Vec<_> = (0..random.random_range(1..6))
            .map(|_| {
                let youngest = random.random_range(0..=70);
                let oldest = *[youngest, youngest + 9, u32::MAX].choose(&mut random).unwrap();
                let examined = *[1, 200, 1_000_000].choose(&mut random).unwrap();
                let positive = *[1, examined, random.random_range(1..=examined)].choose(&mut random).unwrap();
                let blood_volume = *[None, Some(1.0), Some(1000.0)].choose(&mut random).unwrap();
                SurveyResult { blood_volume, ..result((youngest, oldest), examined, positive) }
            })
            .collect();
        let fit = fit_by_age(&surveys).unwrap_or_else(|| panic!("{surveys:?}"));
        assert!(fit.deviance.is_finite() && fit.r_squared.is_none_or(|share| share <= 1.0), "{surveys:?}");
        assert!(EPIFIL_BITING_RATE.allows(fit.parameters.monthly_biting_rate));
        assert!(EPIFIL_IMMUNITY.allows(fit.parameters.immunity));
        assert!(EPIFIL_ESTABLISHMENT.allows(fit.parameters.establishment));
    }
}
