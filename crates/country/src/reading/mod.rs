//! Joins files of histories and files of surveys into a country's districts.

mod entry;
mod matching;
mod sources;

use std::collections::BTreeMap;

use lf_core::records::SiteSurvey;
use lf_import::{Choices, Problem, Table, squash};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

pub use self::entry::DistrictEntry;
use self::matching::{match_surveys, places_among};
use self::sources::{FileParts, Part, sources};
use crate::cells::listed;

pub struct RecordFile {
    pub name: String,
    pub tables: Vec<Table>,
}

/// Why a country's files cannot be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    /// A sentence that names the file.
    pub text: String,
    /// The places of the file and of its table, if another layout for that table might mend the problem.
    pub question: Option<(usize, usize, Box<Problem>)>,
}

impl From<String> for Refusal {
    fn from(text: String) -> Self {
        Self { text, question: None }
    }
}

/// Surveys that the files put under a name which is no district's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct UnassignedSurveys {
    pub name: String,
    pub surveys: Vec<SiteSurvey>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Country {
    /// Empty unless the files give it.
    pub name: String,
    /// In order of name. There are none until there is a history.
    pub districts: Vec<DistrictEntry>,
    pub unassigned: Vec<UnassignedSurveys>,
    /// The places, among the files, of those that gave the surveys and the history.
    pub sources: [Vec<usize>; 2],
    pub warnings: Vec<String>,
    /// The columns and sheets that were not read.
    pub notes: Vec<String>,
}

fn last_year(part: &Part) -> Option<i32> {
    part.profile.years.map(|(_, last)| last)
}

/// Each district's parts, in order of their last years. A history that shares no district with those before it is
/// of another country, and replaces them. Also gives the files that are left.
fn merged_histories(files: &[FileParts]) -> (Vec<Vec<&Part>>, &[FileParts]) {
    let (mut districts, mut kept) = (Vec::<Vec<&Part>>::new(), files);
    for (file, FileParts { parts, .. }) in files.iter().enumerate() {
        let known: Vec<&Part> = districts.iter().map(|parts| parts[0]).collect();
        let places = places_among(&known, parts);
        if places.iter().all(Option::is_none) {
            (districts, kept) = (Vec::new(), &files[file..]);
        }
        for (part, place) in parts.iter().zip(places) {
            // Two districts of one file are never the same, even if they share a name.
            match place
                .map(|place| &mut districts[place])
                .filter(|own| own.iter().all(|other| other.file != part.file))
            {
                Some(own) => own.push(part),
                None => districts.push(vec![part]),
            }
        }
    }
    districts.iter_mut().for_each(|parts| parts.sort_by_key(|part| last_year(part)));
    (districts, kept)
}

/// ESPEN gives a unit a row in every year in which it exists. For each of `latest`, this says whether its rows
/// end before the year in which most units of its country end, so that it must have been split or merged away.
fn ended_units(latest: &[&Part]) -> Vec<bool> {
    let mut by_country: BTreeMap<&str, Vec<Option<i32>>> = BTreeMap::new();
    latest.iter().for_each(|part| by_country.entry(&part.profile.country).or_default().push(last_year(part)));
    by_country.values_mut().for_each(|years| years.sort_unstable());
    let has_ended = |part: &&Part| {
        let years = &by_country[&*part.profile.country];
        let usual = years[years.len() / 2];
        let sharing =
            years.partition_point(|&year| year <= usual) - years.partition_point(|&year| year < usual);
        part.is_espen && last_year(part) < usual && 2 * sharing > years.len()
    };
    latest.iter().map(has_ended).collect()
}

