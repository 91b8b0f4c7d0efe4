//! A strategy seen as a few levers, as the sliders and the goal search see it.
//!
//! Coverage, rounds and frequency are those of the last `mda` entry. Net use is
//! that of the first `nets` entry or, with none, what the history left.

use super::{CoverageOf, Drug, Mda, Nets, PlannedCoverage, StateAfterHistory, Strategy};
use crate::Month;
use crate::named::named;

named! {
    pub enum Lever {
        Coverage = "coverage",
        Rounds = "rounds",
        /// In rounds a year.
        Frequency = "frequency",
        Nets = "nets",
    }
}

impl Strategy {
    pub fn main_mda(&self) -> Option<Mda> {
        self.interventions.mda.last().copied()
    }

    /// Whether it has rounds, or at least their number or their coverage, for surveys to stop.
    pub fn has_schedule(&self) -> bool {
        self.interventions.mda.iter().any(|mda| mda.rounds > 0 || mda.coverage > 0.0)
    }

    /// A strategy with no rounds gains the usual ones, starting when the history ends.
    pub fn main_mda_mut(&mut self, after_history: StateAfterHistory) -> &mut Mda {
        let had_schedule = self.has_schedule();
        let (mda, usual) = (self.main_mda_or_empty(after_history), after_history.usual_mda());
        if !had_schedule {
            mda.coverage = usual.coverage;
            mda.set_years(usual.years());
        }
        mda
    }

    /// For a choice that must not start treatment, such as that of a drug. A strategy with no rounds still has none.
    pub fn main_mda_or_empty(&mut self, after_history: StateAfterHistory) -> &mut Mda {
        let mda = &mut self.interventions.mda;
        if mda.is_empty() {
            mda.push(Mda { rounds: 0, coverage: 0.0, ..after_history.usual_mda() });
        }
        let last = mda.len() - 1;
        &mut mda[last]
    }

    /// The entries under which anyone is treated.
    pub fn treating_mda(&self) -> impl Iterator<Item = &Mda> {
        let entries = &self.interventions.mda;
        let is_open_ended = move |place: usize| self.stop_by_surveys && place + 1 == entries.len();
        let treats = move |&(place, mda): &(usize, &Mda)| {
            mda.coverage > 0.0 && (mda.rounds > 0 || is_open_ended(place))
        };
        entries.iter().enumerate().filter(treats).map(|(_, mda)| mda)
    }

    /// Among those old enough for the drug; the usual coverage if it has no rounds.
    pub fn coverage_of_eligible(&self) -> f64 {
        PlannedCoverage::of(self.main_mda().unwrap_or_default()).of_eligible
    }

    pub fn lever(&self, lever: Lever, after_history: StateAfterHistory) -> f64 {
        match (lever, self.main_mda()) {
            (Lever::Nets, _) => {
                self.interventions.nets.first().map_or(after_history.net_use, |nets| nets.coverage)
            }
            (Lever::Coverage, Some(mda)) => mda.coverage,
            (Lever::Rounds, Some(mda)) => mda.rounds.into(),
            (Lever::Frequency, Some(mda)) => 12.0 / f64::from(mda.every_months),
            (Lever::Frequency, None) => 1.0,
            (Lever::Coverage | Lever::Rounds, None) => 0.0,
        }
    }

    /// A new frequency keeps the years of MDA, and so changes the number of rounds.
    pub fn set_lever(&mut self, lever: Lever, value: f64, after_history: StateAfterHistory) {
        match lever {
            Lever::Coverage => self.main_mda_mut(after_history).coverage = value,
            Lever::Rounds => self.main_mda_mut(after_history).rounds = value as u32,
            Lever::Frequency => self.main_mda_mut(after_history).set_frequency(value),
            Lever::Nets => match &mut self.interventions.nets[..] {
                [] if value == after_history.net_use => {}
                [] => {
                    self.interventions.nets.push(Nets { start_month: after_history.month, coverage: value })
                }
                [only] if value == after_history.net_use && only.start_month == after_history.month => {
                    self.interventions.nets.clear()
                }
                [first, ..] => first.coverage = value,
            },
        }
    }
}

impl StateAfterHistory {
    /// The usual course from the end of the history, with a drug that is safe there.
    pub fn usual_mda(self) -> Mda {
        Mda { drug: Drug::Named(self.co_endemic.usual_regimen()), ..Mda::usual(self.month) }
    }
}

impl Mda {
    /// WHO's usual course: five yearly rounds that each reach 65% of the whole population.
    pub fn usual(start_month: Month) -> Self {
        Self { start_month, coverage_of: CoverageOf::Total, ..Self::default() }
    }

    pub fn years(self) -> f64 {
        f64::from(self.rounds) * f64::from(self.every_months) / 12.0
    }

    /// To the nearest whole month between rounds. It keeps the years.
    pub fn set_frequency(&mut self, rounds_a_year: f64) {
        let years = self.years();
        self.every_months = (12.0 / rounds_a_year).round() as Month;
        self.set_years(years);
    }

    /// As many rounds as fall within this many years.
    pub fn set_years(&mut self, years: f64) {
        self.rounds = (12.0 * years / f64::from(self.every_months) - 1e-6).ceil() as u32;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_frequency_keeps_the_years() {
        let mut strategy = Strategy::named("A");
        for (frequency, rounds) in [(2.0, 10), (3.0, 15), (1.0, 5)] {
            strategy.set_lever(
                Lever::Frequency,
                frequency,
                StateAfterHistory { month: 24, ..StateAfterHistory::default() },
            );
            let mda = strategy.main_mda().unwrap();
            assert_eq!((mda.start_month, mda.rounds, mda.years()), (24, rounds, 5.0));
        }
    }

    #[test]
    fn nets_come_and_go_without_a_trace() {
        let (mut strategy, after_history) =
            (Strategy::named("A"), StateAfterHistory { net_use: 0.4, ..StateAfterHistory::default() });
        assert_eq!(strategy.lever(Lever::Nets, after_history), 0.4);
        strategy.set_lever(Lever::Nets, 0.0, after_history);
        assert_eq!(strategy.lever(Lever::Nets, after_history), 0.0);
        strategy.set_lever(Lever::Nets, 0.4, after_history);
        assert_eq!(strategy, Strategy::named("A"));
    }
}
