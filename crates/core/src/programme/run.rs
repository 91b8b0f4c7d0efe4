//! One replicate of one strategy, measured.

use serde::{Deserialize, Serialize};

use super::outcome::Rebound;
use super::{EventLog, Outcome, Plan, ProgrammeRun, Stage, StartingState, THRESHOLD};
use crate::named::named;
use crate::scenario::{MEASURES_PER_MODEL, Measure, Named};
use crate::{Ages, Community, Month, Tally};

pub const AGE_BANDS: [Ages; 7] = [
    Ages::between(0, 5),
    Ages::between(6, 7),
    Ages::between(8, 14),
    Ages::between(15, 24),
    Ages::between(25, 39),
    Ages::between(40, 59),
    Ages::at_least(60),
];

named! {
    /// When prevalence by age is recorded.
    pub enum Moment {
        Baseline = "baseline",
        /// At the first TAS1 passed or, with a fixed number of rounds, a year after the last.
        Stop = "stop",
        End = "end",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// The model's measures for the first recorded month, then for the next, and so on.
    #[serde(with = "crate::packed")]
    series: Vec<f32>,
    /// For a district, the mf prevalence of its worst village in each recorded month.
    #[serde(with = "crate::packed")]
    worst_village: Vec<f32>,
    /// People, mf-positives and antigen-positives, by [`Moment`] and age band.
    #[serde(with = "crate::packed")]
    by_age: Vec<f32>,
    /// For a district, the chances of passing a pre-TAS and a TAS in each year from the present.
    #[serde(with = "crate::packed")]
    passing: Vec<f32>,
    /// It is 1 where mf prevalence is under the threshold, and otherwise 0, at the start of each year up to the end.
    /// A district's begin at the present.
    #[serde(with = "serde_bytes")]
    yearly_under: Vec<u8>,
    pub outcome: Outcome,
    /// `None` when the run ends before the first check.
    pub under_after_last_round: Option<bool>,
    pub mf_at_end: f64,
    /// In a district, every village is.
    is_under_at_end: bool,
    /// The surveys stopped MDA and mf prevalence then climbed back.
    pub rebounded: bool,
    pub diary: EventLog,
}

impl Run {
    /// `point` counts the plan's recorded months. `measure` must be one of the model's own [`crate::scenario::Model::measures`].
    pub fn value(&self, point: usize, measure: Measure) -> f32 {
        self.series[point * MEASURES_PER_MODEL + measure.slot()]
    }

    pub(crate) fn has_worst_village(&self) -> bool {
        !self.worst_village.is_empty()
    }

    /// The mf prevalence that success is judged on. In a district it is that of the worst village.
    pub fn judged_value(&self, point: usize) -> f32 {
        self.worst_village.get(point).copied().unwrap_or_else(|| self.value(point, Measure::MfPrevalence))
    }

    /// The month from which it is under the threshold at the start of every year, in a run that ends at `end`.
    pub fn under_from(&self, end: Month) -> Option<Month> {
        let years = self.yearly_under.iter().rev().take_while(|&&is_under| is_under == 1).count();
        (years > 0).then(|| end - 12 * (years as Month - 1))
    }

    /// People, mf-positives and antigen-positives; all zero if the moment never came.
    pub fn age_band(&self, moment: Moment, band: usize) -> &[f32] {
        &self.by_age[(moment as usize * AGE_BANDS.len() + band) * 3..][..3]
    }

    /// For a district, the chances of passing a pre-TAS and a TAS at the start of each year from the present.
    pub fn chances_of_passing(&self) -> &[[f32; 2]] {
        self.passing.as_chunks().0
    }

    pub fn is_under_at_end(&self) -> bool {
        self.is_under_at_end
    }

    /// Whether it is under the threshold this many years before the end. A district's past is not recorded.
    pub fn is_under_before_end(&self, years: usize) -> Option<bool> {
        self.yearly_under.iter().rev().nth(years).map(|&is_under| is_under == 1)
    }

    /// The month of the TAS1 after which no more rounds were due.
    pub fn stop_month(&self) -> Option<Month> {
        self.diary.stop_month(Month::MAX)
    }

    /// Whether a failed TAS2 or TAS3 brought MDA back.
    pub fn restarted(&self) -> bool {
        self.diary
            .surveys
            .iter()
            .any(|survey| !survey.passed && matches!(survey.stage, Stage::Tas2 | Stage::Tas3))
    }
}

/// Everything is measured before any round that is due in the same month.
pub(crate) fn run<C: Community + Clone>(
    start: &StartingState<C>,
    plan: &Plan,
    recorded_months: &[Month],
) -> Run {
    run_observed(start, plan, recorded_months, |_, _| {}).0
}

/// `observe` sees the community in each month that is simulated, and at the end. The community is handed back so that
/// it can go on, with an empty log.
pub(crate) fn run_observed<'a, C: Community + Clone>(
    start: &StartingState<C>,
    plan: &'a Plan,
    recorded_months: &[Month],
    mut observe: impl FnMut(Month, &C),
) -> (Run, ProgrammeRun<'a, C>) {
    let mut programme_run = start.programme_run(plan);
    let mut recorded_months = recorded_months.iter().peekable();
    let mut record = match &start.past {
        Some(past) => {
            let months: Vec<Month> =
                core::iter::from_fn(|| recorded_months.next_if(|&&month| month < past.until).copied())
                    .collect();
            let monthly = past.record.series.as_chunks::<MEASURES_PER_MODEL>().0;
            Record {
                series: months.iter().flat_map(|&month| monthly[month as usize]).collect(),
                worst_village: months
                    .iter()
                    .map(|&month| past.record.worst_village[month as usize])
                    .collect(),
                by_age: past.record.by_age.clone(),
                district_present: Some(past.until),
                ..Record::default()
            }
        }
        None => Record::with_baseline(by_age(&programme_run.community)),
    };
    record.series.reserve_exact(recorded_months.len() * MEASURES_PER_MODEL);
    loop {
        observe(programme_run.month, &programme_run.community);
        let measured = recorded_months
            .next_if_eq(&&programme_run.month)
            .map(|_| record.take_point(&programme_run.community, plan.surveyed_ages));
        if programme_run.month % 12 == 0 {
            let judged = measured.unwrap_or_else(|| programme_run.mf_prevalence());
            record.yearly_under.push((judged < THRESHOLD).into());
        }
        if let Some((from, rules)) = &plan.yearly_surveys
            && programme_run.month >= *from
            && programme_run.month % 12 == 0
        {
            let chances = [Stage::PreTas, Stage::Tas1]
                .map(|stage| programme_run.community.chance_of_passing(stage, rules));
            record.passing.extend(chances.map(|chance| chance.unwrap_or(0.0) as f32));
        }
        record.check_if_due(&programme_run, plan);
        if programme_run.is_over() {
            return (record.finish(&mut programme_run, plan), programme_run);
        }
        let surveys_before = programme_run.event_log.surveys.len();
        programme_run.survey();
        record.follow_surveys(&programme_run, surveys_before);
        programme_run.advance();
    }
}

