//! Brings a scenario's model to the baseline that its setting describes.
//!
//! Like TRANSFIL's own [`Calibration`], this only says which communities it wants measured
//! next, so that the page and the command line can simulate them wherever they like.

mod matching;

use crate::job::{Baseline, Job, JobRunner, Task};
use crate::programme::mean_prevalence;
use crate::scenario::{Intensity, Model, OwnBiting, VILLAGES_PER_DISTRICT};
use crate::transfil::{Calibration, Step, Transmission};
use crate::{Problem, Scenario};
use matching::Matching;

/// TRANSFIL's baseline is measured on about this many people, when another model must match it.
const PEOPLE_IN_REFERENCE: u32 = 200_000;

pub struct Solver {
    scenario: Scenario,
    stage: Stage,
}

enum Stage {
    Transfil(Box<Calibration>),
    /// Finding what prevalence this V:H gives in TRANSFIL.
    Reference(f64, &'static OwnBiting),
    Matching(Box<Matching>),
    /// The model's own section gives its biting.
    Given,
}

impl Solver {
    pub fn new(scenario: &Scenario) -> Result<Self, Problem> {
        let stage = match (&scenario.model.description().own_biting, scenario.setting.intensity) {
            (None, _) => Stage::Transfil(Box::new(Calibration::new(&scenario.setting)?)),
            (Some(_), _) if scenario.has_own_biting() => Stage::Given,
            (Some(biting), Intensity::VectorHostRatio(ratio)) => Stage::Reference(ratio, biting),
            (Some(biting), Intensity::BaselineMfPrevalence(wanted)) => {
                Stage::Matching(Box::new(Matching::new(scenario, biting, wanted)))
            }
        };
        Ok(Self { scenario: scenario.clone(), stage })
    }

    /// The baselines wanted next; `None` once the answer is known.
    pub fn probe(&self) -> Option<Job> {
        let mut scenario = self.resolved(&self.scenario);
        let mut transmission = self.transmission();
        let communities = match &self.stage {
            Stage::Transfil(calibration) => match calibration.step() {
                Step::Measure(probe) => probe.communities,
                Step::Solved(_) => return None,
            },
            &Stage::Reference(vector_host_ratio, _) => {
                scenario.model = Model::Transfil;
                transmission =
                    Transmission { vector_host_ratio, importation_rate: scenario.setting.importation_rate };
                let villages = if scenario.setting.is_district() { VILLAGES_PER_DISTRICT } else { 1 };
                (PEOPLE_IN_REFERENCE / (villages * scenario.setting.population)).max(1)
            }
            Stage::Matching(matching) => {
                scenario.setting.population = matching.population;
                matching.communities()?
            }
            Stage::Given => return None,
        };
        Some(Job { scenario, transmission, task: Task::Baselines, replicates: (0..communities).collect() })
    }

    /// Takes the answer to the current probe, in order of replicate: `None` if infection did not persist.
    pub fn report(&mut self, baselines: Option<&[Baseline]>) -> Result<(), Problem> {
        match &mut self.stage {
            Stage::Transfil(calibration) => calibration.report(baselines),
            Stage::Reference(ratio, biting) => {
                let wanted = mean_prevalence(baselines.ok_or(Model::Transfil.does_not_persist(*ratio))?);
                self.stage = Stage::Matching(Box::new(Matching::new(&self.scenario, biting, wanted)));
                Ok(())
            }
            Stage::Matching(matching) => matching.report(baselines),
            Stage::Given => Ok(()),
        }
    }

    /// The best guess so far. For another model than TRANSFIL, V:H is that model's own.
    pub fn transmission(&self) -> Transmission {
        match &self.stage {
            Stage::Transfil(calibration) => calibration.transmission(),
            _ => Transmission {
                vector_host_ratio: self.resolved(&self.scenario).own_ratio().unwrap_or(0.0),
                importation_rate: 0.0,
            },
        }
    }

    /// `scenario`, which has the setting that is being solved for, as its jobs must carry it:
    /// with the model's inputs at the best guess so far.
    pub fn resolved(&self, scenario: &Scenario) -> Scenario {
        let mut resolved = scenario.clone();
        if let Stage::Matching(matching) = &self.stage {
            matching.apply(&mut resolved);
        }
        if resolved.model.is_deterministic() {
            resolved.replicates = 1;
        }
        resolved
    }
}

/// The scenario and the transmission that its jobs must carry.
pub fn solve(scenario: &Scenario, runner: &impl JobRunner) -> Result<(Scenario, Transmission), Problem> {
    let mut solver = Solver::new(scenario)?;
    while let Some(job) = solver.probe() {
        solver.report(runner.baselines(job).as_deref())?;
    }
    Ok((solver.resolved(scenario), solver.transmission()))
}
