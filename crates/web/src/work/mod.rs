//! Follows the page's state: has its scenario simulated, off the main thread, and publishes what comes back.

mod batch;
mod comparison;
mod curves;
mod goal;
mod pool;
mod runner;
mod solver;
mod throughput;

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use lf_core::transfil::Transmission;
use lf_core::{Results, Scenario};
use lf_ui::say;

use crate::browser::{self, now};
use crate::state::{App, Status, View};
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
}

thread_local! {
    static WORK: RefCell<Option<Work>> = const { RefCell::new(None) };
}

fn with_work(act: impl FnOnce(&mut Work)) {
    WORK.with_borrow_mut(|work| work.as_mut().map(act));
}

/// Nothing is simulated until another view than District or Country is open.
pub fn start(app: App, workers: usize) {
    let runner =
        Runner::new(Pool::new(workers, |event| with_work(|work| work.handle(event))), app.scenario());
    WORK.set(Some(Work { app, runner, shown_at: 0.0, show_due: None }));
    app.on_change(update);
    update();
    set_interval(|| with_work(Work::tick), Duration::from_secs(1));
}

/// Catches up with the app's scenario, view and choices.
fn update() {
    with_work(|work| {
        let app = work.app;
        if !work.runner.is_asked && !app.view.get_untracked().shows_records() {
            work.runner.is_asked = true;
            work.runner.resume();
        }
        work.runner.set_scenario(app.scenario());
        work.runner.search_from(untrack(|| (app.view.get() == View::Goal).then(|| app.selected())));
        work.carry_on();
    });
}

/// The finished comparison, with yearly trajectories.
pub fn results() -> Option<Results> {
    WORK.with_borrow(|work| work.as_ref()?.runner.results())
}

/// The scenario as it is being simulated.
pub fn solved() -> Option<(Scenario, Transmission)> {
    WORK.with_borrow(|work| work.as_ref()?.runner.solved())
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

impl Work {
    fn carry_on(&mut self) {
        self.runner.dispatch();
        self.show();
    }

    fn handle(&mut self, event: Event) {
        match event {
            (worker, Ok(reply)) => match self.runner.pool.receive(worker, reply) {
                Ok(()) => self.runner.note_answer(),
                Err(reason) => self.replace(worker, reason),
            },
            (worker, Err(reason)) => self.replace(worker, reason),
        }
        self.runner.dispatch();
        if self.runner.failure().is_some() {
            // Falling back changes the state, which calls for this work again, so it must wait until this returns.
            let app = self.app;
            queue_microtask(move || app.fall_back_if_failed());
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
        if self.runner.note_death(worker, reason) { self.app.tell(text) } else { self.app.show(None) }
    }

    fn tick(&mut self) {
        if let Some(worker) = self.runner.pool.find_silent() {
            self.handle((worker, Err(say!("worker-silent"))));
        } else if self
            .app
            .results
            .with_untracked(|view_state| view_state.is_working() && view_state.status != Status::Starting)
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
        let (view_state, is_drawn) =
            self.runner.show(app.measure.get_untracked(), &app.results.read_untracked());
        app.publish(view_state);
        (self.shown_at, self.show_due) = (now(), None);
        if !is_drawn {
            self.show_later(now());
        }
    }
}
