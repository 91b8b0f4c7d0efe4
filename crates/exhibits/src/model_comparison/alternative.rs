//! The other ways of simulating a scenario: the other models, and TRANSFIL's other biology.

use lf_core::Scenario;
use lf_core::job::JobRunner;
use lf_core::results::Exclusion;
use lf_core::scenario::{Biology, Intensity, Model, Named};
use lf_wording::Catalogue;

use super::{COMPARED_MODELS, ModelResult};
use crate::say;

/// Compare runs these unasked, so they are kept short.
const MOST_REPLICATES: u32 = 100;
const MOST_PEOPLE: u32 = 5000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Alternative {
    pub(super) model: Model,
    pub(super) biology: Biology,
}

impl Alternative {
    /// Every way but the scenario's own.
    pub fn besides(scenario: &Scenario) -> Vec<Self> {
        let own = scenario.setting.biology;
        let of_model = |model: Model| {
            let biologies = Biology::ALL.iter().filter(move |&&biology| match model {
                Model::Transfil => scenario.model != model || biology != own,
                _ => scenario.model != model && biology == own,
            });
            biologies.map(move |&biology| Self { model, biology })
        };
        COMPARED_MODELS.into_iter().flat_map(of_model).collect()
    }

    /// The same, but there are none unless the scenario has an order to check.
    pub fn all_for(scenario: &Scenario) -> Vec<Self> {
        let candidates =
            scenario.strategies.iter().filter(|strategy| Exclusion::of(scenario, strategy).is_none());
        let has_order = candidates.count() > 1 && COMPARED_MODELS.contains(&scenario.model);
        if has_order { Self::besides(scenario) } else { Vec::new() }
    }

    fn title(self, words: &Catalogue) -> String {
        match self.model {
            Model::Transfil => say!(words, "models-biology", biology = self.biology.name()),
            other => other.title().into(),
        }
    }

    /// One community, at the mf prevalence that `own` has before any treatment.
    fn scenario(self, own: &Scenario, baseline: f64) -> Scenario {
        let mut scenario = own.clone();
        scenario.history_adherence = own.shared_adherence();
        scenario.forget_own_biting();
        (scenario.model, scenario.district_name) = (self.model, None);
        scenario.replicates =
            own.replicates.min(MOST_REPLICATES).min(self.model.description().most_replicates_compared);
        let setting = &mut scenario.setting;
        setting.forget_fit();
        (setting.biology, setting.population) = (self.biology, setting.population.min(MOST_PEOPLE));
        setting.intensity = Intensity::BaselineMfPrevalence(baseline);
        scenario
    }

    pub fn run(
        self,
        own: &Scenario,
        baseline: f64,
        runner: &impl JobRunner,
        words: &Catalogue,
    ) -> ModelResult {
        ModelResult::run(self.title(words), &self.scenario(own, baseline), own, runner, words)
    }
}
