//! A district's history as a programme that can be simulated, and the scenario that begins with it.

use super::{
    Assumption, DistrictRecords, FIRST_CALENDAR_YEAR, Options, PastYear, Progress, Records, SiteSurvey,
    SurveyResult, bands_by_survey, pooled,
};
use crate::parameter::{
    BLOOD_VOLUME, COVERAGE, HISTORY_YEARS, SURVEY_MIN_AGE, SURVEY_SIZE, SURVEY_YEAR, YEARS,
};
use crate::programme::{Plan, PlannedCoverage};
use crate::scenario::{
    CoverageOf, DistrictStage, Drug, Interventions, MAX_NAME_LENGTH, MOST_OBSERVED_SURVEYS, Mda, Nets,
    ObservedSurvey, Setting, Strategy, Warning,
};
use crate::statistics::round_to_figures;
use crate::{Cause, Month, Problem, Scenario};

/// How far a fitted scenario looks beyond the records.
pub const YEARS_AHEAD: u32 = 15;
const MOST_ROUNDS_A_YEAR: usize = 12;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Timeline {
    /// The year of the first round or nets or, with neither, `present_year`. Until then nothing changes.
    pub start_year: i32,
    pub first_survey_year: i32,
    /// The first year in which a round could still be planned.
    pub present_year: i32,
    /// It has no strategy of its own, and its month 0 is the start of `start_year`.
    template: Scenario,
}

impl Timeline {
    pub(crate) fn new(
        records: &Records,
        options: Options,
        assumptions: &mut Vec<Assumption>,
    ) -> Result<Self, Problem> {
        Self::with_or_without_surveys(records, options, true, assumptions)
    }

    /// Where no survey is needed and there is none, the history's first year stands for that of the first survey.
    pub(crate) fn with_or_without_surveys(
        records: &Records,
        options: Options,
        needs_survey: bool,
        assumptions: &mut Vec<Assumption>,
    ) -> Result<Self, Problem> {
        let survey_years = || records.surveys.iter().map(|survey| survey.year);
        let first_on_record = records.history.iter().map(|past| past.year).min().or(options.present_year);
        let first_survey_year =
            survey_years().min().or(first_on_record.filter(|_| !needs_survey)).ok_or(Cause::NoSurveys)?;
        let after_history = records.history.iter().map(|past| past.year.saturating_add(1));
        // Years that count from a programme's start cannot be set against the calendar.
        let today = options.present_year.filter(|_| first_survey_year >= FIRST_CALENDAR_YEAR);
        let present_year =
            survey_years().chain(after_history).chain(today).max().unwrap_or(first_survey_year);
        let acts = |past: &&PastYear| past.is_round() || past.net_use.is_some_and(|share| share > 0.0);
        let start_year =
            records.history.iter().filter(acts).map(|past| past.year).min().unwrap_or(present_year);
        for (first, most) in [(start_year, HISTORY_YEARS.max), (first_survey_year, YEARS.max - 1.0)] {
            if f64::from(present_year) - f64::from(first) > most {
                return Err(Cause::RecordsTooLong { first, last: present_year, most }.into());
            }
        }

        let mut template = Scenario::doing_nothing();
        (template.seed, template.setting.vector, template.setting.parasite) =
            (options.seed, options.vector, options.parasite);
        measure_as_first_survey(&mut template.setting, records);
        template.start_year = start_year.max(0) as u32;
        template.history_years = (present_year - start_year) as u32;
        template.years = template.history_years + YEARS_AHEAD;
        template.history = programme(&records.history, start_year, options, assumptions)?;
        template.validate()?;

        let rounds = template.history.rounds();
        let earlier =
            rounds.iter().filter(|round| start_year + round.start_month / 12 < first_survey_year).count();
        let is_missing = |year: &i32| records.history.iter().all(|past| past.year != *year);
        let missing = (start_year..present_year).filter(is_missing).count();
        assumptions.extend(records.history.is_empty().then_some(Assumption::NoHistory));
        let lacks_nets =
            !records.history.is_empty() && records.history.iter().all(|past| past.net_use.is_none());
        assumptions.extend(lacks_nets.then_some(Assumption::NoNets));
        assumptions.extend((earlier > 0).then_some(Assumption::EarlierRounds { rounds: earlier }));
        assumptions.extend((missing > 0).then_some(Assumption::MissingYears { years: missing }));
        Ok(Self { start_year, first_survey_year, present_year, template })
    }

