//! Reads a district's records from a CSV file or a workbook.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lf_core::records::{DistrictRecords, FIRST_CALENDAR_YEAR};
use lf_import::{
    Cause, Choices, District, DistrictReading, Kind, Layout, Problem, Remark, Sheet, Table, is_same_name,
    squash, unused_in_words,
};
use lf_wording::{Catalogue, Numbers, say};

use crate::answers::{Answers, hints};
use crate::input::{Failure, read_file};
use crate::output::Messages;

#[derive(clap::Args, Default)]
pub struct EarlierRounds {
    /// Coverage of the rounds that predate the file [default: unknown]
    #[arg(long, value_name = "PERCENT", value_parser = share)]
    earlier_coverage: Option<f64>,
    /// How many rounds predate the file [default: as ESPEN counts them]
    #[arg(long, value_name = "N")]
    earlier_rounds: Option<u32>,
    /// The year of the last of them [default: the year before the first report]
    #[arg(long, value_name = "YEAR")]
    earlier_until: Option<i32>,
}

/// Up to 1 is refused, since 0.65 is far more likely to mean 65%.
fn share(typed: &str) -> Result<f64, &'static str> {
    let percent = Numbers::of("en").read(typed, false).filter(|&percent| percent > 1.0 && percent <= 100.0);
    percent.map(|percent| percent / 100.0).ok_or("give a percentage above 1 and up to 100, such as 65")
}

impl EarlierRounds {
    pub fn choices(&self, district: Option<String>) -> Choices {
        let mut choices = Choices::default();
        choices.district = district;
        choices.earlier_coverage = self.earlier_coverage;
        choices.earlier_rounds = self.earlier_rounds;
        choices.earlier_until = self.earlier_until;
        choices
    }
}

/// Reads the files that a command was given, with the user's answers.
pub struct Reader<'a> {
    pub answers: &'a Answers,
    pub choices: Choices,
    /// Counted from 1.
    pub heading_row: Option<usize>,
    pub words: &'a Catalogue,
}

/// A table that is to be read.
struct Source<'a> {
    path: &'a Path,
    table: Table,
    /// Whether its file has other sheets.
    is_one_of_several: bool,
}

/// Something that was assumed or left out, and the file that it is about.
pub type Remarks<'a> = Vec<(&'a Path, String)>;

impl Source<'_> {
    fn placed(&self, message: String, words: &Catalogue) -> String {
        if self.is_one_of_several {
            say!(words, "import-in-sheet", sheet = &self.table.sheet.name, message = message)
        } else {
            message
        }
    }

    fn failure(&self, problem: &Problem, words: &Catalogue) -> Failure {
        let lines = [problem.in_words(words)].into_iter().chain(hints(problem, &self.table.layout, words));
        Failure::in_file(self.path, &self.placed(lines.collect::<Vec<_>>().join("\n"), words))
    }

    fn districts(&self) -> Vec<District> {
        lf_import::districts(&self.table.sheet, &self.table.layout).unwrap_or_default()
    }
}

