//! A budget of one to five years: what the rules require, and what more would bring validation forward.

use lf_core::country::{Finish, Upgrade, WorkRow, upgrades};
use lf_exhibits::Block;
use lf_wording::{Catalogue, Cell, say};

use crate::cells::{Listing, headings, named, nothing, year_or_after, year_range};
use crate::work_report::{money, period, rounded_money};
use crate::{National, Plan};

/// In US dollars, over the years of the budget.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShortBudget {
    pub budget: Option<f64>,
    pub firm: f64,
    /// Each contingent row counts by its chance.
    pub contingent: f64,
    /// There are none until every district has been assessed.
    pub upgrades: Vec<Upgrade>,
    /// Without any of them.
    pub validation: Finish,
}

impl ShortBudget {
    pub fn required(&self) -> f64 {
        self.firm + self.contingent
    }

    /// The budget that each upgrade needs, with all those before it.
    pub fn budgets_needed(&self) -> impl Iterator<Item = f64> {
        self.upgrades.iter().scan(self.required(), |sum, upgrade| {
            *sum += upgrade.cost;
            Some(*sum)
        })
    }

    pub fn bought(&self) -> &[Upgrade] {
        &self.upgrades[..self.budgets_needed().take_while(|&needed| Some(needed) <= self.budget).count()]
    }
}

impl National {
    /// A district with an exception keeps it, and no money follows a borrowed figure.
    pub fn short_budget(&self, carrying_on: &Plan) -> ShortBudget {
        let (districts, work) =
            (self.planned_districts(&carrying_on.strategies), self.work(self.choices.budget_years));
        let rows = work.rows(&districts);
        let cost = |is_firm: bool| {
            rows.iter().filter(|row| row.step.is_firm() == is_firm).map(WorkRow::expected_cost).sum()
        };
        let may_change = |index: usize| {
            let row = self.row(index);
            carrying_on.validation.districts[index].by_year.is_some()
                && !row.is_borrowed()
                && self.exception(row).is_none()
        };
        ShortBudget {
            budget: self.choices.short_budget,
            firm: cost(true),
            contingent: cost(false),
            upgrades: upgrades(&districts, &may_change, &carrying_on.validation, work),
            validation: carrying_on.validation.country.clone(),
        }
    }
}

pub fn finding(national: &National, budget: &ShortBudget, words: &Catalogue) -> String {
    let money = |dollars: f64| rounded_money(national, dollars, words);
    let years = period(national.year(), national.choices.budget_years, words);
    let required = say!(
        words,
        "short-budget",
        years = years,
        firm = money(budget.firm),
        contingent = money(budget.contingent)
    );
    let Some(given) = budget.budget else { return required };
    let likely = |finish: &Finish| year_or_after(finish.percentiles()[1], finish.last_year(), words);
    let verdict = match budget.bought() {
        _ if given < budget.firm => say!(words, "short-budget.short", lacking = money(budget.firm - given)),
        _ if given < budget.required() => {
            say!(words, "short-budget.tight", lacking = money(budget.required() - given))
        }
        [] => say!(words, "short-budget.enough", left = money(given - budget.required())),
        bought @ [.., last] => {
            let [before, after] = [&budget.validation, &last.country].map(likely);
            let id = if before == after { "short-budget.more-unchanged" } else { "short-budget.more" };
            say!(words, id, count = bought.len(), before = before, after = after)
        }
    };
    required + " " + &verdict
}

/// What each larger budget would add.
pub fn listing(national: &National, budget: &ShortBudget, words: &Catalogue) -> Listing {
    let outlook = |finish: &Finish| {
        let gain = (10.0 * finish.years_gained_on(&budget.validation)).round() / 10.0;
        [year_range(finish.percentiles(), finish.last_year(), words), words.numbers.plain(gain).into()]
    };
    let required = [
        say!(words, "short-budget-column.required").into(),
        nothing(),
        money(national, budget.required(), words),
        nothing(),
    ];
    let first = (None, required.into_iter().chain(outlook(&budget.validation)).collect());
    let row = |(place, (upgrade, needed)): (usize, (&Upgrade, f64))| {
        let bought = (place < budget.bought().len()).then(|| say!(words, "short-budget-column.bought"));
        let cells = [
            national.row(upgrade.district).name().into(),
            named("country-strategy", upgrade.strategy, words).into(),
            Cell { detail: bought.unwrap_or_default(), ..money(national, needed, words) },
            money(national, upgrade.cost, words),
        ];
        (Some(upgrade.district), cells.into_iter().chain(outlook(&upgrade.country)).collect())
    };
    let rows =
        [first].into_iter().chain(budget.upgrades.iter().zip(budget.budgets_needed()).enumerate().map(row));
    let names = ["district", "change", "budget", "extra", "likely", "gain"];
    let rows = rows.filter(|_| !budget.upgrades.is_empty());
    Listing::new(say!(words, "short-budget-more"), headings("short-budget-column", &names, words), rows)
}

/// What the table takes for granted, or why there is none.
pub fn explanation(national: &National, budget: &ShortBudget, words: &Catalogue) -> Block {
    Block::Text(words.text(match budget.upgrades.is_empty() {
        false => "short-budget-more.help",
        true if !national.has_surveys() => "country-budget.no-surveys",
        true if !national.is_complete() => "country-progress.wait",
        true => "short-budget-more.none",
    }))
}
