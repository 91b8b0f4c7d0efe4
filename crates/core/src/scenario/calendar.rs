//! Schedules seen round by round and year by year, as an editor needs them.

use super::{CoEndemic, Interventions, Mda, Scenario, Strategy};
use crate::Month;

/// The state in which the history leaves the district.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StateAfterHistory {
    /// When the strategies take over.
    pub month: Month,
    pub net_use: f64,
    pub vector_reduction: f64,
    /// It decides the drug of any new rounds.
    pub co_endemic: CoEndemic,
}

impl Scenario {
    /// The start of the first year after the history.
    pub fn present_month(&self) -> Month {
        let years_with_events = self.history.last_month().map_or(0, |month| month / 12 + 1);
        12 * years_with_events.max(self.history_years as Month)
    }

    /// The first month in which a strategy may act.
    pub fn first_free_month(&self) -> Month {
        self.history.last_month().map_or(0, |month| month + 1).max(12 * self.history_years as Month)
    }

    /// All that is done under a strategy, in order, each with the month from which its own months count.
    pub(crate) fn parts<'a>(&'a self, strategy: &'a Strategy) -> [(Month, &'a Interventions); 3] {
        [(self.first_month(), &self.earlier.interventions), (0, &self.history), (0, &strategy.interventions)]
    }

    pub fn state_after_history(&self) -> StateAfterHistory {
        let latest_first = [&self.history, &self.earlier.interventions];
        let nets = latest_first.iter().find_map(|part| part.nets.iter().max_by_key(|nets| nets.start_month));
        let larval = latest_first
            .iter()
            .find_map(|part| part.vector_reduction.iter().max_by_key(|change| change.start_month));
        StateAfterHistory {
            month: self.present_month(),
            net_use: nets.map_or(0.0, |nets| nets.coverage),
            vector_reduction: larval.map_or(0.0, |change| change.reduction),
            co_endemic: self.co_endemic_in_force(),
        }
    }

    /// What an added year of history is given: the first round so far, or else the place's usual round.
    pub fn usual_past_round(&self) -> Mda {
        self.history.rounds().first().copied().unwrap_or(self.state_after_history().usual_mda())
    }

    /// Lengthens or shortens the history at its start, so that everything else
    /// keeps its calendar date. Each added year gets one round like `like`.
    pub fn set_history_years(&mut self, years: u32, like: Mda) {
        let added = years as i32 - self.present_month() / 12;
        self.goal.within_years = self.goal_month() as u32 / 12;
        self.history_years = years;
        self.start_year = self.start_year.saturating_add_signed(-added);
        for span in [&mut self.years, &mut self.goal.within_years, &mut self.goal.stop_within_years] {
            *span = span.saturating_add_signed(added).clamp(1, crate::parameter::YEARS.max as u32);
        }
        self.history.shift(12 * added);
        if years == 0 {
            self.history = Interventions::default();
        }
        for strategy in &mut self.strategies {
            strategy.interventions.shift(12 * added);
            if let Some(outreach) = &mut strategy.outreach {
                outreach.start_month = (outreach.start_month + 12 * added).max(0);
            }
        }
        if let Some(migration) = self.setting.migration.as_mut().filter(|migration| migration.start_month > 0)
        {
            migration.start_month = (migration.start_month + 12 * added).max(0);
        }
        for year in 0..added {
            self.history.set_rounds_in_year(year, 1, like);
        }
    }
}

impl Interventions {
    /// The months of all rounds and changes, in no order.
    fn months(&self) -> impl Iterator<Item = Month> {
        let rounds = self.mda.iter().flat_map(|mda| mda.months());
        let nets = self.nets.iter().map(|nets| nets.start_month);
        rounds.chain(nets).chain(self.vector_reduction.iter().map(|change| change.start_month))
    }

    pub fn first_month(&self) -> Option<Month> {
        self.months().min()
    }

    pub fn last_month(&self) -> Option<Month> {
        self.months().max()
    }

