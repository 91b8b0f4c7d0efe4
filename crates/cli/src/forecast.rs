//! The command that forecasts planned surveys, in one district or many.

use std::io::Write;
use std::path::{Path, PathBuf};

use lf_core::district::{BANK_SIZE, Bank, CALIBRATED, DistrictModel, Forecast};
use lf_core::executor::parallel_map;
use lf_core::records::{DistrictRecords, SiteSurvey};
use lf_core::scenario::Extrapolation;
use lf_exhibits::forecast_table;
use lf_import::{Cause, District, DistrictReading, Kind, Planned, Problem, read_planned};
use lf_wording::{Catalogue, spreadsheet_text};
use serde_json::json;

use crate::executor::{Kernel, Threads};
use crate::inference::Inference;
use crate::input::Failure;
use crate::output::{Block, Format, Messages, Report, number};
use crate::records::{self, read_sheets};

/// The bank's answers for this many districts are held at once.
const DISTRICTS_AT_ONCE: usize = 100;

#[derive(clap::Args)]
pub struct Command {
    /// The surveys so far, of one district or many, or ESPEN's site-level file
    #[arg(value_name = "SURVEYS.csv")]
    surveys: PathBuf,
    /// The rounds and nets, or ESPEN's implementation-unit file. Repeat it for each year's Joint Reporting Form
    #[arg(long, value_name = "HISTORY.csv")]
    history: Vec<PathBuf>,
    /// The surveys to forecast: a survey file without the numbers positive
    #[arg(long, value_name = "PLANNED.csv")]
    planned: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    inference: Inference,
}

/// One of the two files of records.
struct Source<'a> {
    path: &'a Path,
    districts: Vec<DistrictReading>,
}

/// A district's forecasts, in the order of its planned rows.
struct Answer {
    forecasts: Vec<Forecast>,
    warnings: Vec<String>,
}

impl Source<'_> {
    /// A file that names no district serves only when one district is wanted.
    fn records_of(
        &self,
        wanted: &District,
        is_alone: bool,
        words: &Catalogue,
    ) -> Result<DistrictRecords, Failure> {
        let names = self.districts.iter().map(|(district, _)| district);
        let place = match &self.districts[..] {
            [(only, _)] if is_alone && (only.key.is_empty() || wanted.key.is_empty()) => Ok(0),
            [(only, _)] if only.key.is_empty() => {
                return Err(Failure::in_file(self.path, &words.text("forecast-unnamed")));
            }
            all if wanted.key.is_empty() => Err(Cause::DistrictNeeded { districts: all.len() }.into()),
            _ => wanted.place_among(names),
        };
        let explained = |problem: &Problem| Failure::in_file(self.path, &problem.in_words(words));
        let reading =
            self.districts[place.map_err(|problem| explained(&problem))?].1.as_ref().map_err(explained)?;
        for remark in &reading.remarks {
            writeln!(Messages, "{}: {}", self.path.display(), about(wanted, remark.in_words(words), words))?;
        }
        Ok(reading.district.clone())
    }
}

fn about(district: &District, message: String, words: &Catalogue) -> String {
    if district.name.is_empty() {
        return message;
    }
    words.format("in-place", &[("place", district.name.as_str().into()), ("message", message.into())])
}

