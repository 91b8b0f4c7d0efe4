//! EPIFIL's parameters and formulas. Rates are per month.

pub use crate::demography::epifil::OLDEST_YEARS;
pub(super) use crate::demography::epifil::{COHORTS, age_shares};
use crate::named::named;
use crate::parameter::{EPIFIL_BITING_RATE, EPIFIL_ESTABLISHMENT, EPIFIL_IMMUNITY};
use crate::scenario::EpifilInputs;

/// λ
const BITES_PER_MOSQUITO: f64 = 10.0;
/// σ
const MOSQUITO_DEATH_RATE: f64 = 5.0;
/// κ
const UPTAKE_CEILING: f64 = 6.0;
/// r
const UPTAKE_SLOPE: f64 = 0.047;
/// g
const BITES_INFECTING_MOSQUITO: f64 = 0.37;
/// ψ1
const LARVAE_LEAVING_PER_BITE: f64 = 0.414;
/// ψ2
const LARVAE_ENTERING_HOST: f64 = 0.32;
/// μ
const WORM_DEATH_RATE: f64 = 0.0104;
/// γ
const MF_DEATH_RATE: f64 = 0.1;
/// α
const MF_PER_WORM: f64 = 2.0;
/// k0
const AGGREGATION_INTERCEPT: f64 = 0.0029;
/// k1
const AGGREGATION_SLOPE: f64 = 0.0236;
const FULL_EXPOSURE_MONTHS: usize = 108;
/// The volume, in µl, to which mf densities refer.
pub const STANDARD_BLOOD_VOLUME: f64 = 20.0;
/// β as the paper prints it. Its unit is in doubt: see [`Reading`].
pub const PRINTED_IMMUNITY: f64 = 0.112;

/// What differs from place to place. The default is Pondicherry before control.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameters {
    /// Bites per adult, before any control.
    pub monthly_biting_rate: f64,
    /// β, per worm-year.
    pub immunity: f64,
    /// s2: the share of entering larvae that become adults.
    pub establishment: f64,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            monthly_biting_rate: EPIFIL_BITING_RATE.default,
            immunity: EPIFIL_IMMUNITY.default,
            establishment: EPIFIL_ESTABLISHMENT.default,
        }
    }
}

impl From<EpifilInputs> for Parameters {
    fn from(inputs: EpifilInputs) -> Self {
        Self {
            monthly_biting_rate: inputs.monthly_biting_rate.unwrap_or(EPIFIL_BITING_RATE.default),
            immunity: inputs.immunity,
            establishment: inputs.establishment,
        }
    }
}

impl Parameters {
    /// New worms in a month, for an adult with no immunity.
    pub(super) fn force_of_infection(self, larvae: f64) -> f64 {
        self.monthly_biting_rate
            * LARVAE_LEAVING_PER_BITE
            * LARVAE_ENTERING_HOST
            * self.establishment
            * larvae
    }
}

named! {
    /// Ways to read the paper's strength of immunity.
    pub enum Reading {
        /// The strength that gives the paper's larvae per mosquito.
        Inferred = "inferred",
        /// The printed figure, in the unit of the paper's text.
        PerWormYear = "per-worm-year",
        /// The printed figure, in the unit of its table.
        PerWormMonth = "per-worm-month",
    }
}

impl Reading {
    pub fn parameters(self) -> Parameters {
        let immunity = match self {
            Self::Inferred => EPIFIL_IMMUNITY.default,
            Self::PerWormYear => PRINTED_IMMUNITY,
            Self::PerWormMonth => 12.0 * PRINTED_IMMUNITY,
        };
        Parameters { immunity, ..Parameters::default() }
    }
}

/// The means over everyone born in one month.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cohort {
    pub worms: f64,
    /// Per 20 µl.
    pub mf: f64,
    /// exp(-βI): the share of new infection that immunity lets through.
    pub susceptibility: f64,
}

impl Cohort {
    pub(super) const NEWBORN: Self = Self { worms: 0.0, mf: 0.0, susceptibility: 1.0 };

    /// `age` is in months, and `producing` is the share of worms that no drug is suppressing.
    #[inline(always)]
    pub(super) fn a_month_on(self, age: usize, force: f64, immunity: f64, producing: f64) -> Self {
        let exposure = age.min(FULL_EXPOSURE_MONTHS) as f64 * (1.0 / FULL_EXPOSURE_MONTHS as f64);
        // A month adds so little to βI that a short series serves for its exponential, at far less cost.
        let added = self.worms * (immunity / 12.0);
        let growth = 1.0 + added * (1.0 + added * (0.5 + added * (1.0 / 6.0 + added * (1.0 / 24.0))));
        Self {
            worms: (1.0 - WORM_DEATH_RATE) * self.worms + force * exposure * self.susceptibility,
            mf: (1.0 - MF_DEATH_RATE) * self.mf + MF_PER_WORM * producing * self.worms,
            susceptibility: self.susceptibility / growth,
        }
    }
}

/// The chance that a negative binomial count of mf leaves any, when a share `kept` of them is counted.
fn chance_of_any(mf: f64, kept: f64) -> f64 {
    let aggregation = AGGREGATION_INTERCEPT + AGGREGATION_SLOPE * mf;
    -libm::expm1(-aggregation * libm::log1p(kept * mf / aggregation))
}

/// The share found positive in `blood_volume` µl, among people with this mean mf density.
pub fn prevalence_at_density(mf: f64, blood_volume: f64) -> f64 {
    chance_of_any(mf, blood_volume / STANDARD_BLOOD_VOLUME)
}

/// L: infective larvae per mosquito, if people of every age had this mean mf density.
pub fn larvae_at_density(mf: f64) -> f64 {
    let uptake = UPTAKE_CEILING * chance_of_any(mf, -libm::expm1(-UPTAKE_SLOPE / UPTAKE_CEILING));
    let loss = MOSQUITO_DEATH_RATE + BITES_PER_MOSQUITO * LARVAE_LEAVING_PER_BITE;
    uptake * BITES_PER_MOSQUITO * BITES_INFECTING_MOSQUITO / loss
}
