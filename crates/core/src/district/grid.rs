//! The kinds of district that are considered, and how common each village of the bank is in each.
//!
//! A kind of district is a point on a grid over the three [`Traits`] of its median village. Its villages
//! are normal about that point, so a village's weight is a product of one factor for each trait. Where IDA has
//! been given, the grid is repeated for each of its strengths. One more point, the last, has no infection at all.

use std::sync::OnceLock;

use wide::f32x4;

use super::{Bank, Constants};
use crate::parameter::{K, NEVER_TREATED, VECTOR_HOST_RATIO};
use crate::scenario::TypicalVillage;
use crate::statistics::{halton, round_to_figures};
use crate::villages::numbered::{FREE_OF_INFECTION, IDA_STRENGTHS, SHARE_UNREACHED, ida_strength};
use crate::villages::village::{Traits, Village};

/// The last must be a multiple of three.
const POINTS_PER_TRAIT: [usize; 3] = [13, 9, 9];
pub const POINTS: usize = POINTS_PER_TRAIT[0] * POINTS_PER_TRAIT[1] * POINTS_PER_TRAIT[2];
/// In standard deviations between districts, on either side of the median.
const REACH: f64 = 2.8;
/// Smaller factors count as zero, which keeps products clear of denormal numbers.
const NEGLIGIBLE: f64 = 1e-7;

/// Sites are no random sample, and those chosen for different purposes differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    /// Chosen after treatment began, usually because infection is suspected there. These stand for the district.
    FollowUp,
    /// Chosen before treatment, to be followed over the years.
    Sentinel,
    Mapping,
}

/// For each point along one trait, a factor for each village.
type Factors = Vec<Vec<f32x4>>;

pub struct Grid {
    pub(super) constants: Constants,
    /// By [`Selection`].
    by_k: [Factors; 3],
    by_ratio: [Factors; 3],
    by_never_treated: Factors,
    /// The sum of the villages' weights at each point, by [`Selection`].
    totals: [Vec<f64>; 3],
    ratio_factor: f64,
    by_ida_strength: OnceLock<Box<Self>>,
}

fn vectors(values: &[f32]) -> Vec<f32x4> {
    values.as_chunks().0.iter().copied().map(f32x4::from_array).collect()
}

/// In standard deviations between districts. `place` need not be whole.
fn score(axis: usize, place: f64) -> f64 {
    REACH * (2.0 * place / (POINTS_PER_TRAIT[axis] - 1) as f64 - 1.0)
}

fn places(point: usize) -> [f64; 3] {
    let [_, ratios, shares] = POINTS_PER_TRAIT;
    [point % POINTS / (ratios * shares), point / shares % ratios, point % shares].map(|place| place as f64)
}

impl Grid {
    /// `constants` may differ from the bank's in whatever the simulation of a village does not depend on.
    pub fn new(bank: &Bank, constants: &Constants) -> Self {
        let villages = &constants.villages;
        // A village's traits, and how much commoner its like are in the bank than in real districts.
        let entry = |number: usize| {
            let numbered = bank.villages.numbered.get(number);
            let Village { typical, unreached, .. } = numbered.village;
            let chance = villages.chance_unreached(typical.never_treated);
            let excess = if unreached.is_some() {
                SHARE_UNREACHED / chance
            } else {
                (1.0 - SHARE_UNREACHED) / (1.0 - chance)
            };
            (
                villages.traits_of(typical),
                if number == FREE_OF_INFECTION { f64::INFINITY } else { numbered.density * excess },
            )
        };
        let entries: Vec<(Traits, f64)> = (0..bank.size()).map(entry).collect();
        let factors = |axis: usize, shift: f64| -> Factors {
            let at = |place: usize| {
                let centre = villages.median_traits()[axis]
                    + villages.between_districts()[axis] * score(axis, place as f64);
                let factor = |&(traits, density): &(Traits, f64)| {
                    let distance = (traits[axis] - centre - shift) / villages.within_district()[axis];
                    let factor = libm::exp(-0.5 * distance * distance);
                    let density = if axis == 0 { density } else { 1.0 };
                    if factor < NEGLIGIBLE { 0.0 } else { (factor / density) as f32 }
                };
                vectors(&entries.iter().map(factor).collect::<Vec<_>>())
            };
            (0..POINTS_PER_TRAIT[axis]).map(at).collect()
        };
        Self {
            constants: *constants,
            by_k: [1.0, villages.sentinel_k_share, villages.mapping_k_share]
                .map(|share| factors(0, libm::log(share))),
            by_ratio: [1.0, villages.baseline_ratio_share, villages.baseline_ratio_share]
                .map(|share| factors(1, libm::log(share))),
            by_never_treated: factors(2, 0.0),
            totals: Default::default(),
            ratio_factor: bank.villages.numbered.ratio_factor,
            by_ida_strength: OnceLock::new(),
        }
        .with_totals()
    }

