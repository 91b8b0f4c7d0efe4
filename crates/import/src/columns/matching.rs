//! Finds the row of headings, and what each column holds.

use crate::columns::heading::{self, Doubt, Heading, Match, is_figure};
use crate::columns::qualifiers::Qualifiers;
use crate::reading::numbers::calendar_year;
use crate::{Column, Kind};

pub const SEARCHED_ROWS: usize = 60;
/// Reading a heading takes a while, and titles never fill so many cells.
const SEARCHED_CELLS: usize = 800;
/// The merit of four known headings, which a title or a note does not reach by chance.
const CERTAIN: usize = 8;
/// A table with all that its kind needs beats one with a few more known headings.
const COMPLETE: usize = 5;
/// Headings that only ESPEN uses outweigh any number of ordinary ones.
const OF_ESPEN: usize = 100;

pub struct Found {
    pub kind: Kind,
    pub row: usize,
    pub merit: usize,
}

/// The row and kind with the most known headings.
pub fn find(rows: &[Vec<String>], kinds: &[Kind]) -> Option<Found> {
    let (mut best, mut searched) = (None::<Found>, 0);
    let filled = rows.iter().enumerate().filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()));
    for (row, cells) in filled.take(SEARCHED_ROWS) {
        // Headings may take a second row or a third, but only one after another.
        if searched > SEARCHED_CELLS
            || best.as_ref().is_some_and(|best| best.merit >= CERTAIN && row > best.row + 1)
        {
            break;
        }
        let cells = &cells[..cells.len().min(heading::SEARCHED_COLUMNS)];
        let follows_best = best.as_ref().is_some_and(|best| best.row + 1 == row && best.merit > 2);
        let figures = cells.iter().filter(|cell| is_figure(cell)).count();
        if figures * 4 > cells.len() || (follows_best && figures > 0) {
            continue;
        }
        searched += cells.iter().filter(|cell| !cell.is_empty()).count();
        let headings = heading::in_row(rows, row);
        // A row of units, or of "Men" and "Women", belongs to the headings above it.
        let is_subheading = follows_best
            && cells.iter().all(|cell| Heading::names_nothing(cell) && calendar_year(cell).is_none())
            && cells.iter().any(|cell| is_unit(cell));
        for &kind in kinds {
            let merit = merit(kind, &headings, kinds.len() == 1);
            let is_as_good =
                best.as_ref().is_some_and(|best| is_subheading && (best.kind, best.merit) == (kind, merit));
            if is_as_good || merit > best.as_ref().map_or(0, |best| best.merit) {
                best = Some(Found { kind, row, merit });
            }
        }
    }
    best
}

fn is_unit(cell: &str) -> bool {
    let Qualifiers { unit, sex, .. } = Qualifiers::of(cell);
    sex.is_some() || unit != Qualifiers::of("").unit
}

/// Equally sure matches are all kept, so that reading asks which is meant.
pub fn surest(matches: &[Option<Match>]) -> Vec<Option<Match>> {
    let is_surest = |own: &Match| {
        !matches.iter().flatten().any(|other| other.column == own.column && other.rank < own.rank)
    };
    matches.iter().map(|found| found.filter(is_surest)).collect()
}

pub fn sure(column: Column) -> Match {
    Match { column, rank: 0, doubt: Doubt::None }
}

fn merit(kind: Kind, headings: &[Heading], is_chosen: bool) -> usize {
    use Column::*;
    let (marks, least): (&[Column], _) = match kind {
        Kind::EspenUnits => (&[Coverage, Drug, RoundsSoFar, Endemicity, DistrictId, Treated, Requiring], 2),
        Kind::EspenSites => (&[Test, Method], 1),
        _ => (&[], 0),
    };
    let is_marked = |&&column: &&Column| headings.iter().any(|heading| heading.is_espens(kind, column));
    let is_espens = kind.is_espen() && marks.iter().filter(is_marked).count() >= least;
    if kind.is_espen() && !is_espens && !is_chosen {
        return 0;
    }
    let columns: Vec<Column> =
        headings.iter().filter_map(|heading| Some(heading.column(kind)?.column)).collect();
    let has = |column: Column| columns.contains(&column);
    let known = 2 * kind.columns().iter().filter(|&&column| has(column)).count();
    let is_complete = kind.missing(&has).is_empty();
    known + if is_complete { COMPLETE } else { 0 } + if is_espens { OF_ESPEN } else { 0 }
}
