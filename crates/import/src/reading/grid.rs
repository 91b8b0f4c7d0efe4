//! A sheet seen through its layout: which columns are read, and which rows hold figures.

use std::cell::OnceCell;

use crate::columns::heading::Heading;
use crate::columns::qualifiers::{Denominator, Qualifiers, Unit};
use crate::espen::care;
use crate::reading::lookups::Lookups;
use crate::reading::numbers::{self, Notation};
use crate::reading::rows::{Row, excerpt};
use crate::reading::{left_out, population};
use crate::spelling::squash;
use crate::{Cause, Column, Kind, Layout, Problem, Remark, Sheet, Subject};

const SAMPLED_ROWS: usize = 2000;
const MOST_COLUMNS_LISTED: usize = 100;

const COUNTS: [Column; 5] =
    [Column::Examined, Column::Positive, Column::MfCount, Column::Treated, Column::Population];
const MEASURES: [Column; 4] = [Column::Coverage, Column::NetUse, Column::Prevalence, Column::BloodVolume];

pub struct Grid<'a> {
    pub sheet: &'a Sheet,
    pub layout: &'a Layout,
    pub kind: Kind,
    pub places: Vec<(Column, usize)>,
    pub notation: Notation,
    pub headings: Vec<Heading>,
    /// Of a column that has no heading.
    no_qualifiers: Qualifiers,
    has_percentages: OnceCell<bool>,
    /// ESPEN's columns that are known by their headings alone, and that no user need match.
    pub further_places: Vec<(&'static str, usize)>,
    pub lookups: Lookups,
}

impl<'a> Grid<'a> {
    pub fn new(sheet: &'a Sheet, layout: &'a Layout) -> Result<Self, Problem> {
        Self::lacking(sheet, layout, &[])
    }

    /// The layout need not have the columns in `spared`.
    pub fn lacking(sheet: &'a Sheet, layout: &'a Layout, spared: &[Column]) -> Result<Self, Problem> {
        if sheet.is_empty() {
            return Err(Cause::Empty.into());
        }
        let mut grid = Self {
            sheet,
            layout,
            kind: layout.kind,
            places: Vec::new(),
            notation: Notation { decimal_mark: None, separator: sheet.separator },
            headings: layout.headings(sheet),
            no_qualifiers: Qualifiers::of(""),
            has_percentages: OnceCell::new(),
            further_places: Vec::new(),
            lookups: Lookups::default(),
        };
        let further: &[&str] = match layout.kind {
            Kind::EspenSites => &care::HEADINGS,
            Kind::EspenUnits | Kind::History => &population::HEADINGS,
            _ => &[],
        };
        for (place, heading) in grid.headings.iter().enumerate() {
            let heading = squash(&heading.own);
            grid.further_places
                .extend(further.iter().find(|&&name| name == heading).map(|&name| (name, place)));
        }
        let mut repeated = None;
        for (place, column) in layout.columns.iter().enumerate() {
            match column
                .filter(|column| layout.kind.columns().contains(column))
                .map(|column| (column, grid.place(column)))
            {
                Some((column, Some(first))) => _ = repeated.get_or_insert((column, first, place)),
                Some((column, None)) => grid.places.push((column, place)),
                None => {}
            }
        }
        let missing: Vec<Column> =
            layout.missing().into_iter().filter(|column| !spared.contains(column)).collect();
        if !missing.is_empty() {
            return Err(grid.lack_of(missing));
        }
        if let Some((column, first, place)) = repeated {
            let [first, second] = [first, place].map(|place| grid.heading_at(place));
            return Err(Cause::RepeatedColumn { column, first, second }.in_column(place));
        }
        if let Some(&(column, place)) = grid.places.iter().find(|(_, place)| layout.doubtful.contains(place))
        {
            let (heading, Qualifiers { unit, says_number, .. }) =
                (grid.heading(column), grid.qualifiers(column));
            let is_both = column == Column::Positive && unit.is_percentage && *says_number;
            return Err(if is_both {
                Cause::NumberOrPercentage { heading }
            } else {
                Cause::DoubtfulColumn { column, heading }
            }
            .in_column(place));
        }
        grid.notation.decimal_mark = grid.decimal_mark();
        Ok(grid)
    }

