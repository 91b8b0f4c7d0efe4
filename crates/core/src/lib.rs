//! Lymphatic filariasis under mass drug administration: a [`Scenario`] goes in
//! and [`Results`] come out.
//!
//! This crate has no threads, I/O, clock, global state or browser types. Work is
//! cut into [`job::Job`]s, which a caller may run wherever it likes: replicate
//! *i* depends only on the scenario, its seed and *i*.
//!
//! ```
//! use lf_core::{Scenario, job, simulate};
//!
//! let scenario = Scenario::from_bytes(br#"{
//!     "version": 1, "replicates": 10,
//!     "setting": { "vector_host_ratio": 9 },
//!     "strategies": [{ "mda": [{ "rounds": 10, "every_months": 6, "coverage": 0.8 }] }]
//! }"#).unwrap();
//! let results = simulate(&scenario, 12, &job::InOrder).unwrap();
//! assert!(results.strategies[0].eliminated.estimate > 0.5);
//! ```

pub mod attendance;
mod community;
pub mod crew;
mod demography;
pub mod district;
pub mod epifil;
pub mod fit;
pub mod job;
pub mod lymfasim;
pub mod malaria;
pub mod parameter;
mod problem;
pub mod programme;
mod random;
pub mod records;
pub mod results;
pub mod scenario;
pub mod search;
pub mod solver;
pub mod statistics;
pub mod transfil;

pub use community::{Ages, Community, Tally};
pub use problem::{Cause, Note, Problem};
pub use results::{Results, simulate};
pub use scenario::Scenario;

/// A time or a span, in months. Times count from the baseline.
pub type Month = i32;
