//! Shows what was read.

use lf_core::Ages;
use lf_core::records::{DistrictRecords, MfCount, OLDEST_AGE, PastYear, Records, SiteSurvey, SurveyKind};
use lf_core::scenario::{CoverageOf, Named};
use lf_wording::{Catalogue, Cell, Table};

use crate::{Column, Kind};

/// A title and a table for each sort of record that there is. Counts are summarised by year.
pub fn tables(records: &Records, words: &Catalogue) -> Vec<(String, Table)> {
    district_tables(&records.clone().into(), words)
}

/// The same, with each survey's site and kind.
pub fn district_tables(records: &DistrictRecords, words: &Catalogue) -> Vec<(String, Table)> {
    let all = [
        (Kind::Surveys, surveys(&records.surveys, words)),
        (Kind::History, history(&records.history, records.coverage_of, words)),
        (Kind::Counts, counts(&records.counts, words)),
    ];
    all.into_iter()
        .filter(|(_, table)| !table.rows.is_empty())
        .map(|(kind, table)| (kind.label(words), table))
        .collect()
}

fn table<const N: usize>(headings: [String; N], rows: impl Iterator<Item = [String; N]>) -> Table {
    Table {
        headings: headings.map(Cell::from).into(),
        rows: rows.map(|row| row.map(Cell::from).into()).collect(),
    }
}

fn surveys(surveys: &[SiteSurvey], words: &Catalogue) -> Table {
    use Column::{AgeBand, BloodVolume, Examined, Positive, Prevalence, Year};
    let numbers = words.numbers;
    let row = |survey @ SiteSurvey { result, is_size_assumed, .. }: &SiteSurvey| {
        let count = |count: u32| {
            if *is_size_assumed { words.text("import-unknown") } else { numbers.grouped(count.into()) }
        };
        let ages = match (result.age_from, result.age_to) {
            (0, OLDEST_AGE) => words.text("import-all-ages"),
            (from, to) => Ages::between(from, to).to_string(),
        };
        [
            result.year.to_string(),
            words.text(&format!("import-{}", survey.test_name())),
            ages,
            count(result.examined),
            count(result.positive),
            numbers.percent(f64::from(result.positive) / f64::from(result.examined.max(1))),
            result.blood_volume.map(|volume| numbers.grouped(volume)).unwrap_or_default(),
        ]
    };
    let columns = [Year, Column::Test, AgeBand, Examined, Positive, Prevalence, BloodVolume];
    let mut table = table(columns.map(|column| column.label(words)), surveys.iter().map(row));
    if surveys.iter().any(|survey| survey.site.is_some() || survey.kind != SurveyKind::Unspecified) {
        table.headings.insert(1, Column::Site.label(words).into());
        table.rows.iter_mut().zip(surveys).for_each(|(row, survey)| row.insert(1, words.site(survey)));
    }
    table
}

fn history(history: &[PastYear], base: Option<CoverageOf>, words: &Catalogue) -> Table {
    let percent = |share: Option<f64>| share.map(|share| words.numbers.percent(share));
    let row = |past: &PastYear| {
        let (drug, coverage) = match past.drug {
            Some(drug) => {
                (drug.name().into(), percent(past.coverage).unwrap_or_else(|| words.text("import-unknown")))
            }
            None => (words.text("import-no-round"), String::new()),
        };
        [past.year.to_string(), drug, coverage, percent(past.net_use).unwrap_or_default()]
    };
    let columns = [Column::Year, Column::Drug, Column::Coverage, Column::NetUse];
    let label = |column: Column| match (column, base) {
        (Column::Coverage, Some(CoverageOf::Eligible)) => words.text("import-coverage-of-eligible"),
        _ => column.label(words),
    };
    table(columns.map(label), history.iter().map(row))
}

fn counts(counts: &[MfCount], words: &Catalogue) -> Table {
    let mut counts = counts.to_vec();
    counts.sort_by_key(|person| person.year);
    let numbers = words.numbers;
    let row = |people: &[MfCount]| {
        let found = || people.iter().map(|person| f64::from(person.count));
        [
            people[0].year.map_or_else(|| words.text("import-unknown"), |year| year.to_string()),
            numbers.grouped(people.len() as f64),
            numbers.grouped(found().filter(|&count| count > 0.0).count() as f64),
            numbers.figure(found().sum::<f64>() / people.len() as f64),
            numbers.grouped(found().fold(0.0, f64::max)),
        ]
    };
    let [year, examined, positive] =
        [Column::Year, Column::Examined, Column::Positive].map(|column| column.label(words));
    let headings =
        [year, examined, positive, words.text("import-mean-count"), words.text("import-highest-count")];
    table(headings, counts.chunk_by(|first, second| first.year == second.year).map(row))
}
