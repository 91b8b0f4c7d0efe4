//! The replicates behind "What would it take?": the map, its confirmations and the endemic curves.

use std::rc::Rc;

use lf_core::endemic::{EndemicPoint, endemic_jobs};
use lf_core::job::{Job, Replicate, Task};
use lf_core::programme::GoalOutcome;
use lf_core::scenario::{Goal, Model, Setting};
use lf_core::search::{Map, Trial, with_fresh_replicates};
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
    transmission: Transmission,
    pub map: Result<Map, Cause>,
    /// The cells being tried, for the map or, once that is complete, for confirmation.
    trying: Option<(Vec<usize>, Batch<GoalOutcome>)>,
    pub is_mapped: bool,
}

/// Leaves out what cannot change any cell.
fn essentials(scenario: &Scenario, base: usize) -> Scenario {
    let mut scenario = scenario.with_strategies(vec![scenario.strategies[base].clone()]);
    scenario.strategies[0].name = "A".into();
    (scenario.goal.chance, scenario.goal.stop_within_years) =
        (Goal::default().chance, Goal::default().stop_within_years);
    scenario.attendance_answers.clear();
    scenario
}

impl Search {
    pub fn new(scenario: &Scenario, base: usize, transmission: Transmission, previous: Option<Self>) -> Self {
        let essentials = essentials(scenario, base);
        let kept = previous
            .filter(|previous| (&previous.scenario, previous.transmission) == (&essentials, transmission));
        let mut search = kept.unwrap_or_else(|| {
            let map = Map::new(&essentials, &essentials.strategies[0]).map_err(|problem| problem.cause);
            let trying = map
                .as_ref()
                .ok()
                .and_then(|map| trying(map, map.possible(), essentials.clone(), transmission));
            Self { is_mapped: trying.is_none(), scenario: essentials, transmission, map, trying }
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
        if let Some(problem) = self.batch().and_then(Batch::problem) {
            (self.map, self.trying) = (Err(problem.cause), None);
        }
        if self.batch().is_none_or(Batch::is_complete) {
            self.tally();
            self.is_mapped = true;
            let Ok(map) = &self.map else { return };
            self.trying =
                trying(map, map.next_to_confirm(), with_fresh_replicates(&self.scenario), self.transmission);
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
