//! National plans in words: how they compare, what to order, and what a budget buys.

use lf_core::country::{
    Aim, District, DistrictStrategy, Medicine, Offer, REPLICATES, Rule, SPARE_TESTS, Totals, YearTotals,
};
use lf_core::disease::Estimate;
use lf_core::parameter::{DISCOUNT_RATE, GOAL_YEARS};
use lf_core::scenario::Named;
use lf_core::statistics::Chance;
use lf_exhibits::{Axis, Block, Chart, Point, Series, Style, cost_of_each, disease_assumptions};
use lf_wording::{Catalogue, Cell, Table, say};

use crate::cells::{listed, named, nothing};
use crate::risk_report::{self, last_year};
use crate::{
    Budgeting, Layer, Map, National, Plan, PlanKind, Row, questions, short_budget, surveillance,
    validation_report, work_report,
};

const DISTRICTS_IN_BRIEF: usize = 15;
/// The budget's curve is drawn through no more points than this.
const CURVE_POINTS: usize = 200;
/// Multiples of the least cost of treating every district in need.
const MORE_MONEY: [f64; 5] = [1.0, 1.25, 1.5, 2.0, 3.0];

pub fn plan_name(kind: PlanKind, words: &Catalogue) -> String {
    words.text(&format!("country-plan.{}", kind.name()))
}

fn count(value: f64, words: &Catalogue) -> Cell {
    words.numbers.figure(value.round().max(0.0)).into()
}

fn tenths(value: f64, words: &Catalogue) -> String {
    words.numbers.plain((10.0 * value).round() / 10.0)
}

fn ranged(estimate: Estimate, write: &dyn Fn(f64) -> String, words: &Catalogue) -> Cell {
    let [lower, upper] = [estimate.lower, estimate.upper].map(write);
    Cell {
        text: write(estimate.mean),
        detail: if lower == upper {
            String::new()
        } else {
            say!(words, "year-range", lower = lower, upper = upper)
        },
    }
}

fn table(title: String, headings: Vec<String>, rows: Vec<Vec<Cell>>) -> Block {
    Block::Table { title, table: Table { headings: headings.into_iter().map(Cell::from).collect(), rows } }
}

/// A line from near the top of an axis would look flat, so the axis begins at a round number just under the values.
fn axis_around(title: String, series: &[Series]) -> Axis {
    let values = || series.iter().flat_map(|series| &series.points).map(|point| point.up);
    let (lowest, highest) = (values().fold(f64::MAX, f64::min), values().fold(0.0, f64::max));
    let step = 10_f64.powf((highest - lowest).max(1.0).log10().floor());
    let axis = Axis::new(title, Style::Number);
    if lowest > highest / 2.0 {
        axis.between((lowest / step).floor() * step, ((highest / step).floor() + 1.0) * step)
    } else {
        axis
    }
}

fn columns(names: &[&str], national: &National, words: &Catalogue) -> Vec<String> {
    names
        .iter()
        .map(|name| say!(words, format!("country-column.{name}"), last = last_year(national)))
        .collect()
}

/// The cells that a plan and one district's strategy have in common.
fn outcome_cells(totals: &Totals, words: &Catalogue) -> [Cell; 5] {
    let (averted, cost) = (totals.averted(), totals.discounted_cost());
    [
        ranged(totals.cost(), &|dollars| words.money(dollars), words),
        count(averted.all_cases(), words),
        cost_of_each(cost, averted.all_cases(), words),
        count(averted.dalys, words),
        cost_of_each(cost, averted.dalys, words),
    ]
}

const OUTCOME_COLUMNS: [&str; 5] = ["cost", "cases", "per-case", "dalys", "per-daly"];

fn finding(national: &National, plans: &[Plan], words: &Catalogue) -> String {
    let under = |plan: &Plan| plan.totals.under_threshold().mean;
    let first = &plans[0];
    let mut sentence = say!(
        words,
        "country-plans-finding",
        cost = words.money(first.totals.cost().mean),
        under = under(first).round(),
        all = first.totals.districts,
        last = last_year(national),
    );
    let best = plans.iter().rev().max_by(|one, other| under(one).total_cmp(&under(other))).unwrap_or(first);
    sentence += " ";
    // Each district's chance has a sampling error, which is this much of its own spread.
    let noise = (first.totals.under_threshold().upper - under(first)) * (2.0 / REPLICATES as f64).sqrt();
    sentence
        + &match under(best) - under(first) {
            gain if gain < noise.max(0.1) => say!(words, "country-plans-finding.alike"),
            gain => say!(
                words,
                "country-plans-finding.best",
                name = plan_name(best.kind, words),
                gain = tenths(gain, words),
                cost = words.money(best.totals.cost().mean)
            ),
        }
}

