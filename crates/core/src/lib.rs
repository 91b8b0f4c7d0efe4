//! Lymphatic filariasis under mass drug administration: a [`Scenario`] goes in
//! and [`Results`] come out.
//!
//! This crate has no threads, I/O, clock, global state or browser types. Work is
//! cut into [`job::Job`]s, which a caller may run wherever it likes: replicate
//! *i* depends only on the scenario, its seed and *i*.
//!
//! ```
//! use lf_core::{Scenario, executor, simulate};
//!
//! let scenario = Scenario::from_bytes(br#"{
//!     "version": 1, "replicates": 10,
//!     "setting": { "vector_host_ratio": 9 },
//!     "strategies": [{ "mda": [{ "rounds": 10, "every_months": 6, "coverage": 0.8 }] }]
//! }"#).unwrap();
//! let results = simulate(&scenario, 12, &executor::Serial).unwrap();
//! assert!(results.strategies[0].eliminated.estimate > 0.5);
//! ```

// The modules are listed in layers. None uses a later layer, and there are no cycles within a layer.
// `tests/model/layers.rs` checks both.

// Basics.
mod demography;
pub mod executor;
mod field;
mod lanes;
mod named;
mod packed;
pub mod parameter;
mod problem;
mod random;
pub mod spelling;
pub mod statistics;
mod warning;

// What a user asks for.
pub mod scenario;

// What a programme does, whichever model simulates it.
pub mod attendance;
pub mod programme;
pub mod records;

// The models.
pub mod epifil;
pub mod lymfasim;
pub mod malaria;
pub mod transfil;
mod villages;

// The engine, which runs any of them.
pub mod job;
pub mod known_answer;
pub mod solver;

// Results, inference and search.
pub mod country;
pub mod disease;
pub mod district;
pub mod endemic;
pub mod fit;
pub mod results;
pub mod search;

mod deprecated;

pub use demography::Ages;
#[doc(hidden)]
pub use deprecated::{crew, sorting};
pub use problem::{Cause, Note, Problem};
pub use programme::{Community, Tally};
pub use results::{Results, simulate};
pub use scenario::Scenario;

/// A time or a span, in months. Times count from the baseline.
pub type Month = i32;
