//! The likelihood over the plane, learnt from simulated communities.
//!
//! The first communities are spread over the whole plane. Their answers are smoothed, and each
//! later batch is placed where the data then look likely, ever more tightly.

use statrs::function::gamma::gamma_ur;

use super::District;
use super::observations::Observations;
use super::space::{Bounds, Column, ParameterPoint};
use super::spline::{Basis, Spline, logistic};
use super::summary_statistic::{Share, SurveySimulator};
use crate::executor::{Executor, distributed_map};
use crate::transfil::BURN_IN_MONTHS;

/// For each batch: how much the deviance is flattened when placing it, and its budget in light communities.
const BATCHES: [(f64, f64); 4] = [(f64::INFINITY, 220.0), (25.0, 200.0), (6.0, 300.0), (3.0, 480.0)];
/// Each batch is simulated, then smoothed.
pub const STAGES: usize = 2 * BATCHES.len();
const GRID_SIDE: usize = 72;
/// Where fewer communities than this stay endemic, infection is taken not to persist.
const LEAST_SHARE_ENDEMIC: f64 = 0.25;
/// Cells whose scaled deviance exceeds the least by this much hold no likelihood to speak of.
pub const NEGLIGIBLE_DEVIANCE: f64 = 24.0;
/// Communities of the fit are not those of later projections.
const FIRST_REPLICATE: u32 = 1 << 24;

pub struct Likelihood {
    /// One for each statistic.
    splines: Vec<Spline>,
    persistence: Spline,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub column: usize,
    pub log_force: f64,
    pub deviance: f64,
}

/// The deviance wherever infection persists within some bounds. Cells rise in k, then in force.
pub struct Grid {
    pub columns: Vec<Column>,
    pub cells: Vec<Cell>,
    bounds: Bounds,
}

struct Trial {
    basis: Basis,
    answers: Option<Vec<Share>>,
    attempts: u32,
}

pub async fn explore(data: &Observations, district: &District, executor: &dyn Executor) -> Likelihood {
    let simulator = SurveySimulator::new(district, &data.statistics);
    let mut grid = Grid::new(district, Bounds::whole());
    let mut trials: Vec<Trial> = Vec::new();
    let mut likelihood: Option<Likelihood> = None;
    for (flattening, budget) in BATCHES {
        let cost = |cell: &Cell| {
            let share_endemic =
                likelihood.as_ref().map_or(1.0, |known| known.share_endemic(&grid.basis(cell)));
            cost_of(cell.log_force, simulator.last_month()) / share_endemic.max(LEAST_SHARE_ENDEMIC)
        };
        let cells = place_batch(&grid, flattening * grid.dispersion(data), budget, cost);
        let first = FIRST_REPLICATE + trials.len() as u32;
        let simulated = distributed_map(executor, cells.len(), |index| {
            let (cell, column) = (cells[index], &grid.columns[cells[index].column]);
            let pair = column.pair(cell.log_force);
            let (examined, attempts) =
                simulator.examine(pair, column.settles_quickly(pair), first + index as u32);
            let answers = examined.map(|mut examined| {
                data.statistics.iter().map(|&statistic| examined.answer(statistic)).collect()
            });
            (answers, attempts)
        });
        let simulated = cells.iter().zip(simulated.await);
        trials.extend(simulated.map(|(cell, (answers, attempts))| Trial {
            basis: grid.basis(cell),
            answers,
            attempts,
        }));
        let smoothed = Likelihood::through(&trials, data.statistics.len(), executor).await;
        grid.evaluate(&smoothed, data);
        likelihood = Some(smoothed);
    }
    likelihood.expect("there is at least one batch")
}

/// Roughly the time that a community takes, against one with few worms and no history.
fn cost_of(log_force: f64, months: crate::Month) -> f64 {
    (1.0 + 8.0 * libm::exp(log_force)) * (1.0 + f64::from(months) / f64::from(BURN_IN_MONTHS))
}

/// As many cells as the budget buys, in proportion to their flattened likelihood, and thinned where they are slow.
fn place_batch(grid: &Grid, flattening: f64, budget: f64, cost: impl Fn(&Cell) -> f64) -> Vec<Cell> {
    let least = grid.least_deviance();
    let cells: Vec<Cell> = grid.cells.iter().copied().filter(|cell| cell.deviance.is_finite()).collect();
    let costs: Vec<f64> = cells.iter().map(cost).collect();
    let weight =
        |(cell, cost): (&Cell, &f64)| libm::exp((least - cell.deviance) / (2.0 * flattening)) / cost.sqrt();
    let weights: Vec<f64> = cells.iter().zip(&costs).map(weight).collect();
    let spent: f64 = weights.iter().zip(&costs).map(|(weight, cost)| weight * cost).sum();
    let count = (budget * weights.iter().sum::<f64>() / spent) as usize;
    systematic_sample(&weights, count).map(|index| cells[index]).collect()
}

/// `count` indexes, each about as often as its weight asks.
pub fn systematic_sample(weights: &[f64], count: usize) -> impl Iterator<Item = usize> {
    let mut total = 0.0;
    let cumulative: Vec<f64> = weights
        .iter()
        .map(|weight| {
            total += weight;
            total
        })
        .collect();
    (0..count)
        .map(move |draw| cumulative.partition_point(|&sum| sum < total * (draw as f64 + 0.5) / count as f64))
}

