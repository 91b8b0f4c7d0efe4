//! The work plan in words: who treats, which surveys are due, what to order and what it costs.

use lf_core::country::{Medicine, Round, SurveySample, SurveyTest, Tablets, WORK_YEARS, WorkRow, WorkTotals};
use lf_core::district::{Condition, Doubt, Step, WorkAction};
use lf_core::programme::Stage;
use lf_core::scenario::{DistrictStage, Named};
use lf_core::statistics::round_to_figures;
use lf_exhibits::Block;
use lf_wording::{Catalogue, Cell, say};

use crate::cells::{Listing, exact, headings, named, nothing};
use crate::plan_report::plan_name;
use crate::{National, Plan, Row, questions};

fn in_currency(national: &National, dollars: f64, round: fn(f64) -> f64, words: &Catalogue) -> String {
    match &national.choices.work.currency {
        Some(currency) => say!(
            words,
            "work-money.local",
            amount = round(dollars * currency.per_dollar),
            name = &currency.name
        ),
        None => say!(words, "work-money", amount = round(dollars)),
    }
}

/// In full, and in the user's currency.
pub(crate) fn money(national: &National, dollars: f64, words: &Catalogue) -> Cell {
    if dollars == 0.0 { nothing() } else { in_currency(national, dollars, f64::round, words).into() }
}

/// For a sentence.
pub(crate) fn rounded_money(national: &National, dollars: f64, words: &Catalogue) -> String {
    in_currency(national, dollars, |amount| round_to_figures(amount, 3).round(), words)
}

pub fn period(first_year: i32, years: u32, words: &Catalogue) -> String {
    let [first, last] = [first_year, first_year + years as i32 - 1].map(|year| year.to_string());
    if years == 1 { first } else { say!(words, "work-period", first = first, last = last) }
}

pub fn years(national: &National) -> impl Iterator<Item = i32> + use<> {
    (national.year()..).take(WORK_YEARS as usize)
}

/// The first year in a sentence or two.
pub fn summary(national: &National, plan: &Plan, words: &Catalogue) -> String {
    let [firm, contingent] =
        [true, false].map(|is_firm| WorkTotals::of(&plan.work, national.year(), is_firm));
    let mut sentence = say!(
        words,
        "work-summary",
        year = national.year().to_string(),
        districts = firm.districts_treated,
        people = firm.people_targeted,
        surveys = firm.surveys,
        cost = rounded_money(national, firm.cost.total(), words),
    );
    if contingent.districts_treated > 0 {
        let more = say!(
            words,
            "work-summary.contingent",
            districts = contingent.districts_treated,
            people = contingent.people_targeted
        );
        sentence = sentence + " " + &more;
    }
    sentence
}

/// Those that any row of the plan needs.
pub fn medicines(plan: &Plan) -> Vec<Medicine> {
    Medicine::ALL
        .iter()
        .copied()
        .filter(|&medicine| plan.work.iter().any(|row| row.tablets.of(medicine) > 0.0))
        .collect()
}

/// The first year's tablets. `None` if no row may need any.
pub fn order(national: &National, plan: &Plan, words: &Catalogue) -> Option<Block> {
    let (options, contingent) =
        (&national.choices.work, WorkTotals::of(&plan.work, national.year(), false).tablets);
    let row = |medicine: Medicine| {
        let order = options.order(plan.order, medicine);
        // Without a buffer or a stock, the need is the order.
        let needed =
            if options.buffer > 0.0 || options.stock != Tablets::default() { order.needed } else { 0.0 };
        let mut cells = vec![named("country-medicine", medicine, words).into()];
        cells.extend([needed, order.buffer, order.in_stock].map(|tablets| exact(tablets, words)));
        cells.extend([words.numbers.grouped(order.to_order).into(), exact(contingent.of(medicine), words)]);
        (None, cells)
    };
    let title =
        say!(words, "country-order", name = plan_name(plan.kind, words), year = national.year().to_string());
    let names = ["medicine", "needed", "buffer", "stock", "to-order", "contingent"];
    Listing::new(title, headings("work-column", &names, words), medicines(plan).into_iter().map(row))
        .into_block()
}