impl Country {
    /// The headings say what each file holds. A later file adds to the earlier ones, and outranks them where both
    /// have the same round or survey.
    pub fn read(files: &[RecordFile], choices: &Choices, words: &Catalogue) -> Result<Self, Refusal> {
        let mut country = Self::default();
        let [surveys, histories] = sources(files, &mut country.notes, words)?
            .map(|sources| FileParts::of(&sources, files, choices, words));
        let (mut surveys, histories) = (surveys?, histories?);
        let (histories, history_files) = merged_histories(&histories);
        let latest: Vec<&Part> = histories.iter().map(|parts| parts[parts.len() - 1]).collect();
        // Once some file's surveys are of these districts, a file with none that are is of another country.
        let is_of_these =
            |file: &FileParts| match_surveys(&latest, &file.parts).0.iter().any(|own| !own.is_empty());
        if surveys.len() > 1 && surveys.iter().any(is_of_these) {
            surveys.retain(is_of_these);
        }
        surveys.iter().for_each(|file| file.report_to(&mut country, 0));
        history_files.iter().for_each(|file| file.report_to(&mut country, 1));
        if !histories.is_empty() {
            let surveys: Vec<Part> = surveys.into_iter().flat_map(|file| file.parts).collect();
            country.join(&histories, &latest, &surveys, files, words);
        }
        Ok(country)
    }

    fn join(
        &mut self,
        histories: &[Vec<&Part>],
        latest: &[&Part],
        surveys: &[Part],
        files: &[RecordFile],
        words: &Catalogue,
    ) {
        let mut countries: Vec<String> = latest.iter().map(|part| part.profile.country.clone()).collect();
        countries.sort_unstable();
        countries.dedup();
        countries.retain(|name| !name.is_empty());
        self.warnings.extend((countries.len() > 1).then(|| say!(words, "country-several")));
        self.name = listed(countries, words);

        let ((matches, unmatched), mut ended) = (match_surveys(latest, surveys), Vec::new());
        for ((parts, mut own), has_ended) in histories.iter().zip(matches).zip(ended_units(latest)) {
            own.sort_unstable();
            let last = parts[parts.len() - 1];
            if let Some(year) = last_year(last).filter(|_| has_ended) {
                ended.push(say!(
                    words,
                    "country-ended.unit",
                    name = &last.place.name,
                    year = year.to_string()
                ));
            } else {
                let own: Vec<&Part> = own.iter().map(|&place| &surveys[place]).collect();
                self.districts.push(DistrictEntry::of(parts, &own, files, words));
            }
        }
        self.warnings
            .extend((!ended.is_empty()).then(|| say!(words, "country-ended", names = listed(ended, words))));

        let mut by_key: BTreeMap<&str, Vec<&Part>> = BTreeMap::new();
        unmatched
            .into_iter()
            .map(|place| &surveys[place])
            .for_each(|part| by_key.entry(&part.place.key).or_default().push(part));
        let is_espen = latest.iter().any(|part| part.is_espen);
        for entry in by_key.values().map(|parts| DistrictEntry::of(&[], parts, files, words)) {
            // ESPEN lists every district, treated or not. A plain history may leave out those that have had no round.
            if is_espen {
                self.unassigned.push(UnassignedSurveys {
                    name: entry.place.label,
                    surveys: entry.district.records.surveys,
                });
            } else {
                self.districts.push(entry);
            }
        }
        self.districts.sort_by_cached_key(|entry| squash(&entry.place.name));
    }

    /// The place of the district with this key.
    pub fn place_of(&self, key: &str) -> Option<usize> {
        self.districts.iter().position(|entry| entry.place.key == key)
    }

    /// What a district gains by being put in this evaluation unit: the unit's own surveys, or the latest TAS of its districts.
    pub(crate) fn surveys_of_unit(&self, unit: &str) -> Vec<SiteSurvey> {
        if let Some(unassigned) = self.unassigned.iter().find(|unassigned| unassigned.name == unit) {
            return unassigned.surveys.clone();
        }
        let member = self.districts.iter().find(|entry| entry.evaluation_unit.as_deref() == Some(unit));
        let all = || {
            member
                .iter()
                .flat_map(|entry| &entry.district.records.surveys)
                .filter(|survey| survey.kind.decides_stopping())
        };
        let latest = all().map(|survey| survey.result.year).max();
        all().filter(|survey| Some(survey.result.year) == latest).cloned().collect()
    }
}
