//! A sheet seen through its layout: the rows that hold figures, and their cells by meaning.

use std::ops::RangeInclusive;

use lf_core::parameter::BLOOD_VOLUME;
use lf_core::records::FIRST_CALENDAR_YEAR;

use crate::numbers::{self, Notation, split_unit};
use crate::spelling::{fold, is_among, words};
use crate::vocabulary::{self, Treatment};
use crate::{Cause, Column, Kind, Layout, Problem, Remark, Sheet, ages};

const CALENDAR_YEARS: RangeInclusive<f64> = 1920.0..=2200.0;
const COUNTED_YEARS: RangeInclusive<f64> = -60.0..=100.0;
const MOST_COUNTED: u32 = 10_000_000;
const SAMPLED_ROWS: usize = 2000;

const COUNTS: [Column; 3] = [Column::Examined, Column::Positive, Column::MfCount];
const MEASURES: [Column; 4] = [Column::Coverage, Column::NetUse, Column::Prevalence, Column::BloodVolume];

pub struct Grid<'a> {
    sheet: &'a Sheet,
    pub kind: Kind,
    heading_row: Option<usize>,
    places: Vec<(Column, usize)>,
    notation: Notation,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub grid: &'a Grid<'a>,
    pub index: usize,
}

impl<'a> Grid<'a> {
    pub fn new(sheet: &'a Sheet, layout: &Layout) -> Result<Self, Problem> {
        if sheet.is_empty() {
            return Err(Cause::Empty.into());
        }
        if let Some(column) = layout.missing() {
            return Err(Cause::MissingColumn { column, of: layout.kind }.into());
        }
        Self::of_any_columns(sheet, layout)
    }

    /// The layout need not have all that its kind requires.
    pub fn of_any_columns(sheet: &'a Sheet, layout: &Layout) -> Result<Self, Problem> {
        let notation = Notation { decimal_mark: None, separator: sheet.separator };
        let mut grid =
            Self { sheet, kind: layout.kind, heading_row: layout.heading_row, places: Vec::new(), notation };
        for (place, column) in layout.columns.iter().enumerate() {
            let Some(column) = column.filter(|column| layout.kind.columns().contains(column)) else {
                continue;
            };
            if let Some(first) = grid.place(column) {
                let [first, second] = [first, place].map(|place| grid.heading_at(place));
                let mut problem = Problem::from(Cause::RepeatedColumn { column, first, second });
                problem.column = Some(place);
                return Err(problem);
            }
            grid.places.push((column, place));
        }
        grid.notation.decimal_mark = grid.decimal_mark();
        Ok(grid)
    }

    fn decimal_mark(&self) -> Option<char> {
        let mut marks = self.below_headings().take(SAMPLED_ROWS).flat_map(|row| {
            let columns = COUNTS.into_iter().chain(MEASURES);
            columns
                .filter_map(move |column| self.notation.shown_by(row.text(column), COUNTS.contains(&column)))
        });
        marks.next().filter(|&first| marks.all(|mark| mark == first))
    }

    fn below_headings(&self) -> impl Iterator<Item = Row<'_>> {
        let first = self.heading_row.map_or(0, |row| row.saturating_add(1));
        (first..self.sheet.rows.len()).map(|index| Row { grid: self, index })
    }

    /// The rows that hold figures, of which there is at least one.
    pub fn rows(&self, remarks: &mut Vec<Remark>) -> Result<Vec<Row<'_>>, Problem> {
        let is_filled = |row: &Row| self.places.iter().any(|&(column, _)| !row.text(column).is_empty());
        let (rows, notes): (Vec<_>, Vec<_>) =
            self.below_headings().filter(is_filled).partition(|row| row.holds_figures());
        if rows.is_empty() {
            return Err(Cause::NoRows.into());
        }
        self.refuse_split_numbers(&rows)?;
        remarks.extend(Remark::about(&notes, |rows| Remark::NoFigures { rows }));
        Ok(rows)
    }

    /// The rows without figures, one of which may name the test or the district of those under it.
    pub fn captions(&self) -> impl Iterator<Item = Row<'_>> {
        let headings = self.heading_row.and_then(|row| self.sheet.rows.get(row)).map(Vec::as_slice);
        self.below_headings().filter(move |row| !row.holds_figures() && Some(row.cells()) != headings)
    }

    /// An unquoted `69,6` among commas pushes every later cell one column along.
    fn refuse_split_numbers(&self, rows: &[Row]) -> Result<(), Problem> {
        let headings = self.heading_row.and_then(|row| self.sheet.rows.get(row));
        let (Some(headings), Some(',')) = (headings, self.sheet.separator) else { return Ok(()) };
        let named = headings.iter().rposition(|heading| !heading.is_empty());
        let last = self.places.iter().map(|&(_, place)| place).chain(named).max().unwrap_or(0);
        let overflows =
            |row: &&Row| row.cells().get(last + 1).is_some_and(|cell| numbers::small(cell).is_ok());
        rows.iter().find(overflows).map_or(Ok(()), |row| Err(Cause::ExtraCell.in_row(row.index)))
    }

    fn place(&self, wanted: Column) -> Option<usize> {
        self.places.iter().find(|(column, _)| *column == wanted).map(|&(_, place)| place)
    }

    pub fn has(&self, column: Column) -> bool {
        self.place(column).is_some()
    }

    pub fn heading(&self, column: Column) -> String {
        self.place(column).map(|place| self.heading_at(place)).unwrap_or_default()
    }

    /// A column with no heading goes by its number.
    fn heading_at(&self, place: usize) -> String {
        let heading = self.heading_row.and_then(|row| self.sheet.rows.get(row)?.get(place));
        heading
            .filter(|heading| !heading.is_empty())
            .map_or_else(|| (place + 1).to_string(), |heading| excerpt(heading))
    }
}