#[derive(Default)]
pub(crate) struct Record {
    series: Vec<f32>,
    worst_village: Vec<f32>,
    by_age: Vec<f32>,
    passing: Vec<f32>,
    yearly_under: Vec<u8>,
    /// For a district, the first month after its shared past.
    district_present: Option<Month>,
    /// The yearly checks since `checked_after`, the latest round.
    checks: Vec<f64>,
    checked_after: Month,
    has_stopped: bool,
    rebound: Rebound,
}

type ByAge = [Tally; AGE_BANDS.len()];

fn by_age(community: &impl Community) -> ByAge {
    AGE_BANDS.map(|ages| community.tally(ages))
}

impl Record {
    pub fn with_baseline(tallies: ByAge) -> Self {
        let by_age = vec![0.0; Moment::ALL.len() * AGE_BANDS.len() * 3];
        let mut record = Self { by_age, ..Self::default() };
        record.set_ages(Moment::Baseline, tallies);
        record
    }

    /// A district that gives no more rounds is stopping now, so it is checked from now, as if a round had come a year ago.
    fn last_round(&self, event_log: &EventLog) -> Option<Month> {
        let given = event_log.rounds.last().map(|round| round.month);
        match self.district_present {
            Some(present) => given.filter(|&month| month >= present).or(Some(present - 12)),
            None => given,
        }
    }

