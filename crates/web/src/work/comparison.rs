//! The replicates behind the Compare view. Those that a change leaves valid are kept.

use std::rc::Rc;

use lf_core::Scenario;
use lf_core::job::{BurnIn, Task};
use lf_core::programme::Run;
use lf_core::scenario::Strategy;
use lf_core::transfil::Transmission;

use super::batch::{Batch, Column, Communities};
use crate::limits::months_between_points;

/// While V:H is being solved for, about this many people are simulated at its first guess.
const PEOPLE_IN_PREVIEW: u32 = 24_000;

pub struct Comparison {
    pub batch: Batch,
    pub is_preview: bool,
}

pub fn preview_replicates(scenario: &Scenario) -> u32 {
    PEOPLE_IN_PREVIEW.div_ceil(scenario.setting.population).min(scenario.replicates)
}

impl Comparison {
    pub fn new(
        scenario: Rc<Scenario>,
        transmission: Transmission,
        is_preview: bool,
        previous: Option<&Self>,
    ) -> Self {
        let replicates = if is_preview { preview_replicates(&scenario) } else { scenario.replicates };
        let same_communities = previous
            .filter(|previous| previous.is_preview == is_preview)
            .map(|previous| &previous.batch)
            .filter(|previous| {
                BurnIn::of(&previous.scenario, previous.transmission) == BurnIn::of(&scenario, transmission)
                    && previous.scenario.replicates == scenario.replicates
            });
        let reusable = same_communities
            .filter(|previous| previous.scenario.has_same_background(&scenario))
            .map_or(&[][..], |previous| &previous.strategies);

        let column = |strategy: &Strategy| -> Rc<Column<Run>> {
            let kept = reusable.iter().find(|(earlier, _)| earlier.has_same_plan(strategy));
            kept.map_or_else(|| Column::new(replicates), |(_, column)| column.clone())
        };
        let batch = Batch {
            transmission,
            task: Task::Runs { every_months: months_between_points(&scenario) },
            communities: same_communities
                .map_or_else(|| Communities::new(replicates), |previous| previous.communities.clone()),
            strategies: scenario
                .strategies
                .iter()
                .map(|strategy| (strategy.clone(), column(strategy)))
                .collect(),
            scenario,
        };
        Self { batch, is_preview }
    }
}
