//! Stopping by surveys: pre-TAS, then three transmission assessment surveys (TAS).

use std::sync::Arc;

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::plan::{OpenEnd, in_month};
use super::{Course, QualifyingRounds, Treatment};
use crate::random::{Stream, binomial};
use crate::scenario::StoppingRules;
use crate::{Ages, Community, Month};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    PreTas,
    Tas1,
    Tas2,
    Tas3,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Survey {
    pub month: Month,
    pub stage: Stage,
    pub passed: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// At least `rounds_owed` more rounds must come before the survey `next`.
    Treating {
        rounds_owed: u32,
        next: Stage,
    },
    Awaiting(Stage, Month),
    Finished,
}

pub(super) struct Stopping<'a> {
    open: &'a OpenEnd,
    phase: Phase,
    effective_rounds: Course,
    /// Since the latest survey or, before any, since the strategy began.
    recent_rounds: QualifyingRounds,
    stream: Stream,
}

impl<'a> Stopping<'a> {
    pub fn new(open: &'a OpenEnd, stream: Stream) -> Self {
        Self {
            open,
            phase: match open.survey_due {
                Some((stage, month)) => Phase::Awaiting(stage, month),
                None => Phase::Treating { rounds_owed: open.rounds_owed, next: Stage::PreTas },
            },
            effective_rounds: Course::default(),
            recent_rounds: QualifyingRounds::default(),
            stream,
        }
    }

    pub fn has_rounds_due(&self) -> bool {
        matches!(self.phase, Phase::Treating { .. })
    }

    /// Whether a survey is awaited that decides if MDA stops.
    pub fn awaits_decision(&self) -> bool {
        matches!(self.phase, Phase::Awaiting(Stage::PreTas | Stage::Tas1, _))
    }

    pub fn is_finished(&self) -> bool {
        self.phase == Phase::Finished
    }

    /// Rounds keep to the entry's own calendar, and pause while a survey is awaited.
    pub fn round_due(&self, month: Month) -> Option<&'a Arc<Treatment>> {
        let since_start = month - self.open.mda.start_month;
        let on_calendar = since_start >= 0 && since_start % self.open.mda.every_months == 0;
        (on_calendar && self.has_rounds_due())
            .then(|| in_month(month, &self.open.treatment, &self.open.with_outreach))
    }

    pub fn count_round(&mut self, month: Month, treatment: &Treatment, fixed_rounds_remain: bool) {
        let rules = &self.open.rules;
        if rules.counts(treatment.expected_share) {
            self.effective_rounds.add(month, treatment.drug, rules);
        }
        // What is owed at the plan's start already allows for the history's rounds.
        if month >= self.open.plan_start {
            self.recent_rounds.add(month, treatment.drug, rules);
        }
        if let Phase::Treating { rounds_owed, next } = self.phase
            && self.effective_rounds.is_complete(rules)
            && self.recent_rounds.count >= rounds_owed
            && !fixed_rounds_remain
        {
            self.phase = Phase::Awaiting(next, (month + rules.months_to_survey).max(self.open.plan_start));
        }
    }

    /// Unless the rules put rounds between them, TAS1 follows a passed pre-TAS in the same month.
    pub fn survey_if_due(&mut self, month: Month, community: &impl Community, surveys: &mut Vec<Survey>) {
        let rules = &self.open.rules;
        while let Phase::Awaiting(stage, due) = self.phase
            && due == month
        {
            let passed = if let Some(chance) = community.chance_of_passing(stage, rules) {
                self.stream.random::<f64>() < chance
            } else {
                simulated_survey_passes(stage, rules, community, &mut self.stream)
            };
            // A district that was already waiting for this survey has ordered no drugs ahead.
            let has_drugs_left = self.open.survey_due != Some((stage, month));
            surveys.push(Survey { month, stage, passed });
            self.recent_rounds = QualifyingRounds::default();
            self.phase = match stage {
                _ if !passed => {
                    Phase::Treating { rounds_owed: rules.rounds_after_failure, next: Stage::PreTas }
                }
                Stage::PreTas if rules.rounds_before_tas > 0 && has_drugs_left => {
                    Phase::Treating { rounds_owed: rules.rounds_before_tas, next: Stage::Tas1 }
                }
                Stage::PreTas => Phase::Awaiting(Stage::Tas1, month),
                Stage::Tas1 => Phase::Awaiting(Stage::Tas2, month + rules.months_between_tas),
                Stage::Tas2 => Phase::Awaiting(Stage::Tas3, month + rules.months_between_tas),
                Stage::Tas3 => Phase::Finished,
            };
        }
    }
}

