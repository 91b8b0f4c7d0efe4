//! A district as one row of a country needs it: its risk, and what a survey would add.

use serde::{Deserialize, Serialize};

use super::model::Purpose;
use super::{District, DistrictFit, DistrictModel, Grid, Prevalences, VILLAGES_PER_DISTRICT};
use crate::Problem;
use crate::programme::THRESHOLD;
use crate::records::Options;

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
}

impl DistrictModel {
    pub(crate) fn for_outlook(
        district: &District,
        options: Options,
        borrowed: Option<Borrowed>,
    ) -> Result<Self, Problem> {
        let options =
            Options { survey_year: None, first_survey_only: false, parasite: district.parasite, ..options };
        let mut district = district.clone();
        // A district that was made without its options has the usual mosquito.
        district.vector = options.vector;
        district.records.interpret(options);
        Ok(Self { borrowed, ..Self::new(district, &[], options, Purpose::Outlook)? })
    }

    pub(crate) fn outlook(&self, grid: &Grid, prevalences: &Prevalences, replicates: usize) -> Outlook {
        let (posterior, checks) = self.replay(grid, prevalences);
        let fit = self.summarise(&posterior, checks, replicates);
        let next = &self.wanted().next;
        let is_under: Vec<f32> = prevalences.0[self.wanted().present_mf()]
            .iter()
            .map(|&mf| f32::from(f64::from(mf) < THRESHOLD))
            .collect();
        // Given the kind of district, its villages are independent. A pre-TAS visits the first few.
        let sites =
            [self.known_site(&posterior), None].map(|site| next[fit.test as usize].returning_to(site));
        let under = sites.each_ref().map(|site| posterior.place(site.place, fit.next.year).means(&is_under));
        let both = sites.each_ref().map(|site| {
            let both: Vec<f32> = is_under
                .iter()
                .zip(posterior.passing_by_village(site))
                .map(|(under, passes)| under * passes)
                .collect();
            posterior.place(site.place, fit.next.year).means(&both)
        });
        let mean = |of: &dyn Fn(usize) -> f64| posterior.mean(of);
        let visited = (self.district.rules_in_force().pre_tas_sites as usize).min(VILLAGES);
        let in_surveyed = |means: &[Vec<f64>; 2], point: usize| {
            (1..visited).fold(means[0][point], |all, _| all * means[1][point])
        };
        let others_under = |point: usize| (visited..VILLAGES).map(|_| under[1][point]).product::<f64>();
        let all_under = mean(&|point| in_surveyed(&under, point) * others_under(point));
        let passing = fit.chance_of_passing_pre_tas();
        let under_and_passing = mean(&|point| in_surveyed(&both, point) * others_under(point));
        let risk = |under: f64| (1.0 - under).clamp(0.0, 1.0);
        Outlook {
            risk: risk(all_under),
            survey: SurveyEffect {
                chance_of_passing: passing,
                risk_if_passed: risk(under_and_passing / passing),
                risk_if_failed: risk((all_under - under_and_passing) / (1.0 - passing)),
            },
            weights: Grid::by_traits(&posterior.weights),
            fit,
        }
    }
}
