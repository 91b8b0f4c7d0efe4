//! The work plan as plain numbers, with each sum as a formula that a manager can check.

use lf_core::country::{Medicine, SPARE_TESTS, WorkRow, WorkTotals};
use lf_core::scenario::Named;
use lf_wording::Catalogue;

use crate::choice_table::choices;
use crate::data_tables::Value::{self, *};
use crate::data_tables::{
    self, DataTable, Fields, ORDER_COLUMNS, identity, or_empty, plan_field, year_or_after, yes_or_no,
};
use crate::surveillance::Allocation;
use crate::{Budgeting, National, Plan, work_report};

fn formula(text: impl Into<String>, result: f64) -> Value {
    Formula(text.into(), Amount(result).into())
}

fn local_cost(national: &National, dollars: f64) -> Fields {
    let Some(currency) = &national.choices.work.currency else { return Vec::new() };
    let cost = formula(format!("{{cost}}*{}", currency.per_dollar), dollars * currency.per_dollar);
    vec![("local_cost", cost), ("currency", Text(currency.name.clone()))]
}

fn people_and_tablets(row: &WorkRow) -> Fields {
    let people = match (row.round, row.sample) {
        (Some(_), _) => formula("ROUND({requiring}*{growth}*{share_old_enough},0)", row.people),
        (_, Some(_)) => formula("{samples}*{people_in_each}", row.people),
        _ => Amount(0.0),
    };
    let tablets = |&medicine: &Medicine| match row.tablets.of(medicine) {
        0.0 => Amount(0.0),
        tablets => {
            let is_for_fewer =
                row.round.is_some_and(|round| round.share_for_ivermectin != round.share_old_enough);
            let takers = match medicine {
                Medicine::Ivermectin if is_for_fewer => {
                    "ROUND({requiring}*{growth}*{share_for_ivermectin},0)"
                }
                _ => "{people}",
            };
            formula(
                format!("ROUND({takers}*{},0)*{{rounds_per_year}}", medicine.tablets_per_person()),
                tablets,
            )
        }
    };
    [("people", people)]
        .into_iter()
        .chain(ORDER_COLUMNS.into_iter().zip(Medicine::ALL.iter().map(tablets)))
        .collect()
}

/// One row for each district or evaluation unit, year and action.
pub fn work(national: &National, plan: &Plan, words: &Catalogue) -> DataTable {
    let fields = |row: &WorkRow| {
        let (first, round, sample) = (national.row(row.districts[0]), row.round, row.sample);
        let mut place = identity(first);
        if row.districts.len() > 1 {
            (place[0].1, place[1].1) = (Text(work_report::names(national, row)), Empty);
        }
        let step = vec![
            ("year", Whole(row.step.year.into())),
            ("action", Name(row.step.action.name(), "work-action")),
            ("is_firm", yes_or_no(row.step.is_firm())),
            ("condition", Text(work_report::condition(national, plan, row, words))),
        ];
        let tests = sample.map_or(Amount(0.0), |sample| {
            let times = match sample.test.for_each_person() {
                1 => String::new(),
                tests => format!("*{tests}"),
            };
            formula(format!("ROUNDUP({{people}}*{}/100,0){times}", 100 + SPARE_TESTS), row.tests)
        });
        let treatment =
            round.map_or(Amount(0.0), |_| formula("{people}*{rounds_per_year}*{price}", row.cost.treatment));
        let last_target = round.and(first.district.records.population_details.last_target);
        let rest = vec![
            ("cut_off", or_empty(sample.map(|sample| sample.cut_off), Whole)),
            ("tests", tests),
            ("cost", formula("{treatment_cost}+{survey_cost}+{test_cost}", row.cost.total())),
            ("chance_needed", or_empty(row.chance_needed, Share)),
            ("chance_of_passing", or_empty(row.chance_of_passing, Share)),
            ("stage", Name(first.district.stage().name(), "stage")),
            ("drug", round.map_or(Empty, |round| Text(round.regimen.name().into()))),
            ("rounds_per_year", or_empty(round.map(|round| round.rounds), Whole)),
            ("requiring", or_empty(round.map(|round| round.requiring), Amount)),
            ("growth", or_empty(round.map(|round| round.growth), Share)),
            ("share_old_enough", or_empty(round.map(|round| round.share_old_enough), Share)),
            (
                "share_for_ivermectin",
                or_empty(
                    round
                        .filter(|_| row.tablets.of(Medicine::Ivermectin) > 0.0)
                        .map(|round| round.share_for_ivermectin),
                    Share,
                ),
            ),
            ("last_target", or_empty(last_target.map(|target| target.people), Amount)),
            ("price", or_empty(round.map(|round| round.price), Price)),
            ("design", sample.map_or(Empty, |sample| Name(sample.design.name(), "work-design-name"))),
            ("test", sample.map_or(Empty, |sample| Name(sample.test.name(), "country-cell"))),
            ("samples", or_empty(sample.map(|sample| sample.samples), Whole)),
            ("people_in_each", or_empty(sample.map(|sample| sample.people_in_each), Amount)),
            ("treatment_cost", treatment),
            ("survey_cost", Amount(row.cost.surveys)),
            ("test_cost", Amount(row.cost.tests)),
            ("question", Text(work_report::questions_of(national, row, words).join(" "))),
        ];
        [place, step, people_and_tablets(row), rest, plan_field(plan), local_cost(national, row.cost.total())]
            .concat()
    };
    DataTable::new("work", plan.work.iter().map(fields))
}