    fn with_totals(mut self) -> Self {
        let ones = vec![1.0; self.villages()];
        self.totals = core::array::from_fn(|_| vec![1.0; self.points()]);
        self.totals = [Selection::FollowUp, Selection::Sentinel, Selection::Mapping]
            .map(|selection| self.means(selection, &ones));
        self
    }

    /// The grid in which all villages of a district share one strength of IDA.
    pub(super) fn by_ida_strength(&self) -> &Self {
        let split = |by_k: &Factors| -> Factors {
            let of_strength = |strength: usize| {
                let has_it: Vec<f32> =
                    (0..self.villages()).map(|number| f32::from(ida_strength(number) == strength)).collect();
                let has_it = vectors(&has_it);
                by_k.iter().map(move |factors| {
                    factors.iter().zip(&has_it).map(|(&factor, &has_it)| factor * has_it).collect()
                })
            };
            (0..IDA_STRENGTHS).flat_map(of_strength).collect()
        };
        self.by_ida_strength.get_or_init(|| {
            let grid = Self {
                by_k: self.by_k.each_ref().map(split),
                by_ratio: self.by_ratio.clone(),
                by_never_treated: self.by_never_treated.clone(),
                totals: Default::default(),
                by_ida_strength: OnceLock::new(),
                ..*self
            };
            Box::new(grid.with_totals())
        })
    }

    pub(super) fn points(&self) -> usize {
        self.by_k[0].len() * POINTS_PER_TRAIT[1] * POINTS_PER_TRAIT[2] + 1
    }

    /// A chance for each point, from those of the three traits and that of there being no infection.
    pub(super) fn weights(&self, by_traits: &[f64], chance_free: f64) -> Vec<f64> {
        let endemic = by_traits.iter().cycle().take(self.points() - 1);
        let scale = (1.0 - chance_free) / endemic.clone().sum::<f64>();
        endemic.map(|weight| weight * scale).chain([chance_free]).collect()
    }

    /// The reverse of [`Self::weights`], for a district that is endemic.
    pub(super) fn by_traits(weights: &[f64]) -> Vec<f64> {
        let endemic = &weights[..weights.len() - 1];
        let total = endemic.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        (0..POINTS).map(|point| endemic[point..].iter().step_by(POINTS).sum::<f64>() / total).collect()
    }

    pub(super) fn villages(&self) -> usize {
        4 * self.by_never_treated[0].len()
    }

    /// The chance of each combination of the three traits before any record is seen, up to a constant.
    pub(super) fn prior() -> impl Iterator<Item = f64> {
        (0..POINTS).map(|point| {
            let squares = (0..3).map(|axis| score(axis, places(point)[axis])).map(|score| score * score);
            libm::exp(-0.5 * squares.sum::<f64>())
        })
    }

