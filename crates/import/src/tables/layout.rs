//! How a sheet is to be read: a guess at first, which the user's answers correct.

use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::columns::heading::{self, Doubt, Heading};
use crate::columns::subject::Subject;
use crate::columns::{contents, matching};
use crate::reading::rows::excerpt;
use crate::spelling::{fold, squash};
use crate::tables::context;
use crate::{Column, Kind, Sheet};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    pub kind: Kind,
    /// An index into the sheet's rows. `None` if the figures start at once.
    pub heading_row: Option<usize>,
    /// What each of the sheet's columns holds. `None` is left out.
    pub columns: Vec<Option<Column>>,
    /// Values that hold for every row, in place of columns that the sheet lacks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<Given>,
    /// The places of columns that are not read until the user has said what they hold.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubtful: Vec<usize>,
    /// `None` if the sheet hides no row.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub uses_hidden_rows: Option<bool>,
    /// Another table was made from this sheet, and is read in its place.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_replaced: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Given {
    pub column: Column,
    /// As a cell would have it. It is empty if the sheet says two different things.
    pub text: String,
    /// The title or the sheet's name that says so. `None` is the user's own answer.
    pub source: Option<String>,
}

impl Layout {
    /// With no heading that it knows, the guess is surveys with no column matched.
    pub fn guess(sheet: &Sheet) -> Self {
        let layout = Self::guess_among(sheet, Kind::ALL);
        // A person's row may have the result of an antigen test beside a count of mf.
        let as_surveys = || Self::guess_among(sheet, &[Kind::Surveys]);
        let has_counts = layout.has(Column::MfCount);
        let is_antigen = |layout: &Self| {
            let headings = layout.headings(sheet);
            let mut results =
                headings.iter().zip(&layout.columns).filter(|(_, column)| **column == Some(Column::Result));
            results.any(|(heading, _)| !has_counts || !heading.is_named(Column::MfCount))
        };
        match layout.kind {
            Kind::Counts => Some(as_surveys()).filter(is_antigen).unwrap_or(layout),
            _ => layout,
        }
    }

    pub fn guess_as(sheet: &Sheet, kind: Kind) -> Self {
        Self::guess_among(sheet, &[kind])
    }

    fn guess_among(sheet: &Sheet, kinds: &[Kind]) -> Self {
        match matching::find(&sheet.rows, kinds) {
            Some(found) => Self::with_headings_in(sheet, found.kind, Some(found.row)),
            None => Self::with_headings_in(sheet, kinds[0], last_row_before_figures(sheet)),
        }
    }

    /// The guess for a sheet whose kind and row of headings are known.
    pub fn with_headings_in(sheet: &Sheet, kind: Kind, heading_row: Option<usize>) -> Self {
        let uses_hidden_rows = (!sheet.hidden_rows.is_empty()).then_some(true);
        let (given, doubtful) = (Vec::new(), Vec::new());
        let mut layout = Self {
            kind,
            heading_row,
            columns: Vec::new(),
            given,
            doubtful,
            uses_hidden_rows,
            is_replaced: false,
        };
        let (headings, body) = (layout.headings(sheet), layout.body(sheet));
        let matches = matching::surest(&contents::matches(kind, &headings, body));
        layout.columns = matches.iter().map(|found| Some(found.as_ref()?.column)).collect();
        layout.columns.resize(sheet.rows.iter().map(Vec::len).max().unwrap_or(0), None);
        if !kind.is_espen() {
            layout.prefer_blocks(&headings);
        }
        if !(layout.has(Column::District) || layout.has(Column::DistrictId) || body.is_empty()) {
            match contents::widest_places(&layout.columns, &headings, body) {
                Some(place) => layout.assign(place, Some(Column::District)),
                None => layout.columns.iter_mut().for_each(|held| {
                    _ = held.take_if(|held| matches!(held, Column::Region | Column::Country))
                }),
            }
        }
        let used: Vec<&Heading> = headings
            .iter()
            .zip(&layout.columns)
            .filter(|(_, column)| column.is_some_and(Column::is_result))
            .map(|(heading, _)| heading)
            .collect();
        layout.given =
            context::given(kind, &context::titles(sheet, heading_row), &used, &|column| layout.has(column));
        // ESPEN's files for other diseases have the same columns as that for LF, and some of their own.
        let of_other_disease = headings
            .iter()
            .map(|heading| squash(&heading.own))
            .find(|own| own.contains("sac") && Subject::named_in(own).is_some());
        if let Some(text) = of_other_disease.filter(|_| {
            !layout.has(Column::Disease) && !headings.iter().any(|heading| heading.qualifiers.names_lf)
        }) {
            layout.given.push(Given { column: Column::Disease, source: Some(text.clone()), text });
        }
        let has_ages = [Column::AgeFrom, Column::AgeBand, Column::Age, Column::SurveyKind]
            .into_iter()
            .any(|column| layout.has(column));
        let allowed = if has_ages { Doubt::AgeGroup } else { Doubt::None };
        layout.doubtful = (0..matches.len())
            .filter(|&place| matches[place].is_some_and(|found| found.doubt > allowed))
            .collect();
        layout
    }

