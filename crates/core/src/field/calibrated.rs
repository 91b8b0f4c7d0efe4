//! Written by `cargo xtask calibrate`. `docs/validation.md` says what was fitted to what.

use super::{AedesConstants, Constants, FieldBiology, Scatter, SurveyConstants, Variation, VillageConstants};

/// Names these constants in a saved fit.
pub const CALIBRATION: &str = "bc04f8b5";

#[rustfmt::skip]
pub const CALIBRATED: Constants = Constants {
    biology: FieldBiology {
        worm_lifespan_years: 10.2,
        full_exposure_years: 11.0,
        amicrofilaraemic: 0.329,
        mf_per_female_per_ml: 49.3,
        effective_net_use: 0.845,
        card_test_per_worm: 0.679,
        worms_stopped_by_ia: 0.499,
        worms_stopped_by_da: 0.68,
        worms_stopped_by_ida: 0.96,
        killed_by_ia: 0.735,
        killed_by_dec: 0.804,
        all_or_none_doses: 0.372,
    },
    villages: VillageConstants {
        k: Variation {
            median: 0.235,
            between_districts: 0.554,
            within_district: 0.322,
        },
        vector_host_ratio: Variation {
            median: 14.4,
            between_districts: 0.862,
            within_district: 0.428,
        },
        never_treated: Variation {
            median: 0.0467,
            between_districts: 0.586,
            within_district: 0.384,
        },
        ratio_power_of_k: -0.11,
        mapping_k_share: 1.2,
        sentinel_k_share: 0.349,
        baseline_ratio_share: 0.915,
        attending: 0.961,
        unreached: 0.041,
        outside_larvae: 0.025,
        outside_half_life_years: 4.28,
    },
    surveys: SurveyConstants {
        mf: Scatter {
            background: 0.000205,
            shape: 2.38,
            shape_power: 0.658,
        },
        antigen: Scatter {
            background: 0.00108,
            shape: 2.18,
            shape_power: 0.739,
        },
        tas: Scatter {
            background: 0.000223,
            shape: 0.52,
            shape_power: 0.33,
        },
        tas_share: 0.111,
        pooled_sites: 2.39,
        round_correlation: 0.0913,
        outlier_share: 0.0553,
        outlier_mean: 0.0564,
        revisit_share: 0.716,
        high_site_half_life_years: 2.68,
        low_site_half_life_years: 18.3,
        district_half_life_years: 9.77,
    },
    worms_for_disease: 52.5,
    brugia_lymphoedema: 2.02,
    aedes: AedesConstants {
        biting: 0.904,
        evenness: 0.523,
    },
};
