//! Joins a file of histories and a file of surveys into a country's districts.

use std::collections::{BTreeMap, BTreeSet};

use lf_core::country::District;
use lf_core::records::{DistrictRecords, Options};
use lf_import::{
    Cause, Choices, Column, Kind, Member, PlaceName, Places, Problem, Profile, Reading, Table, squash,
    unused_in_words,
};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

const MOST_DISTRICTS: usize = 20_000;
const MOST_NAMES_LISTED: usize = 20;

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
    pub sources: [Vec<usize>; 2],
    pub warnings: Vec<String>,
    /// The columns and sheets that were not read.
    pub notes: Vec<String>,
}

/// One district of one table.
struct Part {
    place: lf_import::District,
    reading: Result<Reading, Problem>,
    profile: Profile,
}

impl Part {
    fn name(&self) -> PlaceName<'_> {
        PlaceName { name: &self.place.name, region: &self.profile.region, country: &self.profile.country }
    }

    fn has_only_tas(&self) -> bool {
        self.reading
            .as_ref()
            .is_ok_and(|reading| reading.district.surveys.iter().all(|survey| survey.kind.is_tas()))
    }
}

/// The tables that give the surveys, or those that give the history.
#[derive(Default)]
struct Source {
    files: Vec<usize>,
    /// Each with the places of its file and of itself there.
    tables: Vec<(usize, usize, Table)>,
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
    /// The headings say what each file holds. A later file replaces an earlier one of its kind, unless both are the same form of WHO's.
    pub fn read(files: &[RecordFile], choices: &Choices, words: &Catalogue) -> Result<Self, Refusal> {
        let mut country = Self::default();
        let sources = sources(files, &mut country.notes, words)?;
        let is_espen = sources[1].tables.iter().any(|(.., table)| table.layout.kind.is_espen());
        let [surveys, history] =
            sources.each_ref().map(|source| source.parts(files, choices, &mut country, words));
        let (surveys, history, mut warnings) = (surveys?, history?, std::mem::take(&mut country.warnings));
        country.sources = sources.map(|source| source.files);
        let mut countries: Vec<String> = history.iter().map(|part| part.profile.country.clone()).collect();
        countries.sort_unstable();
        countries.dedup();
        countries.retain(|name| !name.is_empty());
        warnings.extend((countries.len() > 1).then(|| say!(words, "country-several")));

        if history.is_empty() {
            return Ok(Self { warnings, ..country });
        }
        let (matches, unmatched) = match_surveys(&history, &surveys);
        let mut districts: Vec<DistrictEntry> = (history.iter().zip(&matches))
            .map(|(part, own)| {
                entry(part, true, &own.iter().map(|&place| &surveys[place]).collect::<Vec<_>>(), words)
            })
            .collect();
        let unmatched = unmatched.into_iter().map(|place| &surveys[place]);
        // ESPEN lists every district, treated or not. A plain history may leave out those that have had no round.
        if is_espen {
            let names: Vec<String> = unmatched.map(|part| part.place.name.clone()).collect();
            warnings.extend(
                (!names.is_empty())
                    .then(|| say!(words, "country-unmatched-surveys", names = listed(names, words))),
            );
        } else {
            let mut by_key: BTreeMap<&str, Vec<&Part>> = BTreeMap::new();
            unmatched.for_each(|part| by_key.entry(&part.place.key).or_default().push(part));
            districts.extend(by_key.values().map(|parts| entry(parts[0], false, parts, words)));
            districts.sort_by_key(|entry| squash(&entry.place.name));
        }
        Ok(Self { name: listed(countries, words), districts, warnings, ..country })
    }
}

/// Of the surveys, and of the history.
fn sources(files: &[RecordFile], notes: &mut Vec<String>, words: &Catalogue) -> Result<[Source; 2], Refusal> {
    let mut sources: [Source; 2] = Default::default();
    for (file, RecordFile { name, tables }) in files.iter().enumerate() {
        let in_file = |message: String| say!(words, "in-place", place = name, message = message);
        let slot = |table: &Table| {
            [Kind::Surveys, Kind::History].into_iter().position(|kind| kind == table.layout.kind.of_records())
        };
        // If no table is complete, the nearest is read even so, to say what it lacks.
        let nearest = (0..tables.len())
            .rev()
            .filter(|&place| slot(&tables[place]).is_some())
            .max_by_key(|&place| tables[place].layout.promise());
        let nearest = nearest.ok_or_else(|| in_file(say!(words, "country-no-table")))?;
        for (place, table) in tables.iter().enumerate().filter(|(_, table)| !table.layout.is_replaced) {
            let Some(slot) = slot(table).filter(|_| place == nearest || table.layout.is_complete()) else {
                notes.push(in_file(table.layout.why_unread(&table.sheet.name, words)));
                continue;
            };
            let source = &mut sources[slot];
            if !source.tables.iter_mut().any(|(.., earlier)| earlier.join(table)) {
                if source.files.last() != Some(&file) {
                    *source = Source::default();
                }
                source.tables.push((file, place, table.clone()));
            }
            source.files.extend((source.files.last() != Some(&file)).then_some(file));
        }
    }
    Ok(sources)
}