    /// Surveys from before anything was done all see the same steady baseline.
    pub(crate) fn month_of(&self, year: i32) -> Month {
        12 * (year - self.start_year).max(0)
    }

    pub fn setting(&self) -> &Setting {
        &self.template.setting
    }

    pub(crate) fn seed(&self) -> u64 {
        self.template.seed
    }

    pub(crate) fn plan(&self) -> Plan {
        Plan::new(&self.template, &self.template.strategies[0])
    }

    /// The first month, from each one's own start, in which two districts do anything differently.
    /// It is [`Month::MAX`] if they never do.
    pub(crate) fn months_in_common(&self, other: &Self) -> Month {
        fn first_difference<T: PartialEq>(own: &[T], other: &[T], month_of: fn(&T) -> Month) -> Month {
            let alike = own.iter().zip(other).take_while(|(own, other)| own == other).count();
            own.get(alike).into_iter().chain(other.get(alike)).map(month_of).min().unwrap_or(Month::MAX)
        }
        // A history has only single rounds and nets, each in order of month.
        let (own, other) = (&self.template.history, &other.template.history);
        first_difference(&own.mda, &other.mda, |round| round.start_month).min(first_difference(
            &own.nets,
            &other.nets,
            |nets| nets.start_month,
        ))
    }

    /// The history, followed by `strategies`, for the district that the records name.
    pub(crate) fn scenario(
        &self,
        strategies: Vec<Strategy>,
        records: &DistrictRecords,
        progress: Progress,
        warnings: &[Warning],
    ) -> Scenario {
        let mut scenario = self.template.with_strategies(strategies);
        let name = records.name.as_deref().unwrap_or_default().chars().filter(|letter| !letter.is_control());
        scenario.district_name =
            Some(name.take(MAX_NAME_LENGTH).collect::<String>()).filter(|name| !name.trim().is_empty());
        if let Some(people) = records.people_requiring_treatment() {
            scenario.costs.district_population = people;
        }
        (scenario.warnings, scenario.rounds_owed) = (warnings.into(), progress.rounds_owed);
        (scenario.standing, scenario.co_endemic) = (Some(progress.standing), records.co_endemic);
        scenario.surveys = observed_surveys(records);
        scenario
    }

    /// Makes the first survey a scenario's month 0, and the history its first strategy.
    pub(crate) fn start_at_first_survey(&self, mut scenario: Scenario) -> Scenario {
        let Self { start_year, first_survey_year, present_year, .. } = *self;
        let mut history = core::mem::take(&mut scenario.history);
        let survey_month = 12 * (first_survey_year - start_year);
        if survey_month > 0 {
            scenario.earlier.years = survey_month as u32 / 12;
            let earlier = &mut scenario.earlier.interventions;
            earlier.mda = history.mda.extract_if(.., |round| round.start_month < survey_month).collect();
            earlier.nets = history.nets.extract_if(.., |nets| nets.start_month < survey_month).collect();
        }
        history.shift(-survey_month);
        scenario.strategies[0].interventions = history;
        // Any other stage is that of the present, which is no longer where the strategies begin.
        scenario.standing.take_if(|standing| standing.stage != DistrictStage::NotEndemic);
        (scenario.start_year, scenario.history_years, scenario.rounds_owed) =
            (first_survey_year.max(0) as u32, 0, 0);
        scenario.years = ((present_year - first_survey_year) as u32 + YEARS_AHEAD).min(YEARS.max as u32);
        scenario
    }

    /// The mean coverage of the last three rounds, as a share of what the history's coverages are of.
    pub fn recent_coverage(&self) -> Option<(f64, CoverageOf)> {
        let rounds = self.template.history.rounds();
        let recent = &rounds[rounds.len().saturating_sub(3)..];
        let coverage_of = recent.last()?.coverage_of;
        Some((recent.iter().map(|round| round.coverage).sum::<f64>() / recent.len() as f64, coverage_of))
    }

    /// The coverage, of all people and in whole points, with which the district would carry on with this drug.
    pub fn coverage_ahead(&self, drug: Drug) -> f64 {
        let usual = Mda::usual(0);
        let (coverage, coverage_of) = self.recent_coverage().unwrap_or((usual.coverage, usual.coverage_of));
        let of_total = PlannedCoverage::of(Mda { coverage, coverage_of, drug, ..usual }).of_total;
        ((100.0 * of_total + 0.01).floor() / 100.0).max(0.01)
    }

