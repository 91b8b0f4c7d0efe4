//! How many people a planned round treats.

use super::{Adherence, CoverageOf, Mda, Model};

pub(crate) const ADULT_FROM_YEARS: u32 = 15;

/// A planned coverage in both its senses, before compliance by age.
#[derive(Clone, Copy, Debug)]
pub struct PlannedCoverage {
    /// The share of all people who are old enough for the drug.
    pub eligible: f64,
    pub of_eligible: f64,
    pub of_total: f64,
}

impl PlannedCoverage {
    /// With TRANSFIL's ages.
    pub fn of(mda: Mda) -> Self {
        Self::in_model(mda, Model::Transfil)
    }

    pub fn in_model(mda: Mda, model: Model) -> Self {
        let eligible = model.share_aged_at_least(mda.eligible_from_age());
        let of_eligible = match mda.coverage_of {
            CoverageOf::Eligible => mda.coverage,
            CoverageOf::Total => (mda.coverage / eligible).min(1.0),
        };
        Self { eligible, of_eligible, of_total: of_eligible * eligible }
    }

    /// The share of all people treated on average, once compliance and the never-treated are counted.
    pub fn treated(mda: Mda, adherence: &Adherence) -> f64 {
        Self::treated_in_model(mda, adherence, Model::Transfil)
    }

    pub(crate) fn treated_in_model(mda: Mda, adherence: &Adherence, model: Model) -> f64 {
        let reach = Self::in_model(mda, model);
        let adults = model.share_aged_at_least(ADULT_FROM_YEARS).min(reach.eligible);
        let most = (1.0 - adherence.never_treated) / reach.of_eligible + 1e-12;
        let complying = (reach.eligible - adults) * adherence.child_compliance.min(most)
            + adults * adherence.adult_compliance.min(most);
        reach.of_eligible * complying
    }
}
