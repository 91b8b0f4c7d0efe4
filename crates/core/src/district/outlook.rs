//! A district as one row of a country needs it: its risk, what a survey would add, and villages from which to project.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::model::Purpose;
use super::observations::SurveyLocation;
use super::posterior::Posterior;
use super::summary::{NEW_VILLAGE, likely_points, place_of_share, running_sums};
use super::{DistrictFit, DistrictModel, Grid, Prevalences, VILLAGES_PER_DISTRICT};
use crate::Problem;
use crate::programme::{ProgrammeRun, THRESHOLD};
use crate::random::{Origin, Process};
use crate::records::Options;
use crate::records::{DistrictRecords, Test};
use crate::transfil::{FastKernel, Transfil};

const VILLAGES: usize = VILLAGES_PER_DISTRICT as usize;

/// What a district with no survey is taken to be like.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Borrowed {
    /// The chance of each kind of district.
    pub(super) weights: Vec<f64>,
    pub(super) districts: usize,
}

impl Borrowed {
    /// The mean of other districts' fits. What is expected of any district counts as one more, so that a few cannot decide alone.
    pub(crate) fn from_fits(fits: &[&[f64]]) -> Self {
        let prior: Vec<f64> = Grid::prior().collect();
        let total: f64 = prior.iter().sum();
        let mean = |(point, prior): (usize, &f64)| {
            (prior / total + fits.iter().map(|fit| fit[point]).sum::<f64>()) / (fits.len() + 1) as f64
        };
        Self { weights: prior.iter().enumerate().map(mean).collect(), districts: fits.len() }
    }
}

/// What a pre-TAS now would do to a district's risk.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SurveyEffect {
    pub chance_of_passing: f64,
    pub risk_if_passed: f64,
    pub risk_if_failed: f64,
}

impl SurveyEffect {
    /// How far the risk would move, up or down, on average.
    pub fn expected_change(self) -> f64 {
        2.0 * self.chance_of_passing
            * (1.0 - self.chance_of_passing)
            * (self.risk_if_failed - self.risk_if_passed)
    }
}

pub(crate) struct Outlook {
    pub fit: DistrictFit,
    /// The chance of each kind of district.
    pub weights: Vec<f64>,
    /// That mf prevalence is now at or over the threshold in any of the district's villages.
    pub risk: f64,
    pub survey: SurveyEffect,
    /// For each replicate, its villages' numbers in the bank.
    pub replicates: Vec<[usize; VILLAGES]>,
}

impl DistrictModel {
    pub(crate) fn for_outlook(
        records: &DistrictRecords,
        options: Options,
        borrowed: Option<Borrowed>,
    ) -> Result<Self, Problem> {
        let options = Options { survey_year: None, first_survey_only: false, ..options };
        Ok(Self { borrowed, ..Self::new(records, &[], options, Purpose::Outlook)? })
    }

    /// The first of the villages that stand for the district. If its latest survey failed, a programme goes back
    /// to the worst site, and so this is that site. Otherwise, like the others, it has never been surveyed.
    fn first_village(&self) -> SurveyLocation {
        let latest = self
            .observations
            .last()
            .map(|observation| observation.survey.result.year)
            .filter(|&year| !self.is_baseline(year));
        let failed = self.observations.iter().filter(|observation| {
            Some(observation.survey.result.year) == latest
                && observation.place != SurveyLocation::District
                && !observation.survey.passed()
        });
        let worst = failed
            .max_by(|first, second| first.survey.share_positive().total_cmp(&second.survey.share_positive()));
        worst.map_or(NEW_VILLAGE, |observation| observation.place)
    }

    pub(crate) fn outlook(&self, grid: &Grid, prevalences: &Prevalences, replicates: usize) -> Outlook {
        let (posterior, checks) = self.replay(grid, prevalences);
        let (fit, known) = (self.summarise(grid, &posterior, checks), self.first_village());
        let next = &self.wanted().next;
        let is_under: Vec<f32> =
            prevalences.0[next[0].statistic].iter().map(|&mf| f32::from(f64::from(mf) < THRESHOLD)).collect();
        let passes = posterior.passing_by_village(&next[usize::from(fit.test == Test::Antigen)]);
        let both: Vec<f32> = is_under.iter().zip(&passes).map(|(under, passes)| under * passes).collect();
        // Given the kind of district, its villages are independent. A pre-TAS visits the first two.
        let [under, passes, both] = [is_under, passes, both]
            .map(|values| [known, NEW_VILLAGE].map(|place| posterior.means_at(place, &values)));
        let mean = |of: &dyn Fn(usize) -> f64| {
            posterior.weights.iter().enumerate().map(|(point, weight)| weight * of(point)).sum::<f64>()
        };
        let in_surveyed = |means: &[Vec<f64>; 2], point: usize| means[0][point] * means[1][point];
        let others_under = |point: usize| (2..VILLAGES).map(|_| under[1][point]).product::<f64>();
        let all_under = mean(&|point| in_surveyed(&under, point) * others_under(point));
        let passing = mean(&|point| in_surveyed(&passes, point));
        let under_and_passing = mean(&|point| in_surveyed(&both, point) * others_under(point));
        let risk = |under: f64| (1.0 - under).clamp(0.0, 1.0);
        Outlook {
            risk: risk(all_under),
            survey: SurveyEffect {
                chance_of_passing: passing,
                risk_if_passed: risk(under_and_passing / passing),
                risk_if_failed: risk((all_under - under_and_passing) / (1.0 - passing)),
            },
            replicates: self.draw_villages(&posterior, known, replicates),
            weights: posterior.weights,
            fit,
        }
    }

    fn draw_villages(
        &self,
        posterior: &Posterior,
        known: SurveyLocation,
        replicates: usize,
    ) -> Vec<[usize; VILLAGES]> {
        let mut stream =
            Origin { seed: self.options.seed, replicate: 0, attempt: 0 }.stream(Process::Villages);
        let draw = |point: usize| {
            let [first, others] = [known, NEW_VILLAGE]
                .map(|place| running_sums(posterior.villages_at(place, point).into_iter().map(f64::from)));
            core::array::from_fn(|village| {
                let cumulative = if village == 0 { &first } else { &others };
                place_of_share(cumulative, stream.random::<f64>() * cumulative[cumulative.len() - 1])
            })
        };
        likely_points(&posterior.weights, replicates).into_iter().map(draw).collect()
    }

    /// A village of the bank as the history has left it, which is just as it was when it gave its answers.
    pub(crate) fn at_present(&self, endemic: &Transfil<FastKernel>) -> Transfil<FastKernel> {
        let mut programme_run = ProgrammeRun::new(endemic.clone(), &self.plan, endemic.origin);
        while programme_run.month < self.timeline.month_of(self.timeline.present_year) {
            programme_run.advance();
        }
        programme_run.community
    }
}