/// Short, and safe to print on a terminal.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut characters = text.chars().map(|character| if character.is_control() { ' ' } else { character });
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

pub fn refuse_more_than(most: usize, rows: &[Row]) -> Result<(), Problem> {
    rows.get(most).map_or(Ok(()), |row| Err(Cause::TooManyRows { most }.in_row(row.index)))
}

/// Calendar years cannot be set against years counted from a programme's start.
pub fn refuse_mixed_years<'a>(years: impl IntoIterator<Item = (i32, Row<'a>)>) -> Result<(), Problem> {
    let mut years = years.into_iter().map(|(year, row)| (year >= FIRST_CALENDAR_YEAR, row));
    let odd = years.next().and_then(|(first, _)| years.find(|&(is_calendar, _)| is_calendar != first));
    odd.map_or(Ok(()), |(_, row)| Err(row.problem(Column::Year, Cause::MixedYears)))
}

impl<'a> Row<'a> {
    pub fn cells(self) -> &'a [String] {
        &self.grid.sheet.rows[self.index]
    }

    pub fn text(self, column: Column) -> &'a str {
        self.grid.place(column).and_then(|place| self.cells().get(place)).map_or("", |cell| cell.trim())
    }

    /// Not a row of units, a repeat of the headings or a footnote.
    fn holds_figures(self) -> bool {
        let is_figure = |text: &str| {
            text.contains(|digit| matches!(digit, '0'..='9' | '０'..='９'))
                || vocabulary::is_formula_error(text)
        };
        let mut filled = self
            .grid
            .places
            .iter()
            .map(|&(column, _)| (column, self.text(column)))
            .filter(|(_, text)| !text.is_empty());
        let is_sentence =
            |(_, text): (Column, &str)| text.split(' ').count() > 2 && text.contains(char::is_alphabetic);
        if filled.clone().count() == 1 && filled.clone().all(is_sentence) {
            return false;
        }
        filled.any(|(column, text)| match column {
            Column::Drug => vocabulary::treatment(text).is_some(),
            Column::Site | Column::SurveyKind if self.grid.kind == Kind::Surveys => false,
            Column::Test | Column::Method | Column::Region | Column::Country | Column::RoundsSoFar => false,
            _ => is_figure(text),
        })
    }

    /// The text of its only filled cell, in whichever column.
    pub fn lone_text(self) -> Option<&'a str> {
        let mut filled = self.cells().iter().map(|cell| cell.trim()).filter(|text| !text.is_empty());
        filled.next().filter(|_| filled.next().is_none())
    }

    pub fn is_total(self) -> bool {
        (0..self.cells().len()).any(|place| self.says_total_at(place))
    }

    pub fn says_total(self, column: Column) -> bool {
        self.grid.place(column).is_some_and(|place| self.says_total_at(place))
    }

    /// Soma and Mean Chey are places, and a place's row has a year or neighbours of the same name.
    fn says_total_at(self, place: usize) -> bool {
        let text_in = |index: usize| self.grid.sheet.rows.get(index)?.get(place).map(|cell| cell.trim());
        let Some(text) = text_in(self.index).filter(|text| vocabulary::is_total(text)) else { return false };
        let holds_names = self
            .grid
            .places
            .iter()
            .all(|&(column, at)| at != place || matches!(column, Column::District | Column::Site));
        let is_repeated = [self.index.wrapping_sub(1), self.index + 1].map(text_in).contains(&Some(text));
        let is_dated = matches!(self.year(Column::Year), Ok(Some(_)));
        !(holds_names && vocabulary::may_be_a_place(text) && (is_repeated || is_dated))
    }

    pub fn problem(self, column: Column, cause: Cause) -> Problem {
        let mut problem = cause.in_row(self.index);
        problem.column = self.grid.place(column);
        problem.heading = self.grid.heading(column).into();
        problem.found = excerpt(self.text(column)).into();
        problem
    }

    pub fn filled(self, column: Column) -> Result<Option<&'a str>, Problem> {
        match self.text(column) {
            text if vocabulary::is_formula_error(text) => Err(self.problem(column, Cause::FormulaError)),
            text => Ok((!vocabulary::is_missing(text)).then_some(text)),
        }
    }

    /// A number, and which of `units` follows it, if any.
    pub fn quantity(self, column: Column, units: &str) -> Result<Option<(f64, String)>, Problem> {
        let Some(text) = self.filled(column)? else { return Ok(None) };
        let (figure, unit) = split_unit(text);
        let number = match column {
            _ if !unit.is_empty() && !is_among(&unit, units) => Err(Cause::NotNumber),
            Column::Coverage | Column::NetUse | Column::Prevalence | Column::Age => numbers::small(&figure),
            _ => self.grid.notation.large(&figure),
        };
        number.map(|number| Some((number, unit))).map_err(|cause| self.problem(column, cause))
    }

    pub fn within(self, column: Column, number: f64, least: f64, most: f64) -> Result<f64, Problem> {
        let is_allowed = (least..=most).contains(&number);
        if is_allowed { Ok(number) } else { Err(self.problem(column, Cause::OutOfRange { least, most })) }
    }

    pub fn count(self, column: Column) -> Result<Option<u32>, Problem> {
        let Some((number, _)) = self.quantity(column, "mf people persons personnes pessoas")? else {
            return Ok(None);
        };
        if number.fract() != 0.0 {
            return Err(self.problem(column, Cause::NotWhole));
        }
        Ok(Some(self.within(column, number, 0.0, MOST_COUNTED.into())? as u32))
    }

    /// In a column that the layout does not name. No district has 80 people, so `80.000` is in thousands.
    pub fn population_at(self, place: usize) -> Option<u32> {
        let (figure, _) = split_unit(self.cells().get(place)?.trim());
        let number = match self.grid.notation.large(&figure) {
            Err(Cause::ThousandsOrDecimals) => figure.replace([',', '.'], "").parse().ok()?,
            number => number.ok()?,
        };
        (0.0..=f64::from(u32::MAX)).contains(&number).then(|| number.round() as u32)
    }

    pub fn year(self, column: Column) -> Result<Option<i32>, Problem> {
        let Some(text) = self.filled(column)? else { return Ok(None) };
        let (figure, unit) = split_unit(text);
        let number = self
            .grid
            .notation
            .large(&figure)
            .ok()
            .filter(|_| unit.is_empty() || is_among(&unit, ages::YEARS));
        let is_year = |year: &f64| {
            year.fract() == 0.0 && (CALENDAR_YEARS.contains(year) || COUNTED_YEARS.contains(year))
        };
        let year = number.or_else(|| numbers::year_of_date(text)).filter(is_year);
        year.map(|year| Some(year as i32)).ok_or_else(|| self.problem(column, Cause::NotYear))
    }

    /// In microlitres.
    pub fn blood_volume(self) -> Result<Option<f64>, Problem> {
        let column = Column::BloodVolume;
        let Some((volume, unit)) = self.quantity(column, "ul microlit* ml")? else { return Ok(None) };
        let is_millilitres = unit == "ml"
            || (unit.is_empty() && words(&fold(&self.grid.heading(column))).any(|word| word == "ml"));
        let volume = if is_millilitres { (volume * 1e6).round() / 1e3 } else { volume };
        self.within(column, volume, BLOOD_VOLUME.min, BLOOD_VOLUME.max).map(Some)
    }

    /// A round's coverage cannot be used without its drug.
    pub fn treatment(self, coverage: Option<f64>) -> Result<Treatment, Problem> {
        let named = self.filled(Column::Drug)?.map_or(Some(Treatment::None), vocabulary::treatment);
        match named {
            None => Err(self.problem(Column::Drug, Cause::UnknownDrug)),
            Some(Treatment::None) if coverage > Some(0.0) => {
                Err(self.problem(Column::Drug, Cause::CoverageWithoutDrug))
            }
            Some(treatment) => Ok(treatment),
        }
    }
}
