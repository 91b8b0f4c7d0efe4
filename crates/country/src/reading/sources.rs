//! Finds the tables of surveys and of histories in a country's files, and reads each district's part of them.

use std::collections::BTreeSet;

use lf_import::{
    Cause, Choices, Column, DistrictPart, Kind, PlaceName, Problem, Profile, Reading, Remark, Table,
    unused_in_words,
};
use lf_wording::{Catalogue, say};

use super::{Country, RecordFile, Refusal};
use crate::cells::listed;

const MOST_DISTRICTS: usize = 20_000;

/// One district of one table.
pub struct Part {
    /// The place of its file.
    pub file: usize,
    pub is_espen: bool,
    pub place: lf_import::District,
    /// Without any rows that are at fault.
    pub reading: Option<Reading>,
    pub problem: Option<Problem>,
    pub profile: Profile,
}

impl Part {
    pub fn name(&self) -> PlaceName<'_> {
        PlaceName { country: &self.profile.country, ..self.place.place_name() }
    }

    pub fn last_year(&self) -> Option<i32> {
        self.profile.years.map(|(_, last)| last)
    }

    pub fn first_year(&self) -> Option<i32> {
        self.profile.years.map(|(first, _)| first)
    }

    pub fn has_only_tas(&self) -> bool {
        self.reading.as_ref().is_some_and(|reading| {
            reading.district.surveys.iter().all(|survey| survey.kind.decides_stopping())
        })
    }
}

/// A table of one file, or WHO's forms of several.
pub struct Source {
    /// Their places.
    pub files: Vec<usize>,
    /// Its place in the first of them.
    place: usize,
    table: Table,
}

/// Those of the surveys, and those of the history. A table that comes twice counts once.
pub fn sources(
    files: &[RecordFile],
    notes: &mut Vec<String>,
    words: &Catalogue,
) -> Result<[Vec<Source>; 2], Refusal> {
    let mut sources: [Vec<Source>; 2] = Default::default();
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
            let sources = &mut sources[slot];
            sources.retain(|earlier| earlier.files == [file] || earlier.table.sheet != table.sheet);
            match sources.iter_mut().find_map(|earlier| earlier.table.join(table).then_some(earlier)) {
                Some(joined) => joined.files.push(file),
                None => sources.push(Source { files: vec![file], place, table: table.clone() }),
            }
        }
    }
    Ok(sources)
}

/// The parts of one file's tables of one kind.
pub struct FileParts {
    pub files: Vec<usize>,
    pub parts: Vec<Part>,
    /// What is said of the tables as a whole.
    warnings: Vec<String>,
    notes: Vec<String>,
}

impl FileParts {
    /// One for each file.
    pub fn of(
        sources: &[Source],
        files: &[RecordFile],
        choices: &Choices,
        words: &Catalogue,
    ) -> Result<Vec<Self>, Refusal> {
        let of_file = |sources: &[Source]| {
            let mut found =
                Self { files: Vec::new(), parts: Vec::new(), warnings: Vec::new(), notes: Vec::new() };
            sources.iter().try_for_each(|source| found.read(source, files, choices, words)).map(|()| found)
        };
        sources.chunk_by(|first, second| first.files[0] == second.files[0]).map(of_file).collect()
    }

    fn read(
        &mut self,
        source: &Source,
        files: &[RecordFile],
        choices: &Choices,
        words: &Catalogue,
    ) -> Result<(), Refusal> {
        let (file, Table { sheet, layout, .. }) = (source.files[0], &source.table);
        let names = listed(source.files.iter().map(|&file| files[file].name.clone()).collect(), words);
        let in_file = |message: String| say!(words, "in-place", place = &names, message = message);
        let asked = |text: String, problem: Problem| Refusal {
            text: in_file(text),
            question: Some((file, source.place, problem.into())),
        };
        let parts = lf_import::read_districts(sheet, layout, choices, MOST_DISTRICTS - self.parts.len())
            .map_err(|problem| asked(problem.in_words(words), problem))?
            .ok_or_else(|| in_file(say!(words, "country-too-many", most = MOST_DISTRICTS)))?;
        let keys: BTreeSet<&str> = self.parts.iter().map(|part| &*part.place.key).collect();
        if parts.iter().all(|part| part.district.key.is_empty()) {
            let problem = Cause::MissingColumn { column: Column::District, of: layout.kind };
            return Err(asked(say!(words, "country-unnamed"), problem.into()));
        } else if layout.kind.of_records() == Kind::History
            && parts.iter().any(|part| keys.contains(&*part.district.key))
        {
            return Err(
                in_file(say!(words, "import-several-tables", table = layout.kind.label(words))).into()
            );
        }
        let read = || parts.iter().filter_map(|part| part.reading.as_ref().ok());
        let mut remarks = Vec::new();
        for remark in read()
            .flat_map(|reading| &reading.remarks)
            .filter(|remark| remark.is_about_table() || matches!(remark, Remark::Moved { .. }))
        {
            if !remarks.contains(&remark) {
                remarks.push(remark);
                let list = if remark.could_mislead() { &mut self.warnings } else { &mut self.notes };
                list.push(in_file(remark.in_words(words)));
            }
        }
        let mut unused = read().next().map(|reading| reading.unused_columns.clone()).unwrap_or_default();
        unused.retain(|heading| !Profile::reads(heading));
        self.notes.extend(unused_in_words(&unused, words).map(in_file));
        self.files.extend(&source.files);
        self.parts.extend(parts.into_iter().map(
            |DistrictPart { district, reading, readable_rest, profile, .. }| Part {
                file,
                is_espen: layout.kind.is_espen(),
                place: district,
                problem: reading.as_ref().err().cloned(),
                reading: reading.ok().or(readable_rest),
                profile,
            },
        ));
        Ok(())
    }

    /// Counts its files as the country's source of surveys (0) or of its history (1).
    pub fn report_to(&self, country: &mut Country, slot: usize) {
        country.sources[slot].extend(&self.files);
        country.sources[slot].sort_unstable();
        country.sources[slot].dedup();
        for (said, own) in [(&mut country.warnings, &self.warnings), (&mut country.notes, &self.notes)] {
            for text in own {
                said.extend((!said.contains(text)).then(|| text.clone()));
            }
        }
    }
}
