//! Finds the setting's V:H, by running its calibration's probes on the pool.

use std::rc::Rc;

use lf_core::scenario::{Setting, WormKilling};
use lf_core::transfil::{Calibration, Step, Transmission};
use lf_core::{Problem, Scenario};

use super::batch::Batch;

pub struct Solver {
    question: (Setting, u64),
    scenario: Rc<Scenario>,
    calibration: Result<Calibration, Problem>,
    pub probe: Option<Batch>,
}

/// The parts of a scenario that its baseline depends on.
fn question(scenario: &Scenario) -> (Setting, u64) {
    let mut setting = scenario.setting.clone();
    (setting.worm_killing, setting.migration) = (WormKilling::default(), None);
    (setting, scenario.seed)
}

impl Solver {
    pub fn new(scenario: Rc<Scenario>) -> Self {
        let mut solver = Self {
            question: question(&scenario),
            calibration: Calibration::new(&scenario.setting),
            scenario,
            probe: None,
        };
        solver.set_probe();
        solver
    }

    pub fn serves(&self, scenario: &Scenario) -> bool {
        self.question == question(scenario)
    }

    /// The answer or, while there is a probe, the best guess so far.
    pub fn transmission(&self) -> Result<Transmission, Problem> {
        self.calibration.as_ref().map(Calibration::transmission).map_err(Clone::clone)
    }

    /// Moves on if the current probe has been answered.
    pub fn advance(&mut self) {
        let (Some(probe), Ok(calibration)) = (&self.probe, &mut self.calibration) else { return };
        let reported = match probe.problem() {
            Some(_) => calibration.report(None),
            None if probe.is_complete() => calibration.report(Some(&probe.communities.baselines())),
            None => return,
        };
        if let Err(problem) = reported {
            self.calibration = Err(problem);
        }
        self.set_probe();
    }

    fn set_probe(&mut self) {
        self.probe = match self.calibration.as_ref().map(Calibration::step) {
            Ok(Step::Measure(probe)) => {
                Some(Batch::of_baselines(self.scenario.clone(), probe.transmission, probe.communities))
            }
            _ => None,
        };
    }
}