/// In one community, which stands for every site and every cluster.
fn simulated_survey_passes(
    stage: Stage,
    rules: &StoppingRules,
    community: &impl Community,
    stream: &mut Stream,
) -> bool {
    // A carrier whose antigen test is negative is never bled.
    let bled = if rules.surveys.is_screened { rules.test_sensitivity } else { 1.0 };
    let ages = Ages::between(rules.tas_min_age, rules.tas_max_age);
    if stage == Stage::PreTas {
        let tally = community.tally(Ages::at_least(rules.pre_tas_min_age));
        let antigen = tally.per_person(tally.antigen_positive);
        let positive = if rules.pre_tas_test.finds_mf() {
            tally.mf_prevalence() * bled
        } else {
            antigen * rules.test_sensitivity + (1.0 - antigen) * (1.0 - rules.test_specificity)
        };
        pre_tas_passes(rules, positive, stream)
    } else if rules.surveys.is_impact_survey {
        let prevalence = community.tally(ages).mf_prevalence() * bled;
        clusters_pass(rules, |sample| binomial(sample, prevalence, stream))
    } else {
        !rules.surveys.parasite.has_bancrofti()
            || tas_passes(rules, stream, |sample, stream| {
                community.children_with_antigen(ages, sample, stream)
            })
    }
}

fn pre_tas_passes(rules: &StoppingRules, prevalence: f64, stream: &mut Stream) -> bool {
    (0..rules.pre_tas_sites).all(|_| {
        let positive = binomial(rules.pre_tas_people, prevalence, stream);
        positive <= rules.site_cut_off(rules.pre_tas_test, rules.pre_tas_people)
    })
}

/// A clustered sample tells as much as an unclustered one that is smaller by the
/// design effect. That smaller sample is tested, and its count scaled back up.
fn clusters_pass(rules: &StoppingRules, positive_among: impl FnOnce(u32) -> u32) -> bool {
    let sample = (f64::from(rules.tas_children) / rules.tas_design_effect).round() as u32;
    positive_among(sample) * rules.tas_children <= rules.tas_cut_off * sample
}

fn tas_passes(
    rules: &StoppingRules,
    stream: &mut Stream,
    infected_among: impl FnOnce(u32, &mut Stream) -> u32,
) -> bool {
    clusters_pass(rules, |sample| {
        let infected = infected_among(sample, stream);
        binomial(infected, rules.test_sensitivity, stream)
            + binomial(sample - infected, 1.0 - rules.test_specificity, stream)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    const SURVEYS: u32 = 40_000;

    /// `expected` is a rounded figure, right to within `rounding`.
    fn assert_pass_rate(expected: f64, rounding: f64, mut passes: impl FnMut(&mut Stream) -> bool) {
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Surveys);
        let rate = (0..SURVEYS).filter(|_| passes(&mut stream)).count() as f64 / f64::from(SURVEYS);
        let allowed = rounding + 4.0 * (expected * (1.0 - expected) / f64::from(SURVEYS)).sqrt();
        assert!((rate - expected).abs() <= allowed, "passed {rate}, expected {expected}");
    }

    #[test]
    fn tas_pass_rates_are_those_of_the_who_design() {
        let cases = [
            (2.0, 0.010, 0.77, 0.005),
            (2.0, 0.015, 0.28, 0.005),
            (2.0, 0.020, 0.05, 0.005),
            (1.0, 0.010, 0.81, 0.005),
            (1.0, 0.015, 0.17, 0.005),
            (1.0, 0.020, 0.007, 0.0005),
        ];
        for (tas_design_effect, prevalence, expected, rounding) in cases {
            let rules = StoppingRules {
                tas_design_effect,
                test_sensitivity: 1.0,
                test_specificity: 1.0,
                ..Default::default()
            };
            assert_pass_rate(expected, rounding, |stream| {
                tas_passes(&rules, stream, |sample, stream| binomial(sample, prevalence, stream))
            });
        }
    }

    #[test]
    fn test_errors_act_through_apparent_prevalence() {
        // Both make 1.5% of children test positive.
        for (prevalence, test_sensitivity, test_specificity) in [(0.03, 0.5, 1.0), (0.0, 1.0, 0.985)] {
            let rules = StoppingRules { test_sensitivity, test_specificity, ..Default::default() };
            assert_pass_rate(0.28, 0.005, |stream| {
                tas_passes(&rules, stream, |sample, stream| binomial(sample, prevalence, stream))
            });
        }
    }

    #[test]
    fn a_tas_passes_at_its_cut_off_and_fails_above_it() {
        let rules = StoppingRules {
            tas_design_effect: 1.0,
            test_sensitivity: 1.0,
            test_specificity: 1.0,
            ..Default::default()
        };
        assert_pass_rate(1.0, 0.0, |stream| tas_passes(&rules, stream, |_, _| 20));
        assert_pass_rate(0.0, 0.0, |stream| tas_passes(&rules, stream, |_, _| 21));
    }

    #[test]
    fn each_pre_tas_site_allows_two_positives_of_300() {
        let none = 0.99_f64.powi(300);
        let odds = 0.01 / 0.99;
        let one_site = none * (1.0 + 300.0 * odds + 300.0 * 299.0 / 2.0 * odds * odds);
        assert_pass_rate(one_site * one_site, 0.0, |stream| {
            pre_tas_passes(&StoppingRules::default(), 0.01, stream)
        });
    }
}