    /// Returns the mf prevalence that outcomes are judged by.
    fn take_point(&mut self, community: &impl Community, ages: Ages) -> f64 {
        let (tally, worst_village) = community.tally_with_worst_village(ages);
        self.add_point(tally, worst_village, community.in_place_of_antigen(), community.larvae());
        worst_village.unwrap_or(tally.mf_prevalence())
    }

    pub fn add_point(
        &mut self,
        tally: Tally,
        worst_village: Option<f64>,
        in_place_of_antigen: Option<f64>,
        larvae: f64,
    ) {
        self.worst_village.extend(worst_village.map(|mf| mf as f32));
        let [mf, antigen, worms] =
            [tally.mf_positive, tally.antigen_positive, tally.worms].map(|sum| tally.per_person(sum));
        let second = in_place_of_antigen.unwrap_or(antigen);
        self.series.extend([mf, second, worms, larvae].map(|value| value as f32));
    }

    fn set_ages(&mut self, moment: Moment, tallies: ByAge) {
        let bands = self.by_age.as_chunks_mut().0.iter_mut().skip(moment as usize * AGE_BANDS.len());
        for (sums, tally) in bands.zip(tallies) {
            *sums = [tally.people, tally.mf_positive, tally.antigen_positive].map(|sum| sum as f32);
        }
    }

    fn take_stop(&mut self, community: &impl Community) {
        if !core::mem::replace(&mut self.has_stopped, true) {
            self.set_ages(Moment::Stop, by_age(community));
        }
    }

    fn check_if_due(&mut self, programme_run: &ProgrammeRun<impl Community>, plan: &Plan) {
        let Some(last_round) = self.last_round(&programme_run.event_log) else { return };
        if last_round != self.checked_after {
            self.checks.clear();
            self.checked_after = last_round;
        }
        if (programme_run.month - last_round) % 12 != 0 || programme_run.has_rounds_due() {
            return;
        }
        let mf_prevalence = programme_run.mf_prevalence();
        self.checks.push(mf_prevalence);
        if plan.open_end.is_none() {
            self.take_stop(&programme_run.community);
        } else if !programme_run.is_treating() {
            self.rebound.check(mf_prevalence, false);
        }
    }

    fn follow_surveys(&mut self, programme_run: &ProgrammeRun<impl Community>, surveys_before: usize) {
        for survey in &programme_run.event_log.surveys[surveys_before..] {
            match (survey.stage, survey.passed) {
                (Stage::Tas1, true) => {
                    self.rebound.stop(programme_run.mf_prevalence());
                    self.take_stop(&programme_run.community);
                }
                (Stage::Tas2 | Stage::Tas3, false) => self.rebound.check(programme_run.mf_prevalence(), true),
                _ => {}
            }
        }
    }

    fn finish(mut self, programme_run: &mut ProgrammeRun<impl Community>, plan: &Plan) -> Run {
        self.set_ages(Moment::End, by_age(&programme_run.community));
        let at_end = programme_run.mf_prevalence();
        let (outcome, first_check) = if programme_run.is_treating() {
            (Outcome::TooSoonToTell, None)
        } else if self.last_round(&programme_run.event_log).is_none() {
            (Outcome::without_rounds(at_end), Some(at_end))
        } else {
            (Outcome::after_rounds(&self.checks, at_end), self.checks.first().copied())
        };
        Run {
            series: self.series,
            worst_village: self.worst_village,
            by_age: self.by_age,
            passing: self.passing,
            yearly_under: self.yearly_under,
            outcome,
            under_after_last_round: first_check.map(|check| check < THRESHOLD),
            mf_at_end: programme_run.community.tally(plan.surveyed_ages).mf_prevalence(),
            is_under_at_end: at_end < THRESHOLD,
            rebounded: self.rebound.seen,
            diary: core::mem::take(&mut programme_run.event_log),
        }
    }
}