pub fn costs(national: &National, plan: &Plan, words: &Catalogue) -> Option<Block> {
    let row = |year: i32| {
        let [firm, contingent] = [true, false].map(|is_firm| WorkTotals::of(&plan.work, year, is_firm).cost);
        let sums = [firm.treatment, firm.surveys, firm.tests, firm.total(), contingent.total()];
        (
            None,
            [year.to_string().into()]
                .into_iter()
                .chain(sums.map(|dollars| money(national, dollars, words)))
                .collect(),
        )
    };
    let names = ["year", "treatment-cost", "survey-cost", "test-cost", "firm-cost", "contingent-cost"];
    let rows = years(national).map(row).filter(|_| plan.work.iter().any(|row| row.cost.total() > 0.0));
    Listing::new(say!(words, "work-costs"), headings("work-column", &names, words), rows).into_block()
}

pub(crate) fn names(national: &National, row: &WorkRow) -> String {
    row.districts.iter().map(|&index| national.row(index).name()).collect::<Vec<_>>().join(", ")
}

pub(crate) fn questions_of(national: &National, row: &WorkRow, words: &Catalogue) -> Vec<String> {
    row.districts
        .iter()
        .flat_map(|&index| questions::of_district(national, national.row(index), words))
        .collect()
}

fn district_cell(national: &National, row: &WorkRow, words: &Catalogue) -> Cell {
    let first = national.row(row.districts[0]);
    let marks = [
        (national.exception(first).is_some(), "country-cell.exception"),
        (!questions_of(national, row, words).is_empty(), "work-cell.question"),
    ];
    let marks = marks.into_iter().filter(|(applies, _)| *applies).map(|(_, id)| words.text(id));
    let stage = words.stage_name(first.district.progress.standing);
    Cell {
        text: names(national, row),
        detail: [stage].into_iter().chain(marks).collect::<Vec<_>>().join(" · "),
    }
}

/// What must happen for a contingent row to be needed.
pub(crate) fn condition(national: &National, plan: &Plan, row: &WorkRow, words: &Catalogue) -> String {
    let (id, count) = match row.step.condition {
        None => return String::new(),
        Some(Condition::Doubt(Doubt::NeedsExpertAdvice)) => return say!(words, "work-condition.advice"),
        Some(Condition::Doubt(Doubt::NeedsAnswer)) => return say!(words, "work-condition.answer"),
        Some(Condition::AllPass { surveys }) => ("passes", surveys),
        Some(Condition::AnyFails { surveys: 1 }) => ("fails", 1),
        Some(Condition::AnyFails { surveys }) => ("either-fails", surveys),
    };
    let index = row.districts[0];
    let surveys = national.row(index).district.surveys_to_come(
        plan.strategies[index],
        national.year(),
        national.choices.work.gaps,
    );
    let Step { year, action, .. } = surveys[count - 1];
    say!(
        words,
        format!("work-condition.{id}"),
        survey = named("work-survey", action, words),
        first = named("work-survey", surveys[0].action, words),
        year = year.to_string()
    )
}

/// It is still to come while the districts are being assessed.
fn chance_cell(national: &National, row: &WorkRow, chance: Option<f64>, words: &Catalogue) -> Cell {
    let is_borrowed = row.districts.iter().any(|&index| national.row(index).is_borrowed());
    match chance {
        Some(chance) => Cell {
            text: words.numbers.chance(chance.clamp(0.001, 0.999)),
            detail: if is_borrowed { say!(words, "work-cell.borrowed") } else { String::new() },
        },
        None if national.has_surveys() && !national.is_complete() => "…".to_owned().into(),
        None => nothing(),
    }
}

fn drug_cell(round: Round, words: &Catalogue) -> Cell {
    let detail =
        if round.rounds > 1 { say!(words, "work-cell.rounds", rounds = round.rounds) } else { String::new() };
    Cell { text: round.regimen.name().into(), detail }
}

fn sample_cells(row: &WorkRow, sample: SurveySample, words: &Catalogue) -> [Cell; 2] {
    let SurveySample { design, samples, people_in_each, cut_off, test, .. } = sample;
    let id = format!("work-design.{}", design.name());
    let mut detail = say!(
        words,
        id,
        samples = samples,
        people = people_in_each,
        test = named("country-cell", test, words)
    );
    if design != Default::default() && test != SurveyTest::Antigen {
        detail = format!("{detail}, {}", named("country-cell", test, words));
    }
    let is_several_units = samples > 1 && design != Default::default();
    if is_several_units {
        detail =
            say!(words, "work-design.units", design = detail, samples = samples, people = people_in_each);
    }
    let in_each = if samples > 1 { say!(words, "work-cell.in-each") } else { String::new() };
    [Cell { detail, ..exact(row.people, words) }, Cell { text: cut_off.to_string(), detail: in_each }]
}

