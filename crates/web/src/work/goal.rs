//! The replicates behind "What would it take?": the map, its confirmations and the endemic curves.

use std::rc::Rc;

use lf_core::endemic::{EndemicPoint, endemic_jobs};
use lf_core::job::{Job, Replicate, Task};
use lf_core::programme::GoalOutcome;
use lf_core::scenario::{Goal, Model, Setting};
use lf_core::search::{Map, Trial, needs_no_plan, with_fresh_replicates};
use lf_core::solver::without_replacing;
use lf_core::transfil::Transmission;
use lf_core::{Cause, Scenario};

use super::batch::{Batch, Column, Communities, Found};

impl Found for GoalOutcome {
    fn all_in(replicate: Replicate) -> Vec<Self> {
        replicate.attempts
    }
}

pub struct Search {
    /// With the base strategy alone.
    scenario: Scenario,
    /// The same, as it is simulated.
    solved: Scenario,
    transmission: Transmission,
    pub map: Result<Map, Cause>,
    /// The cells being tried, for the map or, once that is complete, for confirmation.
    trying: Option<(Vec<usize>, Batch<GoalOutcome>)>,
    pub is_mapped: bool,
}

/// Leaves out what cannot change any cell.
fn essentials(scenario: &Scenario, base: usize) -> Scenario {
    let mut scenario = scenario.with_strategies(vec![scenario.strategies[base].clone()]);
    (scenario.strategies[0].name, scenario.strategies[0].own_adherence) = ("A".into(), false);
    (scenario.history_adherence, scenario.conditions) =
        (scenario.shared_adherence().filter(|_| scenario.has_past()), Default::default());
    // The goal is the one that its control shows.
    scenario.goal.within_years = scenario.goal_month() as u32 / 12;
    (scenario.goal.chance, scenario.goal.stop_within_years) =
        (Goal::default().chance, Goal::default().stop_within_years);
    scenario.attendance_answers.clear();
    scenario
}

impl Search {
    pub fn new(
        scenario: &Scenario,
        solved: &Scenario,
        base: usize,
        transmission: Transmission,
        previous: Option<Self>,
    ) -> Self {
        let [asked, solved] = [scenario, solved].map(|scenario| essentials(scenario, base));
        let kept =
            previous.filter(|previous| (&previous.scenario, previous.transmission) == (&asked, transmission));
        let mut search = kept.unwrap_or_else(|| {
            let map = Map::new(&asked, &asked.strategies[0]).map_err(|problem| problem.cause);
            let trying =
                map.as_ref().ok().and_then(|map| trying(map, map.possible(), solved.clone(), transmission));
            Self { is_mapped: trying.is_none(), scenario: asked, solved, transmission, map, trying }
        });
        if let Ok(map) = &mut search.map {
            map.wanted_chance = scenario.goal.chance;
        }
        search.advance();
        search
    }

    pub fn batch(&self) -> Option<&Batch<GoalOutcome>> {
        self.trying.as_ref().map(|(_, batch)| batch)
    }

    /// Copies what has arrived into the map. A confirmation counts only when it is complete.
    pub fn tally(&mut self) {
        let (Ok(map), Some((cells, batch))) = (&mut self.map, &self.trying) else { return };
        for (&index, (_, attempts)) in cells.iter().zip(&batch.strategies) {
            let trial = Trial::in_model(attempts.values(), self.scenario.model);
            match self.is_mapped {
                false => map.cells[index].trial = trial,
                true if batch.is_complete() => map.cells[index].confirmation = trial,
                true => {}
            }
        }
    }

    /// Moves on if the cells being tried are complete.
    pub fn advance(&mut self) {
        if let (Ok(map), Some((cells, batch))) = (&self.map, &self.trying)
            && let Some(problem) = batch.problem()
        {
            match without_replacing(&batch.scenario) {
                Some(scenario) => {
                    if !self.is_mapped {
                        self.solved = scenario.clone();
                    }
                    self.trying = trying(map, cells.clone(), scenario, self.transmission);
                }
                None => (self.map, self.trying) = (Err(problem.cause), None),
            }
        }
        if self.batch().is_none_or(Batch::is_complete) {
            self.tally();
            self.is_mapped = true;
            let Ok(map) = &mut self.map else { return };
            map.dies_out = needs_no_plan(&self.scenario, &self.solved);
            self.trying =
                trying(map, map.next_to_confirm(), with_fresh_replicates(&self.solved), self.transmission);
        }
    }
}

fn trying(
    map: &Map,
    cells: Vec<usize>,
    scenario: Scenario,
    transmission: Transmission,
) -> Option<(Vec<usize>, Batch<GoalOutcome>)> {
    let replicates = scenario.replicates;
    let strategies = cells
        .iter()
        .filter_map(|&index| Some((map.cells[index].strategy.clone()?, Column::new(replicates))))
        .collect();
    let batch = Batch {
        scenario: Rc::new(scenario),
        transmission,
        task: Task::Attempts,
        communities: Communities::new(replicates),
        strategies,
    };
    (!cells.is_empty()).then_some((cells, batch))
}

pub struct Endemic {
    inputs: (Model, Setting, u64),
    points: Vec<(Job, Batch)>,
}

impl Endemic {
    pub fn new(scenario: &Scenario, transmission: Transmission, previous: Option<Self>) -> Self {
        let inputs = (scenario.model, scenario.setting.clone(), scenario.seed);
        previous.filter(|previous| previous.inputs == inputs).unwrap_or_else(|| {
            let point = |job: Job| {
                (
                    job.clone(),
                    Batch::of_baselines(Rc::new(job.scenario), job.transmission, job.replicates.len() as u32),
                )
            };
            Self {
                inputs,
                points: endemic_jobs(scenario, transmission.vector_host_ratio)
                    .into_iter()
                    .filter(|_| scenario.model == Model::Transfil)
                    .map(point)
                    .collect(),
            }
        })
    }

    pub fn unfinished(&self) -> impl Iterator<Item = &Batch> {
        self.points
            .iter()
            .map(|(_, batch)| batch)
            .filter(|batch| !batch.is_complete() && batch.problem().is_none())
    }

    pub fn points(&self) -> Vec<EndemicPoint> {
        let point = |(job, batch): &(Job, Batch)| match batch.problem() {
            Some(_) => Some(EndemicPoint::of(job, None)),
            None => batch.is_complete().then(|| EndemicPoint::of(job, Some(&batch.communities.baselines()))),
        };
        self.points.iter().filter_map(point).collect()
    }
}
