//! The table that a manager decides on: each strategy's chance of success, the year that treatment can stop, and its cost.

use lf_core::Scenario;
use lf_core::results::{Ranking, Summary};
use lf_core::scenario::Strategy;
use lf_core::statistics::round_to_figures;

use crate::{Catalogue, Cell, Table, say};

/// When a strategy's treatment can stop.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Stop {
    /// The surveys stop it by this year in half of the replicates.
    BySurveys(u32),
    /// The year of the last planned round, if there is one, and the chance that stopping then succeeds.
    AsPlanned(Option<u32>, f64),
    BeyondRun,
    TooSoonToTell,
    NeverTreats,
}

impl Stop {
    fn of(scenario: &Scenario, strategy: &Strategy, summary: &Summary) -> Self {
        if let Some(stopping) = &summary.stopping {
            return stopping.median_year.map_or(Self::BeyondRun, Self::BySurveys);
        }
        let rounds = strategy.interventions.mda.iter().filter(|mda| mda.coverage > 0.0);
        let last_round = rounds.filter_map(|mda| mda.months().last()).max();
        match summary.can_tell() {
            _ if summary.is_judged_at_end => Self::NeverTreats,
            true => {
                Self::AsPlanned(last_round.map(|month| scenario.year_of(month)), summary.eliminated.estimate)
            }
            false => Self::TooSoonToTell,
        }
    }

    /// If it is more likely than not.
    fn likely_year(self, scenario: &Scenario) -> Option<u32> {
        match self {
            Self::BySurveys(year) => Some(year),
            Self::AsPlanned(year, 0.5..) => year.or(Some(scenario.year_of(scenario.present_month()))),
            _ => None,
        }
    }
}

/// A cell's detail has one line for its interval and one for its difference from the reference.
fn with_difference(Cell { text, detail }: Cell, difference: Option<String>) -> Cell {
    Cell { text, detail: difference.map(|difference| format!("{detail}\n{difference}")).unwrap_or(detail) }
}

fn signed(gap: f64, size: String) -> String {
    format!("{}{size}", if gap < 0.0 { '−' } else { '+' })
}

impl Catalogue {
    /// With each strategy's differences from the one at `reference`. Every number in [`Self::finding`] is here.
    pub fn decision(&self, scenario: &Scenario, summaries: &[Summary], reference: Option<usize>) -> Table {
        let summaries = &summaries[..summaries.len().min(scenario.strategies.len())];
        let ranking = Ranking::of(summaries);
        let shows_infection = !summaries.is_empty() && ranking.is_by_infection_left();
        let stop = |index: usize| Stop::of(scenario, &scenario.strategies[index], &summaries[index]);
        let cost = |index: usize| round_to_figures(summaries[index].bill.total_cost(), 3);
        let row = |(index, summary): (usize, &Summary)| {
            let other = reference.filter(|&other| other < summaries.len());
            let name = say!(self, "difference.reference");
            let detail = if other == Some(index) && summaries.len() > 1 { name } else { String::new() };
            let other = other.filter(|&other| other != index);
            let years = |other: usize| {
                let [own, other] =
                    [index, other].map(|index| stop(index).likely_year(scenario).map(f64::from));
                Some(self.year_difference(own? - other?))
            };
            let mut row = vec![
                Cell { text: summary.name.clone(), detail },
                with_difference(
                    self.chance_cell(ranking.chance(index)),
                    other
                        .filter(|_| !scenario.model.is_deterministic())
                        .map(|other| self.chance_difference(ranking, index, other)),
                ),
                with_difference(self.stop_cell(scenario, stop(index), summary), other.and_then(years)),
                with_difference(
                    self.money(cost(index)).into(),
                    other.map(|other| self.cost_difference(cost(index) - cost(other))),
                ),
            ];
            row.extend(
                shows_infection.then(|| self.numbers.small_percent(summary.mf_prevalence_at_end).into()),
            );
            row
        };
        let columns = ["strategy", "success", "can-stop", "cost", "infection-left"];
        let arguments = [
            ("year", scenario.year_of(scenario.end_month()).to_string().into()),
            ("success", self.success(scenario, summaries).into()),
            ("wanted", scenario.goal.chance.into()),
        ];
        Table {
            headings: self.headings(&columns[..4 + usize::from(shows_infection)], &arguments),
            rows: summaries.iter().enumerate().map(row).collect(),
        }
    }

    /// What a reader of [`Self::decision`] must know.
    pub fn decision_caption(&self, scenario: &Scenario, summaries: &[Summary]) -> String {
        let id = match scenario.model.is_deterministic() {
            true => "decision-caption.certain",
            false if scenario.simulates_villages() => "decision-caption.district",
            false => "decision-caption",
        };
        let mut caption = say!(
            self,
            id,
            success = self.success(scenario, summaries),
            people = scenario.costs.district_population
        );
        if scenario.costs.hardest_to_reach > 1.0 {
            caption = caption + " " + &self.cost_assumption(scenario);
        }
        caption + &self.biology_in_use(scenario)
    }

    /// A sentence that says what counts as success.
    fn success(&self, scenario: &Scenario, summaries: &[Summary]) -> String {
        let aim = self.aim(scenario, Ranking::of(summaries).criterion);
        say!(self, "success", places = self.simulated_places(scenario), aim = aim)
    }

    fn stop_cell(&self, scenario: &Scenario, stop: Stop, summary: &Summary) -> Cell {
        match (stop, &summary.stopping) {
            (Stop::AsPlanned(year, chance), _) => {
                let id = match chance {
                    _ if chance >= scenario.goal.chance.max(0.5) => "can-stop.yes",
                    0.5.. => "can-stop.perhaps",
                    _ => "can-stop.no",
                };
                say!(self, id, year = year.map_or("now".into(), |year| year.to_string())).into()
            }
            (Stop::NeverTreats, _) => self.text("can-stop.no-rounds").into(),
            (_, Some(stopping)) => self.stop_year_cell(scenario, stopping),
            _ => self.text("too-soon").into(),
        }
    }

    /// Of the chances as they are shown, so that the column adds up.
    fn chance_difference(&self, ranking: Ranking, index: usize, other: usize) -> String {
        let points = |index: usize| (100.0 * ranking.chance(index).estimate).round();
        let (gap, interval) = (points(index) - points(other), ranking.difference(index, other));
        let id = match gap {
            0.0 => "difference.same",
            _ if interval.lower > 0.0 || interval.upper < 0.0 => "difference.points",
            _ => "difference.unsure",
        };
        say!(self, id, points = signed(gap, self.numbers.plain(gap.abs())))
    }

    fn year_difference(&self, gap: f64) -> String {
        let id = match gap {
            0.0 => "difference.same",
            ..0.0 => "difference.sooner",
            _ => "difference.later",
        };
        say!(self, id, years = gap.abs())
    }

    fn cost_difference(&self, gap: f64) -> String {
        if gap == 0.0 { self.text("difference.same") } else { signed(gap, self.money(gap.abs())) }
    }
}
