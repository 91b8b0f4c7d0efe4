//! One row's cells, by meaning.

use std::ops::RangeInclusive;

use lf_core::parameter::BLOOD_VOLUME;
use lf_core::records::FIRST_CALENDAR_YEAR;
use lf_workbook::UNCALCULATED;

use crate::columns::qualifiers::Qualifiers;
use crate::columns::vocabulary::{self, Outcome, Treatment};
use crate::file::sheet::cell;
use crate::reading::grid::Grid;
use crate::reading::numbers::{self, split_unit};
use crate::reading::{ages, tally};
use crate::spelling::is_among;
use crate::{Cause, Column, Kind, Problem};

const CALENDAR_YEARS: RangeInclusive<f64> = 1920.0..=2200.0;
const COUNTED_YEARS: RangeInclusive<f64> = -60.0..=100.0;
const MOST_COUNTED: u32 = 10_000_000;
/// More than live in any country.
const MOST_PEOPLE: f64 = 2e9;

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub grid: &'a Grid<'a>,
    pub index: usize,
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
        match self.grid.place(column) {
            Some(place) => cell(self.cells(), place),
            None => self.grid.layout.given_for(column).map_or("", |given| &given.text),
        }
    }

    /// As the user's spreadsheet shows it.
    pub fn number(self) -> usize {
        self.grid.sheet.row_number(self.index)
    }

    /// Not a row of units, a repeat of the headings or a footnote.
    pub fn holds_figures(self) -> bool {
        let is_figure = |text: &str| {
            text.contains(|digit| matches!(digit, '0'..='9' | '０'..='９'))
                || vocabulary::is_formula_error(text)
        };
        let mut filled = self
            .grid
            .places
            .iter()
            .map(|&(column, _)| (column, self.text(column)))
            .filter(|(_, text)| !text.is_empty() && !vocabulary::is_tag(text));
        let is_sentence =
            |(_, text): (Column, &str)| text.split(' ').count() > 2 && text.contains(char::is_alphabetic);
        if filled.clone().count() == 1 && filled.clone().all(is_sentence) {
            return false;
        }
        filled.any(|(column, text)| match column {
            Column::Drug => vocabulary::treatment(text).is_some(),
            Column::Site | Column::SurveyKind if self.grid.kind == Kind::Surveys => false,
            Column::Result => vocabulary::outcome(text).is_some() || is_figure(text),
            Column::Test | Column::Method | Column::Region | Column::Country | Column::RoundsSoFar => false,
            Column::EvaluationUnit if self.grid.kind == Kind::Surveys => false,
            Column::SamplingTime | Column::Disease | Column::CoverageOf | Column::Round | Column::Rounds => {
                false
            }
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
        problem.column = self.grid.place(column).map(|place| place as u32);
        problem.heading = self.grid.heading(column).into();
        problem.found = excerpt(self.text(column)).into();
        problem
    }

    pub fn filled(self, column: Column) -> Result<Option<&'a str>, Problem> {
        match self.text(column) {
            UNCALCULATED => Err(self.problem(column, Cause::Uncalculated)),
            text if vocabulary::is_formula_error(text) => Err(self.problem(column, Cause::FormulaError)),
            text => Ok((!vocabulary::is_missing(text)).then_some(text)),
        }
    }

    /// A number, and which of `units` follows it, if any.
    pub fn quantity(self, column: Column, units: &str) -> Result<Option<(f64, String)>, Problem> {
        let Some(text) = self.filled(column)? else { return Ok(None) };
        let (figure, unit) =
            split_unit(if column == Column::Prevalence { tally::without_interval(text) } else { text });
        let number = match column {
            _ if !unit.is_empty() && !is_among(&unit, units) => Err(Cause::NotNumber),
            Column::Prevalence if self.grid.unit(column).per > Some(1000.0) => {
                self.grid.notation.large(&figure)
            }
            Column::Coverage | Column::NetUse | Column::Prevalence | Column::Age | Column::AgeBand => {
                numbers::small(&figure)
            }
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

    /// A population, or a number treated. No district has 80 people, so `80.000` is in thousands.
    pub fn people(self, column: Column) -> Result<Option<f64>, Problem> {
        let Some(text) = self.filled(column)? else { return Ok(None) };
        let multiple = self.grid.unit(column).multiple;
        let number = match self.quantity(column, "people persons personnes pessoas") {
            Err(Problem { cause: Cause::ThousandsOrDecimals, .. }) if multiple == 1.0 => {
                split_unit(text).0.replace([',', '.'], "").parse().ok()
            }
            other => other?.map(|(number, _)| number),
        };
        number.map(|number| self.within(column, number * multiple, 0.0, MOST_PEOPLE)).transpose()
    }

    /// A count under one of [`Grid::further_places`], if it can be read.
    pub fn further_number(self, heading: &str) -> Option<f64> {
        let &(_, place) = self.grid.further_places.iter().find(|(name, _)| *name == heading)?;
        self.grid
            .notation
            .large(cell(self.cells(), place))
            .ok()
            .filter(|number| (0.0..=MOST_PEOPLE).contains(number))
    }

    /// Written out in full, alone or in a date.
    pub fn exact_year(self, column: Column) -> Option<f64> {
        let text = self.text(column);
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
        number.or_else(|| numbers::year_of_date(text)).filter(is_year)
    }

    pub fn year(self, column: Column) -> Result<Option<i32>, Problem> {
        let Some(text) = self.filled(column)? else { return Ok(None) };
        let year = self.exact_year(column).or_else(|| numbers::likely_year(text));
        year.map(|year| Some(year as i32)).ok_or_else(|| self.problem(column, Cause::NotYear))
    }

    /// In microlitres. Failing a column of its own, the test or the heading of the `result` may give it.
    pub fn blood_volume(self, result: Column) -> Result<Option<f64>, Problem> {
        let column = Column::BloodVolume;
        let volume = match self.quantity(column, "ul microlit* mm3 ml cc")? {
            Some((volume, unit))
                if is_among(&unit, "ml cc") || (unit.is_empty() && self.grid.unit(column).is_millilitres) =>
            {
                Some((volume * 1e6).round() / 1e3)
            }
            Some((volume, _)) => Some(volume),
            None if self.text(Column::Test).contains(|digit: char| digit.is_ascii_digit()) => {
                Qualifiers::of(self.text(Column::Test)).unit.microlitres
            }
            None => self.grid.unit(result).microlitres,
        };
        volume.map(|volume| self.within(column, volume, BLOOD_VOLUME.min, BLOOD_VOLUME.max)).transpose()
    }

    /// A round's coverage cannot be used without its drug.
    pub fn treatment(self, coverage: Option<f64>) -> Result<Treatment, Problem> {
        let named = self.filled(Column::Drug)?.map_or(Some(Treatment::None), vocabulary::treatment);
        // A drug that is given for every row holds only for the years that had a round.
        let had_none = match self.filled(Column::HasRound)?.and_then(vocabulary::outcome) {
            Some(said) => said == Outcome::Negative && coverage <= Some(0.0),
            None => coverage <= Some(0.0),
        };
        match named {
            Some(_) if had_none && self.grid.place(Column::Drug).is_none() => Ok(Treatment::None),
            None => Err(self.problem(Column::Drug, Cause::UnknownDrug)),
            Some(Treatment::None) if coverage > Some(0.0) => {
                Err(self.problem(Column::Drug, Cause::CoverageWithoutDrug))
            }
            Some(treatment) => Ok(treatment),
        }
    }
}
