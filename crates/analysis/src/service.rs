//! Answers the page's calls, inside a worker.

use std::cell::RefCell;

use lf_core::executor::Executor;
use lf_core::job::{self, Answer, Job, JobRunner};
use lf_core::scenario::{Model, Named};
use lf_core::{Problem, Scenario, district, fit};
use lf_exhibits::{
    Alternative, Experiment, ExperimentContext, ModelResult, district_blocks, district_plans, fit_blocks,
    usual_plans,
};
use lf_import::{Cause, Layout, Sheet};
use lf_wording::Catalogue;

use crate::Method;
use crate::calls::*;

/// The name and the rows of each sheet in a workbook.
pub type Worksheets = Vec<(String, Vec<Vec<String>>)>;

#[derive(Default)]
pub struct Service {
    /// Of the file that is open.
    sheets: RefCell<Vec<Sheet>>,
}

impl Service {
    /// An error is a sentence. The reader of workbooks is passed in because the page downloads it only when needed.
    pub async fn answer(
        &self,
        request: Request,
        executor: &dyn Executor,
        read_workbook: impl AsyncFn(&[u8]) -> Result<Worksheets, String>,
        words: &Catalogue,
    ) -> Result<Response, String> {
        let in_words = |problem: Problem| words.cause(&problem.cause);
        Ok(match request {
            Request::Fit(call) => {
                Response::Fit(fitted(call, executor, words).await.map_err(in_words)?.into())
            }
            Request::RunExperiment(RunExperiment { name, settings, seed }) => {
                let context = ExperimentContext { words, crew: executor, seed, settings: &settings };
                let blocks = Experiment::named(&name).ok_or(name)?.run_distributed(&context).await;
                Response::RunExperiment(blocks.map_err(in_words)?.into())
            }
            Request::RunModel(RunModel { scenario, model }) => {
                let scenario = Scenario::from_bytes(scenario.as_bytes()).map_err(in_words)?;
                let model = Model::with_name(&model).ok_or(model)?;
                Response::RunModel(ModelResult::of(&scenario, model, &InPieces(executor), words).into())
            }
            Request::RunAlternative(RunAlternative { scenario, baseline, alternative }) => {
                let scenario = Scenario::from_bytes(scenario.as_bytes()).map_err(in_words)?;
                let alternative = Alternative::all_for(&scenario)[alternative];
                Response::RunAlternative(
                    alternative.run(&scenario, baseline, &InPieces(executor), words).into(),
                )
            }
            Request::Open(source) => {
                let sheets = match source {
                    Open::File(bytes) if lf_import::is_workbook(&bytes) => {
                        Sheet::all_filled(read_workbook(&bytes).await?)
                    }
                    Open::File(bytes) => Sheet::from_text(&bytes).map(|sheet| vec![sheet]),
                    Open::Records(kind, records) => {
                        kind.sheet_of_district(&records, words).map(|sheet| vec![sheet])
                    }
                };
                let sheets = sheets.map_err(|problem| problem.in_words(words))?;
                let summary =
                    |sheet: &Sheet| SheetSummary { name: sheet.name.clone(), layout: Layout::guess(sheet) };
                let summaries: Vec<_> = sheets.iter().map(summary).collect();
                self.sheets.replace(sheets);
                Response::Open(summaries.into())
            }
            Request::GuessLayout(GuessLayout { sheet, kind }) => {
                Response::GuessLayout(Layout::guess_as(&self.sheets.borrow()[sheet], kind).into())
            }
            Request::ReadSheet(call) => {
                let sheet = &mut self.sheets.borrow_mut()[call.sheet];
                Response::ReadSheet(read_sheet(sheet, call, words).into())
            }
        })
    }
}

struct InPieces<'a>(&'a dyn Executor);

impl JobRunner for InPieces<'_> {
    fn execute(&self, job: Job) -> Answer {
        job::run_in_pieces(&job, self.0, || job::engine(0))
    }
}

async fn fitted(
    Fit { records, options, method }: Fit,
    executor: &dyn Executor,
    words: &Catalogue,
) -> Result<Fitted, Problem> {
    let (blocks, scenario) = match method {
        Method::District => {
            let fit = district::fit(&records, options, executor).await?;
            (district_blocks(&fit, words), district_plans(&fit, words))
        }
        Method::Village => {
            let fit = fit::fit_as_one_village(&records, options, executor).await?;
            (fit_blocks(&fit, words), usual_plans(&fit, words))
        }
    };
    Ok(Fitted { blocks, scenario: scenario.to_compact_json() })
}

fn read_sheet(
    sheet: &mut Sheet,
    ReadSheet { edits, layout, choices, mut rows, .. }: ReadSheet,
    words: &Catalogue,
) -> SheetReading {
    for (row, column, text) in edits {
        sheet.rows.resize(sheet.rows.len().max(row + 1), Vec::new());
        let cells = &mut sheet.rows[row];
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
    }
    let outcome = match lf_import::read(sheet, &layout, &choices) {
        Ok(reading) => Ok(Preview {
            remarks: reading.remarks.iter().map(|remark| remark.in_words(words)).collect(),
            earlier_rounds: reading.earlier_rounds,
            records: reading.district,
        }),
        Err(problem) => {
            rows.extend(problem.row());
            Err(Fault {
                text: problem.in_words(words),
                row: problem.row(),
                column: problem.column(),
                is_unfinished: matches!(problem.cause, Cause::DistrictNeeded { .. } | Cause::NoRows),
            })
        }
    };
    rows.sort_unstable();
    rows.dedup();
    SheetReading {
        row_count: sheet.rows.len(),
        rows: rows.into_iter().map(|row| (row, sheet.rows.get(row).cloned().unwrap_or_default())).collect(),
        districts: lf_import::districts(sheet, &layout).unwrap_or_default(),
        outcome,
    }
}
