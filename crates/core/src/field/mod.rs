//! The constants that are calibrated to records from the field: the biology, how villages differ, and how surveys scatter.

mod calibrated;

pub use calibrated::{CALIBRATED, CALIBRATION};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constants {
    pub biology: FieldBiology,
    pub villages: VillageConstants,
    pub surveys: SurveyConstants,
    /// In the field biology, a person has a condition once their lifetime's worms, times their susceptibility, pass this.
    pub worms_for_disease: f64,
    /// Brugia causes lymphoedema this many times as often as Wuchereria bancrofti does in the model.
    pub brugia_lymphoedema: f64,
    pub aedes: AedesConstants,
}

/// How districts with Aedes compare with those that have Anopheles.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct AedesConstants {
    /// Their biting, when each mosquito's is measured against the least with which it sustains infection.
    pub biting: f64,
    /// Their k. Above 1, bites are spread more evenly over people.
    pub evenness: f64,
}

/// TRANSFIL's second biology. `docs/transfil.md` explains each constant.
///
/// A dose *stops* a worm when it kills it or sterilises it for good.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FieldBiology {
    /// The mean, for breeding and sterilised worms alike.
    pub worm_lifespan_years: f64,
    /// The age from which people are bitten as much as adults.
    pub full_exposure_years: f64,
    /// The share of people with breeding worms whose blood never holds mf.
    pub amicrofilaraemic: f64,
    /// The mf that one breeding female keeps up in a millilitre of night blood. What mosquitoes take
    /// up for each worm stays as published, so people with too few mf to be found still infect them.
    pub mf_per_female_per_ml: f64,
    /// The share of reported net use that protects as the published model's nets do.
    pub effective_net_use: f64,
    /// The chance that one worm is enough for the older card test (ICT). The test strip (FTS) finds any.
    pub card_test_per_worm: f64,
    pub worms_stopped_by_ia: f64,
    pub worms_stopped_by_da: f64,
    /// Where IDA did best. Where it did worst, it was no better than IA.
    pub worms_stopped_by_ida: f64,
    /// Of the worms that IA stops, the share that die. The others go on making antigen.
    pub killed_by_ia: f64,
    /// The same for the regimens with DEC.
    pub killed_by_dec: f64,
    /// The share of doses that stop either all of a person's worms or none.
    pub all_or_none_doses: f64,
}

/// What is expected of a district before any of its records are seen.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct VillageConstants {
    /// On a logarithmic scale. It mostly sets a village's prevalence.
    pub k: Variation,
    /// On a logarithmic scale, for Anopheles and at the median k. It mostly sets how fast infection returns.
    pub vector_host_ratio: Variation,
    /// On the scale of log odds.
    pub never_treated: Variation,
    /// V:H is proportional to this power of k.
    pub ratio_power_of_k: f64,
    /// The values above are for sites first chosen after treatment began. These three say how the k of
    /// a mapping site, the k of a sentinel site, and the V:H of both compare with those.
    pub mapping_k_share: f64,
    pub sentinel_k_share: f64,
    pub baseline_ratio_share: f64,
    /// Where a tenth of people are never treated, the others' attendance as a share of the reported coverage.
    pub attending: f64,
    /// Where a tenth of people are never treated, the share of villages in which rounds are reported but most people
    /// do not take them. Its odds are proportional to those of never being treated.
    pub unreached: f64,
    /// In the median village. See `OutsideTransmission`.
    pub outside_larvae: f64,
    pub outside_half_life_years: f64,
}

/// The two spreads are standard deviations.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variation {
    pub median: f64,
    pub between_districts: f64,
    pub within_district: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurveyConstants {
    pub mf: Scatter,
    pub antigen: Scatter,
    pub tas: Scatter,
    /// Antigen in a whole district's schools, as a share of that among children of the villages that
    /// are followed up, when infection is left in only a few of them.
    pub tas_share: f64,
    /// A survey that is pooled over many villages scatters as the mean of this many site surveys would.
    pub pooled_sites: f64,
    /// Surveys of one year by one test share a team and a batch of tests, and so err together.
    /// Each of n such surveys counts for 1 / (1 + (n − 1) × this) in what is learnt of the district.
    pub round_correlation: f64,
    /// The share of results that say nothing of their place, as when a name or a test is wrongly entered,
    /// and the mean share positive at such a site. They keep any forecast from being certain.
    pub outlier_share: f64,
    pub outlier_mean: f64,
    /// A site that is surveyed again shows this share of what a new one would. It was chosen for a high result,
    /// its carriers have been found and treated, and the programme takes more care there.
    pub revisit_share: f64,
    /// A site's next sample is of other households. After this many years of treatment, a survey counts for half as
    /// a sign that its site has much infection. Nothing on record shows that it would fade without treatment.
    pub high_site_half_life_years: f64,
    /// After this many years, it counts for half as a sign that the site has little.
    pub low_site_half_life_years: f64,
    /// When new surveys come, those of this many years before count for half in what is believed of the district.
    pub district_half_life_years: f64,
}

/// The share positive that a survey is likely to find has a beta distribution about the model's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scatter {
    /// The mean share found positive where the model has none: visitors, and errors of the test.
    pub background: f64,
    /// The beta distribution's first shape at a mean of 2%. The larger it is, the less scatter there is.
    pub shape: f64,
    /// That shape is proportional to this power of the mean.
    pub shape_power: f64,
}
