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

fn with_checksum(name: u64, assessment: &str) -> String {
    format!("{CHECKSUM}{:016x}{ASSESSMENT}{assessment}}}", hash((name, assessment)))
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

    /// An outcome for each job. Those that were not kept are run together.
    pub fn kept_or_run(&self, jobs: Vec<Job>, assessor: &Assessor) -> Vec<Result<Assessment, Problem>> {
        let kept: Vec<Option<Assessment>> = jobs.iter().map(|job| self.kept(job)).collect();
        let missing: Vec<Job> =
            jobs.into_iter().zip(&kept).filter(|(_, kept)| kept.is_none()).map(|(job, _)| job).collect();
        let mut found = missing.iter().zip(Job::run_all(&missing, assessor));
        let mut next_found = || {
            let (job, outcome) = found.next().expect("every job has an outcome");
            outcome.inspect(|assessment| self.keep(job, assessment))
        };
        kept.into_iter().map(|kept| kept.map_or_else(&mut next_found, Ok)).collect()
    }

    /// A file is named after all that its result depends on, so one from other records or options is never taken for it.
    fn name_and_path(&self, job: &Job) -> (u64, PathBuf) {
        let name = hash((self.program, serde_json::to_vec(job).unwrap_or_default()));
        (name, self.folder.join(format!("{name:016x}.json")))
    }

    /// One that does not agree with its checksum is worked out again.
    fn kept(&self, job: &Job) -> Option<Assessment> {
        let (name, path) = self.name_and_path(job);
        let text = fs::read_to_string(path).ok()?;
        let assessment = text.split_once(ASSESSMENT)?.1.strip_suffix('}')?;
        (with_checksum(name, assessment) == text).then(|| serde_json::from_str(assessment).ok())?
    }

    fn keep(&self, job: &Job, assessment: &Assessment) {
        let (name, path) = self.name_and_path(job);
        let text = with_checksum(name, &serde_json::to_string(assessment).unwrap_or_default());
        if let Err(error) = saving::save(&path, text.as_bytes()) {
            _ = self.failure.set(error);
        }
    }

    /// A sentence, if any result could not be kept.
    pub fn failure(self, words: &Catalogue) -> Option<String> {
        let message = say!(words, "cannot-save", reason = self.failure.get()?.to_string());
        Some(format!("{}: {message}", self.folder.display()))
    }
}
