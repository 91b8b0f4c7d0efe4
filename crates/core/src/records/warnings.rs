//! What a reader must know about a district's records, whatever is fitted to them.

use super::{DistrictRecords, SiteSurvey, SurveyKind, bands_by_survey, pooled};
use crate::parameter::ROUNDS_AFTER_FAILURE;
use crate::scenario::{Warning, WarningKind};

/// A survey this many years old says little of today.
const OLD_AFTER_YEARS: i32 = 5;

impl DistrictRecords {
    pub(crate) fn round_years(&self) -> impl Iterator<Item = i32> {
        self.history.iter().filter(|past| past.is_round()).map(|past| past.year)
    }

    /// A TAS with no number is taken for the first if treatment had not stopped before it.
    fn is_first_tas(&self, survey: &SiteSurvey) -> bool {
        let was_treating =
            || self.round_years().any(|year| (survey.result.year - 1..=survey.result.year).contains(&year));
        survey.kind == SurveyKind::Tas1
            || (survey.kind == SurveyKind::Tas && (was_treating() || self.history.is_empty()))
    }

    /// What the records themselves call for, whatever is fitted to them. The results speak of the years before `until` as past.
    pub(crate) fn warnings(&self, until: i32) -> Vec<Warning> {
        use WarningKind::*;
        let pooled: Vec<SiteSurvey> =
            bands_by_survey(&self.surveys).iter().map(|bands| pooled(bands)).collect();
        let surveys = pooled.iter().filter(|survey| survey.result.examined > 0);
        let years = || surveys.clone().map(|survey| survey.result.year);
        let (first, latest) = (years().min().unwrap_or(until), years().max().unwrap_or(until));
        let first_round = self.round_years().min();
        let is_after_treatment = |year: i32| first_round.is_some_and(|first_round| year > first_round);
        let rounds_since = self.round_years().filter(|&year| year >= latest).count();
        let is_assessment = |survey: &SiteSurvey| {
            is_after_treatment(latest)
                || !matches!(survey.kind, SurveyKind::Unspecified | SurveyKind::Mapping)
                    && self.history.is_empty()
        };
        let failed = |is_meant: &dyn Fn(&SiteSurvey) -> bool| {
            surveys.clone().any(|survey| {
                survey.result.year == latest && is_assessment(survey) && !survey.passed() && is_meant(survey)
            })
        };
        let after_history = self.history.iter().map(|past| past.year + 1).max();
        let assumed = surveys.clone().filter(|survey| survey.is_size_assumed).count();
        let found = [
            (failed(&|survey| !survey.kind.is_tas()), SiteFailed.about(latest, rounds_since)),
            (failed(&|survey| self.is_first_tas(survey)), FirstTasFailed.about(latest, rounds_since)),
            (
                failed(&|survey| survey.kind.is_tas() && !self.is_first_tas(survey)),
                LaterTasFailed.about(latest, 0),
            ),
            (self.surveys_left_out > 0, SurveysLeftOut.about(0, self.surveys_left_out as usize)),
            (self.names_several_places, DifferentPlaces.warning()),
            (self.history.is_empty(), NoHistory.warning()),
            (
                after_history.is_some_and(|year| year < until),
                HistoryEndsEarly.about(after_history.unwrap_or(0), 0),
            ),
            (first_round.is_some() && !is_after_treatment(latest), NoSurveySinceTreatment.warning()),
            (is_after_treatment(latest) && until - latest >= OLD_AFTER_YEARS, OldSurveys.about(latest, 0)),
            (is_after_treatment(first), NoBaseline.warning()),
            (
                self.counts.is_empty() && surveys.clone().all(|survey| !survey.result.test.finds_mf()),
                AntigenOnly.warning(),
            ),
            (assumed > 0, SampleSizeAssumed.about(0, assumed)),
        ];
        // With no survey at all, there is nothing to say of the surveys' dates or tests.
        let is_meaningful =
            |kind| !pooled.is_empty() || matches!(kind, SurveysLeftOut | NoHistory | HistoryEndsEarly);
        found
            .into_iter()
            .filter(|(applies, warning)| *applies && is_meaningful(warning.kind))
            .map(|(_, warning)| warning)
            .collect()
    }
}

/// What WHO's rules still require after the latest survey, if it failed.
pub(crate) fn rounds_owed(warnings: &[Warning]) -> u32 {
    let failure = warnings
        .iter()
        .find(|warning| matches!(warning.kind, WarningKind::SiteFailed | WarningKind::FirstTasFailed));
    failure.map_or(0, |warning| (ROUNDS_AFTER_FAILURE.default as u32).saturating_sub(warning.count))
}
