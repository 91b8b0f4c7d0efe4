//! The year of validation in words: under each plan, the districts that decide it, and care for patients.

use lf_core::country::Finish;
use lf_core::scenario::DistrictStage;
use lf_exhibits::{Axis, Block, Chart, Point, Series, Style};
use lf_import::Care;
use lf_wording::{Catalogue, Cell, say};

use crate::cells::{Listing, headings, listed, nothing, year_range};
use crate::plan_report::plan_name;
use crate::{Group, National, Plan, Row};

const NAMED_IN_SENTENCE: usize = 3;
const MOST_DECIDING_LISTED: usize = 12;

/// The country's headline.
pub fn finding(national: &National, plan: &Plan, words: &Catalogue) -> String {
    let (finish, rows) = (&plan.validation.country, national.rows());
    let is_done =
        |row: &Row| matches!(row.district.stage(), DistrictStage::PassedTas3 | DistrictStage::NotEndemic);
    let sentence = match (finish.earliest, finish.by_year.as_ref().map(|_| finish.percentiles()[1])) {
        _ if rows.iter().all(|row| row.group() == Group::NotEndemic) => say!(words, "validation.not-endemic"),
        _ if rows.iter().all(is_done) => say!(words, "validation.now"),
        (None, _) => say!(words, "validation.never"),
        (Some(earliest), None) => say!(words, "validation", earliest = earliest.to_string()),
        (Some(earliest), Some(Some(likely))) if likely == earliest => {
            say!(words, "validation.on-time", earliest = earliest.to_string())
        }
        (Some(earliest), Some(Some(likely))) => {
            say!(words, "validation.likely", earliest = earliest.to_string(), likely = likely.to_string())
        }
        (Some(earliest), Some(None)) => {
            say!(
                words,
                "validation.beyond",
                earliest = earliest.to_string(),
                last = finish.last_year().to_string()
            )
        }
    };
    match national.country.name.as_str() {
        "" => sentence,
        name => say!(words, "in-place", place = name, message = sentence),
    }
}

fn chance_by_goal(national: &National, finish: &Finish, words: &Catalogue) -> Option<String> {
    let goal = national.choices.validation_goal;
    match finish.earliest.filter(|&earliest| earliest <= goal) {
        None => Some(words.numbers.chance(0.0)),
        Some(_) => {
            finish.by_year.as_ref().map(|_| words.numbers.chance(finish.chance_by(goal).clamp(0.001, 0.999)))
        }
    }
}

/// The chance by the goal's year, and the districts that decide the year. None is named for a borrowed figure.
pub fn explanation(national: &National, plan: &Plan, words: &Catalogue) -> String {
    let (finish, goal) = (&plan.validation.country, national.choices.validation_goal);
    let mut sentences = Vec::from_iter(match finish.earliest {
        Some(earliest) if earliest > goal => {
            Some(say!(words, "validation-goal.impossible", goal = goal.to_string()))
        }
        Some(_) => chance_by_goal(national, finish, words)
            .map(|chance| say!(words, "validation-goal", goal = goal.to_string(), chance = chance)),
        None => None,
    });
    let range = match finish.by_year.as_ref().map(|_| finish.percentiles()) {
        Some([Some(first), _, Some(last)]) if first < last => {
            Some(say!(words, "validation.range", first = first.to_string(), last = last.to_string()))
        }
        Some([Some(first), Some(_), None]) => Some(say!(
            words,
            "validation.open-range",
            first = first.to_string(),
            last = finish.last_year().to_string()
        )),
        _ => None,
    };
    sentences.splice(0..0, range);
    let deciding = plan.validation.deciding().into_iter().map(|index| national.row(index));
    let (borrowed, own): (Vec<Row>, Vec<Row>) =
        deciding.partition(|row| row.is_borrowed() && finish.by_year.is_some());
    let mut names: Vec<String> = own.iter().take(NAMED_IN_SENTENCE + 1).map(|row| row.name()).collect();
    if own.len() > names.len() {
        names[NAMED_IN_SENTENCE] = say!(words, "country-others", count = own.len() - NAMED_IN_SENTENCE);
    }
    sentences.extend(
        (!own.is_empty()).then(|| say!(words, "validation-deciding.names", names = words.list(names))),
    );
    sentences.extend(
        (!borrowed.is_empty()).then(|| say!(words, "validation-deciding.borrowed", count = borrowed.len())),
    );
    sentences.join(" ")
}

fn outlook_cells(national: &National, finish: &Finish, words: &Catalogue) -> [Cell; 3] {
    [
        finish
            .earliest
            .map_or_else(|| say!(words, "validation-column.never"), |year| year.to_string())
            .into(),
        finish
            .by_year
            .as_ref()
            .map_or_else(nothing, |_| year_range(finish.percentiles(), finish.last_year(), words)),
        chance_by_goal(national, finish, words).map_or_else(nothing, Cell::from),
    ]
}

fn columns(national: &National, names: &[&str], words: &Catalogue) -> Vec<String> {
    let goal = national.choices.validation_goal.to_string();
    names.iter().map(|name| say!(words, format!("validation-column.{name}"), goal = &goal)).collect()
}

fn best_plan(plans: &[Plan], words: &Catalogue) -> String {
    let first = &plans[0].validation.country;
    let gain = |plan: &Plan| plan.validation.country.years_gained_on(first);
    let best = plans.iter().max_by(|one, other| gain(one).total_cmp(&gain(other)));
    match best.filter(|best| best.validation.country.is_clearly_sooner_than(first)) {
        Some(best) => say!(
            words,
            "validation-plans.best",
            name = plan_name(best.kind, words),
            years = gain(best).round().max(1.0)
        ),
        None => say!(words, "validation-plans.alike"),
    }
}

