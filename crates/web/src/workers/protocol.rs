//! Every message between the page and a worker.

use lf_analysis::calls;
use lf_core::job::Job;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// It comes before the first job.
    StartEngine {
        cache_bytes: usize,
        is_for_any_model: bool,
    },
    /// What the following replicates are of. The job has none of its own.
    Describe(Box<Job>),
    Simulate(Vec<u32>),
    /// An [`AnalysisRequest`]. It is read separately, which keeps the code that reads it out of the first download.
    Analysis(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Simulated {
        /// A [`lf_core::job::Answer`], in postcard's encoding. As objects, it would fill three heaps with garbage during a drag.
        #[serde(with = "serde_bytes")]
        answer: Vec<u8>,
        milliseconds: f64,
    },
    /// The browser failed [`lf_core::known_answer`], so none of its results can be trusted.
    WrongAnswer,
    /// The worker could not get a part of the module that it needs.
    DownloadFailed,
    /// An [`AnalysisReply`].
    Analysis(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
}

#[derive(Serialize, Deserialize)]
pub enum AnalysisRequest {
    SetCatalogue {
        language: String,
        messages: String,
    },
    /// Every worker of a group gets the same request, each with its own index.
    Call {
        request: Box<calls::Request>,
        index: usize,
        group_size: usize,
    },
    /// A request of `workers/country.rs`. It too is read separately, by the part that answers it.
    Country(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
    /// Every worker's [`AnalysisReply::Share`], in the order of their indexes.
    Shares(Vec<ByteBuf>),
}

#[derive(Serialize, Deserialize)]
pub enum AnalysisReply {
    /// From 0 to 1.
    Progress(f64),
    /// The worker has done its share of a stage, and waits for the others'.
    Share(ByteBuf),
    /// An error is a sentence.
    Answer(Result<calls::Response, String>),
    /// To an [`AnalysisRequest::Country`]. It is a `Result`, whose error is a sentence.
    Country(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
}

pub fn encode(message: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(message).expect("a message holds nothing that JavaScript cannot")
}

pub fn decode<Message: serde::de::DeserializeOwned>(value: JsValue) -> Message {
    serde_wasm_bindgen::from_value(value).expect("the page and its workers are of one release")
}