    /// A table of something else lacks our columns for that reason, and is refused for it.
    fn lack_of(&self, columns: Vec<Column>) -> Problem {
        let lacks_results = columns.iter().any(|column| column.is_result() || *column == Column::MfCount);
        let in_heading = |heading: &Heading| {
            let is_result = [
                Column::Positive,
                Column::Prevalence,
                Column::Coverage,
                Column::Treated,
                Column::Result,
                Column::MfCount,
            ];
            let subject = heading.qualifiers.subject.filter(|_| {
                lacks_results
                    && (is_result.into_iter().any(|column| heading.is_named(column))
                        || heading.qualifiers.subject == Some(Subject::Antibodies))
            });
            Some(Cause::OtherSubject { subject: subject?, found: excerpt(&heading.whole) }.into())
        };
        let of_places = |heading: &Heading| {
            let is_of_places = heading.qualifiers.unit.denominator == Denominator::Places
                && heading.is_named(Column::Coverage);
            (is_of_places && columns == [Column::Coverage])
                .then(|| Cause::GeographicCoverage { heading: excerpt(&heading.whole) }.into())
        };
        let in_cells = || {
            left_out::refuse_other_subjects(
                &self
                    .below_headings()
                    .filter(|row| row.holds_figures())
                    .take(SAMPLED_ROWS)
                    .collect::<Vec<_>>(),
            )
            .err()
        };
        let found = self
            .headings
            .iter()
            .find_map(in_heading)
            .or_else(in_cells)
            .or_else(|| self.headings.iter().find_map(of_places));
        found.unwrap_or_else(|| Problem::lacking(&columns, self.kind, self.unused_columns()))
    }

    /// The headings of the columns that hold something and are not read.
    pub fn unused_columns(&self) -> Vec<String> {
        let mut is_filled = Vec::new();
        for cells in self.sheet.rows.iter().skip(self.layout.heading_row.unwrap_or(0)) {
            is_filled.resize(is_filled.len().max(cells.len()), false);
            is_filled.iter_mut().zip(cells).for_each(|(is_filled, cell)| *is_filled |= !cell.is_empty());
        }
        let is_unused = |place: &usize| {
            is_filled[*place]
                && !self.places.iter().any(|(_, used)| used == place)
                && !self.further_places.iter().any(|(_, used)| used == place)
        };
        let mut unused = (0..is_filled.len()).filter(is_unused).map(|place| self.heading_at(place));
        let mut listed: Vec<String> = unused.by_ref().take(MOST_COLUMNS_LISTED).collect();
        listed.extend(unused.next().map(|_| "…".into()));
        listed.extend(self.sheet.unused_columns.iter().cloned());
        listed
    }

    fn decimal_mark(&self) -> Option<char> {
        let mut marks = self.below_headings().take(SAMPLED_ROWS).flat_map(|row| {
            let columns = COUNTS.into_iter().chain(MEASURES);
            columns
                .filter_map(move |column| self.notation.shown_by(row.text(column), COUNTS.contains(&column)))
        });
        marks.next().filter(|&first| marks.all(|mark| mark == first))
    }