impl Source {
    /// What is said of a table as a whole goes to the country's warnings and notes.
    fn parts(
        &self,
        files: &[RecordFile],
        choices: &Choices,
        country: &mut Country,
        words: &Catalogue,
    ) -> Result<Vec<Part>, Refusal> {
        let (mut parts, mut keys, mut said) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
        for (file, place, Table { sheet, layout, .. }) in &self.tables {
            let names = listed(self.files.iter().map(|&file| files[file].name.clone()).collect(), words);
            let in_file = |message: String| say!(words, "in-place", place = &names, message = message);
            let asked = |text: String, problem: Problem| Refusal {
                text: in_file(text),
                question: Some((*file, *place, problem.into())),
            };
            let refusal = |problem: Problem| asked(problem.in_words(words), problem);
            let districts = lf_import::districts(sheet, layout).map_err(refusal)?;
            if districts.is_empty() {
                return Err(asked(
                    say!(words, "country-unnamed"),
                    Cause::MissingColumn { column: Column::District, of: layout.kind }.into(),
                ));
            } else if parts.len() + districts.len() > MOST_DISTRICTS {
                return Err(in_file(say!(words, "country-too-many", most = MOST_DISTRICTS)).into());
            } else if layout.kind.of_records() == Kind::History
                && !districts.into_iter().all(|district| keys.insert(district.key))
            {
                return Err(
                    in_file(say!(words, "import-several-tables", table = layout.kind.label(words))).into()
                );
            }
            let readings = lf_import::read_each(sheet, layout, choices).map_err(refusal)?;
            let read = || readings.iter().filter_map(|(_, reading)| reading.as_ref().ok());
            let mut remarks = Vec::new();
            for remark in read().flat_map(|reading| &reading.remarks).filter(|remark| remark.is_about_table())
            {
                if !remarks.contains(&remark) {
                    remarks.push(remark);
                }
            }
            for remark in remarks {
                let text = in_file(remark.in_words(words));
                let list = if remark.could_mislead() { &mut country.warnings } else { &mut country.notes };
                list.extend(said.insert(text.clone()).then_some(text));
            }
            let mut unused = read().next().map(|reading| reading.unused_columns.clone()).unwrap_or_default();
            unused.retain(|heading| !Profile::reads(heading));
            country.notes.extend(
                unused_in_words(&unused, words).map(in_file).filter(|text| said.insert(text.clone())),
            );
            let profiles = lf_import::profiles(sheet, layout).map_err(refusal)?;
            parts.extend(readings.into_iter().zip(profiles).map(|((place, reading), profile)| Part {
                place,
                reading,
                profile,
            }));
        }
        Ok(parts)
    }
}

/// For each history, the places of its surveys. Then those of the surveys that belong to none.
fn match_surveys(histories: &[Part], surveys: &[Part]) -> (Vec<Vec<usize>>, Vec<usize>) {
    let by_key: BTreeMap<&str, usize> =
        histories.iter().enumerate().map(|(place, part)| (&*part.place.key, place)).collect();
    let known = Places::of(histories.iter().map(Part::name));
    let (mut matches, mut unmatched) = (vec![Vec::new(); histories.len()], Vec::new());
    for (place, part) in surveys.iter().enumerate() {
        let district = by_key.get(&*part.place.key).copied().or_else(|| known.find(part.name()));
        // The file of surveys may know a district only by the name of its evaluation unit.
        let members = match district {
            None if part.has_only_tas() => known.members(part.name()),
            _ => Vec::from_iter(district.map(Member::Known)),
        };
        if members.is_empty() || members.iter().any(|member| matches!(member, Member::Unknown(_))) {
            unmatched.push(place);
        }
        for member in members {
            if let Member::Known(history) = member {
                matches[history].push(place);
            }
        }
    }
    // Other surveys under several districts' names serve those that have nothing else.
    unmatched.retain(|&place| {
        let members = known.members(surveys[place].name());
        let is_list = members.len() > 1 && members.iter().all(|member| matches!(member, Member::Known(_)));
        let mut is_used = false;
        for member in members.into_iter().filter(|_| is_list) {
            if let Member::Known(history) = member
                && matches[history].is_empty()
            {
                matches[history].push(place);
                is_used = true;
            }
        }
        !is_used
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
                remarks.extend(
                    reading
                        .remarks
                        .iter()
                        .filter(|remark| !remark.is_about_table())
                        .map(|remark| remark.in_words(words)),
                );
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
    records.report = first.profile.report.filter(|_| has_history);
    let district = District::of(records, Options::default());
    DistrictEntry {
        place: first.place.clone(),
        region: first.profile.region.clone(),
        district: if problem.is_some() { district.with_unreadable_records() } else { district },
        problem,
        remarks,
        sites: parts().flat_map(|part| part.profile.sites.iter().copied()).collect(),
    }
}
