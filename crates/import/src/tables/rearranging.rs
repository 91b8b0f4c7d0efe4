//! Turns a table whose years, tests, rounds or sexes run across into one with a row for each.

use std::collections::BTreeMap;

use crate::columns::contents;
use crate::columns::heading::{self, Heading, is_figure};
use crate::columns::matching::SEARCHED_ROWS;
use crate::columns::qualifiers::{Denominator, Unit};
use crate::columns::vocabulary::is_missing;
use crate::file::sheet::{MAX_CELLS, cell};
use crate::reading::numbers::{calendar_year, likely_year};
use crate::reading::rows::excerpt;
use crate::spelling::{fold, is_among, words};
use crate::tables::{context, long_tables};
use crate::{Cause, Column, Kind, Layout, Problem, Remark, Sheet};
use lf_core::records::Test;
use lf_core::scenario::Named;

/// The columns that are added, in the order of a [`Group`].
const ADDED: [&str; 4] = ["Year", "Test", "Round", "Sex"];
const ADDED_AS: [Option<Column>; 4] = [Some(Column::Year), Some(Column::Test), Some(Column::Round), None];

/// What a heading says of its year, test, round and sex.
type Group = [Option<String>; 4];

/// A new row, with the place of the row that it came from.
type Made = (usize, Vec<String>);

/// `None` if nothing runs across, and an error if the new table would be too large.
pub fn rearranged(sheet: &Sheet, layout: &Layout) -> Option<Result<Sheet, Problem>> {
    if layout.kind.is_espen() && layout.is_complete() {
        return None;
    }
    let by_headings = || side_by_side(sheet, layout.heading_row?, layout.kind.of_records());
    let by_years = || {
        // A title such as "Mf prevalence" may have been taken for the headings of a table of one column.
        let has_headings = layout.is_complete()
            && layout
                .heading_row
                .is_some_and(|row| sheet.rows[row].iter().filter(|cell| !cell.is_empty()).count() > 1);
        let row = row_of_years(sheet).filter(|&row| !has_headings || layout.heading_row >= Some(row))?;
        let kinds = [Kind::History, Kind::Surveys];
        labelled_rows(sheet, row)
            .or_else(|| kinds.into_iter().find_map(|kind| side_by_side(sheet, row, kind)))
            .or_else(|| Some(one_measure(sheet, row)))
    };
    long_tables::by_indicator(sheet, layout).or_else(by_headings).or_else(by_years)
}

/// The year of a heading such as `2015` or `2014/15`.
fn year_headed(text: &str) -> Option<i32> {
    let first = calendar_year(text.get(..4)?)?;
    (calendar_year(text).is_some() || likely_year(text) == Some(first.into())).then_some(first)
}

/// The first row with several figures, if they are all different years.
fn row_of_years(sheet: &Sheet) -> Option<usize> {
    let is_counted = |cell: &&String| is_figure(cell) || year_headed(cell).is_some();
    let row = sheet
        .rows
        .iter()
        .take(SEARCHED_ROWS)
        .position(|cells| cells.iter().filter(is_counted).count() > 1)?;
    let years: Vec<i32> =
        sheet.rows[row].iter().filter(is_counted).map(|cell| year_headed(cell)).collect::<Option<_>>()?;
    let is_in_order = years.is_sorted_by(|first, second| first < second)
        || years.is_sorted_by(|first, second| first > second);
    (is_in_order && year_places(sheet, row).0.len() > 1).then_some(row)
}

/// The places of the row's years, and of its other columns.
fn year_places(sheet: &Sheet, row: usize) -> (Vec<usize>, Vec<usize>) {
    (0..sheet.rows[row].len().min(heading::SEARCHED_COLUMNS))
        .partition(|&place| year_headed(cell(&sheet.rows[row], place)).is_some())
}

