//! Where a place started and what has been done there, for a reader who has nothing else in front of them.

use lf_core::Scenario;
use lf_core::district::District;
use lf_core::records::SiteSurvey;
use lf_core::scenario::{Intensity, Interventions, Named, Test};

use crate::{Catalogue, say};

/// What one survey of a village found.
#[derive(Clone, Copy)]
struct Found {
    year: i32,
    test: Test,
    share: f64,
}

impl Catalogue {
    /// The district's first survey, its rounds and its latest survey.
    pub fn background_of(&self, district: &District) -> String {
        let found = |survey: &SiteSurvey| Found {
            year: survey.result.year,
            test: survey.result.test,
            share: survey.share_positive(),
        };
        let pooled = district.records.pooled_surveys();
        let of_villages: Vec<Found> =
            pooled.iter().filter(|survey| !survey.kind.is_tas()).map(found).collect();
        let tas = pooled.iter().filter(|survey| survey.kind.is_tas()).max_by_key(|survey| survey.result.year);
        let tas = tas.filter(|survey| !survey.is_size_assumed).map(|SiteSurvey { result, .. }| {
            say!(
                self,
                "background.tas",
                year = self.year(result.year),
                positive = result.positive,
                examined = result.examined
            )
        });
        self.background(district.years_of_rounds(), &of_villages)
            .into_iter()
            .chain(tas)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The same for a scenario. Without surveys, it starts from the model's `baseline` mf prevalence.
    pub fn starting_point(&self, scenario: &Scenario, baseline: f64) -> String {
        let years = |part: &Interventions, start| {
            let months = part.mda.iter().filter(|mda| mda.coverage > 0.0).flat_map(|mda| mda.months());
            months
                .map(|month| scenario.start_year as i32 + i32::div_euclid(start + month, 12))
                .collect::<Vec<_>>()
        };
        let rounds =
            [years(&scenario.earlier.interventions, scenario.first_month()), years(&scenario.history, 0)]
                .concat();
        let surveys = scenario.surveys.iter();
        let found: Vec<Found> = surveys
            .map(|survey| Found { year: survey.year as i32, test: survey.test, share: survey.prevalence })
            .collect();
        let baseline = match scenario.setting.intensity {
            Intensity::BaselineMfPrevalence(given) => given,
            Intensity::VectorHostRatio(_) => baseline,
        };
        let place = (found.is_empty() || !scenario.setting.is_fitted()).then(|| {
            let vector = self.text(&format!("vector.{}", scenario.setting.vector.name()));
            say!(self, "background.place", vector = vector, share = baseline)
        });
        let past = (!rounds.is_empty() || !found.is_empty()).then(|| self.background(rounds, &found));
        place.into_iter().chain(past.into_iter().flatten()).collect::<Vec<_>>().join(" ")
    }

    fn background(&self, rounds: Vec<i32>, surveys: &[Found]) -> Vec<String> {
        let (first, last) = (rounds.iter().min().copied(), rounds.iter().max().copied());
        let is_before = |survey: &&Found| first.is_none_or(|first| survey.year <= first);
        let treatment = match first.zip(last) {
            Some((first, last)) => {
                say!(
                    self,
                    "background.rounds",
                    rounds = rounds.len(),
                    first = self.year(first),
                    last = self.year(last)
                )
            }
            None => self.text("background.untreated"),
        };
        let before = self.latest_found("background.before", surveys.iter().filter(is_before).collect());
        let since = self
            .latest_found("background.latest", surveys.iter().filter(|survey| !is_before(survey)).collect());
        before.into_iter().chain([treatment]).chain(since).collect()
    }

    /// The highest result of the latest year. Where that year had both tests, it is of mf, which decide.
    fn latest_found(&self, id: &str, surveys: Vec<&Found>) -> Option<String> {
        let latest = surveys.iter().max_by_key(|survey| (survey.year, survey.test == Test::Mf))?;
        let alike =
            || surveys.iter().filter(|survey| (survey.year, survey.test) == (latest.year, latest.test));
        Some(say!(
            self,
            id,
            year = self.year(latest.year),
            sites = alike().count(),
            share = alike().map(|survey| survey.share).fold(0.0, f64::max),
            test =
                self.text(&format!("background.{}", if latest.test.finds_mf() { "mf" } else { "antigen" })),
            limit = latest.test.description().site_threshold.default,
        ))
    }
}