/// The total comes first, where it stays in sight. Only the first `most` rows follow.
fn with_total<'a>(
    total: Vec<Cell>,
    rows: &'a [&'a WorkRow],
    most: usize,
    cells: &'a dyn Fn(&WorkRow) -> Vec<Cell>,
) -> impl Iterator<Item = (Option<usize>, Vec<Cell>)> + 'a {
    let total = (rows.len() > 1).then_some((None, total));
    total.into_iter().chain(rows.iter().take(most).map(move |row| (Some(row.districts[0]), cells(row))))
}

fn total_cell(rows: &[&WorkRow], words: &Catalogue) -> Cell {
    Cell {
        text: say!(words, "country-cell.total"),
        detail: say!(words, "work-cell.rows", count = rows.len()),
    }
}

/// One year's rounds, firm or contingent.
pub fn treatment(
    national: &National,
    plan: &Plan,
    (year, is_firm): (i32, bool),
    most: usize,
    words: &Catalogue,
) -> Listing {
    let is_meant = |row: &&WorkRow| row.round.is_some() && row.step.belongs_to(year, is_firm);
    let (rows, used): (Vec<&WorkRow>, _) = (plan.work.iter().filter(is_meant).collect(), medicines(plan));
    let sums = |tablets: Tablets, cost: f64| {
        let tablets = used.iter().map(move |&medicine| exact(tablets.of(medicine), words));
        tablets.chain([money(national, cost, words)])
    };
    let cells = |row: &WorkRow| {
        let Some(round) = row.round else { return Vec::new() };
        let working = say!(
            words,
            "work-cell.targeted",
            people = (round.requiring * round.growth).round(),
            share = round.share_old_enough
        );
        let last_target = national.row(row.districts[0]).district.records.population_details.last_target;
        let own = [
            district_cell(national, row, words),
            condition(national, plan, row, words).into(),
            if is_firm { nothing() } else { chance_cell(national, row, row.chance_needed, words) },
            drug_cell(round, words),
            Cell { detail: working, ..exact(row.people, words) },
            last_target.map_or_else(nothing, |target| Cell {
                detail: target.year.to_string(),
                ..exact(target.people.into(), words)
            }),
        ];
        own.into_iter().chain(sums(row.tablets, row.cost.total())).collect()
    };
    let (totals, blank) = (WorkTotals::of(&plan.work, year, is_firm), Cell::default);
    let total =
        [total_cell(&rows, words), blank(), blank(), blank(), exact(totals.people_targeted, words), blank()];
    let total = total.into_iter().chain(sums(totals.tablets, totals.cost.treatment)).collect();
    let mut columns = headings(
        "work-column",
        &["district", "condition", "chance", "drug", "targeted", "last-target", "cost"],
        words,
    );
    columns.splice(6..6, used.iter().map(|&medicine| named("country-medicine", medicine, words)));
    let title = say!(
        words,
        if is_firm { "work-treatment" } else { "work-treatment.contingent" },
        year = year.to_string()
    );
    Listing::new(title, columns, with_total(total, &rows, most, &cells))
}

/// One year's surveys, firm or contingent.
pub fn surveys(
    national: &National,
    plan: &Plan,
    (year, is_firm): (i32, bool),
    most: usize,
    words: &Catalogue,
) -> Listing {
    let is_meant = |row: &&WorkRow| row.sample.is_some() && row.step.belongs_to(year, is_firm);
    let rows: Vec<&WorkRow> = plan.work.iter().filter(is_meant).collect();
    let cells = |row: &WorkRow| {
        let Some([sample, cut_off]) = row.sample.map(|sample| sample_cells(row, sample, words)) else {
            return Vec::new();
        };
        let standing = national.row(row.districts[0]).district.progress.standing;
        let is_later_tas = is_firm && matches!(row.step.action.stage(), Some(Stage::Tas2 | Stage::Tas3));
        let since = is_later_tas.then(|| say!(words, "work-cell.last-tas", year = standing.year.to_string()));
        let has_verdict = is_firm && row.step.action != WorkAction::Surveillance;
        vec![
            district_cell(national, row, words),
            Cell { text: named("work-action", row.step.action, words), detail: since.unwrap_or_default() },
            condition(national, plan, row, words).into(),
            if is_firm { nothing() } else { chance_cell(national, row, row.chance_needed, words) },
            sample,
            cut_off,
            exact(row.tests, words),
            money(national, row.cost.total(), words),
            if has_verdict { chance_cell(national, row, row.chance_of_passing, words) } else { nothing() },
        ]
    };
    let (totals, mut total) = (WorkTotals::of(&plan.work, year, is_firm), vec![Cell::default(); 9]);
    total[0] = total_cell(&rows, words);
    (total[6], total[7]) =
        (exact(totals.tests, words), money(national, totals.cost.surveys + totals.cost.tests, words));
    let names =
        ["district", "survey", "condition", "chance", "sample", "cut-off", "tests", "cost", "passing"];
    let title = say!(
        words,
        if is_firm { "work-surveys" } else { "work-surveys.contingent" },
        year = year.to_string()
    );
    Listing::new(title, headings("work-column", &names, words), with_total(total, &rows, most, &cells))
}

