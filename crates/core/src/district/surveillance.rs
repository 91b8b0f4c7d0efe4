//! What testing adults in some villages would find in a district that has stopped, and what a result would mean.

use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use super::draws::NEW_VILLAGE;
use super::observations::Observation;
use super::posterior::Posterior;
use crate::programme::THRESHOLD;
use crate::scenario::{StoppingRules, Test};

/// The kinds of district are gathered into this many groups, by how many of their villages are over the threshold.
const GROUPS: usize = 24;
const SIZES: usize = SurveillanceDesign::ADULTS.len();
/// Our assumption: this share of a pre-TAS's price is for reaching its sites, and the rest for testing people.
const SHARE_FOR_TRAVEL: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct SurveillanceDesign {
    pub villages: u32,
    /// In each village. It is one of [`Self::ADULTS`].
    pub adults: u32,
    pub test: Test,
}

impl Default for SurveillanceDesign {
    fn default() -> Self {
        Self { villages: 5, adults: 200, test: Test::Mf }
    }
}

impl SurveillanceDesign {
    pub const ADULTS: [u32; 5] = [50, 100, 200, 300, 500];
    pub const MOST_VILLAGES: u32 = 30;
    pub const YOUNGEST_AGE: u32 = 20;

    pub fn in_villages(self, villages: u32) -> Self {
        Self { villages, ..self }
    }

    /// With the only test that there is, where the parasite has no antigen.
    pub fn with_antigen_if(self, has_antigen: bool) -> Self {
        Self { test: if has_antigen { self.test } else { Test::Mf }, ..self }
    }

    pub fn people(self) -> u32 {
        self.villages * self.adults
    }

    /// The most positives in a village that raise no alarm. It is that of a pre-TAS.
    pub fn cut_off(self) -> u32 {
        StoppingRules::default().site_cut_off(self.test, self.adults)
    }

    pub fn cost(self, per_pre_tas: f64) -> f64 {
        let StoppingRules { pre_tas_sites, pre_tas_people, .. } = StoppingRules::default();
        let size = f64::from(self.adults) / f64::from(pre_tas_people);
        let per_village =
            per_pre_tas / f64::from(pre_tas_sites) * (SHARE_FOR_TRAVEL + (1.0 - SHARE_FOR_TRAVEL) * size);
        f64::from(self.villages) * per_village
    }
}

/// The chances that a village's result is over the cut-off, and that the village is over or under the threshold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Alarms {
    right: f64,
    wrong: f64,
}

/// Kinds of district that are alike. Within one kind, villages are independent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Group {
    weight: f64,
    share_over: f64,
    /// By test, and then by the number of adults.
    alarms: [[Alarms; SIZES]; 2],
}

impl Group {
    fn alarms(&self, design: SurveillanceDesign) -> Alarms {
        let size = SurveillanceDesign::ADULTS.partition_point(|&adults| adults < design.adults);
        self.alarms[design.test as usize][size.min(SIZES - 1)]
    }
}

/// What is believed of a district's villages, in a form from which any design can be judged at once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Surveillance {
    groups: Vec<Group>,
    /// No antigen test finds Brugia, so there every design is one of night blood.
    pub has_antigen: bool,
}

/// What is believed once a survey's result is known.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurveillanceResult {
    /// Of the villages that were not tested.
    pub share_over: f64,
    /// That a village which raised the alarm is really over the threshold.
    pub chance_alarm_is_right: f64,
}

fn power(base: f64, times: u32) -> f64 {
    libm::pow(base.clamp(0.0, 1.0), times.into())
}

