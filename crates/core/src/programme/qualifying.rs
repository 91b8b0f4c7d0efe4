//! Counts the rounds that qualify a district for a survey. Its records and its simulations are counted alike.

use crate::Month;
use crate::scenario::{Drug, Regimen, StoppingRules};

/// Counts years of treatment, from the month of the first round that it is given.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct QualifyingRounds {
    pub count: u32,
    first_month: Option<Month>,
    year: Month,
    rounds_in_year: u32,
    has_counted_year: bool,
}

impl QualifyingRounds {
    /// Rounds must come in order.
    pub fn add(&mut self, month: Month, drug: Drug, rules: &StoppingRules) {
        let year = (month - *self.first_month.get_or_insert(month)) / 12;
        if year != self.year {
            (self.year, self.rounds_in_year, self.has_counted_year) = (year, 0, false);
        }
        self.rounds_in_year += 1;
        if rules.counts_every_round
            || (!self.has_counted_year && self.rounds_in_year >= drug.least_rounds_a_year())
        {
            (self.count, self.has_counted_year) = (self.count + 1, true);
        }
    }
}

impl Drug {
    /// For a year of it to count.
    pub fn least_rounds_a_year(self) -> u32 {
        if self == Self::Named(Regimen::Albendazole) { 2 } else { 1 }
    }
}

/// Rounds before a pause of this many months were an earlier campaign, and do not count. It is our assumption.
const LONGEST_PAUSE: Month = 120;

/// The rounds so far, towards the first pre-TAS.
#[derive(Clone, Copy, Default)]
pub(crate) struct Course {
    any_drug: QualifyingRounds,
    ida: QualifyingRounds,
    last_month: Option<Month>,
}

impl Course {
    pub fn add(&mut self, month: Month, drug: Drug, rules: &StoppingRules) {
        if self.last_month.is_some_and(|last| month.saturating_sub(last) > LONGEST_PAUSE) {
            *self = Self::default();
        }
        self.last_month = Some(month);
        self.any_drug.add(month, drug, rules);
        if drug.is_ida() {
            self.ida.add(month, drug, rules);
        }
    }

    /// How many more effective years a pre-TAS needs.
    pub fn years_lacking(&self, goes_on_with_ida: bool, rules: &StoppingRules) -> u32 {
        let with_any = rules.effective_rounds.saturating_sub(self.any_drug.count);
        let with_ida = rules.effective_ida_rounds.saturating_sub(self.ida.count);
        if goes_on_with_ida || with_ida == 0 { with_any.min(with_ida) } else { with_any }
    }

    pub fn is_complete(&self, rules: &StoppingRules) -> bool {
        self.any_drug.count >= rules.effective_rounds || self.ida.count >= rules.effective_ida_rounds
    }
}