/// Every table of one year, the firm ones first.
pub fn listings(national: &National, plan: &Plan, year: i32, most: usize, words: &Catalogue) -> Vec<Listing> {
    let both = |is_firm: bool| {
        [treatment, surveys].map(|listing| listing(national, plan, (year, is_firm), most, words))
    };
    [true, false].into_iter().flat_map(both).filter(|listing| !listing.districts.is_empty()).collect()
}

/// The districts whose surveillance has no size yet.
pub fn unsized_surveillance(plan: &Plan, words: &Catalogue) -> Option<String> {
    let is_unsized = |row: &&WorkRow| row.step.action == WorkAction::Surveillance && row.sample.is_none();
    let count = plan.work.iter().filter(is_unsized).count();
    (count > 0).then(|| say!(words, "work-surveillance", count = count))
}

/// One district's rows, each as a line.
pub fn of_district(national: &National, plan: &Plan, index: usize, words: &Catalogue) -> Vec<String> {
    let line = |row: &WorkRow| {
        let id = match (row.round, row.sample) {
            (Some(_), _) => "work-line.treat",
            (_, Some(_)) => "work-line.survey",
            _ => "work-line",
        };
        let (year, action) = (row.step.year.to_string(), named("work-action", row.step.action, words));
        let line = say!(words, id, year = year, action = action, people = row.people);
        match condition(national, plan, row, words) {
            condition if condition.is_empty() => line,
            condition => say!(words, "work-line.contingent", line = line, condition = condition),
        }
    };
    plan.work.iter().filter(|row| row.districts.contains(&index)).map(line).collect()
}

/// What a district does first. Each has a message `next-action.NAME`.
pub const NEXT_ACTIONS: [&str; 7] =
    ["treat", "treat-and-survey", "survey", "later-survey", "surveillance", "question", "nothing"];

/// For each district, one of [`NEXT_ACTIONS`].
pub fn next_actions(national: &National, plan: &Plan) -> Vec<&'static str> {
    let mut due = vec![(false, false); plan.strategies.len()];
    for row in plan.work.iter().filter(|row| row.step.belongs_to(national.year(), true)) {
        for &index in row.districts.iter().filter(|_| row.step.action != WorkAction::Surveillance) {
            *if row.round.is_some() { &mut due[index].0 } else { &mut due[index].1 } = true;
        }
    }
    let action = |(row, due): (Row, (bool, bool))| match (row.district.stage(), due) {
        _ if row.district.doubt().is_some() => "question",
        (_, (true, true)) => "treat-and-survey",
        (_, (true, false)) => "treat",
        (_, (false, true)) => "survey",
        (DistrictStage::PassedTas1 | DistrictStage::PassedTas2, _) => "later-survey",
        (DistrictStage::PassedTas3, _) => "surveillance",
        (DistrictStage::Stopped, _) => "question",
        _ => "nothing",
    };
    (0..due.len()).map(|index| national.row(index)).zip(due).map(action).collect()
}

/// The whole work plan, or only its first year's tables.
pub fn blocks(national: &National, plan: &Plan, has_every_year: bool, words: &Catalogue) -> Vec<Block> {
    let mut blocks = vec![Block::Text(summary(national, plan, words))];
    blocks.extend(order(national, plan, words).into_iter().chain(costs(national, plan, words)));
    for year in years(national).filter(|&year| has_every_year || year == national.year()) {
        blocks.extend(
            listings(national, plan, year, usize::MAX, words).into_iter().filter_map(Listing::into_block),
        );
    }
    blocks.extend(unsized_surveillance(plan, words).map(Block::Text));
    blocks.extend(questions::all(national, words).into_iter().map(Block::Warning));
    blocks
}
