//! When every endemic district will have passed TAS3, which a country needs before it can be validated.
//!
//! Districts are not independent. Each one's year follows from a normal score, of which a part is common to the whole
//! country, and the chances are averaged over that common part (a Gaussian copula with one factor).

use super::{PlannedDistrict, REPLICATES, YEARS_FOLLOWED};
use crate::district::SurveyGaps;
use crate::statistics::{normal_cdf, normal_quantile};

/// The correlation between the scores of any two districts. `docs/validation.md` says how it was estimated.
pub const SHARED_ERROR: f64 = 0.15;
/// The common part takes this many equally likely values.
const POINTS: usize = 48;
/// Standard errors by which one plan must beat another, before that is put down to more than chance.
const CLEAR_GAIN: f64 = 2.0;

/// When one district, or a whole country, will have passed TAS3.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finish {
    pub first_year: i32,
    /// If every survey passes. `None` if a district that needs treatment is given none.
    pub earliest: Option<i32>,
    /// The chance by the end of each year from `first_year`. `None` where the model has given none.
    pub by_year: Option<Vec<f64>>,
}

impl Finish {
    pub fn of(planned: PlannedDistrict, first_year: i32, gaps: SurveyGaps) -> Self {
        let PlannedDistrict { district, strategy, .. } = planned;
        let earliest = district.earliest_finish(strategy, first_year, gaps);
        let has_surveys_to_come = !district.surveys_to_come(strategy, first_year, gaps).is_empty();
        let by_year = planned.survey_chances().filter(|_| has_surveys_to_come).zip(earliest).map(
            |(chances, earliest)| {
                // The replicates keep the usual gaps, so longer ones put every year back alike.
                let usual =
                    district.earliest_finish(strategy, first_year, SurveyGaps::default()).unwrap_or(earliest);
                let chance = |year: i32| match usize::try_from(year - (earliest - usual) - first_year) {
                    Ok(place) if year >= earliest => chances.finished_by[place.min(YEARS_FOLLOWED - 1)],
                    _ => 0.0,
                };
                (first_year..).take(YEARS_FOLLOWED).map(chance).collect()
            },
        );
        Self { first_year, earliest, by_year }
    }

    pub fn last_year(&self) -> i32 {
        self.first_year + YEARS_FOLLOWED as i32 - 1
    }

    /// Without the model's chances, every survey is taken to pass.
    pub fn chance_by(&self, year: i32) -> f64 {
        match &self.by_year {
            _ if self.earliest.is_none_or(|earliest| year < earliest) => 0.0,
            Some(chances) => chances[((year - self.first_year) as usize).min(YEARS_FOLLOWED - 1)],
            None => 1.0,
        }
    }

    fn years(&self) -> impl Iterator<Item = i32> + use<> {
        self.first_year..=self.last_year()
    }

    /// The 5th, 50th and 95th percentiles. `None` lies beyond the last year.
    pub fn percentiles(&self) -> [Option<i32>; 3] {
        [0.05, 0.5, 0.95].map(|share| self.years().find(|&year| self.chance_by(year) >= share))
    }

    /// The mean wait, and the variance of that mean over the replicates. A wait beyond the last year ends there.
    fn wait(&self) -> (f64, f64) {
        let waiting = || self.years().map(|year| 1.0 - self.chance_by(year));
        let mean: f64 = waiting().sum();
        let square: f64 = waiting().zip(0..).map(|(chance, years)| chance * f64::from(2 * years + 1)).sum();
        (mean, (square - mean * mean).max(0.0) / REPLICATES as f64)
    }

    /// How many years sooner it comes than `other`, on average.
    pub fn years_gained_on(&self, other: &Self) -> f64 {
        other.wait().0 - self.wait().0
    }

    pub fn is_clearly_sooner_than(&self, other: &Self) -> bool {
        self.years_gained_on(other) > CLEAR_GAIN * (self.wait().1 + other.wait().1).sqrt()
    }
}

/// For each year and each value of the common part, the logarithm of a chance.
#[derive(Clone, Debug, PartialEq)]
struct Conditional(Vec<[f64; POINTS]>);

