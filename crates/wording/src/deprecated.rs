//! Released functions that nothing here uses any more. `crates/cli/tests/release_2/` checks them.

use lf_core::Scenario;
use lf_core::results::RankingCriterion;

use crate::{Catalogue, say};

impl Catalogue {
    #[doc(hidden)]
    #[deprecated = "strategies are now ranked by Summary::success alone"]
    pub fn aim(&self, scenario: &Scenario, criterion: RankingCriterion) -> String {
        let id =
            if criterion == RankingCriterion::Eliminated { "aim-eliminated" } else { "aim-under-at-end" };
        say!(self, id, year = scenario.year_of(scenario.end_month()).to_string())
    }
}