/// The plans side by side.
pub fn comparison(national: &National, plans: &[Plan], words: &Catalogue) -> Vec<Block> {
    if national.is_rules_only {
        return Vec::new();
    } else if !national.has_surveys() {
        return vec![Block::Finding(say!(words, "country-plans-finding.no-surveys"))];
    }
    let rows = national.rows();
    let row = |plan: &Plan| {
        let changed =
            || rows.iter().filter(|row| plan.strategies[row.index] != plans[0].strategies[row.index]);
        let detail = match changed()
            .filter(|row| row.district.carrying_on() == DistrictStrategy::NoRounds)
            .count()
        {
            _ if plan.kind == PlanKind::Rule(Rule::CarryOn) => String::new(),
            0 => say!(words, "country-cell.changed", count = changed().count()),
            stopped => say!(words, "country-cell.restarted", count = changed().count(), stopped = stopped),
        };
        let first = [
            Cell { text: plan_name(plan.kind, words), detail },
            ranged(plan.totals.under_threshold(), &|value| tenths(value, words), words),
        ];
        first.into_iter().chain(outcome_cells(&plan.totals, words)).collect()
    };
    let chart = |name: &str, of: fn(&YearTotals) -> f64| {
        let line = |(look, plan): (usize, &Plan)| {
            let points = (national.year()..)
                .zip(&plan.totals.years)
                .map(|(year, totals)| Point::at(year.into(), of(totals)));
            Series::line(plan_name(plan.kind, words), look, points)
        };
        let title = words.text(&format!("country-column.{name}"));
        let across = Axis::new(say!(words, "country-column.year"), Style::CalendarYear);
        let series: Vec<Series> = plans.iter().enumerate().map(line).collect();
        Block::Chart(Chart::new(title.clone(), across, axis_around(title, &series), series))
    };
    let title =
        say!(words, "country-plans-table", year = national.year().to_string(), last = last_year(national));
    vec![
        Block::Finding(finding(national, plans, words)),
        table(
            title,
            columns(&[&["plan", "under"], &OUTCOME_COLUMNS[..]].concat(), national, words),
            plans.iter().map(row).collect(),
        ),
        chart("stopped", |year| year.districts_stopped),
        chart("millions-in-need", |year| year.people_in_need / 1e6),
        chart("yearly-millions", |year| year.cost / 1e6),
    ]
}

/// Where a plan departs from what the districts' own surveys have decided.
pub fn plan_warnings(national: &National, plan: &Plan, words: &Catalogue) -> Vec<String> {
    let rows = national.ranked_rows();
    let about = |id: &str, needs_treatment: bool| {
        let is_untreated = |row: &Row| plan.strategies[row.index] == DistrictStrategy::NoRounds;
        let departing = rows.iter().filter(|row| {
            row.district.status.needs_treatment() == needs_treatment && is_untreated(row) == needs_treatment
        });
        let names: Vec<String> = departing.map(|row| row.name()).collect();
        (!names.is_empty())
            .then(|| say!(words, id, name = plan_name(plan.kind, words), names = listed(names, words)))
    };
    [about("country-untreated", true), about("country-restarted", false)].into_iter().flatten().collect()
}

/// One plan: its first year's order, and then its years.
pub fn details(national: &National, plan: &Plan, words: &Catalogue) -> Vec<Block> {
    let mut blocks: Vec<Block> =
        plan_warnings(national, plan, words).into_iter().map(Block::Warning).collect();
    blocks.extend(work_report::order(national, plan, words));
    let rounds = |is_firm| {
        work_report::treatment(national, plan, (national.year(), is_firm), usize::MAX, words).into_block()
    };
    blocks.extend([true, false].into_iter().filter_map(rounds));
    blocks.extend(expected_years(national, plan, words));
    blocks
}