/// The plans side by side.
pub fn comparison(national: &National, plans: &[Plan], words: &Catalogue) -> Vec<Block> {
    let has_chances = plans[0].validation.country.by_year.is_some();
    let distinct = || {
        plans.iter().enumerate().filter(|(place, plan)| *place == 0 || plan.strategies != plans[0].strategies)
    };
    let row = |(place, plan): (usize, &Plan)| {
        let changed =
            plan.strategies.iter().zip(&plans[0].strategies).filter(|(own, usual)| own != usual).count();
        let detail =
            if place == 0 { String::new() } else { say!(words, "country-cell.changed", count = changed) };
        let mut cells = vec![Cell { text: plan_name(plan.kind, words), detail }];
        cells.extend(outlook_cells(national, &plan.validation.country, words));
        cells.push(if has_chances { words.money(plan.totals.cost().mean).into() } else { nothing() });
        (None, cells)
    };
    let names = ["plan", "earliest", "likely", "chance", "cost"];
    let table =
        Listing::new(say!(words, "validation-plans"), columns(national, &names, words), distinct().map(row));
    let line = |(look, plan): (usize, &Plan)| {
        let finish = &plan.validation.country;
        let points =
            (national.year()..=finish.last_year()).map(|year| Point::at(year.into(), finish.chance_by(year)));
        Series::line(plan_name(plan.kind, words), look, points)
    };
    let chart = has_chances.then(|| {
        let (title, across) = (
            say!(words, "validation-plans.chart"),
            Axis::new(say!(words, "country-column.year"), Style::CalendarYear),
        );
        let up = Axis::new(say!(words, "validation-plans.up"), Style::Share).between(0.0, 1.0);
        Block::Chart(Chart::new(title, across, up, distinct().map(line).collect()))
    });
    let verdict = (has_chances && plans.len() > 1).then(|| Block::Text(best_plan(plans, words)));
    verdict.into_iter().chain(table.into_block()).chain(chart).collect()
}

/// Those whose figures are borrowed come last.
pub fn deciding(national: &National, plan: &Plan, words: &Catalogue) -> Listing {
    let mut deciding = plan.validation.deciding();
    deciding.sort_by_key(|&index| national.row(index).is_borrowed());
    let row = |index: usize| {
        let (row, finish) = (national.row(index), &plan.validation.districts[index]);
        let name = Cell { text: row.name(), detail: words.stage_name(row.district.progress.standing) };
        let [earliest, mut likely, chance] = outlook_cells(national, finish, words);
        if row.is_borrowed() && finish.by_year.is_some() {
            likely.detail = format!("{}\n{}", likely.detail, say!(words, "work-cell.borrowed")).trim().into();
        }
        (Some(index), vec![name, earliest, likely, chance])
    };
    let names = ["district", "earliest", "likely", "chance"];
    Listing::new(
        say!(words, "validation-deciding"),
        columns(national, &names, words),
        deciding.into_iter().take(MOST_DECIDING_LISTED).map(row),
    )
}

/// What the year takes for granted.
pub fn assumptions(national: &National, plan: &Plan, words: &Catalogue) -> Vec<String> {
    let rows = national.rows();
    let is_unmodelled = |row: &&Row| {
        plan.validation.country.by_year.is_some()
            && plan.validation.districts[row.index].by_year.is_none()
            && !matches!(row.district.stage(), DistrictStage::PassedTas3 | DistrictStage::NotEndemic)
    };
    let names: Vec<String> = rows.iter().filter(is_unmodelled).map(|row| row.name()).collect();
    let unmodelled = (!names.is_empty()).then(|| {
        say!(words, "validation-assumed.unmodelled", count = names.len(), names = listed(names, words))
    });
    let chances =
        if national.has_surveys() { "validation-assumed.chances" } else { "validation-assumed.no-surveys" };
    [say!(words, "validation-assumed"), words.text(chances)].into_iter().chain(unmodelled).collect()
}

/// Validation also needs care for patients. The figures are the programme's own.
pub fn care(national: &National, words: &Catalogue) -> Vec<Block> {
    let mut rows = national.rows();
    rows.retain(|row| row.group() != Group::NotEndemic);
    let cases = |condition: usize| {
        rows.iter().filter_map(|row| row.entry.care[condition]).map(|care| f64::from(care.cases)).sum::<f64>()
    };
    let reporting = || rows.iter().filter(|row| row.entry.care != [None; 2]);
    let summary = match reporting().count() {
        0 => say!(words, "validation-care.none"),
        count => say!(
            words,
            "validation-care",
            count = count,
            all = rows.len(),
            hydrocele = cases(0),
            lymphoedema = cases(1)
        ),
    };
    let count =
        |count: Option<u32>| count.map_or_else(nothing, |count| words.numbers.grouped(count.into()).into());
    let cells = |care: Option<Care>| {
        let detail = care.and_then(|care| care.year).map(|year| year.to_string()).unwrap_or_default();
        let [under_care, facilities] =
            [care.and_then(|care| care.under_care), care.and_then(|care| care.facilities)].map(count);
        [Cell { detail, ..count(care.map(|care| care.cases)) }, under_care, facilities]
    };
    let row = |row: &Row| {
        (None, [row.name().into()].into_iter().chain(row.entry.care.into_iter().flat_map(cells)).collect())
    };
    let names =
        ["district", "hydrocele", "under-care", "facilities", "lymphoedema", "under-care", "facilities"];
    let title = say!(words, "validation-care.table");
    let table =
        Listing::new(title.clone(), headings("validation-column", &names, words), reporting().map(row))
            .into_block();
    [Block::Text(summary)]
        .into_iter()
        .chain(table.map(|table| Block::More { title, blocks: vec![table] }))
        .collect()
}
