//! How many people a planned round treats.

use super::{Adherence, CoverageOf, Mda, Model, Scheme};

pub(crate) const ADULT_FROM_YEARS: u32 = 15;
/// Absorbs rounding in sums of shares.
const SLACK: f64 = 1e-9;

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

    /// For children and for adults, the planned coverage and the share who are missed only by chance.
    fn by_age(mda: Mda, adherence: &Adherence, model: Model) -> [(f64, f64); 2] {
        [adherence.child_compliance, adherence.adult_compliance].map(|compliance| {
            let coverage = Self::in_model(mda, model).of_eligible * compliance;
            (coverage, 1.0 - adherence.never_treated - coverage)
        })
    }

    /// The most who can come every other round at this coverage, if the scheme asks for more than that.
    pub(crate) fn most_alternating(mda: Mda, adherence: &Adherence, model: Model) -> Option<f64> {
        let treated = Self::by_age(mda, adherence, model).into_iter().filter(|&(coverage, _)| coverage > 0.0);
        let most = treated.map(|(coverage, missed)| coverage.min(missed.max(0.0))).reduce(f64::min)?;
        (adherence.scheme == Scheme::FourGroups && adherence.alternating_share > most + SLACK).then_some(most)
    }

    /// Whether this attendance can deliver the coverage. If not, a round comes as near to it as it can.
    pub(crate) fn is_reachable(mda: Mda, adherence: &Adherence, model: Model) -> bool {
        Self::by_age(mda, adherence, model).iter().all(|&(_, missed)| missed >= -SLACK)
            && Self::most_alternating(mda, adherence, model).is_none()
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