    /// Rounds moved to before the baseline are dropped. Of the changes, the last still holds.
    pub(crate) fn shift(&mut self, months: Month) {
        for mda in &mut self.mda {
            mda.start_month += months;
            while mda.start_month < 0 {
                (mda.start_month, mda.rounds) =
                    (mda.start_month + mda.every_months, mda.rounds.saturating_sub(1));
            }
        }
        if months < 0 {
            self.mda.retain(|mda| mda.rounds > 0);
        }
        shift_changes(&mut self.nets, months, |nets| &mut nets.start_month);
        shift_changes(&mut self.vector_reduction, months, |change| &mut change.start_month);
    }

    /// Each round as an entry of its own, in order.
    pub fn rounds(&self) -> Vec<Mda> {
        let singles = self
            .mda
            .iter()
            .flat_map(|&mda| mda.months().map(move |start_month| Mda { start_month, rounds: 1, ..mda }));
        let mut rounds: Vec<Mda> = singles.collect();
        rounds.sort_by_key(|round| round.start_month);
        rounds
    }

    /// Gathers single rounds, in order, into runs. It works from the end, so that
    /// the last entry, which the sliders change, is as long as it can be.
    fn set_rounds(&mut self, rounds: Vec<Mda>) {
        self.mda.clear();
        for round in rounds.into_iter().rev() {
            if let Some(run) = self.mda.last_mut() {
                let gap = run.start_month - round.start_month;
                let is_alike = Mda {
                    start_month: run.start_month,
                    rounds: run.rounds,
                    every_months: run.every_months,
                    ..round
                } == *run;
                if is_alike && (gap == run.every_months || (run.rounds == 1 && gap <= 12)) {
                    *run = Mda { rounds: run.rounds + 1, every_months: gap, ..round };
                    continue;
                }
            }
            self.mda.push(round);
        }
        self.mda.reverse();
    }

    /// Keeps the first `count` rounds, or repeats the last until there are so many.
    pub(crate) fn set_round_count(&mut self, count: u32) {
        if let [only] = &mut self.mda[..] {
            only.rounds = count;
            return;
        }
        let mut rounds = self.rounds();
        rounds.truncate(count as usize);
        while let Some(&last) = rounds.last().filter(|_| rounds.len() < count as usize) {
            rounds.push(Mda { start_month: last.start_month + last.every_months, ..last });
        }
        self.set_rounds(rounds);
    }

    /// Makes one run like the last entry, which lasts as long as all the rounds did.
    pub(crate) fn merge_rounds(&mut self) {
        let rounds = self.rounds();
        if let ([first, .., last], [_, .., main]) = (&rounds[..], &self.mda[..]) {
            let mut run = Mda { start_month: first.start_month, ..*main };
            run.set_years(f64::from(last.start_month + last.every_months - first.start_month) / 12.0);
            self.mda = vec![run];
        }
    }

    pub fn change_round(&mut self, month: Month, change: &dyn Fn(&mut Mda)) {
        let mut rounds = self.rounds();
        rounds.iter_mut().filter(|round| round.start_month == month).for_each(change);
        self.set_rounds(rounds);
    }

    /// Spaces `count` rounds evenly through a year counted from the baseline.
    /// New ones copy the latest round up to then or, failing that, `like`.
    pub fn set_rounds_in_year(&mut self, year: i32, count: u32, like: Mda) {
        let mut rounds = self.rounds();
        let [from, until] =
            [year, year + 1].map(|year| rounds.partition_point(|round| round.start_month < 12 * year));
        let latest = rounds[..until].last().copied().unwrap_or(like);
        let every_months = 12 / count.clamp(1, 12) as Month;
        let round = |index: usize| Mda {
            start_month: 12 * year + 12 * index as Month / count.clamp(1, 12) as Month,
            rounds: 1,
            every_months,
            ..*rounds[from..until].get(index).unwrap_or(&latest)
        };
        let in_year: Vec<Mda> = (0..count.min(12) as usize).map(round).collect();
        rounds.splice(from..until, in_year);
        self.set_rounds(rounds);
    }
}

fn shift_changes<T>(changes: &mut Vec<T>, months: Month, start: fn(&mut T) -> &mut Month) {
    let holding = changes.iter_mut().map(|change| *start(change)).filter(|month| month + months <= 0).max();
    changes.retain_mut(|change| {
        let month = *start(change);
        *start(change) = (month + months).max(0);
        month + months > 0 || Some(month) == holding
    });
}
