//! Written by `cargo xtask calibrate`. `docs/validation.md` says what was fitted to what.

use super::{Constants, FieldBiology, Scatter, SurveyConstants, Variation, VillageConstants};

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
            median: 0.255,
            between_districts: 0.599,
            within_district: 0.365,
        },
        vector_host_ratio: Variation {
            median: 15.8,
            between_districts: 0.774,
            within_district: 0.476,
        },
        never_treated: Variation {
            median: 0.04,
            between_districts: 0.56,
            within_district: 0.374,
        },
        ratio_power_of_k: -0.0389,
        mapping_k_share: 1.41,
        sentinel_k_share: 0.386,
        baseline_ratio_share: 0.839,
        attending: 0.961,
        outside_larvae: 0.025,
        outside_half_life_years: 4.28,
    },
    surveys: SurveyConstants {
        mf: Scatter {
            background: 0.000381,
            shape: 2.35,
            shape_power: 0.774,
        },
        antigen: Scatter {
            background: 0.00112,
            shape: 1.29,
            shape_power: 0.883,
        },
        tas: Scatter {
            background: 0.000207,
            shape: 0.623,
            shape_power: 0.377,
        },
        tas_share: 0.0942,
        round_correlation: 0.096,
    },
};