fn surveys_of(planned: &Planned, district: usize) -> impl Iterator<Item = &SiteSurvey> {
    planned.rows.iter().filter(move |row| row.district == district).map(|row| &row.survey)
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let planned = self.read_planned(words)?;
        let models = self.models(&planned, words)?;
        let threads = Threads::new(&self.inference.assumptions.cores, Kernel::Fast, words)?;
        let bank = Bank::new(&CALIBRATED, self.inference.assumptions.options(), BANK_SIZE);
        let grid = bank.grid();
        let mut answers = Vec::new();
        for models in models.chunks(DISTRICTS_AT_ONCE) {
            let prevalences = bank.simulate(&models.iter().collect::<Vec<_>>(), &threads);
            let found = parallel_map(&threads, models.len(), |place| {
                (
                    models[place].forecast(&grid, &prevalences[place]),
                    models[place].district().extrapolations(),
                )
            });
            answers.extend(found.into_iter().map(|((forecasts, warnings), outside)| {
                let notes =
                    Extrapolation::note(outside).into_iter().chain(warnings.into_iter().map(Into::into));
                Answer { forecasts, warnings: notes.map(|note| words.note(&note)).collect() }
            }));
        }
        Ok(report(&planned, &answers, self.format, words).write(out, self.format)?)
    }

    fn read_planned(&self, words: &Catalogue) -> Result<Planned, Failure> {
        let failure = |message: String| Failure::in_file(&self.planned, &message);
        let mut sheets = read_sheets(&self.planned, words).map_err(failure)?;
        sheets.retain(|sheet| !sheet.is_hidden && !sheet.is_empty());
        let [sheet] = &sheets[..] else {
            return Err(failure(
                words.format("import-several-tables", &[("table", Kind::Surveys.label(words).into())]),
            ));
        };
        let mut planned = read_planned(sheet).map_err(|problem| failure(problem.in_words(words)))?;
        for remark in &planned.remarks {
            writeln!(Messages, "{}: {}", self.planned.display(), remark.in_words(words))?;
        }
        match (&self.inference.district, &mut planned.districts[..]) {
            (None, _) => {}
            (Some(name), [only]) if only.key.is_empty() => {
                *only = District::named(name);
                only.key = self
                    .inference
                    .assumptions
                    .reader(words)
                    .shared_key(name, [&self.surveys].into_iter().chain(&self.history));
            }
            (Some(_), _) => return Err(failure(words.text("forecast-named-twice"))),
        }
        Ok(planned)
    }

    fn models(&self, planned: &Planned, words: &Catalogue) -> Result<Vec<DistrictModel>, Failure> {
        let (reader, mut sources) = (self.inference.assumptions.reader(words), Vec::new());
        for (paths, kind) in
            [(std::slice::from_ref(&self.surveys), Kind::Surveys), (&self.history, Kind::History)]
        {
            let (districts, remarks) = reader.districts(paths, kind)?;
            records::report(&remarks)?;
            sources.extend(paths.first().map(|path| Source { path, districts }));
        }
        reader.answers.refuse_unused(words)?;
        let model = |(place, district): (usize, &District)| {
            let mut records = DistrictRecords::default();
            for source in &sources {
                records.take_in(source.records_of(district, planned.districts.len() == 1, words)?);
            }
            let surveys: Vec<SiteSurvey> = surveys_of(planned, place).cloned().collect();
            let model = DistrictModel::for_forecast(&records, &surveys, self.inference.assumptions.options())
                .map_err(|problem| {
                    Failure::in_file(&self.surveys, &about(district, words.problem(&problem), words))
                })?;
            for assumption in model.assumptions() {
                writeln!(Messages, "{}", about(district, words.variant("assumed", assumption), words))?;
            }
            Ok(model)
        };
        planned.districts.iter().enumerate().map(model).collect()
    }
}

fn report(planned: &Planned, answers: &[Answer], format: Format, words: &Catalogue) -> Report {
    let mut unused: Vec<_> = answers.iter().map(|answer| answer.forecasts.iter()).collect();
    let forecasts: Vec<&Forecast> =
        planned.rows.iter().filter_map(|row| unused[row.district].next()).collect();
    let (mut rows, mut objects) = (Vec::new(), Vec::new());
    for (row, &forecast) in planned.rows.iter().zip(&forecasts) {
        let cells = row
            .cells
            .iter()
            .map(|cell| if cell.parse::<f64>().is_ok() { cell.clone() } else { spreadsheet_text(cell) });
        let values = [forecast.lower, forecast.median, forecast.upper, forecast.chance_of_passing];
        rows.push(cells.chain(values.map(number)).collect());
        let mut object = json!(forecast);
        object["district"] = planned.districts[row.district].name.as_str().into();
        object["planned"] = planned.headings.iter().cloned().zip(row.cells.iter().cloned()).collect();
        object["warnings"] = answers[row.district].warnings.clone().into();
        objects.push(object);
    }
    let headings: Vec<String> = planned.headings.iter().map(|heading| spreadsheet_text(heading)).collect();
    let headings: Vec<&str> = headings
        .iter()
        .map(String::as_str)
        .chain(["lower", "median", "upper", "chance_of_passing"])
        .collect();
    let mut report = Report::new(&objects, &headings, rows);
    for (place, (district, answer)) in planned.districts.iter().zip(answers).enumerate() {
        let warnings = answer.warnings.iter().map(|warning| about(district, warning.clone(), words));
        if format == Format::Table {
            report.blocks.extend(
                warnings.chain([about(district, words.text("district-next"), words)]).map(Block::Text),
            );
            report
                .blocks
                .push(Block::Table(forecast_table(surveys_of(planned, place).zip(&answer.forecasts), words)));
        } else {
            report.notes.extend(warnings);
        }
    }
    report
}
