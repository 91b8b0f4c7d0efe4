//! On the page: makes typed calls to the analysis service in one worker, or in a group of them.

use std::cell::Cell;

use futures::channel::mpsc::{self, UnboundedReceiver};
use futures::future::select_all;
use futures::{FutureExt, StreamExt};
use lf_analysis::calls::{self, Call, Response};
use lf_ui::say;
use wasm_bindgen::JsValue;

use super::WorkerHandle;
use super::protocol::{AnalysisReply, AnalysisRequest, Reply, Request, decode, encode};
use crate::host::DownloadFailed;
use crate::language::catalogue_source;

pub enum CallFailure {
    /// With a sentence that says why.
    Refused(String),
    /// With the browser's own reason.
    WorkerDied(String),
}

impl From<CallFailure> for String {
    fn from(failure: CallFailure) -> Self {
        match failure {
            CallFailure::Refused(sentence) => sentence,
            CallFailure::WorkerDied(reason) => say!("models-stopped", reason = reason),
        }
    }
}

/// To cancel a call, drop its client.
pub struct WorkerClient {
    handle: WorkerHandle,
    replies: UnboundedReceiver<Result<Reply, String>>,
    /// Of the catalogue that the worker has.
    language: String,
    /// How many were made before it.
    pub(super) number: usize,
}

thread_local! {
    static CLIENTS_MADE: Cell<usize> = const { Cell::new(0) };
}

impl WorkerClient {
    pub fn spawn() -> Result<Self, CallFailure> {
        let (sender, replies) = mpsc::unbounded();
        let handle = WorkerHandle::spawn(Box::new(move |reply| drop(sender.unbounded_send(reply))));
        let number = CLIENTS_MADE.replace(CLIENTS_MADE.get() + 1);
        Ok(Self {
            handle: handle.map_err(CallFailure::WorkerDied)?,
            replies,
            language: String::new(),
            number,
        })
    }

    /// Between calls, the only news from a worker is that it has died.
    pub(super) fn is_quiet(&mut self) -> bool {
        self.replies.next().now_or_never().is_none()
    }

    pub async fn call<C: Call>(&mut self, call: C) -> Result<C::Answer, CallFailure> {
        let response = call_group(std::slice::from_mut(self), call.into(), &|_| {}).await?;
        Ok(C::answer_in(response))
    }

    /// Sends one request of `workers/country.rs`, and gives its answer.
    pub(super) async fn call_for_country(&mut self, request: JsValue) -> Result<JsValue, CallFailure> {
        self.share_catalogue()?;
        self.send(&AnalysisRequest::Country(request))?;
        let AnalysisReply::Country(answer) = analysis_reply(self.replies.next().await)? else {
            unreachable!("it gets one reply")
        };
        Ok(answer)
    }

    fn share_catalogue(&mut self) -> Result<(), CallFailure> {
        let (language, messages) = catalogue_source();
        if self.language == language {
            return Ok(());
        }
        self.language.clone_from(&language);
        self.send(&AnalysisRequest::SetCatalogue { language, messages })
    }

    fn send(&self, request: &AnalysisRequest) -> Result<(), CallFailure> {
        self.handle.send(&Request::Analysis(encode(request))).map_err(CallFailure::WorkerDied)
    }
}

fn analysis_reply(reply: Option<Result<Reply, String>>) -> Result<AnalysisReply, CallFailure> {
    match reply.transpose().map_err(CallFailure::WorkerDied)? {
        Some(Reply::Analysis(reply)) => Ok(decode(reply)),
        _ => Err(CallFailure::Refused(DownloadFailed.into())),
    }
}

/// Has all of `clients` work on one request, and passes their shares of it between them. They all give
/// the same answer, and are then ready for another call.
pub async fn call_group(
    clients: &mut [WorkerClient],
    request: calls::Request,
    report_progress: &dyn Fn(f64),
) -> Result<Response, CallFailure> {
    let group_size = clients.len();
    let mut call = AnalysisRequest::Call { request: request.into(), index: 0, group_size };
    for (place, client) in clients.iter_mut().enumerate() {
        client.share_catalogue()?;
        if let AnalysisRequest::Call { index, .. } = &mut call {
            *index = place;
        }
        client.send(&call)?;
    }
    let (mut progress, mut shares) = (vec![0.0; group_size], vec![None; group_size]);
    let mut answered = 0;
    loop {
        let (reply, place, _) = select_all(clients.iter_mut().map(|client| client.replies.next())).await;
        match analysis_reply(reply)? {
            AnalysisReply::Progress(share) => {
                progress[place] = share;
                report_progress(progress.iter().sum::<f64>() / group_size as f64);
            }
            AnalysisReply::Share(share) => {
                shares[place] = Some(share);
                if shares.iter().all(Option::is_some) {
                    let all = AnalysisRequest::Shares(shares.iter_mut().filter_map(Option::take).collect());
                    clients.iter().try_for_each(|client| client.send(&all))?;
                }
            }
            AnalysisReply::Country(_) => unreachable!("no such request was sent"),
            AnalysisReply::Answer(answer) => {
                let response = answer.map_err(CallFailure::Refused)?;
                answered += 1;
                if answered == group_size {
                    return Ok(response);
                }
            }
        }
    }
}
