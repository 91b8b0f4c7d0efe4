//! All wording, for the page and the command line alike.
//!
//! The sentences are Fluent messages in `www/locales/`. This crate chooses among
//! them and fills in the numbers.

mod catalogue;
mod district;
mod numbers;
mod problems;
mod results;
mod search;

pub use catalogue::{Argument, Catalogue};
pub use numbers::Numbers;
pub use results::{Cell, Table};
