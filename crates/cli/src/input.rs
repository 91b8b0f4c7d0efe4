//! Files and arguments, and what can go wrong with them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use lf_core::parameter::SEED;
use lf_core::scenario::{MAX_FILE_BYTES, Named, refuse_oversize};
use lf_wording::{Catalogue, say};

#[derive(clap::Args)]
pub struct Seed {
    #[arg(long, default_value_t = SEED.default as u64, value_parser = clap::value_parser!(u64).range(..=SEED.max as u64))]
    pub seed: u64,
}

pub enum Failure {
    BadInput(String),
    System(io::Error),
}

impl Failure {
    pub fn unsaved(path: &Path, error: &io::Error, words: &Catalogue) -> Self {
        Self::in_file(path, &say!(words, "cannot-save", reason = error.to_string()))
    }

    pub fn in_file(path: &Path, message: &str) -> Self {
        Self::BadInput(format!("{}: {message}", path.display()))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::System(error)
    }
}

/// An error does not name the file.
pub fn read_file(path: &Path, words: &Catalogue) -> Result<Vec<u8>, String> {
    read_within(
        path,
        MAX_FILE_BYTES,
        &|bytes| refuse_oversize(bytes).map_err(|problem| words.problem(&problem)),
        words,
    )
}

/// `within_limit` refuses a length over `most`.
pub fn read_within(
    path: &Path,
    most: usize,
    within_limit: &dyn Fn(u64) -> Result<(), String>,
    words: &Catalogue,
) -> Result<Vec<u8>, String> {
    let unreadable = |error: io::Error| words.format("cannot-read", &[("reason", error.to_string().into())]);

    let file = File::open(path).map_err(unreadable)?;
    within_limit(file.metadata().map_err(unreadable)?.len())?;
    let mut bytes = Vec::new();
    // A pipe has no length, so the read is bounded too.
    file.take(most as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    within_limit(bytes.len() as u64).map(|()| bytes)
}

pub fn named<T: Named + Default + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::ALL.iter().map(|choice| choice.name()))
        .map(|name| T::with_name(&name).unwrap_or_default())
}
