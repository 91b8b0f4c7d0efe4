//! Answers the page's calls, inside a worker.

use std::cell::RefCell;

use lf_core::district::VillageCache;
use lf_core::executor::Executor;
use lf_core::job::{self, Answer, Job, JobRunner};
use lf_core::scenario::{Model, Named};
use lf_core::{Problem, Scenario, district, fit};
use lf_exhibits::{
    Alternative, Experiment, ExperimentContext, ModelResult, district_blocks, district_plans, failure_blocks,
    fit_blocks, usual_plans,
};
use lf_import::{Sheet, Table};
use lf_wording::Catalogue;

use crate::Method;
use crate::calls::*;
use crate::tables::{read_sheet, summary, tables_in};

/// The name and the rows of each sheet in a workbook.
pub type Worksheets = Vec<(String, Vec<Vec<String>>)>;

#[derive(Default)]
pub struct Service {
    /// Of the file that is open.
    tables: RefCell<Vec<Table>>,
}

impl Service {
    /// Any request. An error is a sentence.
    pub async fn answer(
        &self,
        request: Request,
        executor: &dyn Executor,
        read_workbook: impl AsyncFn(&[u8]) -> Result<Worksheets, String>,
        words: &Catalogue,
    ) -> Result<Response, String> {
        if !request.is_about_tables() {
            return Self::simulate(request, executor, words).await;
        }
        let sheets = async |bytes: &[u8]| {
            Ok(read_workbook(bytes).await?.into_iter().map(|(name, rows)| Sheet::new(name, rows)).collect())
        };
        self.read(request, sheets, words).await
    }

    /// A request about tables. The page downloads this, and its reader of workbooks, only when each is needed.
    pub async fn read(
        &self,
        request: Request,
        read_workbook: impl AsyncFn(&[u8]) -> Result<Vec<Sheet>, String>,
        words: &Catalogue,
    ) -> Result<Response, String> {
        Ok(match request {
            Request::Open(source) => {
                let tables = match source {
                    Open::File(bytes) => tables_in(&bytes, &read_workbook, words).await?,
                    Open::Records(kind, records) => {
                        vec![
                            kind.sheet_of_district(&records, words)
                                .map_err(|problem| problem.in_words(words))?
                                .into(),
                        ]
                    }
                };
                let summaries: Vec<_> = tables.iter().map(|table| summary(table, words)).collect();
                self.tables.replace(tables);
                Response::Open(summaries.into())
            }
            Request::GuessLayout(GuessLayout { sheet, kind }) => {
                Response::GuessLayout(self.tables.borrow()[sheet].guess_as(kind).into())
            }
            Request::ReadSheet(call) => {
                let table = &mut self.tables.borrow_mut()[call.sheet];
                Response::ReadSheet(read_sheet(&mut table.sheet, call, words).into())
            }
            _ => unreachable!("it is not about tables"),
        })
    }

    /// Any other request.
    pub async fn simulate(
        request: Request,
        executor: &dyn Executor,
        words: &Catalogue,
    ) -> Result<Response, String> {
        Self::simulate_with_cache(request, &VillageCache::keeping_none(), executor, words).await
    }

    /// The same answer, which for a district comes sooner when `cache` has served an earlier one.
    pub async fn simulate_with_cache(
        request: Request,
        cache: &VillageCache,
        executor: &dyn Executor,
        words: &Catalogue,
    ) -> Result<Response, String> {
        let in_words = |problem: Problem| words.cause(&problem.cause);
        Ok(match request {
            Request::Fit(call) => {
                Response::Fit(fitted(call, cache, executor, words).await.map_err(in_words)?.into())
            }
            Request::Explain(Explain { fit, scenario }) => {
                let plans = Scenario::from_bytes(scenario.as_bytes()).map_err(in_words)?;
                let district = district::District::of(fit.records, fit.options);
                Response::Explain(
                    failure_blocks(&district, &plans, cache, executor, words).await.map_err(in_words)?.into(),
                )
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
                let alternative = Alternative::besides(&scenario)[alternative];
                Response::RunAlternative(
                    alternative.run(&scenario, baseline, &InPieces(executor), words).into(),
                )
            }
            Request::Open(_) | Request::GuessLayout(_) | Request::ReadSheet(_) => {
                unreachable!("it is about tables")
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
    cache: &VillageCache,
    executor: &dyn Executor,
    words: &Catalogue,
) -> Result<Fitted, Problem> {
    let (blocks, scenario) = match method {
        Method::District => {
            let fit = district::fit_with_cache(&records, options, cache, executor).await?;
            (district_blocks(&fit, words), district_plans(&fit, words))
        }
        Method::Village => {
            let fit = fit::fit_as_one_village(&records, options, executor).await?;
            (fit_blocks(&fit, words), usual_plans(&fit, words))
        }
    };
    Ok(Fitted { blocks, scenario: scenario.to_compact_json() })
}
