//! A folder with a file for each district that has been assessed, so that a run can be resumed or split.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};

use lf_core::Problem;
use lf_core::country::{Assessment, Assessor};
use lf_country::Job;
use lf_wording::{Catalogue, say};

use crate::input::Failure;

pub struct Checkpoints {
    folder: PathBuf,
    /// Of this very program, as another release may give other numbers.
    program: u64,
}

fn hash(of: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    of.hash(&mut hasher);
    hasher.finish()
}

impl Checkpoints {
    pub fn in_folder(folder: &Path, words: &Catalogue) -> Result<Self, Failure> {
        let refused = |error: io::Error| {
            Failure::in_file(folder, &say!(words, "cannot-save", reason = error.to_string()))
        };
        fs::create_dir_all(folder).map_err(refused)?;
        // A folder that cannot be written to is better found out now than after the first district.
        tempfile::tempfile_in(folder).map_err(refused)?;
        Ok(Self { folder: folder.into(), program: hash(fs::read(std::env::current_exe()?)?) })
    }

    /// A file is named after all that its result depends on, so one from other records or options is never taken for it.
    pub fn kept_or_run(&self, job: &Job, assessor: &Assessor) -> io::Result<Result<Assessment, Problem>> {
        let path = self.folder.join(format!("{:016x}.json", hash((self.program, serde_json::to_vec(job)?))));
        // Only a number that is read by way of a `Value` comes back to its last bit.
        let read = |bytes: Vec<u8>| serde_json::from_slice(&bytes).and_then(serde_json::from_value).ok();
        if let Some(kept) = fs::read(&path).ok().and_then(read) {
            return Ok(Ok(kept));
        }
        let outcome = job.run(assessor);
        if let Ok(assessment) = &outcome {
            // The file appears whole or not at all, even if two parts write it at once.
            let unfinished = tempfile::NamedTempFile::new_in(&self.folder)?;
            fs::write(&unfinished, serde_json::to_vec(assessment)?)?;
            unfinished.persist(path)?;
        }
        Ok(outcome)
    }
}
