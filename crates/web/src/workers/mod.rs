//! Web workers, and the one protocol in which the page talks to them.
//!
//! A worker runs the same WebAssembly module as the page. Workers share no memory, so any static host can serve them.

mod analysis;
mod client;
mod country;
mod handle;
mod idle;
mod inside;
mod memory;
mod protocol;

pub use client::{CallFailure, WorkerClient, call_group};
pub use country::{FilesRead, ReadFiles};
pub use handle::WorkerHandle;
pub use protocol::{Reply, Request};
