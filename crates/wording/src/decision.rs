//! The table that a manager decides on: each strategy's chance of success, the year that treatment can stop, and its cost.

use lf_core::Scenario;
use lf_core::results::{Exclusion, Ranking, Summary};
use lf_core::scenario::Strategy;
use lf_core::statistics::round_to_figures;

use crate::{Catalogue, Cell, SimulatedPlace, Table, say, strategy_letter};

/// The middle year where surveys decide, and otherwise that of the last planned round.
fn stop_year(scenario: &Scenario, strategy: &Strategy, summary: &Summary) -> Option<u32> {
    let last_round = strategy.treating_mda().filter_map(|mda| mda.months().last()).max();
    match &summary.stopping {
        _ if summary.excluded == Some(Exclusion::RoundsOwed) => None,
        Some(stopping) => stopping.median_year,
        None => last_round.map(|month| scenario.year_of(month)),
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
        let shows_infection = ranking.candidates().next().is_some() && ranking.is_by_infection_left();
        let stop = |index: usize| stop_year(scenario, &scenario.strategies[index], &summaries[index]);
        let cost = |index: usize| round_to_figures(summaries[index].bill.total_cost(), 3);
        let row = |(index, summary): (usize, &Summary)| {
            let other = reference.filter(|&other| other < summaries.len());
            let detail = self.exclusion(summary);
            let other = other.filter(|&other| other != index);
            let years = |other: usize| {
                let [own, others] = [index, other].map(|index| stop(index).map(f64::from));
                self.year_difference(own? - others?, other)
            };
            let mut row = vec![
                Cell { text: summary.name.clone(), detail: detail.unwrap_or_default() },
                with_difference(
                    self.chance_cell(ranking.chance(index)),
                    other
                        .filter(|_| !scenario.model.is_deterministic())
                        .map(|other| self.chance_difference(ranking, index, other)),
                ),
                with_difference(
                    self.stop_cell(scenario, &scenario.strategies[index], summary),
                    other.and_then(years),
                ),
                with_difference(
                    self.money(cost(index)).into(),
                    other.map(|other| self.cost_difference(cost(index) - cost(other), other)),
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
            ("success", self.success(scenario).into()),
        ];
        Table {
            headings: self.headings(&columns[..4 + usize::from(shows_infection)], &arguments),
            rows: summaries.iter().enumerate().map(row).collect(),
        }
    }

    /// What a reader of [`Self::decision`] must know.
    pub fn decision_caption(&self, scenario: &Scenario, _: &[Summary]) -> String {
        let id = match scenario.model.is_deterministic() {
            true => "decision-caption.certain",
            false => SimulatedPlace::of(scenario).decision_caption,
        };
        let mut caption =
            say!(self, id, success = self.success(scenario), people = scenario.costs.district_population);
        let adherence = scenario.adherence_of_place();
        if !adherence.is_random() && !scenario.model.is_deterministic() {
            let id = if adherence.never_treated > 0.0 { "who-is-missed.never" } else { "who-is-missed" };
            caption = caption + " " + &say!(self, id, share = adherence.never_treated);
        }
        if scenario.costs.hardest_to_reach > 1.0 {
            caption = caption + " " + &self.cost_assumption(scenario);
        }
        let needs_antibodies = |strategy: &Strategy| {
            strategy.stop_by_surveys && scenario.rules_under(strategy).surveys.needs_antibodies()
        };
        if scenario.strategies.iter().any(needs_antibodies) {
            caption = caption + " " + &self.text("rules-in-force.antibody");
        }
        if scenario.uses_field_biology() { caption } else { caption + &self.biology_in_use(scenario) }
    }

    /// A sentence that says what counts as success.
    pub fn success(&self, scenario: &Scenario) -> String {
        let [year, end] =
            [scenario.goal_year(), scenario.year_of(scenario.end_month())].map(|year| year.to_string());
        let id = if scenario.model.is_deterministic() { "success.certain" } else { "success" };
        say!(self, id, places = self.simulated_places(scenario), year = year, end = end)
    }

    /// Why a strategy is never recommended, in two or three words.
    pub fn exclusion(&self, summary: &Summary) -> Option<String> {
        let is_unsafe = summary.excluded? == Exclusion::UnsafeDrug;
        Some(self.text(if is_unsafe { "excluded.unsafe-drug" } else { "excluded.rounds-owed" }))
    }

    fn stop_cell(&self, scenario: &Scenario, strategy: &Strategy, summary: &Summary) -> Cell {
        match (stop_year(scenario, strategy, summary), &summary.stopping) {
            _ if summary.excluded == Some(Exclusion::RoundsOwed) => self.text("can-stop.rounds-owed").into(),
            (_, Some(stopping)) if strategy.treating_mda().next().is_some() => {
                self.stop_year_cell(scenario, summary, stopping)
            }
            (Some(year), _) => Cell { text: year.to_string(), detail: self.text("can-stop.planned") },
            (None, _) => self.text("can-stop.no-rounds").into(),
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
        say!(
            self,
            id,
            points = signed(gap, self.numbers.plain(gap.abs())),
            size = gap.abs(),
            letter = strategy_letter(other)
        )
    }

    fn year_difference(&self, gap: f64, other: usize) -> Option<String> {
        let id = match gap {
            0.0 => return None,
            ..0.0 => "difference.sooner",
            _ => "difference.later",
        };
        Some(say!(self, id, years = gap.abs(), letter = strategy_letter(other)))
    }

    fn cost_difference(&self, gap: f64, other: usize) -> String {
        if gap == 0.0 {
            say!(self, "difference.same", letter = strategy_letter(other))
        } else {
            signed(gap, self.money(gap.abs()))
        }
    }
}
