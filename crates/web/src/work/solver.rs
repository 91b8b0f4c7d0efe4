//! Brings the model to the setting's baseline, by running the core's probes on the pool.

use std::rc::Rc;

use lf_core::scenario::{Model, ModelInputs, Setting, WormKilling};
use lf_core::transfil::Transmission;
use lf_core::{Problem, Scenario, solver};

use super::batch::Batch;

pub struct Solver {
    model: Model,
    inputs: (ModelInputs, u64, Setting),
    search: Result<solver::Solver, Problem>,
    pub probe: Option<Batch>,
}

/// The parts of a scenario that its baseline depends on.
fn baseline_inputs(scenario: &Scenario) -> (ModelInputs, u64, Setting) {
    let mut setting = scenario.setting.clone();
    (setting.worm_killing, setting.migration) = (WormKilling::default(), None);
    (scenario.model_inputs(), scenario.seed, setting)
}

impl Solver {
    pub fn new(scenario: &Scenario) -> Self {
        let mut solver = Self {
            model: scenario.model,
            inputs: baseline_inputs(scenario),
            search: solver::Solver::new(scenario),
            probe: None,
        };
        solver.set_probe();
        solver
    }

    pub fn serves(&self, scenario: &Scenario) -> bool {
        self.inputs == baseline_inputs(scenario)
    }

    /// The answer or, while there is a probe, the best guess so far.
    pub fn transmission(&self) -> Result<Transmission, Problem> {
        self.search.as_ref().map(solver::Solver::transmission).map_err(Clone::clone)
    }

    /// Only TRANSFIL's first guess is near enough to show.
    pub fn is_worth_showing(&self) -> bool {
        self.probe.is_none() || self.model == Model::Transfil
    }

    /// The scenario as its jobs must carry it.
    pub fn resolved(&self, scenario: &Scenario) -> Scenario {
        self.search.as_ref().map_or_else(|_| scenario.clone(), |search| search.resolved(scenario))
    }

    /// Moves on if the current probe has been answered.
    pub fn advance(&mut self) {
        let (Some(probe), Ok(search)) = (&self.probe, &mut self.search) else { return };
        let reported = match probe.problem() {
            Some(_) => search.report(None),
            None if probe.is_complete() => search.report(Some(&probe.communities.baselines())),
            None => return,
        };
        if let Err(problem) = reported {
            self.search = Err(problem);
        }
        self.set_probe();
    }

    fn set_probe(&mut self) {
        let job = self.search.as_ref().ok().and_then(solver::Solver::probe);
        self.probe = job.map(|job| {
            Batch::of_baselines(Rc::new(job.scenario), job.transmission, job.replicates.len() as u32)
        });
    }
}
