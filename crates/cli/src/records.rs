//! Reads a district's records from a CSV file or a workbook.

use std::path::{Path, PathBuf};

use lf_core::records::DistrictRecords;
use lf_import::{Cause, Choices, District, DistrictReading, Kind, Layout, Problem, Sheet};
use lf_wording::{Catalogue, Numbers};

use crate::input::read_file;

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

/// The records of every sheet that fits, and the remarks on them. An error does not name the file.
///
/// `Kind::Surveys` takes ESPEN's site-level file too, `Kind::History` its implementation-unit
/// file, and `None` every kind.
pub fn read_records(
    path: &Path,
    kind: Option<Kind>,
    choices: &Choices,
    words: &Catalogue,
) -> Result<(DistrictRecords, Vec<String>), String> {
    let sheets = read_sheets(path, words)?;
    let fitting = fitting(&sheets, kind, words)?;
    let (mut records, mut remarks) = (DistrictRecords::default(), Vec::new());
    for (sheet, layout) in &fitting {
        let placed = |message: String| {
            if sheets.len() == 1 {
                return message;
            }
            words.format("import-in-sheet", &[("sheet", (&sheet.name).into()), ("message", message.into())])
        };
        let reading = lf_import::read(sheet, layout, choices)
            .map_err(|problem| placed(explained(&problem, sheet, layout, words)))?;
        if !records.history.is_empty() && !reading.records.history.is_empty() {
            return Err(placed(words.text("import-second-history")));
        }
        if sheets.len() > 1 {
            remarks
                .push(placed(words.format("import-read-as", &[("table", layout.kind.label(words).into())])));
        }
        remarks.extend(reading.remarks.iter().map(|remark| placed(remark.in_words(words))));
        records.take_in(reading.district);
    }
    let unread = sheets.iter().filter(|sheet| !fitting.iter().any(|(read, _)| read.name == sheet.name));
    remarks.extend(
        unread.map(|sheet| words.format("import-sheet-not-read", &[("sheet", (&sheet.name).into())])),
    );
    Ok((records, remarks))
}

/// Every district of a file's one table of this kind. An error does not name the file.
pub fn read_districts(
    path: &Path,
    kind: Kind,
    choices: &Choices,
    words: &Catalogue,
) -> Result<Vec<DistrictReading>, String> {
    let sheets = read_sheets(path, words)?;
    match &fitting(&sheets, Some(kind), words)?[..] {
        [(sheet, layout)] => {
            lf_import::read_each(sheet, layout, choices).map_err(|problem| problem.in_words(words))
        }
        _ => Err(words.format("import-several-tables", &[("table", kind.label(words).into())])),
    }
}

/// ESPEN's two files can name a district differently, but give it the same ID. If a name is known to only some of the
/// files, and its ID to all of them, this gives the ID. Otherwise it gives the name back.
pub fn shared_key<'a>(wanted: &str, paths: impl Iterator<Item = &'a PathBuf>, words: &Catalogue) -> String {
    let districts_in = |path: &PathBuf| {
        let sheets = read_sheets(path, words).ok()?;
        let sheet = sheets.first()?;
        lf_import::districts(sheet, &Layout::guess(sheet)).ok().filter(|all| !all.is_empty())
    };
    // A pipe can be read only once.
    let files: Vec<Vec<District>> = paths.filter(|path| path.is_file()).filter_map(districts_in).collect();
    let named = District::named(wanted);
    let found: Vec<&District> =
        files.iter().filter_map(|all| all.get(named.place_among(all.iter()).ok()?)).collect();
    let is_in_all = |key: &&String| files.iter().all(|all| all.iter().any(|other| other.key == **key));
    let key = found.iter().map(|district| &district.key).find(is_in_all);
    key.filter(|_| found.len() < files.len()).map_or(wanted, String::as_str).to_owned()
}

/// Those that are not empty, of which there is at least one.
pub fn read_sheets(path: &Path, words: &Catalogue) -> Result<Vec<Sheet>, String> {
    let bytes = read_file(path, words)?;
    let sheets = if lf_import::is_workbook(&bytes) {
        workbook(&bytes)
    } else {
        Sheet::from_text(&bytes).map(|sheet| vec![sheet])
    };
    sheets.map_err(|problem| problem.in_words(words))
}

fn workbook(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let sheets = lf_workbook::read(bytes).map_err(|error| match error {
        lf_workbook::Error::Protected => Cause::WorkbookProtected,
        lf_workbook::Error::TooLarge => Cause::WorkbookTooLarge,
        _ => Cause::WorkbookDamaged,
    })?;
    Sheet::all_filled(sheets)
}

/// If none fits, the nearest miss, so that reading it names the column that it lacks.
fn fitting<'a>(
    sheets: &'a [Sheet],
    kind: Option<Kind>,
    words: &Catalogue,
) -> Result<Vec<(&'a Sheet, Layout)>, String> {
    let layout = |sheet: &'a Sheet| {
        let guess = Layout::guess(sheet);
        match (kind, guess.kind) {
            (None, _) | (Some(Kind::Surveys), Kind::EspenSites) | (Some(Kind::History), Kind::EspenUnits) => {
                Some((sheet, guess))
            }
            (Some(kind), guessed) if kind == guessed => Some((sheet, guess)),
            (Some(_), guessed) if guessed.is_espen() => None,
            // One sheet may hold surveys and rounds side by side.
            (Some(kind), _) => Some((sheet, Layout::guess_as(sheet, kind)))
                .filter(|(_, layout)| layout.is_complete() || !guess.is_complete()),
        }
    };
    let (complete, incomplete): (Vec<_>, Vec<_>) =
        sheets.iter().filter_map(layout).partition(|(_, layout)| layout.is_complete());
    if !complete.is_empty() {
        return Ok(complete);
    }
    let nearest =
        incomplete.into_iter().rev().max_by_key(|(_, layout)| layout.columns.iter().flatten().count());
    nearest.map(|nearest| vec![nearest]).ok_or_else(|| {
        let [found, wanted] =
            [Layout::guess(&sheets[0]).kind, kind.unwrap_or(Kind::Surveys)].map(|kind| kind.label(words));
        words.format("import-other-kind", &[("found", found.into()), ("wanted", wanted.into())])
    })
}

fn explained(problem: &Problem, sheet: &Sheet, layout: &Layout, words: &Catalogue) -> String {
    let mut lines = vec![problem.in_words(words)];
    if matches!(problem.cause, Cause::DistrictNeeded { .. }) {
        lines.push(words.text("import-district-option"));
        let districts = lf_import::districts(sheet, layout).unwrap_or_default();
        lines.extend(districts.iter().map(|district| format!("  {}", district.label)));
    }
    lines.join("\n")
}