    pub fn below_headings(&self) -> impl Iterator<Item = Row<'_>> {
        let first = self.sheet.rows.len() - self.layout.body(self.sheet).len();
        (first..self.sheet.rows.len()).map(|index| Row { grid: self, index })
    }

    /// The rows that hold figures for LF, of which there is at least one. The remarks are on the table as a whole.
    pub fn rows(&self, remarks: &mut Vec<Remark>) -> Result<Vec<Row<'_>>, Problem> {
        let is_filled = |row: &Row| self.places.iter().any(|&(column, _)| !row.text(column).is_empty());
        let (rows, notes): (Vec<_>, Vec<_>) =
            self.below_headings().filter(is_filled).partition(|row| row.holds_figures());
        if rows.is_empty() {
            return Err(Cause::NoRows.into());
        }
        self.refuse_split_numbers(&rows)?;
        remarks.extend(self.sheet.remarks.iter().cloned());
        remarks.extend(Remark::about(&notes, |rows| Remark::NoFigures { rows }));
        let rows = left_out::remaining(rows, remarks)?;
        for given in self.kind.columns().iter().filter_map(|&column| self.layout.given_for(column)) {
            let (column, value) = (given.column, excerpt(&given.text));
            let source = given.source.clone().filter(|_| column != Column::Disease && !value.is_empty());
            remarks.extend(source.map(|source| Remark::FromTitle { column, value, source }));
        }
        for &(column, place) in &self.places {
            let heading = self.heading_at(place);
            let is_hidden = self.sheet.hidden_columns.binary_search(&place).is_ok();
            remarks.extend(is_hidden.then_some(Remark::HiddenColumn { heading }));
            remarks.extend(self.remark_on_unit(column));
        }
        let is_inferred = |row: &&Row| {
            row.exact_year(Column::Year).is_none() && numbers::likely_year(row.text(Column::Year)).is_some()
        };
        let inferred: Vec<Row> = rows.iter().filter(is_inferred).copied().collect();
        if let Some((first, Ok(Some(year)))) = inferred.first().map(|row| (row, row.year(Column::Year))) {
            let found = excerpt(first.text(Column::Year));
            remarks.extend(Remark::about(&inferred, |rows| Remark::YearInferred { rows, found, year }));
        }
        Ok(rows)
    }

    fn remark_on_unit(&self, column: Column) -> Option<Remark> {
        let (unit, heading) = (self.unit(column), self.heading(column));
        match column {
            Column::AgeFrom | Column::AgeBand | Column::Age if unit.is_months => {
                Some(Remark::AgesInMonths { heading })
            }
            Column::Prevalence | Column::Coverage => unit.per.map(|per| Remark::OutOf { heading, per }),
            _ if column.has_denominator() && unit.multiple != 1.0 => {
                Some(Remark::Multiplied { heading, by: unit.multiple })
            }
            _ => None,
        }
    }

    /// The rows without figures, one of which may name the test or the district of those under it.
    pub fn captions(&self) -> impl Iterator<Item = Row<'_>> {
        let headings = self.layout.heading_row.and_then(|row| self.sheet.rows.get(row)).map(Vec::as_slice);
        self.below_headings().filter(move |row| !row.holds_figures() && Some(row.cells()) != headings)
    }

    /// An unquoted `69,6` among commas pushes every later cell one column along.
    fn refuse_split_numbers(&self, rows: &[Row]) -> Result<(), Problem> {
        let headings = self.layout.heading_row.and_then(|row| self.sheet.rows.get(row));
        let (Some(headings), Some(',')) = (headings, self.sheet.separator) else { return Ok(()) };
        let named = headings.iter().rposition(|heading| !heading.is_empty());
        let last = self.places.iter().map(|&(_, place)| place).chain(named).max().unwrap_or(0);
        let overflows =
            |row: &&Row| row.cells().get(last + 1).is_some_and(|cell| numbers::small(cell).is_ok());
        rows.iter().find(overflows).map_or(Ok(()), |row| Err(Cause::ExtraCell.in_row(row.index)))
    }

    /// Whether ESPEN's prevalences are percentages, as the rows that also have counts show, or else their size.
    pub fn has_percentages(&self) -> bool {
        let votes = |row: Row| {
            let (stated, _) =
                row.quantity(Column::Prevalence, "").ok()?.filter(|(stated, _)| *stated > 0.0)?;
            let [positive, examined] =
                [Column::Positive, Column::Examined].map(|column| row.count(column).ok().flatten());
            match positive.zip(examined) {
                Some((positive, examined)) => {
                    Some(if stated * f64::from(examined) > 10.0 * f64::from(positive) { 1 } else { -1 })
                }
                None => (stated > 1.0).then_some(1),
            }
        };
        let is_headed = self.unit(Column::Prevalence).is_percentage;
        *self
            .has_percentages
            .get_or_init(|| self.below_headings().filter_map(votes).sum::<i32>() + i32::from(is_headed) > 0)
    }

    pub fn place(&self, wanted: Column) -> Option<usize> {
        self.places.iter().find(|(column, _)| *column == wanted).map(|&(_, place)| place)
    }

    /// In a column, or given for every row.
    pub fn has(&self, column: Column) -> bool {
        self.place(column).is_some() || self.layout.given_for(column).is_some()
    }

    pub fn qualifiers(&self, column: Column) -> &Qualifiers {
        let heading = self.place(column).and_then(|place| self.headings.get(place));
        heading.map_or(&self.no_qualifiers, |heading| &heading.qualifiers)
    }

    pub fn unit(&self, column: Column) -> &Unit {
        &self.qualifiers(column).unit
    }

    pub fn heading(&self, column: Column) -> String {
        self.place(column).map(|place| self.heading_at(place)).unwrap_or_default()
    }

    /// With its upper headings, if it is unclear without them. A column with no heading goes by its number.
    pub fn heading_at(&self, place: usize) -> String {
        match self.headings.get(place).filter(|heading| !heading.own.is_empty()) {
            Some(heading) if self.headings.iter().filter(|other| other.own == heading.own).count() > 1 => {
                excerpt(&heading.whole)
            }
            Some(heading) if Heading::names_nothing(&heading.own) => excerpt(&heading.whole),
            Some(heading) => heading.own.clone(),
            None => (place + 1).to_string(),
        }
    }
}