/// The means of the simulations, for each of fifteen years.
pub fn expected_years(national: &National, plan: &Plan, words: &Catalogue) -> Option<Block> {
    let is_used = |&medicine: &Medicine| plan.totals.years.iter().any(|year| year.tablets.of(medicine) > 0.0);
    let used: Vec<Medicine> = Medicine::ALL.iter().copied().filter(is_used).collect();
    let row = |(year, totals): (i32, &YearTotals)| {
        let cells = [
            year.to_string().into(),
            tenths(totals.districts_stopped, words).into(),
            count(totals.people_in_need, words),
            words.money(totals.cost).into(),
        ];
        cells
            .into_iter()
            .chain(used.iter().map(|&medicine| count(totals.tablets.of(medicine), words)))
            .collect()
    };
    let years = (national.year()..).zip(&plan.totals.years).map(row).collect();
    let mut headings = columns(&["year", "stopped", "in-need", "cost"], national, words);
    headings.extend(used.iter().map(|&medicine| named("country-medicine", medicine, words)));
    let title = say!(words, "country-years", name = plan_name(plan.kind, words));
    national.has_surveys().then(|| table(title, headings, years))
}

/// One district's strategies. `None` until it has been assessed in full.
pub fn strategies_of(national: &National, row: Row, words: &Catalogue) -> Option<Block> {
    let line = |strategy: DistrictStrategy| {
        let totals = Totals::of(row.district, row.assessment?, strategy, national.choices.prices)?;
        let name = Cell {
            text: named("country-strategy", strategy, words),
            detail: row.district.regimen(strategy).map_or("", Named::name).into(),
        };
        let [cost, .., dalys, _] = outcome_cells(&totals, words);
        let projection = row.assessment?.projection(strategy)?;
        let under = Chance::of((projection.success * REPLICATES as f64).round() as usize, REPLICATES);
        let stop = match strategy {
            DistrictStrategy::NoRounds if row.district.status.needs_treatment() => {
                say!(words, "can-stop.rounds-owed").into()
            }
            DistrictStrategy::NoRounds => nothing(),
            _ => risk_report::stop_cell(national, projection.stop_years, words),
        };
        let interval = say!(
            words,
            "interval",
            lower = words.numbers.points(under.lower),
            upper = words.numbers.points(under.upper)
        );
        Some(vec![
            name,
            Cell { text: words.numbers.chance(under.estimate), detail: interval },
            stop,
            cost,
            dalys,
        ])
    };
    let rows = row.district.offered_strategies().into_iter().map(line).collect::<Option<_>>()?;
    let mut headings = columns(&["strategy", "stop", "cost", "dalys"], national, words);
    let goal = national.year() + GOAL_YEARS.default as i32;
    headings.insert(1, say!(words, "country-column.chance-under", year = goal.to_string()));
    Some(table(say!(words, "country-strategies"), headings, rows))
}

