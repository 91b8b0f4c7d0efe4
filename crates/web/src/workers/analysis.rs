//! Inside a worker: runs the analysis service, reports its progress, and exchanges shares of its work.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

use futures::channel::oneshot;
use lf_analysis::Service;
use lf_analysis::calls::{Request, Response};
use lf_core::district::VillageCache;
use lf_core::executor::{Executor, WorkerGroup};
use lf_import::Sheet;
use lf_ui::{set_words, words};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

use super::memory;
use super::protocol::{AnalysisReply, AnalysisRequest, encode};
use crate::host::DownloadFailed;

/// Progress is reported no more often than this.
const PROGRESS_MILLISECONDS: f64 = 60.0;

thread_local! {
    static SERVICE: Rc<Service> = Rc::default();
    /// District and Country share these.
    pub static VILLAGES: Arc<VillageCache> = {
        memory::reserve(memory::FOR_VILLAGES);
        Arc::default()
    };
    static AWAITED_SHARES: Cell<Option<oneshot::Sender<Vec<ByteBuf>>>> = const { Cell::new(None) };
}

/// The worker's way of replying to the page, and its clock.
pub struct Link {
    pub send: fn(AnalysisReply),
    pub now: fn() -> f64,
}

pub fn receive(request: AnalysisRequest, link: Link) {
    match request {
        AnalysisRequest::SetCatalogue { language, messages } => set_words(&language, messages),
        AnalysisRequest::Shares(shares) => drop(AWAITED_SHARES.take().map(|waiting| waiting.send(shares))),
        AnalysisRequest::Country(request) => spawn_local(async move {
            let answer = match answer_for_country(request).await {
                Ok(answering) => answering.await,
                Err(failure) => encode(&Err::<(), _>(String::from(failure))),
            };
            (link.send)(AnalysisReply::Country(answer));
        }),
        AnalysisRequest::Call { request, index, group_size } => spawn_local(async move {
            let (stages, reported_at) = (request.stages(), Cell::new((link.now)()));
            let executor =
                WorkerExecutor { link, index, group_size, stages, stage: Cell::new(0), reported_at };
            let answer = match request.is_about_tables() {
                true => async { answer_about_tables(*request).await?.await }.await,
                false => {
                    Service::simulate_with_cache(*request, &VILLAGES.with(Arc::clone), &executor, words())
                        .await
                }
            };
            (executor.link.send)(AnalysisReply::Answer(answer));
        }),
    }
}

#[wasm_split(country, fallible)]
fn answer_for_country(request: JsValue) -> Result<Pin<Box<dyn Future<Output = JsValue>>>, DownloadFailed> {
    Ok(Box::pin(super::country::answer(request)))
}

type Answering = Pin<Box<dyn Future<Output = Result<Response, String>>>>;

#[wasm_split(tables, fallible)]
fn answer_about_tables(request: Request) -> Result<Answering, DownloadFailed> {
    Ok(Box::pin(async { SERVICE.with(Rc::clone).read(request, read_workbook, words()).await }))
}

pub async fn read_workbook(bytes: &[u8]) -> Result<Vec<Sheet>, String> {
    #[wasm_split(workbook, fallible)]
    fn sheets_in(bytes: &[u8]) -> Result<Result<Vec<Sheet>, Box<lf_import::Problem>>, DownloadFailed> {
        Ok(Sheet::from_workbook(bytes).map_err(Box::new))
    }
    sheets_in(bytes).await?.map_err(|problem| problem.in_words(words()))
}

struct WorkerExecutor {
    link: Link,
    index: usize,
    group_size: usize,
    stages: usize,
    stage: Cell<usize>,
    reported_at: Cell<f64>,
}

impl Executor for WorkerExecutor {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        let stage = self.stage.replace(self.stage.get() + 1) % self.stages;
        for piece in 0..count {
            work(piece);
            let now = (self.link.now)();
            if now - self.reported_at.get() > PROGRESS_MILLISECONDS {
                self.reported_at.set(now);
                let share = (stage as f64 + (piece + 1) as f64 / count as f64) / self.stages as f64;
                (self.link.send)(AnalysisReply::Progress(share));
            }
        }
    }

    fn worker_group(&self) -> Option<&dyn WorkerGroup> {
        (self.group_size > 1).then_some(self)
    }
}

impl WorkerGroup for WorkerExecutor {
    fn index(&self) -> usize {
        self.index
    }

    fn size(&self) -> usize {
        self.group_size
    }

    fn exchange(&self, share: Vec<u8>) -> Pin<Box<dyn Future<Output = Vec<Vec<u8>>> + '_>> {
        let (sender, shares) = oneshot::channel();
        AWAITED_SHARES.set(Some(sender));
        (self.link.send)(AnalysisReply::Share(share.into()));
        Box::pin(async { shares.await.unwrap_or_default().into_iter().map(ByteBuf::into_vec).collect() })
    }
}