    /// India plans by block, so there the district is the region. A table of sites stays by district.
    fn prefer_blocks(&mut self, headings: &[Heading]) {
        let block = headings
            .iter()
            .position(|heading| heading.has_word("block blockname") && heading.is_named(Column::District));
        let district = self.columns.iter().position(|&held| held == Some(Column::District));
        if let Some((block, district)) = block.zip(district).filter(|(block, district)| {
            block != district && !self.has(Column::Site) && self.kind != Kind::Counts
        }) {
            self.assign(district, Some(Column::Region));
            self.assign(block, Some(Column::District));
        }
    }

    pub(crate) fn headings(&self, sheet: &Sheet) -> Vec<Heading> {
        self.heading_row.map(|row| heading::in_row(&sheet.rows, row)).unwrap_or_default()
    }

    pub(crate) fn body<'a>(&self, sheet: &'a Sheet) -> &'a [Vec<String>] {
        sheet.rows.get(self.heading_row.map_or(0, |row| row.saturating_add(1))..).unwrap_or_default()
    }

    /// The place of the column that has this heading, alone or after its upper headings. One without a heading goes by its number.
    pub fn place_of(&self, sheet: &Sheet, heading: &str) -> Option<usize> {
        let headings = self.headings(sheet);
        let has_none = |&place: &usize| {
            place < self.columns.len() && headings.get(place).is_none_or(|heading| heading.own.is_empty())
        };
        let unheaded = || heading.trim().parse::<usize>().ok()?.checked_sub(1).filter(has_none);
        let is_same = |own: &str| !own.is_empty() && fold(own) == fold(heading.trim());
        headings
            .iter()
            .position(|each| is_same(&each.whole))
            .or_else(|| headings.iter().position(|each| is_same(&each.own)))
            .or_else(unheaded)
    }

    /// Says what a column holds. A column holds one thing, and a thing is in one column.
    pub fn assign(&mut self, place: usize, column: Option<Column>) {
        self.columns.iter_mut().filter(|held| **held == column).for_each(|held| *held = None);
        self.columns.resize(self.columns.len().max(place + 1), None);
        self.columns[place] = column;
        self.doubtful
            .retain(|&doubted| doubted != place && self.columns.get(doubted).is_some_and(Option::is_some));
    }

    /// Says what holds for every row. Empty text takes back what was said.
    pub fn give(&mut self, column: Column, text: &str) {
        self.given.retain(|given| given.column != column);
        self.given.extend((!text.trim().is_empty()).then(|| Given {
            column,
            text: text.trim().into(),
            source: None,
        }));
    }

    /// What is given for a column that the sheet lacks.
    pub fn given_for(&self, column: Column) -> Option<&Given> {
        let applies = self.kind.columns().contains(&column) && !self.columns.contains(&Some(column));
        self.given.iter().find(|given| given.column == column && (applies || column == Column::CoverageOf))
    }

    pub fn has(&self, column: Column) -> bool {
        self.columns.contains(&Some(column)) || self.given_for(column).is_some()
    }

    /// Every column that its kind needs and it lacks.
    pub fn missing(&self) -> Vec<Column> {
        self.kind.missing(&|column| self.has(column))
    }

    /// What its name or titles say that it is about, if that is not LF.
    pub fn other_subject(&self) -> Option<Subject> {
        Subject::named_in(&self.given_for(Column::Disease)?.text)
    }

    /// Whether it has every column that its kind needs, and is worth reading.
    pub fn is_complete(&self) -> bool {
        self.missing().is_empty() && self.other_subject().is_none() && !self.is_replaced
    }

    /// The remark on a sheet that is passed over.
    pub fn why_unread(&self, sheet: &str, words: &Catalogue) -> String {
        let id = if self.other_subject().is_some() {
            "import-sheet-not-read.subject"
        } else {
            "import-sheet-not-read"
        };
        say!(words, id, sheet = excerpt(sheet))
    }

    /// The highest is the sheet to read first, or to ask about.
    pub fn promise(&self) -> impl Ord + use<> {
        let is_of_lf = self.other_subject().is_none();
        let has_results = self.columns.iter().flatten().any(|column| column.is_result());
        (!self.is_replaced, self.is_complete(), has_results, is_of_lf, self.columns.iter().flatten().count())
    }
}

fn last_row_before_figures(sheet: &Sheet) -> Option<usize> {
    let first = sheet.rows.iter().position(|row| row.iter().any(|cell| heading::is_figure(cell)))?;
    sheet.rows[..first].iter().rposition(|row| row.iter().any(|cell| !cell.is_empty()))
}
