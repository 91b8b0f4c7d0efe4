//! The yearly surveys of a campaign's runs, and the paper's outcomes.

use serde::{Deserialize, Serialize};

use crate::programme::THRESHOLD;
use crate::statistics::{Chance, Moments};

/// The end of the burn-in, and the first survey.
pub const BASELINE_YEAR: u32 = 2000;
pub const LAST_YEAR: u32 = 2030;
/// This many later surveys on the other side of the threshold make a resurgence, or a late decline.
const SURVEYS_TO_TURN: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Count {
    pub people: u32,
    pub mf_positive: u32,
    pub antigen_positive: u32,
}

impl Count {
    pub fn mf_prevalence(self) -> f64 {
        f64::from(self.mf_positive) / f64::from(self.people.max(1))
    }

    pub fn antigen_prevalence(self) -> f64 {
        f64::from(self.antigen_positive) / f64::from(self.people.max(1))
    }

    fn is_under_threshold(self) -> bool {
        self.mf_prevalence() < THRESHOLD
    }
}

/// Of everyone, in a January, before any round. Children are under 15.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Survey {
    pub children: Count,
    pub adults: Count,
}

impl Survey {
    pub fn everyone(self) -> Count {
        Count {
            people: self.children.people + self.adults.people,
            mf_positive: self.children.mf_positive + self.adults.mf_positive,
            antigen_positive: self.children.antigen_positive + self.adults.antigen_positive,
        }
    }

    /// Antigen prevalence in adults, less that in children.
    pub fn antigen_gap(self) -> f64 {
        self.adults.antigen_prevalence() - self.children.antigen_prevalence()
    }
}

/// One run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub(super) surveys: Vec<Survey>,
    pub(super) judged_in: u32,
}

impl History {
    /// `year` is from [`BASELINE_YEAR`] to [`LAST_YEAR`].
    pub fn survey(&self, year: u32) -> Survey {
        self.surveys[(year - BASELINE_YEAR) as usize]
    }

    fn got_under(&self) -> bool {
        self.survey(self.judged_in).everyone().is_under_threshold()
    }

    fn turned(&self) -> bool {
        let later = (self.judged_in + 1..=LAST_YEAR).map(|year| self.survey(year).everyone());
        later.filter(|count| count.is_under_threshold() != self.got_under()).count() >= SURVEYS_TO_TURN
    }

    fn stopped(&self) -> bool {
        self.got_under() && self.survey(self.judged_in).children.is_under_threshold()
    }

    fn left_a_reservoir(&self) -> bool {
        self.stopped() && !self.survey(self.judged_in).adults.is_under_threshold()
    }
}

/// Shares of all runs. The first three add up to 1, and depend on the size of the population.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcomes {
    /// Under 1% mf a year after the last round, and at 1% or more in at most two later surveys.
    pub elimination: Chance,
    /// At 1% or more a year after the last round.
    pub non_elimination: Chance,
    /// Under 1% then, but at 1% or more in three or more later surveys.
    pub resurgence: Chance,
    /// The part of non-elimination that is under 1% in three or more later surveys.
    pub late_decline: Chance,
    /// No mf were found at the baseline. These runs count among the others too.
    pub never_endemic: Chance,
    /// Under 1% a year after the last round, both overall and in children.
    pub stop: Chance,
    /// A stop with adults still at 1% or more.
    pub reservoir: Chance,
    pub resurgence_from_reservoir: Chance,
}

/// All the runs of one campaign.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Runs {
    pub histories: Vec<History>,
}

impl Runs {
    pub fn outcomes(&self) -> Outcomes {
        let share = |holds: fn(&History) -> bool| {
            Chance::of(self.histories.iter().filter(|run| holds(run)).count(), self.histories.len())
        };
        Outcomes {
            elimination: share(|run| run.got_under() && !run.turned()),
            non_elimination: share(|run| !run.got_under()),
            resurgence: share(|run| run.got_under() && run.turned()),
            late_decline: share(|run| !run.got_under() && run.turned()),
            never_endemic: share(|run| run.survey(BASELINE_YEAR).everyone().mf_positive == 0),
            stop: share(History::stopped),
            reservoir: share(History::left_a_reservoir),
            resurgence_from_reservoir: share(|run| run.left_a_reservoir() && run.turned()),
        }
    }

    /// Of any measure of one year's survey.
    pub fn moments(&self, year: u32, measure: impl Fn(Survey) -> f64) -> Moments {
        Moments::of(self.histories.iter().map(|run| measure(run.survey(year))))
    }

    pub fn mf_prevalence(&self, year: u32) -> Moments {
        self.moments(year, |survey| survey.everyone().mf_prevalence())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of 500 children and 500 adults. `later` are the positive adults from 2018, and then none.
    fn outcomes(children: u32, adults: u32, later: &[u32]) -> [bool; 7] {
        let count = |mf_positive| Count { people: 500, mf_positive, antigen_positive: 0 };
        let mut surveys = vec![Survey { children: count(children), adults: count(adults) }; 18];
        let later = later.iter().copied().chain(core::iter::repeat(0)).take(13);
        surveys.extend(later.map(|adults| Survey { children: count(0), adults: count(adults) }));
        let found = Runs { histories: vec![History { surveys, judged_in: 2017 }] }.outcomes();
        [
            found.elimination,
            found.non_elimination,
            found.resurgence,
            found.late_decline,
            found.stop,
            found.reservoir,
            found.resurgence_from_reservoir,
        ]
        .map(|share| share.estimate == 1.0)
    }

    #[test]
    fn outcomes_follow_the_surveys() {
        let (yes, no) = (true, false);
        assert_eq!(outcomes(0, 4, &[10, 9, 10]), [yes, no, no, no, yes, no, no]);
        assert_eq!(outcomes(0, 9, &[10, 9, 10, 0, 10]), [no, no, yes, no, yes, yes, yes]);
        assert_eq!(outcomes(5, 4, &[]), [yes, no, no, no, no, no, no]);
        assert_eq!(outcomes(0, 10, &[10; 11]), [no, yes, no, no, no, no, no]);
        assert_eq!(outcomes(0, 10, &[10; 10]), [no, yes, no, yes, no, no, no]);
    }
}
