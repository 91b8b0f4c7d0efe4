//! The web workers. They share no memory, so any static host can serve the page.

use std::collections::VecDeque;

use lf_core::Scenario;
use lf_core::job::Answer;
use lf_core::scenario::Model;
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

use super::batch::{Order, Seat};
use super::memory::CACHE_BYTES;
use super::pace::Pace;
use crate::browser;
use crate::host::host;
use crate::words::say;

/// A second job waits in each worker, so that it never idles while the page draws.
const JOBS_IN_FLIGHT: usize = 2;
/// A job longer than this is not worth waiting for once its inputs have changed.
const LONG_JOB_MILLISECONDS: f64 = 150.0;
/// A browser can kill a worker without a word. One that is silent for this many
/// seconds, plus this many times its job's expected length, is taken for dead.
const SILENT_SECONDS: f64 = 10.0;
const SILENT_MULTIPLE: f64 = 100.0;

/// A worker's memory only ever grows, so after this many jobs it gives way to a fresh one.
const JOBS_BEFORE_RETIRING: u32 = 600;

#[derive(Deserialize)]
struct Reply {
    #[serde(with = "serde_bytes")]
    answer: Vec<u8>,
    milliseconds: f64,
}

pub enum Event {
    Replied(usize, JsValue),
    Died(usize, String),
}

struct Member {
    worker: Worker,
    orders: VecDeque<Order>,
    silent_seconds: f64,
    jobs_done: u32,
    _handlers: [Closure<dyn Fn(JsValue)>; 2],
}

impl Drop for Member {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

pub struct Pool {
    notify: fn(Event),
    /// A seat is empty until it is needed, and after its worker has died.
    members: Vec<Option<Member>>,
    /// The model, and whether it simulates districts of villages.
    engine: (Model, bool),
    pub pace: Pace,
}

fn failure(error: JsValue) -> String {
    browser::reason(&error).unwrap_or_else(|| say!("worker-not-loaded"))
}

impl Pool {
    pub fn new(size: usize, notify: fn(Event)) -> Self {
        Self {
            notify,
            members: (0..size).map(|_| None).collect(),
            engine: (Model::Transfil, false),
            pace: Pace::default(),
        }
    }

    /// A district, or another model than TRANSFIL, needs workers that run the analysis module, and has a pace of its own.
    pub fn serve(&mut self, scenario: &Scenario) {
        let engine = (scenario.model, scenario.simulates_villages());
        if std::mem::replace(&mut self.engine, engine) != engine {
            self.members.fill_with(|| None);
            self.pace = Pace::default();
        }
    }

    fn hire(&self, index: usize) -> Result<Member, JsValue> {
        let worker =
            host().spawn_worker(CACHE_BYTES / self.members.len(), self.engine != (Model::Transfil, false))?;
        let notify = self.notify;
        let replied = Closure::new(move |event: JsValue| {
            notify(Event::Replied(index, event.unchecked_into::<MessageEvent>().data()))
        });
        let died = Closure::new(move |event: JsValue| notify(Event::Died(index, failure(event))));
        worker.set_onmessage(Some(replied.as_ref().unchecked_ref()));
        worker.set_onerror(Some(died.as_ref().unchecked_ref()));
        Ok(Member {
            worker,
            orders: VecDeque::new(),
            silent_seconds: 0.0,
            jobs_done: 0,
            _handlers: [replied, died],
        })
    }

    /// Tops up the first `most_workers` workers with orders from `next`.
    pub fn dispatch(
        &mut self,
        most_workers: usize,
        next: impl Fn(Seat, &Pace) -> Option<Order>,
    ) -> Result<(), String> {
        let of = self.members.len().min(most_workers);
        for index in 0..of {
            while self.has_room(index)
                && let Some(order) = next(Seat { index, of }, &self.pace)
            {
                self.send(index, order).map_err(failure)?;
            }
        }
        Ok(())
    }

    fn is_long(&self, order: &Order) -> bool {
        self.pace.milliseconds(order.effort) > LONG_JOB_MILLISECONDS
    }

    fn has_room(&self, index: usize) -> bool {
        self.members[index].as_ref().is_none_or(|member| {
            member.orders.len() < JOBS_IN_FLIGHT && !member.orders.iter().any(|order| self.is_long(order))
        })
    }

    fn send(&mut self, index: usize, order: Order) -> Result<(), JsValue> {
        let member = match self.members[index].take() {
            Some(member) => member,
            None => self.hire(index)?,
        };
        let member = self.members[index].insert(member);
        member.worker.post_message(&serde_wasm_bindgen::to_value(&order.job)?)?;
        member.orders.push_back(order);
        Ok(())
    }

    /// Files a worker's reply with the order that it answers.
    pub fn receive(&mut self, index: usize, reply: JsValue) -> Result<(), String> {
        let reply: Reply = serde_wasm_bindgen::from_value(reply).map_err(|error| failure(error.into()))?;
        let answer: Answer = postcard::from_bytes(&reply.answer).map_err(|error| error.to_string())?;
        if let Some(member) = &mut self.members[index]
            && let Some(order) = member.orders.pop_front()
        {
            member.silent_seconds = 0.0;
            member.jobs_done += 1;
            self.pace.learn(order.effort, reply.milliseconds);
            order.slot.fill(answer);
        }
        Ok(())
    }

    /// Ends a worker. Its jobs become wanted again.
    pub fn dismiss(&mut self, index: usize) {
        self.members[index] = None;
    }

    /// For when the setting changes, and the communities that workers have kept are of no more use.
    /// Only one goes at a time, so that the others can answer meanwhile.
    pub fn retire_a_worn_worker(&mut self) {
        if let Some(worn) = self
            .members
            .iter()
            .position(|member| member.as_ref().is_some_and(|member| member.jobs_done > JOBS_BEFORE_RETIRING))
        {
            self.dismiss(worn);
        }
    }

    pub fn abandon_long_jobs(&mut self) {
        for index in 0..self.members.len() {
            if self.members[index]
                .as_ref()
                .is_some_and(|member| member.orders.iter().any(|order| self.is_long(order)))
            {
                self.dismiss(index);
            }
        }
    }

    /// Called once a second, which a sleeping computer does not do. Returns a worker that seems dead.
    pub fn find_silent(&mut self) -> Option<usize> {
        if host().is_downloading() {
            return None;
        }
        self.members.iter_mut().position(|member| {
            let Some(member) = member else { return false };
            let Some(order) = member.orders.front() else { return false };
            member.silent_seconds += 1.0;
            member.silent_seconds
                > SILENT_SECONDS + SILENT_MULTIPLE * self.pace.milliseconds(order.effort) / 1000.0
        })
    }
}
