//! Works out a district's stage from its records and the survey rules, with no simulation. `docs/fitting.md` gives the rules.

use serde::{Deserialize, Serialize};

use super::{
    DistrictRecords, PastYear, Report, ReportedStatus, SiteSurvey, StatedStage, SurveyKind, bands_by_survey,
    pooled,
};
use crate::Month;
use crate::programme::{Course, QualifyingRounds, THRESHOLD};
use crate::scenario::{Basis, CoverageOf, DistrictStage, Drug, Sampled, Standing, StoppingRules};

/// Fewer people than this cannot show that a site is under the threshold, or that a district is not endemic.
const LEAST_AT_SITE: u32 = 100;
const LEAST_MAPPED: u32 = 50;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    pub standing: Standing,
    /// After a failed survey: the rounds that have counted since, and those that the rules still require.
    pub rounds_since: u32,
    pub rounds_owed: u32,
    /// Whether it has had enough effective rounds for a pre-TAS.
    pub has_enough_rounds: bool,
    /// The effective years that it lacks for that: with two drugs, and with three.
    pub years_lacking: u32,
    pub ida_years_lacking: u32,
    /// The user gave the stage.
    pub is_stated: bool,
}

/// How the surveys that decide on treatment last came out.
#[derive(Clone)]
struct Verdict<'a> {
    survey: Basis,
    year: i32,
    /// Empty if it passed.
    failures: Vec<&'a SiteSurvey>,
    /// The year in which mf were found at a site, after this TAS had passed.
    infected_in: Option<i32>,
}

impl Verdict<'_> {
    fn is_passed_tas(&self) -> bool {
        self.failures.is_empty() && self.survey != Basis::PreTas
    }
}

struct Review<'a> {
    records: &'a DistrictRecords,
    rules: &'a StoppingRules,
    /// In order of year, with their age bands pooled.
    surveys: &'a [SiteSurvey],
    /// In order, each with its month from the year 0.
    rounds: Vec<(Month, PastYear)>,
}

impl DistrictRecords {
    /// In order of year, with their age bands pooled.
    pub fn pooled_surveys(&self) -> Vec<SiteSurvey> {
        let mut surveys: Vec<SiteSurvey> =
            bands_by_survey(&self.surveys).iter().map(|bands| pooled(bands)).collect();
        surveys.retain(|survey| survey.result.examined > 0 && !survey.is_unsuited);
        surveys.sort_by_key(|survey| survey.result.year);
        surveys
    }

    pub fn progress(&self, rules: &StoppingRules) -> Progress {
        let mut past: Vec<PastYear> = self.history.iter().copied().filter(PastYear::is_round).collect();
        past.sort_by_key(|round| round.year);
        let mut rounds = Vec::new();
        for in_year in past.chunk_by(|first, second| first.year == second.year) {
            let month = |index: Month| {
                in_year[0].year.saturating_mul(12).saturating_add(12 * index / in_year.len() as Month)
            };
            rounds.extend((0..).map(month).zip(in_year.iter().copied()));
        }
        Review { records: self, rules, surveys: &self.pooled_surveys(), rounds }.progress()
    }
}

/// Of one year's surveys, those that decide a site. Where a site has both tests, mf decides.
pub(crate) fn deciding_sites(of_year: &[SiteSurvey]) -> Vec<&SiteSurvey> {
    // Antibodies outlast infection by years, and no rule judges a site by them.
    let sites = || of_year.iter().filter(|survey| !survey.kind.decides_stopping() && !survey.is_antibody);
    let is_overruled = |survey: &SiteSurvey| {
        let has_mf = |other: &SiteSurvey| {
            other.site == survey.site
                && other.result.test.finds_mf()
                && other.result.examined >= LEAST_AT_SITE
        };
        let is_one_place =
            survey.site.is_some() || matches!(survey.kind, SurveyKind::Ems | SurveyKind::Pooled);
        !survey.result.test.finds_mf() && is_one_place && sites().any(has_mf)
    };
    sites().filter(|survey| !is_overruled(survey)).collect()
}

/// Of one year's surveys, those that decide a whole unit. An impact survey is judged by mf, so its antigen
/// counts only where there is no mf result, and only if it is low enough to pass by itself or the programme has decided.
pub(crate) fn deciding_units(of_year: &[SiteSurvey]) -> Vec<&SiteSurvey> {
    let is_of_mf = |survey: &SiteSurvey| survey.kind.is_impact_survey() && survey.result.test.finds_mf();
    let has_mf = of_year.iter().any(is_of_mf);
    let decides = |survey: &&SiteSurvey| {
        let stands_alone =
            survey.kind.is_impact_survey() && !has_mf && (survey.decision.is_some() || survey.passed());
        survey.kind.is_tas() || is_of_mf(survey) || stands_alone
    };
    of_year.iter().filter(decides).collect()
}