impl Surveillance {
    /// `surveys` are of adults in a new village, by each test. `mf` is the statistic that the threshold is for.
    pub(super) fn of(posterior: &Posterior, surveys: &[Observation], mf: usize) -> Self {
        let village = posterior.place(NEW_VILLAGE, 0);
        let is_over: Vec<f32> = posterior.prevalences.0[mf]
            .iter()
            .map(|&share| f32::from(f64::from(share) >= THRESHOLD))
            .collect();
        let over = village.means(&is_over);
        let group_of = |point: usize| ((over[point].sqrt() * GROUPS as f64) as usize).min(GROUPS - 1);
        let mut groups = vec![Group::default(); GROUPS];
        posterior
            .weights
            .iter()
            .enumerate()
            .for_each(|(point, weight)| groups[group_of(point)].weight += weight);
        let shares: Vec<f64> = (posterior.weights.iter().enumerate())
            .map(|(point, weight)| weight / groups[group_of(point)].weight.max(f64::MIN_POSITIVE))
            .collect();
        let mut add = |by_point: &[f64], field: &dyn Fn(&mut Group) -> &mut f64| {
            for (point, (value, share)) in by_point.iter().zip(&shares).enumerate() {
                *field(&mut groups[group_of(point)]) += share * value;
            }
        };
        add(&over, &|group| &mut group.share_over);
        for (test, survey) in surveys.iter().enumerate() {
            for (size, adults) in SurveillanceDesign::ADULTS.into_iter().enumerate() {
                let mut planned = survey.clone();
                planned.survey.result.examined = adults;
                let passing = posterior.passing_by_village(&planned);
                let alarms = |wanted: f32| {
                    let own =
                        |(passes, &is_over): (&f32, &f32)| (1.0 - passes) * f32::from(is_over == wanted);
                    village.means(&passing.iter().zip(&is_over).map(own).collect::<Vec<_>>())
                };
                add(&alarms(1.0), &|group| &mut group.alarms[test][size].right);
                add(&alarms(0.0), &|group| &mut group.alarms[test][size].wrong);
            }
        }
        groups.retain(|group| group.weight > 0.0);
        Self { groups, has_antigen: surveys.len() > 1 }
    }

    fn mean(&self, of: impl Fn(&Group) -> f64) -> f64 {
        self.groups.iter().map(|group| group.weight * of(group)).sum()
    }

    /// The expected share of villages that are at or over the threshold.
    pub fn share_over(&self) -> f64 {
        self.mean(|group| group.share_over)
    }

    /// That a village which is over the threshold raises the alarm, if it is tested.
    pub fn sensitivity(&self, design: SurveillanceDesign) -> f64 {
        self.mean(|group| group.alarms(design).right) / self.share_over().max(f64::MIN_POSITIVE)
    }

    /// That at least one village is over the threshold and raises the alarm.
    pub fn chance_of_finding(&self, design: SurveillanceDesign) -> f64 {
        self.mean(|group| 1.0 - power(1.0 - group.alarms(design).right, design.villages))
    }

    /// That at least one village is under the threshold and raises the alarm all the same.
    pub fn chance_of_false_alarm(&self, design: SurveillanceDesign) -> f64 {
        self.mean(|group| 1.0 - power(1.0 - group.alarms(design).wrong, design.villages))
    }

    /// When so many of the villages were over the cut-off.
    pub fn after(&self, design: SurveillanceDesign, villages_over: u32) -> SurveillanceResult {
        let villages_over = villages_over.min(design.villages);
        let alarm = |group: &Group| (group.alarms(design).right + group.alarms(design).wrong).max(1e-9);
        let likelihood = |group: &Group| {
            power(alarm(group), villages_over) * power(1.0 - alarm(group), design.villages - villages_over)
        };
        let mean = |of: &dyn Fn(&Group) -> f64| {
            self.mean(|group| likelihood(group) * of(group)) / self.mean(likelihood).max(f64::MIN_POSITIVE)
        };
        SurveillanceResult {
            share_over: mean(&|group| group.share_over),
            chance_alarm_is_right: mean(&|group| group.alarms(design).right / alarm(group)),
        }
    }
}

/// Shares the design's villages among districts, so as to find infection in as many of them as can be expected.
/// Each further village in a district adds less than the one before, so the best next village is always the right choice.
pub fn spread_villages(districts: &[&Surveillance], design: SurveillanceDesign) -> Vec<u32> {
    let mut villages = vec![0; districts.len()];
    let offer = |index: usize, so_far: u32| {
        let [before, after] = [so_far, so_far + 1].map(|count| {
            districts[index]
                .chance_of_finding(design.with_antigen_if(districts[index].has_antigen).in_villages(count))
        });
        // Numbers that are not negative sort as their bits do.
        ((after - before).max(0.0).to_bits(), index)
    };
    let mut offers: BinaryHeap<_> = (0..districts.len()).map(|index| offer(index, 0)).collect();
    for _ in 0..design.villages {
        let Some((_, index)) = offers.pop() else { break };
        villages[index] += 1;
        offers.extend(
            (villages[index] < SurveillanceDesign::MOST_VILLAGES).then(|| offer(index, villages[index])),
        );
    }
    villages
}
