//! One strategy's replicates, summarised.

use serde::Serialize;

use super::success::{Exclusion, LIKELY, Successes};
use crate::programme::{AGE_BANDS, CostBreakdown, Measure, Moment, Outcome, Run, cost_breakdown};
use crate::scenario::{Named, Strategy, SurveysInForce};
use crate::statistics::{Chance, Spread};
use crate::{Month, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Point {
    pub month: Month,
    #[serde(flatten)]
    pub spread: Spread,
}

impl Point {
    /// At `months[index]`, where `months` are the plan's recorded months.
    pub fn of(runs: &[&Run], months: &[Month], index: usize, measure: Measure) -> Self {
        let mut values: Vec<f32> = runs.iter().map(|run| run.value(index, measure)).collect();
        Self { month: months[index], spread: Spread::of(&mut values) }
    }

    /// The same, but a district's mf prevalence is that of its worst village, on which success is judged.
    pub fn as_judged(runs: &[&Run], months: &[Month], index: usize, measure: Measure) -> Self {
        if measure != Measure::MfPrevalence {
            return Self::of(runs, months, index, measure);
        }
        let mut values: Vec<f32> = runs.iter().map(|run| run.judged_value(index)).collect();
        Self { month: months[index], spread: Spread::of(&mut values) }
    }
}

/// Every chance is a share of all replicates.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    pub name: String,
    pub replicates: usize,
    /// Of being under the threshold at the start of the goal's year, and of every later year.
    pub success: Chance,
    /// The same for each year that the goal could have, from the present.
    pub success_by_year: Vec<YearlyChance>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub excluded: Option<Exclusion>,
    /// `None` when the run ends before any replicate's first check.
    pub under_after_last_round: Option<Chance>,
    pub under_at_end: Chance,
    pub eliminated: Chance,
    pub resurgence: Chance,
    pub late_decline: Chance,
    pub not_reached: Chance,
    pub too_soon_to_tell: Chance,
    pub mf_prevalence_at_end: f64,
    pub bill: CostBreakdown,
    /// For a strategy that stops by surveys.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopping: Option<Stopping>,
    pub by_age: Vec<AgePrevalence>,
    /// For a district, at the start of each year from the present.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub passing: Vec<Passing>,
    /// At the start of each year from the present.
    pub under_by_year: Vec<YearlyChance>,
    /// Those that decide when it stops.
    #[serde(skip)]
    pub surveys: SurveysInForce,
    #[serde(skip)]
    pub(super) successes: Successes,
    /// Infection had died out by itself in most replicates before anything was done.
    #[serde(skip)]
    pub dies_out: bool,
    /// With no round at all, its outcome is judged only at the end.
    #[serde(skip)]
    pub is_judged_at_end: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct YearlyChance {
    pub month: Month,
    pub chance: Chance,
}

/// The chances of passing a survey made in one month. Each is the mean; the rest of its spread
/// shows how much it differs between the districts that fit the records.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Passing {
    pub month: Month,
    pub pre_tas: Spread,
    pub tas: Spread,
    /// The TAS is of antibodies, and is taken to pass. `tas` is then no forecast, and must not be shown as one.
    #[serde(skip_serializing_if = "core::ops::Not::not")]
    pub is_tas_assumed: bool,
}

