//! The page's end of one worker.

use std::rc::Rc;

use lf_ui::say;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

use super::protocol::{Reply, Request, decode, encode};
use crate::browser;
use crate::host::host;

/// Dropping it ends the worker, and with it any work that it is doing.
pub struct WorkerHandle {
    worker: Worker,
    _listeners: [Closure<dyn Fn(JsValue)>; 2],
}

thread_local! {
static MISCALCULATES: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Once one worker has got a known answer wrong, no other is believed.
fn trusted() -> Result<(), String> {
    if MISCALCULATES.get() { Err(say!("worker-miscalculates")) } else { Ok(()) }
}

fn reason(error: JsValue) -> String {
    browser::reason(&error).unwrap_or_else(|| say!("worker-not-loaded"))
}

impl WorkerHandle {
    /// `receive` is given each reply, or the reason why the worker has died.
    pub fn spawn(receive: Box<dyn Fn(Result<Reply, String>)>) -> Result<Self, String> {
        trusted()?;
        let worker = host().spawn_worker().map_err(reason)?;
        let on_reply = Rc::new(receive);
        let on_death = on_reply.clone();
        let replied = Closure::new(move |event: JsValue| {
            let reply = decode(event.unchecked_into::<MessageEvent>().data());
            MISCALCULATES.set(MISCALCULATES.get() || matches!(reply, Reply::WrongAnswer));
            on_reply(trusted().map(|()| reply))
        });
        let died = Closure::new(move |event: JsValue| on_death(Err(reason(event))));
        worker.set_onmessage(Some(replied.as_ref().unchecked_ref()));
        worker.set_onerror(Some(died.as_ref().unchecked_ref()));
        Ok(Self { worker, _listeners: [replied, died] })
    }

    pub fn send(&self, request: &Request) -> Result<(), String> {
        self.worker.post_message(&encode(request)).map_err(reason)
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}
