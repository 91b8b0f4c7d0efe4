//! Joins one district's parts of every file into its records.

use lf_core::country::District;
use lf_core::records::{DistrictRecords, Options};
use lf_import::{Care, Cause};
use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use super::RecordFile;
use super::sources::Part;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DistrictEntry {
    /// Its name is the one in the file of histories.
    pub place: lf_import::District,
    pub region: String,
    pub country: String,
    pub district: District,
    /// Why some of its records cannot be used.
    pub problem: Option<String>,
    /// That problem is in its history, and not in its surveys.
    pub is_history_unreadable: bool,
    /// What was assumed or left out in reading them.
    pub remarks: Vec<String>,
    /// Longitudes and latitudes.
    pub sites: Vec<[f64; 2]>,
    /// That of its latest TAS, with its region.
    pub evaluation_unit: Option<String>,
    /// For hydrocele, and for lymphoedema.
    pub care: [Option<Care>; 2],
    /// Another district has the same name.
    #[serde(default)]
    pub has_namesake: bool,
}

impl DistrictEntry {
    /// Notes what a part has to say, and gives its records.
    fn note(&mut self, part: &Part, is_history: bool, is_mended: bool, words: &Catalogue) -> DistrictRecords {
        let mut records = part.reading.as_ref().map(|reading| reading.district.clone()).unwrap_or_default();
        let remarks = part
            .reading
            .iter()
            .flat_map(|reading| &reading.remarks)
            .filter(|remark| !remark.is_about_table());
        let mut said: Vec<String> = remarks.map(|remark| remark.in_words(words)).collect();
        match part.problem.as_ref().map(|problem| (problem, &problem.cause)) {
            None | Some((_, Cause::NonEndemic { .. } | Cause::NeverTreated { .. })) => {}
            Some((problem, Cause::NoSurveys { others, .. })) => {
                records.surveys_left_out += *others as u32;
                said.push(problem.in_words(words));
            }
            Some((problem, _)) if self.problem.is_none() && !is_mended => {
                (self.problem, self.is_history_unreadable) = (Some(problem.in_words(words)), is_history);
            }
            Some(_) => {}
        }
        said.retain(|remark| !self.remarks.contains(remark));
        self.remarks.extend(said);
        self.sites.extend(&part.profile.sites);
        self.care = [0, 1].map(|condition| {
            self.care[condition].into_iter().chain(part.profile.care[condition]).max_by_key(|care| care.year)
        });
        records
    }

    /// `histories` are in order of their last years, and `surveys` in that of their files. One of them is not empty.
    pub(super) fn of(
        identity: &Part,
        histories: &[&Part],
        surveys: &[&Part],
        files: &[RecordFile],
        words: &Catalogue,
    ) -> Self {
        // A district that has moved keeps its key, and takes its latest region.
        let first = histories
            .last()
            .copied()
            .filter(|last| last.place.name == identity.place.name)
            .unwrap_or(identity);
        let mut place = first.place.clone();
        place.key.clone_from(&identity.place.key);
        let mut records = DistrictRecords::default();
        let mut entry = Self {
            place,
            region: first.profile.region.clone(),
            country: first.profile.country.clone(),
            district: District::of(records.clone(), Options::default()),
            problem: None,
            is_history_unreadable: false,
            remarks: Vec::new(),
            sites: Vec::new(),
            evaluation_unit: None,
            care: [None; 2],
            has_namesake: false,
        };
        records.name = Some(first.place.name.clone());
        let first_year = |part: &Part| part.first_year().unwrap_or(i32::MIN);
        for (place, part) in histories.iter().enumerate() {
            if histories[place + 1..].iter().any(|later| first_year(later) <= first_year(part)) {
                continue;
            }
            let mut more = entry.note(part, true, false, words);
            // The rounds that a later file only counts are known better from the file that reported them.
            more.history.retain(|past| records.history.is_empty() || past.year >= first_year(part));
            (more.population, more.population_details) =
                (part.profile.population, part.profile.population_details);
            more.report = part.profile.report;
            records.add(more);
        }
        for of_file in surveys.chunk_by(|first, second| first.file == second.file) {
            let file = of_file[0].file;
            let is_mended =
                surveys.iter().any(|later| later.file > file && files[later.file].name == files[file].name);
            let mut more = DistrictRecords::default();
            of_file.iter().for_each(|part| more.take_in(entry.note(part, false, is_mended, words)));
            records.surveys_left_out = if more.surveys_left_out > 0 { 0 } else { records.surveys_left_out };
            records.add(more);
        }
        let latest_tas = |part: &&&Part| {
            let surveys = part.reading.iter().flat_map(|reading| &reading.district.surveys);
            surveys.filter(|survey| survey.kind.decides_stopping()).map(|survey| survey.result.year).max()
        };
        let unit =
            surveys.iter().max_by_key(latest_tas).and_then(|part| part.profile.evaluation_unit.as_ref());
        entry.evaluation_unit =
            unit.map(
                |(name, region)| if region.is_empty() { name.clone() } else { format!("{name} ({region})") },
            );
        let district = District::of(records, Options::default());
        entry.district = if entry.problem.is_some() { district.with_unreadable_records() } else { district };
        entry
    }
}