    /// The latest drug, or the default one.
    pub fn drug(&self) -> Drug {
        self.template.history.rounds().last().copied().unwrap_or_default().drug
    }
}

/// The latest, if there are too many. A TAS is left out, as it is of young children alone.
fn observed_surveys(records: &DistrictRecords) -> Vec<ObservedSurvey> {
    let pooled = bands_by_survey(&records.surveys).into_iter().map(|bands| pooled(&bands));
    let shown = pooled.filter(|survey| {
        let SurveyResult { year, examined, .. } = survey.result;
        !survey.kind.is_tas()
            && survey.can_be_modelled()
            && examined > 0
            && SURVEY_YEAR.allows(year.into())
            && SURVEY_SIZE.allows(examined.into())
    });
    let observed = |survey: SiteSurvey| ObservedSurvey {
        year: survey.result.year as u32,
        test: survey.result.test,
        prevalence: round_to_figures(survey.share_positive(), 3),
        examined: if survey.is_size_assumed { 0 } else { survey.result.examined },
    };
    let mut surveys: Vec<ObservedSurvey> = shown.map(observed).collect();
    surveys.sort_by_key(|survey| survey.year);
    surveys.split_off(surveys.len().saturating_sub(MOST_OBSERVED_SURVEYS))
}

fn measure_as_first_survey(setting: &mut Setting, records: &Records) {
    let first = records.first_mf_survey();
    let youngest = first.iter().map(|survey| survey.age_from).min();
    setting.survey_min_age = youngest.unwrap_or(0).min(SURVEY_MIN_AGE.max as u32);
    setting.blood_volume =
        first.first().and_then(|survey| survey.blood_volume).unwrap_or(BLOOD_VOLUME.default);
}

/// For a round whose coverage is not on record, where the district's other rounds had these.
pub fn assumed_coverage(known: &[f64]) -> f64 {
    match known.len() {
        0 => COVERAGE.default,
        count => {
            (100.0 * known.iter().map(|coverage| coverage.min(1.0)).sum::<f64>() / count as f64).round()
                / 100.0
        }
    }
}

fn programme(
    history: &[PastYear],
    start_year: i32,
    options: Options,
    assumptions: &mut Vec<Assumption>,
) -> Result<Interventions, Problem> {
    let rounds: Vec<&PastYear> = history.iter().filter(|past| past.is_round()).collect();
    let known: Vec<f64> = rounds.iter().filter_map(|round| round.coverage).collect();
    let usual = assumed_coverage(&known);
    let (unknown, capped) =
        (rounds.len() - known.len(), known.iter().filter(|&&coverage| coverage > 1.0).count());
    assumptions
        .extend((unknown > 0).then_some(Assumption::UnknownCoverage { rounds: unknown, coverage: usual }));
    assumptions.extend((capped > 0).then_some(Assumption::CoverageCapped { rounds: capped }));
    assumptions.extend((!rounds.is_empty()).then_some(match options.coverage_of {
        CoverageOf::Total => Assumption::CoverageOfTotal,
        _ => Assumption::CoverageOfEligible,
    }));

    let mut programme = Interventions::default();
    let mut net_use = 0.0;
    let last_year = history.iter().map(|past| past.year).max().unwrap_or(start_year);
    for year in start_year..=last_year {
        let start = 12 * (year - start_year);
        let in_year: Vec<_> = rounds.iter().filter(|round| round.year == year).collect();
        if in_year.len() > MOST_ROUNDS_A_YEAR {
            return Err(Cause::TooManyRoundsInYear { year, most: MOST_ROUNDS_A_YEAR }.into());
        }
        for (round, place) in in_year.iter().zip(0..) {
            programme.mda.push(Mda {
                start_month: start + 12 * place / in_year.len() as Month,
                rounds: 1,
                coverage: round_to_figures(round.coverage.unwrap_or(usual).min(1.0), 4),
                coverage_of: options.coverage_of,
                drug: Drug::Named(round.drug.unwrap_or_default()),
                ..Mda::default()
            });
        }
        let reported = history.iter().filter(|past| past.year == year).find_map(|past| past.net_use);
        if let Some(coverage) = reported.map(|share| share.min(1.0)).filter(|&share| share != net_use) {
            net_use = coverage;
            programme.nets.push(Nets { start_month: start, coverage });
        }
    }
    Ok(programme)
}
