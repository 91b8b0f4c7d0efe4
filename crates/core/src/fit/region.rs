//! The estimate, and the uncertainty around it.

use super::District;
use super::likelihood::{Cell, Grid, Likelihood, NEGLIGIBLE_DEVIANCE, degrees_of_freedom, systematic_sample};
use super::observations::Observations;
use super::space::{Bounds, Column};
use crate::scenario::FittedPair;
use crate::{Cause, Problem};

/// The 95th percentiles of chi-square with one and two degrees of freedom.
const CHI_SQUARE: [f64; 2] = [3.841, 5.991];
const PAIRS: usize = 50;
/// Coprime with [`PAIRS`]. It shuffles them, so that the first few replicates span the region.
const SHUFFLE: usize = 19;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub lower: f64,
    pub upper: f64,
}

impl Interval {
    pub fn contains(self, value: f64) -> bool {
        (self.lower..=self.upper).contains(&value)
    }

    fn around(values: impl Iterator<Item = f64>) -> Self {
        let empty = Self { lower: f64::INFINITY, upper: 0.0 };
        values
            .fold(empty, |found, value| Self { lower: found.lower.min(value), upper: found.upper.max(value) })
    }
}

/// The region's V:H at one k.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    pub k: f64,
    pub ratios: Interval,
}

/// The 95% likelihood region, and each parameter's 95% profile interval.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// In order of k.
    pub slices: Vec<Slice>,
    pub k: Interval,
    pub vector_host_ratio: Interval,
    /// The estimate's V:H is within a fifth of the least that sustains infection.
    pub is_near_threshold: bool,
}

impl Region {
    /// Whether k is known to within a factor of two.
    pub fn pins_k(&self) -> bool {
        self.k.upper <= 2.0 * self.k.lower
    }

    pub fn contains(&self, pair: FittedPair) -> bool {
        self.slices.windows(2).filter(|slices| (slices[0].k..=slices[1].k).contains(&pair.k)).any(|slices| {
            let share = (pair.k - slices[0].k) / (slices[1].k - slices[0].k);
            let between = |first: f64, second: f64| first * libm::pow(second / first, share);
            let (first, second) = (slices[0].ratios, slices[1].ratios);
            (between(first.lower, second.lower)..=between(first.upper, second.upper))
                .contains(&pair.vector_host_ratio)
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goodness {
    pub deviance: f64,
    pub degrees_of_freedom: usize,
    /// Two parameters can pass through any two results, unless those are out of the model's reach.
    pub can_be_tested: bool,
    pub p_value: f64,
    /// Above 1, the region has been widened for data that scatter more than binomial samples.
    pub dispersion: f64,
}

impl Goodness {
    pub fn is_bad(self) -> bool {
        self.p_value < 0.01
    }
}

pub struct Estimate {
    pub best: FittedPair,
    pub region: Region,
    pub goodness: Goodness,
    pub pairs: Vec<FittedPair>,
}

pub fn estimate(
    likelihood: &Likelihood,
    data: &Observations,
    district: &District,
) -> Result<Estimate, Problem> {
    let evaluated = |bounds: Bounds| {
        let mut grid = Grid::new(district, bounds);
        grid.evaluate(likelihood, data);
        Some(grid).filter(|grid| grid.least_deviance().is_finite()).ok_or(Cause::NothingFits)
    };
    let grid = evaluated(evaluated(Bounds::whole())?.likely_bounds(data))?;
    let (least, dispersion) = (grid.least_deviance(), grid.dispersion(data));
    let excess = |cell: &Cell| (cell.deviance - least) / dispersion;
    let within =
        |most: f64| -> Vec<Cell> { grid.cells.iter().copied().filter(|cell| excess(cell) <= most).collect() };
    let pair = |cell: &Cell| grid.columns[cell.column].pair(cell.log_force);
    let likeliest = |cells: &[Cell]| {
        cells.iter().copied().reduce(|best, cell| if cell.deviance < best.deviance { cell } else { best })
    };

    let slices_within = |most: f64| -> Vec<Slice> {
        let columns = grid.cells.chunk_by(|a, b| a.column == b.column);
        columns
            .filter_map(|cells| slice(&grid.columns[cells[0].column], cells, least + most * dispersion))
            .collect()
    };
    let profile = slices_within(CHI_SQUARE[0]);
    let mut region = Region {
        slices: slices_within(CHI_SQUARE[1]),
        k: Interval::around(profile.iter().map(|slice| slice.k)),
        vector_host_ratio: Interval::around(
            profile.iter().flat_map(|slice| [slice.ratios.lower, slice.ratios.upper]),
        ),
        is_near_threshold: false,
    };

    // Before the data, every log k and every log odds of baseline prevalence count alike.
    let likely = within(NEGLIGIBLE_DEVIANCE);
    let weight = |cell: &Cell| {
        libm::exp(-excess(cell) / 2.0) * grid.columns[cell.column].prevalence_slope(cell.log_force)
    };
    let weights: Vec<f64> = likely.iter().map(weight).collect();
    let drawn: Vec<Cell> = systematic_sample(&weights, PAIRS).map(|index| likely[index]).collect();

    // On a flat ridge the maximum could be anywhere, so the middle k stands for it if it fits about as well.
    let middle: Vec<Cell> =
        within(1.0).into_iter().filter(|cell| cell.column == drawn[PAIRS / 2].column).collect();
    let best =
        likeliest(&middle).filter(|_| !region.pins_k()).or(likeliest(&likely)).ok_or(Cause::NothingFits)?;
    region.is_near_threshold =
        pair(&best).vector_host_ratio < 1.2 * grid.columns[best.column].threshold_ratio();
    Ok(Estimate {
        best: pair(&best),
        region,
        goodness: Goodness {
            deviance: least,
            degrees_of_freedom: degrees_of_freedom(data),
            can_be_tested: data.observations.len() > 2,
            p_value: grid.p_value(data),
            dispersion,
        },
        pairs: (0..PAIRS).map(|place| pair(&drawn[(PAIRS / 2 + place * SHUFFLE) % PAIRS])).collect(),
    })
}

/// Where one column's deviance is at most `most`. The edges are interpolated between cells.
fn slice(column: &Column, cells: &[Cell], most: f64) -> Option<Slice> {
    let is_inside = |cell: &Cell| cell.deviance <= most;
    let (first, last) = (cells.iter().position(is_inside)?, cells.iter().rposition(is_inside)?);
    let edge = |inside: Cell, outside: Option<&Cell>| {
        let reach = |outside: &Cell| {
            (outside.log_force - inside.log_force) * (most - inside.deviance)
                / (outside.deviance - inside.deviance)
        };
        inside.log_force + outside.map_or(0.0, reach)
    };
    let (lowest, highest) =
        (edge(cells[first], cells[..first].last()), edge(cells[last], cells.get(last + 1)));
    let [lower, upper] = [lowest, highest].map(|log_force| column.ratio(log_force));
    Some(Slice { k: libm::exp(column.log_k), ratios: Interval::around([lower, upper].into_iter()) })
}
