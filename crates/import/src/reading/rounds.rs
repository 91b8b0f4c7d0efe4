//! How many rounds each row of a history stands for.

use crate::columns::contents::NOTES;
use crate::columns::vocabulary;
use crate::file::sheet::cell;
use crate::reading::coverage::Coverage;
use crate::reading::numbers::first_month;
use crate::reading::rows::Row;
use crate::spelling::squash;
use crate::{Cause, Column, Problem};

/// More are surely the rows of several places.
pub const MOST_IN_A_YEAR: usize = 4;

fn number(row: Row, column: Column) -> Result<Option<u32>, Problem> {
    vocabulary::frequency(row.text(column)).map_or_else(|| row.count(column), |rounds| Ok(Some(rounds)))
}

/// The column, if any, that counts the rounds since the programme began. `rows` are in order of year.
pub fn running_count(rows: &[Row]) -> Option<Column> {
    let is_running = |&column: &Column| {
        let counts: Vec<u32> =
            rows.iter().filter_map(|&row| number(row, column).ok()?).filter(|&count| count > 0).collect();
        let rises = counts.windows(2).filter(|pair| pair[0] < pair[1]).count();
        let is_too_many = counts.last().is_some_and(|&last| last as usize > MOST_IN_A_YEAR);
        let is_ordinal = counts.first().is_some_and(|&first| first < 100) && counts.is_sorted();
        is_ordinal
            && (column == Column::RoundsSoFar || rises >= 2 || is_too_many || (rises == 1 && counts[0] > 2))
    };
    [Column::RoundsSoFar, Column::Rounds, Column::Round].into_iter().find(is_running)
}

pub fn so_far(row: Row, column: Column) -> Option<u32> {
    number(row, column).ok()?
}

/// `None` unless a column says.
pub fn in_row(row: Row) -> Result<Option<usize>, Problem> {
    let rounds = number(row, Column::Rounds)?;
    rounds
        .map(|rounds| Ok(row.within(Column::Rounds, rounds.into(), 0.0, MOST_IN_A_YEAR as f64)? as usize))
        .transpose()
}

/// Rows of one year are taken for its rounds. That is wrong if a column that is not read gives them different names.
pub fn refuse_rows_of_several_places(dated: &[(i32, Row)]) -> Result<(), Problem> {
    for pair in dated.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let [first, second] = [pair[0].1, pair[1].1];
        let grid = first.grid;
        if first.text(Column::Round) != second.text(Column::Round) {
            continue;
        }
        let names_differ = |&place: &usize| {
            let cells = [first, second].map(|row| cell(row.cells(), place));
            let has_word = |list| grid.headings.get(place).is_some_and(|heading| heading.has_word(list));
            let is_name = |cell: &&str| has_word("id code") || cell.contains(char::is_alphabetic);
            !grid.places.iter().any(|&(_, used)| used == place)
                && !has_word(NOTES)
                && !has_word("month* mois mes date* data period* semest*")
                && squash(cells[0]) != squash(cells[1])
                && cells.iter().any(is_name)
        };
        if let Some(place) = (0..first.cells().len().max(second.cells().len())).find(names_differ) {
            return Err(
                Cause::RowsDiffer { heading: grid.heading_at(place), year: pair[0].0 }.in_column(place)
            );
        }
    }
    Ok(())
}

/// One round, with the row that gives its drug and denominator.
pub struct Campaign<'a> {
    pub year: i32,
    pub row: Row<'a>,
    pub share: Option<f64>,
}

/// DHIS2 reports the people treated by month or quarter. Those of periods that follow closely were treated in one round.
/// In any other table each row stands alone. `dated` is in order of year.
pub fn campaigns<'a>(dated: &[(i32, Row<'a>)], coverage: &Coverage) -> Result<Vec<Campaign<'a>>, Problem> {
    const MOST_MONTHS_APART: u32 = 3;
    let month = |row: Row| {
        let is_period = squash(&row.grid.heading(Column::Year)).starts_with("period");
        first_month(row.text(Column::Year))
            .filter(|_| is_period && coverage.is_from_counts() && !row.grid.has(Column::Round))
    };
    let mut all = Vec::new();
    for of_year in dated.chunk_by(|first, second| first.0 == second.0) {
        let alone = |&(year, row): &(i32, Row<'a>)| Ok(Campaign { year, row, share: coverage.share(row)? });
        let mut periods = of_year.iter().map(alone).collect::<Result<Vec<_>, Problem>>()?;
        if periods.iter().any(|period| month(period.row).is_none()) {
            all.extend(periods);
            continue;
        }
        if periods.iter().any(|period| period.share > Some(0.0)) {
            periods.retain(|period| period.share > Some(0.0));
        } else {
            periods.truncate(1);
        }
        periods.sort_by_key(|period| month(period.row));
        let follows = |first: &Campaign, second: &Campaign| {
            month(first.row)
                .zip(month(second.row))
                .is_some_and(|(first, second)| second - first <= MOST_MONTHS_APART)
                && first.row.text(Column::Drug) == second.row.text(Column::Drug)
        };
        all.extend(periods.chunk_by(follows).map(|parts| {
            let sum: Option<f64> = parts.iter().map(|part| part.share).sum();
            Campaign { share: sum.map(|sum| (sum * 1e4).round() / 1e4), ..parts[0] }
        }));
    }
    Ok(all)
}
