//! Joins a file of histories and a file of surveys into a country's districts.

use std::collections::BTreeMap;

use lf_core::country::{District, Status};
use lf_core::records::DistrictRecords;
use lf_core::sorting::StableSort;
use lf_import::{Cause, Choices, Kind, Layout, Problem, Profile, Reading, Sheet, squash};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

const MOST_DISTRICTS: usize = 20_000;
const MOST_NAMES_LISTED: usize = 20;

pub struct RecordFile {
    pub name: String,
    pub sheets: Vec<Sheet>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DistrictEntry {
    /// Its name is the one in the file of histories.
    pub place: lf_import::District,
    pub region: String,
    pub district: District,
    /// Why its records cannot be used.
    pub problem: Option<String>,
    /// What was assumed or left out in reading them.
    pub remarks: Vec<String>,
    /// Longitudes and latitudes.
    pub sites: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Country {
    /// Empty unless the files give it.
    pub name: String,
    /// In order of name. There are none until there is a history.
    pub districts: Vec<DistrictEntry>,
    /// The places, among the files, of those that gave the surveys and the history.
    pub sources: [Option<usize>; 2],
    pub warnings: Vec<String>,
}

/// One district of one table.
struct Part {
    place: lf_import::District,
    reading: Result<Reading, Problem>,
    profile: Profile,
}

struct Table {
    file: usize,
    kind: Kind,
    parts: Vec<Part>,
}

/// "A, B and C", cut short if there are many.
pub(crate) fn listed(mut names: Vec<String>, words: &Catalogue) -> String {
    if names.len() > MOST_NAMES_LISTED {
        let others = names.split_off(MOST_NAMES_LISTED - 1).len();
        names.push(say!(words, "country-others", count = others));
    }
    words.list(names)
}

impl Country {
    /// The headings say what each file holds. A later table replaces an earlier one of its kind. An error is a sentence that names the file.
    pub fn read(files: &[RecordFile], choices: &Choices, words: &Catalogue) -> Result<Self, String> {
        let (mut tables, mut warnings) = ([None, None], Vec::new());
        for (place, file) in files.iter().enumerate() {
            let in_file = |message: String| say!(words, "in-place", place = &file.name, message = message);
            let (found, unread) = tables_in(file, place, choices, words).map_err(in_file)?;
            tables.iter_mut().zip(found).for_each(|(table, new)| *table = new.or(table.take()));
            warnings.extend(unread.into_iter().map(in_file));
        }
        let sources = tables.each_ref().map(|table: &Option<Table>| Some(table.as_ref()?.file));
        let [surveys, Some(history)] = tables else {
            return Ok(Self { sources, warnings, ..Self::default() });
        };
        let mut countries: Vec<String> =
            history.parts.iter().map(|part| part.profile.country.clone()).collect();
        countries.sort_unstable();
        countries.dedup();
        countries.retain(|name| !name.is_empty());
        warnings.extend((countries.len() > 1).then(|| say!(words, "country-several")));

        let surveys = surveys.map_or_else(Vec::new, |table| table.parts);
        let (matches, unmatched) = match_surveys(&history.parts, &surveys);
        let mut districts: Vec<DistrictEntry> = (history.parts.iter().zip(&matches))
            .map(|(part, own)| {
                entry(part, true, &own.iter().map(|&place| &surveys[place]).collect::<Vec<_>>(), words)
            })
            .collect();
        let unmatched = unmatched.into_iter().map(|place| &surveys[place]);
        // ESPEN lists every district, treated or not. A plain history may leave out those that have had no round.
        if history.kind.is_espen() {
            let names: Vec<String> = unmatched.map(|part| part.place.name.clone()).collect();
            warnings.extend(
                (!names.is_empty())
                    .then(|| say!(words, "country-unmatched-surveys", names = listed(names, words))),
            );
        } else {
            districts.extend(unmatched.map(|part| entry(part, false, &[part], words)));
            districts.stable_sort_by_key(|entry| squash(&entry.place.name));
        }
        Ok(Self { name: listed(countries, words), districts, sources, warnings })
    }
}

/// Its table of surveys and its table of histories, and a remark on each sheet that is neither.
fn tables_in(
    file: &RecordFile,
    place: usize,
    choices: &Choices,
    words: &Catalogue,
) -> Result<([Option<Table>; 2], Vec<String>), String> {
    let (mut tables, mut unread) = ([None, None], Vec::new());
    let in_words = |problem: Problem| problem.in_words(words);
    for sheet in &file.sheets {
        let layout = Layout::guess(sheet);
        let slot = match layout.kind {
            // A lone sheet is read even so, to say what it lacks.
            _ if !layout.is_complete() && file.sheets.len() > 1 => None,
            Kind::Surveys | Kind::EspenSites => Some(0),
            Kind::History | Kind::EspenUnits => Some(1),
            _ => None,
        };
        let Some(slot) = slot else {
            unread.push(say!(words, "import-sheet-not-read", sheet = &sheet.name));
            continue;
        };
        if tables[slot].is_some() {
            return Err(say!(words, "import-several-tables", table = layout.kind.label(words)));
        }
        match lf_import::districts(sheet, &layout).map_err(in_words)?.len() {
            0 => return Err(say!(words, "country-unnamed")),
            count if count > MOST_DISTRICTS => {
                return Err(say!(words, "country-too-many", most = MOST_DISTRICTS));
            }
            _ => {}
        }
        let readings = lf_import::read_each(sheet, &layout, choices).map_err(in_words)?;
        let profiles = lf_import::profiles(sheet, &layout).map_err(in_words)?;
        let parts = readings.into_iter().zip(profiles).map(|((place, reading), profile)| Part {
            place,
            reading,
            profile,
        });
        tables[slot] = Some(Table { file: place, kind: layout.kind, parts: parts.collect() });
    }
    if tables.iter().all(Option::is_none) {
        Err(say!(words, "country-no-table"))
    } else {
        Ok((tables, unread))
    }
}

/// For each history, the places of its surveys. Then those of the surveys that belong to none.
fn match_surveys(histories: &[Part], surveys: &[Part]) -> (Vec<Vec<usize>>, Vec<usize>) {
    let by_key: BTreeMap<&str, usize> =
        histories.iter().enumerate().map(|(place, part)| (&*part.place.key, place)).collect();
    let mut by_name: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    histories
        .iter()
        .enumerate()
        .for_each(|(place, part)| by_name.entry(squash(&part.place.name)).or_default().push(place));
    let (mut matches, mut unmatched) = (vec![Vec::new(); histories.len()], Vec::new());
    let named = |name: &str, part: &Part| {
        let is_same_country = |&&place: &&usize| {
            let [own, other] = [part, &histories[place]].map(|part| squash(&part.profile.country));
            own.is_empty() || other.is_empty() || own == other
        };
        let mut namesakes = by_name.get(&squash(name))?.iter().filter(is_same_country).copied();
        namesakes.next().filter(|_| namesakes.next().is_none())
    };
    for (place, part) in surveys.iter().enumerate() {
        match by_key.get(&*part.place.key).copied().or_else(|| named(&part.place.name, part)) {
            Some(history) => matches[history].push(place),
            None => unmatched.push(place),
        }
    }
    // ESPEN lists some TAS of two districts under both names joined by a hyphen. It serves those that have nothing else.
    unmatched.retain(|&place| {
        let part = &surveys[place];
        let Some(members) =
            part.place.name.split('-').map(|name| named(name, part)).collect::<Option<Vec<_>>>()
        else {
            return true;
        };
        let lacking: Vec<usize> = members.into_iter().filter(|&member| matches[member].is_empty()).collect();
        lacking.iter().for_each(|&member| matches[member].push(place));
        lacking.is_empty()
    });
    (matches, unmatched)
}

/// `first` is the district's history or, if it has none, its surveys.
fn entry(first: &Part, has_history: bool, surveys: &[&Part], words: &Catalogue) -> DistrictEntry {
    let mut records = DistrictRecords::default();
    records.name = Some(first.place.name.clone());
    let (mut problem, mut remarks) = (None, Vec::new());
    let parts = || has_history.then_some(first).into_iter().chain(surveys.iter().copied());
    for part in parts() {
        match &part.reading {
            Ok(reading) => {
                records.take_in(reading.district.clone());
                remarks.extend(reading.remarks.iter().map(|remark| remark.in_words(words)));
            }
            Err(found) => match found.cause {
                Cause::NonEndemic { .. } | Cause::NeverTreated { .. } => {}
                Cause::NoSurveys { others, .. } => {
                    records.surveys_left_out += others as u32;
                    remarks.push(found.in_words(words));
                }
                _ => problem = problem.or(Some(found.in_words(words))),
            },
        }
    }
    // A population in a file of surveys may be that of one village.
    records.population = records.population.or(first.profile.population.filter(|_| has_history));
    let has_rounds = records.history.iter().any(|past| past.is_round());
    let status = match first.profile.status {
        Some(Status::Treating) if !has_rounds && problem.is_none() => Status::NotStarted,
        // It was treated for a reason, whatever it is called now.
        Some(Status::NotEndemic | Status::Unknown) if has_rounds => Status::of(&records),
        Some(reported) => reported,
        None if first.reading.is_err() => Status::Unknown,
        None => Status::of(&records),
    };
    DistrictEntry {
        place: first.place.clone(),
        region: first.profile.region.clone(),
        district: District::new(records, status),
        problem,
        remarks,
        sites: parts().flat_map(|part| part.profile.sites.iter().copied()).collect(),
    }
}