impl Reader<'_> {
    /// Every table of a file, each as the `wanted` kind if it can be.
    pub fn tables(&self, path: &Path, wanted: Option<Kind>) -> Result<Vec<Table>, Failure> {
        let sheets = read_sheets(path, self.words).map_err(|message| Failure::in_file(path, &message))?;
        let mut tables =
            Table::all_in(sheets).map_err(|problem| Failure::in_file(path, &problem.in_words(self.words)))?;
        self.answers.choose_sheets(&mut tables);
        for table in &mut tables {
            if let Some(row) = self.heading_row {
                table.layout = Layout::with_headings_in(
                    &table.sheet,
                    wanted.unwrap_or(table.layout.kind),
                    row.checked_sub(1),
                );
            }
            self.answers.apply(table, wanted);
        }
        Ok(tables)
    }

    /// The tables that fit. If a file has none, its nearest miss, so that reading it says what it lacks.
    fn sources<'a>(
        &self,
        paths: &'a [PathBuf],
        wanted: Option<Kind>,
        remarks: &mut Remarks<'a>,
    ) -> Result<Vec<Source<'a>>, Failure> {
        let (mut sources, words) = (Vec::<Source>::new(), self.words);
        for path in paths {
            let mut tables = self.tables(path, wanted)?;
            tables.retain(|table| !table.layout.is_replaced);
            let is_wanted = |table: &Table| wanted.is_none_or(|kind| table.layout.kind.of_records() == kind);
            let Some(nearest) = (0..tables.len())
                .rev()
                .filter(|&place| is_wanted(&tables[place]))
                .max_by_key(|&place| tables[place].layout.promise())
            else {
                let [found, wanted] = [tables[0].layout.kind.of_records(), wanted.unwrap_or(Kind::Surveys)]
                    .map(|kind| kind.label(words));
                let found =
                    if tables[0].sheet.form.is_some() { found } else { tables[0].layout.kind.label(words) };
                let form = tables[0].sheet.form.map(|form| Remark::FromForm { form }.in_words(words) + " ");
                return Err(Failure::in_file(
                    path,
                    &(form.unwrap_or_default()
                        + &say!(words, "import-other-kind", found = found, wanted = wanted)),
                ));
            };
            let is_one_of_several = tables.len() > 1;
            for (place, table) in tables.into_iter().enumerate() {
                if place != nearest && !(is_wanted(&table) && table.layout.is_complete()) {
                    remarks.push((path, table.layout.why_unread(&table.sheet.name, words)));
                } else if !sources.iter_mut().any(|source| source.table.join(&table)) {
                    sources.push(Source { path, table, is_one_of_several });
                }
            }
        }
        Ok(sources)
    }

    /// Of several tables that name districts, only those that have the wanted one are read.
    fn of_one_district<'a>(
        &self,
        sources: Vec<Source<'a>>,
        remarks: &mut Remarks<'a>,
    ) -> Result<Vec<Source<'a>>, Failure> {
        let (mut chosen, words) = (Vec::new(), self.words);
        let listed: Vec<Vec<District>> = sources.iter().map(Source::districts).collect();
        let is_alike = |first: usize, second: usize| {
            let [first, second] = [&sources[first], &sources[second]];
            first.path == second.path
                && first.table.layout.kind.of_records() == second.table.layout.kind.of_records()
        };
        for (place, source) in sources.iter().enumerate() {
            let mut all: Vec<&District> = (0..sources.len())
                .filter(|&other| is_alike(place, other))
                .flat_map(|other| &listed[other])
                .collect();
            all.sort_by_cached_key(|district| squash(&district.label));
            all.dedup_by_key(|district| &district.key);
            let failure = |problem: Problem, more: String| {
                Failure::in_file(source.path, &(problem.in_words(words) + &more))
            };
            let key = match self.choices.district.as_deref().filter(|name| !name.trim().is_empty()) {
                None if all.len() > 1 => {
                    let names: String = all.iter().flat_map(|district| ["\n  ", &district.label]).collect();
                    return Err(failure(
                        Cause::DistrictNeeded { districts: all.len() }.into(),
                        format!("\n{}{names}", say!(words, "import-district-option")),
                    ));
                }
                Some(name) if !listed[place].is_empty() && all.len() > listed[place].len() => {
                    let found = District::named(name)
                        .place_among(all.iter().copied())
                        .map_err(|problem| failure(problem, String::new()))?;
                    Some(&all[found].key)
                }
                _ => None,
            };
            let has_it = key.is_none_or(|key| listed[place].iter().any(|district| district.key == *key));
            remarks.extend((!has_it).then(|| {
                (source.path, say!(words, "import-sheet-not-read.district", sheet = &source.table.sheet.name))
            }));
            chosen.push(has_it);
        }
        Ok(sources.into_iter().zip(chosen).filter(|(_, has_it)| *has_it).map(|(source, _)| source).collect())
    }

    /// One district's records, from every table that fits.
    ///
    /// `Kind::Surveys` takes ESPEN's site-level file too, `Kind::History` its implementation-unit file, and `None` every kind.
    pub fn records<'a>(
        &self,
        paths: &'a [PathBuf],
        wanted: Option<Kind>,
    ) -> Result<(DistrictRecords, Remarks<'a>), Failure> {
        let (mut records, mut remarks, mut unread, words) =
            (DistrictRecords::default(), Remarks::new(), Remarks::new(), self.words);
        let sources = self.sources(paths, wanted, &mut unread)?;
        for source in self.of_one_district(sources, &mut unread)? {
            let Table { sheet, layout, .. } = &source.table;
            let reading = lf_import::read(sheet, layout, &self.choices)
                .map_err(|problem| source.failure(&problem, words))?;
            let read_as = source
                .is_one_of_several
                .then(|| say!(words, "import-read-as", table = layout.kind.label(words)));
            remarks.extend(
                read_as
                    .into_iter()
                    .chain(reading.remarks_in_words(words))
                    .map(|remark| (source.path, source.placed(remark, words))),
            );
            let more = reading.district;
            if let (Some(first), Some(second), None) = (&records.name, &more.name, &self.choices.district) {
                records.names_several_places |= !is_same_name(first, second);
            }
            let is_calendar = |year: i32| year >= FIRST_CALENDAR_YEAR;
            // Histories of different years are one history.
            if !records.history.is_empty() && !more.history.is_empty() && records.history != more.history {
                if more.history.iter().any(|new| {
                    records
                        .history
                        .iter()
                        .any(|past| past.year == new.year || is_calendar(past.year) != is_calendar(new.year))
                }) {
                    return Err(Failure::in_file(
                        source.path,
                        &source.placed(say!(words, "import-second-history"), words),
                    ));
                }
                remarks
                    .push((source.path, source.placed(say!(words, "import-second-history.joined"), words)));
            }
            records.add(more);
        }
        remarks.extend(unread);
        Ok((records, remarks))
    }

    /// Every district of the tables of this kind. A district may be in only one of them.
    pub fn districts<'a>(
        &self,
        paths: &'a [PathBuf],
        kind: Kind,
    ) -> Result<(Vec<DistrictReading>, Remarks<'a>), Failure> {
        let (mut found, mut remarks, words) = (Vec::<DistrictReading>::new(), Remarks::new(), self.words);
        for source in self.sources(paths, Some(kind), &mut remarks)? {
            let Table { sheet, layout, .. } = &source.table;
            let more = lf_import::read_each(sheet, layout, &self.choices)
                .map_err(|problem| source.failure(&problem, words))?;
            if more.iter().any(|(new, _)| found.iter().any(|(known, _)| known.key == new.key)) {
                return Err(Failure::in_file(
                    source.path,
                    &say!(words, "import-several-tables", table = kind.label(words)),
                ));
            }
            let unused = more
                .iter()
                .find_map(|(_, reading)| unused_in_words(&reading.as_ref().ok()?.unused_columns, words));
            remarks.extend(unused.map(|remark| (source.path, source.placed(remark, words))));
            found.extend(more);
        }
        Ok((found, remarks))
    }

    /// ESPEN's two files can name a district differently, but give it the same ID. If a name is known to only some of the
    /// files, and its ID to all of them, this gives the ID. Otherwise it gives the name back.
    pub fn shared_key<'a>(&self, wanted: &str, paths: impl Iterator<Item = &'a PathBuf>) -> String {
        let (files, named) = (self.listed_districts(paths), District::named(wanted));
        let found: Vec<&District> =
            files.iter().filter_map(|all| all.get(named.place_among(all.iter()).ok()?)).collect();
        let is_in_all = |key: &&String| files.iter().all(|all| all.iter().any(|other| other.key == **key));
        let key = found.iter().map(|district| &district.key).find(is_in_all);
        key.filter(|_| found.len() < files.len()).map_or(wanted, String::as_str).to_owned()
    }

    /// Two of the districts that the files give for the wanted one, if they may be namesakes in different regions.
    pub fn namesakes<'a>(&self, paths: impl Iterator<Item = &'a PathBuf>) -> Option<[String; 2]> {
        let chosen = |all: Vec<District>| match &self.choices.district {
            Some(wanted) => all.get(District::named(wanted).place_among(all.iter()).ok()?).cloned(),
            None => all.into_iter().next(),
        };
        let found: Vec<District> = self.listed_districts(paths).into_iter().filter_map(chosen).collect();
        let differs = |pair: &&[District]| {
            is_same_name(&pair[0].name, &pair[1].name) && pair[0].place_among(pair[1..].iter()).is_err()
        };
        found.windows(2).find(differs).map(|pair| [0, 1].map(|place| pair[place].label.clone()))
    }

    /// For each file that names any.
    fn listed_districts<'a>(&self, paths: impl Iterator<Item = &'a PathBuf>) -> Vec<Vec<District>> {
        let districts_in = |path: &PathBuf| {
            let table =
                self.tables(path, None).ok()?.into_iter().rev().max_by_key(|table| table.layout.promise())?;
            lf_import::districts(&table.sheet, &table.layout).ok().filter(|all| !all.is_empty())
        };
        // A pipe can be read only once.
        paths.filter(|path| path.is_file()).filter_map(districts_in).collect()
    }
}

/// Each remark on a line of standard error, after the name of its file.
pub fn report(remarks: &Remarks) -> io::Result<()> {
    remarks.iter().try_for_each(|(path, remark)| writeln!(Messages, "{}: {remark}", path.display()))
}

/// An error does not name the file.
pub fn read_sheets(path: &Path, words: &Catalogue) -> Result<Vec<Sheet>, String> {
    let bytes = read_file(path, words)?;
    let sheets = if lf_import::is_workbook(&bytes) {
        Sheet::from_workbook(&bytes)
    } else {
        Sheet::from_text(&bytes).map(|sheet| vec![sheet])
    };
    sheets.map_err(|problem| problem.in_words(words))
}