/// What the budget buys, and what more would.
pub fn budget(national: &National, budgeting: &Budgeting, plans: &[Plan], words: &Catalogue) -> Vec<Block> {
    let (aim, curve) = (national.choices.aim, budgeting.curve());
    let written = |benefit: f64| {
        if aim == Aim::Districts { tenths(benefit, words) } else { count(benefit, words).text }
    };
    let bought = |benefit: f64| {
        say!(
            words,
            format!("country-bought.{}", aim.name()),
            amount = written(benefit),
            last = last_year(national)
        )
    };
    let (least, most) = (curve[0], curve[curve.len() - 1]);
    let chosen = plans.iter().find(|plan| plan.kind == PlanKind::Budget);
    let finding = match (national.choices.budget, chosen) {
        (Some(budget), Some(plan)) => {
            let sentence = say!(
                words,
                "country-budget",
                budget = words.money(budget),
                cost = words.money(plan.totals.cost().mean),
                bought = bought(aim.of(&plan.totals))
            );
            if budget < least.cost {
                sentence + " " + &say!(words, "country-budget.short", least = words.money(least.cost))
            } else {
                sentence
            }
        }
        (Some(_), None) => say!(words, "country-budget.exceptions"),
        (None, _) => say!(
            words,
            "country-budget.none",
            least = words.money(least.cost),
            bought = bought(least.benefit)
        ),
    };

    // Districts that have stopped stay under the threshold for nothing, so the chart shows only what money adds.
    let unfunded = budgeting.curve_below().first().unwrap_or(&least).benefit;
    let point = |cost: f64, benefit: f64| Point::at(cost / 1e6, benefit - unfunded);
    let line = |name: &str, look: usize, offers: &[Offer]| {
        let shown = offers.iter().step_by(offers.len().div_ceil(CURVE_POINTS).max(1)).chain(offers.last());
        Series::line(words.text(name), look, shown.map(|offer| point(offer.cost, offer.benefit)))
    };
    let mut series = vec![line("country-curve.best", Series::BLACK, curve)];
    series.extend(
        (budgeting.curve_below().len() > 1)
            .then(|| line("country-curve.below", Series::GREY, budgeting.curve_below())),
    );
    let dot = |(look, plan): (usize, &Plan)| {
        Series::dots(
            plan_name(plan.kind, words),
            look,
            [point(plan.totals.cost().mean, aim.of(&plan.totals))],
        )
    };
    series.extend(plans.iter().enumerate().map(dot));
    let up = say!(
        words,
        if aim == Aim::Districts { "country-column.under" } else { "country-column.dalys" },
        last = last_year(national)
    );
    let across = Axis::new(say!(words, "country-curve.across"), Style::Number).reaching(0.0);
    let gain =
        Axis::new(words.text(&format!("country-curve.more-{}", aim.name())), Style::Number).reaching(0.0);
    let chart = Chart::new(say!(words, "country-curve"), across, gain, series);

    let within =
        |multiple: f64| curve[curve.partition_point(|offer| offer.cost <= multiple * least.cost) - 1];
    let mut steps: Vec<Offer> = MORE_MONEY.into_iter().map(within).chain([most]).collect();
    steps.dedup();
    let row = |(place, step): (usize, &Offer)| {
        let each = place.checked_sub(1).map(|before| {
            words.money((step.cost - steps[before].cost) / (step.benefit - steps[before].benefit))
        });
        vec![
            words.money(step.cost).into(),
            written(step.benefit).into(),
            each.map_or_else(nothing, Cell::from),
        ]
    };
    let headings = vec![
        say!(words, "country-column.budget"),
        up,
        say!(words, format!("country-column.each-more-{}", aim.name())),
    ];
    vec![
        Block::Finding(finding),
        Block::Chart(chart),
        table(say!(words, "country-more-money"), headings, steps.iter().enumerate().map(row).collect()),
    ]
}

/// What the plans take for granted.
pub fn assumptions(national: &National, words: &Catalogue) -> Vec<String> {
    let prices = national.choices.prices;
    let [ivermectin, dec] = [Medicine::Ivermectin, Medicine::Dec].map(Medicine::tablets_per_person);
    let mut lines = vec![
        say!(words, "country-assumed.tablets", ivermectin = ivermectin, dec = dec),
        say!(words, "country-assumed.safety"),
        say!(
            words,
            "country-assumed.work",
            tas2 = u32::from(national.choices.work.gaps.before_tas2),
            tas3 = u32::from(national.choices.work.gaps.before_tas3),
            spare = SPARE_TESTS,
        ),
        say!(
            words,
            "country-assumed.costs",
            treatment = prices.per_treatment,
            pre = prices.per_pre_tas,
            tas = prices.per_tas,
            test = national.choices.work.per_test
        ),
    ];
    let rows = national.rows();
    let any = |applies: fn(&District) -> bool| rows.iter().any(|row| applies(row.district));
    let special = [
        (any(|district| district.rules_in_force().surveys.is_for_aedes), "rules-in-force.aedes"),
        (any(|district| district.rules_in_force().surveys.needs_antibodies()), "rules-in-force.antibody"),
        (any(|district| !district.parasite.has_bancrofti()), "disease-assumed.brugia"),
        (
            any(|district| {
                district.rules_in_force().surveys.is_ems
                    || district.usual_strategies().contains(&DistrictStrategy::Ida)
            }),
            "country-assumed.adults",
        ),
    ];
    lines.extend(special.into_iter().filter(|(applies, _)| *applies).map(|(_, id)| words.text(id)));
    let went_on = national.choices.options.treated_until;
    lines.extend(went_on.map(|year| say!(words, "country-assumed.went-on", year = year.to_string())));
    if national.has_surveys() {
        let stated =
            national.country.districts.iter().find(|entry| entry.district.records.coverage_of.is_some());
        let options = stated
            .map_or(national.options(), |entry| national.options().for_records(&entry.district.records));
        lines.extend([
            say!(
                words,
                "country-assumed.vector",
                vector = named("vector", options.vector, words),
                parasite = named("parasite", options.parasite, words),
                coverage = named("coverage-of", options.coverage_of, words)
            ),
            say!(words, "country-assumed.plans", risk = national.choices.high_risk),
            say!(words, "country-assumed.ranges", replicates = REPLICATES),
        ]);
        lines.extend(disease_assumptions(DISCOUNT_RATE.default, true, words));
    }
    lines.extend(national.country.notes.iter().cloned());
    lines
}

