//! Takes a village through several districts' histories. Neighbours have often had the same first ten years of
//! treatment, and what histories have in common is simulated only once.

use super::DistrictModel;
use crate::Month;
use crate::programme::{EventLog, ProgrammeRun};
use crate::transfil::{FastKernel, Transfil};

/// A stretch of history that some districts share.
struct Branch {
    /// Any one of them.
    district: usize,
    /// Each month, district and statistic that is asked in this stretch, in order of month.
    questions: Vec<(Month, usize, usize)>,
    /// The month in which their histories first differ. What is measured in it comes before anything is done.
    until: Month,
    later: Vec<Branch>,
}

pub(crate) struct Histories<'a> {
    districts: &'a [&'a DistrictModel],
    trunk: Option<Branch>,
}

impl Branch {
    /// `members` have one history up to and including the measurements of the month `after`.
    fn new(districts: &[&DistrictModel], members: &[usize], after: Month) -> Option<Self> {
        let in_common =
            |one: usize, other: usize| districts[one].timeline.months_in_common(&districts[other].timeline);
        let district = *members.first()?;
        let until = members.iter().map(|&member| in_common(district, member)).min()?;
        let mut questions = Vec::new();
        for &member in members {
            let months = districts[member].statistics.iter().map(|statistic| statistic.month).enumerate();
            let asked = months.filter(|&(_, month)| after < month && month <= until);
            questions.extend(asked.map(|(statistic, month)| (month, member, statistic)));
        }
        questions.sort_unstable();
        let (mut rest, mut later) =
            (if until < Month::MAX { members.to_vec() } else { Vec::new() }, Vec::new());
        while let Some(&first) = rest.first() {
            let alike: Vec<usize> = rest.extract_if(.., |member| in_common(first, *member) > until).collect();
            later.extend(Self::new(districts, &alike, until));
        }
        (!questions.is_empty() || !later.is_empty()).then_some(Self { district, questions, until, later })
    }
}

impl<'a> Histories<'a> {
    pub fn of(districts: &'a [&'a DistrictModel]) -> Self {
        let everyone: Vec<usize> = (0..districts.len()).collect();
        Self { districts, trunk: Branch::new(districts, &everyone, Month::MIN) }
    }

    /// For each district, what a village answers to its statistics. The village must be at its baseline.
    pub fn answers_of(&self, village: Transfil<FastKernel>) -> Vec<Vec<f32>> {
        let mut answers: Vec<Vec<f32>> =
            self.districts.iter().map(|district| vec![0.0; district.statistics.len()]).collect();
        if let Some(trunk) = &self.trunk {
            self.follow(trunk, village, 0, &mut answers);
        }
        answers
    }

    fn follow(&self, branch: &Branch, village: Transfil<FastKernel>, from: Month, answers: &mut [Vec<f32>]) {
        let (plan, origin) = (&self.districts[branch.district].plan, village.origin);
        let mut programme_run = ProgrammeRun::resume(village, plan, origin, from, EventLog::default());
        for &(month, district, statistic) in &branch.questions {
            programme_run.advance_to(month);
            let statistics = &self.districts[district].statistics;
            answers[district][statistic] = statistics[statistic].answer(&programme_run.community) as f32;
        }
        if !branch.later.is_empty() {
            programme_run.advance_to(branch.until);
            let copies = core::iter::repeat_n(programme_run.community, branch.later.len());
            for (later, copy) in branch.later.iter().zip(copies) {
                self.follow(later, copy, branch.until, answers);
            }
        }
    }
}
