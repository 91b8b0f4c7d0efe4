//! Workers that have finished their calls. They are kept for the villages that they have burnt in.

use std::cell::RefCell;

use super::{CallFailure, WorkerClient};
use crate::host::host;

thread_local! {
    /// Oldest first. A worker then keeps its place in a group, and with it the same share of the villages.
    static IDLE: RefCell<Vec<WorkerClient>> = const { RefCell::new(Vec::new()) };
}

impl WorkerClient {
    pub fn idle_or_new() -> Result<Self, CallFailure> {
        let oldest = IDLE.with_borrow_mut(|idle| {
            idle.retain_mut(Self::is_quiet);
            (!idle.is_empty()).then(|| idle.remove(0))
        });
        oldest.map_or_else(Self::spawn, Ok)
    }

    /// It must have no call under way. If there are more than enough, the youngest is ended.
    pub fn keep_idle(self) {
        IDLE.with_borrow_mut(|idle| {
            idle.insert(idle.partition_point(|other| other.number < self.number), self);
            idle.truncate(host().workers());
        });
    }
}