impl Likelihood {
    async fn through(trials: &[Trial], statistics: usize, executor: &dyn Executor) -> Self {
        let spline = |statistic: usize| {
            let answered =
                trials.iter().filter_map(|trial| Some((&trial.basis, trial.answers.as_ref()?[statistic])));
            Spline::through(&answered.collect::<Vec<_>>())
        };
        // The weight undoes the smoother's allowance for shares that vary more than binomial ones.
        let endemic = |trial: &Trial| Share {
            successes: 3.0 * f64::from(trial.answers.is_some()),
            trials: 3.0 * f64::from(trial.attempts),
        };
        Self {
            splines: distributed_map(executor, statistics, spline).await,
            persistence: Spline::through(
                &trials.iter().map(|trial| (&trial.basis, endemic(trial))).collect::<Vec<_>>(),
            ),
        }
    }

    fn share_endemic(&self, basis: &Basis) -> f64 {
        logistic(self.persistence.log_odds(basis))
    }
}

impl Grid {
    /// Every cell's deviance is zero until it is evaluated.
    pub fn new(district: &District, bounds: Bounds) -> Self {
        let share = |step: usize| step as f64 / (GRID_SIDE - 1) as f64;
        let column = |step: usize| Column::new(district.setting(), bounds.point([0.0, share(step)]).log_k);
        let columns: Vec<Column> = (0..GRID_SIDE).map(column).collect();
        let mut cells = Vec::new();
        for (index, column) in columns.iter().enumerate() {
            let log_forces = (0..GRID_SIDE).map(|step| bounds.point([share(step), 0.0]).log_force);
            let [lowest, highest] = column.log_forces;
            let possible = log_forces.filter(|log_force| (lowest..=highest).contains(log_force));
            cells.extend(possible.map(|log_force| Cell { column: index, log_force, deviance: 0.0 }));
        }
        Self { columns, cells, bounds }
    }

    fn point(&self, cell: &Cell) -> ParameterPoint {
        ParameterPoint { log_force: cell.log_force, log_k: self.columns[cell.column].log_k }
    }

    fn basis(&self, cell: &Cell) -> Basis {
        let [_, k] = Bounds::whole().shares(self.point(cell));
        Basis::at([self.columns[cell.column].depth(cell.log_force), k])
    }

    pub fn evaluate(&mut self, likelihood: &Likelihood, data: &Observations) {
        let log_chance = |share: Share, chance: f64| {
            let term = |count: f64, chance: f64| if count == 0.0 { 0.0 } else { count * libm::log(chance) };
            term(share.successes, chance) + term(share.trials - share.successes, 1.0 - chance)
        };
        let saturated: f64 =
            data.observations.iter().map(|&(_, share)| log_chance(share, share.value())).sum();
        let mut totals = vec![Share::default(); data.statistics.len()];
        for &(statistic, share) in &data.observations {
            totals[statistic] = [totals[statistic], share].into_iter().sum();
        }
        for index in 0..self.cells.len() {
            let basis = self.basis(&self.cells[index]);
            let chance = |spline: &Spline| logistic(spline.log_odds(&basis).clamp(-12.0, 12.0));
            let terms = likelihood
                .splines
                .iter()
                .zip(&totals)
                .map(|(spline, &total)| log_chance(total, chance(spline)));
            let persists = likelihood.share_endemic(&basis) >= LEAST_SHARE_ENDEMIC;
            self.cells[index].deviance =
                if persists { 2.0 * (saturated - terms.sum::<f64>()) } else { f64::INFINITY };
        }
    }

    pub fn least_deviance(&self) -> f64 {
        self.cells.iter().map(|cell| cell.deviance).fold(f64::INFINITY, f64::min)
    }

    /// The chance that a right model would stray this far from the data.
    pub fn p_value(&self, data: &Observations) -> f64 {
        gamma_ur(degrees_of_freedom(data) as f64 / 2.0, self.least_deviance().clamp(1e-9, 1e9) / 2.0)
    }

    /// By how much the data scatter more than binomial samples would, if they clearly do.
    pub fn dispersion(&self, data: &Observations) -> f64 {
        if self.p_value(data) < 0.05 { self.least_deviance() / degrees_of_freedom(data) as f64 } else { 1.0 }
    }

    /// The bounds of the cells that hold any likelihood, with a cell to spare.
    pub fn likely_bounds(&self, data: &Observations) -> Bounds {
        let most = self.least_deviance() + NEGLIGIBLE_DEVIANCE * self.dispersion(data);
        let (mut low, mut high) = ([1.0_f64; 2], [0.0_f64; 2]);
        for cell in self.cells.iter().filter(|cell| cell.deviance <= most) {
            for (side, share) in self.bounds.shares(self.point(cell)).into_iter().enumerate() {
                let spare = 1.5 / GRID_SIDE as f64;
                (low[side], high[side]) =
                    (low[side].min(share - spare).max(0.0), high[side].max(share + spare).min(1.0));
            }
        }
        Bounds(self.bounds.point(low), self.bounds.point(high))
    }
}

pub fn degrees_of_freedom(data: &Observations) -> usize {
    data.observations.len().saturating_sub(2).max(1)
}
