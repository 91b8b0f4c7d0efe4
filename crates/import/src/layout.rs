//! What a sheet holds, and in which columns.

use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use crate::{Sheet, headings};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    Surveys,
    History,
    Counts,
    EspenUnits,
    EspenSites,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Column {
    Year,
    Test,
    AgeFrom,
    AgeTo,
    AgeBand,
    Examined,
    Positive,
    Prevalence,
    BloodVolume,
    Drug,
    Coverage,
    NetUse,
    MfCount,
    Age,
    District,
    DistrictId,
    Region,
    Country,
    Endemicity,
    RoundsSoFar,
    StartYear,
    Method,
    EvaluationUnit,
    Site,
    SurveyKind,
    Population,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    pub kind: Kind,
    /// An index into the sheet's rows. `None` if the figures start at once.
    pub heading_row: Option<usize>,
    /// What each of the sheet's columns holds. `None` is left out.
    pub columns: Vec<Option<Column>>,
}

impl Kind {
    pub const ALL: &[Self] =
        &[Self::Surveys, Self::History, Self::Counts, Self::EspenUnits, Self::EspenSites];

    pub fn columns(self) -> &'static [Column] {
        use Column::*;
        match self {
            Self::Surveys => &[
                Year,
                Test,
                AgeFrom,
                AgeTo,
                AgeBand,
                Examined,
                Positive,
                Prevalence,
                BloodVolume,
                District,
                Site,
                SurveyKind,
            ],
            Self::History => &[Year, Drug, Coverage, NetUse, District],
            Self::Counts => &[MfCount, Year, Age, BloodVolume, District],
            Self::EspenUnits => &[
                District,
                DistrictId,
                Region,
                Country,
                Year,
                Endemicity,
                Drug,
                Coverage,
                RoundsSoFar,
                Population,
            ],
            Self::EspenSites => &[
                District,
                DistrictId,
                Region,
                Country,
                EvaluationUnit,
                Site,
                Year,
                StartYear,
                Method,
                SurveyKind,
                Test,
                AgeFrom,
                AgeTo,
                Examined,
                Positive,
                Prevalence,
                BloodVolume,
            ],
        }
    }

    /// A sheet needs one column from each group.
    pub(crate) fn required(self) -> &'static [&'static [Column]] {
        use Column::*;
        match self {
            Self::Surveys => &[&[Examined, Prevalence], &[Positive, Prevalence]],
            Self::History => &[&[Year], &[Drug], &[Coverage]],
            Self::Counts => &[&[MfCount]],
            Self::EspenUnits => &[&[District, DistrictId], &[Year], &[Endemicity], &[Drug], &[Coverage]],
            Self::EspenSites => {
                &[&[District, DistrictId], &[Year, StartYear], &[Test], &[Examined], &[Positive]]
            }
        }
    }

    /// As it is written in JSON, and in the names of files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Surveys => "surveys",
            Self::History => "history",
            Self::Counts => "counts",
            Self::EspenUnits => "espen_units",
            Self::EspenSites => "espen_sites",
        }
    }

    pub fn is_espen(self) -> bool {
        matches!(self, Self::EspenUnits | Self::EspenSites)
    }

    pub fn label(self, words: &Catalogue) -> String {
        words.text(&format!("import-kind.{self:?}"))
    }
}

impl Column {
    /// As it is written in JSON.
    pub fn name(self) -> String {
        let mut name = String::new();
        for letter in format!("{self:?}").chars() {
            name.extend((letter.is_ascii_uppercase() && !name.is_empty()).then_some('_'));
            name.push(letter.to_ascii_lowercase());
        }
        name
    }

    pub fn label(self, words: &Catalogue) -> String {
        words.text(&format!("import-column.{self:?}"))
    }
}

impl Layout {
    /// With no heading that it knows, the guess is surveys with no column matched.
    pub fn guess(sheet: &Sheet) -> Self {
        Self::guess_among(sheet, Kind::ALL)
    }

    pub fn guess_as(sheet: &Sheet, kind: Kind) -> Self {
        Self::guess_among(sheet, &[kind])
    }

    fn guess_among(sheet: &Sheet, kinds: &[Kind]) -> Self {
        let mut layout = match headings::find(&sheet.rows, kinds) {
            Some(found) => Self { kind: found.kind, heading_row: Some(found.row), columns: found.columns },
            None => Self { kind: kinds[0], heading_row: last_row_before_figures(sheet), columns: Vec::new() },
        };
        layout.columns.resize(sheet.rows.iter().map(Vec::len).max().unwrap_or(0), None);
        layout
    }

    /// Whether it has every column that its kind needs.
    pub fn is_complete(&self) -> bool {
        self.missing().is_none()
    }

    pub(crate) fn missing(&self) -> Option<Column> {
        let has = |column: &Column| self.columns.contains(&Some(*column));
        // A prevalence may stand alone, but a number positive is nothing without the number examined.
        if self.kind == Kind::Surveys && has(&Column::Positive) && !has(&Column::Examined) {
            return Some(Column::Examined);
        }
        self.kind.required().iter().find(|group| !group.iter().any(has)).map(|group| group[0])
    }
}

fn last_row_before_figures(sheet: &Sheet) -> Option<usize> {
    let first = sheet.rows.iter().position(|row| row.iter().any(|cell| cell.parse::<f64>().is_ok()))?;
    sheet.rows[..first].iter().rposition(|row| row.iter().any(|cell| !cell.is_empty()))
}
