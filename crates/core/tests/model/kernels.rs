//! The fast kernel against the plain one, with every mechanism in play.

use lf_core::job::{JobRunner, Replicate};
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use serde_json::{Value, json};

use crate::support::{Estimate, Kernel, scenario, whole_job};

/// Each test makes about 250 comparisons; correct code fails it for about one seed in 600.
const MAX_Z: f64 = 4.5;

/// Both kernels draw the same bite risks, so differences are taken replicate by replicate.
fn assert_alike(setting: Value, strategies: Value) {
    let job = whole_job(&scenario(
        json!({ "replicates": 300, "years": 12, "setting": setting, "strategies": strategies }),
    ));
    let [fast, plain] = [Kernel::Fast, Kernel::Plain].map(|kernel| kernel.execute(job.clone()).unwrap());
    for strategy in 0..job.scenario.strategies.len() {
        for &measure in Measure::ALL {
            for year in 0..=12 {
                let value = |replicate: &Replicate| f64::from(replicate.runs[strategy].value(year, measure));
                let centre = Estimate::yearly(&plain, strategy, measure, year).mean;
                let moments: [(&str, &dyn Fn(f64) -> f64); 2] =
                    [("mean", &|value| value), ("spread", &|value| (value - centre).abs())];
                for (name, of) in moments {
                    let difference = Estimate::of(
                        fast.iter().zip(&plain).map(|(fast, plain)| of(value(fast)) - of(value(plain))),
                    );
                    assert!(
                        difference.mean.abs() <= MAX_Z * difference.standard_error,
                        "{name} of {measure:?}, strategy {strategy}, year {year}: {difference:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn anopheles_with_nets_and_sterilising_drugs() {
    assert_alike(
        json!({ "population": 501, "k": 0.1, "vector_host_ratio": 25, "survey_min_age": 5, "blood_volume": 60 }),
        json!([
            { "mda": [{ "rounds": 4, "drug": "IA" }], "nets": [{ "start_month": 12, "coverage": 0.5 }, { "start_month": 72, "coverage": 0 }] },
            { "mda": [{ "rounds": 2, "coverage": 0.5, "drug": "IDA" }, { "start_month": 36, "rounds": 2, "coverage": 0.4 }] },
        ]),
    );
}

#[test]
fn culex_with_importation_migration_and_independent_killing() {
    assert_alike(
        json!({
            "vector": "culex", "population": 400, "vector_host_ratio": 6, "importation_rate": 0.0005,
            "worm_killing": "independent", "mf_per_female_worm": 0.7, "migration": { "start_month": 24 },
        }),
        json!([
            { "mda": [{ "rounds": 8, "every_months": 6 }], "adherence": { "scheme": "beta", "correlation": 0.4, "bite_risk_correlation": 0.5 } },
            { "mda": [{ "drug": { "mf_killed": 0.5, "worms_killed": 0.2, "survivors_sterilised": 0.5 } }], "vector_reduction": [{ "reduction": 0.5 }] },
        ]),
    );
}

#[test]
fn heavy_burdens() {
    assert_alike(
        json!({ "population": 150, "k": 0.3, "vector_host_ratio": 300 }),
        json!([{ "mda": [{ "rounds": 6, "coverage": 0.8 }] }, { "nets": [{ "coverage": 0.7 }] }]),
    );
}

#[test]
fn heavy_burdens_with_sterile_worms_and_importation() {
    assert_alike(
        json!({ "population": 101, "k": 0.1, "vector_host_ratio": 900, "importation_rate": 0.0005 }),
        json!([{ "mda": [{ "rounds": 3, "coverage": 0.6, "drug": "IDA" }], "nets": [{ "start_month": 60, "coverage": 0.4 }] }]),
    );
}

#[test]
fn the_field_biology_with_each_of_its_drugs() {
    assert_alike(
        json!({ "biology": "field", "population": 300, "k": 0.25, "vector_host_ratio": 40, "blood_volume": 60 }),
        json!([
            { "mda": [{ "rounds": 6, "drug": "IA" }], "nets": [{ "start_month": 24, "coverage": 0.4 }] },
            { "mda": [{ "rounds": 2, "drug": "DA" }, { "start_month": 36, "rounds": 2, "drug": "IDA" }] },
        ]),
    );
}

#[test]
fn changed_biological_rates() {
    let rates = json!({
        "bites_per_mosquito": 12, "worm_death_rate": 0.016, "mf_death_rate": 0.2, "uptake_ceiling": 3,
        "uptake_slope": 0.09, "feeds_despite_net": 0.3, "dies_at_net": 0.1, "full_exposure_years": 15,
    });
    assert_alike(
        json!({ "population": 300, "k": 0.2, "vector_host_ratio": 25, "rates": rates }),
        json!([{ "mda": [{ "rounds": 4 }] }, { "nets": [{ "coverage": 0.6 }] }]),
    );
}

#[test]
fn aedes_with_the_drugs_of_asia_and_the_pacific() {
    assert_alike(
        json!({ "biology": "field", "vector": "aedes", "population": 300, "k": 0.25, "vector_host_ratio": 12 }),
        json!([
            { "mda": [{ "rounds": 2, "drug": "DEC" }, { "start_month": 24, "rounds": 2, "drug": "DEC+IVM" }], "nets": [{ "coverage": 0.6 }] },
            { "mda": [{ "rounds": 1, "drug": "DEC-salt" }, { "start_month": 36, "rounds": 2, "drug": "IDA" }] },
        ]),
    );
}
