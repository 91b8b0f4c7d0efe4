//! Reads the files that the command was given, or those inside a saved country.

use std::path::{Path, PathBuf};

use lf_analysis::tables_in;
use lf_core::executor::finish_now;
use lf_core::scenario::is_saved_country;
use lf_country::{
    Boundaries, Choices, Country, GivenFile, MOST_BOUNDARY_BYTES, Map, Matches, RecordFile, SavedCountry,
    invented_country, is_boundary_file,
};
use lf_import::Sheet;
use lf_wording::{Catalogue, say};

use super::Command;
use crate::answers::hints;
use crate::input::{Failure, read_file, read_within};
use crate::today::today;

fn read_boundaries(
    path: &Path,
    bytes: Result<Vec<u8>, String>,
    words: &Catalogue,
) -> Result<Boundaries, Failure> {
    bytes
        .and_then(|bytes| Boundaries::read(&bytes, words))
        .map_err(|message| Failure::in_file(path, &message))
}

impl Command {
    /// The files and choices that come before any others, and the paths that are left to read.
    fn saved(&self, words: &Catalogue) -> Result<(Vec<GivenFile>, Choices, &[PathBuf]), Failure> {
        let usual = Choices::new(today().year).on(today());
        if self.example {
            return Ok((
                invented_country(self.choices.year.unwrap_or(usual.planning_year).min(usual.this_year + 1)),
                usual,
                &[],
            ));
        }
        // A pipe can be read only once.
        let first = self
            .surveys
            .first()
            .filter(|path| path.is_file())
            .and_then(|path| Some((path, read_file(path, words).ok()?)));
        match first.filter(|(_, bytes)| is_saved_country(bytes)) {
            Some((path, bytes)) => {
                let saved = SavedCountry::from_file(&bytes, usual.this_year, words)
                    .map_err(|message| Failure::in_file(path, &message))?;
                Ok((saved.files, saved.choices.on(today()), &self.surveys[1..]))
            }
            None if self.history.is_empty() => {
                Err(Failure::BadInput(say!(words, "country-needs.history-option")))
            }
            None if self.assumptions.vector.is_none() => {
                Err(Failure::BadInput(say!(words, "country-needs.vector-option")))
            }
            None => Ok((Vec::new(), usual, &self.surveys)),
        }
    }

    pub(super) fn read(&self, words: &Catalogue) -> Result<(Country, Option<Map>, Choices), Failure> {
        let ((saved, mut choices, surveys), mut reader) =
            (self.saved(words)?, self.assumptions.reader(words));
        self.matches.add_to(&mut choices.matches);
        let matches = Matches::new(&choices.matches);
        reader.choices.latest_year = Some(choices.this_year);
        let (mut files, mut boundaries) = (Vec::new(), None);
        for file in saved {
            if is_boundary_file(&file.name) {
                boundaries = Some(read_boundaries(file.name.as_ref(), Ok(file.bytes), words)?);
            } else {
                let read_workbook = async |bytes: &[u8]| {
                    Sheet::from_workbook(bytes).map_err(|problem| problem.in_words(words))
                };
                let tables = finish_now(tables_in(&file.bytes, &read_workbook, words))
                    .map_err(|message| Failure::in_file(file.name.as_ref(), &message))?;
                files.push(file.with_answers(tables));
            }
        }
        for path in surveys.iter().chain(&self.history) {
            files.push(RecordFile { name: path.display().to_string(), tables: reader.tables(path, None)? });
        }
        let country = Country::read_with(&files, &reader.choices, &matches, words).map_err(|refusal| {
            let hints = refusal.question.iter().flat_map(|(file, table, problem)| {
                hints(problem, &files[*file].tables[*table].layout, words)
            });
            Failure::BadInput([refusal.text.clone()].into_iter().chain(hints).collect::<Vec<_>>().join("\n"))
        })?;
        reader.answers.refuse_unused(words)?;
        let refused = |file: &RecordFile, id: &str| Failure::in_file(file.name.as_ref(), &words.text(id));
        let [with_surveys, with_history] = &country.sources;
        let is_repeat = |file: usize| {
            files.iter().enumerate().any(|(other, own)| other != file && own.tables == files[file].tables)
        };
        let is_unused = |&file: &usize| {
            !with_surveys.contains(&file) && !with_history.contains(&file) && !is_repeat(file)
        };
        if with_history.is_empty() {
            let message = say!(words, "country-needs.history");
            return Err(self
                .history
                .first()
                .map_or(Failure::BadInput(message.clone()), |path| Failure::in_file(path, &message)));
        } else if let Some(path) = surveys.first().filter(|_| with_surveys.is_empty()) {
            return Err(Failure::in_file(path, &say!(words, "country-needs.surveys")));
        } else if let Some(file) = (0..files.len()).find(is_unused) {
            return Err(refused(&files[file], "country-needs.one"));
        }
        if let Some(path) = &self.boundaries {
            boundaries = Some(read_boundaries(
                path,
                read_within(
                    path,
                    MOST_BOUNDARY_BYTES,
                    &|bytes| Boundaries::refuse_oversize(bytes, words),
                    words,
                ),
                words,
            )?);
        }
        let map = Map::with_matches(&country, boundaries.as_ref(), &matches, words);
        self.matches.refuse_unused(&matches, words)?;
        Ok((country, map, choices))
    }
}
