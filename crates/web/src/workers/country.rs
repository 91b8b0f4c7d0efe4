//! The calls of the view Country and of the table of disease: how the page makes each, and how a worker answers it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::pin::Pin;
use std::sync::Arc;

use lf_core::country::{Assessment, Assessor};
use lf_core::executor::Serial;
use lf_core::scenario::Transmission;
use lf_core::{Scenario, disease};
use lf_country::{Boundaries, Country, GivenFile, Job, Map, Matches, Refusal, is_boundary_file};
use lf_exhibits::{Block, disease_blocks};
use lf_import::Choices;
use lf_ui::{say, words};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::{JsCast, JsValue};
use wasm_split_helpers::wasm_split;

use super::analysis::{VILLAGES, read_workbook};
use super::protocol::{decode, encode};
use super::{CallFailure, WorkerClient};
use crate::host::DownloadFailed;

#[derive(Serialize, Deserialize)]
enum Request {
    Read(ReadFiles),
    /// A file of boundaries. It is read only in the worker, whose memory is given back afterwards.
    Simplify(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
    Assess(Vec<Job>),
    Disease {
        scenario: String,
        transmission: Transmission,
    },
}

#[derive(Serialize, Deserialize)]
pub struct ReadFiles {
    pub files: Vec<GivenFile>,
    pub this_year: i32,
    /// As in [`lf_country::Choices`].
    pub matches: BTreeMap<String, String>,
}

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

    pub async fn read_country(
        &mut self,
        files: ReadFiles,
    ) -> Result<Result<FilesRead, Refusal>, CallFailure> {
        self.ask(Request::Read(files)).await?.map_err(CallFailure::Refused)
    }

    /// Gives its simplified outlines, as GeoJSON. The inner error is about the file.
    pub async fn simplify(&mut self, file: &web_sys::File) -> Result<Result<Vec<u8>, String>, CallFailure> {
        Ok(self.ask::<ByteBuf>(Request::Simplify(file.into())).await?.map(ByteBuf::into_vec))
    }

    /// For one job or more. Only the inner errors are about the districts' records.
    pub async fn assess(&mut self, jobs: Vec<Job>) -> Result<Vec<Result<Assessment, String>>, CallFailure> {
        self.ask(Request::Assess(jobs)).await?.map_err(CallFailure::Refused)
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
    static ASSESSOR: RefCell<Option<Assessor>> = const { RefCell::new(None) };
}

/// Inside a worker.
pub async fn answer(request: JsValue) -> JsValue {
    match decode(request) {
        Request::Read(files) => encode(&async { reading(files).await?.await }.await),
        Request::Simplify(file) => encode(
            &async {
                let bytes = crate::files::all_bytes_of(file.unchecked_ref()).await?;
                simplified(&bytes).await?.map(ByteBuf::from)
            }
            .await,
        ),
        Request::Assess(jobs) => ASSESSOR.with_borrow_mut(|assessor| {
            let options = jobs[0].options;
            assessor.take_if(|kept| !kept.serves(options));
            let assessor =
                assessor.get_or_insert_with(|| Assessor::with_cache(options, VILLAGES.with(Arc::clone)));
            let outcomes = Job::run_all(&jobs, assessor).into_iter();
            let in_words = outcomes.map(|outcome| outcome.map_err(|problem| words().problem(&problem)));
            encode(&Ok::<Vec<_>, String>(in_words.collect()))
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

#[wasm_split(workbook, fallible)]
fn simplified(bytes: &[u8]) -> Result<Result<Vec<u8>, String>, DownloadFailed> {
    Ok(Boundaries::read(bytes, words()).map(|boundaries| boundaries.to_geojson()))
}

type Reading = Pin<Box<dyn Future<Output = Result<Result<FilesRead, Refusal>, String>>>>;

#[wasm_split(tables, fallible)]
fn reading(files: ReadFiles) -> Result<Reading, DownloadFailed> {
    Ok(Box::pin(read(files)))
}

async fn read(
    ReadFiles { files, this_year, matches }: ReadFiles,
) -> Result<Result<FilesRead, Refusal>, String> {
    let (mut records, mut places, mut boundaries) = (Vec::new(), Vec::new(), None);
    for (place, file) in files.into_iter().enumerate() {
        let read = match is_boundary_file(&file.name) {
            true => read_boundaries(&file.bytes).await?.map(|found| boundaries = Some((place, found))),
            false => lf_analysis::tables_in(&file.bytes, &read_workbook, words()).await.map(|tables| {
                records.push(file.with_answers(tables));
                places.push(place);
            }),
        };
        if let Err(message) = read {
            return Ok(Err(say!("in-place", place = &file.name, message = message).into()));
        }
    }
    let mut choices = Choices::default();
    choices.latest_year = Some(this_year);
    let matches = Matches::new(&matches);
    let country = match Country::read_with(&records, &choices, &matches, words()) {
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
    Ok(Ok(FilesRead {
        map: Map::with_matches(&country, boundaries.as_ref(), &matches, words()),
        country,
        used,
    }))
}
