//! Brings a scenario's model to the baseline that its setting describes.
//!
//! Like TRANSFIL's own [`Calibration`], this only says which communities it wants measured
//! next, so that the page and the command line can simulate them wherever they like.

mod matching;

use crate::job::{Baseline, Job, JobRunner, Replicate, Task};
use crate::programme::mean_prevalence;
use crate::scenario::{Intensity, Model, OwnBiting};
use crate::transfil::{Calibration, Step, Transmission};
use crate::{Cause, Problem, Scenario};
use matching::Matching;

/// TRANSFIL's baseline is measured on about this many people, when another model must match it.
const PEOPLE_IN_REFERENCE: u32 = 200_000;

pub struct Solver {
    scenario: Scenario,
    stage: Stage,
    /// In place of a k with which too few people are bitten for the baseline.
    raised_k: Option<f64>,
}

enum Stage {
    Transfil(Box<Calibration>),
    /// Finding what prevalence this V:H gives in TRANSFIL.
    Reference(f64, &'static OwnBiting),
    Matching(Box<Matching>),
    /// TRANSFIL has no infection at this V:H, so the model is given no mosquitoes.
    DiedOut(&'static OwnBiting),
    /// The model's own section gives its biting.
    Given,
}

impl Solver {
    pub fn new(scenario: &Scenario) -> Result<Self, Problem> {
        let mut solver = Self { scenario: scenario.clone(), stage: Stage::Given, raised_k: None };
        solver.stage = match (&scenario.model.description().own_biting, scenario.setting.intensity) {
            (None, _) => match Calibration::new(&scenario.setting) {
                Ok(calibration) => Stage::Transfil(Box::new(calibration)),
                Err(problem) => return solver.raise_k(problem).map(|()| solver),
            },
            (Some(_), _) if scenario.has_own_biting() => Stage::Given,
            (Some(biting), Intensity::VectorHostRatio(ratio)) => Stage::Reference(ratio, biting),
            (Some(biting), Intensity::BaselineMfPrevalence(wanted)) => {
                Stage::Matching(Box::new(Matching::new(scenario, biting, wanted)))
            }
        };
        Ok(solver)
    }

    /// A baseline is measured and k is not, so k gives way where the two cannot both hold.
    fn raise_k(&mut self, problem: Problem) -> Result<(), Problem> {
        match problem.cause {
            Cause::AboveCeiling { k, .. } if k > self.raised_k.unwrap_or(self.scenario.setting.k) => {
                self.raised_k = Some(k);
                self.stage =
                    Stage::Transfil(Box::new(Calibration::new(&self.resolved(&self.scenario).setting)?));
                Ok(())
            }
            _ => Err(problem),
        }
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
                let villages = scenario.villages_per_replicate();
                (PEOPLE_IN_REFERENCE / (villages * scenario.setting.population)).max(1)
            }
            Stage::Matching(matching) => {
                scenario.setting.population = matching.population;
                matching.communities()?
            }
            Stage::DiedOut(_) | Stage::Given => return None,
        };
        Some(Job { scenario, transmission, task: Task::Baselines, replicates: (0..communities).collect() })
    }

    /// Takes the answer to the current probe, in order of replicate: `None` if infection did not persist.
    pub fn report(&mut self, baselines: Option<&[Baseline]>) -> Result<(), Problem> {
        match &mut self.stage {
            Stage::Transfil(calibration) => {
                calibration.report(baselines).or_else(|problem| self.raise_k(problem))
            }
            &mut Stage::Reference(ratio, biting) => {
                self.stage = match baselines.map(mean_prevalence) {
                    Some(wanted) => Stage::Matching(Box::new(Matching::new(&self.scenario, biting, wanted))),
                    None if self.scenario.model.has_drugs() => Stage::DiedOut(biting),
                    None => return Err(Model::Transfil.does_not_persist(ratio)),
                };
                Ok(())
            }
            Stage::Matching(matching) => matching.report(baselines),
            Stage::DiedOut(_) | Stage::Given => Ok(()),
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
        match &self.stage {
            Stage::Matching(matching) => matching.apply(&mut resolved),
            Stage::DiedOut(biting) => {
                (*(biting.get_mut)(&mut resolved), resolved.setting.keep_died_out) = (Some(0.0), true)
            }
            _ => {}
        }
        if let Some(k) = self.raised_k {
            (resolved.setting.asked_k, resolved.setting.k) = (Some(scenario.setting.k), k);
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

/// What to run in place of a solved scenario in which infection has died out: the same communities, kept as
/// they are. `None` if that cannot help, or if a file asked for too few mosquitoes in another model's own terms.
pub fn without_replacing(solved: &Scenario) -> Option<Scenario> {
    let mut scenario = solved.clone();
    scenario.setting.keep_died_out = true;
    (solved.model == Model::Transfil && !solved.setting.keep_died_out).then_some(scenario)
}

/// Runs every replicate of a solved scenario. If infection dies out, `solved` becomes the scenario that shows it.
pub fn run_all(
    solved: &mut Scenario,
    transmission: Transmission,
    task: Task,
    runner: &impl JobRunner,
) -> Result<Vec<Replicate>, Problem> {
    runner.execute(Job::for_all_replicates(solved.clone(), transmission, task)).or_else(|died_out| {
        *solved = without_replacing(solved).ok_or(died_out)?;
        run_all(solved, transmission, task, runner)
    })
}
