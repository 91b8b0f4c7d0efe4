//! Joins files of histories and files of surveys into a country's districts.

mod entry;
mod histories;
mod matching;
mod sources;
mod succession;

use std::collections::{BTreeMap, BTreeSet};

use lf_core::records::SiteSurvey;
use lf_import::{Choices, Problem, Table, squash};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

pub use self::entry::DistrictEntry;
use self::histories::History;
use self::matching::match_surveys;
use self::sources::{FileParts, Part, sources};
use self::succession::Succession;
use crate::cells::listed;
use crate::{Matches, NameSource, OpenName};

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
    /// Those of its surveys and histories that the user could match by hand.
    pub open_names: Vec<OpenName>,
    /// The places, among the files, of those that gave the surveys and the history.
    pub sources: [Vec<usize>; 2],
    pub warnings: Vec<String>,
    /// The columns and sheets that were not read.
    pub notes: Vec<String>,
}

impl Country {
    /// The headings say what each file holds. A later file adds to the earlier ones, and outranks them where both
    /// have the same round or survey.
    pub fn read(files: &[RecordFile], choices: &Choices, words: &Catalogue) -> Result<Self, Refusal> {
        Self::read_with(files, choices, &Matches::default(), words)
    }

    /// The same, with the names that the user has matched by hand.
    pub fn read_with(
        files: &[RecordFile],
        choices: &Choices,
        answers: &Matches,
        words: &Catalogue,
    ) -> Result<Self, Refusal> {
        let mut country = Self::default();
        let [surveys, histories] = sources(files, &mut country.notes, words)?
            .map(|sources| FileParts::of(&sources, files, choices, words));
        let (mut surveys, histories) = (surveys?, histories?);
        let (histories, history_files) = histories::merged(&histories, answers, &mut country.open_names);
        // Once some file's surveys are of these districts, a file with none that could be is of another country.
        let is_of_these = |file: &FileParts| {
            let found = match_surveys(&histories, &file.parts, answers);
            found
                .by_history
                .iter()
                .chain(found.unmatched.iter().map(|(_, candidates)| candidates))
                .any(|places| !places.is_empty())
        };
        if surveys.len() > 1 && surveys.iter().any(is_of_these) {
            surveys.retain(is_of_these);
        }
        surveys.iter().for_each(|file| file.report_to(&mut country, 0));
        history_files.iter().for_each(|file| file.report_to(&mut country, 1));
        if !histories.is_empty() {
            let surveys: Vec<Part> = surveys.into_iter().flat_map(|file| file.parts).collect();
            country.join(&histories, &surveys, files, answers, words);
        }
        Ok(country)
    }

    fn join(
        &mut self,
        histories: &[History],
        surveys: &[Part],
        files: &[RecordFile],
        answers: &Matches,
        words: &Catalogue,
    ) {
        let mut countries: Vec<String> =
            histories.iter().map(|history| history.latest().profile.country.clone()).collect();
        countries.sort_unstable();
        countries.dedup();
        countries.retain(|name| !name.is_empty());
        self.warnings.extend((countries.len() > 1).then(|| say!(words, "country-several")));
        self.name = listed(countries, words);

        let (found, mut ended) = (match_surveys(histories, surveys, answers), Vec::new());
        let in_use: BTreeSet<usize> = found.by_history.iter().flatten().copied().collect();
        let keys = |indices: &[usize]| {
            indices.iter().map(|&index| histories[index].identity.place.key.clone()).collect::<Vec<_>>()
        };
        for ((history, mut own), succession) in
            histories.iter().zip(found.by_history).zip(succession::of_each(histories))
        {
            own.sort_unstable();
            let last = history.latest();
            let label = &history.identity.place.label;
            let is_said_to_exist = || {
                answers.answer(NameSource::History, [label, &last.place.name], std::iter::empty())
                    == Some(None)
            };
            let succession = if succession != Succession::None && is_said_to_exist() {
                Succession::None
            } else {
                succession
            };
            if let Some(year) = last.last_year().filter(|_| succession == Succession::Ended) {
                ended.push(say!(
                    words,
                    "country-ended.unit",
                    name = &last.place.name,
                    year = year.to_string()
                ));
                self.open_names.push(OpenName {
                    source: NameSource::History,
                    label: label.clone(),
                    candidates: Vec::new(),
                });
            } else {
                let own: Vec<&Part> = own.iter().map(|&place| &surveys[place]).collect();
                let entry = DistrictEntry::of(history.identity, &history.parts, &own, files, words);
                // A TAS explains why a district's rounds end.
                let has_tas =
                    entry.district.records.surveys.iter().any(|survey| survey.kind.decides_stopping());
                if let Succession::Possible(new) = succession
                    && !has_tas
                {
                    self.open_names.push(OpenName {
                        source: NameSource::History,
                        label: label.clone(),
                        candidates: keys(&new),
                    });
                }
                self.districts.push(entry);
            }
        }
        self.warnings
            .extend((!ended.is_empty()).then(|| say!(words, "country-ended", names = listed(ended, words))));

        let mut by_key: BTreeMap<&str, (Vec<&Part>, Vec<usize>, bool)> = BTreeMap::new();
        for (place, candidates) in found.unmatched {
            by_key
                .entry(&surveys[place].place.key)
                .or_insert((Vec::new(), candidates, in_use.contains(&place)))
                .0
                .push(&surveys[place]);
        }
        let is_espen = histories.iter().any(|history| history.latest().is_espen);
        for (parts, candidates, names_known_district) in by_key.into_values() {
            let (entry, candidates) =
                (DistrictEntry::of(parts[0], &[], &parts, files, words), keys(&candidates));
            // ESPEN lists every district, treated or not. A plain history may leave out those that have had no round.
            let is_district = !is_espen && candidates.is_empty() && !names_known_district;
            self.open_names.push(OpenName {
                source: NameSource::Surveys,
                label: entry.place.label.clone(),
                candidates,
            });
            if is_district {
                self.districts.push(entry);
            } else {
                self.unassigned.push(UnassignedSurveys {
                    name: entry.place.label,
                    surveys: entry.district.records.surveys,
                });
            }
        }
        self.districts.sort_by_cached_key(|entry| squash(&entry.place.name));
        let is_alike = |first: &DistrictEntry, second: &DistrictEntry| {
            squash(&first.place.name) == squash(&second.place.name)
        };
        let namesakes = self.districts.chunk_by_mut(is_alike).filter(|namesakes| namesakes.len() > 1);
        namesakes.flatten().for_each(|entry| entry.has_namesake = true);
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