impl Passing {
    /// That of the pre-TAS or of the TAS, or of the survey that takes its place.
    pub fn forecast(&self, is_pre_tas: bool) -> Option<Spread> {
        if is_pre_tas { Some(self.pre_tas) } else { (!self.is_tas_assumed).then_some(self.tas) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stopping {
    /// The 5th, 50th and 95th percentiles of the year of the TAS1 that ends MDA
    /// for good; `None` when that lies beyond the run.
    pub earliest_year: Option<u32>,
    pub median_year: Option<u32>,
    pub latest_year: Option<u32>,
    /// For each calendar year from the first, the chance of having stopped by its end.
    pub stopped_by_year: Vec<Chance>,
    pub stopped_then_resurged: Chance,
    pub restarted: Chance,
}

/// Prevalence in one age band, pooled over replicates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct AgePrevalence {
    pub moment: Moment,
    pub youngest: u32,
    pub oldest: u32,
    pub mf_prevalence: f64,
    pub antigen_prevalence: f64,
}

fn chance(runs: &[&Run], happened: impl Fn(&Run) -> bool) -> Chance {
    Chance::of(runs.iter().filter(|run| happened(run)).count(), runs.len())
}

impl Summary {
    pub fn of(scenario: &Scenario, strategy: &Strategy, runs: &[&Run]) -> Self {
        let chance =
            |runs: &[&Run], happened: &dyn Fn(&Run) -> bool| scenario.model.chance(chance(runs, happened));
        let outcome = |outcome: Outcome| chance(runs, &|run| run.outcome == outcome);
        let was_checked = runs.iter().any(|run| run.under_after_last_round.is_some());
        let under_in = |month: Month| {
            let years_left = (scenario.end_month() - month) as usize / 12;
            YearlyChance {
                month,
                chance: chance(runs, &|run| run.is_under_before_end(years_left) == Some(true)),
            }
        };
        let successes = Successes {
            under_from: runs.iter().map(|run| run.under_from(scenario.end_month())).collect(),
            goal: scenario.goal_month(),
        };
        let success_from =
            |month: Month| YearlyChance { month, chance: scenario.model.chance(successes.chance(month)) };
        let years = || (scenario.present_month()..=scenario.end_month()).step_by(12);
        Self {
            name: strategy.name.clone(),
            replicates: runs.len(),
            success: success_from(successes.goal).chance,
            success_by_year: years().map(success_from).collect(),
            excluded: Exclusion::of(scenario, strategy),
            dies_out: scenario.setting.keep_died_out && under_in(0).chance.estimate >= LIKELY,
            under_after_last_round: was_checked
                .then(|| chance(runs, &|run| run.under_after_last_round == Some(true))),
            under_at_end: chance(runs, &Run::is_under_at_end),
            eliminated: outcome(Outcome::Eliminated),
            resurgence: outcome(Outcome::Resurgence),
            late_decline: outcome(Outcome::LateDecline),
            not_reached: outcome(Outcome::NotReached),
            too_soon_to_tell: outcome(Outcome::TooSoonToTell),
            mf_prevalence_at_end: runs.iter().map(|run| run.mf_at_end).sum::<f64>()
                / runs.len().max(1) as f64,
            bill: cost_breakdown(scenario, strategy, runs.iter().map(|run| &run.diary)),
            stopping: (strategy.stop_by_surveys && scenario.model.has_surveys())
                .then(|| Stopping::of(scenario, runs)),
            by_age: if scenario.model.has_ages() { by_age(runs) } else { Vec::new() },
            passing: passing(scenario, strategy, runs),
            is_judged_at_end: scenario.end_of_shared_past().is_none()
                && runs.iter().all(|run| run.diary.rounds.is_empty()),
            under_by_year: years().map(under_in).collect(),
            surveys: scenario.rules_under(strategy).surveys,
            successes,
        }
    }

    /// Whether the run is long enough for most replicates to have an outcome.
    pub fn can_tell(&self) -> bool {
        self.too_soon_to_tell.estimate <= 0.5
    }
}

impl Stopping {
    fn of(scenario: &Scenario, runs: &[&Run]) -> Self {
        let stop_months: Vec<Month> = runs.iter().filter_map(|run| run.stop_month()).collect();
        let stopped_within =
            |years: u32| stop_months.iter().filter(|&&month| month < 12 * years as Month).count();
        let stopped_by_year: Vec<Chance> =
            (1..=scenario.years).map(|years| Chance::of(stopped_within(years), runs.len())).collect();
        let year = |share: f64| {
            (scenario.start_year..)
                .zip(&stopped_by_year)
                .find(|(_, chance)| chance.estimate >= share)
                .map(|(year, _)| year)
        };
        Self {
            earliest_year: year(0.05),
            median_year: year(0.5),
            latest_year: year(0.95),
            stopped_then_resurged: chance(runs, |run| run.rebounded),
            restarted: chance(runs, Run::restarted),
            stopped_by_year,
        }
    }
}

fn passing(scenario: &Scenario, strategy: &Strategy, runs: &[&Run]) -> Vec<Passing> {
    let is_tas_assumed = scenario.rules_under(strategy).surveys.needs_antibodies();
    let spread = |year: usize, survey: usize| {
        Spread::of(&mut runs.iter().map(|run| run.chances_of_passing()[year][survey]).collect::<Vec<_>>())
    };
    let (present, years) =
        (scenario.present_month(), runs.first().map_or(0, |run| run.chances_of_passing().len()));
    (0..years)
        .map(|year| Passing {
            month: present + 12 * year as Month,
            pre_tas: spread(year, 0),
            tas: spread(year, 1),
            is_tas_assumed,
        })
        .collect()
}

/// A moment that no replicate reached is left out.
fn by_age(runs: &[&Run]) -> Vec<AgePrevalence> {
    let mut bands = Vec::new();
    for &moment in Moment::ALL {
        for (band, ages) in AGE_BANDS.into_iter().enumerate() {
            let [people, mf, antigen] = [0, 1, 2]
                .map(|part| runs.iter().map(|run| f64::from(run.age_band(moment, band)[part])).sum::<f64>());
            if people > 0.0 {
                let (youngest, oldest) = (ages.youngest, ages.oldest);
                bands.push(AgePrevalence {
                    moment,
                    youngest,
                    oldest,
                    mf_prevalence: mf / people,
                    antigen_prevalence: antigen / people,
                });
            }
        }
    }
    bands
}
