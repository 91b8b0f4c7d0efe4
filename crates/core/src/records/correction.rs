//! What a user has changed in a district's records. It is kept apart from them, so that it outlasts their files.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{DistrictRecords, MfCount, PastYear, SiteSurvey, StatedStage};
use crate::named::by_name_if_any;
use crate::scenario::CoverageOf;

/// A share that has been written into a table and read back differs by less.
const SAME_SHARE: f64 = 1e-8;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Correction {
    pub name: Option<String>,
    pub population: Option<u32>,
    pub population_year: Option<i32>,
    /// A number that is not under the population means everyone.
    pub requiring: Option<u32>,
    pub stage: Option<StatedStage>,
    #[serde(deserialize_with = "by_name_if_any")]
    pub coverage_of: Option<CoverageOf>,
    pub omits_nets: Option<bool>,
    pub removed_surveys: Vec<SiteSurvey>,
    pub added_surveys: Vec<SiteSurvey>,
    /// All of the history's rows for each year that was changed.
    pub years: BTreeMap<i32, Vec<PastYear>>,
    pub counts: Option<Vec<MfCount>>,
}

fn if_changed<T: PartialEq>(before: T, after: T) -> Option<T> {
    (before != after).then_some(after)
}

/// Those of `surveys` that are left once each of `others` has taken away one like it.
fn lacking_from(others: &[SiteSurvey], surveys: &[SiteSurvey]) -> Vec<SiteSurvey> {
    let mut left = surveys.to_vec();
    for other in others {
        let rest = |survey: &SiteSurvey| (survey.decision, survey.target_sample, survey.result.blood_volume);
        if let Some(place) = left.iter().position(|own| own.is_repeat_of(other) && rest(own) == rest(other)) {
            left.remove(place);
        }
    }
    left
}

fn is_same_row(first: &PastYear, second: &PastYear) -> bool {
    let is_near = |first: Option<f64>, second: Option<f64>| {
        first.zip(second).map_or(first == second, |(first, second)| (first - second).abs() < SAME_SHARE)
    };
    first.drug == second.drug
        && is_near(first.coverage, second.coverage)
        && is_near(first.net_use, second.net_use)
}

impl Correction {
    /// What turns `given` into `edited`.
    pub fn between(given: &DistrictRecords, edited: &DistrictRecords) -> Self {
        let rows = |records: &DistrictRecords, year: i32| -> Vec<PastYear> {
            records.history.iter().copied().filter(|past| past.year == year).collect()
        };
        let changed_year = |year: i32| {
            let (before, after) = (rows(given, year), rows(edited, year));
            let is_same = before.len() == after.len()
                && before.iter().zip(&after).all(|(before, after)| is_same_row(before, after));
            (!is_same).then_some((year, after))
        };
        let years: BTreeSet<i32> =
            given.history.iter().chain(&edited.history).map(|past| past.year).collect();
        let population = if_changed(given.population, edited.population).flatten();
        let [before, after] = [given, edited].map(|records| records.population_details);
        Self {
            name: if_changed(&given.name, &edited.name).cloned().flatten(),
            population,
            population_year: after.year.filter(|_| population.is_some()),
            requiring: if_changed(before.requiring, after.requiring).map(|people| people.unwrap_or(u32::MAX)),
            stage: if_changed(given.stated_stage, edited.stated_stage).flatten(),
            coverage_of: if_changed(given.coverage_of, edited.coverage_of).flatten(),
            omits_nets: if_changed(given.omits_nets, edited.omits_nets),
            removed_surveys: lacking_from(&edited.surveys, &given.surveys),
            added_surveys: lacking_from(&given.surveys, &edited.surveys),
            years: years.into_iter().filter_map(changed_year).collect(),
            counts: if_changed(&given.counts, &edited.counts).cloned(),
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn changes_surveys(&self) -> bool {
        !(self.removed_surveys.is_empty() && self.added_surveys.is_empty())
    }

    /// The records may have come from later files since. A survey that the user added, and that those files
    /// now have too, is counted once.
    pub fn apply(&self, given: &DistrictRecords) -> DistrictRecords {
        let mut records = given.clone();
        records.name = self.name.clone().or(records.name);
        records.population = self.population.or(records.population);
        let details = &mut records.population_details;
        details.year = self.population_year.or(details.year);
        details.requiring = self
            .requiring
            .or(details.requiring)
            .filter(|&people| people < records.population.unwrap_or(u32::MAX));
        records.stated_stage = self.stage.or(records.stated_stage);
        records.coverage_of = self.coverage_of.or(records.coverage_of);
        records.omits_nets = self.omits_nets.unwrap_or(records.omits_nets);
        records.counts = self.counts.clone().unwrap_or(records.counts);

        records.surveys = lacking_from(&self.removed_surveys, &records.surveys);
        let is_replaced = |given: &SiteSurvey| {
            self.added_surveys.iter().any(|own| {
                let counts = |survey: &SiteSurvey| {
                    (survey.result.year, survey.result.examined, survey.result.positive)
                };
                (own.is_same_sample(given) && own.site.is_some())
                    || (own.kind.decides_stopping()
                        && given.kind.decides_stopping()
                        && counts(own) == counts(given))
            })
        };
        records.surveys.retain(|given| !is_replaced(given));
        records.surveys.extend(self.added_surveys.iter().cloned());
        if self.changes_surveys() {
            records.surveys.sort_by_key(|survey| survey.result.year);
        }
        if !self.years.is_empty() {
            records.history.retain(|past| !self.years.contains_key(&past.year));
            records.history.extend(self.years.values().flatten());
            records.history.sort_by_key(|past| past.year);
        }
        records
    }
}