/// What must go with the figures wherever they are taken: the findings, every warning, and the assumptions.
pub fn notes(national: &National, plans: &[Plan], words: &Catalogue) -> Vec<String> {
    let (mut notes, chosen) = (risk_report::warnings(national, words), &plans[national.chosen_plan(plans)]);
    notes.extend((!national.is_complete()).then(|| say!(words, "country-progress.unfinished")));
    notes.extend(
        [validation_report::finding, validation_report::explanation, work_report::summary]
            .map(|sentence| sentence(national, chosen, words)),
    );
    notes.retain(|note| !note.is_empty());
    notes.extend(
        national
            .choices
            .short_budget
            .map(|_| short_budget::finding(national, &national.short_budget(&plans[0]), words)),
    );
    notes.extend(questions::all(national, words));
    notes.extend([risk_report::finding(national, words), risk_report::explanation(national, words)]);
    notes.extend(risk_report::cautions(national, words));
    notes.extend(plans.iter().flat_map(|plan| plan_warnings(national, plan, words)));
    notes.extend(validation_report::assumptions(national, chosen, words));
    notes.extend(assumptions(national, words));
    notes.push(say!(words, "caveat"));
    notes
}

/// The year of validation, the work plan, and the budget of the next few years.
pub fn next_years(
    national: &National,
    plans: &[Plan],
    chosen: usize,
    has_every_year: bool,
    words: &Catalogue,
) -> Vec<Block> {
    let plan = &plans[chosen];
    let mut blocks: Vec<Block> =
        risk_report::warnings(national, words).into_iter().map(Block::Warning).collect();
    blocks.extend(
        (!national.is_complete()).then(|| Block::Warning(say!(words, "country-progress.unfinished"))),
    );
    blocks.push(Block::Finding(validation_report::finding(national, plan, words)));
    blocks.push(Block::Text(validation_report::explanation(national, plan, words)));
    blocks.extend(plan_warnings(national, plan, words).into_iter().map(Block::Warning));
    blocks.extend(work_report::blocks(national, plan, has_every_year, words));
    blocks.extend(validation_report::comparison(national, plans, words));
    blocks.extend(validation_report::deciding(national, plan, words).into_block());
    let budget = national.short_budget(&plans[0]);
    blocks.push(Block::Text(short_budget::finding(national, &budget, words)));
    blocks.extend(short_budget::listing(national, &budget, words).into_block());
    if national.choices.surveillance_tests.is_some() {
        let allocations = national.surveillance();
        blocks.push(Block::Text(surveillance::finding(national, &allocations, words)));
        blocks.extend(surveillance::listing(national, &allocations, words).into_block());
    }
    blocks.extend(validation_report::assumptions(national, plan, words).into_iter().map(Block::Text));
    blocks
}

/// The same as [`risk_report::blocks`], for after [`next_years`], which has given its first warnings.
pub fn ranked_districts(national: &National, map: Vec<Block>, most: usize, words: &Catalogue) -> Vec<Block> {
    let blocks = risk_report::blocks(national, map, most, words).into_iter();
    blocks.skip_while(|block| matches!(block, Block::Warning(_))).collect()
}

/// The national brief. It gives the work plan of the plan at `chosen`.
pub fn brief(
    national: &National,
    map: Option<&Map>,
    plans: &[Plan],
    chosen: usize,
    budgeting: Option<&Budgeting>,
    words: &Catalogue,
) -> Vec<Block> {
    let drawn = map.into_iter().flat_map(|map| {
        [map.of_layer(Layer::Stage, national, &plans[chosen], words)]
            .into_iter()
            .chain(map.remarks.iter().cloned().map(Block::Text))
    });
    let mut blocks = next_years(national, plans, chosen, false, words);
    blocks.extend(ranked_districts(national, drawn.collect(), DISTRICTS_IN_BRIEF, words));
    if national.choices.budget.is_some() {
        blocks.extend(budgeting.into_iter().flat_map(|budgeting| budget(national, budgeting, plans, words)));
    }
    let others = plans.iter().enumerate().filter(|&(place, _)| place != chosen);
    blocks.extend(others.flat_map(|(_, plan)| plan_warnings(national, plan, words)).map(Block::Warning));
    blocks.extend(assumptions(national, words).into_iter().map(Block::Text));
    blocks
}