/// The titles stay above the new headings.
pub fn table(
    sheet: &Sheet,
    heading_row: usize,
    headings: Vec<String>,
    made: impl Iterator<Item = Made>,
) -> Result<Sheet, Problem> {
    let top = heading::top_row(&sheet.rows, heading_row);
    let mut new = Sheet { name: sheet.name.clone(), separator: sheet.separator, ..Sheet::default() };
    let most_rows = MAX_CELLS / headings.len().max(1);
    let titles = sheet.rows[..top].iter().cloned().enumerate();
    for (source, cells) in titles.chain([(top, Vec::new()), (heading_row, headings)]).chain(made) {
        new.hidden_rows.extend(sheet.hides(source).then_some(new.rows.len()));
        new.row_numbers.push(source + 1);
        new.rows.push(cells);
        if new.rows.len() > most_rows {
            return Err(Cause::TooManyCells { most: MAX_CELLS }.into());
        }
    }
    new.remarks.push(Remark::Rearranged);
    Ok(new)
}

/// Each row says in one of its first cells what it holds, such as "Drug" or "Coverage".
fn labelled_rows(sheet: &Sheet, row: usize) -> Option<Result<Sheet, Problem>> {
    const MOST_LABELS: usize = 50;
    let (years, others) = year_places(sheet, row);
    let body = || {
        sheet
            .rows
            .iter()
            .enumerate()
            .skip(row + 1)
            .filter(|(_, cells)| years.iter().any(|&place| !cell(cells, place).is_empty()))
    };
    let names_result = |text: &str| {
        let heading = Heading::new(text);
        [Kind::History, Kind::Surveys]
            .into_iter()
            .any(|kind| heading.column(kind).is_some_and(|found| found.column.is_result()))
    };
    let mut before = others.iter().copied().filter(|&place| place < years[0]);
    let label =
        before.find(|&place| body().take(MOST_LABELS).any(|(_, cells)| names_result(cell(cells, place))))?;
    let naming: Vec<usize> =
        others.iter().copied().filter(|&place| place < years[0] && place != label).collect();

    // The rows of each place, by label. A place's name may be written once, beside its first row.
    let (mut labels, mut blocks) = (Vec::<&str>::new(), Vec::<(Vec<&str>, BTreeMap<usize, usize>)>::new());
    let (mut names, mut places) = (vec![""; naming.len()], BTreeMap::new());
    for (index, cells) in body() {
        names
            .iter_mut()
            .zip(&naming)
            .filter(|(_, place)| !cell(cells, **place).is_empty())
            .for_each(|(name, &place)| *name = cell(cells, place));
        let column = labels.iter().position(|known| *known == cell(cells, label)).unwrap_or(labels.len());
        labels.extend((column == labels.len()).then(|| cell(cells, label)));
        let block = *places.entry(names.clone()).or_insert(blocks.len());
        blocks.extend((block == blocks.len()).then(|| (names.clone(), BTreeMap::new())));
        // A label that comes twice for one place leaves no telling which row is meant.
        if blocks[block].1.insert(column, index).is_some() || labels.len() > MOST_LABELS {
            return None;
        }
    }
    let headings = naming
        .iter()
        .map(|&place| cell(&sheet.rows[row], place))
        .chain([ADDED[0]])
        .chain(labels.iter().copied());
    let made = blocks.iter().flat_map(|block| years.iter().map(move |&year| (block, year))).filter_map(
        |((names, rows), year)| {
            let values: Vec<&str> = (0..labels.len())
                .map(|column| rows.get(&column).map_or("", |&row| cell(&sheet.rows[row], year)))
                .collect();
            let cells =
                names.iter().copied().chain([cell(&sheet.rows[row], year)]).chain(values.iter().copied());
            let source = rows.values().find(|&&row| sheet.hides(row)).or(rows.values().min())?;
            values.iter().any(|value| !value.is_empty()).then(|| (*source, cells.map(String::from).collect()))
        },
    );
    let new = table(sheet, row, headings.map(String::from).collect(), made);
    let after =
        others.iter().filter(|&&place| place > years[0]).map(|&place| excerpt(cell(&sheet.rows[row], place)));
    let unused_columns = after.filter(|heading| !heading.is_empty()).collect();
    Some(new.map(|new| Sheet { unused_columns, ..new }))
}