impl Conditional {
    /// It is far below any chance that matters, and lets a district's term be taken out of a sum again.
    const LEAST: f64 = 1e-15;

    fn of(finish: &Finish, common: &[f64; POINTS]) -> Self {
        let in_year = |year: i32| match finish.chance_by(year) {
            1.0.. => [0.0; POINTS],
            chance => {
                let score = normal_quantile(chance);
                common.map(|common| {
                    let own = (score - SHARED_ERROR.sqrt() * common) / (1.0 - SHARED_ERROR).sqrt();
                    libm::log(normal_cdf(own).max(Self::LEAST))
                })
            }
        };
        Self(finish.years().map(in_year).collect())
    }

    fn add(&mut self, other: &Self, times: f64) {
        for (sums, terms) in self.0.iter_mut().zip(&other.0) {
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += times * term);
        }
    }

    fn chances(&self) -> Vec<f64> {
        let mean = |logarithms: &[f64; POINTS]| {
            logarithms.iter().map(|&sum| libm::exp(sum)).sum::<f64>() / POINTS as f64
        };
        self.0.iter().map(|logarithms| mean(logarithms).min(1.0)).collect()
    }
}

fn common_scores() -> [f64; POINTS] {
    core::array::from_fn(|point| normal_quantile((point as f64 + 0.5) / POINTS as f64))
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Validation {
    pub country: Finish,
    /// In the country's own order.
    pub districts: Vec<Finish>,
    /// The sum over the districts that have the model's chances.
    joint: Conditional,
}

impl Validation {
    /// The country has chances only if some district has.
    pub fn of(districts: Vec<Finish>, first_year: i32) -> Self {
        let (mut joint, common) = (Conditional(vec![[0.0; POINTS]; YEARS_FOLLOWED]), common_scores());
        let modelled = || districts.iter().filter(|finish| finish.by_year.is_some());
        modelled().for_each(|finish| joint.add(&Conditional::of(finish, &common), 1.0));
        let by_year = modelled().next().map(|_| joint.chances());
        Self {
            country: Finish { first_year, earliest: earliest(districts.iter(), first_year), by_year },
            districts,
            joint,
        }
    }

    fn joint_with(&self, index: usize, finish: &Finish) -> (Conditional, Finish) {
        let (mut joint, common, first_year) = (self.joint.clone(), common_scores(), self.country.first_year);
        for (own, times) in [(&self.districts[index], -1.0), (finish, 1.0)] {
            own.by_year.iter().for_each(|_| joint.add(&Conditional::of(own, &common), times));
        }
        let all =
            self.districts.iter().enumerate().map(|(place, own)| if place == index { finish } else { own });
        let country =
            Finish { first_year, earliest: earliest(all, first_year), by_year: Some(joint.chances()) };
        (joint, country)
    }

    /// The country's, if one district's were changed.
    pub(super) fn country_with(&self, index: usize, finish: &Finish) -> Finish {
        self.joint_with(index, finish).1
    }

    pub(super) fn replace(&mut self, index: usize, finish: Finish) {
        (self.joint, self.country) = self.joint_with(index, &finish);
        self.districts[index] = finish;
    }

    /// The districts that may finish after all the others could have, from the one with the longest wait.
    pub fn deciding(&self) -> Vec<usize> {
        const WORTH_NAMING: f64 = 0.1;
        let is_deciding = |finish: &Finish| match self.country.earliest {
            Some(year) if self.country.by_year.is_some() && finish.chance_by(year) < 1.0 - WORTH_NAMING => {
                true
            }
            earliest => finish.earliest == earliest && earliest != Some(finish.first_year),
        };
        let mut found: Vec<(usize, f64)> = (self.districts.iter().enumerate())
            .filter(|(_, finish)| is_deciding(finish))
            .map(|(index, finish)| (index, finish.wait().0))
            .collect();
        found.sort_by(|first, second| second.1.total_cmp(&first.1));
        found.into_iter().map(|(index, _)| index).collect()
    }
}

fn earliest<'a>(mut districts: impl Iterator<Item = &'a Finish>, first_year: i32) -> Option<i32> {
    districts.try_fold(first_year, |latest, finish| Some(latest.max(finish.earliest?)))
}
