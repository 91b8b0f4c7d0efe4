//! How the cost of a treatment rises with coverage. This is an assumption, which `docs/programmes.md` states.

use crate::parameter::EFFECTIVE_COVERAGE;
use crate::scenario::{Mda, PlannedCoverage, Strategy};
use crate::{Month, Scenario};

/// The mean cost of a treatment in this month's round, as a multiple of the usual unit cost.
pub(super) fn cost_multiple(scenario: &Scenario, strategy: &Strategy, month: Month) -> f64 {
    let (hardest, entries) = (scenario.costs.hardest_to_reach, &strategy.interventions.mda);
    let has_round = |mda: &&Mda| mda.months().any(|due| due == month);
    // A round that no entry lists repeats the last one, until the surveys say stop.
    let Some(&mda) = entries.iter().find(has_round).or(entries.last()).filter(|_| hardest > 1.0) else {
        return 1.0;
    };
    let planned = PlannedCoverage::in_model(mda, scenario.model);
    let usual = at_coverage(planned, hardest);
    let outreach = strategy.outreach.filter(|outreach| outreach.start_month <= month);
    // The never-treated who are reached come on top of the planned coverage, and are the hardest of all.
    let never_treated = scenario.never_treated_under(strategy);
    let reached =
        outreach.map_or(0.0, |outreach| outreach.share_reached * never_treated / (1.0 - never_treated));
    (usual + hardest * reached) / (1.0 + reached)
}

/// Up to WHO's usual coverage everyone costs the same. From there each further person costs more, in a straight
/// line, and the last who is old enough costs `hardest`.
fn at_coverage(PlannedCoverage { eligible, of_total, .. }: PlannedCoverage, hardest: f64) -> f64 {
    let beyond = of_total - EFFECTIVE_COVERAGE.default;
    if beyond <= 0.0 {
        return 1.0;
    }
    1.0 + (hardest - 1.0) * beyond * beyond / (2.0 * (eligible - EFFECTIVE_COVERAGE.default) * of_total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_person_costs_the_usual_amount_at_first_and_the_hardest_amount_at_last() {
        let total = |of_total: f64| {
            of_total
                * at_coverage(PlannedCoverage { eligible: 0.9, of_eligible: of_total / 0.9, of_total }, 5.0)
        };
        for (coverage, expected) in [(0.3, 1.0), (0.65, 1.0), (0.775, 3.0), (0.9, 5.0)] {
            let next_person = (total(coverage) - total(coverage - 1e-6)) / 1e-6;
            assert!((next_person - expected).abs() < 1e-3, "{next_person} at {coverage}");
        }
    }
}
