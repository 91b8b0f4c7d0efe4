//! The readers, on files as people have them.

mod espen;
mod exports;
mod forms;
mod history;
mod layouts;
mod properties;
mod sites;
mod support;
mod surveys;
mod words;
