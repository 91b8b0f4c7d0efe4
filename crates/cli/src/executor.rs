//! Spreads a job's replicates over threads, behind a progress bar.

use std::io;

use indicatif::{ProgressBar, ProgressStyle};
use lf_core::job::{self, Answer, Executor, Job, Task};
use lf_wording::Catalogue;
use rayon::prelude::*;

/// Pieces of this many people keep all threads busy and the bar moving.
const PEOPLE_PER_PIECE: u32 = 4000;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Kernel {
    /// The kernel that the page uses
    #[default]
    Fast,
    /// The same model stepped person by person: much slower, for checking
    Plain,
}

pub struct Threads<'a> {
    pool: rayon::ThreadPool,
    kernel: Kernel,
    words: &'a Catalogue,
}

impl<'a> Threads<'a> {
    pub fn new(count: Option<u16>, kernel: Kernel, words: &'a Catalogue) -> io::Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count.map_or(0, usize::from)).build();
        Ok(Self { pool: pool.map_err(io::Error::other)?, kernel, words })
    }

    /// It goes to standard error, and only when that is a terminal.
    fn progress_bar(&self, job: &Job) -> ProgressBar {
        let message =
            if job.task == Task::Baselines { "progress-calibrating" } else { "progress-simulating" };
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} {eta}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        ProgressBar::new(job.replicates.len() as u64).with_style(style).with_message(self.words.text(message))
    }
}

impl Executor for Threads<'_> {
    fn execute(&self, job: Job) -> Answer {
        let (bar, kernel) = (self.progress_bar(&job), self.kernel);
        let answer = |replicates: &[u32]| {
            let piece = Job { scenario: job.scenario.clone(), replicates: replicates.to_vec(), ..job };
            let answer = match kernel {
                Kernel::Fast => job::engine(0).answer(&piece),
                Kernel::Plain => job::plain_engine().answer(&piece),
            };
            bar.inc(replicates.len() as u64);
            answer
        };
        let piece_size = PEOPLE_PER_PIECE.div_ceil(job.scenario.setting.population) as usize;
        let pieces: Result<Vec<_>, _> =
            self.pool.install(|| job.replicates.par_chunks(piece_size).map(answer).collect());
        bar.finish_and_clear();
        Ok(pieces?.into_iter().flatten().collect())
    }
}
