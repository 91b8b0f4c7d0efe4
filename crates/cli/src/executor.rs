//! Spreads work over threads, behind a progress bar.

use std::io;

use indicatif::{ProgressBar, ProgressStyle};
use lf_core::crew::Crew;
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

#[derive(clap::Args)]
pub struct Cores {
    /// How many threads to use; the results do not depend on it [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

pub struct Threads<'a> {
    pool: rayon::ThreadPool,
    kernel: Kernel,
    words: &'a Catalogue,
}

impl<'a> Threads<'a> {
    pub fn new(cores: &Cores, kernel: Kernel, words: &'a Catalogue) -> io::Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(cores.threads.map_or(0, usize::from)).build();
        Ok(Self { pool: pool.map_err(io::Error::other)?, kernel, words })
    }

    /// It goes to standard error, and only when that is a terminal.
    fn progress_bar(&self, message: &str, length: usize) -> ProgressBar {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} {eta}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        ProgressBar::new(length as u64).with_style(style).with_message(self.words.text(message))
    }
}

impl Executor for Threads<'_> {
    fn execute(&self, job: Job) -> Answer {
        let message =
            if job.task == Task::Baselines { "progress-calibrating" } else { "progress-simulating" };
        let (bar, kernel) = (self.progress_bar(message, job.replicates.len()), self.kernel);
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

impl Crew for Threads<'_> {
    fn each(&self, count: usize, work: &(dyn Fn(usize) + Sync)) {
        let bar = self.progress_bar("progress-simulating", count);
        self.pool.install(|| {
            (0..count).into_par_iter().with_max_len(1).for_each(|piece| {
                work(piece);
                bar.inc(1);
            });
        });
        bar.finish_and_clear();
    }
}
