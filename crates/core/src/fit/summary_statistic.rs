//! Shares that a survey observes, asked of simulated communities.

use super::District;
use crate::programme::Plan;
use crate::random::{Origin, Process, Stream, poisson};
use crate::scenario::{FittedPair, Setting};
use crate::transfil::{Resident, STANDARD_BLOOD_VOLUME, Transmission, censuses};
use crate::{Ages, Month};

/// Communities that are not endemic are replaced this many times at most.
const ATTEMPTS: u32 = 6;

/// Who is examined, when and how.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub month: Month,
    pub ages: Ages,
    /// Microlitres, for mf; `None` for antigen.
    pub blood_volume: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SummaryStatistic {
    Positive(Sample),
    /// Of the people with at least the first count of mf, the share with at least the second.
    CountReaches(Sample, u32, u32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Share {
    pub successes: f64,
    pub trials: f64,
}

impl Share {
    pub fn value(self) -> f64 {
        if self.trials == 0.0 { 0.0 } else { self.successes / self.trials }
    }
}

impl core::iter::Sum for Share {
    fn sum<I: Iterator<Item = Self>>(shares: I) -> Self {
        shares.fold(Self::default(), |sum, share| Self {
            successes: sum.successes + share.successes,
            trials: sum.trials + share.trials,
        })
    }
}

impl SummaryStatistic {
    fn sample(self) -> Sample {
        match self {
            Self::Positive(sample) | Self::CountReaches(sample, ..) => sample,
        }
    }
}

/// Takes communities through a district's history.
pub struct SurveySimulator<'a> {
    district: &'a District,
    plan: Plan,
    months: Vec<Month>,
}

/// An endemic community, in each month that was asked about.
pub struct SimulatedSurveys<'a> {
    months: &'a [Month],
    censuses: Vec<Vec<Resident>>,
    stream: Stream,
}

impl<'a> SurveySimulator<'a> {
    pub fn new(district: &'a District, statistics: &[SummaryStatistic]) -> Self {
        let mut months: Vec<Month> = statistics.iter().map(|statistic| statistic.sample().month).collect();
        months.sort_unstable();
        months.dedup();
        Self { district, plan: district.plan(), months }
    }

    pub fn last_month(&self) -> Month {
        self.months.last().copied().unwrap_or(0)
    }

    /// The replicate's first endemic community, if it has one, and how many were tried.
    pub fn examine(
        &self,
        pair: FittedPair,
        settles_quickly: bool,
        replicate: u32,
    ) -> (Option<SimulatedSurveys<'_>>, u32) {
        let setting = Setting { k: pair.k, ..self.district.setting().clone() };
        let transmission = Transmission { vector_host_ratio: pair.vector_host_ratio, importation_rate: 0.0 };
        for attempt in 0..ATTEMPTS {
            let origin = Origin { seed: self.district.seed(), replicate, attempt };
            if let Some(censuses) =
                censuses(&setting, transmission, settles_quickly, origin, &self.plan, &self.months)
            {
                let stream = origin.stream(Process::Surveys);
                return (Some(SimulatedSurveys { months: &self.months, censuses, stream }), attempt + 1);
            }
        }
        (None, ATTEMPTS)
    }
}

impl SimulatedSurveys<'_> {
    pub fn answer(&mut self, statistic: SummaryStatistic) -> Share {
        match statistic {
            SummaryStatistic::Positive(sample) => {
                let positive = |resident: &Resident| match sample.blood_volume {
                    None => f64::from(resident.worms > 0),
                    Some(_) if resident.mf_density == 0.0 => 0.0,
                    Some(volume) => -libm::expm1(-resident.expected_count(volume)),
                };
                let sampled = sampled(self.months, &self.censuses, sample);
                sampled.map(|resident| Share { successes: positive(resident), trials: 1.0 }).sum()
            }
            SummaryStatistic::CountReaches(sample, from, to) => {
                share_reaching(&self.positive_counts(sample), from, to)
            }
        }
    }

    /// The mf counted in each person who shows any.
    pub fn positive_counts(&mut self, sample: Sample) -> Vec<u32> {
        let volume = sample.blood_volume.unwrap_or(STANDARD_BLOOD_VOLUME);
        let carriers =
            sampled(self.months, &self.censuses, sample).filter(|resident| resident.mf_density > 0.0);
        let counts = carriers.map(|resident| poisson(resident.expected_count(volume), &mut self.stream));
        counts.filter(|&count| count > 0).collect()
    }
}

pub fn share_reaching(counts: &[u32], from: u32, to: u32) -> Share {
    let reaching = |least: u32| counts.iter().filter(|&&count| count >= least).count() as f64;
    Share { successes: reaching(to), trials: reaching(from) }
}

fn sampled<'a>(
    months: &[Month],
    censuses: &'a [Vec<Resident>],
    sample: Sample,
) -> impl Iterator<Item = &'a Resident> + use<'a> {
    let census = &censuses[months.partition_point(|&month| month < sample.month)];
    census.iter().filter(move |resident| sample.ages.months().contains(&resident.age))
}