impl<'a> Review<'a> {
    fn last_round(&self) -> Option<i32> {
        self.rounds.last().map(|(_, round)| round.year)
    }

    /// A round of unknown coverage is given the benefit of the doubt.
    fn is_effective(&self, round: PastYear) -> bool {
        let is_of_eligible = self.records.coverage_of == Some(CoverageOf::Eligible);
        (if is_of_eligible { round.of_everyone() } else { round })
            .coverage
            .is_none_or(|share| self.rules.counts(share))
    }

    fn course(&self, before: i32, counts: impl Fn(PastYear) -> bool) -> Course {
        let mut course = Course::default();
        for &(month, round) in self.rounds.iter().filter(|(_, round)| round.year < before && counts(*round)) {
            course.add(month, Drug::Named(round.drug.unwrap_or_default()), self.rules);
        }
        course
    }

    fn has_full_course(&self, before: i32, counts: impl Fn(PastYear) -> bool) -> bool {
        self.course(before, counts).is_complete(self.rules)
    }

    /// A year's surveys come before its rounds.
    fn rounds_between(&self, from: i32, before: i32) -> u32 {
        let mut rounds = QualifyingRounds::default();
        for &(month, round) in self.rounds.iter().filter(|(_, round)| (from..before).contains(&round.year)) {
            rounds.add(month, Drug::Named(round.drug.unwrap_or_default()), self.rules);
        }
        rounds.count
    }

    /// A round in the year of a TAS may have come before it.
    fn stayed_stopped(&self, tas: &Verdict, until: i32) -> bool {
        tas.is_passed_tas()
            && !self.rounds.iter().any(|(_, round)| tas.year < round.year && round.year < until)
    }

    fn failures(&self, surveys: &[&'a SiteSurvey]) -> Vec<&'a SiteSurvey> {
        surveys.iter().copied().filter(|survey| !survey.passed_under(self.rules)).collect()
    }

    fn after_sites(&self, before: Option<Verdict<'a>>, sites: &[&'a SiteSurvey]) -> Option<Verdict<'a>> {
        let Some(year) = sites.first().map(|site| site.result.year) else { return before };
        let failures = self.failures(sites);
        if let Some(tas) = before.clone().filter(|tas| self.stayed_stopped(tas, year)) {
            // Adults keep their antigen for years after transmission has ended.
            let has_mf = failures.iter().any(|site| site.result.test.finds_mf());
            return Some(Verdict { infected_in: has_mf.then_some(year).or(tas.infected_in), ..tas });
        }
        // Sites are also followed halfway through a course, when nobody expects them to pass.
        let is_assessment = before.is_some()
            || self.has_full_course(year, |_| true)
            || (self.records.history.is_empty()
                && sites.iter().any(|site| matches!(site.kind, SurveyKind::SpotCheck | SurveyKind::Ems)));
        if !failures.is_empty() {
            return is_assessment.then_some(Verdict {
                survey: Basis::PreTas,
                year,
                failures,
                infected_in: None,
            });
        }
        // A low average over many villages does not show that the worst of them would pass.
        let can_pass =
            |site: &&&SiteSurvey| site.result.examined >= LEAST_AT_SITE && site.kind != SurveyKind::Pooled;
        let sites: Vec<_> = sites.iter().filter(can_pass).collect();
        let is_retested = |failure: &&SiteSurvey| {
            !failure.kind.decides_stopping() && sites.iter().any(|site| site.site == failure.site)
        };
        let still_stands = |earlier: &Verdict| {
            let is_owing = self.rounds_between(earlier.year, year) < self.rules.rounds_after_failure;
            sites.is_empty() || (is_owing && !earlier.failures.iter().all(is_retested))
        };
        if before.as_ref().is_some_and(still_stands) {
            return before;
        }
        // A result with no site may be that of the whole pre-TAS.
        let is_whole =
            sites.len() >= self.rules.pre_tas_sites as usize || sites.iter().any(|site| site.site.is_none());
        (is_whole && self.has_full_course(year, |round| self.is_effective(round))).then_some(Verdict {
            survey: Basis::PreTas,
            year,
            failures,
            infected_in: None,
        })
    }

