//! Has the scenario simulated, off the main thread, and publishes what comes back.

mod batch;
mod comparison;
mod curves;
mod goal;
mod memory;
mod pace;
mod pool;
mod runner;
mod shown;
mod solver;

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use lf_core::{Results, Scenario};

pub use curves::Curve;
pub use memory::refuse_if_too_big;
pub use shown::{Failure, SearchShown, Shown, Status};

use crate::browser::{self, now};
use crate::state::{App, View};
use crate::words::{say, words};
use pool::{Event, Pool};
use runner::Runner;

/// While replicates stream in, the page is redrawn no more often than this.
const MILLISECONDS_BETWEEN_SHOWS: f64 = 60.0;

struct Work {
    app: App,
    runner: Runner,
    shown_at: f64,
    /// When the earliest timer that will show results is due.
    show_due: Option<f64>,
    /// The name of what was just opened, and the scenario to return to if it cannot run.
    fallback: Option<(String, Scenario)>,
}

thread_local! {
    static WORK: RefCell<Option<Work>> = const { RefCell::new(None) };
}

fn with_work(act: impl FnOnce(&mut Work)) {
    WORK.with_borrow_mut(|work| work.as_mut().map(act));
}

/// Nothing is simulated until the first [`update`].
pub fn start(app: App, workers: usize) {
    let runner =
        Runner::new(Pool::new(workers, |event| with_work(|work| work.handle(event))), app.scenario());
    WORK.set(Some(Work { app, runner, shown_at: 0.0, show_due: None, fallback: None }));
    set_interval(|| with_work(Work::tick), Duration::from_secs(1));
}

/// Catches up with the app's scenario, view and choices.
pub fn update() {
    with_work(|work| {
        let scenario = work.app.scenario();
        if work.runner.set_scenario(scenario) {
            work.fallback = None;
        }
        let app = work.app;
        work.runner.search_from(untrack(|| (app.view.get() == View::Goal).then(|| app.selected())));
        work.carry_on();
    });
}

pub fn fall_back_on_failure(source: String, previous: Scenario) {
    with_work(|work| work.fallback = Some((source, previous)));
    restore_if_failed();
}

/// The finished comparison, with yearly trajectories.
pub fn results() -> Option<Results> {
    WORK.with_borrow(|work| work.as_ref()?.runner.results())
}

pub fn stop() {
    with_work(|work| {
        work.runner.stop();
        work.show();
    });
}

pub fn resume() {
    with_work(|work| {
        work.runner.resume();
        work.carry_on();
    });
}

/// Sets the hooks on `<html>` that scripts and tests wait on.
pub fn mark_state(app: App) {
    let shown = app.shown.read_untracked();
    let state = match shown.status {
        _ if app.message.read_untracked().as_ref().is_some_and(|message| message.is_error) => "error",
        Status::Starting => "starting",
        Status::Calibrating | Status::Running => "running",
        Status::Done | Status::Stopped => "done",
        Status::Failed(_) => "error",
    };
    browser::mark_page("data-replicates", &shown.replicates.to_string());
    browser::mark_page("data-state", state);
}

pub fn describe(failure: &Failure) -> String {
    match failure {
        Failure::Scenario(cause) => words().cause(cause),
        Failure::TooBig(text) => text.clone(),
        Failure::Workers(reason) => say!("workers-failed", reason = reason.as_str()),
    }
}

fn restore_if_failed() {
    let mut restore = None;
    with_work(|work| {
        if let Some(failure) = work.runner.failure().filter(|failure| !matches!(failure, Failure::Workers(_)))
        {
            restore = work.fallback.take().map(|fallback| (work.app, fallback, describe(&failure)));
        }
    });
    if let Some((app, (source, previous), reason)) = restore {
        app.report_refusal(app.edit(|scenario| *scenario = previous));
        app.open(&source, Err(reason));
    }
}

impl Work {
    fn carry_on(&mut self) {
        self.runner.dispatch();
        self.show();
    }

    fn handle(&mut self, event: Event) {
        match event {
            Event::Replied(worker, reply) => match self.runner.pool.receive(worker, reply) {
                Ok(()) => self.runner.note_answer(),
                Err(reason) => self.replace(worker, reason),
            },
            Event::Died(worker, reason) => self.replace(worker, reason),
        }
        self.runner.dispatch();
        if self.fallback.is_some() && self.runner.failure().is_some() {
            queue_microtask(restore_if_failed);
        }
        if self.runner.is_idle()
            || self.runner.curves.have_news()
            || now() > self.shown_at + MILLISECONDS_BETWEEN_SHOWS
        {
            self.show();
        } else {
            self.show_later(self.shown_at + MILLISECONDS_BETWEEN_SHOWS);
        }
    }

    fn replace(&mut self, worker: usize, reason: String) {
        let text = say!("worker-replaced", reason = reason.as_str());
        if self.runner.note_death(worker, reason) { self.app.tell(text, None) } else { self.app.show(None) }
    }

    fn tick(&mut self) {
        if let Some(worker) = self.runner.pool.find_silent() {
            self.handle(Event::Died(worker, say!("worker-silent")));
        } else if self
            .app
            .shown
            .with_untracked(|shown| shown.is_working() && shown.status != Status::Starting)
        {
            self.show();
        }
    }

    fn show_later(&mut self, time: f64) {
        if self.show_due.is_none_or(|due| time < due) {
            self.show_due = Some(time);
            browser::after(time - now(), move || {
                with_work(|work| {
                    if work.show_due == Some(time) {
                        work.show();
                    }
                });
            });
        }
    }

    fn show(&mut self) {
        let app = self.app;
        let (shown, is_drawn) = self.runner.show(app.measure.get_untracked(), &app.shown.read_untracked());
        if shown.status == Status::Done {
            self.fallback = None;
        }
        app.shown.set(shown);
        mark_state(app);
        (self.shown_at, self.show_due) = (now(), None);
        if !is_drawn {
            self.show_later(now());
        }
    }
}
