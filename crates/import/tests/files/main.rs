//! The readers, on files as people have them.

mod espen;
mod history;
mod properties;
mod sites;
mod support;
mod surveys;
mod words;
