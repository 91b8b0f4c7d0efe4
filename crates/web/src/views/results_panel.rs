//! Where the results of District or Models go: an exhibit, with progress and a way to cancel while the next is worked out.

use std::cell::RefCell;
use std::rc::Rc;

use futures::future::{AbortHandle, LocalBoxFuture, abortable};
use leptos::prelude::*;
use lf_analysis::calls::{Call, Request};
use lf_exhibits::{Block, usual_surveillance};
use lf_ui::{OpenSections, blocks, button, rebuilt, say, when, words};
use wasm_bindgen_futures::spawn_local;

use crate::browser::focus_soon;
use crate::host::host;

use crate::workers::{WorkerClient, call_group};

#[derive(Clone, PartialEq)]
enum State {
    Idle,
    /// With the message that says what is being done.
    Running(&'static str),
    Done,
    Cancelled,
    Failed(String),
}

/// It makes its calls, and shows what they find. An error is a sentence.
type Work = Rc<dyn Fn(Caller) -> LocalBoxFuture<'static, Result<(), String>>>;

#[derive(Default)]
struct Task {
    latest: Option<(&'static str, Work)>,
    running: Option<AbortHandle>,
}

#[derive(Clone, Copy)]
pub struct ResultsPanel {
    state: RwSignal<State>,
    exhibit: RwSignal<Vec<Block>>,
    /// Results for earlier inputs are dimmed, and cannot be acted on.
    is_stale: RwSignal<bool>,
    progress: RwSignal<f64>,
    open_sections: OpenSections,
    task: StoredValue<Task, LocalStorage>,
}

/// Makes the calls of one piece of work, and shows their mean progress.
pub struct Caller {
    panel: ResultsPanel,
    progress: RefCell<Vec<f64>>,
}

impl Caller {
    /// A call that workers can share is given all of them, and any other is given one.
    pub async fn call<C: Call>(&self, call: C) -> Result<C::Answer, String> {
        let request: Request = call.into();
        let count = if request.is_distributed() { host().workers() } else { 1 };
        let mut clients = (0..count).map(|_| WorkerClient::idle_or_new()).collect::<Result<Vec<_>, _>>()?;
        let place = self.progress.borrow().len();
        self.progress.borrow_mut().push(0.0);
        let report = |share: f64| {
            let mut shares = self.progress.borrow_mut();
            shares[place] = share;
            self.panel.progress.set(shares.iter().sum::<f64>() / shares.len() as f64);
        };
        let response = call_group(&mut clients, request, &report).await?;
        report(1.0);
        clients.into_iter().for_each(WorkerClient::keep_idle);
        Ok(C::answer_in(response))
    }
}

impl ResultsPanel {
    pub fn new() -> Self {
        Self {
            state: RwSignal::new(State::Idle),
            exhibit: RwSignal::new(Vec::new()),
            is_stale: RwSignal::new(false),
            progress: RwSignal::new(0.0),
            open_sections: StoredValue::new(Vec::new()),
            task: StoredValue::new_local(Task::default()),
        }
    }

    pub fn is_done(self) -> bool {
        self.state.get_untracked() == State::Done
    }

    pub fn is_running(self) -> bool {
        matches!(self.state.get_untracked(), State::Running(_))
    }

    pub fn show(self, blocks: Vec<Block>) {
        self.exhibit.set(blocks);
        self.is_stale.set(false);
    }

    /// Without the sections that are closed, and with the others' contents in their places.
    fn on_show(self, blocks: &[Block]) -> Vec<Block> {
        let contents = |block: &Block| match block {
            Block::More { title, blocks } if self.open_sections.read_value().contains(title) => {
                self.on_show(blocks)
            }
            Block::More { .. } => Vec::new(),
            Block::Surveillance(outlook) => usual_surveillance(outlook, words()),
            other => vec![other.clone()],
        };
        blocks.iter().flat_map(contents).collect()
    }

    /// Drops any work, and any results.
    pub fn clear(self) {
        self.enter(State::Idle);
        self.show(Vec::new());
    }

    /// Any work that is under way is dropped, which ends its workers.
    fn enter(self, state: State) {
        if let Some(running) = self.task.write_value().running.take() {
            running.abort();
        }
        self.is_stale.set(!matches!(state, State::Idle | State::Done));
        self.state.set(state);
        host().changed();
    }

    /// `title` names a message.
    pub fn run(
        self,
        title: &'static str,
        work: impl Fn(Caller) -> LocalBoxFuture<'static, Result<(), String>> + 'static,
    ) {
        self.task.write_value().latest = Some((title, Rc::new(work)));
        self.run_latest();
    }

    fn run_latest(self) {
        let Some((title, work)) = self.task.read_value().latest.clone() else { return };
        self.enter(State::Running(title));
        self.progress.set(0.0);
        let (work, running) = abortable(work(Caller { panel: self, progress: RefCell::default() }));
        self.task.write_value().running = Some(running);
        spawn_local(async move {
            match work.await {
                Ok(Ok(())) => self.enter(State::Done),
                Ok(Err(reason)) => {
                    self.show(Vec::new());
                    self.enter(State::Failed(reason));
                }
                Err(_aborted) => {}
            }
        });
    }

    fn status(self) -> AnyView {
        let again = || button(say!("models-run-again"), "primary", move || self.run_latest());
        match self.state.get() {
            State::Idle | State::Done => ().into_any(),
            State::Running(title) => {
                let cancel = move || {
                    self.enter(State::Cancelled);
                    focus_soon(".status .primary");
                };
                view! {
                    <p>{say!(title)}</p>
                    <progress aria-label=say!(title) value=move || self.progress.get().to_string()></progress>
                    {button(say!("data-cancel"), "", cancel)}
                }
                .into_any()
            }
            State::Cancelled => view! { <p>{say!("models-cancelled")}</p> {again()} }.into_any(),
            State::Failed(reason) => {
                view! { <p class="refusal" role="alert">{reason}</p> {again()} }.into_any()
            }
        }
    }

    /// All of its blocks and those on show, once its work is done.
    pub fn finished(self) -> Option<(Vec<Block>, Vec<Block>)> {
        self.is_done().then(|| self.exhibit.with_untracked(|all| (all.clone(), self.on_show(all))))
    }

    /// `when_idle` is shown while there is nothing to work out, and `after_finding` under an exhibit's finding.
    pub fn view(
        self,
        when_idle: impl Fn() -> AnyView + Send + Sync + 'static,
        after_finding: impl Fn(&[Block]) -> AnyView + Send + Sync + 'static,
    ) -> AnyView {
        let state = move || match *self.state.read() {
            State::Idle => "idle",
            State::Running(_) => "running",
            State::Done => "done",
            State::Cancelled => "cancelled",
            State::Failed(_) => "error",
        };
        let exhibit = move || {
            blocks(&self.exhibit.read(), self.open_sections, Some(after_finding(&self.exhibit.read())))
        };
        view! {
            <section class="stage" class:empty=move || self.exhibit.read().is_empty() && self.state.get() != State::Idle class:stale=move || self.is_stale.get() data-state=state>
                <div class="status" aria-live="polite">{rebuilt(move || self.state.track(), move || self.status())}</div>
                <div class="exhibit result" inert=move || self.is_stale.get()>
                    {when(move || self.state.get() == State::Idle, when_idle)}
                    {rebuilt(move || self.exhibit.track(), exhibit)}
                </div>
            </section>
        }
        .into_any()
    }
}
