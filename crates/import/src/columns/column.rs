//! The kinds of table, and the columns that each may have.

use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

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
    Disease,
    /// Positive and examined in one cell, as in `9/310`.
    Tally,
    /// One person's, in a table that has a row for each.
    Result,
    Treated,
    Targeted,
    Requiring,
    /// Whether the coverage is of everyone or of the eligible.
    CoverageOf,
    /// How many there were in the year.
    Rounds,
    /// Whatever tells a year's rounds apart.
    Round,
    HasRound,
    FirstRoundYear,
    EndYear,
    /// What the programme concluded from a TAS.
    Decision,
    TargetSample,
    /// Whether blood was taken by day or by night.
    SamplingTime,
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
                Tally,
                Result,
                Disease,
                Region,
                Country,
                Decision,
                TargetSample,
                EvaluationUnit,
                SamplingTime,
            ],
            Self::History => &[
                Year,
                Drug,
                Coverage,
                NetUse,
                District,
                CoverageOf,
                Treated,
                Population,
                Targeted,
                Requiring,
                Rounds,
                Round,
                RoundsSoFar,
                Disease,
                Region,
                Country,
                Endemicity,
            ],
            Self::Counts => &[MfCount, Year, Age, BloodVolume, District, Disease],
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
                Treated,
                Requiring,
                HasRound,
                FirstRoundYear,
                StartYear,
                EndYear,
                Disease,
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
                AgeBand,
                Examined,
                Positive,
                Prevalence,
                BloodVolume,
                Disease,
                Decision,
                TargetSample,
                SamplingTime,
            ],
        }
    }

    /// Every column that a table needs and does not have.
    pub(crate) fn missing(self, has: &dyn Fn(Column) -> bool) -> Vec<Column> {
        use Column::*;
        let any = |columns: &[Column]| columns.iter().any(|&column| has(column));
        let coverage = (Coverage, has(Coverage) || (has(Treated) && any(&[Population, Requiring, Targeted])));
        let (district, year) = ((District, any(&[District, DistrictId])), (Year, any(&[Year, StartYear])));
        let needs: &[(Column, bool)] = match self {
            // A prevalence may stand alone, but a number positive is nothing without the number examined.
            Self::Surveys => &[
                (Examined, any(&[Examined, Tally, Result]) || (has(Prevalence) && !has(Positive))),
                (Positive, any(&[Positive, Prevalence, Tally, Result])),
            ],
            Self::History => &[year, (Drug, has(Drug)), coverage],
            Self::Counts => &[(MfCount, has(MfCount))],
            Self::EspenUnits => &[district, year, (Drug, has(Drug)), coverage],
            Self::EspenSites => &[
                district,
                year,
                (Test, any(&[Test, Method])),
                (Examined, has(Examined)),
                (Positive, any(&[Positive, Prevalence])),
            ],
        };
        needs.iter().filter(|(_, is_met)| !is_met).map(|&(column, _)| column).collect()
    }

    /// The kind of records that it gives: surveys, a history or counts.
    pub fn of_records(self) -> Self {
        match self {
            Self::EspenUnits => Self::History,
            Self::EspenSites => Self::Surveys,
            plain => plain,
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
    /// Whether a word in its heading that is not understood could change its numbers.
    pub(crate) fn is_measured(self) -> bool {
        use Column::*;
        let measured = [
            Year,
            AgeFrom,
            AgeTo,
            AgeBand,
            Age,
            Examined,
            Positive,
            Prevalence,
            Tally,
            BloodVolume,
            MfCount,
            Coverage,
            Treated,
        ];
        measured.contains(&self)
    }

    pub(crate) fn has_denominator(self) -> bool {
        matches!(
            self,
            Self::Coverage
                | Self::NetUse
                | Self::Treated
                | Self::Population
                | Self::Targeted
                | Self::Requiring
        )
    }

    /// Whether it holds what a survey found or a round achieved.
    pub(crate) fn is_result(self) -> bool {
        matches!(
            self,
            Self::Positive | Self::Prevalence | Self::Tally | Self::Result | Self::Coverage | Self::Treated
        )
    }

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