fn sum_of_work(column: &str, result: f64) -> Value {
    formula(format!("SUMIFS({{work.{column}}},{{work.year}},{{year}},{{work.is_firm}},{{is_firm}})"), result)
}

/// For each year, the sums of the firm rows and of the contingent ones.
pub fn totals(national: &National, plan: &Plan) -> DataTable {
    let fields = |(year, is_firm): (i32, bool)| {
        let WorkTotals { tablets, tests, cost, .. } = WorkTotals::of(&plan.work, year, is_firm);
        let others = [
            ("tests", tests),
            ("treatment_cost", cost.treatment),
            ("survey_cost", cost.surveys),
            ("test_cost", cost.tests),
            ("cost", cost.total()),
        ];
        let sums = ORDER_COLUMNS
            .into_iter()
            .zip(tablets.0)
            .chain(others)
            .map(|(column, sum)| (column, sum_of_work(column, sum)));
        let period = [("year", Whole(year.into())), ("is_firm", yes_or_no(is_firm))];
        period.into_iter().chain(sums).chain(local_cost(national, cost.total())).collect()
    };
    let periods = work_report::years(national).flat_map(|year| [(year, true), (year, false)]);
    DataTable::new("totals", periods.filter(|_| !plan.work.is_empty()).map(fields))
}

/// The first year's firm tablets, with the buffer and without the stock.
pub fn request(national: &National, plan: &Plan) -> DataTable {
    let options = &national.choices.work;
    let fields = |medicine: Medicine| {
        let order = options.order(plan.order, medicine);
        vec![
            ("medicine", Name(medicine.name(), "country-medicine")),
            ("year", Whole(national.year().into())),
            ("is_firm", yes_or_no(true)),
            ("needed", sum_of_work(ORDER_COLUMNS[medicine as usize], order.needed)),
            ("buffer", formula(format!("ROUND({{needed}}*{},0)", options.buffer), order.buffer)),
            ("stock", Amount(order.in_stock)),
            ("to_order", formula("MAX(0,{needed}+{buffer}-{stock})", order.to_order)),
        ]
    };
    DataTable::new("request", work_report::medicines(plan).into_iter().map(fields))
}

/// What each larger budget of the next few years would add.
pub fn upgrades(national: &National, carrying_on: &Plan) -> DataTable {
    let budget = national.short_budget(carrying_on);
    let rows =
        budget.upgrades.iter().zip(budget.budgets_needed()).enumerate().map(|(place, (upgrade, needed))| {
            let own = vec![
                ("strategy", Name(upgrade.strategy.name(), "country-strategy")),
                ("cost", Amount(upgrade.cost)),
                ("budget_needed", Amount(needed)),
                ("is_funded", yes_or_no(place < budget.bought().len())),
                (
                    "validation_year",
                    year_or_after(upgrade.country.percentiles()[1], upgrade.country.last_year()),
                ),
                ("years_gained", Mean(upgrade.country.years_gained_on(&budget.validation))),
            ];
            [identity(national.row(upgrade.district)), own].concat()
        });
    DataTable::new("upgrades", rows)
}

pub fn surveillance(national: &National) -> DataTable {
    let fields = |Allocation { row, design, outlook }: Allocation| {
        let own = vec![
            ("villages", Whole(design.villages.into())),
            ("people", Amount(design.people().into())),
            ("cut_off", Whole(design.cut_off().into())),
            ("cost", Amount(design.cost(national.choices.prices.per_pre_tas))),
            ("chance_of_finding", Share(outlook.chance_of_finding(design))),
            ("chance_of_false_alarm", Share(outlook.chance_of_false_alarm(design))),
        ];
        [identity(row), own].concat()
    };
    DataTable::new("surveillance", national.surveillance().into_iter().map(fields))
}

/// Those of [`data_tables::all`], and then those of the chosen plan's next years.
pub fn all(
    national: &National,
    plans: &[Plan],
    budgeting: Option<&Budgeting>,
    words: &Catalogue,
) -> Vec<DataTable> {
    let plan = &plans[national.chosen_plan(plans)];
    let mut tables = Vec::from(data_tables::all(national, plans, budgeting, words));
    tables.extend([work(national, plan, words), totals(national, plan), request(national, plan)]);
    tables.extend([upgrades(national, &plans[0]), surveillance(national), choices(national, plan, words)]);
    tables
}
