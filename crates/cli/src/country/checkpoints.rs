//! A folder with a file for each district that has been assessed, so that a run can be resumed or split.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use lf_core::Problem;
use lf_core::country::{Assessment, Assessor};
use lf_country::Job;
use lf_wording::{Catalogue, say};

use crate::input::Failure;
use crate::saving;

const CHECKSUM: &str = "{\"checksum\":\"";
const ASSESSMENT: &str = "\",\"assessment\":";

pub struct Checkpoints {
    folder: PathBuf,
    /// Of this very program, as another release may give other numbers.
    program: u64,
    /// Why the first result that could not be kept was not.
    failure: OnceLock<io::Error>,
}

fn hash(of: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    of.hash(&mut hasher);
    hasher.finish()
}

impl Checkpoints {
    pub fn in_folder(folder: &Path, words: &Catalogue) -> Result<Self, Failure> {
        let refused = |error| Failure::unsaved(folder, &error, words);
        fs::create_dir_all(folder).map_err(refused)?;
        // A folder that cannot be written to is better found out now than after the first district.
        tempfile::tempfile_in(folder).map_err(refused)?;
        Ok(Self {
            folder: folder.into(),
            program: hash(fs::read(std::env::current_exe()?)?),
            failure: OnceLock::new(),
        })
    }

    /// A file is named after all that its result depends on, so one from other records or options is never taken for it.
    /// One that does not agree with its checksum is worked out again.
    pub fn kept_or_run(&self, job: &Job, assessor: &Assessor) -> Result<Assessment, Problem> {
        let name = hash((self.program, serde_json::to_vec(job).unwrap_or_default()));
        let path = self.folder.join(format!("{name:016x}.json"));
        let with_checksum = |assessment: &str| {
            format!("{CHECKSUM}{:016x}{ASSESSMENT}{assessment}}}", hash((name, assessment)))
        };
        let read = |text: String| {
            let assessment = text
                .split_once(ASSESSMENT)?
                .1
                .strip_suffix('}')
                .filter(|&assessment| with_checksum(assessment) == text)?;
            serde_json::from_str(assessment).ok()
        };
        if let Some(kept) = fs::read_to_string(&path).ok().and_then(read) {
            return Ok(kept);
        }
        let assessment = job.run(assessor)?;
        let text = with_checksum(&serde_json::to_string(&assessment).unwrap_or_default());
        if let Err(error) = saving::save(&path, text.as_bytes()) {
            _ = self.failure.set(error);
        }
        Ok(assessment)
    }

    /// A sentence, if any result could not be kept.
    pub fn failure(self, words: &Catalogue) -> Option<String> {
        let message = say!(words, "cannot-save", reason = self.failure.get()?.to_string());
        Some(format!("{}: {message}", self.folder.display()))
    }
}