/// Every cell under the years holds the one thing that a title names. If none does, the user is asked.
fn one_measure(sheet: &Sheet, row: usize) -> Result<Sheet, Problem> {
    let (years, others) = year_places(sheet, row);
    let measure = |title: &String| {
        let folded = fold(title);
        let all: Vec<&str> = words(&folded).collect();
        let place = all
            .iter()
            .position(|word| is_among(word, "coverage couverture cobertura prevalence prevalencia"))?;
        // Only what is beside the word or in brackets describes it. "National programme" does not.
        let beside = all[place.saturating_sub(1)..all.len().min(place + 2)].iter().copied();
        let is_kept = |word: &&str| {
            *word == all[place]
                || Denominator::named_in(word) != Denominator::Unstated
                || is_among(word, "net* llin* itn*")
        };
        let bracketed =
            title.find('(').zip(title.find(')')).and_then(|(open, close)| title.get(open..=close));
        Some(beside.filter(is_kept).chain(bracketed).collect::<Vec<_>>().join(" "))
    };
    // Names beside the years, with no heading of their own, are those of places.
    let heading_at = |place| {
        Some(cell(&sheet.rows[row], place))
            .filter(|heading| !heading.is_empty() || others.len() > 1)
            .unwrap_or("District")
    };
    let titles = context::titles(sheet, Some(row));
    let measure =
        titles.iter().rev().chain(&sheet.rows[row][..1]).find_map(measure).unwrap_or_else(|| "Value".into());
    let headings = others.iter().map(|&place| heading_at(place).into()).chain([ADDED[0].into(), measure]);
    let body = sheet.rows.iter().enumerate().skip(row + 1);
    let made = body
        .flat_map(|source| years.iter().map(move |&year| (source, year)))
        .filter(|&((_, cells), year)| !cell(cells, year).is_empty());
    let made = made.map(|((index, cells), year)| {
        let kept = others.iter().map(|&place| cell(cells, place));
        (index, kept.chain([cell(&sheet.rows[row], year), cell(cells, year)]).map(String::from).collect())
    });
    table(sheet, row, headings.collect(), made)
}

fn group_of(heading: &Heading) -> Group {
    let found = &heading.qualifiers;
    let test = found.test.map(|test| if found.is_antibody { "antibody" } else { test.name() });
    [
        found.year.map(|year| year.to_string()),
        test.map(Into::into),
        found.round.map(|round| round.to_string()),
        found.sex.map(Into::into),
    ]
}