    /// At each point, the mean over its villages of a value that each village of the bank has.
    pub(super) fn means(&self, selection: Selection, values: &[f32]) -> Vec<f64> {
        let when_free = f64::from(values[FREE_OF_INFECTION]);
        let (values, mut sums) = (vectors(values), Vec::with_capacity(self.points()));
        let (mut weighted, villages) = (values.clone(), values.len());
        for by_k in &self.by_k[selection as usize] {
            for by_ratio in &self.by_ratio[selection as usize] {
                for (product, ((&value, &k), &ratio)) in
                    weighted.iter_mut().zip(values.iter().zip(by_k).zip(by_ratio))
                {
                    *product = value * k * ratio;
                }
                // Three sums run side by side, so that none waits for its own last step.
                for [first, second, third] in self.by_never_treated.as_chunks().0 {
                    let (first, second, third) =
                        (&first[..villages], &second[..villages], &third[..villages]);
                    let mut three = [f32x4::ZERO; 3];
                    for (place, &value) in weighted[..villages].iter().enumerate() {
                        let [a, b, c] = three;
                        three =
                            [a + value * first[place], b + value * second[place], c + value * third[place]];
                    }
                    // A fixed order, so that every platform rounds alike.
                    sums.extend(three.map(f32x4::to_array).map(|[a, b, c, d]| f64::from((a + b) + (c + d))));
                }
            }
        }
        sums.push(when_free);
        let totals = &self.totals[selection as usize];
        sums.iter().zip(totals).map(|(sum, total)| (sum / total.max(1e-30)).max(1e-30)).collect()
    }

    /// How common each village is, up to a constant, when the points have these weights.
    pub(super) fn mixture(&self, selection: Selection, weights: &[f64]) -> Vec<f32> {
        let scaled: Vec<f64> = weights
            .iter()
            .zip(&self.totals[selection as usize])
            // A small bank has no village for some points.
            .map(|(weight, &total)| if total > 1e-25 { weight / total } else { 0.0 })
            .collect();
        let largest = scaled.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let counts = |weight: &f64| *weight > 1e-12 * largest;
        let mut rows = scaled.chunks(POINTS_PER_TRAIT[2]);
        let mut mixture = vec![f32x4::ZERO; self.villages() / 4];
        let mut row_sum = mixture.clone();
        for by_k in &self.by_k[selection as usize] {
            for (by_ratio, row) in self.by_ratio[selection as usize].iter().zip(&mut rows) {
                if !row.iter().any(counts) {
                    continue;
                }
                row_sum.fill(f32x4::ZERO);
                for (factors, weight) in
                    self.by_never_treated.iter().zip(row).filter(|(_, weight)| counts(weight))
                {
                    let weight = f32x4::from_array([(weight / largest) as f32; 4]);
                    row_sum.iter_mut().zip(factors).for_each(|(sum, &factor)| *sum += weight * factor);
                }
                for (sum, ((&row, &k), &ratio)) in
                    mixture.iter_mut().zip(row_sum.iter().zip(by_k).zip(by_ratio))
                {
                    *sum += row * k * ratio;
                }
            }
        }
        let mut mixture: Vec<f32> = mixture.iter().flat_map(|sums| sums.to_array()).collect();
        mixture[FREE_OF_INFECTION] = (scaled[scaled.len() - 1] / largest) as f32;
        mixture
    }

    fn traits_at(&self, places: [f64; 3]) -> Traits {
        let villages = &self.constants.villages;
        [0, 1, 2].map(|axis| {
            villages.median_traits()[axis] + villages.between_districts()[axis] * score(axis, places[axis])
        })
    }

    /// The median village of a district somewhere in a point's cell. Each `draw` gives another.
    pub(super) fn typical_village(&self, point: usize, draw: usize) -> TypicalVillage {
        let places =
            [(0, 2), (1, 3), (2, 5)].map(|(axis, base)| places(point)[axis] + halton(draw + 1, base) - 0.5);
        let village = if point + 1 == self.points() {
            Village::free_of_infection(&self.constants.villages).typical
        } else {
            self.constants.villages.village_with(self.traits_at(places))
        };
        TypicalVillage {
            k: round_to_figures(village.k, 2).clamp(K.min, K.max),
            vector_host_ratio: round_to_figures(village.vector_host_ratio * self.ratio_factor, 2)
                .min(VECTOR_HOST_RATIO.max),
            never_treated: round_to_figures(village.never_treated, 2).min(NEVER_TREATED.max),
        }
    }
}
