//! "What would it take?": a map of plans over two levers, and the cheapest that meet the goal.
//!
//! The best of a hundred noisy estimates is probably a lucky one, so a plan is
//! recommended only once it has met the goal again on fresh replicates.

use serde::Serialize;

use crate::job::{JobRunner, Task};
use crate::parameter::{GOAL_YEARS, REPLICATES, SEED};
use crate::programme::GoalOutcome;
use crate::results::Exclusion;
use crate::scenario::{Lever, Model, Named, StateAfterHistory, Strategy, Transmission, omissions};
use crate::solver::{run_all, solve};
use crate::statistics::Chance;
use crate::{Cause, Note, Problem, Scenario};

const MOST_RECOMMENDED: usize = 3;
const CONFIRMED_AT_ONCE: usize = 4;
/// Every number of rounds is tried up to the goal's year, and to at least the first of these. Beyond the second, some are skipped.
const ROUND_COUNTS: (f64, f64) = (10.0, 40.0);

/// A plan's chance of meeting the goal, and its mean cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Trial {
    pub chance: Chance,
    pub cost: f64,
    pub replicates: usize,
}

impl Trial {
    pub fn of<'a>(attempts: impl Iterator<Item = &'a GoalOutcome>) -> Option<Self> {
        let (replicates, met, cost) = attempts.fold((0, 0, 0.0), |(all, met, cost), attempt| {
            (all + 1, met + usize::from(attempt.met_goal), cost + attempt.cost)
        });
        (replicates > 0).then(|| Self {
            chance: Chance::of(met, replicates),
            cost: cost / replicates as f64,
            replicates,
        })
    }

    /// The same, but with no sampling interval if the model is deterministic.
    pub fn in_model<'a>(attempts: impl Iterator<Item = &'a GoalOutcome>, model: Model) -> Option<Self> {
        Self::of(attempts).map(|trial| Self { chance: model.chance(trial.chance), ..trial })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cell {
    pub across: f64,
    pub up: f64,
    /// `None` when the levers cannot take these values together.
    #[serde(skip)]
    pub strategy: Option<Strategy>,
    pub trial: Option<Trial>,
    /// On fresh replicates.
    pub confirmation: Option<Trial>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Map {
    pub wanted_chance: f64,
    pub columns: usize,
    /// Row by row, from the lowest levels of both levers.
    pub cells: Vec<Cell>,
    /// The drug that the plans have in place of the starting strategy's, if that is unsafe here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safe_drug: Option<&'static str>,
    /// Infection dies out by itself, so no plan is needed.
    #[serde(skip_serializing_if = "core::ops::Not::not")]
    pub dies_out: bool,
}

fn levels(lever: Lever, scenario: &Scenario, base: &Strategy) -> Vec<f64> {
    let ten = |level: &dyn Fn(f64) -> f64| (0..10).map(|step| level(step.into())).collect();
    match lever {
        Lever::Coverage => {
            let mut levels: Vec<f64> =
                ten(&|step| ((50.0 + 5.0 * step) / 100.0).min(scenario.goal.highest_coverage));
            levels.dedup();
            levels
        }
        Lever::Nets => ten(&|step| step / 10.0),
        Lever::Frequency => vec![0.5, 1.0, 2.0, 3.0, 4.0],
        // Enough to treat right up to the goal's year.
        Lever::Rounds => {
            let varies_frequency = [scenario.goal.across, scenario.goal.up].contains(&Lever::Frequency);
            let per_year = if varies_frequency {
                2.0
            } else {
                base.lever(Lever::Frequency, scenario.state_after_history())
            };
            let years = f64::from((scenario.goal_month() - scenario.present_month()) / 12);
            let most = (per_year * years).ceil().max(ROUND_COUNTS.0);
            let step = (most / ROUND_COUNTS.1).ceil();
            (1..=(most / step).ceil() as u32).map(|level| step * f64::from(level)).collect()
        }
    }
}

/// A level holds for the whole plan, and not only for its last run of rounds, as a slider's does.
fn set_throughout(strategy: &mut Strategy, lever: Lever, level: f64, after_history: StateAfterHistory) {
    if lever != Lever::Nets {
        strategy.main_mda_mut(after_history);
    }
    let interventions = &mut strategy.interventions;
    match lever {
        Lever::Coverage => interventions.mda.iter_mut().for_each(|mda| mda.coverage = level),
        Lever::Rounds => interventions.set_round_count(level as u32),
        Lever::Frequency => {
            interventions.merge_rounds();
            strategy.set_lever(lever, level, after_history);
        }
        Lever::Nets => strategy.set_lever(lever, level, after_history),
    }
}

impl Map {
    /// Variations on `base`, none of them tried yet.
    pub fn new(scenario: &Scenario, base: &Strategy) -> Result<Self, Problem> {
        let (goal, after_history) = (scenario.goal, scenario.state_after_history());
        if scenario.goal_year_outside_run().is_some() || scenario.goal_month() <= after_history.month {
            return Err(Cause::GoalOutsideRun {
                first: scenario.year_of(after_history.month) + 1,
                last: scenario.year_of(scenario.end_month()),
            }
            .at(GOAL_YEARS.path));
        }
        let safe_base = scenario.with_safe_drugs(base);
        let safe_drug = (safe_base != *base).then(|| after_history.co_endemic.usual_regimen().name());
        let cell = |across: f64, up: f64| {
            let mut strategy = safe_base.clone();
            strategy
                .interventions
                .mda
                .iter_mut()
                .for_each(|mda| mda.coverage = mda.coverage.min(goal.highest_coverage));
            // Frequency changes the number of rounds, so rounds are set last.
            let mut settings = [(goal.across, across), (goal.up, up)];
            if goal.across == Lever::Rounds {
                settings.reverse();
            }
            strategy.stop_by_surveys &= settings[1].0 != Lever::Rounds;
            for (lever, level) in settings {
                set_throughout(&mut strategy, lever, level, after_history);
            }
            let is_possible = scenario.allows(&strategy) && Exclusion::of(scenario, &strategy).is_none();
            Cell { across, up, strategy: is_possible.then_some(strategy), trial: None, confirmation: None }
        };
        let columns = levels(goal.across, scenario, base);
        let cells = levels(goal.up, scenario, base)
            .into_iter()
            .flat_map(|up| columns.iter().map(move |&across| cell(across, up)))
            .collect();
        Ok(Self { wanted_chance: goal.chance, columns: columns.len(), cells, safe_drug, dies_out: false })
    }

    pub fn meets_goal(&self, trial: Option<Trial>) -> bool {
        trial.is_some_and(|trial| trial.chance.estimate >= self.wanted_chance)
    }

    /// The cells that met the goal on the map and pass `keep`, cheapest first.
    fn cheapest(&self, most: usize, keep: &dyn Fn(&Cell) -> bool) -> Vec<usize> {
        let is_wanted = |&index: &usize| {
            !self.dies_out && self.meets_goal(self.cells[index].trial) && keep(&self.cells[index])
        };
        let mut found: Vec<usize> = (0..self.cells.len()).filter(is_wanted).collect();
        let cost = |index: usize| self.cells[index].trial.map_or(0.0, |trial| trial.cost);
        found.sort_by(|&first, &second| cost(first).total_cmp(&cost(second)));
        found.truncate(most);
        found
    }

    pub fn recommended(&self) -> Vec<usize> {
        self.cheapest(MOST_RECOMMENDED, &|cell| self.meets_goal(cell.confirmation))
    }

    /// Once the map is complete: the cells to try on fresh replicates next. Empty when the search is over.
    pub fn next_to_confirm(&self) -> Vec<usize> {
        let is_confirmed = |index: &usize| self.cells[*index].confirmation.is_some();
        let mut contenders = self.cheapest(CONFIRMED_AT_ONCE, &|cell| self.meets_goal(cell.latest()));
        let is_over = contenders.iter().take(MOST_RECOMMENDED).all(is_confirmed);
        contenders.retain(|index| !is_over && !is_confirmed(index));
        contenders
    }

    /// The cell with the highest chance, by its latest trial.
    pub fn nearest(&self) -> Option<usize> {
        let chance = |index: &usize| self.cells[*index].latest().map_or(-1.0, |trial| trial.chance.estimate);
        (0..self.cells.len())
            .max_by(|a, b| chance(a).total_cmp(&chance(b)))
            .filter(|index| chance(index) >= 0.0)
    }

    /// What the scenario's model cannot express of these plans, after any change of drug.
    pub fn omissions(&self, scenario: &Scenario) -> Vec<Note> {
        let fullest = self.cells.iter().rev().find_map(|cell| cell.strategy.clone());
        let drug = self.safe_drug.map(|drug| Note::SearchedWithSafeDrug { drug: drug.into() });
        drug.into_iter().chain(omissions(&scenario.with_strategies(fullest.into_iter().collect()))).collect()
    }

    /// The cells that can be tried.
    pub fn possible(&self) -> Vec<usize> {
        (0..self.cells.len()).filter(|&index| self.cells[index].strategy.is_some()).collect()
    }
}

impl Cell {
    pub fn latest(&self) -> Option<Trial> {
        self.confirmation.or(self.trial)
    }
}

/// Whether infection was found to die out when `asked` was run as `solved`, and no visitors can bring it back.
pub fn needs_no_plan(asked: &Scenario, solved: &Scenario) -> bool {
    let has_visitors = asked.setting.migration.is_some_and(|migration| migration.visitors > 0.0);
    solved.setting.keep_died_out && !asked.setting.keep_died_out && !has_visitors
}

/// The same scenario with twice the replicates, none of which the map has seen.
pub fn with_fresh_replicates(scenario: &Scenario) -> Scenario {
    Scenario {
        seed: SEED.max as u64 - scenario.seed,
        replicates: (2 * scenario.replicates).min(REPLICATES.max as u32),
        ..scenario.clone()
    }
}

/// Runs the whole search.
pub fn search(scenario: &Scenario, base: &Strategy, runner: &impl JobRunner) -> Result<Map, Problem> {
    scenario.validate()?;
    let mut map = Map::new(scenario, base)?;
    let (mut solved, transmission) = solve(scenario, runner)?;
    let possible = map.possible();
    for (&index, trial) in possible.iter().zip(try_cells(&mut solved, transmission, &map, &possible, runner)?)
    {
        map.cells[index].trial = trial;
    }
    map.dies_out = needs_no_plan(scenario, &solved);
    while let candidates @ [_, ..] = &map.next_to_confirm()[..] {
        let fresh = &mut with_fresh_replicates(&solved);
        for (&index, trial) in
            candidates.iter().zip(try_cells(fresh, transmission, &map, candidates, runner)?)
        {
            map.cells[index].confirmation = trial;
        }
    }
    Ok(map)
}

/// The scenario is given these cells' strategies.
fn try_cells(
    solved: &mut Scenario,
    transmission: Transmission,
    map: &Map,
    cells: &[usize],
    runner: &impl JobRunner,
) -> Result<Vec<Option<Trial>>, Problem> {
    solved.strategies = cells.iter().filter_map(|&index| map.cells[index].strategy.clone()).collect();
    let found = run_all(solved, transmission, Task::Attempts, runner)?;
    let trial = |place: usize| {
        Trial::in_model(found.iter().map(|replicate| &replicate.attempts[place]), solved.model)
    };
    Ok((0..cells.len()).map(trial).collect())
}
