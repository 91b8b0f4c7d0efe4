//! The calls of the view Country and of the table of disease: how the page makes each, and how a worker answers it.

use std::cell::RefCell;
use std::pin::Pin;

use lf_core::country::{Assessment, Assessor};
use lf_core::executor::Serial;
use lf_core::scenario::Transmission;
use lf_core::{Scenario, disease};
use lf_country::{Boundaries, Country, GivenFile, Job, Map, RecordFile, Refusal, is_boundary_file};
use lf_exhibits::{Block, disease_blocks};
use lf_import::Choices;
use lf_ui::{say, words};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;
use wasm_split_helpers::wasm_split;

use super::analysis::read_workbook;
use super::protocol::{decode, encode};
use super::{CallFailure, WorkerClient};
use crate::host::DownloadFailed;

#[derive(Serialize, Deserialize)]
enum Request {
    Read(ReadFiles),
    Assess(Box<Job>),
    Disease { scenario: String, transmission: Transmission },
}

#[derive(Serialize, Deserialize)]
pub struct ReadFiles(pub Vec<GivenFile>);

#[derive(Serialize, Deserialize)]
pub struct FilesRead {
    pub country: Country,
    pub map: Option<Map>,
    /// The places of the files that were used. The others have been replaced by later ones.
    pub used: Vec<usize>,
}

impl WorkerClient {
    async fn ask<Answer: DeserializeOwned>(
        &mut self,
        request: Request,
    ) -> Result<Result<Answer, String>, CallFailure> {
        Ok(decode(self.call_for_country(encode(&request)).await?))
    }

    /// Each inner error is a sentence about the input.
    pub async fn read_country(
        &mut self,
        files: ReadFiles,
    ) -> Result<Result<Result<FilesRead, Refusal>, String>, CallFailure> {
        self.ask(Request::Read(files)).await
    }

    pub async fn assess(&mut self, job: Job) -> Result<Result<Assessment, String>, CallFailure> {
        self.ask(Request::Assess(job.into())).await
    }

    pub async fn count_disease(
        &mut self,
        scenario: &Scenario,
        transmission: Transmission,
    ) -> Result<Result<Vec<Block>, String>, CallFailure> {
        self.ask(Request::Disease { scenario: scenario.to_compact_json(), transmission }).await
    }
}

thread_local! {
    /// It keeps its burnt-in villages from one district to the next.
    static ASSESSOR: RefCell<Option<Assessor>> = const { RefCell::new(None) };
}

/// Inside a worker.
pub async fn answer(request: JsValue) -> JsValue {
    match decode(request) {
        Request::Read(ReadFiles(files)) => encode(&async { reading(files).await?.await }.await),
        Request::Assess(job) => ASSESSOR.with_borrow_mut(|assessor| {
            assessor.take_if(|kept| kept.options() != job.options);
            let assessor = assessor.get_or_insert_with(|| Assessor::new(job.options));
            encode(&job.run(assessor).map_err(|problem| words().problem(&problem)))
        }),
        Request::Disease { scenario, transmission } => {
            let count = |scenario: Scenario| {
                Ok(disease_blocks(&scenario, &disease::simulate(&scenario, transmission, &Serial)?, words()))
            };
            encode(
                &Scenario::from_bytes(scenario.as_bytes())
                    .and_then(count)
                    .map_err(|problem| words().cause(&problem.cause)),
            )
        }
    }
}

#[wasm_split(workbook, fallible)]
fn read_boundaries(bytes: &[u8]) -> Result<Result<Boundaries, String>, DownloadFailed> {
    Ok(Boundaries::read(bytes, words()))
}

type Reading = Pin<Box<dyn Future<Output = Result<Result<FilesRead, Refusal>, String>>>>;

#[wasm_split(tables, fallible)]
fn reading(files: Vec<GivenFile>) -> Result<Reading, DownloadFailed> {
    Ok(Box::pin(read(files)))
}

async fn read(files: Vec<GivenFile>) -> Result<Result<FilesRead, Refusal>, String> {
    let (mut records, mut places, mut boundaries) = (Vec::new(), Vec::new(), None);
    for (place, GivenFile { name, bytes, layouts }) in files.into_iter().enumerate() {
        let in_file = |message: String| say!("in-place", place = &name, message = message);
        if is_boundary_file(&name) {
            boundaries = Some((place, read_boundaries(&bytes).await?.map_err(in_file)?));
            continue;
        }
        let mut tables = lf_analysis::tables_in(&bytes, &read_workbook, words()).await.map_err(in_file)?;
        for (table, layout) in layouts {
            tables.get_mut(table).into_iter().for_each(|table| table.layout = layout.clone());
        }
        records.push(RecordFile { name, tables });
        places.push(place);
    }
    let country = match Country::read(&records, &Choices::default(), words()) {
        Ok(country) => country,
        Err(Refusal { text, question }) => {
            return Ok(Err(Refusal {
                text,
                question: question.map(|(file, table, problem)| (places[file], table, problem)),
            }));
        }
    };
    let (boundary_place, boundaries) = boundaries.unzip();
    let used = country.sources.iter().flatten().map(|&source| places[source]).chain(boundary_place).collect();
    Ok(Ok(FilesRead { map: Map::of(&country, boundaries.as_ref(), words()), country, used }))
}
