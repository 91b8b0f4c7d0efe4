//! What a reader must know about a district's records, whatever is fitted to them.

use super::{DistrictRecords, Progress, SiteSurvey, deciding_sites, deciding_units};
use crate::scenario::{Basis, DistrictStage, Sampled, StoppingRules, Warning, WarningKind};

/// A survey this many years old says little of today.
const OLD_AFTER_YEARS: i32 = 5;

impl DistrictRecords {
    /// The surveys that were left out, because their test cannot find the district's parasite.
    pub fn unsuited_tests(&self) -> impl Iterator<Item = Warning> {
        let kinds = [
            (WarningKind::AntigenForBrugia, "antigen"),
            (WarningKind::AntibodyForBancrofti, "antibody"),
            (WarningKind::BloodByDay, "mf-by-day"),
        ];
        kinds.into_iter().filter_map(|(kind, test)| {
            let count =
                self.surveys.iter().filter(|survey| survey.is_unsuited && survey.test_name() == test).count();
            (count > 0).then(|| kind.about(0, count))
        })
    }

    pub(crate) fn round_years(&self) -> impl Iterator<Item = i32> {
        self.history.iter().filter(|past| past.is_round()).map(|past| past.year)
    }

    /// What the records themselves call for, whatever is fitted to them. The results speak of the years before `until` as past.
    pub(crate) fn warnings(&self, progress: Progress, rules: &StoppingRules, until: i32) -> Vec<Warning> {
        use WarningKind::*;
        let pooled = self.pooled_surveys();
        let surveys = pooled.iter();
        let years = || surveys.clone().map(|survey| survey.result.year);
        let (first, latest) = (years().min().unwrap_or(until), years().max().unwrap_or(until));
        let first_round = self.round_years().min();
        let is_after_treatment = |year: i32| first_round.is_some_and(|first_round| year > first_round);
        let Progress { standing, rounds_since, .. } = progress;
        let is_of_adults = standing.sampled == Sampled::Adults || rules.surveys.is_impact_survey;
        let antibody = self.surveys.iter().filter(|survey| !survey.is_unsuited && survey.is_antibody).count();
        let failure = match standing.basis {
            Basis::PreTas | Basis::Tas1 if is_of_adults => AdultSurveyFailed,
            Basis::Tas2 | Basis::Tas3 if standing.sampled == Sampled::Adults => LaterImpactSurveyFailed,
            Basis::PreTas => SiteFailed,
            Basis::Tas1 => FirstTasFailed,
            _ => LaterTasFailed,
        };
        let is_overruled = |survey: &&SiteSurvey| {
            survey.passed_under(rules) != (survey.result.positive <= survey.cut_off_under(rules))
        };
        let overruled = surveys
            .clone()
            .rfind(is_overruled)
            .map(|survey| survey.result.year)
            .filter(|&year| year == latest);
        let of_latest = &pooled[pooled.partition_point(|survey| survey.result.year < latest)..];
        let is_failing_site = |survey: &&SiteSurvey| {
            !survey.kind.decides_stopping() && !survey.is_antibody && !survey.passed_under(rules)
        };
        let only_antigen = of_latest.iter().filter(is_failing_site).count();
        let has_mf = deciding_sites(of_latest).iter().any(is_failing_site);
        let after_history = self.history.iter().map(|past| past.year + 1).max();
        let assumed = surveys.clone().filter(|survey| survey.is_size_assumed).count();
        let found = [
            (
                standing.stage == DistrictStage::Failed,
                failure.about(standing.year as i32, rounds_since as usize),
            ),
            (
                of_latest.iter().any(|survey| survey.kind.is_impact_survey())
                    && deciding_units(of_latest).is_empty(),
                ImpactSurveyLacksMf.about(latest, 0),
            ),
            (antibody > 0, AntibodyNotFitted.about(0, antibody)),
            (overruled.is_some(), DecisionDisagrees.about(latest, 0)),
            (
                is_after_treatment(latest) && only_antigen > 0 && !has_mf,
                AntigenWithoutMf.about(latest, only_antigen),
            ),
            (self.surveys_left_out > 0, SurveysLeftOut.about(0, self.surveys_left_out as usize)),
            (self.names_several_places, DifferentPlaces.warning()),
            (self.history.is_empty(), NoHistory.warning()),
            (
                standing.stage.needs_treatment() && after_history.is_some_and(|year| year < until),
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
        let mut warnings: Vec<Warning> = found
            .into_iter()
            .filter(|(applies, warning)| *applies && is_meaningful(warning.kind))
            .map(|(_, warning)| warning)
            .chain(self.unsuited_tests())
            .collect();
        warnings.sort_by_key(|warning| warning.kind as u8);
        warnings
    }
}
