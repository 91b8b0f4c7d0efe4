//! Matches each column to what it holds.

pub(crate) mod column;
pub(crate) mod contents;
pub(crate) mod heading;
pub(crate) mod matching;
pub(crate) mod names;
pub(crate) mod qualifiers;
pub(crate) mod subject;
pub(crate) mod vocabulary;