/// Several groups of columns hold results, as "Coverage 2015" and "Coverage 2016" do.
fn side_by_side(sheet: &Sheet, row: usize, kind: Kind) -> Option<Result<Sheet, Problem>> {
    let kind = if kind == Kind::Counts { Kind::Surveys } else { kind };
    let (headings, body) = (heading::in_row(&sheet.rows, row), &sheet.rows[row + 1..]);
    let matches = contents::matches(kind, &headings, body);
    let column_at = |place: usize| matches[place].map(|found| found.column);
    let mut groups: Vec<Group> = headings.iter().map(group_of).collect();
    // Where night blood follows, the final result before it is that of the antigen test.
    let is_persons = |place: &usize| column_at(*place) == Some(Column::Result);
    let finds_mf = |place: &usize| headings[*place].qualifiers.test.is_some_and(Test::finds_mf);
    for place in (0..(0..headings.len()).filter(is_persons).find(finds_mf).unwrap_or(0)).filter(is_persons) {
        groups[place][1].get_or_insert_with(|| Test::Antigen.name().into());
    }
    let results: Vec<usize> =
        (0..headings.len()).filter(|&place| column_at(place).is_some_and(Column::is_result)).collect();
    for (part, added) in ADDED_AS.into_iter().enumerate() {
        let mut values: Vec<&Option<String>> = results.iter().map(|&place| &groups[place][part]).collect();
        values.sort();
        values.dedup();
        // A column for all of them together is read in their place.
        let runs_across = values.len() > 1
            && values[0].is_some()
            && !(added.is_some() && (0..headings.len()).any(|place| column_at(place) == added));
        groups.iter_mut().filter(|_| !runs_across).for_each(|group| group[part] = None);
    }
    let mut distinct: Vec<&Group> = Vec::new();
    for &place in &results {
        if !distinct.contains(&&groups[place]) {
            distinct.push(&groups[place]);
        }
    }
    if distinct.len() < 2 {
        return None;
    }
    let is_shared = |place: &usize| groups[*place].iter().all(Option::is_none);
    let mut across: Vec<Column> = Vec::new();
    for column in (0..headings.len()).filter(|place| !is_shared(place)).filter_map(column_at) {
        if !across.contains(&column) {
            across.push(column);
        }
    }
    let shared: Vec<usize> = (0..headings.len())
        .filter(|place| is_shared(place) && !column_at(*place).is_some_and(|column| across.contains(&column)))
        .collect();

    // For each group, the place of each of its columns.
    let mut sources: Vec<Vec<Option<usize>>> = Vec::new();
    for group in &distinct {
        let belongs = |place: &usize| {
            groups[*place].iter().zip(*group).all(|(own, wanted)| own.is_none() || own == wanted)
        };
        let source = |&column: &Column| {
            let candidates =
                (0..headings.len()).filter(|place| belongs(place) && column_at(*place) == Some(column));
            let mut ranked: Vec<_> = candidates
                .map(|place| ((is_shared(&place), matches[place].map(|found| found.rank)), place))
                .collect();
            ranked.sort_unstable();
            let is_tie = ranked.get(1).is_some_and(|second| second.0 == ranked[0].0);
            (!is_tie).then(|| ranked.first().map(|&(_, place)| place))
        };
        sources.push(across.iter().map(source).collect::<Option<_>>()?);
    }
    let parts: Vec<usize> = (0..ADDED.len()).filter(|&part| distinct[0][part].is_some()).collect();
    let mut new_headings: Vec<String> = shared.iter().map(|&place| headings[place].whole.clone()).collect();
    new_headings.extend(parts.iter().map(|&part| ADDED[part].into()));
    for (place, &column) in across.iter().enumerate() {
        let mut joined = sources.iter().filter_map(|source| Some(&headings[source[place]?]));
        let first = joined.next()?;
        let unit = |heading: &Heading| Unit { microlitres: None, ..heading.qualifiers.unit.clone() };
        if column != Column::Result && joined.any(|other| unit(other) != unit(first)) {
            return None;
        }
        new_headings.push(if column == Column::Result { "Result".into() } else { first.without_group() });
    }
    let made = distinct.iter().zip(&sources).flat_map(|(group, source)| {
        let (shared, parts, across) = (&shared, &parts, &across);
        body.iter().zip(row + 1..).filter_map(move |(cells, index)| {
            let own = || source.iter().map(|place| place.map_or("", |place| cell(cells, place)));
            let has_result = own()
                .zip(across)
                .any(|(text, column)| column.is_result() && (!is_missing(text) || text == "-"));
            let is_caption = cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
            let added =
                parts.iter().map(|&part| group[part].as_deref().filter(|_| has_result).unwrap_or_default());
            let new = shared.iter().map(|&place| cell(cells, place)).chain(added).chain(own());
            (has_result || is_caption).then(|| (index, new.map(String::from).collect()))
        })
    });
    let new = table(sheet, row, new_headings, made);
    let is_left = |place: &usize| {
        !shared.contains(place) && !sources.iter().flatten().any(|source| *source == Some(*place))
    };
    let unused_columns = (0..headings.len())
        .filter(is_left)
        .map(|place| excerpt(&headings[place].whole))
        .filter(|heading| !heading.is_empty())
        .collect();
    Some(new.map(|new| Sheet { unused_columns, ..new }))
}