    /// A large district has a TAS in each of several units, and all must pass.
    fn after_tas(&self, before: Option<Verdict<'a>>, units: &[&'a SiteSurvey]) -> Option<Verdict<'a>> {
        let Some(year) = units.first().map(|unit| unit.result.year) else { return before };
        let unnumbered = match before.filter(|tas| self.stayed_stopped(tas, year)) {
            Some(tas) if year - tas.year < self.rules.months_between_tas / 12 => tas.survey,
            Some(tas) if tas.survey == Basis::Tas1 => Basis::Tas2,
            Some(_) => Basis::Tas3,
            None => Basis::Tas1,
        };
        let number = |unit: &&SiteSurvey| match unit.kind {
            SurveyKind::Tas1 | SurveyKind::Iis1 => Basis::Tas1,
            SurveyKind::Tas2 | SurveyKind::Iis2 => Basis::Tas2,
            SurveyKind::Tas3 | SurveyKind::Iis3 => Basis::Tas3,
            _ => unnumbered,
        };
        let failures = self.failures(units);
        let survey = (if failures.is_empty() { units } else { &failures })
            .iter()
            .map(number)
            .min_by_key(|&tas| tas as u8)?;
        Some(Verdict { survey, year, failures, infected_in: None })
    }

    /// Within a year, a TAS comes after the sites. A stated stage takes the place of the surveys that it outranks.
    fn verdict(&self) -> Option<Verdict<'a>> {
        let stated = self.records.stated_stage;
        let start = stated.filter(|stated| stated.stage != DistrictStage::Failed).and_then(|stated| {
            let survey = stated.stage.settled_by()?;
            Some(Verdict { survey, year: stated.year, failures: Vec::new(), infected_in: None })
        });
        let outranked = self.surveys.partition_point(|survey| {
            stated.is_some_and(|stated| survey.result.year <= stated.surveys_until)
        });
        let years =
            self.surveys[outranked..].chunk_by(|first, second| first.result.year == second.result.year);
        years.fold(start, |before, of_year| {
            self.after_tas(self.after_sites(before, &deciding_sites(of_year)), &deciding_units(of_year))
        })
    }

    /// Whether a survey, a round or a report has come since the stage was stated, and could have changed it.
    fn has_moved_on(&self, stated: StatedStage, verdict: Option<&Verdict>) -> bool {
        let is_later_survey =
            |verdict: &Verdict| verdict.year > stated.surveys_until || verdict.infected_in.is_some();
        let reports_stop = |report: Report| {
            report.year > stated.history_until
                && matches!(report.status, ReportedStatus::Stopped | ReportedStatus::AwaitingSurvey)
        };
        verdict.is_some_and(is_later_survey)
            || match stated.stage {
                DistrictStage::Treating | DistrictStage::Failed => {
                    self.records.report.is_some_and(reports_stop)
                }
                _ => self.last_round() > Some(stated.history_until.max(stated.year)),
            }
    }

    fn progress(&self) -> Progress {
        let verdict = self.verdict();
        let stated = self.records.stated_stage.filter(|&stated| !self.has_moved_on(stated, verdict.as_ref()));
        let failure = match stated {
            Some(stated) => (stated.stage == DistrictStage::Failed).then_some((Basis::PreTas, stated.year)),
            None => verdict
                .as_ref()
                .filter(|verdict| !verdict.failures.is_empty())
                .map(|failed| (failed.survey, failed.year)),
        };
        let rounds_since = failure.map_or(0, |(_, year)| self.rounds_between(year, i32::MAX));
        // After a failed TAS2 or TAS3, it is for experts to say.
        let rounds_owed = failure
            .filter(|(survey, _)| matches!(survey, Basis::PreTas | Basis::Tas1))
            .map_or(0, |_| self.rules.rounds_after_failure.saturating_sub(rounds_since));
        let mut standing = stated.map_or_else(|| self.standing(verdict, rounds_since), StatedStage::standing);
        standing.sampled = self.sampled(standing);
        let course = self.course(i32::MAX, |round| self.is_effective(round));
        Progress {
            standing,
            rounds_since,
            rounds_owed: if standing.stage.needs_treatment() { rounds_owed } else { 0 },
            has_enough_rounds: course.is_complete(self.rules),
            years_lacking: course.years_lacking(false, self.rules),
            ida_years_lacking: course.years_lacking(true, self.rules),
            is_stated: stated.is_some(),
        }
    }

    fn sampled(&self, standing: Standing) -> Sampled {
        let kinds = || {
            self.surveys
                .iter()
                .filter(|survey| survey.result.year == standing.year as i32)
                .map(|survey| survey.kind)
        };
        match standing.basis {
            Basis::PreTas if kinds().any(|kind| kind == SurveyKind::Ems) => Sampled::Adults,
            Basis::PreTas if kinds().any(|kind| kind == SurveyKind::Pooled) => Sampled::Pooled,
            Basis::Tas1 | Basis::Tas2 | Basis::Tas3 if kinds().any(SurveyKind::is_impact_survey) => {
                Sampled::Adults
            }
            _ => Sampled::AsUsual,
        }
    }

    fn standing(&self, verdict: Option<Verdict>, rounds_since: u32) -> Standing {
        // A later round or survey overrides what the programme reported.
        let latest = self.last_round().max(verdict.as_ref().map(|verdict| verdict.year));
        let report = self.records.report.filter(|report| Some(report.year) >= latest);
        match &verdict {
            Some(verdict) if !verdict.failures.is_empty() => {
                self.after_failure(verdict, report, rounds_since)
            }
            Some(tas) if tas.is_passed_tas() => self.after_passed_tas(tas, report),
            _ => self.before_tas(verdict.map(|pre_tas| pre_tas.year), report),
        }
    }

    fn after_failure(&self, failed: &Verdict, report: Option<Report>, rounds_since: u32) -> Standing {
        let has_given_all = rounds_since >= self.rules.rounds_after_failure;
        match report.map(|report| report.status) {
            Some(ReportedStatus::Stopped | ReportedStatus::AwaitingSurvey) if has_given_all => {
                self.before_tas(None, report)
            }
            Some(ReportedStatus::Stopped | ReportedStatus::NotEndemic)
                if matches!(failed.survey, Basis::PreTas | Basis::Tas1) =>
            {
                Standing::new(DistrictStage::Unclear, Basis::StoppedAfterFailure, failed.year)
            }
            _ => Standing::new(DistrictStage::Failed, failed.survey, failed.year),
        }
    }

    fn after_passed_tas(&self, tas: &Verdict, report: Option<Report>) -> Standing {
        // The drugs for one more round may already have been ordered.
        let has_ended =
            |year: i32| year == tas.year + 1 && self.records.history.iter().any(|past| past.year > year);
        if self.last_round().is_some_and(|year| year > tas.year && !has_ended(year)) {
            return match report.map(|report| report.status) {
                Some(ReportedStatus::Stopped | ReportedStatus::AwaitingSurvey) => {
                    self.before_tas(None, report)
                }
                _ => Standing::new(DistrictStage::Unclear, Basis::TreatedAfterTas, tas.year),
            };
        }
        let stage = match (tas.infected_in, tas.survey) {
            (Some(year), _) => return Standing::new(DistrictStage::Unclear, Basis::InfectedAfterTas, year),
            (None, Basis::Tas1) => DistrictStage::PassedTas1,
            (None, Basis::Tas2) => DistrictStage::PassedTas2,
            (None, _) => DistrictStage::PassedTas3,
        };
        Standing::new(stage, tas.survey, tas.year)
    }

    fn before_tas(&self, passed_pre_tas: Option<i32>, report: Option<Report>) -> Standing {
        use DistrictStage::*;
        let reported = |status: ReportedStatus| {
            report.filter(|report| report.status == status).map(|report| report.year)
        };
        // A programme that has gone on treating for years has let its pre-TAS lapse.
        let passed_pre_tas = passed_pre_tas.filter(|&year| self.last_round() <= Some(year + 1));
        if let Some(year) = reported(ReportedStatus::Stopped) {
            Standing::new(Stopped, Basis::Report, year)
        } else if let Some(year) = passed_pre_tas {
            Standing::new(AwaitingSurvey, Basis::PreTas, year)
        } else if let Some(year) = reported(ReportedStatus::AwaitingSurvey) {
            Standing::new(AwaitingSurvey, Basis::Report, year)
        } else if let Some(year) = reported(ReportedStatus::NotEndemic).filter(|&year| {
            self.last_round() < Some(year) && !self.infected_sites().any(|site| site.result.year > year)
        }) {
            Standing::new(NotEndemic, Basis::Report, year)
        } else if let Some(year) = self.last_round() {
            Standing::new(Treating, Basis::Rounds, year)
        } else {
            self.untreated(reported(ReportedStatus::Endemic))
        }
    }

    fn infected_sites(&self) -> impl Iterator<Item = &'a SiteSurvey> {
        self.surveys.iter().filter(|survey| survey.share_positive() >= THRESHOLD)
    }

    fn untreated(&self, reported_endemic: Option<i32>) -> Standing {
        use DistrictStage::*;
        let latest = self.surveys.last().map(|survey| survey.result.year);
        let examined: u64 = self.surveys.iter().map(|survey| u64::from(survey.result.examined)).sum();
        // With no history, a clear survey of any other kind may well have come after treatment.
        let is_mapped = examined >= LEAST_MAPPED.into()
            && (!self.records.history.is_empty()
                || self.surveys.iter().all(|survey| survey.kind == SurveyKind::Mapping));
        match (
            self.infected_sites().last(),
            reported_endemic.filter(|&year| !is_mapped || Some(year) >= latest),
        ) {
            (Some(site), _) => Standing::new(NotStarted, Basis::Mapping, site.result.year),
            (None, Some(year)) => Standing::new(NotStarted, Basis::Report, year),
            (None, None) if is_mapped => Standing::new(NotEndemic, Basis::Mapping, latest.unwrap_or(0)),
            (None, None) => Standing::new(Unclear, Basis::TooFewRecords, 0),
        }
    }
}
